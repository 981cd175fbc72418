"""What the analysis finds, as facts for the rules to judge."""

from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar, Literal

from normcheck.core.facts import Fact, OtherName, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.subjects.process.norms import LeastLayer
from normcheck.subjects.process.plan import Limits, PlanOperation

Cause = Literal[
    "unreached",
    "size-loop",
    "made-twice",
    "unrequired",
    "requirement-loop",
    "datum-not-made",
    "datum-cut-away",
    "dimension-cut-away",
    "layers",
    "no-order",
    "no-tolerance",
    "negative",
]

_CLOSING = "name equation *limits kind=_kind shortfall_mm=_missed_mm"


@json_fields("cause name~ surfaces links sizes made_twice figure_mm")
@fact_class("process_fault")
class Fault(Fact):
    """Something in the plan's structure that stands in the way of an answer. `name` is the link
    at fault, if one is; the rule for each `cause` says what the lists hold."""

    cause: Cause
    name: str = ""
    surfaces: tuple[str, ...] = ()
    links: tuple[str, ...] = ()
    sizes: tuple[str, ...] = ()
    figure_mm: Decimal | None = None
    detail: Phrase | None = None
    made_twice: tuple[str, ...] = ()


@json_fields("name kind=_kind operation=operation.number~ *limits found_from")
@fact_class("process_size")
class MadeSize(Fact):
    """An operation or blank size. `found_from` names the link that a designed one came from."""

    other_names: ClassVar[tuple[OtherName, ...]] = (
        OtherName("process_size", {}, {"_attainable": "attainable_mm"}),
    )
    name: str
    operation: PlanOperation
    is_diameter: bool
    limits: Limits
    found_from: str | None
    method: Phrase | None
    # It is a blank's size or a depth of cut, of which the table of methods says nothing.
    exempt: bool
    table: Source | None
    attainable_mm: Decimal | Phrase

    @property
    def sources(self) -> tuple[Source, ...]:
        return (self.table,) if self.table else ()

    @property
    def _kind(self) -> str:
        return "diameter" if self.is_diameter else "length"


@json_fields(_CLOSING, "eccentricity_mm")
@fact_class("process_axis_shift")
class Closing(Fact):
    """A closing link as the sizes make it; by itself, an axis shift."""

    _kind: ClassVar[str] = "axis-shift"
    name: str
    equation: str
    limits: Limits

    @property
    def eccentricity_mm(self) -> Decimal:
        return max(self.limits.max_mm, -self.limits.min_mm)

    @property
    def shortfall_mm(self) -> Decimal:
        """By how much it misses its requirement; zero or less if it meets it."""
        return Decimal(0)

    @property
    def _missed_mm(self) -> Decimal:
        return max(self.shortfall_mm, Decimal(0))


@json_fields(_CLOSING, "required")
@fact_class("process_dimension")
class HeldDimension(Closing):
    _kind: ClassVar[str] = "dimension"
    required: Limits

    @property
    def shortfall_mm(self) -> Decimal:
        return self.limits.beyond(self.required)

    @property
    def remedy(self) -> Phrase:
        excess = self.limits.tolerance_mm - self.required.tolerance_mm
        if excess > 0:
            return _TIGHTEN.fill(excess=excess)
        way = 1 if self.limits.min_mm < self.required.min_mm else -1
        return _MOVE.fill(name=self.name, move=way * self.shortfall_mm)


@json_fields(_CLOSING, "required=_required")
@fact_class("process_allowance")
class CutAllowance(Closing):
    """On a diameter it is the allowance on one side."""

    _kind: ClassVar[str] = "allowance"
    least: LeastLayer
    stated: Limits | None = None

    @property
    def shortfall_mm(self) -> Decimal:
        return self.least.required_mm - self.limits.min_mm

    @property
    def sources(self) -> tuple[Source, ...]:
        return (self.least.table,) if self.least.table else ()

    @property
    def _required(self) -> dict[str, Decimal]:
        return {"min_mm": self.least.required_mm}


@json_fields(_CLOSING, "required=_required by_operation=_shares")
@fact_class("process_runout")
class HeldRunout(Closing):
    """`by_operation` is the runout that each setup on its path adds, for the operation cards."""

    _kind: ClassVar[str] = "runout"
    allowed_mm: Decimal
    by_operation: tuple[tuple[str, Decimal], ...]

    @property
    def shortfall_mm(self) -> Decimal:
        return self.limits.max_mm - self.allowed_mm

    @property
    def _required(self) -> dict[str, Decimal]:
        return {"max_mm": self.allowed_mm}

    @property
    def _shares(self) -> list[dict[str, object]]:
        return [{"operation": at or None, "runout_mm": share} for at, share in self.by_operation]


@json_fields("name from=datum replaces eccentricity_mm form_error_mm allowance_eccentricity_mm")
@dataclass(frozen=True, slots=True)
class Axis:
    """The axis of one pass: its offset from its datum, and that of the allowance it removes."""

    name: str
    datum: str | None
    replaces: str | None
    eccentricity_mm: Decimal
    form_error_mm: Decimal
    allowance_eccentricity_mm: Decimal | None


_TIGHTEN = Phrase(
    "its spread is {excess} mm too wide: tighten the sizes in its chain, or make it directly",
    "поле рассеяния шире допуска на {excess} мм: ужесточите размеры цепи или получайте его "
    "непосредственно",
)
_MOVE = Phrase(
    "the spread fits, but the nominal sizes are off: change one to move {name} by {move:+} mm",
    "поле рассеяния укладывается в допуск, но смещено: измените один из номиналов, чтобы сдвинуть "
    "{name} на {move:+} мм",
)
