"""Commands made from the subjects' operations."""

import re
import sys
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from normcheck.checking.checker import Checker
from normcheck.cli import options
from normcheck.cli.answering import finish
from normcheck.core import arguments
from normcheck.core.arguments import FileOrText, OutputPath
from normcheck.core.decoding import decode
from normcheck.core.errors import UsageError
from normcheck.operations.declaring import Operation, operations_in
from normcheck.operations.parameters import Argument, Parameter

_TYPES: dict[object, Any] = {
    date: click.DateTime(["%Y-%m-%d", "%d.%m.%Y"]),
    Path: click.Path(path_type=Path),
    FileOrText: click.Path(path_type=Path, allow_dash=True),
    OutputPath: options.OUTPUT,
}
_SHOWN = {
    "working": click.option("--working", is_flag=True, help="Show formulas and figures."),
    "pictures": click.option(
        "--svg", type=options.OUTPUT, help="A folder for the pictures, or NAME.svg for the first."
    ),
    "findings": options.fail_on_option,
    "long-lists": options.all_option,
}
_NUMBERS = 'Numbers parted by spaces or semicolons; "-" reads them from the input.'
_LONG_OPTION = re.compile(r"--[a-z][\w-]*")


def command_from(module: str, name: str) -> click.Command:
    """The operation of that name, or the group of those whose first word it is."""
    own = [each for each in operations_in(module, "command") if each.command.split()[0] == name]
    if own[0].command == name:
        return _command(own[0])
    about = f"{import_module(module).__doc__}\n\n{_examples(own[0], most=1)}"
    return click.Group(name, list(map(_command, own)), help=about)


class _WithSigns(click.Command):
    """Its arguments may be negative numbers, so click leaves it to tell them from options."""

    ignore_unknown_options = True

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        known = [flag for each in self.get_params(ctx) for flag in each.opts]
        for word in args[: args.index("--")] if "--" in args else args:
            if (option := _LONG_OPTION.match(word)) and option[0] not in known:
                raise click.NoSuchOption(option[0], possibilities=known, ctx=ctx)
        return super().parse_args(ctx, args)


class _ExactNumber(click.ParamType):  # type: ignore[type-arg]
    """An exact number, with a decimal point or comma. Help shows its unit as the value's name."""

    def __init__(self, unit: str | None = None) -> None:
        self.name = unit or "number"

    def convert(self, value: Any, param: Any, ctx: click.Context | None) -> Decimal:
        try:
            return arguments.number(value)
        except UsageError:
            self.fail(f"'{value}' is not a number", param, ctx)


def _command(operation: Operation) -> click.Command:
    parameters = operation.parameters

    def run(checker: Checker, **asked: Any) -> None:
        given = {name: asked[name] for name in parameters if asked[name] not in (None, (), [], {})}
        for name, value in given.items():
            if parameters[name].item is FileOrText and str(value) == "-":
                given[name] = FileOrText(Path("stdin"), _input_text(checker.settings.encoding))
        finish(operation, operation.call(settings=checker.settings, **given), checker, asked)

    function = options.with_checker(run)
    if "as_json" not in parameters:
        function = options.json_option(function)
    if any(each.is_input_file for each in parameters.values()):
        function = options.encoding_option(function)
    if "pictures" in operation.shows and "force" not in parameters:
        function = options.force_option(function)
    for shown in reversed(_SHOWN):
        function = _SHOWN[shown](function) if shown in operation.shows else function
    own = list(map(_parameter, parameters.values()))
    about = "\n\n".join((operation.description, *_arguments(operation, own), _examples(operation)))
    name = operation.command.split()[-1]
    return click.command(name, _WithSigns, params=own, help=about)(function)


def _parameter(parameter: Parameter) -> click.Parameter:
    spelling, shape = parameter.spelling, parameter.shape
    bare_name = parameter.name.removesuffix(f"_{parameter.unit}")
    said: dict[str, Any] = {"type": _type(parameter), "required": parameter.is_required}
    if shape == "named":
        said |= {"type": str, "callback": _assignments}
    elif shape == "list" and parameter.item is Decimal:
        said |= {"type": str, "callback": _number_list}
    if isinstance(spelling, Argument):
        if spelling.words:
            said["callback"] = lambda _ctx, _argument, words: " ".join(words) if words else None
        is_many = spelling.words or shape in ("list", "named")
        metavar = spelling.metavar or bare_name.upper() + "..." * is_many
        metavar = metavar if parameter.is_required else f"[{metavar}]"
        count = -1 if is_many else 2 if shape == "pair" else 1
        return click.Argument([parameter.name], nargs=count, metavar=metavar, **said)
    if parameter.default and not parameter.is_required:
        said |= {"default": parameter.default, "show_default": True}
    is_numbers = said.get("callback") is _number_list
    return click.Option(
        [*(spelling.flags or f"--{bare_name.replace('_', '-')}").split(), parameter.name],
        help=spelling.about,
        metavar=spelling.metavar or ((parameter.unit or "number").upper() if is_numbers else None),
        multiple=shape in ("list", "named"),
        **({"is_flag": True} if parameter.item is bool else said),
        nargs=2 if shape == "pair" else 1,
    )


def _type(parameter: Parameter) -> Any:
    if parameter.choices:
        return click.Choice(parameter.choices)
    if parameter.item is Decimal:
        return _ExactNumber(parameter.unit)
    return int if parameter.item is int else _TYPES.get(parameter.item, str)


def _arguments(operation: Operation, made: list[click.Parameter]) -> Iterator[str]:
    """click has no help for arguments."""
    for parameter, each in zip(operation.parameters.values(), made, strict=True):
        usual = _NUMBERS if each.callback is _number_list else ", ".join(parameter.choices)
        about = parameter.spelling.about or usual
        about += " Standard input is -." * (parameter.item is FileOrText)
        if isinstance(each, click.Argument) and about:
            yield f"{(each.metavar or '').strip('[].')}: {about.strip()}"


def _examples(operation: Operation, most: int | None = None) -> str:
    lines = [f"  normcheck {operation.command} {each}" for each in operation.examples[:most]]
    return "\n".join(["\b", "Examples:" if lines[1:] else "Example:", *map(str.rstrip, lines)])


def _input_text(encoding: str | None = None) -> str:
    return decode(sys.stdin.buffer.read(), "stdin", encoding)[0]


def _number_list(_ctx: click.Context, _own: click.Parameter, texts: Any) -> list[Decimal]:
    """Numbers parted by spaces or semicolons; `-` reads standard input."""
    joined = " ".join(_input_text() if text == "-" else text for text in texts)
    words = arguments.number_words(joined)
    if texts and not words:
        raise click.BadParameter("there is no number")
    return [_ExactNumber().convert(word, None, None) for word in words]


def _assignments(_ctx: click.Context, _own: click.Parameter, given: Any) -> dict[str, str]:
    """Repeated NAME=VALUE; the name is empty where there is no `=`."""
    named: dict[str, str] = {}
    for name, _, value in (each.rpartition("=") for each in given):
        if named.setdefault(name.strip(), value) != value:
            raise click.BadParameter(f"'{name}' is given twice")
    return named
