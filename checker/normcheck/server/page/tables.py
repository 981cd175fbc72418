"""The knowledge base, to browse and search."""

from collections.abc import Sequence
from contextlib import suppress

from normcheck.checking.checker import Checker
from normcheck.core.arguments import number
from normcheck.core.decoding import decode, read_bytes
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Language, Phrase, show
from normcheck.core.sources import TRUST_NAMES
from normcheck.core.working import MM, UM
from normcheck.kb import Entry, Row, Table
from normcheck.reports.blocks import Paragraph, Rows
from normcheck.server.page.listing import folder_title, grouped_answer, has_words
from normcheck.server.page.parts import Part, Parts, ViewLink

_MOST_ROWS = 500
_RANGE = ["over_mm", "upto_mm"]
_UNITS = {"mm": MM, "um": UM}
_COLUMNS = {
    "over_mm": Phrase("over, mm", "свыше, мм"),
    "upto_mm": Phrase("up to, mm", "до, мм"),
    "trust": Phrase("trust", "достоверность"),
}
_ALL = Phrase("All tables", "Все таблицы")
_IN_UNIT = Phrase("in {unit}", "в {unit}")
_ORIGIN = Phrase("Where the figures come from", "Откуда взяты значения")
_SHOWN = Phrase("Rows shown: {shown} of {total}.", "Показано строк: {shown} из {total}.")


def tables_answer(query: str, checker: Checker) -> Part:
    found: dict[str, list[Sequence[object]]] = {}
    for entry in map(checker.kb.entry, checker.kb.names()):
        subject, source = entry.name.partition("/")[0], entry.source
        if has_words(query, entry.name, entry.title, str(source), folder_title(subject)):
            link = ViewLink(entry.title, "tables", {"name": entry.name})
            row = (link, source.standard, TRUST_NAMES[entry.data["trust"]])
            found.setdefault(subject, []).append(row)
    return grouped_answer(found, checker.language)


def table_answer(entry: Entry, query: str, language: Language) -> Part:
    parts = Parts(language)
    about: list[object] = [str(entry.source), TRUST_NAMES[entry.data["trust"]]]
    if unit := entry.data.get("unit"):
        about.append(_IN_UNIT.fill(unit=_UNITS.get(unit, unit)))
    if isinstance(entry, Table):
        content = _table(entry, query, parts)
    else:
        content = parts.card(None, parts.code(decode(read_bytes(entry.path))[0]))
    notes = (entry.data["source"], *entry.data.get("notes", ()))
    origin = parts.card(_ORIGIN, *(Paragraph(Phrase.from_data(note)) for note in notes))
    about.append(ViewLink(_ALL, "tables", {}))
    return parts.answer([content, origin], title=entry.title, about=about)


def _table(table: Table, query: str, parts: Parts) -> Part | None:
    rows = [
        [_cell(name, value) for name, value in row.items()]
        for row in _matching(table, query, parts.language)[:_MOST_ROWS]
    ]
    columns = [_COLUMNS.get(name) or Phrase.from_data(name) for name in table.columns]
    is_text = [
        any(isinstance(c, (str, list, dict)) for c in table.column(n)) for n in table.columns
    ]
    grid = parts.block(Rows(columns, rows, left=0))
    count = _SHOWN.fill(shown=len(rows), total=len(table.rows))
    return parts.card(
        None,
        grid
        and grid
        | {"text": is_text, "grid": "grid ranges" if table.columns[:2] == _RANGE else "grid"},
        Paragraph(count) if len(rows) < len(table.rows) else None,
        {"type": "download", "path": f"v1/tables/{table.name}", "format": "csv"},
    )


def _matching(table: Table, query: str, language: Language) -> list[Row]:
    """A number picks the size range that holds it, in a table that has ranges."""
    if set(_RANGE) <= set(table.columns):
        with suppress(UsageError):
            size = number(query)
            return [
                row
                for row in table.rows
                if (row["over_mm"] is None or row["over_mm"] < size)
                and (row["upto_mm"] is None or size <= row["upto_mm"])
            ]
    return [
        row for row in table.rows if has_words(query, *(show(c, language) for c in row.values()))
    ]


def _cell(column: str, value: object) -> object:
    if column == "trust" and isinstance(value, str):
        return next((name for trust, name in TRUST_NAMES.items() if trust == value), value)
    if isinstance(value, dict) and value and set(value) <= {"en", "ru"}:
        return Phrase.from_data(value)
    return value
