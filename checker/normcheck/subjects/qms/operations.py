"""ISO 9001: look up clauses, and map a quality system's documents to them."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

from normcheck.operations import Answer, Argument, Checker, answer_of, operation
from normcheck.subjects.qms.coverage import Coverage
from normcheck.subjects.qms.documents import check_quality_system
from normcheck.subjects.qms.edition import ClauseList, list_clauses
from normcheck.subjects.qms.presenting import clause_blocks, matrix_blocks

__all__ = ["clauses", "matrix"]


@operation(
    "qms matrix",
    "examples/quality-manual.md",
    "examples/qms-register.yaml --json",
    shows=("findings",),
)
def matrix(paths: Sequence[Path], checker: Checker) -> Answer[Coverage]:
    """Give the evidence for each clause in a manual, a folder or a YAML register.

    It finds missing documentation, and is not an audit.
    """
    coverage, verdicts, has_unread = check_quality_system(paths, checker)
    return answer_of(
        coverage,
        checker,
        matrix_blocks(coverage),
        verdicts=verdicts,
        status=2 if has_unread else 0,
        is_printed=lambda finding: bool(finding.file),  # the matrix itself shows the gaps
    )


@operation("qms clauses", '8.2 --edition "ISO 9001:2008"', is_lookup=True)
def clauses(
    number: Annotated[str | None, Argument("Default: all.", example="8.2")] = None,
    *,
    checker: Checker,
) -> Answer[ClauseList]:
    """List ISO 9001's clauses, what they demand, and their numbers in the other edition.

    >>> clauses("9.2")["clauses"][0]["other"]
    ['8.2.2']
    """
    found = list_clauses(checker.kb, number)
    return answer_of(found, checker, clause_blocks(found))
