"""Look up tolerances of form and position; work out roughness from readings."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Annotated

from normcheck.calculations.given_figures import given
from normcheck.core.errors import UsageError
from normcheck.core.figures import UM_PER_MM
from normcheck.core.phrases import Phrase
from normcheck.core.sources import marked
from normcheck.core.working import MM, UM
from normcheck.designations.geometric import GeometricTolerance
from normcheck.designations.parsing import read, read_as
from normcheck.designations.size import Size
from normcheck.designations.values import Side
from normcheck.kb import KnowledgeBase
from normcheck.operations import Answer, Argument, Checker, Option, answer_of, operation
from normcheck.reports.blocks import Block, Heading, Paragraph, Rows, Working
from normcheck.subjects.geometry.degrees import (
    Degrees,
    cell_of_degree,
    cell_within,
    degree_tolerances,
)
from normcheck.subjects.geometry.dependent import DependentTolerance, dependent_tolerance
from normcheck.subjects.geometry.levels import Levels, level_blocks, levels_for
from normcheck.subjects.geometry.texture import MeasuredTexture, measured_texture

__all__ = ["bonus", "degree", "levels", "texture"]

_KIND = "A symbol, or a name in English, Russian or Ukrainian."
_ORDINATES = Option("Of the profile, from the mean line; they give Ra.", example=["1.2", "-0.8"])


@operation(
    "geometry degree", "cylindricity 40 --degree 6", '"радиальное биение" 40 --tolerance 0,025'
)
def degree(
    kind: Annotated[str, Argument(_KIND, example="cylindricity")],
    size_mm: Annotated[Decimal, Argument(example="40")],
    checker: Checker,
    *,
    degree: Annotated[int | None, "Give the tolerance of this degree."] = None,
    tolerance_mm: Annotated[Decimal | None, "Give the degree of this tolerance."] = None,
    radial: Annotated[bool, "For a value written with R or T/2."] = False,
) -> Answer[Degrees]:
    """Give the degrees of accuracy of ГОСТ 24643 for a kind of tolerance at a size in mm.

    >>> degree("cylindricity", 40, degree=6)["degrees"][0]["tolerance_um"]
    8
    """
    if degree is not None and tolerance_mm is not None:
        raise UsageError(_NOT_BOTH)
    kb = checker.kb
    cells = degree_tolerances(_characteristic_name(kind, kb), size_mm, kb, radial=radial)
    if degree is not None:
        cells = (cell_of_degree(cells, degree),)
    if tolerance_mm is not None:
        cells = (cell_within(cells, tolerance_mm * UM_PER_MM),)
    found, figures = Degrees(cells), given(kb, "form-tolerance", tolerance_mm)
    return answer_of(found, checker, _degree_blocks(found, tolerance_mm), figures)


@operation("geometry levels", "40k6")
def levels(
    size: Annotated[str, Argument(example="40k6")],
    checker: Checker,
    *,
    tolerance_mm: Annotated[Decimal | None, "Give the level of this form tolerance."] = None,
) -> Answer[Levels]:
    """Give the form tolerances and roughness of levels A, B and C for a toleranced size.

    >>> levels("40h7")["levels"][0]["ra_um"]
    0.8
    """
    feature = read_as(size, Size, checker.kb)
    found = levels_for(feature, checker.kb, tolerance_mm and tolerance_mm * UM_PER_MM)
    figures = given(checker.kb, "form-tolerance", tolerance_mm)
    return answer_of(found, checker, level_blocks(found), figures, callouts=[feature])


@operation(
    "geometry bonus",
    '"⌖|Ø0,2Ⓜ|A" 8H11 --actual 8,05',
    '"position 0.2 MMC" "8 +0.09" --side hole',
    shows=("working", "findings"),
)
def bonus(
    frame: Annotated[str, Argument(example="position 0.2 MMC")],
    size: Annotated[str, Argument(example="8H11")],
    checker: Checker,
    *,
    actual_mm: Annotated[Decimal | None, "The feature's actual size."] = None,
    deviation_mm: Annotated[Decimal | None, "The measured deviation to judge."] = None,
    side: Annotated[Side | None, "For a size with no class."] = None,
) -> Answer[DependentTolerance]:
    """Work out a dependent tolerance for a feature of that size.

    >>> bonus("⌖|Ø0,2Ⓜ|A", "8H11", actual_mm=8.05)["allowed_mm"]
    0.25
    """
    kb = checker.kb
    stated, feature = read_as(frame, GeometricTolerance, kb), read_as(size, Size, kb)
    found = dependent_tolerance(stated, feature, actual_mm, deviation_mm, side)
    blocks: list[Block] = [Heading(stated.shown, feature.shown), Working(found.working)]
    if deviation_mm is not None and deviation_mm <= (found.allowed_mm or 0):
        blocks.append(Paragraph(_WITHIN.fill(value=deviation_mm)))
    facts = *given(kb, "form-deviation", deviation_mm), found
    unjudged = [_DATUM_SHIFT] if stated.has_dependent_datum else []
    return answer_of(found, checker, blocks, facts, callouts=[stated, feature], unjudged=unjudged)


@operation("geometry texture", '--peaks "3,2 2,8 4,1 3,5 2,9" --valleys "3,6 4 3,1 3,3 3,5"')
def texture(
    checker: Checker,
    *,
    ordinates_um: Annotated[Sequence[Decimal], _ORDINATES] = (),
    peaks_um: Annotated[Sequence[Decimal], "Five heights or more; for Rz and Rmax."] = (),
    valleys_um: Annotated[Sequence[Decimal], "Five depths or more; for Rz and Rmax."] = (),
    cuts_mm: Annotated[Sequence[Decimal], "Lengths of material at one level; for tp."] = (),
    sampling_length_mm: Annotated[Decimal | None, "For tp."] = None,
    waves_um: Annotated[Sequence[Decimal], "Five heights or more; they give Wz and Wmax."] = (),
) -> Answer[MeasuredTexture]:
    """Work out roughness and waviness from lists of a profile's readings.

    Ordinates, peaks and valleys are measured from the mean line. Rz is the ten-point height.

    >>> texture(ordinates_um=[1.2, -0.8, 0.5, -0.9])["ra_um"]
    0.85
    """
    found = measured_texture(
        ordinates_um, peaks_um, valleys_um, cuts_mm, sampling_length_mm, waves_um
    )
    heights = given(checker.kb, "profile-height", *ordinates_um, *peaks_um, *valleys_um, *waves_um)
    return answer_of(found, checker, [Rows(None, found.rows(), 3)], heights)


def _characteristic_name(words: str, kb: KnowledgeBase) -> str:
    """The grammar knows each kind's names in every language, so let it read the words."""
    if kb.table("geometry/characteristics").find(name=words):
        return words
    value = read(f"{words}|0.1", kb)
    if isinstance(value, GeometricTolerance) and value.characteristic:
        return value.characteristic.name
    return words


