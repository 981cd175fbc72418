"""Threads, gears, keyed joints and bearing seats for the terminal."""

from collections.abc import Iterator

from normcheck.core.phrases import Language, Phrase, show
from normcheck.core.sources import marked
from normcheck.designations.bearing.rings import RING_NAMES
from normcheck.designations.values import SizeLimits
from normcheck.reports.columns import column_lines, detail_lines
from normcheck.reports.explanation import SIZE_COLUMNS, fit_text, size_row
from normcheck.reports.text import heading
from normcheck.reports.working import result_lines
from normcheck.subjects.bearings.loads import DUTY_NAMES, LOAD_NAMES
from normcheck.subjects.bearings.mounting import Mounting, RingSeat
from normcheck.subjects.gears.inspection import GearInspection
from normcheck.subjects.keys.joints import JOINT_NAMES, KeyJoint
from normcheck.subjects.threads.inspection import ThreadInspection

_PARTS = {
    "key": Phrase("key {size}", "шпонка {size}"),
    "shaft": Phrase("shaft slot {size}", "паз вала {size}"),
    "hub": Phrase("hub slot {size}", "паз втулки {size}"),
}
_KEY_IN = {
    "shaft": Phrase("key in the shaft", "шпонка в пазу вала"),
    "hub": Phrase("key in the hub", "шпонка в пазу втулки"),
}
_HEADLINE = Phrase("shaft Ø{size}, {joint}", "вал Ø{size}, {joint}")
_CHOICES = Phrase("classes for this load: {all}", "поля допусков при этом нагружении: {all}")
_RING_ROW = Phrase("ring", "кольцо")
_SEAT_ROWS = {"inner": Phrase("shaft", "вал"), "outer": Phrase("housing", "корпус")}
_DIAMETERS = (
    Phrase("largest pitch diameter, mm", "наибольший средний диаметр, мм"),
    Phrase("smallest pitch diameter, mm", "наименьший средний диаметр, мм"),
    Phrase("measured pitch diameter, mm", "измеренный средний диаметр, мм"),
    Phrase("virtual pitch diameter, mm", "приведённый средний диаметр, мм"),
)
_GROUP = Phrase("group of engagement", "группа длин свинчивания")


def thread_lines(found: ThreadInspection, language: Language) -> Iterator[str]:
    yield heading(found.thread.shown, language)
    rows: list[tuple[Phrase, object]] = []
    if size := found.pitch_diameter:
        figures = (size.max_mm, size.min_mm, size.measured_mm, size.virtual_mm)
        rows += zip(_DIAMETERS, figures, strict=True)
    if found.engagement:
        rows.append((_GROUP, found.engagement.group))
    yield from column_lines(None, rows, language, left=2)


def gear_lines(found: GearInspection, language: Language) -> Iterator[str]:
    yield heading(found.gear.shown, language)
    yield from result_lines(found.steps, language)


def key_joint_lines(joint: KeyJoint, language: Language) -> Iterator[str]:
    headline = _HEADLINE.fill(size=joint.shaft_mm, joint=JOINT_NAMES[joint.joint])
    yield f"{heading(joint.key.shown, language)}  {headline.render(language)}"
    yield ""
    yield from column_lines(SIZE_COLUMNS, list(map(_slot_row, joint.sizes)), language, left=2)
    yield ""
    for fit in joint.fits:
        yield "  " + fit_text(fit._replace(name=_KEY_IN[fit.name].render(language)), language)


def mounting_lines(mounting: Mounting, language: Language) -> Iterator[str]:
    bearing = mounting.bearing
    notes = [bearing.number.type_name, *([DUTY_NAMES[mounting.duty]] if mounting.duty else [])]
    described = ", ".join(note.render(language) for note in notes)
    yield f"{heading(bearing.shown, language)}  {described}"
    for seat in mounting.seats:
        yield ""
        yield from _seat_lines(seat, language)


def _seat_lines(seat: RingSeat, language: Language) -> Iterator[str]:
    title = f"{RING_NAMES[seat.ring].render(language)}, {LOAD_NAMES[seat.load].render(language)}"
    if seat.fit:
        title += ": " + show(marked(heading(seat.fit.shown, language), seat.chosen_by), language)
    yield title
    yield "  " + _CHOICES.fill(all=seat.choices).render(language)
    if seat.refusal:
        yield "  " + seat.refusal.render(language)
    if seat.fit:
        rows = [
            _named_row(_RING_ROW, seat.fit.ring.limits),
            _named_row(_SEAT_ROWS[seat.ring], seat.fit.seat.limits),
        ]
        yield from column_lines(SIZE_COLUMNS, rows, language, left=2)
        yield from ("  " + fit_text(fit, language) for fit in seat.fit.fits)
        yield from detail_lines(seat.fit.quality.details(), language)


def _slot_row(size: SizeLimits) -> list[object]:
    part, _, element = size.name.partition(".")
    return _named_row(_PARTS[part].fill(size=element), size)


def _named_row(name: Phrase, size: SizeLimits) -> list[object]:
    return [name, *size_row(size)[1:]]
