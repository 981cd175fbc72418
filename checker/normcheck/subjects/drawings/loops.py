"""Closed chains: parallel dimensions that lead from a point back to it."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from normcheck.calculations.forests import Forest, GraphEdge
from normcheck.core.facts import Found
from normcheck.subjects.drawings.figures import Measured, measured_sizes
from normcheck.subjects.drawings.observations import DimensionLoop
from normcheck.subjects.drawings.survey import Survey

_SAME_POINT = 1e-4  # of the dimension's length


class _End(NamedTuple):
    along: float
    across: float
    span: float
    link: int


def loops(page: Survey) -> Iterator[Found]:
    parallel: dict[tuple[str | None, float], list[Measured]] = {}
    for link in measured_sizes(page):
        angle, wording = link.dimension.direction_deg, link.size.wording
        if angle is not None and not wording.sign and wording.chamfer_deg is None:
            key = link.found.place.layout, round(angle, 2) % 180
            parallel.setdefault(key, []).append(link)
    if not parallel or page.subject == "assembly" or page.says("construction"):
        return
    for (_, angle), links in parallel.items():
        # Reference sizes come last, so that a loop without one is found wherever there is one.
        links.sort(key=lambda link: (link.size.wording.reference, link.length))
        for loop in _cycles(_joints(links, angle)):
            members = sorted((links[index] for index in loop), key=lambda link: -link.length)
            references = sum(link.size.wording.reference for link in members)
            fact = DimensionLoop(tuple(link.found.text for link in members), references)
            yield members[0].found.found(fact)


def _joints(links: list[Measured], angle_deg: float) -> list[list[int]]:
    """For each link, the numbers of the two points that it joins.

    Ends are one point if they are level and no farther apart than their dimensions are long;
    what is farther is taken for another view.
    """
    cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
    ends = []
    for index, link in enumerate(links):
        turned = [(x * cos + y * sin, y * cos - x * sin) for x, y in link.dimension.ends or ()]
        span = abs(turned[0][0] - turned[1][0])
        ends += [_End(along, across, span, index) for along, across in turned]
    ends.sort()
    levels = [[ends[0]]]
    for before, end in pairwise(ends):
        if end.along - before.along > _SAME_POINT * min(end.span, before.span):
            levels.append([])
        levels[-1].append(end)
    joints: list[list[int]] = [[] for _ in links]
    point = 0
    for level in levels:
        reach, last = max(end.span for end in level), -math.inf
        for end in sorted(level, key=lambda end: end.across):
            point += end.across - last > reach
            last = end.across
            joints[end.link].append(point)
    return joints


def _cycles(joints: list[list[int]]) -> Iterator[list[int]]:
    """Each link whose ends the links before it already join, with the path between them."""
    distinct: dict[frozenset[int], GraphEdge] = {}  # the same size twice is no chain
    for link, (start, end) in enumerate(joints):
        distinct.setdefault(frozenset((start, end)), GraphEdge(str(link), str(end), str(start)))
    for closing, _, others in Forest((), list(distinct.values())).loops():
        if others:
            yield list(map(int, (closing, *others)))
