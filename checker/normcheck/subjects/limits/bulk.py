"""Limits for whole columns, as DataFrames."""

import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np
import pandas
from numpy.typing import NDArray

from normcheck.checking.checker import checker_of
from normcheck.core.errors import UsageError
from normcheck.core.figures import UM_PER_MM
from normcheck.core.json_fields import json_of
from normcheck.core.phrases import Language, Phrase
from normcheck.core.settings import Settings
from normcheck.designations.normalising import normalise
from normcheck.designations.ost import normalise_class
from normcheck.designations.size import LimitSystem, limit_system
from normcheck.designations.size.system import unknown_class
from normcheck.subjects.limits.cells import CellLimits, cell_limits

Floats = NDArray[np.float64]
Codes = NDArray[np.intp]

# Sums are made in whole picometres, which floats hold exactly; one division then gives the float
# that prints as the decimal.
_PM_PER_MM = 10**9
_SIZE = re.compile(r"Ø? ?(\d{1,3}(?: \d{3})+|\d*)(?:[.,](\d+))? ?(?:mm|мм)?", re.ASCII)
_NO_SIZE = Phrase("no size", "нет размера")
_NO_CLASS = Phrase("no tolerance class", "нет поля допуска")
_NOT_A_SIZE = Phrase("'{text}' is not a size in mm", "«{text}» — не размер в мм")
_OTHER_INDEXES = Phrase(
    "the sizes and the classes have different indexes; take both from one table",
    "у размеров и полей допусков разные индексы; возьмите их из одной таблицы",
)
_OTHER_LENGTHS = Phrase(
    "there are {sizes} sizes and {classes} classes",
    "размеров — {sizes}, а полей допусков — {classes}",
)
_NO_COLUMN = Phrase(
    "expected one column (a Series, an array or a list); got {given}",
    "ожидается один столбец (Series, массив или список); получено {given}",
)
_NUMBERS = ("nominal_mm", "upper_um", "lower_um", "max_mm", "min_mm")
_NOTES = ("source", "warning", "reason")


def bulk_limits(
    nominal_mm: Iterable[object] | float,
    tolerance_class: Iterable[object] | str,
    settings: Settings | None = None,
) -> "pandas.DataFrame":
    """ISO 286 limits for a column of sizes and a column of classes; either may be one value.

    The result has the columns' index. A row that fails has NaN for limits, and a `reason`.

    >>> found = bulk_limits([25, "40,5", 20], ["H7", "к6", "t6"])
    >>> found.max_mm.tolist()
    [25.021, 40.518, nan]
    >>> found.reason[2]
    't6 is not defined for sizes up to 24 mm'
    """
    checker = checker_of(settings)
    system = limit_system(checker.kb)
    sizes, classes, index = _paired(nominal_mm, tolerance_class)
    class_codes, spellings = _distinct(classes)
    grid = _Grid(system, spellings, checker.language)

    size_mm = _sizes_mm(sizes)
    with np.errstate(over="ignore"):
        size_pm = size_mm * _PM_PER_MM
    np.rint(size_pm, out=size_pm)
    size_mm = size_pm / _PM_PER_MM
    cells = _ranges(size_mm, system)
    cells += class_codes * grid.width
    upper_um = grid.upper_um.take(cells)

    reasons = np.empty(len(cells), dtype=object)  # all None
    failed = np.flatnonzero(np.isnan(upper_um))
    reasons[failed] = grid.reasons[cells[failed]]
    unread = failed[np.isnan(size_mm[failed])]
    reasons[unread] = _size_reasons(sizes.iloc[unread], checker.language)

    columns = {
        "nominal_mm": size_mm,
        "class": _text_column(grid.names.take(class_codes), index),
        "upper_um": upper_um,
        "lower_um": grid.lower_um.take(cells),
        "max_mm": _limit_mm(size_pm, grid.upper_um, cells),
        "min_mm": _limit_mm(size_pm, grid.lower_um, cells),
        "reason": _text_column(reasons, index),
    }
    frame = pandas.DataFrame(columns, index=index, copy=False)
    frame.attrs = {"sources": [source.to_dict() for source in system.sources]}
    return frame


def bulk_explain(
    designations: Iterable[object], settings: Settings | None = None
) -> "pandas.DataFrame":
    """Limits for a column of designations of any kind: a row for each size that one holds.

    A fit gives two rows and a thread three or more, all under the designation's index. One that
    cannot be read, breaks a rule or has no limits gives a single row, with a `reason`.

    >>> bulk_explain(["Ø25H7/g6", "Ø20t6"])[["name", "max_mm", "min_mm"]]
        name  max_mm  min_mm
    0   hole  25.021   25.00
    0  shaft  24.993   24.98
    1   None     NaN     NaN
    """
    checker, column = checker_of(settings), _column(designations)
    codes, texts = _distinct(column)
    groups = [_rows(cell_limits(text, checker)) for text in texts]
    rows = [row for group in groups for row in group]

    lengths = np.array([len(group) for group in groups])
    counts, firsts = lengths[codes], (lengths.cumsum() - lengths)[codes]
    taken = np.repeat(firsts - (counts.cumsum() - counts), counts) + np.arange(counts.sum())
    index = column.index.repeat(counts)

    def values(name: str) -> object:
        cells = [row.get(name) for row in rows]
        if name in _NUMBERS:
            return np.array(cells, dtype=float).take(taken)
        return _text_column(np.array(cells, dtype=object).take(taken), index)

    names = ("kind", "name", "nominal_mm", "class", *_NUMBERS[1:], *_NOTES)
    return pandas.DataFrame({name: values(name) for name in names}, index=index, copy=False)


