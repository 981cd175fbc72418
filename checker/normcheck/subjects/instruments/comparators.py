"""Measuring by comparison with gauge blocks, and the scale of an optimeter."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from normcheck.calculations.sums import written_sum
from normcheck.core.errors import UsageError
from normcheck.core.figures import UM_PER_MM, json_number
from normcheck.core.phrases import Language, Phrase
from normcheck.core.working import MM, UM, Step, figures


@dataclass(frozen=True, slots=True)
class Comparison:
    block_mm: Decimal
    readings_um: tuple[Decimal, ...]

    @property
    def mean_deviation_um(self) -> Decimal:
        return round(sum(self.readings_um, Decimal(0)) / len(self.readings_um), 2)

    @property
    def actual_mm(self) -> Decimal:
        return self.block_mm + self.mean_deviation_um / UM_PER_MM

    @property
    def steps(self) -> tuple[Step, ...]:
        mean = figures("({sum}) / {n}", sum=written_sum(self.readings_um), n=len(self.readings_um))
        total = figures("{a} + ({mean})", a=self.block_mm, mean=self.mean_deviation_um / UM_PER_MM)
        return (
            Step(_MEAN, "Δ = Σ Δᵢ / n", mean, self.mean_deviation_um, UM),
            Step(_ACTUAL, "X = A + Δ", total, self.actual_mm, MM),
        )

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        return {
            "mean_deviation_um": json_number(self.mean_deviation_um),
            "actual_mm": json_number(self.actual_mm),
            "working": [step.to_dict(language) for step in self.steps],
        }


@dataclass(frozen=True, slots=True)
class OptimeterScale:
    ratio: Decimal
    division_mm: Decimal
    apparent_spacing_mm: Decimal
    travel_mm: Decimal
    steps: tuple[Step, ...]

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        names = ("ratio", "division_mm", "apparent_spacing_mm", "travel_mm")
        working = [step.to_dict(language) for step in self.steps]
        return {**{name: json_number(getattr(self, name)) for name in names}, "working": working}


def compared_size(block_mm: Decimal, readings_um: Sequence[Decimal]) -> Comparison:
    """The size of a part from a comparator's readings, its zero being set on blocks."""
    if block_mm <= 0 or not readings_um:
        raise UsageError(_NO_READINGS)
    return Comparison(block_mm, tuple(readings_um))


def optimeter_scale(
    focal_mm: Decimal, lever_mm: Decimal, spacing_mm: Decimal, divisions: int, eyepiece: Decimal
) -> OptimeterScale:
    """An optical lever: the mirror doubles the angle. The travel is either side of zero."""
    if min(focal_mm, lever_mm, spacing_mm, Decimal(divisions), eyepiece) <= 0:
        raise UsageError(
            Phrase("all values must be over zero", "все значения должны быть больше нуля")
        )
    ratio = _shortened(2 * focal_mm / lever_mm)
    division = _shortened(spacing_mm / ratio)
    apparent, travel = spacing_mm * eyepiece, divisions * division / 2
    steps = (
        Step(_RATIO, "S = 2f / l", figures("2 · {f} / {l}", f=focal_mm, l=lever_mm), ratio),
        Step(_DIVISION, "c = a / S", figures("{a} / {s}", a=spacing_mm, s=ratio), division, MM),
        Step(_APPARENT, "a · Γ", figures("{a} · {g}", a=spacing_mm, g=eyepiece), apparent, MM),
        Step(_TRAVEL, "n · c / 2", figures("{n} · {c} / 2", n=divisions, c=division), travel, MM),
    )
    return OptimeterScale(ratio, division, apparent, travel, steps)


def _shortened(value: Decimal) -> Decimal:
    return Decimal(f"{value:.4g}")


_MEAN = Phrase("mean reading", "среднее показание")
_ACTUAL = Phrase("actual size", "действительный размер")
_RATIO = Phrase("ratio of the optical lever", "передаточное отношение оптического рычага")
_DIVISION = Phrase("value of a division", "цена деления")
_APPARENT = Phrase("spacing seen in the eyepiece", "видимый интервал шкалы")
_TRAVEL = Phrase("range either side of zero", "предел показаний в каждую сторону от нуля")
_NO_READINGS = Phrase(
    "give the blocks' length, over zero, and at least one reading",
    "задайте длину блока мер (больше нуля) и хотя бы одно показание",
)
