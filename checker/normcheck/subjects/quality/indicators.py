"""Indicators of product quality (ГОСТ 15467-79) and indices of unification."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import prod

from normcheck.core.errors import UsageError
from normcheck.core.figures import exact, json_number
from normcheck.core.phrases import Language, Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.working import Step, figures

Number = Decimal | int | float

_FROM_A_TEXTBOOK = Source("ГОСТ 15467-79", "single-source")
_RECALLED = Source("Customary formulas of qualimetry and unification", "unverified")
_PERCENT = Phrase("%", "%")
_SIGNIFICANT_DIGITS = 6


@dataclass(frozen=True, slots=True)
class Indicators:
    """Results by name, each with its working."""

    steps: Mapping[str, Step]

    def __getitem__(self, name: str) -> Decimal:
        return Decimal(self.steps[name].result)

    @property
    def sources(self) -> tuple[Source, ...]:
        return distinct_sources(step.source for step in self.steps.values() if step.source)

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        return {
            **{name: json_number(step.result) for name, step in self.steps.items()},
            "working": [step.to_dict(language) for step in self.steps.values()],
            "sources": [source.to_dict() for source in self.sources],
        }


@dataclass(frozen=True, slots=True)
class Property:
    """One property of a product beside its base value."""

    value: Number
    base: Number
    weight: Number | None = None
    less_is_better: bool = False


def integral_indicator(effect: Number, creation_cost: Number, operating_cost: Number) -> Indicators:
    """Useful effect for a unit of total cost.

    >>> integral_indicator(900, 200, 400)["integral_indicator"]
    Decimal('1.5')
    """
    e, c1, c2 = _not_negative(effect, creation_cost, operating_cost)
    step = Step(
        Phrase("Integral indicator", "Интегральный показатель"),
        "I = E / (C₁ + C₂)",
        figures("{e} / ({c1} + {c2})", e=e, c1=c1, c2=c2),
        _rounded(e / _positive(c1 + c2, Phrase("the total cost", "сумма затрат"))),
        source=_FROM_A_TEXTBOOK,
    )
    return Indicators({"integral_indicator": step})


def quality_level(properties: Sequence[Property]) -> Indicators:
    """Each property against its base, and their weighted means where weights are given."""
    _require(bool(properties), "give at least one property", "задайте хотя бы одно свойство")
    steps: dict[str, Step] = {}
    levels = []
    for n, item in enumerate(properties, 1):
        value, base = _not_negative(item.value, item.base)
        over, under = (base, value) if item.less_is_better else (value, base)
        divisor = Phrase("the divisor of property {n}", "делитель свойства {n}", n=n)
        levels.append(over / _positive(under, divisor))
        steps[f"q{n}"] = Step(
            Phrase("Relative indicator {n}", "Относительный показатель {n}", n=n),
            f"q{n} = " + ("P₀ / P" if item.less_is_better else "P / P₀"),
            figures("{over} / {under}", over=over, under=under),
            _rounded(levels[-1]),
            source=_RECALLED,
        )
    if weights := _not_negative(*(item.weight for item in properties if item.weight is not None)):
        steps |= _weighted_means(levels, weights)
    return Indicators(steps)


def _weighted_means(levels: Sequence[Decimal], weights: Sequence[Decimal]) -> dict[str, Step]:
    _require(
        len(weights) == len(levels),
        "give a weight for every property or for none",
        "задайте весомость всем свойствам или ни одному",
    )
    _require(
        sum(weights) == 1,
        "the weights add up to {total}, not to 1",
        "сумма коэффициентов весомости равна {total}, а не 1",
        total=sum(weights),
    )
    pairs = list(zip(weights, levels, strict=True))

    def written(term: str, sign: str) -> Phrase:
        terms = {f"t{i}": figures(term, m=m, q=_rounded(q)) for i, (m, q) in enumerate(pairs)}
        return figures(sign.join(f"{{{name}}}" for name in terms), **terms)

    return {
        "weighted_mean": Step(
            Phrase("Weighted arithmetic mean", "Средний взвешенный арифметический показатель"),
            "Q = Σ mᵢ·qᵢ",
            written("{m}·{q}", " + "),
            _rounded(sum((m * q for m, q in pairs), Decimal(0))),
            source=_RECALLED,
        ),
        "weighted_geometric_mean": Step(
            Phrase("Weighted geometric mean", "Средний взвешенный геометрический показатель"),
            "V = Π qᵢ^mᵢ",
            written("{q}^{m}", " · "),
            _rounded(prod((q**m for m, q in pairs if m), start=Decimal(1))),
            source=_RECALLED,
        ),
    }


def survival(failed: int, total: int) -> Indicators:
    """The share of tested items that ran without failure."""
    _share(failed, total, Phrase("failed items", "число отказавших изделий"))
    step = Step(
        Phrase("Probability of failure-free operation", "Вероятность безотказной работы"),
        "P = 1 − n / N",
        figures("1 − {n} / {total}", n=failed, total=total),
        _rounded(1 - Decimal(failed) / total),
        source=_RECALLED,
    )
    return Indicators({"survival": step})


def availability(between_failures_h: Number, repair_h: Number) -> Indicators:
    up, down = _not_negative(between_failures_h, repair_h)
    step = Step(
        Phrase("Availability", "Коэффициент готовности"),
        "K = T / (T + Tᵣ)",
        figures("{up} / ({up} + {down})", up=up, down=down),
        _rounded(up / _positive(up + down, Phrase("the total time", "суммарное время"))),
        source=_RECALLED,
    )
    return Indicators({"availability": step})


def interchangeability(interchangeable_labour_h: Number, total_labour_h: Number) -> Indicators:
    part, whole = _share(
        interchangeable_labour_h,
        total_labour_h,
        Phrase("labour on interchangeable parts", "трудоёмкость взаимозаменяемых деталей"),
    )
    step = Step(
        Phrase("Interchangeability coefficient", "Коэффициент взаимозаменяемости"),
        "K = Tᵢ / T",
        figures("{part} / {whole}", part=part, whole=whole),
        _rounded(part / whole),
        source=Source("A metrology textbook", "single-source"),
    )
    return Indicators({"interchangeability": step})


def unification(
    types: tuple[int, int] | None = None,
    pieces: tuple[int, int] | None = None,
    cost: tuple[Number, Number] | None = None,
) -> Indicators:
    """Applicability and repeatability. Each pair is (all, original).

    >>> unification(types=(200, 50))["applicability_by_types_percent"]
    Decimal('75')
    """
    counts = (
        ("types", types, "n", Phrase("by types", "по типоразмерам")),
        ("pieces", pieces, "N", Phrase("by pieces", "по составным частям")),
        ("cost", cost, "C", Phrase("by cost", "по стоимости")),
    )
    steps: dict[str, Step] = {}
    for name, pair, letter, by in counts:
        if pair:
            what = Phrase("original parts {by}", "оригинальные детали {by}", by=by)
            original, whole = _share(pair[1], pair[0], what)
            steps[f"applicability_by_{name}_percent"] = Step(
                Phrase("Applicability {by}", "Коэффициент применяемости {by}", by=by),
                f"K = 100·({letter} − {letter}₀) / {letter}",
                figures("100·({whole} − {original}) / {whole}", whole=whole, original=original),
                _rounded(100 * (whole - original) / whole),
                _PERCENT,
                _RECALLED,
            )
    _require(bool(steps), "give types, pieces or cost", "задайте типоразмеры, детали или стоимость")
    if types and pieces:
        _require(
            types[1] <= pieces[1] and types[0] - types[1] <= pieces[0] - pieces[1],
            "there cannot be more types than pieces, whether original or not",
            "типоразмеров не может быть больше, чем деталей: ни оригинальных, ни прочих",
        )
        steps |= _repeatability(types[0], pieces[0])
    return Indicators(steps)


def _repeatability(types: int, pieces: int) -> dict[str, Step]:
    steps = {
        "repeatability": Step(
            Phrase("Repeatability, pieces a type", "Коэффициент повторяемости, шт. на типоразмер"),
            "K = N / n",
            figures("{pieces} / {types}", pieces=pieces, types=types),
            _rounded(Decimal(pieces) / types),
            source=_RECALLED,
        )
    }
    if pieces > 1:
        steps["repeatability_percent"] = Step(
            Phrase("Repeatability", "Коэффициент повторяемости"),
            "K = 100·(N − n) / (N − 1)",
            figures("100·({pieces} − {types}) / ({pieces} − 1)", pieces=pieces, types=types),
            _rounded(Decimal(100) * (pieces - types) / (pieces - 1)),
            _PERCENT,
            _RECALLED,
        )
    return steps


def inter_project_unification(types_in_each: Sequence[int], distinct_types: int) -> Indicators:
    """How far several products share their part types."""
    _require(
        len(types_in_each) > 1 and min(types_in_each) > 0,
        "give two or more products, each with at least one type of part",
        "задайте не менее двух изделий, в каждом хотя бы один типоразмер",
    )
    total, most = sum(types_in_each), max(types_in_each)
    _require(
        most <= distinct_types <= total,
        "the number of distinct types must be from {most} to {total}",
        "число разных типоразмеров должно быть от {most} до {total}",
        most=most,
        total=total,
    )
    step = Step(
        Phrase("Inter-project unification", "Коэффициент межпроектной унификации"),
        "K = 100·(Σnᵢ − Q) / (Σnᵢ − nmax)",
        figures("100·({s} − {q}) / ({s} − {most})", s=total, q=distinct_types, most=most),
        _rounded(Decimal(100) * (total - distinct_types) / (total - most)),
        _PERCENT,
        _RECALLED,
    )
    return Indicators({"inter_project_percent": step})


def _require(holds: bool, en: str, ru: str, **values: object) -> None:
    if not holds:
        raise UsageError(Phrase(en, ru, **values))


def _not_negative(*numbers: Number) -> list[Decimal]:
    values = [exact(number) for number in numbers]
    for value in values:
        _require(
            value.is_finite() and value >= 0,
            "{value} is not a number from zero up",
            "{value} — не число от нуля и больше",
            value=str(value),
        )
    return values


def _positive(value: Decimal, what: Phrase) -> Decimal:
    _require(value > 0, "{what} must be over zero", "{what}: нужно больше нуля", what=what)
    return value


def _share(part: Number, whole: Number, what: Phrase) -> tuple[Decimal, Decimal]:
    some, total = _not_negative(part, whole)
    _positive(total, Phrase("the total", "общее значение"))
    _require(
        some <= total,
        "{what}: {some} is more than the total, {total}",
        "{what}: {some} больше общего значения {total}",
        what=what,
        some=some,
        total=total,
    )
    return some, total


def _rounded(value: Decimal) -> Decimal:
    return Decimal(format(value, f".{_SIGNIFICANT_DIGITS}g"))
