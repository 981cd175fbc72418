"""Geometric tolerance frames and datum symbols, found by their boxes."""

import re
from collections.abc import Iterator

from normcheck.core.document import Box, Gap
from normcheck.core.ink import UNKNOWN, Array
from normcheck.core.phrases import Phrase
from normcheck.sheet.linework import Linework
from normcheck.sheet.model import Callout
from normcheck.sheet.pages import Page
from normcheck.sheet.shapes import FRAME_SYMBOLS, ISO_SYMBOLS, Signs, extent
from normcheck.sheet.spans import Rows, Span, around, holds, turn_box

# Not a size of three digits or with a class, which the lines of a view may box in by chance.
_VALUE = re.compile(
    r"(?:[^\W\d_]{1,6} ?|[Øø] ?|[TТ]/2 ?)?(?!\d{3}|\d{1,2} ?[A-Za-z]{1,2}\d)[.,]?\d[^±+°]{0,20}"
)
_SMALL_VALUE = re.compile(r"(?<!\d)[01]?[.,]\d")
_DATUM = re.compile(r"[A-ZА-ЯІЄЇ]\d?")
_DATUM_CELL = re.compile(r"[A-ZА-ЯІЄЇ][-–A-ZА-ЯІЄЇ\dⒶ-Ⓩ()]{0,8}")
_RINGED = dict(zip("MМLPРSFE", "ⓂⓂⓁⓅⓅⓈⒻⒺ", strict=True))
_SAME_SYMBOL = {"//": "∥", "⟂": "⊥", "◯": "○", "⊕": "⌖", "—": "⏤", "▱": "⏥", "≡": "⌯"}

_UNKNOWN_SYMBOL = Phrase(
    "the symbol of the frame {frame} could not be told from its lines, so whether it needs or "
    "allows datums was not checked",
    "знак в рамке {frame} не удалось определить по линиям, поэтому не проверено, нужны ли ему базы",
)
_UNKNOWN_SIGN = Phrase(
    "a sign drawn as lines inside the frame {frame} could not be told and was not checked",
    "знак, начерченный линиями внутри рамки {frame}, не удалось определить; он не проверен",
)


