"""Tolerances of form and position: degrees, levels, the bonus of Ⓜ; roughness from readings."""

from collections.abc import Iterable
from functools import partial

from normcheck.calculations.given_figures import given
from normcheck.checking.checker import checker_of
from normcheck.checking.verdicts import verdicts_on
from normcheck.core import arguments
from normcheck.core.arguments import Number, number, optional
from normcheck.core.errors import UsageError
from normcheck.core.figures import UM_PER_MM
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings
from normcheck.designations.geometric import GeometricTolerance
from normcheck.designations.parsing import read, read_as
from normcheck.designations.size import Size
from normcheck.designations.values import Side
from normcheck.kb import KnowledgeBase
from normcheck.operations.answers import Answer, old_answer_of
from normcheck.subjects.geometry import degrees
from normcheck.subjects.geometry.degrees import DegreeTolerance
from normcheck.subjects.geometry.dependent import DependentTolerance, dependent_tolerance
from normcheck.subjects.geometry.levels import Levels, levels_for
from normcheck.subjects.geometry.measured_texture import MeasuredTexture, Readings, measured_texture
from normcheck.subjects.geometry.presenting import (
    bonus_lines,
    degree_lines,
    level_lines,
    texture_lines,
)

__all__ = ["bonus", "degree", "levels", "texture"]

_NOT_BOTH = Phrase("give a degree or a tolerance, not both", "задайте либо степень, либо допуск")


def degree(
    kind: str,
    size_mm: Number,
    settings: Settings | None = None,
    *,
    degree: int | None = None,
    tolerance_mm: Number | None = None,
    radial: bool = False,
) -> Answer[tuple[DegreeTolerance, ...]]:
    """The tolerance of a `degree` of ГОСТ 24643, the degree of a tolerance, or all the degrees.

    >>> degree("cylindricity", 40, degree=6)["degrees"][0]["tolerance_um"]
    8
    """
    checker, size, asked_mm = checker_of(settings), number(size_mm), optional(tolerance_mm)
    kb, name = checker.kb, _characteristic_name(arguments.text(kind), checker.kb)
    if degree is not None and asked_mm is not None:
        raise UsageError(_NOT_BOTH)
    cells = degrees.degree_tolerances(name, size, kb, radial=radial)
    if degree is not None:
        wanted = arguments.whole(degree)
        cells = (degrees.tolerance_of_degree(name, size, wanted, kb, radial=radial),)
    if asked_mm is not None:
        cells = (degrees.degree_of_tolerance(name, size, asked_mm * UM_PER_MM, kb, radial=radial),)
    return old_answer_of(
        cells,
        checker,
        lambda _: {"degrees": [cell.to_dict() for cell in cells]},
        partial(degree_lines, cells, asked_mm),
        sources=[cell.source for cell in cells],
        verdicts=verdicts_on(given(kb, "form-tolerance", asked_mm), checker),
    )


def levels(
    size: str, settings: Settings | None = None, *, tolerance_mm: Number | None = None
) -> Answer[Levels]:
    """The form tolerances and the roughness of levels A, B and C for a toleranced size.

    With `tolerance_mm`, `stated` says which level that form tolerance is of.

    >>> levels("40h7")["levels"][0]["ra_um"]
    0.8
    """
    checker, form_mm = checker_of(settings), optional(tolerance_mm)
    feature = read_as(arguments.text(size), Size, checker.kb)
    found = levels_for(feature, checker.kb, form_mm and form_mm * UM_PER_MM)
    lines = partial(level_lines, found)
    figures = given(checker.kb, "form-tolerance", form_mm)
    verdicts = verdicts_on(figures, checker, callouts=[feature])
    return old_answer_of(
        found, checker, found.to_dict, lines, sources=found.sources, verdicts=verdicts
    )


def bonus(
    frame: str,
    size: str,
    settings: Settings | None = None,
    *,
    actual_mm: Number | None = None,
    deviation_mm: Number | None = None,
    side: Side | None = None,
) -> Answer[DependentTolerance]:
    """A dependent tolerance at the feature's actual size, and a verdict on a measured deviation.

    >>> bonus("⌖|Ø0,2Ⓜ|A", "8H11", actual_mm=8.05)["allowed_mm"]
    0.25
    """
    checker = checker_of(settings)
    arguments.check_choice(side, Side)
    stated = read_as(arguments.text(frame), GeometricTolerance, checker.kb)
    feature = read_as(arguments.text(size), Size, checker.kb)
    found = dependent_tolerance(stated, feature, optional(actual_mm), optional(deviation_mm), side)
    title = Phrase("{frame}  {size}", "{frame}  {size}", frame=stated.shown, size=feature.shown)
    figures = given(checker.kb, "form-deviation", found.deviation_mm)
    return old_answer_of(
        found,
        checker,
        found.to_dict,
        partial(bonus_lines, title, found),
        sources=feature.sources,
        verdicts=verdicts_on([*figures, found], checker, callouts=[stated, feature]),
    )


def texture(
    settings: Settings | None = None,
    *,
    ordinates_um: Iterable[Number] = (),
    peaks_um: Iterable[Number] = (),
    valleys_um: Iterable[Number] = (),
    cuts_mm: Iterable[Number] = (),
    sampling_length_mm: Number | None = None,
    waves_um: Iterable[Number] = (),
) -> Answer[MeasuredTexture]:
    """Ra, Rz, Rmax, tp, Wz and Wmax, as far as the readings give them. Rz is the ten-point height.

    Ordinates, peaks and valleys are measured from the mean line.

    >>> texture(ordinates_um=[1.2, -0.8, 0.5, -0.9])["ra_um"]
    0.85
    """
    checker = checker_of(settings)
    ordinates, peaks, valleys, cuts, waves = map(
        arguments.numbers, (ordinates_um, peaks_um, valleys_um, cuts_mm, waves_um)
    )
    length_mm = optional(sampling_length_mm)
    found = measured_texture(Readings(ordinates, peaks, valleys, cuts, length_mm, waves))
    heights = given(checker.kb, "profile-height", *ordinates, *peaks, *valleys, *waves)
    lines = partial(texture_lines, found)
    return old_answer_of(
        found, checker, found.to_dict, lines, verdicts=verdicts_on(heights, checker)
    )


def _characteristic_name(words: str, kb: KnowledgeBase) -> str:
    """The grammar knows each kind's names in every language, so let it read the words."""
    if kb.table("geometry/characteristics").find(name=words):
        return words
    value = read(f"{words}|0.1", kb)
    if isinstance(value, GeometricTolerance) and value.characteristic:
        return value.characteristic.name
    return words
