"""A drawing's sheet, as dimensions, frames, datums, notes, tables and its title block."""

import re
from collections import Counter
from itertools import count

from normcheck.core.document import Gap, Passage
from normcheck.core.figures import read_number
from normcheck.core.ink import UNKNOWN
from normcheck.core.phrases import Phrase
from normcheck.sheet.drawn_signs import add_drawn_signs, add_roughness_signs
from normcheck.sheet.frames import Frames
from normcheck.sheet.lines import join_lines
from normcheck.sheet.margins import split_frame, zone_marks
from normcheck.sheet.model import Callout
from normcheck.sheet.native import native_callouts
from normcheck.sheet.pages import NO_DIMENSIONS, Page
from normcheck.sheet.shapes import Signs
from normcheck.sheet.spans import Rows, Span, around
from normcheck.sheet.stacks import fold_stacks
from normcheck.sheet.tables import find_tables
from normcheck.sheet.wrapping import Wrapping

_DIMENSION = re.compile(
    r"(?:\d{1,3} ?(?:[xX×]|отв\.?) ?)?[(\[]?(?:S?[Øø□R]|[MМ])? ?\d{1,5}(?:[.,]\d{1,4})?"
    r"(?:$|[*°)\]]| ?[-+±x×X] ?[\d ]| 0[.,/]| ?[A-Za-zНКМРЕ]{1,2}\d| THRU| ?(?i:min|max)\.?$)"
)
_LIMIT = re.compile(r"[ØR]?(\d{1,4}[.,]\d{1,4})")
_EXACT = re.compile(r"[ØR]?[\d.,]{1,9}°?")
_DATE_OR_CODE = re.compile(r"\d+[-./]\d+[-./]\d+")
_NUMBERED_NOTE = re.compile(
    r"\d{1,2}(?:\.\d{1,2})?(?:[.)] ?|\s|(?=\*))(?=[*A-ZА-ЯІЄЇ])|\d{1,2}\. [^\W\d]|[-–•*] "
)
# KOMPAS-3D's fonts draw a cross for the bullet, and a PDF printer may hide their names.
_TIMES = re.compile(r"(?<=[\da-zA-Z])•(?=\d)")
_CUT_SHORT = ("-", "ГОСТ", "ГОСТ Р", "ISO", "ДСТУ", " по")
_WORD = re.compile(r"[^\W\d_]{3}")
# Not the tail of a long code, such as those that Altium hides in a sheet drawn all in lines.
_FREE_FIGURE = re.compile(r"\b[^\W\d]{0,4}\d")
_SPACED_DEVIATION = re.compile(r"(?<=[Ø±]) (?=\d)")

_UNREAD_SIGN = Phrase(
    "the font does not say which sign stands in «{text}»; that sign was not checked",
    "шрифт не сообщает, какой знак стоит в «{text}»; этот знак не проверен",
)


def sheet_passages(
    page: Page, wrapping: Wrapping, tables: "count[int]", signs: Signs
) -> tuple[list[Passage], list[Gap]]:
    linework = page.graphics.linework
    loose = [span for span in page.spans if page.ink.texts[span.first].native is None]
    frames = Frames(page, loose, signs)
    zones = zone_marks(page, loose)
    taken = frames.taken | set(map(id, zones))
    spans = fold_stacks([span for span in loose if id(span) not in taken])
    add_roughness_signs(spans, linework)
    spans = add_drawn_signs(spans, linework, signs)
    lines, margin = split_frame(page, join_lines(spans, linework, prose=False))
    for line in lines:
        if "•" in line.text:
            line.text = _TIMES.sub("×", line.text)
    found, lines = find_tables(page, lines, prose=False)
    callouts = native_callouts(page) + frames.callouts + _field(page, lines, frames, wrapping)
    passages = [callout.passage() for callout in callouts]
    gaps = frames.gaps + [
        Gap(_UNREAD_SIGN.fill(text=each.text[:60]), each.place)
        for each in passages
        if UNKNOWN in each.text
    ]
    if page.graphics.figures > 500 and not any(_FREE_FIGURE.search(each.text) for each in passages):
        gaps.append(Gap(NO_DIMENSIONS, page.ink.place))
    for table in found:
        passages += table.read(page, wrapping).passages(next(tables))
    passages += [wrapping.callout([(page, line)], "margin").passage() for line in margin + zones]
    return passages, gaps


