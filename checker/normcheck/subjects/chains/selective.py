"""Selective assembly: parts are sorted into groups, and like groups are put together."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal

from normcheck.core.facts import Fact, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.working import UM, Step, figures
from normcheck.subjects.chains.model import ZERO, Chain, LinkZone, rounded
from normcheck.subjects.chains.summing import worst_case

MOST_GROUPS = 50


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
    spreads = [link.ratio * link.limits.tolerance_um for link in chain.links]
    return Sorting(
        groups=groups,
        unsorted=unsorted,
        increasing_um=rounded(sum((spread for spread in spreads if spread > 0), ZERO)),
        decreasing_um=rounded(-sum((spread for spread in spreads if spread < 0), ZERO)),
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
