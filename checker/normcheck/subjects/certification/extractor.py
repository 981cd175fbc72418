"""Declarations of conformity."""

from collections.abc import Iterator

from normcheck.core.facts import Found
from normcheck.extract.reading import Reading
from normcheck.extract.titles import title_of


def facts(reading: Reading) -> Iterator[Found]:
    names = reading.kb.table("certification/declarations").where(item="title")
    if (title := title_of(reading, "declaration", names)) is not None:
        from normcheck.subjects.certification.declaration import declaration_facts

        yield from declaration_facts(reading, title)
