"""An inspection plan."""

from dataclasses import dataclass, field
from decimal import Decimal

from normcheck.core.document import Place
from normcheck.core.figures import json_number
from normcheck.core.phrases import Language, Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.working import Step
from normcheck.subjects.inspection.characteristics import Characteristic
from normcheck.subjects.inspection.marks import FORMAT_VERSION, PLAN_KIND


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

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        return self.characteristic.to_dict(language) | {
            **self.place.to_dict(),
            "tolerance": self.tolerance or None,
            "needs_side": self.needs_side,
            "permissible_error_um": json_number(self.permissible_error_um),
            "instrument": self.instrument and self.instrument.render(language),
            "gauges": [gauge.render(language) for gauge in self.gauges],
            "notes": [note.render(language) for note in self.notes],
            "warnings": [warning.render(language) for warning in self.warnings],
            "working": [step.to_dict(language) for step in self.steps],
        }


@dataclass(frozen=True, slots=True)
class LeftOut:
    text: str
    reason: Phrase
    place: Place = field(default_factory=Place)

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        return {"text": self.text, **self.place.to_dict(), "reason": self.reason.render(language)}


@dataclass(frozen=True, slots=True)
class Plan:
    """Of a drawing that `is_drawn`, only what its reader takes for a requirement is listed."""

    file: str
    rows: tuple[PlanRow, ...]
    left_out: tuple[LeftOut, ...]
    is_drawn: bool = False

    @property
    def sources(self) -> tuple[Source, ...]:
        return distinct_sources(source for row in self.rows for source in row.sources)

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        return {
            "normcheck": int(FORMAT_VERSION),
            "kind": PLAN_KIND,
            "file": self.file,
            "characteristics": [row.to_dict(language) for row in self.rows],
            "not_planned": [each.to_dict(language) for each in self.left_out],
            "sources": [source.to_dict() for source in self.sources],
        }
