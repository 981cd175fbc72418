"""The pages at the end of a marked PDF that say what each number stands for."""

from collections.abc import Iterable, Iterator

import pypdfium2 as pdfium
from pypdfium2 import raw

from normcheck.core.phrases import Language, Phrase
from normcheck.readers.pdf.legend import LEGEND_TITLE, TITLE_LENGTH, is_legend
from normcheck.reports.marks import COLOURS
from normcheck.reports.marks.pdf_font import MarkFont
from normcheck.reports.marks.wording import LegendEntry

_WIDTH, _HEIGHT = 595.28, 841.89  # A4
_LEFT, _TEXT_LEFT, _RIGHT, _TOP, _BOTTOM = 57, 97, _WIDTH - 36, _HEIGHT - 48, 42
_TITLE_SIZE, _SIZE, _PITCH = 13, 9.5, 13
_GREY = bytes.fromhex("505a66")
_KEY = Phrase(
    "A thick frame is an error, a thin one a warning, and a dashed one a note.",
    "Толстая рамка — ошибка, тонкая — предупреждение, штриховая — замечание.",
)
_EARLIER = Phrase(
    "An earlier list stood here. The page is kept for the comments on it.",
    "Здесь был прежний перечень. Страница оставлена ради примечаний на ней.",
)


def add_legend(
    pdf: pdfium.PdfDocument, font: MarkFont, entries: Iterable[LegendEntry], language: Language
) -> None:
    page, y = None, 0.0
    for mark, paragraphs, is_repeat in entries:
        lines = [line for text in paragraphs for line in _wrapped(text, font)]
        colour = bytes.fromhex(COLOURS[mark.severity][1:])
        y -= 0 if is_repeat else _PITCH / 2
        for index, line in enumerate(lines):
            # An entry that fits on a page is not parted.
            needed = _PITCH * (1 if index else len(lines))
            if page is None or y - needed < _BOTTOM:
                _finish(page)
                page, y = pdf.new_page(_WIDTH, _HEIGHT), _TOP - 2 * _PITCH
                _head(page, font, _KEY, language)
            y -= _PITCH
            if not index:
                font.write(page, mark.label, (_LEFT, y), _SIZE + (not is_repeat), colour)
            if line:
                font.write(page, line, (_TEXT_LEFT, y), _SIZE)
    _finish(page)


def remove_legend(pdf: pdfium.PdfDocument, index: int, font: MarkFont, language: Language) -> None:
    """A page on which somebody has commented is emptied instead."""
    page = pdf[index]
    if not raw.FPDFPage_GetAnnotCount(page):
        page.close()
        pdf.del_page(index)
        return
    for drawn in list(page.get_objects(max_depth=1)):
        page.remove_obj(drawn)
        drawn.close()
    _head(page, font, _EARLIER, language)
    _finish(page)


def holds_legend(page: pdfium.PdfPage) -> bool:
    text = page.get_textpage()
    opening = text.get_text_range(0, min(text.count_chars(), TITLE_LENGTH))
    text.close()
    return is_legend(opening)


def _head(page: pdfium.PdfPage, font: MarkFont, note: Phrase, language: Language) -> None:
    font.write(page, LEGEND_TITLE.render(language), (_LEFT, _TOP), _TITLE_SIZE)
    font.write(page, note.render(language), (_LEFT, _TOP - 1.3 * _PITCH), _SIZE - 1, _GREY)


def _finish(page: pdfium.PdfPage | None) -> None:
    if page is not None:
        page.gen_content()
        page.close()


def _wrapped(text: str, font: MarkFont) -> Iterator[str]:
    start, width = 0, 0.0
    for end, letter in enumerate(text):
        width += font.width(letter, _SIZE)
        if width > _RIGHT - _TEXT_LEFT:
            cut = text.rfind(" ", start + 1, end + 1) + 1 or end
            yield text[start:cut].rstrip()
            start, width = cut, font.width(text[cut : end + 1], _SIZE)
    yield text[start:]
