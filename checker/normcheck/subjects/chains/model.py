"""A chain as it is stated: its links, and what its closing link must be."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from statistics import NormalDist
from typing import Literal

from normcheck.calculations.sums import equation
from normcheck.core.document import Place
from normcheck.core.facts import Fact, fact_class
from normcheck.core.figures import UM_PER_MM, exact, plain
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.working import figures
from normcheck.designations.general_tolerance.note import FeatureKind
from normcheck.designations.size.sizes import Figures

Method = Literal["worst-case", "probabilistic", "selective", "fitting", "adjustment"]
Way = Literal["equal-tolerances", "one-grade"]
# `open` has no limits yet; `unreadable` has a size that could not be read.
Origin = Literal["given", "general", "allocated", "linking", "compensator", "open", "unreadable"]

ZERO = Decimal(0)
# Roots and projections are rounded to this.
GRAIN_UM = Decimal("0.01")

METHOD_NAMES: dict[Method, Phrase] = {
    "worst-case": Phrase("worst case", "максимум-минимум"),
    "probabilistic": Phrase("probabilistic", "вероятностный метод"),
    "selective": Phrase("selective assembly", "групповая взаимозаменяемость"),
    "fitting": Phrase("fitting", "пригонка"),
    "adjustment": Phrase("adjustment", "регулирование"),
}


@json_fields("nominal_mm upper_um lower_um tolerance_um middle_um max_mm min_mm")
@dataclass(frozen=True, slots=True)
class LinkZone:
    nominal_mm: Decimal
    upper_um: Decimal
    lower_um: Decimal

    @classmethod
    def around(cls, nominal_mm: Decimal, middle_um: Decimal, tolerance_um: Decimal) -> "LinkZone":
        upper, lower = (middle_um + tolerance_um / half for half in (2, -2))
        return cls(nominal_mm, rounded(upper), rounded(lower))

    @classmethod
    def between(cls, nominal_mm: Decimal, min_mm: Decimal, max_mm: Decimal) -> "LinkZone":
        return cls(nominal_mm, (max_mm - nominal_mm) * UM_PER_MM, (min_mm - nominal_mm) * UM_PER_MM)

    @classmethod
    def into_metal(
        cls, nominal_mm: Decimal, tolerance_um: Decimal, feature: FeatureKind
    ) -> "LinkZone":
        upper = {"hole": tolerance_um, "shaft": ZERO, "other": tolerance_um / 2}[feature]
        return cls(nominal_mm, upper, upper - tolerance_um)

    @property
    def tolerance_um(self) -> Decimal:
        return self.upper_um - self.lower_um

    @property
    def middle_um(self) -> Decimal:
        return (self.upper_um + self.lower_um) / 2

    @property
    def max_mm(self) -> Decimal:
        return self.nominal_mm + self.upper_um / UM_PER_MM

    @property
    def min_mm(self) -> Decimal:
        return self.nominal_mm + self.lower_um / UM_PER_MM

    @property
    def text(self) -> Phrase:
        deviations = Figures(self.upper_um, self.lower_um).in_mm
        return figures("{nominal} {deviations}", nominal=self.nominal_mm, deviations=deviations)

    def held_within(self, other: "LinkZone") -> "LinkZone":
        """Its limits, each brought inside another zone of the same nominal size."""
        limits = (self.upper_um, self.lower_um)
        upper, lower = (min(max(limit, other.lower_um), other.upper_um) for limit in limits)
        return LinkZone(self.nominal_mm, upper, lower)

    def shifted(self, by_um: Decimal) -> "LinkZone":
        return LinkZone(self.nominal_mm, self.upper_um + by_um, self.lower_um + by_um)


@dataclass(frozen=True, slots=True)
class Requirement:
    """Limits of the closing link. One may be open, and limits alone have no nominal size."""

    nominal_mm: Decimal | None
    min_mm: Decimal | None
    max_mm: Decimal | None

    def zone(self, nominal_mm: Decimal) -> LinkZone | None:
        if self.min_mm is None or self.max_mm is None:
            return None
        return LinkZone.between(nominal_mm, self.min_mm, self.max_mm)

    @property
    def width_mm(self) -> Decimal | None:
        return None if self.min_mm is None or self.max_mm is None else self.max_mm - self.min_mm

    def distance_mm(self, low_mm: Decimal, high_mm: Decimal) -> Decimal:
        """From a stretch of sizes; zero if any of them is within the limits."""
        under = ZERO if self.min_mm is None else self.min_mm - high_mm
        return max(under, ZERO if self.max_mm is None else low_mm - self.max_mm, ZERO)

    def over_um(self, zone: LinkZone) -> Decimal:
        return ZERO if self.max_mm is None else max(zone.max_mm - self.max_mm, ZERO) * UM_PER_MM

    def under_um(self, zone: LinkZone) -> Decimal:
        return ZERO if self.min_mm is None else max(self.min_mm - zone.min_mm, ZERO) * UM_PER_MM

    def admits(self, zone: LinkZone) -> bool:
        return not (self.over_um(zone) or self.under_um(zone))

    @property
    def text(self) -> Phrase:
        if self.nominal_mm is not None and (zone := self.zone(self.nominal_mm)):
            return zone.text
        form = "{a} min" if self.max_mm is None else "{b} max" if self.min_mm is None else "{a}…{b}"
        return figures(form, a=self.min_mm, b=self.max_mm)


@dataclass(frozen=True, slots=True)
class Law:
    """λ² is `1 / divisor`."""

    name: str
    divisor: Decimal
    fewest_links: int


@json_fields("name ratio nominal_mm *zone class=tolerance_class grade origin")
@fact_class("chain-link")
class Link(Fact):
    """`ratio` is signed. `tolerance_um` is known before `zone` where only a width was stated.

    A link written with a nominal size of 0 `is_offset`: it may lie on either side of zero.
    """

    name: str
    ratio: Decimal
    nominal_mm: Decimal | None
    zone: LinkZone | None
    tolerance_um: Decimal | None
    origin: Origin
    law: Law
    asymmetry: Decimal
    stated_feature: FeatureKind | None
    place: Place
    text: str
    tolerance_class: str | None = None
    grade: int | None = None
    is_offset: bool = False

    @property
    def is_designed(self) -> bool:
        return self.origin in ("allocated", "linking")

    @property
    def least_mm(self) -> Decimal | None:
        return self.zone.min_mm if self.zone else self.nominal_mm

    @property
    def can_exist(self) -> bool:
        """A given link may reach zero, as a clearance does; one that is worked out may not."""
        if (self.nominal_mm or 0) < 0:
            return False
        if self.zone is None:
            return True
        if self.is_offset:
            return not self.is_designed or self.zone.max_mm > 0
        return self.zone.min_mm >= 0 if self.origin == "given" else self.zone.min_mm > 0

    @property
    def limits(self) -> LinkZone:
        if self.zone is None:
            raise ValueError(f"{self.name} has no limits yet")
        return self.zone

    @property
    def feature(self) -> FeatureKind:
        return self.stated_feature or ("hole" if self.ratio > 0 else "shaft")

    @property
    def centre_um(self) -> Decimal:
        """The deviation about which its sizes gather."""
        return self.limits.middle_um + self.asymmetry * self.limits.tolerance_um / 2

    @property
    def size(self) -> Phrase:
        if self.zone is None:
            return figures("{n}", n="?" if self.nominal_mm is None else self.nominal_mm)
        if self.tolerance_class:
            return figures("{n}{name}", n=self.nominal_mm, name=self.tolerance_class)
        return self.zone.text

    def given(self, zone: LinkZone, origin: Origin, tolerance_class: str | None = None) -> "Link":
        return replace(
            self,
            nominal_mm=zone.nominal_mm,
            zone=zone,
            tolerance_um=zone.tolerance_um,
            origin=origin,
            tolerance_class=tolerance_class,
        )


@dataclass(frozen=True, slots=True)
class SharedError:
    """One cause that moves several links together, each by a part of its tolerance."""

    errors_um: Mapping[str, Decimal]
    place: Place


@dataclass(frozen=True, slots=True)
class Chain:
    """`name` is the closing link's. `loose_ends` are set where the links do not lead round:
    the surfaces that can be reached from each end of the closing link."""

    name: str
    links: tuple[Link, ...]
    method: Method
    required: Requirement | None
    t: Decimal
    stated_risk_percent: Decimal | None
    shared: tuple[SharedError, ...]
    way: Way | None
    units_by_formula: bool
    linking: str | None
    compensator: str | None
    groups: int | None
    compensator_sizes: int | None
    place: Place
    text: str
    loose_ends: tuple[tuple[str, ...], tuple[str, ...]] | None = None

    def link(self, name: str | None) -> Link:
        return next(link for link in self.links if link.name == name)

    def with_links(self, *changed: Link) -> "Chain":
        by_name = {link.name: link for link in changed}
        return replace(self, links=tuple(by_name.get(link.name, link) for link in self.links))

    def without(self, name: str) -> "Chain":
        return replace(self, links=tuple(link for link in self.links if link.name != name))

    def shared_um(self, link: Link) -> Decimal:
        return sum((cause.errors_um.get(link.name, ZERO) for cause in self.shared), ZERO)

    @property
    def equation(self) -> str:
        return f"{self.name} = {equation((link.ratio, link.name) for link in self.links) or '?'}"

    @property
    def open_links(self) -> list[Link]:
        return [link for link in self.links if link.zone is None]

    @property
    def is_compensated(self) -> bool:
        return self.method in ("fitting", "adjustment")

    @property
    def is_designed(self) -> bool:
        """Some link's limits are, or were, worked out to suit the requirement."""
        return self.is_compensated or any(k.zone is None or k.is_designed for k in self.links)

    @property
    def nominal_mm(self) -> Decimal:
        total = sum((link.ratio * (link.nominal_mm or 0) for link in self.links), ZERO)
        return rounded(total * UM_PER_MM) / UM_PER_MM

    @property
    def rounding_mm(self) -> Decimal:
        """Projections seldom sum to a round figure: half of the required size's last digit."""
        stated = self.required.nominal_mm if self.required else None
        if stated is None or all(abs(link.ratio) == 1 for link in self.links):
            return ZERO
        return Decimal("0.5").scaleb(-len(plain(stated).partition(".")[2]))

    @property
    def stated_nominal_mm(self) -> Decimal | None:
        """The required nominal size, where the links' sum is known and can be compared with it."""
        is_known = all(link.nominal_mm is not None for link in self.links)
        return self.required.nominal_mm if self.required and is_known else None

    @property
    def nominals_add_up(self) -> bool:
        stated = self.stated_nominal_mm
        return stated is None or abs(stated - self.nominal_mm) <= self.rounding_mm

    @property
    def allowed(self) -> LinkZone | None:
        """The required limits, if there are two, measured from the sum of the nominal sizes."""
        return self.required.zone(self.nominal_mm) if self.required else None

    @property
    def target(self) -> LinkZone:
        if (zone := self.allowed) is None:
            raise ValueError(f"{self.name} has no two limits")
        return zone


def rounded(value: Decimal, grain: Decimal = GRAIN_UM) -> Decimal:
    return (value / grain).to_integral_value() * grain + 0


def risk_coefficient(risk_percent: Decimal) -> Decimal:
    """The two-sided quantile of the normal law.

    >>> risk_coefficient(Decimal("0.27"))
    Decimal('3.000')
    """
    return round(exact(-NormalDist().inv_cdf(float(risk_percent) / 200)), 3)


def risk_percent_at(t: Decimal) -> Decimal:
    return Decimal(f"{200 * NormalDist().cdf(-float(t)):.3g}")
