"""Dimension chains."""

from typing import Annotated

from normcheck.operations import (
    Answer,
    Argument,
    Between,
    Checker,
    FileOrText,
    answer_of,
    operation,
)
from normcheck.subjects.chains.model import Method
from normcheck.subjects.chains.presenting import chain_blocks
from normcheck.subjects.chains.simulation import MOST_SAMPLES
from normcheck.subjects.chains.sources import ChainSubject, Changes, solve_chain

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
    found, verdicts = solve_chain(source, checker, Changes(method, samples, seed), sheet)
    return answer_of(
        found,
        checker,
        chain_blocks(found),
        verdicts,
        pictures=lambda language: dict(found.named_pictures(language)),
        status=int(not found.solved),
    )
