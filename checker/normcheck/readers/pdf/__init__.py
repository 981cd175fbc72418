"""Vector PDF: drawings and documents."""

import ctypes
import re
from mmap import ACCESS_READ, mmap
from pathlib import Path

import pypdfium2 as pdfium
from pypdfium2 import raw

from normcheck.core.document import CUT_SHORT, Gap, Place
from normcheck.core.ink import Ink, InkFile
from normcheck.core.phrases import Phrase
from normcheck.readers.pdf.engine import opened
from normcheck.readers.pdf.legend import TITLE_LENGTH, is_legend
from normcheck.readers.pdf.objects import page_objects
from normcheck.readers.pdf.paths import page_strokes
from normcheck.readers.pdf.text import page_texts, reveal_missing_glyphs

# The last four are written by KOMPAS-3D.
_PROPERTIES = ("Title", "Creator", "Producer", "Designation", "Name", "Material", "Mass")
_MM_PER_POINT = 25.4 / 72
_LONGEST_PROPERTY_BYTES = 4096
_OBJECT = re.compile(rb"\s\d+ \d+ obj")
_DAMAGED_PAGE = Phrase(
    "the page is damaged and was not checked", "страница повреждена и не проверена"
)


def _is_cut_short(path: Path) -> bool:
    """PDFium opens what is left with no word. In a whole file, no object follows the end."""
    with path.open("rb") as file, mmap(file.fileno(), 0, access=ACCESS_READ) as content:
        index = max(map(content.rfind, (b"%%EOF", b"startxref")))
        return index < 0 or bool(_OBJECT.search(content, index))


def read(path: Path) -> InkFile:
    pages, gaps = [], [CUT_SHORT] if _is_cut_short(path) else []
    with opened(path) as pdf:
        for number in range(1, len(pdf) + 1):
            try:
                page = pdf[number - 1]
                loaded = _ink(page, number)
                if not is_legend("".join([each.text for each in loaded.texts[:TITLE_LENGTH]])):
                    pages.append(loaded)
                page.close()
            except pdfium.PdfiumError:
                gaps.append(Gap(_DAMAGED_PAGE, Place(page=number)))
        properties = {name.lower(): text for name in _PROPERTIES if (text := _property(pdf, name))}
    return InkFile("pdf", pages, tuple(gaps), properties=properties)


def _ink(page: pdfium.PdfPage, number: int) -> Ink:
    objects = page_objects(page)
    paths, texts, images = (
        [each for each in objects if each.kind == kind]
        for kind in (raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_TEXT, raw.FPDF_PAGEOBJ_IMAGE)
    )
    reveal_missing_glyphs(texts)
    return Ink(
        Place(page=number),
        page_strokes(paths, _MM_PER_POINT),
        page_texts(page),
        [image.box for image in images],
        mm_per_unit=_MM_PER_POINT,
        paper=page.get_bbox(),
        rotation_deg=page.get_rotation(),
    )


def _property(pdf: pdfium.PdfDocument, name: str) -> str:
    buffer = bytearray(_LONGEST_PROPERTY_BYTES)
    room = (ctypes.c_char * len(buffer)).from_buffer(buffer)
    length = pdfium.raw.FPDF_GetMetaText(pdf.raw, name.encode(), room, len(buffer))
    return buffer[:length].decode("utf-16-le", "replace").rstrip("\0").strip()
