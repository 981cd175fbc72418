"""Things sorted into lists, each in the order in which they come."""

from collections import defaultdict
from collections.abc import Iterable
from typing import TypeVar

K = TypeVar("K")
T = TypeVar("T")


def grouped(pairs: Iterable[tuple[K, T]]) -> dict[K, list[T]]:
    """
    >>> grouped([("hole", "H7"), ("shaft", "g6"), ("hole", "H8")])
    {'hole': ['H7', 'H8'], 'shaft': ['g6']}
    """
    groups = defaultdict(list)
    for key, item in pairs:
        groups[key].append(item)
    return dict(groups)
