"""What each method needs of a chain file, and the fields that it has no use for."""

from normcheck.core.facts import Fact, fact_class
from normcheck.core.phrases import Phrase
from normcheck.subjects.chains import refusals
from normcheck.subjects.chains.model import Chain, Method

_ALLOCATING: tuple[Method, ...] = ("worst-case", "probabilistic", "selective")

# The methods that read each field which not all of them do.
METHODS_OF_FIELD: dict[str, tuple[Method, ...]] = {
    "risk_percent": ("probabilistic",),
    "t": ("probabilistic",),
    "groups": ("selective",),
    "compensator": ("fitting", "adjustment"),
    "compensator_sizes": ("adjustment",),
    "allocate": _ALLOCATING,
    "linking": _ALLOCATING,
}


@fact_class("chain-idle-field")
class IdleField(Fact):
    """A field that only other methods than the chain's read."""

    name: str
    method: str
    read_by: tuple[str, ...]


def unfit_for_method(chain: Chain) -> tuple[str, Phrase] | None:
    """The field at fault and why, where the method lacks what it needs."""
    has_limits = chain.allowed is not None
    if chain.shared and chain.method not in ("worst-case", "probabilistic"):
        return "shared", refusals.NOT_SHARED
    if chain.method in _ALLOCATING:
        if chain.linking and chain.link(chain.linking).zone:
            return "linking", refusals.LINKING_GIVEN.fill(name=chain.linking)
        asked = "allocate" if chain.way else "linking" if chain.linking else None
        if asked and not has_limits:
            return asked, refusals.NEEDS_LIMITS
        return _unfit_for_sorting(chain, has_limits) if chain.method == "selective" else None
    if not has_limits:
        return "method", refusals.NEEDS_LIMITS
    if not chain.compensator:
        return "method", refusals.NEEDS_COMPENSATOR
    link = chain.link(chain.compensator)
    if abs(link.ratio) != 1:
        return "compensator", refusals.SLANTED_COMPENSATOR.fill(name=link.name)
    if link.tolerance_um is None and link.origin != "unreadable":
        return "compensator", refusals.BARE_COMPENSATOR.fill(name=link.name)
    return None


def _unfit_for_sorting(chain: Chain, has_limits: bool) -> tuple[str, Phrase] | None:
    if not (has_limits or chain.groups):
        return "method", refusals.NEEDS_GROUPS
    if chain.way == "one-grade" and chain.open_links:
        return "allocate", refusals.NOT_ONE_GRADE
    open_sides = {link.ratio > 0 for link in chain.open_links}
    is_designed = chain.open_links and (chain.way or chain.linking)
    if is_designed and not chain.groups and open_sides == {k.ratio > 0 for k in chain.links}:
        return "method", refusals.GROUPS_TO_DESIGN
    return None
