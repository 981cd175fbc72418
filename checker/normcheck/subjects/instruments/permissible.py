"""The most that a measurement of a size may err."""

from dataclasses import dataclass
from decimal import Decimal

from normcheck.calculations.grade_rows import require_size, row_for_grade
from normcheck.core.errors import NotDefinedError
from normcheck.core.figures import exact
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.core.working import UM, Step, figures
from normcheck.designations.size import Size, limit_system
from normcheck.kb import KnowledgeBase

_TABLE = "instruments/permissible-errors"


@json_fields("tolerance_um grade permissible_error_um=error_um random_part_um")
@dataclass(frozen=True, slots=True)
class PermissibleError:
    """`error_um` bounds the whole measurement: instrument, setting, temperature and operator."""

    nominal_mm: Decimal
    tolerance_um: Decimal
    grade: int
    error_um: Decimal
    random_share: Decimal
    source: Source

    @property
    def random_part_um(self) -> Decimal:
        return self.random_share * self.error_um

    @property
    def steps(self) -> tuple[Step, ...]:
        title = _ERROR.fill(size=self.nominal_mm, tolerance=self.tolerance_um, grade=self.grade)
        random = figures("{share} · {error}", share=self.random_share, error=self.error_um)
        return (
            Step(title, "δ", None, self.error_um, UM, self.source),
            Step(_RANDOM, "", random, self.random_part_um, UM),
        )


def permissible_error(size: Size, kb: KnowledgeBase) -> PermissibleError:
    """Raises `NotDefinedError` for a size or a grade that the standard does not cover."""
    require_size(kb.table(_TABLE), size.nominal_mm)
    if size.tolerance_um is None:
        raise NotDefinedError(size.refusal or _NO_TOLERANCE.fill(size=size.canonical))
    grade = size.tolerance_class.grade if size.tolerance_class else None
    return error_for_tolerance(size.nominal_mm, size.tolerance_um, kb, grade)


def error_for_tolerance(
    nominal_mm: Decimal, tolerance_um: Decimal, kb: KnowledgeBase, grade: int | None = None
) -> PermissibleError:
    """A tolerance that is no grade's takes the error of the table's next smaller tolerance."""
    table = kb.table(_TABLE)
    require_size(table, nominal_mm)
    grades = [int(name[2:]) for name in table.columns if name.startswith("IT")]
    if grade is None:
        within = limit_system(kb).grade_of(nominal_mm, tolerance_um)
        grade = None if within is None else min(within, grades[-1])
    row = table.at_size(nominal_mm) or {}
    if grade is None or (error_um := row.get(f"IT{grade}")) is None:
        covered = {"standard": table.source.standard, "first": grades[0], "last": grades[-1]}
        raise NotDefinedError(_GRADE.fill(size=nominal_mm, tolerance=tolerance_um, **covered))
    share = exact(row_for_grade(kb.table("instruments/shares"), grade)["random_share"])
    source = table.source_of(row)
    return PermissibleError(nominal_mm, tolerance_um, grade, exact(error_um), share, source)


_ERROR = Phrase(
    "permissible error at {size} mm for a tolerance of {tolerance} µm, by grade {grade}",
    "допускаемая погрешность при {size} мм и допуске {tolerance} мкм, по квалитету {grade}",
)
_RANDOM = Phrase("its random part, at most", "её случайная составляющая, не более")
_NO_TOLERANCE = Phrase("{size} has no tolerance", "у размера {size} нет допуска")
_GRADE = Phrase(
    "{standard} covers grades {first} to {last}; {tolerance} µm at {size} mm is outside them",
    "{standard} распространяется на квалитеты с {first} по {last}; допуск {tolerance} мкм при "
    "{size} мм в них не входит",
)
