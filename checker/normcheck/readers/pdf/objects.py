"""A page's objects by kind, with their bounds, matrices and colours."""

import ctypes
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import compress, repeat

import numpy as np
import pypdfium2 as pdfium
from pypdfium2 import raw

from normcheck.core.ink import Array
from normcheck.readers.pdf import engine
from normcheck.readers.pdf.engine import Pointer

_MAX_FORM_DEPTH = 16
_WHITE = 250
_LONGEST_OUTLINE = 14
_IDENTITY = np.eye(3)


@dataclass(frozen=True, slots=True)
class Group:
    """The objects on a page or in one of its forms, and the form's matrix. `lengths` counts the
    points of each path."""

    matrix: Array
    paths: list[Pointer]
    lengths: Array
    texts: list[Pointer]
    images: list[Pointer]

    def bounds(self, objects: list[Pointer]) -> Array:
        boxes = engine.written(engine.object_bounds, engine.FOUR_FLOATS, len(objects), objects)
        if self.matrix is _IDENTITY:
            return boxes[:, :4]
        corners = self.placed(boxes[:, (0, 1, 2, 1, 2, 3, 0, 3)].reshape(-1, 2)).reshape(-1, 4, 2)
        return np.hstack((corners.min(axis=1), corners.max(axis=1)))

    def placed(self, points: Array) -> Array:
        if self.matrix is _IDENTITY:
            return points.astype(float)
        return np.asarray(points @ self.matrix[:2, :2] + self.matrix[2, :2])


def page_groups(page: pdfium.PdfPage) -> list[Group]:
    indexes = range(raw.FPDFPage_CountObjects(page))
    objects = engine.pointers(map(engine.page_object, repeat(engine.pointer(page.raw)), indexes))
    return list(_groups(objects, _IDENTITY, 0))


def _groups(objects: list[Pointer], matrix: Array, depth: int) -> Iterator[Group]:
    lengths = np.fromiter(map(engine.path_length, objects), int, len(objects))
    is_path = lengths >= 0
    others = chosen(objects, ~is_path)
    kinds = np.fromiter(map(engine.object_type, others), np.int8, len(others))
    texts, images, forms = (
        chosen(others, kinds == kind)
        for kind in (raw.FPDF_PAGEOBJ_TEXT, raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_FORM)
    )
    yield Group(matrix, chosen(objects, is_path), lengths[is_path], texts, images)
    if depth < _MAX_FORM_DEPTH:
        for form in forms:
            indexes = range(engine.form_length(form))
            inner = engine.pointers(map(engine.form_object, repeat(form), indexes))
            placed = np.column_stack((matrices([form])[0], (0, 0, 1)))
            yield from _groups(inner, placed @ matrix, depth + 1)


def chosen(objects: list[Pointer], mask: Array) -> list[Pointer]:
    return list(compress(objects, mask.tobytes()))


def matrices(objects: list[Pointer]) -> Array:
    found = engine.written(engine.object_matrix, engine.ONE_STRUCTURE, len(objects), objects)
    return found.reshape(-1, 3, 2)


def are_patches(paths: list[Pointer], lengths: Array) -> Array:
    """Which paths are no lines: the white ground of a text, or a fill made of scan lines."""
    modes = engine.written(engine.path_mode, engine.TWO_FLOATS, len(paths), paths).view(np.int32)
    filled, stroked = modes[:, :2].T != 0
    patches = filled & stroked & (lengths > _LONGEST_OUTLINE)
    for colour, asked in (engine.stroke_colour, stroked & ~patches), (engine.fill_colour, ~stroked):
        if some := chosen(paths, asked):
            colours = engine.written(colour, engine.FOUR_FLOATS, len(some), some).view(np.int32)
            patches[asked] = colours[:, :3].min(axis=1) >= _WHITE
    return np.asarray(patches)


def reveal_missing_glyphs(group: Group) -> None:
    """PDFium leaves out text that has no extent, as when its font is neither in the file nor on
    the machine. An outline gives it one."""
    if not group.texts:
        return
    boxes = group.bounds(group.texts)
    for flat in chosen(group.texts, boxes[:, 2] - boxes[:, 0] < 0.01):
        if not engine.font_embedded(ctypes.c_void_p(engine.object_font(flat))):
            text = ctypes.cast(flat, raw.FPDF_PAGEOBJECT)
            raw.FPDFTextObj_SetTextRenderMode(text, raw.FPDF_TEXTRENDERMODE_STROKE)
            raw.FPDFPageObj_SetStrokeWidth(text, 1)
            raw.FPDFPageObj_Transform(text, 1, 0, 0, 1, 0, 0)
