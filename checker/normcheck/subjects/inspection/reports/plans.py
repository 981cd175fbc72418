"""An inspection plan as blocks."""

from collections.abc import Iterable, Iterator

from normcheck.core.phrases import Phrase
from normcheck.core.working import figures
from normcheck.reports.blocks import Block, Heading, Paragraph, Rows, Working
from normcheck.subjects.inspection.plan import InspectionPlan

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
_COLUMNS = (NUMBER, CALLOUT, Phrase("Limits", "Пределы"), Phrase("δ, µm", "δ, мкм"), INSTRUMENT)
_WARNED = Phrase("{numbers}: warning: {text}", "{numbers}: предупреждение: {text}")
_LONGEST_TEXT = 60


def plan_blocks(plan: InspectionPlan) -> Iterator[Block]:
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
    yield Rows(_COLUMNS, rows, left=5)
    for row in plan.rows:
        yield Working(row.steps, is_on_request=True, title=row.characteristic.label)
    warned = _grouped(
        (w, f"№{row.characteristic.number}") for row in plan.rows for w in row.warnings
    )
    yield Rows(None, [(_WARNED.fill(numbers=numbers, text=text),) for text, numbers in warned])
    if plan.left_out:
        yield Heading(figures("{title}:", title=LEFT_OUT))
    lines: list[object] = []
    for why, texts in _grouped((each.reason, each.text[:_LONGEST_TEXT]) for each in plan.left_out):
        lines += [why, f"  {' | '.join(texts)}"] if any(texts) else [why]
    yield Rows(None, [(line,) for line in lines])
    if plan.is_drawn:
        yield Paragraph(COMPARE)
    yield Heading(_COUNTS.fill(rows=len(plan.rows), left=len(plan.left_out)))


def _grouped(pairs: Iterable[tuple[Phrase, str]]) -> Iterable[tuple[Phrase, list[str]]]:
    groups: dict[str, tuple[Phrase, list[str]]] = {}
    for phrase, text in pairs:
        groups.setdefault(str(phrase), (phrase, []))[1].append(text)
    return groups.values()
