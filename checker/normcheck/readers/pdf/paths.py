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
_FEWEST_SCAN_LINES, _SAMPLED_ROWS = 4, 6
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
    lines, *columns = zip(*pieces, strict=True) if pieces else [()] * len(_Piece._fields)
    kinds = float, bool, bool, bool, int
    weights, curved, dashed, filled, origins = (
        np.array(*each) for each in zip(columns, kinds, strict=True)
    )
    points = np.array(list(chain.from_iterable(lines)), float).reshape(-1, 2)
    starts, unsaid = np.cumsum([0, *map(len, lines)]), np.zeros(len(lines), bool)
    return Strokes(points, starts, weights, curved, dashed, filled, unsaid, unsaid, origins)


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
    outline = fills and _scanned_outline(step, count)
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


def _scanned_outline(step: Callable[[int], Handle], count: int) -> list[Point] | None:
    """The outline of an area that is painted row by row, as a plotter's driver paints arrows.
    A few of its hundreds of rows show it."""
    if (rows := count // 2) < _FEWEST_SCAN_LINES:
        return None
    chosen = sorted({row * (rows - 1) // _SAMPLED_ROWS for row in range(_SAMPLED_ROWS + 1)})
    lines = polylines(step(2 * row + end) for row in chosen for end in (0, 1))
    if len(lines) < _FEWEST_SCAN_LINES or any(
        y != line[0][1] for line, _ in lines for _, y in line
    ):
        return None
    return [min(line) for line, _ in lines] + [max(line) for line, _ in reversed(lines)]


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
    left = (area(points) & clip).buffer(0).boundary if is_area else line & clip
    return [
        list(part.coords) for part in shapely.get_parts(shapely.line_merge(left, directed=True))
    ]
