"""A page's characters, as texts with their places."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import c_double, c_float
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from math import atan2, degrees, hypot, inf
from typing import NamedTuple

import pypdfium2 as pdfium
from pypdfium2 import raw

from normcheck.core.document import Box
from normcheck.core.ink import CAP_HEIGHT, UNKNOWN, Text
from normcheck.readers.pdf.fonts import EM, Font
from normcheck.readers.pdf.letters import restore_cyrillic, whole_codes
from normcheck.readers.pdf.objects import PageObject, Point, address, own_matrix
from normcheck.readers.pdf.visibility import Visibility

# Texts are laid out in rows, which start again before positions grow too large to be exact.
_ROW_PITCH, _ROWS = 100, 1000
_NO_EXTENT = 0.01
# A wider blank may lie between the columns of a table.
_WIDEST_BLANK_EM = 0.7
_TOUCHING_HEIGHTS = 0.2
_LARGEST_UNITS = 1e5
# A sheet of A0 that is printed on A4 still has capitals of 0.6 mm.
_SMALLEST_CAPITAL_MM = 0.25
_HIDDEN = "\0"


@dataclass(slots=True)
class _Row:
    """The characters of one text object: their indexes in the text page, and what each shows.
    `to_page` leads from the row that it was laid out in to its own place."""

    text: PageObject
    to_page: pdfium.PdfMatrix
    font: Font
    indexes: list[int]
    letters: list[str]


class _Words(NamedTuple):
    """Where they start and end in their row, and their characters with their indexes."""

    start: Point
    end: float
    characters: list[tuple[int, str]]


def page_texts(page: pdfium.PdfPage, visibility: Visibility, mm_per_unit: float) -> list[Text]:
    with _laid_out(visibility.read) as matrices:
        textpage = page.get_textpage()
    codes = [raw.FPDFText_GetUnicode(textpage.raw, at) for at in range(textpage.count_chars())]
    codes = whole_codes(codes)
    rows = _rows(textpage, visibility.read, matrices, codes)
    _hide_unseen(textpage, rows, visibility)
    found = [text for row in rows for text in _texts(textpage, row, codes)]
    textpage.close()
    return list(_legible(found, page.get_bbox(), _SMALLEST_CAPITAL_MM / mm_per_unit))


@contextmanager
def _laid_out(texts: list[PageObject]) -> Iterator[dict[int, pdfium.PdfMatrix]]:
    """Each text level and in a row of its own, with the way back by its `order`.

    Where they stand, PDFium takes the second 5 of a slanted 55 for a shadow of the first and drops
    it, and sorts the letters of turned lines as if those were level.
    """
    forms = {address(form): form for text in texts for form in text.forms}
    handles = [*forms.values(), *(text.handle for text in texts)]
    placed, matrices, size = [own_matrix(handle) for handle in handles], {}, c_float()
    for form in forms.values():
        raw.FPDFPageObj_SetMatrix(form, raw.FS_MATRIX(1, 0, 0, 1, 0, 0))
    for row, text in enumerate(texts):
        raw.FPDFTextObj_GetFontSize(text.handle, size)
        scale, y = (size.value or 1) / EM, -_ROW_PITCH * (row % _ROWS)
        from_row = pdfium.PdfMatrix(scale, 0, 0, scale, 0, -y * scale)
        matrices[text.order] = from_row.multiply(text.matrix)
        raw.FPDFPageObj_SetMatrix(text.handle, raw.FS_MATRIX(1 / scale, 0, 0, 1 / scale, 0, y))
        _give_extent(text)
    yield matrices
    # From the inside out, since a form takes its bounds from what it holds.
    for handle, matrix in zip(handles[::-1], placed[::-1], strict=True):
        raw.FPDFPageObj_SetMatrix(handle, matrix.to_raw())


def _give_extent(text: PageObject) -> None:
    """PDFium leaves out a text that has none, as when its font is neither in the file nor on the
    machine. An outline gives it one."""
    (left, _, right, _), font = text.box, raw.FPDFTextObj_GetFont(text.handle)
    if right - left < _NO_EXTENT and not raw.FPDFFont_GetIsEmbedded(font):
        raw.FPDFTextObj_SetTextRenderMode(text.handle, raw.FPDF_TEXTRENDERMODE_STROKE)
        raw.FPDFPageObj_SetStrokeWidth(text.handle, 1)
        raw.FPDFPageObj_Transform(text.handle, 1, 0, 0, 1, 0, 0)


def _rows(
    textpage: pdfium.PdfTextPage,
    texts: list[PageObject],
    matrices: dict[int, pdfium.PdfMatrix],
    codes: list[int],
) -> list[_Row]:
    indexes = defaultdict(list)
    for at in range(len(codes)):
        indexes[address(raw.FPDFText_GetTextObject(textpage.raw, at))].append(at)
    fonts: dict[int, Font] = {}
    rows = []
    for text in texts:
        if own := indexes.get(address(text.handle)):
            handle = raw.FPDFTextObj_GetFont(text.handle)
            if (font := fonts.get(address(handle))) is None:
                font = fonts[address(handle)] = Font(handle, textpage)
            font.samples |= {codes[at]: at for at in own}
            rows.append(_Row(text, matrices[text.order], font, own, []))
    shown = [row.font.letters[codes[at]] for row in rows for at in row.indexes]
    letters = iter(restore_cyrillic(shown))
    for row in rows:
        row.letters = [next(letters) for _ in row.indexes]
    return rows


def _hide_unseen(textpage: pdfium.PdfTextPage, rows: list[_Row], visibility: Visibility) -> None:
    """A text may be drawn, masked and drawn again: the last copy that shows whole is enough."""
    copies = defaultdict(list)
    for row in rows if visibility.doubtful else ():
        copies[*row.letters, *(round(side, 1) for side in row.text.box)].append(row)
    for same in copies.values():
        doubtful = [row for row in reversed(same) if row.text.order in visibility.doubtful]
        whole = next((row for row in same if row.text.order not in visibility.doubtful), None)
        for row in doubtful:
            if not whole:
                boxes = [row.to_page.on_rect(*textpage.get_charbox(at)) for at in row.indexes]
                for at in visibility.unseen(row.text, boxes):
                    if row.letters[at].strip(" _"):  # that may lie on an underline
                        row.letters[at] = _HIDDEN
                whole = None if _HIDDEN in row.letters else row
        for row in doubtful:
            if whole and row is not whole:
                row.letters = [""] * len(row.letters)


def _texts(textpage: pdfium.PdfTextPage, row: _Row, codes: list[int]) -> Iterator[Text]:
    a, b, c, d, _, _ = row.to_page.get()
    stretch, angle_deg = hypot(a, b), degrees(atan2(b, a))
    height = stretch and abs(a * d - b * c) / stretch * row.font.size * CAP_HEIGHT
    for start, end, characters in _words(textpage, row):
        x, y = row.to_page.on_point(*start)
        width, text = (end - start[0]) * stretch, "".join([letter for _, letter in characters])
        unknown = [at for at, letter in characters if letter in (UNKNOWN, _HIDDEN)]
        outlines = tuple(row.font.outline(codes[at]) for at in unknown)
        if height and abs(x) + abs(y) + abs(width) + height < _LARGEST_UNITS:
            yield Text(text, x, y, angle_deg, width, height, row.font.is_bold, outlines=outlines)


def _words(textpage: pdfium.PdfTextPage, row: _Row) -> list[_Words]:
    """A text object may hold a whole row of a table, so it is parted at wide blanks."""
    found: list[_Words] = []
    x, y, box = c_double(), c_double(), raw.FS_RECTF()
    widest = -inf if _HIDDEN in row.letters else _WIDEST_BLANK_EM * row.font.size
    shown = [each for each in zip(row.indexes, row.letters, strict=True) if each[1]]
    for is_blank, characters in groupby(shown, key=lambda each: each[1] == " "):
        if not is_blank:
            word = list(characters)
            raw.FPDFText_GetCharOrigin(textpage.raw, word[0][0], x, y)
            raw.FPDFText_GetLooseCharBox(textpage.raw, word[-1][0], box)
            start = x.value, y.value
            if found and x.value - found[-1].end < widest:
                start, _, before = found.pop()
                before += [(-1, " "), *word]
                word = before
            found.append(_Words(start, box.right, word))
    return found


def _legible(texts: list[Text], paper: Box, least_height: float) -> Iterator[Text]:
    """Without the words that are hidden, too small, or left beside the sheet. A word is kept whole,
    and if a little of it is hidden, that is unknown: without it, `55` would read as `5`."""

    def is_in_sight(text: Text) -> bool:
        left, bottom, right, top = text.box
        is_on_paper = left < paper[2] and paper[0] < right and bottom < paper[3] and paper[1] < top
        return is_on_paper and text.height >= least_height

    words = [texts[:1]]
    for before, text in pairwise(texts):
        if abs(text.start - before.end) > _TOUCHING_HEIGHTS * text.height:
            words.append([])
        words[-1].append(text)
    for word in words:
        letters = "".join([piece.text for piece in word])
        if 2 * letters.count(_HIDDEN) <= len(letters) and any(map(is_in_sight, word)):
            for piece in word:
                shown = piece.text.replace(_HIDDEN, UNKNOWN)
                yield piece if shown == piece.text else replace(piece, text=shown)
