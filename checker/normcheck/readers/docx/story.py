"""One part of a Word file (the body, a header, the notes) as passages."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import compress, count

from lxml import etree
from lxml.etree import _Element as Element

from normcheck.core.document import Passage, Place, Role
from normcheck.readers.counters import whole_number
from normcheck.readers.docx.lines import DELETED, DocxLine
from normcheck.readers.docx.numbering import Numbering
from normcheck.readers.docx.styles import DocxStyles, ParagraphFormat, W, value_of
from normcheck.readers.flow import UnreadPlaces, as_cell
from normcheck.readers.looks import Look
from normcheck.readers.package import within
from normcheck.readers.runs import passage_of

# Word stores each text box a second time in one of these, for its older versions.
FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
PARAGRAPH = f"{W}p"

_PARAGRAPH_FORMAT = f"{W}pPr"
_CONTENTS_STYLES = tuple(f"{name} {n}" for name in ("toc", "оглавление") for n in range(1, 10))
_CODE_STYLES = frozenset(("html preformatted", "source code", "code", "listing", "код", "листинг"))
# The regions of a table that its style may set apart, and their bits in `w:tblLook`.
_REGION_BITS = {"firstRow": 0x20, "lastRow": 0x40, "firstCol": 0x80, "lastCol": 0x100}

NewLine = Callable[[Place, Look, DocxStyles, UnreadPlaces], DocxLine]


class DocxStory:
    def __init__(
        self, styles: DocxStyles, numbering: Numbering, unread: UnreadPlaces, new_line: NewLine
    ) -> None:
        self._new_line = new_line
        self._styles = styles
        self._numbering = numbering
        self._unread = unread
        self._tables = count()
        self._part: str | None = None
        self._in_margin = False
        self._positions: dict[Element, int] = {}

    def read(
        self, root: Element, part: str | None = None, in_margin: bool = False
    ) -> list[Passage]:
        etree.strip_elements(root, FALLBACK)
        self._part, self._in_margin = part, in_margin
        self._positions = {element: n for n, element in enumerate(root.iter(PARAGRAPH), 1)}
        return list(self._blocks(root))

    def _blocks(self, parent: Element, cell_look: Look | None = None) -> Iterator[Passage]:
        for child in parent:
            if child.tag == PARAGRAPH:
                yield from self._paragraph(child, cell_look)
            elif child.tag == f"{W}tbl":
                yield from self._table(child)
            elif child.tag == f"{W}altChunk":
                self._unread.objects.append(Place(part=self._part))
            elif child.tag == f"{W}sdt" and _is_contents(child):
                yield from (replace(entry, role="contents") for entry in self._blocks(child))
            elif child.tag not in DELETED and not str(child.tag).endswith("Pr"):
                yield from self._blocks(child, cell_look)

    def _table(self, table: Element) -> Iterator[Passage]:
        index = next(self._tables)
        properties = table.find(f"{W}tblPr")
        style_id, set_apart = value_of(properties, "tblStyle") or "", _regions(properties)
        looks: dict[tuple[bool, ...], Look] = {}
        rows = list(within(table, f"{W}tr"))
        for row_index, row in enumerate(rows):
            column = whole_number(value_of(row.find(f"{W}trPr"), "gridBefore"), 0)
            cells = list(within(row, f"{W}tc"))
            for cell in cells:
                edges = (row is rows[0], row is rows[-1], cell is cells[0], cell is cells[-1])
                if edges not in looks:
                    regions = set_apart.intersection(compress(_REGION_BITS, edges))
                    looks[edges] = self._styles.in_table(style_id, regions)
                paragraphs = list(self._blocks(cell, looks[edges]))
                yield from as_cell(paragraphs, (index, row_index, column))
                column += whole_number(value_of(cell.find(f"{W}tcPr"), "gridSpan"), 1)

    def _paragraph(self, paragraph: Element, cell_look: Look | None) -> Iterator[Passage]:
        properties = next(paragraph.iterchildren(_PARAGRAPH_FORMAT), None)
        layout = self._styles.layout(properties)
        place = Place(part=self._part, paragraph=self._positions[paragraph])
        look = self._styles.styled(cell_look or self._styles.plain, layout.style_id)
        line = self._new_line(place, look, self._styles, self._unread)
        line.read(paragraph)
        number = None
        if layout.list_id and self._is_counted(properties, look, line):
            number = self._numbering.next_number(layout)
        if any(run.text.strip() for run in line.runs):
            role = self._role(layout, line)
            level = layout.heading_level if role == "heading" else None
            yield passage_of(line.runs, place, role, level, number)
        elif number and cell_look:
            yield Passage(number, place, self._role(ParagraphFormat(), line))
        for box in line.text_boxes:
            yield from self._blocks(box)

    def _is_counted(self, properties: Element | None, look: Look, line: DocxLine) -> bool:
        """A deleted or hidden paragraph takes no number, nor one that only ends a section."""
        if properties is None:
            return True
        if not line.runs and (mark := properties.find(f"{W}rPr")) is not None:
            look = self._styles.look(look, mark)
        marks = DELETED if line.runs else (*DELETED, f"{W}sectPr")
        return next(properties.iter(*marks), None) is None and bool(line.runs or not look.hidden)

    def _role(self, layout: ParagraphFormat, line: DocxLine) -> Role:
        if self._in_margin:
            return "margin"
        if layout.name in _CONTENTS_STYLES:
            return "contents"
        if layout.name in _CODE_STYLES:
            return "code"
        if line.runs and line.formula_runs == len(line.runs):
            return "formula"
        return "heading" if layout.heading_level else "text"


def _regions(table_properties: Element | None) -> set[str]:
    try:
        bits = int(value_of(table_properties, "tblLook") or "4a0", 16)
    except ValueError:
        return set()
    return {region for region, bit in _REGION_BITS.items() if bits & bit}


def _is_contents(control: Element) -> bool:
    gallery = value_of(control.find(f"{W}sdtPr/{W}docPartObj"), "docPartGallery")
    return gallery == "Table of Contents"
