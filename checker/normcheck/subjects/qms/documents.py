"""How a manual, a folder or a register covers the clauses of ISO 9001."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from normcheck import readers
from normcheck.checking.checker import Checker
from normcheck.checking.extraction import INPUT_SUFFIXES
from normcheck.checking.judging import unread_parts, unreadable
from normcheck.checking.paths import files_under
from normcheck.checking.verdicts import verdicts_on
from normcheck.core.errors import NormcheckError, UnreadableFileError, UsageError
from normcheck.core.findings import Unchecked
from normcheck.core.phrases import Phrase
from normcheck.core.strict_yaml import load_file
from normcheck.engine.rulebook import Verdicts
from normcheck.extract.documents import read_document
from normcheck.extract.reading import Reading
from normcheck.extract.scanning import scan
from normcheck.readers.refusals import refuse_cut_short
from normcheck.subjects.qms.coverage import Coverage
from normcheck.subjects.qms.manual import document_coverage
from normcheck.subjects.qms.qms_register_input import register_coverage

_SCAN = Phrase("a scan or a drawing, which is not read", "это скан или чертёж, он не читается")


def check_quality_system(
    paths: Sequence[Path], checker: Checker
) -> tuple[Coverage, Verdicts, bool]:
    """One register, or any number of documents and folders taken as one system.

    The flag is true if some file's content is not in the matrix, or only its beginning.
    """
    missed = Verdicts()
    if any(path.suffix.lower() in INPUT_SUFFIXES for path in paths):
        if len(paths) > 1:
            raise UsageError(Phrase("name a register alone", "реестр указывают без других файлов"))
        coverage = register_coverage(load_file(paths[0], checker.settings.encoding), checker.kb)
    else:
        coverage = document_coverage(_readings(paths, checker, missed))
    remarks = (replace(remark.found, file=remark.file) for remark in coverage.remarks)
    verdicts = verdicts_on((*coverage.clauses, *coverage.demands, *remarks), checker)
    findings = [*missed.findings, *dict.fromkeys(verdicts.findings)]
    return coverage, Verdicts(findings, missed.unchecked), bool(missed.findings)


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
