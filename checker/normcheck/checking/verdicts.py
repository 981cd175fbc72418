"""What the rules say of a calculation's facts, and of the callouts that it starts from."""

from collections.abc import Iterable, Sequence

from normcheck.calculations.given_figures import given_deviations
from normcheck.checking.checker import Checker
from normcheck.core.errors import DesignationError
from normcheck.core.facts import Fact, Found
from normcheck.core.findings import Finding, Unchecked
from normcheck.core.phrases import Phrase
from normcheck.engine.rulebook import Verdicts


def verdicts_on(
    facts: Iterable[Fact | Found],
    checker: Checker,
    *,
    callouts: Sequence[Fact] = (),
    unjudged: Iterable[Phrase] = (),
) -> Verdicts:
    """An error in one of the `callouts` is raised, since no verdict can rest on it.

    `unjudged` says what the figures that were given leave open.
    """
    faults = faults_in(callouts, checker)
    if error := next((each for each in faults if each.severity == "error"), None):
        raise DesignationError(as_reason(error))
    figures = (figure for each in callouts for figure in given_deviations(checker.kb, each))
    verdicts = checker.rulebook.judge((*figures, *facts))
    left_open = (Unchecked(None, why.render(checker.language)) for why in unjudged)
    return Verdicts([*faults, *verdicts.findings], [*verdicts.unchecked, *left_open])


def faults_in(callouts: Iterable[Fact], checker: Checker) -> list[Finding]:
    """Errors and warnings. Notes advise on the choice of a callout, which is already made."""
    return [each for each in checker.rulebook.judge(callouts).findings if each.severity != "note"]


def as_reason(error: Finding) -> Phrase:
    message = "; ".join(filter(None, (error.message, error.help)))
    return Phrase("{message} [{rule}]", "{message} [{rule}]", message=message, rule=error.rule)
