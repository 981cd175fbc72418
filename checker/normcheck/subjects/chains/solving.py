"""Solving the chains of one file, which may share links."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from normcheck.core.facts import Fact, Found, fact_class
from normcheck.core.figures import UM_PER_MM
from normcheck.designations.size import limit_system
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains import nominals, summing
from normcheck.subjects.chains.allocation import allocate
from normcheck.subjects.chains.compensation import adjust, fit
from normcheck.subjects.chains.model import ZERO, Chain, Link, LinkZone, SharedError, rounded
from normcheck.subjects.chains.selective import balance, sort_into_groups
from normcheck.subjects.chains.simulation import MOST_DRAWS, Trial
from normcheck.subjects.chains.solution import Solution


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


def solve(
    chains: Sequence[Chain], trial: Trial, kb: KnowledgeBase
) -> tuple[list[Solution], list[Found]]:
    """The solutions in the order given, and the facts for rules to judge.

    The tightest chain is designed first; what it settles is given for the others.
    """
    uses = Counter(link.name for chain in chains for link in chain.links)
    trial = replace(trial, samples=min(trial.samples, MOST_DRAWS // max(uses.total(), 1)))
    waiting, solved = dict(enumerate(chains)), {}
    found: list[Found] = []
    while waiting:
        index = min(waiting, key=lambda index: _urgency(waiting[index]))
        chain = waiting.pop(index)
        solution = solved[index] = _solve_one(chain, uses, trial, kb)
        settled = {k.name: k for k in solution.chain.links if k.is_designed}
        for number, other in waiting.items():
            taken = (
                replace(settled[k.name], ratio=k.ratio) for k in other.links if k.name in settled
            )
            waiting[number] = other.with_links(*taken)
        found += _facts(solution, _lacking(chain), chains)
    return [solved[index] for index in range(len(chains))], found


def _urgency(chain: Chain) -> tuple[bool, Decimal]:
    room = chain.allowed.tolerance_um / max(len(chain.links), 1) if chain.allowed else ZERO
    return bool(_lacking(chain)), room


def _lacking(chain: Chain) -> list[Link]:
    """The open links that this chain cannot work out."""
    unknown = [link.name for link in chain.open_links if link.nominal_mm is None]
    if chain.is_compensated:
        sought = {chain.compensator}
    elif not chain.allowed:
        sought = set()
    elif chain.way:
        sought = {link.name for link in chain.open_links}
    else:
        sought = {chain.linking or next(iter(unknown), None)}
    if len(unknown) > 1:
        sought -= set(unknown)
    return [k for k in chain.open_links if k.origin == "unreadable" or k.name not in sought]


def _solve_one(chain: Chain, uses: Counter[str], trial: Trial, kb: KnowledgeBase) -> Solution:
    if chain.loose_ends or _lacking(chain):
        return Solution(chain, trial)
    sized = _with_unknown_nominal(chain)
    solution = Solution(sized, trial)
    if all(link.can_exist for link in sized.links):
        solution = _solve_sized(sized, uses, trial, kb)
    # Every method ends here, so none can answer with a size that cannot be made.
    impossible = tuple(link for link in solution.chain.links if not link.can_exist)
    return Solution(chain, trial, impossible=impossible) if impossible else solution


def _solve_sized(chain: Chain, uses: Counter[str], trial: Trial, kb: KnowledgeBase) -> Solution:
    is_astray = chain.is_designed and nominals.is_astray(chain)
    if is_astray or any(_shared(chain, cause).too_narrow for cause in chain.shared):
        return Solution(chain, trial)
    if chain.is_compensated:
        return _compensated(chain, trial)
    allocation = None
    if chain.open_links:
        linking = max(
            chain.open_links,
            key=lambda k: (k.name == chain.linking, uses[k.name] == 1, k.nominal_mm),
        )
        is_sorted = chain.method == "selective"
        allocation = balance(chain, linking) if is_sorted else allocate(chain, linking, kb)
        if allocation.chain is None:
            return Solution(chain, trial, allocation=allocation)
        chain = allocation.chain.with_links(*(_graded(k, kb) for k in allocation.chain.links))
        if any(_shared(chain, cause).too_narrow for cause in chain.shared):
            return Solution(chain, trial)
    if chain.method == "selective":
        sorting = sort_into_groups(chain)
        return Solution(chain, trial, sorting.closing, allocation, sorting)
    return Solution(chain, trial, summing.closing_zone(chain), allocation)


def _with_unknown_nominal(chain: Chain) -> Chain:
    link, required = next((k for k in chain.links if k.nominal_mm is None), None), chain.required
    if link is None or required is None:
        return chain
    wanted = (required.min_mm or ZERO) if required.nominal_mm is None else required.nominal_mm
    nominal = rounded((wanted - chain.nominal_mm) / link.ratio * UM_PER_MM) / UM_PER_MM
    if nominal < 0 and chain.method == "adjustment":
        return chain  # the set of sizes shows whether there is room
    return chain.with_links(replace(link, nominal_mm=nominal))


def _compensated(chain: Chain, trial: Trial) -> Solution:
    link, target = chain.link(chain.compensator), chain.target
    if chain.method == "fitting":
        fitting = fit(chain, link)
        if fitting.thinnest_mm <= 0:
            return Solution(chain, trial, fitting=fitting)
        chain = chain.with_links(link.given(fitting.compensator, "compensator"))
        return Solution(chain, trial, fitting.before_fitting.held_within(target), fitting=fitting)
    adjustment = adjust(chain, link)
    if not adjustment.sizes:
        return Solution(chain, trial, adjustment=adjustment)
    first = adjustment.sizes[0]
    zone = LinkZone.between(link.nominal_mm or first.nominal_mm, first.min_mm, first.max_mm)
    chain = chain.with_links(link.given(zone, "compensator"))
    return Solution(chain, trial, target, adjustment=adjustment)


def _graded(link: Link, kb: KnowledgeBase) -> Link:
    """A designed link with its grade, and its class where its limits are those of one."""
    if not link.is_designed:
        return link
    system, zone = limit_system(kb), link.limits
    grade = system.grade_of(zone.nominal_mm, zone.tolerance_um)
    limits, classes = (zone.upper_um, zone.lower_um), (f"H{grade}", f"h{grade}", f"js{grade}")
    names = (name for name in classes if system.lookup_named(zone.nominal_mm, name) == limits)
    return replace(link, grade=grade, tolerance_class=link.tolerance_class or next(names, None))


def _shared(chain: Chain, cause: SharedError) -> SharedPart:
    links = [link for link in chain.links if link.name in cause.errors_um]
    narrow = (k.name for k in links if k.zone and chain.shared_um(k) > k.zone.tolerance_um)
    opposed = len({link.ratio > 0 for link in links}) > 1
    return SharedPart(tuple(link.name for link in links), opposed, tuple(narrow))


def _facts(solution: Solution, lacking: list[Link], chains: Sequence[Chain]) -> Iterator[Found]:
    chain = solution.chain

    def at_closing(fact: Fact) -> Found:
        return Found(fact, chain.place, chain.text)

    def at_link(fact: Fact, link: Link) -> Found:
        return Found(fact, link.place, link.text)

    yield at_closing(Loop(chain.name, not chain.loose_ends, *(chain.loose_ends or ((), ()))))
    if chain.loose_ends:
        return
    for link in lacking:
        unreadable, unknown = link.origin == "unreadable", link.nominal_mm is None
        yield at_link(MissingLimits(link.name, chain.name, unreadable, unknown), link)
    impossible = {link.name: link for link in solution.impossible}
    yield from (at_link(impossible.get(link.name, link), link) for link in chain.links)
    yield from (Found(_shared(chain, cause), cause.place) for cause in chain.shared)
    if chain.required and all(link.nominal_mm is not None for link in chain.links):
        yield at_closing(nominals.compared(chain, chain.required, holds=bool(solution.meets)))
    yield at_closing(solution)
    if solution.allocation:
        yield at_link(solution.allocation, chain.link(solution.allocation.linking))
    if solution.sorting:
        yield at_closing(solution.sorting)
    if compensation := solution.fitting or solution.adjustment:
        link = chain.link(compensation.name)
        users = (c.name for c in chains if any(k.name == link.name for k in c.links))
        yield from (at_link(f, link) for f in (compensation, Compensator(link.name, tuple(users))))
