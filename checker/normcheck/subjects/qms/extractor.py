"""Quality manuals."""

from collections.abc import Iterator

from normcheck.core.facts import Found
from normcheck.extract.reading import Reading
from normcheck.extract.titles import title_of


def facts(reading: Reading) -> Iterator[Found]:
    names = reading.kb.table("quality/topics").where(topic="manual")
    if title_of(reading, "quality-manual", names) is not None:
        from normcheck.subjects.qms.manual import document_coverage

        yield from document_coverage([reading]).facts(reading.document.passages[0].place)
