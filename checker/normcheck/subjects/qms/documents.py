"""ISO 9001: its clauses, and how a manual, a folder or a register covers them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from normcheck import readers
from normcheck.checking.checker import Checker
from normcheck.checking.extraction import INPUT_SUFFIXES
from normcheck.checking.judging import unread_parts, unreadable
from normcheck.checking.paths import files_under
from normcheck.checking.verdicts import verdicts_on
from normcheck.core.errors import NormcheckError, UnreadableFileError, UsageError
from normcheck.core.findings import Finding, Unchecked
from normcheck.core.phrases import Language, Phrase
from normcheck.core.strict_yaml import load_file
from normcheck.engine.rulebook import Verdicts
from normcheck.extract.documents import read_document
from normcheck.extract.reading import Reading
from normcheck.extract.scanning import scan
from normcheck.kb import KnowledgeBase
from normcheck.readers.refusals import refuse_cut_short
from normcheck.subjects.qms.coverage import Coverage
from normcheck.subjects.qms.edition import (
    Clause,
    Demand,
    Edition,
    counterparts,
    find_edition,
    other_edition,
    within,
)
from normcheck.subjects.qms.manual import document_coverage
from normcheck.subjects.qms.register import register_coverage

_SCAN = Phrase("a scan or a drawing, which is not read", "это скан или чертёж, он не читается")


@dataclass(frozen=True, slots=True)
class QualitySystemReport:
    """`unread` has a finding for each file whose content is not in the matrix, or only its
    beginning; `unchecked` names the pictures and other parts that are not."""

    coverage: Coverage
    findings: tuple[Finding, ...]
    unread: tuple[Finding, ...]
    unchecked: tuple[Unchecked, ...]


@dataclass(frozen=True, slots=True)
class ClauseList:
    """The clauses under `top`, or all. `counterparts` are their numbers in the `other` edition."""

    edition: Edition
    other: Edition
    top: str | None
    clauses: tuple[Clause, ...]
    counterparts: Mapping[str, list[str]]

    @property
    def demands(self) -> list[Demand]:
        return [demand for demand in self.edition.demands if demand.clause in self.counterparts]

    @property
    def principles(self) -> list[Phrase]:
        return [] if self.top else list(self.edition.principles.values())

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        return {
            "edition": self.edition.name,
            "other_edition": self.other.name,
            "clauses": [
                c.to_dict(language) | {"other": self.counterparts[c.number]} for c in self.clauses
            ],
            "documented_information": [demand.to_dict(language) for demand in self.demands],
            "principles": [title.render(language) for title in self.principles],
        }


def list_clauses(kb: KnowledgeBase, number: str | None) -> ClauseList:
    edition = find_edition(kb)
    top = edition.clause(number).number if number else None
    listed = tuple(c for c in edition.clauses.values() if not top or within(c.number, top))
    mapped = {c.number: [o.number for o in counterparts(kb, edition, c.number)] for c in listed}
    return ClauseList(edition, other_edition(kb, edition), top, listed, mapped)


def check_quality_system(paths: Sequence[Path], checker: Checker) -> QualitySystemReport:
    """One register, or any number of documents and folders taken as one system."""
    missed = Verdicts()
    if any(path.suffix.lower() in INPUT_SUFFIXES for path in paths):
        if len(paths) > 1:
            raise UsageError(Phrase("name a register alone", "реестр указывают без других файлов"))
        coverage = register_coverage(load_file(paths[0], checker.settings.encoding), checker.kb)
    else:
        coverage = document_coverage(_readings(paths, checker, missed))
    remarks = (replace(remark.found, file=remark.file) for remark in coverage.remarks)
    verdicts = verdicts_on((*coverage.clauses, *coverage.demands, *remarks), checker)
    findings = tuple(dict.fromkeys(verdicts.findings))
    return QualitySystemReport(coverage, findings, tuple(missed.findings), tuple(missed.unchecked))


def _readings(paths: Iterable[Path], checker: Checker, missed: Verdicts) -> list[Reading]:
    """A file that opens is among them even if it is a scan, since its name is evidence too."""
    readings: list[Reading] = []
    errors: list[NormcheckError] = []
    listing = files_under(paths, checker.settings)
    for path in listing.files:
        if path.suffix.lower() in INPUT_SUFFIXES or path.is_dir():
            continue
        try:
            document = read_document(path, checker.kb, encoding=checker.settings.encoding)
            readings.append(Reading(str(path), document, scan(document, checker.kb), checker.kb))
            refuse_cut_short(document, path)
            if document.is_illegible:
                raise UnreadableFileError(document.gaps[0].reason, path)
            missed.unchecked += unread_parts(document, str(path), checker)
        except NormcheckError as error:
            errors.append(error)
            missed.findings += unreadable(str(path), error.reason, checker).report.findings
    if all(each.document.is_illegible for each in readings):
        nothing = UsageError(Phrase("no documents were found", "документы не найдены"))
        raise errors[0] if errors else nothing
    scans = filter(readers.may_be_drawing, listing.passed_over)
    missed.unchecked += (Unchecked(None, _SCAN.render(checker.language), str(p)) for p in scans)
    return readings
