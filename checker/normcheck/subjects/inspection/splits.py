"""Readings that a decimal comma has split, in a file whose cells are separated by commas too."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial

import numpy as np
import pandas as pd

from normcheck.subjects.inspection.cells import TICKS, Array, Kind, in_ticks
from normcheck.subjects.inspection.characteristics import Characteristic
from normcheck.subjects.inspection.readings import Readings, Series
from normcheck.subjects.inspection.sheets import Body

_MOST_SHARE = 0.5


class Splits:
    """In `1,25,030` under `part,size,note` no cell is left over to show the split, so a whole
    number before bare digits is in doubt unless something explains those digits."""

    def __init__(self, readings: Readings) -> None:
        self._body, self._header = readings.body, readings.header
        self._digits_in = cache(partial(_digits_in, readings.body))

    def marked(self, series: Series) -> Series:
        if not (split := list(self._indices(series))):
            return series
        kinds = series.cells.kinds.copy()
        kinds[split] = Kind.SPLIT
        return replace(series, cells=series.cells._replace(kinds=kinds))

    def _indices(self, series: Series) -> Iterator[int]:
        ticks, kinds, _ = series.cells
        for column in pd.unique(series.columns).tolist():
            if (digits := self._digits_in(column + 1)) is None:
                continue
            numbers = np.flatnonzero((series.columns == column) & (kinds == Kind.NUMBER.value))
            tails = digits[series.rows[numbers] - self._body.start]
            is_whole = np.rint(ticks[numbers] / TICKS) * TICKS == ticks[numbers]
            is_own = not is_whole.all() and (tails[~is_whole] != "").mean() > _MOST_SHARE
            if is_own and not self._holds_readings(column + 1):
                continue  # such digits stand beside unsplit readings too
            doubted = is_whole & (tails != "")
            for at, tail in zip(numbers[doubted].tolist(), tails[doubted].tolist(), strict=True):
                if self._is_split(series, at, tail):
                    yield at

    def _is_split(self, series: Series, at: int, tail: str) -> bool:
        own, (row, column) = series.characteristic, series.position(at)
        whole = round(series.cells.ticks[at] / TICKS)
        text = self._body.text(row, column)
        if not text.lstrip("+-").isdecimal() and self._body.frame[column].dtype.kind != "f":
            return False
        if len(tail) > 1 and tail[0] == "0":
            is_tail = True
        elif self._holds_readings(column + 1):  # in a plan it would be the next part's size
            is_size = self._header.layout == "plan" and own.lower and own.upper
            is_tail = bool(is_size) and not whole / 2 < float(tail) < whole * 2
        else:
            is_tail = self._header.role(column + 1) in (None, "other", "verdict")
        return is_tail and _may_matter(own, whole * TICKS, float(f"{whole}.{tail}") * TICKS)

    def _holds_readings(self, column: int) -> bool:
        roles = ("value",) if self._header.layout == "long" else (None, "value", "callout")
        return self._header.role(column) in roles


def _digits_in(body: Body, column: int) -> Array | None:
    """Each row's cell if it is bare digits. None where no cell can be a fraction's digits."""
    # Digits that open with 0 would have kept a column of readings as text.
    if column not in body.frame.columns or body.frame[column].dtype.kind in "fiu":
        return None
    codes, names = body.names(column)
    digits = [name if name.isdecimal() else "" for name in map(str, names)]
    return np.array([*digits, ""])[codes] if any(digits) else None


def _may_matter(own: Characteristic, whole: float, joined: float) -> bool:
    """Whole numbers are plausible readings only between whole limits."""
    ends = [in_ticks(end) for end in own.ends.stated]
    is_fine = any(end % TICKS for end in ends)
    return is_fine or any(np.sign(whole - end) != np.sign(joined - end) for end in ends)
