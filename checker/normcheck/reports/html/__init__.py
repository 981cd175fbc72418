"""A report as one self-contained page, with no scripts."""

import os
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from normcheck.checking.results import FileReport, Report
from normcheck.core.findings import SEVERITY_NAMES, Finding
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.designations.families import kind_name
from normcheck.reports import coverage
from normcheck.reports.marks import COLOURS
from normcheck.reports.marks.copies import drawing_pictures, subject_pictures
from normcheck.reports.places import by_severity, cited_source, labelled, own_words, quote
from normcheck.reports.templates import filled_page
from normcheck.reports.text import ALSO, HELP, NOT_CHECKED, SOURCE, SUMMARY_LABELS, source_text

_WORDS = {
    "title": Phrase("Check report", "Отчёт о проверке"),
    "file": Phrase("file", "файл"),
    "read": Phrase("read", "чтение"),
    "enlarge": Phrase("enlarge", "увеличить"),
    "show": Phrase("Show", "Показывать"),
    "also": ALSO,
    "help": HELP,
    "source": SOURCE,
    "not_checked": NOT_CHECKED,
    **SUMMARY_LABELS,
}
_NOT_DRAWN = Phrase("The picture could not be drawn: {why}", "Не удалось построить рисунок: {why}")


@dataclass(frozen=True, slots=True)
class _FileSection:
    report: FileReport
    findings: list[tuple[int, Finding]]
    counts: Counter[str]
    kinds: Counter[str]
    pictures: list[Picture]
    not_drawn: str | None


def report_html(report: Report, path_of: Callable[[str], Path] = Path) -> str:
    language = report.language
    return filled_page(
        Path(__file__).with_name("report.html"),
        language,
        _WORDS,
        summary=coverage.totals(report),
        omissions=list(coverage.omissions(report)),
        sections=[_section(file, path_of(file.file), language) for file in report.files],
        severities=SEVERITY_NAMES,
        kind_name=kind_name,
        colours=COLOURS,
        coverage=coverage,
        cited_source=cited_source,
        labelled=labelled,
        own_words=own_words,
        quote=quote,
        source_text=source_text,
    )


def _section(file: FileReport, path: Path, language: Language) -> _FileSection:
    pictures, not_drawn = [], None
    try:
        pictures += drawing_pictures(file, path)
        pictures += subject_pictures(file, language)
    except Exception as error:  # the findings matter more than their picture
        if os.environ.get("NORMCHECK_DEBUG"):
            raise
        not_drawn = _NOT_DRAWN.fill(why=str(error)[:200]).render(language)
    counts = coverage.severity_counts(file)
    kinds = Counter(item.kind for item in file.recognized)
    return _FileSection(file, by_severity(file.findings), counts, kinds, pictures, not_drawn)
