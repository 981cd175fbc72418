"""Writing to terminals and pipes whose code page may lack our signs."""

import codecs
import io
import json
import sys
from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext, redirect_stdout
from pathlib import Path
from typing import Any

import click

from normcheck.core.writing import is_standard_output

# What CP866 and CP1251 cannot show.
_STAND_INS = str.maketrans("Ø×µ–—−«»│█░σΔ≤≥", 'Фxu---""|#:sD<>') | {
    ord("±"): "+/-",
    ord("…"): "...",
}


def prepare_streams() -> None:
    codecs.register_error("normcheck", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="normcheck")


def beside(*outputs: Path | None) -> AbstractContextManager[object]:
    """Where standard output is the file, what is printed beside it goes to standard error."""
    is_taken = any(path and is_standard_output(path) for path in outputs)
    return redirect_stdout(sys.stderr) if is_taken else nullcontext()


def print_lines(lines: Iterable[str]) -> None:
    click.echo("\n".join(lines))


def json_text(data: object, *, indent: int | None = 2) -> str:
    """Escaped where the output is not UTF-8, so that it is valid JSON in any code page."""
    is_utf8 = (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
    return json.dumps(data, ensure_ascii=not is_utf8, indent=indent)


def print_json(data: object) -> None:
    click.echo(json_text(data))


def _stand_in(error: Any) -> tuple[bytes, int]:
    """For streams that only write, so the error is one of encoding."""
    text = error.object[error.start : error.end].translate(_STAND_INS)
    encoding = sys.stdout.encoding or "ascii"
    return text.encode(encoding, "replace"), error.end
