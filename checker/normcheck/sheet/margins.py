"""What surrounds a page's content: the ESKD frame, zone marks, running heads, page numbers."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import compress

from normcheck.core.document import Box
from normcheck.sheet.borders import borders_of
from normcheck.sheet.nearness import Near
from normcheck.sheet.pages import PT_PER_MM, Page
from normcheck.sheet.spans import Span, holds, turn_box
from normcheck.sheet.title_block import title_blocks

_ZONE = re.compile(r"[A-ZА-Я]|\d{1,2}")
_PAGE_NUMBER = re.compile(
    r"[-–— ]{0,3}(?:(?:page|стр|с|лист|стор)\.? ?)?\d{1,4}(?: ?(?:/|of|из|з) ?\d{1,4})?[-–— ]{0,3}",
    re.IGNORECASE,
)
_FILING_MARGIN_PT, _NARROWEST_MARGIN_PT = 21 * PT_PER_MM, 7 * PT_PER_MM
_OVERHANG_PT, _SAME_LEVEL_PT, _BORDER_PT = 3, 3, 25
# In widths of a title block: the strip under it and beside it, where its format is written.
_SKIRT = 0.04
# Of a page's height, and of a file's pages.
_EDGE_SHARE, _OFTEN_SHARE = 0.12, 0.4


def split_frame(page: Page, lines: list[Span]) -> tuple[list[Span], list[Span]]:
    """The lines of the content, and those of title blocks and filing margins."""
    blocks = Near(found := title_blocks(page, lines), list(map(_with_skirt, found)))
    borders = Near(each := borders_of(page), [_with_filing_margin(outer) for outer, _ in each])
    content: list[Span] = []
    frame: list[Span] = []
    for line in lines:
        turn = (line.angle - page.angle) % 360
        box, centre = turn_box(line.box, turn), turn_box(line.centre * 2, turn)
        outside = bool(found and blocks.touching(centre))
        for outer, inner in borders.touching(centre) if turn else ():
            is_filed = page.has_paper and inner[0] - outer[0] < _NARROWEST_MARGIN_PT
            filing = outer[0] + _FILING_MARGIN_PT if is_filed else inner[0] + _OVERHANG_PT
            outside |= box[2] < filing
        # The designation is repeated upside down, in a box of its own.
        if turn == 180:
            reach = line.end - line.start + _FILING_MARGIN_PT * 2, _FILING_MARGIN_PT / 2
            outside |= page.linework.cell_at(*centre[:2], *reach) is not None
        (frame if outside else content).append(line)
    return content, frame


def _with_skirt(block: Box) -> Box:
    left, bottom, right, top = block
    return left, bottom - _SKIRT * (right - left), right + _SKIRT * (right - left), top


def _with_filing_margin(sheet: Box) -> Box:
    return sheet[0] - _FILING_MARGIN_PT, *sheet[1:]


def zone_marks(page: Page, spans: list[Span]) -> list[Span]:
    """Lone letters and numbers between a sheet's border and its edge."""
    lone = [span for span in spans if _ZONE.fullmatch(span.text)]
    return list(compress(lone, in_margins(page, [span.page_box for span in lone])))


def in_margins(page: Page, boxes: list[Box], blocks: Sequence[Box] = ()) -> Iterator[bool]:
    """Whether each upright box lies between a border and its sheet's edge, or in a title block."""
    borders = Near(found := borders_of(page), [border.outer for border in found])
    titles = Near(blocks, blocks)
    for box in boxes:
        left, bottom, right, top = turn_box(box, -page.angle)
        middle = (left + right) / 2, (bottom + top) / 2
        is_outside = any(not holds(inner, middle) for _, inner in borders.touching(middle * 2))
        yield is_outside or bool(titles.touching(middle * 2))


def running_heads(pages: Sequence[tuple[Page, list[Span]]]) -> set[int]:
    """The `id` of each line that numbers its page, or recurs at the same edge of many pages."""
    heads = set()
    candidates: list[tuple[tuple[str, int], Span]] = []
    for page, lines in pages:
        upright = [line for line in lines if line.angle == page.angle]
        edge = _EDGE_SHARE * page.height
        bases = [line.base for line in upright]
        extremes = min(bases, default=0), max(bases, default=0)
        for line in upright:
            if page.box[1] + edge < line.base < page.box[3] - edge:
                continue
            if line.base in extremes and _PAGE_NUMBER.fullmatch(line.text):
                heads.add(id(line))
            elif not page.linework.wall_between(line.end, page.box[2] - _BORDER_PT, line.base):
                wording = re.sub(r"\d+(?=\D{0,8}$)|^\d+\t", "#", line.text)
                candidates.append(((wording, round(line.base / _SAME_LEVEL_PT)), line))
    counts = Counter(key for key, _ in candidates)
    often = max(2, _OFTEN_SHARE * len(pages))
    return heads | {id(line) for key, line in candidates if counts[key] >= often}
