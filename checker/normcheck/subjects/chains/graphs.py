"""A part's dimension graph, and the count of location requirements that the part needs."""

from collections.abc import Sequence
from typing import NamedTuple

from normcheck.calculations.forests import Forest, GraphEdge
from normcheck.core.facts import Fact, Sourced, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.sources import Source
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains.location import Deviation

Pair = tuple[str, str]


@fact_class("graph-loop")
class ClosedLoop(Fact):
    """An edge, by its index, and the surfaces of the loop that it closes."""

    index: int
    is_dimension: bool
    name: str
    surfaces: tuple[str, ...]


class GraphCounts(NamedTuple):
    surfaces: int
    dimensions: int
    redundant: int


@json_fields("name~ *_counts needed missing detached loops=_looped ties")
@fact_class("dimension-direction")
class DimensionGraph(Fact):
    """One direction of a part. `pieces` are its connected groups of surfaces, the largest first;
    `ties` are the dimensions between an unmachined and a machined surface."""

    name: str
    surfaces: tuple[str, ...]
    dimensions: tuple[Pair, ...]
    unmachined: tuple[str, ...]
    pieces: tuple[tuple[str, ...], ...]
    loops: tuple[ClosedLoop, ...]

    @property
    def needed(self) -> int:
        return len(self.surfaces) - 1

    @property
    def missing(self) -> int:
        return len(self.pieces) - 1

    @property
    def detached(self) -> tuple[str, ...]:
        return tuple(surface for piece in self.pieces[1:] for surface in piece)

    @property
    def missing_pairs(self) -> tuple[Pair, ...]:
        """Dimensions that would join the pieces, each to a surface of its own sort."""
        rough, main = set(self.unmachined), self.pieces[0]
        anchors = {surface in rough: surface for surface in reversed(main)}
        return tuple((anchors.get(p[0] in rough, main[0]), p[0]) for p in self.pieces[1:])

    @property
    def mending(self) -> tuple[str, ...]:
        return tuple(map("–".join, self.missing_pairs))

    @property
    def is_partly_machined(self) -> bool:
        return 0 < len(self.unmachined) < len(self.surfaces)

    @property
    def ties(self) -> tuple[str, ...]:
        rough = set(self.unmachined)
        return tuple(f"{a}–{b}" for a, b in self.dimensions if (a in rough) != (b in rough))

    @property
    def _counts(self) -> GraphCounts:
        return GraphCounts(len(self.surfaces), len(self.dimensions), len(self.loops))

    @property
    def _looped(self) -> list[tuple[str, ...]]:
        return [loop.surfaces for loop in self.loops]


@json_fields(
    "shape surfaces needed perpendicularities coaxialities written=_listed_count implied",
    "loops=_looped",
)
@fact_class("requirement-count")
class RequirementCount(Sourced):
    """`written` and `written_perpendicularities` count only where `listed`; `implied` are the
    surfaces that no requirement names."""

    shape: str
    surfaces: int
    needed: int
    perpendicularities: int
    coaxialities: int
    listed: bool
    written: int
    written_perpendicularities: int
    implied: tuple[str, ...]
    loops: tuple[ClosedLoop, ...]
    source: Source

    @property
    def _listed_count(self) -> int | None:
        return self.written if self.listed else None

    @property
    def _looped(self) -> list[tuple[str, ...]]:
        return [loop.surfaces for loop in self.loops]


def dimension_graph(
    name: str, surfaces: Sequence[str], dimensions: Sequence[Pair], unmachined: Sequence[str]
) -> DimensionGraph:
    pieces, loops = _pieces_and_loops(surfaces, dimensions, are_dimensions=True)
    rough = tuple(filter(set(unmachined).__contains__, surfaces))
    return DimensionGraph(name, tuple(surfaces), tuple(dimensions), rough, pieces, loops)


def count_requirements(
    shape: str,
    surfaces: Sequence[str],
    cylinders: int,
    written: Sequence[Deviation] | None,
    kb: KnowledgeBase,
) -> RequirementCount:
    table = kb.table("chains/requirement-counts")
    row, links = table.row(shape=shape), written or ()
    named = {surface for link in links for surface in link.between}
    # With one requirement a surface they form a tree; a housing's rightly form loops.
    pairs = [link.between for link in links if row["per_surface"] == 1]
    return RequirementCount(
        shape=shape,
        surfaces=len(surfaces),
        needed=row["per_surface"] * len(surfaces) - row["fewer"],
        perpendicularities=row["perpendicularities"],
        coaxialities=max(cylinders - 1, 0) if shape == "revolution" else 0,
        listed=written is not None,
        written=len(links),
        written_perpendicularities=sum(link.kind == "perpendicularity" for link in links),
        implied=tuple(s for s in surfaces if written is not None and s not in named),
        loops=_pieces_and_loops(surfaces, pairs, are_dimensions=False)[1],
        source=table.source,
    )


def _pieces_and_loops(
    surfaces: Sequence[str], edges: Sequence[Pair], *, are_dimensions: bool
) -> tuple[tuple[tuple[str, ...], ...], tuple[ClosedLoop, ...]]:
    """An edge is redundant if those listed before it already join its ends."""
    forest = Forest(surfaces, [GraphEdge(str(index), *ends) for index, ends in enumerate(edges)])
    loops = (
        ClosedLoop(int(index), are_dimensions, f"{way[0]}–{way[-1]}", way)
        for index, way, _ in forest.loops()
    )
    return tuple(map(tuple, forest.islands)), tuple(loops)
