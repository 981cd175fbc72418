"""CSV and TSV: a passage a cell."""

import csv
from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import accumulate
from pathlib import Path

from normcheck.core.document import Document, GridPlace, Passage, Place
from normcheck.core.errors import UnreadableFileError
from normcheck.core.phrases import Phrase
from normcheck.readers import bounds
from normcheck.readers.cell_gaps import gaps_of
from normcheck.readers.cells import Grid, cell_name, filled_cells
from normcheck.readers.dialect import dialect_of
from normcheck.readers.text import read_lines

_UNCLOSED_QUOTE = Phrase(
    "a quotation mark opens a cell and is never closed",
    "кавычка открывает ячейку и нигде не закрывается",
)


def read(path: Path, *, encoding: str | None = None) -> Document:
    table = _CsvTable(path, encoding)
    grid = Grid(None, table.rows)
    cells = filled_cells([grid], table.passage)
    return Document("csv", "table", cells, tuple(gaps_of(grid)), encoding=table.dialect.encoding)


def read_grid(path: Path, encoding: str | None) -> Grid:
    return Grid(None, _CsvTable(path, encoding).rows)


class _CsvTable:
    def __init__(self, path: Path, encoding: str | None) -> None:
        lines, encoding = read_lines(path, encoding)
        if not lines[-1]:
            lines.pop()
        self.dialect = dialect_of("\n".join(lines[:1000]) + "\n", encoding)
        self.rows: list[list[str]] = []
        self._lines = lines
        self._cell_starts = lru_cache(1)(self._find_cell_starts)
        csv.field_size_limit(max(csv.field_size_limit(), bounds.LINE_CHARACTERS.most))
        # An unclosed quotation mark swallows the blank line added here, and so shows itself.
        ended = [line + "\n" for line in (*lines[self.dialect.skipped_lines :], "")]
        try:
            self.rows.extend(csv.reader(ended, delimiter=self.dialect.separator))
        except csv.Error as error:
            raise UnreadableFileError(_UNCLOSED_QUOTE, path, self._first_lines[-1]) from error
        if self.rows.pop():
            raise UnreadableFileError(_UNCLOSED_QUOTE, path, self._first_lines[-1])

    def passage(self, text: str, grid: GridPlace) -> Passage:
        _, row, column = grid
        line, start = self._cell_starts(row)[column]
        quoted = self._lines[line - 1].startswith('"', start)
        place = Place(line, start + quoted + 1, cell=cell_name(row, column))
        anchors = _follow_quoted(text, place, line, start + 1, self._lines)[0] if quoted else ()
        return Passage(text, place, "cell", grid=grid, anchors=anchors)

    @cached_property
    def _first_lines(self) -> Sequence[int]:
        """The line that each row starts on, and the line after the last row."""
        heights = ("".join(cells).count("\n") + 1 for cells in self.rows)
        return list(accumulate(heights, initial=self.dialect.skipped_lines + 1))

    def _find_cell_starts(self, row: int) -> list[tuple[int, int]]:
        """The line and the offset of each cell."""
        starts, line, start = [], self._first_lines[row], 0
        for text in self.rows[row]:
            starts.append((line, start))
            if self._lines[line - 1].startswith('"', start):
                _, line, start = _follow_quoted(text, Place(), line, start + 1, self._lines)
            else:
                start += len(text) + 1
        return starts


def _follow_quoted(
    text: str, place: Place, line: int, start: int, lines: list[str]
) -> tuple[tuple[tuple[int, Place], ...], int, int]:
    """The anchors inside a quoted cell, and the line and offset at which the next cell starts."""
    anchors = []
    for offset, character in enumerate(text, 1):
        if character == "\n":
            line, start = line + 1, 0
        elif lines[line - 1].startswith('""', start):
            start += 2
            anchors.append((offset, Place(line, start + 1, cell=place.cell)))
        else:
            start += 1
    return tuple(anchors), line, start + 2
