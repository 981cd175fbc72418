"""The combined graph: the tree of sizes as arrows, and the closing links laid over it."""

from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise

from normcheck.calculations.forests import GraphEdge
from normcheck.core.phrases import Language, Phrase, show
from normcheck.core.pictures import Picture
from normcheck.diagrams import svg
from normcheck.subjects.process.analysis import Analysis
from normcheck.subjects.process.plan import Allowance

_LENGTHS = Phrase("Combined graph", "Совмещённый граф")
_LENGTHS_LEGEND = Phrase(
    "Arrows: sizes. Green: drawing dimensions. Dashed: allowances. Red: not met.",
    "Стрелки: размеры. Зелёные: размеры чертежа. Штриховые: припуски. Красные: нарушено.",
)
_AXES = Phrase("Graph of axes", "Граф осей")
_AXES_LEGEND = Phrase(
    "Arrows: offsets, mm. Green: runouts. Dashed: allowances. Red: not met.",
    "Стрелки: смещения, мм. Зелёные: биения. Штриховые: припуски. Красные: нарушено.",
)
_TOP, _LEVEL, _NODE_HEIGHT, _LABEL_SIZE = 64, 130, 24, 11
_CURVE_POINTS, _LANES = 32, 3

# A link, its label, its colour, and whether it is dashed.
_Edge = tuple[GraphEdge, str, str, bool]


def lengths_graph(analysis: Analysis, wrong: Collection[str], language: Language) -> Picture:
    plan = analysis.plan
    arrows = [(s, s.name, svg.RED if s.name in wrong else svg.BLUE, False) for s in plan.lengths]
    curves = [_closing(link, isinstance(link, Allowance), wrong) for link in plan.closing]
    loose = {name for fault in analysis.faults if not fault.name for name in fault.surfaces}
    depths = {surface: analysis.depths[surface] for surface in plan.surfaces}
    return _graph(depths, loose, arrows, curves).headed(_LENGTHS, language, _LENGTHS_LEGEND)


def axes_graph(analysis: Analysis, wrong: Collection[str], language: Language) -> Picture:
    plan = analysis.plan
    offsets = {axis.name: show(axis.eccentricity_mm, language) for axis in analysis.axes}
    levels: dict[str, int] = {}
    passes: dict[str, list[str]] = {cylinder.name: [] for cylinder in plan.cylinders}
    arrows: list[_Edge] = []
    for each in plan.passes:
        passes[each.cylinder].append(each.name)
        levels[each.name] = 0 if each.datum is None else levels[each.datum] + 1
        if each.datum is not None:
            colour = svg.RED if each.name in wrong else svg.BLUE
            link = GraphEdge(each.name, each.datum, each.name)
            arrows.append((link, offsets.get(each.name, ""), colour, False))
    curves = [
        _closing(GraphEdge(f"Z({new})", old, new), True, wrong)
        for names in passes.values()
        for old, new in pairwise(names)
    ]
    for runout in plan.runouts:
        link = GraphEdge(runout.name, passes[runout.start][-1], passes[runout.end][-1])
        curves.append(_closing(link, False, wrong))
    depths = {name: levels[name] for names in passes.values() for name in names}
    missed = {names[-1] for cylinder, names in passes.items() if cylinder in wrong}
    return _graph(depths, missed, arrows, curves).headed(_AXES, language, _AXES_LEGEND)


def _closing(link: GraphEdge, is_allowance: bool, wrong: Collection[str]) -> _Edge:
    colour = svg.RED if link.name in wrong else svg.ORANGE if is_allowance else svg.GREEN
    return link, link.name, colour, is_allowance


