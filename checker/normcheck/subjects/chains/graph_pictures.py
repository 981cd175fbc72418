"""Surfaces as upright lines, with a row for each dimension or deviation between two of them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.diagrams import svg
from normcheck.diagrams.svg import MARGIN, Canvas, text_width
from normcheck.subjects.chains.graphs import DimensionGraph
from normcheck.subjects.chains.location import KIND_NAMES, LocationResult

_ROW, _LEAST_GAP = 24, 56


class _Rung(NamedTuple):
    ends: tuple[str, str]
    colour: str
    label: Phrase | None = None
    dashed: bool = False


def graph_picture(graph: DimensionGraph, language: Language) -> Picture:
    redundant = {loop.index for loop in graph.loops}
    rungs = [
        _Rung(pair, svg.RED, _REDUNDANT) if index in redundant else _Rung(pair, svg.BLUE)
        for index, pair in enumerate(graph.dimensions)
    ]
    rungs += (_Rung(pair, svg.RED, _MISSING, dashed=True) for pair in graph.missing_pairs)
    colours = dict.fromkeys(graph.surfaces, svg.INK) | dict.fromkeys(graph.unmachined, svg.ORANGE)
    title = _GRAPH.fill(name=f" {graph.name}".rstrip(), key=_ROUGH if graph.unmachined else "")
    return _ladder(title, colours, rungs, language)


def location_picture(result: LocationResult, language: Language) -> Picture:
    rungs = []
    for link in result.links:
        form = "{kind} {limit}/{length}" if link.is_angular else "{kind} {limit}"
        values = {"limit": link.limit_mm, "length": link.length_mm}
        label = Phrase(form, form, kind=KIND_NAMES[link.kind or "coaxiality"], **values)
        rungs.append(_Rung(link.between, svg.BLUE, label))
    holds = result.allowed_mm is None or (result.limit_mm or 0) <= result.allowed_mm
    ends, colour = (result.path[0], result.path[-1]), svg.GREEN if holds else svg.RED
    rungs.append(_Rung(ends, colour, result.headline, dashed=True))
    title = _LOCATION.fill(name=result.name)
    return _ladder(title, dict.fromkeys(result.path, svg.INK), rungs, language)


def _ladder(
    title: Phrase, colours: Mapping[str, str], rungs: Sequence[_Rung], language: Language
) -> Picture:
    gap = max(_LEAST_GAP, *(text_width(name) + 12 for name in colours))
    xs = {name: MARGIN + gap * (index + 0.5) for index, name in enumerate(colours)}
    top, right = MARGIN + _ROW * 2 + 6, MARGIN + gap * len(xs)
    canvas = Canvas()
    for name, x in xs.items():
        canvas.text((x, top - _ROW), name, colours[name], anchor="middle", bold=True)
        canvas.line((x, top - 12), (x, top + _ROW * len(rungs) - 8), svg.GRID)
    for row, rung in enumerate(rungs):
        y = top + row * _ROW
        start, end = ((xs[name], y) for name in rung.ends)
        if rung.dashed:
            canvas.line(start, end, rung.colour, width=2, dashed=True)
        else:
            canvas.arrow(start, end, rung.colour, both=True)
        if rung.label:
            canvas.text((right, y), rung.label.render(language), rung.colour)
    return canvas.headed(title, language)


_GRAPH = Phrase("Dimension graph{name}{key}", "Граф размеров{name}{key}")
_ROUGH = Phrase(" (unmachined surfaces in orange)", " (оранжевые поверхности не обрабатываются)")
_LOCATION = Phrase("Chain of location deviations {name}", "Цепь отклонений расположения {name}")
_REDUNDANT = Phrase("redundant", "лишний")
_MISSING = Phrase("missing", "недостающий")
