"""A file of ink as a document: sheets of drawings, and pages of running text."""

import re
from itertools import count, groupby

from normcheck.core.document import Document, Passage
from normcheck.core.ink import InkFile
from normcheck.kb import KnowledgeBase
from normcheck.readers.microinches import with_microinches
from normcheck.sheet.field import sheet_passages
from normcheck.sheet.pages import Page
from normcheck.sheet.prose import prose_passages
from normcheck.sheet.shapes import Signs
from normcheck.sheet.wrapping import Wrapping

_CAD = re.compile(
    r"[KК][OО][MМ](?:PAS|ПАС)|solid ?(?:works|edge)|inventor|(?:auto|nano|free|brics)cad|t-flex"
    r"|fusion|onshape|catia|creo",
    re.IGNORECASE,
)
_INCHES = re.compile(r"(?:DIMENSIONS|DIMS|UNITS)(?: ARE)?(?: IN|:) ?INCH", re.IGNORECASE)


def document_of(file: InkFile, kb: KnowledgeBase) -> Document:
    pages, gaps, properties = list(map(Page.of, file.inks)), list(file.gaps), dict(file.properties)
    by_cad = bool(_CAD.search(properties.get("creator", "")))
    drawings = set(map(id, pages)) if file.is_drawing else _drawing_pages(pages, by_cad=by_cad)
    filled = [page for page in pages if not page.graphics.empty]
    gaps += [gap for page in filled or pages if (gap := page.gap())]
    readable = [page for page in pages if page.spans and not page.is_garbled]
    wrapping = Wrapping([span for page in readable for span in page.spans])
    tables, signs = count(), Signs()
    passages: list[Passage] = []
    for is_drawing, run in groupby(readable, key=lambda page: id(page) in drawings):
        if not is_drawing:
            passages += prose_passages(list(run), wrapping, tables)
            continue
        for page in run:
            found, left = sheet_passages(page, wrapping, tables, signs)
            passages += found
            gaps += left
    if drawings and any(_INCHES.search(passage.text) for passage in passages):
        properties["units"] = "inch"
        passages = list(map(with_microinches, passages))
    return Document(
        file.format,
        "drawing" if _mostly(drawings, pages) else "document",
        tuple(passages),
        tuple(sorted(dict.fromkeys(gaps), key=lambda gap: gap.place.page or 0)),
        tuple(page.paper for page in pages if id(page) in drawings),
        file.encoding,
        properties,
        is_pictured=all(page.is_pictured for page in readable),
    )


def _drawing_pages(pages: list[Page], *, by_cad: bool) -> set[int]:
    """A doubtful page is a drawing among drawings, and an illustration in a document."""
    sure = {id(page) for page in pages if page.is_surely_drawing}
    likely = {id(page) for page in pages if id(page) in sure or page.may_be_drawing}
    return likely if by_cad or 2 * len(likely) > len(pages) else sure


def _mostly(drawings: set[int], pages: list[Page]) -> bool:
    """A drawing may be filed with up to three sheets of its parts list."""
    return bool(drawings) and len(pages) - len(drawings) <= max(3, len(drawings))
