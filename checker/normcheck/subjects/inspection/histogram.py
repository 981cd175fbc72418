"""A histogram of readings against their limits."""

import math
from decimal import Decimal
from itertools import pairwise

import numpy as np

from normcheck.core.phrases import Language, show
from normcheck.core.pictures import Picture
from normcheck.diagrams import svg
from normcheck.subjects.inspection.cells import Array, from_ticks, in_ticks
from normcheck.subjects.inspection.judging import Judged, Statistics

_WIDTH, _HEIGHT = 620, 230
_LEFT, _RIGHT, _TOP, _BASE = 56, 590, 34, 196
_MOST_LABELS = 7
_FEWEST_BARS, _MOST_BARS = 12, 48
_SHOWN_TOLERANCES = 1.5
_GOOD, _BAD = (svg.PALE_BLUE, svg.BLUE), (svg.PALE_RED, svg.RED)  # the fill and the outline


def histogram(judged: Judged, found: Statistics, language: Language) -> Picture:
    canvas, own = svg.Canvas(_WIDTH, _HEIGHT), judged.characteristic
    edges, inside, outside = bars_of(judged)
    first, last, tallest = edges[0], edges[-1], int((inside + outside).max())

    def x(value: Decimal) -> float:
        return _LEFT + float((value - first) / (last - first)) * (_RIGHT - _LEFT)

    def height(count: int) -> float:
        return max(count / tallest * (_BASE - _TOP - 8), 2) if count else 0

    for count in range(0, tallest + 1, int(svg.round_step(Decimal(tallest) / 4)) or 1):
        y = _BASE - height(count)
        canvas.line((_LEFT, y), (_RIGHT, y), svg.GRID)
        canvas.text((_LEFT - 6, y), str(count), svg.MUTED, anchor="end", size=11)
    for (start, end), within, beyond in zip(pairwise(edges), inside, outside, strict=True):
        left, width, top = x(start), x(end) - x(start), float(_BASE)
        for count, colours in ((within, _GOOD), (beyond, _BAD)):
            if count:
                top -= height(count)
                canvas.rect((left, top), width, height(count), *colours)
        if found.least < start == first or found.greatest > end == last:
            sign = "←" if start == first else "→"
            canvas.text((left + width / 2, top - 9), sign, svg.RED, anchor="middle")
    canvas.line((_LEFT, _BASE), (_RIGHT, _BASE))
    for value in svg.ticks(first, last, _MOST_LABELS):
        canvas.line((x(value), _BASE), (x(value), _BASE + 4))
        canvas.text((x(value), _BASE + 16), show(value, language), anchor="middle", size=11)
    for limit, name in zip(own.ends, ("min", "max"), strict=True):
        if limit is not None:
            _limit(canvas, x(limit), name, show(round(limit, 6), language))
    if first <= found.mean <= last:
        canvas.line((x(found.mean), _TOP), (x(found.mean), _BASE), svg.INK, dashed=True)
    return canvas.picture(own.label)


def _limit(canvas: svg.Canvas, x: float, name: str, value: str) -> None:
    """The two labels lean apart."""
    half = svg.text_width(f"{name} {value}", 12) / 2
    middle = min(max(x + (half if name == "max" else -half) / 2, half), _WIDTH - half)
    canvas.line((x, _TOP - 10), (x, _BASE), svg.RED, width=1.5)
    canvas.text((middle, _TOP - 20), f"{name} {value}", svg.RED, anchor="middle", size=12)


def bars_of(judged: Judged) -> tuple[list[Decimal], Array, Array]:
    """Their edges, and the counts within the limits and out. The end bars hold all beyond them.

    A bar is a whole number of the readings' last digits wide, or the bars would alternate.
    """
    ticks = judged.measured
    lower, upper = (None if end is None else in_ticks(end) for end in judged.characteristic.ends)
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
    return [from_ticks(start + index * width) for index in range(count + 1)], inside, outside
