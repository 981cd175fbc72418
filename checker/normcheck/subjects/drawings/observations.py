"""What rules can ask about a drawing as a whole. A property refuses where the file cannot tell."""

from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar

from normcheck.core.facts import Fact, told
from normcheck.core.phrases import Phrase


@dataclass(frozen=True, slots=True)
class TypedFigure(Fact):
    """A figure that a person typed over a dimension, or that `is_stale`: drawn before the geometry
    changed. `last_digit` is 0.1 for `18,5`.

    `most_shortened` is the greatest figure over length among the sheet's typed lengths: a view
    with a break shortens every length that spans it.
    """

    fact_name: ClassVar[str] = "typed_figure"

    figure: Decimal
    measured: Decimal
    last_digit: Decimal
    is_length: bool
    toleranced: bool = False
    most_shortened: Decimal = Decimal(1)
    is_stale: bool = False
    is_limit: bool = False  # the first of two limits of size, and so no nominal size

    @property
    def difference(self) -> Decimal:
        return abs(self.figure - self.measured)


@dataclass(frozen=True, slots=True)
class DimensionGeometry(Fact):
    """Whether the file holds the points that its dimensions measure."""

    fact_name: ClassVar[str] = "dimension_geometry"

    _known: bool | Phrase

    @property
    def known(self) -> bool:
        return told(self._known)


@dataclass(frozen=True, slots=True)
class DimensionLoop(Fact):
    """Dimensions that lead from a point back to it; the longest comes first."""

    fact_name: ClassVar[str] = "dimension_loop"

    sizes: tuple[str, ...]
    references: int


@dataclass(frozen=True, slots=True)
class DrawnFrame(Fact):
    """`patterns` says that the sheet counts equal features somewhere, as in `4 отв. Ø8`."""

    fact_name: ClassVar[str] = "drawn_frame"

    symbol: str
    datums: tuple[str, ...]
    patterns: bool


@dataclass(frozen=True, slots=True)
class DrawnFit(Fact):
    fact_name: ClassVar[str] = "drawn_fit"

    callout: str
    _on_assembly: bool | Phrase

    @property
    def on_assembly(self) -> bool:
        return told(self._on_assembly)


@dataclass(frozen=True, slots=True)
class Scale(Fact):
    fact_name: ClassVar[str] = "scale"

    ratio: str
    nearest: tuple[Phrase, ...]
    eskd: bool
    _standard: bool | Phrase

    @property
    def standard(self) -> bool:
        return told(self._standard)


@dataclass(frozen=True, slots=True)
class SheetFormat(Fact):
    """A format as it is named on the sheet, or as the paper measures.

    `off_by_mm` is how far the paper is from the `nearest` format; it is 0 for a name.
    """

    fact_name: ClassVar[str] = "sheet_format"

    written: Phrase
    nearest: str
    off_by_mm: Decimal
    binding: bool
    _listed: bool | Phrase

    @property
    def listed(self) -> bool:
        return told(self._listed)


@dataclass(frozen=True, slots=True)
class EskdFigure(Fact):
    """A callout or a number on an ESKD sheet, and the same with decimal commas."""

    fact_name: ClassVar[str] = "eskd_figure"

    written: str
    with_comma: str


@dataclass(frozen=True, slots=True)
class EskdDeviations(Fact):
    fact_name: ClassVar[str] = "eskd_deviations"

    upper_mm: Decimal
    lower_mm: Decimal
    plus_minus: bool


@dataclass(frozen=True, slots=True)
class StarredSize(Fact):
    """A size with `*` on an ESKD sheet. The star may point to another note than "for reference"."""

    fact_name: ClassVar[str] = "starred_size"

    callout: str
    toleranced: bool
    for_reference: bool
    of_stock: bool
    on_assembly: bool
    _explained: bool | Phrase

    @property
    def explained(self) -> bool:
        return told(self._explained)
