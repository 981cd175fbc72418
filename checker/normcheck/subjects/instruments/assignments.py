"""An instrument that a document names for a size."""

from dataclasses import dataclass
from typing import ClassVar

from normcheck.core.errors import NotDefinedError, UsageError
from normcheck.core.facts import Fact
from normcheck.core.phrases import Phrase
from normcheck.designations.size import Size
from normcheck.kb import KnowledgeBase
from normcheck.subjects.instruments.catalogue import Catalogue, MeasuredSurface
from normcheck.subjects.instruments.choice import InstrumentUse, instrument_use, surface_of


@dataclass(frozen=True, slots=True)
class UnjudgedInstrument(Fact):
    """An instrument that is not in the catalogue, or a size that the standard does not cover."""

    fact_name: ClassVar[str] = "instrument-unjudged"
    name: str
    reason: Phrase


def assignment(
    size: Size,
    name: str,
    catalogue: Catalogue,
    kb: KnowledgeBase,
    surface: MeasuredSurface | None = None,
) -> InstrumentUse | UnjudgedInstrument:
    try:
        instrument = catalogue.find(name, surface or surface_of(size), size.nominal_mm)
        return instrument_use(size, instrument, kb, surface)
    except (NotDefinedError, UsageError) as error:
        return UnjudgedInstrument(name, error.reason)
