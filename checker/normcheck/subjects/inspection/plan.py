"""An inspection plan."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar

from normcheck.core.document import Place
from normcheck.core.findings import NOWHERE
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.working import Step
from normcheck.subjects.inspection.characteristics import Characteristic

FORMAT_VERSION = "1"
PLAN_KIND = "inspection-plan"
LEFT_OUT_KIND = "not-planned"

_MARK = re.compile(r"normcheck: (\d{1,6}) kind: ([\w-]{1,40})")


@json_fields(
    "*characteristic *place tolerance~ needs_side permissible_error_um instrument",
    "gauges notes warnings working=steps",
)
@dataclass(frozen=True, slots=True)
class PlanRow:
    """`tolerance` is the class or the general note. A row that `needs_side` has no limits until
    the inspector says whether the size is a hole, a shaft or neither."""

    characteristic: Characteristic
    place: Place = NOWHERE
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
    place: Place = NOWHERE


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


def mark(kind: str) -> str:
    """The cell by which a plan tells its format. It survives saving in any format."""
    return f"normcheck: {FORMAT_VERSION} kind: {kind}"


def read_mark(rows: list[list[str]]) -> tuple[str | None, str | None]:
    """The format version and the kind."""
    match = next((m for row in rows for cell in row if (m := _MARK.match(cell.strip()))), None)
    return (match[1], match[2]) if match else (None, None)
