"""Deviations and classes that touch a size, but that the reader could not tie to it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from normcheck.core.document import Document, Gap, gap_between, is_near
from normcheck.core.facts import Found
from normcheck.core.phrases import Phrase
from normcheck.designations.size import Size
from normcheck.extract.reading import Reading

_STRAY = re.compile(
    r"(?:[-+±] ?0?[.,]\d{1,4}|(?:[HhKkNnPpFfGg]|JS|[Jj]s)(?:[5-9]|1[0-4]))(?:[ /][-+\d.,/ ]{1,20})?"
)
_REACH = 0.5  # in heights of the stray text
_MOST_STRAYS = 200  # more are the figures of a chart or a table
_NOT_TIED = Phrase(
    "«{stray}» stands next to {size}; if it is part of that size, the size was read without it",
    "«{stray}» стоит рядом с {size}; если это часть размера, размер прочитан без неё",
)


def noted(reading: Reading) -> Reading:
    return replace(reading, unread=(*reading.unread, *_strays(reading.document, reading.callouts)))


def _strays(document: Document, callouts: Sequence[Found]) -> Iterator[Gap]:
    read = {found.passage for found in callouts}
    strays = [
        passage
        for index, passage in enumerate(document.passages)
        if passage.role == "text" and index not in read and _STRAY.fullmatch(passage.text)
    ]
    # A nought is the origin of a chart, whose other marks look like deviations.
    sizes = [found for found in callouts if isinstance(found.fact, Size) and found.fact.nominal_mm]
    for stray in strays[:_MOST_STRAYS]:
        near = [
            (gap_between(size.place, stray.place), size.text)
            for size in sizes
            if is_near(size.place, stray.place, _REACH)
        ]
        if near:
            yield Gap(_NOT_TIED.fill(stray=stray.text, size=min(near)[1]), stray.place)
