"""The dimensional scheme: a line for each surface, requirements above and operations below."""

from collections.abc import Collection
from itertools import groupby

from normcheck.calculations.forests import GraphEdge
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.core.working import figures
from normcheck.diagrams import svg
from normcheck.subjects.process.analysis import Analysis
from normcheck.subjects.process.plan import Allowance, DrawingSize, Length

_TITLE = Phrase("Dimensional scheme", "Размерная схема")
_DRAWING = Phrase("drawing", "чертёж")
_ALLOWANCES = Phrase("allowances", "припуски")
_SHIFTS = Phrase("axis shifts", "смещения осей")
_LEGEND = Phrase(
    "Not to scale. A dashed surface is cut away. A square marks a datum. Red: not met.",
    "Без масштаба. Штриховая поверхность срезается. Квадрат — база. Красное: нарушено.",
)
_ROW, _TOP = 22, 64


def scheme(analysis: Analysis, wrong: Collection[str], language: Language) -> Picture:
    plan = analysis.plan
    groups = _groups(analysis, language)
    values = {name: text.render(language) for name, text in _values(analysis).items()}
    pitch = max(40, *(svg.text_width(surface) + 12 for surface in plan.surfaces))
    heading_width = max(svg.text_width(heading) for heading, _ in groups)
    left = 2 * svg.MARGIN + heading_width + pitch / 2
    xs = {surface: left + index * pitch for index, surface in enumerate(plan.surfaces)}
    names_x = left + (len(xs) - 0.5) * pitch
    values_x = names_x + max(svg.text_width(name) for name in values) + svg.MARGIN
    right = values_x + max(map(svg.text_width, values.values()))
    bottom = _TOP + _ROW * len(values) + 8 * len(groups)
    canvas = svg.Canvas()
    for surface, x in xs.items():
        is_removed = surface in analysis.removed
        colour = svg.GRID if is_removed else svg.MUTED
        canvas.line((x, _TOP - 4), (x, bottom + 4), colour, dashed=is_removed)
        for level in (_TOP - 14, bottom + 14):
            canvas.text((x, level), surface, anchor="middle", bold=not is_removed)
    top = _TOP
    for heading, links in groups:
        canvas.line((svg.MARGIN, top), (right, top), svg.GRID)
        canvas.text((svg.MARGIN, top + 4 + _ROW / 2), heading, svg.MUTED)
        for row, link in enumerate(links):
            y, is_wrong = top + 4 + (row + 0.5) * _ROW, link.name in wrong
            _draw(canvas, link, (xs[link.start], y), (xs[link.end], y), is_wrong)
            colour = svg.RED if is_wrong else svg.INK
            canvas.text((names_x, y), link.name, colour, bold=True)
            canvas.text((values_x, y), values[link.name], colour)
        top += _ROW * len(links) + 8
    canvas.line((svg.MARGIN, bottom), (right, bottom), svg.GRID)
    return canvas.headed(_TITLE, language, _LEGEND)


def _groups(analysis: Analysis, language: Language) -> list[tuple[str, list[GraphEdge]]]:
    headings: dict[type, Phrase] = {DrawingSize: _DRAWING, Allowance: _ALLOWANCES}
    groups = [
        (headings.get(kind, _SHIFTS).render(language), list(links))
        for kind, links in groupby(analysis.plan.closing, type)
    ]
    for operation, sizes in groupby(analysis.plan.lengths, lambda size: size.making.operation):
        groups.append((operation.label.render(language), list(sizes)))
    return groups


def _values(analysis: Analysis) -> dict[str, Phrase]:
    """What stands beside each link's name."""
    unknown = Phrase("?", "?")
    limits = {size.name: size.making.limits for size in analysis.plan.lengths}
    limits |= {size.name: size.limits for size in analysis.sizes if not size.is_diameter}
    values = {name: size.text if size else unknown for name, size in limits.items()}
    for link in analysis.plan.closing:
        result = analysis.closing.get(link.name)
        text = unknown
        if result:
            text = figures("{a} … {b}", a=result.limits.min_mm, b=result.limits.max_mm)
        if isinstance(link, DrawingSize):
            is_held = not result or result.shortfall_mm <= 0
            template = "{size}" if is_held else "{size}  ({made})"
            text = figures(template, size=link.required.text, made=text)
        values[link.name] = text
    return values


def _draw(
    canvas: svg.Canvas, link: GraphEdge, start: svg.Point, end: svg.Point, is_wrong: bool
) -> None:
    if isinstance(link, Allowance):
        fill, edge = (svg.PALE_RED, svg.RED) if is_wrong else (svg.PALE_ORANGE, svg.ORANGE)
        canvas.rect((start[0], start[1] - 6), end[0] - start[0], 12, fill, edge)
    elif isinstance(link, Length):
        colour = svg.RED if is_wrong else svg.BLUE
        canvas.arrow(start, end, colour)
        canvas.rect((start[0] - 3, start[1] - 3), 6, 6, colour)
    else:
        canvas.arrow(start, end, svg.RED if is_wrong else svg.GREEN, both=True)