class _Grid:
    """Deviations and refusals, flat: a row for each spelling of a class, a cell for each range."""

    def __init__(self, system: LimitSystem, spellings: Sequence[str], language: Language) -> None:
        self.width = len(system.bounds_mm) + 1
        shape = (len(spellings), self.width)
        upper, lower = np.full(shape, np.nan), np.full(shape, np.nan)
        reasons = np.full(shape, None, dtype=object)
        self.names = np.full(len(spellings), None, dtype=object)
        samples_mm = [*system.bounds_mm, Decimal(system.bounds_mm[-1]) + 1]
        for row, spelling in enumerate(spellings):
            found = system.find_class(normalise_class(spelling))
            if found is None:
                reasons[row] = (unknown_class(spelling) if spelling else _NO_CLASS).render(language)
                continue
            self.names[row] = found.text
            for at, size_mm in enumerate(samples_mm):
                if deviations := system.lookup(size_mm, found):
                    upper[row, at], lower[row, at] = deviations
                else:
                    reasons[row, at] = system.refusal(size_mm, found).render(language)
        # Adding zero clears the sign of a negative zero.
        self.upper_um, self.lower_um = upper.ravel() + 0.0, lower.ravel() + 0.0
        self.reasons = reasons.ravel()


def _limit_mm(size_pm: Floats, deviations_um: Floats, cells: Codes) -> Floats:
    limit: Floats = np.rint(deviations_um * (_PM_PER_MM // UM_PER_MM)).take(cells)
    limit += size_pm
    limit /= _PM_PER_MM
    return limit


def _ranges(size_mm: Floats, system: LimitSystem) -> Codes:
    """Indexes into `LimitSystem.by_range`. Whole bounds allow a table in place of a search."""
    bounds = np.array(system.bounds_mm, dtype=float)
    if (bounds % 1).any():
        return np.searchsorted(bounds, size_mm)
    beyond = bounds[-1] + 1
    whole = np.fmin(size_mm, beyond)  # NaN too goes beyond the table
    np.ceil(whole.clip(0, out=whole), out=whole)
    ranges: Codes = np.searchsorted(bounds, np.arange(beyond + 1)).take(whole.astype(np.intp))
    return ranges


def _sizes_mm(column: "pandas.Series") -> Floats:
    """NaN where a cell is no number. A float32 is read by its digits: 25.1, not 25.100000381."""
    kind = column.dtype.kind
    if kind in "iu" or (kind == "f" and column.dtype.itemsize == 8):
        sizes: Floats = column.to_numpy(dtype=float, na_value=np.nan)
        return sizes
    codes, cells = pandas.factorize(column.astype(str))
    read: Floats = np.array([*map(_size_mm, cells), np.nan]).take(codes)
    return read


def _size_mm(text: str) -> float:
    text = normalise(text).strip().replace("MM", "mm")
    match = _SIZE.fullmatch(text)
    if not match or not any(match.groups()):
        return np.nan
    return float(f"0{match[1].replace(' ', '')}.{match[2] or 0}")


def _size_reasons(column: "pandas.Series", language: Language) -> NDArray[Any]:
    codes, texts = _distinct(column)
    reasons = [_NOT_A_SIZE.fill(text=text) if text else _NO_SIZE for text in texts]
    return np.array([reason.render(language) for reason in reasons], dtype=object).take(codes)


def _distinct(column: "pandas.Series") -> tuple[Codes, list[str]]:
    """Each row's index into the distinct cells, as text; the last of them is the blank."""
    if isinstance(column.dtype, pandas.CategoricalDtype):
        codes, cells = column.cat.codes.to_numpy().astype(np.intp), column.cat.categories
    else:
        try:
            codes, cells = pandas.factorize(np.asarray(column, dtype=object))
        except TypeError:  # a cell that cannot be hashed
            codes, cells = pandas.factorize(column.map(str, na_action="ignore"))
    codes[codes < 0] = len(cells)
    return codes, [*(str(cell).strip() for cell in cells), ""]


def _paired(
    sizes: object, classes: object
) -> tuple["pandas.Series", "pandas.Series", "pandas.Index"]:
    given = [each for each in (sizes, classes) if isinstance(each, pandas.Series)]
    if len(given) == 2 and not given[0].index.equals(given[1].index):
        raise UsageError(_OTHER_INDEXES)
    single = [isinstance(each, (str, Real, Decimal)) for each in (sizes, classes)]
    left = _column([sizes] if single[0] else sizes)
    right = _column([classes] if single[1] else classes)
    if single[0]:
        left = left.repeat(len(right))
    elif single[1]:
        right = right.astype("category").repeat(len(left))
    if len(left) != len(right):
        raise UsageError(_OTHER_LENGTHS.fill(sizes=len(left), classes=len(right)))
    return left, right, given[0].index if given else pandas.RangeIndex(len(left))


def _column(cells: object) -> "pandas.Series":
    if isinstance(cells, pandas.Series):
        return cells
    is_flat = getattr(cells, "ndim", 1) == 1 and not isinstance(cells, (str, bytes, Mapping, set))
    if not (is_flat and isinstance(cells, Iterable)):
        raise UsageError(_NO_COLUMN.fill(given=type(cells).__name__))
    return pandas.Series(cells if hasattr(cells, "dtype") else list(cells))


def _text_column(cells: NDArray[Any], index: "pandas.Index") -> "pandas.Series":
    return pandas.Series(cells, index=index, dtype=object, copy=False)


def _rows(found: CellLimits) -> list[dict[str, object]]:
    shared = {name: getattr(found, name) for name in ("kind", *_NOTES)}
    return [shared | json_of(size) for size in found.sizes] or [shared]
