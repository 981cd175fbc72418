"""One characteristic's readings against its limits."""

from dataclasses import dataclass
from decimal import Decimal
from enum import IntEnum
from functools import cached_property

import numpy as np

from normcheck.core.figures import exact, significant
from normcheck.core.json_fields import json_fields
from normcheck.kb import KnowledgeBase
from normcheck.subjects.inspection.cells import (
    TICKS,
    WITH_UNIT,
    Array,
    CellArray,
    Kind,
    from_ticks,
    in_ticks,
)
from normcheck.subjects.inspection.characteristics import MICRONS, Characteristic, Range
from normcheck.subjects.inspection.readings import Series
from normcheck.subjects.measurement.capability import Capability, process_capability
from normcheck.subjects.measurement.results import beside


class Verdict(IntEnum):
    """A part gets the greatest of its readings' verdicts."""

    GOOD = 0
    INCOMPLETE = 1
    REWORK = 2
    REJECTED = 3
    SCRAP = 4

    @property
    def key(self) -> str:
        return self.name.lower()


@json_fields(
    "count min=least max=greatest mean std capability.cp capability.cpk capability.yield_percent"
)
@dataclass(frozen=True, slots=True)
class Statistics:
    count: int
    least: Decimal
    greatest: Decimal
    mean: Decimal
    std: Decimal | None
    capability: Capability | None


@json_fields(
    "*characteristic disputed=characteristic.is_disputed readings=counts_by_key statistics"
)
@dataclass(frozen=True)
class Judged:
    """Arrays run along the series' cells. `measured` holds the ticks of the numbers among them.
    `troubles` has the `Kind` of each cell that is not judged, and 0 for the rest. `masked` are the
    indices of faults that a number format shows as within the limits."""

    series: Series
    ticks: Array
    verdicts: Array
    troubles: Array
    measured: Array
    statistics: Statistics | None
    masked: Array

    @property
    def characteristic(self) -> Characteristic:
        return self.series.characteristic

    @property
    def is_blank(self) -> bool:
        return not (self.troubles != Kind.EMPTY.value).any()

    @cached_property
    def counts(self) -> dict[Verdict, int]:
        return count_verdicts(self.verdicts)

    def value_at(self, index: int) -> Decimal | None:
        is_word = self.series.cells.kinds[index] in (Kind.PASS, Kind.FAIL)
        return None if is_word or self.troubles[index] else from_ticks(self.ticks[index])

    @property
    def counts_by_key(self) -> dict[str, int]:
        return {verdict.key: count for verdict, count in self.counts.items()}


def count_verdicts(verdicts: Array) -> dict[Verdict, int]:
    return {each: int(np.count_nonzero(verdicts == each.value)) for each in Verdict}


def judge_series(series: Series, kb: KnowledgeBase) -> Judged:
    characteristic = series.characteristic
    cells = _in_own_unit(series)
    ticks, kinds, shown = _as_sizes(cells, characteristic) if series.are_deviations else cells
    lower, upper = _in_ticks(characteristic.ends, characteristic.unit)
    verdicts, troubles = np.zeros(len(ticks), np.int8), np.zeros(len(ticks), np.int8)
    is_number = kinds == Kind.NUMBER.value

    out = np.flatnonzero(is_number & ((ticks < lower) | (ticks > upper)))
    for limit in filter(np.isfinite, (lower, upper)):
        # A program that keeps single precision writes 36.018 as 36.01800155639648.
        is_on_limit = ticks[out] == np.rint(float(np.float32(limit / TICKS)) * TICKS)
        if is_on_limit.any():
            ticks = ticks.copy()
            ticks[out[is_on_limit]], out = limit, out[~is_on_limit]
    small, large = {
        "hole": (Verdict.REWORK, Verdict.SCRAP),
        "shaft": (Verdict.SCRAP, Verdict.REWORK),
        None: (Verdict.REJECTED, Verdict.REJECTED),
    }[characteristic.side]
    verdicts[out] = np.where(ticks[out] < lower, small, large)
    far = out[_is_far(ticks[out], lower, upper, characteristic, kb)]
    if len(far) > 1 and len(far) * 2 > np.count_nonzero(is_number):
        far = np.flatnonzero(is_number)  # among deviations in µm, 25 is no size of Ø25H7
    troubles[far] = Kind.IMPLAUSIBLE
    if not characteristic.has_limits:
        troubles[is_number] = Kind.NO_LIMITS
    is_number[far] = False

    def judged_otherwise(figures: Array, ends: Range) -> Array:
        low, high = _in_ticks(ends, characteristic.unit)
        is_out = (figures < low) | (figures > high)
        return np.asarray(is_number & (is_out != (verdicts > Verdict.GOOD.value)))

    masked = np.array([], int)
    if shown is not None:
        differs = judged_otherwise(shown, characteristic.ends) & (shown != ticks)
        masked = np.flatnonzero(differs & (verdicts > Verdict.GOOD.value))
        troubles[differs & (verdicts == Verdict.GOOD.value)] = Kind.ROUNDED
    if characteristic.shown:
        differs = judged_otherwise(ticks, characteristic.shown)
        troubles[differs & (verdicts == Verdict.GOOD.value)] = Kind.ROUNDED
    for rival in characteristic.rivals:
        troubles[judged_otherwise(ticks, rival)] = Kind.DISPUTED

    words = np.flatnonzero(kinds)
    troubles[words] = np.where(kinds[words] < Kind.PASS, kinds[words], 0)
    verdicts[words[kinds[words] == Kind.FAIL]] = Verdict.REJECTED
    verdicts[np.flatnonzero(troubles)] = Verdict.INCOMPLETE
    measured = ticks[is_number] if len(words) or len(far) else ticks
    statistics = _statistics(measured, characteristic) if len(measured) else None
    return Judged(series, ticks, verdicts, troubles, measured, statistics, masked)


