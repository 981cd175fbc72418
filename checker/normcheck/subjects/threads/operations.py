"""Measured threads."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Annotated, NamedTuple

from normcheck.calculations.given_figures import given
from normcheck.core.errors import UsageError
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.designations.parsing import read_as
from normcheck.designations.thread import Thread
from normcheck.operations import Answer, Argument, Checker, Option, answer_of, operation
from normcheck.reports.blocks import Block, Heading, Rows
from normcheck.subjects.threads import measured

_MEASURED = Option("The measured pitch diameter.", example="7.12")
_FLANKS = Option("The error of a half angle; one for each flank, or their mean.", "--flank-error")
_STATED = Option("A limit to verify: d2min=7.07.", metavar="NAME=MM")


@json_fields("thread=thread.canonical pitch_diameter? engagement?")
class ThreadInspection(NamedTuple):
    thread: Thread
    pitch_diameter: measured.MeasuredThread | None
    engagement: measured.EngagedLength | None


@operation(
    "thread",
    "M8-6h --measured 7.12 --pitch-error 10 --flank-error 30",
    "M8-6g --engaged 30 --stated d2min=7.042",
    shows=("working", "findings", "no-findings"),
    guide="For the limits of a thread that was not measured, use `explain`.",
)
def thread(
    text: Annotated[str, Argument("The thread's designation.", words=True, example="M8-6h")],
    checker: Checker,
    *,
    measured_mm: Annotated[Decimal | None, _MEASURED] = None,
    pitch_error_um: Annotated[Decimal | None, "The accumulated pitch error."] = None,
    flank_errors_arcmin: Annotated[Sequence[Decimal], _FLANKS] = (),
    engaged_mm: Annotated[Decimal | None, "The real length of engagement."] = None,
    no_go_turns: Annotated[Decimal | None, "How far the NOT GO gauge enters."] = None,
    stated_mm: Annotated[Mapping[str, Decimal] | None, _STATED] = None,
) -> Answer[ThreadInspection]:
    """Judge a measured thread, its engagement, or limits stated for it.

    >>> thread("M8-6h", measured_mm=7.12, pitch_error_um=10)["pitch_diameter"]["virtual_mm"]
    7.1373
    """
    kb, callout = checker.kb, read_as(text, Thread, checker.kb)
    figures = [each for each in (measured_mm, engaged_mm, no_go_turns) if each is not None]
    if measured_mm is None and (pitch_error_um is not None or flank_errors_arcmin):
        raise UsageError(_NEEDS_DIAMETER)
    if any(figure < 0 for figure in figures):
        raise UsageError(_NEGATIVE)
    if not (figures or stated_mm):
        raise UsageError(_NOTHING_TO_JUDGE)
    diameter, unjudged = None, [] if no_go_turns is None else [_NO_GO_ALONE]
    if measured_mm is not None:
        errors = pitch_error_um or Decimal(0), flank_errors_arcmin
        diameter = measured.measured_thread(kb, callout, measured_mm, *errors)
        lacking = [_PITCH] * (pitch_error_um is None) + [_FLANK] * (not flank_errors_arcmin)
        unjudged = [_NO_VIRTUAL.fill(errors=lacking)] if lacking else []
    engagement = None if engaged_mm is None else measured.engaged_length(callout, engaged_mm)
    entry = None if no_go_turns is None else measured.NoGoEntry(no_go_turns)
    facts = (
        *given(kb, "pitch-error", pitch_error_um),
        *given(kb, "flank-error", *flank_errors_arcmin),
        *filter(None, (callout, diameter, engagement, entry)),
        *(measured.stated_limit(callout, *limit) for limit in (stated_mm or {}).items()),
    )
    found = ThreadInspection(callout, diameter, engagement)
    return answer_of(found, checker, _blocks(found), facts, unjudged=unjudged)


def _blocks(found: ThreadInspection) -> Iterator[Block]:
    yield Heading(found.thread.shown)
    if size := found.pitch_diameter:
        figures = (size.max_mm, size.min_mm, size.measured_mm, size.virtual_mm)
        yield Rows(None, list(zip(_DIAMETERS, figures, strict=True)), 2)
    if found.engagement:
        yield Rows(None, [(_GROUP, found.engagement.group)], 2)


_DIAMETERS = (
    Phrase("largest pitch diameter, mm", "наибольший средний диаметр, мм"),
    Phrase("smallest pitch diameter, mm", "наименьший средний диаметр, мм"),
    Phrase("measured pitch diameter, mm", "измеренный средний диаметр, мм"),
    Phrase("virtual pitch diameter, mm", "приведённый средний диаметр, мм"),
)
_GROUP = Phrase("group of engagement", "группа длин свинчивания")
_PITCH, _FLANK = Phrase("pitch", "шага"), Phrase("flank angle", "угла профиля")
_NO_VIRTUAL = Phrase(
    "whether the thread assembles: errors that were not given ({errors}) count as zero in the "
    "virtual pitch diameter",
    "свинчиваемость: незаданные погрешности ({errors}) приняты в приведённом среднем диаметре "
    "за нуль",
)
_NO_GO_ALONE = Phrase(
    "whether the thread assembles: the NOT GO gauge does not show that",
    "свинчиваемость: непроходной калибр её не показывает",
)
_NEEDS_DIAMETER = Phrase(
    "errors of pitch and flank need the measured pitch diameter",
    "к погрешностям шага и угла нужен измеренный средний диаметр",
)
_NEGATIVE = Phrase(
    "a diameter, a length or turns cannot be negative",
    "диаметр, длина и число оборотов не бывают отрицательными",
)
_NOTHING_TO_JUDGE = Phrase(
    "give a measured diameter, an engaged length, NOT GO turns or a stated limit; "
    "`explain` gives the limits",
    "укажите измеренный диаметр, длину свинчивания, обороты калибра НЕ или записанный предел; "
    "отклонения даёт `explain`",
)
