"""Where the numbers of marks stand on a sheet, so that they hide neither it nor each other.

A box here is left, top, right and bottom on a canvas whose y runs downwards.
"""

from collections.abc import Iterable, Iterator, Sequence
from html import escape
from math import ceil
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from normcheck.core.document import Box
from normcheck.core.drawing import Point
from normcheck.reports.marks import COLOURS, Mark
from normcheck.reports.marks.wording import storable

SVG_BADGE_HEIGHT = 20
FIGURE_SIZE = 0.72  # the font size, in heights of a badge

_CELLS_ACROSS_BADGE = 8
_FARTHEST = 4  # in heights of a badge
# What it costs to cover a cell, against one that is full of ink.
_TEXT_COST, _FRAME_COST, _BADGE_COST = 3, 3, 50
_STEP_COST = 0.03
_PALEST_INK = 230


class Drawn(NamedTuple):
    """`frame` is None for a finding about the whole sheet. The further lines of a wrapped text are
    framed but have no badge."""

    mark: Mark
    frame: Box | None
    badge: Box | None

    @property
    def leader(self) -> tuple[Point, Point] | None:
        """From the middle of the badge to the nearest point of the frame."""
        if not (self.frame and self.badge):
            return None
        left, top, right, bottom = self.frame
        x, y = (self.badge[0] + self.badge[2]) / 2, (self.badge[1] + self.badge[3]) / 2
        return (x, y), (min(max(x, left), right), min(max(y, top), bottom))


class Room:
    """How much is drawn at each spot of a canvas. `scale` is its cells to a unit of the canvas."""

    def __init__(self, width: float, height: float, badge_height: float) -> None:
        self._width, self._height, self._badge_height = width, height, badge_height
        self.scale = _CELLS_ACROSS_BADGE / badge_height
        self._costs = np.zeros((ceil(height * self.scale) + 1, ceil(width * self.scale) + 1))

    def add_ink(self, greys: NDArray[np.uint8]) -> None:
        """From a picture of the canvas at `scale`."""
        rows, columns = map(min, greys.shape, self._costs.shape)
        self._costs[:rows, :columns] += greys[:rows, :columns] < _PALEST_INK

    def add_text(self, box: Box) -> None:
        self._cells(box)[:] = _TEXT_COST

    def arranged(self, frames: Sequence[tuple[Mark, Box | None]]) -> list[Drawn]:
        """In the order to paint them: errors get the best spots, and lie on top."""
        for _, box in frames:
            if box:
                self._cells(box)[:] = _FRAME_COST
        drawn, numbered = [], set()
        for mark, box in sorted(frames, key=lambda each: each[0].rank):
            badge = None if mark.label in numbered else self._take(mark.label, box)
            drawn.append(Drawn(mark, box, badge))
            numbered.add(mark.label)
        return sorted(drawn, key=lambda each: -each.mark.rank)

    def _take(self, label: str, frame: Box | None) -> Box:
        height = self._badge_height
        width = badge_width(label, height)
        best, least = (0.0, 0.0, width, height), float("inf")
        for steps, x, y in self._beside(frame, width) if frame else self._along_top(width):
            if steps * _STEP_COST >= least:
                break
            x, y = max(min(x, self._width - width), 0), max(min(y, self._height - height), 0)
            box = x, y, x + width, y + height
            if (cost := steps * _STEP_COST + self._cells(box).mean()) < least:
                best, least = box, cost
        self._cells(best)[:] = _BADGE_COST
        return best

    def _beside(self, frame: Box, width: float) -> Iterator[tuple[float, float, float]]:
        """Upper left corners around the frame, the nearest first, each with how far it is."""
        left, top, right, bottom = frame
        height = self._badge_height
        for steps in range(_FARTHEST):
            gap = (steps + 0.25) * height
            for y in (top - height - gap, bottom + gap):
                yield from ((steps, x, y) for x in (right - width, left))
            for x in (right + gap, left - width - gap):
                yield from ((steps, x, y) for y in (top, bottom - height))
            for y in (top - height - gap, bottom + gap):
                yield from ((steps + 0.5, x, y) for x in (right + gap, left - width - gap))

        # Out of dense text to the margin, with the leader running between two lines.
        for steps in range(_FARTHEST, int(self._width / height / 2)):
            for x in (right + steps * height, left - width - steps * height):
                yield steps, x, bottom - height / 2

    def _along_top(self, width: float) -> Iterator[tuple[float, float, float]]:
        height = self._badge_height
        for row in range(int(self._height / height / 1.5)):
            for x in np.arange(2 * height, self._width - width, height / 2).tolist():
                yield row + x / self._width, x, (2 + 1.5 * row) * height

    def _cells(self, box: Box) -> NDArray[np.float64]:
        left, top, right, bottom = (max(int(side * self.scale), 0) for side in box)
        return self._costs[top : bottom + 1, left : right + 1]


def badge_width(label: str, height: float) -> float:
    return height * max(0.6 + 0.42 * len(label) - 0.22 * label.count("."), 1)


def svg_marks(drawn: Iterable[Drawn]) -> Iterator[str]:
    """The page lifts these groups off the picture by their class."""
    for each in drawn:
        mark, colour = each.mark, COLOURS[each.mark.severity]
        yield (
            f'<g class="mark" data-label="{mark.label}"'
            f' fill="{colour}"><title>{escape(storable(mark.finding.message))}</title>'
        )
        if each.frame:
            yield (
                f'<rect {rectangle(each.frame)} rx="3" fill-opacity="0.12"'
                f' stroke="{colour}" stroke-width="2"/>'
            )
        if each.badge and each.leader:
            (x, y), (to_x, to_y) = each.leader
            size = FIGURE_SIZE * SVG_BADGE_HEIGHT
            yield (
                f'<line x1="{x:.1f}" y1="{y:.1f}" x2="{to_x:.1f}" y2="{to_y:.1f}"'
                f' stroke="{colour}"/>'
                f'<rect {rectangle(each.badge)} rx="{SVG_BADGE_HEIGHT / 2}"/>'
                f'<text x="{x:.1f}" y="{y + 0.36 * size:.1f}" font-size="{size:.1f}"'
                f' font-weight="bold" fill="#fff" text-anchor="middle">{mark.label}</text>'
            )
        yield "</g>"


def padded(box: Box, by: float) -> Box:
    return box[0] - by, box[1] - by, box[2] + by, box[3] + by


def rectangle(box: Box) -> str:
    left, top, right, bottom = box
    return f'x="{left:.1f}" y="{top:.1f}" width="{right - left:.1f}" height="{bottom - top:.1f}"'
