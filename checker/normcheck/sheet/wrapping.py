"""Wrapped lines made into one passage, with the hyphens that the line breaks added taken out."""

import re
from collections.abc import Sequence
from functools import cached_property

from normcheck.core.document import Passage, Place, Role
from normcheck.sheet.spans import Span, around

# A line with the number of its page.
Placed = tuple[int, Span]

_TAIL = re.compile(r"(?<![^\W\d_])[^\W\d_]{1,40}(?=-$)")
_HEAD = re.compile(r"[^\W\d_]+")
# The first half of a compound adjective: «технико-», «лабораторно-».
_COMPOUND = re.compile(r".{4,}[нк]о")
_STEM = 4


class Wrapping:
    """Knows a file's words, since its own spelling best tells a true hyphen from a break."""

    def __init__(self, spans: Sequence[Span]) -> None:
        self._spans = spans

    @cached_property
    def _compounds(self) -> set[tuple[str, str]]:
        words = (word for span in self._spans if "-" in span.text for word in span.text.split())
        halves = (word.lower().strip('«"(').partition("-") for word in words if "-" in word)
        return {(left, right[:_STEM]) for left, _, right in halves}

    def passage(self, lines: Sequence[Placed], role: Role = "text") -> Passage:
        places = [Place(page=page, box=line.page_box) for page, line in lines]
        if len(lines) == 1:
            return Passage(lines[0][1].text, places[0], role, bold=lines[0][1].bold)
        parts: list[str] = []
        anchors = []
        offset = 0
        for (_, line), place in zip(lines, places, strict=True):
            if parts:
                parts[-1] = self._ending(parts[-1], line.text)
                offset += len(parts[-1])
            anchors.append((offset, place))
            parts.append(line.text)
        page = lines[0][0]
        box = around([place.box for place in places if place.box and place.page == page])
        bold = all(line.bold for _, line in lines)
        place = Place(page=page, box=box)
        return Passage("".join(parts), place, role, bold=bold, anchors=tuple(anchors))

    def _ending(self, line: str, following: str) -> str:
        if line[-1] not in "-–" or line[-2:-1] in ("", " "):
            return line + " "
        tail, head = _TAIL.search(line[-42:]), _HEAD.match(following)
        if not tail or not head or tail[0][-1].isupper() != head[0][0].isupper():
            return line
        left, right = tail[0].lower(), head[0].lower()
        if (left, right[:_STEM]) in self._compounds:
            return line
        return line if _COMPOUND.fullmatch(left) and len(right) > 7 else line[:-1]
