"""One parameter given values that cannot all hold, in a document or across a set."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import PurePath
from typing import Literal

from normcheck.core.document import Place
from normcheck.core.facts import Fact, Found, fact_class
from normcheck.core.phrases import Phrase
from normcheck.extract.prose.stems import stem
from normcheck.subjects.documents.requirements.statements import AllowedValues

Relation = Literal["incompatible", "looser", "restated"]
_BEGINNING = 3
_LEAST_GAP = Decimal("1e-12")  # in the unit of the statement
_INFINITY = Decimal("Infinity")


@fact_class("disagreement")
class Disagreement(Fact):
    """Two statements of one parameter. `gap` is how far they part, in the unit of this one.

    They are `incompatible` when no value meets both. This one is `looser` when it allows what a
    governing document does not, and `restated` when one document gives one limit two values.
    """

    relation: Relation
    written: str
    other: str
    other_place: Phrase
    gap: Decimal
    unit: str


@dataclass(frozen=True, slots=True)
class _Said:
    file: str
    found: Found
    statement: AllowedValues

    @property
    def low(self) -> Decimal:
        return -_INFINITY if self.statement.low is None else self.statement.low

    @property
    def high(self) -> Decimal:
        return _INFINITY if self.statement.high is None else self.statement.high


def within_document(statements: Iterable[Found]) -> Iterator[Found]:
    reported = set()
    for group in _by_parameter(statements):
        earlier: list[_Said] = []
        for said in group:
            if earlier and earlier[0].statement.chapter != said.statement.chapter:
                earlier = []
            compared = (_compare(said, other) for other in earlier)
            found = min(filter(None, compared), key=lambda pair: pair[0], default=None)
            if found and (at := (said.found.passage, said.found.start)) not in reported:
                reported.add(at)
                yield found[1]
            earlier = _tightest([*earlier, said])


def across_documents(statements: Iterable[Found]) -> Iterator[Found]:
    """The files of one folder are a set. Two of one profile are of two different products."""
    reported = set()
    for group in _by_parameter(statements):
        # Limits come first, so the finding stands in the document that breaks them.
        group.sort(key=lambda said: (not said.statement.governs, not said.statement.binds))
        earlier: dict[str, list[_Said]] = defaultdict(list)
        for said in group:
            own = said.statement.profile
            others = [o for name, some in earlier.items() if not own or name != own for o in some]
            compared = (_compare(said, other) for other in others if other.file != said.file)
            found = min(filter(None, compared), key=lambda pair: pair[0], default=None)
            if found and (at := (said.file, said.found.passage, said.found.start)) not in reported:
                reported.add(at)
                yield found[1]
            if said.statement.binds:
                earlier[own] = _tightest([*earlier[own], said])


def _by_parameter(statements: Iterable[Found]) -> Iterator[list[_Said]]:
    """Words are stemmed only where their beginnings agree and they still differ."""
    alike: dict[object, list[_Said]] = defaultdict(list)
    for found in statements:
        if isinstance(fact := found.fact, AllowedValues):
            file = found.file or ""
            folder = PurePath(file).parent
            beginnings = frozenset(w[:_BEGINNING] if w.isalpha() else w for w in fact.words)
            alike[folder, fact.dimension, fact.side, beginnings].append(_Said(file, found, fact))
    for group in alike.values():
        if len({(said.low, said.high) for said in group}) == 1:
            continue
        if len({said.statement.words for said in group}) == 1:
            yield group
            continue
        same: dict[frozenset[str], list[_Said]] = defaultdict(list)
        for said in group:
            language = said.statement.language
            same[frozenset(stem(word, language) for word in said.statement.words)].append(said)
        yield from same.values()


def _tightest(group: Sequence[_Said]) -> list[_Said]:
    """Whatever conflicts with any of the group conflicts with one of these."""
    kept = []
    for binds in (True, False):
        if some := [said for said in group if said.statement.binds == binds]:
            kept += [max(some, key=lambda said: said.low), min(some, key=lambda said: said.high)]
    return kept


def _compare(said: _Said, other: _Said) -> tuple[Relation, Found] | None:
    this, that = said.statement, other.statement
    if not (this.binds or that.binds):
        return None
    relation: Relation = "incompatible"
    gap = max(said.low - other.high, other.low - said.high)
    if gap <= 0:
        same_side = (this.low is None, this.high is None) == (that.low is None, that.high is None)
        if not same_side or (this.low is not None and this.high is not None):
            return None
        gap = said.high - other.high if this.low is None else other.low - said.low
        if said.file == other.file and not this.chapter:
            relation, gap = "restated", abs(gap)
        elif said.file != other.file and that.governs:
            relation = "looser"
        else:
            return None
    gap = Decimal(f"{gap / this.unit_size:.6g}")
    if gap <= _LEAST_GAP:
        return None
    where = _where(other.found.place, PurePath(other.file).name if other.file != said.file else "")
    fact = Disagreement(relation, this.written, that.written, where, gap, this.unit)
    return relation, said.found.found(fact)


def _where(place: Place, file: str) -> Phrase:
    spots = (
        (place.line, Phrase("{file}line {at}", "{file}строка {at}")),
        (place.page, Phrase("{file}page {at}", "{file}с. {at}")),
        (place.paragraph, Phrase("{file}paragraph {at}", "{file}абзац {at}")),
        (place.cell, Phrase("{file}cell {at}", "{file}ячейка {at}")),
    )
    for at, phrase in spots:
        if at is not None:
            return phrase.fill(file=f"{file}, " if file else "", at=at)
    return Phrase("{file}", "{file}", file=file or "—")
