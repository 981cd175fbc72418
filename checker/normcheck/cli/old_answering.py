"""What every lookup and calculation shares: its options, its printing and its exit status."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import Any, NoReturn

import click

from normcheck.checking.checker import Checker
from normcheck.cli.console import beside, print_json, print_lines
from normcheck.cli.options import OUTPUT, fail_on_option, force_option, json_option, with_checker
from normcheck.core.findings import FailOn
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings
from normcheck.core.writing import Output, OutputKind, is_stream
from normcheck.operations.answers import Answer, Lines, answer_lines
from normcheck.reports.kinds import PICTURE

Command = Callable[..., None]

_WRITTEN = Phrase("written: {path}", "записан файл {path}")
_NO_FINDINGS = Phrase("no findings", "замечаний нет")
_NOTHING_TO_DRAW = Phrase("the answer has no picture", "в ответе нет рисунка")
_working_option = click.option("--working", is_flag=True, help="Show formulas and figures.")
_svg_option = click.option(
    "--svg",
    type=OUTPUT,
    help="A folder for the pictures, or NAME.svg for the first of them.",
)


@dataclass(frozen=True, slots=True)
class Terminal:
    """How the user asked for the answer."""

    settings: Settings
    fail_on: FailOn
    as_json: bool
    working: bool
    svg: Path | None
    confirms: bool
    force: bool

    def answer(self, function: Callable[..., Answer[object]], /, **given: Any) -> NoReturn:
        """Call a function of the API, whose arguments the command's parameters are named after."""
        self.finish(function(settings=self.settings, **given))

    def finish(
        self, answer: Answer[object], lines: Lines | None = None, stem: str = ""
    ) -> NoReturn:
        """`lines` stand in for the answer's own text; `stem` opens the names of its pictures."""
        if self.svg:
            self._write_pictures(answer, self.svg, stem)
        with beside(self.svg):
            self.show(answer, lines)
        sys.exit(answer.exit_status(self.fail_on))

    def show(self, answer: Answer[object], lines: Lines | None = None) -> None:
        if self.as_json:
            print_json(answer.to_dict())
        else:
            print_lines(answer_lines(answer, working=self.working, lines=lines))
            if self.confirms and not (answer.findings or answer.unchecked):
                print_lines(["", _NO_FINDINGS.render(answer.language)])

    def output(self, path: Path, kind: OutputKind) -> Output:
        """The command's inputs are its other paths, and what the settings name."""
        context = click.get_current_context()
        named = (
            context.params.get(each.name or "")
            for each in context.command.params
            if each.type is not OUTPUT
        )
        inputs = [value for value in named if isinstance(value, Path)]
        return Output(path, kind, [*inputs, *self.settings.files], self.force)

    def _write_pictures(self, answer: Answer[object], path: Path, stem: str) -> None:
        pictures = answer.pictures()
        files = {path / f"{stem and stem + '-'}{name}.svg": svg for name, svg in pictures.items()}
        if files and (path.suffix.lower() == ".svg" or is_stream(path)):
            files = {path: next(iter(pictures.values()))}
        if not files:
            click.echo(f"normcheck: {_NOTHING_TO_DRAW.render(answer.language)}", err=True)
        for output in [self.output(target, PICTURE) for target in files]:
            output.write(files[output.path].encode())
            click.echo(_WRITTEN.fill(path=str(output.path)).render(answer.language), err=True)


def answering(
    *, working: bool = False, judged: bool = False, svg: bool = False, confirms: bool = False
) -> Callable[[Command], Command]:
    """Give a command a `Terminal` as its first argument, `--json`, and where asked `--working`,
    `--fail-on` (for an answer that rules judge) and `--svg`. One that `confirms` says so when
    the rules find nothing, as its figures alone do not show that."""

    def decorate(function: Command) -> Command:
        @wraps(function)
        def run(
            checker: Checker,
            as_json: bool,
            working: bool = False,
            svg: Path | None = None,
            force: bool = False,
            **given: Any,
        ) -> None:
            fail_on = checker.settings.fail_on if judged else "error"
            terminal = Terminal(checker.settings, fail_on, as_json, working, svg, confirms, force)
            function(terminal, **given)

        command = with_checker(run)
        command = json_option(fail_on_option(command) if judged else command)
        command = _working_option(command) if working else command
        return _svg_option(force_option(command)) if svg else command

    return decorate
