"""What a header means, and what a cell looks like, by `specifications/size-columns`."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from normcheck.core.phrases import Phrase
from normcheck.designations.normalising import normalise
from normcheck.designations.ost import ost_class
from normcheck.kb import KnowledgeBase

_LONGEST = 60
_KEPT = 50_000
_LAST_WORD = re.compile(r"(?:, ?| ?[(\[]| (?=mm|мм|мкм))(?:в |in )?([^\s,()\[\]]+)[)\]]?$")
_START_OF_A_FIGURE = re.compile(r"(-?) ?[0.,]*[1-9]")

MIXED_SIGNS = Phrase(
    "the column of minus tolerances has figures with a minus and without; give each its sign",
    "в столбце минусовых отклонений есть числа с минусом и без него; укажите знак у каждого",
)


def mixes_signs(texts: Iterable[str]) -> bool:
    """Under `-Tol` a bare 0.1 is negative, but beside -0.2 it may have lost its plus."""
    figures = (_START_OF_A_FIGURE.match(normalise(text).strip()) for text in set(texts))
    return len({figure[1] for figure in figures if figure}) > 1


class ColumnHeading(NamedTuple):
    means: str | None = None
    unit: str | None = None


class ColumnWords:
    """Use through `kb.derived`."""

    def __init__(self, kb: KnowledgeBase) -> None:
        self._first = kb.table("specifications/size-columns").meaning
        self.heading = lru_cache(_KEPT)(self._heading)
        self.shape = lru_cache(_KEPT)(self._shape)

    def unit(self, text: str) -> str | None:
        return self._first("unit", text.strip(" .").lower())

    def _heading(self, text: str) -> ColumnHeading:
        if len(text) > _LONGEST:
            return ColumnHeading()
        words = " ".join(re.sub("[._:]", " ", text).lower().replace("ё", "е").split())
        last = _LAST_WORD.search(words)
        if last and (unit := self.unit(last[1])):
            return ColumnHeading(self._first("header", words[: last.start()].strip()), unit)
        means = self._first("header", words)
        return ColumnHeading(means, None if means or len(words) < 2 else self.unit(words))

    def _shape(self, text: str) -> str:
        if len(text) > _LONGEST:
            return "words"
        shape = self._first("cell", " ".join(normalise(text).split()))
        return shape or ("ost-class" if ost_class(text) else "words")
