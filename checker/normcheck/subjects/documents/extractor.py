"""Running text: the structure of a document and the wording of its requirements."""

from collections.abc import Iterator, Sequence

from normcheck.core.facts import Found
from normcheck.extract.reading import Reading
from normcheck.kb import KnowledgeBase
from normcheck.subjects.documents.requirements.contradictions import across_documents
from normcheck.subjects.documents.requirements.reading import read_requirements
from normcheck.subjects.documents.structure.reading import read_structure


def facts(reading: Reading) -> Iterator[Found]:
    profile, structure = read_structure(reading)
    yield from structure
    yield from read_requirements(reading, profile)


def facts_across(kept: Sequence[Found], kb: KnowledgeBase) -> Iterator[Found]:
    return across_documents(kept)
