"""Turning a published list of standards, or a company's own, into a table of the register."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from unicodedata import normalize

from normcheck.core.errors import DataError, UsageError
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.seals import sealed_kind
from normcheck.core.sources import Trust
from normcheck.core.writing import Output, OutputKind
from normcheck.designations.standard.citation import Citation, read_citation
from normcheck.designations.standard.register import FOLDER
from normcheck.extract.table_headers import HeaderFinder, rows_of_grid
from normcheck.kb import KnowledgeBase
from normcheck.readers.cell_gaps import why_unread
from normcheck.readers.cells import Grid
from normcheck.readers.grids import read_grids

_HEADER_WITHIN_ROWS = 20
_HEADED = ("replaced_by", "replaces", "in_force_from", "status", "title", "designation")
_COLUMNS = ("designation", "status", "replaced_by", "as_of", "title_ru", "title_en")
_NAME = re.compile(r"[\w-]{1,60}")
_DATE = re.compile(r"[12][0-9]{3}(-(0[1-9]|1[0-2])(-[0-3][0-9])?)?")
_ROW = re.compile(rb'^  - \["([^"]+)"', re.MULTILINE)
_YEAR = re.compile(r"(?<![0-9])(?:19|20)[0-9]{2}(?![0-9])")
_UNPRINTABLE = re.compile("[\x00-\x20\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]+")


@dataclass(frozen=True, slots=True)
class Skipped:
    """A row that was left out; `row` counts from 1."""

    row: int
    text: str
    reason: Phrase


@json_fields("file imported=count statuses skipped")
@dataclass(frozen=True, slots=True)
class Imported:
    file: str
    statuses: Mapping[str, int]
    skipped: tuple[Skipped, ...]

    @property
    def count(self) -> int:
        return sum(self.statuses.values())


@dataclass(frozen=True, slots=True)
class _Row:
    citation: Citation
    status: str | None
    replaced_by: str | None = None
    title: str = ""


def import_register(
    kb: KnowledgeBase,
    origin: Path,
    overlay: Path,
    *,
    as_of: str,
    name: str,
    trust: Trust,
    overwrite: bool,
    encoding: str | None,
) -> Imported:
    """Write the list in the file `origin` as `standards/register/<name>` in `overlay`."""
    path = overlay / FOLDER / f"{name}.yaml"
    if not _NAME.fullmatch(name):
        raise UsageError(_BAD_NAME)
    if not _DATE.fullmatch(as_of):
        raise UsageError(_BAD_DATE.fill(text=as_of))
    words = _ListWords(kb)
    grid = _only_sheet(origin, encoding)
    start, columns = _header(grid, words, origin)
    entries: dict[tuple[object, int | None], _Row] = {}
    predecessors, skipped = [], []
    for row in range(start, len(grid.rows)):
        fields = {key: _tidy(grid.text(row, column)) for key, column in columns.items()}
        try:
            if unread := why_unread(grid, row, sorted(columns.values())):
                raise DataError(unread)
            if not any(fields.values()):
                continue
            entry, *replaced = _read_row(fields, words)
            if entries.setdefault((entry.citation.key, entry.citation.year), entry) != entry:
                raise DataError(_GIVEN_TWICE)
            predecessors += replaced
        except DataError as error:
            skipped.append(Skipped(row + 1, fields["designation"], error.reason))
    for entry in predecessors:
        entries.setdefault((entry.citation.key, entry.citation.year), entry)
    if skipped and not entries:
        raise DataError(skipped[0].reason, origin, skipped[0].row)
    if not entries:
        raise DataError(_NO_STANDARD, origin)
    content = _table(entries.values(), origin, as_of, trust).encode()
    Output(path, _earlier_import(content), [origin], overwrite).write(content)
    statuses = Counter(entry.status or "unknown" for entry in entries.values())
    return Imported(str(path), statuses, tuple(skipped))


def _only_sheet(origin: Path, encoding: str | None) -> Grid:
    grids = read_grids(origin, encoding=encoding)
    sheets = [grid for grid in grids if any(map(any, grid.rows)) or grid.uncalculated]
    if len(sheets) > 1:
        raise DataError(_MANY_SHEETS.fill(n=len(sheets)), origin)
    return sheets[0] if sheets else Grid(None, [])


def _earlier_import(content: bytes) -> OutputKind:
    """Another list under the same name is not that: its standards would be lost."""
    name = Phrase("an earlier import of this list", "результат прежней загрузки этого перечня")
    kind = sealed_kind("register", name, lambda _: (b"# ", b"\n"))
    held = set(_ROW.findall(content))
    return replace(kind, is_ours=lambda old: kind.is_ours(old) and set(_ROW.findall(old)) <= held)


class _ListWords(HeaderFinder):
    def __init__(self, kb: KnowledgeBase) -> None:
        rows = kb.table("standards/list-words").rows
        self._words = {row["meaning"]: tuple(row["words"]) for row in rows}

    def meaning(self, cell: str, meanings: Iterable[str] = _HEADED) -> str | None:
        text = _tidy(cell).lower().replace("ё", "е").replace("_", " ").replace("-", " ")
        return next((each for each in meanings if text.startswith(self._words[each])), None)

    def is_heading(self, text: str) -> bool:
        return bool(self.meaning(text))


def _header(grid: Grid, words: _ListWords, origin: Path) -> tuple[int, dict[str, int]]:
    for header in words.headers(rows_of_grid(grid.rows), _HEADER_WITHIN_ROWS):
        titles = [title for _, tier in header.tiers for title in reversed([*tier.items()])]
        columns = {meaning: column for column, text in titles if (meaning := words.meaning(text))}
        if "designation" in columns:
            return header.last_row + 1, columns
    reason = Phrase(
        "no column of designations; head it 'designation' or 'Обозначение'",
        "нет столбца обозначений; озаглавьте его «Обозначение» или «designation»",
    )
    raise DataError(reason, origin)


def _read_row(fields: Mapping[str, str], words: _ListWords) -> list[_Row]:
    """The row's own entry, then entries for the editions that it replaces."""
    citation = _citation(fields["designation"])
    successors, replaced = (_citations(fields.get(key, "")) for key in ("replaced_by", "replaces"))
    if str(citation) in map(str, successors + replaced):
        raise DataError(Phrase("a standard cannot replace itself", "стандарт не заменяет сам себя"))
    since = _YEAR.search(fields.get("in_force_from", ""))
    if since and int(since[0]) < (citation.year or 0):
        raise DataError(_TOO_EARLY.fill(year=since[0]))
    written = fields.get("status", "").strip("-–— ")
    status = words.meaning(written, ("withdrawn", "replaced", "adopted", "in-force"))
    if written and not status:
        raise DataError(Phrase("unknown status '{x}'", "неизвестный статус «{x}»", x=written))
    if successors and status in (None, "withdrawn"):
        status = "replaced"
    successor = str(successors[0]) if successors and status == "replaced" else None
    own = _Row(citation, status, successor, fields.get("title", ""))
    # What an adopted standard will replace is still in force.
    return [own, *(_Row(old, "replaced", str(citation)) for old in replaced if status != "adopted")]


