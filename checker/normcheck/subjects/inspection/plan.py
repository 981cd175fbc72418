"""An inspection plan."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import ClassVar

from normcheck.core.document import Place
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.working import Step
from normcheck.subjects.inspection.characteristics import Characteristic
from normcheck.subjects.inspection.marks import FORMAT_VERSION, PLAN_KIND


@json_fields(
    "*characteristic *place tolerance~ needs_side permissible_error_um instrument",
    "gauges notes warnings working=steps",
)
@dataclass(frozen=True, slots=True)
class PlanRow:
    """`tolerance` is the class or the general note. A row that `needs_side` has no limits until
    the inspector says whether the size is a hole, a shaft or neither."""

    characteristic: Characteristic
    place: Place = field(default_factory=Place)
    tolerance: str = ""
    needs_side: bool = False
    permissible_error_um: Decimal | None = None
    instrument: Phrase | None = None
    gauges: tuple[Phrase, ...] = ()
    notes: tuple[Phrase, ...] = ()
    warnings: tuple[Phrase, ...] = ()
    steps: tuple[Step, ...] = ()
    sources: tuple[Source, ...] = ()


@json_fields("text *place reason")
@dataclass(frozen=True, slots=True)
class NotPlanned:
    text: str
    reason: Phrase
    place: Place = field(default_factory=Place)


@json_fields("normcheck=version kind file characteristics=rows not_planned=left_out")
@dataclass(frozen=True, slots=True)
class InspectionPlan:
    """Of a drawing that `is_drawn`, only what its reader takes for a requirement is listed."""

    version: ClassVar[int] = int(FORMAT_VERSION)
    kind: ClassVar[str] = PLAN_KIND
    file: str
    rows: tuple[PlanRow, ...]
    left_out: tuple[NotPlanned, ...]
    is_drawn: bool = False

    @property
    def sources(self) -> tuple[Source, ...]:
        return distinct_sources(source for row in self.rows for source in row.sources)
