"""A row's size, from all the columns that state it. Those that disagree are named."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Literal, NamedTuple

from normcheck.core.document import Passage
from normcheck.core.errors import DesignationError
from normcheck.core.figures import UM_PER_MM, plain
from normcheck.core.phrases import Phrase
from normcheck.designations.parsing import read
from normcheck.designations.size import Size
from normcheck.extract.size_columns.words import MIXED_SIGNS, mixes_signs
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains.model import Requirement
from normcheck.subjects.chains.sizes import read_limits, read_requirement
from normcheck.subjects.chains.tables.faults import CellError
from normcheck.subjects.chains.tables.header import Cells, ChainHeader
from normcheck.subjects.chains.tables.words import ChainWords, cell_number

Pair = tuple[str, str]
Holds = Literal["deviation", "size"]

_PAIRS: dict[Pair, Holds] = {("upper", "lower"): "deviation", ("max", "min"): "size"}
_TOLERANCES = ("tolerance", "deviations")
_ROUNDING_MM = Decimal("0.0005")
# As in the rule chain-link-deviation-large.
_LARGE_MM, _LARGE_SHARE = Decimal(5), Decimal("0.05")


class _Statement(NamedTuple):
    """A whole size as one column, or a pair, gives it. `figures` are its deviations alone."""

    text: str
    column: str
    figures: str = ""


class SizeColumns:
    def __init__(self, header: ChainHeader, rows: Sequence[Cells], kb: KnowledgeBase) -> None:
        self._header, self._kb, self._words = header, kb, kb.derived(ChainWords)
        headed = set(header.columns.values())
        self._signs = {column: self._words.sign(header.title(column)) for column in headed}
        lower = [cells["lower"] for cells in rows if "lower" in cells]
        if self._signs.get("lower") and mixes_signs(cell.text for cell in lower):
            raise CellError(MIXED_SIGNS, lower[0].place)
        self._holds = {p: self._what_it_holds(p, rows) for p in _PAIRS if headed.intersection(p)}
        for pair, holds in self._holds.items():
            if holds == "deviation":
                self._refuse_doubtful_unit(rows, pair)

    def text(self, cells: Cells, *, is_closing: bool) -> str:
        statements = list(self._statements(cells, is_closing))
        if not statements:
            return self._written(cells)
        first, text = statements[0], statements[0].text
        limits, size = self._read(text)
        for other in statements[1:] if limits else ():
            theirs = self._read(other.text)[0]
            if limits is None or theirs is None:
                return other.text  # the chain says what is wrong with it
            if _agree(limits, theirs):
                continue
            if not (size and not size.figures and other.figures and text == first.text):
                raise self._disagreement(first, other, cells)
            text = f"{text} {other.figures}"  # a class beside figures: the rules for sizes judge
        width = self.width_mm(cells)
        if is_closing and limits and width not in (None, limits.width_mm):
            column = next(column for column in _TOLERANCES if column in cells)
            raise self._disagreement(first, _Statement(cells[column].text, column), cells)
        return text

    def width_mm(self, cells: Cells) -> Decimal | None:
        widths = (self._length(cells, c) for c in _TOLERANCES if self._is_width(cells, c))
        return next(widths, None)

    def _statements(self, cells: Cells, is_closing: bool) -> Iterator[_Statement]:
        written, nominal = self._written(cells), self._nominal(cells)
        base = written if nominal is None else plain(nominal)
        if written != base or (written and nominal is None):
            size = read(written, self._kb)
            if not isinstance(size, Size) or size.toleranced or size.wording.bound:
                yield _Statement(written, "size")
        for column in ("class", *_TOLERANCES):
            cell = cells.get(column)
            if cell is None or (column != "class" and self._is_width(cells, column)):
                continue
            text = cell.text.strip()
            if text[0].isalpha():
                yield _Statement(base + text, column)
            elif self._signs[column] and text[0].isdigit() and self._number(cell) is not None:
                figures = f"±{plain(self._length(cells, column))}"
                yield _Statement(f"{base} {figures}", column, figures)
            elif self._words.within("unit", self._header.title(column)) == "um":
                raise CellError(_IN_UM, cell.place)
            elif read_limits(text) and self._says(column) == "size":
                yield self._between(nominal, *(read_limits(text) or ()), column=column)
            else:
                yield _Statement(f"{base} {text}", column, text)
        for pair in self._holds:
            if cells.keys() & set(pair):
                yield self._of_pair(cells, pair, nominal, is_closing)

    def _of_pair(
        self, cells: Cells, pair: Pair, nominal: Decimal | None, is_closing: bool
    ) -> _Statement:
        high, low = (self._length(cells, c) if c in cells else None for c in pair)
        column = next(column for column in pair if column in cells)
        place, are_sizes = cells[column].place, self._holds[pair] == "size"
        if not are_sizes:
            if nominal is None:
                raise CellError(_NO_NOMINAL, place)
            if not set(pair) <= set(self._header.columns.values()):
                raise CellError(_ONE_COLUMN.fill(title=self._header.title(column)), place)
            high, low = nominal + (high or 0), nominal + (low or 0)
        if high is None or low is None:
            if not is_closing:
                raise CellError(_ONE_LIMIT, place)
            bound = "max" if low is None else "min"
            return _Statement(f"{plain(high or low or 0)} {bound}", column)
        if high < low:
            titles = {"upper": self._header.title(pair[0]), "lower": self._header.title(pair[1])}
            raise CellError(_SWAPPED.fill(**titles), place)
        return self._between(nominal, low, high, column=column)

    @staticmethod
    def _between(nominal: Decimal | None, *limits: Decimal, column: str) -> _Statement:
        low, high = limits
        if nominal is None:
            return _Statement(f"{plain(low)}..{plain(high)}", column)
        figures = f"{plain(high - nominal, signed=True)}/{plain(low - nominal, signed=True)}"
        return _Statement(f"{plain(nominal)} {figures}", column, figures)

    def _what_it_holds(self, pair: Pair, rows: Sequence[Cells]) -> Holds:
        """'Upper limit' heads deviations as often as sizes, so the figures have their say."""
        column = next(column for column in pair if column in self._header.columns.values())
        said = self._says(column)
        for cells in rows:
            looks = self._looks_like(cells, pair)
            if looks and said and looks != said:
                cell = next(cells[each] for each in pair if each in cells)
                reason = _ARE_SIZES if looks == "size" else _ARE_DEVIATIONS
                raise CellError(reason.fill(title=self._header.title(column)), cell.place)
            said = said or looks
        return said or _PAIRS[pair]

    def _says(self, column: str) -> Holds | None:
        quantity = self._words.within("quantity", self._header.title(column))
        return "deviation" if quantity == "deviation" else "size" if quantity == "size" else None

    def _looks_like(self, cells: Cells, pair: Pair) -> Holds | None:
        nominal, filled = self._nominal(cells), [column for column in pair if column in cells]
        if not nominal or not filled:
            return None
        values = [self._length(cells, column) for column in filled]
        has_plus = any(cells[column].text.strip().startswith("+") for column in filled)
        is_between = min(values) <= nominal <= max(values)
        has_zero = 0 in values and not is_between
        if has_plus or has_zero or all(abs(value) < abs(value - nominal) for value in values):
            return "deviation"
        is_near = all(abs(value - nominal) < abs(value) for value in values)
        is_close = any(abs(value - nominal) <= abs(nominal) * _LARGE_SHARE for value in values)
        return "size" if is_near and (is_close or is_between) else None

    def _refuse_doubtful_unit(self, rows: Sequence[Cells], pair: Pair) -> None:
        """Micrometres under no unit, or millimetres under a heading that says micrometres."""
        filled = [(cells, c, self._length(cells, c)) for cells in rows for c in pair if c in cells]
        are_minute = all(abs(value) * UM_PER_MM < 1 for *_, value in filled)
        for cells, column, value in filled:
            title, cell = self._header.title(column), cells[column]
            unit = self._words.within("unit", f"{title} {cell.text}")
            large = max(_LARGE_MM, (self._nominal(cells) or 0) * _LARGE_SHARE)
            if not unit and not value % 1 and abs(value) >= large:
                raise CellError(_WHICH_UNIT.fill(title=title, value=value), cell.place)
            if unit == "um" and value and are_minute:
                raise CellError(_ALL_MINUTE.fill(title=title), cell.place)

    def _written(self, cells: Cells) -> str:
        if "size" not in cells:
            return ""
        cell = cells["size"]
        if self._number(cell) is not None:
            return plain(self._length(cells, "size"))
        if cell.text.strip() != "?" and self._unit(cells, "size") != "mm":
            raise CellError(_ONLY_MM.fill(title=self._header.title("size")), cell.place)
        return cell.text.strip()

    def _nominal(self, cells: Cells) -> Decimal | None:
        written = self._written(cells)
        if not written or (number := cell_number(written)) is not None:
            return number if written else None
        size = read(written, self._kb)
        return size.nominal_mm if isinstance(size, Size) else None

    def _length(self, cells: Cells, column: str) -> Decimal:
        cell = cells[column]
        if (number := self._number(cell)) is None:
            raise CellError(NO_NUMBER.fill(text=cell.text[:60]), cell.place)
        unit = self._unit(cells, column)
        if unit not in ("mm", "um"):
            raise CellError(_ONLY_MM.fill(title=self._header.title(column)), cell.place)
        if self._signs[column] == "-" and not cell.text.strip().startswith("+"):
            number = -abs(number)
        return number / UM_PER_MM if unit == "um" else number

    def _unit(self, cells: Cells, column: str) -> str:
        own = (
            self._words.within("unit", cells[column].text) if self._number(cells[column]) else None
        )
        return own or self._words.within("unit", self._header.title(column)) or "mm"

    def _number(self, cell: Passage) -> Decimal | None:
        """With its unit, if a number format shows one."""
        text = cell.text.strip()
        digits = text[: len(text) - next((n for n, c in enumerate(text[::-1]) if c.isdigit()), 0)]
        unit = text[len(digits) :].strip()
        return cell_number(digits) if not unit or self._words.meaning("unit", unit) else None

    def _is_width(self, cells: Cells, column: str) -> bool:
        """`0,1` is a tolerance; `+0,1`, `±0,1` and `H11` say where the zone lies."""
        cell = None if self._signs.get(column) else cells.get(column)
        return bool(cell and cell.text.strip()[:1].isdigit() and self._number(cell) is not None)

    def _read(self, text: str) -> tuple[Requirement | None, Size | None]:
        try:
            return read_requirement(text, self._kb)
        except DesignationError:
            return None, None

    def _disagreement(self, one: _Statement, other: _Statement, cells: Cells) -> CellError:
        titles = {"a": self._header.title(one.column), "b": self._header.title(other.column)}
        reason = _DISAGREE.fill(one=one.text, other=other.text, **titles)
        return CellError(reason, cells[other.column].place)


def _agree(one: Requirement, other: Requirement) -> bool:
    pairs = ((one.min_mm, other.min_mm), (one.max_mm, other.max_mm))
    return all(a == b if a is None or b is None else abs(a - b) <= _ROUNDING_MM for a, b in pairs)


NO_NUMBER = Phrase("'{text}' is not a number", "«{text}» — не число")
_IN_UM = Phrase(
    "put deviations in micrometres in two columns, 'upper, µm' and 'lower, µm'",
    "отклонения в микрометрах запишите в двух столбцах: «Верхнее, мкм» и «Нижнее, мкм»",
)
_WHICH_UNIT = Phrase(
    "is {value} in micrometres? Put µm or mm in the heading '{title}'",
    "{value} — это микрометры? Укажите «мкм» или «мм» в заголовке «{title}»",
)
_ALL_MINUTE = Phrase(
    "every deviation is under a micrometre; give '{title}' in millimetres, and head it so",
    "все отклонения меньше микрометра; запишите «{title}» в миллиметрах и исправьте заголовок",
)
_ONLY_MM = Phrase(
    "give the column '{title}' in millimetres", "столбец «{title}» нужен в миллиметрах"
)
_NO_NOMINAL = Phrase(
    "these deviations have no nominal size", "у этих отклонений нет номинального размера"
)
_ONE_COLUMN = Phrase(
    "'{title}' needs a column for the other deviation; head them 'upper' and 'lower'",
    "к столбцу «{title}» нужен столбец второго отклонения; назовите их «Верхнее» и «Нижнее»",
)
_ONE_LIMIT = Phrase("a link needs both limit sizes", "для звена нужны оба предельных размера")
_SWAPPED = Phrase(
    "'{upper}' is less than '{lower}'; check their order and signs",
    "«{upper}» меньше, чем «{lower}»; проверьте порядок и знаки",
)
_ARE_SIZES = Phrase(
    "the column '{title}' holds deviations, but this row has limit sizes in it",
    "в столбце «{title}» нужны отклонения, а в этой строке стоят предельные размеры",
)
_ARE_DEVIATIONS = Phrase(
    "the column '{title}' holds limit sizes, but this row has deviations in it",
    "в столбце «{title}» нужны предельные размеры, а в этой строке стоят отклонения",
)
_DISAGREE = Phrase(
    "the columns disagree: '{a}' gives {one}, and '{b}' gives {other}",
    "столбцы расходятся: по «{a}» выходит {one}, а по «{b}» — {other}",
)
