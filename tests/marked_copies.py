"""Reading back what marked copies say."""

import docx
import pypdfium2 as pdfium

from normcheck.readers.pdf.annotations import annotation_text

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def word_comments(path):
    """Each comment's text, with the text that it is attached to."""
    document = docx.Document(path)
    covered, open_ids = {}, set()
    for element in document.element.iter():
        if element.tag == f"{W}commentRangeStart":
            open_ids.add(int(element.get(f"{W}id")))
        elif element.tag == f"{W}commentRangeEnd":
            open_ids.remove(int(element.get(f"{W}id")))
        elif element.tag in (f"{W}t", f"{W}instrText", f"{W}sym") or element.tag.endswith("math}t"):
            text = element.text or f"[{element.get(f'{W}char')}]"
            covered |= {key: covered.get(key, "") + text for key in open_ids}
    assert not open_ids
    return [(comment.text, covered.get(comment.comment_id)) for comment in document.comments]


def pdf_comments(path, page=0):
    """Each annotation's text and box, in the order in which they are painted."""
    sheet = pdfium.PdfDocument(path.read_bytes())[page]
    found = []
    for index in range(pdfium.raw.FPDFPage_GetAnnotCount(sheet)):
        note, box = pdfium.raw.FPDFPage_GetAnnot(sheet, index), pdfium.raw.FS_RECTF()
        pdfium.raw.FPDFAnnot_GetRect(note, box)
        text = annotation_text(note, b"Contents")
        found.append((text, (box.left, box.bottom, box.right, box.top)))
    return found


def pdf_texts(path):
    pages = pdfium.PdfDocument(path.read_bytes())
    return [page.get_textpage().get_text_range() for page in pages]
