"""Statistics among the readings, told by their figures. They are neither limits nor parts."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any, NamedTuple

import numpy as np

from normcheck.core.phrases import Phrase
from normcheck.subjects.inspection.agreement import Flaw, StatedLimits
from normcheck.subjects.inspection.cells import TICKS, Array, CellArray, Kind, in_ticks
from normcheck.subjects.inspection.characteristics import Range
from normcheck.subjects.inspection.descriptions import LabelledCell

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


class RowOrColumn(NamedTuple):
    """A row or a column that its label gives a role."""

    at: int
    label: str
    role: str | None


@dataclass(frozen=True, slots=True)
class MinMax:
    """A row or column labelled Min and one labelled Max, of which either may be absent.

    `is_sure` where the labels or the file's kind say that they are limits. `is_after` where they
    follow the readings, and `is_among_statistics` where they stand as statistics do. They
    `may_narrow` another source's limits only where they stand as limits do.
    """

    lines: tuple[RowOrColumn | None, ...] = field(compare=False)
    labels: tuple[str, ...]
    is_sure: bool
    is_after: bool
    is_among_statistics: bool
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
    entries: Sequence[LabelledCell],
    stated: StatedLimits,
    others: Sequence[StatedLimits],
    cells: CellArray,
    is_hidden: Array | None,
) -> BoundsEvidence:
    if any(e.kind == Kind.ERROR for e in entries) and (cells.kinds == Kind.ERROR.value).any():
        return BoundsEvidence.ERROR
    figures = {at: in_ticks(each.figure) for at, each in enumerate(entries) if each.kind.is_number}
    samples = _samples(cells, is_hidden)
    is_half = all(pair.lines) and len(figures) == 1
    for sample in (each for each in samples if figures and not is_half and len(each)):
        extremes = sample.min(), sample.max()
        step = min(_step(entries[at]) for at in figures)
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
    if pair.is_after and pair.is_among_statistics:
        return True
    meets_extremes = evidence[BoundsEvidence.TOUCHING] or evidence[BoundsEvidence.EXTREMES]
    if meets_extremes and not pair.may_narrow:
        return True
    is_likely = pair.is_after or pair.is_among_statistics
    in_favour = evidence[BoundsEvidence.EXTREMES] + evidence[BoundsEvidence.READINGS] * is_likely
    against = evidence.total() - evidence[BoundsEvidence.ERROR] - in_favour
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
        each.gives and stated.limits.ends.is_within(each.limits.ends) for each in others
    )
    if evidence == BoundsEvidence.EXTREMES or is_harmless or stated.flaw:
        stated = replace(stated, limits=replace(stated.limits, lower=None, upper=None, shown=None))
    why = _ARE_EXTREMES if evidence == BoundsEvidence.EXTREMES else _MAY_BE_STATISTICS
    return stated.flawed(why.fill(cells=stated.origin, remedy=_REMEDY), Flaw.UNCLEAR)


def _samples(cells: CellArray, is_hidden: Array | None) -> list[Array]:
    """What a formula may have run over: it counts struck-out readings, and may skip hidden ones."""
    live = cells.is_number
    masks = [live]
    if (struck := (cells.kinds == Kind.STRUCK.value) & (cells.ticks != 0)).any():
        masks.append(live | struck)
    if is_hidden is not None and is_hidden.any():
        masks += [mask & ~is_hidden for mask in masks]
    return [cells.ticks[mask] for mask in masks]


def is_statistic(given: Iterable[tuple[LabelledCell, Array]], *, may_be_reading: bool) -> bool:
    """Whether these cells are one statistic of their samples. A part that `may_be_reading` is
    never taken for a mean or an extreme, which it could equal by chance."""
    cells = [(cell, sample) for cell, sample in given if cell.text and cell.kind != Kind.ERROR]
    if not cells or any(not cell.kind.is_number or len(sample) < 2 for cell, sample in cells):
        return False

    def is_met(statistic: _Statistic, cell: LabelledCell, sample: Array) -> bool:
        ticks = in_ticks(cell.figure)
        is_near = abs(ticks - statistic(sample)) <= max(_step(cell) / 2, 1)
        return bool(is_near and (statistic in _OF_SPREAD or sample.min() <= ticks <= sample.max()))

    is_varied = any(len(sample) > 2 and np.ptp(sample) for _, sample in cells)
    tried = _OF_SPREAD + (_OF_PLACE if is_varied and not may_be_reading else ())
    return any(all(is_met(statistic, *each) for each in cells) for statistic in tried)


def is_like_readings(cell: LabelledCell, sample: Array) -> bool:
    if cell.kind.is_number and len(sample):
        return bool(sample.min() / 2 < in_ticks(cell.figure) < sample.max() * 2)
    return cell.kind in (Kind.PASS, Kind.FAIL)


def _confirms(one: Range, other: Range) -> bool:
    return one.is_same(other) and any(None not in both for both in zip(one, other, strict=True))


def _step(cell: LabelledCell) -> float:
    """The value of the last digit written."""
    return float(TICKS * 10.0 ** int(cell.figure.as_tuple().exponent))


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
