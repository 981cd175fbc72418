"""Telling a sign that is drawn as lines, by laying it over the shapes that it might be."""

from functools import cache
from itertools import pairwise
from math import cos, radians, sin

import numpy as np

from normcheck.core.ink import Array

_Stroke = list[tuple[float, float]]

ISO_SYMBOLS = "⏤⏥○⌭⌒⌓∥⊥∠⌖◎⌯↗⌰"
# ГОСТ 2.308 adds the longitudinal profile and the intersection of axes.
FRAME_SYMBOLS = ISO_SYMBOLS + "=×"
# In shares of the sign's size: how far any of its points may lie from the shape, and how much
# worse the next best sign must fit.
_TOLERANCE = 0.14
_LEAD = 1.3
_SPACING = 0.06
_MOST_SEGMENTS = 1000
_GRID = 25


def _arc(radius: float, first: int = 0, last: int = 360) -> _Stroke:
    angles = [radians(angle) for angle in range(first, last + 1, 15)]
    return [(radius * cos(angle), radius * sin(angle)) for angle in angles]


def _tangents(slope: int, half_height: float) -> list[_Stroke]:
    c, s = cos(radians(slope)), sin(radians(slope))
    return [[((k + y * c) / s, y) for y in (-half_height, half_height)] for k in (-1, 1)]


def _arrow(x: float, run: float, head: float) -> list[_Stroke]:
    back, side = 1 - head, 0.3 * head
    left = (x + run * back - side, back + run * side)
    right = (x + run * back + side, back - run * side)
    return [[(x, 0), (x + run, 1)], [left, (x + run, 1), right]]


