"""The paths, texts and pictures of a page, with its forms opened."""

from collections.abc import Iterable
from ctypes import addressof, c_float, c_int, c_uint
from dataclasses import dataclass
from typing import Any

import pypdfium2 as pdfium
import shapely
from pypdfium2 import raw

from normcheck.core.document import Box

# PDFium's pointer to a page object, a font or the like.
Handle = Any
Point = tuple[float, float]

# PDFium answers in these, and is never asked by two threads at once.
_X, _Y, _FILL, _STROKE, _MATRIX = c_float(), c_float(), c_int(), c_int(), raw.FS_MATRIX()
_SIDES, _CHANNELS = [c_float() for _ in range(4)], [c_uint() for _ in range(4)]

_MAX_FORM_DEPTH = 16
_LOWEST_WHITE = 250
_FARTHEST_UNITS = 1e12
# The weights of a curve's four points at the end of each of its six chords.
_CHORD_ENDS = [
    ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3)
    for t in (step / 6 for step in range(1, 7))
]


@dataclass(slots=True)
class PageObject:
    """`to_page` is the matrix of the `forms` that it lies in, the outermost first. `clip` is the
    part of the page that it is cut to, and `order` its turn in painting."""

    handle: Handle
    kind: int
    order: int
    forms: tuple[Handle, ...]
    to_page: pdfium.PdfMatrix
    clip: shapely.Geometry | None
    is_filled: bool = False
    is_stroked: bool = False

    @property
    def box(self) -> Box:
        raw.FPDFPageObj_GetBounds(self.handle, *_SIDES)
        box: Box = _SIDES[0].value, _SIDES[1].value, _SIDES[2].value, _SIDES[3].value
        box = self.to_page.on_rect(*box) if self.forms else box
        return box if abs(sum(box)) < _FARTHEST_UNITS else (0, 0, 0, 0)

    @property
    def matrix(self) -> pdfium.PdfMatrix:
        own = own_matrix(self.handle)
        return own.multiply(self.to_page) if self.forms else own

    def colour(self, *, of_line: bool = False) -> tuple[int, int, int, int]:
        """Red, green, blue and opacity, each up to 255. A pattern passes for black."""
        ask = raw.FPDFPageObj_GetStrokeColor if of_line else raw.FPDFPageObj_GetFillColor
        if not ask(self.handle, *_CHANNELS):
            return 0, 0, 0, 255
        red, green, blue, opacity = _CHANNELS
        return red.value, green.value, blue.value, opacity.value

    def is_blank(self, *, of_line: bool = False) -> bool:
        """Whether its paint leaves no mark on white paper."""
        red, green, blue, opacity = self.colour(of_line=of_line)
        return (255 - min(red, green, blue)) * opacity <= (255 - _LOWEST_WHITE) * 255


def own_matrix(handle: Handle) -> pdfium.PdfMatrix:
    raw.FPDFPageObj_GetMatrix(handle, _MATRIX)
    return pdfium.PdfMatrix.from_raw(_MATRIX)


def page_objects(page: pdfium.PdfPage) -> list[PageObject]:
    found: list[PageObject] = []

    def add(handles: list[Handle], form: PageObject | None) -> None:
        forms = (*form.forms, form.handle) if form else ()
        to_page = form.matrix if form else pdfium.PdfMatrix()
        # The objects under one clip share its points, so it is built once for them all.
        clips: dict[tuple[int, ...], shapely.Geometry | None] = {}
        for handle in handles:
            clip, outlines = form and form.clip, raw.FPDFPageObj_GetClipPath(handle)
            if (count := raw.FPDFClipPath_CountPaths(outlines)) > 0:
                firsts = [raw.FPDFClipPath_GetPathSegment(outlines, at, 0) for at in range(count)]
                key = tuple(map(address, firsts))
                if key not in clips:
                    clips[key] = _clipped(clip, outlines, to_page)
                clip = clips[key]
            kind = raw.FPDFPageObj_GetType(handle)
            each = PageObject(handle, kind, len(found), forms, to_page, clip)
            if raw.FPDFPath_GetDrawMode(handle, _FILL, _STROKE):
                each.is_filled, each.is_stroked = bool(_FILL.value), bool(_STROKE.value)
            if kind != raw.FPDF_PAGEOBJ_FORM:
                found.append(each)
            elif len(forms) < _MAX_FORM_DEPTH:
                indexes = range(raw.FPDFFormObj_CountObjects(handle))
                add([raw.FPDFFormObj_GetObject(handle, at) for at in indexes], each)

    indexes = range(raw.FPDFPage_CountObjects(page))
    add([raw.FPDFPage_GetObject(page.raw, at) for at in indexes], None)
    return found


def of_kind(objects: list[PageObject], kind: int) -> list[PageObject]:
    return [each for each in objects if each.kind == kind]


def address(handle: Handle) -> int:
    """Two handles of one thing are not equal, but their addresses are."""
    return addressof(handle.contents) if handle else 0


def _clipped(
    clip: shapely.Geometry | None, outlines: Handle, to_page: pdfium.PdfMatrix
) -> shapely.Geometry | None:
    """What is left of `clip`. An outline of several pieces is taken with all between them."""
    for index in range(raw.FPDFClipPath_CountPaths(outlines)):
        steps = range(raw.FPDFClipPath_CountPathSegments(outlines, index))
        rings = polylines([raw.FPDFClipPath_GetPathSegment(outlines, index, at) for at in steps])
        points = placed([point for ring, _ in rings for point in ring], to_page)
        inside = (
            shapely.linestrings(points).convex_hull if rings[1:] and points[1:] else area(points)
        )
        clip = inside if clip is None else (clip & inside).buffer(0)
    return clip


def area(ring: list[Point]) -> shapely.Geometry:
    return shapely.make_valid(shapely.polygons(ring) if ring[2:] else shapely.Polygon()).buffer(0)


def placed(points: list[Point], matrix: pdfium.PdfMatrix) -> list[Point]:
    """Without those that are nowhere."""
    a, b, c, d, e, f = matrix.get()
    return [
        (across, up)
        for x, y in points
        if abs(across := a * x + c * y + e) + abs(up := b * x + d * y + f) < _FARTHEST_UNITS
    ]


def polylines(steps: Iterable[Handle]) -> list[tuple[list[Point], bool]]:
    """The pieces of a path, with curves flattened, and whether each had a curve."""
    lines: list[list[Point]] = [[(0, 0)]]
    controls: list[Point] = []
    curved = set()
    for step in steps:
        raw.FPDFPathSegment_GetPoint(step, _X, _Y)
        kind, point = raw.FPDFPathSegment_GetType(step), (_X.value, _Y.value)
        if kind == raw.FPDF_SEGMENT_MOVETO:
            lines.append([point])
        elif kind == raw.FPDF_SEGMENT_LINETO:
            if point != lines[-1][-1]:
                lines[-1].append(point)
        elif len(controls) < 2:
            controls.append(point)
        else:
            (x0, y0), (x1, y1), (x2, y2), (x3, y3) = lines[-1][-1], *controls, point
            lines[-1] += [
                (a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3)
                for a, b, c, d in _CHORD_ENDS
            ]
            controls = []
            curved.add(len(lines) - 1)
    return [(line, index in curved) for index, line in enumerate(lines) if len(line) > 1]
