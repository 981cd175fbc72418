"""The seats of rolling bearings."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated

from normcheck.calculations.given_figures import given
from normcheck.core.phrases import Phrase
from normcheck.core.sources import marked
from normcheck.core.working import figures
from normcheck.designations.bearing import read_bearing
from normcheck.designations.bearing.rings import RING_NAMES
from normcheck.operations import Answer, Argument, Checker, Option, answer_of, operation
from normcheck.reports.blocks import Block, Heading, Paragraph, Rows, detail_rows
from normcheck.reports.explanation import SIZE_COLUMNS, size_row
from normcheck.subjects.bearings.loads import (
    DUTY_NAMES,
    LOAD_NAMES,
    LoadDirection,
    Rotating,
)
from normcheck.subjects.bearings.mounting import Mounting, OperatingConditions, mount

_DIRECTION = "Of the load: fixed, fixed with a smaller rotating force, or rotating with the ring."
_CHOICES = Phrase("classes for this load: {all}", "поля допусков при этом нагружении: {all}")
_RING = Phrase("ring", "кольцо")
_SEATS = {"inner": Phrase("shaft", "вал"), "outer": Phrase("housing", "корпус")}


@operation(
    "bearing",
    "6-208 --load 6000 --working",
    "6-304 --shaft k6 --housing H7",
    shows=("working", "findings"),
)
def bearing(
    text: Annotated[str, Argument("The bearing's designation.", words=True, example="6-208")],
    checker: Checker,
    *,
    load_n: Annotated[Decimal | None, "Radial load Fr."] = None,
    equivalent_load_n: Annotated[Decimal | None, "Equivalent load P. Default: Fr."] = None,
    rotating: Annotated[Rotating, "The ring that rotates."] = "inner",
    direction: Annotated[LoadDirection, _DIRECTION] = "fixed",
    shock: Annotated[bool, "Shock or vibration: heavy duty at any load."] = False,
    k1: Annotated[Decimal, "Factor for overloads; 1 up to 150 %."] = Decimal(1),
    k2: Annotated[Decimal, "Factor for a hollow shaft or thin housing."] = Decimal(1),
    k3: Annotated[Decimal, "Factor for two rows loaded unevenly."] = Decimal(1),
    shaft: Annotated[str | None, Option("Check this class, such as k6.", metavar="CLASS")] = None,
    housing: Annotated[str | None, Option("Check this class, such as H7.", metavar="CLASS")] = None,
    shaft_bore_mm: Annotated[Decimal | None, "Bore of a hollow shaft."] = None,
    housing_outside_mm: Annotated[Decimal | None, "Outside diameter of the housing."] = None,
    outside_mm: Annotated[Decimal | None, "D, where the tables do not hold it."] = None,
    width_mm: Annotated[Decimal | None, "B, where the tables do not hold it."] = None,
    chamfer_mm: Annotated[Decimal | None, "r, where the tables do not hold it."] = None,
    rating_n: Annotated[Decimal | None, "Dynamic load rating C."] = None,
) -> Answer[Mounting]:
    """Choose or check the fits of a rolling bearing for its load.

    >>> bearing("208", load_n=6000).value.seats[0].fit.canonical
    'Ø40L0/k6'
    """
    kb = checker.kb
    service = OperatingConditions(
        rotating=rotating,
        force=direction,
        radial_n=load_n,
        equivalent_n=equivalent_load_n,
        shock=shock,
        factors=(k1, k2, k3),
        outside_mm=outside_mm,
        width_mm=width_mm,
        chamfer_mm=chamfer_mm,
        rating_n=rating_n,
        seat_classes={"shaft": shaft, "housing": housing},
        walls_mm={"shaft": shaft_bore_mm, "housing": housing_outside_mm},
    )
    found = mount(kb, read_bearing(text, kb), service)
    facts = (
        *given(kb, "bearing-load", load_n),
        *given(kb, "bearing-load", equivalent_load_n),
        *given(kb, "bearing-rating", rating_n),
        found.bearing,
        *(fact for seat in found.seats for fact in (seat.fit, seat.loaded) if fact),
    )
    return answer_of(found, checker, _blocks(found), facts)


def _blocks(mounting: Mounting) -> Iterator[Block]:
    kind, duty = mounting.bearing.number.type_name, mounting.duty and DUTY_NAMES[mounting.duty]
    note = figures("{kind}, {duty}", kind=kind, duty=duty) if duty else kind
    yield Heading(mounting.bearing.shown, note)
    for seat in mounting.seats:
        title = figures("{ring}, {load}", ring=RING_NAMES[seat.ring], load=LOAD_NAMES[seat.load])
        if fit := seat.fit:
            title = figures("{title}: {fit}", title=title, fit=marked(fit.shown, seat.chosen_by))
        yield Heading(title)
        yield Paragraph(_CHOICES.fill(all=seat.choices))
        if seat.refusal:
            yield Paragraph(seat.refusal)
        if fit:
            sizes = (_RING, fit.ring.limits), (_SEATS[seat.ring], fit.seat.limits)
            yield Rows(SIZE_COLUMNS, [(name, *size_row(size)[1:]) for name, size in sizes], 2)
            yield from (Paragraph(each.shown) for each in fit.fits)
            yield detail_rows(fit.quality.details())
