"""The seats of one bearing: chosen for its load, or given and laid out for checking."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from normcheck.core.errors import NotDefinedError, UsageError
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.working import UM, Step, figures
from normcheck.designations.bearing import Bearing, RingName
from normcheck.designations.seat import BearingFit, SeatName
from normcheck.designations.size import Size, limit_system
from normcheck.designations.size.sizes import Qualifiers
from normcheck.designations.values import Clearance, SizeLimits
from normcheck.kb import KnowledgeBase
from normcheck.subjects.bearings.loads import (
    N_PER_MM,
    Duty,
    Factors,
    LoadDirection,
    LoadedFit,
    RingLoad,
    Rotating,
    duty_of,
    intensity_step,
    loaded_fit,
    ring_loads,
    seat_deviations,
)

_SEATS: dict[RingName, SeatName] = {"inner": "shaft", "outer": "housing"}


@dataclass(frozen=True, slots=True)
class OperatingConditions:
    """How a bearing works and what is known of it. Sizes given here override the tables'.

    `seat_classes` are the seats to check; the others are chosen. `walls_mm` has the bore of a
    hollow shaft and the outside diameter of the housing.
    """

    rotating: Rotating
    force: LoadDirection
    radial_n: Decimal | None
    equivalent_n: Decimal | None
    shock: bool
    factors: Factors
    outside_mm: Decimal | None
    width_mm: Decimal | None
    chamfer_mm: Decimal | None
    rating_n: Decimal | None
    seat_classes: Mapping[SeatName, str | None]
    walls_mm: Mapping[SeatName, Decimal | None]


@json_fields("ring load choices fit=fit.canonical refusal sizes fits seat")
@dataclass(frozen=True, slots=True)
class RingSeat:
    """With no `fit`, `refusal` says why. `choices` are the classes listed for the ring's load."""

    ring: RingName
    load: RingLoad
    choices: tuple[str, ...]
    fit: BearingFit | None = None
    loaded: LoadedFit | None = None
    refusal: Phrase | None = None
    # The table of intensities, where it chose the fit.
    chosen_by: Source | None = None

    @property
    def sizes(self) -> tuple[SizeLimits, ...]:
        return self.fit.sizes if self.fit else ()

    @property
    def fits(self) -> tuple[Clearance, ...]:
        return self.fit.fits if self.fit else ()

    @property
    def seat(self) -> dict[str, object]:
        return {each.key: each.value for each in self.fit.quality.details()} if self.fit else {}


@json_fields("bearing=bearing.canonical duty intensity_n_per_mm seats working=steps")
@dataclass(frozen=True, slots=True)
class Mounting:
    bearing: Bearing
    duty: Duty | None
    intensity_n_per_mm: Decimal | None
    seats: tuple[RingSeat, ...]
    steps: tuple[Step, ...]
    sources: tuple[Source, ...]


def mount(kb: KnowledgeBase, bearing: Bearing, service: OperatingConditions) -> Mounting:
    """Under a circulating load, the lightest seat that holds its intensity; else the usual one."""
    if bearing.number.group == "thrust":
        raise NotDefinedError(_THRUST)
    if bearing.seat_class is None:
        raise NotDefinedError(_NO_FITS.fill(name=bearing.accuracy_class))
    if service.outside_mm is not None and service.outside_mm <= bearing.number.coded_bore_mm:
        raise UsageError(_OUTSIDE_TOO_SMALL)
    boundary, steps = bearing.number.boundary, []
    duty: Duty | None = "heavy" if service.shock else None
    load_n = _given(service.equivalent_n, service.radial_n)
    rating_n = _given(service.rating_n, boundary.dynamic_rating_n if boundary else None)
    if duty is None and load_n is not None and rating_n is not None:
        duty, step = duty_of(kb, load_n, rating_n)
        steps.append(step)
    intensity = None
    if service.radial_n is not None:
        width_mm = _given(service.width_mm, boundary.width_mm if boundary else None)
        chamfer_mm = _given(service.chamfer_mm, boundary.chamfer_mm if boundary else None)
        if width_mm is None or chamfer_mm is None:
            raise UsageError(_SIZES_NEEDED)
        steps.append(intensity_step(service.radial_n, width_mm, chamfer_mm, service.factors))
        intensity = Decimal(steps[-1].result)
    chooser = _Chooser(kb, bearing, service, duty, intensity)
    loads = ring_loads(kb, service.rotating, service.force)
    seats = tuple(chooser.seat(ring, load) for ring, load in loads.items())
    steps += (step for seat in seats for step in _seat_steps(kb, seat))
    sources = [*bearing.sources, *(s for seat in seats if seat.fit for s in seat.fit.sources)]
    sources += filter(None, (step.source for step in steps))
    return Mounting(bearing, duty, intensity, seats, tuple(steps), distinct_sources(sources))


