"""Callouts of a drawing that is not to ГОСТ, though it writes the decimal comma, as ISO does."""

import re
from collections.abc import Sequence
from dataclasses import replace

from normcheck.core.document import Document
from normcheck.core.facts import Fact, Found
from normcheck.designations.geometric import GeometricTolerance
from normcheck.designations.roughness import Roughness

_GOST = re.compile(r"[А-Яа-я]|GOST|DSTU")
_LATIN_WORD = re.compile(r"[A-Za-z]{5}")


def in_own_custom(document: Document, callouts: Sequence[Found]) -> list[Found]:
    texts = document.texts
    if any(map(_GOST.search, texts)) or not any(map(_LATIN_WORD.search, texts)):
        return list(callouts)
    return [replace(found, fact=free_of_gost_series(found.fact)) for found in callouts]


def free_of_gost_series(fact: Fact) -> Fact:
    if isinstance(fact, GeometricTolerance):
        return replace(fact, values=tuple(replace(v, is_gost_style=False) for v in fact.values))
    if isinstance(fact, Roughness):
        limits = (
            replace(
                limit,
                series_values=tuple(replace(v, is_gost_style=False) for v in limit.series_values),
            )
            for limit in fact.limits
        )
        return replace(fact, limits=tuple(limits))
    return fact
