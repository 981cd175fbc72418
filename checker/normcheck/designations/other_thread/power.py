"""Threads that carry a load along: trapezoidal (ГОСТ 9562) and buttress (ГОСТ 25096)."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal

from normcheck.core.facts import Fact, fact_class
from normcheck.core.figures import plain, read_number
from normcheck.core.phrases import Phrase
from normcheck.designations.families import MisspeltError
from normcheck.designations.thread.building import written_classes
from normcheck.designations.thread.classes import ThreadClass
from normcheck.designations.thread.engagement import Engagement, NormalLengths
from normcheck.designations.thread.threads import (
    BasicSizes,
    GapKind,
    LimitsGap,
    Thread,
    ThreadPart,
    ThreadSystem,
    basic_sizes,
)
from normcheck.designations.tokens import Tokens, numbers_in
from normcheck.designations.values import Detail, SizeLimits
from normcheck.kb import KnowledgeBase

_DEVIATIONS = "threads/trapezoidal-deviations"
_TOLERANCES = "threads/trapezoidal-pitch-tolerances"
_CRESTS = "threads/trapezoidal-crests"
_ROOTS = "threads/trapezoidal-root-tolerances"
_ZERO = Decimal(0)


@fact_class("power-thread")
class PowerThread(Thread):
    """`unknown_classes` have a grade or letter that the standard lacks. `special_classes` are
    allowed, but are not among its `standard_classes`."""

    engagement: Engagement | None
    normal: NormalLengths | None
    unknown_classes: tuple[str, ...]
    special_classes: tuple[str, ...]
    standard_classes: tuple[str, ...]

    @property
    def canonical(self) -> str:
        pitch, lead = plain(self.pitch_mm or 0), plain(self.lead_mm or 0)
        letters = "Tr" if self.system == "trapezoidal" else "S"
        text = f"{letters}{plain(self.nominal_mm or 0)}×{lead}"
        text += (f"(P{pitch})" if lead != pitch else "") + ("LH" if self.hand == "left" else "")
        return "-".join(str(part) for part in (text, self.classes, self.engagement) if part)

    def parts(self) -> Iterable[Fact]:
        return [*Thread.parts(self), *filter(None, [self.engagement])]

    def details(self) -> Iterator[Detail]:
        yield from Thread.details(self)
        if self.normal:
            yield self.normal.detail()
        if self.engagement:
            yield from self.engagement.details()


def power_thread(tokens: Tokens, kb: KnowledgeBase) -> PowerThread:
    system: ThreadSystem = "buttress" if tokens["POWER"].startswith("S") else "trapezoidal"
    (nominal_mm,) = numbers_in(tokens["POWER"])
    figures = numbers_in(tokens.get("STARTS") or tokens["BY"])
    lead_mm, pitch_mm = figures[0], figures[:2][-1]
    if figures[2:] and lead_mm != pitch_mm * figures[2]:
        raise MisspeltError(tokens["STARTS"], _LEAD)
    basic = kb.derived(basic_sizes, system, nominal_mm, pitch_mm)
    classes = written_classes(tokens)
    held = system == "trapezoidal" and lead_mm == pitch_mm
    unknown = [c.name for c in classes if held and not _exists(kb, c)]
    parts = {}
    for written in classes:
        if not basic or written.name in unknown:
            parts[written.side] = ThreadPart(written.name, written.side, (), (), None)
        elif held:
            parts[written.side] = _trapezoidal_part(kb, basic, pitch_mm, written)
        else:
            standard = "ГОСТ 25096-82" if system == "buttress" else "ГОСТ 24739-81"
            parts[written.side] = _without_limits(written, "not-held", standard)
    rows = kb.table("threads/power-classes").where(system=system)
    listed = tuple(dict.fromkeys(name for row in rows for name in row["classes"]))
    judged = [c for c in classes if lead_mm == pitch_mm and c.name not in unknown]
    normal = NormalLengths.at(kb.table(_TOLERANCES), nominal_mm, pitch_mm) if held else None
    return PowerThread(
        system,
        nominal_mm,
        pitch_mm,
        lead_mm,
        "left" if "LEFT" in tokens else "right",
        parts.get("internal"),
        parts.get("external"),
        basic,
        len(classes) == 2 and classes[0].side == "external",
        _engagement(tokens, normal),
        normal,
        tuple(sorted(unknown)),
        tuple(sorted(c.name for c in judged if c.pitch_field not in listed)),
        listed,
    )


def _engagement(tokens: Tokens, normal: NormalLengths | None) -> Engagement | None:
    if "FIGURE" not in tokens:
        return None
    engagement = Engagement.of_length(read_number(tokens["FIGURE"]), normal)
    # These threads have no short group.
    return replace(engagement, group=None) if engagement.group == "S" else engagement


def _exists(kb: KnowledgeBase, written: ThreadClass) -> bool:
    by_pitch, by_size = kb.table(_DEVIATIONS).columns, kb.table(_TOLERANCES).columns
    has_crest = written.crest_letter == "h" and f"Td_{written.crest_grade}" in by_pitch
    return (
        written.pitch_letter in by_pitch
        and f"Td2_{written.pitch_grade}" in by_size
        and written.sorting_groups == 1
        and (written.is_single or has_crest)
    )


def _without_limits(
    written: ThreadClass, cause: GapKind, standard: str, lacking: str = ""
) -> ThreadPart:
    gap = LimitsGap(cause, written.name, standard, lacking)
    return ThreadPart(written.name, written.side, (), (), gap)


def _trapezoidal_part(
    kb: KnowledgeBase, basic: BasicSizes, pitch_mm: Decimal, written: ThreadClass
) -> ThreadPart:
    tolerances, clearances = kb.table(_TOLERANCES), kb.table("threads/trapezoidal-clearances")
    by_size = tolerances.at_size(basic.major_mm, pitch_mm=pitch_mm)
    by_pitch = kb.table(_DEVIATIONS).find(pitch_mm=pitch_mm)
    clearance = clearances.at_size(pitch_mm)
    standard, field = tolerances.source.standard, written.pitch_field
    if not (by_size and by_pitch and clearance):
        return _without_limits(written, "untabulated", standard)
    crest_grade = written.crest_grade
    if written.is_single:
        crest_grade = kb.table(_CRESTS).row(side=written.side)["grade"]
    both_crests_mm = 2 * clearance["clearance_mm"]
    sources = [tolerances.source, clearances.source_of(clearance)]
    if written.side == "internal":
        pitch_um = Decimal(by_size[f"TD2_{written.pitch_grade}"])
        crest_um = Decimal(by_pitch[f"TD1_{crest_grade}"])
        sizes = (
            SizeLimits("D4", basic.major_mm + both_crests_mm, None, None, _ZERO, "hole"),
            SizeLimits("D2", basic.pitch_diameter_mm, field, pitch_um, _ZERO, "hole"),
            SizeLimits("D1", basic.minor_mm, f"{crest_grade}H", crest_um, _ZERO, "hole"),
        )
        return ThreadPart(written.name, "internal", sizes, tuple(sources), None)
    if (crest_um := by_pitch[f"Td_{crest_grade}"]) is None:
        return _without_limits(written, "undefined", standard, f"Td({crest_grade})")
    es_um, pitch_um = Decimal(by_pitch[written.pitch_letter]), by_size[f"Td2_{written.pitch_grade}"]
    roots = kb.table(_ROOTS).at_size(basic.major_mm, pitch_mm=pitch_mm) or {}
    if (root_um := roots.get(f"Td3_{field}")) is None:
        factors = kb.table("threads/trapezoidal-factors")
        exact_um = factors.rows[0]["root_per_pitch_tolerance"] * pitch_um - es_um
        root_um = exact_um.to_integral_value(ROUND_HALF_UP)
        sources.append(factors.source)
    root_mm, root_class = basic.minor_mm - both_crests_mm, f"{written.pitch_grade}h"
    sizes = (
        SizeLimits("d", basic.major_mm, f"{crest_grade}h", _ZERO, Decimal(-crest_um), "shaft"),
        SizeLimits("d2", basic.pitch_diameter_mm, field, es_um, es_um - pitch_um, "shaft"),
        SizeLimits("d3", root_mm, root_class, _ZERO, Decimal(-root_um), "shaft"),
    )
    return ThreadPart(written.name, "external", sizes, tuple(sources), None)


_LEAD = Phrase(
    "a lead equal to the pitch times the starts", "ход, равный произведению шага на число заходов"
)
