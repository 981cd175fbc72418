"""What of a page can be seen. Where that is in doubt, PDFium paints the place and we look."""

from collections import defaultdict
from collections.abc import Iterable
from ctypes import c_ulong, c_ushort
from functools import cached_property
from math import ceil

import numpy as np
import pypdfium2 as pdfium
import shapely
from pypdfium2 import raw

from normcheck.core.document import Box
from normcheck.core.ink import Array, Strokes, Text, around
from normcheck.readers.pdf.objects import Handle, PageObject, address, of_kind
from normcheck.readers.pdf.paths import paints

_UNPAINTED = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)
# A sheet of A0 that is printed on A4 still has capitals of 0.6 mm.
_SMALLEST_CAPITAL_MM = 0.25
_LEAST_SCANNED_SHARE = 0.5
_PIXELS_A_LETTER, _MOST_PIXELS, _PIXELS_A_FORM = 12, 2000, 400
_FAINTEST_OF_255 = 5


def picture(
    page: pdfium.PdfPage, box: Box, scale: float | None = None, *, annotations: bool = False
) -> Array:
    """A part of an unturned page on white paper, as rows of pixels from the top."""
    left, bottom, right, top = box
    scale = scale or _PIXELS_A_FORM / max(right - left, top - bottom, 1)
    width, height = (max(1, ceil(side * scale)) for side in (right - left, top - bottom))
    bitmap = pdfium.PdfBitmap.new_native(width, height, raw.FPDFBitmap_BGR)
    bitmap.fill_rect((255, 255, 255, 255), 0, 0, width, height)
    paper_left, _, _, paper_top = page.get_bbox()
    matrix = raw.FS_MATRIX(
        scale, 0, 0, scale, (paper_left - left) * scale, (top - paper_top) * scale
    )
    flags = raw.FPDF_ANNOT if annotations else 0
    raw.FPDF_RenderPageBitmapWithMatrix(
        bitmap, page, matrix, raw.FS_RECTF(0, 0, width, height), flags
    )
    return np.array(bitmap.to_numpy(), np.int16)


def differ(first: Array, second: Array) -> Array:
    return np.asarray(np.abs(first - second).max(axis=2) > _FAINTEST_OF_255)


def on_shown_layers(page: pdfium.PdfPage, objects: list[PageObject]) -> list[PageObject]:
    """PDFium obeys optional content when it paints, but does not say what is switched off."""
    is_off: dict[int, bool] = {}
    blank = page.pdf.new_page(1, 1)

    def is_marked_off(handle: Handle) -> bool:
        for index in range(raw.FPDFPageObj_CountMarks(handle)):
            mark = raw.FPDFPageObj_GetMark(handle, index)
            if (key := address(mark)) not in is_off:
                is_off[key] = _is_layer(mark) and not _shows_under(mark, blank)
            if is_off[key]:
                return True
        return False

    in_forms = defaultdict(list)
    kept = [each for each in objects if not any(map(is_marked_off, (*each.forms, each.handle)))]
    blank.close()
    page.pdf.del_page(len(page.pdf) - 1)
    # A form may have a layer of its own, with no mark. Its texts are looked at letter by letter.
    for each in kept:
        if each.forms and each.kind != raw.FPDF_PAGEOBJ_TEXT:
            in_forms[address(each.forms[-1])].append(each)
    off = set()
    for members in in_forms.values():
        box = around(each.box for each in members)
        _switch(members, on=False)
        without = picture(page, box)
        _switch(members, on=True)
        if not differ(without, picture(page, box)).any():
            off |= {each.order for each in members}
    return [each for each in kept if each.order not in off]


def _is_layer(mark: Handle) -> bool:
    name = (c_ushort * len("OC\0"))()
    raw.FPDFPageObjMark_GetName(mark, name, 2 * len(name), c_ulong())
    return bytes(name).decode("utf-16-le", "replace") == "OC\0"


def _shows_under(mark: Handle, blank: pdfium.PdfPage) -> bool:
    patch = raw.FPDFPageObj_CreateNewRect(0, 0, 1, 1)
    raw.FPDFPageObj_SetFillColor(patch, 0, 0, 0, 255)
    raw.FPDFPath_SetDrawMode(patch, raw.FPDF_FILLMODE_WINDING, False)
    raw.FPDFPageObj_AddExistingMark(patch, mark)
    raw.FPDFPage_InsertObject(blank, patch)
    shows = not picture(blank, (0, 0, 1, 1), 1).all()
    raw.FPDFPage_RemoveObject(blank, patch)
    raw.FPDFPageObj_Destroy(patch)
    return shows


def _switch(objects: Iterable[PageObject], *, on: bool) -> None:
    for each in objects:
        raw.FPDFPageObj_SetIsActive(each.handle, on)


