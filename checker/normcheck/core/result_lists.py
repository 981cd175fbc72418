"""Results that are lists."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, TypeVar

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class ResultList(Sequence[T]):
    """A sequence in Python and an object in JSON. Its first field holds the items."""

    @property
    def _items(self) -> Sequence[T]:
        items: Sequence[T] = getattr(self, fields(self)[0].name)
        return items

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def __len__(self) -> int:
        return len(self._items)
