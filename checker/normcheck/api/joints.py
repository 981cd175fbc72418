"""Threads, gears, keys and bearing seats."""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal

from normcheck.calculations.given_figures import given
from normcheck.checking.checker import checker_of
from normcheck.core import arguments
from normcheck.core.arguments import Number, number, optional
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings
from normcheck.designations.bearing import read_bearing
from normcheck.designations.gear import Gear
from normcheck.designations.key import Shape
from normcheck.designations.parsing import read_as
from normcheck.designations.seat import SeatName
from normcheck.designations.thread import Thread
from normcheck.operations.answers import Answer, calculated
from normcheck.reports.joints import gear_lines, key_joint_lines, mounting_lines, thread_lines
from normcheck.subjects.bearings.loads import Factors, Force, Rotating
from normcheck.subjects.bearings.mounting import Mounting, Service, mount
from normcheck.subjects.gears.inspection import GearInspection, inspect_gear
from normcheck.subjects.keys.joints import Joint, KeyJoint, key_joint
from normcheck.subjects.threads.inspection import ThreadInspection, inspect_thread

_NEEDS_DATA = Phrase(
    "give the module and the teeth, as in m=2 z=25; `explain` reads an accuracy alone",
    "укажите модуль и число зубьев: m=2 z=25; одну степень точности читает `explain`",
)


def thread(
    text: str,
    settings: Settings | None = None,
    *,
    measured_mm: Number | None = None,
    pitch_error_um: Number | None = None,
    flank_errors_arcmin: Iterable[Number] = (),
    engaged_mm: Number | None = None,
    no_go_turns: Number | None = None,
    stated_mm: Mapping[str, Number] | None = None,
) -> Answer[ThreadInspection]:
    """Judge a measured pitch diameter, an engagement, or limits stated as `{"d2min": 7.07}`.

    >>> thread("M8-6h", measured_mm=7.12, pitch_error_um=10)["pitch_diameter"]["virtual_mm"]
    7.1373
    """
    checker = checker_of(settings)
    pitch_um, flanks = optional(pitch_error_um), arguments.numbers(flank_errors_arcmin)
    found = inspect_thread(
        checker.kb,
        read_as(arguments.text(text), Thread, checker.kb),
        measured_mm=optional(measured_mm),
        pitch_error_um=pitch_um,
        flank_errors_arcmin=flanks,
        engaged_mm=optional(engaged_mm),
        no_go_turns=optional(no_go_turns),
        stated_mm={name: number(size) for name, size in arguments.named(stated_mm).items()},
    )
    figures = (
        *given(checker.kb, "pitch-error", pitch_um),
        *given(checker.kb, "flank-error", *flanks),
    )
    facts = (*figures, *found.facts)
    return calculated(found, checker, thread_lines, facts, unjudged=found.unjudged)


def gear(
    text: str,
    settings: Settings | None = None,
    *,
    oil_film_um: Number | None = None,
    temperatures_c: tuple[Number, Number] | None = None,
    expansion_um_per_m_k: tuple[Number, Number] | None = None,
    inspect: str | None = None,
    face_runout_um: Number | None = None,
) -> Answer[GearInspection]:
    """A cylindrical gear's span and chord, the backlash that it needs, and whether the indicators
    in `inspect` ("Fr, Fvw, fpt") are enough. Each pair is for the gears and then the housing.

    >>> gear("m=3,5 z=50")["span_mm"]
    59.2795
    """
    checker = checker_of(settings)
    if "=" not in arguments.text(text):
        raise UsageError(_NEEDS_DATA)
    kb, film_um, runout_um = checker.kb, optional(oil_film_um), optional(face_runout_um)
    expansion = arguments.optional_pair(expansion_um_per_m_k)
    found = inspect_gear(
        kb,
        read_as(text, Gear, kb),
        oil_film_um=film_um,
        temperatures_c=arguments.optional_pair(temperatures_c),
        expansion_um_per_m_k=expansion,
        indicators=None if inspect is None else re.findall(r"[^\s,;+]+", arguments.text(inspect)),
        face_runout_um=runout_um,
    )
    figures = (
        *given(kb, "oil-film", film_um),
        *given(kb, "face-runout", runout_um),
        *given(kb, "expansion", *(expansion or ())),
    )
    return calculated(found, checker, gear_lines, (*figures, *found.facts))


def key(
    shaft_mm: Number,
    settings: Settings | None = None,
    *,
    joint: Joint = "normal",
    length_mm: Number | None = None,
    shape: Shape = "parallel",
    locating: bool = False,
    depth_class: str | None = None,
) -> Answer[KeyJoint]:
    """The key for a shaft, with its slots and fits. A `locating` Woodruff key carries no torque.

    >>> key(50, length_mm=70).value.key.canonical
    'Шпонка 14×9×70 ГОСТ 23360-78'
    """
    checker = checker_of(settings)
    arguments.check_choice(arguments.text(joint), Joint)
    arguments.check_choice(arguments.text(shape), Shape)
    found = key_joint(
        checker.kb,
        number(shaft_mm),
        joint,
        length_mm=optional(length_mm),
        shape=shape,
        locating=locating,
        depth_class=arguments.optional_text(depth_class),
    )
    return calculated(found, checker, key_joint_lines, [found.key])


def bearing(
    text: str,
    settings: Settings | None = None,
    *,
    load_n: Number | None = None,
    equivalent_load_n: Number | None = None,
    rotating: Rotating = "inner",
    direction: Force = "fixed",
    shock: bool = False,
    k1: Number = 1,
    k2: Number = 1,
    k3: Number = 1,
    shaft: str | None = None,
    housing: str | None = None,
    shaft_bore_mm: Number | None = None,
    housing_outside_mm: Number | None = None,
    outside_mm: Number | None = None,
    width_mm: Number | None = None,
    chamfer_mm: Number | None = None,
    rating_n: Number | None = None,
) -> Answer[Mounting]:
    """Choose the fits of a rolling bearing for its radial load, or check the classes `shaft` and
    `housing`. The last four figures are for a bearing that the tables do not hold.

    >>> bearing("208", load_n=6000).value.seats[0].fit.canonical
    'Ø40L0/k6'
    """
    checker = checker_of(settings)
    arguments.check_choice(arguments.text(rotating), Rotating)
    arguments.check_choice(arguments.text(direction), Force)
    classes: dict[SeatName, str | None] = {"shaft": shaft, "housing": housing}
    walls: dict[SeatName, Decimal | None] = {
        "shaft": optional(shaft_bore_mm),
        "housing": optional(housing_outside_mm),
    }
    service = Service(
        rotating=rotating,
        force=direction,
        radial_n=optional(load_n),
        equivalent_n=optional(equivalent_load_n),
        shock=shock,
        factors=Factors(number(k1), number(k2), number(k3)),
        outside_mm=optional(outside_mm),
        width_mm=optional(width_mm),
        chamfer_mm=optional(chamfer_mm),
        rating_n=optional(rating_n),
        seat_classes={seat: arguments.text(name) for seat, name in classes.items() if name},
        walls_mm={seat: size for seat, size in walls.items() if size is not None},
    )
    found = mount(checker.kb, read_bearing(arguments.text(text), checker.kb), service)
    facts = [fact for seat in found.seats for fact in (seat.fit, seat.loaded) if fact]
    figures = (
        *given(checker.kb, "bearing-load", service.radial_n),
        *given(checker.kb, "bearing-load", service.equivalent_n),
        *given(checker.kb, "bearing-rating", service.rating_n),
    )
    return calculated(found, checker, mounting_lines, [*figures, found.bearing, *facts])
