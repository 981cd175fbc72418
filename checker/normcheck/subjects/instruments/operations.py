"""Choose a measuring instrument, and set acceptance limits, by ГОСТ 8.051."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Annotated, NamedTuple

from normcheck.calculations.given_figures import given
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.sources import marked
from normcheck.designations.parsing import read, read_as
from normcheck.designations.seat import BearingFit
from normcheck.designations.size import Fit, Size
from normcheck.operations import (
    Answer,
    Argument,
    Between,
    Checker,
    FileOrText,
    Option,
    answer_of,
    operation,
)
from normcheck.reports.blocks import Block, Heading, Paragraph, Rows, result_rows
from normcheck.subjects.instruments.acceptance import (
    Acceptance,
    Shift,
    acceptance_blocks,
    acceptance_limits,
)
from normcheck.subjects.instruments.catalogue import (
    SURFACE_NAMES,
    Catalogue,
    MeasuredSurface,
    load_catalogue,
    span,
)
from normcheck.subjects.instruments.choice import (
    InstrumentChoice,
    instrument_use,
    instruments_for,
    surface_of,
)
from normcheck.subjects.instruments.comparators import Comparison, OptimeterScale, optimeter_scale

__all__ = ["accept", "catalogue", "choose", "compare", "optimeter"]

_OWN = Option("Your own catalogue, a file of kind 'instruments'.", "--catalogue")
_SURFACE = "Default: inside for a hole, otherwise outside. Of a fit, it picks one part."
_SHIFT = "A production tolerance: move each limit in by the overshoot C, or by half the error."


class FitChoice(NamedTuple):
    """The hole's choice, then the shaft's."""

    parts: tuple[InstrumentChoice, ...]


@operation(
    "instrument choose",
    "12h9 --judge calliper-0.05",
    "25H7 --catalogue examples/inspection/instruments.yaml",
    shows=("working", "findings"),
)
def choose(
    size: Annotated[str, Argument("A size or a fit.", words=True, example="12h9")],
    checker: Checker,
    *,
    surface: Annotated[MeasuredSurface | None, _SURFACE] = None,
    catalogue: Annotated[FileOrText | None, _OWN] = None,
    judge: Annotated[str | None, Option("Judge this instrument too.", metavar="ID")] = None,
) -> Answer[InstrumentChoice | FitChoice]:
    """Give the permissible error for a size or a fit, and the instruments that suit it.

    >>> int(choose("12h9").value.permissible.error_um)
    10
    """
    kb, value = checker.kb, read(size, checker.kb)
    callout = value if isinstance(value, (Fit, BearingFit)) else read_as(size, Size, kb)
    sizes = _sizes_to_measure(callout, surface)
    held = load_catalogue(kb, catalogue, checker.settings.encoding)
    choice, *others = (instruments_for(each, kb, held, surface) for each in sizes)
    if judge is not None:
        if others:
            raise UsageError(_WHICH_PART)
        named = held.find(judge, choice.surface, choice.size.nominal_mm)
        choice = replace(choice, judged=instrument_use(choice.size, named, kb, surface))
    parts = (choice, *others)
    blocks = (block for part in parts for block in _choice_blocks(part))
    found, judged = FitChoice(parts) if others else choice, filter(None, [choice.judged])
    return answer_of(found, checker, blocks, judged, callouts=[callout])


@operation("instrument list", "")
def catalogue(
    path: Annotated[FileOrText | None, _OWN] = None, *, checker: Checker
) -> Answer[Catalogue]:
    """List the instruments of the built-in catalogue, or of your own."""
    held = load_catalogue(checker.kb, path, checker.settings.encoding)
    rows = [
        (
            each.id,
            each.name,
            [SURFACE_NAMES[surface] for surface in each.measures],
            span(*each.range_mm or ()),
            marked(span(*(band.error_um for band in each.errors)), each.source),
        )
        for each in held.instruments
    ]
    return answer_of(held, checker, [Rows((_ID, _NAME, _MEASURES, _SIZES, _ERROR), rows, 3)])


@operation("instrument accept", "12h9 --shift overshoot", shows=["working"])
def accept(
    size: Annotated[str, Argument(words=True, example="12h9")],
    checker: Checker,
    *,
    shift: Annotated[Shift, _SHIFT] = "none",
    sigma_um: Annotated[Decimal | None, "σ of the measuring error, if known."] = None,
) -> Answer[Acceptance]:
    """Give the acceptance limits of a size and the shares of parts sorted wrongly.

    >>> float(accept("12h9", shift="half-error").value.max_mm)
    11.995
    """
    measured = read_as(size, Size, checker.kb)
    limits = acceptance_limits(measured, checker.kb, shift, sigma_um)
    sigma = given(checker.kb, "sigma", sigma_um)
    return answer_of(limits, checker, acceptance_blocks(limits), sigma, callouts=[measured])


@operation("instrument compare", "22 3 3,5 2,5", shows=["working"])
def compare(
    block_mm: Annotated[Decimal, Argument(metavar="BLOCKS", example="22")],
    readings_um: Annotated[Sequence[Decimal], Argument(example=["3", "3.5", "2.5"])],
    checker: Checker,
) -> Answer[Comparison]:
    """Give a size from the length of the blocks, mm, and a comparator's readings, µm.

    >>> float(compare(22, [3, 3.5, 2.5]).value.actual_mm)
    22.003
    """
    if block_mm <= 0 or not readings_um:
        raise UsageError(_NO_READINGS)
    size = Comparison(block_mm, tuple(readings_um))
    readings = given(checker.kb, "reading", *readings_um)
    return answer_of(size, checker, [result_rows(size.steps)], readings)


@operation(
    "instrument optimeter",
    "--focal 200 --lever 5 --spacing 0.08 --divisions 200",
    shows=["working"],
)
def optimeter(
    checker: Checker,
    *,
    focal_mm: Annotated[Decimal, Option("Focal length.", example="200")],
    lever_mm: Annotated[Decimal, Option("Arm of the mirror.", example="5")],
    spacing_mm: Annotated[Decimal, Option("Spacing of the scale's marks.", example="0.08")],
    divisions: Annotated[int, Option("Divisions on the scale.", example=200), Between(1)],
    eyepiece: Annotated[Decimal, "Its magnification."] = Decimal(12),
) -> Answer[OptimeterScale]:
    """Work out the scale of an optimeter.

    >>> int(optimeter(focal_mm=200, lever_mm=5, spacing_mm=0.08, divisions=200).value.ratio)
    80
    """
    scale = optimeter_scale(focal_mm, lever_mm, spacing_mm, divisions, eyepiece)
    return answer_of(scale, checker, [result_rows(scale.steps)])


def _sizes_to_measure(
    value: Size | Fit | BearingFit, surface: MeasuredSurface | None
) -> tuple[Size, ...]:
    """A size, a bearing's seat, or both parts of a fit unless `surface` is that of one."""
    if isinstance(value, Fit):
        return tuple(part for part in value.parts() if surface_of(part) == surface) or value.parts()
    size = value.seat if isinstance(value, BearingFit) else value
    # A symmetric class is also written on sizes that are neither holes nor shafts.
    is_sided = size.side and size.upper_um != -(size.lower_um or 0)
    if is_sided and {surface, surface_of(size)} == {"inside", "outside"}:
        raise UsageError(_OTHER_SURFACE.fill(size=size.shown))
    return (size,)


