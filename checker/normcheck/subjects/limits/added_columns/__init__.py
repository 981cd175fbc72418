"""A copy of a user's table with columns added to the right of it, and nothing else changed.

Inserting columns would move the cells that formulas, charts and other workbooks refer to. Loading
a workbook into a library and saving it would lose what that library does not know.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.readers import formats
from normcheck.readers.package import Package
from normcheck.readers.sheet_xml import position_of

Value = str | Decimal | None

_ELSEWHERE = re.compile(r'"[^"]*"|![$:\w]+|\[[^.\]][^\]]*\]')  # a text, or another sheet
_RANGE_END = re.compile(r":\.?(\$?[A-Z]{1,2}\$?\d)")
_CANNOT_ADD = Phrase(
    "this format cannot be added to without loss; save the file as XLSX",
    "этот формат нельзя дополнить без потерь; сохраните файл как XLSX",
)


@dataclass(frozen=True, slots=True)
class AddedColumns:
    """Rows and columns count from 0. The headings take the look of the cell over `model_column`."""

    sheet: str | None
    model_column: int
    header_row: int | None
    headings: Sequence[str]
    rows: Mapping[int, Sequence[Value]]

    def all_rows(self) -> dict[int, Sequence[Value]]:
        header = {} if self.header_row is None else {self.header_row: self.headings}
        return {**header, **self.rows}


class Copy(NamedTuple):
    """`first_columns` says where each sheet's added columns start."""

    content: bytes
    first_columns: list[int]


def copy_with_columns(path: Path, sheets: Sequence[AddedColumns], encoding: str | None) -> Copy:
    from lxml.etree import tostring

    from normcheck.subjects.limits.added_columns import delimited, ods, xlsx

    file_format = formats.identify(path)
    if file_format.is_text:
        return delimited.copy(path, sheets[0], encoding)
    if file_format not in (formats.ODS, formats.XLSX) or path.suffix.lower() == ".xlsb":
        raise UsageError(_CANNOT_ADD, path)
    add_to = ods.add_to if file_format is formats.ODS else xlsx.add_to
    with Package(path) as package:
        try:
            changed, first_columns = add_to(package, sheets)
        except UsageError:
            raise
        except (KeyError, ValueError, TypeError) as error:
            raise package.damaged() from error
        parts = {n: tostring(e, xml_declaration=True, encoding="UTF-8") for n, e in changed.items()}
        return Copy(package.with_parts(parts, compressed=True).getvalue(), first_columns)


def end_of_references(formulas: Iterable[str]) -> int:
    """The first column past the ranges that formulas read: SUM(B2:Z2) would add the limits in.

    >>> end_of_references(["SUM(B2:Z2)", "of:=SUM([.B2:.AA2])", "SUM(Other!A1:ZZ1)"])
    27
    """
    ends = _RANGE_END.findall(_ELSEWHERE.sub("", "\n".join(formulas)))
    return max((at[1] + 1 for at in map(position_of, set(ends)) if at), default=0)
