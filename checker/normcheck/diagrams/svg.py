"""A small SVG builder: one palette, a white ground, escaped text and no scripts.

It uses no ids and no style sheet, so any number of pictures can stand in one page.
"""

import math
from collections.abc import Iterable
from decimal import Decimal
from html import escape
from typing import Literal

from normcheck.core.markup import xml_text
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture

Anchor = Literal["start", "middle", "end"]
Point = tuple[float, float]

# Each colour and its pale fill; readers with colour blindness can tell them apart.
INK, MUTED, GRID, WHITE = "#1f2328", "#59636e", "#d1d9e0", "#ffffff"
BLUE, PALE_BLUE = "#0b62a4", "#cfe5f7"
ORANGE, PALE_ORANGE = "#a85400", "#fde0bd"
GREEN, PALE_GREEN = "#00755a", "#c6ebdf"
RED, PALE_RED = "#b3261e", "#f9d3d0"
PALE_GREY = "#eaedf0"

MARGIN, FONT_SIZE = 16, 13
_FONTS = "Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif"
_ARROW_LENGTH, _ARROW_HALF_WIDTH = 8, 2.5
_SHARE_BEFORE = {"start": 0, "middle": 0.5, "end": 1}


def text_width(text: str, size: float = FONT_SIZE) -> float:
    """A generous estimate, for laying out labels without knowing the reader's font."""
    return size * sum(0.36 if c in " .,:;/()il" else 0.8 if c.isupper() else 0.64 for c in text)


class Canvas:
    """Pixels from the top left. It grows to hold what is drawn, with a margin."""

    def __init__(self, width: float = 0, height: float = 0) -> None:
        self.width = width
        self.height = height
        self._elements: list[str] = []

    def line(
        self, start: Point, end: Point, colour: str = INK, *, width: float = 1, dashed: bool = False
    ) -> None:
        self.polyline((start, end), colour, width=width, dashed=dashed)

    def polyline(
        self, points: Iterable[Point], colour: str = INK, *, width: float = 1, dashed: bool = False
    ) -> None:
        dashes = {"stroke_dasharray": "5 3"} if dashed else {}
        path = self._path(points)
        self._add("polyline", points=path, fill="none", stroke=colour, stroke_width=width, **dashes)

    def rect(
        self, corner: Point, width: float, height: float, fill: str, stroke: str = "none"
    ) -> None:
        x, y = corner
        self._hold(x + width, y + height)
        self._add("rect", x=x, y=y, width=width, height=height, fill=fill, stroke=stroke)

    def arrow(self, start: Point, end: Point, colour: str = INK, *, both: bool = False) -> None:
        """A line with a head at its end, or at both; heads shrink to fit a short line."""
        self.line(start, end, colour)
        tail, tip = complex(*start), complex(*end)
        if tail == tip:
            return
        shrink = min(1, abs(tip - tail) / (_ARROW_LENGTH * (2 if both else 1)))
        back = (tail - tip) / abs(tip - tail) * shrink
        for point, way in ((tip, back), (tail, -back))[: 2 if both else 1]:
            barbs = (point + way * complex(_ARROW_LENGTH, s * _ARROW_HALF_WIDTH) for s in (1, -1))
            head = self._path((p.real, p.imag) for p in (point, *barbs))
            self._add("polygon", points=head, fill=colour)

    def text(
        self,
        at: Point,
        text: str,
        colour: str = INK,
        *,
        anchor: Anchor = "start",
        size: float = FONT_SIZE,
        bold: bool = False,
    ) -> None:
        """`at` is at half the height of the letters. None go past the left edge."""
        weight = {"font_weight": "bold"} if bold else {}
        (x, y), width = at, text_width(text, size)
        before = width * _SHARE_BEFORE[anchor]
        x = max(x, before)
        self._hold(x - before + width, y)
        y += 0.35 * size
        self._add("text", text, x=x, y=y, fill=colour, text_anchor=anchor, font_size=size, **weight)

    def headed(self, title: Phrase, language: Language, legend: Phrase | None = None) -> Picture:
        """With its title on the first line, and the legend under all that is drawn."""
        self.text((MARGIN, 20), title.render(language), size=15, bold=True)
        if legend:
            self.text((MARGIN, self.height + 8), legend.render(language), MUTED, size=11)
        return self.picture(title.render(language))

    def picture(self, title: str) -> Picture:
        width, height = _value(self.width), _value(self.height)
        opening = (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width}" '
            f'height="{height}" viewBox="0 0 {width} {height}" font-family="{_FONTS}">'
        )
        ground = f'<rect width="{width}" height="{height}" fill="{WHITE}"/>'
        lines = (opening, f"<title>{_value(title)}</title>", ground, *self._elements, "</svg>")
        return Picture(title, "\n".join(lines))

    def _hold(self, x: float, y: float) -> None:
        self.width, self.height = max(self.width, x + MARGIN), max(self.height, y + MARGIN)

    def _path(self, points: Iterable[Point]) -> str:
        xs, ys = zip(*points, strict=True)
        self._hold(max(xs), max(ys))
        return " ".join(f"{_value(x)},{_value(y)}" for x, y in zip(xs, ys, strict=True))

    def _add(self, tag: str, content: str | None = None, /, **attributes: str | float) -> None:
        pairs = " ".join(f'{k.replace("_", "-")}="{_value(v)}"' for k, v in attributes.items())
        ending = "/>" if content is None else f">{_value(content)}</{tag}>"
        self._elements.append(f"<{tag} {pairs}{ending}")


def _value(value: str | float) -> str:
    if isinstance(value, str):
        return escape(xml_text(value))
    return f"{value:.2f}".rstrip("0").rstrip(".")


def round_step(least: Decimal) -> Decimal:
    steps = (Decimal(digit).scaleb(least.adjusted()) for digit in (1, 2, 5, 10))
    return next(step for step in steps if step >= least)


def ticks(low: Decimal, high: Decimal, most: int) -> list[Decimal]:
    """Round figures along an axis."""
    step = round_step((high - low) / most)
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]
