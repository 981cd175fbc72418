"""The lines of a page: the boxes that they close and the strokes that lie in a box."""

from bisect import bisect_left
from functools import cached_property
from operator import itemgetter

import numpy as np

from normcheck.core.document import Box
from normcheck.core.ink import Array
from normcheck.sheet.spans import direction, turn_box

# Where a rule stands, and from where to where it runs.
Rule = tuple[float, float, float]
# The point of a √ and the height of its short leg, which is negative if it is upside down.
Tick = tuple[float, float, float]

# The run of a roughness sign's leg to its rise.
LEG_SLOPE = 0.577
_MOST_LEGS = 2000
_AT = itemgetter(0)
_SLACK_PT = 1.2
_SHORTEST_RULE_PT = 4
# Angles are in whole degrees, so the box around slanted text may be half a degree off.
_ROUNDED_SLOPE, _LONGEST_BOX_PT = 0.01, 80


class Linework:
    """Straight segments, as rows of x0, y0, x1, y1, in the page's own coordinates."""

    def __init__(self, segments: Array) -> None:
        self._segments = segments
        self._turned: dict[int, Linework] = {}

    def seen_from(self, angle: int) -> "Linework":
        """The same lines in the coordinates of text that runs at that angle."""
        if not angle:
            return self
        if angle not in self._turned:
            self._turned[angle] = _Turned(self, angle)
        return self._turned[angle]

    @cached_property
    def _columns(self) -> Array:
        """x0, y0, x1 and y1 as four rows, on which sums run several times faster."""
        return self._segments.T.copy()

    @cached_property
    def floors(self) -> list[Rule]:
        return _rules(*self._columns[1::2], *self._columns[::2])

    @cached_property
    def walls(self) -> list[Rule]:
        return _rules(*self._columns[::2], *self._columns[1::2])

    @cached_property
    def _by_left(self) -> tuple[Array, ...]:
        """The segments' order from left to right, and the four sides of each in that order."""
        starts, ends = self._columns[:2], self._columns[2:]
        sides = *np.minimum(starts, ends), *np.maximum(starts, ends)
        order = sides[0].argsort()
        return order, *(side[order] for side in sides)

    @cached_property
    def _slanted(self) -> Array:
        """The segments that are neither level nor upright, and long enough to be a leg of √."""
        run, rise = np.abs(self._columns[2:] - self._columns[:2])
        return self._segments.compress((run > 1.5) & (rise > 1.5), axis=0)

    @cached_property
    def ticks(self) -> list[Tick]:
        return _ticks(self._slanted)

    def within(self, box: Box) -> Array:
        """The segments that lie wholly inside a box."""
        order, left, bottom, right, top = self._by_left
        part = slice(left.searchsorted(box[0]), left.searchsorted(box[2]))
        if part.start >= part.stop:
            return self._segments[:0]
        inside = (bottom[part] >= box[1]) & (right[part] <= box[2]) & (top[part] <= box[3])
        return self._segments.take(order[part][inside], axis=0)

    def wall_between(
        self, left: float, right: float, y: float, top: float | None = None
    ) -> Rule | None:
        """The first wall on the way that stands at `y`, or all the way from `y` to `top`."""
        return _first(self.walls, left, right, y, top)

    def floor_between(self, low: float, high: float, x: float) -> Rule | None:
        return _first(self.floors, low, high, x)

    def cell_at(self, x: float, y: float, reach_x: float, reach_y: float) -> Box | None:
        """The closed rectangle around a point, if its sides are within reach."""
        if not (top := _first(self.floors, y, y + reach_y, x)):
            return None
        if not (bottom := _first(self.floors, y, y - reach_y, x)):
            return None
        low, high = bottom[0] + _SLACK_PT, top[0] - _SLACK_PT
        left = _first(self.walls, x, x - reach_x, low, high)
        right = left and _first(self.walls, x, x + reach_x, low, high)
        if not left or not right:
            return None
        if max(top[1], bottom[1]) > left[0] + _SLACK_PT:
            return None
        if min(top[2], bottom[2]) < right[0] - _SLACK_PT:
            return None
        return left[0], bottom[0], right[0], top[0]


