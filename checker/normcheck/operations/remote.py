"""An operation's arguments as another program sends them: JSON values, and never our paths."""

import re
from collections.abc import Callable, Iterator, Mapping
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import Field, StrictFloat, StrictInt, WithJsonSchema

from normcheck.core.arguments import FileOrText, Label, NameOrPath
from normcheck.core.errors import UsageError
from normcheck.core.json_fields import json_of
from normcheck.core.phrases import Phrase
from normcheck.designations.parsing import MAX_LENGTH
from normcheck.operations.declaring import Operation
from normcheck.operations.parameters import Parameter, Surface

# As a text it keeps its last zeros, and may have a decimal comma.
_NUMBER = Annotated[StrictInt | StrictFloat | str, WithJsonSchema({"type": ["number", "string"]})]
_TYPES: dict[object, Any] = {
    Decimal: _NUMBER,
    Label: _NUMBER,
    object: _NUMBER | list[_NUMBER],
    bool: bool,
    date: date,
}
_BUILT_IN_NAME = re.compile(r"[\w-]+")


class RemoteInput(NamedTuple):
    """A parameter under a name that a caller uses. A `FileOrText` has two: one for each."""

    name: str
    parameter: Parameter
    is_file: bool = False

    @property
    def is_required(self) -> bool:
        return self.parameter.is_required and self.parameter.item is not FileOrText


def inputs(operation: Operation, surface: Surface) -> Iterator[RemoteInput]:
    """Nothing that writes is among them."""
    for each in operation.parameters.values():
        if not each.is_for_output:
            yield RemoteInput(each.name_on(surface), each, each.item is Path)
        if each.item is FileOrText:
            yield RemoteInput(f"{each.name}_file", each, is_file=True)


def needs_file(operation: Operation) -> bool:
    return any(each.item is Path and each.is_required for each in operation.parameters.values())


def typed_inputs(operation: Operation, surface: Surface, file: Any) -> dict[str, tuple[Any, Any]]:
    """The type and the default of each, for pydantic; `...` where there is none.

    `file` is the type that stands for a file, or None where no file can be had.
    """
    typed: dict[str, tuple[Any, Any]] = {}
    for each in inputs(operation, surface):
        parameter, spelling = each.parameter, each.parameter.spelling
        if each.is_file and file is None:
            continue
        if not parameter.is_required:
            default = json_of(parameter.default)
        else:
            default = ... if each.is_required or file is None else None
        kind = _shaped(parameter, file if each.is_file else _item(operation, parameter, file))
        examples = None if each.is_file or spelling.example is None else [spelling.example]
        about = Field(description=spelling.about or None, examples=examples)
        typed[each.name] = Annotated[kind | None if default is None else kind, about], default
    return typed


def arguments_of(
    operation: Operation, surface: Surface, given: Mapping[str, Any], locate: Callable[[Any], Path]
) -> dict[str, Any]:
    """Those of the Python function. Whatever stands for a file goes through `locate`, which
    refuses one that the caller may not read."""

    def item(each: RemoteInput, value: Any) -> Any:
        if each.is_file:
            return locate(value)
        if each.parameter.item is FileOrText:
            return FileOrText(Path(), value)
        is_name = isinstance(value, str) and _BUILT_IN_NAME.fullmatch(value)
        return locate(value) if each.parameter.item is NameOrPath and not is_name else value

    found: dict[str, Any] = {}
    for each in inputs(operation, surface):
        name, shape = each.parameter.name, each.parameter.shape
        if (value := given.get(each.name)) is None:
            continue
        if name in found:
            raise UsageError(_ONE_OF.fill(names=_names(operation, surface, name)))
        if shape == "named":
            found[name] = {key: item(each, one) for key, one in value.items()}
        else:
            found[name] = item(each, value) if shape == "one" else [item(each, v) for v in value]
    for name, parameter in operation.parameters.items():
        if parameter.is_required and name not in found:
            raise UsageError(_ONE_OF.fill(names=_names(operation, surface, name)))
    return found


def _names(operation: Operation, surface: Surface, name: str) -> list[str]:
    return [each.name for each in inputs(operation, surface) if each.parameter.name == name]


def _item(operation: Operation, parameter: Parameter, file: Any) -> Any:
    if parameter.choices:
        return parameter.item
    if parameter.item is int:
        return Annotated[int, Field(ge=parameter.bounds.least, le=parameter.bounds.most)]
    if parameter.item is NameOrPath and file is not None:
        return str | file
    text = Annotated[str, Field(max_length=MAX_LENGTH)] if operation.is_lookup else str
    return _TYPES.get(parameter.item, text)


def _shaped(parameter: Parameter, item: Any) -> Any:
    pair = Annotated[list[item], Field(min_length=2, max_length=2)]
    return {"one": item, "pair": pair, "list": list[item], "named": dict[str, item]}[
        parameter.shape
    ]


_ONE_OF = Phrase("give exactly one of: {names}", "задайте ровно одно из: {names}")
