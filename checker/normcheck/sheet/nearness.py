"""Finding things by where they are."""

from collections.abc import Sequence
from typing import Generic, TypeVar

import numpy as np
import shapely

from normcheck.core.document import Box
from normcheck.core.ink import Array

T = TypeVar("T")


class Near(Generic[T]):
    """Things with a box each, which may be a line or a point.

    >>> Near(["a", "b"], [(0, 0, 2, 2), (5, 1, 5, 1)]).touching((3, 0, 9, 9))
    ['b']
    """

    def __init__(self, things: Sequence[T], boxes: Sequence[Box] | Array) -> None:
        self._things = things
        self._tree = shapely.STRtree(_diagonals(boxes))

    def touching(self, box: Box) -> list[T]:
        """The things whose boxes touch this one, in the order that they were given in."""
        found = self._tree.query(shapely.linestrings((box[:2], box[2:])))
        return [self._things[index] for index in sorted(found.tolist())]

    def pairs(self, boxes: Sequence[Box] | Array) -> Array:
        """Many boxes at once: a row of their indexes, over a row of those of things they touch."""
        return np.asarray(self._tree.query(_diagonals(boxes)))


def _diagonals(boxes: Sequence[Box] | Array) -> Array:
    """The tree goes by extents alone, and a line is the cheapest shape that has one."""
    return np.asarray(shapely.linestrings(np.asarray(boxes, float).reshape(-1, 2, 2)))
