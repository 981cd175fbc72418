"""Process plans."""

from dataclasses import replace
from typing import Annotated

from normcheck.operations import Answer, Argument, Checker, FileOrText, answer_of, operation
from normcheck.subjects.process.analysis import Analysis, analyse
from normcheck.subjects.process.presenting import result_blocks
from normcheck.subjects.process.process_input import ProcessPlan
from normcheck.subjects.process.reading import read_plan

_EXAMPLE = """normcheck: 1
kind: process
surfaces: [1, 2]
drawing: {A: {between: [1, 2], size: 50 -0.1}}
operations: [{number: 010, method: finish-turning, sizes: {S1: {from: 1, to: 2}}}]
"""


@operation(
    "process",
    "examples/process/pinion-design.yaml --working --svg pictures",
    shows=("working", "pictures", "findings"),
)
def process(
    source: Annotated[
        FileOrText, Argument("YAML of the kind process.", metavar="FILE", example=_EXAMPLE)
    ],
    checker: Checker,
) -> Answer[Analysis]:
    """Audit a machining plan, and design the sizes that it leaves open."""
    plan, _ = read_plan(source.load("process", checker.settings.encoding), checker.kb)
    analysis = analyse(plan, checker.kb)
    facts = sorted(analysis.facts(), key=lambda found: found.place.line or 0)
    return answer_of(
        analysis,
        checker,
        result_blocks(analysis),
        (replace(found, file=plan.file) for found in facts),
        pictures=ProcessPlan(analysis).pictures,
        status=int(analysis.status == "unsolved"),
    )
