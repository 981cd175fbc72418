"""A page's characters, gathered into spans."""

import ctypes
import re
from itertools import pairwise
from math import hypot

import numpy as np
import pypdfium2 as pdfium
from pypdfium2 import raw

from normcheck.core.ink import Array, Text
from normcheck.readers.pdf import letters
from normcheck.readers.pdf.objects import PageObject
from normcheck.readers.pdf.words import Words, page_words
from normcheck.sheet.spans import CAP_HEIGHT, Rows, Span, turn_box

# In font sizes: a narrower gap is inside a word, and a wider one may be between table columns.
_TOUCHING, _OVERLAPPING = 0.12, -0.3
_WIDE = 0.7
_LEVEL = 0.08
_ARC_TEXT = re.compile(r"\d[-+±\d.,°']{0,12} [-+±\d.,°']")
_ARC_GAP, _MOST_BEND_DEG = 0.25, 25
_LARGEST_PT = 1e5
_STROKE_FONT_NOTE = "AutoCAD SHX Text"


def page_texts(page: pdfium.PdfPage) -> list[Text]:
    textpage = page.get_textpage()
    # Text of no size divides by zero, and is then left out.
    with np.errstate(all="ignore"):
        words = page_words(textpage)
        spans = _join_along_arcs(_mend_turned_words(_spans(words))) if words else []
    textpage.close()
    if letters.is_misread_cyrillic(" ".join([span.text for span in spans])):
        for span in spans:
            span.text = letters.restore_cyrillic(span.text)
    spans += _stroke_font_notes(page, spans[-1].last + 2 if spans else 0)
    return list(map(_text, spans))


def _text(span: Span) -> Text:
    x, y, _, _ = turn_box((span.start, span.base) * 2, span.angle)
    width, height = span.end - span.start, span.size * CAP_HEIGHT
    return Text(span.text, x, y, span.angle, width, height, span.bold)


def _spans(words: Words) -> list[Span]:
    """Words of one text object make a span, and so do letters that are drawn one by one."""
    shown, kept = words.shown, _drawn_once(words)
    if not len(kept):
        return []
    before, after = kept[:-1], kept[1:]
    gap, size, width = words.start[after] - words.end[before], words.size[after], words.width[after]
    spaced = (words.owner[after] == words.owner[before]) & (gap < _WIDE * size)
    touching = (
        (gap > _OVERLAPPING * width)
        & (gap < _TOUCHING * width)
        & (np.abs(words.base[after] - words.base[before]) < _LEVEL * size)
        & (np.abs(size - words.size[before]) < _LEVEL * size)
        & (words.angle[after] == words.angle[before])
    )
    heads, tails = shown[words.first[after]], shown[words.last[before]]
    for index in np.flatnonzero((heads == "+") | (heads == "-")).tolist():
        touching[index] &= not _starts_deviation(tails[index], heads[index])
    shown[words.last[before[spaced]]] += " "
    apart = ~(spaced | touching)
    opening, closing = np.append(kept[0], after[apart]), np.append(before[apart], kept[-1])
    text = shown.tolist()
    bounds = zip(words.first[opening].tolist(), words.last[closing].tolist(), strict=True)
    order = range(len(opening))
    spans = map(
        Span,
        ["".join(text[first : last + 1]).strip() for first, last in bounds],
        words.angle[opening].tolist(),
        words.start[opening].tolist(),
        words.end[closing].tolist(),
        words.base[opening].tolist(),
        words.size[opening].tolist(),
        order,
        order,
        words.bold[opening].tolist(),
    )
    return [span for span in spans if span.text]


def _drawn_once(words: Words) -> Array:
    """The words to keep. Those that repeat another in its place, or have none, lose their text."""
    sane = (words.size > 0) & (
        np.abs((words.size, words.start, words.end, words.base)) < _LARGEST_PT
    ).all(axis=0)
    places = np.round((2 * words.start, 2 * words.base))
    keys = np.vstack((places, words.glyph[words.first], words.glyph[words.last]))
    order = np.lexsort(keys)
    sane[order[1:][(np.diff(keys[:, order]) == 0).all(axis=0)]] = False
    for first, last in zip(words.first[~sane].tolist(), words.last[~sane].tolist(), strict=True):
        words.shown[first : last + 1] = ""
    return np.flatnonzero(sane)


