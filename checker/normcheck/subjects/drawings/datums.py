"""Whether the datums that frames name are shown."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from normcheck.core.facts import Found
from normcheck.core.grouping import grouped
from normcheck.core.phrases import Phrase
from normcheck.designations.geometric import GeometricTolerance
from normcheck.designations.normalising import normalise
from normcheck.product.facts import DatumReference
from normcheck.subjects.drawings.observations import DrawnFrame
from normcheck.subjects.drawings.survey import Survey

_ARROWS = {"section": 2, "view": 1}
_LOOSE_LETTER = Phrase(
    "the letter {letter} is on the sheet, but not in a box that could be read as a datum symbol",
    "буква {letter} на листе есть, но рамка базы вокруг неё не распознана",
)
_TEXT_ONLY = Phrase(
    "a text does not show datum symbols",
    "по тексту не видно, какие базы обозначены",
)


def datum_uses(pages: list[Survey], drawing: Survey) -> Iterator[Found]:
    """One fact for each letter, at every frame that names it."""
    frames = [pair for page in pages for pair in _frames(page)]
    if not frames:
        return
    shown = {passage.text for passage in drawing.passages if passage.role == "datum"}
    shown |= {match["letter"] for match in drawing.matches("datum")}
    keys, loose = set(map(_key, shown)), _loose_letters(drawing)
    named = ((letter, found) for frame, found in frames for letter in frame.datum_letters)
    uses = grouped((_key(letter), (letter, found)) for letter, found in named)
    for key, ((letter, first), *later) in uses.items():
        answer = drawing.unless_unread(key in keys)
        if key not in keys and loose[key] > 0:
            answer = _LOOSE_LETTER.fill(letter=letter)
        elif not shown and drawing.document.is_typed:
            answer = _TEXT_ONLY
        use = DatumReference(letter, tuple(sorted(shown)), answer, on_drawing=True)
        yield replace(first, fact=use, also=tuple(found for _, found in later))


def drawn_frames(page: Survey) -> Iterator[Found]:
    """A model is left out: it ties a frame to its features without counting them."""
    if (frames := _frames(page)) and not page.is_model:
        patterns = any(page.wording.first("pattern", passage.text) for passage in page.passages)
        for frame, found in frames:
            yield found.found(DrawnFrame(frame.symbol, frame.datum_letters, patterns))


def _frames(survey: Survey) -> list[tuple[GeometricTolerance, Found]]:
    return [pair for pair in survey.of_type(GeometricTolerance) if pair[0].wording is None]


def _loose_letters(drawing: Survey) -> Counter[str]:
    """Letters that stand alone, less those at the arrows of sections and views."""
    letters = Counter(
        _key(word)
        for passage in drawing.passages
        if passage.role not in ("datum", "frame", "margin") and len(passage.text) <= 3
        for word in passage.text.split()
    )
    for tells, arrows in _ARROWS.items():
        for match in drawing.matches(tells):
            letters[_key(match["letter"] or match["scaled"])] -= arrows
    return letters


def _key(letter: str) -> str:
    return normalise(letter.strip("-[] "))
