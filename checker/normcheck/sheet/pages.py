"""A page's ink as spans and lines, and what sort of page it is."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, log10
from statistics import median

import numpy as np

from normcheck.core.document import Box, Gap, Place
from normcheck.core.drawing import Area, Paper
from normcheck.core.ink import UNKNOWN, Ink, Text
from normcheck.core.phrases import Phrase
from normcheck.sheet.linework import Linework
from normcheck.sheet.model import Callout, CalloutRole
from normcheck.sheet.spans import CAP_HEIGHT, Span, around, direction, turn_box

PT_PER_MM = 72 / 25.4
_USUAL_LETTER_MM = 3.5
_LEGIBLE_LETTER_MM = 1, 15
# Of an estimated width: stroke fonts differ by that much.
_WIDTH_DOUBT, _MOST_DOUBT_EM = 0.35, 8
_ROUNDING = 1e-9
_LARGER_THAN_A4_PT2 = 1.4 * 595 * 842
_SCALE_LABEL = re.compile(
    r"(?:масштаб|scale|ma(?:ß|ss)stab|[ée]chelle|escala|skala)\W{0,3}(?:\d.{0,8})?"
)
_CALLOUT = re.compile(r"\D{0,2}\d")
_LONGEST_CAPTION = 300
_EQUALS = ("=", ":=")  # Mathcad defines with the second
_FIGURE = re.compile(r"[ØRM(]?\d[\d.,]{0,7}(?:\D.{0,12})?")

_NO_TEXT = Phrase(
    "the page has no readable text (it is a scan, or its letters are drawn as lines), so it was "
    "not checked; export it with its fonts, or check the DXF",
    "на странице нет читаемого текста (это скан или буквы начерчены линиями), она не проверена; "
    "экспортируйте её со шрифтами или проверьте DXF",
)
_GARBLED = Phrase(
    "the page's fonts do not say which letters they show, so its text was not checked; export it "
    "with another PDF printer",
    "шрифты страницы не сообщают, какие буквы они изображают, текст не проверен; экспортируйте её "
    "другим PDF-принтером",
)
_PICTURE = Phrase(
    "most of the page is a picture, and what is written in it was not checked",
    "большую часть страницы занимает картинка; написанное на ней не проверено",
)
NO_DIMENSIONS = Phrase(
    "no dimension on this sheet is stored as text; if it has dimensions, they are drawn as lines "
    "and were not checked",
    "на листе нет ни одного размера в виде текста; если размеры есть, они начерчены линиями и не "
    "проверены",
)
_SCAN = Phrase(
    "the page is a scan: only its recognised text was checked, which may differ from the picture",
    "страница отсканирована: проверен только распознанный текст, а он может отличаться от картинки",
)


@dataclass(frozen=True, slots=True)
class Page:
    """Ink in points of paper, of which the ink's own unit has `scale`.

    `angle` is the direction of most of the text, and `box` is the paper as seen from it. Where
    the file sets no paper, that is the extent of the ink.
    """

    ink: Ink
    scale: float
    spans: list[Span]
    graphics: "Graphics"
    angle: int
    box: Box

    @classmethod
    def of(cls, ink: Ink) -> "Page":
        scale = _points_per_unit(ink)
        spans = [_span(text, order, scale) for order, text in enumerate(ink.texts)]
        left, bottom, right, top = (side * scale for side in ink.paper or _extent(ink))
        paper = left, bottom, right, top
        if ink.place.page:
            spans = _on_paper(spans, paper)
        lengths = Counter({ink.rotation_deg: 1})
        for span in spans:
            if span.angle % 90 == 0:
                lengths[span.angle] += len(span.text)
        # A sheet with few notes has as much text up its side as along it.
        lengths[ink.rotation_deg] *= 3
        angle = lengths.most_common(1)[0][0]
        return cls(ink, scale, spans, Graphics.of(ink, scale), angle, turn_box(paper, -angle))

    def place(self, box: Box, origin: str | None = None) -> Place:
        """An upright box in the file's own coordinates, to a hundredth of a point or finer."""
        steps = 10 ** (2 + ceil(log10(self.scale) - _ROUNDING))
        left, bottom, right, top = (round(side / self.scale * steps) / steps for side in box)
        at = self.ink.place
        return Place(page=at.page, layout=at.layout, handle=origin, box=(left, bottom, right, top))

    def callout(
        self, text: str, role: CalloutRole, spans: Sequence[Span], box: Box | None = None
    ) -> Callout:
        """`box` is upright; without one, the callout is where its spans are."""
        sources = tuple([source for span in spans for source in span.sources])
        origin = self.ink.texts[sources[0]].origin if sources else None
        place = self.place(box or around([span.page_box for span in spans]), origin)
        return Callout(text, role, place, sources)

    @property
    def linework(self) -> Linework:
        return self.graphics.linework.seen_from(self.angle)

    @property
    def width(self) -> float:
        return self.box[2] - self.box[0]

    @property
    def height(self) -> float:
        return self.box[3] - self.box[1]

    @property
    def paper(self) -> Paper:
        at = self.ink.place
        name = at.layout or str(at.page)
        areas: tuple[Area, ...] = ()
        if at.layout and self.ink.mm_per_unit:
            areas = (Area(at.layout), *(Area(w.layout, w.shown) for w in self.ink.windows))
        if not (self.ink.paper and self.ink.mm_per_unit):
            return Paper(name, areas=areas)
        to_mm = self.ink.mm_per_unit / self.scale
        return Paper(name, round(self.width * to_mm, 1), round(self.height * to_mm, 1), areas)

    @property
    def is_garbled(self) -> bool:
        text = "".join([span.text for span in self.spans])
        return text.count(UNKNOWN) > 0.2 * len(text)

    @property
    def is_pictured(self) -> bool:
        pictured = self.graphics.picture_area > 0.5 * self.width * self.height
        return pictured and sum(len(span.text) for span in self.spans) < _LONGEST_CAPTION

    @property
    def _has_only_a_title(self) -> bool:
        texts = [span.text for span in self.spans]
        return sum(map(len, texts)) < _LONGEST_CAPTION and not any(map(_CALLOUT.match, texts))

    def gap(self) -> Gap | None:
        """Why the page as a whole, or most of it, cannot be checked."""
        place = self.ink.place
        if not self.spans:
            return Gap(_NO_TEXT, place)
        if self.is_garbled:
            return Gap(_GARBLED, place)
        if self.is_pictured:
            return Gap(_PICTURE, place)
        if self.graphics.picture_area > 0.9 * self.width * self.height:
            return Gap(_SCAN, place)
        if self.graphics.figures > 20 and self._has_only_a_title:
            return Gap(NO_DIMENSIONS, place)
        return None

    @property
    def is_surely_drawing(self) -> bool:
        """Figures on a large sheet, or on one whose title block gives a scale."""
        if self.graphics.figures < 4:
            return False
        return self.width * self.height > _LARGER_THAN_A4_PT2 or any(
            _SCALE_LABEL.fullmatch(span.text.lower()) for span in self.spans
        )

    @property
    def may_be_drawing(self) -> bool:
        """Figures, with numbers standing among them and little running text."""
        if self.graphics.figures < 4 or sum(len(span.text) for span in self.spans) > 1200:
            return False
        if sum(span.text in _EQUALS for span in self.spans) > max(3, 0.08 * len(self.spans)):
            return False  # a calculation, whose formulas are set sign by sign
        numbers = sum(bool(_FIGURE.fullmatch(span.text)) for span in self.spans)
        return numbers > 0.15 * len(self.spans) or (not self.spans and self.graphics.figures > 100)


