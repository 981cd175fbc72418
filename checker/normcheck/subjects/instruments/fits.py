"""Instruments for the two parts of a fit."""

from dataclasses import dataclass

from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.working import Step
from normcheck.designations.parsing import read, read_as
from normcheck.designations.seat import BearingFit
from normcheck.designations.size import Fit, Size
from normcheck.kb import KnowledgeBase
from normcheck.subjects.instruments.catalogue import MeasuredSurface
from normcheck.subjects.instruments.choice import InstrumentChoice, surface_of


@dataclass(frozen=True, slots=True)
class FitChoice:
    """The hole's choice, then the shaft's."""

    parts: tuple[InstrumentChoice, ...]

    @property
    def sources(self) -> tuple[Source, ...]:
        return distinct_sources(source for part in self.parts for source in part.sources)

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(step for part in self.parts for step in part.steps)


def read_measurable(text: str, kb: KnowledgeBase) -> Size | Fit | BearingFit:
    value = read(text, kb)
    return value if isinstance(value, (Fit, BearingFit)) else read_as(text, Size, kb)


def sizes_to_measure(
    value: Size | Fit | BearingFit, surface: MeasuredSurface | None
) -> tuple[Size, ...]:
    """A size, a bearing's seat, or both parts of a fit unless `surface` is that of one."""
    if isinstance(value, Fit):
        return tuple(part for part in value.parts() if surface_of(part) == surface) or value.parts()
    size = value.seat if isinstance(value, BearingFit) else value
    # A symmetric class is also written on sizes that are neither holes nor shafts.
    is_sided = size.side and size.upper_um != -(size.lower_um or 0)
    if is_sided and {surface, surface_of(size)} == {"inside", "outside"}:
        raise UsageError(_OTHER_SURFACE.fill(size=size.shown))
    return (size,)


_OTHER_SURFACE = Phrase(
    "the class of {size} and the surface that is given disagree: a hole is measured inside, and a "
    "shaft outside",
    "поле допуска {size} расходится с заданной поверхностью: отверстие измеряют изнутри (inside), "
    "а вал снаружи (outside)",
)
