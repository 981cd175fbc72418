"""The cells of a row that state one size, put together as a drawing would have them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from normcheck.core.errors import NotDefinedError
from normcheck.core.figures import UM_PER_MM, plain, read_number
from normcheck.core.phrases import Phrase
from normcheck.designations.normalising import normalise
from normcheck.designations.parsing import attempt
from normcheck.designations.values import Designation, SizeLimits
from normcheck.extract.size_columns.layouts import (
    CLASSES,
    FIGURES,
    SIZES,
    SizeColumnGroup,
    Subtable,
    blocks,
)
from normcheck.extract.size_columns.words import MIXED_SIGNS, ColumnWords, mixes_signs
from normcheck.extract.table_headers import TextRow
from normcheck.kb import KnowledgeBase

_NOMINAL = re.compile(r"(?:.*?Ø ?|[□R] ?)?((?:\d{1,2} \d{3}|\d+)(?:[.,]\d+)?)(?: ?(?:мм|mm))?")
_NUMBER = re.compile(r"\d*[.,]?\d+")
_FIGURE = re.compile(r"([+-]?) ?(\d*[.,]?\d+) ?(\D*)")
_UNIT = re.compile(r" ?([^\W\d_]+)$")
_RANGE_SIGN = re.compile(r" ?(?:\.\.\.?|…) ?")
_ONE_CLASS = re.compile(r"[^\W\d_]+\d+[aа]?")
# Limits lie this close to their size, and deviations do not.
_NEAR = Decimal("0.2")
# Below this a whole number is plausible in millimetres.
_FEW = 5

_UNREAD = Phrase("'{text}' is not read as a tolerance", "«{text}» не читается как допуск")
_NO_SIZE = Phrase(
    "'{text}' is no plain size, so the tolerance beside it was not joined to it",
    "«{text}» — не простой размер, и допуск из соседней ячейки к нему не присоединён",
)
_ONE_END = Phrase(
    "one of the two deviations is empty; write 0 if it is zero",
    "одно из двух отклонений не задано; если оно равно нулю, впишите 0",
)
_DATE = Phrase(
    "'{text}' is a date, not a size; a spreadsheet may make one of 12.5",
    "«{text}» — дата, а не размер; таблица могла сделать её из 12.5",
)
_ARE_LIMITS = Phrase(
    "this row has limit sizes in the columns of deviations",
    "в этой строке в столбцах отклонений стоят предельные размеры",
)
_RIVALS = Phrase(
    "the row gives both {text} and {rival}, whose limits differ",
    "в строке заданы и {text}, и {rival}, а их пределы различны",
)
_NOT_MM = Phrase("the size is not in millimetres", "размер задан не в миллиметрах")
_NO_UNIT = Phrase(
    "the deviations may be in mm or in µm; end their header in the unit",
    "отклонения могут быть в мм или в мкм; укажите единицу в конце их заголовка",
)


@dataclass(frozen=True, slots=True)
class SplitSize:
    """A size in `column` whose tolerance is in the `others`, all written as one `text`.

    `rival` names another such text of the row that gives other limits. `doubt` says why the cells
    cannot be joined. `limits_mm` are the row's columns of the greatest and the least size,
    which are no part of the text: they may be statistics. `stacked` are those of the `others`
    that go on in the next row.
    """

    row: int
    column: int
    others: tuple[int, ...]
    text: str
    rival: Phrase | None = None
    doubt: Phrase | None = None
    limits_mm: tuple[Decimal, Decimal] | None = None
    stacked: tuple[int, ...] = ()


def split_sizes(
    rows: Iterable[TextRow], kb: KnowledgeBase, named: Mapping[int, str] | None = None
) -> Iterator[SplitSize]:
    """`named` marks the column that a user has `chosen`, and that of its `tolerance`."""
    for block in blocks(rows, kb.derived(ColumnWords), named or {}):
        for layout in block.layouts():
            yield from _Joiner(block, layout, kb).sizes()


class _Joiner:
    def __init__(self, block: Subtable, layout: SizeColumnGroup, kb: KnowledgeBase) -> None:
        self._block, self._layout, self._kb = block, layout, kb
        self._shape = block.words.shape
        self._units = block.column_headed("unit")
        self._limits = [pair for pair in layout.ends if self._hold_limits(pair)]
        # Two pairs are those of a fit's hole and shaft, and nothing tells which is whose.
        ends = [pair for pair in layout.ends if pair not in self._limits]
        ends = [pair for pair in ends if block.heading(pair[0]).means != "max"]
        self._ends: tuple[int, ...] = ends[0] if len(ends) == 1 else ()
        # A lone letter does not show that the number beside it is a length.
        telling = {*CLASSES} - {"ost-class"}
        self._has_classes = any(block.shapes(c)[s] for c in layout.tolerances for s in telling)

    def sizes(self) -> Iterator[SplitSize]:
        rows = dict(self._block.rows)
        for row, cells in rows.items():
            stacked = self._stacked(cells, rows.get(row + 1))
            if size := self._size(row, {**cells, **stacked} if stacked else cells):
                yield replace(size, stacked=tuple(stacked)) if stacked else size

    def _stacked(self, cells: Mapping[int, str], below: Mapping[int, str] | None) -> dict[int, str]:
        """Two deviations or classes one above the other, with the size merged over both rows."""
        if not below or min(below) <= self._layout.size:
            return {}
        both = (c for c in self._layout.tolerances if c in cells and c in below)
        pairs = {column: (cells[column].strip(), below[column].strip()) for column in both}
        return {
            column: "/".join(pair)
            for column, pair in pairs.items()
            if self._shape("/".join(pair)) == "class"
            or all(self._shape(text) in ("figure", "number") for text in pair)
        }

    def _size(self, row: int, cells: Mapping[int, str]) -> SplitSize | None:
        column = self._layout.size
        written = " ".join(cells.get(column, "").split())
        shape = self._shape(written)
        if shape not in (*SIZES, "like-class", "date"):
            return None
        columns = [*self._layout.tolerances, *self._ends]
        if shape == "callout":  # a fit beside a class is a demand on its mate
            columns = [c for c in columns if self._block.heading(c).means != "fit"]
        filled = {c: " ".join(cells[c].split()) for c in columns if c in cells}
        filled = {c: text for c, text in filled.items() if self._states(c, text, shape)}
        others, limits = tuple(filled), self._limits_mm(cells)
        if not (filled or limits) or (shape == "number" and not self._is_length(cells)):
            return None
        if self._unit_of_row(cells) not in (None, "mm"):
            return SplitSize(row, column, (), written, doubt=_NOT_MM)
        try:
            first, *rest = self._texts(written, shape, filled, cells)
        except NotDefinedError as error:
            return SplitSize(row, column, others, written, doubt=error.reason, limits_mm=limits)
        rivals = (_RIVALS.fill(text=first, rival=t) for t in rest if self._disagree(first, t))
        return SplitSize(row, column, others, first, next(rivals, None), limits_mm=limits)

    def _states(self, column: int, text: str, size_shape: str) -> bool:
        """Beside a whole callout, a word or the width of its tolerance takes nothing from it."""
        shape = self._shape(text)
        if size_shape != "callout":
            return shape != "blank"
        return shape in (("number", "figure") if column in self._ends else (*CLASSES, *FIGURES))

    def _texts(
        self, written: str, shape: str, filled: Mapping[int, str], row: Mapping[int, str]
    ) -> list[str]:
        """Every statement of the size that the row makes; they are several if they may differ."""
        if not filled:
            return [written]
        if shape == "thread":
            classes = [text for text in filled.values() if self._shape(text) == "thread-class"]
            return [f"{written}-{text}" for text in classes] or [written]
        if shape == "date":
            raise NotDefinedError(_DATE.fill(text=written))
        nominal = None if shape == "worded-size" else _NOMINAL.match(normalise(written))
        if nominal is None or (shape != "callout" and nominal.end() < len(written)):
            raise NotDefinedError(_NO_SIZE.fill(text=written))
        size = written[: nominal.start(1)] + nominal[1].replace(" ", "")
        own = [written[nominal.end() :].strip()] if shape == "callout" else []
        cells = [(c, text) for c, text in filled.items() if c not in self._ends]
        classes = [text for text in own if text[:1].isalpha()]
        figures = [text for text in own if text not in classes]
        # 24 beside 6g is the diameter of a thread, and no slip for g6.
        of_a_size = {*CLASSES} - ({"thread-class"} if shape == "number" else set())
        tolerances = (text for _, text in cells if self._shape(text) in of_a_size)
        classes += (text if "(" in text else text.replace(" ", "") for text in tolerances)
        for column, text in cells:
            if self._shape(text) in FIGURES:
                figures.append(self._in_mm(text, column, has_class=bool(classes)))
            elif not classes:
                raise NotDefinedError(_UNREAD.fill(text=text))
        if any(column in filled for column in self._ends):
            figures.append(self._deviations(row, is_stated=bool(classes or figures)))
        classes = list(dict.fromkeys(classes))
        if not own and len(classes) == 2 and classes[0][0].isupper() and classes[1][0].islower():
            classes = ["/".join(classes)]
        if len(classes) == len(figures) == 1 and _ONE_CLASS.fullmatch(classes[0]):
            return [f"{size}{classes[0]}({figures[0]})"]
        texts = [*(size + each for each in classes), *(f"{size} {each}" for each in figures)]
        return [written, *texts] if own else texts

    def _in_mm(self, text: str, column: int, has_class: bool) -> str:
        """Deviations that stand in one cell. As on a drawing, they are in mm by default."""
        text = normalise(text).strip("()")
        own = _UNIT.search(text)
        unit = self._block.words.unit(own[1]) if own else self._block.heading(column).unit
        text = _UNIT.sub("", text)
        if len(ends := _RANGE_SIGN.split(text)) == 2:  # a range may run either way
            ends.sort(key=lambda end: read_number(end.replace(" ", "")), reverse=True)
            text = "/".join(ends)
        if unit != "um" and (unit or not (has_class and self._are_whole)):
            return text
        return _NUMBER.sub(lambda number: plain(read_number(number[0]) / UM_PER_MM), text)

    def _deviations(self, row: Mapping[int, str], is_stated: bool) -> str:
        """`is_stated` where another cell has the tolerance too, so that a guess gets checked."""
        written = [normalise(row.get(column, "")).strip() for column in self._ends]
        if not (all(written) or is_stated):
            raise NotDefinedError(_ONE_END)
        if self._unit is None and self._are_whole and not is_stated:
            raise NotDefinedError(_NO_UNIT)
        if not is_stated and self._unit != "um" and self._near_the_size(row, self._ends):
            raise NotDefinedError(_ARE_LIMITS)
        upper, lower = map(self._figure, written)
        if self._block.heading(self._ends[1]).means == "minus" and written[1][:1] != "+":
            if lower and self._has_mixed_signs:
                raise NotDefinedError(MIXED_SIGNS)
            lower = -abs(lower)
        # A spreadsheet drops the plus, but a column with no sign at all may hold magnitudes.
        has_signs = is_stated or self._block.shapes(self._ends[1])["figure"]
        return f"{plain(upper, signed=True)}/{plain(lower, signed=bool(has_signs))}"

    def _figure(self, text: str) -> Decimal:
        if self._shape(text) == "blank":
            return Decimal(0)
        usual = self._unit or ("um" if self._are_whole else "mm")
        match = _FIGURE.fullmatch(text)
        unit = self._block.words.unit(match[3]) if match and match[3] else usual
        if match is None or unit not in ("mm", "um"):
            raise NotDefinedError(_UNREAD.fill(text=text))
        value = read_number(match[2]) / (UM_PER_MM if unit == "um" else 1)
        return -value if match[1] == "-" else value

    @cached_property
    def _has_mixed_signs(self) -> bool:
        return mixes_signs(cells.get(self._ends[1], "") for _, cells in self._block.rows)

    @cached_property
    def _unit(self) -> str | None:
        units = (self._block.heading(c).unit for c in self._ends or self._layout.tolerances)
        return next(filter(None, units), None)

    @cached_property
    def _are_whole(self) -> bool:
        """Whether the deviations look like micrometres: whole numbers, and not all small."""
        texts = [t for c in self._layout.tolerances for t in self._block.texts(c)]
        texts = [text for text in texts if self._shape(text) in FIGURES and not _UNIT.search(text)]
        texts += (text for column in self._ends for text in self._block.texts(column))
        figures = [read_number(each) for text in texts for each in _NUMBER.findall(text)]
        large = [figure for figure in figures if figure >= _FEW]
        # js6 has halves of a micrometre.
        return bool(large) and all(
            figure >= 1 and not figure * 2 % 1 for figure in figures if figure
        )

    def _is_length(self, cells: Mapping[int, str]) -> bool:
        """A bare 220 beside ±10 may as well be volts."""
        heading = self._block.heading(self._layout.size)
        if self._has_classes or heading.means in ("chosen", "size", "length"):
            return True
        return "mm" in (self._unit_of_row(cells), self._unit) or self._unit == "um"

    def _unit_of_row(self, cells: Mapping[int, str]) -> str | None:
        words, size = self._block.words, self._layout.size
        written = "" if self._units is None else cells.get(self._units, "")
        if self._shape(written) != "blank":
            return words.unit(written) or "other"
        names = (text for column, text in cells.items() if column < size and "," in text)
        units = (words.heading(name).unit for name in names)
        return self._block.heading(size).unit or next(filter(None, units), None)

    def _hold_limits(self, ends: tuple[int, int]) -> bool:
        if "um" in (self._block.heading(column).unit for column in ends):
            return False
        columns = {self._layout.size, *ends}
        rows = [cells for _, cells in self._block.sample if cells.keys() >= columns]
        return 2 * sum(bool(self._near_the_size(cells, ends)) for cells in rows) > len(rows)

    def _limits_mm(self, cells: Mapping[int, str]) -> tuple[Decimal, Decimal] | None:
        return self._pair(cells, self._limits[0]) if len(self._limits) == 1 else None

    def _near_the_size(self, cells: Mapping[int, str], ends: tuple[int, ...]) -> bool:
        nominal = _NOMINAL.match(normalise(cells.get(self._layout.size, "").strip()))
        if not (nominal and (pair := self._pair(cells, ends))):
            return False
        size = read_number(nominal[1].replace(" ", ""))
        return all(abs(end - size) <= size * _NEAR for end in pair)

    def _pair(
        self, cells: Mapping[int, str], ends: tuple[int, ...]
    ) -> tuple[Decimal, Decimal] | None:
        upper, lower = (cells.get(column, "").strip() for column in ends)
        is_pair = _NUMBER.fullmatch(upper) and _NUMBER.fullmatch(lower)
        return (read_number(upper), read_number(lower)) if is_pair else None

    def _disagree(self, one: str, other: str) -> bool:
        """A hole's class and a shaft's do not: they are the two sides of a fit."""
        pairs = [(a, b) for a in self._sizes(one) for b in self._sizes(other)]
        rivals = [(a, b) for a, b in pairs if {a.side, b.side} != {"hole", "shaft"}]
        return bool(rivals) and all((a.max_mm, a.min_mm) != (b.max_mm, b.min_mm) for a, b in rivals)

    def _sizes(self, text: str) -> tuple[SizeLimits, ...]:
        value = attempt(text, self._kb)
        return value.sizes if isinstance(value, Designation) else ()
