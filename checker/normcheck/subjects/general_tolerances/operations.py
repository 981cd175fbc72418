"""General tolerances."""

from functools import partial

from normcheck.checking.checker import checker_of
from normcheck.checking.verdicts import verdicts_on
from normcheck.core import arguments
from normcheck.core.arguments import Number
from normcheck.core.settings import Settings
from normcheck.designations.general_tolerance.note import GeneralTolerance
from normcheck.designations.parsing import read_as
from normcheck.operations.answers import Answer, old_answer_of
from normcheck.subjects.general_tolerances.summary import GeneralSummary, general_summary
from normcheck.subjects.geometry.presenting import general_lines


def general(note: str, size_mm: Number, settings: Settings | None = None) -> Answer[GeneralSummary]:
    """The general tolerances that a note sets for a size; `undefined` says which it does not.

    >>> general("ISO 2768-mK", 45)["tolerances"]["size"]["max_mm"]
    45.3
    """
    checker = checker_of(settings)
    read = read_as(arguments.text(note), GeneralTolerance, checker.kb)
    found = general_summary(read, arguments.number(size_mm), checker.kb)
    lines = partial(general_lines, found)
    return old_answer_of(
        found,
        checker,
        found.to_dict,
        lines,
        sources=found.sources,
        verdicts=verdicts_on((), checker, callouts=[read]),
    )
