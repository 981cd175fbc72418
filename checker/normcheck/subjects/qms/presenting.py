"""ISO 9001's clauses, and a quality system's coverage of them."""

from collections.abc import Iterator
from pathlib import Path

from normcheck.core.phrases import LANGUAGES, Phrase
from normcheck.core.working import figures
from normcheck.reports.blocks import Block, Heading, Paragraph, Rows
from normcheck.reports.places import location
from normcheck.subjects.qms.coverage import FORM_NAMES, Coverage, Evidence, MatrixRow, Status
from normcheck.subjects.qms.edition import ClauseList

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


def matrix_blocks(coverage: Coverage) -> Iterator[Block]:
    for rows in (coverage.clauses, coverage.demands):
        yield Rows(_MATRIX_COLUMNS, list(map(_row, rows)), left=4)
    if not coverage.records_checked:
        yield Paragraph(_NO_RECORDS)
    yield Heading(coverage.headline)


def clause_blocks(found: ClauseList) -> Iterator[Block]:
    header = (Phrase.from_data(found.edition.name), _TITLE, Phrase.from_data(found.other.name))
    rows = [(c.clause, c.title, c.other or None) for c in found.clauses if c.title or found.top]
    demands = [
        (d.clause, FORM_NAMES[d.form], _demanded(d.title, d.conditional)) for d in found.demands
    ]
    yield Rows(header, rows, left=3)
    yield Rows(None, demands, left=3)
    yield Rows(None, [(_PRINCIPLE, title) for title in found.principles], left=2)


def _demanded(title: Phrase, conditional: bool) -> Phrase:
    return _WHERE_NEEDED.fill(title=title) if conditional else title


def _row(row: MatrixRow) -> list[object]:
    title = _demanded(row.title, row.conditional)
    if row.form_name:
        title = figures("{form}: {title}", form=row.form_name, title=title)
    return [row.clause, _STATUSES[row.status], title, list(map(_quoted, row.evidence[:1]))]


def _quoted(evidence: Evidence) -> Phrase:
    at = {each: location(Path(evidence.file).name, evidence.place, each) for each in LANGUAGES}
    return Phrase("{en}  {text}", "{ru}  {text}", text=evidence.text[:_QUOTE_WIDTH], **at)
