"""The mating diameter of a bearing ring, with the deviations of ГОСТ 520."""

from collections.abc import Iterator
from dataclasses import field
from decimal import Decimal
from typing import Literal

from normcheck.core.facts import Sourced, fact_class
from normcheck.core.figures import plain
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.core.working import UM
from normcheck.designations.size.sizes import Figures
from normcheck.designations.values import Designation, Detail, Side, SizeLimits
from normcheck.kb import KnowledgeBase, Row

RingName = Literal["inner", "outer"]
BearingGroup = Literal["radial", "tapered", "thrust"]

RING_NAMES: dict[RingName, Phrase] = {
    "inner": Phrase("inner ring", "внутреннее кольцо"),
    "outer": Phrase("outer ring", "наружное кольцо"),
}
ACCURACY_CLASS = Phrase("accuracy class", "класс точности")


def ring_class_text(ring: RingName, accuracy_class: str) -> str:
    return ("L" if ring == "inner" else "l") + accuracy_class


def class_row(kb: KnowledgeBase, accuracy_class: str) -> Row:
    return kb.table("bearings/classes").find(**{"class": accuracy_class}) or {}


@fact_class("bearing-ring")
class Ring(Sourced, Designation):
    """The bore of the inner ring, `Ø20L6`, or the outside of the outer one, `Ø52l6`.

    `lower_um` is None where the tables have no such class or size.
    """

    kind = "size"

    ring: RingName
    nominal_mm: Decimal
    accuracy_class: str
    figures: Figures | None
    lower_um: Decimal | None
    radial_runout_um: Decimal | None
    width_lower_um: Decimal | None
    largest_mm: Decimal | None
    source: Source = field(compare=False)
    _kb: KnowledgeBase = field(compare=False, repr=False)

    @classmethod
    def of(
        cls,
        kb: KnowledgeBase,
        ring: RingName,
        nominal_mm: Decimal,
        accuracy_class: str,
        group: BearingGroup = "radial",
        figures: Figures | None = None,
    ) -> "Ring":
        table = kb.table(f"bearings/{'tapered' if group == 'tapered' else 'radial'}-rings")
        tabled_class = class_row(kb, accuracy_class).get(f"{group}_rows")
        rows = list(table.where(ring=ring, **{"class": tabled_class}))
        row = next((row for row in rows if row["over_mm"] < nominal_mm <= row["upto_mm"]), {})
        cells = (row.get(name) for name in ("lower_um", "radial_runout_um", "width_lower_um"))
        lower, runout, width = (None if cell is None else Decimal(cell) for cell in cells)
        largest = Decimal(rows[-1]["upto_mm"]) if rows else None
        source = table.source_of(row)
        return cls(
            ring, nominal_mm, accuracy_class, figures, lower, runout, width, largest, source, kb
        )

    @property
    def canonical(self) -> str:
        return f"Ø{plain(self.nominal_mm)}{self.zone_text}"

    @property
    def zone_text(self) -> str:
        name = ring_class_text(self.ring, self.accuracy_class)
        return f"{name}({self.figures})" if self.figures else name

    @property
    def upper_um(self) -> Decimal | None:
        """Both rings lie below their nominal size in every class."""
        return None if self.lower_um is None else Decimal(0)

    @property
    def lower_choices_um(self) -> tuple[Decimal, ...]:
        """Its lower deviation, and a tapered bearing's: `L0` alone does not tell the two apart."""
        tapered = Ring.of(self._kb, self.ring, self.nominal_mm, self.accuracy_class, "tapered")
        return tuple(filter(None, (self.lower_um, tapered.lower_um)))

    @property
    def limits(self) -> SizeLimits:
        side: Side = "hole" if self.ring == "inner" else "shaft"
        name = ring_class_text(self.ring, self.accuracy_class)
        return SizeLimits(side, self.nominal_mm, name, self.upper_um, self.lower_um, side)

    @property
    def sizes(self) -> tuple[SizeLimits, ...]:
        return (self.limits,)

    def details(self) -> Iterator[Detail]:
        yield Detail("ring", _RING, self.ring, shown=RING_NAMES[self.ring])
        yield Detail("accuracy_class", ACCURACY_CLASS, self.accuracy_class)
        yield Detail("radial_runout_um", _RUNOUT, self.radial_runout_um, UM)


_RING = Phrase("bearing ring", "кольцо подшипника")
_RUNOUT = Phrase("radial run-out of the ring", "радиальное биение кольца")
