"""What rules are told about a chain before it is solved."""

from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar

from normcheck.core.facts import Fact
from normcheck.core.phrases import Phrase


@dataclass(frozen=True, slots=True)
class Loop(Fact):
    """Whether the links lead from one end of the closing link to the other."""

    fact_name: ClassVar[str] = "chain-loop"
    name: str
    closes: bool
    from_start: tuple[str, ...]
    from_end: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class MissingLimits(Fact):
    """A link that has no limits, and that the file does not ask to be worked out."""

    fact_name: ClassVar[str] = "chain-missing-limits"
    name: str
    chain: str
    unreadable: bool
    nominal_unknown: bool


@dataclass(frozen=True, slots=True)
class Nominals(Fact):
    """`holds` is true where the required limits are met all the same. `rounding_mm` is how far
    the two may differ because links are projected.

    Where limits alone are required, `required_mm` is the size within them that is nearest to the
    sum. `is_astray` where deviations cannot account for the difference. Each of `reversed_links`
    would mend the sum if it had the other direction.
    """

    fact_name: ClassVar[str] = "chain-nominals"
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


@dataclass(frozen=True, slots=True)
class SharedPart(Fact):
    """A shared error, with the links whose tolerances are too small to contain it."""

    fact_name: ClassVar[str] = "chain-shared-error"
    links: tuple[str, ...]
    opposed: bool
    too_narrow: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Compensator(Fact):
    fact_name: ClassVar[str] = "chain-compensator"
    name: str
    chains: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class UnusedLink(Fact):
    fact_name: ClassVar[str] = "chain-unused-link"
    name: str


@dataclass(frozen=True, slots=True)
class IdleField(Fact):
    """A field that only other methods than the chain's read."""

    fact_name: ClassVar[str] = "chain-idle-field"
    name: str
    method: str
    read_by: tuple[str, ...]
