"""Whether a table shows all of one chain, and nothing of another."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from normcheck.core.document import LeftOutCell
from normcheck.core.phrases import Phrase
from normcheck.subjects.chains.tables.faults import CellError
from normcheck.subjects.chains.tables.header import Cells, ChainHeader, SheetRow
from normcheck.subjects.chains.tables.words import ChainWords, series_of

_ERROR_VALUE = re.compile(r"#[^\W\d][\w/]*[!?]?|#{3,}|(?:Err|Ошибка):\d+")
_FIGURE = re.compile(r"[-+−±]?[0-9][-+−±/0-9., ]*")


class LinkRow(NamedTuple):
    """`is_reheaded` where the headings stand again just above it."""

    row: SheetRow
    side: str
    cells: Cells
    is_reheaded: bool

    @property
    def name(self) -> str:
        return self.cells["name"].text.strip() if "name" in self.cells else ""


def refuse_left_out(
    left_out: Sequence[LeftOutCell],
    header: ChainHeader,
    rows: Sequence[SheetRow],
    words: ChainWords,
) -> None:
    """A row that is wholly struck out is withdrawn, and so is a figure with another beside it.
    A hidden row may be only filtered or folded away, so nobody can say whether it counts."""
    shown = {row.number: row for row in rows}
    heading_rows = {row.number for row in header.rows}
    for cell in left_out:
        _, number, column = cell.grid
        row = shown.get(number)
        if cell.why == "struck" and (row is None or column in row.cells):
            continue
        if number in heading_rows:
            counts = bool(words.column(cell.text)) and cell.why != "struck"
        elif words.meaning("setting", row.first.text if row else cell.text):
            counts = True
        else:
            is_live = row is None or bool(header.named(row)) or cell.why != "struck"
            is_total = row is not None and words.meaning("remark", row.first.text)
            is_below = number > header.row.number
            counts = is_below and column in header.columns and is_live and not is_total
        if counts:
            reason = _LEFT_OUT[cell.why].fill(text=cell.text[:60], row=number + 1)
            raise CellError(reason, cell.place)


def refuse_unreadable(row: SheetRow, header: ChainHeader, words: ChainWords) -> None:
    """A link's row has no error value, and no cell that a decimal comma has pushed aside."""
    effect = header.named(row).get("effect")
    for column, cell in row.cells.items():
        text = cell.text.strip()
        if column in header.columns:
            if _ERROR_VALUE.fullmatch(text):
                raise CellError(_ERROR.fill(text=text), cell.place)
            continue
        is_direction = text[0].isalpha() and words.meaning("effect", text)
        is_beside = column not in header.titles and column - 1 in header.titles
        if is_beside and (_FIGURE.fullmatch(text) or words.meaning("effect", text)):
            raise CellError(_NO_HEADING.fill(text=text), cell.place)
        if is_direction and effect and effect.text.strip()[0].isdigit():
            raise CellError(_NO_HEADING.fill(text=text), cell.place)


def refuse_second_chain(links: Sequence[LinkRow]) -> None:
    """A blank row may part the increasing links from the decreasing, and headings may stand again
    on a new page; but then the names go on in one series."""
    for extra in [link for link in links if link.side == "closing"][1:]:
        raise CellError(_SECOND_CHAIN, extra.row.first.place)
    marked = [link.cells["chain"] for link in links if "chain" in link.cells]
    for cell in marked:
        if cell.text.strip() != marked[0].text.strip():
            raise CellError(_SECOND_CHAIN, cell.place)
    series: set[str | None] = set()
    is_closed = False
    for before, link in pairwise(links):
        if before.side == "closing":
            is_closed = bool(series)
        else:
            series.add(series_of(before.name))
        own = series_of(link.name)
        is_apart = link.row.number > before.row.number + 1
        if link.side == "closing" or not is_apart or not series or (own and own in series):
            continue
        if link.is_reheaded or is_closed or (own and None not in series):
            raise CellError(_SECOND_CHAIN, link.row.first.place)


_LEFT_OUT = {
    "hidden": Phrase(
        "'{text}' in row {row} is hidden; show it if it counts, or else delete it",
        "ячейка «{text}» в строке {row} скрыта; покажите её, если она нужна, или удалите",
    ),
    "struck": Phrase(
        "'{text}' is struck out with nothing in its place, but the rest of row {row} stands",
        "«{text}» зачёркнуто и ничем не заменено, а остальное в строке {row} осталось",
    ),
    "uncalculated": Phrase(
        "this formula has no value; open the workbook, recalculate it and save it",
        "у этой формулы нет значения; откройте книгу, пересчитайте и сохраните её",
    ),
}
_ERROR = Phrase("the cell holds the error value {text}", "в ячейке стоит ошибка {text}")
_NO_HEADING = Phrase(
    "'{text}' stands outside its column; if a decimal comma split a cell, put that cell in quotes, "
    "or else give the column a heading",
    "«{text}» стоит вне своего столбца; если ячейку разделила десятичная запятая, возьмите её в "
    "кавычки, иначе озаглавьте столбец",
)
_SECOND_CHAIN = Phrase(
    "a second chain seems to start here; give each chain a sheet, or join the rows if it is one",
    "похоже, здесь начинается вторая цепь; каждой цепи нужен свой лист, а если цепь одна, уберите "
    "разрыв между строками",
)
