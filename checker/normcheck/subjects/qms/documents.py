"""Reading any number of documents and folders as one quality system."""

from collections.abc import Iterable
from pathlib import Path

from normcheck import readers
from normcheck.checking.checker import Checker
from normcheck.checking.extraction import INPUT_SUFFIXES
from normcheck.checking.judging import unread_parts, unreadable
from normcheck.checking.paths import files_under
from normcheck.core.errors import NormcheckError, UnreadableFileError, UsageError
from normcheck.core.findings import Unchecked
from normcheck.core.phrases import Phrase
from normcheck.engine.rulebook import Verdicts
from normcheck.extract.documents import read_document
from normcheck.extract.reading import Reading
from normcheck.extract.scanning import scan
from normcheck.readers.refusals import refuse_cut_short

_SCAN = Phrase("a scan or a drawing, which is not read", "это скан или чертёж, он не читается")


def read_documents(paths: Iterable[Path], checker: Checker, missed: Verdicts) -> list[Reading]:
    """A file that opens is among them even if it is a scan, since its name is evidence too.

    What is not read, or is read only in part, goes into `missed`.
    """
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
