"""The result of repeated direct readings of one quantity."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from normcheck.calculations.sums import root_of_squares
from normcheck.core.errors import UsageError
from normcheck.core.facts import fact_class
from normcheck.core.figures import exact, significant
from normcheck.core.phrases import Phrase
from normcheck.core.working import Step, figures
from normcheck.designations.values import Detail
from normcheck.kb import KnowledgeBase
from normcheck.subjects.measurement.outliers import Outliers
from normcheck.subjects.measurement.results import Evaluation, beside
from normcheck.subjects.measurement.rounding import RoundedResult, round_result
from normcheck.subjects.measurement.samples import Sample

_STUDENT = Phrase("Student's t, two-sided", "коэффициент Стьюдента")
_RANDOM = Phrase("random error", "случайная погрешность")
_SYSTEMATIC = Phrase("systematic error", "систематическая погрешность")
_TOTAL = Phrase("total error", "суммарная погрешность")


@fact_class("direct-measurement")
class DirectMeasurement(Evaluation):
    """`sample` is what is left after the correction, without the outliers."""

    screening: Outliers | None
    sample: Sample
    t: Decimal
    random_error: Decimal
    systematic_error: Decimal | None
    error: Decimal
    result: RoundedResult
    steps: tuple[Step, ...]

    def details(self) -> Iterator[Detail]:
        if self.screening:
            yield from self.screening.details()
        yield from self.sample.details()
        mean, half = self.sample.mean, self.random_error
        freedom = Phrase("degrees of freedom", "степеней свободы")
        yield Detail("degrees_of_freedom", freedom, len(self.sample.values) - 1)
        yield Detail("t", _STUDENT, significant(self.t))
        ends = beside(mean - half, half), beside(mean + half, half)
        yield Detail("interval", _INTERVAL, ends, shown=figures("{a} … {b}", a=ends[0], b=ends[1]))
        yield Detail("random_error", _RANDOM, significant(half))
        systematic = self.systematic_error and significant(self.systematic_error)
        yield Detail("systematic_error", _SYSTEMATIC, systematic)
        yield Detail("error", _TOTAL, significant(self.error))
        yield from self.result.details()


def direct_measurement(
    readings: Sequence[Decimal],
    screening: Outliers | None,
    kb: KnowledgeBase,
    confidence: Decimal,
    systematic: Iterable[Decimal],
    unit: str,
) -> DirectMeasurement:
    """`systematic` holds the bounds of uncorrected errors, such as the instrument's own."""
    from scipy import special

    sample = Sample.of(screening.kept if screening else readings)
    n = len(sample.values)
    t = exact(float(special.stdtrit(n - 1, float(1 + confidence) / 2)))
    std_of_mean = (sample.variance / n).sqrt()
    random = error = t * std_of_mean
    put_in = figures("{t}·{s}/√{n}", t=significant(t), s=significant(sample.std), n=n)
    steps = [
        *(screening.steps if screening else ()),
        *sample.working,
        Step(
            _STUDENT, "t(P; n − 1)", figures("t({p}; {f})", p=confidence, f=n - 1), significant(t)
        ),
        Step(_RANDOM, "ε = t·s/√n", put_in, significant(random)),
    ]
    bound = None
    if bounds := [abs(each) for each in systematic if each]:
        bound, std_of_bound, step = _systematic(bounds, confidence, kb)
        stds = std_of_mean, std_of_bound
        error = (random + bound) / sum(stds) * root_of_squares(stds)
        terms = map(significant, (random, bound, *stds))
        named = dict(zip("etab", terms, strict=True))
        put_in = figures("({e} + {t})/({a} + {b})·√({a}² + {b}²)", **named)
        formula = "Δ = (ε + Θ)/(Sx̄ + SΘ)·√(Sx̄² + SΘ²)"
        steps += step, Step(_TOTAL, formula, put_in, significant(error), source=step.source)
    if not error:
        raise UsageError(_NO_SCATTER.fill(value=sample.mean))
    unrounded = significant(error, 12)
    result = round_result(sample.mean, unrounded, kb, unit=unit, confidence=confidence)
    steps += result.steps
    return DirectMeasurement(screening, sample, t, random, bound, error, result, tuple(steps))


def _systematic(
    bounds: Sequence[Decimal], confidence: Decimal, kb: KnowledgeBase
) -> tuple[Decimal, Decimal, Step]:
    """Their joint bound and its standard deviation, each being uniform within its own bound."""
    table = kb.table("measurement/systematic-factors")
    row, root = table.find(confidence=confidence), root_of_squares(bounds)
    total = spread = sum(bounds, Decimal(0))
    formula, put_in = "Θ = Σ|Θᵢ|", figures("Σ({terms})", terms=bounds)
    if row and len(bounds) >= row["least_components"] and row["k"] * root < total:
        total, spread = row["k"] * root, root
        formula, put_in = "Θ = k·√ΣΘᵢ²", figures("{k}·{x}", k=row["k"], x=significant(spread))
    step = Step(_SYSTEMATIC, formula, put_in, significant(total), source=table.source)
    return total, spread / Decimal(3).sqrt(), step


_INTERVAL = Phrase("confidence interval of the mean", "доверительный интервал среднего")
_NO_SCATTER = Phrase(
    "every reading that counts is {value}, so the error is the instrument's: give it as systematic",
    "все учтённые показания равны {value}, поэтому погрешность определяется прибором: "
    "задайте её как систематическую",
)
