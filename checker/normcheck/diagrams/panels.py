"""Tolerance zones beside a zero line, to scale.

Each zone has a column of its own, and its labels are pushed apart, so that labels cannot overlap
however thin or far apart the zones are.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate

from normcheck.core.phrases import Language, Phrase, show
from normcheck.core.pictures import Picture
from normcheck.diagrams import svg
from normcheck.diagrams.svg import Canvas, text_width

_MARGIN, _GAP, _LINE = 16, 14, 16
_BOX_WIDTH, _THINNEST = 52, 1.5
_AXIS_WIDTH = 26
_PLOT_HEIGHT, _PLOT_PADDING = 220, 44
_WIDEST_ROW = 820
_MOST_UNLIKE = 3
_OPEN_SHARE = Decimal("0.35")  # of the levels' span, the least drawn for a zone without a limit
_OWN_SCALES = Phrase("µm; each panel to its own scale", "мкм; у каждой схемы свой масштаб")
_UNITS = Phrase("deviations in µm", "отклонения в мкм")

_Label = tuple[float, Decimal, str]  # its y, the level that it names, its colour


@dataclass(frozen=True, slots=True)
class DrawnZone:
    """A limit that is None is open. `worn_um` is a gauge's wear limit."""

    captions: tuple[str, ...]
    upper_um: Decimal | None
    lower_um: Decimal | None
    colours: tuple[str, str]
    worn_um: Decimal | None = None


@dataclass(frozen=True, slots=True)
class LevelSpan:
    """A dimension between two levels, such as a clearance."""

    captions: tuple[str, ...]
    levels_um: tuple[Decimal, Decimal]


@dataclass(frozen=True, slots=True)
class Panel:
    """Zones of one nominal size. `guides_um` are dashed levels across the panel."""

    heading: str
    zones: tuple[DrawnZone, ...]
    spans: tuple[LevelSpan, ...] = ()
    guides_um: tuple[Decimal, ...] = ()


def panels_picture(title: str, panels: Sequence[Panel], language: Language) -> Picture:
    """Panels share one scale, unless that would leave one of them too small to read."""
    ranges = [max(levels) - min(levels) for levels in (_with_zero(p.zones) for p in panels)]
    one_scale = max(ranges) <= _MOST_UNLIKE * min(ranges)
    units = (_UNITS if one_scale else _OWN_SCALES).render(language)
    all_zones = [zone for panel in panels for zone in panel.zones]
    heading_width = text_width(title, 16) + _GAP
    canvas = Canvas(2 * _MARGIN + heading_width + text_width(units), 0)
    canvas.text((_MARGIN, _MARGIN + 8), title, size=15, bold=True)
    x, y = float(_MARGIN), _MARGIN + 2.0 * _LINE
    for panel in panels:
        drawing = _Drawing(panel, all_zones if one_scale else panel.zones, language)
        if x > _MARGIN and x + drawing.width > _WIDEST_ROW:
            x, y = _MARGIN, canvas.height
        drawing.draw(canvas, x, y)
        x += drawing.width + _GAP
        canvas.width = max(canvas.width, x - _GAP + _MARGIN)
        canvas.height = max(canvas.height, y + drawing.height + _MARGIN)
    canvas.text((canvas.width - _MARGIN, _MARGIN + 8), units, svg.MUTED, anchor="end")
    return canvas.picture(title)


