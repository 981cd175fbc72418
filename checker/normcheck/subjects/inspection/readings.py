"""What a table of readings holds, whichever way it runs."""

from dataclasses import dataclass, field

import numpy as np

from normcheck.core.phrases import Phrase
from normcheck.readers.cells import Position
from normcheck.subjects.inspection.cells import Array, CellArray
from normcheck.subjects.inspection.characteristics import Characteristic
from normcheck.subjects.inspection.headers import ReadingsHeader
from normcheck.subjects.inspection.sheets import Body


@dataclass(frozen=True, slots=True)
class Series:
    """One characteristic's cells, each with its part's index, its row and its column.

    `unit` is that of bare numbers, where a header gives it, which may also say that they
    `are_deviations` from the nominal size.
    """

    characteristic: Characteristic
    cells: CellArray
    parts: Array
    rows: Array
    columns: Array
    unit: str | None = None
    are_deviations: bool = False

    def position(self, index: int) -> Position:
        return int(self.rows[index]), int(self.columns[index])


@dataclass(slots=True)
class Readings:
    """`strays` are the row and column of filled cells under no header, and `suspects` of numbers
    in other columns that would be faults if they were readings. `doubted` are the parts with a
    number among those. `unused` are the columns that are not taken for readings, by name.
    `has_unread_faults` where such numbers stand outside the table."""

    header: ReadingsHeader
    body: Body
    parts: Array = field(default_factory=lambda: np.array([]))
    series: list[Series] = field(default_factory=list)
    strays: list[tuple[int, int]] = field(default_factory=list)
    suspects: list[tuple[int, int]] = field(default_factory=list)
    doubted: list[int] = field(default_factory=list)
    unused: dict[int, str] = field(default_factory=dict)
    has_unread_faults: bool = False
    notes: list[Phrase] = field(default_factory=list)
