"""An inspection plan as text."""

from collections.abc import Iterator

from normcheck.core.findings import SEVERITY_NAMES
from normcheck.core.phrases import Language, Phrase
from normcheck.core.working import figures
from normcheck.reports.columns import column_lines
from normcheck.reports.text import printable
from normcheck.reports.working import working_lines
from normcheck.subjects.inspection.plan import Plan

NUMBER = Phrase("No.", "№")
CALLOUT = Phrase("Characteristic", "Параметр")
INSTRUMENT = Phrase("Instrument", "Средство измерения")
LEFT_OUT = Phrase("Not planned", "Не вошло в план")
COMPARE = Phrase(
    "Compare the plan with the drawing: text that is not a callout, a dimension or a numbered note "
    "is not listed.",
    "Сверьте план с чертежом: надписи, кроме обозначений, размеров и нумерованных требований, не "
    "учтены.",
)
_COUNTS = Phrase(
    "Characteristics: {rows}; not planned: {left}", "Параметров: {rows}; не вошло в план: {left}"
)


def plan_lines(plan: Plan, language: Language, *, working: bool = False) -> Iterator[str]:
    header = (
        NUMBER,
        CALLOUT,
        Phrase("Limits", "Пределы"),
        Phrase("δ, µm", "δ, мкм"),
        INSTRUMENT,
    )
    rows = [
        (
            (own := row.characteristic).number,
            own.label.partition(" ")[2],
            figures("{options}", options=row.notes[1:]) if row.needs_side else own.limits,
            row.permissible_error_um,
            row.instrument,
        )
        for row in plan.rows
    ]
    yield from column_lines(header, rows, language, left=5) if rows else ()
    for row in (row for row in plan.rows if working and row.steps):
        yield from ("", printable(row.characteristic.label), *working_lines(row.steps, language))
    warned: dict[str, list[str]] = {}
    for row in plan.rows:
        for warning in row.warnings:
            warned.setdefault(warning.render(language), []).append(f"№{row.characteristic.number}")
    yield from [""] * bool(warned)
    for text, numbers in warned.items():
        severity = SEVERITY_NAMES["warning"].render(language)
        yield f"{', '.join(numbers)}: {severity}: {printable(text)}"
    if plan.left_out:
        yield from ("", f"{LEFT_OUT.render(language)}:")
        by_reason: dict[str, list[str]] = {}
        for each in plan.left_out:
            by_reason.setdefault(each.reason.render(language), []).append(each.text[:60])
        for reason, texts in by_reason.items():
            yield f"  {printable(reason)}"
            yield from [f"    {printable(' | '.join(texts))}"] if any(texts) else ()
    yield ""
    if plan.is_drawn:
        yield COMPARE.render(language)
    yield _COUNTS.fill(rows=len(plan.rows), left=len(plan.left_out)).render(language)