class _Drawing:
    def __init__(self, panel: Panel, in_view: Sequence[DrawnZone], language: Language) -> None:
        self._panel, self._language = panel, language
        levels = _with_zero(in_view)
        reach = (max(levels) - min(levels)) * _OPEN_SHARE or Decimal(1)
        for zone in in_view:
            if zone.upper_um is None or zone.lower_um is None:
                levels.append(_levels(zone)[0] + (reach if zone.upper_um is None else -reach))
        self._high, self._low = max(levels), min(levels)
        self._top = 0.0
        columns: list[DrawnZone | LevelSpan] = [*panel.zones, *panel.spans]
        self._widths = [self._column_width(column) for column in columns]
        self.width = max(_AXIS_WIDTH + sum(self._widths), text_width(panel.heading))
        captions = max(len(zone.captions) for zone in panel.zones)
        self.height = _PLOT_HEIGHT + 2 * _PLOT_PADDING + captions * _LINE

    def draw(self, canvas: Canvas, left: float, top: float) -> None:
        panel, self._top = self._panel, top + _PLOT_PADDING
        canvas.text((left, top + 6), panel.heading, svg.MUTED)
        lefts = list(accumulate(self._widths, initial=left + _AXIS_WIDTH))
        for level in panel.guides_um:
            y = self._y(level)
            canvas.line((lefts[0], y), (lefts[-1], y), svg.MUTED, width=0.7, dashed=True)
        for span, x in zip(panel.spans, lefts[len(panel.zones) :], strict=False):
            self._span(canvas, span, lefts, x + (self._column_width(span) - _GAP) / 2)
        for zone, x in zip(panel.zones, lefts, strict=False):
            self._box(canvas, zone, x)
        zero = self._y(Decimal(0))
        canvas.line((left + 14, zero), (lefts[-1], zero), width=1.2)
        for sign, offset in (("+", -_LINE), ("0", 0), ("−", _LINE)):
            canvas.text((left + 5, zero + offset), sign, anchor="middle")
        for zone, x in zip(panel.zones, lefts, strict=False):
            self._labels(canvas, zone, x + _BOX_WIDTH + 5)
            self._captions(canvas, zone.captions, x, "start", zone.colours[0])

    def _y(self, level_um: Decimal) -> float:
        share = (self._high - level_um) / (self._high - self._low or 1)
        return self._top + float(share) * _PLOT_HEIGHT

    def _text(self, level_um: Decimal) -> str:
        return show(level_um, self._language, "+").replace("-", "−")

    def _column_width(self, column: DrawnZone | LevelSpan) -> float:
        widest = max(text_width(caption) for caption in column.captions)
        if isinstance(column, DrawnZone):
            labels = max(text_width(self._text(level)) for level in _levels(column))
            widest = max(widest, _BOX_WIDTH + 5 + labels)
        return widest + _GAP

    def _box(self, canvas: Canvas, zone: DrawnZone, left: float) -> None:
        stroke, fill = zone.colours
        top = self._y(self._high if zone.upper_um is None else zone.upper_um)
        bottom = self._y(self._low if zone.lower_um is None else zone.lower_um)
        right, middle = left + _BOX_WIDTH, left + _BOX_WIDTH / 2
        if zone.worn_um is not None:
            worn = self._y(zone.worn_um)
            canvas.rect((left, min(worn, top)), _BOX_WIDTH, abs(worn - top), svg.PALE_RED)
            canvas.line((left, worn), (right, worn), svg.RED, width=1.5)
        if zone.upper_um is not None and zone.lower_um is not None:
            height = max(bottom - top, _THINNEST)
            canvas.rect((left, (top + bottom - height) / 2), _BOX_WIDTH, height, fill, stroke)
            return
        limit, open_end = (bottom, top) if zone.upper_um is None else (top, bottom)
        canvas.rect((left, top), _BOX_WIDTH, bottom - top, fill)
        canvas.polyline(
            ((left, open_end), (left, limit), (right, limit), (right, open_end)), stroke
        )
        canvas.arrow((middle, (limit + open_end) / 2), (middle, open_end), stroke)

    def _labels(self, canvas: Canvas, zone: DrawnZone, left: float) -> None:
        for y, level, colour in self._off_zero_line(list(self._label_places(zone))):
            text = self._text(level)
            # The ground breaks any line that would strike the label through.
            canvas.rect((left - 2, y - 6.5), 0.92 * text_width(text) + 3, 13, svg.WHITE)
            canvas.text((left, y), text, colour)

    def _label_places(self, zone: DrawnZone) -> Iterator[_Label]:
        """The upper limit stands over its level, the lower under it, the wear limit beyond both."""
        for level, way in ((zone.upper_um, -1), (zone.lower_um, 1)):
            if level is None:
                continue
            y = self._y(level) + way * _LINE / 2
            yield y, level, svg.INK
            if zone.worn_um is not None and (level - zone.worn_um) * way > 0:
                beyond = (self._y(zone.worn_um) - y) * way + _LINE / 2
                yield y + way * max(beyond, _LINE - 1), zone.worn_um, svg.RED

    def _off_zero_line(self, labels: Sequence[_Label]) -> Iterator[_Label]:
        """A label that would lie on the zero line goes to the far side of its level instead, and
        pushes those beyond it outwards."""
        zero = self._y(Decimal(0))
        for way in (-1, 1):
            own = [label for label in labels if (float(-label[1]) or label[0] - zero) * way > 0]
            least = _LINE / 2
            for y, level, colour in sorted(own, key=lambda label: label[0] * way):
                distance = (y - zero) * way
                if distance < _LINE / 2:
                    distance = abs(self._y(level) - zero) + _LINE / 2
                distance = max(distance, least)
                least = distance + _LINE - 1
                yield zero + way * distance, level, colour

    def _span(self, canvas: Canvas, span: LevelSpan, lefts: Sequence[float], x: float) -> None:
        for level in span.levels_um:
            zones = zip(lefts, self._panel.zones, strict=False)
            start = next(left for left, zone in zones if level in _levels(zone))
            canvas.line((start, self._y(level)), (x + 5, self._y(level)), svg.MUTED, width=0.6)
        first, second = ((x, self._y(level)) for level in span.levels_um)
        canvas.arrow(first, second, both=True)
        self._captions(canvas, span.captions, x, "middle", svg.INK)

    def _captions(
        self, canvas: Canvas, captions: Sequence[str], x: float, anchor: svg.Anchor, colour: str
    ) -> None:
        first = self._top + _PLOT_HEIGHT + _PLOT_PADDING
        for index, caption in enumerate(captions):
            canvas.text((x, first + index * _LINE), caption, colour, anchor=anchor, bold=not index)


def _levels(zone: DrawnZone) -> list[Decimal]:
    return [level for level in (zone.upper_um, zone.lower_um, zone.worn_um) if level is not None]


def _with_zero(zones: Sequence[DrawnZone]) -> list[Decimal]:
    return [Decimal(0), *(level for zone in zones for level in _levels(zone))]
