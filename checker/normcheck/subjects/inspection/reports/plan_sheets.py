"""An inspection plan as a workbook to print and fill in."""

import math
from collections.abc import Sequence
from pathlib import PurePath
from typing import Any

from openpyxl import Workbook
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from normcheck.core.document import Place
from normcheck.core.figures import MM_PER_INCH
from normcheck.core.phrases import Language, Phrase
from normcheck.reports.places import place_text
from normcheck.reports.spreadsheets import saved, set_cell
from normcheck.reports.text import SOURCE, source_text
from normcheck.subjects.inspection.characteristics import SIDE_NAMES
from normcheck.subjects.inspection.plan import (
    CALLOUT,
    COMPARE,
    INSTRUMENT,
    LEFT_OUT,
    LEFT_OUT_KIND,
    NUMBER,
    PLAN_KIND,
    InspectionPlan,
    PlanRow,
    mark,
)

_PLACE = Phrase("Place", "Место")
# Each with its width. `verdicts` finds them by the headers of inspection/words.
_COLUMNS = {
    "number": (NUMBER, 4),
    "feature": (Phrase("Feature", "Элемент"), 14),
    "callout": (CALLOUT, 17),
    "place": (_PLACE, 13),
    "side": (Phrase("Type", "Тип"), 10),
    "nominal": (Phrase("Nominal", "Номинал"), 9),
    "tolerance": (Phrase("Tolerance", "Допуск"), 10),
    "min": (Phrase("Min", "Мин."), 9),
    "max": (Phrase("Max", "Макс."), 9),
    "unit": (Phrase("Unit", "Ед."), 5),
    "error": (Phrase("Permissible error, µm", "Допускаемая погрешность, мкм"), 13),
    "instrument": (INSTRUMENT, 25),
    "gauges": (Phrase("Gauges, mm", "Калибры, мм"), 20),
    "notes": (Phrase("Note", "Примечание"), 23),
}
_HEADER_ROW, _READING_WIDTH, _LINE_POINTS = 5, 10, 13.5
_FONT = "Calibri"
_MM_PER_POINT = float(MM_PER_INCH) / 72
_AT = Phrase("x {x}, y {y}", "x {x}, y {y}")
_TITLE = Phrase("Inspection plan", "План контроля")
_SIGNED = Phrase(
    "Batch ______________    Inspector ______________________    Date ____________",
    "Партия ______________    Контролёр ______________________    Дата ____________",
)
_HOW = Phrase(
    "Each numbered column on the right is one part. Write the sizes as read, not their deviations.",
    "Каждый столбец с номером справа — одна деталь. Записывайте сами размеры, а не отклонения.",
)
_SEE_LEFT_OUT = Phrase(
    " Items not planned: {count}; see the next sheet.",
    " Не вошло в план: {count}; см. следующий лист.",
)


def plan_xlsx(plan: InspectionPlan, language: Language, parts: int) -> bytes:
    """`parts` is the number of empty columns for readings."""
    book = Workbook()
    sheet = book.active
    sheet.title = _TITLE.render(language)
    rows = [_cells(row, language) for row in plan.rows]
    optional = ("feature", "place")
    keys = [key for key in _COLUMNS if key not in optional or any(row[key] for row in rows)]
    if "feature" in keys:
        keys = [key for key in keys if key != "place"]
    header = [*(_COLUMNS[key][0].render(language) for key in keys), *range(1, parts + 1)]
    widths = [_COLUMNS[key][1] for key in keys] + [_READING_WIDTH] * parts
    how = _HOW.render(language)
    if plan.left_out:
        how += _SEE_LEFT_OUT.fill(count=len(plan.left_out)).render(language)
    title = f"{sheet.title}: {PurePath(plan.file).name}"
    sources = "; ".join(source_text(source, language) for source in plan.sources)
    _heading(sheet, title, (_SIGNED.render(language), how), PLAN_KIND)
    _table(sheet, header, widths, [[row[key] for key in keys] + [None] * parts for row in rows])
    _for_filling(sheet, plan, keys, parts, language)
    if sources:
        _footnote(sheet, f"{SOURCE.render(language).capitalize()}: {sources}", widths[: len(keys)])
    if plan.is_drawn:
        _footnote(sheet, COMPARE.render(language), widths[: len(keys)])
    if plan.left_out:
        other = book.create_sheet(LEFT_OUT.render(language))
        _heading(other, f"{other.title}: {PurePath(plan.file).name}", (), LEFT_OUT_KIND)
        names = (Phrase("Text", "Надпись"), _PLACE, Phrase("Reason", "Причина"))
        left = [
            [each.text, _place(each.place, language), each.reason.render(language)]
            for each in plan.left_out
        ]
        _table(other, [name.render(language) for name in names], [50, 24, 80], left)
    return saved(book)


def _cells(row: PlanRow, language: Language) -> dict[str, object]:
    own = row.characteristic
    return {
        "number": int(own.number),
        "feature": own.feature,
        "callout": own.name,
        "place": _place(row.place, language),
        "side": SIDE_NAMES[own.side].render(language) if own.side else None,
        "nominal": own.nominal,
        "tolerance": row.tolerance,
        "min": own.lower,
        "max": own.upper,
        "unit": own.unit_name.render(language) if own.has_limits or row.needs_side else None,
        "error": row.permissible_error_um,
        "instrument": row.instrument and row.instrument.render(language),
        "gauges": "\n".join(gauge.render(language) for gauge in row.gauges),
        "notes": "\n".join(note.render(language) for note in (*row.warnings, *row.notes)),
    }


