"""Reading the plain arguments of public functions; a wrong one is a `UsageError`."""

import os
from collections.abc import Iterable, Mapping
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, NewType, TypeVar

from normcheck.core.errors import UsageError, unexpected
from normcheck.core.figures import number_in
from normcheck.core.phrases import Phrase

if TYPE_CHECKING:
    from normcheck.core.strict_yaml import YamlFile

T = TypeVar("T")
Number = Decimal | int | float | str
PathName = str | os.PathLike[str]
# A text that may be given as a number, as the class 1 is.
Label = NewType("Label", str)
# The name of something built in, or the path of the user's own file of it, which has a suffix.
NameOrPath = NewType("NameOrPath", str)
# A file to write. Only the command and Python have such a parameter, and `force` beside it.
OutputPath = NewType("OutputPath", Path)

_MOST_DECIMALS = 15
_OPENINGS = ("normcheck: ", "kind: ")


class FileOrText(NamedTuple):
    """An input file, by its path or as its `text`; `path` then only names it."""

    path: Path
    text: str | None = None

    @classmethod
    def of(cls, source: "PathName | FileOrText") -> "FileOrText":
        if isinstance(source, FileOrText):
            return source
        return cls(Path(), str(source)) if is_content(source) else cls(path(source))

    def load(self, kind: str, encoding: str | None) -> "YamlFile":
        from normcheck.core.strict_yaml import load_file, load_text

        if self.text is None:
            return load_file(self.path, encoding)
        return load_text(self.text, self.path.name or f"{kind}.yaml", encoding)


def number(value: Number) -> Decimal:
    """
    >>> number("25,5"), number(0.1)
    (Decimal('25.5'), Decimal('0.1'))
    """
    found = number_in(str(value).strip().lstrip("Ø⌀∅øФф"))
    if found is None or (found and found.adjusted() <= -_MOST_DECIMALS):
        raise unexpected(value, Phrase("a number", "число"))
    return found


def number_words(text: str) -> list[str]:
    """Of a list that is parted by spaces or semicolons."""
    return [word.rstrip(",") for word in text.lstrip("\ufeff").replace(";", " ").split()]


def listed(values: Iterable[T]) -> list[T]:
    if isinstance(values, (str, bytes)) or not isinstance(values, Iterable):
        raise unexpected(values, Phrase("a list", "список"))
    return list(values)


def is_single(value: object) -> bool:
    return isinstance(value, str) or not isinstance(value, Iterable)


def two(values: Iterable[T]) -> list[T]:
    if len(found := listed(values)) != 2:
        raise unexpected(values, Phrase("two numbers", "два числа"))
    return found


def choice(value: object, choices: tuple[str, ...]) -> object:
    if value not in choices:
        raise unexpected(value, Phrase("one of: {names}", "одно из: {names}", names=choices))
    return value


def day(value: date) -> date:
    if not isinstance(value, date):
        raise unexpected(value, Phrase("a date", "дата"))
    return value.date() if isinstance(value, datetime) else value


def path_name(value: PathName) -> str:
    """A text stays as it is written: `./a` is not `a` in a report."""
    checked = path(value)
    return value if isinstance(value, str) else str(checked)


def named(values: Mapping[str, T] | None) -> dict[str, T]:
    if not isinstance(values, Mapping | None):
        raise unexpected(values, Phrase("a dictionary", "словарь"))
    return {str(name): value for name, value in (values or {}).items()}


def whole(value: Number, least: int = 0, most: int = 10**12) -> int:
    found = number(value)
    if found != int(found) or not least <= found <= most:
        what = Phrase(
            "a whole number from {a} to {b}", "целое число от {a} до {b}", a=least, b=most
        )
        raise unexpected(value, what)
    return int(found)


def require_positive(value: Decimal, en: str, ru: str = "") -> Decimal:
    """`en` and `ru` say what the value is; a symbol serves for both."""
    if value <= 0:
        reason = Phrase("{what} must be over zero, not {x}", "{what}: нужно больше нуля, а не {x}")
        raise UsageError(reason.fill(what=Phrase(en, ru or en), x=value))
    return value


def text(value: str) -> str:
    if not isinstance(value, str):
        raise unexpected(value, Phrase("a text", "текст"))
    return value


def path(value: PathName) -> Path:
    if not isinstance(value, (str, os.PathLike)) or "\0" in str(value):
        raise unexpected(value, Phrase("a path", "путь к файлу"))
    return Path(value)


def path_names(values: PathName | Iterable[PathName]) -> list[str]:
    named = [values] if isinstance(values, str) or not isinstance(values, Iterable) else values
    return list(map(path_name, named))


def is_content(source: PathName) -> bool:
    """Several lines, or one line of JSON or YAML, are a file's content; the rest names a file."""
    if not isinstance(source, str):
        return False
    line = source.strip()
    is_mapping = (line.startswith("{") and line.endswith("}")) or line.startswith(_OPENINGS)
    return "\n" in source or is_mapping
