"""Ø, □, ±, ×, ° and the roughness sign, where a program draws them as lines beside the figures."""

import re
from collections.abc import Iterator

import numpy as np

from normcheck.core.ink import UNKNOWN, Array
from normcheck.sheet.linework import LEG_SLOPE, Linework
from normcheck.sheet.shapes import Signs, extent
from normcheck.sheet.spans import Rows, Span

# A circle comes as eight segments at the least.
_FEWEST_SEGMENTS = 8
_FEWEST_IN_OUTLINE = 12
_ITALIC_SLOPE = 0.3
# An outline runs on both sides of the shape's line.
_OUTLINE_TOLERANCE = 0.17
_THREAD = re.compile(r"(?:[MМ]|Tr) ?[\d.,]{1,5}$")
_ANGLE = re.compile(r"(?:^|[xXх×Ø±] ?)\d{1,3}(?:[.,]\d{1,2})?$")
_BARE_VALUE = re.compile(r"\d{1,3}(?:[.,]\d{1,3})?")


def add_roughness_signs(spans: list[Span], linework: Linework) -> None:
    previous = ""
    for span in spans:
        named, previous = previous.endswith(("Ra", "Rz", "Rmax")), span.text
        if span.text[-1] == "(" or (not named and _BARE_VALUE.fullmatch(span.text)):
            _add_roughness_sign(span, linework)


def add_drawn_signs(spans: list[Span], linework: Linework, signs: Signs) -> list[Span]:
    """Write each sign into the span that it belongs to. One between two figures joins them."""
    rows = Rows(spans)
    for span in sorted(spans, key=lambda each: -each.start):
        view = linework.seen_from(span.angle)
        if _ANGLE.search(span.text[-8:]):
            _add_degree(span, view, signs)
        if span.text[0].isdigit() or span.text.startswith("IT"):
            _add_before(span, rows, view, signs)
    return [span for span in spans if span.text]


def _tell(strokes: Array, choice: str, signs: Signs) -> str | None:
    """T-FLEX draws a sign as the outline of its glyph, which leans as the text does."""
    if (sign := signs.tell(strokes, choice)) or len(strokes) < _FEWEST_IN_OUTLINE:
        return sign
    upright = strokes - _ITALIC_SLOPE * strokes[:, (1, 1, 3, 3)] * (1, 0, 1, 0)
    return signs.tell(upright, choice, _OUTLINE_TOLERANCE)


def _join_to_figure(span: Span, strokes: Array, rows: Rows, signs: Signs) -> bool:
    """`M18×1.5`, where only the cross is drawn."""
    size = span.size
    for before in rows.between(span.angle, span.base - 0.1 * size, span.base + 0.1 * size):
        if 0.2 * size < span.start - before.end < 1.2 * size and before.text[-1].isdigit():
            between = strokes[np.minimum(strokes[:, 0], strokes[:, 2]) > before.end - 0.1 * size]
            sign = _tell(between, "×±Ø", signs)
            # A thread that lost its pitch in silence would be read as a coarse one.
            untold = not sign and len(between) >= _FEWEST_IN_OUTLINE and _THREAD.search(before.text)
            if sign == "×" or untold:
                before.text += (sign or UNKNOWN) + span.text
                before.take(span)
                return True
    return False


def _add_before(span: Span, rows: Rows, view: Linework, signs: Signs) -> None:
    size = span.size
    strokes = view.within(
        (
            span.start - 1.6 * size,
            span.base - 0.4 * size,
            span.start + 0.2 * size,
            span.base + 1.15 * size,
        )
    )
    if len(strokes) < 2 or _join_to_figure(span, strokes, rows, signs):
        return
    if len(strokes) < _FEWEST_SEGMENTS and len(strokes) not in (3, 4):
        return
    for candidate in _candidates(strokes, size):
        left, bottom, right, top = extent(candidate)
        fits = 0.45 * size < top - bottom and right > span.start - 0.8 * size
        if fits and (sign := _tell(candidate, "Ø±□", signs)):
            span.text, span.start = sign + span.text, left
            return


def _candidates(strokes: Array, size: float) -> Iterator[Array]:
    """All the strokes; then those around each slash, for a Ø among the lines of a view."""
    yield strokes
    if len(strokes) <= _FEWEST_SEGMENTS:
        return
    runs = strokes[:, 2:] - strokes[:, :2]
    lengths = np.hypot(*runs.T)
    slashes = strokes[(lengths > 0.6 * size) & (runs.prod(axis=1) > 0.05 * size**2)]
    for slash in slashes[:3]:
        centre = (slash[:2] + slash[2:]) / 2
        radii = np.hypot(*(strokes.reshape(-1, 2) - centre).T).reshape(-1, 2)
        level = (np.abs(radii[:, 0] - radii[:, 1]) < 0.03 * size) & (lengths < 0.4 * size)
        if level.sum() >= _FEWEST_SEGMENTS:
            ring = level & (np.abs(radii[:, 0] - np.median(radii[level, 0])) < 0.05 * size)
            yield np.vstack((strokes[ring], slash))


def _add_degree(span: Span, view: Linework, signs: Signs) -> None:
    size = span.size
    strokes = view.within(
        (span.end - 0.1 * size, span.base + 0.3 * size, span.end + 0.8 * size, span.base + size)
    )
    if len(strokes) >= _FEWEST_SEGMENTS and _tell(strokes, "°", signs):
        span.text, span.end = span.text + "°", extent(strokes)[2]


def _add_roughness_sign(span: Span, linework: Linework) -> None:
    """Mark `(√)`, and a value that stands on the sign or under its shelf with no parameter."""
    size, view = span.size, linework.seen_from(span.angle)
    for x, y, height in view.ticks:
        if height < 0:
            if _on_overturned_shelf(span, view, x, y, -height):
                span.text = "√" + span.text
                return
            continue
        if not (0.4 * size < height < 1.3 * size and -1.5 * size < y - span.base < 0.2 * size):
            continue
        if span.text[-1] == "(":
            if 0 < x - span.end < 1.5 * size:
                span.text, span.end = span.text + "√", x + height
                return
        elif span.start - 1.6 * height < x < span.end + 0.3 * size:
            named = view.floor_between(y + 1.5 * height, y + 4 * height, span.centre[0])
            above = span.base > y + 0.8 * height and x > span.start
            if above or (named and x < span.start):
                span.text = "√" + span.text
                return


def _on_overturned_shelf(span: Span, view: Linework, x: float, y: float, height: float) -> bool:
    """Under a surface the sign points up, and its value is by the shelf, left of it."""
    if not (0.4 * span.size < height < 1.3 * span.size and 0 < x - span.end < 2.5 * height):
        return False
    shelf = view.floor_between(y - 1.4 * height, y - 4 * height, span.centre[0])
    if not shelf or span.text[-1] == "(" or not -0.7 < (shelf[0] - span.base) / span.size < 1.3:
        return False
    return abs(x - (y - shelf[0]) * LEG_SLOPE - shelf[2]) < 0.3 * height
