"""Any file as a document."""

from pathlib import Path

from normcheck import readers
from normcheck.core.document import Document
from normcheck.kb import KnowledgeBase, built_in


def read_document(
    path: Path, kb: KnowledgeBase | None = None, *, encoding: str | None = None
) -> Document:
    content = readers.read(path, encoding=encoding)
    if isinstance(content, Document):
        return content
    from normcheck.sheet.document import document_of

    return document_of(content, kb or built_in())
