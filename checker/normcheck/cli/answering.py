"""Printing an operation's answer, writing its pictures, and its exit status."""

import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NoReturn

import click

from normcheck.checking.checker import Checker
from normcheck.cli.console import beside, print_json, print_lines
from normcheck.core.arguments import OutputPath
from normcheck.core.phrases import Phrase
from normcheck.core.writing import Output, is_stream
from normcheck.operations.answers import Answer, lines_of, raise_failure
from normcheck.operations.declaring import Operation
from normcheck.reports.kinds import PICTURE

_WRITTEN = Phrase("written: {path}", "записан файл {path}")
_NO_FINDINGS = Phrase("no findings", "замечаний нет")
_NOTHING_TO_DRAW = Phrase("the answer has no picture", "в ответе нет рисунка")


def finish(
    operation: Operation, answer: Answer[object], checker: Checker, asked: Mapping[str, Any]
) -> NoReturn:
    """`asked` holds the command's arguments and options."""
    parameters = operation.parameters.values()
    outputs = [asked[each.name] for each in parameters if each.item is OutputPath]
    if svg := asked.get("svg"):
        named = (asked[each.name] for each in parameters if each.is_input_file)
        inputs = [path for path in named if isinstance(path, Path)]
        _write_pictures(answer, svg, inputs, checker, force=asked["force"])
    with beside(svg, *outputs):
        if asked["as_json"]:
            print_json(answer.to_dict())
        else:
            working, everything = asked.get("working", False), asked.get("everything", False)
            print_lines(lines_of(answer, working=working, everything=everything))
            if "no-findings" in operation.shows and not (answer.findings or answer.unchecked):
                print_lines(["", _NO_FINDINGS.render(answer.language)])
    raise_failure(answer)
    is_judged = "findings" in operation.shows
    sys.exit(answer.exit_status(checker.settings.fail_on if is_judged else "error"))


def _write_pictures(
    answer: Answer[object], path: Path, inputs: list[Path], checker: Checker, *, force: bool
) -> None:
    """In a folder, their names open with that of the input file."""
    pictures, stem = answer.pictures(), "".join(f"{each.stem}-" for each in inputs[:1])
    if stem == "--":  # standard input
        stem = f"{click.get_current_context().info_name}-"
    files = {path / f"{stem}{name}.svg": svg for name, svg in pictures.items()}
    if files and (path.suffix.lower() == ".svg" or is_stream(path)):
        files = {path: next(iter(pictures.values()))}
    if not files:
        click.echo(f"normcheck: {_NOTHING_TO_DRAW.render(answer.language)}", err=True)
    kept = [*inputs, *checker.settings.files]
    for output in [Output(target, PICTURE, kept, force) for target in files]:
        output.write(files[output.path].encode())
        click.echo(_WRITTEN.fill(path=str(output.path)).render(answer.language), err=True)
