"""The two trees of a plan's lengths, its chains, and the order in which they are solved."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

from normcheck.calculations.forests import Forest, GraphEdge
from normcheck.core.grouping import grouped
from normcheck.subjects.process.plan import Allowance, DrawingSize, Length, MachiningPlan, Pass
from normcheck.subjects.process.results import Cause, Fault
from normcheck.subjects.process.sums import SignedSize


class LengthChain(NamedTuple):
    closing: GraphEdge
    terms: tuple[SignedSize, ...]

    def without(self, size: SignedSize) -> list[SignedSize]:
        return [term for term in self.terms if term != size]


class Cut(NamedTuple):
    """The surface that a cut removes, and the size that makes the new one."""

    old: str
    size: Length


class LengthTrees:
    """`chains` and `cuts` are empty unless the sizes form one tree, directed from one root."""

    def __init__(self, plan: MachiningPlan) -> None:
        self._plan = plan
        self.columns = {surface: index for index, surface in enumerate(plan.surfaces)}
        self.makers: dict[str, Length] = {}
        for size in plan.lengths:
            self.makers.setdefault(size.end, size)
        self.sizes = Forest(sorted(plan.surfaces, key=self.makers.__contains__), plan.lengths)
        self.faults = list(self._size_faults())
        self.is_tree = not self.faults
        self.faults += self._requirement_faults()
        self.chains: list[LengthChain] = []
        self.cuts: dict[str, Cut] = {}
        # +1 for a face that moves to the right as it is cut, -1 to the left.
        self.inwards: dict[str, int] = {}
        if self.is_tree:
            self.chains = [self._chain(link) for link in plan.closing]
            self.faults += self._layer_faults()
            self.faults += self._datum_faults()

    @property
    def root(self) -> str | None:
        return self.sizes.islands[0][0] if self.is_tree and self.columns else None

    def direction(self, start: str, end: str) -> int:
        return 1 if self.columns[end] > self.columns[start] else -1

    def solving_order(self, given: Collection[str]) -> list[tuple[LengthChain, SignedSize]]:
        """Each chain with the size that it settles.

        Given sizes count as known only once no chain can go on without that. A size is thus found
        from its own chain whichever others are given, and theirs are left to the audit.
        """
        unknown = [{term.name: term for term in chain.terms} for chain in self.chains]
        users = grouped((name, index) for index, terms in enumerate(unknown) for name in terms)
        ready: list[tuple[bool, int, int]] = []

        def offer(index: int) -> None:
            if len(unknown[index]) == 1:
                closing, terms = self.chains[index]
                heapq.heappush(ready, (not isinstance(closing, DrawingSize), len(terms), index))

        def settle(name: str) -> None:
            for index in users.pop(name, ()):
                del unknown[index][name]
                offer(index)

        for index in range(len(unknown)):
            offer(index)
        order = []
        for known in ((), given):
            for name in known:
                settle(name)
            while ready:
                index = heapq.heappop(ready)[-1]
                for term in list(unknown[index].values()):
                    order.append((self.chains[index], term))
                    settle(term.name)
        return order

    def _chain(self, link: GraphEdge) -> LengthChain:
        hops = self.sizes.path(link.start, link.end)
        return LengthChain(
            link, tuple(SignedSize(self.direction(h.start, h.end), h.name) for h in hops)
        )

    def _size_faults(self) -> Iterator[Fault]:
        tree, plan = self.sizes, self._plan
        open_chains = defaultdict(list)
        for link in plan.closing:
            if not tree.joins(link.start, link.end):
                for end in (link.start, link.end):
                    open_chains[tree.roots[end]].append(link.name)
        for island in tree.islands[1:]:
            links = tuple(open_chains[tree.roots[island[0]]])
            yield Fault("unreached", surfaces=self._in_order(island), links=links)
        entries = Counter(size.end for size in plan.lengths)
        for name, loop, others in tree.loops():
            surfaces = self._in_order(loop)
            twice = tuple(surface for surface in surfaces if entries[surface] > 1)
            yield Fault("size-loop", name, surfaces, sizes=others, made_twice=twice)
        if not tree.surplus:
            for size in plan.lengths:
                if (first := self.makers[size.end]) is not size:
                    yield Fault("made-twice", size.name, (size.end,), sizes=(first.name,))

    def _requirement_faults(self) -> Iterator[Fault]:
        # Allowances go first, so that a loop is laid to a drawing dimension where it has one.
        links = sorted(self._plan.closing, key=lambda link: isinstance(link, DrawingSize))
        tree = Forest(self._plan.surfaces, links)
        for island in tree.islands[1:]:
            yield Fault("unrequired", surfaces=tuple(island))
        for name, loop, others in tree.loops():
            yield Fault("requirement-loop", name, self._in_order(loop), others)

    def _in_order(self, surfaces: Collection[str]) -> tuple[str, ...]:
        return tuple(sorted(surfaces, key=self.columns.__getitem__))

    def _layer_faults(self) -> Iterator[Fault]:
        """The states of a face follow one another, each further into the metal."""
        from_first = {size.end: index for index, size in enumerate(self._plan.lengths)}
        neighbours: dict[tuple[str, str], str] = {}
        for link in self._plan.closing:
            if isinstance(link, DrawingSize):
                continue
            old, new = sorted((link.start, link.end), key=lambda end: from_first.get(end, -1))
            self.cuts[link.name] = Cut(old, self.makers[new])
            others = [neighbours.get(key) for key in ((old, "old"), (new, "new"))]
            if isinstance(link, Allowance):
                way = self.direction(old, new)
                for end, role in ((old, "new"), (new, "old")):
                    if self.inwards.setdefault(end, way) != way:
                        others.append(neighbours.get((end, role)))
            neighbours[old, "old"] = neighbours[new, "new"] = link.name
            if any(others) or self.makers[new].making.operation.is_blank:
                yield Fault("layers", link.name, (old, new), tuple(filter(None, others)))

    def _datum_faults(self) -> Iterator[Fault]:
        removers = dict(self.cuts.values())
        for size in self._plan.lengths:
            order, datum = size.making.operation.order, size.start
            maker, remover = self.makers.get(datum), removers.get(datum)
            if maker and maker.making.operation.order > order:
                label = maker.making.operation.label
                yield Fault("datum-not-made", size.name, (datum,), detail=label)
            elif remover and 0 < remover.making.operation.order < order:
                yield cut_away("datum-cut-away", size.name, datum, remover)
        for link in self._plan.closing:
            for end in (link.start, link.end):
                if isinstance(link, DrawingSize) and (remover := removers.get(end)):
                    yield cut_away("dimension-cut-away", link.name, end, remover)


def cut_away(cause: Cause, name: str, surface: str, remover: Length | Pass) -> Fault:
    label = remover.making.operation.label
    return Fault(cause, name, (surface,), sizes=(remover.name,), detail=label)
