"""The columns that `limits` adds to a table."""

from collections.abc import Sequence

from normcheck.core.phrases import LANGUAGES, Language, Phrase
from normcheck.reports.explanation import SIZE_COLUMNS
from normcheck.subjects.limits.added_columns import Value
from normcheck.subjects.limits.cells import CellLimits

_CLEARANCES = (
    Phrase("max clearance, µm", "наиб. зазор, мкм"),
    Phrase("min clearance, µm", "наим. зазор, мкм"),
)
_INTERFERENCES = (
    Phrase("max interference, µm", "наиб. натяг, мкм"),
    Phrase("min interference, µm", "наим. натяг, мкм"),
)
# The limits are values, not formulas: this column shows when a designation has since changed.
_READ_AS = Phrase("read as", "прочитано как")
_LAST = (_READ_AS, Phrase("source", "источник"), Phrase("remark", "замечание"))


def laid_out(
    cells: dict[int, CellLimits], language: Language
) -> tuple[list[str], dict[int, list[Value]]]:
    """Lone sizes share four columns; each size of a fit or a thread has four of its own."""
    by_cell = {cell: _values(cell, language) for cell in dict.fromkeys(cells.values())}
    simplest = sorted(by_cell, key=lambda cell: len(cell.sizes))
    last = [title.render(language) for title in _LAST]
    headings = [*dict.fromkeys(h for cell in simplest for h in by_cell[cell] if h not in last)]
    headings += last
    lines = {cell: [*map(values.get, headings)] for cell, values in by_cell.items()}
    return headings, {row: lines[cell] for row, cell in cells.items()}


def _values(cell: CellLimits, language: Language) -> dict[str, Value]:
    def heading(name: Phrase | None, title: Phrase) -> str:
        return ": ".join(part.render(language) for part in (name, title) if part)

    values: dict[str, Value] = {}
    for size in cell.sizes:
        name = size.shown_name if cell.kind != "size" else None
        figures = (size.upper_um, size.lower_um, size.max_mm, size.min_mm)
        for title, figure in zip(SIZE_COLUMNS[3:], figures, strict=True):
            values[heading(name, title)] = figure
    for fit in cell.fits:
        name = None if fit.name == "fit" else Phrase.from_data(fit.name)
        most, least = fit.max_clearance_um, fit.min_clearance_um
        # Formulas need clearances with their signs; people call a negative one interference.
        tight = {"clearance": (), "transition": (-least,), "interference": (-least, abs(most))}
        titles = (*_CLEARANCES, *_INTERFERENCES)
        for title, figure in zip(titles, (most, least, *tight[fit.type]), strict=False):
            values[heading(name, title)] = figure
    last = zip(_LAST, (cell.canonical, cell.source, cell.reason or cell.warning), strict=True)
    return values | {heading(None, title): text for title, text in last}


def earlier_columns(rows: Sequence[list[str]]) -> range:
    """The columns that this command has added before, by their headings in either language."""
    for language in LANGUAGES:
        last = [title.render(language) for title in _LAST]
        # A code page may lack µ.
        figures = (*SIZE_COLUMNS[3:], *_CLEARANCES, *_INTERFERENCES)
        titles = [title.render(language).replace("µ", "u") for title in figures]
        for row in rows:
            if ends := [at for at in range(len(row)) if row[at : at + len(last)] == last]:
                start = ends[0]
                while start and row[start - 1] not in row[start : ends[0]]:
                    if not row[start - 1].replace("µ", "u").endswith(tuple(titles)):
                        break
                    start -= 1
                return range(start, ends[-1] + len(last))
    return range(0)
