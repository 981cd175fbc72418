"""What is written over a page: typed comments, stamps and the fields of forms."""

import re
from collections.abc import Iterator

import pypdfium2 as pdfium
from pypdfium2 import raw

from normcheck.core.document import Box
from normcheck.core.ink import Text, estimated_width
from normcheck.readers.pdf.batches import Handle
from normcheck.readers.pdf.engine import text_from

# A reviewer's lines, frames and highlights, like our own marks, are no part of what they point at.
_WRITING = (
    raw.FPDF_ANNOT_FREETEXT,
    raw.FPDF_ANNOT_STAMP,
    raw.FPDF_ANNOT_WIDGET,
    raw.FPDF_ANNOT_WATERMARK,
)
_UNSEEN = raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW
# AutoCAD draws stroke fonts as lines, and repeats their text in comments that are not shown.
_STROKE_FONT_NOTE = "AutoCAD SHX Text"
_CONTROL_CODE = re.compile(r"%%([cpdu])", re.IGNORECASE)
_CONTROL_SIGNS = {"c": "Ø", "p": "±", "d": "°", "u": ""}
_MARGIN_SHARE = 0.1
_TYPED_HEIGHT_PT = 9


def annotation_text(note: Handle, key: bytes) -> str:
    return text_from(raw.FPDFAnnot_GetStringValue, note, key)


def add_appearances(page: pdfium.PdfPage, index: int) -> None:
    """Make what is written over the page, or painted over it, the last of its own objects."""
    is_wanted = False
    for note in _annotations(page):
        paints = raw.FPDFAnnot_GetSubtype(note) in _WRITING or raw.FPDFAnnot_HasKey(note, b"IC")
        if paints and raw.FPDFAnnot_HasKey(note, b"AP") and _is_shown(note):
            is_wanted = True
        else:
            raw.FPDFAnnot_SetFlags(note, raw.FPDF_ANNOT_FLAG_HIDDEN)
    if is_wanted and raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY) == raw.FLATTEN_SUCCESS:
        # Only the new form is taken: a flattened page loses the fonts that it inherits.
        flat = page.pdf[index]
        form = raw.FPDFPage_GetObject(flat, raw.FPDFPage_CountObjects(flat) - 1)
        is_form = raw.FPDFPageObj_GetType(form) == raw.FPDF_PAGEOBJ_FORM
        if is_form and raw.FPDFPage_RemoveObject(flat, form):
            raw.FPDFPage_InsertObject(page, form)


def undrawn_texts(page: pdfium.PdfPage) -> list[Text]:
    """Texts that the file holds only as values, each with its box: a viewer sets them itself."""
    texts = []
    for note in _annotations(page):
        if annotation_text(note, b"T") == _STROKE_FONT_NOTE:
            typed = annotation_text(note, b"Contents")
            shown = _CONTROL_CODE.sub(lambda code: _CONTROL_SIGNS[code[1].lower()], typed)
            texts.append(_filling(" ".join(shown.split()), _box(note)))
        elif not raw.FPDFAnnot_HasKey(note, b"AP") and _is_shown(note):
            texts += _typed_in(_value(note).splitlines(), _box(note))
    return [text for text in texts if text.text and text.height > 0]


def _annotations(page: pdfium.PdfPage) -> Iterator[Handle]:
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        note = raw.FPDFPage_GetAnnot(page, index)
        yield note
        raw.FPDFPage_CloseAnnot(note)


def _is_shown(note: Handle) -> bool:
    return not raw.FPDFAnnot_GetFlags(note) & _UNSEEN


def _box(note: Handle) -> Box:
    box = raw.FS_RECTF()
    raw.FPDFAnnot_GetRect(note, box)
    (left, right), (bottom, top) = sorted((box.left, box.right)), sorted((box.bottom, box.top))
    return left, bottom, right, top


def _value(note: Handle) -> str:
    if raw.FPDFAnnot_GetSubtype(note) == raw.FPDF_ANNOT_FREETEXT:
        return annotation_text(note, b"Contents")
    return annotation_text(note, b"V") if annotation_text(note, b"FT") in ("Tx", "Ch") else ""


def _filling(text: str, box: Box) -> Text:
    left, bottom, right, top = box
    width, height, inner = right - left, top - bottom, 1 - 2 * _MARGIN_SHARE
    if len(text) > 2 and height > width:
        return Text(text, right - _MARGIN_SHARE * width, bottom, 90, height, inner * width)
    return Text(text, left, bottom + _MARGIN_SHARE * height, 0, width, inner * height)


def _typed_in(lines: list[str], box: Box) -> Iterator[Text]:
    left, bottom, right, top = box
    for row, line in enumerate(map(str.strip, lines), 1):
        pitch = min((top - bottom) / len(lines), 1.5 * _TYPED_HEIGHT_PT)
        width = min(right - left, estimated_width(line) * pitch / 1.5)
        yield Text(line, left, top - row * pitch, 0, width, pitch / 1.5, is_width_known=False)
