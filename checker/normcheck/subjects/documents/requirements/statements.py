"""What a document says that each parameter is, or may be."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import groupby
from typing import ClassVar, NamedTuple

from normcheck.core.facts import Fact, Found, fact_class
from normcheck.core.grouping import grouped
from normcheck.extract.prose.text import Prose, TextLanguage, fold, found_on_line
from normcheck.extract.prose.word_lists import word_list
from normcheck.kb import KnowledgeBase
from normcheck.subjects.documents.requirements.parameters import ParameterMention, QuantityReader
from normcheck.subjects.documents.requirements.quantities import Quantity, QuantityScanner
from normcheck.subjects.documents.requirements.units import UnitDimension
from normcheck.subjects.documents.structure.profiles import Profile

_LENGTH_WORDS = {"error": "measuring-error", "tolerance": "tolerance"}
_MOST_WORDS = 14
_LONGEST_CELL = 200
_WORD = re.compile(r"[^\W_]+")
_LETTERS = re.compile(r"[^\W\d_]+")
_ENDS_IN_A_SIGN = re.compile(r"[<>≤≥⩽⩾]=? *$")
_VALUE_CELL = re.compile(r"(?:[^\W\d]{1,8} ){0,3}[<>≤≥±+−(-]? ?\d")


@fact_class("statement")
class AllowedValues(Fact):
    """The values, in base units, that one sentence or row allows a parameter. An open end is None.

    `binds` marks a limit or a requirement, as against a figure that is merely reported.
    Outside a TZ, a temperature or a duration is another one under each heading, or `chapter`.
    """

    across_files: ClassVar[bool] = True

    parameter: str
    words: tuple[str, ...]
    language: TextLanguage
    dimension: UnitDimension
    low: Decimal | None
    high: Decimal | None
    written: str
    unit: str
    unit_size: Decimal
    binds: bool
    profile: str = ""
    governs: bool = False
    side: int = 0
    chapter: int = 0

    def is_length_of(self, parameter: str, kb: KnowledgeBase) -> bool:
        """Whether it gives, as a length, the measuring `error` or the `tolerance` to be checked."""
        if self.parameter != parameter or self.dimension != (("length", 1),):
            return False
        return word_list(kb, _LENGTH_WORDS[parameter]).holds(fold(self.written))


class _InRow(NamedTuple):
    table: int
    passage: int
    fact: AllowedValues


def statements(
    prose: Prose, mentions: Sequence[ParameterMention], kb: KnowledgeBase, profile: Profile | None
) -> Iterator[Found]:
    governs = bool(profile and profile.governs)
    said: list[tuple[object, Found]] = []
    for mention in mentions:
        if mention.parameter:
            start, end = mention.quantity.start, mention.quantity.end
            if lead_in := prose.lead_in(start):
                mention = replace(mention, words=(*mention.words, *_qualifiers(lead_in, kb)))
            written = prose.text[mention.start : end].strip(" -–—•")
            index = prose.index_at(start)
            may_be_head = not (governs or mention.obliged) and _ENDS_IN_A_SIGN.search(
                prose.text, mention.start, start
            )
            if may_be_head and _counts_cases(mention):
                continue
            cell = prose.document.grids[index] if may_be_head else None
            for fact in _stated(mention, written, prose, index, profile):
                head = cell and (cell[0], fact.words, fact.dimension, fact.side)
                said.append((head, prose.found(fact, start, end)))
    # «Масса < 5 кг» and «Масса > 10 кг» in one table name groups of things, and demand nothing.
    heads = Counter(head for head, _ in said if head)
    yield from (found for head, found in said if heads[head] < 2)
    rows = list(_row_statements(prose, kb, profile))
    catalogues = set() if governs else _tables_of_several_things(rows)
    yield from (
        found_on_line(prose.document, i, f) for table, i, f in rows if table not in catalogues
    )


def _counts_cases(mention: ParameterMention) -> bool:
    """In "number of orders late > 4 h" the hours say what is counted, and not how many."""
    is_count = mention.parameter is not None and mention.parameter.name == "number"
    return is_count and bool(mention.quantity.unit) and not mention.adjacent


def _row_statements(prose: Prose, kb: KnowledgeBase, profile: Profile | None) -> Iterator[_InRow]:
    for index, text in _rows(prose, kb):
        table = (prose.document.grids[index] or (0,))[0]
        folded = fold(text)
        scanner = kb.derived(QuantityScanner)
        quantities = list(scanner.scan(text, folded, prose.language == "uk", (0, len(text))))
        if quantities:
            mention = kb.derived(QuantityReader).read(quantities[-1], folded, 0, 0, len(text))
            for fact in _stated(mention, text, prose, index, profile):
                yield _InRow(table, index, fact)


def _tables_of_several_things(rows: Sequence[_InRow]) -> set[int]:
    """A manual lists the power of each of its pumps, and one pump's binds no other."""
    said = grouped(((row.fact.words, row.fact.dimension, row.fact.side), row) for row in rows)
    return {row.table for same in said.values() if _is_restated(same) for row in same}


