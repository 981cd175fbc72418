"""ISO 9001: look up clauses, and map a quality system's documents to them."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from normcheck.checking.extraction import INPUT_SUFFIXES
from normcheck.checking.verdicts import verdicts_on
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.strict_yaml import load_file
from normcheck.engine.rulebook import Verdicts
from normcheck.operations import Answer, Argument, Checker, answer_of, operation
from normcheck.subjects.qms.coverage import Coverage
from normcheck.subjects.qms.documents import read_documents
from normcheck.subjects.qms.edition import ClauseList, list_clauses
from normcheck.subjects.qms.manual import document_coverage
from normcheck.subjects.qms.presenting import clause_blocks, matrix_blocks
from normcheck.subjects.qms.qms_register_input import register_coverage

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
    missed = Verdicts()
    if not any(path.suffix.lower() in INPUT_SUFFIXES for path in paths):
        coverage = document_coverage(read_documents(paths, checker, missed))
    elif len(paths) == 1:
        coverage = register_coverage(load_file(paths[0], checker.settings.encoding), checker.kb)
    else:
        raise UsageError(Phrase("name a register alone", "реестр указывают без других файлов"))
    remarks = (replace(remark.found, file=remark.file) for remark in coverage.remarks)
    findings = verdicts_on((*coverage.clauses, *coverage.demands, *remarks), checker).findings
    return answer_of(
        coverage,
        checker,
        matrix_blocks(coverage),
        verdicts=Verdicts([*missed.findings, *dict.fromkeys(findings)], missed.unchecked),
        status=2 if missed.findings else 0,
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
