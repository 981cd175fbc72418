"""Which columns of a table belong to one size, on the evidence of headers and of content."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from normcheck.core.figures import number_in
from normcheck.core.grouping import grouped
from normcheck.extract.size_columns.words import ColumnHeading, ColumnWords
from normcheck.extract.table_headers import HeaderFinder, TableHeader, TextRow, Texts, is_numbering

CLASSES = ("class", "like-class", "thread", "thread-class", "ost-class")
FIGURES = ("figure", "figures")
SIZES = ("number", "size", "callout", "thread", "worded-size")
_DATA = frozenset((*SIZES, *FIGURES, "class", "thread-class"))
_SIZE_HEADERS = ("chosen", "size", "nominal", "length")  # in the order of their claims
_SAMPLED_ROWS = 300
_HEADER_DEPTH = 3


@dataclass(slots=True)
class SizeColumnGroup:
    """A column of sizes with the columns of their tolerances. `ends` are the upper and the lower
    deviation, or limit; a class or both deviations stand in each of `tolerances`."""

    size: int
    tolerances: list[int] = field(default_factory=list)
    ends: list[tuple[int, int]] = field(default_factory=list)


class Subtable:
    """The rows under one header. `named` gives columns a meaning whatever their headers say."""

    def __init__(self, words: ColumnWords, named: Mapping[int, str]) -> None:
        self.words, self.named = words, named
        self.header: list[Mapping[int, str]] = []
        self.rows: list[TextRow] = []

    def heading(self, column: int) -> ColumnHeading:
        return self._headings.get(column, ColumnHeading())

    def column_headed(self, means: str) -> int | None:
        return next((c for c, heading in self._headings.items() if heading.means == means), None)

    def texts(self, column: int) -> list[str]:
        return [cells[column] for _, cells in self.sample if column in cells]

    def shapes(self, column: int) -> Counter[str]:
        return self._shapes.get(column, Counter())

    def layouts(self) -> list[SizeColumnGroup]:
        """Each tolerance goes with a size that stands after the tolerance before it."""
        found: list[SizeColumnGroup] = []
        since: list[int] = []
        pairs = dict(self._pairs())
        for column in sorted({*self._shapes, *self.named}):
            is_pair = column in pairs
            if not (is_pair or self._holds_tolerances(column)):
                since += [column] * (column not in pairs.values())
                continue
            size = self._owner(since, column)
            if size is None and not found:
                size = self.column_headed("chosen") if self.named else self._only_size()
            if size is not None and size not in (each.size for each in found):
                found.append(SizeColumnGroup(size))
            elif not found or self._stands_apart(column, since):
                continue
            if is_pair:
                found[-1].ends.append((column, pairs[column]))
            else:
                found[-1].tolerances.append(column)
            since = []
        return found

    def _stands_apart(self, tolerance: int, between: list[int]) -> bool:
        """Whether the columns `between` part a tolerance from the size before them. One that is
        headed as a size owns it, even if it holds ranges or lists that cannot be judged."""
        if self.heading(tolerance).means is None:
            return bool(between)
        headed = [c for c in between if self.heading(c).means in _SIZE_HEADERS]
        return not all(map(self._holds_sizes, headed))

    @cached_property
    def _headings(self) -> dict[int, ColumnHeading]:
        """Of several header rows, the lowest that says something."""
        found: dict[int, ColumnHeading] = {}
        for cells in self.header[-_HEADER_DEPTH:]:
            for column, text in cells.items():
                own, above = self.words.heading(text), found.get(column, ColumnHeading())
                found[column] = ColumnHeading(own.means or above.means, own.unit or above.unit)
        for column, means in self.named.items():
            found[column] = ColumnHeading(means, found.get(column, ColumnHeading()).unit)
        return found

    @cached_property
    def sample(self) -> list[TextRow]:
        return self.rows[:: len(self.rows) // _SAMPLED_ROWS + 1]

    @cached_property
    def _shapes(self) -> dict[int, Counter[str]]:
        shapes = ((c, self.words.shape(t)) for _, cells in self.sample for c, t in cells.items())
        filled = grouped((column, shape) for column, shape in shapes if shape != "blank")
        return {column: Counter(own) for column, own in filled.items()}

    def _is_mostly(self, column: int, shapes: Iterable[str]) -> bool:
        counts = self.shapes(column)
        return 2 * sum(counts[shape] for shape in shapes) >= counts.total() > 0

    def _holds_tolerances(self, column: int) -> bool:
        counts, heading = self.shapes(column), self.heading(column)
        if heading.means in ("tolerance", "fit"):
            is_ours = any(counts[shape] for shape in (*CLASSES, *FIGURES))
            return column in self.named or (is_ours and heading.unit != "other")
        if heading.means or heading.unit == "other":
            return False
        # A column of single signed figures may as well hold what was measured.
        telling = ("class", "thread-class", "figures", *["figure"] * bool(counts["figures"]))
        others = ("like-class", "figure") if counts["class"] > counts["like-class"] else ()
        return self._is_mostly(column, (*telling, *others)) and any(map(counts.get, telling))

    def _pairs(self) -> Iterator[tuple[int, int]]:
        """The columns of an upper and a lower end, which stand side by side in either order."""
        taken = -1
        for left, right in pairwise(sorted({*self._shapes, *self._headings})):
            means = self.heading(left).means, self.heading(right).means
            if left == taken or not (self.shapes(left) or self.shapes(right)):
                continue
            if means[::-1] in _PAIRS:
                yield right, left
            elif means in _PAIRS or (means in _UNHEADED and self._are_deviations(left, right)):
                yield left, right
            else:
                continue
            taken = right

    def _are_deviations(self, left: int, right: int) -> bool:
        """Signed fractions of a millimetre, the greater always on the left."""
        counts = self.shapes(left) + self.shapes(right)
        if right != left + 1 or not counts["figure"] or counts.keys() - {"figure", "number"}:
            return False
        ends = [(cells.get(left), cells.get(right)) for _, cells in self.sample]
        figures = [(number_in(upper), number_in(lower)) for upper, lower in ends if upper and lower]
        is_headed = self.heading(left).means == "tolerance"
        return bool(figures) and all(
            up is not None and low is not None and (is_headed or 1 > up > low > -1)
            for up, low in figures
        )

    def _owner(self, columns: list[int], tolerance: int) -> int | None:
        is_headed = self.heading(tolerance).means is not None
        next_to_it = columns[-1:]
        chosen = self.column_headed("chosen")
        if chosen in (columns if is_headed else next_to_it):
            return chosen
        headed = [c for c in columns if self.heading(c).means in _SIZE_HEADERS]
        headed = [c for c in headed if self._holds_sizes(c) and (is_headed or c in next_to_it)]
        # A size that has its own tolerance has the weaker claim to another.
        if bare := [column for column in headed if not self._is_mostly(column, ("callout",))]:
            return max(bare, key=self._claim)
        if headed:
            return headed[0] if len(headed) == 1 else None
        signed = [c for c in (columns if is_headed else next_to_it) if self._has_signs(c)]
        for column in (*reversed(signed), *next_to_it):
            if self.heading(column).means is None and self._holds_sizes(column):
                is_enough = is_headed or self._has_signs(column) or len(self.rows) > 1
                return column if is_enough and not self._counts_rows(column) else None
        return None

    def _claim(self, column: int) -> tuple[int, bool, int]:
        return -_SIZE_HEADERS.index(self.heading(column).means), self._has_signs(column), column

    def _only_size(self) -> int | None:
        """For a tolerance that stands to the left of its size."""
        headed = (c for c in self._shapes if self.heading(c).means in _SIZE_HEADERS)
        sizes = list(filter(self._holds_sizes, headed))
        return sizes[0] if len(sizes) == 1 else None

    def _holds_sizes(self, column: int) -> bool:
        return self._is_mostly(column, SIZES) and self.heading(column).unit in (None, "mm")

    def _has_signs(self, column: int) -> bool:
        return self._is_mostly(column, ("size", "callout", "thread"))

    def _counts_rows(self, column: int) -> bool:
        """Positions or quantities: small whole numbers that never skip one."""
        texts = self.texts(column)
        if not all(text.isdecimal() and len(text) < 7 for text in texts):
            return False
        numbers = sorted(set(map(int, texts)))
        step = len(self.rows) // _SAMPLED_ROWS + 1
        return numbers[0] <= 2 and all(b - a <= step for a, b in pairwise(numbers))


_PAIRS = (("upper", "lower"), ("upper", "minus"), ("max", "min"))
_UNHEADED = ((None, None), ("tolerance", None))


class SizeHeaders(HeaderFinder):
    """Above the first figures any row of words is a header, known or not."""

    def __init__(self, words: ColumnWords) -> None:
        self._words, self.is_above_figures = words, True

    def is_heading(self, text: str) -> bool:
        return self._words.heading(text).means is not None

    def is_unit(self, text: str) -> bool:
        return self._words.unit(text) is not None

    def may_open(self, cells: Texts) -> bool:
        """Numbers may head the columns of measured parts, among headings that are known."""
        if self.is_above_figures and len(cells) > 1 and not _has_data(cells, self._words):
            return True
        worded = [text for text in cells.values() if not text[-1:].isdigit()]
        if len(worded) < 2 or sum(map(self.is_heading, worded)) < 2:
            return False
        return _DATA.isdisjoint(self._words.shape(t) for t in cells.values() if not t.isdigit())


def blocks(
    rows: Iterable[TextRow], words: ColumnWords, named: Mapping[int, str]
) -> Iterator[Subtable]:
    """A sheet may hold several tables, one under another."""
    block, finder = Subtable(words, named), SizeHeaders(words)
    for each in finder.parted(rows):
        if isinstance(each, TableHeader):
            if block.rows:
                yield block
                block = Subtable(words, named)
            block.header += [cells for _, cells in each.tiers] + [each.units] * bool(each.units)
        elif block.rows or (_has_data(each[1], words) and not is_numbering(each[1])):
            block.rows.append(each)
        finder.is_above_figures = not block.rows
    yield block


def _has_data(cells: Mapping[int, str], words: ColumnWords) -> bool:
    return not _DATA.isdisjoint(map(words.shape, cells.values()))
