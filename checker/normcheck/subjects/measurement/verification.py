"""Whether an instrument's verification still holds."""

import calendar
from collections.abc import Iterator
from datetime import date, timedelta

from normcheck.core.errors import UsageError
from normcheck.core.facts import fact_class
from normcheck.core.phrases import Phrase
from normcheck.designations.values import Detail
from normcheck.subjects.measurement.results import Evaluation


@fact_class("verification")
class Verification(Evaluation):
    """`overdue_days` is None where the interval between verifications is not known."""

    repaired_since: bool
    valid_until: date | None
    overdue_days: int | None

    def details(self) -> Iterator[Detail]:
        repaired = Phrase("repaired since it was verified", "ремонт после поверки")
        yield Detail("repaired_since", repaired, self.repaired_since)
        until = self.valid_until and self.valid_until.isoformat()
        yield Detail("valid_until", Phrase("last day of the term", "последний день срока"), until)
        yield Detail("overdue_days", Phrase("days overdue", "просрочено дней"), self.overdue_days)


def verification_state(
    verified: date, on: date, *, repaired: date | None = None, interval_months: int | None = None
) -> Verification:
    if verified > on:
        raise UsageError(
            Phrase("the verification is in the future", "дата поверки ещё не наступила")
        )
    until = None
    if interval_months:
        year, month = divmod(verified.year * 12 + verified.month - 1 + interval_months, 12)
        first = date(min(year, date.max.year), month + 1, 1)
        days = calendar.monthrange(first.year, first.month)[1]
        until = first + timedelta(min(verified.day - 1, days) - 1)
    overdue = None if until is None else max((on - until).days, 0)
    return Verification(repaired is not None and verified < repaired <= on, until, overdue)
