"""Named links between vertices: a spanning forest, the links left over, and paths."""

from collections.abc import Iterable, Sequence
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


class Forest:
    """Links are taken in order, so the one that closes a loop is the last written. Each island
    hangs from its first vertex in `vertices`, and the largest comes first."""

    def __init__(self, vertices: Sequence[str], links: Iterable[GraphEdge]) -> None:
        import networkx as nx

        graph, joined = nx.Graph(), nx.utils.UnionFind(vertices)
        graph.add_nodes_from(vertices)
        self.surplus: list[GraphEdge] = []
        for link in links:
            if joined[link.start] == joined[link.end]:
                self.surplus.append(link)
            else:
                joined.union(link.start, link.end)
                graph.add_edge(link.start, link.end, name=link.name)
        self.depths: dict[str, int] = {}
        self.roots: dict[str, str] = {}
        self._up: dict[str, Hop] = {}
        islands: dict[str, list[str]] = {}
        for vertex in vertices:
            if vertex not in self.roots:
                self.roots[vertex], self.depths[vertex] = vertex, 0
                for parent, child in nx.bfs_edges(graph, vertex):
                    self.roots[child], self.depths[child] = vertex, self.depths[parent] + 1
                    self._up[child] = Hop(graph[parent][child]["name"], child, parent)
            islands.setdefault(self.roots[vertex], []).append(vertex)
        self.islands = sorted(islands.values(), key=len, reverse=True)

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
