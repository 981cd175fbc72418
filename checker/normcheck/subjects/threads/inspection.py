"""All that was measured on one thread, or stated of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from normcheck.core.errors import UsageError
from normcheck.core.facts import Fact
from normcheck.core.figures import json_number
from normcheck.core.phrases import Language, Phrase
from normcheck.core.sources import Source
from normcheck.core.working import Step
from normcheck.designations.thread import Thread
from normcheck.kb import KnowledgeBase
from normcheck.subjects.threads import measured as threads


@dataclass(frozen=True, slots=True)
class ThreadInspection:
    thread: Thread
    pitch_diameter: threads.MeasuredThread | None
    engagement: threads.EngagedLength | None
    no_go_entry: threads.NoGoEntry | None
    stated: tuple[threads.StatedLimit, ...]
    # The errors that the virtual pitch diameter needs and that were not given.
    lacking: tuple[Phrase, ...] = ()

    @property
    def unjudged(self) -> tuple[Phrase, ...]:
        open_ = [_NO_VIRTUAL.fill(errors=self.lacking)] if self.lacking else []
        return (*open_, *([_NO_GO_ALONE] if self.no_go_entry and not self.pitch_diameter else []))

    @property
    def facts(self) -> tuple[Fact, ...]:
        measured = (self.pitch_diameter, self.engagement, self.no_go_entry)
        return (self.thread, *filter(None, measured), *self.stated)

    @property
    def sources(self) -> tuple[Source, ...]:
        return tuple(source for fact in self.facts for source in fact.sources)

    @property
    def steps(self) -> tuple[Step, ...]:
        return self.pitch_diameter.steps if self.pitch_diameter else ()

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        fields: dict[str, object] = {"thread": self.thread.canonical}
        if self.pitch_diameter:
            fields["pitch_diameter"] = self.pitch_diameter.to_dict(language)
        if engaged := self.engagement:
            length_mm = json_number(engaged.length_mm)
            fields["engagement"] = {"length_mm": length_mm, "group": engaged.group}
        return fields


def inspect_thread(
    kb: KnowledgeBase,
    thread: Thread,
    *,
    measured_mm: Decimal | None,
    pitch_error_um: Decimal | None,
    flank_errors_arcmin: Sequence[Decimal],
    engaged_mm: Decimal | None,
    no_go_turns: Decimal | None,
    stated_mm: Mapping[str, Decimal],
) -> ThreadInspection:
    given = [figure for figure in (measured_mm, engaged_mm, no_go_turns) if figure is not None]
    if measured_mm is None and (pitch_error_um is not None or flank_errors_arcmin):
        raise UsageError(_NEEDS_DIAMETER)
    if any(figure < 0 for figure in given):
        raise UsageError(_NEGATIVE)
    if not (given or stated_mm):
        raise UsageError(_NOTHING_TO_JUDGE)
    errors = (pitch_error_um or Decimal(0), tuple(flank_errors_arcmin))
    measured = ((_PITCH, pitch_error_um is not None), (_FLANK, bool(flank_errors_arcmin)))
    return ThreadInspection(
        thread,
        None if measured_mm is None else threads.measured_thread(kb, thread, measured_mm, *errors),
        None if engaged_mm is None else threads.engaged_length(thread, engaged_mm),
        None if no_go_turns is None else threads.NoGoEntry(no_go_turns),
        tuple(threads.stated_limit(thread, name, size) for name, size in stated_mm.items()),
        () if measured_mm is None else tuple(name for name, is_given in measured if not is_given),
    )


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
