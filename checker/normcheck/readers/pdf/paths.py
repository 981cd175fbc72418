"""A page's paths as strokes."""

from collections.abc import Callable, Iterator
from ctypes import c_float
from functools import partial
from itertools import chain
from math import dist, sqrt
from typing import NamedTuple

import numpy as np
import shapely
from pypdfium2 import raw

from normcheck.core.ink import Strokes
from normcheck.readers.pdf.objects import Handle, PageObject, Point, area, placed, polylines

# Word processors and PDF printers draw a line as a filled rectangle.
_THICKEST_RULE_MM, _LEAST_RULE_ASPECT = 1.1, 6
_FEWEST_SCAN_LINES, _SAMPLED_ROWS, _WIDEST_SCAN_PITCH_MM = 4, 6, 0.5
_WIDTH = c_float()


class _Piece(NamedTuple):
    points: list[Point]
    weight_mm: float
    curved: bool
    dashed: bool
    filled: bool
    origin: int


def page_strokes(paths: list[PageObject], mm_per_unit: float) -> Strokes:
    pieces = [piece for path in paths for piece in _pieces(path, mm_per_unit)]
    lines, weights, curved, dashed, filled, origins = list(zip(*pieces, strict=True)) or [()] * 6
    unsaid = np.zeros(len(lines), bool)
    return Strokes(
        np.fromiter(chain.from_iterable(chain.from_iterable(lines)), float).reshape(-1, 2),
        np.cumsum([0, *map(len, lines)]),
        np.array(weights, float),
        np.array(curved, bool),
        np.array(dashed, bool),
        np.array(filled, bool),
        unsaid,
        unsaid,
        np.array(origins, int),
    )


def _pieces(path: PageObject, mm_per_unit: float) -> Iterator[_Piece]:
    # White paint is a mask, such as the ground of a text in hatching.
    fills = path.is_filled and not path.is_blank()
    strokes = path.is_stroked and not path.is_blank(of_line=True)
    if not (fills or strokes):
        return
    matrix = path.matrix
    scale = sqrt(abs(matrix.a * matrix.d - matrix.b * matrix.c))
    raw.FPDFPageObj_GetStrokeWidth(path.handle, _WIDTH)
    weight_mm = abs(_WIDTH.value) * scale * mm_per_unit if strokes else 0
    is_dashed = strokes and raw.FPDFPageObj_GetDashCount(path.handle) > 0
    step = partial(raw.FPDFPath_GetPathSegment, path.handle)
    count = raw.FPDFPath_CountSegments(path.handle)
    outline = fills and _scanned_outline(step, count, scale * mm_per_unit)
    for own, is_curved in [(outline, False)] if outline else polylines(map(step, range(count))):
        if len(points := placed(own, matrix)) < 2:
            continue
        if len(points) == 3 and points[0] == points[2]:  # closed by being drawn back
            points.pop()
        is_filled = fills and len(points) > 2
        if is_filled and points[0] != points[-1]:
            points.append(points[0])
        for part in [points] if path.clip is None else _cut(points, path.clip, is_area=is_filled):
            if is_filled and (rule := _as_rule(part, mm_per_unit)):
                yield _Piece(rule[0], rule[1] + weight_mm, False, False, False, path.order)
            else:
                yield _Piece(part, weight_mm, is_curved, is_dashed, is_filled, path.order)


def _scanned_outline(step: Callable[[int], Handle], count: int, to_mm: float) -> list[Point] | None:
    """The outline of an area that is painted row by row, as a plotter's driver paints arrows.
    A few of its hundreds of rows show it."""
    if (rows := count // 2) < _FEWEST_SCAN_LINES:
        return None
    chosen = sorted({row * (rows - 1) // _SAMPLED_ROWS for row in range(_SAMPLED_ROWS + 1)})
    lines = [line for line, _ in polylines(step(2 * row + end) for row in chosen for end in (0, 1))]
    levels = {y for line in lines for _, y in line}
    if len(lines) < _FEWEST_SCAN_LINES or any(y != line[0][1] for line in lines for _, y in line):
        return None
    is_solid = (max(levels) - min(levels)) * to_mm < rows * _WIDEST_SCAN_PITCH_MM
    return [*map(min, lines), *map(max, reversed(lines))] if is_solid else None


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


def _cut(points: list[Point], clip: shapely.Geometry, *, is_area: bool) -> list[list[Point]]:
    """What a clip leaves of a line or an area."""
    line = shapely.linestrings(points)
    if clip.covers(line):
        return [points]
    if is_area:
        shown = shapely.get_parts(area(points) & clip)
        return [shapely.get_coordinates(ring).tolist() for ring in shapely.get_rings(shown)]
    parts = shapely.get_parts(shapely.line_merge(line & clip, directed=True))
    return [list(part.coords) for part in parts]
