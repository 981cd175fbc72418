"""A gear's inspection sizes, with its backlash and inspection plan where they are asked for."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from normcheck.core.facts import Fact
from normcheck.core.figures import json_number
from normcheck.core.phrases import Language
from normcheck.core.sources import Source
from normcheck.core.working import Step
from normcheck.designations.gear import Gear
from normcheck.kb import KnowledgeBase
from normcheck.subjects.gears import sizes as gears


@dataclass(frozen=True, slots=True)
class GearInspection:
    """`results` go by their names in JSON. `assumed` are the sources of figures not given."""

    gear: Gear
    results: Mapping[str, Step]
    backlash: gears.BacklashNeed | None
    norms: tuple[gears.InspectedNorm, ...] | None
    assumed: tuple[Source, ...]

    @property
    def facts(self) -> tuple[Fact, ...]:
        return (self.gear, *filter(None, [self.backlash]), *(self.norms or ()))

    @property
    def sources(self) -> tuple[Source, ...]:
        return (*(source for fact in self.facts for source in fact.sources), *self.assumed)

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(self.results.values())

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        fields: dict[str, object] = {"gear": self.gear.canonical}
        if self.backlash:
            fields["tightest_mating"] = self.backlash.tightest_mating
        if self.norms is not None:
            fields["complete_complexes"] = {norm.norm: norm.complete for norm in self.norms}
        return fields | {name: json_number(step.result) for name, step in self.results.items()}


def inspect_gear(
    kb: KnowledgeBase,
    gear: Gear,
    *,
    oil_film_um: Decimal | None,
    temperatures_c: tuple[Decimal, Decimal] | None,
    expansion_um_per_m_k: tuple[Decimal, Decimal] | None,
    indicators: Iterable[str] | None,
    face_runout_um: Decimal | None,
) -> GearInspection:
    results, need, assumed = gears.inspection_sizes(gear), None, []
    if face_runout_um is not None:
        results["face_runout_um"] = gears.face_runout(gear, face_runout_um)
    if oil_film_um is not None or temperatures_c:
        if expansion_um_per_m_k is None:
            usual = kb.table("gears/expansion")
            expansion_um_per_m_k = (usual.rows[0]["gears"], usual.rows[0]["housing"])
            assumed = [usual.source] if temperatures_c else []
        running = gears.Running(oil_film_um or Decimal(0), temperatures_c, expansion_um_per_m_k)
        need = gears.backlash_need(kb, gear, running)
        results |= need.steps
    norms = None if indicators is None else tuple(gears.inspected_norms(kb, gear, indicators))
    return GearInspection(gear, results, need, norms, tuple(assumed))
