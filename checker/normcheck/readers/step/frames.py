"""Geometric tolerances, written as the frames that a drawing would show."""

from dataclasses import dataclass

from normcheck.readers.step.exchange import (
    BROKEN,
    Entity,
    Exchange,
    MalformedError,
    Reference,
    Value,
    listed,
    references,
)
from normcheck.readers.step.measures import length

SYMBOLS = {
    f"{name}_TOLERANCE": symbol
    for name, symbol in {
        "STRAIGHTNESS": "⏤", "FLATNESS": "⏥", "ROUNDNESS": "○", "CYLINDRICITY": "⌭",
        "LINE_PROFILE": "⌒", "SURFACE_PROFILE": "⌓", "PARALLELISM": "∥", "PERPENDICULARITY": "⊥",
        "ANGULARITY": "∠", "POSITION": "⌖", "CONCENTRICITY": "◎", "COAXIALITY": "◎",
        "SYMMETRY": "⌯", "CIRCULAR_RUNOUT": "↗", "TOTAL_RUNOUT": "⌰",
    }.items()
}  # fmt: skip
_MODIFIERS = {
    "MAXIMUM_MATERIAL_REQUIREMENT": "Ⓜ",
    "MAXIMUM_MATERIAL_CONDITION": "Ⓜ",
    "LEAST_MATERIAL_REQUIREMENT": "Ⓛ",
    "LEAST_MATERIAL_CONDITION": "Ⓛ",
    "RECIPROCITY_REQUIREMENT": "Ⓡ",
    "FREE_STATE": "Ⓕ",
    "TANGENT_PLANE": "Ⓣ",
}
_ZONE_SIGNS = {
    "cylindrical or circular": "Ø",
    "cylindrical": "Ø",
    "within a circle": "Ø",
    "within a cylinder": "Ø",
    "spherical": "SØ",
    "within a sphere": "SØ",
}
# The other zones lie between two lines or surfaces, whatever the file says of their form.
_MAY_BE_ROUND = "⏤∥⊥∠⌖◎"
_ZONES = ("TOLERANCE_ZONE", "TOLERANCE_ZONE_WITH_DATUM")
_MAX_DATUM_DEPTH = 4


@dataclass(slots=True)
class ToleranceZone:
    sign: str = ""
    projection: Value = None
    is_broken: bool = False


def zones(file: Exchange, entities: list[Entity]) -> tuple[dict[int, ToleranceZone], list[Entity]]:
    """Each tolerance's zone, by the tolerance's number, and the zones that cannot be read."""
    found: dict[int, ToleranceZone] = {}
    broken = []
    for entity in entities:
        projected = "PROJECTED_ZONE_DEFINITION" in entity.parts
        if not projected and entity.parts.keys().isdisjoint(_ZONES):
            continue
        own: list[ToleranceZone] = []
        try:
            attributes = (file[entity.values[0]] if projected else entity).attributes(*_ZONES)
            tolerances, *form = attributes[4:6] or attributes
            own = [found.setdefault(number, ToleranceZone()) for number in references(tolerances)]
            for zone in own:
                if projected:
                    zone.projection = entity.values[3]
                else:
                    zone.sign = _ZONE_SIGNS.get(str(file[form[0]].values[0]).lower(), "")
        except BROKEN:
            broken.append(entity)
            for zone in own:
                zone.is_broken = True
    return found, broken


def frame(file: Exchange, tolerance: Entity, zone: ToleranceZone, follows_iso: bool) -> str | None:
    """None if it depends on a broken zone."""
    parts = tolerance.parts
    symbol = next(SYMBOLS[name] for name in parts if name in SYMBOLS)
    if zone.is_broken and symbol in _MAY_BE_ROUND:
        return None
    own = tolerance.attributes("GEOMETRIC_TOLERANCE")
    value = zone.sign + length(file, own[2]).written() + _per_unit(file, tolerance)
    for name in ("GEOMETRIC_TOLERANCE_WITH_MODIFIERS", "MODIFIED_GEOMETRIC_TOLERANCE"):
        value += _modifiers(parts.get(name, [None])[0])
    if zone.projection:
        value += "Ⓟ" + length(file, zone.projection).written()
    if unequal := parts.get("UNEQUALLY_DISPOSED_GEOMETRIC_TOLERANCE"):
        # One entity holds both ISO's signed offset of the zone and ASME's share outside the metal.
        offset = length(file, unequal[0])
        is_signed = follows_iso or offset.value < 0
        value += (" UZ" if is_signed else "Ⓤ") + offset.written(signed=is_signed)
    system = parts.get("GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE") or own[4:] or [None]
    return "|".join([symbol, value, *_datums(file, system[0])])


def _per_unit(file: Exchange, tolerance: Entity) -> str:
    if not (unit := tolerance.parts.get("GEOMETRIC_TOLERANCE_WITH_DEFINED_UNIT")):
        return ""
    side = length(file, unit[0]).written()
    if not (area := tolerance.parts.get("GEOMETRIC_TOLERANCE_WITH_DEFINED_AREA_UNIT")):
        return f"/{side}"
    if area[0] == "CIRCULAR":
        return f"/Ø{side}"
    return f"/{side}×{length(file, area[1]).written() if area[1] else side}"


def _modifiers(value: Value) -> str:
    return "".join(_MODIFIERS.get(each, "") for each in listed(value) if isinstance(each, str))


def _datums(file: Exchange, value: Value) -> list[str]:
    """From a datum system, or from the ranked references that AP203 and AP214 files use."""
    entities = [file[each] for each in references(value)]
    if systems := [each for each in entities if "DATUM_SYSTEM" in each.parts]:
        cells = references(systems[0].attributes("DATUM_SYSTEM")[-1])
        return [_datum(file, cell) for cell in cells]
    ranked = sorted(entities, key=lambda each: str(each.values[0]))
    return [_datum(file, each.values[1]) + _modifiers(each.values[2:]) for each in ranked]


def _datum(file: Exchange, value: Value, depth: int = 0) -> str:
    if depth > _MAX_DATUM_DEPTH:
        raise MalformedError
    if not isinstance(value, Reference):
        return "-".join(_datum(file, each, depth + 1) for each in references(value))
    entity = file[value]
    if letter := datum_letter(entity):
        return letter
    base, modifiers = entity.attributes("GENERAL_DATUM_REFERENCE")[-2:]
    if not (letters := _datum(file, base, depth + 1)):
        raise MalformedError
    return letters + _modifiers(modifiers)


def datum_letter(entity: Entity) -> str | None:
    attributes = entity.parts.get("DATUM") or entity.parts.get("COMMON_DATUM")
    return attributes[-1].strip() if attributes and isinstance(attributes[-1], str) else None
