"""Callouts of a sheet in inches: shown as drawn, and judged in millimetres or not at all."""

import re
from dataclasses import replace

from normcheck.core.document import Gap
from normcheck.core.facts import Fact
from normcheck.core.phrases import Phrase
from normcheck.designations.geometric import GeometricTolerance
from normcheck.designations.size import Fit, Size
from normcheck.extract.reading import Reading
from normcheck.subjects.drawings.foreign import free_of_gost_series

_MILLIMETRES = re.compile(r"(?i)(?<![a-zа-я])(?:mm|мм)\b")
_UNIT_UNKNOWN = Phrase(
    "{text}: the drawing is in inches, and the tables of tolerances are metric",
    "{text}: чертёж в дюймах, а таблицы допусков метрические",
)


def as_drawn(reading: Reading) -> Reading:
    """A size with a class is in doubt: `Ø1.000 H7` is in inches, while `Ø25H7` on the same sheet
    may be the seat of a metric bearing."""
    kept, unread = [], list(reading.unread)
    for found in reading.callouts:
        passage = reading.document.passages[found.passage or 0]
        end = found.start + len(found.text)
        drawn = passage.as_drawn(found.start, end)
        if passage.on_inch_sheet:
            with_unit = passage.text[found.start : end + len(" mm")]
            # Only a nought is the same in both units.
            is_metric = drawn != found.text or drawn == "0" or _MILLIMETRES.search(with_unit)
            if isinstance(found.fact, (Size, Fit, GeometricTolerance)) and not is_metric:
                unread.append(Gap(_UNIT_UNKNOWN.fill(text=drawn), found.place, text=drawn))
                continue
            found = replace(found, fact=_free_of_metric_custom(found.fact))
        if passage.conversions:
            found = replace(found, text=drawn, context=drawn, offset=0, within=None)
        kept.append(found)
    return replace(reading, callouts=kept, unread=tuple(unread))


def _free_of_metric_custom(fact: Fact) -> Fact:
    if isinstance(fact, Size) and fact.figures:  # in inches a zero deviation has a sign
        return replace(fact, figures=replace(fact.figures, zero_signed=False))
    return free_of_gost_series(fact)
