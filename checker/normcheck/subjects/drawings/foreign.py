"""Callouts of a drawing that is not to ГОСТ, though it writes the decimal comma, as ISO does."""

import re
from dataclasses import replace

from normcheck.core.facts import Fact
from normcheck.designations.geometric import GeometricTolerance
from normcheck.designations.roughness import Roughness
from normcheck.extract.reading import Reading

_GOST = re.compile(r"[А-Яа-я]|GOST|DSTU")
_LATIN_WORD = re.compile(r"[A-Za-z]{5}")


def in_own_custom(reading: Reading) -> Reading:
    texts = reading.document.texts
    if any(map(_GOST.search, texts)) or not any(map(_LATIN_WORD.search, texts)):
        return reading
    callouts = [replace(found, fact=free_of_gost_series(found.fact)) for found in reading.callouts]
    return replace(reading, callouts=callouts)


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
