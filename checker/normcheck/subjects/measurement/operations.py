"""Errors of measurement, outliers, confidence intervals, yield, Cp and Cpk."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from functools import partial
from typing import TypeVar

from normcheck.checking.checker import checker_of
from normcheck.checking.verdicts import verdicts_on
from normcheck.core import arguments
from normcheck.core.arguments import Number, number, numbers, optional
from normcheck.core.errors import NotDefinedError, UsageError, unexpected
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings
from normcheck.designations.parsing import read_as
from normcheck.designations.size import Size
from normcheck.designations.values import Side
from normcheck.operations.answers import Answer, old_answer_of
from normcheck.reports.columns import detail_lines
from normcheck.subjects.measurement import answers
from normcheck.subjects.measurement.accuracy import (
    ClassError,
    ReadingError,
    class_error,
    reading_error,
)
from normcheck.subjects.measurement.capability import (
    Capability,
    process_capability,
    sample_capability,
)
from normcheck.subjects.measurement.direct import DirectMeasurement, direct_measurement
from normcheck.subjects.measurement.indirect import (
    Argument,
    IndirectMeasurement,
    indirect_measurement,
)
from normcheck.subjects.measurement.kinds import MeasurementKinds, measurement_kinds
from normcheck.subjects.measurement.outliers import Outliers, OutlierTest, find_outliers
from normcheck.subjects.measurement.rounding import RoundedResult, round_result
from normcheck.subjects.measurement.verification import Verification, verification_state

__all__ = [
    "accuracy_class",
    "capability",
    "direct",
    "error",
    "indirect",
    "kind",
    "outliers",
    "rounded",
    "verification",
]

R = TypeVar("R", bound=answers.Answer)

_SIZE_OR_LIMITS = Phrase(
    "give either a size, or a lower and/or an upper limit", "задайте либо размер, либо пределы"
)
_OTHER_SIDE = Phrase(
    "the class of {size} and the side that is given disagree on whether it is a hole or a shaft",
    "поле допуска {size} и заданная сторона расходятся в том, отверстие это или вал",
)
_READINGS_OR_LAW = Phrase(
    "give either readings or a normal law", "задайте либо показания, либо нормальный закон"
)


def direct(
    readings: Iterable[Number],
    settings: Settings | None = None,
    *,
    confidence: Number = 0.95,
    systematic: Iterable[Number] = (),
    correction: Number = 0,
    test: OutlierTest | None = None,
    keep_outliers: bool = False,
    unit: str = "",
) -> Answer[DirectMeasurement]:
    """The result of repeated readings. `systematic` holds the bounds of uncorrected errors.

    >>> float(direct([10.1, 10.2, 10.3]).value.sample.mean)
    10.2
    """
    arguments.check_choice(test, OutlierTest)
    found = direct_measurement(
        numbers(readings),
        checker_of(settings).kb,
        confidence=number(confidence),
        systematic=numbers(systematic),
        correction=number(correction),
        test=test,
        keep_outliers=keep_outliers,
        unit=unit,
    )
    return _answer(found, settings)


def indirect(
    formula: str,
    values: Mapping[str, Number | tuple[Number, Number]],
    settings: Settings | None = None,
    *,
    worst_case: bool = False,
    unit: str = "",
) -> Answer[IndirectMeasurement]:
    """A quantity calculated from measured ones, each a pair (value, error) or text: `30±0,1°`.

    >>> float(indirect("a + b", {"a": (10, 0.3), "b": "5±0,4"}).value.error)
    0.5
    """
    given = [_argument(name, value) for name, value in arguments.named(values).items()]
    found = indirect_measurement(
        arguments.text(formula), given, checker_of(settings).kb, worst_case=worst_case, unit=unit
    )
    return _answer(found, settings)


def outliers(
    readings: Iterable[Number],
    settings: Settings | None = None,
    *,
    confidence: Number = 0.95,
    test: OutlierTest | None = None,
) -> Answer[Outliers]:
    """Gross errors among readings.

    >>> outliers([10.21, 10.22, 10.19, 10.2, 10.18, 9.2])["outliers"]
    [9.2]
    """
    arguments.check_choice(test, OutlierTest)
    return _answer(find_outliers(numbers(readings), number(confidence), test), settings)


def capability(
    readings: Iterable[Number] | None = None,
    settings: Settings | None = None,
    *,
    size: str | None = None,
    lower: Number | None = None,
    upper: Number | None = None,
    side: Side | None = None,
    normal: tuple[Number, Number] | None = None,
    batch: int | None = None,
) -> Answer[Capability]:
    """Expected yield, rework and scrap, Cp and Cpk, from readings or a `normal` (mean, std).

    >>> capability(normal=(10.15, 0.05), size="10 +0.3")["cp"]
    1
    """
    arguments.check_choice(side, Side)
    least, most = optional(lower), optional(upper)
    if (size is None) == (least is None and most is None):
        raise UsageError(_SIZE_OR_LIMITS)
    callouts = []
    if size is not None:
        limits = read_as(arguments.text(size), Size, checker_of(settings).kb)
        if limits.refusal:
            raise NotDefinedError(limits.refusal)
        if side and limits.side not in (None, side):
            raise UsageError(_OTHER_SIDE.fill(size=limits.shown))
        least, most, side = limits.min_mm, limits.max_mm, limits.side or side
        callouts.append(limits)
    parts = None if batch is None else arguments.whole(batch, 1)
    if readings is not None and normal is None:
        found = sample_capability(numbers(readings), least, most, side=side, batch=parts)
    elif normal is not None and readings is None:
        mean, std = arguments.pair(normal)
        found = process_capability(mean, std, least, most, side=side, batch=parts)
    else:
        raise UsageError(_READINGS_OR_LAW)
    return _answer(found, settings, callouts)


def accuracy_class(
    marking: str,
    reading: Number,
    settings: Settings | None = None,
    *,
    scale: tuple[Number, Number] | None = None,
    true: Number | None = None,
    unit: str = "",
) -> Answer[ClassError]:
    """A reading's limit of error from the accuracy class: `1.5`, `(1.5)` or `0.02/0.01`.

    >>> float(accuracy_class("1.5", 6.3, scale=(0, 10)).value.limit)
    0.15
    """
    ends, kb = arguments.optional_pair(scale), checker_of(settings).kb
    found = class_error(
        str(marking), number(reading), kb, scale=ends, true=optional(true), unit=unit
    )
    return _answer(found, settings)


def error(
    measured: Number, true: Number, settings: Settings | None = None, *, span: Number | None = None
) -> Answer[ReadingError]:
    """The absolute, relative and, with the scale's `span`, fiducial error of a reading.

    >>> float(error(20.02, 20).value.relative_percent)
    0.1
    """
    found = reading_error(number(measured), number(true), optional(span))
    return _answer(found, settings)


def rounded(
    value: Number,
    error: Number,
    settings: Settings | None = None,
    *,
    digits: int | None = None,
    unit: str = "",
) -> Answer[RoundedResult]:
    """A result and its error, rounded and written properly.

    >>> str(rounded(20.0214, 0.0563).value.error)
    '0.06'
    """
    kept, kb = None if digits is None else arguments.whole(digits, 1, 2), checker_of(settings).kb
    found = round_result(number(value), number(error), kb, unit=unit, digits=kept)
    return _answer(found, settings)


def kind(words: str, settings: Settings | None = None) -> Answer[MeasurementKinds]:
    """The kind of a typical measurement, such as "angle by a sine bar"."""
    found = measurement_kinds(arguments.text(words), checker_of(settings).kb)
    return _answer(found, settings)


def verification(
    verified: date,
    settings: Settings | None = None,
    *,
    months: int | None = None,
    repaired: date | None = None,
    on: date | None = None,
) -> Answer[Verification]:
    """Whether an instrument that was verified on that day may be used today, or `on` another.

    >>> verification(date(2024, 2, 1), months=12, on=date(2024, 6, 1)).findings
    ()
    """
    found = verification_state(
        _day(verified),
        date.today() if on is None else _day(on),
        repaired=None if repaired is None else _day(repaired),
        interval_months=None if months is None else arguments.whole(months, 1, 1200),
    )
    return _answer(found, settings)


def _argument(name: str, value: Number | tuple[Number, Number]) -> Argument:
    if isinstance(value, str):
        return Argument.read(f"{name}={value}")
    if not isinstance(value, Iterable):
        return Argument(name, number(value))
    size, bound = arguments.pair(value)
    return Argument(name, size, abs(bound))


def _day(value: date) -> date:
    if not isinstance(value, date):
        raise unexpected(value, Phrase("a date", "дата"))
    return value.date() if isinstance(value, datetime) else value


def _answer(found: R, settings: Settings | None, callouts: Sequence[Size] = ()) -> Answer[R]:
    checker = checker_of(settings)
    details = [detail for detail in found.details() if detail.value is not None]
    return old_answer_of(
        found,
        checker,
        found.to_dict,
        partial(detail_lines, details),
        sources=found.sources,
        working=found.working,
        verdicts=verdicts_on([found], checker, callouts=callouts),
    )
