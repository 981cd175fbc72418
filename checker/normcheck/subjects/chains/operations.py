"""Dimension chains."""

from typing import Annotated, Any, cast

from normcheck.checking.extraction import in_line
from normcheck.checking.judging import Outcome, with_verdicts
from normcheck.checking.results import FileReport
from normcheck.core.phrases import Phrase
from normcheck.engine.rulebook import Verdicts
from normcheck.operations import (
    Answer,
    Argument,
    Between,
    Checker,
    FileOrText,
    answer_of,
    operation,
)
from normcheck.subjects.chains import chain_input, dimension_graph_input, location_chain_input
from normcheck.subjects.chains.model import Method
from normcheck.subjects.chains.presenting import ChainSubject, chain_blocks
from normcheck.subjects.chains.simulation import MOST_SAMPLES
from normcheck.subjects.chains.sources import read_source

_KINDS = {
    "chain": chain_input.facts,
    "location-chain": location_chain_input.facts,
    "dimension-graph": dimension_graph_input.facts,
}
_NO_CHAIN = Phrase(
    "the file must open with 'normcheck: 1' and a 'kind', one of {kinds}",
    "файл должен начинаться с «normcheck: 1» и поля «kind»: {kinds}",
)
_SOURCE = Argument(
    "YAML or JSON of the kind chain, location-chain or dimension-graph.",
    metavar="FILE",
    example="normcheck: 1\nkind: chain\nincreasing: {A1: 60H11}\ndecreasing: {A2: 59h10}\n",
    known_as={"http": "text", "mcp": "yaml"},
)
_GUIDE = """The text is like:

normcheck: 1
kind: chain
method: worst-case
increasing: {A1: 60H11}
decreasing: {A2: 20h10, A3: "39 0/-0.1"}
required: 1 +0.4/0

`method` may also be probabilistic, selective, fitting or adjustment. `required` is optional. To
find the links' tolerances, give them as bare sizes and add `allocate: one-grade` and `linking: A3`.
"""


@operation(
    "chain",
    "examples/chains/gearbox.yaml",
    "examples/chains/shaft.csv --method probabilistic --svg pictures",
    shows=("working", "pictures", "findings"),
    guide=_GUIDE,
)
def chain(
    source: Annotated[FileOrText, _SOURCE],
    checker: Checker,
    *,
    method: Annotated[Method | None, "Instead of the file's."] = None,
    samples: Annotated[int | None, "Simulated assemblies.", Between(100, MOST_SAMPLES)] = None,
    seed: Annotated[int | None, "Of the simulation. Default: 0."] = None,
    sheet: Annotated[str | None, "The workbook's sheet, where several hold chains."] = None,
) -> Answer[ChainSubject]:
    """Solve a dimension chain (a tolerance stack-up) and show the working.

    A file may also hold it as a CSV or XLSX table. Where there is no answer, `solved` is false
    and the findings say why.

    >>> closing = chain('''
    ... normcheck: 1
    ... kind: chain
    ... increasing: {A1: 60H11}
    ... decreasing: {A2: 20h10, A3: 39h10}
    ... ''')["closing"]
    >>> closing["nominal_mm"], closing["upper_um"], closing["lower_um"]
    (1, 374, 0)
    """
    file, lines, remarks, unread = read_source(source, sheet, checker)
    kind = file.data.get("kind") if isinstance(file.data, dict) else None
    if not isinstance(kind, str) or kind not in _KINDS:
        raise file.error(_NO_CHAIN.fill(kinds=list(_KINDS)), ["kind"])
    if kind == "chain":
        _override(file.data, method, samples=samples, seed=seed)
    facts = _KINDS[kind](file, checker.kb)
    shown = (in_line(each, lines) for each in (*facts, *remarks))
    report = with_verdicts(Outcome(FileReport(file.name)), shown, checker).report
    found = cast("ChainSubject", facts[0].fact)
    verdicts = Verdicts(list(report.findings), [*unread, *report.unchecked])
    blocks, status = chain_blocks(found), int(not found.solved)
    return answer_of(
        found, checker, blocks, verdicts=verdicts, pictures=found.pictures, status=status
    )


def _override(data: dict[str, Any], method: Method | None, **simulation: int | None) -> None:
    """The file is not validated yet."""
    listed = data.get("chains")
    for fields in (data, *(listed if isinstance(listed, list) else ())):
        if method and isinstance(fields, dict):
            fields["method"] = method
    if isinstance(own := data.setdefault("simulation", {}), dict):
        own |= {key: value for key, value in simulation.items() if value is not None}
