"""Choosing a measuring instrument and setting acceptance limits, by ГОСТ 8.051."""

from collections.abc import Iterable
from functools import partial

from normcheck.calculations.given_figures import given
from normcheck.checking.checker import checker_of
from normcheck.checking.verdicts import verdicts_on
from normcheck.core import arguments
from normcheck.core.arguments import Number, PathName, number
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings
from normcheck.designations.parsing import read_as
from normcheck.designations.size import Size
from normcheck.operations.answers import Answer, calculated, old_answer_of
from normcheck.reports.inspection_means import (
    acceptance_lines,
    catalogue_lines,
    choice_lines,
    fit_choice_lines,
)
from normcheck.reports.working import result_lines
from normcheck.subjects.instruments import comparators
from normcheck.subjects.instruments.acceptance import Acceptance, Shift, acceptance_limits
from normcheck.subjects.instruments.catalogue import Catalogue, Surface, load_catalogue
from normcheck.subjects.instruments.choice import InstrumentChoice, instrument_use, instruments_for
from normcheck.subjects.instruments.fits import FitChoice, read_measurable, sizes_to_measure

__all__ = ["accept", "catalogue", "choose", "compare", "optimeter"]

_WHICH_PART = Phrase(
    "to judge an instrument for a fit, give a surface: inside for the hole, outside for the shaft",
    "чтобы оценить средство для посадки, укажите поверхность: inside — отверстие, outside — вал",
)


def choose(
    size: str,
    settings: Settings | None = None,
    *,
    surface: Surface | None = None,
    catalogue: PathName | None = None,
    judge: str | None = None,
) -> Answer[InstrumentChoice | FitChoice]:
    """The permissible error for a size and the instruments that suit it, simplest first.

    A fit gives both its parts, or the one that `surface` picks. `judge` is the id of an instrument
    to judge as well.

    >>> int(choose("12h9").value.permissible.error_um)
    10
    """
    checker = checker_of(settings)
    arguments.check_choice(surface, Surface)
    kb, callout = checker.kb, read_measurable(arguments.text(size), checker.kb)
    sizes = sizes_to_measure(callout, surface)
    held = load_catalogue(kb, arguments.optional_path(catalogue))
    choice, *others = (instruments_for(each, kb, held, surface) for each in sizes)
    if others and judge is not None:
        raise UsageError(_WHICH_PART)
    if others:
        return calculated(
            FitChoice((choice, *others)), checker, fit_choice_lines, callouts=[callout]
        )
    if judge is None:
        return calculated(choice, checker, choice_lines, callouts=[callout])
    named = held.find(arguments.text(judge), choice.surface, choice.size.nominal_mm)
    use = instrument_use(choice.size, named, kb, surface)
    return old_answer_of(
        choice,
        checker,
        lambda language: choice.to_dict(language) | {"judged": use.to_dict(language)},
        partial(choice_lines, choice, judged=use),
        sources=(*choice.sources, *use.sources),
        working=choice.steps,
        verdicts=verdicts_on([use], checker, callouts=[callout]),
    )


def catalogue(path: PathName | None = None, settings: Settings | None = None) -> Answer[Catalogue]:
    """The instruments of the built-in catalogue, or of a file of your own."""
    checker = checker_of(settings)
    held = load_catalogue(checker.kb, arguments.optional_path(path))
    return old_answer_of(
        held,
        checker,
        lambda language: {"instruments": [each.to_dict(language) for each in held.instruments]},
        partial(catalogue_lines, held),
        sources=[each.source for each in held.instruments if each.source],
    )


def accept(
    size: str,
    settings: Settings | None = None,
    *,
    shift: Shift = "none",
    sigma_um: Number | None = None,
) -> Answer[Acceptance]:
    """Acceptance limits, moved in by a production tolerance where `shift` asks for one.

    >>> float(accept("12h9", shift="half-error").value.max_mm)
    11.995
    """
    checker = checker_of(settings)
    arguments.check_choice(arguments.text(shift), Shift)
    measured, sigma = read_as(arguments.text(size), Size, checker.kb), arguments.optional(sigma_um)
    limits = acceptance_limits(measured, checker.kb, shift, sigma)
    figures = given(checker.kb, "sigma", sigma)
    return calculated(limits, checker, acceptance_lines, figures, callouts=[measured])


def compare(
    block_mm: Number, readings_um: Iterable[Number], settings: Settings | None = None
) -> Answer[comparators.Comparison]:
    """A size from the length of the blocks and a comparator's readings.

    >>> float(compare(22, [3, 3.5, 2.5]).value.actual_mm)
    22.003
    """
    size = comparators.compared_size(number(block_mm), arguments.numbers(readings_um))
    lines = partial(result_lines, size.steps)
    checker = checker_of(settings)
    verdicts = verdicts_on(given(checker.kb, "reading", *size.readings_um), checker)
    return old_answer_of(size, checker, size.to_dict, lines, working=size.steps, verdicts=verdicts)


def optimeter(
    settings: Settings | None = None,
    *,
    focal_mm: Number,
    lever_mm: Number,
    spacing_mm: Number,
    divisions: int,
    eyepiece: Number = 12,
) -> Answer[comparators.OptimeterScale]:
    """The scale of an optimeter.

    >>> int(optimeter(focal_mm=200, lever_mm=5, spacing_mm=0.08, divisions=200).value.ratio)
    80
    """
    focal, lever, spacing = map(number, (focal_mm, lever_mm, spacing_mm))
    count = arguments.whole(divisions, 1)
    scale = comparators.optimeter_scale(focal, lever, spacing, count, number(eyepiece))
    lines = partial(result_lines, scale.steps)
    return old_answer_of(scale, checker_of(settings), scale.to_dict, lines, working=scale.steps)
