"""What a specification says of a feature's inspection: gauge, instrument and actual size."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from normcheck.core.errors import NotDefinedError
from normcheck.core.facts import Found
from normcheck.core.phrases import Phrase
from normcheck.designations.gauge import GaugeDesignation
from normcheck.designations.size import Size
from normcheck.kb import KnowledgeBase
from normcheck.product.specification import Feature
from normcheck.subjects.gauges.drawing import DrawnSize, DrawnWearLimit, NamedGauge, RefusedGauge
from normcheck.subjects.gauges.sets import gauges_for
from normcheck.subjects.instruments.catalogue import load_catalogue
from normcheck.subjects.instruments.choice import UnjudgedInstrument, assignment
from normcheck.subjects.specifications.actual_sizes import ActualSize

_GAUGE_SIZES = {"gauge_go": "go", "gauge_no_go": "no-go"}
_NO_SIZE = Phrase("the feature has no plain size", "у элемента нет гладкого размера")


def inspection_facts(feature: Feature, kb: KnowledgeBase) -> Iterator[Found]:
    size = replace(feature.size.value, side=feature.side) if feature.size else None
    for name in feature.all(str, "instrument"):
        if size:
            yield name.at.found(assignment(size, name.value, load_catalogue(kb), kb))
        else:
            yield name.at.found(UnjudgedInstrument(name.value, _NO_SIZE))
    for actual in feature.all(Decimal, "actual_mm"):
        yield actual.at.found(ActualSize(size, actual.value))
    if size:
        for named in feature.all(GaugeDesignation):
            yield named.at.found(NamedGauge(named.value, size))
    yield from _gauge_figures(feature, size, kb)


def _gauge_figures(feature: Feature, size: Size | None, kb: KnowledgeBase) -> Iterator[Found]:
    drawn, worn = feature.all(Size, *_GAUGE_SIZES), feature.first(Decimal, "gauge_worn_mm")
    if not (first := drawn[0] if drawn else worn):
        return
    try:
        if size is None:
            raise NotDefinedError(_NO_SIZE)
        (part,) = gauges_for(size, kb).parts
    except NotDefinedError as error:
        yield first.at.found(RefusedGauge(error.reason))
        return
    for each in drawn:
        name = _GAUGE_SIZES[each.field]
        yield each.at.found(DrawnSize(name, each.value, part.go if name == "go" else part.no_go))
    if worn:
        yield worn.at.found(DrawnWearLimit(worn.value, part.go))
