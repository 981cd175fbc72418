"""The paths, texts and pictures of a page, with its forms opened."""

from collections.abc import Iterator
from ctypes import addressof, c_float, c_uint
from dataclasses import dataclass
from math import isfinite
from typing import Any

import pypdfium2 as pdfium
import shapely
from pypdfium2 import raw
from shapely.affinity import affine_transform

from normcheck.core.document import Box

# PDFium's pointer to a page object, a font or the like.
Handle = Any
Point = tuple[float, float]

_MAX_FORM_DEPTH = 16
_LOWEST_WHITE = 250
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

    @property
    def box(self) -> Box:
        sides = c_float(), c_float(), c_float(), c_float()
        raw.FPDFPageObj_GetBounds(self.handle, *sides)
        left, bottom, right, top = (side.value for side in sides)
        box: Box = left, bottom, right, top
        return self.to_page.on_rect(*box) if self.forms else box

    @property
    def matrix(self) -> pdfium.PdfMatrix:
        own = own_matrix(self.handle)
        return own.multiply(self.to_page) if self.forms else own

    def colour(self, *, of_line: bool = False) -> tuple[int, int, int, int]:
        """Red, green, blue and opacity, each up to 255. A pattern passes for black."""
        red, green, blue, opacity = c_uint(), c_uint(), c_uint(), c_uint(255)
        ask = raw.FPDFPageObj_GetStrokeColor if of_line else raw.FPDFPageObj_GetFillColor
        ask(self.handle, red, green, blue, opacity)
        return red.value, green.value, blue.value, opacity.value

    def is_blank(self, *, of_line: bool = False) -> bool:
        """Whether its paint leaves no mark on white paper."""
        red, green, blue, opacity = self.colour(of_line=of_line)
        return (255 - min(red, green, blue)) * opacity <= (255 - _LOWEST_WHITE) * 255


def own_matrix(handle: Handle) -> pdfium.PdfMatrix:
    matrix = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(handle, matrix)
    return pdfium.PdfMatrix.from_raw(matrix)


def page_objects(page: pdfium.PdfPage) -> list[PageObject]:
    found: list[PageObject] = []
    # The objects under one clip share its points, and it is built once for them all.
    clips: dict[tuple[int, ...], shapely.Geometry | None] = {}

    def add(handles: list[Handle], form: PageObject | None) -> None:
        forms = (*form.forms, form.handle) if form else ()
        to_page = form.matrix if form else pdfium.PdfMatrix()
        clips_here = clips if form is None else {}
        for handle in handles:
            clip, outlines = form and form.clip, raw.FPDFPageObj_GetClipPath(handle)
            if (count := raw.FPDFClipPath_CountPaths(outlines)) > 0:
                firsts = [raw.FPDFClipPath_GetPathSegment(outlines, at, 0) for at in range(count)]
                key = tuple(map(address, firsts))
                if key not in clips_here:
                    clips_here[key] = _clipped(clip, outlines, to_page)
                clip = clips_here[key]
            kind = raw.FPDFPageObj_GetType(handle)
            each = PageObject(handle, kind, len(found), forms, to_page, clip)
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
    """What is left of `clip`. PDFium does not give the rule of filling, so holes count as shown."""
    a, b, c, d, e, f = to_page.get()
    for index in range(raw.FPDFClipPath_CountPaths(outlines)):
        steps = range(raw.FPDFClipPath_CountPathSegments(outlines, index))
        rings = polylines([raw.FPDFClipPath_GetPathSegment(outlines, index, at) for at in steps])
        areas = [
            affine_transform(shapely.Polygon(ring), (a, c, b, d, e, f))
            for ring, _ in rings
            if len(ring) > 2
        ]
        if all(isfinite(area.length) for area in areas):
            inside = shapely.union_all(shapely.make_valid(areas))
            clip = inside if clip is None else clip & inside
    shapely.prepare(clip)
    return clip


def polylines(steps: list[Handle]) -> Iterator[tuple[list[Point], bool]]:
    """The pieces of a path, with curves flattened, and whether each had a curve."""
    points: list[Point] = []
    controls: list[Point] = []
    is_curved, x, y = False, c_float(), c_float()
    for step in steps:
        raw.FPDFPathSegment_GetPoint(step, x, y)
        kind, point = raw.FPDFPathSegment_GetType(step), (x.value, y.value)
        if kind == raw.FPDF_SEGMENT_MOVETO or not points:
            if len(points) > 1:
                yield points, is_curved
            points, is_curved = [point], False
        elif kind == raw.FPDF_SEGMENT_LINETO:
            if point != points[-1]:
                points.append(point)
        elif len(controls) < 2:
            controls.append(point)
        else:
            (x0, y0), (x1, y1), (x2, y2), (x3, y3) = points[-1], *controls, point
            points += [
                (a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3)
                for a, b, c, d in _CHORD_ENDS
            ]
            controls, is_curved = [], True
    if len(points) > 1:
        yield points, is_curved
