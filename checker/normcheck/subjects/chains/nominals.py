"""Whether the nominal sizes lead to the closing link.

A link that is worked out takes up any difference, so a mistyped size or a wrong direction would
otherwise end in its deviations, and the chain would seem to hold.
"""

from decimal import Decimal

from normcheck.subjects.chains.model import ZERO, Chain, Link, Requirement

# Mating parts have one nominal size. Their clearance or interference is seldom more than this.
_FIT_MM, _FIT_SHARE = Decimal("0.5"), Decimal("0.01")


def is_astray(chain: Chain) -> bool:
    required = chain.required
    if required is None or any(link.nominal_mm is None for link in chain.links):
        return False
    if required.nominal_mm is not None:
        # A compensator may be written as any one size of its set.
        is_one_of_set = chain.is_compensated and not chain.open_links
        return not (chain.nominals_add_up or (is_one_of_set and _is_in_reach(chain, required)))
    if chain.is_designed and reversed_links(chain):
        return True
    return not _is_in_reach(chain, required)


def miss_mm(chain: Chain, sum_mm: Decimal) -> Decimal:
    """How far a sum of nominal sizes is from the required size, or from the nearer limit."""
    required = chain.required
    if required is None:
        return ZERO
    if required.nominal_mm is not None:
        return abs(sum_mm - required.nominal_mm)
    return required.distance_mm(sum_mm, sum_mm)


def reversed_links(chain: Chain) -> tuple[str, ...]:
    """The links that would each mend the sum if they had the other direction."""
    total, rounding = chain.nominal_mm, chain.rounding_mm
    if miss_mm(chain, total) <= rounding:
        return ()
    return tuple(k.name for k in chain.links if miss_mm(chain, total - 2 * _term_mm(k)) <= rounding)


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
