"""Dimensions and frames that the file holds as such."""

from dataclasses import replace

from normcheck.core.ink import NativeFrame
from normcheck.sheet.lines import join_lines
from normcheck.sheet.model import Callout, CalloutRole
from normcheck.sheet.pages import Page
from normcheck.sheet.spans import Span
from normcheck.sheet.stacks import fold_stacks


def native_callouts(page: Page) -> list[Callout]:
    drawn: list[list[Span]] = [[] for _ in page.ink.native]
    for span in page.spans:
        if (index := page.ink.texts[span.first].native) is not None:
            drawn[index].append(span)
    callouts = []
    for entity, spans in zip(page.ink.native, drawn, strict=True):
        sources = tuple(span.first for span in spans)
        place = replace(page.ink.place, handle=entity.origin, box=entity.box)
        if isinstance(entity, NativeFrame):
            role: CalloutRole = "frame" if len(entity.cells) > 1 else "datum"
            callouts.append(Callout("|".join(entity.cells).strip("-"), role, place, sources))
            continue
        text = entity.text
        if entity.is_drawn:
            lines = join_lines(fold_stacks(spans), page.graphics.linework, prose=False)
            text = " ".join(line.text for line in lines)
        text = f"[{text}]" if entity.is_boxed else text
        callouts.append(Callout(text, "dimension", place, sources, entity.geometry))
    return callouts
