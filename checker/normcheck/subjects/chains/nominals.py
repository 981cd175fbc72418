"""Whether the nominal sizes lead to the closing link.

A link that is worked out takes up any difference, so a mistyped size or a wrong direction would
otherwise end in its deviations, and the chain would seem to hold.
"""

from decimal import Decimal

from normcheck.core.facts import Fact, fact_class
from normcheck.core.phrases import Phrase
from normcheck.core.working import figures
from normcheck.subjects.chains.model import ZERO, Chain, Link, Requirement

# Mating parts have one nominal size. Their clearance or interference is seldom more than this.
_FIT_MM, _FIT_SHARE = Decimal("0.5"), Decimal("0.01")


@fact_class("chain-nominals")
class Nominals(Fact):
    """`holds` is true where the required limits are met all the same. `rounding_mm` is how far
    the two may differ because links are projected.

    Where limits alone are required, `required_mm` is the size within them that is nearest to the
    sum. `is_astray` where deviations cannot account for the difference. Each of `reversed_links`
    would mend the sum if it had the other direction.
    """

    name: str
    equation: str
    sum_mm: Decimal
    required_mm: Decimal
    rounding_mm: Decimal
    holds: bool
    required: Phrase
    is_range: bool
    is_designed: bool
    is_astray: bool
    reversed_links: tuple[str, ...]


def compared(chain: Chain, required: Requirement, *, holds: bool) -> Nominals:
    total, is_range = chain.nominal_mm, required.nominal_mm is None
    return Nominals(
        name=chain.name,
        equation=chain.equation,
        sum_mm=total,
        required_mm=_nearest_mm(required, total),
        rounding_mm=chain.rounding_mm,
        holds=holds,
        required=required.text if is_range else figures("{size}", size=required.nominal_mm),
        is_range=is_range,
        is_designed=chain.is_designed,
        is_astray=is_astray(chain),
        reversed_links=_reversed_links(chain, required),
    )


def is_astray(chain: Chain) -> bool:
    required = chain.required
    if required is None or any(link.nominal_mm is None for link in chain.links):
        return False
    if required.nominal_mm is not None:
        # A compensator may be written as any one size of its set.
        is_one_of_set = chain.is_compensated and not chain.open_links
        return not (chain.nominals_add_up or (is_one_of_set and _is_in_reach(chain, required)))
    if chain.is_designed and _reversed_links(chain, required):
        return True
    return not _is_in_reach(chain, required)


def _nearest_mm(required: Requirement, sum_mm: Decimal) -> Decimal:
    """The required nominal size, or else the size within the limits that is nearest to a sum."""
    if required.nominal_mm is not None:
        return required.nominal_mm
    raised = sum_mm if required.min_mm is None else max(sum_mm, required.min_mm)
    return raised if required.max_mm is None else min(raised, required.max_mm)


def _reversed_links(chain: Chain, required: Requirement) -> tuple[str, ...]:
    """The links that would each mend the sum if they had the other direction."""
    total, rounding = chain.nominal_mm, chain.rounding_mm

    def is_met(sum_mm: Decimal) -> bool:
        return abs(sum_mm - _nearest_mm(required, sum_mm)) <= rounding

    mending = (link.name for link in chain.links if is_met(total - 2 * _term_mm(link)))
    return () if is_met(total) else tuple(mending)


def fit_reach_mm(chain: Chain) -> Decimal:
    return _FIT_MM + _FIT_SHARE * max(abs(_term_mm(link)) for link in chain.links)


def _is_in_reach(chain: Chain, required: Requirement) -> bool:
    """The given deviations, and one more tolerance, can bridge the difference."""
    low = high = chain.nominal_mm
    for link in chain.links:
        if link.zone:
            ends = [link.ratio * mm - _term_mm(link) for mm in (link.zone.min_mm, link.zone.max_mm)]
            low, high = low + min(*ends, ZERO), high + max(*ends, ZERO)
    slack = high - low if required.width_mm is None else required.width_mm
    if not chain.nominal_mm:
        slack += fit_reach_mm(chain)
    return required.distance_mm(low, high) <= slack


def _term_mm(link: Link) -> Decimal:
    return link.ratio * (link.nominal_mm or ZERO)
