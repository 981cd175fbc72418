"""The means of inspecting a characteristic: permissible error, instrument and gauges."""

from dataclasses import replace
from decimal import Decimal

from normcheck.core.errors import NotDefinedError
from normcheck.core.figures import UM_PER_MM
from normcheck.core.phrases import Phrase
from normcheck.designations.size import Size
from normcheck.kb import KnowledgeBase
from normcheck.subjects.gauges.sets import gauges_for
from normcheck.subjects.inspection.plan import PlanRow
from normcheck.subjects.instruments.catalogue import Catalogue, MeasuredSurface
from normcheck.subjects.instruments.choice import InstrumentUse, instruments_for, surface_of
from normcheck.subjects.instruments.permissible import error_for_tolerance


def with_instrument(
    row: PlanRow, size: Size, is_depth: bool, catalogue: Catalogue, kb: KnowledgeBase
) -> PlanRow:
    """The simplest that suits; for a diameter of no side, one for outside and one for inside."""
    surfaces: list[MeasuredSurface] = ["depth" if is_depth else surface_of(size)]
    if size.side is None and "Ø" in size.wording.sign and not is_depth:
        surfaces.append("inside")
    try:
        choices = [instruments_for(size, kb, catalogue, surface) for surface in surfaces]
    except NotDefinedError as error:
        return replace(row, notes=(*row.notes, error.reason))
    best = [choice.suitable[0] if choice.suitable else None for choice in choices]
    names, uses = list(map(_named, best)), list(filter(None, best))
    permissible = choices[0].permissible
    return replace(
        row,
        permissible_error_um=permissible.error_um,
        instrument=names[0] if names[0] == names[-1] else _EITHER.fill(a=names[0], b=names[1]),
        steps=(*row.steps, *permissible.steps, *(step for use in uses for step in use.steps())),
        sources=(*row.sources, permissible.source, *(s for use in uses for s in use.sources)),
    )


def with_gauges(row: PlanRow, size: Size, kb: KnowledgeBase) -> PlanRow:
    if size.side is None:
        return row
    try:
        part = gauges_for(size, kb).parts[0]
    except NotDefinedError as error:
        return replace(row, notes=(*row.notes, _NO_GAUGES.fill(why=error.reason)))
    gauges = [_GAUGE.fill(label=g.label, size=g.working_size) for g in (part.go, part.no_go)]
    if part.go.worn_mm is not None:
        gauges.append(_WORN.fill(label=part.go.label, size=part.go.worn_mm))
    return replace(row, gauges=tuple(gauges), sources=(*row.sources, *part.go.sources))


def with_indicator(
    row: PlanRow, size_mm: Decimal, tolerance_mm: Decimal, catalogue: Catalogue, kb: KnowledgeBase
) -> PlanRow:
    """For form and position. The head may take half the error; the fixture needs the rest."""
    try:
        permissible = error_for_tolerance(size_mm, tolerance_mm * UM_PER_MM, kb)
    except NotDefinedError as error:
        return replace(row, notes=(*row.notes, error.reason))
    heads = [
        (error_um, each)
        for each in catalogue.instruments
        if "position" in each.measures
        and (error_um := each.error_at(size_mm)) is not None
        and 2 * error_um <= permissible.error_um
        and (each.travel_um is None or permissible.tolerance_um <= 2 * each.travel_um)
    ]
    name, sources = _NONE, [permissible.source]
    if heads:
        error_um, head = max(heads, key=lambda pair: pair[0])
        name = _IN_FIXTURE.fill(name=head.name, rest=permissible.error_um - error_um)
        sources += [head.source] if head.source else []
    return replace(
        row,
        permissible_error_um=permissible.error_um,
        instrument=name,
        steps=permissible.steps,
        sources=(*row.sources, *sources),
    )


def _named(use: InstrumentUse | None) -> Phrase:
    if use is None:
        return _NONE
    return _SET_BY.fill(name=use.name, blocks=use.stack.blocks_mm) if use.stack else use.name


_NONE = Phrase("none in the catalogue suits", "в каталоге нет подходящего")
_EITHER = Phrase("outside: {a}; inside: {b}", "снаружи: {a}; внутри: {b}")
_SET_BY = Phrase("{name}, set by blocks {blocks}", "{name}, настройка по мерам {blocks}")
_IN_FIXTURE = Phrase(
    "{name}, in a fixture good to {rest} µm", "{name}, приспособление с погрешностью до {rest} мкм"
)
_GAUGE = Phrase("{label} {size}", "{label} {size}")
_WORN = Phrase("{label} worn {size}", "{label} изн. {size}")
_NO_GAUGES = Phrase("no gauges: {why}", "без калибров: {why}")
