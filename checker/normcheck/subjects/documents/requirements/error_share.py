"""The measuring error that a TZ allows, against the tolerance that it is to check."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from normcheck.core.facts import Fact, Found, fact_class
from normcheck.extract.prose.text import fold
from normcheck.extract.prose.word_lists import word_list
from normcheck.kb import KnowledgeBase
from normcheck.subjects.documents.requirements.statements import AllowedValues


@fact_class("error-share")
class ErrorShare(Fact):
    error: str
    tolerance: str
    share_percent: Decimal


def error_shares(statements: Sequence[Found], kb: KnowledgeBase) -> Iterator[Found]:
    """Only where the document gives one tolerance: with more, which is meant is not known."""
    tolerances = {s.high: s for _, s in _lengths(statements, "tolerance", "tolerance", kb)}
    if len(tolerances) != 1:
        return
    (tolerance,) = tolerances.values()
    for found, error in _lengths(statements, "error", "measuring-error", kb):
        if error.high and tolerance.high:
            share = round(100 * error.high / tolerance.high, 1)
            yield replace(found, fact=ErrorShare(error.written, tolerance.written, share))


def _lengths(
    statements: Sequence[Found], parameter: str, words: str, kb: KnowledgeBase
) -> Iterator[tuple[Found, AllowedValues]]:
    for found in statements:
        fact = found.fact
        if not isinstance(fact, AllowedValues) or fact.parameter != parameter:
            continue
        if fact.dimension == (("length", 1),) and word_list(kb, words).holds(fold(fact.written)):
            yield found, fact
