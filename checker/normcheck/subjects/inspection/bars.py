"""Readings counted into the bars of a histogram."""

import math

import numpy as np

from normcheck.subjects.inspection.cells import from_ticks, in_ticks
from normcheck.subjects.inspection.histogram import Bar
from normcheck.subjects.inspection.judging import Judged

_FEWEST_BARS, _MOST_BARS = 12, 48
_SHOWN_TOLERANCES = 1.5


def bars_of(judged: Judged) -> list[Bar]:
    """A bar is a whole number of the readings' last digits wide, or the bars would alternate."""
    ticks, characteristic = judged.measured, judged.characteristic
    lower, upper = (
        None if limit is None else in_ticks(limit)
        for limit in (characteristic.lower, characteristic.upper)
    )
    ends = [limit for limit in (lower, upper) if limit is not None]
    least, greatest = min([ticks.min(), *ends]), max([ticks.max(), *ends])
    if lower is not None and upper is not None and lower < upper:
        reach = _SHOWN_TOLERANCES * (upper - lower)
        least, greatest = max(least, lower - reach), min(greatest, upper + reach)
    elif lower is None:
        least = min(least, 0)
    span = (greatest - least) or max(abs(greatest) / 100, 100)
    sample = np.append(ticks[:10_000], ends)
    digit = next((10**n for n in range(9, 0, -1) if not (sample % 10**n).any()), 2)
    digit = max(min(digit, 10 ** int(math.log10(max(span / 5, 10)))), 2)
    wanted = min(max(2.5 * math.sqrt(len(ticks)), _FEWEST_BARS), _MOST_BARS)
    width = digit * max(round(span / wanted / digit), 1)
    anchor = (least if lower is None else lower) // digit * digit - digit / 2
    start = anchor - (math.ceil((anchor - least) / width) + 1) * width
    count = int((greatest - start) // width) + 2
    places = np.clip((ticks - start) // width, 0, count - 1).astype(int)
    is_out = (ticks < (-np.inf if lower is None else lower)) | (
        ticks > (np.inf if upper is None else upper)
    )
    inside, outside = (np.bincount(places[mask], minlength=count) for mask in (~is_out, is_out))
    is_open = {0: ticks.min() < start, count - 1: ticks.max() > start + count * width}
    return [
        Bar(
            from_ticks(start + index * width),
            from_ticks(start + (index + 1) * width),
            int(inside[index]),
            int(outside[index]),
            bool(is_open.get(index)),
        )
        for index in range(count)
    ]
