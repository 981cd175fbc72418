"""Deviations that a table gives in place of sizes, or with no unit."""

from dataclasses import replace

import numpy as np

from normcheck.core.phrases import Phrase
from normcheck.kb import KnowledgeBase
from normcheck.subjects.inspection.cells import TICKS, CellArray, Kind, in_ticks
from normcheck.subjects.inspection.characteristics import Characteristic
from normcheck.subjects.inspection.descriptions import Description, origin_of
from normcheck.subjects.inspection.readings import Series


def as_sizes(deviations: CellArray, own: Characteristic) -> CellArray:
    """They stay as they are where the limits are deviations too."""
    nominal, ends = own.nominal, own.ends.stated
    if not nominal or any(abs(end) < abs(end - nominal) for end in ends):
        return deviations
    ticks, kinds, shown = deviations
    shift = in_ticks(nominal) * (kinds == Kind.NUMBER.value)
    return CellArray(ticks + shift, kinds, None if shown is None else shown + shift)


def unless_in_microns(series: Series, description: Description, kb: KnowledgeBase) -> Series:
    """Tables of limits print `+21` for µm. Taken for mm, it would pass every part."""
    own, slips = series.characteristic, kb.table("inspection/unit-slips").rows[0]
    stated = [each for role in ("lower", "upper", "tolerance") if (each := description[role]).text]
    has_unit = any(each.unit or each.text[-1].isalpha() for each in stated)
    if not (stated and own.nominal) or has_unit or own.sources or own.unit not in ("", "mm"):
        return series
    deviations = [abs(end - own.nominal) for end in own.ends.stated]
    greatest = max(deviations, default=0)
    if greatest < slips["least_um"] or any(each % 1 for each in deviations):
        return series
    ticks = series.cells.ticks[series.cells.is_number]
    offsets = np.abs(ticks - in_ticks(own.nominal)) / TICKS
    if not offsets.any() or np.median(offsets[offsets > 0]) > greatest / slips["times_readings"]:
        return series
    problem = _NO_UNIT.fill(cells=origin_of(*stated))
    return replace(series, characteristic=Characteristic("", problem=problem).named_as(own))


_NO_UNIT = Phrase(
    "by its readings, the deviations in {cells} may be in µm; add the unit to their heading, as "
    "in 'ES, µm' or 'ES, mm'",
    "судя по показаниям, отклонения в {cells} могут быть в мкм; укажите единицу в заголовке: "
    "«ES, мкм» или «ES, мм»",
)
