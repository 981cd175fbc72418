"""Tables of the knowledge base as DataFrames."""

from decimal import Decimal
from typing import TYPE_CHECKING

from normcheck.checking.checker import checker_of
from normcheck.core import arguments
from normcheck.core.settings import Settings
from normcheck.kb import Table

if TYPE_CHECKING:
    import pandas


def table(name: str, settings: Settings | None = None) -> "pandas.DataFrame":
    """A table by the name that `tables` gives. `attrs` holds its source and trust.

    >>> int(table("limits/grades").query("over_mm == 18").IT7.item())
    21
    """
    import pandas

    checker = checker_of(settings)
    found = checker.kb.table(arguments.text(name))
    rows = [
        [float(cell) if isinstance(cell, Decimal) else cell for cell in row.values()]
        for row in found.rows
    ]
    frame = pandas.DataFrame(rows, columns=found.columns)
    frame.attrs = {
        "title": found.title.render(checker.language),
        "unit": found.data.get("unit"),
        "source": found.data["source"],
        **found.source.to_dict(),
    }
    return frame


def tables(settings: Settings | None = None) -> "pandas.DataFrame":
    """The title, standard and trust of every table, indexed by its name.

    >>> tables().standard["limits/grades"]
    'ISO 286-1:2010'
    """
    import pandas

    checker = checker_of(settings)
    rows = [
        (
            entry.name,
            entry.title.render(checker.language),
            entry.source.standard,
            entry.source.trust,
        )
        for entry in map(checker.kb.entry, checker.kb.names())
        if isinstance(entry, Table)
    ]
    return pandas.DataFrame(rows, columns=["name", "title", "standard", "trust"]).set_index("name")
