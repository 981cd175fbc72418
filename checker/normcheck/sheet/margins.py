"""What surrounds a page's content: the ESKD frame, zone marks, running heads, page numbers."""

import re
from collections import Counter
from collections.abc import Sequence

from normcheck.core.document import Box
from normcheck.sheet.pages import PT_PER_MM, Page
from normcheck.sheet.spans import Span, turn_box

_STAMP_LABEL = re.compile(r"(?:№|N[o°]?) ?док", re.IGNORECASE)
_FILING_MARGIN = 21 * PT_PER_MM
_ZONE_MARGIN = 22 * PT_PER_MM
_ZONE = re.compile(r"[A-ZА-Я]|\d{1,2}")
_PAGE_NUMBER = re.compile(
    r"[-–— ]{0,3}(?:(?:page|стр|с|лист|стор)\.? ?)?\d{1,4}(?: ?(?:/|of|из|з) ?\d{1,4})?[-–— ]{0,3}",
    re.IGNORECASE,
)
_EDGE_SHARE = 0.12


def split_frame(page: Page, lines: list[Span]) -> tuple[list[Span], list[Span]]:
    """The lines of the content, and those of the title block and the filing margin."""
    left, top = _title_block(page, lines)
    filing = _border(page)[0] + 3
    if filing < page.box[0] + _FILING_MARGIN / 3:
        filing = page.box[0] + _FILING_MARGIN
    content: list[Span] = []
    frame: list[Span] = []
    for line in lines:
        if line.angle == page.angle:
            x, y = line.centre
            outside = y < top and x > left
        else:
            box = turn_box(line.box, line.angle - page.angle)
            outside = (
                box[2] < filing
                or (box[3] < top and box[0] > left)
                or (line.angle - page.angle) % 360 == 180
            )
        (frame if outside else content).append(line)
    return content, frame


def _title_block(page: Page, lines: list[Span]) -> tuple[float, float]:
    """The left and top of an ESKD title block: as high as the column of «№ докум.» runs."""
    limit = page.box[1] + 70 * PT_PER_MM
    for line in lines:
        if line.base < limit and line.angle == page.angle and _STAMP_LABEL.search(line.text):
            x, y = line.centre
            if wall := page.linework.wall_between(x, x + 40 * PT_PER_MM, y):
                top = min(wall[2], line.base + 26 * PT_PER_MM)
                floor = page.linework.floor_between(line.base, page.box[1], x)
                lid = page.linework.floor_between(top + 2, top - 2, x) or floor
                return (lid[1] if lid else page.box[0]), top
    return page.box[2], page.box[1]


def _border(page: Page) -> Box:
    """The innermost long rules near the edges, or the edges themselves."""
    left, bottom, right, top = page.box
    tall, wide = 0.7 * page.height, 0.7 * page.width
    walls = [at for at, low, high in page.linework.walls if high - low > tall]
    floors = [at for at, low, high in page.linework.floors if high - low > wide]
    left = max([left, *(at for at in walls if at < left + _ZONE_MARGIN)])
    right = min([right, *(at for at in walls if at > right - _ZONE_MARGIN)])
    bottom = max([bottom, *(at for at in floors if at < bottom + _ZONE_MARGIN / 2)])
    top = min([top, *(at for at in floors if at > top - _ZONE_MARGIN)])
    return left, bottom, right, top


def zone_marks(page: Page, spans: list[Span]) -> list[Span]:
    """Lone letters and numbers between the sheet's border and the edge of the paper."""
    left, bottom, right, top = _border(page)
    marks = []
    for span in spans:
        if _ZONE.fullmatch(span.text):
            box = turn_box(span.box, span.angle - page.angle)
            x, y = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
            if not (left < x < right and bottom < y < top):
                marks.append(span)
    return marks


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
            elif not page.linework.wall_between(line.end, page.box[2] - 25, line.base):
                wording = re.sub(r"\d+(?=\D{0,8}$)|^\d+\t", "#", line.text)
                candidates.append(((wording, round(line.base / 3)), line))
    counts = Counter(key for key, _ in candidates)
    often = max(2, 0.4 * len(pages))
    return heads | {id(line) for key, line in candidates if counts[key] >= often}
