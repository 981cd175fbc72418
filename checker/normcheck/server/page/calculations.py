"""Gauges and dimension chains."""

from normcheck.checking.checker import Checker, checker_for
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings
from normcheck.reports.blocks import Working
from normcheck.server.page.lookup import ZONES
from normcheck.server.page.parts import Link, Part, Parts
from normcheck.subjects.chains.presenting import chain_blocks
from normcheck.subjects.chains.sources import solve_chain
from normcheck.subjects.gauges.answering import GaugeAnswer
from normcheck.subjects.gauges.presenting import gauge_blocks, measured_blocks

_LIMITS = Phrase("Limits of the part", "Предельные размеры детали")


def gauges_answer(answer: GaugeAnswer, checker: Checker) -> Part:
    parts, gauges = Parts(checker.language), answer.gauges
    return parts.answer(
        [
            parts.card(None, *measured_blocks(answer.measured)) if answer.measured else None,
            parts.verdicts(answer.verdicts.findings, answer.verdicts.unchecked),
            parts.card(None, *gauge_blocks(gauges)),
            parts.card(None, Working(gauges.steps)),
        ],
        [
            parts.card(ZONES, *map(parts.picture, answer.pictures(checker.language).values())),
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
