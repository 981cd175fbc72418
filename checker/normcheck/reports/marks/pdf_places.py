"""The boxes that a finding's own characters take up on the pages of a PDF."""

import unicodedata
from collections.abc import Sequence
from contextlib import closing
from difflib import SequenceMatcher
from typing import NamedTuple

import pypdfium2 as pdfium
from pypdfium2 import raw

from normcheck.core.document import Box
from normcheck.core.drawing import Point
from normcheck.core.excerpts import Excerpt
from normcheck.core.ink import around
from normcheck.reports.marks import Mark
from normcheck.sheet.spans import holds


class Stretch(NamedTuple):
    """A line's box, and which of the line's characters are marked; `line` is None for all."""

    mark: Mark
    box: Box | None
    line: Excerpt | None = None
    share: Excerpt | None = None


def by_page(marks: Sequence[Mark]) -> dict[int, list[Stretch]]:
    """A finding about the whole file goes on the first page."""
    pages: dict[int, list[Stretch]] = {}
    for mark in marks:
        excerpt = mark.finding.excerpt
        if excerpt is None:
            pages.setdefault(mark.place.page or 1, []).append(Stretch(mark, mark.place.box))
            continue
        for line, share in excerpt.anchored():
            place = line.begins_at
            pages.setdefault(place.page or 1, []).append(Stretch(mark, place.box, line, share))
    return pages


class PageLetter(NamedTuple):
    text: str
    box: Box
    centre: Point


def letters_of(page: pdfium.PdfPage) -> list[PageLetter]:
    """The reader keeps only the boxes of lines."""
    letters, at = [], raw.FS_RECTF()
    with closing(page.get_textpage()) as text:
        for index in range(text.count_chars()):
            letter = chr(min(raw.FPDFText_GetUnicode(text, index), 0xFFFF))
            if letter.strip() and raw.FPDFText_GetLooseCharBox(text, index, at):
                box = at.left, at.bottom, at.right, at.top
                centre = (at.left + at.right) / 2, (at.bottom + at.top) / 2
                letters.append(PageLetter(_plain(letter), box, centre))
    return letters


def box_of(stretch: Stretch, letters: list[PageLetter]) -> Box | None:
    """The whole line, unless the ends of the marked characters can be told in it."""
    _, box, line, share = stretch
    if not (box and line and share) or share.text.strip() == line.text.strip():
        return box
    boxes = _aligned(line, [letter for letter in letters if holds(box, letter.centre)])
    offsets = [at for at in range(share.start, share.end) if line.passage.text[at].strip()]
    if not (offsets and offsets[0] in boxes and offsets[-1] in boxes):
        return box
    left, bottom, right, top = around([boxes[at] for at in offsets if at in boxes])
    is_level = box[2] - box[0] >= box[3] - box[1]
    return (left, box[1], right, box[3]) if is_level else (box[0], bottom, box[2], top)


def _aligned(line: Excerpt, drawn: list[PageLetter]) -> dict[int, Box]:
    """By offset in the passage. The reader adds spaces and signs, and respells raised text."""
    read = [(_plain(c), at) for at, c in enumerate(line.text, line.start) if c.strip()]
    matcher = SequenceMatcher(None, [c for c, _ in read], [c.text for c in drawn], autojunk=False)
    return {
        read[i + step][1]: drawn[j + step].box
        for i, j, length in matcher.get_matching_blocks()
        for step in range(length)
    }


def _plain(letter: str) -> str:
    return unicodedata.normalize("NFKC", letter).replace("−", "-").replace("–", "-")
