"""Where the sheets of a file are: inside borders in model space, or on paper layouts."""

import re
from collections.abc import Iterator
from statistics import median

from ezdxf.document import Drawing

from normcheck.core.document import Box, Passage
from normcheck.core.drawing import Area, Paper
from normcheck.readers.dxf.linework import Linework, View, inside
from normcheck.readers.dxf.pieces import Axes
from normcheck.readers.dxf.stretches import Stretches
from normcheck.readers.dxf.walking import Entity

MODEL = "Model"
_SHORTEST_SIDE = 25  # in text heights
_SQUAREST, _LONGEST = 1.25, 1.65
_TITLE_BLOCK_TEXTS = 5
_FULLEST = 0.15  # a box with more of it under words is a table
_WORD = re.compile(r"[^\W\d]{3}|[\u4e00-\u9fff]")
_MAIN_VIEWPORT = 1


def model_sheets(passages: list[Passage], linework: Linework) -> list[Paper]:
    """Model space has page settings too, but they say nothing of what is drawn there."""
    boxes = [p.place.box for p in passages if p.place.box and _WORD.search(p.text)]
    if len(boxes) < 2 * _TITLE_BLOCK_TEXTS:
        return [Paper(MODEL)]
    size = median(min(right - left, top - bottom) for left, bottom, right, top in boxes)
    texts = Stretches.at_points((box[:2], box) for box in boxes)
    borders: list[Box] = []
    for box in sorted(_rectangles(linework.view(Axes(0)), size), key=lambda b: b[0] - b[2]):
        left, bottom, right, top = box
        corner = (left + (right - left) / 3, bottom, right, bottom + (top - bottom) / 4)
        middle = ((left + right) / 2, (bottom + top) / 2)
        if (
            not any(inside(middle, outer) for outer in borders)
            and len(texts.within(corner)) >= _TITLE_BLOCK_TEXTS
            and sum(map(_area, texts.within(box))) < _FULLEST * _area(box)
        ):
            borders.append(box)
    if len(borders) < 2:
        return [Paper(MODEL)]
    borders.sort(key=lambda box: (-box[3], box[0]))
    return [Paper(MODEL, areas=(Area(MODEL, box),)) for box in borders]


def _area(box: Box) -> float:
    return (box[2] - box[0]) * (box[3] - box[1])


def _rectangles(view: View, size: float) -> Iterator[Box]:
    """Those with the proportions of paper, each side of which is one line."""
    shortest = _SHORTEST_SIDE * size
    walls = Stretches.at_points(
        ((x, bottom), top) for x, bottom, top in view.walls.lines if top - bottom > shortest
    )
    for y, left, right in view.floors.lines:
        if (width := right - left) <= shortest:
            continue
        for top in walls.within((left - size, y - size, left + size, y + size)):
            short, long = sorted((width, top - y))
            if (
                _SQUAREST * short < long < _LONGEST * short
                and view.walls.crossing((y + top) / 2, right - size, right + size)
                and view.floors.crossing((left + right) / 2, top - size, top + size)
            ):
                yield left, y, right, top


def paper_sheet(drawing: Drawing, name: str) -> Paper:
    layout = drawing.layouts.get(name)
    areas = (Area(name), *(Area(MODEL, box) for box in _windows(layout)))
    width, height = layout.dxf.get("paper_width"), layout.dxf.get("paper_height")
    if not width or not height:
        return Paper(name, areas=areas)
    return Paper(name, round(width, 1), round(height, 1), areas)


def _windows(layout: Entity) -> Iterator[Box]:
    """The parts of model space that its viewports show. The first one is the paper itself."""
    for index, viewport in enumerate(layout.query("VIEWPORT")):
        dxf = viewport.dxf
        if index and dxf.id != _MAIN_VIEWPORT and dxf.height > 0 and not dxf.view_twist_angle:
            x, y, _ = dxf.view_target_point + dxf.view_center_point
            up = dxf.view_height / 2
            across = up * dxf.width / dxf.height
            yield x - across, y - up, x + across, y + up
