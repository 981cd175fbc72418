"""Reverse lookups."""

from decimal import Decimal
from functools import partial

from normcheck.checking.checker import checker_of
from normcheck.checking.verdicts import faults_in
from normcheck.core import arguments
from normcheck.core.arguments import Number
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings
from normcheck.designations.parsing import read_as
from normcheck.designations.size import Fit, Size
from normcheck.engine.rulebook import Verdicts
from normcheck.operations.answers import Answer, old_answer_of
from normcheck.reports.blocks import block_lines
from normcheck.subjects.selection import matching as selection
from normcheck.subjects.selection import presenting as shown
from normcheck.subjects.selection.matching import ClassMatches, Neighbours

Range = tuple[Number, Number]


def find_class(text: str, settings: Settings | None = None) -> Answer[ClassMatches]:
    """The classes with exactly these deviations or, failing that, the widest inside them.

    >>> find_class("25 +0,021/0")["exact"][0]["class"]
    'H7'
    """
    checker = checker_of(settings)
    size = read_as(arguments.text(text), Size, checker.kb)
    found = selection.classes_for(size, checker.kb)
    return old_answer_of(
        found,
        checker,
        partial(shown.classes_dict, found),
        partial(shown.class_lines, found),
        sources=shown.class_sources(found),
        verdicts=Verdicts(faults_in([size], checker)),
    )


def find_fit(
    nominal_mm: Number,
    settings: Settings | None = None,
    *,
    clearance_um: Range | None = None,
    interference_um: Range | None = None,
) -> Answer[list[Fit]]:
    """The fits that stay within a clearance or an interference (least, most), preferred first.

    >>> find_fit(25, clearance_um=(7, 41))["fits"][0]["name"]
    'H7/g6'
    """
    checker = checker_of(settings)
    least, most = _clearance(clearance_um, interference_um)
    asked = arguments.number(nominal_mm), least, most, checker.kb
    fits = selection.fits_for(*asked)
    hint = None if fits else selection.millimetres_hint(*asked)
    return old_answer_of(
        fits,
        checker,
        partial(shown.fits_dict, fits, hint),
        partial(shown.fit_lines, fits, hint=hint),
        sources=shown.fit_sources(fits),
    )


def find_size(value: Number, settings: Settings | None = None) -> Answer[list[Neighbours]]:
    """The normal sizes and preferred numbers on either side of a value.

    >>> coarsest = find_size(42.7)["series"][0]
    >>> coarsest["below"], coarsest["above"]
    (40, 63)
    """
    checker = checker_of(settings)
    found = selection.series_around(arguments.number(value), checker.kb)
    return old_answer_of(
        found,
        checker,
        lambda _: {"series": [each.to_dict() for each in found]},
        partial(block_lines, [shown.series_rows(found)]),
        sources=[each.source for each in found],
    )


def _clearance(clearance: Range | None, interference: Range | None) -> tuple[Decimal, Decimal]:
    if clearance is not None and interference is None:
        return arguments.pair(clearance)
    if interference is not None and clearance is None:
        least, most = arguments.pair(interference)
        return -most, -least
    raise UsageError(
        Phrase("give either a clearance or an interference", "задайте либо зазор, либо натяг")
    )
