"""Measuring by comparison with gauge blocks, and the scale of an optimeter."""

from dataclasses import dataclass
from decimal import Decimal

from normcheck.calculations.sums import written_sum
from normcheck.core.arguments import require_positive
from normcheck.core.figures import UM_PER_MM, significant
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.working import MM, UM, Step, figures


@json_fields("mean_deviation_um actual_mm")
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


@json_fields("ratio division_mm apparent_spacing_mm travel_mm")
@dataclass(frozen=True, slots=True)
class OptimeterScale:
    ratio: Decimal
    division_mm: Decimal
    apparent_spacing_mm: Decimal
    travel_mm: Decimal
    steps: tuple[Step, ...]


def optimeter_scale(
    focal_mm: Decimal, lever_mm: Decimal, spacing_mm: Decimal, divisions: int, eyepiece: Decimal
) -> OptimeterScale:
    """An optical lever: the mirror doubles the angle. The travel is either side of zero."""
    least = min(focal_mm, lever_mm, spacing_mm, eyepiece)
    require_positive(least, "each value", "каждое значение")
    ratio = significant(2 * focal_mm / lever_mm)
    division = significant(spacing_mm / ratio)
    apparent, travel = spacing_mm * eyepiece, divisions * division / 2
    steps = (
        Step(_RATIO, "S = 2f / l", figures("2 · {f} / {l}", f=focal_mm, l=lever_mm), ratio),
        Step(_DIVISION, "c = a / S", figures("{a} / {s}", a=spacing_mm, s=ratio), division, MM),
        Step(_APPARENT, "a · Γ", figures("{a} · {g}", a=spacing_mm, g=eyepiece), apparent, MM),
        Step(_TRAVEL, "n · c / 2", figures("{n} · {c} / 2", n=divisions, c=division), travel, MM),
    )
    return OptimeterScale(ratio, division, apparent, travel, steps)


_MEAN = Phrase("mean reading", "среднее показание")
_ACTUAL = Phrase("actual size", "действительный размер")
_RATIO = Phrase("ratio of the optical lever", "передаточное отношение оптического рычага")
_DIVISION = Phrase("value of a division", "цена деления")
_APPARENT = Phrase("spacing seen in the eyepiece", "видимый интервал шкалы")
_TRAVEL = Phrase("range either side of zero", "предел показаний в каждую сторону от нуля")
