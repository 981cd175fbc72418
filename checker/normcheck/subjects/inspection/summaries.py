"""Statistics among the readings, told by their figures. They are neither limits nor parts."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Any

import numpy as np

from normcheck.core.phrases import Phrase
from normcheck.subjects.inspection.agreement import Flaw, StatedLimits, is_same, is_within
from normcheck.subjects.inspection.cells import (
    NUMBERS,
    TICKS,
    Array,
    CellArray,
    Kind,
    in_ticks,
    read_cell,
)
from normcheck.subjects.inspection.characteristics import Range
from normcheck.subjects.inspection.descriptions import LabelledCell
from normcheck.subjects.inspection.words import ReadingWords

_Statistic = Callable[[Array], Any]
_OF_PLACE: tuple[_Statistic, ...] = (np.mean, np.median, np.min, np.max)
_OF_SPREAD: tuple[_Statistic, ...] = (
    np.ptp,
    np.std,
    np.sum,
    lambda ticks: np.std(ticks, ddof=1),
    lambda ticks: np.var(ticks, ddof=1) / TICKS,
    lambda ticks: len(ticks) * TICKS,
)
# Rounded figures match the extremes by chance unless their last digit is this fine, or their
# range holds so many of it.
_FINE_STEP, _STEPS = TICKS / 1000, 10


@dataclass(frozen=True, slots=True)
class MinMax:
    """A row or column labelled Min and one labelled Max, of which either may be absent.

    `is_sure` where the labels or the file's kind say that they are limits. `is_after` where they
    follow the readings, and `is_among_statistics` where they stand as statistics do. They
    `may_narrow` another source's limits only where they stand as limits do.
    """

    labels: tuple[str, ...]
    is_sure: bool
    is_after: bool
    is_among_statistics: bool
    is_whole: bool
    may_narrow: bool
    at: int


class BoundsEvidence(Enum):
    """What one characteristic's cells in a pair are."""

    EXTREMES = auto()
    ERROR = auto()  # as a formula over the readings repeats their error
    READINGS = auto()  # but not the extreme ones, as when a formula misses the last part
    TOUCHING = auto()  # one is an extreme reading, as when another has since been corrected
    AROUND = auto()  # all the readings lie between them
    CONFIRMED = auto()  # by another source of limits
    OTHER = auto()


def evidence_of(
    pair: MinMax,
    entries: tuple[LabelledCell, LabelledCell],
    stated: StatedLimits,
    others: Sequence[StatedLimits],
    cells: CellArray,
    is_hidden: Array | None,
    words: ReadingWords,
) -> BoundsEvidence:
    read = [read_cell(entry.text, words) for entry in entries]
    if any(kind == Kind.ERROR for kind, _ in read) and (cells.kinds == Kind.ERROR.value).any():
        return BoundsEvidence.ERROR
    figures = {at: in_ticks(x) for at, (kind, x) in enumerate(read) if kind in NUMBERS}
    samples = _samples(cells, is_hidden)
    is_half = pair.is_whole and len(figures) == 1
    for sample in (each for each in samples if figures and not is_half and len(each)):
        extremes = sample.min(), sample.max()
        step = min(_step(entries[at].text, words) for at in figures)
        is_fine = step <= _FINE_STEP or (len(figures) > 1 and step * _STEPS <= np.ptp(sample))
        # A limit of 25 is no rounded reading of 25.004.
        reach = step / 2 if is_fine or pair.is_among_statistics else 0
        is_met = all(abs(figures[at] - extremes[at]) <= reach for at in figures)
        if is_met and (len(sample) > 1 or len(figures) > 1):
            return BoundsEvidence.EXTREMES
    own = stated.limits
    rivals = (each.limits.in_unit(own.unit or each.limits.unit) for each in others if each.gives)
    if own.has_limits and any(r and _confirms(r.ends, own.ends) for r in rivals):
        return BoundsEvidence.CONFIRMED
    if not figures or is_half or not len(live := samples[0]):
        return BoundsEvidence.OTHER
    if len(live) > 1 and all((live == figure).any() for figure in figures.values()):
        return BoundsEvidence.READINGS
    least, greatest = live.min(), live.max()
    if least < greatest and (figures.get(0) == least or figures.get(1) == greatest):
        return BoundsEvidence.TOUCHING
    is_around = figures.get(0, least) <= least and greatest <= figures.get(1, greatest)
    return BoundsEvidence.AROUND if is_around else BoundsEvidence.OTHER


def holds_statistics(pair: MinMax, evidence: Counter[BoundsEvidence]) -> bool:
    """A row or a column is of one kind for all the characteristics."""
    if pair.is_sure or evidence[BoundsEvidence.CONFIRMED]:
        return False
    if not pair.may_narrow and (
        evidence[BoundsEvidence.TOUCHING] or evidence[BoundsEvidence.EXTREMES]
    ):
        return True
    is_likely = pair.is_after or pair.is_among_statistics
    in_favour = evidence[BoundsEvidence.EXTREMES] + evidence[BoundsEvidence.READINGS] * is_likely
    against = evidence.total() - evidence[BoundsEvidence.ERROR] - in_favour
    if pair.is_after and pair.is_among_statistics:
        return True
    return in_favour > against or (in_favour == against and is_likely)


