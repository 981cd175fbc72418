"""The coverage matrix: each clause and demanded document, with the evidence found for it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal

from normcheck.core.document import Place
from normcheck.core.facts import FileSubject, Found, Sourced, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.extract.prose.beginnings import bare_words, searchable
from normcheck.kb import KnowledgeBase
from normcheck.subjects.qms.edition import (
    Demand,
    DocumentForm,
    Edition,
    counterparts,
    other_edition,
    topics,
    within,
)

Basis = Literal["clause", "title", "text"]
Status = Literal["covered", "mentioned", "excluded", "gap"]

_MOST_EVIDENCE = 3
_NO_AUDIT = Phrase(
    "This finds missing documentation. It is not an audit: it does not judge what the documents "
    "say, or whether they are followed.",
    "Проверка находит недостающую документацию. Это не аудит: она не оценивает содержание "
    "документов и их выполнение.",
)
FORM_NAMES: dict[DocumentForm, Phrase] = {
    "document": Phrase("document", "документ"),
    "procedure": Phrase("procedure", "процедура"),
    "record": Phrase("record", "записи"),
}
_QUOTE_LENGTH = 100


@dataclass(frozen=True, slots=True)
class QmsText:
    """A title or a piece of text that may bear on a clause. `clauses` are those it cites."""

    text: str
    file: str
    place: Place
    is_title: bool
    clauses: tuple[str, ...]
    form: DocumentForm


@json_fields("basis text file *place")
@dataclass(frozen=True, slots=True)
class Evidence:
    basis: Basis
    text: str
    file: str
    place: Place


@json_fields("clause title form? conditional=_demand_is_conditional? status evidence")
@fact_class("qms-requirement")
class MatrixRow(Sourced):
    """A row of the matrix: a clause (`form` is None), or something that a clause demands."""

    edition: str
    clause: str
    title: Phrase
    form: DocumentForm | None
    conditional: bool
    status: Status
    evidence: tuple[Evidence, ...]
    source: Source

    @property
    def form_name(self) -> Phrase | None:
        return FORM_NAMES[self.form] if self.form else None

    @property
    def _demand_is_conditional(self) -> bool | None:
        return self.conditional if self.form else None


@fact_class("qms-exclusion")
class Exclusion(Sourced):
    """A clause that the organisation says does not apply to it."""

    edition: str
    clause: str
    excludable: bool
    excludable_clauses: tuple[str, ...]
    edition_names_them: bool
    justified: bool
    source: Source


@fact_class("qms-clause")
class CitedClause(Sourced):
    """A clause number, given as one of that edition.

    `of_other_edition` holds when only the other edition has the number, or when only there it
    means the subject that stands beside it. `instead` then gives this edition's clauses.
    """

    edition: str
    clause: str
    exists: bool
    of_other_edition: bool
    other_edition: str
    instead: tuple[str, ...]
    source: Source


@dataclass(frozen=True, slots=True)
class Remark:
    """An exclusion, a cited clause or a document's attributes, and the file that holds it."""

    file: str
    found: Found


@json_fields("edition records_checked notice clauses documented_information=demands gaps sources")
@fact_class("quality-system")
class Coverage(FileSubject):
    notice: ClassVar[Phrase] = _NO_AUDIT

    edition: str
    records_checked: bool
    clauses: tuple[MatrixRow, ...]
    demands: tuple[MatrixRow, ...]
    remarks: tuple[Remark, ...]

    @property
    def gaps(self) -> tuple[str, ...]:
        return tuple(row.clause for row in self.clauses if row.status == "gap")

    @property
    def sources(self) -> tuple[Source, ...]:
        return distinct_sources(row.source for row in self.clauses + self.demands)

    @property
    def headline(self) -> Phrase:
        return Phrase(
            "quality system by {edition}; clauses with no evidence: {gaps} of {total}. {notice}",
            "СМК по {edition}: пунктов без свидетельств — {gaps} из {total}. {notice}",
            edition=self.edition,
            gaps=len(self.gaps),
            total=len(self.clauses),
            notice=_NO_AUDIT,
        )

    def facts(self, place: Place) -> Iterator[Found]:
        """Everything for rules to judge. What is missing has no place, so it gets `place`."""
        yield Found(self, place)
        yield from (Found(row, place) for row in self.clauses + self.demands)
        yield from (remark.found for remark in self.remarks)


