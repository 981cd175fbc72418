"""An angle with its limits. Angles are held in seconds of arc, which keeps them exact."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from lark import Token, Tree

from normcheck.core.angles import arcsec_in, written_angle
from normcheck.core.facts import fact_class
from normcheck.core.phrases import Phrase
from normcheck.designations.families import MisspeltError
from normcheck.designations.values import Designation, Detail
from normcheck.kb import KnowledgeBase

_ZERO = Decimal(0)


@fact_class("angle")
class Angle(Designation):
    """The deviations are in the order written."""

    kind = "size"

    nominal_arcsec: Decimal
    upper_arcsec: Decimal
    lower_arcsec: Decimal

    @property
    def canonical(self) -> str:
        upper, lower = self.upper_arcsec, self.lower_arcsec
        nominal = written_angle(self.nominal_arcsec)
        nominal = nominal if "°" in nominal else f"0°{nominal}"
        if upper == -lower and upper > 0:
            return f"{nominal}±{written_angle(upper)}"
        return f"{nominal} {_signed(upper)}/{_signed(lower)}"

    def details(self) -> Iterator[Detail]:
        lower, upper = sorted((self.lower_arcsec, self.upper_arcsec))
        for key, label, arcsec in (
            ("max_arcsec", Phrase("largest angle", "наибольший угол"), self.nominal_arcsec + upper),
            ("min_arcsec", _SMALLEST, self.nominal_arcsec + lower),
            ("tolerance_arcsec", Phrase("tolerance", "допуск"), upper - lower),
        ):
            yield Detail(
                key, label, arcsec, shown=Phrase("{arc}", "{arc}", arc=written_angle(arcsec))
            )


def build(tree: Tree[Token], _text: str, _kb: KnowledgeBase) -> Angle:
    tokens = list(tree.scan_values(lambda value: isinstance(value, Token)))
    nominal = _arcsec(tokens[0])
    if tokens[1].type == "PLUS_MINUS":
        half = _arcsec(tokens[2])
        return Angle(nominal, half, -half)
    deviations = [
        _ZERO if token.type == "ZERO" else _arcsec(token) * (-1 if before == "-" else 1) + 0
        for before, token in pairwise(tokens)
        if token.type != "SIGN"
    ]
    if len(deviations) == 1:
        return Angle(nominal, max(deviations[0], _ZERO), min(deviations[0], _ZERO))
    return Angle(nominal, *deviations)


def _arcsec(token: Token) -> Decimal:
    if (arcsec := arcsec_in(token)) is None:
        raise MisspeltError(token, _UNDER_SIXTY)
    return arcsec


def _signed(arcsec: Decimal) -> str:
    return written_angle(arcsec, signed=True) if arcsec else "0"


_SMALLEST = Phrase("smallest angle", "наименьший угол")
_UNDER_SIXTY = Phrase("minutes and seconds under 60", "угол, в котором минут и секунд меньше 60")
