"""Every parameter of roughness and waviness that a set of readings gives."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from normcheck.core.errors import UsageError
from normcheck.core.figures import json_number
from normcheck.core.phrases import Language, Phrase
from normcheck.core.working import UM, figures
from normcheck.subjects.geometry import texture

_PLACES = 4
_PERCENT = figures("%")
_TITLES = {
    "Ra": Phrase("mean deviation of the profile", "среднее арифметическое отклонение профиля"),
    "Rz": Phrase("ten-point height", "высота неровностей по десяти точкам"),
    "Rmax": Phrase("greatest height", "наибольшая высота неровностей"),
    "tp": Phrase("bearing ratio", "относительная опорная длина"),
    "Wz": Phrase("mean of the five highest waves", "среднее пяти наибольших высот волн"),
    "Wmax": Phrase("highest wave", "наибольшая высота волны"),
}
_NO_READINGS = Phrase(
    "give ordinates, peaks and valleys, cuts, or waves",
    "задайте ординаты, выступы и впадины, отрезки или волны",
)
_CUTS_AND_LENGTH = Phrase(
    "tp needs both the cuts and the sampling length", "для tp нужны и отрезки, и базовая длина"
)


@dataclass(frozen=True, slots=True)
class Readings:
    ordinates_um: Sequence[Decimal]
    peaks_um: Sequence[Decimal]
    valleys_um: Sequence[Decimal]
    cuts_mm: Sequence[Decimal]
    sampling_length_mm: Decimal | None
    waves_um: Sequence[Decimal]


@dataclass(frozen=True, slots=True)
class Parameter:
    name: str
    value: Decimal

    @property
    def title(self) -> Phrase:
        return _TITLES[self.name]

    @property
    def unit(self) -> Phrase:
        return _PERCENT if self.name == "tp" else UM

    @property
    def key(self) -> str:
        return f"{self.name.lower()}_{'um' if self.unit is UM else 'percent'}"


@dataclass(frozen=True, slots=True)
class MeasuredTexture:
    parameters: tuple[Parameter, ...]

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        return {each.key: json_number(each.value) for each in self.parameters}


def measured_texture(readings: Readings) -> MeasuredTexture:
    found = tuple(Parameter(name, round(value, _PLACES)) for name, value in _values(readings))
    if not found:
        raise UsageError(_NO_READINGS)
    return MeasuredTexture(found)


def _values(given: Readings) -> Iterator[tuple[str, Decimal]]:
    if given.ordinates_um:
        yield "Ra", texture.mean_deviation_um(given.ordinates_um)
    if given.peaks_um or given.valleys_um:
        yield "Rz", texture.ten_point_height_um(given.peaks_um, given.valleys_um)
        yield "Rmax", texture.greatest_height_um(given.peaks_um, given.valleys_um)
    if bool(given.cuts_mm) != (given.sampling_length_mm is not None):
        raise UsageError(_CUTS_AND_LENGTH)
    if given.sampling_length_mm is not None:
        yield "tp", texture.bearing_ratio_percent(given.cuts_mm, given.sampling_length_mm)
    if given.waves_um:
        yield from zip(("Wz", "Wmax"), texture.waviness_um(given.waves_um), strict=True)