def are_statistics_apart(
    pair: MinMax, stated: StatedLimits, evidence: BoundsEvidence, others: Sequence[StatedLimits]
) -> bool:
    """Even among limits, figures that may be statistics are such where another source differs."""
    ends = stated.limits.ends
    differ = (each.gives and not _confirms(each.limits.ends, ends) for each in others)
    is_whole = any(each.gives and None not in each.limits.ends for each in others)
    are_alike = evidence in (BoundsEvidence.EXTREMES, BoundsEvidence.ERROR, BoundsEvidence.READINGS)
    return (are_alike or not pair.may_narrow) and is_whole and any(differ)


def as_statistics(
    stated: StatedLimits, evidence: BoundsEvidence, others: Sequence[StatedLimits]
) -> StatedLimits:
    """It gives no limits. Figures that the readings do not bear out may still dispute others."""
    is_harmless = evidence in (BoundsEvidence.READINGS, BoundsEvidence.AROUND) and any(
        each.gives and is_within(stated.limits.ends, each.limits.ends) for each in others
    )
    if evidence == BoundsEvidence.EXTREMES or is_harmless or stated.flaw:
        why = _ARE_EXTREMES if evidence == BoundsEvidence.EXTREMES else _MAY_BE_STATISTICS
        limits = replace(stated.limits, lower=None, upper=None, shown=None)
    else:
        why, limits = _MAY_BE_STATISTICS, stated.limits
    problem = why.fill(cells=stated.origin, remedy=_REMEDY)
    return replace(stated, limits=replace(limits, problem=problem), flaw=Flaw.UNCLEAR)


def _samples(cells: CellArray, is_hidden: Array | None) -> list[Array]:
    """What a formula may have run over: it counts struck-out readings, and may skip hidden ones."""
    live = cells.is_number
    masks = [live]
    if (struck := (cells.kinds == Kind.STRUCK.value) & (cells.ticks != 0)).any():
        masks.append(live | struck)
    if is_hidden is not None and is_hidden.any():
        masks += [mask & ~is_hidden for mask in masks]
    return [cells.ticks[mask] for mask in masks]


def is_statistic(
    texts: Sequence[str], samples: Sequence[Array], words: ReadingWords, *, may_be_reading: bool
) -> bool:
    """Whether these cells are one statistic of their samples. A part that `may_be_reading` is
    never taken for a mean or an extreme, which it could equal by chance."""
    pairs = [(text, sample) for text, sample in zip(texts, samples, strict=True) if text]
    pairs = [pair for pair in pairs if read_cell(pair[0], words)[0] != Kind.ERROR]
    read = [read_cell(text, words) for text, _ in pairs]
    if not pairs or any(kind not in NUMBERS for kind, _ in read):
        return False
    if min(len(sample) for _, sample in pairs) < 2:
        return False
    is_varied = any(len(sample) > 2 and np.ptp(sample) for _, sample in pairs)

    def misses(statistic: _Statistic) -> Iterator[bool]:
        for (text, sample), (_, figure) in zip(pairs, read, strict=True):
            ticks = in_ticks(figure)
            is_near = abs(ticks - statistic(sample)) <= max(_step(text, words) / 2, 1)
            is_inside = sample.min() <= ticks <= sample.max()
            yield not is_near or (statistic in _OF_PLACE and not is_inside)

    tried = _OF_SPREAD + (_OF_PLACE if is_varied and not may_be_reading else ())
    return any(not any(misses(statistic)) for statistic in tried)


def is_unlike_readings(texts: Sequence[str], samples: Sequence[Array], words: ReadingWords) -> bool:
    read = (read_cell(text, words) for text in texts)
    return not any(
        kind in (Kind.PASS, Kind.FAIL)
        or (kind in NUMBERS and len(sample) and sample.min() / 2 < in_ticks(x) < sample.max() * 2)
        for (kind, x), sample in zip(read, samples, strict=True)
    )


def _confirms(one: Range, other: Range) -> bool:
    return is_same(one, other) and any(None not in both for both in zip(one, other, strict=True))


def _step(text: str, words: ReadingWords) -> float:
    """The value of the last digit written."""
    return float(TICKS * 10.0 ** int(read_cell(text, words)[1].as_tuple().exponent))


_REMEDY = Phrase(
    "if they are limits, label them LSL and USL; otherwise give the limits with --limit or --plan",
    "если это пределы, назовите их «нижний предел» и «верхний предел», иначе задайте пределы через "
    "--limit или --plan",
)
_ARE_EXTREMES = Phrase(
    "the figures in {cells} equal its extreme readings, as statistics do; {remedy}",
    "числа в {cells} совпадают с крайними показаниями и похожи на статистику; {remedy}",
)
_MAY_BE_STATISTICS = Phrase(
    "the figures in {cells} may be statistics; {remedy}",
    "числа в {cells} могут быть статистикой; {remedy}",
)
