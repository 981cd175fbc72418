"""An edition of ISO 9001: its clauses, what they demand, and the map to the other edition."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from normcheck.core.errors import NotDefinedError, UsageError
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.extract.prose.beginnings import compile_phrases
from normcheck.kb import KnowledgeBase, Row

DocumentForm = Literal["document", "procedure", "record"]

# Rules name this table for every edition, and take the trust of the row at hand.
_EDITIONS = "editions/quality-systems"
_YEAR = re.compile(r"(?:^|9001\s?[-:–—‑]\s?)(\d{4})(?!\d)")
_NOT_REQUIREMENTS = ("0", "1", "2", "3")


class QmsClause:
    """`topic` names the words that show it; `became` lists its clauses in the next edition."""

    def __init__(self, row: Row) -> None:
        self.number: str = row["clause"]
        self.title = Phrase.from_data(row) if row["en"] else None
        self.topic: str | None = row["topic"]
        self.became: tuple[str, ...] = tuple(row.get("became", ()))


@json_fields("clause title form conditional")
@dataclass(frozen=True, slots=True)
class Demand:
    """A document, procedure or record that a clause asks for."""

    clause: str
    form: DocumentForm
    title: Phrase
    topic: str
    conditional: bool
    source: Source


class Edition:
    name: str

    def __init__(self, entry: Row, kb: KnowledgeBase) -> None:
        clauses = kb.table(f"quality/clauses-{entry['clauses']}")
        demands = kb.table(f"quality/demands-{entry['clauses']}")
        principles = kb.table("quality/principles").where(clauses=entry["clauses"])
        self.name = entry["edition"]
        self.names = (self.name, *entry["same_as"])
        self._numbering: str = entry["clauses"]
        self.clauses = {clause.number: clause for clause in map(QmsClause, clauses.rows)}
        self.demands = tuple(
            Demand(
                row["clause"],
                row["form"],
                Phrase.from_data(row),
                row["topic"],
                row["conditional"],
                replace(demands.source_of(row), table=_EDITIONS),
            )
            for row in demands.rows
        )
        self.principles = {row["principle"]: Phrase.from_data(row) for row in principles}
        self.excludable = tuple(entry["excludable"])
        self.names_excludable: bool = entry["strict"]
        self.source = replace(clauses.source, table=_EDITIONS)

    def has(self, number: str) -> bool:
        return number in self.clauses or number.split(".")[0] in _NOT_REQUIREMENTS

    def shares_clauses_with(self, other: "Edition") -> bool:
        """Whether the other edition numbers its clauses in the same way."""
        return self._numbering == other._numbering

    def clause(self, number: str) -> QmsClause:
        if number not in self.clauses:
            raise NotDefinedError(_NO_CLAUSE.fill(edition=self.name, number=number))
        return self.clauses[number]

    def lineage(self, number: str) -> Iterator[QmsClause]:
        """The clause, then the clauses above it."""
        while number:
            if number in self.clauses:
                yield self.clauses[number]
            number = number.rpartition(".")[0]


class ListedClause(NamedTuple):
    """`other` are its numbers in the other edition."""

    clause: str
    title: Phrase | None
    other: tuple[str, ...]


@json_fields(
    "edition=edition.name other_edition=other.name clauses",
    "documented_information=demands principles",
)
class ClauseList(NamedTuple):
    """The clauses under `top`, or all."""

    edition: Edition
    other: Edition
    top: str | None
    clauses: tuple[ListedClause, ...]
    demands: tuple[Demand, ...]
    principles: tuple[Phrase, ...]

    @property
    def sources(self) -> tuple[Source, ...]:
        return self.edition.source, self.other.source


def within(number: str, outer: str) -> bool:
    """
    >>> within("8.3.2", "8.3"), within("10.2", "1")
    (True, False)
    """
    return number == outer or number.startswith(outer + ".")


def find_edition(kb: KnowledgeBase, name: str | None = None) -> Edition:
    """The edition named by a year or a designation; without a name, the one in the settings."""
    name = name or kb.edition("quality-systems")["edition"]
    if edition := edition_named(kb, name):
        return edition
    names = [edition.name for edition in kb.derived(all_editions)]
    raise UsageError(_NO_EDITION.fill(name=name, names=names))


def edition_named(kb: KnowledgeBase, text: str) -> Edition | None:
    """National adoptions carry years of their own, none of which belongs to two editions."""
    years = _YEAR.findall(text)[:1]
    for edition in kb.derived(all_editions):
        if years and any(_YEAR.findall(name) == years for name in edition.names):
            return edition
    return None


def other_edition(kb: KnowledgeBase, edition: Edition) -> Edition:
    """The newest edition whose clauses differ."""
    editions = kb.derived(all_editions)
    return next((e for e in editions if not e.shares_clauses_with(edition)), edition)


def counterparts(kb: KnowledgeBase, edition: Edition, number: str) -> tuple[QmsClause, ...]:
    """The clauses of the other edition that treat the same subject."""
    other = other_edition(kb, edition)
    if became := edition.clause(number).became:
        return tuple(map(other.clause, became))
    for clause in edition.lineage(number):
        if found := [c for c in other.clauses.values() if clause.number in c.became]:
            return tuple(found)
        below = (c for c in other.clauses.values() if any(within(n, number) for n in c.became))
        if found := list(below):
            return tuple(found)
        if clause.topic:  # a subject that is new in this edition
            break
    return ()


def list_clauses(kb: KnowledgeBase, number: str | None) -> ClauseList:
    edition = find_edition(kb)
    top = edition.clause(number).number if number else None
    listed = {
        name: ListedClause(
            name, clause.title, tuple(c.number for c in counterparts(kb, edition, name))
        )
        for name, clause in edition.clauses.items()
        if not top or within(name, top)
    }
    demands = tuple(demand for demand in edition.demands if demand.clause in listed)
    principles = () if top else tuple(edition.principles.values())
    return ClauseList(
        edition, other_edition(kb, edition), top, tuple(listed.values()), demands, principles
    )


def topics(kb: KnowledgeBase) -> dict[str, re.Pattern[str]]:
    return {row["topic"]: compile_phrases(row["words"]) for row in kb.table("quality/topics").rows}


def all_editions(kb: KnowledgeBase) -> tuple[Edition, ...]:
    return tuple(Edition(row, kb) for row in kb.table(_EDITIONS).rows)


_NO_CLAUSE = Phrase(
    "{edition} has no clause {number} among its requirements",
    "среди требований {edition} нет пункта {number}",
)
_NO_EDITION = Phrase(
    "'{name}' is not a known edition of ISO 9001; choose from {names}",
    "редакция ISO 9001 «{name}» неизвестна; есть {names}",
)
