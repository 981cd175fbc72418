"""What stands in the way of reading a table as a chain."""

from typing import Literal

from normcheck.core.document import Passage, Place
from normcheck.core.errors import DataError
from normcheck.core.facts import Fact, Found, fact_class
from normcheck.core.phrases import Phrase


@fact_class("chain-table-fault")
class TableFault(Fact):
    """A chain that is `refused`, a table that is `nearly` one, or a part that is `passed-over`."""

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
