"""Fitting and adjustment: one link, the compensator, takes up the others' errors."""

import math
from decimal import Decimal

from normcheck.core.facts import Fact, fact_class
from normcheck.core.figures import UM_PER_MM
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.working import MM, UM, Step, figures
from normcheck.subjects.chains.model import ZERO, Chain, Link, LinkZone
from normcheck.subjects.chains.summing import worst_case

MOST_SIZES = 200


@json_fields("name spread_um compensation_um deepest_cut_um compensator=_to_make before_fitting")
@fact_class("chain-fitting")
class Fitting(Fact):
    """`compensator` is the stated zone if that leaves enough to cut, else one that leaves just
    enough; `short_um` is what the stated one lacks. `thinnest_mm` is the least it can end up as."""

    name: str
    spread_um: Decimal
    compensation_um: Decimal
    deepest_cut_um: Decimal
    compensator: LinkZone
    before_fitting: LinkZone
    short_um: Decimal
    thinnest_mm: Decimal
    steps: tuple[Step, ...]

    @property
    def _to_make(self) -> LinkZone | None:
        return self.compensator if self.thinnest_mm > 0 else None


@json_fields(
    "name spread_um=others.tolerance_um compensation_um step_um=_made_step_um",
    "sizes doubling_shims_mm",
)
@fact_class("chain-adjustment")
class Adjustment(Fact):
    """`sizes`, thinnest first, is empty where no set can do; `size_count` is then 0 if the step
    is not positive. `others` is the sum of the other links."""

    name: str
    others: LinkZone
    required_um: Decimal
    tolerance_um: Decimal
    compensation_um: Decimal
    step_um: Decimal
    size_count: int
    stated_count: int
    thinnest_mm: Decimal
    sizes: tuple[LinkZone, ...]
    steps: tuple[Step, ...]

    @property
    def doubling_shims_mm(self) -> tuple[Decimal, ...]:
        """The fewest shims that make every size when laid on the thinnest."""
        count = max(len(self.sizes) - 1, 0).bit_length()
        return tuple(self.step_um * 2**n / UM_PER_MM for n in range(count))

    @property
    def _made_step_um(self) -> Decimal | None:
        return self.step_um if self.sizes else None


def fit(chain: Chain, link: Link) -> Fitting:
    """Cutting makes the compensator smaller, unless it is stated to be a hole."""
    is_hole = link.stated_feature == "hole"
    stated = link.zone or LinkZone.into_metal(
        link.nominal_mm or ZERO, link.tolerance_um or ZERO, "shaft"
    )
    unfitted, target = worst_case(chain.with_links(link.given(stated, "given"))), chain.target
    opens = (link.ratio > 0) == is_hole
    # Cutting moves the closing link one way only, so it must never start beyond that limit.
    edges = (target.upper_um, unfitted.upper_um) if opens else (target.lower_um, unfitted.lower_um)
    move = edges[0] - edges[1]
    short = max(-move if opens else move, ZERO)
    compensation = max(unfitted.tolerance_um - target.tolerance_um, ZERO)
    excess = figures("{a} − {b}", a=unfitted.tolerance_um, b=target.tolerance_um)
    steps = [Step(_LAYER, "Tk = T'0 − T0", excess if compensation else None, compensation, UM)]
    if link.zone and not short:
        move = ZERO
    else:
        edge = "ES" if opens else "EI"
        shift = figures("({a} − ({b}))/({r})", a=edges[0], b=edges[1], r=link.ratio)
        steps.append(Step(_SHIFT, f"Δk = ({edge}0 − {edge}'0)/ξk", shift, move * link.ratio, UM))
    compensator, before = stated.shifted(move * link.ratio), unfitted.shifted(move)
    outside = target.lower_um - before.lower_um if opens else before.upper_um - target.upper_um
    cut = max(outside, ZERO)
    # The deepest cut falls on the compensator that was made largest.
    thinnest = min(compensator.min_mm, compensator.max_mm - (0 if is_hole else cut / UM_PER_MM))
    return Fitting(
        name=link.name,
        spread_um=unfitted.tolerance_um,
        compensation_um=compensation,
        deepest_cut_um=cut,
        compensator=compensator,
        before_fitting=before,
        short_um=short if link.zone else ZERO,
        thinnest_mm=thinnest,
        steps=tuple(steps),
    )


def adjust(chain: Chain, link: Link) -> Adjustment:
    others, target = worst_case(chain.without(link.name)), chain.target
    own, allowed, spread = link.tolerance_um or ZERO, target.tolerance_um, others.tolerance_um
    step, compensation = allowed - own, max(spread - allowed + own, ZERO)
    count = max(math.ceil(spread / step), 1) if step > 0 else 0
    if link.ratio < 0:
        first, formula = others.min_mm - target.min_mm, "K1 = A'0min − A0min"
        difference = figures("{a} − ({b})", a=others.min_mm, b=target.min_mm)
    else:
        first, formula = target.max_mm - others.max_mm, "K1 = A0max − A'0max"
        difference = figures("{a} − ({b})", a=target.max_mm, b=others.max_mm)
    thinnest = first - own / UM_PER_MM
    can_be_made = count <= MOST_SIZES and thinnest > 0
    sizes = [LinkZone(first + step * n / UM_PER_MM, ZERO, -own) for n in range(count * can_be_made)]
    values = {"spread": spread, "allowed": allowed, "own": own, "step": step}
    excess = figures("{spread} − {allowed} + {own}", **values) if compensation else None
    steps = (
        Step(_SPREAD, "T'0 = Σ |ξi|·Ti", None, spread, UM),
        Step(_COMPENSATION, "Tk = T'0 − T0 + Tc", excess, compensation, UM),
        Step(_STEP, "s = T0 − Tc", figures("{allowed} − {own}", **values), step, UM),
        Step(_COUNT, "N = ceil(T'0/s)", figures("ceil({spread}/{step})", **values), count),
        Step(_FIRST, formula, difference, first, MM),
    )
    return Adjustment(
        name=link.name,
        others=others,
        required_um=allowed,
        tolerance_um=own,
        compensation_um=compensation,
        step_um=step,
        size_count=count,
        stated_count=chain.compensator_sizes or 0,
        thinnest_mm=thinnest,
        sizes=tuple(sizes),
        steps=steps if sizes else (),
    )


_LAYER = Phrase("Compensation that is needed", "Необходимая компенсация")
_SHIFT = Phrase("Shift of the compensator's zone", "Поправка к полю допуска компенсатора")
_SPREAD = Phrase("Spread of the other links", "Поле рассеяния остальных звеньев")
_COMPENSATION = Phrase("Compensation", "Величина компенсации")
_STEP = Phrase("Step between sizes", "Ступень компенсации")
_COUNT = Phrase("Number of sizes", "Число размеров компенсатора")
_FIRST = Phrase("The thinnest compensator", "Самый тонкий компенсатор")
