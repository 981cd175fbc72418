"""A document's text, cut into pieces where its findings stand."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from normcheck.checking.results import FileReport
from normcheck.core.decoding import decode, read_bytes
from normcheck.core.document import Passage, Place
from normcheck.core.grouping import grouped
from normcheck.core.phrases import Language
from normcheck.extract.documents import read_document
from normcheck.reports.marks import Mark, marks_of
from normcheck.reports.places import place_text
from normcheck.server.page.parts import Part

# A longer document is shown only around its findings.
_MOST_PASSAGES, _AROUND = 3000, 2
_AS_WRITTEN = ("text", "markdown", "yaml", "json")
_LINE_END = re.compile(r"\r\n|\r|\n")


class _Covered(NamedTuple):
    """The characters of a passage, by its index, that the mark with this label covers."""

    passage: int
    start: int
    end: int
    label: str


def transcript(file: FileReport, path: Path, language: Language) -> list[Part]:
    """A line's `pieces` are texts, each with the labels of the marks that cover it."""
    passages: Sequence[Passage]
    if file.format in _AS_WRITTEN:
        texts = _LINE_END.split(decode(read_bytes(path), encoding=file.encoding)[0].rstrip())
        passages = [Passage(text, Place(line=n, column=1)) for n, text in enumerate(texts, 1)]
        covers = _in_lines(texts, marks_of(file))
    else:
        passages = read_document(path, encoding=file.encoding).passages
        covers = _in_passages(passages, marks_of(file))
    marked = grouped((covered.passage, covered) for covered in covers)
    shown = _shown(len(passages), marked)
    lines: list[Part] = []
    for index, before in zip(shown, [-1, *shown], strict=False):
        passage = passages[index]
        lines.append(
            {
                "place": place_text(replace(passage.place, column=None), language),
                "line": passage.place.line,
                "role": passage.role,
                "number": passage.number,
                "row": passage.grid and passage.grid[:2],
                "gap": index > before + 1,
                "pieces": list(_pieces(passage.text, marked.get(index, []))),
            }
        )
    return lines


def _shown(count: int, marked: Iterable[int]) -> Sequence[int]:
    if count <= _MOST_PASSAGES:
        return range(count)
    near = {at + step for at in marked for step in range(-_AROUND, _AROUND + 1)}
    return sorted(marked if len(near) > _MOST_PASSAGES else filter(range(count).__contains__, near))


def _in_lines(texts: Sequence[str], marks: Iterable[Mark]) -> Iterator[_Covered]:
    """In the file as it is written, with its markup. A finding about a field or a line as a whole
    covers the rest of that line."""
    for mark in marks:
        excerpt = mark.finding.excerpt
        first, last = (excerpt.begins_at, excerpt.ends_at) if excerpt else (mark.place, Place())
        if first.line and first.line <= len(texts):
            length = len(texts[first.line - 1])
            end = last.column - 1 if last.column and last.line == first.line else length
            yield _Covered(first.line - 1, (first.column or 1) - 1, min(end, length), mark.label)


def _in_passages(passages: Sequence[Passage], marks: Sequence[Mark]) -> Iterator[_Covered]:
    """A finding that has a place but no text covers the passage there."""
    by_passage: dict[tuple[Place, str], list[Mark]] = {}
    by_place: dict[Place, list[Mark]] = {}
    for mark in marks:
        if excerpt := mark.finding.excerpt:
            by_passage.setdefault((excerpt.passage.place, excerpt.passage.text), []).append(mark)
        elif mark.place != Place():
            by_place.setdefault(mark.place, []).append(mark)
    for index, passage in enumerate(passages if by_passage or by_place else ()):
        for mark in by_passage.pop((passage.place, passage.text), ()):
            if excerpt := mark.finding.excerpt:
                yield _Covered(index, excerpt.start, excerpt.end, mark.label)
        for place in (passage.place, *(at for _, at in passage.anchors)) if by_place else ():
            for mark in by_place.pop(place, ()):
                yield _Covered(index, 0, len(passage.text), mark.label)


def _pieces(text: str, covers: Sequence[_Covered]) -> Iterator[tuple[str, list[str]]]:
    opening = grouped((covered.start, covered) for covered in covers)
    cuts = sorted({0, len(text), *opening, *(covered.end for covered in covers)})
    covering: list[_Covered] = []
    for start, end in pairwise(cuts):
        covering = [each for each in (*covering, *opening.get(start, ())) if each.end > start]
        yield text[start:end], [each.label for each in covering]
