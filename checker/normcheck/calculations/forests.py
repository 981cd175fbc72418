"""Named links between vertices: a spanning forest, the links left over, and paths."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True, slots=True)
class GraphEdge:
    name: str
    start: str
    end: str


class Hop(NamedTuple):
    link: str
    start: str
    end: str


class Circuit(NamedTuple):
    """The link that closes a loop, and the other way from its start to its end."""

    link: str
    vertices: tuple[str, ...]
    others: tuple[str, ...]


class Forest:
    """Links are taken in order, so the one that closes a loop is the last written. Each island
    hangs from its first vertex, of `vertices` and then of the links, and the largest comes first.

    It is on the way of every drawing's check, where networkx would take too long to load.
    """

    def __init__(self, vertices: Iterable[str], links: Sequence[GraphEdge]) -> None:
        ends = (end for link in links for end in (link.start, link.end))
        hops: dict[str, list[Hop]] = {vertex: [] for vertex in (*vertices, *ends)}
        joined = {vertex: [vertex] for vertex in hops}
        self.surplus: list[GraphEdge] = []
        for link in links:
            smaller, larger = sorted((joined[link.start], joined[link.end]), key=len)
            if smaller is larger:
                self.surplus.append(link)
                continue
            larger += smaller
            joined |= dict.fromkeys(smaller, larger)
            hops[link.start].append(Hop(link.name, link.start, link.end))
            hops[link.end].append(Hop(link.name, link.end, link.start))
        self.depths: dict[str, int] = {}
        self.roots: dict[str, str] = {}
        self._up: dict[str, Hop] = {}
        islands: dict[str, list[str]] = {}
        for vertex in hops:
            if vertex not in self.roots:
                self._hang(vertex, hops)
            islands.setdefault(self.roots[vertex], []).append(vertex)
        self.islands = sorted(islands.values(), key=len, reverse=True)

    def _hang(self, root: str, hops: Mapping[str, list[Hop]]) -> None:
        self.roots[root], self.depths[root] = root, 0
        waiting = deque(hops[root])
        while waiting:
            link, parent, child = waiting.popleft()
            if child not in self.roots:
                self.roots[child], self.depths[child] = root, self.depths[parent] + 1
                self._up[child] = Hop(link, child, parent)
                waiting += hops[child]

    def loops(self) -> Iterator[Circuit]:
        for link in self.surplus:
            hops = self.path(link.start, link.end)
            vertices = (link.start, *(hop.end for hop in hops))
            yield Circuit(link.name, vertices, tuple(hop.link for hop in hops))

    def joins(self, start: str, end: str) -> bool:
        return self.roots[start] == self.roots[end]

    def path(self, start: str, end: str) -> list[Hop]:
        """Between two joined vertices. It climbs from both ends, and so costs only its length."""
        rising, falling = [], []
        while start != end:
            if self.depths[start] >= self.depths[end]:
                rising.append(self._up[start])
                start = rising[-1].end
            else:
                link, child, end = self._up[end]
                falling.append(Hop(link, end, child))
        return rising + falling[::-1]
