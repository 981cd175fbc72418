"""A user's formula, evaluated without running any code of theirs."""

import ast
import cmath
import math
import operator
import re
from collections.abc import Callable, Mapping
from typing import Any

from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase

_LONGEST = 400
_SIGNS = str.maketrans({"^": "**", "·": "*", "×": "*", "−": "-", "²": "**2", "³": "**3", "π": "pi"})
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_FUNCTIONS = {name: name for name in ("sqrt", "exp", "sin", "cos", "tan", "asin", "acos", "atan")}
_FUNCTIONS |= {"ln": "log", "lg": "log10", "tg": "tan"}
_FUNCTIONS |= {"arcsin": "asin", "arccos": "acos", "arctg": "atan"}
_SCALES = {"degrees": 180 / math.pi, "radians": math.pi / 180}
_STEP = 1e-30


class Formula:
    def __init__(self, text: str) -> None:
        self._not_read = UsageError(_NOT_READ.fill(text=text[:_LONGEST]))
        self._undefined = UsageError(_UNDEFINED.fill(text=text))
        spelt = re.sub(r"(?<=\d),(?=\d)", ".", text.translate(_SIGNS)).strip()
        if len(spelt) > _LONGEST:
            raise self._not_read
        try:
            self._tree = ast.parse(spelt, mode="eval").body
        except (SyntaxError, ValueError) as error:
            raise self._not_read from error
        nodes = list(ast.walk(self._tree))
        called = {node.func for node in nodes if isinstance(node, ast.Call)}
        self.names = {n.id for n in nodes if isinstance(n, ast.Name) and n not in called} - {"pi"}

    def value(self, values: Mapping[str, float]) -> float:
        result = self._at(values, math)
        if isinstance(result, complex):
            raise self._undefined
        return float(result)

    def bare_angles(self, values: Mapping[str, float]) -> list[float]:
        """What sin, cos and tan are taken of, where neither pi nor `radians` shows the unit."""
        return [
            self._evaluate(node.args[0], values, math)
            for node in ast.walk(self._tree)
            if isinstance(node, ast.Call)
            and _FUNCTIONS.get(ast.unparse(node.func)) in ("sin", "cos", "tan")
            and all(n.id in self.names for n in ast.walk(node.args[0]) if isinstance(n, ast.Name))
        ]

    def slope(self, values: Mapping[str, float], name: str) -> float:
        """The partial derivative, by a complex step, which loses no digits to subtraction."""
        slope, again = (
            complex(self._at({**values, name: complex(values[name], step)}, cmath)).imag / step
            for step in (_STEP, _STEP / 4)
        )
        if not math.isclose(slope, again, rel_tol=1e-6, abs_tol=1e-20):  # as at sqrt(0)
            raise self._undefined
        return slope if abs(slope) > 1e-20 else 0.0

    def _at(self, values: Mapping[str, complex], library: Any) -> Any:
        try:
            result = self._evaluate(self._tree, {"pi": math.pi, **values}, library)
        except UsageError:
            raise
        except (ArithmeticError, ValueError, TypeError) as error:
            raise self._undefined from error
        if not cmath.isfinite(result):
            raise self._undefined
        return result

    def _evaluate(self, node: ast.expr, values: Mapping[str, complex], library: Any) -> Any:
        def inner(part: ast.expr) -> Any:
            return self._evaluate(part, values, library)

        match node:
            case ast.Constant(value=int(number) | float(number)):
                return float(number)
            case ast.Name(id=name):
                return values[name]
            case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
                return _OPERATORS[type(sign)](inner(left), inner(right))
            case ast.UnaryOp(unary, operand) if type(unary) in _OPERATORS:
                return _OPERATORS[type(unary)](inner(operand))
            case ast.Call(ast.Name(id=name), [argument], []) if name in _FUNCTIONS:
                return getattr(library, _FUNCTIONS[name])(inner(argument))
            case ast.Call(ast.Name(id=name), [argument], []) if name in _SCALES:
                return _SCALES[name] * inner(argument)
        raise self._not_read


_NOT_READ = Phrase(
    "'{text}' is not a formula of numbers, names, + - * / ^, pi and {functions}",
    "«{text}» — не формула из чисел, имён, + - * / ^, pi и {functions}",
    functions=[*_FUNCTIONS, *_SCALES],
)
_UNDEFINED = Phrase(
    "'{text}' or its derivative is not defined at these values",
    "«{text}» или её производная не определена при этих значениях",
)
