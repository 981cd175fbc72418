"""Typed figures against the geometry that they stand on."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from normcheck.core.angles import degrees_in
from normcheck.core.document import Place
from normcheck.core.drawing import Dimension
from normcheck.core.facts import Found
from normcheck.core.figures import MM_PER_INCH, read_number
from normcheck.core.phrases import Phrase
from normcheck.designations.size import Fit, Size
from normcheck.subjects.drawings.observations import DimensionGeometry, TypedFigure
from normcheck.subjects.drawings.sheets import Scales, stated_scales
from normcheck.subjects.drawings.survey import Survey, in_passage

_ANGLE = re.compile(r"(\d{1,3}(?:[.,]\d{1,4})?) ?°[\d '′\"″]{0,9}(?=$|[±*+-])")
_SAME_SCALE = Decimal("0.015")
_FULL_SIZE = Decimal(1)
_NO_GEOMETRY = Phrase(
    "the file does not tie dimensions to the geometry, so their figures and closed chains were "
    "not checked; a DXF export does",
    "в файле размеры не связаны с геометрией, поэтому размерные числа и замкнутые цепи "
    "не проверены; для этого нужен DXF",
)


class Measured(NamedTuple):
    """A dimension whose text begins with a size."""

    size: Size
    dimension: Dimension
    length: Decimal
    found: Found


def measured_sizes(page: Survey) -> list[Measured]:
    sizes = []
    for found in page.callouts:
        size = found.fact.hole if isinstance(found.fact, Fit) else found.fact
        passage = page.passage_of(found)
        if not isinstance(size, Size) or not passage or found.start or "=" in passage.text:
            continue
        dimension = passage.dimension
        if dimension and dimension.measured and dimension.kind != "angle" and size.nominal_mm:
            sizes.append(Measured(size, dimension, dimension.measured, found))
    return sizes


def dimension_geometry(drawing: Survey) -> Iterator[Found]:
    dimensions = [passage.dimension for passage in drawing.passages if passage.role == "dimension"]
    if dimensions or drawing.of_type(Size):
        known = any(dimension and dimension.measured for dimension in dimensions)
        yield Found(DimensionGeometry(known or _NO_GEOMETRY), Place())


def typed_figures(file: Survey, pages: list[Survey]) -> Iterator[Found]:
    """A scale that one sheet shows is allowed on the others too, since views are copied."""
    if any(passage.dimension and passage.dimension.typed for passage in file.passages):
        shared = _view_factors(file, measured_sizes(file))[1] if len(pages) > 1 else set()
        for page in pages:
            yield from _typed_angles(page)
            yield from _typed_sizes(page, shared)


def _typed_sizes(page: Survey, shared: set[Decimal]) -> Iterator[Found]:
    sizes = measured_sizes(page)
    typed = [measured for measured in sizes if measured.dimension.typed]
    if not typed:
        return
    usual, factors = _view_factors(page, sizes)
    figures = [_typed_figure(measured, usual, factors | shared) for measured in typed]
    lengths = [fact for fact in figures if fact.is_length and fact.measured]
    most = max((fact.figure / fact.measured for fact in lengths), default=_FULL_SIZE)
    for fact, measured in zip(figures, typed, strict=True):
        if (passage := page.passage_of(measured.found)) and passage.on_inch_sheet:
            fact = replace(fact, last_digit=_unit(fact.figure / MM_PER_INCH) * MM_PER_INCH)
        fact = replace(fact, most_shortened=most, is_stale=measured.dimension.is_stale)
        yield measured.found.found(fact)


def _typed_figure(typed: Measured, usual: Decimal, factors: set[Decimal]) -> TypedFigure:
    size, dimension, length, _ = typed
    figure, sign = size.nominal_mm, size.wording.sign
    options = set(factors)
    if sign.endswith("Ø"):  # it may be drawn from the axis
        options |= {factor * 2 for factor in factors}
    elif sign.endswith("R") and dimension.kind == "diameter":
        options |= {factor / 2 for factor in factors}
    elif not sign and size.wording.count:  # 3x 120 may span all three steps
        options |= {factor / size.wording.count for factor in factors}
    best = min(options, key=lambda factor: abs(figure - length * factor))
    measured = length * (best if _alike(figure, length * best) else usual)
    is_length = dimension.kind in ("linear", "ordinate") and not sign
    fact = TypedFigure(figure, _tidy(measured), _unit(figure), is_length, size.toleranced)
    return replace(fact, is_limit=bool(size.figures and size.figures.from_limits))


def _view_factors(page: Survey, sizes: list[Measured]) -> tuple[Decimal, set[Decimal]]:
    """Figure over length: the usual one on the sheet, and those of views drawn to other scales.

    A scale is believed if the sheet states it, or if different sizes agree on it.
    """
    stated = {scale.enlargement for scale in stated_scales(page)}
    # Model space is drawn full size or to the sheet's scale, and a detail against either.
    factors = {_FULL_SIZE} | {a / b for a in stated | {_FULL_SIZE} for b in stated}
    if unit_mm := page.document.properties.get("drawing_unit_mm"):
        # Drawn in metres or inches, and figured in millimetres.
        factors |= {factor * Decimal(unit_mm) for factor in factors}
    standard = [1 / enlargement for enlargement in page.kb.derived(Scales).enlargements]
    witnesses: dict[Decimal, list[Decimal]] = {}
    for size, _, length, _ in sizes:
        ratio = size.nominal_mm / length
        factor = next((f for f in standard if _alike(ratio, f)), None) or Decimal(f"{ratio:.4g}")
        witnesses.setdefault(factor, []).append(size.nominal_mm)
    factors |= {f for f, seen in witnesses.items() if len(set(seen)) >= (2 if f in standard else 3)}
    return max(sorted(factors), key=lambda f: (len(witnesses.get(f, ())), f == _FULL_SIZE)), factors


def _typed_angles(page: Survey) -> Iterator[Found]:
    for passage in page.passages:
        dimension = passage.dimension
        if not (dimension and dimension.kind == "angle" and dimension.typed and dimension.measured):
            continue
        if (match := _ANGLE.match(passage.text)) and (figure := degrees_in(match[0])):
            degrees = read_number(match[1])
            # The file does not always tell which of the angles between two lines is meant.
            drawn = dimension.measured % 180
            options = (drawn, 180 - drawn, 180 + drawn, 360 - drawn)
            measured = min(options, key=lambda angle: abs(angle - figure))
            fact = TypedFigure(_tidy(figure), _tidy(measured), _unit(degrees), is_length=False)
            yield in_passage(replace(fact, is_stale=dimension.is_stale), passage)


def _alike(first: Decimal, second: Decimal) -> bool:
    return abs(first - second) <= _SAME_SCALE * second


def _tidy(value: Decimal) -> Decimal:
    return round(value, 3)


def _unit(figure: Decimal) -> Decimal:
    return Decimal(1).scaleb(-len(f"{figure:f}".partition(".")[2]))
