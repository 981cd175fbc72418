"""What rules are told about a chain before it is solved."""

from decimal import Decimal

from normcheck.core.facts import Fact, fact_class
from normcheck.core.phrases import Phrase


@fact_class("chain-loop")
class Loop(Fact):
    """Whether the links lead from one end of the closing link to the other."""

    name: str
    closes: bool
    from_start: tuple[str, ...]
    from_end: tuple[str, ...]


@fact_class("chain-missing-limits")
class MissingLimits(Fact):
    """A link that has no limits, and that the file does not ask to be worked out."""

    name: str
    chain: str
    unreadable: bool
    nominal_unknown: bool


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


@fact_class("chain-shared-error")
class SharedPart(Fact):
    """A shared error, with the links whose tolerances are too small to contain it."""

    links: tuple[str, ...]
    opposed: bool
    too_narrow: tuple[str, ...]


@fact_class("chain-compensator")
class Compensator(Fact):
    name: str
    chains: tuple[str, ...]


@fact_class("chain-unused-link")
class UnusedLink(Fact):
    name: str


@fact_class("chain-idle-field")
class IdleField(Fact):
    """A field that only other methods than the chain's read."""

    name: str
    method: str
    read_by: tuple[str, ...]