def _variants() -> list[tuple[str, list[_Stroke]]]:
    """Each sign in the proportions that different programs give it."""
    ring = _arc(1)
    shapes: list[tuple[str, list[_Stroke]]] = [
        ("○", [ring]),
        ("⌒", [_arc(1, 0, 180)]),
        ("⌓", [[*_arc(1, 0, 180), (1, 0)]]),
        ("⊥", [[(-1, 0), (1, 0)], [(0, 0), (0, 2)]]),
        ("∠", [[(1, 0.7), (0, 0), (1, 0)]]),
        ("∠", [[(0.8, 0.7), (0, 0), (1, 0)]]),
        ("=", [[(0, 0), (1, 0)], [(0, 1), (1, 1)]]),
        ("×", [[(0, 0), (1, 1)], [(0, 1), (1, 0)]]),
        ("±", [[(-1, 0), (1, 0)], [(-1, 1.5), (1, 1.5)], [(0, 0.5), (0, 2.5)]]),
        ("±", [[(-1, 0.1), (1, 0.1)], [(-1, 1.35), (1, 1.35)], [(0, 0.3), (0, 2.4)]]),
        ("Ø", [_arc(0.9), [(-0.95, -1), (0.95, 1)]]),
        ("Ø", [ring, [(-0.6, -1.7), (0.6, 1.7)]]),
        ("□", [[(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]]),
        ("Ⓜ", [ring, [(-0.45, -0.5), (-0.45, 0.5), (0, -0.3), (0.45, 0.5), (0.45, -0.5)]]),
        ("Ⓛ", [ring, [(-0.3, 0.5), (-0.3, -0.5), (0.4, -0.5)]]),
    ]
    shapes += [("◎", [ring, _arc(inner)]) for inner in (0.5, 0.65)]
    shapes += [("⌖", [ring, [(-k, 0), (k, 0)], [(0, -k), (0, k)]]) for k in (1.3, 1.6, 2)]
    shapes += [("⌭", [ring, *_tangents(a, k)]) for a in (60, 72) for k in (1.2, 1.6, 2)]
    shapes += [
        ("Ø", [ring, [(-k * run, -k), (k * run, k)]]) for run in (0.35, 0.6, 1) for k in (1, 1.35)
    ]
    for run in (0.25, 0.4, 0.55, 0.7):
        shapes.append(("∥", [[(0, 0), (run, 1)], [(1 - run, 0), (1, 1)]]))
    for run in (0.2, 0.35):
        shapes.append(("⏥", [[(0, 0), (run, 0.7), (1, 0.7), (1 - run, 0), (0, 0)]]))
    for k in (0.45, 0.65):
        shapes.append(("⌯", [[(-1, 0), (1, 0)], [(-k, 0.5), (k, 0.5)], [(-k, -0.5), (k, -0.5)]]))
    for run, head in ((0.3, 0.35), (0.45, 0.45), (0.65, 0.4), (1, 0.35), (1, 0.5)):
        shapes.append(("↗", _arrow(0, run, head)))
        for step in (0.55, 0.8):
            foot = [(0.0, 0.0), (step, 0.0)]
            shapes.append(("⌰", [*_arrow(0, run, head), *_arrow(step, run, head), foot]))
    return shapes


@cache
def _distances() -> Array:
    """Between any two nodes of the grid."""
    x, y = np.divmod(np.arange(_GRID**2, dtype=np.float32), _GRID)
    return np.asarray(np.sqrt((x[:, None] - x) ** 2 + (y[:, None] - y) ** 2) / (_GRID - 1))


@cache
def _templates() -> tuple[list[str], Array, Array, Array]:
    """The sign of each shape, where its points start, the points of them all, and how far each
    node lies from each shape."""
    variants = _variants()
    points = [
        _points(np.array([(*a, *b) for line in strokes for a, b in pairwise(line)]))
        for _, strokes in variants
    ]
    starts = np.cumsum([0, *map(len, points[:-1])])
    nearest = np.column_stack([_distances()[nodes].min(axis=0) for nodes in points])
    return [sign for sign, _ in variants], starts, np.concatenate(points), nearest


def extent(segments: Array) -> tuple[float, float, float, float]:
    points = segments.reshape(-1, 2)
    (left, bottom), (right, top) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    return left, bottom, right, top


def _points(segments: Array) -> Array:
    """Points along the strokes, stretched to a unit square, as numbers of its grid's nodes."""
    left, bottom, right, top = extent(segments)
    unit = (segments.reshape(-1, 2) - (left, bottom)) / (right - left, top - bottom)
    starts, ends = (unit[:, 0] + 1j * unit[:, 1]).reshape(-1, 2).T
    counts = np.ceil(np.abs(ends - starts) / _SPACING).astype(int) + 1
    steps = np.arange(counts.sum()) - (counts.cumsum() - counts).repeat(counts)
    shares = steps / np.maximum(counts - 1, 1).repeat(counts)
    points = starts.repeat(counts) + shares * (ends - starts).repeat(counts)
    nodes = (points * (_GRID - 1)).round()
    return np.flatnonzero(np.bincount((nodes.real * _GRID + nodes.imag).astype(int)))


class Signs:
    """Remembers its answers, since a sheet repeats the same few signs."""

    def __init__(self) -> None:
        self._told: dict[tuple[object, ...], list[tuple[Array, str | None]]] = {}

    def tell(self, segments: Array, signs: str, tolerance: float = _TOLERANCE) -> str | None:
        """Which of the signs the segments draw, if one of them fits well and clearly best."""
        if not 0 < len(segments) <= _MOST_SEGMENTS:
            return None
        left, bottom, right, top = extent(segments)
        width, height = right - left, top - bottom
        if height <= 0.1 * width:
            return "⏤" if "⏤" in signs and width > 0 else None
        if width < 0.25 * height:
            return None
        outline = np.sort(segments - (left, bottom, left, bottom), axis=0)
        told = self._told.setdefault(
            (signs, tolerance, len(segments), round(width), round(height)), []
        )
        for known, sign in told[:8]:
            if np.abs(known - outline).max() < 0.02 * height:
                return sign
        told.append((outline, _best(_points(segments), signs, tolerance)))
        return told[-1][1]

    def glyph(self, outline: Array) -> str | None:
        _, bottom, _, top = extent(outline) if len(outline) else (0, 0, 0, 0)
        if top - bottom >= 0.4:
            return self.tell(outline, "Ø±")
        return self.tell(outline, "°") if bottom > 0.3 else None


def _best(points: Array, signs: str, tolerance: float) -> str | None:
    names, starts, templates, nearest = _templates()
    there = np.maximum.reduceat(_distances()[points].min(axis=0)[templates], starts)
    back = nearest[points].max(axis=0)
    ranked = sorted(zip(np.maximum(there, back).tolist(), names, strict=True))
    if signs == "°":  # one ring, or the two of an outline
        ranked = [(misfit, "°" if sign in "○◎" else sign) for misfit, sign in ranked]
    (misfit, best), *others = (each for each in ranked if each[1] in FRAME_SYMBOLS + signs)
    second = next(each for each, sign in others if sign != best)
    return best if best in signs and misfit < tolerance and second > _LEAD * misfit else None
