"""XLSX, XLS and ODS: a passage for each cell that shows something."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import cast

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetVisibleEnum,
)

from normcheck.core.document import Document, Gap, GridPlace, LeftOutCell, Passage, Place
from normcheck.core.errors import UnreadableFileError
from normcheck.readers import bounds, formats, refusals, workbook_biff, workbook_ods, workbook_xlsx
from normcheck.readers.appearance import Appearance
from normcheck.readers.cell_gaps import gaps_of, in_sight, left_out_of
from normcheck.readers.cells import Grid, cell_name, filled_cells
from normcheck.readers.package import Package


def read(path: Path, *, file_format: formats.Format) -> Document:
    grids: list[Grid] = []
    gaps: list[Gap] = []
    left_out: list[LeftOutCell] = []
    for index, sheet in enumerate(sheets(path, file_format)):
        grids.append(in_sight(sheet.grid))
        gaps += gaps_of(sheet.grid, sheet.comments, sheet.text_boxes, sheet.pictures)
        left_out += left_out_of(sheet.grid, index)
    passages = filled_cells(grids, partial(_passage, grids))
    return Document(file_format.name, "table", passages, tuple(gaps), left_out=left_out)


def _passage(grids: list[Grid], text: str, grid: GridPlace) -> Passage:
    sheet, row, column = grid
    place = Place(sheet=grids[sheet].name, cell=cell_name(row, column))
    is_number = (row, column) in grids[sheet].worded_numbers
    return Passage(text, place, "cell", grid=grid, is_formatted_number=is_number)


def _inspect(
    path: Path, file_format: formats.Format
) -> tuple[dict[str, Appearance], dict[str, bytes]]:
    if file_format is formats.XLS:
        return workbook_biff.inspect(path), {}
    with Package(path) as package:
        if file_format is formats.ODS:
            return workbook_ods.inspect(package), {}
        return workbook_xlsx.inspect(package)


def sheets(path: Path, file_format: formats.Format) -> Iterator[Appearance]:
    appearances, mended = _inspect(path, file_format)
    for name, is_hidden, values in _stored_sheets(path, mended, file_format):
        sheet = appearances.pop(name, Appearance())
        bounds.SHEET_CELLS.check(sheet.extent(), path)
        sheet.grid.name, sheet.grid.is_hidden = name, is_hidden
        sheet.fill(values)
        yield sheet


def _stored_sheets(
    path: Path, mended: dict[str, bytes], file_format: formats.Format
) -> Iterator[tuple[str, bool, list[list[object]]]]:
    try:
        workbook = _opened(path, mended, file_format)
        if not workbook.sheet_names:
            raise refusals.damaged(file_format.name, path)
        with workbook:
            for sheet in workbook.sheets_metadata:
                values = _values(
                    workbook.get_sheet_by_name(sheet.name, load_merged_cells=False), path
                )
                yield sheet.name, sheet.visible != SheetVisibleEnum.Visible, values
    except PasswordError as error:
        raise UnreadableFileError(refusals.ENCRYPTED, path) from error
    except BaseException as error:
        # A panic in the library's Rust is no `Exception`, and its class cannot be imported.
        is_panic = type(error).__name__ == "PanicException"
        if is_panic or isinstance(error, (CalamineError, OSError, ValueError, OverflowError)):
            raise refusals.damaged(file_format.name, path) from error
        raise


def _opened(path: Path, mended: dict[str, bytes], file_format: formats.Format) -> CalamineWorkbook:
    if not mended:
        try:
            with path.open("rb") as file:  # given a path, the library would go by the suffix
                return CalamineWorkbook.from_filelike(file)
        except CalamineError:
            if file_format is formats.XLS:
                raise
    # The library is stricter about an archive's headers than Excel is, or .NET in writing them.
    with Package(path) as package:
        return CalamineWorkbook.from_filelike(package.with_parts(mended))


def _values(sheet: CalamineSheet, path: Path) -> list[list[object]]:
    last_row, last_column = sheet.end or (0, 0)
    spanned = (last_row + 1) * (last_column + 1)
    bounds.SHEET_CELLS.check(spanned, path)  # an XLS is not sized beforehand
    rows = sheet.to_python(skip_empty_area=False, preserve_errors=True)
    if spanned > bounds.FILLED_CELLS.most:
        bounds.FILLED_CELLS.check(sum(len(row) - row.count("") for row in rows), path)
    return cast("list[list[object]]", rows)