@dataclass(frozen=True, slots=True)
class Graphics:
    """`figures` counts the segments that are no rules."""

    linework: Linework
    figures: int
    picture_area: float
    empty: bool

    @classmethod
    def of(cls, ink: Ink, scale: float) -> "Graphics":
        segments = ink.strokes.segments * scale
        x0, y0, x1, y1 = segments.T
        slanted = (np.abs(x1 - x0) > 0.3) & (np.abs(y1 - y0) > 0.3)
        area = sum((right - left) * (top - bottom) for left, bottom, right, top in ink.images)
        empty = not (len(ink.strokes) or ink.texts or ink.images)
        return cls(Linework(segments), int(slanted.sum()), area * scale**2, empty)


def _points_per_unit(ink: Ink) -> float:
    """Where the file sets no scale, or one that nobody could read at, letters give it."""
    usual = median([text.height for text in ink.texts] or [_USUAL_LETTER_MM])
    low, high = _LEGIBLE_LETTER_MM
    if ink.mm_per_unit and (ink.place.page or low < usual * ink.mm_per_unit < high):
        return round(ink.mm_per_unit * PT_PER_MM, 12)
    return _USUAL_LETTER_MM * PT_PER_MM / usual


def _extent(ink: Ink) -> Box:
    starts = np.array([(text.x, text.y) for text in ink.texts]).reshape(-1, 2)
    points = np.vstack((ink.strokes.points.reshape(-1, 2), starts))
    if not len(points):
        return 0, 0, 0, 0
    (left, bottom), (right, top) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    return left, bottom, right, top


def _span(text: Text, order: int, scale: float) -> Span:
    angle = round(text.angle_deg) % 360
    c, s = direction(angle)
    start, base = (text.x * c + text.y * s) * scale, (text.y * c - text.x * s) * scale
    width, size = text.width * scale, text.height * scale / CAP_HEIGHT
    doubt = 0 if text.is_width_known else min(_WIDTH_DOUBT * width, _MOST_DOUBT_EM * size)
    return Span(
        text.text, angle, start, start + width, base, size, order, order, text.bold, (order,), doubt
    )


def _on_paper(spans: list[Span], page_box: Box) -> list[Span]:
    """CAD programs export what was left beside the sheet too, and no viewer shows it."""
    papers = {angle: turn_box(page_box, -angle) for angle in {span.angle for span in spans}}
    kept = []
    for span in spans:
        left, bottom, right, top = papers[span.angle]
        if left < span.end and span.start < right and bottom - span.size < span.base < top:
            kept.append(span)
    return kept
