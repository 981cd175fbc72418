"""Callouts of an inch drawing that its reader has not turned into millimetres."""

import re
from collections.abc import Sequence
from dataclasses import replace

from normcheck.core.document import Document, Gap
from normcheck.core.facts import Fact, Found
from normcheck.core.phrases import Phrase
from normcheck.designations.size import Fit, Size
from normcheck.subjects.drawings.foreign import free_of_gost_series

_MILLIMETRES = re.compile(r"(?i)(?<![a-zа-я])(?:mm|мм)\b")
_UNIT_UNKNOWN = Phrase(
    "{text}: the drawing is in inches, and the tables of tolerance classes are metric",
    "{text}: чертёж в дюймах, а таблицы полей допусков метрические",
)


def fit_to_judge(document: Document, callouts: Sequence[Found]) -> tuple[list[Found], list[Gap]]:
    """The callouts as rules may judge them, and a gap for each size that has a class: `Ø1.000 H7`
    is in inches, while `Ø25H7` on the same sheet may be the seat of a metric bearing."""
    kept, gaps = [], []
    for found in callouts:
        fact, passage = found.fact, document.passages[found.passage or 0]
        if passage.was_in_inches or _MILLIMETRES.search(found.text):
            kept.append(found)
        elif isinstance(fact, Fit) or (isinstance(fact, Size) and fact.tolerance_class):
            gaps.append(Gap(_UNIT_UNKNOWN.fill(text=found.text), found.place))
        else:
            kept.append(replace(found, fact=_free_of_metric_custom(fact)))
    return kept, gaps


def _free_of_metric_custom(fact: Fact) -> Fact:
    if isinstance(fact, Size) and fact.figures:  # in inches a zero deviation has a sign
        return replace(fact, figures=replace(fact.figures, zero_signed=False))
    return free_of_gost_series(fact)
