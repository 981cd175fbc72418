"""Specifications of parts and assemblies: YAML or JSON files, and tables with a row a feature."""

from collections.abc import Iterator

from normcheck.core.facts import Found
from normcheck.extract.reading import Reading


def facts(reading: Reading) -> Iterator[Found]:
    document = reading.document
    if document.kind == "table" or (
        document.kind != "drawing" and "cell" in document.by_role and reading.callouts
    ):
        from normcheck.subjects.specifications.headers import HeaderSearch

        searched = [(table, HeaderSearch(reading, table).result()) for table in document.tables]
        if found := [(table, header) for table, header in searched if header]:
            # Imported here because it loads every family, which other documents do not need.
            from normcheck.subjects.specifications.tables import table_facts

            yield from table_facts(reading, found)
