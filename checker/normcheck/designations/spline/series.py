"""The tables of straight-sided splines, indexed."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from normcheck.core.figures import plain
from normcheck.kb import KnowledgeBase

SplineSurface = Literal["d", "D", "b"]
SplineSeries = Literal["light", "medium", "heavy"]

_NEAREST_SHOWN = 2


@dataclass(frozen=True, slots=True)
class SplineSize:
    """A row of the size tables. `d1_min_mm` is the least root diameter of the shaft."""

    series: SplineSeries
    teeth: int
    inner_mm: Decimal
    outer_mm: Decimal
    width_mm: Decimal
    d1_min_mm: Decimal
    chamfer_mm: Decimal
    radius_max_mm: Decimal

    def __str__(self) -> str:
        sizes = map(plain, (self.inner_mm, self.outer_mm, self.width_mm))
        return "×".join((str(self.teeth), *sizes))


class SplineTables:
    def __init__(self, kb: KnowledgeBase) -> None:
        self.sizes_table = kb.table("splines/straight-sizes")
        self.symmetry = kb.table("splines/straight-symmetry")
        self.parallelism = kb.table("splines/straight-parallelism")
        columns = ("d_mm", "D_mm", "b_mm", "d1_min_mm", "chamfer_mm", "r_max_mm")
        self.sizes = {
            (row["teeth"], row["d_mm"], row["D_mm"]): SplineSize(
                row["series"], row["teeth"], *(Decimal(row[name]) for name in columns)
            )
            for row in self.sizes_table.rows
        }
        self._fits: dict[tuple[SplineSurface, SplineSurface], list[tuple[str, str]]] = {}
        fits = kb.table("splines/straight-fits").rows
        for row in sorted(fits, key=lambda row: not row["preferred"]):
            pairs = self._fits.setdefault((row["centring"], row["element"]), [])
            pairs.append((row["hub"], row["shaft"]))
        self._noncentring = {
            row["element"]: [(hub, shaft) for hub in row["hub"] for shaft in row["shaft"] or [""]]
            for row in kb.table("splines/straight-noncentring").rows
        }

    def fits(self, centring: SplineSurface, element: SplineSurface) -> list[tuple[str, str]]:
        """The listed hub and shaft classes, preferred first; "" where a part takes no class."""
        return self._fits.get((centring, element)) or self._noncentring.get(element, [])

    def nearest(self, teeth: int, inner_mm: Decimal, outer_mm: Decimal) -> tuple[SplineSize, ...]:
        def distance(size: SplineSize) -> Decimal:
            apart_mm = abs(size.inner_mm - inner_mm) + abs(size.outer_mm - outer_mm)
            return apart_mm + (size.teeth != teeth)

        return tuple(sorted(self.sizes.values(), key=distance)[:_NEAREST_SHOWN])
