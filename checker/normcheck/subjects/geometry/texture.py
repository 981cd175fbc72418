"""Roughness and waviness from measurements, and the roughness that a tolerance calls for."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from normcheck.core.errors import NotDefinedError, UsageError
from normcheck.core.figures import UM_PER_MM
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.kb import KnowledgeBase

# Rz and Wz are by definition means over five irregularities.
_IRREGULARITIES = 5

Basis = Literal["A", "B", "C", "form"]


@dataclass(frozen=True, slots=True)
class AdvisedRoughness:
    """A share of a tolerance, and the coarsest preferred value within it, if there is one."""

    parameter: str
    limit_um: Decimal
    preferred_um: Decimal | None
    source: Source


def advised_roughness(
    parameter: str, tolerance_um: Decimal, kb: KnowledgeBase, basis: Basis = "A"
) -> AdvisedRoughness:
    """The coarsest Ra or Rz for a size tolerance at level A, B or C, or for a form tolerance."""
    shares = kb.table("roughness/shares")
    row = shares.find(basis=basis)
    if row is None or parameter not in row:
        raise NotDefinedError(
            Phrase(
                "no advice ties {parameter} to a tolerance",
                "для {parameter} нет рекомендации, связывающей его с допуском",
                parameter=parameter,
            )
        )
    limit_um = row[parameter] * tolerance_um
    preferred = kb.table("roughness/heights").where(series=parameter, preferred=True)
    within = [Decimal(value["value"]) for value in preferred if value["value"] <= limit_um]
    return AdvisedRoughness(parameter, limit_um, max(within, default=None), shares.source)


def irregularity_kind(
    spacing_mm: Decimal, height_um: Decimal, kb: KnowledgeBase
) -> Literal["roughness", "waviness", "form"]:
    _require_positive(spacing_mm, height_um)
    bounds = kb.table("roughness/irregularities").rows[0]
    ratio = Decimal(spacing_mm) * UM_PER_MM / height_um
    if ratio < bounds["waviness_from"]:
        return "roughness"
    return "waviness" if ratio <= bounds["waviness_upto"] else "form"


def mean_deviation_um(ordinates_um: Sequence[Decimal]) -> Decimal:
    """Ra, from ordinates measured from the mean line."""
    return _mean([abs(ordinate) for ordinate in ordinates_um])


def ten_point_height_um(peaks_um: Sequence[Decimal], valleys_um: Sequence[Decimal]) -> Decimal:
    """Rz of ГОСТ 2789, from the heights of peaks and depths of valleys in a sampling length."""
    return _mean(_five_largest(peaks_um)) + _mean(_five_largest(valleys_um))


def greatest_height_um(peaks_um: Sequence[Decimal], valleys_um: Sequence[Decimal]) -> Decimal:
    """Rmax of ГОСТ 2789, which is Rz of ISO 4287 in one sampling length."""
    _require_readings(peaks_um, 1)
    _require_readings(valleys_um, 1)
    return max(map(abs, peaks_um)) + max(map(abs, valleys_um))


def bearing_ratio_percent(cuts_mm: Sequence[Decimal], sampling_length_mm: Decimal) -> Decimal:
    """tp, from the lengths that the level cuts out of the material."""
    _require_positive(sampling_length_mm, *cuts_mm)
    if sum(cuts_mm) > sampling_length_mm:
        raise UsageError(
            Phrase(
                "the cuts add up to more than the sampling length",
                "сумма отрезков больше базовой длины",
            )
        )
    return 100 * sum(cuts_mm, Decimal()) / sampling_length_mm


def waviness_um(waves_um: Sequence[Decimal]) -> tuple[Decimal, Decimal]:
    """Wz and Wmax, from the heights of the waves in the measured length."""
    largest = _five_largest(waves_um)
    return _mean(largest), largest[-1]


def two_point_form_deviation_um(max_diameter_mm: Decimal, min_diameter_mm: Decimal) -> Decimal:
    """Ovality, taper, barrel or saddle. Odd lobing does not show in diameters."""
    return Decimal(abs(max_diameter_mm - min_diameter_mm)) * UM_PER_MM / 2


def _five_largest(heights_um: Sequence[Decimal]) -> list[Decimal]:
    _require_readings(heights_um, _IRREGULARITIES)
    return sorted(map(abs, heights_um))[-_IRREGULARITIES:]


def _mean(values: Sequence[Decimal]) -> Decimal:
    _require_readings(values, 1)
    return sum(values, Decimal()) / len(values)


def _require_readings(values: Sequence[Decimal], least: int) -> None:
    if len(values) < least:
        raise UsageError(
            Phrase(
                "too few readings: {given} given, at least {least} needed",
                "мало отсчётов: дано {given}, нужно не меньше {least}",
                given=len(values),
                least=least,
            )
        )


def _require_positive(*lengths: Decimal) -> None:
    if min(lengths) <= 0:
        raise UsageError(Phrase("lengths must be above zero", "длины должны быть больше нуля"))
