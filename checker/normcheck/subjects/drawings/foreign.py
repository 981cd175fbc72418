"""Callouts of a sheet that is not to ГОСТ: one in inches, or one in a foreign language."""

import re
from dataclasses import replace

from normcheck.core.document import Gap
from normcheck.core.facts import Fact
from normcheck.core.phrases import Phrase
from normcheck.designations.geometric import GeometricTolerance
from normcheck.designations.roughness import Roughness
from normcheck.designations.size import Fit, Size
from normcheck.extract.reading import Reading

_GOST = re.compile(r"[А-Яа-я]|GOST|DSTU")
_LATIN_WORD = re.compile(r"[A-Za-z]{5}")
_MILLIMETRES = re.compile(r"(?i)(?<![a-zа-я])(?:mm|мм)\b")
_UNIT_UNKNOWN = Phrase(
    "{text}: the drawing is in inches, and the tables of tolerances are metric",
    "{text}: чертёж в дюймах, а таблицы допусков метрические",
)


def in_own_custom(reading: Reading) -> Reading:
    """Figures in inches are quoted as drawn, and judged in millimetres or not at all. A size with
    a class is in doubt: `Ø1.000 H7` is in inches, but `Ø25H7` may be a metric bearing's seat."""
    texts, unread = reading.document.texts, list(reading.unread)
    is_foreign = not any(map(_GOST.search, texts)) and any(map(_LATIN_WORD.search, texts))
    kept = []
    for found in reading.callouts:
        passage, fact = reading.document.passages[found.passage or 0], found.fact
        end = found.start + len(found.text)
        drawn = passage.as_drawn(found.start, end)
        if passage.on_inch_sheet and isinstance(fact, (Size, Fit, GeometricTolerance)):
            says_unit = _MILLIMETRES.search(passage.text[found.start : end + len(" mm")])
            if drawn == found.text != "0" and not says_unit:
                unread.append(Gap(_UNIT_UNKNOWN.fill(text=drawn), found.place, text=drawn))
                continue
            if isinstance(fact, Size) and fact.figures:  # in inches a zero deviation has a sign
                fact = replace(fact, figures=replace(fact.figures, zero_signed=False))
        if is_foreign or passage.on_inch_sheet:
            found = found.found(_free_of_gost_series(fact))
        if passage.conversions:
            found = replace(found, text=drawn, context=drawn, offset=0, within=None)
        kept.append(found)
    return replace(reading, callouts=kept, unread=tuple(unread))


def _free_of_gost_series(fact: Fact) -> Fact:
    """ISO writes the decimal comma too, so that alone binds no value to a series of ГОСТ."""
    if isinstance(fact, GeometricTolerance):
        return replace(fact, values=tuple(replace(v, is_gost_style=False) for v in fact.values))
    if isinstance(fact, Roughness):
        limits = (
            replace(
                limit,
                series_values=tuple(replace(v, is_gost_style=False) for v in limit.series_values),
            )
            for limit in fact.limits
        )
        return replace(fact, limits=tuple(limits))
    return fact
