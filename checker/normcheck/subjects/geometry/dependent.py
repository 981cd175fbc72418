"""Dependent tolerances: the bonus that a feature earns by leaving its material limit."""

from decimal import Decimal

from normcheck.core.errors import UsageError
from normcheck.core.facts import Fact, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.core.working import MM, Step, figures
from normcheck.designations.geometric import GeometricTolerance
from normcheck.designations.size import Size
from normcheck.designations.values import Side


@json_fields(
    "stated_mm bonus_mm allowed_mm greatest_allowed_mm virtual_size_mm deviation_mm working"
)
@fact_class("dependent-tolerance")
class DependentTolerance(Fact):
    """A tolerance marked Ⓜ, or Ⓛ if `least_material`, on one feature.

    Tolerances and the measured `deviation_mm` are in the frame's own terms: radial if it says R or
    T/2, otherwise diametral.
    """

    stated_mm: Decimal
    side: Side
    min_mm: Decimal
    max_mm: Decimal
    actual_mm: Decimal | None = None
    radial: bool = False
    least_material: bool = False
    deviation_mm: Decimal | None = None
    sources: tuple[Source, ...] = ()

    @property
    def bonus_mm(self) -> Decimal | None:
        if self.actual_mm is None:
            return None
        return abs(self.actual_mm - self._limit_mm) / self._divisor

    @property
    def allowed_mm(self) -> Decimal | None:
        return None if self.bonus_mm is None else self.stated_mm + self.bonus_mm

    @property
    def greatest_allowed_mm(self) -> Decimal:
        return self.stated_mm + (self.max_mm - self.min_mm) / self._divisor

    @property
    def virtual_size_mm(self) -> Decimal:
        """The boundary that the surface may not cross; with Ⓜ, the size of the gauge."""
        return self._limit_mm + (-1 if self._starts_at_min else 1) * self.stated_mm * self._divisor

    @property
    def _divisor(self) -> int:
        return 2 if self.radial else 1

    @property
    def _limit_mm(self) -> Decimal:
        return self.min_mm if self._starts_at_min else self.max_mm

    @property
    def _starts_at_min(self) -> bool:
        return (self.side == "hole") != self.least_material

    @property
    def working(self) -> tuple[Step, ...]:
        size = "D" if self.side == "hole" else "d"
        limit, sign = (f"{size}min", "−") if self._starts_at_min else (f"{size}max", "+")
        half, twice = ("/2", "2·") if self.radial else ("", "")
        t, limit_mm = self.stated_mm, self._limit_mm
        formula = f"Tmax = Tmin + ({size}max − {size}min){half}"
        put_in = figures("{t} + ({a} − {b})" + half, t=t, a=self.max_mm, b=self.min_mm)
        greatest = Step(_GREATEST, formula, put_in, self.greatest_allowed_mm, MM)
        put_in = figures("{a} {sign} {twice}{t}", a=limit_mm, sign=sign, twice=twice, t=t)
        virtual = Step(_VIRTUAL, f"{limit} {sign} {twice}Tmin", put_in, self.virtual_size_mm, MM)
        if self.allowed_mm is None:
            return greatest, virtual
        formula = f"T = Tmin + |{size} − {limit}|{half}"
        put_in = figures("{t} + |{a} − {b}|" + half, t=t, a=self.actual_mm, b=limit_mm)
        return greatest, virtual, Step(_ALLOWED, formula, put_in, self.allowed_mm, MM)


def dependent_tolerance(
    tolerance: GeometricTolerance,
    size: Size,
    actual_mm: Decimal | None = None,
    deviation_mm: Decimal | None = None,
    side: Side | None = None,
) -> DependentTolerance:
    """A frame applied to a feature. `side` is for a size whose class does not tell it."""
    if not tolerance.is_dependent:
        raise UsageError(_NOT_DEPENDENT.fill(frame=tolerance))
    if tolerance.characteristic and not tolerance.characteristic.takes_material_modifier:
        raise UsageError(_NEVER_DEPENDENT.fill(kind=tolerance.characteristic.title))
    if size.min_mm is None or size.max_mm is None:
        raise UsageError(size.refusal or _NO_LIMITS.fill(size=size))
    if (known_side := size.side or side) is None or side not in (None, known_side):
        raise UsageError(_WHICH_SIDE.fill(size=size))
    if deviation_mm is not None and (actual_mm is None or deviation_mm < 0):
        raise UsageError(_BAD_DEVIATION)
    if actual_mm is not None and not size.min_mm <= actual_mm <= size.max_mm:
        raise UsageError(_OUT_OF_LIMITS.fill(actual=actual_mm, low=size.min_mm, high=size.max_mm))
    return DependentTolerance(
        tolerance.tolerance_mm,
        known_side,
        size.min_mm,
        size.max_mm,
        actual_mm,
        tolerance.is_radial,
        "Ⓛ" in tolerance.modifiers,
        deviation_mm,
        size.sources,
    )


_GREATEST = Phrase("Greatest tolerance", "Наибольший допуск")
_VIRTUAL = Phrase("Virtual size", "Предельный действующий размер")
_ALLOWED = Phrase("Tolerance at the actual size", "Допуск при действительном размере")
_NOT_DEPENDENT = Phrase(
    "{frame} has no Ⓜ or Ⓛ after its value, so it is the same at every size",
    "в {frame} после значения нет Ⓜ или Ⓛ: допуск одинаков при любом размере",
)
_NEVER_DEPENDENT = Phrase("{kind} cannot be dependent", "{kind} не бывает зависимым")
_NO_LIMITS = Phrase("{size} has no limits", "у {size} нет допуска")
_WHICH_SIDE = Phrase(
    "say once whether {size} is a hole or a shaft: by its class or by its side",
    "укажите однозначно, отверстие {size} или вал: полем допуска либо явно",
)
_BAD_DEVIATION = Phrase(
    "a deviation must not be negative, and needs the actual size",
    "отклонение не бывает отрицательным, и для него нужен действительный размер",
)
_OUT_OF_LIMITS = Phrase(
    "the actual size {actual} mm is outside its limits, {low} to {high} mm: the part fails on size "
    "and earns no bonus",
    "действительный размер {actual} мм вне пределов {low}…{high} мм: деталь негодна по размеру, "
    "допуск не увеличивается",
)
