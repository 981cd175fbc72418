"""The clauses of an edition, beside those of the other one."""

from typing import NamedTuple

from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.kb import KnowledgeBase
from normcheck.subjects.qms.edition import (
    Demand,
    Edition,
    counterparts,
    find_edition,
    other_edition,
    within,
)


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
