"""What each level of relative geometric accuracy asks of a toleranced size."""

from dataclasses import dataclass
from decimal import Decimal
from typing import cast

from normcheck.core.errors import UsageError
from normcheck.core.figures import json_number
from normcheck.core.phrases import Language, Phrase
from normcheck.core.sources import Source
from normcheck.designations.size import Size
from normcheck.kb import KnowledgeBase
from normcheck.subjects.geometry import degrees
from normcheck.subjects.geometry.texture import Basis, advised_roughness

_NO_TOLERANCE = Phrase("{size} has no tolerance", "у {size} нет допуска")
_NOT_POSITIVE = Phrase("the tolerance must be above zero", "допуск должен быть больше нуля")


@dataclass(frozen=True, slots=True)
class Level:
    flat: degrees.LevelTolerance
    cylinder: degrees.LevelTolerance
    cylinder_degree: int | None
    ra_um: Decimal | None
    degree_source: Source
    ra_source: Source

    def to_dict(self) -> dict[str, object]:
        return {
            "level": self.flat.level,
            "general": self.flat.to_dict(),
            "cylinder": self.cylinder.to_dict() | {"degree": self.cylinder_degree},
            "ra_um": json_number(self.ra_um),
        }


@dataclass(frozen=True, slots=True)
class StatedForm:
    """The finest level that holds a form tolerance; None where it is coarser than them all."""

    tolerance_um: Decimal
    flat_level: str | None
    cylinder_level: str | None

    def to_dict(self) -> dict[str, object]:
        return {
            "tolerance_um": json_number(self.tolerance_um),
            "general": self.flat_level,
            "cylinder": self.cylinder_level,
        }


@dataclass(frozen=True, slots=True)
class Levels:
    size: Size
    levels: tuple[Level, ...]
    sources: tuple[Source, ...]
    stated: StatedForm | None = None

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        return {
            "size": self.size.canonical,
            "levels": [level.to_dict() for level in self.levels],
            "stated": self.stated and self.stated.to_dict(),
        }


def levels_for(size: Size, kb: KnowledgeBase, form_um: Decimal | None = None) -> Levels:
    if (tolerance_um := size.tolerance_um) is None:
        raise UsageError(size.refusal or _NO_TOLERANCE.fill(size=size))
    levels, sources = [], list(size.sources)
    for flat, cylinder in zip(
        degrees.level_tolerances(tolerance_um, kb, cylinder=False),
        degrees.level_tolerances(tolerance_um, kb, cylinder=True),
        strict=True,
    ):
        degree = degrees.cylinder_degree(size.grade or 0, flat.level, kb)
        ra = advised_roughness("Ra", tolerance_um, kb, cast(Basis, flat.level))
        of_degree = kb.table("geometry/level-degrees").source
        levels.append(Level(flat, cylinder, degree, ra.preferred_um, of_degree, ra.source))
        sources += [flat.source, of_degree, ra.source]
    stated = None if form_um is None else _stated_form(form_um, tolerance_um, kb)
    return Levels(size, tuple(levels), tuple(sources), stated)


def _stated_form(form_um: Decimal, size_tolerance_um: Decimal, kb: KnowledgeBase) -> StatedForm:
    if form_um <= 0:
        raise UsageError(_NOT_POSITIVE)
    found = (
        degrees.level_of_tolerance(form_um, size_tolerance_um, kb, cylinder=cylinder)
        for cylinder in (False, True)
    )
    return StatedForm(form_um, *(each.level if each else None for each in found))
