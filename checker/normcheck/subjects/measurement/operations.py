"""Errors of measurement, outliers, confidence intervals, yield, Cp and Cpk."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Annotated, Final, TypeVar

from normcheck.core.errors import NotDefinedError, UsageError
from normcheck.core.phrases import Phrase
from normcheck.designations.parsing import read_as
from normcheck.designations.size import Size
from normcheck.designations.values import Side
from normcheck.operations import (
    Answer,
    Argument,
    Between,
    Checker,
    Label,
    Option,
    answer_of,
    operation,
)
from normcheck.reports.blocks import detail_rows
from normcheck.subjects.measurement.accuracy import ClassError, ReadingError, class_error
from normcheck.subjects.measurement.capability import Capability, process_capability
from normcheck.subjects.measurement.direct import DirectMeasurement, direct_measurement
from normcheck.subjects.measurement.indirect import IndirectMeasurement, indirect_measurement
from normcheck.subjects.measurement.kinds import MeasurementKinds, measurement_kinds
from normcheck.subjects.measurement.outliers import Outliers, OutlierTest, find_outliers
from normcheck.subjects.measurement.results import Evaluation, require_probability
from normcheck.subjects.measurement.rounding import RoundedResult, round_result
from normcheck.subjects.measurement.samples import Sample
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

E = TypeVar("E", bound=Evaluation)
_Unit = Annotated[str, "Written after the result."]
_Confidence = Annotated[Decimal, Option(flags="--confidence -P")]
_Test = Annotated[OutlierTest | None, "Default: Dixon's up to 10 readings, then Grubbs's."]
_Pair = tuple[Decimal, Decimal] | None

_JUDGED: Final = ("working", "findings")
_READINGS = Argument(example=["10.29", "10.22", "10.19", "10.21", "10.17"])
_VALUES = Argument("Each with its error: d=20+-0.02, a=30±0.1°.", example={"d": "20+-0.02"})
_SIZE = Option("The size with its tolerance, such as 25H7.", example="10 +0.3")
_MARKING = Argument('1.5, "(1.5)" for a number in a circle, or 0.02/0.01.', "", "CLASS", "(1.5)")


@operation(
    "measure direct",
    "10.29 10.22 10.19 10.21 10.17 --systematic 0.01 --unit mm",
    "10,29 10,22 10,19 -P 0,99",
    shows=_JUDGED,
)
def direct(
    readings: Annotated[Sequence[Decimal], _READINGS],
    checker: Checker,
    *,
    confidence: _Confidence = Decimal("0.95"),
    systematic: Annotated[Sequence[Decimal], "Bound of an uncorrected error."] = (),
    correction: Annotated[Decimal, "Added to every reading."] = Decimal(0),
    test: _Test = None,
    keep_outliers: Annotated[bool, "Do not screen the readings."] = False,
    unit: _Unit = "",
) -> Answer[DirectMeasurement]:
    """Give the result of repeated readings of one quantity.

    >>> float(direct([10.1, 10.2, 10.3]).value.sample.mean)
    10.2
    """
    require_probability(confidence)
    kb, corrected = checker.kb, [reading + correction for reading in readings]
    screening = None if keep_outliers else find_outliers(corrected, kb, confidence, test)
    found = direct_measurement(corrected, screening, kb, confidence, systematic, unit)
    return _answer(found, checker)


@operation("measure indirect", '"pi*d^2*h/4" d=20+-0.02 h=50+-0.1 --unit mm³', shows=_JUDGED)
def indirect(
    formula: Annotated[str, Argument(example="pi*d^2/4")],
    values: Annotated[Mapping[str, object], _VALUES],
    checker: Checker,
    *,
    worst_case: Annotated[bool, "Add the partial errors as they are."] = False,
    unit: _Unit = "",
) -> Answer[IndirectMeasurement]:
    """Give the value and the error of a quantity calculated from measured ones.

    >>> float(indirect("a + b", {"a": (10, 0.3), "b": "5±0,4"}).value.error)
    0.5
    """
    return _answer(indirect_measurement(formula, values, checker.kb, worst_case, unit), checker)


@operation("measure outliers", "10.29 10.22 10.19 10.21 10.17 10.15 9.9", shows=_JUDGED)
def outliers(
    readings: Annotated[Sequence[Decimal], _READINGS],
    checker: Checker,
    *,
    confidence: _Confidence = Decimal("0.95"),
    test: _Test = None,
) -> Answer[Outliers]:
    """Find gross errors among readings.

    >>> outliers([10.21, 10.22, 10.19, 10.2, 10.18, 9.2])["outliers"]
    [9.2]
    """
    return _answer(find_outliers(readings, checker.kb, confidence, test), checker)


@operation(
    "measure capability", '10.29 10.22 10.19 10.21 10.02 --size "10 +0.3" --batch 40', shows=_JUDGED
)
def capability(
    readings: Annotated[Sequence[Decimal] | None, _READINGS] = None,
    *,
    checker: Checker,
    size: Annotated[str | None, _SIZE] = None,
    lower: Annotated[Decimal | None, Option("The lower limit, instead of a size.", "--min")] = None,
    upper: Annotated[Decimal | None, Option("The upper limit, instead of a size.", "--max")] = None,
    side: Annotated[Side | None, "Tells rework from scrap."] = None,
    normal: Annotated[_Pair, Option("Mean and σ, instead of readings.", metavar="MEAN STD")] = None,
    batch: Annotated[int | None, "Parts in the batch.", Between(1)] = None,
) -> Answer[Capability]:
    """Give the expected yield, rework and scrap, Cp and Cpk.

    >>> capability(normal=(10.15, 0.05), size="10 +0.3")["cp"]
    1
    """
    if (size is None) == (lower is None and upper is None):
        raise UsageError(_SIZE_OR_LIMITS)
    callouts = [] if size is None else [read_as(size, Size, checker.kb)]
    for limits in callouts:
        if limits.refusal:
            raise NotDefinedError(limits.refusal)
        if side and limits.side not in (None, side):
            raise UsageError(_OTHER_SIDE.fill(size=limits.shown))
        lower, upper, side = limits.min_mm, limits.max_mm, limits.side or side
    if normal and readings is None:
        found = process_capability(*normal, lower, upper, side, batch)
    elif readings is not None and not normal:
        sample = Sample.of(readings)  # every reading counts: a part far off is still a part
        found = process_capability(sample.mean, sample.std, lower, upper, side, batch, sample)
    else:
        raise UsageError(_READINGS_OR_LAW)
    return _answer(found, checker, callouts)


@operation("measure class", "1.5 6.3 --range 0 10 --unit MPa", shows=_JUDGED)
def accuracy_class(
    marking: Annotated[Label, _MARKING],
    reading: Annotated[Decimal, Argument(example="6.3")],
    checker: Checker,
    *,
    scale: Annotated[_Pair, Option("The ends of the scale.", "--range", "FROM TO")] = None,
    true: Annotated[Decimal | None, "The true value, to judge the instrument by."] = None,
    unit: _Unit = "",
) -> Answer[ClassError]:
    """Give a reading's limit of error from the accuracy class.

    >>> float(accuracy_class("1.5", 6.3, scale=(0, 10)).value.limit)
    0.15
    """
    found = class_error(marking, reading, checker.kb, scale=scale, true=true, unit=unit)
    return _answer(found, checker)


@operation("measure error", "20.02 20", shows=_JUDGED)
def error(
    measured: Annotated[Decimal, Argument(example="20.02")],
    true: Annotated[Decimal, Argument(example="20")],
    checker: Checker,
    *,
    span: Annotated[Decimal | None, "Of the scale, for the fiducial error."] = None,
) -> Answer[ReadingError]:
    """Give the absolute, relative and fiducial error of a reading.

    >>> float(error(20.02, 20).value.relative_percent)
    0.1
    """
    return _answer(ReadingError(measured, true, span), checker)


@operation("measure round", "20.0214 0.0563 --unit mm", shows=_JUDGED)
def rounded(
    value: Annotated[Decimal, Argument(example="20.0214")],
    error: Annotated[Decimal, Argument(example="0.0563")],
    checker: Checker,
    *,
    digits: Annotated[int | None, "Significant digits of the error: 1 or 2.", Between(1, 2)] = None,
    unit: _Unit = "",
) -> Answer[RoundedResult]:
    """Round a result and its error, and write them properly.

    >>> str(rounded(20.0214, 0.0563).value.error)
    '0.06'
    """
    return _answer(round_result(value, error, checker.kb, unit=unit, digits=digits), checker)


@operation("measure kind", '"angle by a sine bar"')
def kind(
    words: Annotated[str, Argument(words=True, example="angle by a sine bar")], checker: Checker
) -> Answer[MeasurementKinds]:
    """Look up the kind of a typical measurement."""
    return _answer(measurement_kinds(words, checker.kb), checker)


@operation(
    "measure verification", "2024-02-01 --months 12 --repaired 2024-03-01", shows=["findings"]
)
def verification(
    verified: Annotated[date, Argument(example="2024-02-01")],
    checker: Checker,
    *,
    months: Annotated[int | None, "Between verifications.", Between(1, 1200)] = None,
    repaired: Annotated[date | None, "The last repair."] = None,
    on: Annotated[date | None, "The day of use. Default: today."] = None,
) -> Answer[Verification]:
    """Tell whether an instrument verified on that day may be used.

    >>> verification(date(2024, 2, 1), months=12, on=date(2024, 6, 1)).findings
    ()
    """
    on = on or date.today()
    found = verification_state(verified, on, repaired=repaired, interval_months=months)
    return _answer(found, checker)


def _answer(found: E, checker: Checker, callouts: Sequence[Size] = ()) -> Answer[E]:
    rows = detail_rows(detail for detail in found.details() if detail.value is not None)
    return answer_of(found, checker, [rows], [found], callouts=callouts)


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
