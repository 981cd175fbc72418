"""Every general tolerance that a note sets for one size."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import Annotated

from normcheck.core.angles import ARCSEC_PER_MINUTE, written_angle
from normcheck.core.errors import NotDefinedError
from normcheck.core.figures import UM_PER_MM
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, marked
from normcheck.core.working import MM, figures, with_unit
from normcheck.designations.general_tolerance.note import (
    FEATURE_NAMES,
    FeatureKind,
    GeneralTolerance,
)
from normcheck.designations.geometric import characteristic
from normcheck.designations.parsing import read_as
from normcheck.designations.values import SizeLimits
from normcheck.kb import KnowledgeBase
from normcheck.operations import Answer, Argument, Checker, answer_of, operation
from normcheck.reports.blocks import Heading, Rows
from normcheck.subjects.general_tolerances import tolerances

# Limits, or one figure under a name that says what it means.
_Figures = SizeLimits | dict[str, Decimal]
_Found = tuple[_Figures, Phrase, tuple[Source, ...]]

_SIZE = Phrase("linear size", "линейный размер")
_EDGE = Phrase("outer radius, chamfer", "наружный радиус, фаска")
_ANGLE = Phrase("angle with this shorter side", "угол с такой меньшей стороной")
_LIMITS = Phrase(
    "{upper:+}/{lower:+} mm: from {low} to {high}", "{upper:+}/{lower:+} мм: от {low} до {high}"
)


@json_fields("note=note.canonical size_mm tolerances undefined")
@dataclass(frozen=True, slots=True)
class GeneralSummary:
    note: GeneralTolerance
    size_mm: Decimal
    tolerances: dict[str, _Figures]
    undefined: dict[str, Phrase]
    sources: list[Source]


@operation("general", '"ISO 2768-mK" 45', '"H14, h14, ±IT14/2" 20')
def general(
    note: Annotated[str, Argument("As the drawing has it.", example="ISO 2768-mK")],
    size_mm: Annotated[Decimal, Argument(example="45")],
    checker: Checker,
) -> Answer[GeneralSummary]:
    """Give the general tolerances that a note sets for a size in mm, and say which it does not.

    >>> general("ISO 2768-mK", 45)["tolerances"]["size"]["max_mm"]
    45.3
    """
    stated = read_as(note, GeneralTolerance, checker.kb)
    found, rows = GeneralSummary(stated, size_mm, {}, {}, []), []
    for name, title, look_up in _lookups(stated, size_mm, checker.kb):
        try:
            found.tolerances[name], shown, sources = look_up()
        except NotDefinedError as error:
            found.undefined[name], shown, sources = error.reason, error.reason, ()
        found.sources.extend(sources)
        rows.append((title, marked(shown, *sources)))
    if not found.tolerances:
        raise NotDefinedError(next(iter(found.undefined.values())))
    blocks = Heading(stated.shown), Rows(None, rows, 2)
    return answer_of(found, checker, blocks, callouts=[stated])


def _lookups(
    note: GeneralTolerance, size_mm: Decimal, kb: KnowledgeBase
) -> Iterator[tuple[str, Phrase, Callable[[], _Found]]]:
    def limits(feature: FeatureKind) -> _Found:
        found = tolerances.general_limits(note, size_mm, kb, feature)
        size = found.limits
        upper, lower = ((um or Decimal()) / UM_PER_MM for um in (size.upper_um, size.lower_um))
        shown = _LIMITS.fill(upper=upper, lower=lower, low=size.min_mm, high=size.max_mm)
        return size, shown, found.sources

    def edge() -> _Found:
        mm, sources = tolerances.edge_deviation_mm(note, size_mm, kb)
        return {"plus_minus_mm": mm}, figures("±{mm}", mm=with_unit(mm, MM)), sources

    def angle() -> _Found:
        arcmin, sources = tolerances.angle_deviation_arcmin(note, size_mm, kb)
        shown = figures("±{angle}", angle=written_angle(arcmin * ARCSEC_PER_MINUTE))
        return {"plus_minus_arcmin": arcmin}, shown, sources

    def geometric(kind: str) -> _Found:
        mm, sources = tolerances.geometric_tolerance_mm(note, kind, size_mm, kb)
        return {"tolerance_mm": mm}, with_unit(mm, MM), sources

    if any(term.side != "other" for term in note.terms):
        for feature, title in FEATURE_NAMES.items():
            yield "size" if feature == "other" else feature, title, partial(limits, feature)
    elif note.covers_sizes:
        yield "size", _SIZE, partial(limits, "other")
    if note.linear_class:
        yield "edge", _EDGE, edge
        yield "angle", _ANGLE, angle
    if note.geometry_class or not note.covers_sizes:
        for kind in ("straightness", "flatness", "perpendicularity", "symmetry", "runout"):
            yield kind, characteristic(kind, kb).title, partial(geometric, kind)
