"""The text that a dimension's style makes of its measurement, in MTEXT codes."""

import math
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from typing import NamedTuple

from normcheck.core.drawing import DimensionKind
from normcheck.core.figures import exact
from normcheck.readers.dxf.measuring import DimensionStyle

PLACEHOLDER, ALTERNATE_PLACEHOLDER = "<>", "[]"
_SIGNS = {"diameter": "Ø", "radius": "R"}
_MOST_PLACES = 8
# DIMLUNIT, then the unstacked twins that DIMALTU has.
_LENGTHS = {1: "scientific", 3: "engineering", 4: "architectural", 5: "fractional"}
_LENGTHS |= {6: "architectural", 7: "fractional"}
_WINDOWS_DESKTOP = 6  # in DIMLUNIT only
_ANGLES = {1: "minutes", 2: "grads", 3: "radians"}
_PER_DEGREE = {"grads": Decimal(400) / 360, "radians": exact(math.pi) / 180}
_SUFFIXES = {"degrees": "°", "grads": "g", "radians": "r"}
# DIMZIN: two flags, and in its lowest two bits whether 0' and 0" are written.
_NO_LEADING_ZERO, _NO_TRAILING_ZEROS = 4, 8
_WITH_ZERO_FEET, _WITH_ZERO_INCHES = (1, 2), (1, 3)


