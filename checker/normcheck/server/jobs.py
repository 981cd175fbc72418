"""What workers do with uploaded files and operations. Nothing here imports the web framework."""

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import PureWindowsPath
from typing import Any

from normcheck.checking.checker import Checker, checker_for
from normcheck.checking.results import Report
from normcheck.checking.running import Job, check_files
from normcheck.core.errors import NormcheckError, UnreadableFileError, UsageError
from normcheck.core.phrases import LANGUAGES, Phrase
from normcheck.core.settings import Settings
from normcheck.extract.neighbours import only_among
from normcheck.operations.answers import Answer
from normcheck.operations.declaring import Operation
from normcheck.reports.formats import report_bytes
from normcheck.reports.marks.copies import can_annotate, marked_content

# What is sent of an answer.
Presenter = Callable[[Answer[Any], Checker], object]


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


def answered(
    operation: Operation,
    settings: Settings,
    arguments: Mapping[str, Any],
    present: Presenter,
    jobs: Sequence[Job],
) -> object:
    """An operation's answer or its error, with the uploads called as their sender calls them."""
    try:
        with only_among({name: path for path, name in jobs}):
            shown = present(operation.call(settings=settings, **arguments), checker_for(settings))
    except NormcheckError as error:
        reason = _as_sent({each: error.reason.render(each) for each in LANGUAGES}, jobs)
        if name := next((name for path, name in jobs if str(path) == error.file), None):
            reason = {language: f"{name}: {text}" for language, text in reason.items()}
        raise type(error)(Phrase.from_data(reason), line=error.line) from None
    return _as_sent(shown, jobs)


def as_json(answer: Answer[Any], _: Checker) -> object:
    return answer.to_dict()


def _as_sent(shown: Any, jobs: Sequence[Job]) -> Any:
    """In every text, an upload's path, name or stem gives way to that which it was sent with."""
    sent: dict[str, str] = {}
    for path, name in jobs:
        own = PureWindowsPath(name)
        sent |= {str(path): name, path.name: own.name, path.stem: own.stem}
    stored = re.compile("|".join(map(re.escape, sent)))

    def renamed(value: Any) -> Any:
        if isinstance(value, dict):
            return {renamed(key): renamed(item) for key, item in value.items()}
        if isinstance(value, list):
            return list(map(renamed, value))
        return stored.sub(lambda found: sent[found[0]], value) if isinstance(value, str) else value

    return renamed(shown) if jobs else shown


_NO_MARKS = Phrase(
    "marked copies are made of DXF, PDF and DOCX files; this one is {format}",
    "копия с пометками делается для DXF, PDF и DOCX; формат этого файла: {format}",
)