def _choice_blocks(choice: InstrumentChoice) -> Iterator[Block]:
    named = {"size": choice.size.shown, "surface": SURFACE_NAMES[choice.surface]}
    errors = {"tolerance": choice.permissible.tolerance_um, "error": choice.permissible.error_um}
    yield Heading(_PERMISSIBLE.fill(**named, **errors))
    rows = [(u.instrument.id, u.name, marked(u.error_um, *u.sources)) for u in choice.suitable]
    yield Rows((_ID, _NAME, _ERROR), rows, 3) if rows else Paragraph(_NONE_SUITS)
    if (judged := choice.judged) and judged.suitable:
        yield Heading(marked(_SUITS.fill(name=judged.name), *judged.sources))


_PERMISSIBLE = Phrase(
    "{size}, {surface}: tolerance {tolerance} µm, permissible error {error} µm",
    "{size}, {surface}: допуск {tolerance} мкм, допускаемая погрешность {error} мкм",
)
_ID, _NAME = Phrase("id", "код"), Phrase("instrument", "средство измерений")
_MEASURES, _SIZES = Phrase("measures", "измеряет"), Phrase("sizes, mm", "размеры, мм")
_ERROR = Phrase("error, µm", "погрешность, мкм")
_NONE_SUITS = Phrase(
    "No instrument in the catalogue suits it.", "В каталоге нет подходящего средства измерений."
)
_SUITS = Phrase("{name} suits this size", "{name}: подходит для этого размера")
_WHICH_PART = Phrase(
    "to judge an instrument for a fit, give a surface: inside for the hole, outside for the shaft",
    "чтобы оценить средство для посадки, укажите поверхность: inside — отверстие, outside — вал",
)
_NO_READINGS = Phrase(
    "give the blocks' length, over zero, and at least one reading",
    "задайте длину блока мер (больше нуля) и хотя бы одно показание",
)
_OTHER_SURFACE = Phrase(
    "the class of {size} and the surface that is given disagree: a hole is measured inside, and a "
    "shaft outside",
    "поле допуска {size} расходится с заданной поверхностью: отверстие измеряют изнутри (inside), "
    "а вал снаружи (outside)",
)
