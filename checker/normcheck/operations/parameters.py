"""An operation's parameters, as its annotations describe them."""

import inspect
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, Union, get_args, get_origin

from normcheck.core import arguments
from normcheck.core.arguments import FileOrText, Label, NameOrPath, OutputPath

Surface = Literal["command", "http", "mcp"]
Shape = Literal["one", "pair", "list", "named"]
# The parameter `force`, which goes with an `OutputPath`.
Force = Annotated[bool, "Let the output replace a file that normcheck did not write."]

_SHAPES: dict[object, Shape] = {tuple: "pair", Sequence: "list", Mapping: "named"}
_UNITS = ("mm", "um", "n", "h", "c", "arcmin")
_READERS: dict[object, Any] = {
    str: arguments.text,
    Label: str,
    Decimal: arguments.number,
    bool: bool,
    date: arguments.day,
    Path: arguments.path,
    OutputPath: arguments.path,
    NameOrPath: arguments.path_name,
    FileOrText: FileOrText.of,
    object: lambda value: value,
}


@dataclass(frozen=True, slots=True)
class Option:
    """In `Annotated`: an option of the command, as a keyword-only parameter is anyway.

    A plain text in `Annotated` serves as `about`. `flags` are by default the name without its
    unit. `known_as` gives another name on a surface.
    """

    about: str = ""
    flags: str = ""
    metavar: str | None = None
    example: object = None
    known_as: Mapping[Surface, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Argument(Option):
    """An argument of the command, as a positional parameter is anyway. A text of `words` needs no
    quotes."""

    words: bool = False


class Between(NamedTuple):
    """In `Annotated`: the bounds of a whole number."""

    least: int = 0
    most: int = 10**12


@dataclass(frozen=True, slots=True)
class Parameter:
    """`item` is the type of one value, and `shape` says how many there are."""

    name: str
    item: Any
    shape: Shape
    default: Any
    spelling: Option
    bounds: Between
    takes_none: bool

    @classmethod
    def of(cls, declared: inspect.Parameter) -> "Parameter":
        item, marks = _unwrapped(declared.annotation)
        if shape := _SHAPES.get(get_origin(item)):
            item, more = _unwrapped(get_args(item)[-1])
            marks += more
        if item not in (int, *_READERS) and get_origin(item) is not Literal:
            raise TypeError(f"an operation cannot take {declared}")
        spelling = next((mark for mark in marks if isinstance(mark, Option)), None)
        if spelling is None:
            about = next((mark for mark in marks if isinstance(mark, str)), "")
            spelling = Option(about) if declared.kind is declared.KEYWORD_ONLY else Argument(about)
        bounds = next((mark for mark in marks if isinstance(mark, Between)), Between())
        takes_none = None in marks or declared.default is None
        return cls(
            declared.name, item, shape or "one", declared.default, spelling, bounds, takes_none
        )

    @property
    def is_required(self) -> bool:
        return self.default is inspect.Parameter.empty

    @property
    def is_input_file(self) -> bool:
        """Whether it may name a file to read, which a remote caller must never get to do."""
        return self.item in (Path, FileOrText, NameOrPath)

    @property
    def is_for_output(self) -> bool:
        """Whether it is about writing a file, which only the command and Python do."""
        return self.item is OutputPath or self.name in ("force", "as_json")

    @property
    def choices(self) -> tuple[str, ...]:
        return get_args(self.item) if get_origin(self.item) is Literal else ()

    @property
    def unit(self) -> str | None:
        return next((unit for unit in _UNITS if self.name.endswith(f"_{unit}")), None)

    def name_on(self, surface: Surface) -> str:
        return self.spelling.known_as.get(surface, self.name)

    def read(self, value: Any) -> Any:
        """What a caller gave, as the declared type; a wrong value is a `UsageError`."""
        if value is None and self.takes_none:
            return None
        if self.shape == "one":
            return self._read_item(value)
        if self.shape == "named":
            return {name: self._read_item(each) for name, each in arguments.named(value).items()}
        if self.shape == "pair":
            return tuple(map(self._read_item, arguments.two(value)))
        stands_alone = self.item not in (Decimal, int, bool) and arguments.is_single(value)
        return list(map(self._read_item, [value] if stands_alone else arguments.listed(value)))

    def _read_item(self, value: Any) -> Any:
        if self.item is int:
            return arguments.whole(value, *self.bounds)
        if self.choices:
            return arguments.choice(value, self.choices)
        return _READERS[self.item](value)


def _unwrapped(annotation: Any) -> tuple[Any, list[object]]:
    """The type without `Annotated` and `| None`, and the marks that it had, None among them."""
    if get_origin(annotation) is Annotated:
        inner, marks = _unwrapped(annotation.__origin__)
        return inner, [*annotation.__metadata__, *marks]
    if get_origin(annotation) in (Union, UnionType):
        (inner,) = (each for each in get_args(annotation) if each is not NoneType)
        inner, marks = _unwrapped(inner)
        return inner, [*marks, None]
    return annotation, []
