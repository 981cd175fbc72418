"""What is added to a table, and what comes of it."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

Value = str | Decimal | None

_ELSEWHERE = re.compile(r'"[^"]*"|![$:\w]+|\[[^.\]][^\]]*\]')  # a text, or another sheet
_RANGE_END = re.compile(r":\.?\$?([A-Z]{1,2})\$?\d")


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


def end_of_references(formulas: Iterable[str]) -> int:
    """The first column past the ranges that formulas read: SUM(B2:Z2) would add the limits in.

    >>> end_of_references(["SUM(B2:Z2)", "of:=SUM([.B2:.AA2])", "SUM(Other!A1:ZZ1)"])
    27
    """
    ends = _RANGE_END.findall(_ELSEWHERE.sub("", "\n".join(formulas)))
    last = max(ends, key=lambda name: (len(name), name), default="")
    return sum(26**place * (ord(letter) - ord("A") + 1) for place, letter in enumerate(last[::-1]))
