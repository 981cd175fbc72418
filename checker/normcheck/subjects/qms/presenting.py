"""ISO 9001's clauses, and a quality system's coverage of them, for the terminal."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from normcheck.core.phrases import Language, Phrase
from normcheck.core.working import figures
from normcheck.reports.columns import column_lines
from normcheck.reports.places import location
from normcheck.reports.text import heading, paragraphs
from normcheck.subjects.qms.coverage import FORM_NAMES, Coverage, Requirement, Status
from normcheck.subjects.qms.documents import ClauseList

_QUOTE_WIDTH = 40
_STATUSES: dict[Status, Phrase] = {
    "covered": Phrase("covered", "раскрыт"),
    "mentioned": Phrase("mentioned", "упомянут"),
    "excluded": Phrase("excluded", "исключён"),
    "gap": Phrase("GAP", "НЕТ"),
}
_TITLE = Phrase("subject", "тема")
_MATRIX_COLUMNS = (
    Phrase("clause", "пункт"),
    Phrase("status", "статус"),
    _TITLE,
    Phrase("evidence", "свидетельство"),
)
_NO_RECORDS = Phrase(
    "Records were not checked: no file is named as one.",
    "Записи не проверялись: по названиям файлов записей не найдено.",
)
_PRINCIPLE = Phrase("principle", "принцип")
_WHERE_NEEDED = Phrase("{title} (where needed)", "{title} (при необходимости)")


def matrix_lines(coverage: Coverage, language: Language) -> Iterator[str]:
    def table(rows: Sequence[Requirement]) -> Iterator[str]:
        cells = [_row(row, language) for row in rows]
        return column_lines(_MATRIX_COLUMNS, cells, language, left=4)

    yield from (*table(coverage.clauses), "", *table(coverage.demands), "")
    if not coverage.records_checked:
        yield _NO_RECORDS.render(language)
    yield heading(coverage.headline, language)


def clause_lines(found: ClauseList, language: Language) -> Iterator[str]:
    header = (Phrase.from_data(found.edition.name), _TITLE, Phrase.from_data(found.other.name))
    shown = (clause for clause in found.clauses if clause.title or found.top)
    rows = [[c.number, c.title, found.counterparts[c.number] or None] for c in shown]
    demands = [
        [d.clause, FORM_NAMES[d.form], _demanded(d.title, d.conditional)] for d in found.demands
    ]
    return paragraphs(
        column_lines(header, rows, language, left=3),
        column_lines(None, demands, language, left=3),
        column_lines(None, [[_PRINCIPLE, title] for title in found.principles], language, left=2),
    )


def _demanded(title: Phrase, conditional: bool) -> Phrase:
    return _WHERE_NEEDED.fill(title=title) if conditional else title


def _row(row: Requirement, language: Language) -> list[object]:
    title = _demanded(row.title, row.conditional)
    if row.form_name:
        title = figures("{form}: {title}", form=row.form_name, title=title)
    evidence = [
        f"{location(Path(e.file).name, e.place, language)}  {e.text[:_QUOTE_WIDTH]}"
        for e in row.evidence[:1]
    ]
    return [row.clause, _STATUSES[row.status], title, evidence]
