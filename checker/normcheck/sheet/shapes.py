"""Telling a sign that is drawn as lines, by laying it over the forms in `drawing/signs`."""

from typing import Literal

import numpy as np

from normcheck.core.document import Box
from normcheck.core.ink import Array
from normcheck.kb import KnowledgeBase

Stand = Literal[
    "first-in-frame",
    "in-frame",
    "before-size",
    "between-figures",
    "after-angle",
    "before-ratio",
    "before-number",
    "on-weld-line",
    "in-font",
]

# In shares of a sign's size: how far any of its points may lie from the form. An outline runs on
# both sides of the form's line.
_MISFIT, _OUTLINE_MISFIT = 0.14, 0.17
_SPACING = 0.06
# A sign lower than this share of its width is a line, and is not stretched upwards.
_FLAT = 0.1
# How many times worse the next best sign must fit, and how many times wider or taller than its
# form a sign may be.
_LEAD, _STRETCH = 1.3, 2.1
_ITALIC_SLOPE = 0.3
FEWEST_IN_OUTLINE = 12
_MOST_SEGMENTS = 1000
_NODES_A_SIDE = 25
_ARC_STEP_DEG = 15
_LOWEST_DEGREE_EM, _SMALLEST_GLYPH_EM = 0.3, 0.4


class Signs:
    """`typed` gives a frame's symbol for each way to type it."""

    def __init__(self, kb: KnowledgeBase) -> None:
        signs = kb.entry("drawing/signs").data["signs"]
        self.typed: dict[str, str] = {
            text: sign["sign"]
            for sign in signs
            if "first-in-frame" in sign["stands"]
            for text in (sign["sign"], *sign.get("typed", ()))
        }
        x, y = np.divmod(np.arange(_NODES_A_SIDE**2, dtype=np.float32), _NODES_A_SIDE)
        self._distances = np.hypot(x[:, None] - x, y[:, None] - y) / (_NODES_A_SIDE - 1)
        self._signs = [sign for sign in signs for _ in sign["forms"]]
        forms = [np.vstack(list(map(_stroke, form))) for sign in signs for form in sign["forms"]]
        nodes = list(map(_nodes, forms))
        self._tallness = np.array(list(map(_tallness, forms)))
        self._nodes, self._firsts = np.concatenate(nodes), np.cumsum([0, *map(len, nodes[:-1])])
        self._to_forms = np.column_stack([self._distances[each].min(axis=0) for each in nodes])

    def tell(self, segments: Array, *stands: Stand, misfit: float = _MISFIT) -> str | None:
        """The sign that the segments draw, if one of those that may stand there fits them well
        and clearly best."""
        if not 0 < len(segments) <= _MOST_SEGMENTS:
            return None
        nodes, stretch = _nodes(segments), self._tallness / _tallness(segments)
        to_drawn = self._distances[nodes].min(axis=0)[self._nodes]
        misfits = np.maximum(
            np.maximum.reduceat(to_drawn, self._firsts), self._to_forms[nodes].max(axis=0)
        )
        is_close = (misfits < _LEAD * misfit) & (np.maximum(stretch, 1 / stretch) < _STRETCH)
        ranked = sorted(
            (misfits[index], self._signs[index]["sign"])
            for index in np.flatnonzero(is_close)
            if any(stand in self._signs[index]["stands"] for stand in stands)
        )
        if not ranked or ranked[0][0] >= misfit:
            return None
        rivals = {sign for each, sign in ranked if each <= _LEAD * ranked[0][0]}
        return str(rivals.pop()) if len(rivals) == 1 else None

    def tell_lettered(self, segments: Array, stand: Stand) -> str | None:
        """A sign among figures may also be the outline of a glyph, leaning as they do."""
        if (sign := self.tell(segments, stand)) or len(segments) < FEWEST_IN_OUTLINE:
            return sign
        upright = segments - _ITALIC_SLOPE * segments[:, (1, 1, 3, 3)] * (1, 0, 1, 0)
        return self.tell(upright, stand, misfit=_OUTLINE_MISFIT)

    def glyph(self, outline: Array) -> str | None:
        """A glyph that its font does not name, from its outline in font sizes. Frames' symbols
        are not told so: the outline of a nought is ◎, and that of a plus is ⌖."""
        _, bottom, _, top = extent(outline) if len(outline) else (0, 0, 0, 0)
        if top - bottom >= _SMALLEST_GLYPH_EM:
            return self.tell(outline, "in-font")
        return self.tell(outline, "after-angle") if bottom > _LOWEST_DEGREE_EM else None


def extent(segments: Array) -> Box:
    points = segments.reshape(-1, 2)
    (left, bottom), (right, top) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    return left, bottom, right, top


def _stroke(written: str) -> Array:
    first, *rest = written.split()
    if first.isalpha():
        angles = np.radians(np.arange(0, 361 if first == "circle" else 181, _ARC_STEP_DEG))
        points = float(rest[0]) * np.column_stack((np.cos(angles), np.sin(angles)))
    else:
        points = np.array([point.split(",") for point in (first, *rest)], float)
    return np.hstack((points[:-1], points[1:]))


def _tallness(segments: Array) -> float:
    left, bottom, right, top = extent(segments)
    least = _FLAT * max(right - left, top - bottom) or 1
    return max(top - bottom, least) / max(right - left, least)


def _nodes(segments: Array) -> Array:
    """Points along the strokes, stretched to a unit square, as numbers of its grid's nodes."""
    points = segments.reshape(-1, 2) - extent(segments)[:2]
    sides = points.max(axis=0)
    unit = points / np.where(sides > _FLAT * sides.max(), sides, np.inf)
    starts, ends = (unit[:, 0] + 1j * unit[:, 1]).reshape(-1, 2).T
    counts = np.ceil(np.abs(ends - starts) / _SPACING).astype(int) + 1
    steps = np.arange(counts.sum()) - (counts.cumsum() - counts).repeat(counts)
    shares = steps / np.maximum(counts - 1, 1).repeat(counts)
    along = starts.repeat(counts) + shares * (ends - starts).repeat(counts)
    nodes = (along * (_NODES_A_SIDE - 1)).round()
    return np.flatnonzero(np.bincount((nodes.real * _NODES_A_SIDE + nodes.imag).astype(int)))
