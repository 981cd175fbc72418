"""The components' tolerances for selective assembly.

Every group fits alike if the increasing links' tolerances add up to the decreasing links', and
the closing link is centred in its limits.
"""

from decimal import Decimal

from normcheck.calculations.sums import signed_sum
from normcheck.core.phrases import Phrase
from normcheck.core.working import UM, Step, figures
from normcheck.subjects.chains import summing
from normcheck.subjects.chains.allocation import Allocation, placed, whole_um
from normcheck.subjects.chains.model import GRAIN_UM, ZERO, Chain, Link, rounded

# The end groups lie right on the required limits, so a coarser rounding would push them out.
_FINE_UM = Decimal("0.0001")


def balance(chain: Chain, linking: Link) -> Allocation:
    """Each side's open links share what its given links leave."""
    sides = [[k for k in chain.links if k.ratio * sign > 0] for sign in (1, -1)]
    side_um, first = _side_tolerance(chain, sides)
    steps, taken, given = [first], ZERO, list[Link]()
    for side in sides:
        # The linking link comes last, and so takes what rounding leaves.
        sought = sorted((k for k in side if not k.zone), key=lambda k: k.name == linking.name)
        if not sought:
            continue
        given = [link for link in side if link.zone]
        taken, weight = _spread_um(given), sum((abs(link.ratio) for link in sought), ZERO)
        mean = (side_um - taken) / weight
        if mean < 2 * GRAIN_UM:
            names = tuple(link.name for link in given or sought)
            return Allocation(None, sought[-1].name, side_um, taken, names, (), by_sides=True)
        shown = figures("({a} − {b})/{c}", a=side_um, b=taken, c=weight)
        title = _MEAN.fill(names=[link.name for link in sought])
        steps.append(Step(title, "T = (Ts − Σ |ξi|·Ti)/Σ |ξ|", shown, rounded(mean), UM))
        each, last = whole_um(mean), sought[-1]
        rest = (side_um - taken - each * (weight - abs(last.ratio))) / abs(last.ratio)
        widths = [*(each for _ in sought[1:]), rounded(rest, _FINE_UM)]
        for link, width in zip(sought, widths, strict=True):
            chain = chain.with_links(link.given(placed(link, width), "allocated"))
    wanted, others = chain.target.middle_um, summing.middle_um(chain.without(linking.name))
    zone, middle = chain.link(linking.name).limits, (wanted - others) / linking.ratio
    zone = zone.shifted(rounded(middle - zone.middle_um, _FINE_UM))
    shown = figures("({a})/({b})", a=signed_sum([(1, wanted), (-1, others)]), b=linking.ratio)
    title = _MIDDLE.fill(name=linking.name)
    steps.append(Step(title, "Ecx = (Ec0 − Σ ξi·Eci)/ξx", shown, zone.middle_um, UM))
    closed, names = chain.with_links(linking.given(zone, "linking")), tuple(k.name for k in given)
    return Allocation(closed, linking.name, side_um, taken, names, tuple(steps), by_sides=True)


def _side_tolerance(chain: Chain, sides: list[list[Link]]) -> tuple[Decimal, Step]:
    """That of a side which is wholly given; else the most that the number of groups allows."""
    for side in sides:
        if side and all(link.zone for link in side):
            shown = signed_sum((abs(link.ratio), link.limits.tolerance_um) for link in side)
            return _spread_um(side), Step(_SIDE, "Ts = Σ |ξi|·Ti", shown, _spread_um(side), UM)
    allowed, count = chain.target.tolerance_um, chain.groups or 1
    shown = figures("{n}·{t}/2", n=count, t=allowed)
    return count * allowed / 2, Step(_SIDE, "Ts = n·T0/2", shown, count * allowed / 2, UM)


def _spread_um(links: list[Link]) -> Decimal:
    return sum((abs(link.ratio) * link.limits.tolerance_um for link in links), ZERO)


_SIDE = Phrase(
    "Sum of the tolerances on each side of the chain", "Сумма допусков каждой ветви цепи"
)
_MEAN = Phrase("Tolerance of {names}", "Допуск {names}")
_MIDDLE = Phrase("Middle of the zone of {name}", "Координата середины поля {name}")
