"""A document's structure: its profile, and the facts that follow from it."""

from dataclasses import dataclass

from normcheck.core.facts import Found
from normcheck.extract.prose.text import Prose
from normcheck.extract.reading import Reading
from normcheck.kb import KnowledgeBase
from normcheck.subjects.documents.structure.clauses import read_clauses
from normcheck.subjects.documents.structure.detection import cites, detect, may_follow, titled
from normcheck.subjects.documents.structure.drawing_notes import drawing_requirements
from normcheck.subjects.documents.structure.formalities import formalities
from normcheck.subjects.documents.structure.headings import heading_reader
from normcheck.subjects.documents.structure.numbering import (
    breaks_in_any_document,
    numbering_breaks,
)
from normcheck.subjects.documents.structure.outline import Headings
from normcheck.subjects.documents.structure.profiles import Profile, profiles
from normcheck.subjects.documents.structure.references import lost_references
from normcheck.subjects.documents.structure.sections import SectionReader

_FEWEST_HEADINGS = 2


@dataclass(frozen=True, slots=True)
class StructureFacts:
    profile: Profile | None = None
    found: tuple[Found, ...] = ()


def read_structure(reading: Reading) -> StructureFacts:
    """A plain kind of document, set by the user, turns detection off."""
    prose, kb = reading.prose, reading.kb
    known = kb.derived(profiles)
    profile = known.get(reading.profile or "")
    if profile and profile.for_drawings:
        return StructureFacts(None, tuple(drawing_requirements(prose.document, [profile])))
    if profile:
        return _read_outline(prose, kb, [profile], chosen=True)
    for_drawings = [p for p in known.values() if p.for_drawings]
    if prose.document.kind == "drawing":
        return _read_notes(prose, for_drawings)
    if reading.profile or reading.kind_is_set or prose.document.kind == "table":
        return StructureFacts()
    outlined = [p for p in known.values() if not p.for_drawings]
    structure = _read_outline(prose, kb, outlined, chosen=False)
    opening = prose.folded[:100].lstrip()
    if not structure.profile and any(p.titles.opens(opening) for p in for_drawings):
        return _read_notes(prose, for_drawings)
    return (
        structure
        if structure.profile
        else StructureFacts(None, tuple(breaks_in_any_document(prose, kb)))
    )


def _read_notes(prose: Prose, editions: list[Profile]) -> StructureFacts:
    cited = [profile for profile in editions if cites(prose, profile)]
    return StructureFacts(None, tuple(drawing_requirements(prose.document, cited or editions)))


def _read_outline(
    prose: Prose, kb: KnowledgeBase, candidates: list[Profile], chosen: bool
) -> StructureFacts:
    named = candidates if chosen else titled(prose, candidates, kb)
    if named is None:
        candidates = [profile for profile in candidates if may_follow(prose, profile)]
    if named == [] or not candidates:
        return StructureFacts()
    clauses = read_clauses(prose, kb)
    if not chosen and sum(clause.is_heading for clause in clauses) < _FEWEST_HEADINGS:
        return StructureFacts()
    headings = Headings(prose, clauses, heading_reader(kb, prose.language))
    if chosen:
        outline = headings.match(candidates[0])
    elif detected := detect(prose, headings, named or candidates, has_title=bool(named)):
        outline = detected
    else:
        return StructureFacts()
    binding = chosen or cites(prose, outline.profile) > 0
    found = (
        *SectionReader(prose, headings, outline, binding).found(detected=not chosen),
        *formalities(prose, outline.profile, kb),
        *numbering_breaks(prose, clauses),
        *lost_references(prose, clauses, kb),
    )
    return StructureFacts(outline.profile, found)
