"""A page's paths as strokes."""

from collections import defaultdict
from collections.abc import Iterator
from ctypes import c_float, c_int
from itertools import chain
from math import dist, isfinite, sqrt
from typing import NamedTuple

import numpy as np
import shapely
from pypdfium2 import raw

from normcheck.core.ink import Strokes
from normcheck.readers.pdf.objects import PageObject, Point, polylines

# Word processors and PDF printers draw a line as a filled rectangle.
_THICKEST_RULE_MM, _LEAST_RULE_ASPECT = 1.1, 6
_FEWEST_SCAN_LINES = 4


class _Piece(NamedTuple):
    points: list[Point]
    weight_mm: float
    curved: bool
    dashed: bool
    filled: bool
    origin: int


def page_strokes(paths: list[PageObject], mm_per_unit: float) -> Strokes:
    pieces = [
        part
        for path in paths
        for piece in _pieces(path, mm_per_unit)
        for part in (_cut(piece, path.clip) if path.clip is not None else (piece,))
    ]
    lines, weights, curved, dashed, filled, origins = (
        zip(*pieces, strict=True) if pieces else [()] * 6
    )
    return Strokes(
        np.array(list(chain.from_iterable(lines)), float).reshape(-1, 2),
        np.cumsum([0, *map(len, lines)]),
        np.array(weights, float),
        np.array(curved, bool),
        np.array(dashed, bool),
        np.array(filled, bool),
        np.zeros(len(pieces), bool),
        np.zeros(len(pieces), bool),
        np.array(origins, int),
    )


def paints(path: PageObject) -> tuple[bool, bool]:
    """Whether it is filled, and whether it is stroked."""
    fill, stroke = c_int(), c_int()
    raw.FPDFPath_GetDrawMode(path.handle, fill, stroke)
    return bool(fill.value), bool(stroke.value)


def _pieces(path: PageObject, mm_per_unit: float) -> Iterator[_Piece]:
    fills, strokes = paints(path)
    # White paint is a mask, such as the ground of a text in hatching.
    fills, strokes = fills and not path.is_blank(), strokes and not path.is_blank(of_line=True)
    a, b, c, d, e, f = path.matrix.get()
    if not (fills or strokes) or not isfinite(a + b + c + d + e + f):
        return
    width = c_float()
    raw.FPDFPageObj_GetStrokeWidth(path.handle, width)
    weight_mm = abs(width.value) * sqrt(abs(a * d - b * c)) * mm_per_unit if strokes else 0
    is_dashed = strokes and raw.FPDFPageObj_GetDashCount(path.handle) > 0
    steps = range(raw.FPDFPath_CountSegments(path.handle))
    lines = list(polylines([raw.FPDFPath_GetPathSegment(path.handle, at) for at in steps]))
    if fills and (outline := _scanned_outline([points for points, _ in lines])):
        lines = [(outline, False)]
    for own, is_curved in lines:
        points = [(a * x + c * y + e, b * x + d * y + f) for x, y in own]
        if len(points) == 3 and points[0] == points[2]:  # closed by being drawn back
            points.pop()
        is_filled = fills and len(points) > 2
        if is_filled and points[0] != points[-1]:
            points.append(points[0])
        if is_filled and (rule := _as_rule(points, mm_per_unit)):
            yield _Piece(rule[0], rule[1] + weight_mm, False, False, False, path.order)
        else:
            yield _Piece(points, weight_mm, is_curved, is_dashed, is_filled, path.order)


def _scanned_outline(lines: list[list[Point]]) -> list[Point] | None:
    """The outline of an area that is painted row by row, as a plotter's driver paints arrows."""
    if len(lines) < _FEWEST_SCAN_LINES:
        return None
    rows = defaultdict(list)
    for line in lines:
        if any(y != line[0][1] for _, y in line):
            return None
        rows[line[0][1]] += line
    levels = sorted(rows)
    ends = [min(rows[y]) for y in levels] + [max(rows[y]) for y in reversed(levels)]
    pitch = (levels[-1] - levels[0]) / len(levels)
    return list(shapely.LineString(ends + ends[:1]).simplify(pitch).coords)


def _as_rule(ring: list[Point], mm_per_unit: float) -> tuple[list[Point], float] | None:
    """The middle line of a long thin rectangle, and its weight."""
    if len(ring) != 5:
        return None
    p, q, r, s = ring[:4] if dist(*ring[:2]) < dist(*ring[1:3]) else ring[1:]
    thickness, length = max(dist(p, q), dist(r, s)), dist(q, r)
    if thickness * mm_per_unit > _THICKEST_RULE_MM or length < _LEAST_RULE_ASPECT * thickness:
        return None
    if min(dist(p, q), dist(r, s)) < thickness / 2 or abs(dist(s, p) - length) > 2 * thickness:
        return None  # an arrowhead
    middles = [((u[0] + v[0]) / 2, (u[1] + v[1]) / 2) for u, v in ((p, q), (r, s))]
    return middles, thickness * mm_per_unit


def _cut(piece: _Piece, clip: shapely.Geometry) -> list[_Piece]:
    """What a clip leaves of it. An area is kept whole if any of it shows."""
    line = shapely.linestrings(piece.points)
    if piece.filled:
        return [piece] if clip.intersects(line.envelope) else []
    if clip.covers(line):
        return [piece]
    shown = shapely.get_parts(shapely.line_merge(line & clip, directed=True))
    return [piece._replace(points=list(part.coords)) for part in shown]
