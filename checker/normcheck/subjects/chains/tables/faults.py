"""What stands in the way of reading a table as a chain."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from normcheck.core.document import Passage, Place
from normcheck.core.errors import DataError
from normcheck.core.facts import Fact, Found
from normcheck.core.phrases import Phrase


@dataclass(frozen=True, slots=True)
class TableFault(Fact):
    """A chain that is `refused`, a table that is `nearly` one, or a part that is `passed-over`."""

    fact_name: ClassVar[str] = "chain-table-fault"
    kind: Literal["refused", "nearly", "passed-over"]
    reason: Phrase

    def at(self, cell: Passage) -> Found:
        return Found(self, cell.place, cell.text)


class CellError(DataError):
    """A workbook has no lines, so the message opens with the cell; `why` is the rest."""

    def __init__(self, why: Phrase, place: Place, file: str | None = None) -> None:
        reason = why
        if place.line is None:
            cell = f"{place.sheet}!{place.cell}"
            reason = Phrase("{cell}: {why}", "{cell}: {why}", cell=cell, why=why)
        super().__init__(reason, file, place.line)
        self.why, self.place = why, place