@dataclass(frozen=True, slots=True)
class _Chooser:
    kb: KnowledgeBase
    bearing: Bearing
    service: OperatingConditions
    duty: Duty | None
    intensity: Decimal | None

    def seat(self, ring: RingName, load: RingLoad) -> RingSeat:
        choices = self._choices(_SEATS[ring], load)
        outside_mm = _given(self.service.outside_mm, self.bearing.outside_mm)
        size_mm = self.bearing.bore_mm if ring == "inner" else outside_mm
        given = self.service.seat_classes.get(_SEATS[ring])
        if size_mm is None or not self.bearing.number.plain:
            refusal = _NO_OUTSIDE if ring == "outer" and size_mm is None else _NOT_PLAIN
            if given:
                raise NotDefinedError(refusal)
            return RingSeat(ring, load, choices, refusal=refusal)
        for text in [given] if given else choices:
            fit, loaded = self._fit(ring, size_mm, text, load)
            if given or load != "circulating" or self._holds(loaded, size_mm):
                weighed = self.intensity is not None and loaded.most_intensity_n_per_mm is not None
                by_table = weighed and load == "circulating" and not given
                table = self.kb.table("bearings/load-intensities").source if by_table else None
                return RingSeat(ring, load, choices, fit, loaded, chosen_by=table)
        refusal = _NO_LOAD if self.intensity is None else _BEYOND_TABLE.fill(size=size_mm)
        return RingSeat(ring, load, choices, refusal=refusal)

    def _choices(self, seat: SeatName, load: RingLoad) -> tuple[str, ...]:
        letters = seat_deviations(self.kb, load, seat, self.bearing.number.type)
        key = {"class": self.bearing.seat_class, "seat": seat}
        by_class = self.kb.table("bearings/seat-classes").find(**key) or {}
        texts = (f"{letter}{by_class.get('usual_grade')}" for letter in letters)
        return tuple(text for text in texts if text in by_class.get("listed", ()))

    def _fit(
        self, ring: RingName, size_mm: Decimal, text: str, load: RingLoad
    ) -> tuple[BearingFit, LoadedFit]:
        system = limit_system(self.kb)
        seat_class = system.find_class(text)
        if seat_class is None or (seat_class.side == "shaft") != (ring == "inner"):
            raise UsageError(_NOT_A_SEAT[ring].fill(text=text))
        size = Size.of(system, size_mm, seat_class, wording=Qualifiers("Ø"))
        bearing = self.bearing
        fit = BearingFit.on(self.kb, size, seat_class, bearing.accuracy_class, bearing.number.group)
        kind, wall_mm = bearing.number.type, self.service.walls_mm.get(_SEATS[ring])
        return fit, loaded_fit(self.kb, fit, load, kind, self.duty, self.intensity, wall_mm)

    def _holds(self, loaded: LoadedFit, size_mm: Decimal) -> bool:
        if loaded.deviation in loaded.light_duty_only and self.duty != "light":
            return False
        most = loaded.most_intensity_n_per_mm
        if self.intensity is not None and most is not None:
            return self.intensity <= most
        small = self.kb.table("bearings/small-seats").at_size(size_mm, deviation=loaded.deviation)
        return small is not None and not self.service.shock


