"""Runs of formatted text to one line, with raised and lowered runs kept apart from the rest."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, takewhile
from operator import attrgetter
from typing import Literal

from normcheck.core.document import Passage, Place, Role
from normcheck.readers.scripts import are_stacked, on_one_line

Script = Literal["", "raised", "lowered"]

_SCRIPT = attrgetter("script")
_RISE = attrgetter("rise_pt")
_CONTEXT_CHARACTERS = 12
# Soft hyphens, and marks of fields, line breaks and direction.
_UNSEEN = re.compile("[\x01\xad\u200b-\u200f\u2060\ufeff]+")
_LEAST_RISE = 0.14  # of the type's size: 2 pt in a text of 14 pt
_LEAST_RISE_OF_SMALLER_TYPE = 0.05
_SMALLER_TYPE, _LARGER_TYPE = 0.9, 1.5
_WORDS = re.compile(r"[^\W\d]{3}.* [^\W\d]{3}|[^\W\d]{4}.* \S*\d|[^\W\d]{9}")


@dataclass(slots=True)
class Run:
    """`place` is where the text starts in a text file, if it stands there letter for letter."""

    text: str
    script: Script = ""
    bold: bool = False
    place: Place | None = None
    size_pt: float = 0.0
    rise_pt: float = 0.0


def join(runs: Sequence[Run]) -> str:
    """The text as it is read.

    >>> join([Run("Ø25"), Run("-0,013", "lowered"), Run("+0,021", "raised"), Run(" мм")])
    'Ø25 +0,021/-0,013 мм'
    >>> join([Run("2·10"), Run("6", "raised"), Run(", d"), Run("1", "lowered")])
    '2·10⁶, d₁'
    """
    return "".join([run.text for run in _on_the_line(runs)])


def passage_of(
    runs: Sequence[Run],
    place: Place,
    role: Role = "text",
    level: int | None = None,
    number: str | None = None,
) -> Passage:
    """The runs as a passage, whose anchors lead back to the runs that have places."""
    flat = _on_the_line(runs)
    anchors: list[tuple[int, Place]] = []
    texts = []
    offset = 0
    for run in flat:
        if run.place is not None and run.text:
            if offset:
                anchors.append((offset, run.place))
            else:
                place = run.place
        texts.append(run.text)
        offset += len(run.text)
    text = "".join(texts)
    is_bold = all(run.bold or not run.text.strip(" \t\n\xa0.:") for run in runs)
    return Passage(text, place, role, level, number, is_bold, anchors=tuple(anchors))


def figures_meet(text: str, following: str) -> bool:
    """Whether a deviation, once lowered to the line, would swallow the figure that follows it.

    >>> figures_meet("+0,25", "3 отв."), figures_meet("+0,25", ")"), figures_meet("²", "3")
    (True, False, False)
    """
    return text[-1:].isdecimal() and following[:1].isdecimal()


def _on_the_line(runs: Sequence[Run]) -> Sequence[Run]:
    if _UNSEEN.search("".join([run.text for run in runs])):
        runs = [piece for run in runs for piece in _seen_pieces(run)]
    if any(map(_RISE, runs)):
        runs = list(_with_shifts_as_scripts(runs))
    if not any(map(_SCRIPT, runs)):
        return runs
    flat: list[Run] = []
    before = ""
    groups = [list(g) for _, g in groupby(_without_gaps(runs), key=lambda run: bool(run.script))]
    for group, following in zip(groups, [*groups[1:], []], strict=False):
        if group[0].script:
            after = "".join([run.text for run in following[:_CONTEXT_CHARACTERS]])
            group = [Run(_spelt(before, group, after), place=group[0].place)]
        elif flat and figures_meet(flat[-1].text, group[0].text):
            flat[-1].text += " "
        flat += group
        before = (before + "".join([run.text for run in group]))[-_CONTEXT_CHARACTERS:]
    return flat


def _seen_pieces(run: Run) -> Iterator[Run]:
    start = 0
    for end, following in (*(m.span() for m in _UNSEEN.finditer(run.text)), (len(run.text), 0)):
        place = run.place
        if place and place.column:
            place = replace(place, column=place.column + start)
        yield replace(run, text=run.text[start:end], place=place)
        start = following


def _with_shifts_as_scripts(runs: Sequence[Run]) -> Iterator[Run]:
    """A shift counts against the text beside it, as converters from PDF shift whole lines."""
    plain = [run for run in runs if run.size_pt and not run.script and run.text.strip()]
    base = plain[0] if plain else None
    if base:  # a line may open with the mark of a note
        other = next((run for run in plain if run.rise_pt != base.rise_pt), base)
        base = other if base.size_pt < _SMALLER_TYPE * other.size_pt and base.rise_pt else base
    for _, members in groupby(runs, key=attrgetter("script", "size_pt", "rise_pt")):
        stretch = list(members)
        first, text = stretch[0], "".join([run.text for run in stretch])
        if base and first.size_pt and not first.script and text.strip():
            if _is_off_the_line(first, base) and not _WORDS.search(text):
                script: Script = "raised" if first.rise_pt > base.rise_pt else "lowered"
                stretch = [replace(run, script=script) for run in stretch]
            else:
                base = first
        yield from stretch


def _is_off_the_line(run: Run, base: Run) -> bool:
    share = abs(run.rise_pt - base.rise_pt) / base.size_pt
    if run.size_pt < _SMALLER_TYPE * base.size_pt:
        return share >= _LEAST_RISE_OF_SMALLER_TYPE
    return run.rise_pt != 0 and run.size_pt < _LARGER_TYPE * base.size_pt and share >= _LEAST_RISE


def _without_gaps(runs: Sequence[Run]) -> Iterator[Run]:
    """A space or a stroke between two deviations, or a fit's classes, does not part them."""
    filled = [run for run in runs if run.text]
    for index, run in enumerate(filled):
        between = {each.script for each in filled[max(index - 1, 0) : index + 2 : 2]}
        if index and between == {"raised", "lowered"}:
            sign = run.text.strip()
            if not sign or (sign == "/" and are_stacked(*_beside(filled, index))):
                continue
        yield run


def _beside(runs: Sequence[Run], index: int) -> tuple[str, str]:
    """The raised or lowered text on either side of a run; an editor may have cut each in pieces."""
    before = runs[max(index - _CONTEXT_CHARACTERS, 0) : index]
    after = runs[index + 1 : index + 1 + _CONTEXT_CHARACTERS]
    first = reversed([run.text for run in takewhile(_SCRIPT, reversed(before))])
    return "".join(first).strip(), "".join([run.text for run in takewhile(_SCRIPT, after)]).strip()


def _spelt(before: str, group: list[Run], after: str) -> str:
    whole = "".join([run.text for run in group])
    if not whole.strip():
        return whole
    upper = "".join([run.text for run in group if run.script == "raised"]).strip()
    lower = "".join([run.text for run in group if run.script == "lowered"]).strip()
    return on_one_line(before, upper, lower, after) + (" " if whole[-1].isspace() else "")
