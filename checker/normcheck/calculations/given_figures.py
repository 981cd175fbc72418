"""Figures that a person gave, beside what is usual: one far off is likely in another unit."""

from collections.abc import Iterator
from decimal import Decimal

from normcheck.core.errors import UsageError
from normcheck.core.facts import Fact, fact_class
from normcheck.core.figures import UM_PER_MM, exact
from normcheck.core.phrases import Phrase
from normcheck.core.working import MM, UM
from normcheck.designations.size import Fit, LimitSystem, Size, limit_system
from normcheck.kb import KnowledgeBase

_UNITS = {
    "mm": MM,
    "um": UM,
    "N": Phrase("N", "Н"),
    "kN": Phrase("kN", "кН"),
    "arcmin": Phrase("minutes of arc", "угл. мин"),
    "deg": Phrase("degrees", "градусах"),
    "rad": Phrase("rad", "рад"),
    "um/m/K": Phrase("µm/(m·K)", "мкм/(м·К)"),
    "1/K": Phrase("1/K", "1/К"),
}


@fact_class("given-figure")
class GivenFigure(Fact):
    """`value` has no sign. A bound that the table does not set is None."""

    name: Phrase
    value: Decimal
    unit: Phrase
    other_unit: Phrase
    least: Decimal | None = None
    most: Decimal | None = None
    most_decimals: int | None = None

    @property
    def decimals(self) -> int:
        return max(-int(self.value.normalize().as_tuple().exponent), 0)


def given(kb: KnowledgeBase, figure: str, *values: Decimal | None) -> Iterator[GivenFigure]:
    """The largest of the values, if there is one, with its row of `measurement/usual-figures`."""
    largest = max((abs(value) for value in values if value), default=None)
    if largest and (row := kb.table("measurement/usual-figures").find(figure=figure)):
        units = (
            _UNITS.get(row[key]) or Phrase.from_data(row[key]) for key in ("unit", "other_unit")
        )
        unit, other_unit = units
        name, bounds = Phrase(row["en"], row["ru"]), (row["least"], row["most"])
        yield GivenFigure(name, largest, unit, other_unit, *bounds, row["most_decimals"])


def given_deviations(kb: KnowledgeBase, callout: Fact) -> Iterator[GivenFigure]:
    """The deviations of a size in figures alone, beside those that any class has at that size."""
    for size in callout.parts() if isinstance(callout, Fit) else [callout]:
        if isinstance(size, Size) and size.figures and not size.tolerance_class:
            farthest_mm = max(abs(size.figures.upper_um), abs(size.figures.lower_um)) / UM_PER_MM
            most_mm = reach_um(limit_system(kb), size.nominal_mm) / UM_PER_MM
            yield GivenFigure(_DEVIATION, farthest_mm, MM, UM, most=most_mm or None)


def reach_um(system: LimitSystem, nominal_mm: Decimal) -> Decimal:
    """The largest deviation of any class at this size; zero where there are no classes."""
    zones = filter(None, (system.lookup(nominal_mm, each) for each in system.classes("shaft")))
    return max((abs(end) for zone in zones for end in zone), default=Decimal(0))


def slip_distance_mm(kb: KnowledgeBase, tolerance_mm: Decimal) -> Decimal:
    """How far out of a zone of this width a measured size is no longer believed."""
    return exact(kb.table("inspection/slips").rows[0]["tolerances"]) * tolerance_mm


def require_size_near(kb: KnowledgeBase, measured_mm: Decimal, expected_mm: Decimal) -> None:
    """Ask about a measured size that is nothing like the expected one, rather than scrap a part."""
    share = exact(kb.table("inspection/slips").rows[0]["share_of_size"])
    if abs(measured_mm - expected_mm) > share * expected_mm:
        raise UsageError(_NOT_NEAR.fill(measured=measured_mm, expected=expected_mm))


_DEVIATION = Phrase("a deviation", "отклонение")
_NOT_NEAR = Phrase(
    "{measured} mm is nothing like {expected} mm: is it a deviation, or a slip? Give the whole "
    "size in mm",
    "{measured} мм не похоже на {expected} мм: это отклонение или описка? Укажите размер "
    "целиком, в мм",
)