def _given(stated: Decimal | None, tabled: Decimal | None) -> Decimal | None:
    return tabled if stated is None else stated


def _seat_steps(kb: KnowledgeBase, seat: RingSeat) -> Iterator[Step]:
    fit, loaded = seat.fit, seat.loaded
    if not (fit and loaded and fit.clearance):
        return
    most = loaded.most_intensity_n_per_mm
    if seat.load == "circulating" and most and loaded.intensity_n_per_mm is not None:
        source = kb.table("bearings/load-intensities").source
        yield Step(_HOLDS.fill(fit=loaded.fit), "[PR]", None, most, N_PER_MM, source)
    hole, shaft = fit.sizes
    _, most_um, least_um = fit.clearance
    tightest = (
        (_MOST_INTERFERENCE, "Nmax = es − EI", shaft.upper_um, hole.lower_um, -least_um)
        if least_um < 0
        else (_LEAST_CLEARANCE, "Smin = EI − es", hole.lower_um, shaft.upper_um, least_um)
    )
    loosest = (
        (_MOST_CLEARANCE, "Smax = ES − ei", hole.upper_um, shaft.lower_um, most_um)
        if most_um > 0
        else (_LEAST_INTERFERENCE, "Nmin = ei − ES", shaft.lower_um, hole.upper_um, -most_um)
    )
    for title, formula, minuend, subtrahend, result in (tightest, loosest):
        shown = figures(
            "{a} − ({b})" if (subtrahend or 0) < 0 else "{a} − {b}", a=minuend, b=subtrahend
        )
        yield Step(title.fill(fit=loaded.fit), formula, shown, result, UM)


_HOLDS = Phrase("{fit}: the intensity that it holds", "{fit}: допускаемая интенсивность нагрузки")
_MOST_INTERFERENCE = Phrase("{fit}: largest interference", "{fit}: наибольший натяг")
_LEAST_INTERFERENCE = Phrase("{fit}: smallest interference", "{fit}: наименьший натяг")
_MOST_CLEARANCE = Phrase("{fit}: largest clearance", "{fit}: наибольший зазор")
_LEAST_CLEARANCE = Phrase("{fit}: smallest clearance", "{fit}: наименьший зазор")
_THRUST = Phrase(
    "fits are chosen for radial and angular-contact bearings, not for thrust bearings",
    "посадки подбираются для радиальных и радиально-упорных подшипников, но не для упорных",
)
_NO_FITS = Phrase(
    "ГОСТ 3325 has no fits for accuracy class {name}",
    "в ГОСТ 3325 нет посадок для класса точности {name}",
)
_OUTSIDE_TOO_SMALL = Phrase(
    "the outside diameter must exceed the bore", "наружный диаметр должен быть больше внутреннего"
)
_SIZES_NEEDED = Phrase(
    "the sizes of this bearing are not held; give its width and chamfer",
    "размеров этого подшипника нет в базе; задайте его ширину и координату фаски",
)
_NO_OUTSIDE = Phrase(
    "the outside diameter of this bearing is not held; give it",
    "наружного диаметра этого подшипника нет в базе; задайте его",
)
_NOT_PLAIN = Phrase(
    "the designation does not tell the size and shape of this ring's seat",
    "по обозначению нельзя установить размер и форму посадочной поверхности кольца",
)
_NO_LOAD = Phrase(
    "give the radial load to choose among these", "для выбора задайте радиальную нагрузку"
)
_BEYOND_TABLE = Phrase(
    "the table of intensities has no seat for this load at {size} mm",
    "в таблице интенсивностей нет посадки для такой нагрузки при диаметре {size} мм",
)
_NOT_A_SEAT = {
    "inner": Phrase("'{text}' is no shaft class, such as k6", "«{text}» — не поле вала, как k6"),
    "outer": Phrase(
        "'{text}' is no hole class, such as H7", "«{text}» — не поле отверстия, как H7"
    ),
}
