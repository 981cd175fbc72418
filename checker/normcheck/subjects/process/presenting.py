"""The result sheet of a process plan."""

from collections.abc import Iterator
from dataclasses import astuple

from normcheck.core.phrases import Phrase
from normcheck.core.working import figures
from normcheck.reports.blocks import Block, Heading, Rows
from normcheck.subjects.process.analysis import Analysis
from normcheck.subjects.process.results import (
    Closing,
    CutAllowance,
    HeldDimension,
    HeldRunout,
    MadeSize,
)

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


def result_blocks(analysis: Analysis) -> Iterator[Block]:
    designed = analysis.status == "designed"
    columns = len(_SIZES) if designed else len(_SIZES) - 1
    sizes = [
        (size.operation.label, size.name, _written(size), size.found_from)[:columns]
        for size in analysis.sizes
    ]
    # In the order of solving, as on a result sheet; diameters follow.
    turns = {name: turn for turn, (name, _) in enumerate(analysis.order)}
    links = sorted(analysis.closing.values(), key=lambda link: turns.get(link.name, len(turns)))
    yield Heading(analysis.headline)
    yield Rows(_SIZES[:columns], sizes, columns)
    yield Rows(_AXES, list(map(astuple, analysis.axes)), 3)
    yield Rows(_CLOSING, list(map(_closing_row, links)), 2)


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