class UnitFormat(NamedTuple):
    units: str
    places: int
    zeros: int
    separator: str

    def of(self, value: Decimal) -> str:
        """Without its sign."""
        value, places = abs(value), min(max(self.places, 0), _MOST_PLACES)
        match self.units:
            case "scientific":
                return f"{float(value):.{places}E}"
            case "fractional":
                return _mixed_number(_rounded(value, Decimal(2) ** -places))
            case "architectural":
                feet, inches = divmod(_rounded(value, Decimal(2) ** -places), 12)
                return self._feet_and_inches(feet, _mixed_number(inches) if inches else "")
            case "engineering":
                feet, inches = divmod(_rounded(value, Decimal(10) ** -places), 12)
                return self._feet_and_inches(feet, self._decimal(inches, places) if inches else "")
            case "minutes":
                return self._degrees_and_minutes(value, places)
        figure = self._decimal(value * _PER_DEGREE.get(self.units, 1), places)
        return figure + _SUFFIXES.get(self.units, "")

    def _decimal(self, value: Decimal, places: int) -> str:
        whole, _, decimals = f"{_rounded(value, Decimal(10) ** -places):.{places}f}".partition(".")
        if self.zeros & _NO_TRAILING_ZEROS:
            decimals = decimals.rstrip("0")
        if self.zeros & _NO_LEADING_ZERO and decimals:
            whole = whole.lstrip("0")
        return whole + self.separator + decimals if decimals else whole

    def _feet_and_inches(self, feet: Decimal, inches: str) -> str:
        with_feet = feet or self.zeros % 4 in _WITH_ZERO_FEET
        with_inches = inches or not feet or self.zeros % 4 in _WITH_ZERO_INCHES
        parts = (with_feet and f"{feet}'", with_inches and f'{inches or 0}"')
        return "-".join(part for part in parts if part)

    def _degrees_and_minutes(self, value: Decimal, places: int) -> str:
        """Two places give minutes, four seconds, and the rest their decimals."""
        parts, decimals = min((places + 1) // 2, 2), max(places - 4, 0)
        seconds = _rounded(value * 3600, Decimal(60) ** (2 - parts) / 10**decimals)
        figures = [f"{seconds // 3600}°", f"{seconds // 60 % 60}'"]
        return "".join([*figures, self._decimal(seconds % 60, decimals) + '"'][: parts + 1])


def shown(template: str, measured: Decimal, kind: DimensionKind, style: DimensionStyle) -> str:
    """`template` is what was typed, with its placeholders."""
    separator = "," if style.get("dimdsep") == ord(",") else "."
    places, zeros = style.get("dimdec", 4), style.get("dimzin", _NO_TRAILING_ZEROS)
    if kind == "angle":
        units = _ANGLES.get(style.get("dimaunit"), "degrees")
        places = places if style.get("dimadec") < 0 else style.get("dimadec")
        # DIMAZIN holds the flags of DIMZIN two bits lower.
        main = UnitFormat(units, places, style.get("dimazin", 2) << 2, separator)
    else:
        code = style.get("dimlunit")
        units = "decimal" if code == _WINDOWS_DESKTOP else _LENGTHS.get(code, "decimal")
        main = UnitFormat(units, places, zeros, separator)
    fine = main._replace(places=style.get("dimtdec", places), zeros=style.get("dimtzin", zeros))
    if kind == "angle":
        return template.replace(PLACEHOLDER, _toleranced(measured, main, fine, style), 1)
    affixes = _affixes(str(style.get("dimpost", "")), PLACEHOLDER, kind)
    text = _toleranced(_rounded(measured, exact(style.get("dimrnd"))), main, fine, style, affixes)
    if style.get("dimalt"):
        alternate = f"[{_alternate(measured, kind, style, separator)}]"
        if ALTERNATE_PLACEHOLDER not in template:
            text += f" {alternate}"
        template = template.replace(ALTERNATE_PLACEHOLDER, alternate, 1)
    return template.replace(PLACEHOLDER, text, 1)


def _alternate(
    measured: Decimal, kind: DimensionKind, style: DimensionStyle, separator: str
) -> str:
    units, factor = _LENGTHS.get(style.get("dimaltu"), "decimal"), exact(style.get("dimaltf", 25.4))
    main = UnitFormat(units, style.get("dimaltd", 2), style.get("dimaltz"), separator)
    fine = UnitFormat(units, style.get("dimalttd", 2), style.get("dimalttz"), separator)
    affixes = _affixes(str(style.get("dimapost", "")), ALTERNATE_PLACEHOLDER, kind)
    value = _rounded(measured * factor, exact(style.get("dimaltrnd")))
    return _toleranced(value, main, fine, style, affixes, factor)


def _affixes(setting: str, placeholder: str, kind: DimensionKind) -> str:
    """A prefix takes the place of the sign, and a setting with no placeholder is a suffix."""
    before, found, after = setting.partition(placeholder)
    if not found:
        before, after = "", setting
    return (before or _SIGNS.get(kind, "")) + PLACEHOLDER + after


def _toleranced(
    value: Decimal,
    main: UnitFormat,
    fine: UnitFormat,
    style: DimensionStyle,
    affixes: str = PLACEHOLDER,
    factor: Decimal | int = 1,
) -> str:
    upper, lower = exact(style.get("dimtp")) * factor, -exact(style.get("dimtm")) * factor
    if style.get("dimlim"):  # limits switch the tolerances off
        limits = [fine.of(value + each) for each in (upper, lower)]
        return affixes.replace(PLACEHOLDER, _stacked(*limits), 1)
    text = affixes.replace(PLACEHOLDER, main.of(value), 1)
    if not style.get("dimtol") or not (upper or lower):
        return text
    if upper == -lower:
        return f"{text}±{fine.of(upper)}"
    signed = [
        ("+" if each > 0 else "-") + fine.of(each) if each else "0" for each in (upper, lower)
    ]
    return text + _stacked(*signed)


def _stacked(upper: str, lower: str) -> str:
    return rf"{{\H0.7x;\S{upper}^ {lower};}}"


def _rounded(value: Decimal, step: Decimal) -> Decimal:
    return (value / step).to_integral_value(ROUND_HALF_UP) * step if step else value


def _mixed_number(value: Decimal) -> str:
    whole, part = divmod(Fraction(value), 1)
    return " ".join(str(each) for each in (whole, part) if each) or "0"
