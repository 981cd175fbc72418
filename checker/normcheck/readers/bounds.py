"""Limits on what is read, well above real use. Past them a file is refused at once."""

from pathlib import Path
from typing import NamedTuple

from normcheck.core.errors import UnreadableFileError
from normcheck.core.phrases import Phrase

MEGABYTE = 2**20
MAX_BLOCK_DEPTH = 64
MAX_CONVERSION_SECONDS = 120


class Limit(NamedTuple):
    most: int
    reason: Phrase

    def check(self, amount: float, path: Path) -> None:
        if amount > self.most:
            raise self.refusal(path)

    def refusal(self, path: Path, line: int | None = None) -> UnreadableFileError:
        return UnreadableFileError(self.reason.fill(limit=self.most), path, line)


_FILE = Phrase(
    "the file is larger than the limit of {limit} MB", "размер файла превышает предел {limit} МБ"
)
_UNPACKED = Phrase(
    "the file unpacks to more than the limit of {limit} MB",
    "размер файла после распаковки превышает предел {limit} МБ",
)
_LINE = Phrase(
    "the line is longer than the limit of {limit} characters",
    "длина строки превышает предел {limit} знаков",
)
_NESTING = Phrase(
    "the markup is nested deeper than the limit of {limit} levels",
    "вложенность разметки превышает предел {limit} уровней",
)
_TEXT = Phrase(
    "one piece of its text is longer than the limit of {limit} bytes",
    "длина одного фрагмента текста превышает предел {limit} байт",
)
_FILLED = Phrase(
    "a sheet has more than the limit of {limit} filled cells; split it",
    "на листе больше предельных {limit} заполненных ячеек; разделите его",
)
_SPANNED = Phrase(
    "a sheet spans more than the limit of {limit} cells; delete its stray far-off cells",
    "лист занимает больше предельных {limit} ячеек; удалите случайные далёкие ячейки",
)

FILE_MB = Limit(512, _FILE)
UNPACKED_MB = Limit(1024, _UNPACKED)
LINE_CHARACTERS = Limit(1_000_000, _LINE)
BRACE_DEPTH = Limit(MAX_BLOCK_DEPTH, _NESTING)
XML_DEPTH = Limit(256, _NESTING)  # libxml2's own limit, which its parsers enforce
XML_TEXT_BYTES = Limit(10_000_000, _TEXT)  # libxml2's own limit too
FILLED_CELLS = Limit(5_000_000, _FILLED)
SHEET_CELLS = Limit(20_000_000, _SPANNED)  # the library takes 32 bytes for each, empty or not
