import codecs
import sys
from collections.abc import Iterator
from pathlib import Path

import click

from normcheck.checking.checker import Checker
from normcheck.checking.explaining import explain
from normcheck.checking.results import fails
from normcheck.cli.console import beside, json_text, print_lines
from normcheck.cli.options import (
    OUTPUT,
    encoding_option,
    fail_on_option,
    force_option,
    json_option,
    with_checker,
)
from normcheck.core.decoding import decode
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.writing import Output
from normcheck.designations.values import Designation
from normcheck.reports.explanation import explanation_lines


@click.command("explain")
@click.argument("text", nargs=-1, required=True)
@json_option
@click.option("--svg", type=OUTPUT, help="Write the tolerance zones to this file.")
@force_option
@encoding_option
@fail_on_option
@with_checker
def command(
    checker: Checker, text: tuple[str, ...], as_json: bool, svg: Path | None, force: bool
) -> None:
    """Give a designation's limits, clearances and sources.

    With - for TEXT, read one designation a line from standard input.

    \b
    Examples:
      normcheck explain "Ø25H7/g6"
      normcheck explain - --json < callouts.txt
    """
    batch, failed = text == ("-",), False
    if svg and batch:
        raise click.UsageError("--svg takes one designation")
    for line in _input_lines(checker.settings.encoding) if batch else [" ".join(text)]:
        explanation = explain(line, checker)
        failed |= explanation.value is None
        failed |= any(fails(finding, checker.settings.fail_on) for finding in explanation.findings)
        if svg and explanation.value:
            _draw(explanation.value, svg, force, checker)
        with beside(svg):
            if as_json:
                # Flushed line by line: a macro may wait for each answer before it asks again.
                sys.stdout.write(json_text(explanation.to_dict(), indent=None) + "\n")
                sys.stdout.flush()
            else:
                print_lines([*explanation_lines(explanation), *[""] * batch])
    sys.exit(int(failed))


def _draw(value: Designation, path: Path, force: bool, checker: Checker) -> None:
    from normcheck.diagrams.zones import zone_diagram
    from normcheck.reports.kinds import PICTURE

    picture = zone_diagram(value, checker.language)
    if picture is None:
        reason = Phrase(
            "{text} has no limits to draw", "у {text} нет пределов для схемы", text=value
        )
        raise UsageError(reason)
    Output(path, PICTURE, checker.settings.files, force).write(picture.svg.encode())


def _input_lines(encoding: str | None) -> Iterator[str]:
    """A line out for each line in, an empty one too, so that answers stay beside their rows.

    All the lines that have come are decoded together: one alone says little of its encoding.
    """
    stream = sys.stdin.buffer
    while lines := stream.read1():  # type: ignore[union-attr]
        if b"\0" in lines or lines.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            lines += stream.read()  # a line's end is not one byte
        elif not lines.endswith(b"\n"):
            lines += stream.readline()
        text = decode(lines, "stdin", encoding)[0]
        yield from (line.rstrip("\r") for line in text.removesuffix("\n").split("\n"))
