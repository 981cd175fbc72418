"""Dependent tolerances: the bonus that a feature earns by leaving its material limit."""

from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar, Literal

from normcheck.core.errors import UsageError
from normcheck.core.facts import Fact
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.core.working import MM, Step, figures
from normcheck.designations.geometric import GeometricTolerance
from normcheck.designations.size import Size


@json_fields(
    "stated_mm bonus_mm allowed_mm greatest_allowed_mm virtual_size_mm deviation_mm working"
)
@dataclass(frozen=True, slots=True)
class DependentTolerance(Fact):
    """A tolerance marked Ⓜ, or Ⓛ if `least_material`, on one feature.

    Tolerances and the measured `deviation_mm` are in the frame's own terms: radial if it says R or
    T/2, otherwise diametral.
    """

    fact_name: ClassVar[str] = "dependent-tolerance"

    stated_mm: Decimal
    side: Literal["hole", "shaft"]
    min_mm: Decimal
    max_mm: Decimal
    actual_mm: Decimal | None = None
    radial: bool = False
    least_material: bool = False
    deviation_mm: Decimal | None = None
    tables: tuple[Source, ...] = ()

    def __post_init__(self) -> None:
        if self.actual_mm is not None and not self.min_mm <= self.actual_mm <= self.max_mm:
            raise UsageError(
                Phrase(
                    "the actual size {actual} mm is outside its limits, {low} to {high} mm: "
                    "the part fails on size and earns no bonus",
                    "действительный размер {actual} мм вне пределов {low}…{high} мм: "
                    "деталь негодна по размеру, допуск не увеличивается",
                    actual=self.actual_mm,
                    low=self.min_mm,
                    high=self.max_mm,
                )
            )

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
    def sources(self) -> tuple[Source, ...]:
        return self.tables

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
        values = {
            "t": self.stated_mm,
            "low": self.min_mm,
            "high": self.max_mm,
            "limit": self._limit_mm,
            "actual": self.actual_mm,
        }
        steps = [
            Step(
                Phrase("Greatest tolerance", "Наибольший допуск"),
                f"Tmax = Tmin + ({size}max − {size}min){half}",
                figures("{t} + ({high} − {low})" + half, **values),
                self.greatest_allowed_mm,
                MM,
            ),
            Step(
                Phrase("Virtual size", "Предельный действующий размер"),
                f"{limit} {sign} {twice}Tmin",
                figures(f"{{limit}} {sign} {twice}{{t}}", **values),
                self.virtual_size_mm,
                MM,
            ),
        ]
        if self.allowed_mm is not None:
            steps.append(
                Step(
                    Phrase("Tolerance at the actual size", "Допуск при действительном размере"),
                    f"T = Tmin + |{size} − {limit}|{half}",
                    figures("{t} + |{actual} − {limit}|" + half, **values),
                    self.allowed_mm,
                    MM,
                )
            )
        return tuple(steps)


def dependent_tolerance(
    tolerance: GeometricTolerance,
    size: Size,
    actual_mm: Decimal | None = None,
    deviation_mm: Decimal | None = None,
    side: Literal["hole", "shaft"] | None = None,
) -> DependentTolerance:
    """A frame applied to a feature. `side` is for a size whose class does not tell it."""
    if not tolerance.is_dependent:
        raise _refusal(
            "{frame} has no Ⓜ or Ⓛ after its value, so it is the same at every size",
            "в {frame} после значения нет Ⓜ или Ⓛ: допуск одинаков при любом размере",
            frame=tolerance,
        )
    if tolerance.characteristic and not tolerance.characteristic.takes_material_modifier:
        kind = tolerance.characteristic.title
        raise _refusal("{kind} cannot be dependent", "{kind} не бывает зависимым", kind=kind)
    if size.min_mm is None or size.max_mm is None:
        raise UsageError(
            size.refusal or Phrase("{size} has no limits", "у {size} нет допуска", size=size)
        )
    if (known_side := size.side or side) is None or side not in (None, known_side):
        raise _refusal(
            "say once whether {size} is a hole or a shaft: by its class or by its side",
            "укажите однозначно, отверстие {size} или вал: полем допуска либо явно",
            size=size,
        )
    if deviation_mm is not None and (actual_mm is None or deviation_mm < 0):
        raise _refusal(
            "a deviation must not be negative, and needs the actual size",
            "отклонение не бывает отрицательным, и для него нужен действительный размер",
        )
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


def _refusal(en: str, ru: str, **values: object) -> UsageError:
    return UsageError(Phrase(en, ru, **values))
