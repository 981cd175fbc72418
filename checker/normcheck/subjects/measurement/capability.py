"""What a normally scattering process yields within its limits."""

from collections.abc import Iterator
from decimal import Decimal
from statistics import NormalDist

from normcheck.core.errors import UsageError
from normcheck.core.facts import fact_class
from normcheck.core.figures import rounded, significant
from normcheck.core.phrases import Phrase
from normcheck.core.working import PERCENT, Step, figures
from normcheck.designations.values import Detail, Side
from normcheck.subjects.measurement.results import Evaluation, beside
from normcheck.subjects.measurement.samples import MEAN, STD, Sample

YIELD = Phrase("expected yield", "ожидаемая доля годных")
_CP, _CPK = figures("Cp"), figures("Cpk")
_TO_LOWER = Phrase("lower limit, in deviations", "нижний предел, в СКО")
_TO_UPPER = Phrase("upper limit, in deviations", "верхний предел, в СКО")
_PLACES = 3


@fact_class("capability")
class Capability(Evaluation):
    """With one limit there is no Cp. With no side, rework cannot be told from scrap."""

    mean: Decimal
    std: Decimal
    lower: Decimal | None
    upper: Decimal | None
    side: Side | None
    batch: int | None
    below_percent: Decimal
    above_percent: Decimal
    sample: Sample | None = None

    @property
    def u_lower(self) -> Decimal | None:
        return None if self.lower is None else rounded((self.lower - self.mean) / self.std, _PLACES)

    @property
    def u_upper(self) -> Decimal | None:
        return None if self.upper is None else rounded((self.upper - self.mean) / self.std, _PLACES)

    @property
    def yield_percent(self) -> Decimal:
        return max(100 - self.below_percent - self.above_percent, Decimal(0))

    @property
    def cp(self) -> Decimal | None:
        if self.lower is None or self.upper is None:
            return None
        return rounded((self.upper - self.lower) / (6 * self.std), _PLACES)

    @property
    def cpk(self) -> Decimal:
        return rounded(self._margin / (3 * self.std), _PLACES)

    @property
    def _margin(self) -> Decimal:
        margins = [] if self.lower is None else [self.mean - self.lower]
        return min(margins + ([] if self.upper is None else [self.upper - self.mean]))

    @property
    def steps(self) -> tuple[Step, ...]:
        known = {"m": beside(self.mean, self.std), "s": significant(self.std)}
        steps = list(self.sample.working if self.sample else ())
        for title, limit, u in (
            (_TO_LOWER, self.lower, self.u_lower),
            (_TO_UPPER, self.upper, self.u_upper),
        ):
            if u is not None:
                put_in = figures("({limit} − {m})/{s}", limit=limit, **known)
                steps.append(Step(title, "U = (L − x̄)/s", put_in, u))
        shares = figures("{a} − {b}", a=100 - self.above_percent, b=self.below_percent)
        steps.append(Step(YIELD, "Φ(U₂) − Φ(U₁)", shares, self.yield_percent, PERCENT))
        if self.cp is not None:
            put_in = figures("({a} − {b})/(6·{s})", a=self.upper, b=self.lower, **known)
            steps.append(Step(_CP, "Cp = T/(6·s)", put_in, self.cp))
        put_in = figures("{margin}/(3·{s})", margin=beside(self._margin, self.std), **known)
        return (*steps, Step(_CPK, "Cpk = min(L₂ − x̄; x̄ − L₁)/(3·s)", put_in, self.cpk))

    def details(self) -> Iterator[Detail]:
        yield Detail("mean", MEAN, beside(self.mean, self.std))
        yield Detail("std", STD, significant(self.std))
        yield Detail("lower", Phrase("lower limit", "нижний предел"), self.lower)
        yield Detail("upper", Phrase("upper limit", "верхний предел"), self.upper)
        yield Detail("u_lower", _TO_LOWER, self.u_lower)
        yield Detail("u_upper", _TO_UPPER, self.u_upper)
        yield Detail("yield_percent", YIELD, self.yield_percent, PERCENT)
        below, above = self.below_percent, self.above_percent
        by_side = {"hole": (below, above), "shaft": (above, below), None: (None, None)}
        rework, scrap = by_side[self.side]
        for key, label, share in (
            ("rejected", Phrase("out of limits", "вне допуска"), 100 - self.yield_percent),
            ("below", Phrase("too small", "меньше нижнего предела"), below),
            ("above", Phrase("too large", "больше верхнего предела"), above),
            ("rework", Phrase("rework", "исправимый брак"), rework),
            ("scrap", Phrase("scrap", "неисправимый брак"), scrap),
        ):
            yield Detail(f"{key}_percent", label, share, PERCENT)
        good = self.batch and int(self.batch * self.yield_percent / 100)
        yield Detail("good_parts", Phrase("good parts", "годных деталей"), good)
        yield Detail("cp", _CP, self.cp)
        yield Detail("cpk", _CPK, self.cpk)


def process_capability(
    mean: Decimal,
    std: Decimal,
    lower: Decimal | None,
    upper: Decimal | None,
    side: Side | None = None,
    batch: int | None = None,
    sample: Sample | None = None,
) -> Capability:
    if std <= 0:
        raise UsageError(_NO_SCATTER)
    if lower == upper or (lower is not None and upper is not None and lower > upper):
        raise UsageError(_BAD_LIMITS)

    def beyond(limit: Decimal | None, sign: int) -> Decimal:
        if limit is None:
            return Decimal(0)
        return rounded(100 * NormalDist().cdf(float(sign * (limit - mean) / std)), 4)

    shares = beyond(lower, 1), beyond(upper, -1)
    return Capability(mean, std, lower, upper, side, batch, *shares, sample)


_NO_SCATTER = Phrase(
    "the standard deviation must be above zero; equal readings tell nothing of the scatter",
    "СКО должно быть больше нуля; по одинаковым показаниям рассеяние не оценить",
)
_BAD_LIMITS = Phrase(
    "give at least one limit, and the lower one below the upper",
    "задайте хотя бы один предел; нижний должен быть меньше верхнего",
)
