"""What a quality manual, or a folder of documents, says about each clause of ISO 9001."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from normcheck.core.document import Passage, Place
from normcheck.core.facts import Fact, Found
from normcheck.designations.standard import StandardReference
from normcheck.extract.prose.beginnings import bare_words
from normcheck.extract.reading import Reading
from normcheck.kb import KnowledgeBase
from normcheck.subjects.qms.coverage import (
    Coverage,
    QmsText,
    Remark,
    cited_clause,
    cover,
    exclusion,
)
from normcheck.subjects.qms.edition import (
    DocumentForm,
    Edition,
    edition_named,
    find_edition,
    topics,
)

_LONGEST_TITLE = 100
_NEAR = 160
_DIGIT = re.compile("[0-9]")
_NUMBER = r"(?:10|[1-9])(?:\.[0-9]{1,2}){0,3}(?![0-9])"
_DOTTED = re.compile(r"(?<![\w.])((?:10|[4-9])(?:\.[0-9]{1,2}){1,3})(?![0-9])")
_CLAUSE_TITLE = r"(?: ?[«\"“(]([^«»\"“”()]{1,100})[»\"”)])?"
_AFTER_STANDARD = re.compile(r"[ ,(]*")
_SENTENCE_END = re.compile(r"(?<=[\w)»]{2})\.\s+(?=[^\W\d])|\n")
_TYPED_TITLE = re.compile(r"\s*[0-9]{1,2}(?:\.[0-9]{1,2})*\.?\s+[^\W\d][^.;:]*$")


class _ClauseWording:
    """How a text names clauses, by the words of `quality/clause-words`."""

    def __init__(self, kb: KnowledgeBase) -> None:
        words = {row["meaning"]: row["pattern"] for row in kb.table("quality/clause-words").rows}
        numbers = rf"{_NUMBER}(?:(?:, ?| (?:{words['and']}) ){_NUMBER}){{0,20}}"
        self.clauses = re.compile(rf"(?i)(?:{words['clause']}) ?({numbers})")
        self.before_standard = re.compile(rf"{_CLAUSE_TITLE}[ ,]*(?:(?:{words['of']}) )?")
        self.exception = re.compile(words["except"], re.I)
        self.requirement = re.compile(words["requirement"], re.I)


def document_coverage(readings: Sequence[Reading]) -> Coverage:
    """One matrix for all the documents, by the edition that they name most often."""
    kb = readings[0].kb
    named = Counter(
        edition.name
        for reading in readings
        for reference, _ in _references(reading)
        if not reference.is_history and (edition := edition_named(kb, reference.canonical))
    )
    edition = find_edition(kb, next((name for name, _ in named.most_common(1)), None))
    documents = [_QmsDocument(reading, edition) for reading in readings]
    return cover(
        kb,
        edition,
        [statement for document in documents for statement in document.statements],
        [remark for document in documents for remark in document.remarks],
        with_records=any(document.form == "record" for document in documents),
    )


def _references(reading: Reading) -> Iterator[tuple[StandardReference, Found]]:
    for reference, found in reading.callouts_of(StandardReference):
        if reference.citation.number == "9001" and "ISO" in reference.citation.index:
            yield reference, found


class _QmsDocument:
    def __init__(self, reading: Reading, edition: Edition) -> None:
        self._reading, self._edition = reading, edition
        self._topics, self._wording = reading.kb.derived(topics), reading.kb.derived(_ClauseWording)
        self._passages = reading.document.passages
        self.remarks: list[Remark] = []
        name = PurePath(reading.file).stem
        self.form: DocumentForm = "record" if self._has("record-title", name) else "document"
        self.statements = [QmsText(name, reading.file, Place(), True, (), self.form)]
        cited: dict[int, list[str]] = {}
        for reference, found in _references(reading):
            cited.setdefault(found.passage or 0, []).extend(self._cited_clauses(reference, found))
        under_exclusions = False
        for index, passage in enumerate(self._passages):
            if passage.role in ("contents", "margin", "code"):
                continue
            is_title = _is_title(passage)
            if is_title:
                under_exclusions = self._has("exclusions-title", passage.text)
            # To say that a clause does not apply is no evidence for it.
            if not self._read_exclusions(index, under_exclusions and not is_title):
                clauses = tuple(cited.get(index, ()))
                self.statements.append(
                    QmsText(passage.text, reading.file, passage.place, is_title, clauses, self.form)
                )

    def _has(self, topic: str, text: str) -> bool:
        return bool(self._topics[topic].search(bare_words(text)))

    def _remark(self, fact: Fact, index: int, span: tuple[int, int]) -> None:
        self.remarks.append(Remark(self._reading.file, self._reading.found(fact, index, *span)))

    def _cited_clauses(self, reference: StandardReference, found: Found) -> Iterator[str]:
        """The clauses named right beside a reference. Elsewhere a number is the manual's own."""
        kb, index = self._reading.kb, found.passage or 0
        edition = edition_named(kb, reference.canonical) if reference.year else self._edition
        text, end = self._passages[index].text, found.start + len(found.text)
        for match in self._wording.clauses.finditer(text, max(found.start - _NEAR, 0), end + _NEAR):
            before = self._wording.before_standard.fullmatch(text, match.end(), found.start)
            beside = (
                before
                if match.end() <= found.start
                else _AFTER_STANDARD.fullmatch(text, end, match.start())
            )
            if not (edition and beside) or found.start < match.start() < end:
                continue
            title = re.compile(_CLAUSE_TITLE).match(text, match.end())
            numbers = list(re.compile(_NUMBER).finditer(text, *match.span(1)))
            subject = (title and title[1]) or "" if len(numbers) == 1 else ""
            for number in numbers:
                clause = cited_clause(kb, edition, number[0], subject)
                self._remark(clause, index, number.span())
                is_right = clause.exists and not clause.of_other_edition
                if is_right and edition.shares_clauses_with(self._edition):
                    yield number[0]

    def _read_exclusions(self, index: int, under_title: bool) -> bool:
        text = self._passages[index].text
        if not (_DIGIT.search(text) and (under_title or self._has("exclusion", text))):
            return False
        following = " ".join(passage.text for passage in self._passages[index : index + 2])
        justified = self._has("reason", following)
        ends = [match.end() for match in _SENTENCE_END.finditer(text)]
        numbers = [
            number
            for start, end in zip([0, *ends], [*ends, len(text)], strict=True)
            for number in self._excluded_numbers(text, start, end, under_title)
        ]
        for number in numbers:
            if self._edition.has(number[0]):
                fact: Fact = exclusion(self._edition, number[0], justified=justified)
            else:
                fact = cited_clause(self._reading.kb, self._edition, number[0])
            self._remark(fact, index, number.span())
        return bool(numbers)

    def _excluded_numbers(
        self, text: str, start: int, end: int, under_title: bool
    ) -> list[re.Match[str]]:
        sentence = text[start:end]
        says_so = self._has("exclusion", sentence)
        if self._has("no-exclusion", sentence) or not (
            under_title or (says_so and self._wording.requirement.search(sentence))
        ):
            return []
        if exception := self._wording.exception.search(text, start, end):
            start = exception.end()
        lists = list(self._wording.clauses.finditer(text, start, end))
        if under_title and not lists:
            # A number that opens a passage may be the manual's own.
            return [m for m in _DOTTED.finditer(text, start, end) if m.start() or says_so]
        found = (m for match in lists for m in re.compile(_NUMBER).finditer(text, *match.span(1)))
        return [
            m
            for m in found
            if m[0] in self._edition.clauses or "." in m[0]
            if says_so or "." in m[0]
        ]


def _is_title(passage: Passage) -> bool:
    if passage.role == "heading":
        return True
    is_short = len(passage.text) <= _LONGEST_TITLE and passage.role == "text"
    return is_short and (passage.bold or bool(_TYPED_TITLE.match(passage.text)))
