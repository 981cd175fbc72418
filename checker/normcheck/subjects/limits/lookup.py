"""The fast lookup of two deviations."""

from bisect import bisect_left
from decimal import Decimal

from normcheck.checking.checker import checker_of
from normcheck.core.errors import unexpected
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings
from normcheck.designations.ost import normalise_class
from normcheck.designations.size import Deviations, limit_system
from normcheck.kb import built_in

_SYSTEM = limit_system(built_in())
_BY_RANGE, _BOUNDS_MM = _SYSTEM.by_range, list(map(float, _SYSTEM.bounds_mm))


def limits(
    nominal_mm: Decimal | int | float, tolerance_class: str, settings: Settings | None = None
) -> Deviations:
    """The ISO 286 deviations of a class at a size, in µm, as exact Decimals.

    Raises `NotDefinedError`, with the reason, for what the standard does not define.

    >>> limits(25, "H7")
    Deviations(upper_um=Decimal('21'), lower_um=Decimal('0'))
    """
    try:
        found = _BY_RANGE[tolerance_class][bisect_left(_BOUNDS_MM, nominal_mm)]
        if found and settings is None:
            return found
    except (KeyError, TypeError, ArithmeticError):
        pass
    try:
        size, name = Decimal(str(nominal_mm)), normalise_class(tolerance_class)
        if size.is_finite():
            return limit_system(checker_of(settings).kb).deviations(size, name)
    except (TypeError, ArithmeticError):
        pass
    wanted = Phrase(
        "a size in mm and a class, such as 25, 'H7'",
        "размер в мм и поле допуска, например 25, 'H7'",
    )
    raise unexpected((nominal_mm, tolerance_class), wanted)
