"""What a gauge's drawing must demand besides its sizes: steel, hardness, roughness and form."""

from dataclasses import dataclass
from decimal import Decimal

from normcheck.calculations.grade_rows import find_for_grade, row_for_grade
from normcheck.core.figures import exact
from normcheck.core.json_fields import json_fields
from normcheck.core.sources import Source
from normcheck.designations.size import limit_system
from normcheck.kb import KnowledgeBase


@dataclass(frozen=True, slots=True)
class Steel:
    """`case_mm` is the least depth of carburising, for a steel that needs it."""

    name: str
    case_mm: Decimal | None


@json_fields("steels hardness_hrc coated ra_um check_ra_um form_um")
@dataclass(frozen=True, slots=True)
class Making:
    """A roughness that the table does not give is None."""

    steels: tuple[Steel, ...]
    min_hrc: Decimal
    max_hrc: Decimal
    hardness_source: Source
    coated: bool
    ra_um: Decimal | None
    check_ra_um: Decimal | None
    form_um: Decimal
    sources: tuple[Source, ...]

    @property
    def hardness_hrc(self) -> tuple[Decimal, Decimal]:
        return self.min_hrc, self.max_hrc


def making_of(kind: str, nominal_mm: Decimal, grade: int, kb: KnowledgeBase) -> Making:
    steels, surfaces, roughness, form = (
        kb.table(f"gauges/{name}") for name in ("steels", "surfaces", "roughness", "form")
    )
    surface, form_row = surfaces.row(gauge=kind), row_for_grade(form, grade)

    def ra_um(gauge: str) -> Decimal | None:
        row = find_for_grade(roughness, grade, nominal_mm, gauge=gauge)
        return exact(row["ra_um"]) if row else None

    coated_from, coated_upto = surface["coated_from_mm"], surface["coated_upto_mm"]
    suitable = (row for row in steels.where(gauge=kind) if nominal_mm > row["over_mm"])
    return Making(
        tuple(Steel(row["steel"], row["case_mm"]) for row in suitable),
        exact(surface["min_hrc"]),
        exact(surface["max_hrc"]),
        surfaces.source_of(surface),
        coated_from is not None and coated_from <= nominal_mm <= coated_upto,
        ra_um(kind),
        ra_um("check") if kind == "snap" else None,
        limit_system(kb).tolerance_um(nominal_mm, form_row[kind]),
        (steels.source, surfaces.source_of(surface), roughness.source, form.source_of(form_row)),
    )