class _Turned(Linework):
    """A view that turns only what it is asked for: most sheets have text at several angles."""

    def __init__(self, upright: Linework, angle: int) -> None:
        self._upright, self._angle = upright, angle
        c, s = direction(angle)
        self._turn = np.array(((c, -s, 0, 0), (s, c, 0, 0), (0, 0, c, -s), (0, 0, s, c)))

    def seen_from(self, angle: int) -> Linework:
        return self._upright.seen_from((self._angle + angle) % 360)

    @cached_property
    def _columns(self) -> Array:
        return np.asarray(self._turn.T @ self._upright._columns)

    @cached_property
    def floors(self) -> list[Rule]:
        c, s = direction(self._angle)
        if c and s:
            return _rules(*self._columns[1::2], *self._columns[::2], slope=_ROUNDED_SLOPE)
        return _mirrored(self._upright.floors if c else self._upright.walls, c - s, c + s)

    @cached_property
    def walls(self) -> list[Rule]:
        c, s = direction(self._angle)
        if c and s:
            return _rules(*self._columns[::2], *self._columns[1::2], slope=_ROUNDED_SLOPE)
        return _mirrored(self._upright.walls if c else self._upright.floors, c + s, c - s)

    @cached_property
    def ticks(self) -> list[Tick]:
        return _ticks(self._columns.T if self._angle % 90 else self._upright._slanted @ self._turn)

    def within(self, box: Box) -> Array:
        found = self._upright.within(turn_box(box, self._angle))
        if not len(found):
            return found
        found = found @ self._turn
        if self._angle % 90:
            found = found[((found >= box[:2] * 2) & (found <= box[2:] * 2)).all(axis=1)]
        return np.asarray(found)


def _mirrored(rules: list[Rule], across: float, along: float) -> list[Rule]:
    """The rules with their positions, their ends, or both, counted the other way if negative."""
    if along < 0:
        return sorted([(across * at, -end, -start) for at, start, end in rules])
    return sorted([(across * at, start, end) for at, start, end in rules])


def _ticks(segments: Array) -> list[Tick]:
    """Two legs at 60°, the right one longer; or the same upside down."""
    run, rise = np.abs(segments[:, 2:] - segments[:, :2]).T
    legs = segments[(np.abs(run - rise * LEG_SLOPE) < 0.06 * rise) & (rise > 3)]
    if len(legs) < 2:
        return []
    legs = np.concatenate((legs, legs[:, (2, 3, 0, 1)]))
    run, rise = (legs[:, 2:] - legs[:, :2]).T
    long, short = legs[run * rise > 0][:_MOST_LEGS], legs[run * rise < 0][:_MOST_LEGS]
    first, second = np.nonzero(np.abs(short[:, :1] - long[:, 0]) < 0.7)
    short, long = short[first], long[second]
    heights = short[:, 3] - short[:, 1]
    meet = (np.abs(short[:, 1] - long[:, 1]) < 0.7) & ((long[:, 3] - long[:, 1]) / heights > 1.4)
    return sorted(set(zip(*short[meet, :2].T.tolist(), heights[meet].tolist(), strict=True)))


def _first(
    rules: list[Rule], start: float, stop: float, low: float, high: float | None = None
) -> Rule | None:
    """The first rule on the way from `start` to `stop` that covers a point or a range."""
    high = low if high is None else high
    begin, end = bisect_left(rules, start, key=_AT), bisect_left(rules, stop, key=_AT)
    for rule in rules[begin:end] if start < stop else reversed(rules[end:begin]):
        if rule[1] <= low and high <= rule[2]:
            return rule
    return None


def _rules(at: Array, end_at: Array, start: Array, end: Array, *, slope: float = 0) -> list[Rule]:
    """Level segments, given as two positions and two ends, with those in one line made one."""
    length = np.abs(start - end)
    astray = 0.25 + slope * np.minimum(length, _LONGEST_BOX_PT) if slope else 0.25
    level = np.flatnonzero((np.abs(at - end_at) < astray) & (length > _SHORTEST_RULE_PT))
    if not len(level):
        return []
    level = level[at[level].argsort()]
    at, start, end = at[level], start[level], end[level]
    opens_line = np.concatenate(([True], at[1:] - at[:-1] > _SLACK_PT / 2))
    line = opens_line.cumsum() - 1
    lows, highs = np.minimum(start, end), np.maximum(start, end)
    # Each line is shifted past the last, so that one sweep joins the pieces of all of them.
    shift = line * (highs.max() - lows.min() + 10 * _SLACK_PT)
    order = (lows + shift).argsort()
    reached = np.maximum.accumulate((highs + shift)[order])
    apart = (lows + shift)[order][1:] > reached[:-1] + 1.5 * _SLACK_PT
    starts = np.flatnonzero(np.concatenate(([True], apart)))
    positions = at[opens_line][line[order][starts]]
    ends = np.maximum.reduceat(highs[order], starts)
    return list(zip(positions.tolist(), lows[order][starts].tolist(), ends.tolist(), strict=True))
