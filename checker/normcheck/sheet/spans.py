"""A stretch of text on one baseline, in the coordinates of its own direction."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from math import cos, frexp, radians, sin
from operator import attrgetter

import numpy as np

from normcheck.core.document import Box
from normcheck.core.ink import CAP_HEIGHT
from normcheck.sheet.nearness import Near

# An em is the size of the type.
ASCENT, DESCENT = 0.85, 0.2
# Along a line: the narrowest blank, no blank yet between scripts, about a letter, and too far.
BLANK_EM, TOUCHING_EM, BESIDE_EM, APART_EM = 0.14, 0.3, 0.5, 1.15
# Across it: the very same baseline, and one that still looks the same.
SAME_LINE_EM, LEVEL_EM = 0.1, 0.2
SMALLER_TYPE = 0.9
_REACH_ALONG_EM, _REACH_ACROSS_EM = 4, 2.6
_MOST_ON_ONE_SPOT = 24


@dataclass(slots=True, eq=False)
class Span:
    """`start` and `end` run along the text, `base` across it; `size` is the em in points.

    `angle` is in whole degrees. `first` and `last` give its position in the file's own order, and
    `sources` are the indexes of the ink's texts that it is made of. `doubt` is how far from the
    truth its end may be, where the file gives no widths. Its highest and lowest parts stand
    `above` and `below` its baseline, and `ends_off_line` says that it ends in such a part.
    """

    text: str
    angle: int
    start: float
    end: float
    base: float
    size: float
    first: int
    last: int
    bold: bool = False
    sources: tuple[int, ...] = ()
    doubt: float = 0
    above: float = 0
    below: float = 0
    ends_off_line: bool = False

    def gap_to(self, following: "Span") -> float:
        """The narrowest gap, or the least overlap, that the doubt allows."""
        gap = following.start - self.end
        return max(gap - self.doubt, min(gap + self.doubt, 0))

    def move_to(self, base: float) -> None:
        """Count as standing on another baseline."""
        shift = base - self.base
        self.base, self.above, self.below = base, self.above - shift, self.below + shift

    def take(self, *others: "Span") -> None:
        """Stretch over other spans, which are left empty. The caller puts their text in."""
        for other in others:
            if other.end > self.end:
                self.end, self.doubt = other.end, other.doubt
            self.start = min(self.start, other.start)
            self.first, self.last = min(self.first, other.first), max(self.last, other.last)
            self.sources += other.sources
            rise = other.base - self.base
            self.above = max(self.above, other.above + rise + ASCENT * (other.size - self.size))
            self.below = max(self.below, other.below - rise + DESCENT * (other.size - self.size))
            other.text, other.sources = "", ()

    @property
    def centre(self) -> tuple[float, float]:
        return (self.start + self.end) / 2, self.base + self.size * CAP_HEIGHT / 2

    @property
    def box(self) -> Box:
        bottom, top = self.base - self.below, self.base + self.above
        if self.doubt:  # nor is it known how far the font reaches past its capitals
            return self.start, bottom, self.end, top + CAP_HEIGHT * self.size
        return self.start, bottom - DESCENT * self.size, self.end, top + ASCENT * self.size

    @property
    def page_box(self) -> Box:
        return turn_box(self.box, self.angle)


@cache
def direction(angle: int) -> tuple[float, float]:
    return round(cos(radians(angle)), 12), round(sin(radians(angle)), 12)


def turn_box(box: Box, angle: int) -> Box:
    """The upright box around a box that is turned anticlockwise about the origin."""
    left, bottom, right, top = box
    if angle:
        c, s = direction(angle)
        x, y = (left + right) / 2, (bottom + top) / 2
        x, y = x * c - y * s, x * s + y * c
        width, height, c, s = right - left, top - bottom, abs(c) / 2, abs(s) / 2
        width, height = width * c + height * s, width * s + height * c
        return x - width, y - height, x + width, y + height
    return box


def holds(box: Box, point: tuple[float, float]) -> bool:
    return box[0] <= point[0] <= box[2] and box[1] <= point[1] <= box[3]


def in_rows(lines: Iterable[Span]) -> list[list[Span]]:
    """From the top down, and from the left."""
    rows: list[list[Span]] = []
    for line in sorted(lines, key=attrgetter("base"), reverse=True):
        if not rows or rows[-1][0].base - line.base > BESIDE_EM * line.size:
            rows.append([])
        rows[-1].append(line)
    return [sorted(row, key=attrgetter("start")) for row in rows]


class Neighbours:
    """For each span, those of its direction within a few ems. They are found once, generously, so
    spans may grow a little afterwards."""

    def __init__(self, spans: Sequence[Span]) -> None:
        # Nobody can read texts heaped on one spot, and to pair them all would take for ever.
        heaps: Counter[tuple[float, ...]] = Counter()
        self._spans = []
        for span in spans:
            step = 2.0 ** frexp(span.size)[1]
            spot = span.angle, span.start // step, span.base // step, step
            heaps[spot] += 1
            if heaps[spot] <= _MOST_ON_ONE_SPOT:
                self._spans.append(span)
        self._indexes = {span: index for index, span in enumerate(self._spans)}
        sides = [(s.start, s.base - s.below, s.end + s.doubt, s.base, s.size) for s in self._spans]
        boxes, sizes = np.hsplit(np.array(sides).reshape(-1, 5), [4])
        reach = np.array((_REACH_ALONG_EM, _REACH_ACROSS_EM)) / 2
        boxes = boxes + sizes * np.concatenate((-reach, reach))
        own, others = Near(self._spans, boxes).pairs(boxes)
        self._others = others[np.lexsort((others, own))]
        self._starts = np.bincount(own + 1, minlength=len(self._spans) + 1).cumsum().tolist()

    def of(self, span: Span, low_em: float, high_em: float) -> list[Span]:
        """Those that still have text, with a baseline that far above the span's own."""
        if (index := self._indexes.get(span)) is None:
            return []
        low, high = span.base + low_em * span.size, span.base + high_em * span.size
        found = self._others[self._starts[index] : self._starts[index + 1]].tolist()
        return [
            other
            for other in map(self._spans.__getitem__, found)
            if low <= other.base <= high
            and other.text
            and other.angle == span.angle
            and other is not span
        ]
