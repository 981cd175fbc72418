"""What each level of relative geometric accuracy of ГОСТ 24643 asks of a toleranced size."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from normcheck.core.arguments import require_positive
from normcheck.core.errors import UsageError
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, marked
from normcheck.core.working import figures
from normcheck.designations.geometric.characteristics import series_neighbours
from normcheck.designations.size import Size
from normcheck.kb import KnowledgeBase
from normcheck.reports.blocks import Block, Heading, Paragraph, Rows
from normcheck.subjects.geometry.texture import AdvisedRoughness, advised_roughness


@dataclass(frozen=True, slots=True)
class FormShare:
    """A level's share of a size tolerance, and the value of the series that stays within it."""

    percent: int
    share_um: Decimal
    rounded_um: Decimal

    @property
    def shown(self) -> Phrase:
        return figures("{r} ({p} % = {s})", r=self.rounded_um, p=self.percent, s=self.share_um)


@dataclass(frozen=True, slots=True)
class CylinderShare(FormShare):
    """`degree` is known where the standard pairs one with the size's grade."""

    degree: int | None


@json_fields("level general cylinder ra_um=roughness.preferred_um")
@dataclass(frozen=True, slots=True)
class Level:
    level: str
    title: Phrase
    general: FormShare
    cylinder: CylinderShare
    roughness: AdvisedRoughness
    degree_source: Source


@dataclass(frozen=True, slots=True)
class StatedForm:
    """The finest level that holds a form tolerance; None where it is coarser than them all."""

    tolerance_um: Decimal
    general: str | None
    cylinder: str | None


@json_fields("size=size.canonical levels stated")
@dataclass(frozen=True, slots=True)
class Levels:
    size: Size
    levels: tuple[Level, ...]
    stated: StatedForm | None
    sources: tuple[Source, ...]


def levels_for(size: Size, kb: KnowledgeBase, form_um: Decimal | None) -> Levels:
    if (tolerance_um := size.tolerance_um) is None:
        raise UsageError(size.refusal or _NO_TOLERANCE.fill(size=size))
    least_um = tolerance_um if form_um is None else min(tolerance_um, form_um)
    require_positive(least_um, "the tolerance in µm", "допуск в мкм")

    def share(percent: int) -> tuple[int, Decimal, Decimal]:
        share_um = Decimal(tolerance_um) * percent / 100
        return percent, share_um, series_neighbours(share_um, kb)[0]

    table, paired = kb.table("geometry/levels"), kb.table("geometry/level-degrees")
    degrees = paired.find(grade=size.grade or 0) or {}
    levels = tuple(
        Level(
            row["level"],
            Phrase.from_data(row),
            FormShare(*share(row["general_percent"])),
            CylinderShare(*share(row["cylinder_percent"]), degrees.get(row["level"])),
            advised_roughness("Ra", tolerance_um, kb, row["level"]),
            paired.source,
        )
        for row in table.rows
    )
    stated = form_um and StatedForm(
        form_um,
        next((each.level for each in levels[::-1] if form_um <= each.general.share_um), None),
        next((each.level for each in levels[::-1] if form_um <= each.cylinder.share_um), None),
    )
    sources = (*size.sources, table.source, paired.source, levels[0].roughness.source)
    return Levels(size, levels, stated or None, sources)


def level_blocks(found: Levels) -> Iterator[Block]:
    yield Heading(_LEVELS.fill(size=found.size.shown, t=found.size.tolerance_um))
    rows = [
        (
            figures("{level}, {title}", level=each.level, title=each.title),
            each.general.shown,
            each.cylinder.shown,
            each.cylinder.degree and marked(each.cylinder.degree, each.degree_source),
            (ra_um := each.roughness.preferred_um) and marked(ra_um, each.roughness.source),
        )
        for each in found.levels
    ]
    yield Rows(_COLUMNS, rows)
    if stated := found.stated:
        flat, cylinder = (level or _NO_LEVEL for level in (stated.general, stated.cylinder))
        yield Paragraph(_STATED.fill(t=stated.tolerance_um, flat=flat, cylinder=cylinder))


_NO_TOLERANCE = Phrase("{size} has no tolerance", "у {size} нет допуска")
_LEVELS = Phrase("{size}: tolerance {t} µm; values in µm", "{size}: допуск {t} мкм; значения в мкм")
_COLUMNS = (
    Phrase("level", "уровень"),
    Phrase("flat form, parallelism", "плоскостность, параллельность"),
    Phrase("cylinder form", "форма цилиндра"),
    Phrase("its degree", "её степень"),
    Phrase("Ra", "Ra"),
)
_STATED = Phrase(
    "level of {t} µm: of flat form, {flat}; of cylinder form, {cylinder}",
    "уровень для {t} мкм: плоскостность — {flat}; форма цилиндра — {cylinder}",
)
_NO_LEVEL = Phrase("coarser than any", "грубее всех уровней")
