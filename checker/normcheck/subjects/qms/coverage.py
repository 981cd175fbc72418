"""The coverage matrix: each clause and demanded document, with the evidence found for it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal

from normcheck.core.document import Place
from normcheck.core.facts import FileSubject, Found, Sourced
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
    clauses: tuple[str, ...] = ()
    form: DocumentForm | None = None


@json_fields("basis text file *place")
@dataclass(frozen=True, slots=True)
class Evidence:
    basis: Basis
    text: str
    file: str
    place: Place


@json_fields("clause title form? conditional=_demand_is_conditional? status evidence")
@dataclass(frozen=True, slots=True)
class MatrixRow(Sourced):
    """A row of the matrix: a clause (`form` is None), or something that a clause demands."""

    fact_name: ClassVar[str] = "qms-requirement"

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


@dataclass(frozen=True, slots=True)
class Exclusion(Sourced):
    """A clause that the organisation says does not apply to it."""

    fact_name: ClassVar[str] = "qms-exclusion"

    edition: str
    clause: str
    excludable: bool
    excludable_clauses: tuple[str, ...]
    edition_names_them: bool
    justified: bool
    source: Source


@dataclass(frozen=True, slots=True)
class CitedClause(Sourced):
    """A clause number, given as one of that edition.

    `of_other_edition` holds when only the other edition has the number, or when only there it
    means the subject that stands beside it. `instead` then gives this edition's clauses.
    """

    fact_name: ClassVar[str] = "qms-clause"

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
@dataclass(frozen=True, slots=True)
class Coverage(FileSubject):
    fact_name: ClassVar[str] = "quality-system"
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
    matrix = _Matrix(kb, edition, statements, remarks)
    return Coverage(
        edition.name,
        with_records,
        tuple(
            matrix.clause(clause.number, clause.title, clause.topic)
            for clause in edition.clauses.values()
            if clause.topic and clause.title
        ),
        tuple(matrix.demand(d) for d in edition.demands if with_records or d.form != "record"),
        tuple(remarks),
    )


class _Matrix:
    def __init__(
        self,
        kb: KnowledgeBase,
        edition: Edition,
        statements: Sequence[QmsText],
        remarks: Sequence[Remark],
    ) -> None:
        self._edition, self._statements = edition, statements
        self._citing = [statement for statement in statements if statement.clauses]
        self._search = searchable(statement.text for statement in statements)
        self._topics = kb.derived(topics)
        facts = (remark.found.fact for remark in remarks)
        self._excluded = {f.clause for f in facts if isinstance(f, Exclusion) and f.excludable}

    def clause(self, number: str, title: Phrase, topic: str) -> MatrixRow:
        evidence = self._evidence(number, topic, lambda _: True)
        status, source = self._status(number, evidence), self._edition.source
        return MatrixRow(self._edition.name, number, title, None, False, status, evidence, source)

    def demand(self, demand: Demand) -> MatrixRow:
        def has_the_form(statement: QmsText) -> bool:
            is_record = statement.form == "record"
            return statement.form is None or is_record == (demand.form == "record")

        evidence = self._evidence(demand.clause, demand.topic, has_the_form)
        return MatrixRow(
            self._edition.name,
            demand.clause,
            demand.title,
            demand.form,
            demand.conditional,
            self._status(demand.clause, evidence),
            evidence,
            demand.source,
        )

    def _status(self, number: str, evidence: Sequence[Evidence]) -> Status:
        if any(within(number, excluded) for excluded in self._excluded):
            return "excluded"
        if not evidence:
            return "gap"
        return "mentioned" if evidence[0].basis == "text" else "covered"

    def _evidence(
        self, number: str, topic: str, counts: Callable[[QmsText], bool]
    ) -> tuple[Evidence, ...]:
        def bears_on(cited: str) -> bool:
            return within(cited, number) or ("." in cited and within(number, cited))

        worded = [self._statements[i] for i in self._search.matching(self._topics[topic])]
        ranked: list[tuple[Basis, QmsText]] = []
        ranked += [("clause", s) for s in self._citing if any(map(bears_on, s.clauses))]
        ranked += [("title", s) for s in worded if s.is_title]
        ranked += [("text", s) for s in worded if not s.is_title]
        best: dict[QmsText, Evidence] = {}
        for basis, statement in ranked:
            if len(best) < _MOST_EVIDENCE and counts(statement):
                quote = " ".join(statement.text.split())[:_QUOTE_LENGTH]
                best.setdefault(statement, Evidence(basis, quote, statement.file, statement.place))
        return tuple(best.values())
