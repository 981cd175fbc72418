"""The boxes that a finding's own characters take up on the pages of a PDF."""

import unicodedata
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import cached_property
from typing import NamedTuple

import pypdfium2 as pdfium
from pypdfium2 import raw

from normcheck.core.document import Box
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


class Letters:
    """A page's characters with their boxes. The reader keeps only the boxes of lines."""

    def __init__(self, page: pdfium.PdfPage) -> None:
        self._page = page

    @property
    def boxes(self) -> list[Box]:
        return [box for _, box, _ in self._letters]

    def box_of(self, stretch: Stretch) -> Box | None:
        """The whole line, unless the ends of the marked characters can be told in it."""
        _, box, line, share = stretch
        if not (box and line and share) or share.text.strip() == line.text.strip():
            return box
        boxes = self._aligned(line, box)
        offsets = [at for at in range(share.start, share.end) if line.passage.text[at].strip()]
        if not (offsets and offsets[0] in boxes and offsets[-1] in boxes):
            return box
        left, bottom, right, top = around([boxes[at] for at in offsets if at in boxes])
        is_level = box[2] - box[0] >= box[3] - box[1]
        return (left, box[1], right, box[3]) if is_level else (box[0], bottom, box[2], top)

    def _aligned(self, line: Excerpt, box: Box) -> dict[int, Box]:
        """By offset in the passage. The reader adds spaces and signs, and respells raised text."""
        drawn = [(letter, at) for letter, at, centre in self._letters if holds(box, centre)]
        read = [(_plain(c), at) for at, c in enumerate(line.text, line.start) if c.strip()]
        matcher = SequenceMatcher(None, [c for c, _ in read], [c for c, _ in drawn], autojunk=False)
        return {
            read[i + step][1]: drawn[j + step][1]
            for i, j, length in matcher.get_matching_blocks()
            for step in range(length)
        }

    @cached_property
    def _letters(self) -> list[tuple[str, Box, tuple[float, float]]]:
        text = self._page.get_textpage()
        letters = [
            (letter, box, ((box[0] + box[2]) / 2, (box[1] + box[3]) / 2))
            for letter, box in _drawn(text)
        ]
        text.close()
        return letters


def _drawn(text: pdfium.PdfTextPage) -> Iterator[tuple[str, Box]]:
    for index in range(text.count_chars()):
        letter = chr(min(raw.FPDFText_GetUnicode(text, index), 0xFFFF))
        box = raw.FS_RECTF()
        if letter.strip() and raw.FPDFText_GetLooseCharBox(text, index, box):
            yield _plain(letter), (box.left, box.bottom, box.right, box.top)


def _plain(letter: str) -> str:
    return unicodedata.normalize("NFKC", letter).replace("−", "-").replace("–", "-")
