"""A histogram of readings against their limits."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from normcheck.core.phrases import Language, show
from normcheck.core.pictures import Picture
from normcheck.diagrams import svg

_WIDTH, _HEIGHT = 620, 230
_LEFT, _RIGHT, _TOP, _BASE = 56, 590, 34, 196
_MOST_LABELS = 7


class Bar(NamedTuple):
    """An end bar that `is_open` also holds all that lies beyond it."""

    start: Decimal
    end: Decimal
    inside: int
    outside: int
    is_open: bool = False


def histogram(
    title: str,
    bars: Sequence[Bar],
    limits: tuple[Decimal | None, Decimal | None],
    mean: Decimal,
    language: Language,
) -> Picture:
    canvas = svg.Canvas(_WIDTH, _HEIGHT)
    first, last = bars[0].start, bars[-1].end
    tallest = max(bar.inside + bar.outside for bar in bars)

    def x(value: Decimal) -> float:
        return _LEFT + float((value - first) / (last - first)) * (_RIGHT - _LEFT)

    def height(count: int) -> float:
        return max(count / tallest * (_BASE - _TOP - 8), 2) if count else 0

    for count in range(0, tallest + 1, int(_round_step(Decimal(tallest) / 4)) or 1):
        y = _BASE - height(count)
        canvas.line((_LEFT, y), (_RIGHT, y), svg.GRID)
        canvas.text((_LEFT - 6, y), str(count), svg.MUTED, anchor="end", size=11)
    for bar in bars:
        left, width, top = x(bar.start), x(bar.end) - x(bar.start), float(_BASE)
        for count, fill, edge in (
            (bar.inside, svg.PALE_BLUE, svg.BLUE),
            (bar.outside, svg.PALE_RED, svg.RED),
        ):
            if count:
                top -= height(count)
                canvas.rect((left, top), width, height(count), fill, edge)
        if bar.is_open:
            sign = "←" if bar is bars[0] else "→"
            canvas.text((left + width / 2, top - 9), sign, svg.RED, anchor="middle")
    canvas.line((_LEFT, _BASE), (_RIGHT, _BASE))
    step = _round_step((last - first) / _MOST_LABELS)
    for value in (n * step for n in range(math.ceil(first / step), math.floor(last / step) + 1)):
        canvas.line((x(value), _BASE), (x(value), _BASE + 4))
        canvas.text((x(value), _BASE + 16), show(value, language), anchor="middle", size=11)
    for limit, name in zip(limits, ("min", "max"), strict=True):
        if limit is not None:
            _limit(canvas, x(limit), name, show(round(limit, 6), language))
    if first <= mean <= last:
        canvas.line((x(mean), _TOP), (x(mean), _BASE), svg.INK, dashed=True)
    return canvas.picture(title)


def _round_step(least: Decimal) -> Decimal:
    steps = (Decimal(digit).scaleb(least.adjusted()) for digit in (1, 2, 5, 10))
    return next(step for step in steps if step >= least)


def _limit(canvas: svg.Canvas, x: float, name: str, value: str) -> None:
    """The two labels lean apart."""
    half = svg.text_width(f"{name} {value}", 12) / 2
    middle = min(max(x + (half if name == "max" else -half) / 2, half), _WIDTH - half)
    canvas.line((x, _TOP - 10), (x, _BASE), svg.RED, width=1.5)
    canvas.text((middle, _TOP - 20), f"{name} {value}", svg.RED, anchor="middle", size=12)
