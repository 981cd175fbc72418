"""Selective assembly: parts are sorted into groups, and like groups are put together.

Every group fits alike if the increasing links' tolerances add up to the decreasing links', and
the closing link is centred in its limits.
"""

import math
from dataclasses import dataclass, replace
from decimal import Decimal

from normcheck.calculations.sums import signed_sum
from normcheck.core.facts import Fact, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.working import UM, Step, figures
from normcheck.subjects.chains.allocation import Allocation, placed, whole_um
from normcheck.subjects.chains.model import GRAIN_UM, ZERO, Chain, Link, LinkZone, rounded
from normcheck.subjects.chains.summing import middle_um, worst_case

MOST_GROUPS = 50
# The end groups lie right on the required limits, so a coarser rounding would push them out.
_FINE_UM = Decimal("0.0001")


@dataclass(frozen=True, slots=True)
class SortedGroup:
    number: int
    links: dict[str, LinkZone]
    closing: LinkZone


@json_fields("unsorted increasing_um decreasing_um groups")
@fact_class("chain-sorting")
class Sorting(Fact):
    """`enough_groups` is the least number that meets the requirement, or 0 if none does."""

    groups: tuple[SortedGroup, ...]
    unsorted: LinkZone
    increasing_um: Decimal
    decreasing_um: Decimal
    failing: tuple[int, ...]
    enough_groups: int
    steps: tuple[Step, ...]

    @property
    def closing(self) -> LinkZone:
        zones = [group.closing for group in self.groups]
        upper, lower = max(z.upper_um for z in zones), min(z.lower_um for z in zones)
        return LinkZone(self.unsorted.nominal_mm, upper, lower)

    @property
    def advice(self) -> Phrase:
        if self.enough_groups:
            return _SORT_INTO.fill(count=self.enough_groups)
        if self.increasing_um != self.decreasing_um:
            return _BALANCE.fill(a=self.increasing_um, b=self.decreasing_um)
        return _CENTRE.fill(most=MOST_GROUPS)


def sort_into_groups(chain: Chain) -> Sorting:
    unsorted, required = worst_case(chain), chain.required

    def suffices(count: int) -> bool:
        # The closing link moves steadily from group to group, so the end groups decide.
        ends = (_group(chain, number, count).closing for number in (1, count))
        return required is not None and all(map(required.admits, ends))

    enough = next(filter(suffices, range(1, MOST_GROUPS + 1)), 0)
    count, steps = chain.groups or enough, []
    if not chain.groups:
        allowed = chain.target.tolerance_um
        least = math.ceil(unsorted.tolerance_um / allowed) if allowed else MOST_GROUPS
        count = count or min(max(least, 1), MOST_GROUPS)
        ratio = figures("ceil({a}/{b})", a=unsorted.tolerance_um, b=allowed)
        steps = [Step(_LEAST, "n = ceil(T'0/T0)", ratio, least)] if allowed else []
        steps += [Step(_TAKEN, "n", None, count)] if count != least else []
    groups = tuple(_group(chain, number, count) for number in range(1, count + 1))
    part = figures("{a}/{n}", a=unsorted.tolerance_um, n=count)
    steps.append(Step(_IN_GROUP, "T'0/n", part, rounded(unsorted.tolerance_um / count), UM))
    increasing_um, decreasing_um = (rounded(_spread_um(side)) for side in _sides(chain))
    return Sorting(
        groups=groups,
        unsorted=unsorted,
        increasing_um=increasing_um,
        decreasing_um=decreasing_um,
        failing=tuple(g.number for g in groups if required and not required.admits(g.closing)),
        enough_groups=enough,
        steps=tuple(steps),
    )


def _group(chain: Chain, number: int, count: int) -> SortedGroup:
    def part(zone: LinkZone) -> LinkZone:
        upper, lower = (zone.lower_um + zone.tolerance_um * n / count for n in (number, number - 1))
        return LinkZone(zone.nominal_mm, upper, lower)

    links = tuple(replace(link, zone=part(link.limits)) for link in chain.links)
    shown = {
        link.name: LinkZone.around(z.nominal_mm, z.middle_um, z.tolerance_um)
        for link in links
        if (z := link.zone)
    }
    return SortedGroup(number, shown, worst_case(replace(chain, links=links)))


def balance(chain: Chain, linking: Link) -> Allocation:
    """Each side's open links share what its given links leave."""
    side_um, first = _side_tolerance(chain)
    steps, taken, given = [first], ZERO, list[Link]()
    for side in _sides(chain):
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
    wanted, others = chain.target.middle_um, middle_um(chain.without(linking.name))
    zone, middle = chain.link(linking.name).limits, (wanted - others) / linking.ratio
    zone = zone.shifted(rounded(middle - zone.middle_um, _FINE_UM))
    shown = figures("({a})/({b})", a=signed_sum([(1, wanted), (-1, others)]), b=linking.ratio)
    title = _MIDDLE.fill(name=linking.name)
    steps.append(Step(title, "Ecx = (Ec0 − Σ ξi·Eci)/ξx", shown, zone.middle_um, UM))
    closed, names = chain.with_links(linking.given(zone, "linking")), tuple(k.name for k in given)
    return Allocation(closed, linking.name, side_um, taken, names, tuple(steps), by_sides=True)


def _side_tolerance(chain: Chain) -> tuple[Decimal, Step]:
    """That of a side which is wholly given; else the most that the number of groups allows."""
    for side in _sides(chain):
        if side and all(link.zone for link in side):
            shown = signed_sum((abs(link.ratio), link.limits.tolerance_um) for link in side)
            return _spread_um(side), Step(_SIDE, "Ts = Σ |ξi|·Ti", shown, _spread_um(side), UM)
    allowed, count = chain.target.tolerance_um, chain.groups or 1
    shown = figures("{n}·{t}/2", n=count, t=allowed)
    return count * allowed / 2, Step(_SIDE, "Ts = n·T0/2", shown, count * allowed / 2, UM)


def _sides(chain: Chain) -> list[list[Link]]:
    """The increasing links, and the decreasing."""
    return [[link for link in chain.links if link.ratio * sign > 0] for sign in (1, -1)]


def _spread_um(links: list[Link]) -> Decimal:
    return sum((abs(link.ratio) * link.limits.tolerance_um for link in links), ZERO)


_SIDE = Phrase(
    "Sum of the tolerances on each side of the chain", "Сумма допусков каждой ветви цепи"
)
_MEAN = Phrase("Tolerance of {names}", "Допуск {names}")
_MIDDLE = Phrase("Middle of the zone of {name}", "Координата середины поля {name}")
_LEAST = Phrase("Least number of groups", "Наименьшее число групп")
_TAKEN = Phrase("Number of groups taken", "Принятое число групп")
_IN_GROUP = Phrase("Closing tolerance within a group", "Допуск замыкающего звена в группе")
_SORT_INTO = Phrase("sort into {count} groups", "нужно групп: {count}")
_BALANCE = Phrase(
    "more groups will not help: make the sums of the increasing and the decreasing links' "
    "tolerances ({a} and {b} µm) equal, and centre the closing link in its limits",
    "число групп не поможет: уравняйте суммы допусков увеличивающих и уменьшающих звеньев "
    "({a} и {b} мкм) и совместите середину поля замыкающего звена с требуемой",
)
_CENTRE = Phrase(
    "even {most} groups will not do: centre the closing link in its limits, or tighten the links",
    "не хватит и {most} групп: совместите середину поля с требуемой или ужесточите допуски звеньев",
)