def _degree_blocks(found: Degrees, asked_mm: Decimal | None) -> Iterator[Block]:
    first = found.degrees[0]
    title = _KIND_AT.fill(kind=first.characteristic.title, size=first.size_mm)
    yield Heading(marked(title, *first.sources))
    rows = [(c.degree, c.tolerance_um, c.tolerance_um / UM_PER_MM) for c in found.degrees]
    yield Rows((Phrase("degree", "степень"), UM, MM), rows, 0)
    if asked_mm is not None and asked_mm * UM_PER_MM != first.tolerance_um:
        yield Paragraph(_BETWEEN.fill(value=asked_mm))


_NOT_BOTH = Phrase("give a degree or a tolerance, not both", "задайте либо степень, либо допуск")
_KIND_AT = Phrase("{kind} at {size} mm", "{kind}, размер {size} мм")
_BETWEEN = Phrase(
    "{value} mm is not in the table; this is the coarsest degree within it",
    "{value} мм в таблице нет; показана самая грубая степень в этих пределах",
)
_WITHIN = Phrase("{value} mm is within it", "{value} мм — в допуске")
_DATUM_SHIFT = Phrase(
    "the further shift that a dependent datum allows: it needs the datum's actual size",
    "дополнительное смещение от зависимой базы: для него нужен её действительный размер",
)
