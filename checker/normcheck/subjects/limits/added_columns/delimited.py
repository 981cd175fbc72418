"""CSV: each line keeps its own characters, and the new cells go at its end."""

import codecs
import csv
import io
import re
from decimal import Decimal
from functools import cache
from pathlib import Path

from normcheck.core.decoding import decode, read_bytes
from normcheck.core.errors import UsageError
from normcheck.core.figures import plain
from normcheck.core.phrases import Phrase
from normcheck.readers.dialect import dialect_of
from normcheck.reports.spreadsheets import csv_text
from normcheck.subjects.limits.added_columns import AddedColumns, Copy, Value

# For code pages that lack these signs.
_STAND_INS = dict(zip("Ø×µ–—−«»", 'Dxu---""', strict=True)) | {"±": "+/-"}
_CYRILLIC = re.compile("[а-я]")
_NO_CYRILLIC = Phrase(
    "its encoding, {encoding}, has no Cyrillic letters; use --lang en, or save it as UTF-8",
    "в его кодировке {encoding} нет кириллицы; укажите --lang en или сохраните файл в UTF-8",
)
_DECIMAL = re.compile(r"(?<![\d.,])\d++([.,])\d++(?![.,]\d|-\d\d)")


def copy(path: Path, added: AddedColumns, encoding: str | None) -> Copy:
    data = read_bytes(path)
    text, encoding = decode(data, path, encoding)
    dialect = dialect_of(text, encoding)
    if data.isascii() and encoding == "utf-8":
        encoding = "utf-8-sig"  # without the mark, Excel would garble the new headings
    if not all(sign.encode(encoding, "ignore") for sign in _CYRILLIC.findall(added.headings[-1])):
        raise UsageError(_NO_CYRILLIC.fill(encoding=encoding), path)
    separator, skipped = dialect.separator, dialect.skipped_lines
    lines = io.StringIO(text, newline="").readlines()
    reader = csv.reader(lines[skipped:], delimiter=separator)
    records = [(skipped + reader.line_num - 1, cells) for cells in reader]
    width = max(len(cells) for _, cells in records)
    comma = _has_decimal_commas(text, separator)

    @cache
    def written(values: tuple[Value, ...]) -> str:
        cells = (_cell(value, comma, separator, encoding) for value in values)
        return "".join(separator + cell for cell in cells)

    rows, blank = added.all_rows(), [None] * len(added.headings)
    for row, (last_line, cells) in enumerate(records):
        if cells:
            body = lines[last_line].rstrip("\r\n")
            new = separator * (width - len(cells)) + written(tuple(rows.get(row, blank)))
            lines[last_line] = body + new + lines[last_line][len(body) :]
    return Copy(_encoded("".join(lines), encoding, data), [width])


def _has_decimal_commas(text: str, separator: str) -> bool:
    """Semicolons come from a spreadsheet whose decimal mark is the comma, unless numbers differ."""
    if separator == ",":
        return False
    marks = _DECIMAL.findall(text)
    commas, points = marks.count(","), marks.count(".")
    return commas > points or (commas == points and separator == ";")


def _cell(value: Value, comma: bool, separator: str, encoding: str) -> str:
    if isinstance(value, Decimal):
        return plain(value, comma=comma)
    if not value:
        return ""
    text = "".join(sign if sign.encode(encoding, "ignore") else _stand_in(sign) for sign in value)
    return csv_text([[text]], separator=separator).removesuffix("\r\n")


def _stand_in(sign: str) -> str:
    return _STAND_INS.get(sign, "?")


def _encoded(text: str, encoding: str, original: bytes) -> bytes:
    if original.startswith(codecs.BOM_UTF16_BE):
        return codecs.BOM_UTF16_BE + text.encode("utf-16-be")
    return text.encode(encoding)
