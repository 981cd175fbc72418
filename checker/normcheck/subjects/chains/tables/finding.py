"""Which sheets hold chains, and what the others lack."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import TYPE_CHECKING

from normcheck.core.document import Document
from normcheck.core.facts import Found
from normcheck.core.phrases import Phrase
from normcheck.designations.values import Designation
from normcheck.extract.reading import Reading
from normcheck.extract.table_headers import TableHeader, rows_of_table
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains.tables.faults import CellError, TableFault
from normcheck.subjects.chains.tables.header import ChainHeader, SheetRow
from normcheck.subjects.chains.tables.words import ChainWords, lacking_in, series_of

if TYPE_CHECKING:
    from normcheck.subjects.chains.tables.tables import ChainTable

_HEADER_WITHIN = 30
_SAMPLED_ROWS = 50


@dataclass(frozen=True, slots=True)
class Candidate:
    """A sheet with some of a chain's headings. `lack` says why it is no chain, if it is none;
    it then `resembles` one if its cells too are a chain's."""

    document: Document
    table: Sequence[int]
    header: ChainHeader
    lack: Phrase | None
    resembles: bool

    @property
    def sheet(self) -> str:
        return self.header.row.first.place.sheet or ""

    @property
    def near_miss(self) -> Found | None:
        if self.lack is None or not self.resembles:
            return None
        return TableFault("nearly", self.lack).at(self.header.row.first)

    def read(self, name: str, kb: KnowledgeBase) -> "ChainTable":
        from normcheck.subjects.chains.tables.tables import TableReader

        rows, left_out = _rows(self.document, self.table), self.document.left_out_of(self.table)
        try:
            return TableReader(self.header, kb).read(name, list(rows), left_out)
        except CellError as error:
            raise CellError(error.why, error.place, name) from None


def table_facts(reading: Reading) -> Iterator[Found]:
    """A chain that is refused is a finding, so that the rest of the workbook is still checked."""
    for candidate in candidates(reading.document, reading.kb, _HEADER_WITHIN):
        if candidate.lack:
            yield from filter(None, [candidate.near_miss])
            continue
        from normcheck.subjects.chains import chain_input as chain

        try:
            table = candidate.read(reading.file, reading.kb)
            facts = [*chain.facts(table, reading.kb), *table.remarks]
        except CellError as error:
            facts = [Found(TableFault("refused", error.why), error.place)]
        scanned = {(found.place, found.text) for found in reading.callouts}
        for found in facts:
            if not (isinstance(found.fact, Designation) and (found.place, found.text) in scanned):
                yield found


def candidates(
    document: Document, kb: KnowledgeBase, within: int | None = None
) -> Iterator[Candidate]:
    """For each sheet its chain, or else the row of headings that comes nearest to a chain's."""
    words = kb.derived(ChainWords)
    for table in document.tables if document.kind == "table" else ():
        found = []
        for header in words.headers(rows_of_table(document, table), within):
            found.append(_candidate(document, table, header, words))
            if found[-1].lack is None:
                break
        if found:
            yield max(found, key=lambda each: (each.lack is None, each.resembles))


def _rows(document: Document, table: Sequence[int], first: int = 0) -> Iterator[SheetRow]:
    for number, cells in document.rows(table):
        if number >= first:
            yield SheetRow(number, {c: document.passages[index] for c, index in cells.items()})


def _candidate(
    document: Document, table: Sequence[int], found: TableHeader, words: ChainWords
) -> Candidate:
    rows = _rows(document, table, found.first_row)
    header = ChainHeader(found, list(islice(rows, len(found.rows))), words)
    below = list(islice(rows, _SAMPLED_ROWS))
    if lacking := lacking_in(header.columns.values()):
        lack = _NO_COLUMN.fill(column=_COLUMNS[lacking[0]])
    elif _holds_links(header, [*below, *rows]):
        return Candidate(document, table, header, None, resembles=True)
    else:
        lack = _NO_DIRECTIONS
    return Candidate(document, table, header, lack, _resembles_chain(header, below, words))


def _holds_links(header: ChainHeader, rows: list[SheetRow]) -> bool:
    """Parts lists have a type and a size too, with dashes in them, and gear lists a ratio."""
    sized = (cells for cells in map(header.named, rows) if cells.keys() & {"size", "max"})
    sides = [header.side(cells) for cells in sized]
    found = set(sides) - {None}
    if header.names_links:
        return bool(found - {"increasing"} or (found and "effect" in header.columns.values()))
    return "increasing" in found and len(found) > 1 and sides.count(None) * 2 < len(sides)


def _resembles_chain(header: ChainHeader, rows: list[SheetRow], words: ChainWords) -> bool:
    """It calls its rows increasing and decreasing, or it has links numbered A1, A2 and so on."""
    texts = (text for row in rows for text in row.texts if text[:1].isalpha())
    sides = {words.meaning("effect", text) for text in texts}
    names = [cells["name"].text for cells in map(header.named, rows) if "name" in cells]
    is_numbered = header.names_links and sum(bool(series_of(name)) for name in names) > 1
    return is_numbered or {"increasing", "decreasing"} <= sides


_COLUMNS = {
    "name": Phrase("'link'", "«Звено»"),
    "size": Phrase("'size'", "«Размер»"),
    "effect": Phrase("'direction' or 'ratio'", "«Вид» или «ξ»"),
}
_NO_COLUMN = Phrase("no column is headed {column}", "нет столбца с заголовком {column}")
_NO_DIRECTIONS = Phrase(
    "its rows do not say which links are increasing and which decreasing",
    "в строках не сказано, какие звенья увеличивающие, а какие уменьшающие",
)
