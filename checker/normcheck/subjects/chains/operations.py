"""Dimension chains."""

from normcheck.checking.checker import Checker, checker_of
from normcheck.core import arguments
from normcheck.core.arguments import PathName
from normcheck.core.settings import Settings
from normcheck.engine.rulebook import Verdicts
from normcheck.operations.answers import Answer, old_answer_of
from normcheck.reports.blocks import block_lines
from normcheck.subjects.chains.model import Method
from normcheck.subjects.chains.presenting import chain_blocks
from normcheck.subjects.chains.simulation import MOST_SAMPLES
from normcheck.subjects.chains.sources import (
    ChainSubject,
    Changes,
    SolvedChain,
    solve_chain,
    solve_chain_file,
)


def chain(
    source: PathName,
    settings: Settings | None = None,
    *,
    method: Method | None = None,
    samples: int | None = None,
    seed: int | None = None,
    sheet: str | None = None,
) -> Answer[ChainSubject]:
    """Solve a chain from a YAML, CSV or XLSX file, or from YAML or JSON text.

    `answer["solved"]` is false where there is no answer, and the findings then say why.

    >>> closing = chain('''
    ... normcheck: 1
    ... kind: chain
    ... increasing: {A1: 60H11}
    ... decreasing: {A2: 20h10, A3: 39h10}
    ... ''')["closing"]
    >>> closing["nominal_mm"], closing["upper_um"], closing["lower_um"]
    (1, 374, 0)
    """
    checker = checker_of(settings)
    arguments.check_choice(method, Method)
    changes = Changes(
        method,
        None if samples is None else arguments.whole(samples, 100, MOST_SAMPLES),
        None if seed is None else arguments.whole(seed),
    )
    if arguments.is_content(source):
        found = solve_chain(str(source), checker, changes=changes)
    else:
        found = solve_chain_file(
            arguments.path(source), checker, changes, arguments.optional_text(sheet)
        )
    return chain_answer(found, checker)


def chain_answer(found: SolvedChain, checker: Checker) -> Answer[ChainSubject]:
    return old_answer_of(
        found.subject,
        checker,
        found.to_dict,
        lambda language: block_lines(chain_blocks(found), language),
        sources=found.subject.sources,
        verdicts=Verdicts(list(found.findings), list(found.unchecked)),
        pictures=found.pictures,
        status=int(not found.solved),
    )
