"""Indicators of product quality (ГОСТ 15467) and indices of unification."""

from collections.abc import Iterable
from functools import partial

from normcheck.checking.checker import checker_of
from normcheck.core import arguments
from normcheck.core.arguments import Number, number, numbers, optional, whole
from normcheck.core.errors import unexpected
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings
from normcheck.operations.answers import Answer, old_answer_of
from normcheck.reports.working import working_lines
from normcheck.subjects.quality import indicators
from normcheck.subjects.quality.indicators import Indicators, Property

__all__ = [
    "availability",
    "integral",
    "inter_project",
    "interchangeability",
    "level",
    "survival",
    "unification",
]


def integral(
    effect: Number, creation_cost: Number, operating_cost: Number, settings: Settings | None = None
) -> Answer[Indicators]:
    """Useful effect for a unit of cost.

    >>> integral(900, 200, 400)["integral_indicator"]
    1.5
    """
    given = numbers((effect, creation_cost, operating_cost))
    return _answer(indicators.integral_indicator(*given), settings)


def level(
    values: Iterable[Number],
    bases: Iterable[Number],
    settings: Settings | None = None,
    *,
    weights: Iterable[Number] | None = None,
    less_is_better: Iterable[bool] | None = None,
) -> Answer[Indicators]:
    """Properties against their base values, and their weighted means; an item for each property.

    >>> level([120, 40], [100, 50], weights=[0.6, 0.4], less_is_better=[False, True])["q2"]
    1.25
    """
    own, base = numbers(values), numbers(bases)
    weighed = [None] * len(own) if weights is None else [*map(optional, arguments.listed(weights))]
    less = [False] * len(own) if less_is_better is None else arguments.listed(less_is_better)
    lengths = [len(own), len(base), len(weighed), len(less)]
    if len(set(lengths)) > 1:
        raise unexpected(lengths, Phrase("lists of one length", "списки одной длины"))
    return _answer(
        indicators.quality_level(list(map(Property, own, base, weighed, less))), settings
    )


def survival(failed: int, total: int, settings: Settings | None = None) -> Answer[Indicators]:
    """The probability of failure-free operation.

    >>> survival(3, 200)["survival"]
    0.985
    """
    return _answer(indicators.survival(whole(failed), whole(total)), settings)


def availability(
    between_failures_h: Number, repair_h: Number, settings: Settings | None = None
) -> Answer[Indicators]:
    """The share of time in working order.

    >>> availability(490, 10)["availability"]
    0.98
    """
    return _answer(indicators.availability(number(between_failures_h), number(repair_h)), settings)


def interchangeability(
    labour_h: Number, total_h: Number, settings: Settings | None = None
) -> Answer[Indicators]:
    """The share of labour that goes into interchangeable parts.

    >>> interchangeability(340, 400)["interchangeability"]
    0.85
    """
    return _answer(indicators.interchangeability(number(labour_h), number(total_h)), settings)


def unification(
    settings: Settings | None = None,
    *,
    types: tuple[int, int] | None = None,
    pieces: tuple[int, int] | None = None,
    cost: tuple[Number, Number] | None = None,
) -> Answer[Indicators]:
    """Applicability and, with types and pieces, repeatability. Each pair is (all, original).

    >>> unification(types=(200, 50))["applicability_by_types_percent"]
    75
    """
    costs = arguments.optional_pair(cost)
    return _answer(indicators.unification(_counts(types), _counts(pieces), costs), settings)


def inter_project(
    types: Iterable[int], distinct: int, settings: Settings | None = None
) -> Answer[Indicators]:
    """How far products with these numbers of part types share them.

    >>> inter_project([100, 120, 80], 210)["inter_project_percent"]
    50
    """
    counts = [whole(count) for count in numbers(types)]
    return _answer(indicators.inter_project_unification(counts, whole(distinct)), settings)


def _counts(given: tuple[int, int] | None) -> tuple[int, int] | None:
    if given is None:
        return None
    every, original = arguments.pair(given)
    return whole(every), whole(original)


def _answer(found: Indicators, settings: Settings | None) -> Answer[Indicators]:
    lines = partial(working_lines, found.steps.values())
    return old_answer_of(found, checker_of(settings), found.to_dict, lines, sources=found.sources)