def _graph(
    depths: Mapping[str, int],
    red: Collection[str],
    arrows: Sequence[_Edge],
    curves: Sequence[_Edge],
) -> svg.Canvas:
    """A vertex has a column of its own, and the row of its depth in the tree."""
    half = max(14, *(svg.text_width(name) / 2 + 5 for name in depths))
    labels = (svg.text_width(label, _LABEL_SIZE) for _, label, _, _ in (*arrows, *curves))
    pitch = 2 * half + max(32, max(labels, default=0))
    at = {
        name: complex(svg.MARGIN + pitch * (column + 0.5), _TOP + _LEVEL * depth)
        for column, (name, depth) in enumerate(depths.items())
    }
    canvas = svg.Canvas()
    taken = {cell for centre in at.values() for cell in _cells(centre, half, _NODE_HEIGHT / 2)}
    routes, lanes = [], dict[str, int]()
    for link, label, colour, _ in arrows:
        lane = lanes.setdefault(link.start, len(lanes) % _LANES)
        *points, tip = _elbow(at[link.start], at[link.end], lane)
        canvas.polyline(map(_point, points), colour)
        canvas.arrow(_point(points[-1]), _point(tip), colour)
        above = [tip + complex(0, step) for step in (-34, -22, -46)]
        routes.append((above if points[-1].imag < tip.imag else points[-1:], label, colour))
    for link, label, colour, dashed in curves:
        points = _curve(at[link.start], at[link.end], half, taken)
        canvas.polyline(map(_point, points), colour, width=1.5, dashed=dashed)
        routes.append((points, label, colour))
    for name, centre in at.items():
        fill, edge_colour = (svg.PALE_RED, svg.RED) if name in red else (svg.WHITE, svg.INK)
        corner = _point(centre - complex(half, _NODE_HEIGHT / 2))
        canvas.rect(corner, 2 * half, _NODE_HEIGHT, fill, edge_colour)
        canvas.text(_point(centre), name, anchor="middle", bold=True)
    for points, label, colour in routes:
        if label:
            _label(canvas, points, label, colour, taken)
    return canvas


def _elbow(start: complex, end: complex, lane: int) -> list[complex]:
    """Down to the datum's own lane, along it, and into the vertex."""
    level, edge = start.imag + _NODE_HEIGHT + 14 + 8 * lane, complex(0, _NODE_HEIGHT / 2)
    tip = end - edge if end.imag > level else end + edge
    return [start, complex(start.real, level), complex(end.real, level), tip]


def _curve(start: complex, end: complex, half: float, boxes: set[tuple[int, int]]) -> list[complex]:
    """Of several parabolas, the first that crosses the fewest other vertices."""
    sag = min(_LEVEL, 40 + abs(end.real - start.real) / 6)
    shares = [step / _CURVE_POINTS for step in range(_CURVE_POINTS + 1)]

    def parabola(depth: float) -> list[complex]:
        control = (start + end) / 2 + complex(0, depth * sag)
        return [(1 - t) ** 2 * start + 2 * t * (1 - t) * control + t**2 * end for t in shares]

    def crossings(points: list[complex]) -> int:
        between = (p for p in points if min(abs(p - start), abs(p - end)) > half + _NODE_HEIGHT)
        return sum(not boxes.isdisjoint(_cells(point, 6, 6)) for point in between)

    depths = (1, 1.4) if start.imag == end.imag else (1, 0, 1.4, -0.6)
    return min(map(parabola, depths), key=crossings)


def _label(
    canvas: svg.Canvas, route: list[complex], text: str, colour: str, taken: set[tuple[int, int]]
) -> None:
    """At the free point of the route that is nearest to its middle."""
    half, middle = svg.text_width(text, _LABEL_SIZE) / 2 + 1, len(route) // 2
    spots = [route[i] for i in sorted(range(len(route)), key=lambda i: abs(i - middle))]
    spot = next((spot for spot in spots if taken.isdisjoint(_cells(spot, half, 6))), spots[0])
    taken.update(_cells(spot, half, 6))
    canvas.rect(_point(spot - complex(half, 6)), 2 * half, 12, svg.WHITE)
    canvas.text(_point(spot), text, colour, anchor="middle", size=_LABEL_SIZE, bold=True)


def _cells(centre: complex, half_width: float, half_height: float) -> list[tuple[int, int]]:
    """The squares of a coarse grid that a box touches."""

    def span(middle: float, half: float) -> range:
        return range(int(middle - half) // 6, int(middle + half) // 6 + 1)

    return [(x, y) for x in span(centre.real, half_width) for y in span(centre.imag, half_height)]


def _point(at: complex) -> svg.Point:
    return at.real, at.imag
