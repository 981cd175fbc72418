"""Dimensions and tolerance frames, which a file holds as such."""

import re
from dataclasses import replace
from itertools import accumulate, pairwise

from ezdxf.math import X_AXIS, Matrix44

from normcheck.core.ink import NativeDimension, NativeFrame, Text, around, estimated_width
from normcheck.readers.dxf import dimensions, markup
from normcheck.readers.dxf.figure import Figure
from normcheck.readers.dxf.layers import Pen
from normcheck.readers.dxf.lettering import axes_at, moved, row_text
from normcheck.readers.dxf.markup import Run
from normcheck.readers.dxf.outlines import Entity, Outline
from normcheck.readers.dxf.walking import Placed

_ROW_BREAK = re.compile(r"\^J|\r?\n|\\P")
_CELL_BREAK = re.compile(r"%%v", re.IGNORECASE)
_BARE_GDT_LETTER = re.compile(r"\{?\s*([a-kr-u])\s*\}?")
_DIGIT = re.compile(r"\d")


def dimension(entity: Entity, picture: Figure, pen: Pen, *, on_paper: bool) -> None:
    """Adds itself to the `picture` that its program drew, and what that lacks."""
    style = dimensions.Style(entity)
    placed = Placed(entity, entity.dxftype(), None, None)
    geometry = dimensions.geometry(placed, style, on_paper=on_paper)
    text = dimensions.shown_text(entity, style, geometry, "")
    template = entity.dxf.get("text", "")
    drawn = "".join(each.text for each in picture.texts).replace(" ", "")
    words = re.split(r"<>|[\s/]", markup.flattened(template))
    is_drawn = bool(_DIGIT.search(drawn)) and all(word in drawn for word in words)
    if template.isspace():
        picture.texts = []
    elif text and not is_drawn:
        x, y = dimensions.text_position(placed)
        picture.texts = [moved(_centred(text, style.text_height), Matrix44.translate(x, y, 0))]
    if geometry.ends and not picture.point_count:
        picture.draw([Outline(list(geometry.ends))], pen)
    if picture.texts:
        box = around(each.box for each in picture.texts)
        picture.native = [NativeDimension(text, geometry, box, None, is_drawn or not text)]
        picture.texts = [replace(each, native=0) for each in picture.texts]


def tolerance(entity: Entity, pen: Pen) -> tuple[Figure, Matrix44]:
    """The frame in its own axes, and those."""
    frame, height = Figure(), dimensions.Style(entity).text_height
    above = ""
    for row in _ROW_BREAK.split(entity.dxf.content):
        cells = [markup.flattened(cell) for cell in _CELL_BREAK.split(row)]
        if letter := _BARE_GDT_LETTER.fullmatch(cells[0]):
            cells[0] = markup.single_line(letter[1], "gdt")
        if not cells[0] and _DIGIT.search("".join(cells[1:2])):
            cells[0] = above  # the lower row of a composite frame
        if not (cells := [cell for cell in cells if cell]):
            continue
        above, number = cells[0], len(frame.native)
        widths = (height * max(2, estimated_width(cell) + 1) for cell in cells)
        walls = list(accumulate(widths, initial=0.0))
        bottom, top = -height * (2 * number + 1), -height * (2 * number - 1)
        for cell, (left, right) in zip(cells, pairwise(walls), strict=True):
            ring = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
            frame.draw([Outline(ring)], pen)
            middle = Matrix44.translate((left + right) / 2, bottom + height, 0)
            frame.texts.append(replace(moved(_centred(cell, height), middle), native=number))
        frame.native.append(NativeFrame(tuple(cells), (0, bottom, walls[-1], top), None))
    return frame, axes_at(entity.dxf.insert, entity.dxf.get("x_axis_vector") or X_AXIS)


def _centred(text: str, height: float) -> Text:
    row = row_text((Run(text, height),))
    return replace(row, x=-row.width / 2, y=-height / 2)
