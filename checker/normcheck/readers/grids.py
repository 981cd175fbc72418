"""Any CSV file or spreadsheet as plain rows of text, for features that take tables of data."""

from pathlib import Path

from normcheck.core.errors import UnreadableFileError
from normcheck.core.phrases import Phrase
from normcheck.readers import delimited, formats
from normcheck.readers.cells import Grid


def is_spreadsheet(path: Path) -> bool:
    """True for a workbook, false for delimited text; any other file is refused."""
    file_format = formats.identify(path)
    if file_format in (formats.XLSX, formats.XLS, formats.ODS):
        return True
    if file_format in (formats.CSV, formats.TEXT):
        return False
    reason = Phrase(
        "a table (CSV, XLSX, XLS or ODS) is needed, and this is {name}",
        "нужна таблица (CSV, XLSX, XLS или ODS), а это {name}",
        name=file_format.name.upper(),
    )
    raise UnreadableFileError(reason, path)


def read_grids(path: Path, *, encoding: str | None = None) -> list[Grid]:
    """Every sheet of a workbook, or the one table of a CSV file."""
    if not is_spreadsheet(path):
        return [delimited.read_grid(path, encoding)]
    from normcheck.readers import spreadsheet

    return [sheet.grid for sheet in spreadsheet.sheets(path, formats.identify(path))]
