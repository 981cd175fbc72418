"""What a drawing or a specification gives to a plan."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from normcheck.core.document import Place
from normcheck.core.phrases import Phrase
from normcheck.designations.general_tolerance import GeneralTolerance
from normcheck.designations.values import Designation, Side
from normcheck.subjects.inspection.faults import SOUND, Faults
from normcheck.subjects.inspection.plan import NotPlanned, PlanRow


class Note(NamedTuple):
    """On general tolerances."""

    value: GeneralTolerance
    error: Phrase | None = None


@dataclass(frozen=True, slots=True)
class CalloutToPlan:
    """A designation with what the file tells of it. `on_mm` is the size of its surface, and
    `faults` what `check` finds in it. `drawn` is its text in inches, where it was converted."""

    value: Designation
    text: str
    place: Place
    notes: tuple[Note, ...] = ()
    feature: str = ""
    side: Side | None = None
    on_mm: Decimal | None = None
    is_depth: bool = False
    drawn: str = ""
    faults: Faults = SOUND


Item = CalloutToPlan | PlanRow | NotPlanned
