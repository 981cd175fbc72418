"""Gauges for a text, with the verdicts that were asked for and what the rules say."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from normcheck.checking.checker import Checker
from normcheck.checking.verdicts import faults_in, verdicts_on
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.designations.values import Side
from normcheck.engine.rulebook import Verdicts
from normcheck.subjects.gauges.pictures import gauge_diagram
from normcheck.subjects.gauges.sets import GaugeSet, gauges_of_text
from normcheck.subjects.gauges.verdicts import MeasuredGauge, PartVerdict, judge_gauge, judge_part

# The sides of a gauge that pass on a part.
Passes = Literal["go", "no-go", "both", "neither"]

_WHICH_GAUGE = Phrase(
    "a fit has a plug and a snap; say which was measured (side: hole or shaft)",
    "у посадки есть пробка и скоба; укажите, что измерено (side: hole или shaft)",
)
_UNFIT_GAUGE = Phrase(
    "the part: a gauge that is not fit for use cannot judge it",
    "годность детали: по непригодному калибру судить о ней нельзя",
)


@dataclass(frozen=True, slots=True)
class GaugeAnswer:
    gauges: GaugeSet
    measured: MeasuredGauge | None
    part_verdict: PartVerdict | None
    verdicts: Verdicts

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        return {
            **self.gauges.to_dict(language),
            **(self.measured.to_dict(language) if self.measured else {}),
            **({"part_verdict": self.part_verdict} if self.part_verdict else {}),
        }

    def pictures(self, language: Language = "en") -> dict[str, Picture]:
        return {"zones": gauge_diagram(self.gauges, language)}


def answer_gauges(
    text: str,
    checker: Checker,
    side: Side | None = None,
    *,
    go_mm: Decimal | None = None,
    no_go_mm: Decimal | None = None,
    passes: Passes | None = None,
) -> GaugeAnswer:
    """`go_mm` and `no_go_mm` are a gauge's measured sizes; `passes` judges a part."""
    gauges, measured, part_verdict = gauges_of_text(text, checker.kb, side), None, None
    if go_mm is not None or no_go_mm is not None:
        if len(gauges.parts) > 1 or gauges.ungauged:
            raise UsageError(_WHICH_GAUGE)
        measured = judge_gauge(gauges.parts[0], checker.kb, go_mm, no_go_mm)
    sides, unjudged = (measured.sides, [*measured.unjudged]) if measured else ((), [])
    if passes and gauges.ungauged:
        raise UsageError(_WHICH_GAUGE)
    if passes and not all(side.is_usable for side in sides):
        unjudged.append(_UNFIT_GAUGE)
    elif passes:
        go, no_go = passes in ("go", "both"), passes in ("no-go", "both")
        part_verdict = judge_part(go_passes=go, no_go_passes=no_go)
    if measured or passes:
        verdicts = verdicts_on(sides, checker, callouts=gauges.stated, unjudged=unjudged)
    else:
        verdicts = Verdicts(faults_in(gauges.stated, checker))
    return GaugeAnswer(gauges, measured, part_verdict, verdicts)
