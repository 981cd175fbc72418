"""What the standards prefer: classes, fits and normal sizes."""

from decimal import Decimal
from operator import itemgetter
from typing import Literal, TypeVar

from normcheck.core.figures import neighbours
from normcheck.core.phrases import Phrase
from normcheck.kb import KnowledgeBase

T = TypeVar("T")
Standing = Literal["preferred", "recommended", "other"]
STANDING_NAMES: dict[Standing, Phrase] = {
    "preferred": Phrase("preferred", "предпочтительная"),
    "recommended": Phrase("recommended", "рекомендуемая"),
    "other": Phrase("not listed", "вне перечня"),
}
# From one size up to another in mm, both included.
_Sizes = tuple[int, int]
_Pair = tuple[str, str]


class Preferences:
    def __init__(self, kb: KnowledgeBase) -> None:
        classes, fits = kb.table("limits/preferred-classes"), kb.table("limits/recommended-fits")
        self.classes_source, self.fits_source = classes.source, fits.source
        self._fits: dict[_Sizes, dict[_Pair, Standing]] = {}
        standings: tuple[Standing, ...] = ("recommended", "preferred")
        for row in sorted(fits.rows, key=itemgetter("upto_mm")):
            listed = self._fits.setdefault((row.get("from_mm", 0), row["upto_mm"]), {})
            for standing in standings:
                for mate in row[standing]:
                    pair = (row["basic"], mate) if mate.islower() else (mate, row["basic"])
                    listed[pair] = standing
        # A user's own list of classes may name no sizes; it then goes with the first list of fits.
        first_mm, last_mm = next(iter(self._fits))
        self._classes: dict[_Sizes, set[str]] = {}
        for row in classes.rows:
            sizes = row.get("from_mm", first_mm), row.get("upto_mm", last_mm)
            self._classes.setdefault(sizes, set()).update(row["classes"])
        self.normal_sizes_mm = list(map(Decimal, kb.table("series/normal-sizes").column("size_mm")))

    @property
    def listed_fits(self) -> set[_Pair]:
        """Those of any size, as (hole, shaft)."""
        return {pair for listed in self._fits.values() for pair in listed}

    def standing(self, nominal_mm: Decimal, hole: str, shaft: str) -> Standing | None:
        """None where no list of fits reaches."""
        listed = _at_size(self._fits, nominal_mm)
        return None if listed is None else listed.get((hole, shaft), "other")

    def is_preferred(self, nominal_mm: Decimal, tolerance_class: str) -> bool | None:
        """None where no list of classes reaches."""
        listed = _at_size(self._classes, nominal_mm)
        return None if listed is None else tolerance_class in listed

    def normal_sizes_around(self, size_mm: Decimal) -> tuple[Decimal, ...]:
        """The size itself if it is normal, else its two neighbours; none outside the table."""
        sizes = self.normal_sizes_mm
        return neighbours(size_mm, sizes) if sizes[0] <= size_mm <= sizes[-1] else ()


def _at_size(lists: dict[_Sizes, T], nominal_mm: Decimal) -> T | None:
    for (from_mm, upto_mm), listed in lists.items():
        if from_mm <= nominal_mm <= upto_mm:
            return listed
    return None
