"""Compute indicators of product quality (ГОСТ 15467) and indices of unification."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Annotated

from normcheck.core.arguments import require_positive
from normcheck.core.errors import UsageError, unexpected
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.core.working import PERCENT, Step, figures
from normcheck.operations import Answer, Argument, Checker, Option, answer_of, operation
from normcheck.reports.blocks import Working
from normcheck.subjects.quality import indicators
from normcheck.subjects.quality.indicators import Indicators, indicator, share

__all__ = [
    "availability",
    "integral",
    "inter_project",
    "interchangeability",
    "level",
    "survival",
    "unification",
]

_BOTH = "ALL ORIGINAL"


@operation(
    "quality integral", "--effect 900 --creation-cost 200 --operating-cost 400", shows=["working"]
)
def integral(
    effect: Annotated[Decimal, Option("The total useful effect.", example="900")],
    creation_cost: Annotated[Decimal, Option(example="200")],
    operating_cost: Annotated[Decimal, Option(example="400")],
    checker: Checker,
) -> Answer[Indicators]:
    """Useful effect for a unit of cost.

    >>> integral(900, 200, 400)["integral_indicator"]
    1.5
    """
    indicators.require_not_negative(effect, creation_cost, operating_cost)
    step = indicator(
        Phrase("Integral indicator", "Интегральный показатель"),
        "I = E / (C₁ + C₂)",
        figures("{e} / ({c1} + {c2})", e=effect, c1=creation_cost, c2=operating_cost),
        effect / require_positive(creation_cost + operating_cost, "the total cost", "сумма затрат"),
        source=Source("ГОСТ 15467-79", "single-source"),
    )
    return _answer(checker, integral_indicator=step)


@operation("quality level", shows=["working"], surfaces=("http", "mcp"))
def level(
    values: Annotated[Sequence[Decimal], Argument(example=["120", "40"])],
    bases: Annotated[Sequence[Decimal], Argument(example=["100", "50"])],
    checker: Checker,
    *,
    weights: Annotated[Sequence[Decimal] | None, "They add up to 1."] = None,
    less_is_better: Sequence[bool] | None = None,
) -> Answer[Indicators]:
    """Properties against their base values, and their weighted means; an item for each property.

    >>> level([120, 40], [100, 50], weights=[0.6, 0.4], less_is_better=[False, True])["q2"]
    1.25
    """
    less = [False] * len(values) if less_is_better is None else less_is_better
    if not len(values) == len(bases) == len(less):
        lengths = [len(values), len(bases), len(less)]
        raise unexpected(lengths, Phrase("lists of one length", "списки одной длины"))
    return _answer(checker, **indicators.quality_level(values, bases, less, weights or ()))


@operation(
    "quality level", "12000/10000:0.6 40/50:0.4:less", shows=["working"], surfaces=["command"]
)
def written_level(properties: Sequence[str], checker: Checker) -> Answer[Indicators]:
    """Properties against their base values, and their weighted means.

    A property is VALUE/BASE, then :WEIGHT if you weigh them, then :less where less is better.
    """
    pairs, weights = [], []
    for text in properties:
        ratio, *weight = text.removesuffix(":less").split(":")
        if ratio.count("/") != 1 or len(weight) > 1:
            raise unexpected(text, figures("VALUE/BASE[:WEIGHT][:less]"))
        pairs.append(ratio.split("/"))
        weights += weight
    less = [text.endswith(":less") for text in properties]
    return level(*zip(*pairs, strict=True), checker.settings, weights=weights, less_is_better=less)


@operation("quality survival", "--failed 3 --total 200", shows=["working"])
def survival(
    failed: Annotated[int, Option(example=3)],
    total: Annotated[int, Option(example=200)],
    checker: Checker,
) -> Answer[Indicators]:
    """The probability of failure-free operation.

    >>> survival(3, 200)["survival"]
    0.985
    """
    step = indicator(
        Phrase("Probability of failure-free operation", "Вероятность безотказной работы"),
        "P = 1 − n / N",
        figures("1 − {n} / {total}", n=failed, total=total),
        1 - share(failed, total, Phrase("failed items", "число отказавших изделий")),
    )
    return _answer(checker, survival=step)


@operation("quality availability", "--between-failures 490 --repair 10", shows=["working"])
def availability(
    between_failures_h: Annotated[Decimal, Option("Mean time.", example="490")],
    repair_h: Annotated[Decimal, Option("Mean time.", example="10")],
    checker: Checker,
) -> Answer[Indicators]:
    """The share of time in working order.

    >>> availability(490, 10)["availability"]
    0.98
    """
    indicators.require_not_negative(between_failures_h, repair_h)
    total_h = require_positive(between_failures_h + repair_h, "the total time", "суммарное время")
    put_in = figures("{up} / ({up} + {down})", up=between_failures_h, down=repair_h)
    title = Phrase("Availability", "Коэффициент готовности")
    step = indicator(title, "K = T / (T + Tᵣ)", put_in, between_failures_h / total_h)
    return _answer(checker, availability=step)


@operation("quality interchangeability", "--labour 340 --total 400", shows=["working"])
def interchangeability(
    labour_h: Annotated[Decimal, Option("Hours on interchangeable parts.", example="340")],
    total_h: Annotated[Decimal, Option("Hours on the whole product.", example="400")],
    checker: Checker,
) -> Answer[Indicators]:
    """The share of labour that goes into interchangeable parts.

    >>> interchangeability(340, 400)["interchangeability"]
    0.85
    """
    what = Phrase("labour on interchangeable parts", "трудоёмкость взаимозаменяемых деталей")
    step = indicator(
        Phrase("Interchangeability coefficient", "Коэффициент взаимозаменяемости"),
        "K = Tᵢ / T",
        figures("{part} / {whole}", part=labour_h, whole=total_h),
        share(labour_h, total_h, what),
        source=Source("A metrology textbook", "single-source"),
    )
    return _answer(checker, interchangeability=step)


@operation("quality unification", "--types 200 50 --pieces 1000 120", shows=["working"])
def unification(
    checker: Checker,
    *,
    types: Annotated[tuple[int, int] | None, Option("Types of part.", "", _BOTH, [200, 50])] = None,
    pieces: Annotated[tuple[int, int] | None, Option("Parts.", metavar=_BOTH)] = None,
    cost: Annotated[tuple[Decimal, Decimal] | None, Option("Cost of parts.", metavar=_BOTH)] = None,
) -> Answer[Indicators]:
    """Applicability and, with types and pieces, repeatability. Each pair is: all, original.

    >>> unification(types=(200, 50))["applicability_by_types_percent"]
    75
    """
    steps = {
        f"applicability_by_{name}_percent": indicators.applicability(letter, by, *pair)
        for name, pair, letter, by in (
            ("types", types, "n", Phrase("by types", "по типоразмерам")),
            ("pieces", pieces, "N", Phrase("by pieces", "по составным частям")),
            ("cost", cost, "C", Phrase("by cost", "по стоимости")),
        )
        if pair
    }
    if not steps:
        raise UsageError(_NO_COUNTS)
    if types and pieces:
        if types[1] > pieces[1] or types[0] - types[1] > pieces[0] - pieces[1]:
            raise UsageError(_MORE_TYPES)
        steps |= indicators.repeatability(types[0], pieces[0])
    return _answer(checker, **steps)


@operation("quality inter-project", "100 120 80 --distinct 210", shows=["working"])
def inter_project(
    types: Annotated[Sequence[int], Argument("Of parts, in each product.", example=[100, 120, 80])],
    distinct: Annotated[int, Option("Distinct types in all products.", example=210)],
    checker: Checker,
) -> Answer[Indicators]:
    """How far products with these numbers of part types share them.

    >>> inter_project([100, 120, 80], 210)["inter_project_percent"]
    50
    """
    if not (types[1:] and all(types)):
        raise UsageError(_FEW_PRODUCTS)
    total, most = sum(types), max(types)
    if not most <= distinct <= total:
        raise UsageError(_DISTINCT.fill(most=most, total=total))
    step = indicator(
        Phrase("Inter-project unification", "Коэффициент межпроектной унификации"),
        "K = 100·(Σnᵢ − Q) / (Σnᵢ − nmax)",
        figures("100·({s} − {q}) / ({s} − {most})", s=total, q=distinct, most=most),
        Decimal(100) * (total - distinct) / (total - most),
        PERCENT,
    )
    return _answer(checker, inter_project_percent=step)


def _answer(checker: Checker, **results: Step) -> Answer[Indicators]:
    """The working is the whole answer, so it is shown unasked."""
    found = Indicators(results)
    return answer_of(found, checker, [Working(found.working)])


_NO_COUNTS = Phrase("give types, pieces or cost", "задайте типоразмеры, детали или стоимость")
_MORE_TYPES = Phrase(
    "there cannot be more types than pieces, whether original or not",
    "типоразмеров не может быть больше, чем деталей: ни оригинальных, ни прочих",
)
_FEW_PRODUCTS = Phrase(
    "give two or more products, each with at least one type of part",
    "задайте не менее двух изделий, в каждом хотя бы один типоразмер",
)
_DISTINCT = Phrase(
    "the number of distinct types must be from {most} to {total}",
    "число разных типоразмеров должно быть от {most} до {total}",
)