def _place(place: Place, language: Language) -> str:
    """On a drawing, the middle of the text: in mm from a page's lower left corner, or in the
    drawing's own coordinates."""
    if place.box is None:
        return place_text(place, language)
    left, bottom, right, top = (edge * (_MM_PER_POINT if place.page else 1) for edge in place.box)
    at = _AT.fill(x=round((left + right) / 2), y=round((bottom + top) / 2))
    sheet = place_text(Place(page=place.page, layout=place.layout), language)
    return f"{sheet}\n{at.render(language)}".strip()


def _heading(sheet: Any, title: str, lines: Sequence[str], kind: str) -> None:
    set_cell(sheet["A1"], title).font = Font(_FONT, bold=True, size=14)
    for number, line in enumerate(lines, 2):
        set_cell(sheet.cell(number, 1), line).font = Font(_FONT, size=10)
    sheet.row_dimensions[2].height = 26
    set_cell(sheet.cell(_HEADER_ROW - 1, 1), mark(kind)).font = Font(_FONT, size=8, color="808080")
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", sheet.PAPERSIZE_A4
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.fitToHeight = 0
    sheet.page_margins.left = sheet.page_margins.right = 0.4
    sheet.page_margins.top = sheet.page_margins.bottom = 0.7
    sheet.print_title_rows = f"{_HEADER_ROW}:{_HEADER_ROW}"
    sheet.oddFooter.right.text = "&P / &N"


def _table(
    sheet: Any, header: Sequence[object], widths: Sequence[int], rows: Sequence[Sequence[object]]
) -> None:
    line = Side(style="thin", color="808080")
    border, plain, bold = (
        Border(line, line, line, line),
        Font(_FONT, size=10),
        Font(_FONT, size=10, bold=True),
    )
    left, centre = (Alignment(way, "center", wrap_text=True) for way in ("left", "center"))
    for number, row in enumerate((header, *rows), _HEADER_ROW):
        for column, value in enumerate(row, 1):
            cell = set_cell(sheet.cell(number, column), None if value == "" else value)
            cell.border, cell.font = border, bold if row is header else plain
            cell.alignment = left if isinstance(value, str) and row is not header else centre
            if row is header:
                cell.fill = PatternFill("solid", fgColor="E8EBEF")
        lines = max(_line_count(str(v or ""), w) for v, w in zip(row, widths, strict=True))
        sheet.row_dimensions[number].height = min(max(lines, 2) * _LINE_POINTS + 2, 400)
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[sheet.cell(_HEADER_ROW, column).column_letter].width = width


def _line_count(text: str, width: int) -> int:
    return sum(math.ceil(len(line) / width) or 1 for line in text.split("\n"))


def _for_filling(
    sheet: Any, plan: InspectionPlan, keys: list[str], parts: int, language: Language
) -> None:
    """Readings out of limits turn red as they are typed; a type that is wanted is yellow."""
    first, last = _HEADER_ROW + 1, _HEADER_ROW + len(plan.rows)
    letter = {key: get_column_letter(column) for column, key in enumerate(keys, 1)}
    start, end = get_column_letter(len(keys) + 1), get_column_letter(len(keys) + parts)
    cell, low, high = f"{start}{first}", f"${letter['min']}{first}", f"${letter['max']}{first}"
    beyond = f"AND(ISNUMBER({low}),{cell}<{low}),AND(ISNUMBER({high}),{cell}>{high})"
    rule = FormulaRule(
        formula=[f"AND(ISNUMBER({cell}),OR({beyond}))"],
        font=Font(bold=True, color="B3261E"),
        fill=PatternFill("solid", bgColor="F9D3D0"),
    )
    sheet.conditional_formatting.add(f"{cell}:{end}{last}", rule)
    sides = ",".join(name.render(language) for name in SIDE_NAMES.values())
    choice = DataValidation(type="list", formula1=f'"{sides}"', allow_blank=True)
    choice.add(f"{letter['side']}{first}:{letter['side']}{last}")
    sheet.add_data_validation(choice)
    for number, row in enumerate(plan.rows, first):
        if row.needs_side:
            sheet[f"{letter['side']}{number}"].fill = PatternFill("solid", fgColor="FFF2B3")
    sheet.freeze_panes = sheet.cell(first, keys.index("callout") + 2)
    sheet.print_title_cols = f"A:{letter['callout']}"
    sheet.page_setup.fitToWidth = 1 + max(parts - 1, 0) // 12


def _footnote(sheet: Any, text: str, widths: Sequence[int]) -> None:
    row = sheet.max_row + 2
    cell = set_cell(sheet.cell(row, 1), text)
    cell.font, cell.alignment = Font(_FONT, size=8), Alignment(vertical="top", wrap_text=True)
    sheet.merge_cells(start_row=row, end_row=row, start_column=1, end_column=len(widths))
    sheet.row_dimensions[row].height = _line_count(text, sum(widths)) * _LINE_POINTS