def _field(page: Page, lines: list[Span], frames: Frames, wrapping: Wrapping) -> list[Callout]:
    """What stands in the drawing's field, from the top down."""
    sized = [line for line in lines if _is_dimension(line.text)]
    usual = Counter(round(line.size) for line in sized if not line.text.isdecimal())
    # Item numbers are bare numbers too, but in larger type than the dimensions.
    largest = 1.15 * max(usual, default=float("inf"))
    dimensions = {id(line) for line in sized if not _is_item_number(page, line, largest)}
    rows = Rows(lines)
    figures = Rows([line for line in sized if _LIMIT.fullmatch(line.text)])
    passages, used = [], set()
    for line in sorted(lines, key=lambda each: (each.angle != page.angle, each.angle, -each.base)):
        if id(line) in used:
            continue
        if id(line) in dimensions:
            if lower := _lower_limit(page, line, figures):
                used.add(id(lower))
            passages.append(_dimension(page, line, lower))
        elif datum := frames.datum(line):
            passages.append(datum)
        else:
            note = [line]
            while (below := _next_line(page, note, rows)) and id(below) not in used:
                note.append(below)
                used.add(id(below))
            passages.append(wrapping.callout([(page, each) for each in note]))
    return passages


def _dimension(page: Page, line: Span, lower: Span | None) -> Callout:
    """Limits of size are written `8.20/8.00`, and a boxed, theoretically exact size `[75]`."""
    text, box = _SPACED_DEVIATION.sub("", line.text), line.page_box
    if lower:
        text, box = f"{text}/{lower.text.lstrip('ØR')}", around([box, lower.page_box])
    elif _EXACT.fullmatch(text):
        view, size = page.graphics.linework.seen_from(line.angle), line.size
        cell = view.cell_at(*line.centre, (line.end - line.start) / 2 + 0.7 * size, size)
        floor = cell and view.floor_between(cell[3] - 0.1, cell[3] + 0.1, line.centre[0])
        if cell and floor and floor[2] - floor[1] < cell[2] - cell[0] + 2:
            text = f"[{text}]"
    return page.callout(text, "dimension", [line, lower] if lower else [line], box)


def _lower_limit(page: Page, upper: Span, figures: Rows) -> Span | None:
    """A slightly different figure right below, with no dimension line between the two."""
    if not (high := _LIMIT.fullmatch(upper.text)):
        return None
    size, view = upper.size, page.graphics.linework.seen_from(upper.angle)
    for lower in figures.between(upper.angle, upper.base - 1.4 * size, upper.base - 0.7 * size):
        if abs(lower.end - upper.end) < 0.3 * size and (low := _LIMIT.fullmatch(lower.text)):
            first, second = read_number(high[1]), read_number(low[1])
            ruled = view.floor_between(lower.centre[1], upper.centre[1], upper.centre[0])
            if 0 < abs(first - second) * 10 < first and not ruled:
                return lower
    return None


def _is_item_number(page: Page, line: Span, largest: float) -> bool:
    """A bare number on a leader's short shelf, or one in large type with no dimension line."""
    size, (x, y) = line.size, line.centre
    if not line.text.isdecimal() or (line.angle != page.angle and size < largest):
        return size >= largest
    view = page.graphics.linework.seen_from(line.angle)
    shelf = view.floor_between(line.base, line.base - 0.6 * size, x)
    if size >= largest:
        return not shelf or min(line.start - shelf[1], shelf[2] - line.end) < 2 * size
    if shelf is None or shelf[2] - shelf[1] >= line.end - line.start + 2 * size:
        return False
    level, reach = shelf[0] + 0.1 * size, 0.5 * size
    # A short dimension line has an extension line on either side of its figure.
    if view.wall_between(shelf[1] - reach, line.start, shelf[0] - 0.1 * size, level) and (
        view.wall_between(line.end, shelf[2] + reach, shelf[0] - 0.1 * size, level)
    ):
        return False
    return not view.floor_between(y, line.base + 1.3 * size, x)


def _is_dimension(text: str) -> bool:
    return (
        len(text) < 60
        and bool(_DIMENSION.match(text))
        and not (_DATE_OR_CODE.fullmatch(text) or (_NUMBERED_NOTE.match(text) and "," in text[3:8]))
    )


def _next_line(page: Page, note: list[Span], rows: Rows) -> Span | None:
    """The line below, if the note's sentence plainly goes on in it."""
    last = note[-1]
    size = last.size
    if not _WORD.search(last.text) and last.text[-1] != ",":
        return None
    spacing = 2.4 if last.text[-1] == "," else 1.9
    below = rows.between(last.angle, last.base - spacing * size, last.base - 0.7 * size)
    for line in sorted(below, key=lambda each: -each.base):
        aligned = (
            abs(line.start - last.start) < 4 * size or abs(line.centre[0] - last.centre[0]) < size
        )
        if not aligned or abs(line.size - size) > 0.15 * size or line.start > last.end:
            continue
        view = page.graphics.linework.seen_from(last.angle)
        ruled = view.floor_between(line.base + 0.5 * size, last.base, line.centre[0])
        if _NUMBERED_NOTE.match(line.text) or (ruled and not line.text[0].islower()):
            return None
        if last.text.endswith(_CUT_SHORT):
            return line
        listed = _NUMBERED_NOTE.match(note[0].text) and last.text[-1] != "."
        goes_on = listed or last.text[-1] in ",:" or line.text[0].islower()
        return line if goes_on and not _is_dimension(line.text) else None
    return None
