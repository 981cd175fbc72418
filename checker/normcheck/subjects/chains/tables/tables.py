"""A dimension chain laid out as a table: a row a link, and settings in rows of their own."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from normcheck.core.document import LeftOutCell, Passage, Place
from normcheck.core.errors import DataError
from normcheck.core.facts import Found
from normcheck.core.phrases import Phrase
from normcheck.core.strict_yaml import Key, YamlFile
from normcheck.extract.table_headers import is_numbering
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains.tables import wholeness
from normcheck.subjects.chains.tables.faults import CellError, TableFault
from normcheck.subjects.chains.tables.header import Cells, ChainHeader, SheetRow
from normcheck.subjects.chains.tables.sizes import NO_NUMBER, SizeColumns
from normcheck.subjects.chains.tables.wholeness import LinkRow
from normcheck.subjects.chains.tables.words import (
    ChainWords,
    cell_number,
    is_dash,
    lacking_in,
    series_of,
)

_CLOSING_NAME = re.compile(r"\[.+\]|[^\W\d]{1,2}[0ΔΣ∆]")


@dataclass(frozen=True, slots=True)
class ChainTable(YamlFile):
    """The table as the data of a chain file, with cells for places. `remarks` name the rows and
    columns that were passed over."""

    cells: dict[tuple[Key, ...], Place]
    remarks: tuple[Found, ...]

    def place(self, *path: Key) -> Place:
        while path not in self.cells:
            path = path[:-1]
        return self.cells[path]

    def error(self, reason: Phrase, path: Sequence[Key] = ()) -> DataError:
        return CellError(reason, self.place(*path), self.name)


class TableReader:
    def __init__(self, header: ChainHeader, kb: KnowledgeBase) -> None:
        self._header, self._kb, self._words = header, kb, kb.derived(ChainWords)
        self._data: dict[str, Any] = {"normcheck": 1, "kind": "chain"}
        self._places: dict[tuple[Key, ...], Place] = {(): header.row.first.place}
        self._remarks: list[Found] = []

    def read(self, name: str, rows: list[SheetRow], left_out: list[LeftOutCell]) -> ChainTable:
        """Every row ends as a link, a setting, a remark or a `CellError`."""
        header = self._header
        wholeness.refuse_left_out(left_out, header, rows, self._words)
        self._refuse_repeated_columns()
        for row in rows:
            if row.number < header.row.number and not self._setting(row):
                cells = header.named(row)
                if header.side(cells) and any(map(str.isdigit, _text(cells, "size"))):
                    raise CellError(_ABOVE, row.first.place)
        links = list(self._link_rows([r for r in rows if r.number > header.rows[-1].number]))
        wholeness.refuse_second_chain(links)
        self._refuse_doubtful_sides(links)
        sizes = SizeColumns(header, [link.cells for link in links], self._kb)
        for link in links:
            (self._closing if link.side == "closing" else self._link)(link, sizes)
        for column, title in header.titles.items():
            texts = (link.row.cells[column].text for link in links if column in link.row.cells)
            is_unknown = column not in header.columns and column > min(header.columns)
            if is_unknown and any(cell_number(text) is not None for text in texts):
                self._pass_over(_COLUMN_UNREAD.fill(title=title), header.cells[column])
        return ChainTable(name, self._data, {}, self._places, tuple(self._remarks))

    def _refuse_repeated_columns(self) -> None:
        seen = set()
        for column, meaning in self._header.columns.items():
            if meaning in seen and meaning != "name":
                cell = self._header.cells[column]
                raise CellError(_TWO_COLUMNS.fill(text=cell.text), cell.place)
            seen.add(meaning)

    def _link_rows(self, rows: Sequence[SheetRow]) -> Iterator[LinkRow]:
        header, words, is_reheaded = self._header, self._words, False
        sided = [row.number for row in rows if header.side(header.named(row))]
        for row in rows:
            cells, texts = header.named(row), row.texts
            side = header.side(cells)
            if any(texts == heading.texts for heading in header.rows):
                is_reheaded = True
            elif not side and not lacking_in(map(words.column, texts)):
                raise CellError(_OTHER_HEADINGS, row.first.place)
            elif is_numbering(dict(enumerate(texts))):
                continue
            elif words.meaning("remark", _text(cells, "name") or texts[0]) and side != "closing":
                if side and "size" in cells:
                    raise CellError(_TOTAL_OR_LINK.fill(name=texts[0]), row.first.place)
            elif side:
                wholeness.refuse_unreadable(row, header, words)
                yield LinkRow(row, side, cells, is_reheaded)
                is_reheaded = False
            elif not self._setting(row):
                self._other_row(row, cells, is_apart=row.number > max(sided, default=0) + 1)

    def _other_row(self, row: SheetRow, cells: Cells, *, is_apart: bool) -> None:
        """Only what cannot be a link is passed over: a caption, or text below a blank row."""
        name, first = _text(cells, "name"), row.first
        figures = (cell.text for meaning, cell in cells.items() if meaning != "name")
        has_figures = any(c.isdigit() or c in "?#" for text in figures for c in text)
        is_caption = len(row.cells) == 1 and (":" in name or self._words.within("effect", name))
        if not has_figures and not series_of(name) and (is_apart or is_caption or not name):
            if name and not is_caption:
                self._pass_over(_ROW_UNREAD.fill(text=name[:60]), first)
            return
        wholeness.refuse_unreadable(row, self._header, self._words)
        if cells.keys() == {"name"}:
            raise CellError(_NAME_ALONE.fill(name=name[:60]), first.place)
        raise CellError(_NO_SIDE, cells.get("effect", first).place)

    def _refuse_doubtful_sides(self, links: Sequence[LinkRow]) -> None:
        header = self._header
        parts = [link for link in links if link.side != "closing"]
        stated = [link for link in parts if header.side_in(link.cells, "effect")]
        is_worded = any(_text(link.cells, "effect")[:1].isalpha() for link in stated)
        for link in parts:
            cells, effect = link.cells, link.cells.get("effect")
            # Beside a column of directions, a ratio is only a magnitude.
            is_unstated = stated and link not in stated and link.side == "increasing"
            is_blank = is_dash(_text(cells, "effect") or _text(cells, "ratio")) and (
                is_worded or _CLOSING_NAME.fullmatch(link.name)
            )
            if is_unstated or is_blank:
                raise CellError(_NO_SIDE, (effect or link.row.first).place)
            by_ratio = header.side_in(cells, "ratio")
            is_signed = by_ratio != "increasing" or not _text(cells, "ratio")[:1].isdigit()
            if by_ratio not in (None, link.side) and is_signed:
                raise CellError(_TWO_SIDES, cells["ratio"].place)

    def _setting(self, row: SheetRow) -> bool:
        first, *rest = row.cells.values()
        key = self._words.meaning("setting", first.text)
        values = [cell.text.strip() for cell in rest] or first.text.split(":", 1)[1:]
        if not key or not any(map(str.strip, values)):
            return False
        if len(values) > 1 and values[1][0].isdigit():
            raise CellError(_ONE_VALUE.fill(name=first.text), rest[1].place)
        text = values[0].strip()
        number = None if key in ("linking", "compensator") else cell_number(text.rstrip("% "))
        whole = number is not None and key in ("groups", "compensator_sizes") and not number % 1
        value = self._words.meaning(key, text) or text if number is None else number
        self._put((key,), int(value) if whole else value, rest[0] if rest else first)
        return True

    def _closing(self, link: LinkRow, sizes: SizeColumns) -> None:
        if link.name:
            self._put(("closing",), link.name.strip("[]"), link.cells["name"])
        size = sizes.text(link.cells, is_closing=True)
        if size not in ("", "?"):
            self._put(("required",), size, link.cells.get("size", link.row.first))

    def _link(self, link: LinkRow, sizes: SizeColumns) -> None:
        cells, words = link.cells, self._words
        if not link.name:
            raise CellError(_NO_NAME, link.row.first.place)
        if "count" in cells and _figure(cells["count"]) != 1:
            raise CellError(_SEVERAL.fill(name=link.name), cells["count"].place)
        if "unit" in cells and words.within("unit", cells["unit"].text) in ("um", "other"):
            raise CellError(_UNIT_BY_ROW, cells["unit"].place)
        fields: dict[str, object] = {"size": sizes.text(cells, is_closing=False)}
        for key in ("law", "feature"):
            if cell := cells.get(key):
                fields[key] = words.meaning(key, cell.text) or cell.text
        if (width := sizes.width_mm(cells)) is not None:
            fields["tolerance_mm"] = width
        for key in ("asymmetry", "angle_deg"):
            if key in cells:
                fields[key] = _figure(cells[key])
        if "ratio" in cells and not words.meaning("effect", cells["ratio"].text):
            fields["ratio"] = abs(_figure(cells["ratio"]))
        self._put((link.side, link.name), fields, cells.get("size", link.row.first))

    def _pass_over(self, reason: Phrase, cell: Passage) -> None:
        self._remarks.append(TableFault("passed-over", reason).at(cell))

    def _put(self, path: tuple[str, ...], value: object, cell: Passage) -> None:
        if path in self._places:
            raise CellError(_TWICE.fill(name=path[-1]), cell.place)
        holder = self._data.setdefault(path[0], {}) if len(path) > 1 else self._data
        holder[path[-1]] = value
        self._places[path] = cell.place


def _text(cells: Cells, meaning: str) -> str:
    return cells[meaning].text.strip() if meaning in cells else ""


def _figure(cell: Passage) -> Decimal:
    number = cell_number(cell.text.rstrip("° "))
    if number is None:
        raise CellError(NO_NUMBER.fill(text=cell.text[:60]), cell.place)
    return number


_TWO_COLUMNS = Phrase(
    "the column '{text}' says the same as another; rename or remove one, or give each chain a "
    "sheet",
    "столбец «{text}» повторяет другой; переименуйте или уберите один из них, а каждой цепи "
    "отведите свой лист",
)
_OTHER_HEADINGS = Phrase(
    "another table starts here; give each chain a sheet",
    "здесь начинается другая таблица; каждой цепи нужен свой лист",
)
_ABOVE = Phrase("this link stands above the headings", "это звено стоит выше заголовков")
_NO_SIDE = Phrase(
    "say whether this link is increasing, decreasing or closing",
    "укажите, какое это звено: увеличивающее, уменьшающее или замыкающее",
)
_NAME_ALONE = Phrase(
    "'{name}' has no size and no direction; a remark goes below the table, after a blank row",
    "у «{name}» нет ни размера, ни вида; примечания пишут под таблицей, после пустой строки",
)
_TOTAL_OR_LINK = Phrase(
    "is '{name}' a total or a link? Clear its direction, or rename it",
    "«{name}» — это итог или звено? Уберите его вид или переименуйте",
)
_TWO_SIDES = Phrase(
    "the ratio's sign disagrees with the link's direction",
    "знак передаточного отношения противоречит виду звена",
)
_SEVERAL = Phrase(
    "{name} has a quantity; give a row to each such part that lies in the chain",
    "у звена {name} указано количество; каждой такой детали в цепи нужна своя строка",
)
_UNIT_BY_ROW = Phrase(
    "give sizes in millimetres; a unit for deviations goes in their columns' headings",
    "размеры нужны в миллиметрах; единицу отклонений указывают в заголовках их столбцов",
)
_ONE_VALUE = Phrase(
    "'{name}' takes one cell; if a decimal comma split it, put it in quotes",
    "для «{name}» нужна одна ячейка; если её разделила десятичная запятая, возьмите её в кавычки",
)
_COLUMN_UNREAD = Phrase(
    "the column '{title}' is not used in the chain", "столбец «{title}» в расчёте цепи не учтён"
)
_ROW_UNREAD = Phrase(
    "'{text}' is taken for a remark, not a link", "«{text}» принято за примечание, а не за звено"
)
_NO_NAME = Phrase("this link has no name", "у звена нет обозначения")
_TWICE = Phrase("'{name}' is given twice", "«{name}» задано дважды")
