"""What the words and figures round a thread say of the part that carries it."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from normcheck.core.phrases import Phrase
from normcheck.designations.thread.classes import ThreadSide
from normcheck.designations.values import Detail
from normcheck.kb import KnowledgeBase


@dataclass(frozen=True, slots=True)
class ThreadCarrier:
    """A hole or a fastener. `marking` is the property class, the material and the coating."""

    name: str
    side: ThreadSide | None
    count: int | None
    marking: str
    standard: str

    def details(self) -> Iterator[Detail]:
        yield Detail("feature", Phrase("part", "элемент"), self.name)
        yield Detail("count", Phrase("count", "количество"), self.count or None)
        yield Detail("marking", _MARKING, self.marking)
        yield Detail("product_standard", _STANDARD, self.standard)


def shortest_screw_mm(kb: KnowledgeBase, nominal_mm: Decimal, coarse_mm: Decimal | None) -> Decimal:
    row = kb.table("threads/fastener-lengths").rows[0]
    by_size = [row["diameters"] * nominal_mm]
    by_size += [row["coarse_pitches"] * coarse_mm] if coarse_mm else []
    return Decimal(max(row["least_mm"], min(by_size)))


_MARKING = Phrase("property class, material, coating", "класс прочности, материал, покрытие")
_STANDARD = Phrase("product standard", "стандарт на изделие")
