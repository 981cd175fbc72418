"""Gauges and dimension chains."""

from normcheck.checking.checker import Checker, checker_for
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings
from normcheck.operations import Answer
from normcheck.reports.blocks import Working
from normcheck.server.page.lookup import ZONES
from normcheck.server.page.parts import Link, Part, Parts
from normcheck.subjects.chains.presenting import chain_blocks
from normcheck.subjects.chains.sources import solve_chain
from normcheck.subjects.gauges.presenting import gauge_blocks, measured_blocks
from normcheck.subjects.gauges.verdicts import Gauging

_LIMITS = Phrase("Limits of the part", "Предельные размеры детали")


def gauges_answer(answer: Answer[Gauging], checker: Checker) -> Part:
    parts, gauges = Parts(checker.language), answer.value
    return parts.answer(
        [
            parts.card(None, *measured_blocks(answer.value.measured))
            if answer.value.measured
            else None,
            parts.verdicts(answer.findings, answer.unchecked),
            parts.card(None, *gauge_blocks(gauges)),
            parts.card(None, Working(gauges.steps)),
        ],
        [
            parts.card(ZONES, *map(parts.picture, answer._pictures().values())),
            parts.sources(gauges.sources, checker.kb),
        ],
        title=gauges.subject.shown,
        about=[Link(_LIMITS, "lookup", {"text": gauges.canonical})],
    )


def chain_answer(settings: Settings, text: str) -> Part:
    """It runs in a worker."""
    checker = checker_for(settings)
    result, parts = solve_chain(text, checker), Parts(settings.language)
    return parts.answer(
        [
            parts.card(None, *chain_blocks(result)),
            parts.verdicts(result.findings, result.unchecked),
            parts.card(None, *map(parts.picture, result.pictures().values())),
            parts.sources(result.subject.sources, checker.kb),
        ]
    )
