"""Dimensions and frames that the file holds as such."""

import re
from dataclasses import replace
from operator import attrgetter

from normcheck.core.ink import NativeDimension, NativeFrame
from normcheck.sheet.field import dimension_text
from normcheck.sheet.lines import blank_between, join_letters, join_lines
from normcheck.sheet.model import Callout
from normcheck.sheet.pages import Page
from normcheck.sheet.spans import BESIDE_EM, Span
from normcheck.sheet.stacks import fold_stacks

_LEAST_DOUBT_EM = 1
_DATUM = re.compile(r"-?([A-ZА-ЯЄІЇҐ]\d?)-?")


def native_callouts(page: Page) -> tuple[list[Callout], list[Span]]:
    """Their callouts, and the spans that belong to none."""
    pieces: dict[int | None, list[Span]] = {}
    for span in page.spans:
        pieces.setdefault(page.ink.texts[span.first].native, []).append(span)
    callouts = [
        _dimension(page, entity, pieces[index])
        if isinstance(entity, NativeDimension)
        else _frame(page, entity, pieces[index])
        for index, entity in enumerate(page.ink.native)
        if index in pieces
    ]
    return callouts, pieces.get(None, [])


def _frame(page: Page, frame: NativeFrame, pieces: list[Span]) -> Callout:
    text = "|".join(frame.cells)
    left, bottom, right, top = (side * page.scale for side in frame.box)
    if datum := _DATUM.fullmatch(text):
        return page.callout(datum[1], "datum", pieces, (left, bottom, right, top))
    role = "frame" if len(frame.cells) > 1 else "note"
    return page.callout(text, role, pieces, (left, bottom, right, top))


def _dimension(page: Page, dimension: NativeDimension, pieces: list[Span]) -> Callout:
    text = _as_one_text(pieces) if dimension.is_drawn else dimension.text
    text = dimension_text(text, is_boxed=dimension.is_boxed)
    return replace(page.callout(text, "dimension", pieces), dimension=dimension.geometry)


def _as_one_text(pieces: list[Span]) -> str:
    """Read as loose text is, but nothing is left over: what does not join follows, row by row."""
    if len(pieces) == 1:
        return pieces[0].text
    spans = join_letters([piece.copy() for piece in pieces])
    for span in spans:
        span.doubt = max(span.doubt, _LEAST_DOUBT_EM * span.size)
    lines = join_lines(fold_stacks(spans, None, prose=False), None, prose=False)
    rows: list[list[Span]] = []
    for line in sorted(lines, key=attrgetter("base"), reverse=True):
        if not rows or rows[-1][0].base - line.base > BESIDE_EM * line.size:
            rows.append([])
        rows[-1].append(line)
    texts = []
    for row in rows:
        first, *rest = (line.text for line in sorted(row, key=attrgetter("start")))
        for following in rest:
            first += blank_between(first, following) + following
        texts.append(first)
    return " ".join(texts)
