"""The degrees of accuracy of ГОСТ 24643."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from normcheck.core.errors import NotDefinedError
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.designations.geometric.characteristics import GeometricKind, characteristic
from normcheck.kb import KnowledgeBase


@json_fields("characteristic=characteristic.name size_mm degree tolerance_um radial sources")
@dataclass(frozen=True, slots=True)
class DegreeTolerance:
    """One cell of a degree table."""

    characteristic: GeometricKind
    size_mm: Decimal
    degree: int
    tolerance_um: Decimal
    radial: bool
    sources: tuple[Source, ...]


@dataclass(frozen=True, slots=True)
class Degrees:
    degrees: tuple[DegreeTolerance, ...]

    @property
    def sources(self) -> tuple[Source, ...]:
        return self.degrees[0].sources


def degree_tolerances(
    kind: str, size_mm: Decimal, kb: KnowledgeBase, *, radial: bool = False
) -> tuple[DegreeTolerance, ...]:
    """The tolerance in every degree, finest first. `radial` is for values written R or T/2."""
    found = characteristic(kind, kb)
    table = kb.table(f"geometry/degrees-{_table_name(found, radial)}")
    if (row := table.at_size(size_mm)) is None:
        raise NotDefinedError(
            Phrase(
                "the degrees of {kind} cover sizes over 0 up to {largest} mm, not {size} mm",
                "{kind}: степени точности заданы для размеров свыше 0 до {largest} мм, "
                "а не {size} мм",
                kind=found.title,
                largest=table.rows[-1]["upto_mm"],
                size=size_mm,
            )
        )
    return tuple(
        DegreeTolerance(found, size_mm, int(name[1:]), Decimal(row[name]), radial, (table.source,))
        for name in table.columns
        if name[1:].isdigit()
    )


def cell_of_degree(cells: Sequence[DegreeTolerance], degree: int) -> DegreeTolerance:
    for cell in cells:
        if cell.degree == degree:
            return cell
    raise NotDefinedError(
        Phrase(
            "there is no degree {degree}: the degrees run from {first} to {last}",
            "степени точности {degree} нет: есть степени от {first} до {last}",
            degree=degree,
            first=cells[0].degree,
            last=cells[-1].degree,
        )
    )


def cell_within(cells: Sequence[DegreeTolerance], tolerance_um: Decimal) -> DegreeTolerance:
    """The coarsest degree whose tolerance does not exceed the given one."""
    if within := [cell for cell in cells if cell.tolerance_um <= tolerance_um]:
        return within[-1]
    raise NotDefinedError(
        Phrase(
            "{value} µm is finer than degree {degree}, which allows {finest} µm",
            "{value} мкм точнее степени {degree}, допуск которой {finest} мкм",
            value=tolerance_um,
            degree=cells[0].degree,
            finest=cells[0].tolerance_um,
        )
    )


def _table_name(kind: GeometricKind, radial: bool) -> str:
    if kind.degree_table is None:
        two_tables = kind.name in ("runout", "total-runout")
        raise NotDefinedError(
            Phrase(
                "{kind} has no table of degrees{hint}",
                "{kind}: таблицы степеней точности нет{hint}",
                kind=kind.title,
                hint=_SAY_DIRECTION if two_tables else "",
            )
        )
    if radial and kind.group != "location":
        raise NotDefinedError(
            Phrase(
                "{kind} is not tabulated in radial terms",
                "{kind} не задают в радиусном выражении",
                kind=kind.title,
            )
        )
    return "radial" if radial else kind.degree_table


_SAY_DIRECTION = Phrase(
    "; choose radial-runout or axial-runout", "; выберите radial-runout или axial-runout"
)
