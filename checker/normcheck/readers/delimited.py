"""CSV and TSV: a passage a cell."""

import csv
import re
from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import accumulate, islice
from pathlib import Path

from normcheck.core.document import Document, GridPlace, Passage, Place
from normcheck.core.errors import UnreadableFileError
from normcheck.core.phrases import Phrase
from normcheck.readers import bounds
from normcheck.readers.cell_gaps import gaps_of
from normcheck.readers.cells import Grid, cell_name, filled_cells
from normcheck.readers.dialect import dialect_of
from normcheck.readers.text import read_lines

# A cell with its separator. Where text follows the closing quotation mark, `quoted` has that mark.
_CELL = r'(?:"(?P<quoted>(?:[^"]++|"")*+(?:"(?=[^{ends}]))?))?[^{ends}]*+[{ends}]'
_QUOTES = re.compile('""?')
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
        self._text = "\n".join((*lines, ""))
        self._line_starts = list(accumulate((len(line) + 1 for line in lines), initial=0))
        self.dialect = dialect_of(self._text, encoding)
        self.rows: list[list[str]] = []
        self._cell = re.compile(_CELL.format(ends=re.escape(self.dialect.separator + "\n")))
        self._cells_in = lru_cache(1)(self._find_cells)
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
        cell, name = self._cells_in(row)[column], cell_name(row, column)
        start = cell.start() + (cell["quoted"] is not None)
        # At each doubled or closing quotation mark, the text has one character less than the file.
        quotes = enumerate(_QUOTES.finditer(cell["quoted"] or ""), 1)
        anchors = [(m.end() - n, self._place(start + m.end(), name)) for n, m in quotes]
        return Passage(text, self._place(start, name), "cell", grid=grid, anchors=tuple(anchors))

    @cached_property
    def _first_lines(self) -> Sequence[int]:
        """The line that each row starts on, and the line after the last row."""
        heights = ("".join(cells).count("\n") + 1 for cells in self.rows)
        return list(accumulate(heights, initial=self.dialect.skipped_lines + 1))

    def _find_cells(self, row: int) -> list[re.Match[str]]:
        cells = self._cell.finditer(self._text, self._line_starts[self._first_lines[row] - 1])
        return list(islice(cells, len(self.rows[row])))

    def _place(self, offset: int, name: str) -> Place:
        line = bisect_right(self._line_starts, offset)
        return Place(line, offset - self._line_starts[line - 1] + 1, cell=name)
