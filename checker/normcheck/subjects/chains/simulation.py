"""A seeded Monte Carlo run: parts are drawn by their laws and put together."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, TypeAlias

from normcheck.core.figures import UM_PER_MM
from normcheck.core.json_fields import json_fields
from normcheck.subjects.chains.compensation import Adjustment
from normcheck.subjects.chains.model import Chain
from normcheck.subjects.chains.summing import Spread, middle_um, terms_of

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Values: TypeAlias = NDArray[np.float64]
    Draw: TypeAlias = Callable[[Spread], Values]

# Of one file: assemblies times links.
MOST_DRAWS = 20_000_000
MOST_SAMPLES = 1_000_000
_BINS = 60
_ON_THE_LIMIT_UM = 1e-6


@dataclass(frozen=True, slots=True)
class Trial:
    """`inspected` parts are all within their tolerances; otherwise the normal law has tails."""

    samples: int = 100_000
    seed: int = 0
    inspected: bool = True


@json_fields(
    "*trial assemblies mean_mm sigma_um min_mm max_mm under over reject_percent unmatched_percent"
)
@dataclass(frozen=True, slots=True)
class Simulation:
    """`counts` is a histogram from `min_mm` to `max_mm`. `unmatched_percent` is the share of
    sorted parts that find no mates in their group."""

    trial: Trial
    assemblies: int
    mean_mm: Decimal
    sigma_um: Decimal
    min_mm: Decimal
    max_mm: Decimal
    under: int | None
    over: int | None
    counts: tuple[int, ...]

    @property
    def reject_percent(self) -> Decimal | None:
        if self.under is None or self.over is None:
            return None
        return round(Decimal(100 * (self.under + self.over)) / self.assemblies, 4)

    @property
    def unmatched_percent(self) -> Decimal:
        return round(100 - Decimal(100 * self.assemblies) / self.trial.samples, 1)


def simulate(
    chain: Chain, trial: Trial, groups: int = 0, adjustment: Adjustment | None = None
) -> Simulation | None:
    """None where sorting leaves no complete set of parts."""
    import numpy as np

    draw = partial(_draw, trial, np.random.default_rng(trial.seed))
    summed = chain.without(adjustment.name) if adjustment else chain
    if groups:
        closing = np.concatenate(_sorted_assemblies(summed, groups, draw))
    else:
        closing = np.zeros(trial.samples)
        for term in terms_of(summed):
            closing += draw(term) * float(term.ratio * term.width_um / 2)
    if not closing.size:
        return None
    closing += float(middle_um(summed) + summed.nominal_mm * UM_PER_MM)
    if adjustment:
        closing += _compensators_um(closing, chain, adjustment, draw)
    under = over = None
    if required := chain.required:
        low = -math.inf if required.min_mm is None else float(required.min_mm * UM_PER_MM)
        high = math.inf if required.max_mm is None else float(required.max_mm * UM_PER_MM)
        under = int((closing < low - _ON_THE_LIMIT_UM).sum())
        over = int((closing > high + _ON_THE_LIMIT_UM).sum())
    mean, least, most = (
        Decimal(f"{value / UM_PER_MM:.5f}")
        for value in (closing.mean(), closing.min(), closing.max())
    )
    counts = np.histogram(closing, _BINS)[0].tolist() if most > least else [closing.size]
    sigma = Decimal(f"{closing.std():.2f}")
    return Simulation(trial, closing.size, mean, sigma, least, most, under, over, tuple(counts))


def _draw(trial: Trial, random: "np.random.Generator", term: Spread) -> "Values":
    """Sizes as parts of the half tolerance, from −1 to 1."""
    count, variance = trial.samples, 1 / float(term.law.divisor)
    if mean := float(term.asymmetry):
        # A skewed link follows the beta law that has its mean and its dispersion.
        weight = (1 - mean**2) / variance - 1
        return 2 * random.beta(weight * (1 + mean) / 2, weight * (1 - mean) / 2, count) - 1
    if term.law.name == "uniform":
        return random.uniform(-1, 1, count)
    if term.law.name == "triangular":
        return random.triangular(-1, 0, 1, count)
    sizes = random.normal(0, math.sqrt(variance), count)
    while trial.inspected and (rejected := abs(sizes) > 1).any():
        sizes[rejected] = random.normal(0, math.sqrt(variance), int(rejected.sum()))
    return sizes


def _sorted_assemblies(chain: Chain, groups: int, draw: "Draw") -> "list[Values]":
    bins: list[Values] = []
    for term in terms_of(chain):
        sizes = draw(term)
        numbers = (sizes + 1) / 2 * groups // 1
        parts = [sizes[numbers == n] * float(term.ratio * term.width_um / 2) for n in range(groups)]
        if bins:
            parts = [a[: b.size] + b[: a.size] for a, b in zip(bins, parts, strict=True)]
        bins = parts
    return bins


def _compensators_um(
    others_um: "Values", chain: Chain, adjustment: Adjustment, draw: "Draw"
) -> "Values":
    """What each assembly gains from the size that is picked for its measured gap."""
    link, step = chain.link(adjustment.name), float(adjustment.step_um)
    edge_mm = adjustment.others.min_mm if link.ratio < 0 else adjustment.others.max_mm
    gap = (float(edge_mm * UM_PER_MM) - others_um) * float(link.ratio)
    picked = (gap // step).clip(0, len(adjustment.sizes) - 1)
    first, half = adjustment.sizes[0], float(adjustment.tolerance_um) / 2
    own = draw(Spread(link.name, link.ratio, first.tolerance_um, link.law))
    sizes: Values = float(first.max_mm * UM_PER_MM) + picked * step + (own - 1) * half
    return sizes * float(link.ratio)
