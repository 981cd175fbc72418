"""A sheet of readings as pandas columns. A large CSV file is parsed by pandas itself."""

import csv
import re
import warnings
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from itertools import islice, zip_longest
from pathlib import Path

import numpy as np
import pandas as pd

from normcheck.core.decoding import decode, read_bytes
from normcheck.readers.cells import Grid
from normcheck.readers.delimited import read_grid
from normcheck.readers.dialect import Dialect, dialect_of
from normcheck.readers.grids import is_spreadsheet, read_grids
from normcheck.subjects.inspection.cells import Array

_HEAD_ROWS = 100
_LARGE_BYTES = 100_000
_COMMA_NUMBER = re.compile(r"[-+]?\d+,\d+")
# `,030` after a whole number. It opens with a literal, which makes the search quick.
_PADDED_DIGITS = re.compile(
    r",0(?<=\d,0)(?<!\.\d,0)(?<!\.\d{2},0)(?<!\.\d{3},0)(?<!\.\d{4},0)\d+(?![^,\r\n])"
)
_PLAIN_INTEGER = re.compile(r"0|[1-9]\d{0,17}")


class Body:
    """The rows under a header. `frame` is indexed by the sheet's own rows and columns."""

    def __init__(self, frame: pd.DataFrame, start: int, grid: Grid) -> None:
        self.frame, self.start, self.grid = frame, start, grid
        self._values = cache(lambda column: frame[column].array)
        self.names = cache(lambda column: _names_in(frame[column]))

    def text(self, row: int, column: int) -> str:
        value = self._values(column)[row - self.start]
        return "" if pd.isna(value) else str(value).strip()

    def quoted(self, row: int, column: int) -> str:
        """For a report: also what is struck out, and what a number format shows."""
        text, shown = self.text(row, column), self.grid.rounded.get((row, column))
        return f"{text} ({shown})" if shown else text or self.grid.struck.get((row, column), "")

    def filled(self, column: int) -> Array:
        cells = self.frame[column]
        filled: Array = cells.notna().to_numpy()
        return filled if cells.dtype.kind in "fiub" else self.names(column)[0] >= 0


def _names_in(column: pd.Series) -> tuple[Array, Array]:
    """A code for each row, -1 where the cell is empty, and the name of each code."""
    codes, values = pd.factorize(column)
    if values.dtype.kind in "iu":
        return codes, values.to_numpy()
    written = values.tolist()
    trimmed = [str(value).strip() or None for value in written]
    if trimmed == written:
        return codes, np.array(trimmed, object)
    merged, names = pd.factorize(np.array(trimmed, object))
    return np.append(merged, -1)[codes], names


@dataclass(frozen=True)
class ReadingsSheet:
    """The grid has only the first rows where `is_partial`. `has_padded_digits` tells that a cell
    such as `030` follows a comma, which parsing it as a number would conceal."""

    path: Path
    grid: Grid
    dialect: Dialect | None = None
    is_partial: bool = False
    has_padded_digits: bool = False

    @property
    def unwritten(self) -> list[tuple[int, int]]:
        """Cells that may be filled though they have no text, and so lie beyond the rows."""
        return [*self.grid.struck, *self.grid.uncalculated]

    @property
    def is_comma_separated(self) -> bool:
        return self.dialect is not None and self.dialect.separator == ","

    @property
    def head(self) -> list[list[str]]:
        return self.grid.rows[:_HEAD_ROWS]

    def whole(self) -> "ReadingsSheet":
        if not (self.is_partial and self.dialect):
            return self
        return ReadingsSheet(self.path, read_grid(self.path, self.dialect.encoding), self.dialect)

    def body(self, start: int, numbers: Collection[int], names: Collection[int]) -> Body:
        """Columns of `numbers` may come as floats, and of `names` as integers; others as text."""
        frame = self._parsed(start, numbers, names) if self.is_partial else None
        if frame is None:
            columns = zip_longest(*self.whole().grid.rows[start:])
            frame = pd.DataFrame(dict(enumerate(map(list, columns))), dtype=object)
        frame.index = pd.RangeIndex(start, start + len(frame))
        height = max([start + len(frame), *(row + 1 for row, _ in self.unwritten)])
        width = max([frame.shape[1], *map(len, self.head), *(c + 1 for _, c in self.unwritten)])
        return Body(frame.reindex(range(start, height), columns=range(width)), start, self.grid)

    def cell(self, row: int, column: int) -> str:
        """The text of a cell in the first rows."""
        return self.grid.text(row, column).strip()

    def under(self, row: int, column: int) -> list[str]:
        return [self.cell(below, column) for below in range(row + 1, len(self.head))]

    def _parsed(
        self, start: int, numbers: Collection[int], names: Collection[int]
    ) -> pd.DataFrame | None:
        """None where the file is too irregular for pandas; the slow reader names the cause."""
        assert self.dialect
        sample, width = self.grid.rows[start:], max(map(len, self.grid.rows))
        commas = any(_COMMA_NUMBER.fullmatch(cell.strip()) for row in sample for cell in row)
        counted = {
            column
            for column in names
            if all(_PLAIN_INTEGER.fullmatch(row[column]) for row in sample if len(row) > column)
        }
        types: dict[int, object] = {c: "category" for c in range(width) if c not in numbers}
        types = {c: object if c in names else t for c, t in types.items() if c not in counted}
        if self.has_padded_digits:
            types |= {column + 1: object for column in numbers if column + 1 < width}
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", pd.errors.DtypeWarning)
                frame = pd.read_csv(
                    self.path,
                    sep=self.dialect.separator,
                    encoding=self.dialect.encoding,
                    skiprows=self.dialect.skipped_lines + start,
                    header=None,
                    names=range(width),
                    dtype=types,
                    decimal="," if commas else ".",
                    keep_default_na=False,
                    na_values=[""],
                    skip_blank_lines=False,
                    compression=None,
                )
        except ValueError:
            return None
        if any(frame[column].dtype.kind not in "iu" for column in counted):
            return self._parsed(start, numbers, ())
        return frame


def read_sheets(path: Path, encoding: str | None) -> list[ReadingsSheet]:
    if is_spreadsheet(path):
        return [ReadingsSheet(path, grid) for grid in read_grids(path)]
    text, encoding = decode(read_bytes(path), path, encoding)
    dialect = dialect_of(text, encoding)
    is_padded = dialect.separator == "," and bool(_PADDED_DIGITS.search(text))
    head: list[list[str]] = []
    if len(text) >= _LARGE_BYTES and "\0" not in text:
        with path.open(encoding=encoding, newline="") as file, suppress(csv.Error):
            lines = islice(file, dialect.skipped_lines, None)
            head = list(islice(csv.reader(lines, delimiter=dialect.separator), 500))
    sheet = ReadingsSheet(
        path, Grid(None, head), dialect, is_partial=True, has_padded_digits=is_padded
    )
    return [sheet if len(head) > _HEAD_ROWS else sheet.whole()]