def _is_restated(same: Sequence[_InRow]) -> bool:
    """One floor and one ceiling are two halves of one statement."""
    floors = sum(row.fact.low is not None for row in same)
    return max(floors, sum(row.fact.high is not None for row in same)) > 1


def _qualifiers(lead_in: str, kb: KnowledgeBase) -> list[str]:
    """The words above a list that tell its items from the same items of another list."""
    meaning = kb.derived(QuantityReader).meaning
    return [w for w in _WORD.findall(lead_in) if meaning(w) not in ("filler", "obligation")]


def _stated(
    mention: ParameterMention, written: str, prose: Prose, passage: int, profile: Profile | None
) -> Iterator[AllowedValues]:
    quantity, parameter, unit = mention.quantity, mention.parameter, mention.quantity.unit
    if not parameter or mention.is_condition or len(mention.words) > _MOST_WORDS:
        return
    if parameter.varies and len(mention.words) < 2 and parameter.name != "tolerance":
        return
    if not (unit.size and parameter.takes(unit) if unit else quantity.form == "sizes"):
        return
    governs = bool(profile and profile.governs)
    if parameter.tells_kinds and not mention.obliged and mention.limit in ("none", "nominal"):
        return
    chapter = bisect_right(prose.document.by_role.get("heading", ()), passage)
    for side, (low, high) in enumerate(_intervals(quantity, mention)):
        yield AllowedValues(
            parameter.name,
            mention.words,
            prose.language,
            unit.dimension if unit else (),
            low,
            high,
            written,
            unit.symbol if unit else "",
            unit.size if unit else Decimal(1),
            binds=low != high or mention.obliged or (governs and len(mention.words) > 1),
            profile=profile.name if profile else "",
            governs=governs,
            side=side,
            chapter=chapter if parameter.varies and not governs else 0,
        )


def _intervals(
    quantity: Quantity, mention: ParameterMention
) -> Iterator[tuple[Decimal | None, Decimal | None]]:
    values = [quantity.in_base_units(figure) for figure in quantity.figures]
    first, last = quantity.figures[0], quantity.figures[-1]
    alike = not first.unit or not last.unit or first.unit.dimension == last.unit.dimension
    if quantity.form == "range":
        if alike and values[0] <= values[1]:
            yield values[0], values[1]
    elif quantity.form == "tolerance":
        if alike:
            yield values[0] - values[1], values[0] + values[1]
        elif last.unit and last.unit.measures("share"):
            margin = abs(values[0]) * last.value / 100
            yield values[0] - margin, values[0] + margin
    else:
        for value in sorted(values):
            yield (
                None if mention.limit == "at-most" else value,
                None if mention.limit == "at-least" else value,
            )


def _rows_naming_a_parameter(prose: Prose, kb: KnowledgeBase) -> Iterator[list[int]]:
    """The passages of each such row. A parts list has none, which its words show."""
    document = prose.document
    if not document.tables:
        return
    words = set(_LETTERS.findall(prose.distinct_words.text))
    names = set(filter(kb.derived(QuantityReader).is_parameter, words))
    if not names:
        return
    cells = ((i, grid[:2]) for i in document.by_role.get("cell", ()) if (grid := document.grids[i]))
    for _, members in groupby(cells, key=lambda cell: cell[1]):
        row = [index for index, _ in members]
        if not names.isdisjoint(
            _LETTERS.findall(prose.folded, prose.starts[row[0]], prose.starts[row[-1] + 1])
        ):
            yield row


def _rows(prose: Prose, kb: KnowledgeBase) -> Iterator[tuple[int, str]]:
    """Each row that gives one value, «Масса, кг, не более | 2,5», as the sentence it stands for."""
    units, cells = kb.derived(QuantityReader).units, prose.document.texts
    for row in _rows_naming_a_parameter(prose, kb):
        texts = [(i, " ".join(cells[i][:_LONGEST_CELL].split())) for i in row]
        while texts and not any(map(str.isalpha, texts[0][1])):
            del texts[0]
        values = [(index, text) for index, text in texts[1:] if _VALUE_CELL.match(text)]
        if len(values) != 1:
            continue
        index, value = values[0]
        parts = [part for i, text in texts if i != index for part in re.split(r", | \(|\)", text)]
        symbols = [part for part in parts[1:] if part and units.read(part, False)]
        name = " ".join(part for part in parts if part and part not in symbols)
        yield index, f"{name} {value} {symbols[0] if symbols else ''}".rstrip()