def exclusion(edition: Edition, clause: str, *, justified: bool) -> Exclusion:
    return Exclusion(
        edition.name,
        clause,
        # A whole chapter cannot go: something is always made or provided.
        "." in clause and any(within(clause, outer) for outer in edition.excludable),
        edition.excludable,
        edition.names_excludable,
        justified,
        edition.source,
    )


def cited_clause(kb: KnowledgeBase, edition: Edition, number: str, title: str = "") -> CitedClause:
    other = other_edition(kb, edition)
    words, patterns = bare_words(title), kb.derived(topics)

    def means_title(candidate: Edition) -> bool:
        return any(c.topic and patterns[c.topic].search(words) for c in candidate.lineage(number))

    exists = edition.has(number)
    misplaced = number in other.clauses and (
        not exists or (means_title(other) and not means_title(edition))
    )
    instead = tuple(c.number for c in counterparts(kb, other, number)) if misplaced else ()
    return CitedClause(edition.name, number, exists, misplaced, other.name, instead, edition.source)


def cover(
    kb: KnowledgeBase,
    edition: Edition,
    statements: Sequence[QmsText],
    remarks: Sequence[Remark],
    *,
    with_records: bool,
) -> Coverage:
    search, patterns = searchable(each.text for each in statements), kb.derived(topics)
    citing = [each for each in statements if each.clauses]
    facts = (remark.found.fact for remark in remarks)
    excluded = {fact.clause for fact in facts if isinstance(fact, Exclusion) and fact.excludable}

    def row(number: str, title: Phrase, topic: str, demand: Demand | None = None) -> MatrixRow:
        form, source = (demand.form, demand.source) if demand else (None, edition.source)
        worded = [statements[index] for index in search.matching(patterns[topic])]
        evidence = _evidence(number, form, citing, worded)
        status = "excluded" if any(within(number, each) for each in excluded) else _status(evidence)
        conditional = bool(demand and demand.conditional)
        return MatrixRow(edition.name, number, title, form, conditional, status, evidence, source)

    listed = edition.clauses.values()
    clauses = (row(c.number, c.title, c.topic) for c in listed if c.topic and c.title)
    wanted = (each for each in edition.demands if with_records or each.form != "record")
    demands = (row(each.clause, each.title, each.topic, each) for each in wanted)
    return Coverage(edition.name, with_records, tuple(clauses), tuple(demands), tuple(remarks))


def _status(evidence: Sequence[Evidence]) -> Status:
    if not evidence:
        return "gap"
    return "mentioned" if evidence[0].basis == "text" else "covered"


def _evidence(
    number: str, form: DocumentForm | None, citing: Sequence[QmsText], worded: Sequence[QmsText]
) -> tuple[Evidence, ...]:
    """A record is no evidence of a demanded document, nor a document of a record."""

    def bears_on(cited: str) -> bool:
        return within(cited, number) or ("." in cited and within(number, cited))

    ranked: list[tuple[Basis, QmsText]] = []
    ranked += [("clause", each) for each in citing if any(map(bears_on, each.clauses))]
    ranked += [("title", each) for each in worded if each.is_title]
    ranked += [("text", each) for each in worded if not each.is_title]
    best: dict[QmsText, Evidence] = {}
    for basis, statement in ranked:
        has_the_form = form is None or (statement.form == "record") == (form == "record")
        if len(best) < _MOST_EVIDENCE and has_the_form:
            quote = " ".join(statement.text.split())[:_QUOTE_LENGTH]
            best.setdefault(statement, Evidence(basis, quote, statement.file, statement.place))
    return tuple(best.values())
