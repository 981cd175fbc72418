"""Acceptance limits, and how many parts the measuring error sorts wrongly."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from normcheck.calculations.grade_rows import row_for_grade
from normcheck.core.errors import NotDefinedError
from normcheck.core.figures import UM_PER_MM, exact, rounded
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, distinct_sources, marked
from normcheck.core.working import MM, UM, Step, figures
from normcheck.designations.size import Size
from normcheck.kb import KnowledgeBase
from normcheck.reports.blocks import Block, Heading, Rows
from normcheck.subjects.instruments.catalogue import span
from normcheck.subjects.instruments.permissible import PermissibleError, permissible_error

# How far each limit moves inwards: not at all, by the overshoot C, or by half the error δ.
Shift = Literal["none", "overshoot", "half-error"]


@json_fields(
    "size.canonical shift *permissible accept_max_mm=max_mm accept_min_mm=min_mm",
    "production_tolerance_um a_met_percent overshoot_um true_max_mm true_min_mm",
    "wrongly_accepted_percent wrongly_rejected_percent",
)
@dataclass(frozen=True, slots=True)
class Acceptance:
    """The shares of parts sorted wrongly are those at the drawing's limits, as ranges."""

    size: Size
    shift: Shift
    permissible: PermissibleError
    a_met_percent: Decimal
    wrongly_accepted_percent: tuple[Decimal, Decimal]
    wrongly_rejected_percent: tuple[Decimal, Decimal]
    overshoot_share: Decimal
    source: Source

    @property
    def overshoot_um(self) -> Decimal:
        """C: how far a wrongly accepted size can lie beyond an acceptance limit."""
        return rounded(self.overshoot_share * self.permissible.tolerance_um, 1)

    @property
    def shift_um(self) -> Decimal:
        shifts = {"overshoot": self.overshoot_um, "half-error": self.permissible.error_um / 2}
        return shifts.get(self.shift, Decimal(0))

    @property
    def max_mm(self) -> Decimal:
        return (self.size.max_mm or 0) - self.shift_um / UM_PER_MM

    @property
    def min_mm(self) -> Decimal:
        return (self.size.min_mm or 0) + self.shift_um / UM_PER_MM

    @property
    def true_max_mm(self) -> Decimal:
        return self.max_mm + self.overshoot_um / UM_PER_MM

    @property
    def true_min_mm(self) -> Decimal:
        return self.min_mm - self.overshoot_um / UM_PER_MM

    @property
    def production_tolerance_um(self) -> Decimal:
        return self.permissible.tolerance_um - 2 * self.shift_um

    @property
    def sources(self) -> tuple[Source, ...]:
        recalled = [Source(self.source.standard, "unverified")] * (self.shift == "half-error")
        tables = (*self.size.sources, self.permissible.source, self.source, *recalled)
        return distinct_sources(tables)

    @property
    def steps(self) -> tuple[Step, ...]:
        tolerance, shift_mm = self.permissible.tolerance_um, self.shift_um / UM_PER_MM
        product = figures("{share} · {it}", share=self.overshoot_share, it=tolerance)
        title = _OVERSHOOT.fill(a_met=self.a_met_percent)
        overshoot = Step(title, "C = (C/IT) · IT", product, self.overshoot_um, UM, self.source)
        if self.shift == "none":
            return (*self.permissible.steps, overshoot)
        symbol = "C" if self.shift == "overshoot" else "δ/2"
        upper = figures("{limit} − {shift}", limit=self.size.max_mm, shift=shift_mm)
        lower = figures("{limit} + {shift}", limit=self.size.min_mm, shift=shift_mm)
        narrowed = figures("{it} − 2 · {shift}", it=tolerance, shift=self.shift_um)
        return (
            *self.permissible.steps,
            overshoot,
            Step(_UPPER, f"max − {symbol}", upper, self.max_mm, MM),
            Step(_LOWER, f"min + {symbol}", lower, self.min_mm, MM),
            Step(_PRODUCTION, f"IT − 2 · {symbol}", narrowed, self.production_tolerance_um, UM),
        )


def acceptance_limits(
    size: Size, kb: KnowledgeBase, shift: Shift = "none", sigma_um: Decimal | None = None
) -> Acceptance:
    """`sigma_um` is the standard deviation of the measuring error, where it is known; it selects
    the table's next larger row. Otherwise the usual share for the grade is taken."""
    permissible, table = permissible_error(size, kb), kb.table("instruments/missorting")
    if sigma_um is None:
        a_met = exact(row_for_grade(kb.table("instruments/shares"), permissible.grade)["a_met"])
    else:
        a_met = 100 * sigma_um / permissible.tolerance_um
    row = next((row for row in table.rows if row["a_met"] >= a_met > 0), None)
    if row is None:
        raise NotDefinedError(_SIGMA.fill(a_met=a_met, most=table.rows[-1]["a_met"]))
    return Acceptance(
        size,
        shift,
        permissible,
        exact(row["a_met"]),
        (exact(row["m_from"]), exact(row["m_to"])),
        (exact(row["n_from"]), exact(row["n_to"])),
        exact(row["c_share"]),
        table.source_of(row),
    )


def acceptance_blocks(limits: Acceptance) -> Iterator[Block]:
    title = _ACCEPT.fill(size=limits.size.shown, span=span(limits.min_mm, limits.max_mm))
    yield Heading(marked(title, *limits.sources))
    narrowed = [(_PRODUCTION_UM, limits.production_tolerance_um)] * (limits.shift != "none")
    rows = [
        (_PERMISSIBLE_UM, limits.permissible.error_um),
        *narrowed,
        (Phrase("overshoot C, µm", "выход за границу C, мкм"), limits.overshoot_um),
        (_TRUE_SIZES, span(limits.true_min_mm, limits.true_max_mm)),
        (_WRONGLY_ACCEPTED, span(*limits.wrongly_accepted_percent)),
        (_WRONGLY_REJECTED, span(*limits.wrongly_rejected_percent)),
    ]
    yield Rows(None, rows, 2)


_ACCEPT = Phrase("{size}: accept {span} mm", "{size}: приёмочные границы {span} мм")
_PERMISSIBLE_UM = Phrase("permissible error, µm", "допускаемая погрешность, мкм")
_PRODUCTION_UM = Phrase("production tolerance, µm", "производственный допуск, мкм")
_TRUE_SIZES = Phrase("true sizes of accepted parts, mm", "истинные размеры принятых деталей, мм")
_WRONGLY_ACCEPTED = Phrase(
    "wrongly accepted at the drawing's limits, %", "неправильно принятых по границам чертежа, %"
)
_WRONGLY_REJECTED = Phrase(
    "wrongly rejected at the drawing's limits, %", "неправильно забракованных по ним же, %"
)
_OVERSHOOT = Phrase(
    "overshoot of wrongly accepted parts at Amet = {a_met} %",
    "выход размера неправильно принятых деталей за границу при Амет = {a_met} %",
)
_UPPER = Phrase("upper acceptance limit", "верхняя приёмочная граница")
_LOWER = Phrase("lower acceptance limit", "нижняя приёмочная граница")
_PRODUCTION = Phrase("production tolerance", "производственный допуск")
_SIGMA = Phrase(
    "σ is {a_met:.1f} % of the tolerance; the table covers over 0 up to {most} %",
    "σ составляет {a_met:.1f} % допуска; таблица дана для значений свыше 0 до {most} %",
)
