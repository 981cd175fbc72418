"""Dimension chains laid out as tables."""

from collections.abc import Iterator

from normcheck.core.facts import Found
from normcheck.extract.reading import Reading


def facts(reading: Reading) -> Iterator[Found]:
    if reading.document.kind == "table":
        from normcheck.subjects.chains.tables.finding import table_facts

        yield from table_facts(reading)
