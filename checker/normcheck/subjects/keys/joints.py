"""A keyed joint: the key for a shaft, its two slots and their fits."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from normcheck.core.errors import NotDefinedError, UsageError
from normcheck.core.figures import UM_PER_MM
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.working import MM, Step, figures
from normcheck.designations.key import Key, KeySection, KeyShape, KeyTables
from normcheck.designations.key.building import key_of
from normcheck.designations.key.keys import SHAPE_NAMES
from normcheck.designations.size import limit_system
from normcheck.designations.values import Clearance, Side, SizeLimits
from normcheck.kb import KnowledgeBase

Joint = Literal["free", "normal", "tight"]
JOINT_NAMES: dict[Joint, Phrase] = {
    "free": Phrase("free joint", "свободное соединение"),
    "normal": Phrase("normal joint", "нормальное соединение"),
    "tight": Phrase("tight joint", "плотное соединение"),
}
_ZERO = Decimal(0)


@json_fields("shaft_mm section.shape joint key=key.canonical sizes fits")
@dataclass(frozen=True, slots=True)
class KeyJoint:
    """`sizes` are named `key.b`, `shaft.b`, `shaft.t1`, `shaft.d-t1`, `hub.d+t2` and so on."""

    shaft_mm: Decimal
    joint: Joint
    key: Key
    section: KeySection
    sizes: tuple[SizeLimits, ...]
    fits: tuple[Clearance, ...]
    steps: tuple[Step, ...]
    sources: tuple[Source, ...]


def key_joint(
    kb: KnowledgeBase,
    shaft_mm: Decimal,
    joint: Joint = "normal",
    length_mm: Decimal | None = None,
    shape: KeyShape = "parallel",
    depth_class: str | None = None,
    *,
    locating: bool = False,
) -> KeyJoint:
    """`depth_class`, such as H12, stands in for the standard's deviations of the slot depths."""
    if length_mm is not None and (length_mm <= 0 or shape == "woodruff"):
        raise UsageError(_NO_SUCH_LENGTH)
    if locating and shape != "woodruff":
        raise UsageError(_ONLY_WOODRUFF)
    if depth_class and depth_class.islower():
        raise UsageError(_SLOT_IS_A_HOLE.fill(name=depth_class))
    tables, system = kb.derived(KeyTables), limit_system(kb)
    section = tables.for_shaft(shaft_mm, shape, locating=locating)
    joints = kb.table(f"keys/{shape}-joints")
    slots = joints.find(joint=joint)
    if slots is None:
        raise NotDefinedError(_NO_JOINT.fill(joint=JOINT_NAMES[joint], shape=SHAPE_NAMES[shape]))
    nominals = filter(None, (section.width_mm, section.height_mm, length_mm))
    key = key_of(kb, shape, [(nominal_mm, None) for nominal_mm in nominals])

    def classed(name: str, nominal_mm: Decimal, text: str) -> SizeLimits:
        return SizeLimits(name, nominal_mm, text, *system.deviations(nominal_mm, text), "hole")

    def depth(name: str, nominal_mm: Decimal, upper_mm: Decimal) -> SizeLimits:
        if depth_class:
            return classed(name, nominal_mm, depth_class)
        return SizeLimits(name, nominal_mm, None, upper_mm * UM_PER_MM, _ZERO, "hole")

    in_shaft = classed("shaft.b", section.width_mm, slots["shaft_slot"])
    in_hub = classed("hub.b", section.width_mm, slots["hub_slot"])
    t1 = depth("shaft.t1", section.t1_mm, section.t1_upper_mm)
    t2 = depth("hub.t2", section.t2_mm, section.t2_upper_mm)
    sizes = [*key.sizes, in_shaft, t1, _across("shaft.d-t1", shaft_mm, t1, "shaft")]
    if length_mm and (row := tables.classes.at_size(length_mm, size="slot-length")):
        sizes.append(classed("shaft.l", length_mm, row["class"]))
    sizes += [in_hub, t2, _across("hub.d+t2", shaft_mm, t2, "hole")]
    width = key.width.size.limits
    fits = Clearance.between("shaft", in_shaft, width), Clearance.between("hub", in_hub, width)
    sources = (section.source, section.slot_source, joints.source_of(slots), *key.sources)
    return KeyJoint(
        shaft_mm,
        joint,
        key,
        section,
        tuple(sizes),
        tuple(filter(None, fits)),
        tuple(_steps(shaft_mm, section)),
        distinct_sources(sources),
    )


def _across(name: str, shaft_mm: Decimal, depth: SizeLimits, side: Side) -> SizeLimits:
    """A slot's depth as it is measured: from its bottom to the far side of the shaft or bore."""
    upper_um, lower_um = depth.upper_um or _ZERO, depth.lower_um or _ZERO
    if side == "hole":
        return SizeLimits(name, shaft_mm + depth.nominal_mm, None, upper_um, lower_um, side)
    return SizeLimits(name, shaft_mm - depth.nominal_mm, None, -lower_um, -upper_um, side)


def _steps(shaft_mm: Decimal, section: KeySection) -> Iterator[Step]:
    d, t1, t2, h = shaft_mm, section.t1_mm, section.t2_mm, section.height_mm
    yield Step(_WIDTH.fill(d=d), "b", None, section.width_mm, MM, section.source)
    yield Step(_UNDER_SLOT, "d − t1", figures("{d} − {t}", d=d, t=t1), d - t1, MM)
    yield Step(_OVER_SLOT, "d + t2", figures("{d} + {t}", d=d, t=t2), d + t2, MM)
    gap = figures("{t1} + {t2} − {h}", t1=t1, t2=t2, h=h)
    yield Step(_GAP, "t1 + t2 − h", gap, t1 + t2 - h, MM)


_WIDTH = Phrase("Width of the key for a shaft of {d} mm", "Ширина шпонки для вала {d} мм")
_UNDER_SLOT = Phrase("The shaft across its slot", "Размер вала по дну паза")
_OVER_SLOT = Phrase("The bore across its slot", "Размер отверстия по дну паза")
_GAP = Phrase("Nominal gap over the key", "Номинальный зазор над шпонкой")
_NO_JOINT = Phrase("a {shape} has no {joint}", "{shape}: {joint} не предусмотрено")
_NO_SUCH_LENGTH = Phrase(
    "a length is given for a parallel key only, and is over 0",
    "длину задают только для призматической шпонки, и она больше 0",
)
_SLOT_IS_A_HOLE = Phrase(
    "{name} is a shaft's class; a slot's depth takes a hole's, such as H12",
    "{name} — поле допуска вала, а глубине паза нужно поле отверстия, например H12",
)
_ONLY_WOODRUFF = Phrase(
    "only Woodruff keys have a series for locating",
    "ряд для фиксации деталей есть только у сегментных шпонок",
)
