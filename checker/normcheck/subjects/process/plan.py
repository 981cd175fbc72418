"""A machining plan as its author states it."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from normcheck.calculations.forests import GraphEdge
from normcheck.core.document import Place
from normcheck.core.errors import DataError
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.working import figures

ZERO = Decimal(0)
Side = Literal["outer", "inner"]


@json_fields("nominal_mm upper_mm lower_mm tolerance_mm min_mm max_mm")
@dataclass(frozen=True, slots=True)
class Limits:
    nominal_mm: Decimal
    upper_mm: Decimal
    lower_mm: Decimal

    @classmethod
    def around(cls, mean_mm: Decimal, tolerance_mm: Decimal) -> "Limits":
        return cls(mean_mm, tolerance_mm / 2, -tolerance_mm / 2)

    @property
    def min_mm(self) -> Decimal:
        return self.nominal_mm + self.lower_mm

    @property
    def max_mm(self) -> Decimal:
        return self.nominal_mm + self.upper_mm

    @property
    def mean_mm(self) -> Decimal:
        return (self.min_mm + self.max_mm) / 2

    @property
    def tolerance_mm(self) -> Decimal:
        return self.upper_mm - self.lower_mm

    @property
    def text(self) -> Phrase:
        template = "{n} ±{u}" if self.upper_mm == -self.lower_mm else "{n} {u:+}/{l:+}"
        return figures(template, n=self.nominal_mm, u=self.upper_mm, l=self.lower_mm)

    def beyond(self, allowed: "Limits") -> Decimal:
        """How far it reaches outside the other limits; zero or less if it lies within them."""
        return max(allowed.min_mm - self.min_mm, self.max_mm - allowed.max_mm)


@dataclass(frozen=True, slots=True)
class PlanOperation:
    """`order` is 0 for the blank. Positions of one operation share their `setup`."""

    order: int
    number: str
    title: str
    setup: str
    method: str | None

    @property
    def is_blank(self) -> bool:
        return self.order == 0

    @property
    def label(self) -> Phrase:
        return Phrase("blank", "заготовка") if self.is_blank else figures("{n}", n=self.number)


@dataclass(frozen=True, slots=True)
class Machining:
    """How a size is made. Without `limits` it is to be designed, with the `deviations` if they
    are given: figures about a nominal of zero, or a tolerance class."""

    operation: PlanOperation
    limits: Limits | None
    deviations: Limits | str | None
    method: str | None
    setting: str
    spread_mm: Decimal | None
    datum_error_mm: Decimal
    locating_error_mm: Decimal
    round_mm: Decimal | None


@dataclass(frozen=True, slots=True)
class Minimum:
    """The least allowance, or what to work it out from: `terms_um` by their field names."""

    stated_mm: Decimal | None
    rule: str | None
    terms_um: Mapping[str, Decimal]


@dataclass(frozen=True, slots=True)
class Length(GraphEdge):
    """An operation or blank size, from its datum to the surface that it makes."""

    making: Machining


@dataclass(frozen=True, slots=True)
class DrawingSize(GraphEdge):
    required: Limits


@dataclass(frozen=True, slots=True)
class Allowance(GraphEdge):
    minimum: Minimum
    stated: Limits | None


@dataclass(frozen=True, slots=True)
class AxisShift(GraphEdge):
    """A hole's axis before and after a pass; the two coincide on average."""


@dataclass(frozen=True, slots=True)
class Runout(GraphEdge):
    """Its ends are cylinders."""

    max_mm: Decimal


@dataclass(frozen=True, slots=True)
class Cylinder:
    name: str
    side: Side
    required: Limits


@dataclass(frozen=True, slots=True)
class Pass:
    """One state of a cylinder, with an axis of its own. `eccentricity` is that of its allowance,
    in millimetres or as the name of an axis shift, where the tree of axes is not to give it."""

    name: str
    cylinder: str
    making: Machining
    datum: str | None
    offset_mm: Decimal
    form_error_mm: Decimal
    eccentricity: Decimal | str | None
    minimum: Minimum


@dataclass(frozen=True, slots=True)
class MachiningPlan:
    """Surfaces run from left to right, and so does each closing link. Lengths and passes are in
    the order of cutting. `places` is by the name of a link, a pass or a cylinder."""

    file: str
    title: str
    probabilistic: bool
    heredity: Decimal | None
    operations: tuple[PlanOperation, ...]
    surfaces: tuple[str, ...]
    closing: tuple[GraphEdge, ...]
    lengths: tuple[Length, ...]
    cylinders: tuple[Cylinder, ...]
    passes: tuple[Pass, ...]
    runouts: tuple[Runout, ...]
    places: Mapping[str, Place]
    surface_places: Mapping[str, Place]

    def error(self, name: str, reason: Phrase) -> DataError:
        named = figures("{name}: {why}", name=name, why=reason)
        return DataError(named, self.file, self.places[name].line)
