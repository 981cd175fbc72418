"""The degrees of accuracy of ГОСТ 24643."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from normcheck.core.errors import NotDefinedError
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.result_lists import ResultList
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
class Degrees(ResultList[DegreeTolerance]):
    degrees: tuple[DegreeTolerance, ...]


def degree_tolerances(
    kind: str, size_mm: Decimal, kb: KnowledgeBase, *, radial: bool = False
) -> tuple[DegreeTolerance, ...]:
    """The tolerance in every degree, finest first. `radial` is for values written R or T/2."""
    found = characteristic(kind, kb)
    table = kb.table(f"geometry/degrees-{_table_name(found, radial)}")
    if (row := table.at_size(size_mm)) is None:
        largest = table.rows[-1]["upto_mm"]
        raise NotDefinedError(_NO_SIZE.fill(kind=found.title, largest=largest, size=size_mm))
    return tuple(
        DegreeTolerance(found, size_mm, int(name[1:]), Decimal(row[name]), radial, (table.source,))
        for name in table.columns
        if name[1:].isdigit()
    )


def cell_of_degree(cells: Sequence[DegreeTolerance], degree: int) -> DegreeTolerance:
    for cell in cells:
        if cell.degree == degree:
            return cell
    ends = {"first": cells[0].degree, "last": cells[-1].degree}
    raise NotDefinedError(_NO_DEGREE.fill(degree=degree, **ends))


def cell_within(cells: Sequence[DegreeTolerance], tolerance_um: Decimal) -> DegreeTolerance:
    """The coarsest degree whose tolerance does not exceed the given one."""
    if within := [cell for cell in cells if cell.tolerance_um <= tolerance_um]:
        return within[-1]
    finest = {"degree": cells[0].degree, "finest": cells[0].tolerance_um}
    raise NotDefinedError(_TOO_FINE.fill(value=tolerance_um, **finest))


def _table_name(kind: GeometricKind, radial: bool) -> str:
    if kind.degree_table is None:
        hint = _SAY_DIRECTION if kind.name in ("runout", "total-runout") else ""
        raise NotDefinedError(_NO_TABLE.fill(kind=kind.title, hint=hint))
    if radial and kind.group != "location":
        raise NotDefinedError(_NOT_RADIAL.fill(kind=kind.title))
    return "radial" if radial else kind.degree_table


_NO_SIZE = Phrase(
    "the degrees of {kind} cover sizes over 0 up to {largest} mm, not {size} mm",
    "{kind}: степени точности заданы для размеров свыше 0 до {largest} мм, а не {size} мм",
)
_NO_DEGREE = Phrase(
    "there is no degree {degree}: the degrees run from {first} to {last}",
    "степени точности {degree} нет: есть степени от {first} до {last}",
)
_TOO_FINE = Phrase(
    "{value} µm is finer than degree {degree}, which allows {finest} µm",
    "{value} мкм точнее степени {degree}, допуск которой {finest} мкм",
)
_NO_TABLE = Phrase(
    "{kind} has no table of degrees{hint}", "{kind}: таблицы степеней точности нет{hint}"
)
_NOT_RADIAL = Phrase(
    "{kind} is not tabulated in radial terms", "{kind} не задают в радиусном выражении"
)
_SAY_DIRECTION = Phrase(
    "; choose radial-runout or axial-runout", "; выберите radial-runout или axial-runout"
)
