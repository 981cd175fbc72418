"""The result sheet of a process plan, for the terminal."""

from collections.abc import Iterator, Sequence

from normcheck.core.phrases import Language, Phrase
from normcheck.core.working import figures
from normcheck.reports.columns import column_lines
from normcheck.reports.text import heading, paragraphs
from normcheck.subjects.process.analysis import Analysis
from normcheck.subjects.process.results import (
    Closing,
    CutAllowance,
    HeldDimension,
    HeldRunout,
    MadeSize,
)
from normcheck.subjects.process.summary import headline

_OPERATION, _SIZE = Phrase("operation", "операция"), Phrase("size", "размер")
_SIZES = (_OPERATION, _SIZE, Phrase("mm", "мм"), Phrase("found from", "найден из"))
_CLOSING = (
    Phrase("closing link", "замыкающее звено"),
    Phrase("required", "требуется"),
    Phrase("nominal", "номинал"),
    Phrase("min", "наим."),
    Phrase("max", "наиб."),
    Phrase("short by", "нарушено на"),
)
_AXES = (
    Phrase("axis", "ось"),
    Phrase("from", "от оси"),
    Phrase("replaces", "сменяет"),
    Phrase("offset e", "смещение e"),
    Phrase("form ρ", "форма ρ"),
    Phrase("allowance ez", "припуск ez"),
)


def sheet_lines(analysis: Analysis, language: Language) -> Iterator[str]:
    designed = analysis.status == "designed"
    columns = len(_SIZES) if designed else len(_SIZES) - 1
    sizes = [
        (size.operation.label, size.name, _written(size), size.found_from)[:columns]
        for size in analysis.sizes
    ]
    # In the order of solving, as on a result sheet; diameters follow.
    turns = {name: turn for turn, (name, _) in enumerate(analysis.order)}
    links = sorted(analysis.closing.values(), key=lambda link: turns.get(link.name, len(turns)))
    axes = [
        (
            a.name,
            a.datum,
            a.replaces,
            a.eccentricity_mm,
            a.form_error_mm,
            a.allowance_eccentricity_mm,
        )
        for a in analysis.axes
    ]
    tables: list[tuple[Sequence[Phrase], Sequence[Sequence[object]], int]] = [
        (_SIZES[:columns], sizes, columns),
        (_AXES, axes, 3),
        (_CLOSING, [_closing_row(link) for link in links], 2),
    ]
    return paragraphs(
        [heading(headline(analysis), language)],
        *(column_lines(header, rows, language, left=left) for header, rows, left in tables if rows),
    )


def _written(size: MadeSize) -> Phrase:
    return figures("Ø{size}", size=size.limits.text) if size.is_diameter else size.limits.text


def _closing_row(link: Closing) -> tuple[object, ...]:
    required = None
    if isinstance(link, HeldDimension):
        required = link.required.text
    elif isinstance(link, CutAllowance):
        required = figures("≥ {least}", least=link.least.required_mm)
    elif isinstance(link, HeldRunout):
        required = figures("≤ {most}", most=link.allowed_mm)
    limits, shortfall = link.limits, link.shortfall_mm if link.shortfall_mm > 0 else ""
    name = f"{link.name} = {link.equation}"
    return name, required, limits.nominal_mm, limits.min_mm, limits.max_mm, shortfall