class Visibility:
    def __init__(
        self, page: pdfium.PdfPage, objects: list[PageObject], strokes: Strokes, mm_per_unit: float
    ) -> None:
        self._page, self._objects, self._strokes = page, objects, strokes
        self._paper: Box = page.get_bbox()
        self._least_height = _SMALLEST_CAPITAL_MM / mm_per_unit
        self._images = [image.box for image in of_kind(objects, raw.FPDF_PAGEOBJ_IMAGE)]
        paper = shapely.box(*self._paper)
        pictured = sum((shapely.box(*box) & paper).area for box in self._images)
        self._is_scan = pictured > _LEAST_SCANNED_SHARE * paper.area
        self._are_texts_off = False

    def is_legible(self, text: Text) -> bool:
        """CAD programs export what was left beside the sheet too, and codes for searching."""
        (left, bottom, right, top), paper = text.box, self._paper
        is_on_paper = left < paper[2] and paper[0] < right and bottom < paper[3] and paper[1] < top
        return is_on_paper and text.height >= self._least_height

    def hidden(self, texts: list[PageObject]) -> set[int]:
        """The `order` of the texts that are not painted, and repeat nothing that is."""
        return {
            text.order
            for text in texts
            if raw.FPDFTextObj_GetTextRenderMode(text.handle) in _UNPAINTED
            and not self._lies_on_letters(text)
        }

    def doubtful(self, texts: list[PageObject]) -> set[int]:
        """The `order` of the texts that may be clipped, covered or of their ground's colour."""
        painted = [
            text
            for text in texts
            if raw.FPDFTextObj_GetTextRenderMode(text.handle) not in _UNPAINTED
        ]
        if not painted:
            return set()
        boxes = shapely.box(*np.array([text.box for text in painted]).T)
        found = {
            text.order
            for text, box in zip(painted, boxes, strict=True)
            if text.is_blank()
            or (text.forms and self._page.pdf.has_layers)
            or (text.clip is not None and not text.clip.covers(box))
        }
        covers = [each for each in self._objects if self._may_cover(each)]
        areas = shapely.box(*np.reshape([each.box for each in covers], (-1, 4)).T)
        for at, over in shapely.STRtree(areas).query(boxes).T.tolist():
            text, cover = painted[at], covers[over]
            if text.order not in found and (
                cover.order > text.order or cover.colour() == text.colour()
            ):
                found.add(text.order)
        return found

    def shown(self, copies: list[PageObject], letters: list[Box]) -> list[bool]:
        """Whether each letter of a text changes the page, with other texts out of the way."""
        if not self._are_texts_off:
            _switch(of_kind(self._objects, raw.FPDF_PAGEOBJ_TEXT), on=False)
            self._are_texts_off = True
        left, bottom, right, top = box = around(letters)
        size = max(max(x1 - x0, y1 - y0) for x0, y0, x1, y1 in letters)
        if not size > 0:  # its font is neither in the file nor on the machine
            return [True] * len(letters)
        scale = min(_PIXELS_A_LETTER / size, _MOST_PIXELS / max(right - left, top - bottom))
        without = picture(self._page, box, scale)
        _switch(copies, on=True)
        changed = differ(without, picture(self._page, box, scale))
        _switch(copies, on=False)
        cells = np.abs(np.array(letters) - (left, top, left, top)) * scale
        return [
            x0 == x1 or bool(changed[int(y1) : ceil(y0), int(x0) : ceil(x1)].any())
            for x0, y0, x1, y1 in cells.tolist()
        ]

    def _may_cover(self, each: PageObject) -> bool:
        """Some programs put the recognised text of a scan under the picture."""
        if each.kind == raw.FPDF_PAGEOBJ_PATH:
            return paints(each)[0]
        return each.kind != raw.FPDF_PAGEOBJ_TEXT and not self._is_scan

    def _lies_on_letters(self, text: PageObject) -> bool:
        """On a picture, as recognised text does, or on strokes of its own size."""
        left, bottom, right, top = text.box
        area = shapely.box(left, bottom, right, top)
        if len(self._pictures.query(area.centroid)):
            return True
        reach = area.buffer(min(right - left, top - bottom) / 2, join_style="mitre")
        return len(self._lines.query(reach, "contains")) > 0

    @cached_property
    def _pictures(self) -> shapely.STRtree:
        return shapely.STRtree([shapely.box(*box) for box in self._images])

    @cached_property
    def _lines(self) -> shapely.STRtree:
        owners = np.arange(len(self._strokes)).repeat(np.diff(self._strokes.starts))
        return shapely.STRtree(shapely.linestrings(self._strokes.points, indices=owners))
