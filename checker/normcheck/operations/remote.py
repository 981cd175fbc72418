"""An operation's arguments as another program sends them: JSON values, and never our paths."""

import re
from collections.abc import Callable, Mapping
from datetime import date
from decimal import Decimal
from pathlib import Path
from types import GenericAlias
from typing import Annotated, Any

from pydantic import Field, StrictFloat, StrictInt, WithJsonSchema, conlist

from normcheck.core.arguments import FileOrText, Label, NameOrPath, is_content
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
# Of the type of one value, that of the whole.
_SHAPES: dict[str, Callable[[Any], Any]] = {
    "one": lambda item: item,
    "pair": lambda item: conlist(item, min_length=2, max_length=2),
    "list": conlist,
    "named": lambda item: GenericAlias(dict, (str, item)),
}
_BUILT_IN_NAME = re.compile(r"[\w-]+")
_NO_PATHS = Phrase(
    "'{name}' is no built-in name; a file is uploaded or, for an assistant, lies in a --folder",
    "«{name}» — не встроенное имя; файл передают вложением, а ассистенту открывают через --folder",
)


def inputs(operation: Operation, surface: Surface) -> dict[str, Parameter]:
    """By the names that they have there. Nothing that writes is among them."""
    offered = (each for each in operation.parameters.values() if not each.is_for_output)
    return {each.name_on(surface): each for each in offered}


def needs_file(operation: Operation) -> bool:
    return any(each.item is Path and each.is_required for each in operation.parameters.values())


def typed_inputs(operation: Operation, surface: Surface, file: Any) -> dict[str, tuple[Any, Any]]:
    """The type and the default of each, for pydantic; `...` where there is none.

    `file` is the type that stands for a file, or None where no file can be had.
    """
    typed: dict[str, tuple[Any, Any]] = {}
    for name, each in inputs(operation, surface).items():
        if (item := _item(each, file, operation.is_lookup)) is None:
            continue
        kind = _SHAPES[each.shape](item)
        default = ... if each.is_required else json_of(each.default)
        examples = None if each.spelling.example is None else [each.spelling.example]
        about = Field(description=each.spelling.about or None, examples=examples)
        typed[name] = Annotated[kind | None if default is None else kind, about], default
    return typed


def arguments_of(
    parameters: Mapping[str, Parameter],
    given: Mapping[str, Any],
    locate: Callable[[str], Path] | None = None,
) -> dict[str, Any]:
    """Those of the Python function. A `Path` among the values is an upload. Any name of a file
    goes through `locate`, which refuses one that the caller may not read."""

    def checked(parameter: Parameter, value: Any) -> Any:
        if isinstance(value, list):
            return [checked(parameter, each) for each in value]
        if isinstance(value, dict):
            return {key: checked(parameter, each) for key, each in value.items()}
        if isinstance(value, Path) or not parameter.is_input_file:
            return value
        if parameter.item is FileOrText and (not locate or is_content(value)):
            return FileOrText(Path(), value)
        if parameter.item is NameOrPath and _BUILT_IN_NAME.fullmatch(value):
            return value
        if not locate:
            raise UsageError(_NO_PATHS.fill(name=value))
        return locate(value)

    named = ((each, given.get(name)) for name, each in parameters.items())
    return {each.name: checked(each, value) for each, value in named if value is not None}


def _item(parameter: Parameter, file: Any, is_lookup: bool) -> Any:
    if parameter.choices:
        return parameter.item
    if parameter.item is int:
        return Annotated[int, Field(ge=parameter.bounds.least, le=parameter.bounds.most)]
    if parameter.item is Path:
        return file
    # A bound, though it is 0, also makes pydantic refuse a text with half a surrogate pair.
    text: Any = Annotated[str, Field(min_length=0, max_length=MAX_LENGTH if is_lookup else None)]
    if parameter.is_input_file and file:
        return text | file
    return _TYPES.get(parameter.item, text)