def _in_ticks(ends: Range, unit: str) -> tuple[float, float]:
    """A length that has only an upper limit cannot be negative."""
    lower = -np.inf if ends.lower is None else in_ticks(ends.lower)
    upper = np.inf if ends.upper is None else in_ticks(ends.upper)
    return 0 if ends.lower is None and unit in MICRONS and upper > 0 else lower, upper


def _in_own_unit(series: Series) -> CellArray:
    """Lengths are converted; a number in any other foreign unit is not judged."""
    ticks, kinds, shown = series.cells
    own = series.characteristic.unit or series.unit
    if own == "%" and (kinds == Kind.PERCENT.value).any():
        # Beside 3%, a cell that has lost its format holds 0.075 for 7.5%.
        is_share = (kinds == Kind.NUMBER.value) & (ticks != 0) & (np.abs(ticks) <= TICKS)
        kinds = np.where(is_share, Kind.OTHER_UNIT, kinds).astype(np.int8)
    if series.unit and series.unit != own:
        kinds = CellArray(ticks, kinds).in_unit(series.unit).kinds
    if kinds.max(initial=0) < Kind.MM:
        return CellArray(ticks, kinds, shown)
    scale, kinds, has_limits = np.ones(len(ticks)), kinds.copy(), series.characteristic.has_limits
    for unit, kind in WITH_UNIT.items():
        written, is_read = kinds == kind, unit == (own or "mm") or not has_limits
        if unit in MICRONS and own in MICRONS:
            scale[written], is_read = MICRONS[unit] / MICRONS[own], True
        kinds[written] = Kind.NUMBER if is_read else Kind.OTHER_UNIT
    shown = None if shown is None else np.rint(shown * scale)
    return CellArray(np.rint(ticks * scale), kinds, shown)


def _as_sizes(deviations: CellArray, own: Characteristic) -> CellArray:
    """They stay as they are where the limits are deviations too."""
    nominal, ends = own.nominal, own.ends.stated
    if not nominal or any(abs(end) < abs(end - nominal) for end in ends):
        return deviations
    ticks, kinds, shown = deviations
    shift = in_ticks(nominal) * (kinds == Kind.NUMBER.value)
    return CellArray(ticks + shift, kinds, None if shown is None else shown + shift)


def _is_far(
    ticks: Array, lower: float, upper: float, characteristic: Characteristic, kb: KnowledgeBase
) -> Array:
    far = {name: float(value) for name, value in kb.table("inspection/slips").rows[0].items()}
    if characteristic.lower is None or characteristic.upper is None or lower <= 0:
        negative = (ticks < 0) & (characteristic.lower is None) & (lower == 0)
        return np.asarray(negative | ((ticks > far["times_lone_limit"] * upper) & (upper > 0)))
    reach = max(far["tolerances"] * (upper - lower), far["share_of_size"] * upper)
    return np.asarray((ticks < lower - reach) | (ticks > upper + reach) | (ticks <= 0))


def _statistics(ticks: Array, characteristic: Characteristic) -> Statistics:
    least, greatest = ticks.min(), ticks.max()
    above = ticks - least
    mean = (least + above.mean()) / TICKS
    std = float(above.std(ddof=1)) / TICKS if len(ticks) > 1 else None
    lower, upper, capability = characteristic.lower, characteristic.upper, None
    if std and lower != upper:
        capability = process_capability(
            exact(float(mean)), exact(std), lower, upper, characteristic.side
        )
    return Statistics(
        len(ticks),
        from_ticks(least),
        from_ticks(greatest),
        beside(float(mean), std or 0),
        None if std is None else significant(std),
        capability,
    )
