"""The degrees of accuracy and the levels of relative accuracy of ГОСТ 24643."""

from dataclasses import dataclass
from decimal import Decimal

from normcheck.core.errors import NotDefinedError, UsageError
from normcheck.core.figures import json_number
from normcheck.core.phrases import Language, Phrase
from normcheck.core.sources import Source
from normcheck.designations.geometric.characteristics import (
    Characteristic,
    characteristic,
    series_neighbours,
)
from normcheck.kb import KnowledgeBase, Row


@dataclass(frozen=True, slots=True)
class DegreeTolerance:
    """One cell of a degree table."""

    characteristic: Characteristic
    size_mm: Decimal
    degree: int
    tolerance_um: Decimal
    radial: bool
    source: Source

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        return {
            "characteristic": self.characteristic.name,
            "size_mm": json_number(self.size_mm),
            "degree": self.degree,
            "tolerance_um": json_number(self.tolerance_um),
            "radial": self.radial,
            "sources": [self.source.to_dict()],
        }


@dataclass(frozen=True, slots=True)
class LevelTolerance:
    """A level's share of a size tolerance, and the value of the series that stays within it."""

    level: str
    title: Phrase
    percent: int
    share_um: Decimal
    rounded_um: Decimal
    source: Source

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        return {
            "percent": self.percent,
            "share_um": json_number(self.share_um),
            "rounded_um": json_number(self.rounded_um),
        }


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
        DegreeTolerance(found, size_mm, int(name[1:]), Decimal(row[name]), radial, table.source)
        for name in table.columns
        if name[1:].isdigit()
    )


def tolerance_of_degree(
    kind: str, size_mm: Decimal, degree: int, kb: KnowledgeBase, *, radial: bool = False
) -> DegreeTolerance:
    cells = degree_tolerances(kind, size_mm, kb, radial=radial)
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


def degree_of_tolerance(
    kind: str, size_mm: Decimal, tolerance_um: Decimal, kb: KnowledgeBase, *, radial: bool = False
) -> DegreeTolerance:
    """The coarsest degree whose tolerance does not exceed the given one."""
    cells = degree_tolerances(kind, size_mm, kb, radial=radial)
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


def level_tolerances(
    size_tolerance_um: Decimal, kb: KnowledgeBase, *, cylinder: bool
) -> tuple[LevelTolerance, ...]:
    """Levels A, B and C. `cylinder` is for cylindricity, roundness and longitudinal profile."""
    if size_tolerance_um <= 0:
        raise UsageError(
            Phrase(
                "the size tolerance must be above zero", "допуск размера должен быть больше нуля"
            )
        )
    table = kb.table("geometry/levels")

    def share(row: Row) -> LevelTolerance:
        percent = row["cylinder_percent" if cylinder else "general_percent"]
        share_um = Decimal(size_tolerance_um) * percent / 100
        rounded_um = series_neighbours(share_um, kb)[0]
        title = Phrase(row["en"], row["ru"])
        return LevelTolerance(row["level"], title, percent, share_um, rounded_um, table.source)

    return tuple(map(share, table.rows))


def level_of_tolerance(
    tolerance_um: Decimal, size_tolerance_um: Decimal, kb: KnowledgeBase, *, cylinder: bool
) -> LevelTolerance | None:
    """The finest level whose share holds the tolerance; None if even level A does not."""
    levels = level_tolerances(size_tolerance_um, kb, cylinder=cylinder)
    return next((level for level in reversed(levels) if tolerance_um <= level.share_um), None)


def cylinder_degree(grade: int, level: str, kb: KnowledgeBase) -> int | None:
    """The degree of a cylinder's form for a size grade, where the standard pairs them."""
    row = kb.table("geometry/level-degrees").find(grade=grade)
    return row.get(level) if row else None


def _table_name(kind: Characteristic, radial: bool) -> str:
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
