"""Labels on a circuit diagram that only look like callouts: the motor M15, the resistor R5*."""

from collections.abc import Sequence

from normcheck.core.document import Document
from normcheck.core.facts import Found
from normcheck.designations.geometric import GeometricTolerance
from normcheck.designations.size import Fit, Size
from normcheck.kb import KnowledgeBase
from normcheck.subjects.drawings.paging import pages_of
from normcheck.subjects.drawings.survey import Survey


def without_labels(document: Document, callouts: Sequence[Found], kb: KnowledgeBase) -> list[Found]:
    file = Survey(document, document.passages, callouts, kb)
    pages = pages_of(file) if callouts else []
    labels = {
        id(f) for page in pages if _is_diagram(page) for f in page.callouts if _is_label(f, page)
    }
    return [found for found in callouts if id(found) not in labels]


def _is_diagram(page: Survey) -> bool:
    """A machine's drawing may have a diagram in its corner, but then it has dimensions too."""
    if page.document.format == "pdf" and not page.sheets:
        return False
    if any(map(_is_mechanical, page.callouts)) or any(p.dimension for p in page.passages):
        return False
    return page.says("diagram") and page.subject != "part"


def _is_mechanical(found: Found) -> bool:
    if isinstance(found.fact, Size):
        return "Ø" in found.fact.canonical or bool(found.fact.figures)
    return isinstance(found.fact, (Fit, GeometricTolerance))


def _is_label(found: Found, page: Survey) -> bool:
    return bool(page.wording.first("label", found.text))
