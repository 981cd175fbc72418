"""The kind of a measurement, looked up among typical examples."""

import re
from collections.abc import Iterator

from normcheck.core.errors import NotDefinedError
from normcheck.core.facts import Sourced, fact_class
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.designations.values import Detail
from normcheck.kb import KnowledgeBase
from normcheck.subjects.measurement.results import Evaluation

_BASES = {
    "result": Phrase("by how the result is got", "по способу получения результата"),
    "expression": Phrase("by how it is expressed", "по выражению результата"),
    "method": Phrase("by method", "по методу"),
}


@fact_class("measurement-kinds")
class MeasurementKinds(Sourced, Evaluation):
    kinds: tuple[Detail, ...]
    source: Source

    def details(self) -> Iterator[Detail]:
        yield from self.kinds


def measurement_kinds(description: str, kb: KnowledgeBase) -> MeasurementKinds:
    """On each basis, the first kind with an example that the description names."""
    table, kinds = kb.table("measurement/kinds"), []
    for basis, label in _BASES.items():
        rows = (r for r in table.where(basis=basis) if re.search(r["examples"], description, re.I))
        row = next(rows, None)
        shown = Phrase.from_data(row) if row else None
        kinds.append(Detail(basis, label, row and row["kind"], shown=shown))
    if not any(kind.value for kind in kinds):
        raise NotDefinedError(
            Phrase(
                "no example is like that; `normcheck kb show measurement/kinds` lists the kinds",
                "похожего примера нет; виды перечисляет `normcheck kb show measurement/kinds`",
            )
        )
    return MeasurementKinds(tuple(kinds), table.source)