def _citation(text: str) -> Citation:
    if (citation := read_citation(text)) and "odd-year" not in citation.slips:
        return citation
    raise DataError(Phrase("'{x}' is not a designation", "«{x}» — не обозначение", x=text))


def _citations(cell: str) -> list[Citation]:
    names = (name.strip(" -–—") for name in re.split("[;,]", cell))
    return [_citation(name) for name in names if name]


def _tidy(cell: str) -> str:
    return _UNPRINTABLE.sub(" ", normalize("NFC", cell)).strip()


def _table(entries: Iterable[_Row], origin: Path, as_of: str, trust: Trust) -> str:
    def line(entry: _Row) -> str:
        title = entry.title or None
        titles = (None, title) if entry.title.isascii() else (title, None)
        cells = (str(entry.citation), entry.status, entry.replaced_by, as_of, *titles)
        return f"  - {json.dumps(cells, ensure_ascii=False)}\n"

    source = json.dumps(f"Imported from {_tidy(origin.name)}", ensure_ascii=False)
    return (
        "normcheck: 1\nkind: table\n"
        "title: {en: Imported register of standards, ru: Загруженный реестр стандартов}\n"
        f"standard: Register of standards\nsource: {source}\ntrust: {trust}\n"
        f"columns: [{', '.join(_COLUMNS)}]\nrows:\n{''.join(map(line, entries))}"
    )


_BAD_NAME = Phrase("a name is letters, digits and dashes", "имя состоит из букв, цифр и дефисов")
_BAD_DATE = Phrase(
    "'{text}' is not a date; write 2024-08-31, 2024-08 or 2024",
    "«{text}» — не дата; пишите 2024-08-31, 2024-08 или 2024",
)
_NO_STANDARD = Phrase("no row names a standard", "ни в одной строке нет стандарта")
_TOO_EARLY = Phrase(
    "in force from {year}, before the year in its designation",
    "введён в {year} г., раньше года в обозначении",
)
_GIVEN_TWICE = Phrase(
    "an earlier row says otherwise of this edition", "выше об этой редакции сказано иное"
)
_MANY_SHEETS = Phrase(
    "has {n} sheets; save the list as a file of its own",
    "листов в файле: {n}; сохраните перечень отдельным файлом",
)
