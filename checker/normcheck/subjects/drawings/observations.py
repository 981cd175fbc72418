"""What rules can ask about a drawing as a whole. A phrase says why the file cannot tell."""

from decimal import Decimal

from normcheck.core.facts import Fact, fact_class
from normcheck.core.phrases import Phrase


@fact_class("typed_figure")
class TypedFigure(Fact):
    """A figure that a person typed over a dimension, or that `is_stale`: drawn before the geometry
    changed. `last_digit` is 0.1 for `18,5`.

    `most_shortened` is the greatest figure over length among the sheet's typed lengths: a view
    with a break shortens every length that spans it.
    """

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


@fact_class("dimension_geometry")
class DimensionGeometry(Fact):
    """Whether the file holds the points that its dimensions measure."""

    known: bool | Phrase


@fact_class("dimension_loop")
class DimensionLoop(Fact):
    """Dimensions that lead from a point back to it; the longest comes first."""

    sizes: tuple[str, ...]
    references: int


@fact_class("drawn_frame")
class DrawnFrame(Fact):
    """`patterns` says that the sheet counts equal features somewhere, as in `4 отв. Ø8`."""

    symbol: str
    datums: tuple[str, ...]
    patterns: bool


@fact_class("drawn_fit")
class DrawnFit(Fact):
    callout: str
    on_assembly: bool | Phrase


@fact_class("scale")
class Scale(Fact):
    ratio: str
    nearest: tuple[Phrase, ...]
    eskd: bool
    standard: bool | Phrase


@fact_class("sheet_format")
class SheetFormat(Fact):
    """A format as it is named on the sheet, or as the paper measures.

    `off_by_mm` is how far the paper is from the `nearest` format; it is 0 for a name.
    """

    written: Phrase
    nearest: str
    off_by_mm: Decimal
    binding: bool
    listed: bool | Phrase


@fact_class("eskd_figure")
class EskdFigure(Fact):
    """A callout or a number on an ESKD sheet, and the same with decimal commas."""

    written: str
    with_comma: str


@fact_class("eskd_deviations")
class EskdDeviations(Fact):
    upper_mm: Decimal
    lower_mm: Decimal
    plus_minus: bool


@fact_class("starred_size")
class StarredSize(Fact):
    """A size with `*` on an ESKD sheet. The star may point to another note than "for reference"."""

    callout: str
    toleranced: bool
    for_reference: bool
    of_stock: bool
    on_assembly: bool
    explained: bool | Phrase
