"""Sums of any number of terms, and how they are written out for a calculation's working."""

from collections.abc import Iterable
from decimal import Decimal

from normcheck.core.figures import plain
from normcheck.core.phrases import Phrase, show
from normcheck.core.working import figures

# A term's sign, or its signed factor.
Ratio = Decimal | int


def equation(terms: Iterable[tuple[Ratio, str]]) -> str:
    """Named terms, those that are added first.

    >>> equation([(Decimal("-0.5"), "D"), (1, "S4")])
    'S4 − 0.5·D'
    """
    return _joined(sorted(terms, key=lambda term: term[0] < 0))


def signed_sum(terms: Iterable[tuple[Ratio, Decimal]], suffix: str = "") -> Phrase:
    """
    >>> signed_sum([(Decimal("0.5"), Decimal(20)), (-1, Decimal(-3))]).render("ru")
    '0,5·20 − (-3)'
    """
    shown = ((ratio, show(value, "en"), value < 0) for ratio, value in terms)
    text = _joined((r, (f"({n})" if minus else n) + suffix) for r, n, minus in shown) or "0"
    return Phrase(text, text.replace(".", ","))


def written_sum(terms: Iterable[Decimal], suffix: str = "") -> Phrase:
    """
    >>> written_sum([Decimal("0.5"), Decimal(2)], "²").render("ru")
    '0,5² + 2²'
    """
    return signed_sum(((1, term) for term in terms), suffix)


def root_of_squares(terms: Iterable[Decimal]) -> Decimal:
    return sum((term * term for term in terms), Decimal(0)).sqrt()


def written_root(terms: Iterable[Decimal]) -> Phrase:
    return figures("√({squares})", squares=written_sum(terms, "²"))


def _joined(terms: Iterable[tuple[Ratio, str]]) -> str:
    text = ""
    for ratio, name in terms:
        factor = "" if abs(ratio) == 1 else f"{plain(abs(Decimal(ratio)))}·"
        text += f" {'−' if ratio < 0 else '+'} {factor}{name}"
    return text.removeprefix(" +").strip()
