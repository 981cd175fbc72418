"""The error of one reading: against a true value, or as an accuracy class limits it."""

import re
from collections.abc import Iterator
from decimal import Decimal

from normcheck.core.errors import UsageError
from normcheck.core.facts import fact_class
from normcheck.core.figures import read_number, significant
from normcheck.core.phrases import Phrase
from normcheck.core.working import PERCENT, Step, figures
from normcheck.designations.values import Detail
from normcheck.kb import KnowledgeBase
from normcheck.subjects.measurement.results import Evaluation
from normcheck.subjects.measurement.rounding import RoundedResult, round_result

_NUMBER = r"(\d{1,3}(?:[.,]\d{1,6})?)"
_MARKING = re.compile(rf"{_NUMBER}(?:/{_NUMBER})?|\({_NUMBER}\)")
_MOST_DECADES = 1  # a class is a percentage, so its number has at most tens
_ABSOLUTE = Phrase("absolute error", "абсолютная погрешность")
_RELATIVE = Phrase("relative error", "относительная погрешность")
_LIMIT = Phrase("limit of error", "предел погрешности")


@fact_class("reading-error")
class ReadingError(Evaluation):
    measured: Decimal
    true: Decimal
    span: Decimal | None

    def __post_init__(self) -> None:
        if self.span is not None and self.span <= 0:
            raise UsageError(_EMPTY_RANGE)

    @property
    def absolute(self) -> Decimal:
        return self.measured - self.true

    @property
    def relative_percent(self) -> Decimal | None:
        return significant(100 * self.absolute / abs(self.true)) if self.true else None

    @property
    def fiducial_percent(self) -> Decimal | None:
        return significant(100 * self.absolute / self.span) if self.span else None

    @property
    def steps(self) -> tuple[Step, ...]:
        difference = figures("{x} − {true}", x=self.measured, true=self.true)
        steps = [Step(_ABSOLUTE, "Δ = x − X", difference, self.absolute)]
        for title, formula, base, share in (
            (_RELATIVE, "δ = 100·Δ/X", abs(self.true), self.relative_percent),
            (_FIDUCIAL, "γ = 100·Δ/XN", self.span, self.fiducial_percent),
        ):
            if share is not None:
                put_in = figures("100·{error}/{base}", error=self.absolute, base=base)
                steps.append(Step(title, formula, put_in, share, PERCENT))
        return tuple(steps)

    def details(self) -> Iterator[Detail]:
        yield Detail("absolute", _ABSOLUTE, self.absolute)
        yield Detail("relative_percent", _RELATIVE, self.relative_percent, PERCENT)
        yield Detail("fiducial_percent", _FIDUCIAL, self.fiducial_percent, PERCENT)
        yield Detail("correction", Phrase("correction", "поправка"), -self.absolute)


@fact_class("class-error")
class ClassError(Evaluation):
    """`actual_error` is known where the true value was given."""

    marking: str
    is_in_series: bool
    limit: Decimal
    relative_percent: Decimal | None
    actual_error: Decimal | None
    result: RoundedResult
    steps: tuple[Step, ...]

    def details(self) -> Iterator[Detail]:
        yield Detail("class", Phrase("accuracy class", "класс точности"), self.marking)
        yield Detail("limit", _LIMIT, self.limit)
        yield Detail("relative_percent", _RELATIVE, self.relative_percent, PERCENT)
        yield Detail("actual_error", _ACTUAL, self.actual_error)
        yield from self.result.details()


def class_error(
    marking: str,
    reading: Decimal,
    kb: KnowledgeBase,
    *,
    scale: tuple[Decimal, Decimal] | None = None,
    true: Decimal | None = None,
    unit: str = "",
) -> ClassError:
    """`marking` is `1.5` (of the span), `(1.5)` for a number in a circle (of the reading) or
    `0.02/0.01`. `scale` is the two ends of the instrument's range."""
    match = _MARKING.fullmatch(marking.replace(" ", ""))
    numbers = [read_number(text) for text in match.groups() if text] if match else []
    if not match or not all(numbers) or numbers != sorted(set(numbers), reverse=True):
        raise UsageError(_BAD_MARKING.fill(text=marking))
    x, p = reading, numbers[0]
    ends = _ends(scale, x) if scale else None
    if match[3]:
        limit, formula = p * abs(x) / 100, "Δ = q·|x|/100"
        put_in = figures("{q}·{x}/100", q=p, x=abs(x))
    elif ends is None:
        raise UsageError(_NO_RANGE)
    elif match[2]:
        end, d = max(map(abs, ends)), numbers[1]
        limit, formula = (p * abs(x) + d * (end - abs(x))) / 100, "Δ = (c·|x| + d·(Xk − |x|))/100"
        put_in = figures("({c}·{x} + {d}·({end} − {x}))/100", c=p, d=d, x=abs(x), end=end)
    else:
        limit, formula = p * (ends[1] - ends[0]) / 100, "Δ = p·XN/100"
        put_in = figures("{p}·{span}/100", p=p, span=ends[1] - ends[0])
    if not limit:
        raise UsageError(_ZERO_READING)
    table = kb.table("measurement/class-numbers")
    series, result = table.column("number"), round_result(x, limit, kb, unit=unit)
    return ClassError(
        marking,
        all(n.adjusted() <= _MOST_DECADES and n.scaleb(-n.adjusted()) in series for n in numbers),
        limit,
        significant(100 * limit / abs(x)) if x else None,
        None if true is None else x - true,
        result,
        (Step(_LIMIT, formula, put_in, limit, source=table.source), *result.steps),
    )


def _ends(scale: tuple[Decimal, Decimal], reading: Decimal) -> tuple[Decimal, Decimal]:
    low, high = scale
    if low >= high:
        raise UsageError(_EMPTY_RANGE)
    if not low <= reading <= high:
        raise UsageError(_OFF_SCALE.fill(x=reading, low=low, high=high))
    return low, high


_FIDUCIAL = Phrase("fiducial error", "приведённая погрешность")
_ACTUAL = Phrase("actual error", "действительная погрешность")
_BAD_MARKING = Phrase(
    "'{text}' is not an accuracy class: write 1.5, (1.5) for a number in a circle, or c/d with c "
    "above d; a letter or a Roman numeral has its limit in the instrument's own standard",
    "«{text}» — не класс точности: пишите 1,5, (1,5) для числа в кружке или c/d, где c больше d; "
    "для буквы или римской цифры предел задан в стандарте на прибор",
)
_NO_RANGE = Phrase("this class needs the instrument's range", "для этого класса нужен диапазон")
_EMPTY_RANGE = Phrase(
    "the range must end above its start", "конец диапазона должен быть больше начала"
)
_OFF_SCALE = Phrase(
    "the reading {x} is outside the range {low}…{high}", "показание {x} вне диапазона {low}…{high}"
)
_ZERO_READING = Phrase(
    "a class that is a share of the reading sets no limit at zero",
    "класс, заданный в долях показания, не определяет погрешность в нуле",
)
