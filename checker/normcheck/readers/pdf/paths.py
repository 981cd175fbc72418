"""A page's paths as strokes."""

import numpy as np
from pypdfium2 import raw

from normcheck.core.ink import Array, Strokes
from normcheck.readers.pdf import engine
from normcheck.readers.pdf.engine import Pointer
from normcheck.readers.pdf.objects import Group, are_patches, chosen, matrices

_STEPS = np.linspace(0, 1, 7)[:, None]
_BEZIER = (1, 3, 3, 1) * _STEPS ** (0, 1, 2, 3) * (1 - _STEPS) ** (3, 2, 1, 0)


def page_strokes(groups: list[Group]) -> Strokes:
    found = [_segments(group, np.ones(len(group.paths), bool)) for group in groups if group.paths]
    segments = np.concatenate([np.empty((0, 4)), *found])
    segments = segments[np.isfinite(segments).all(axis=1)]
    count = len(segments)
    no = np.zeros(count, bool)
    starts = 2 * np.arange(count + 1)
    return Strokes(segments.reshape(-1, 2), starts, np.zeros(count), no, no, no, no, starts[:-1])


def _segments(group: Group, wanted: Array) -> Array:
    closed = wanted & (group.lengths > 3)
    if closed.any():
        wanted[closed] = ~are_patches(chosen(group.paths, closed), group.lengths[closed])
    paths, counts = chosen(group.paths, wanted), group.lengths[wanted]
    owners, lengths = np.fromiter(paths, object, len(paths)).repeat(counts), counts.repeat(counts)
    indexes = np.arange(len(owners)) - (counts.cumsum() - counts).repeat(counts)
    steps = engine.pointers(map(engine.path_segment, owners.tolist(), indexes.tolist()))
    # Every path opens with a move, and a curve or a second line would take three more points.
    kinds = np.where(indexes, raw.FPDF_SEGMENT_LINETO, raw.FPDF_SEGMENT_MOVETO)
    unknown = (indexes > 0) & (lengths > 3)
    kinds[unknown] = step_kinds(chosen(steps, unknown))
    x, y = step_ends(steps).T.copy()
    a, b, c, d, e, f = matrices(paths).reshape(-1, 6).T.repeat(counts, axis=1)
    points = np.column_stack((a * x + c * y + e, b * x + d * y + f))
    # KOMPAS-3D closes every line, by drawing it back to its start.
    thirds = np.flatnonzero((indexes == 2) & (lengths == 3))
    kinds[thirds[(x[thirds] == x[thirds - 2]) & (y[thirds] == y[thirds - 2])]] = (
        raw.FPDF_SEGMENT_MOVETO
    )
    return straightened(group.placed(points), kinds)


def step_ends(steps: list[Pointer]) -> Array:
    return engine.written(engine.segment_point, engine.TWO_FLOATS, len(steps), steps)[:, :2]


def step_kinds(steps: list[Pointer]) -> Array:
    """Whether each step of a path moves, draws a line or shapes a curve."""
    return np.fromiter(map(engine.segment_type, steps), np.int8, len(steps))


def straightened(points: Array, kinds: Array) -> Array:
    ends = np.flatnonzero(kinds == raw.FPDF_SEGMENT_LINETO)
    controls = np.flatnonzero(kinds == raw.FPDF_SEGMENT_BEZIERTO)
    firsts = controls[: len(controls) // 3 * 3 : 3]
    curves = _BEZIER @ points[firsts[:, None] + np.arange(-1, 3)]
    chords = np.concatenate((curves[:, :-1], curves[:, 1:]), axis=2).reshape(-1, 4)
    return np.concatenate(
        (np.hstack((points.take(ends - 1, axis=0), points.take(ends, axis=0))), chords)
    )
