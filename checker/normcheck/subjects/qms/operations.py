"""ISO 9001: its clauses, and a quality system's documents mapped to them."""

from collections.abc import Iterable
from functools import partial
from pathlib import Path

from normcheck.checking.checker import checker_of
from normcheck.core import arguments
from normcheck.core.arguments import PathName
from normcheck.core.settings import Settings
from normcheck.engine.rulebook import Verdicts
from normcheck.operations.answers import Answer, old_answer_of
from normcheck.subjects.qms.coverage import Coverage
from normcheck.subjects.qms.documents import ClauseList, check_quality_system, list_clauses
from normcheck.subjects.qms.presenting import clause_lines, matrix_lines

__all__ = ["clauses", "matrix"]


def matrix(
    paths: PathName | Iterable[PathName], settings: Settings | None = None
) -> Answer[Coverage]:
    """The evidence for each clause in a manual, a folder or a YAML register.

    It finds missing documentation, and is not an audit.
    """
    checker = checker_of(settings)
    report = check_quality_system(list(map(Path, arguments.path_names(paths))), checker)
    return old_answer_of(
        report.coverage,
        checker,
        report.coverage.to_dict,
        partial(matrix_lines, report.coverage),
        sources=report.coverage.sources,
        verdicts=Verdicts([*report.unread, *report.findings], list(report.unchecked)),
        status=2 if report.unread else 0,
        is_printed=lambda finding: bool(finding.file),  # the matrix itself shows the gaps
    )


def clauses(number: str | None = None, settings: Settings | None = None) -> Answer[ClauseList]:
    """Clauses, what they demand, and their numbers in the other edition.

    >>> clauses("9.2")["clauses"][0]["other"]
    ['8.2.2']
    """
    checker = checker_of(settings)
    found = list_clauses(checker.kb, arguments.optional_text(number))
    sources = (found.edition.source, found.other.source)
    return old_answer_of(
        found, checker, found.to_dict, partial(clause_lines, found), sources=sources
    )
