"""A cylindrical gear's inspection sizes, the backlash that it needs, and its inspection plan."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from normcheck.core.errors import UsageError
from normcheck.core.facts import Fact, fact_class
from normcheck.core.figures import UM_PER_MM, rounded
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.core.spelling import require_known
from normcheck.core.working import MM, UM, Step, figures
from normcheck.designations.gear import Gear, GearAccuracy
from normcheck.designations.gear.backlash import backlash, tightest_mating
from normcheck.designations.gear.data import BACKLASH, PITCH_DIAMETER, SPAN, TEETH_SPANNED
from normcheck.kb import KnowledgeBase

Norm = Literal["kinematic", "smoothness", "contact", "backlash"]

_REFERENCE_C = 20
_HANDBOOK_DIAMETER_MM = 100
_NEED_FORMULA = "V + aw·(α1·Δt1 − α2·Δt2)·2·sin α"
_PRIMES = str.maketrans({"′": "'", "″": "''", '"': "''"})


@json_fields("tightest_mating")
@fact_class("backlash-need")
class BacklashNeed(Fact):
    """`tightest_mating` is None where even the loosest gives too little."""

    required_um: Decimal
    mating: str
    min_um: Decimal
    tightest_mating: str | None
    steps: Mapping[str, Step] = field(default_factory=dict)


@fact_class("inspected-norm")
class InspectedNorm(Fact):
    """`complexes` are the sets of indicators of which any one is enough at this degree."""

    norm: Norm
    degree: int
    complexes: tuple[str, ...]
    complete: bool

    @property
    def name(self) -> Phrase:
        return _NORMS[self.norm]


@json_fields("gear=gear.canonical *backlash complete_complexes? *figures")
@dataclass(frozen=True, slots=True)
class GearInspection:
    """`results` go by their names in JSON. `assumed` are the sources of figures not given."""

    gear: Gear
    results: Mapping[str, Step]
    backlash: BacklashNeed | None
    norms: tuple[InspectedNorm, ...] | None
    assumed: tuple[Source, ...]

    @property
    def figures(self) -> dict[str, Decimal | int]:
        return {name: step.result for name, step in self.results.items()}

    @property
    def complete_complexes(self) -> dict[str, bool] | None:
        return None if self.norms is None else {norm.norm: norm.complete for norm in self.norms}

    @property
    def sources(self) -> tuple[Source, ...]:
        return (*self.gear.sources, *self.assumed)

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(self.results.values())


def inspection_sizes(gear: Gear) -> dict[str, Step]:
    """The sizes by which tooth thickness is measured, by their names in JSON.

    The span gets limits where its deviations are stated, or else are in the tables.
    """
    toothing, k = gear.toothing, gear.teeth_spanned
    values = {
        "m": toothing.module_mm,
        "z": toothing.teeth,
        "x": toothing.shift,
        "a": toothing.pressure_angle_deg,
        "b": toothing.helix_angle_deg,
        "k": k,
        "inv": rounded(toothing.transverse_involute, 7),
        "sc": toothing.constant_chord_mm,
    }

    def step(title: Phrase, formula: str, template: str, result_mm: Decimal) -> Step:
        return Step(title, formula, figures(template, **values), result_mm, MM)

    steps = {
        "pitch_diameter_mm": step(
            PITCH_DIAMETER, "d = m·z/cos β", "{m}·{z}/cos {b}°", toothing.pitch_diameter_mm
        ),
        "teeth_spanned": Step(TEETH_SPANNED, "k", None, k),
        "span_mm": step(
            SPAN,
            "W = m·(cos α·(π·(k − 1/2) + z·inv αt) + 2x·sin α)",
            "{m}·(cos {a}°·(π·({k} − 1/2) + {z}·{inv}) + 2·{x}·sin {a}°)",
            gear.span_mm,
        ),
    }
    ends = (("span_max_mm", _SPAN_MAX, "Wmax"), ("span_min_mm", _SPAN_MIN, "Wmin"))
    source = next((held.source for held in gear.tolerances if held.symbol == "EWms"), None)
    for (key, title, symbol), deviation_mm in zip(ends, _span_deviations_mm(gear), strict=False):
        sum_ = figures("{w} {e:+}", w=gear.span_mm, e=deviation_mm)
        from_table = source if gear.span_upper_mm is None else None
        steps[key] = Step(title, symbol, sum_, gear.span_mm + deviation_mm, MM, from_table)
    steps["constant_chord_mm"] = step(
        _CHORD,
        "sc = m·(π/2·cos²α + x·sin 2α)",
        "{m}·(π/2·cos²{a}° + {x}·sin(2·{a}°))",
        toothing.constant_chord_mm,
    )
    steps["chord_height_mm"] = step(
        _HEIGHT,
        "hc = m·(1 + x) − sc·tan α/2",
        "{m}·(1 + {x}) − {sc}·tan {a}°/2",
        toothing.chord_height_mm,
    )
    return steps


def face_runout(gear: Gear, per_100_mm_um: Decimal) -> Step:
    """The runout of the datum face, from the value that a handbook gives for d = 100 mm."""
    diameter_mm = gear.toothing.pitch_diameter_mm
    runout_um = rounded(per_100_mm_um * diameter_mm / _HANDBOOK_DIAMETER_MM, 1)
    scaled = figures("{f}·{d}/100", f=per_100_mm_um, d=diameter_mm)
    return Step(_FACE, "F100·d/100", scaled, runout_um, UM)


def backlash_need(
    kb: KnowledgeBase,
    gear: Gear,
    oil_film_um: Decimal,
    temperatures_c: tuple[Decimal, Decimal] | None,
    expansion_um_per_m_k: tuple[Decimal, Decimal],
) -> BacklashNeed:
    """Each pair of figures is for the gears and then the housing."""
    accuracy, distance_mm = _accuracy_of(gear), gear.centre_distance_mm
    if distance_mm is None:
        raise UsageError(
            Phrase("give the centre distance: aw=175", "укажите межосевое расстояние: aw=175")
        )
    angle = gear.toothing.pressure_angle_deg
    gear_k, housing_k = (t - _REFERENCE_C for t in temperatures_c or (_REFERENCE_C,) * 2)
    gear_expansion, housing_expansion = expansion_um_per_m_k
    growth = gear_expansion * gear_k - housing_expansion * housing_k
    heat_um = float(distance_mm * growth) / 1000 * 2 * math.sin(math.radians(angle))
    required_um = rounded(float(oil_film_um) + heat_um, 1)
    filled = figures(
        "{v} + {aw}·({a1}·{t1} − {a2}·{t2})/1000·2·sin {angle}°",
        v=oil_film_um,
        aw=distance_mm,
        a1=gear_expansion,
        t1=gear_k,
        a2=housing_expansion,
        t2=housing_k,
        angle=angle,
    )
    given = backlash(kb, accuracy.mating, str(accuracy.centre_distance_class), distance_mm)
    return BacklashNeed(
        required_um,
        accuracy.mating,
        given.min_um,
        tightest_mating(kb, required_um, distance_mm),
        {
            "required_backlash_um": Step(_NEEDED, _NEED_FORMULA, filled, required_um, UM),
            "min_backlash_um": Step(BACKLASH, "jn min", None, given.min_um, UM, given.source),
        },
    )


def inspected_norms(
    kb: KnowledgeBase, gear: Gear, indicators: Iterable[str]
) -> Iterator[InspectedNorm]:
    """Each norm that the accuracy sets, and whether these indicators are enough to check it."""
    accuracy, table = _accuracy_of(gear), kb.table("gears/complexes")
    known = {name for names in table.column("indicators") for name in names}
    measured = {name.translate(_PRIMES).replace("beta", "β") for name in indicators}
    for name in sorted(measured):
        require_known(name, sorted(known), _NO_INDICATOR)
    degrees = (accuracy.kinematic, accuracy.smoothness, accuracy.contact, accuracy.smoothness)
    for norm, degree in zip(_NORMS, degrees, strict=True):
        if degree is not None:
            rows = table.where(norm=norm)
            sets = [
                r["indicators"]
                for r in rows
                if r["finest_degree"] <= degree <= r["coarsest_degree"]
            ]
            complete = any(measured.issuperset(names) for names in sets)
            yield InspectedNorm(norm, degree, tuple(map(" + ".join, sets)), complete)


def _span_deviations_mm(gear: Gear) -> tuple[Decimal, ...]:
    if gear.span_upper_mm is not None and gear.span_lower_mm is not None:
        return gear.span_upper_mm, gear.span_lower_mm
    held = {t.symbol: Decimal(t.value_um) / UM_PER_MM for t in gear.tolerances}
    return (held["EWms"], held["EWms"] - held["TWm"]) if {"EWms", "TWm"} <= held.keys() else ()


def _accuracy_of(gear: Gear) -> GearAccuracy:
    if gear.accuracy and gear.accuracy.usual:
        return gear.accuracy
    raise UsageError(
        Phrase(
            "give an accuracy to ГОСТ 1643 after the data, as in 'm=2 z=25 8-B'",
            "укажите после параметров точность по ГОСТ 1643, например «m=2 z=25 8-B»",
        )
    )


_NORMS: dict[Norm, Phrase] = {
    "kinematic": Phrase("kinematic accuracy", "кинематическая точность"),
    "smoothness": Phrase("smoothness", "плавность работы"),
    "contact": Phrase("tooth contact", "контакт зубьев"),
    "backlash": Phrase("backlash", "боковой зазор"),
}
_SPAN_MAX = Phrase("largest span", "наибольшая длина общей нормали")
_SPAN_MIN = Phrase("smallest span", "наименьшая длина общей нормали")
_CHORD = Phrase("constant chord", "постоянная хорда")
_HEIGHT = Phrase("height to the constant chord", "высота до постоянной хорды")
_FACE = Phrase("runout of the datum face", "биение базового торца")
_NEEDED = Phrase("backlash needed", "необходимый боковой зазор")
_NO_INDICATOR = Phrase("no indicator is named '{name}'{hint}", "нет показателя «{name}»{hint}")
