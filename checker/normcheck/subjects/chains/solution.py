"""A solved chain, and what can be asked of it."""

from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import ClassVar

from normcheck.core.facts import Fact
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.working import Step
from normcheck.subjects.chains import nominals, summing
from normcheck.subjects.chains.allocation import Allocation, drawing_limits
from normcheck.subjects.chains.compensation import Adjustment, Fitting
from normcheck.subjects.chains.model import (
    METHOD_NAMES,
    ZERO,
    Chain,
    Link,
    LinkZone,
    Method,
    Requirement,
    risk_coefficient,
    risk_percent_at,
    rounded,
)
from normcheck.subjects.chains.selective import Sorting
from normcheck.subjects.chains.simulation import Simulation, Trial, simulate

_MOST_NAMED = 3


@json_fields(
    "name chain.equation method closing meets t risk_percent expected_rejects_percent",
    "chain.links for_drawing shares_percent=shares required allocation sorting fitting",
    "adjustment simulation working=steps",
)
@dataclass(frozen=True)
class Solution(Fact):
    """A chain with the limits that were worked out. `closing` is None if it is not solved.

    `impossible` are the links that came out negative; `chain` then has them as they were stated.
    """

    fact_name: ClassVar[str] = "chain-solution"
    chain: Chain
    trial: Trial
    closing: LinkZone | None = None
    allocation: Allocation | None = None
    sorting: Sorting | None = None
    fitting: Fitting | None = None
    adjustment: Adjustment | None = None
    impossible: tuple[Link, ...] = ()

    @property
    def name(self) -> str:
        return self.chain.name

    @property
    def is_reversed(self) -> bool:
        """The decreasing links exceed the increasing by more than an interference."""
        return self.closing is not None and self.closing.max_mm < -nominals.fit_reach_mm(self.chain)

    @property
    def method(self) -> Method:
        return self.chain.method

    @property
    def required(self) -> Requirement | None:
        return self.chain.required

    @property
    def meets(self) -> bool | None:
        """Of the chain as stated: a compensator that had to be corrected does not meet it."""
        adjusted = self.adjustment
        if (self.fitting and self.fitting.short_um) or (
            adjusted and 0 < adjusted.stated_count < adjusted.size_count
        ):
            return False
        return self.required.admits(self.closing) if self.required and self.closing else None

    @property
    def is_astray(self) -> bool:
        return nominals.is_astray(self.chain)

    @cached_property
    def for_drawing(self) -> dict[str, LinkZone]:
        """Sorted parts keep their figures: rounding would unbalance the groups."""
        is_rounded = self.closing and self.allocation and not self.sorting
        return drawing_limits(self.chain) if is_rounded else {}

    @property
    def over_um(self) -> Decimal:
        return self.required.over_um(self.closing) if self.required and self.closing else ZERO

    @property
    def under_um(self) -> Decimal:
        return self.required.under_um(self.closing) if self.required and self.closing else ZERO

    @property
    def excess_um(self) -> Decimal:
        """How much wider the closing tolerance is than the required one."""
        made, allowed = self.closing, self.chain.allowed
        return max(made.tolerance_um - allowed.tolerance_um, ZERO) if made and allowed else ZERO

    @property
    def off_centre_um(self) -> Decimal:
        """How far the middle of the closing zone lies above that of the required one."""
        made, allowed = self.closing, self.chain.allowed
        return rounded(made.middle_um - allowed.middle_um) if made and allowed else ZERO

    @property
    def widest_links(self) -> tuple[str, ...]:
        return tuple(sorted(self.shares, key=lambda name: -self.shares[name])[:_MOST_NAMED])

    @property
    def shifted_link(self) -> Phrase | None:
        """The widest link that can take it, with the zone that would bring the closing link
        within its limits."""
        if not self.closing:
            return None
        for link in sorted(self.chain.links, key=lambda k: -self.shares.get(k.name, ZERO)):
            zone = link.limits.shifted(rounded((self.under_um - self.over_um) / link.ratio))
            if link.given(zone, "linking").can_exist:
                return Phrase("{name} = {zone}", "{name} = {zone}", name=link.name, zone=zone.text)
        return None

    @property
    def fewest_links(self) -> int:
        return max((link.law.fewest_links for link in self.chain.links), default=0)

    @property
    def t_of_stated_risk(self) -> Decimal:
        risk = self.chain.stated_risk_percent
        return self.chain.t if risk is None else risk_coefficient(risk)

    @cached_property
    def shares(self) -> dict[str, Decimal]:
        if not self.closing:
            return {}
        adjusted = self.adjustment
        return summing.shares_percent(self.chain.without(adjusted.name) if adjusted else self.chain)

    @property
    def expected_rejects_percent(self) -> Decimal | None:
        if self.method != "probabilistic" or not (self.required and self.closing):
            return None
        return summing.expected_rejects_percent(self.chain, self.required)

    @cached_property
    def simulation(self) -> Simulation | None:
        """For fitting, of the assemblies before they are fitted."""
        groups = len(self.sorting.groups) if self.sorting else 0
        return simulate(self.chain, self.trial, groups, self.adjustment) if self.closing else None

    @property
    def steps(self) -> tuple[Step, ...]:
        if not self.closing:
            return ()
        if self.adjustment:
            return self.adjustment.steps
        sums = summing.closing_steps(self.chain)
        if self.fitting:
            unfitted = (replace(step, title=_UNFITTED.fill(title=step.title)) for step in sums)
            return (*self.fitting.steps, *unfitted)
        allocated = self.allocation.steps if self.allocation else ()
        if self.sorting:
            unsorted = (replace(step, title=_UNSORTED.fill(title=step.title)) for step in sums)
            return (*allocated, *unsorted, *self.sorting.steps)
        return (*allocated, *sums)

    @property
    def headline(self) -> Phrase:
        form = _SOLVED if self.closing else _UNSOLVED
        size = self.closing and self.closing.text
        return form.fill(name=self.name, size=size, method=METHOD_NAMES[self.method])

    @property
    def t(self) -> Decimal | None:
        return self.chain.t if self.method == "probabilistic" else None

    @property
    def risk_percent(self) -> Decimal | None:
        return None if self.t is None else risk_percent_at(self.t)


_SOLVED = Phrase("{name} = {size} ({method})", "{name} = {size} ({method})")
_UNFITTED = Phrase("{title}, before fitting", "{title} до пригонки")
_UNSORTED = Phrase("{title}, before sorting", "{title} без сортировки")
_UNSOLVED = Phrase("{name} is not solved ({method})", "{name} не рассчитано ({method})")
