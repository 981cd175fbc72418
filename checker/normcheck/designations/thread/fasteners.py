"""What the words and figures round a thread say of the part that carries it."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from normcheck.core.phrases import Phrase
from normcheck.core.working import MM
from normcheck.designations.thread.classes import ThreadSide
from normcheck.designations.values import Detail

# The shortest screws made are 2 mm long; set screws start at about 0.6 d or three pitches.
_SHORTEST_SCREW_MM = 2
_SHORTEST_PER_DIAMETER = Decimal("0.6")
_FEWEST_PITCHES = 3


@dataclass(frozen=True, slots=True)
class ThreadCarrier:
    """A hole or a fastener. `marking` is the property class, the material and the coating."""

    name: str
    side: ThreadSide | None
    count: int | None
    marking: str
    standard: str

    def details(self) -> Iterator[Detail]:
        stated = (self.name, self.count, self.marking, self.standard)
        for (key, label), value in zip(_LABELS.items(), stated, strict=True):
            if value:
                yield Detail(key, label, value)


def is_length(
    figure_mm: Decimal, nominal_mm: Decimal, coarse_mm: Decimal | None, coarsest_mm: Decimal
) -> bool:
    """Whether the lone figure after × is a length or a depth, as in M6×20, and not a pitch."""
    if figure_mm > coarsest_mm:
        return True
    if figure_mm < _SHORTEST_SCREW_MM:
        return False
    if figure_mm >= _SHORTEST_PER_DIAMETER * nominal_mm:
        return True
    return coarse_mm is not None and figure_mm >= _FEWEST_PITCHES * coarse_mm


def length_detail(length_mm: Decimal) -> Detail:
    return Detail("length_mm", Phrase("length or depth", "длина или глубина"), length_mm, MM)


_LABELS = {
    "feature": Phrase("part", "элемент"),
    "count": Phrase("count", "количество"),
    "marking": Phrase("property class, material, coating", "класс прочности, материал, покрытие"),
    "product_standard": Phrase("product standard", "стандарт на изделие"),
}
