"""Deviations and classes that touch a size, but that the reader could not tie to it."""

import re
from dataclasses import replace

from normcheck.core.document import Gap, gap_between, is_near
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
    read, unread = {found.passage for found in reading.callouts}, list(reading.unread)
    strays = [
        passage
        for index, passage in enumerate(reading.document.passages)
        if passage.role == "text" and index not in read and _STRAY.fullmatch(passage.text)
    ]
    # A nought is the origin of a chart, whose other marks look like deviations.
    sizes = [found for size, found in reading.callouts_of(Size) if size.nominal_mm]
    for stray in strays[:_MOST_STRAYS]:
        if near := [size for size in sizes if is_near(size.place, stray.place, _REACH)]:
            size = min(near, key=lambda each: gap_between(each.place, stray.place))
            reason = _NOT_TIED.fill(stray=stray.text, size=size.text)
            unread.append(Gap(reason, size.place, text=size.text))
    return replace(reading, unread=tuple(unread))
