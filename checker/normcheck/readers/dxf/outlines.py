"""The lines and fills of an entity, as polylines."""

import math
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import numpy as np
from ezdxf import path as paths
from ezdxf.math import Vec3, bulge_to_arc
from ezdxf.render.trace import TraceBuilder

from normcheck.core.drawing import Point
from normcheck.core.ink import Array

# ezdxf's entities get their attributes at run time.
Entity = Any

_CHORD_DEG = 10
_FEWEST_CHORDS = 4
_CHORDS_PER_CURVE = 8
_MOST_HATCH_CROSSINGS = 8000
_FLAT_BULGE = 1e-6


class Outline(NamedTuple):
    points: list[Point]
    curved: bool = False
    filled: bool = False
    hatching: bool = False
    dashed: bool = False


def outlines_of(entity: Entity, kind: str) -> Iterable[Outline]:
    """None for what is not printed, such as points and construction lines."""
    dxf = entity.dxf
    match kind:
        case "LINE":
            return [Outline(flat((dxf.start, dxf.end)))]
        case "CIRCLE" | "ARC":
            start, span = 0, 360
            if kind == "ARC":
                start, span = dxf.start_angle, (dxf.end_angle - dxf.start_angle) % 360 or 360
            return [Outline(_in_plane(entity, _arc(dxf.center, dxf.radius, start, span)), True)]
        case "LWPOLYLINE" | "POLYLINE" if _tapers(entity, kind):
            faces = TraceBuilder.from_polyline(entity).faces()
            rings = (flat(map(Vec3, (*face, face[0]))) for face in faces)
            return [Outline(_in_plane(entity, ring), filled=True) for ring in rings]
        case "LWPOLYLINE":
            return _polyline(entity, entity.get_points("xyb"), entity.closed)
        case "POLYLINE" if entity.is_2d_polyline:
            shown = [
                v.dxf for v in entity.vertices if not v.dxf.flags & v.SPLINE_FRAME_CONTROL_POINT
            ]
            return _polyline(entity, [(*v.location.vec2, v.bulge) for v in shown], entity.is_closed)
        case "POLYLINE" if entity.is_3d_polyline:
            return [Outline(flat(paths.make_path(entity).control_vertices()))]
        case "ELLIPSE" | "SPLINE" | "HELIX":
            return [Outline(_flattened(paths.make_path(entity)), True)]
        case "SOLID" | "TRACE" | "3DFACE":
            return [Outline(flat(entity.wcs_vertices(close=True)), filled=kind != "3DFACE")]
        case "HATCH" | "MPOLYGON":
            return _hatch(entity)
    return ()


def flat(vertices: Iterable[Vec3]) -> list[Point]:
    return [(vertex.x, vertex.y) for vertex in vertices]


def _in_plane(entity: Entity, points: list[Point]) -> list[Point]:
    if not entity.dxf.hasattr("extrusion"):
        return points
    return flat(entity.ocs().points_to_wcs(map(Vec3, points)))


def _arc(centre: Vec3, radius: float, start_deg: float, span_deg: float) -> list[Point]:
    chords = max(math.ceil(span_deg / _CHORD_DEG), _FEWEST_CHORDS)
    start, step = math.radians(start_deg), math.radians(span_deg) / chords
    x, y, radius = centre.x, centre.y, abs(radius)
    angles = (start + step * index for index in range(chords + 1))
    points = [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]
    return [*points[:-1], points[0]] if span_deg == 360 else points


def _tapers(line: Entity, kind: str) -> bool:
    """Arrows are often drawn so."""
    if kind == "LWPOLYLINE":
        return any(start != end for start, end in line.get_points("se"))
    return any(each.dxf.start_width != each.dxf.end_width for each in line.vertices)


def _polyline(
    entity: Entity, vertices: list[tuple[float, float, float]], is_closed: bool
) -> Iterator[Outline]:
    """Its straight and its bent stretches apart."""
    sides = pairwise(vertices + vertices[:1] * is_closed)
    for is_bent, stretch in groupby(sides, key=lambda side: abs(side[0][2]) > _FLAT_BULGE):
        points: list[Point] = []
        for (x, y, bulge), (end_x, end_y, _) in stretch:
            points.append((x, y))
            if is_bent and (x, y) != (end_x, end_y):
                centre, start, end, radius = bulge_to_arc((x, y), (end_x, end_y), bulge)
                arc = _arc(centre, radius, math.degrees(start), math.degrees(end - start) % 360)
                points += arc[1:-1] if bulge > 0 else arc[-2:0:-1]
        yield Outline(_in_plane(entity, [*points, (end_x, end_y)]), is_bent)


def _flattened(path: paths.Path) -> list[Point]:
    return flat(path.approximate(_CHORDS_PER_CURVE))  # flattening to a tolerance may never end


def _hatch(hatch: Entity) -> Iterator[Outline]:
    rings = [
        (ring + ring[:1] * (ring[0] != ring[-1]), path.has_curves)
        for path in paths.from_hatch(hatch)
        if (ring := _flattened(path))
    ]
    if hatch.dxf.solid_fill:
        yield from (Outline(ring, curved, filled=True) for ring, curved in rings)
        return
    edges = np.array([side for ring, _ in rings for side in pairwise(ring)]).reshape(-1, 2, 2)
    for line in hatch.pattern.lines if rings and hatch.pattern else ():
        in_plane = [line.base_point, Vec3.from_deg_angle(line.angle), line.offset]
        base, along, offset = np.array(_in_plane(hatch, flat(in_plane)))
        for ends in _hatch_lines(edges - base, along, offset) + base:
            yield Outline(ends.tolist(), hatching=True, dashed=bool(line.dash_length_items))


def _hatch_lines(edges: Array, along: Array, offset: Array) -> Array:
    """The parts of a family of lines that lie inside the edges; none if they are endless."""
    across = np.array([-along[1], along[0]])
    spacing, levels = abs(offset @ across), edges @ across
    if not abs(np.diff(levels)).sum() < spacing * _MOST_HATCH_CROSSINGS:
        return np.empty((0, 2, 2))
    levels /= spacing
    first, last = np.ceil(np.sort(levels)).T
    counts = (last - first).astype(int)
    crossed = np.arange(len(edges)).repeat(counts)
    level = first[crossed] + np.arange(len(crossed)) - (counts.cumsum() - counts)[crossed]
    share = (level - levels[crossed, 0]) / np.diff(levels)[crossed, 0]
    points = edges[crossed, 0] + share[:, None] * (edges[crossed, 1] - edges[crossed, 0])
    crossings: Array = points[np.lexsort((points @ along, level))]
    return crossings.reshape(-1, 2, 2)
