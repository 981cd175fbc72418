import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from normcheck.calculations.forests import Forest, GraphEdge

VERTICES = "abcdefgh"


@given(st.lists(st.tuples(*[st.sampled_from(VERTICES)] * 2), max_size=12))
def test_islands_and_loops_are_those_that_networkx_finds(pairs):
    forest = Forest(VERTICES, [GraphEdge(str(index), *pair) for index, pair in enumerate(pairs)])
    graph, loops = nx.empty_graph(VERTICES), []
    for index, pair in enumerate(pairs):
        if nx.has_path(graph, *pair):
            way = nx.shortest_path(graph, *pair)
            others = tuple(graph.edges[edge]["name"] for edge in nx.utils.pairwise(way))
            loops.append((str(index), tuple(way), others))
        else:
            graph.add_edge(*pair, name=str(index))
    assert list(forest.loops()) == loops
    assert sorted(forest.islands) == sorted(map(sorted, nx.connected_components(graph)))
