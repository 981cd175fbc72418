"""Basic diameters, which follow from the major diameter, the pitch and the profile."""

from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal

from normcheck.core.sources import Source
from normcheck.kb import KnowledgeBase

_MICROMETRE = Decimal("0.001")


@dataclass(frozen=True, slots=True)
class BasicSizes:
    major_mm: Decimal
    pitch_diameter_mm: Decimal
    minor_mm: Decimal
    source: Source


def to_micrometre(length_mm: Decimal) -> Decimal:
    return length_mm.quantize(_MICROMETRE, ROUND_HALF_UP)


def basic_sizes(
    kb: KnowledgeBase, system: str, major_mm: Decimal, pitch_mm: Decimal
) -> BasicSizes | None:
    """None where the pitch is zero, or so coarse that it leaves no core."""
    table = kb.table("threads/profiles")
    row = next(table.where(system=system))
    minor_mm = to_micrometre(major_mm + row["minor_diameter"] * pitch_mm)
    if not pitch_mm or minor_mm <= 0:
        return None
    source = table.source_of(row)
    if row["standard"] != source.standard:
        source = replace(source, standard=row["standard"], same_as=())
    pitch_diameter_mm = to_micrometre(major_mm + row["pitch_diameter"] * pitch_mm)
    return BasicSizes(major_mm, pitch_diameter_mm, minor_mm, source)
