"""Many short texts searched as one, which costs a call a word instead of a call a text.

Trying every pattern on all the text instead would make a check two to four times as long.
"""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial
from itertools import accumulate

from normcheck.extract.distinct_words import DistinctWords

# Line ends, so that ^ and $ hold, around a character that no run of spaces crosses.
_BETWEEN = "\n\0\n"


class JoinedTexts:
    def __init__(self, joined: str, starts: Sequence[int]) -> None:
        self._joined = joined
        self._starts = starts
        self._found: dict[str | re.Pattern[str], list[int]] = {}

    @classmethod
    def of(cls, texts: Sequence[str]) -> "JoinedTexts":
        starts = [0, *accumulate([len(text) + len(_BETWEEN) for text in texts])]
        return cls(_BETWEEN.join(texts), starts)

    def changed(self, change: Callable[[str], str]) -> "JoinedTexts":
        """`change` must keep the length."""
        joined = change(self._joined)
        return self if joined == self._joined else JoinedTexts(joined, self._starts)

    def __getitem__(self, index: int) -> str:
        return self._joined[self._starts[index] : self._starts[index + 1] - len(_BETWEEN)]

    def holding(self, words: Iterable[str]) -> set[int]:
        """The indexes of the texts that hold any of the words."""
        indexes: set[int] = set()
        for word in filter(self._distinct_words.may_hold, words):
            indexes.update(self._search(word, partial(self._joined.find, word)))
        return indexes

    def matching(self, pattern: re.Pattern[str]) -> list[int]:
        """The indexes of the texts in which a match starts."""

        def find(start: int) -> int:
            match = pattern.search(self._joined, start)
            return match.start() if match else -1

        return self._search(pattern, find)

    @cached_property
    def _distinct_words(self) -> DistinctWords:
        return DistinctWords(self._joined)

    def _search(self, key: str | re.Pattern[str], find: Callable[[int], int]) -> list[int]:
        if key not in self._found:
            indexes, start = [], 0
            while start < self._starts[-1] and (at := find(start)) >= 0:
                following = bisect_right(self._starts, at)
                indexes.append(following - 1)
                start = self._starts[following]
            self._found[key] = indexes
        return self._found[key]
