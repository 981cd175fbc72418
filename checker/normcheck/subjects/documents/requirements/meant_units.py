"""The unit that was meant, where the name of the quantity tells more than the symbol does."""

import re
from dataclasses import replace
from decimal import Decimal

from normcheck.subjects.documents.requirements.quantities import Figure, Quantity
from normcheck.subjects.documents.requirements.units import Unit, UnitDimension, Units

YEAR = re.compile(r"(?:19|20)\d\d")
_FEWEST_DIGITS = 3


def likeliest(unit: Unit, dimensions: tuple[UnitDimension, ...]) -> Unit:
    """Of a miswritten symbol's readings, those that can measure the quantity: «угол 5 гр»."""
    fitting = [each for each in unit.readings if each.dimension in dimensions]
    if not fitting:
        return unit
    chosen = replace(fitting[0], flaw=unit.flaw, doubtful=unit.doubtful)
    return chosen.or_else(fitting[1:])


def as_weight(
    figure: Figure, dimensions: tuple[UnitDimension, ...], is_named_plainly: bool, units: Units
) -> Unit | None:
    """The force that a mass stands for in «усилие 5 кг» and «6 кГ/см²»."""
    unit = figure.unit
    force = unit and units.weight_of(unit)
    if not unit or not force or dimensions[:1] == (unit.dimension,):
        return None
    if unit.may_be_force:
        return force if dimensions else replace(force, others=(unit,) * unit.measures("mass"))
    is_year = unit.doubtful and YEAR.fullmatch(figure.digits)
    is_named = is_named_plainly and dimensions[:1] == (force.dimension,)
    return force if is_named and not is_year else None


def in_newtons(text: str, quantity: Quantity, units: Units, point: str) -> str:
    """A quantity given in weights, as written but with its figures and units in the SI."""
    weights = {
        index: abs(figure.value) * unit.size
        for index, figure in enumerate(quantity.figures)
        if (unit := figure.unit or quantity.unit) and unit.flaw == "weight"
    }
    given = next(f.unit for f in quantity.figures if f.unit and f.unit.flaw == "weight")
    target = units.force_unit(given, max(weights.values()))
    digits = max(len(quantity.figures[i].value.normalize().as_tuple().digits) for i in weights)
    spelt = _rounded([value / target.size for value in weights.values()], digits)
    pieces, done = [], quantity.start
    for index, number in zip(weights, spelt, strict=True):
        figure = quantity.figures[index]
        pieces += [text[done : figure.digits_end - len(figure.digits)], number.replace(".", point)]
        if figure.unit:
            pieces += [text[figure.digits_end : figure.unit_start].rstrip(), " ", target.symbol]
        done = figure.end
    return "".join([*pieces, text[done : quantity.end]])


def _rounded(values: list[Decimal], digits: int) -> list[str]:
    """All to the place at which the least of them keeps its digits.

    >>> _rounded([Decimal("49.033")], 1), _rounded([Decimal("490.33"), Decimal("9.807")], 1)
    (['49'], ['490.33', '9.81'])
    """
    least = min(filter(None, values), default=Decimal(0))
    places = max(max(digits, _FEWEST_DIGITS) - 1 - least.adjusted(), 0)
    while places and all(f"{value:.{places}f}".endswith("0") for value in values):
        places -= 1
    return [f"{value:.{places}f}" for value in values]
