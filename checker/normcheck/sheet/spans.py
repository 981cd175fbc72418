"""A stretch of text on one baseline, in the coordinates of its own direction."""

from collections import defaultdict
from dataclasses import dataclass, fields
from functools import cache
from math import cos, radians, sin
from operator import attrgetter

from normcheck.core.document import Box

CAP_HEIGHT = 0.72
ASCENT, DESCENT = 0.85, 0.2


@dataclass(slots=True)
class Span:
    """`start` and `end` run along the text, `base` across it; `size` is the font size in points.

    `angle` is in whole degrees. `first` and `last` give its position in the file's own order.
    `sources` are the indexes of the ink's texts that it is made of. `doubt` is how far from the
    truth its end may be, where the file gives no widths.
    `ends_off_line` says that the text ends in a raised, lowered or stacked part.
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
    ends_off_line: bool = False

    def copy(self) -> "Span":
        """As `dataclasses.replace`, at a quarter of the cost."""
        return Span(*_FIELDS(self))

    def take(self, *others: "Span") -> None:
        """Stretch over other spans, which are left empty. The caller puts their text in."""
        for other in others:
            if other.end > self.end:
                self.end, self.doubt = other.end, other.doubt
            self.start = min(self.start, other.start)
            self.first, self.last = min(self.first, other.first), max(self.last, other.last)
            self.sources += other.sources
            other.text, other.sources = "", ()

    @property
    def centre(self) -> tuple[float, float]:
        return (self.start + self.end) / 2, self.base + self.size * CAP_HEIGHT / 2

    @property
    def box(self) -> Box:
        return self.start, self.base - DESCENT * self.size, self.end, self.base + ASCENT * self.size

    @property
    def page_box(self) -> Box:
        return turn_box(self.box, self.angle)


_FIELDS = attrgetter(*(field.name for field in fields(Span)))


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


def around(boxes: list[Box]) -> Box:
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def holds(box: Box, point: tuple[float, float]) -> bool:
    return box[0] <= point[0] <= box[2] and box[1] <= point[1] <= box[3]


class Rows:
    """Spans by direction and baseline, for finding a span's neighbours."""

    _PITCH = 8

    def __init__(self, spans: list[Span]) -> None:
        self._rows: defaultdict[tuple[int, float], list[Span]] = defaultdict(list)
        for span in spans:
            self._rows[span.angle, span.base // self._PITCH].append(span)

    def add(self, span: Span) -> None:
        self._rows[span.angle, span.base // self._PITCH].append(span)

    def between(self, angle: int, low: float, high: float) -> list[Span]:
        """Spans that still have text, with a baseline in that range."""
        first = int(low // self._PITCH)
        return [
            span
            for row in range(first, min(int(high // self._PITCH), first + 100) + 1)
            for span in self._rows.get((angle, row), ())
            if low <= span.base <= high and span.text
        ]
