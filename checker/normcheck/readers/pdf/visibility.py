"""What of a page can be seen. Where that is in doubt, PDFium paints the place and we look."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from math import ceil, inf

import numpy as np
import pypdfium2 as pdfium
import shapely
from pypdfium2 import raw

from normcheck.core.document import Box
from normcheck.core.ink import Array, Strokes, around
from normcheck.readers.pdf.objects import Handle, PageObject, address, of_kind

_UNPAINTED = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)
_LEAST_SCANNED_SHARE = 0.5
_PIXELS_A_LETTER, _MOST_PIXELS, _PIXELS_A_FORM = 12, 2000, 400
_FAINTEST_OF_255 = 5


def _picture(page: pdfium.PdfPage, box: Box, scale: float | None) -> Array:
    """A part of an unturned page on white paper, as rows of pixels from the top."""
    left, bottom, right, top = box
    scale = scale or _PIXELS_A_FORM / max(right - left, top - bottom, 1)
    width, height = (max(1, ceil(side * scale)) for side in (right - left, top - bottom))
    bitmap = pdfium.PdfBitmap.new_native(width, height, raw.FPDFBitmap_BGR)
    bitmap.fill_rect((255, 255, 255, 255), 0, 0, width, height)
    paper = page.get_bbox()
    matrix = raw.FS_MATRIX(scale, 0, 0, scale, (paper[0] - left) * scale, (top - paper[3]) * scale)
    raw.FPDF_RenderPageBitmapWithMatrix(bitmap, page, matrix, raw.FS_RECTF(0, 0, width, height), 0)
    return np.array(bitmap.to_numpy(), np.int16)


def on_shown_layers(page: pdfium.PdfPage, objects: list[PageObject]) -> list[PageObject]:
    """PDFium obeys optional content when it paints, but does not say what is switched off."""
    is_off: dict[int, bool] = {}
    blank = page.pdf.new_page(1, 1)

    def is_marked_off(handle: Handle) -> bool:
        for index in range(raw.FPDFPageObj_CountMarks(handle)):
            mark = raw.FPDFPageObj_GetMark(handle, index)
            if (key := address(mark)) not in is_off:
                is_off[key] = not _shows_under(mark, blank)
            if is_off[key]:
                return True
        return False

    kept = [each for each in objects if not any(map(is_marked_off, (*each.forms, each.handle)))]
    blank.close()
    page.pdf.del_page(len(page.pdf) - 1)
    # A form may have a layer of its own, with no mark. Its texts are looked at letter by letter.
    in_forms = defaultdict(list)
    for each in kept:
        if each.forms and each.kind != raw.FPDF_PAGEOBJ_TEXT:
            in_forms[address(each.forms[-1])].append(each)
    off = {
        each.order
        for members in in_forms.values()
        if not _changed_by(members, page, around(each.box for each in members)).any()
        for each in members
    }
    return [each for each in kept if each.order not in off]


def _changed_by(
    objects: list[PageObject], page: pdfium.PdfPage, box: Box, scale: float | None = None
) -> Array:
    _switch(objects, on=False)
    without = _picture(page, box, scale)
    _switch(objects, on=True)
    return np.asarray(np.abs(_picture(page, box, scale) - without).max(axis=2) > _FAINTEST_OF_255)


def _shows_under(mark: Handle, blank: pdfium.PdfPage) -> bool:
    patch = raw.FPDFPageObj_CreateNewRect(0, 0, 1, 1)
    raw.FPDFPageObj_SetFillColor(patch, 0, 0, 0, 255)
    raw.FPDFPath_SetDrawMode(patch, raw.FPDF_FILLMODE_WINDING, False)
    raw.FPDFPageObj_AddExistingMark(patch, mark)
    raw.FPDFPage_InsertObject(blank, patch)
    shows = not _picture(blank, (0, 0, 1, 1), 1).all()
    raw.FPDFPage_RemoveObject(blank, patch)
    raw.FPDFPageObj_Destroy(patch)
    return shows


def _switch(objects: Iterable[PageObject], *, on: bool) -> None:
    for each in objects:
        raw.FPDFPageObj_SetIsActive(each.handle, on)


class Visibility:
    """`read` are the texts that are painted, or that repeat letters which are."""

    def __init__(self, page: pdfium.PdfPage, objects: list[PageObject], strokes: Strokes) -> None:
        self._page, self._strokes = page, strokes
        self._active = of_kind(objects, raw.FPDF_PAGEOBJ_TEXT)
        images = of_kind(objects, raw.FPDF_PAGEOBJ_IMAGE)
        self._pictures, paper = shapely.STRtree(_areas(images)), shapely.box(*page.get_bbox())
        pictured = shapely.area(shapely.intersection(self._pictures.geometries, paper)).sum()
        # The recognised text of a scan may be hidden in any way, even under the picture.
        is_scan = pictured > _LEAST_SCANNED_SHARE * paper.area
        painted = [] if is_scan else [text for text in self._active if _is_painted(text)]
        # One path may hold all the arrows of a sheet, so a painted one counts piece by piece.
        fills = {each.order: each for each in objects if each.is_filled}
        masks = [each for each in fills.values() if each.is_blank()] + images
        covers = masks + [fills[order] for order in strokes.origin[strokes.filled].tolist()]
        grounds = np.append(_areas(masks), self._lines(np.flatnonzero(strokes.filled)))
        self.doubtful = _doubtful(painted, covers, grounds, has_layers=page.pdf.has_layers)
        self.read = [
            text for text in self._active if _is_painted(text) or self._repeats_letters(text)
        ]

    def unseen(self, text: PageObject, letters: list[Box]) -> list[int]:
        """Which letters of a text do not change the page, with other texts out of the way."""
        _switch(self._active, on=False)
        self._active = []
        left, bottom, right, top = box = around(letters)
        size = max(max(x1 - x0, y1 - y0) for x0, y0, x1, y1 in letters)
        if not 0 < size < inf:  # its font is neither in the file nor on the machine
            return []
        scale = min(_PIXELS_A_LETTER / size, _MOST_PIXELS / max(right - left, top - bottom))
        changed = _changed_by([text], self._page, box, scale)
        _switch([text], on=False)
        cells = np.abs(np.array(letters) - (left, top, left, top)) * scale
        return [
            index
            for index, (x0, y0, x1, y1) in enumerate(cells.tolist())
            if x0 < x1 and not changed[int(y1) : ceil(y0), int(x0) : ceil(x1)].any()
        ]

    def _repeats_letters(self, text: PageObject) -> bool:
        """It lies on a picture, as recognised text does, or on a stroke for each of its letters."""
        left, bottom, right, top = text.box
        area = shapely.box(left, bottom, right, top)
        if len(self._pictures.query(area.centroid)):
            return True
        height, length = sorted((right - left, top - bottom))
        reach = area.buffer(height / 3, join_style="mitre")
        return len(self._all_lines.query(reach, "contains")) * height > length

    @cached_property
    def _all_lines(self) -> shapely.STRtree:
        return shapely.STRtree(self._lines(range(len(self._strokes))))

    def _lines(self, indexes: Iterable[int]) -> list[shapely.Geometry]:
        points, starts = self._strokes.points, self._strokes.starts
        return [shapely.linestrings(points[starts[at] : starts[at + 1]]) for at in indexes]


def _is_painted(text: PageObject) -> bool:
    mode = raw.FPDFTextObj_GetTextRenderMode(text.handle)
    return text.colour()[-1] > 0 if mode == raw.FPDF_TEXTRENDERMODE_FILL else mode not in _UNPAINTED


def _doubtful(
    texts: list[PageObject], covers: list[PageObject], grounds: Array, *, has_layers: bool
) -> set[int]:
    """The `order` of those that may be clipped, covered, or of the colour of their ground."""
    areas = _areas(texts)
    found = {
        text.order
        for text, area in zip(texts, areas, strict=True)
        if text.is_blank()
        or (text.forms and has_layers)
        or (text.clip is not None and not text.clip.covers(area))
    }
    for at, over in shapely.STRtree(grounds).query(areas).T.tolist():
        text, cover = texts[at], covers[over]
        if cover.order > text.order or cover.colour() == text.colour():
            found.add(text.order)
    return found


def _areas(objects: list[PageObject]) -> Array:
    return np.asarray(shapely.box(*np.reshape([each.box for each in objects], (-1, 4)).T))
