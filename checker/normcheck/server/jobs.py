"""What workers do with uploaded files and chains. Nothing here imports the web framework."""

from collections.abc import Sequence

from normcheck.checking.checker import checker_for
from normcheck.checking.results import Report
from normcheck.checking.running import Job, check_files
from normcheck.core.errors import UnreadableFileError, UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings
from normcheck.extract.neighbours import only_among
from normcheck.reports.formats import report_bytes
from normcheck.reports.marks.copies import can_annotate, marked_content
from normcheck.subjects.chains.model import Method
from normcheck.subjects.chains.sources import Changes, solve_chain


def check_sent(settings: Settings, jobs: Sequence[Job]) -> Report:
    with only_among({name: path for path, name in jobs}):
        return check_files(jobs, checker_for(settings))


def report_file(settings: Settings, form: str, jobs: Sequence[Job]) -> bytes:
    checker, paths = checker_for(settings), {name: path for path, name in jobs}
    return report_bytes(check_sent(settings, jobs), form, checker, paths.__getitem__)


def marked_copy(settings: Settings, jobs: Sequence[Job]) -> bytes:
    """Of the first file; the others are there to be compared with it."""
    file, (source, _) = check_sent(settings, jobs).files[0], jobs[0]
    if file.format is None:
        raise UnreadableFileError(Phrase.from_data(file.findings[0].message))
    if not can_annotate(file):
        raise UsageError(_NO_MARKS.fill(format=file.format))
    return marked_content(file, source, settings.language)


def solved_chain(settings: Settings, text: str, method: Method | None) -> dict[str, object]:
    """Not through `normcheck.chain`, which would take a text of one line for a path."""
    return solve_chain(text, checker_for(settings), changes=Changes(method)).to_dict()


_NO_MARKS = Phrase(
    "marked copies are made of DXF, PDF and DOCX files; this one is {format}",
    "копия с пометками делается для DXF, PDF и DOCX; формат этого файла: {format}",
)