def _starts_deviation(text: str, following: str) -> bool:
    return following[0] in "+-" and text[-1:].isdigit()


def _mend_turned_words(spans: list[Span]) -> list[Span]:
    """PDFium sorts letters as if their lines were level, which shuffles those of turned ones."""
    words = Rows([])
    for piece in sorted((span for span in spans if span.angle), key=lambda span: span.start):
        size = piece.size
        for word in words.between(
            piece.angle, piece.base - _LEVEL * size, piece.base + _LEVEL * size
        ):
            if (
                _OVERLAPPING * size < piece.start - word.end < _TOUCHING * size
                and abs(size - word.size) < _LEVEL * size
                and not _starts_deviation(word.text, piece.text)
            ):
                word.text, word.end, piece.text = word.text + piece.text, piece.end, ""
                break
        else:
            words.add(piece)
    return [span for span in spans if span.text]


def _join_along_arcs(spans: list[Span]) -> list[Span]:
    """T-FLEX bends an angle's figures along its arc, each with a direction of its own."""
    for before, span in pairwise(spans):
        bend = (span.angle - before.angle + 180) % 360 - 180
        if 0 < abs(bend) <= _MOST_BEND_DEG and _ARC_TEXT.fullmatch(f"{before.text} {span.text}"):
            x, y, _, _ = turn_box((before.end, before.base) * 2, -bend)
            if hypot(x - span.start, y - span.base) < _ARC_GAP * span.size:
                span.start -= before.end - before.start
                span.text, span.first, before.text = before.text + span.text, before.first, ""
    return [span for span in spans if span.text]


def _stroke_font_notes(page: pdfium.PdfPage, order: int) -> list[Span]:
    """AutoCAD draws stroke fonts as lines, and repeats their text in hidden comments."""
    spans = []
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        note = raw.FPDFPage_GetAnnot(page, index)
        box = raw.FS_RECTF()
        if annotation_text(note, b"T") == _STROKE_FONT_NOTE and raw.FPDFAnnot_GetRect(note, box):
            text = " ".join(annotation_text(note, b"Contents").split())
            for code, sign in (("%%c", "Ø"), ("%%p", "±"), ("%%d", "°"), ("%%u", "")):
                text = text.replace(code, sign).replace(code.upper(), sign)
            left, right = sorted((box.left, box.right))
            bottom, top = sorted((box.bottom, box.top))
            angle = 0
            if len(text) > 2 and top - bottom > right - left:
                angle, left, bottom, right, top = 90, bottom, -right, top, -left
            if text and top > bottom:
                size, position = 0.8 * (top - bottom) / CAP_HEIGHT, order + 2 * index
                base = bottom + 0.1 * (top - bottom)
                spans.append(Span(text, angle, left, right, base, size, position, position))
        raw.FPDFPage_CloseAnnot(note)
    return spans


def annotation_text(note: object, key: bytes) -> str:
    length = raw.FPDFAnnot_GetStringValue(note, key, None, 0)
    buffer = (ctypes.c_ushort * (length // 2))()
    raw.FPDFAnnot_GetStringValue(note, key, buffer, length)
    return bytes(buffer)[:-2].decode("utf-16-le", "replace")


def reveal_missing_glyphs(texts: list[PageObject]) -> None:
    """PDFium leaves out text that has no extent, as when its font is neither in the file nor on
    the machine. An outline gives it one."""
    for text in texts:
        left, _, right, _ = text.box
        if right - left < 0.01 and not raw.FPDFFont_GetIsEmbedded(
            raw.FPDFTextObj_GetFont(text.handle)
        ):
            raw.FPDFTextObj_SetTextRenderMode(text.handle, raw.FPDF_TEXTRENDERMODE_STROKE)
            raw.FPDFPageObj_SetStrokeWidth(text.handle, 1)
            raw.FPDFPageObj_Transform(text.handle, 1, 0, 0, 1, 0, 0)
