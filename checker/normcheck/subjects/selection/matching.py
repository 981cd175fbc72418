"""Reverse lookups: from figures to classes, from a clearance to fits, from a length to a series."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from math import ceil, floor
from typing import NamedTuple

from normcheck.calculations.given_figures import reach_um
from normcheck.core.arguments import require_positive
from normcheck.core.errors import UsageError
from normcheck.core.figures import UM_PER_MM
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.result_lists import ResultList
from normcheck.core.sources import Source
from normcheck.designations.size import Fit, LimitSystem, Size, limit_system
from normcheck.designations.size.preferences import STANDING_NAMES
from normcheck.designations.size.sizes import Figures
from normcheck.designations.values import Clearance, Side
from normcheck.kb import KnowledgeBase, Table

_SIDES: tuple[Side, ...] = ("hole", "shaft")
_TENTH, _HUNDREDTH = Decimal("0.1"), Decimal("0.01")
_STEPS = (Decimal(1), Decimal("0.5"))


@json_fields("size.canonical *size.limits preferred=size.preferred_class")
class FoundClass(NamedTuple):
    size: Size


@dataclass(frozen=True, slots=True)
class ClassMatches:
    """Classes with exactly these limits and, where there are none, the widest inside them."""

    exact: tuple[FoundClass, ...] = ()
    inside: tuple[FoundClass, ...] = ()
    # A question, where the figures seem to be in another unit.
    hint: Phrase | None = None

    @property
    def sizes(self) -> list[Size]:
        return [each.size for each in self.exact or self.inside]

    @property
    def sources(self) -> list[Source]:
        return [s for one in self.sizes[:1] for s in (*one.sources, one.preferences.classes_source)]


@json_fields("*fit.clearance name=fit.zones fit.canonical fit.system fit.standing")
class FoundFit(NamedTuple):
    fit: Fit


@dataclass(frozen=True, slots=True)
class FitMatches(ResultList[Fit]):
    fits: tuple[FoundFit, ...]
    # As above.
    hint: Phrase | None = None

    @property
    def sources(self) -> list[Source]:
        return [s for fit in self[:1] for s in (*fit.sources, fit.hole.preferences.fits_source)]

    @property
    def _items(self) -> list[Fit]:
        return [each.fit for each in self.fits]


@dataclass(frozen=True, slots=True)
class SeriesTerms:
    """The terms of a series on either side of a value; both are the value if it is a term."""

    series: str
    below: Decimal
    above: Decimal
    source: Source


@dataclass(frozen=True, slots=True)
class NearestTerms(ResultList[SeriesTerms]):
    series: tuple[SeriesTerms, ...]

    @property
    def sources(self) -> list[Source]:
        return [each.source for each in self.series]


def classes_for(size: Size, kb: KnowledgeBase) -> ClassMatches:
    """Figures decide where a class is written beside them: they are what is asked about."""
    system, stated = limit_system(kb), size.figures
    if stated:
        size = Size.of(system, size.nominal_mm, figures=stated, wording=size.wording)
    if size.upper_um is None or size.lower_um is None:
        raise UsageError(size.refusal or _NO_DEVIATIONS)
    system.deviations(size.nominal_mm, "H7")  # refuses a size outside the tables
    found, farthest_um = _matches(size, system), max(abs(size.upper_um), abs(size.lower_um))
    if found.exact or farthest_um <= reach_um(system, size.nominal_mm):
        return found
    figures = Figures(size.upper_um / UM_PER_MM, size.lower_um / UM_PER_MM)
    in_um = Size.of(system, size.nominal_mm, figures=figures, wording=size.wording)
    question = _IN_MICROMETRES.fill(size=in_um.shown)
    if meant := [each.size.zone_text for each in _matches(in_um, system).exact]:
        question = _WHICH_IS.fill(question=question, classes=meant)
    return ClassMatches(hint=question)


def _matches(size: Size, system: LimitSystem) -> ClassMatches:
    """A size such as 25,021 may be a limit, so the round sizes beside it are tried as well."""
    written, low, high = size.nominal_mm, size.min_mm or Decimal(0), size.max_mm or Decimal(0)

    @cache
    def within(nominal_mm: Decimal) -> list[Size]:
        return _within(system, nominal_mm, low, high)

    def exactly(nominals: Iterable[Decimal]) -> list[Size]:
        found = (each for nominal in dict.fromkeys(nominals) for each in within(nominal))
        return [each for each in found if (each.min_mm, each.max_mm) == (low, high)]

    nominals = [written]
    if size.figures and size.figures.from_limits:
        nominals = [*_limits_round_to(_TENTH, low, high), *_round_sizes(low, high, system)]
        # A limit in hundredths, such as the quarter inch of 6,35, yields only to a whole size.
        if not exactly(each for each in nominals if not each % 1):
            nominals += _limits_round_to(_HUNDREDTH, low, high)
        if not any(map(within, nominals)):
            nominals = [written]
    elif written % 1:
        nominals += _round_sizes(low, high, system)
    if exact := exactly(nominals):
        exact.sort(key=lambda each: each.nominal_mm not in (low, high))
        return ClassMatches(tuple(map(FoundClass, exact)))
    inside = next(filter(None, map(within, nominals)), [])
    widest = (each for each in inside if each.tolerance_um == inside[0].tolerance_um)
    return ClassMatches(inside=tuple(map(FoundClass, widest)))


def _limits_round_to(step_mm: Decimal, *limits_mm: Decimal) -> list[Decimal]:
    """A whole one first."""
    return sorted((end for end in limits_mm if not end % step_mm), key=lambda end: bool(end % 1))


def _round_sizes(low: Decimal, high: Decimal, system: LimitSystem) -> list[Decimal]:
    """The whole, half and normal sizes on either side of a zone, the nearest first."""
    middle = (low + high) / 2
    steps = (rounded(middle / step) * step for step in _STEPS for rounded in (floor, ceil))
    near = {*steps, *system.preferences.normal_sizes_around(middle)} - {0}
    return sorted(near, key=lambda size: (abs(size - middle), size))


def _within(system: LimitSystem, nominal_mm: Decimal, low: Decimal, high: Decimal) -> list[Size]:
    """The widest first."""
    inside = [
        candidate
        for side in _SIDES
        for candidate in _defined(system, nominal_mm, side)
        if low <= (candidate.min_mm or 0) and (candidate.max_mm or 0) <= high
    ]
    return sorted(inside, key=lambda found: (-(found.tolerance_um or 0), not found.preferred_class))


def fits_for(
    nominal_mm: Decimal, least_um: Decimal, most_um: Decimal, kb: KnowledgeBase
) -> FitMatches:
    if fits := _fits_within(nominal_mm, least_um, most_um, kb):
        return FitMatches(tuple(map(FoundFit, fits)))
    return FitMatches((), _millimetres_hint(nominal_mm, least_um, most_um, kb))


def _fits_within(
    nominal_mm: Decimal, min_clearance_um: Decimal, max_clearance_um: Decimal, kb: KnowledgeBase
) -> list[Fit]:
    """Hole-basis and shaft-basis fits that stay within a clearance; interference is negative.

    Preferred fits come first, then recommended ones, then others; within each, the widest, which
    is the cheapest to make.
    """
    if min_clearance_um >= max_clearance_um:
        raise UsageError(_EMPTY_RANGE)
    found = [
        fit
        for fit in _usual_fits(nominal_mm, kb)
        if (clearance := fit.clearance)
        and min_clearance_um <= clearance.min_clearance_um
        and clearance.max_clearance_um <= max_clearance_um
    ]
    standings = list(STANDING_NAMES)

    def rank(fit: Fit) -> tuple[int, Decimal, bool]:
        width = (fit.min_clearance_um or Decimal(0)) - (fit.max_clearance_um or 0)
        return standings.index(fit.standing or "other"), width, fit.system == "shaft-basis"

    return sorted(found, key=rank)


def _millimetres_hint(
    nominal_mm: Decimal, min_clearance_um: Decimal, max_clearance_um: Decimal, kb: KnowledgeBase
) -> Phrase | None:
    """For a range that no fit keeps: a question, if its figures are as small as millimetres."""
    ends = min_clearance_um, max_clearance_um
    least, most = (end * UM_PER_MM for end in ends)
    if max(map(abs, ends)) > reach_um(limit_system(kb), nominal_mm) / UM_PER_MM:
        return None
    fits = _fits_within(nominal_mm, least, most, kb)
    question = _IN_MILLIMETRES.fill(range=Clearance("fit", most, least).extent)
    if fits:
        return _WHICH_IS.fill(question=question, classes=fits[0].zones)
    return question if any(end % 1 for end in ends) else None


def series_around(value: Decimal, kb: KnowledgeBase) -> NearestTerms:
    """The nearest normal sizes, where their table reaches, and the nearest preferred numbers."""
    require_positive(value, "the value", "значение")
    decade = Decimal(10) ** value.adjusted()
    sizes = _neighbours(value, kb.table("series/normal-sizes"), "size_mm", [Decimal(1)])
    numbers = _neighbours(
        value, kb.table("series/preferred-numbers"), "value", [decade, decade * 10]
    )
    return NearestTerms((*sizes, *numbers))


def _defined(system: LimitSystem, nominal_mm: Decimal, side: Side) -> list[Size]:
    sizes = (Size.of(system, nominal_mm, each) for each in system.classes(side))
    return [size for size in sizes if size.defined]


def _usual_fits(nominal_mm: Decimal, kb: KnowledgeBase) -> Iterator[Fit]:
    """The listed fits, and the others that are put together as the listed ones are."""
    system = limit_system(kb)
    system.deviations(nominal_mm, "H7")  # refuses a size outside the tables
    holes, shafts = (_defined(system, nominal_mm, side) for side in _SIDES)
    grades = {
        (hole.grade, shaft.grade)
        for pair in holes[0].preferences.listed_fits
        if (hole := system.find_class(pair[0])) and (shaft := system.find_class(pair[1]))
    }
    for basic in (size for size in holes if size.letter == "H"):
        yield from (Fit(basic, mate) for mate in shafts if (basic.grade, mate.grade) in grades)
    for basic in (size for size in shafts if size.letter == "h"):
        mates = (mate for mate in holes if mate.letter != "H")
        yield from (Fit(mate, basic) for mate in mates if (mate.grade, basic.grade) in grades)


def _neighbours(
    value: Decimal, table: Table, column: str, scales: list[Decimal]
) -> Iterator[SeriesTerms]:
    names = sorted(set(table.column("series")), key=lambda name: (len(name), name))
    for count, name in enumerate(names, 1):
        rows = [row for row in table.rows if row["series"] in names[:count]]
        terms = [(row[column] * scale, row) for scale in scales for row in rows]
        below = next((term for term in reversed(terms) if term[0] <= value), None)
        above = next((term for term in terms if term[0] >= value), None)
        if below and above:
            yield SeriesTerms(name, below[0], above[0], table.source_of(above[1]))


_NO_DEVIATIONS = Phrase(
    "give a size with its deviations, such as '25 +0.021/0'",
    "укажите размер с отклонениями, например «25 +0,021/0»",
)
_IN_MICROMETRES = Phrase(
    "Deviations are read in mm. If these are µm, write {size}",
    "Отклонения читаются в мм. Если это мкм, запишите {size}",
)
_IN_MILLIMETRES = Phrase(
    "The range is read in µm. If it is in mm, ask for {range}",
    "Пределы читаются в мкм. Если это мм, задайте {range}",
)
_WHICH_IS = Phrase("{question}, which gives {classes}", "{question} — получится {classes}")
_EMPTY_RANGE = Phrase(
    "the smallest value must come first and be below the largest",
    "сначала укажите наименьшее значение; оно должно быть меньше наибольшего",
)