class Frames:
    """Finds a page's frames and datums; `taken` holds the `id` of each span that they use."""

    def __init__(self, page: Page, spans: list[Span], signs: Signs) -> None:
        self._page = page
        self._rows = Rows(spans)
        self._linework = page.graphics.linework
        self._signs = signs
        self.callouts: list[Callout] = []
        self.gaps: list[Gap] = []
        self.taken: set[int] = set()
        for span in spans:
            if span.angle % 90 == 0 and id(span) not in self.taken and _VALUE.fullmatch(span.text):
                self._try_frame(span)

    def datum(self, line: Span) -> Callout | None:
        """A letter alone in a small square."""
        if not _DATUM.fullmatch(line.text):
            return None
        view = self._linework.seen_from(line.angle)
        cell = view.cell_at(*line.centre, 1.5 * line.size, 1.5 * line.size)
        if not cell or not 0.6 < (cell[2] - cell[0]) / (cell[3] - cell[1]) < 1.6:
            return None
        return self._page.callout(line.text, "datum", [line], turn_box(cell, line.angle))

    def _try_frame(self, value: Span) -> None:
        view, size, angle = self._linework.seen_from(value.angle), value.size, value.angle
        x, y = value.centre
        cell = view.cell_at(x, y, 8 * size, 1.5 * size)
        if not cell or cell[3] - cell[1] < 0.9 * size or value.start < cell[0] - 0.2 * size:
            return
        height = cell[3] - cell[1]
        first = view.cell_at(cell[0] - 0.12 * height, y + 0.07 * height, 2 * height, 3 * height)
        first = self._whole(view, first, cell, y)
        symbol = first and self._symbol(view, first, angle)
        if not symbol and (symbol := self._symbol_beside(view, value, cell)):
            first, cell = (*cell[:2], value.start, cell[3]), (value.start, *cell[1:])
        if not first or not symbol:
            return
        cells = [cell, *self._datum_cells(view, cell, y, angle)]
        doubtful = symbol in ("⏤", "=", "×") or (symbol == "?" and len(cells) == 1)
        if doubtful and not _SMALL_VALUE.search(value.text):
            return
        contents = [self._content(view, each, angle) for each in cells]
        text = "|".join([symbol, *(content.replace(UNKNOWN, "") for content in contents)])
        box = first[0], cell[1], cells[-1][2], cell[3]
        spans = {id(span): span for each in (first, *cells) for span in self._inside(each, angle)}
        whole = turn_box(around([box, cell]), angle)
        self.callouts.append(self._page.callout(text, "frame", list(spans.values()), whole))
        self.taken.update(spans)
        place = self.callouts[-1].place
        if symbol == "?":
            self.gaps.append(Gap(_UNKNOWN_SYMBOL.fill(frame=text), place))
        elif any(UNKNOWN in content for content in contents):
            self.gaps.append(Gap(_UNKNOWN_SIGN.fill(frame=text), place))

    @staticmethod
    def _whole(view: Linework, first: Box | None, cell: Box, y: float) -> Box | None:
        """The symbol's cell, if it is about square and no lower than the value's."""
        height = cell[3] - cell[1]
        if not first or first[1] > cell[1] + 1 or first[3] < cell[3] - 1:
            # A stroke of the symbol itself was taken for a side: go by the value's cell.
            side = view.wall_between(cell[0] - 2, cell[0] - 2 * height, cell[1] + 1, cell[3] - 1)
            if not side:
                return None
            first = side[0], cell[1], cell[0], cell[3]
            middle = (first[0] + first[2]) / 2
            if not all(view.floor_between(at - 1, at + 1, middle) for at in (cell[1], cell[3])):
                return None
        return first if 0.6 * height < first[2] - first[0] < 1.9 * height else None

    def _symbol(self, view: Linework, cell: Box, angle: int) -> str | None:
        """None where the cell is empty or holds ordinary text, as in a table."""
        if text := "".join(span.text for span in self._inside(cell, angle)):
            text = _SAME_SYMBOL.get(text, text)
            if len(text) == 1 and text in ISO_SYMBOLS:
                return text
            return "?" if text == UNKNOWN else None
        strokes = _strokes(view, cell)
        if not len(strokes):
            return None
        left, _, right, _ = extent(strokes)
        centred = abs(left + right - cell[0] - cell[2]) < 0.3 * (cell[2] - cell[0])
        return self._signs.tell(strokes, FRAME_SYMBOLS) or ("?" if centred else None)

    def _symbol_beside(self, view: Linework, value: Span, cell: Box) -> str | None:
        """A symbol that was put in the value's own cell."""
        room = (value.start - cell[0]) / (cell[3] - cell[1])
        if not (0.7 < room < 1.9 and _SMALL_VALUE.search(value.text)):
            return None
        strokes = _strokes(view, (*cell[:2], value.start + 1, cell[3]))
        sign = self._signs.tell(strokes, FRAME_SYMBOLS + "Ø")
        return None if sign in ("Ø", "⏤") else sign

    def _datum_cells(self, view: Linework, cell: Box, y: float, angle: int) -> Iterator[Box]:
        height = cell[3] - cell[1]
        for _ in range(3):
            following = view.cell_at(cell[2] + 0.12 * height, y, 5 * height, 3 * height)
            if not following:
                return
            text = "".join(span.text for span in self._inside(following, angle))
            if not _DATUM_CELL.fullmatch(text.replace(" ", "")):
                return
            yield (cell := following)

    def _inside(self, cell: Box, angle: int) -> list[Span]:
        spans = self._rows.between(angle, cell[1] - 2, cell[3])
        return sorted((x for x in spans if holds(cell, x.centre)), key=lambda span: span.start)

    def _content(self, view: Linework, cell: Box, angle: int) -> str:
        """A cell's text, with the signs that are drawn before, around and after it."""
        parts: list[str] = []
        left = cell[0]
        for span in self._inside(cell, angle):
            x, reach = span.centre[0], 0.8 * span.size
            if span.text in _RINGED and parts:
                ring = _strokes(view, (max(left, x - reach), cell[1], x + reach, cell[3]))
                if self._signs.tell(ring, "○"):
                    parts.append(_RINGED[span.text])
                    left = x + reach
                    continue
            parts += [self._drawn(view, (left, cell[1], span.start + 1, cell[3])), span.text]
            left = span.end - 1
        parts.append(self._drawn(view, (left, cell[1], cell[2], cell[3])))
        return "".join(parts).replace(" ", "").replace("ø", "Ø")

    def _drawn(self, view: Linework, box: Box) -> str:
        if box[2] - box[0] < 0.35 * (box[3] - box[1]):
            return ""
        strokes = _strokes(view, box)
        return (self._signs.tell(strokes, "ØⓂⓁ") or UNKNOWN) if len(strokes) > 2 else ""


def _strokes(view: Linework, cell: Box) -> Array:
    inset = max(0.03 * (cell[3] - cell[1]), 0.65)
    return view.within((cell[0] + inset, cell[1] + inset, cell[2] - inset, cell[3] - inset))
