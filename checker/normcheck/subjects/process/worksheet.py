"""What the work on lengths and on diameters shares: the sizes so far, the faults and the steps."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal

from normcheck.core.errors import NotDefinedError
from normcheck.core.phrases import Phrase
from normcheck.core.working import MM, Step
from normcheck.subjects.process.norms import Norms
from normcheck.subjects.process.plan import Limits, Machining, MachiningPlan
from normcheck.subjects.process.results import Closing, Fault, MadeSize

_NO_METHOD = Phrase(
    "no machining 'method' or 'spread_mm' is given, so the tolerance may be out of reach",
    "не заданы «method» или «spread_mm», поэтому неизвестно, достижим ли допуск",
)
_NEGATIVE = Phrase(
    "{size} would be as small as {least} mm; deviations are written in millimetres",
    "размер {size} доходит до {least} мм; отклонения записывают в миллиметрах",
)


@dataclass(slots=True)
class Worksheet:
    plan: MachiningPlan
    norms: Norms
    sizes: dict[str, Limits] = field(default_factory=dict)
    found_from: dict[str, str] = field(default_factory=dict)
    closing: dict[str, Closing] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)

    @contextmanager
    def at(self, name: str) -> Iterator[None]:
        """What the tables cannot give is an error at this link's line."""
        try:
            yield
        except NotDefinedError as error:
            raise self.plan.error(name, error.reason) from error

    def refuse_negative(self, name: str, limits: Limits | None) -> None:
        """For a size that the plan gives; one written with a nominal of zero is an offset."""
        if limits and limits.nominal_mm and limits.min_mm < 0:
            raise self.plan.error(name, _NEGATIVE.fill(size=limits.text, least=limits.min_mm))

    def settle(self, name: str, limits: Limits, source: str, *, is_offset: bool = False) -> None:
        """Only an offset, as between two axes, may reach zero or pass it."""
        least = limits.nominal_mm if limits.nominal_mm < 0 or is_offset else limits.min_mm
        if least < 0 or (least == 0 and not is_offset):
            self.faults.append(Fault("negative", name, links=(source,), figure_mm=least))
        else:
            self.sizes[name], self.found_from[name] = limits, source

    def note(self, title: Phrase, formula: str, figures: Phrase | None, result: Decimal) -> None:
        self.steps.append(Step(title, formula, figures, result, MM))

    def note_rounding(self, name: str, exact_mm: Decimal, limits: Limits) -> None:
        if exact_mm != limits.nominal_mm:
            title = Phrase(
                "{name}, rounded so as to add allowance: {size}",
                "{name}, округлённый в сторону увеличения припуска: {size}",
                name=name,
                size=limits.text,
            )
            self.note(title, name, None, limits.nominal_mm)

    def made_size(
        self, name: str, making: Machining, *, is_diameter: bool = False, is_depth: bool = False
    ) -> MadeSize:
        limits, norms = self.sizes[name], self.norms
        untabulated = making.operation.is_blank or is_depth or not limits.nominal_mm
        exempt = untabulated and making.spread_mm is None
        attainable: Decimal | Phrase | None
        try:
            attainable = norms.tolerance_mm(making, limits.nominal_mm, "finest_grade")
        except NotDefinedError as error:
            attainable = error.reason
        is_judged = isinstance(attainable, Decimal) and not exempt
        return MadeSize(
            name=name,
            operation=making.operation,
            is_diameter=is_diameter,
            limits=limits,
            found_from=self.found_from.get(name),
            method=norms.method_name(making.method) if making.method else None,
            exempt=exempt,
            table=norms.method_source(making) if is_judged else None,
            attainable_mm=_NO_METHOD if attainable is None else attainable,
        )
