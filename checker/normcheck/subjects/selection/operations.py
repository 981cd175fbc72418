"""Find a class from figures, a fit from a clearance, or a normal size."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, Literal

from normcheck.checking.verdicts import faults_in
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.designations.parsing import read_as
from normcheck.designations.size import Fit, Size
from normcheck.designations.size.fits import SYSTEM_NAMES
from normcheck.designations.size.preferences import STANDING_NAMES
from normcheck.diagrams.zones import zone_diagram
from normcheck.engine.rulebook import Verdicts
from normcheck.operations import Answer, Argument, Checker, Option, answer_of, operation
from normcheck.reports.blocks import Block, Heading, LookupLink, Paragraph, Rows
from normcheck.reports.explanation import SIZE_COLUMNS, size_row
from normcheck.subjects.selection.matching import (
    ClassMatches,
    FitMatches,
    NearestTerms,
    classes_for,
    fits_for,
    series_around,
)

Nominal = Annotated[Decimal, Argument(metavar="SIZE", example="40")]
Range = tuple[Decimal, Decimal]

_SHOWN_FITS = 12


@operation(
    "find class",
    '"25 +0.021/0"',
    is_lookup=True,
    guide="`exact` lists the ISO 286 classes with just these limits; if there is none, `inside` "
    "lists the widest classes within them.",
)
def find_class(
    text: Annotated[
        str, Argument("A size with deviations in mm.", words=True, example="25 +0.021/0")
    ],
    checker: Checker,
) -> Answer[ClassMatches]:
    """Name the tolerance class of a size with deviations, or the widest classes inside them.

    >>> find_class("25 +0,021/0")["exact"][0]["class"]
    'H7'
    """
    size = read_as(text, Size, checker.kb)
    found = classes_for(size, checker.kb)
    verdicts = Verdicts(faults_in([size], checker))
    return answer_of(found, checker, _class_blocks(found), verdicts=verdicts)


@operation("find fit", "40 --clearance 20 70", shows=("long-lists",), surfaces=("command",))
def find_fit(
    nominal_mm: Nominal,
    checker: Checker,
    *,
    clearance_um: Annotated[Range | None, Option("µm; may be negative.", metavar="MIN MAX")] = None,
    interference_um: Annotated[Range | None, Option("µm.", metavar="MIN MAX")] = None,
) -> Answer[FitMatches]:
    """List the fits that stay within a clearance or an interference, preferred ones first.

    >>> find_fit(25, clearance_um=(7, 41))["fits"][0]["name"]
    'H7/g6'
    """
    if clearance_um and not interference_um:
        least_um, most_um = clearance_um
    elif interference_um and not clearance_um:
        most_um, least_um = (-end for end in interference_um)
    else:
        raise UsageError(_EITHER)
    found = fits_for(nominal_mm, least_um, most_um, checker.kb)
    if not found.fits:
        return answer_of(found, checker, [Paragraph(found.hint or _NO_FIT)])

    def first_drawn(language: Language) -> dict[str, Picture]:
        picture = zone_diagram(found[0], language)
        return {"zones": picture} if picture else {}

    rows = Rows(_FIT_COLUMNS, [_fit_row(each.fit) for each in found.fits], 4, _SHOWN_FITS)
    return answer_of(
        found, checker, [Heading(_FITS.fill(count=len(found.fits))), rows], pictures=first_drawn
    )


@operation(
    "find fit",
    surfaces=("http", "mcp"),
    is_lookup=True,
    guide="For an interference of 10 to 60 µm, give min_clearance_um -60 and max_clearance_um -10.",
)
def find_fit_between(
    nominal_mm: Nominal,
    min_um: Annotated[Decimal, Argument(example="20", known_as={"mcp": "min_clearance_um"})],
    max_um: Annotated[Decimal, Argument(example="70", known_as={"mcp": "max_clearance_um"})],
    checker: Checker,
    *,
    of: Annotated[
        Literal["clearance", "interference"], "What the two figures limit."
    ] = "clearance",
) -> Answer[FitMatches]:
    """List the fits that stay within a clearance or an interference, preferred ones first."""
    return find_fit(nominal_mm, checker.settings, **{f"{of}_um": (min_um, max_um)})


@operation("find size", "42,7", is_lookup=True)
def find_size(
    value: Annotated[Decimal, Argument(example="42.7")], checker: Checker
) -> Answer[NearestTerms]:
    """Give the normal sizes and preferred numbers on either side of a value.

    >>> coarsest = find_size(42.7)["series"][0]
    >>> coarsest["below"], coarsest["above"]
    (40, 63)
    """
    found = series_around(value, checker.kb)
    rows = [(each.series, each.source.standard, each.below, each.above) for each in found.series]
    return answer_of(found, checker, [Rows(_SERIES_COLUMNS, rows, left=2)])


def _class_blocks(matches: ClassMatches) -> Iterator[Block]:
    if not matches.sizes:
        yield Paragraph(matches.hint or _NO_CLASS)
        return
    rows = [size_row(size.limits) for size in matches.sizes]
    for row, size in zip(rows, matches.sizes, strict=True):
        row[1] = LookupLink(row[1], size.canonical)
    yield Heading(_EXACT if matches.exact else _INSIDE)
    yield Rows(SIZE_COLUMNS, rows, left=2)


def _fit_row(fit: Fit) -> tuple[object, ...]:
    standing = fit.standing and STANDING_NAMES[fit.standing]
    return (
        LookupLink(fit.zones, fit.canonical),
        fit.fits[0].extent,
        standing,
        SYSTEM_NAMES[fit.system],
    )


_EITHER = Phrase("give either a clearance or an interference", "задайте либо зазор, либо натяг")
_FITS = Phrase("Fits that stay within it: {count}", "Подходящих посадок: {count}")
_EXACT = Phrase("Classes with these limits", "Поля допусков с такими отклонениями")
_INSIDE = Phrase(
    "No class has exactly these limits. The widest inside them",
    "Поля допуска с такими отклонениями нет. Самые широкие внутри них",
)
_NO_CLASS = Phrase(
    "No class lies within these limits.", "Внутри этих отклонений нет ни одного поля."
)
_NO_FIT = Phrase(
    "No standard fit stays within that range; widen it, or assemble selectively.",
    "Ни одна стандартная посадка не укладывается в эти пределы; расширьте их или примените "
    "селективную сборку.",
)
_FIT_COLUMNS = (
    Phrase("fit", "посадка"),
    Phrase("gives", "даёт"),
    Phrase("standing", "применение"),
    Phrase("system", "система"),
)
_SERIES_COLUMNS = (
    Phrase("series", "ряд"),
    Phrase("standard", "стандарт"),
    Phrase("below", "меньшее"),
    Phrase("above", "большее"),
)
