"""Where a page's title blocks are, by the lines of a standard form or by the words in cells."""

import re
from collections.abc import Iterator
from statistics import median

import numpy as np

from normcheck.core.document import Box
from normcheck.core.ink import around
from normcheck.kb import KnowledgeBase, Row
from normcheck.sheet.linework import SLACK_PT, Linework
from normcheck.sheet.nearness import clusters
from normcheck.sheet.pages import PT_PER_MM, Page
from normcheck.sheet.spans import Span

_NOT_LETTERS = re.compile(r"[\W\d_º]")
_SHORTEST_FORM_PT, _FORM_SLACK_MM = 150, 0.8
_LONGEST_LABEL, _FEWEST_LABELS = 30, 3
_CELL_REACH_PT, _LABELS_APART_PT = (150 * PT_PER_MM, 40 * PT_PER_MM), 40 * PT_PER_MM
_HIGHEST_FOOT_PT = 30 * PT_PER_MM


def title_blocks(page: Page, lines: list[Span]) -> list[Box]:
    """Boxes may overlap. On paper, a title block stands at the foot of the sheet."""
    found = [*_by_form(page), *_by_words(page, lines)] if page.linework.walls.all else []
    return [box for box in found if not page.has_paper or box[1] < page.box[1] + _HIGHEST_FOOT_PT]


def _by_form(page: Page) -> Iterator[Box]:
    """At any scale: a floor as the top of a form, with all of that form's walls under it."""
    view, forms = page.linework, page.kb.table("drawing/title-blocks").rows
    for top, left, right in view.floors.all:
        if right - left < _SHORTEST_FORM_PT:
            continue
        walls = view.walls.between(left, right, top - 2 * SLACK_PT)
        for form in forms:
            mm = (right - left) / float(form["width_mm"])
            bottom, slack = top - float(form["height_mm"]) * mm, _FORM_SLACK_MM * mm
            standing = [(at - left) / mm for at, low, _ in walls if abs(low - bottom) < slack]
            if all(
                any(abs(at - float(x)) < _FORM_SLACK_MM for at in standing)
                for x in form["walls_mm"]
            ):
                yield left, bottom, right, top


def _labels(kb: KnowledgeBase) -> dict[str, Row]:
    rows = kb.table("drawing/title-block-labels").rows
    return {_letters(str(label)): row for row in rows for label in row["labels"]}


def _letters(text: str) -> str:
    return _NOT_LETTERS.sub("", text).casefold()


def _by_words(page: Page, lines: list[Span]) -> Iterator[Box]:
    """Cells close together that are labelled as different fields."""
    view, labels = page.linework, page.kb.derived(_labels)
    found = []
    for span in lines:
        label = span.text.partition(":")[0]
        field = len(label) < _LONGEST_LABEL and labels.get(_letters(label))
        if (
            field
            and span.angle == page.angle
            and (cell := view.cell_at(*span.centre, *_CELL_REACH_PT))
        ):
            found.append((field, cell))
    grown = [np.add(cell, np.array((-1, -1, 1, 1)) * _LABELS_APART_PT / 2) for _, cell in found]
    for members in clusters(grown):
        fields = {found[index][0]["field"]: found[index][0]["suffices"] for index in members}
        if len(fields) >= _FEWEST_LABELS or any(fields.values()):
            yield _block(view, [found[index][1] for index in members])


def _block(view: Linework, cells: list[Box]) -> Box:
    """As high and as low as most walls of the cells run, and as wide as the floor on top."""
    left, bottom, right, top = around(cells)
    sides = ((x, (cell[1] + cell[3]) / 2) for cell in cells for x in cell[::2])
    walls = {wall for x, y in sides for wall in view.walls.between(x - SLACK_PT, x + SLACK_PT, y)}
    bottom = min(bottom, median(wall.start for wall in walls))
    top = max(top, median(wall.end for wall in walls))
    lid = view.floor_between(top + SLACK_PT, top - SLACK_PT, (left + right) / 2)
    return around([(left, bottom, right, top), (lid.start, top, lid.end, top) if lid else cells[0]])
