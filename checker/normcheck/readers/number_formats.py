"""Excel's number formats (ECMA-376 Part 1, 18.8.30 and 18.8.31), as far as they bear on meaning.

A renderer gives only what a cell shows. A reading of 25.0214 that shows as 25.021 is scrap all the
same, so each number is spelt twice here: whole, and as it is rounded.
"""

import operator
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from normcheck.core.figures import plain, rounded

# The rest are dates, which the spreadsheet library reads, and sums of money.
_BUILT_IN = {
    **dict.fromkeys((1, 3, 37, 38, 41), "0"),
    **dict.fromkeys((2, 4, 39, 40, 43), "0.00"),
    **dict.fromkeys((*range(27, 37), *range(50, 59)), "yyyy-mm-dd"),
    9: "0%",
    10: "0.00%",
    11: "0.00E+00",
    48: "##0.0E+0",
}
_TOKEN = re.compile(
    r"""
      "(?P<quoted>[^"]*+)"?+ | \\(?P<escaped>.) | \[\$(?P<currency>[^\]-]*+)[^\]]*+\]
    | \[(?P<condition>[<>=]{1,2}+\s*+-?\d++(?:[.,]\d++)?+)\]
    | (?P<general>general|основной|standard)
    | (?P<exponent>(?<=[0\#?.])e[-+][0\#]++)
    | (?P<fraction>(?:[0\#?][0\#?,]*+(?:\\?[ ]|"[ ]"))?[0\#?]++\\?/(?:[1-9]\d*+|[0\#?]++))
    | (?P<date>[dy]|\[[hms]++\]|дд|гг) | \[[^\]]*+\] | (?P<padding>[_*].)
    | (?P<digit>[0\#?]) | (?P<point>\.) | (?P<comma>,) | (?P<percent>%) | (?P<text>@)
    | (?P<end>;) | (?P<literal>.)
    """,
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_LITERALS = ("quoted", "escaped", "currency", "literal")
_FIGURES = ("digit", "point", "general", "fraction", "text")
_MINUS_SIGNS = ("-", "−", "–")
_LONGEST_CODE = 255  # Excel's own limit
_EXACT_BELOW = 1e15
_TEXT_SECTION = 3


class _Token(NamedTuple):
    kind: str
    text: str


class Shown(NamedTuple):
    """`rounded` is what the cell shows where that is less than `text`; empty if it hides it."""

    text: str
    rounded: str | None = None


def general(value: float) -> str:
    """
    >>> general(4.0), general(0.1 + 0.2), general(1e-5)
    ('4', '0.3', '0.00001')
    """
    if value.is_integer() and -_EXACT_BELOW < value < _EXACT_BELOW:
        return str(int(value))
    digits = f"{value:.15g}"  # all that a spreadsheet shows; the rest is binary noise
    return f"{Decimal(digits):f}" if "e" in digits else digits


class _FormatSection:
    """One of the parts of a format that semicolons divide."""

    def __init__(self, tokens: list[_Token]) -> None:
        self.condition = next((_condition(t.text) for t in tokens if t.kind == "condition"), None)
        self.kinds = {token.kind for token in tokens}
        places = [at for at, token in enumerate(tokens) if token.kind in _FIGURES]
        self.has_figures = bool(self.kinds & set(_FIGURES) - {"point"})
        first, last = (places[0], places[-1] + 1) if self.has_figures else (len(tokens),) * 2
        self.before, self.after = _words(tokens[:first]).lstrip(), _words(tokens[last:]).rstrip()
        self._figures = figures = tokens[first:last]
        point = next((at for at, t in enumerate(figures) if t.kind == "point"), len(figures))
        self._whole, self._decimals = figures[:point], figures[point + 1 :]
        self._places = sum(token.kind == "digit" for token in self._decimals)
        self._power = 2 * sum(t.kind == "percent" for t in tokens) - 3 * _thousands(tokens)

    def spell(self, size: float) -> tuple[str, str]:
        """A number without its sign: with all its digits, and with those that are shown."""
        exact = Decimal(general(size)).scaleb(self._power)
        if "fraction" in self.kinds and (self.before or self.after):
            return self._as_fraction(exact)
        if "digit" not in self.kinds:
            return plain(exact), plain(exact)
        if "exponent" in self.kinds:  # 1.20E+02 would pass for a tolerance class
            shown = rounded(exact, self._places - exact.adjusted())
            return plain(exact), plain(shown)
        whole, shown = self._filled(exact), rounded(exact, self._places)
        return whole, whole if shown == exact else self._filled(shown)

    def around(self, text: str) -> str:
        middle = (text if t.kind == "text" else _words([t]) for t in self._figures)
        return self.before + "".join(middle) + self.after

    def _filled(self, number: Decimal) -> str:
        whole, _, decimals = f"{number:f}".partition(".")
        left = _placed(whole[::-1], self._whole[::-1], step=-1)[::-1]
        right = _placed(decimals.rstrip("0"), self._decimals, step=1)
        return f"{left}.{right}" if right else left

    def _as_fraction(self, number: Decimal) -> tuple[str, str]:
        code = next(token.text for token in self._figures if token.kind == "fraction")
        numerator, _, denominator = code.partition("/")
        exact = Fraction(number)
        if denominator.isdecimal() and int(denominator):
            parts = int(denominator)
        else:
            parts = exact.limit_denominator(10 ** len(denominator) - 1).denominator
        count = round(exact * parts)
        whole, rest = divmod(count, parts) if " " in numerator else (0, count)
        shown = f"{whole or ''} {rest}/{parts}".lstrip() if rest else str(whole)
        is_exact = general(count / parts) == general(float(number))
        return shown if is_exact else plain(number), shown


@dataclass(frozen=True, slots=True, eq=False)
class NumberFormat:
    """
    >>> parse_format('"Ø"0"t6"').number(20.0), parse_format("0%").number(0.075)
    (Shown(text='Ø20t6', rounded=None), Shown(text='7.5%', rounded='8%'))
    """

    _numbers: tuple[_FormatSection, ...]
    _text: _FormatSection | None

    @property
    def is_date(self) -> bool:
        return bool(self._numbers) and "date" in self._numbers[0].kinds

    def number(self, value: float) -> Shown:
        section, signs_itself = self._section(value)
        if section is None:
            return Shown(general(value))
        if not section.has_figures:
            return self._in_words(value, section.before.strip())
        whole, digits = section.spell(abs(value))
        before, after = section.before, section.after
        shown = before + digits + after
        if value < 0 and not any(sign in before for sign in _MINUS_SIGNS):
            # Brackets or a colour stand for the minus, or the program puts it in front.
            if before.startswith("(") and after.endswith(")"):
                before, after, signs_itself = before[1:], after[:-1], False
            elif after in _MINUS_SIGNS:
                after, signs_itself = "", False
            before = "-" + before.removeprefix("+")
            shown = shown if signs_itself else before + digits + after
        text = before + whole + after
        return Shown(text, None if shown == text else shown)

    def text(self, text: str) -> Shown:
        shown = self._text.around(text) if self._text else text
        return Shown(shown) if shown.strip() else Shown(text, "")

    def _section(self, value: float) -> tuple[_FormatSection | None, bool]:
        """The section for a number, and whether it is for negative numbers alone."""
        for index, section in enumerate(self._numbers):
            if section.condition:
                applies = section.condition(value)
            elif index == len(self._numbers) - 1:
                applies = True
            elif index == 0:
                applies = value > 0 or (value == 0 and len(self._numbers) == 2)
            else:
                applies = value < 0
            if applies:
                return section, index == 1 and not any(s.condition for s in self._numbers)
        return None, False

    def _in_words(self, value: float, words: str) -> Shown:
        if value == 0 and self._numbers[0].has_figures and not words.strip("-−–— "):
            return Shown("0")  # a zero is often left blank, or shown as a dash
        return Shown(words) if words else Shown(general(value), "")


def format_by_id(number: int, codes: Mapping[int, str]) -> NumberFormat | None:
    """`codes` are the formats that the workbook spells out."""
    return parse_format(codes.get(number) or _BUILT_IN.get(number, ""))


@lru_cache(maxsize=1024)
def parse_format(code: str) -> NumberFormat | None:
    """None for a format that adds nothing."""
    if code.lower() in ("", "general", "@") or len(code) > _LONGEST_CODE:
        return None
    sections = [_FormatSection(tokens) for tokens in _sections(code)]
    if len(sections) > _TEXT_SECTION:
        return NumberFormat(tuple(sections[:_TEXT_SECTION]), sections[_TEXT_SECTION])
    if "text" in sections[-1].kinds:
        return NumberFormat(tuple(sections[:-1] or sections), sections[-1])
    return NumberFormat(tuple(sections), None)


def _sections(code: str) -> Iterator[list[_Token]]:
    tokens: list[_Token] = []
    for match in _TOKEN.finditer(code):
        if (kind := match.lastgroup) == "end":
            yield tokens
            tokens = []
        elif kind:
            tokens.append(_Token("literal" if kind in _LITERALS else kind, match[kind]))
    yield tokens


def _condition(text: str) -> Callable[[float], bool]:
    figure = text.lstrip("<>=")
    compare = _COMPARISONS.get(text.removesuffix(figure), operator.eq)
    bound = float("".join(figure.replace(",", ".").split()))
    return lambda value: compare(value, bound)


def _words(tokens: list[_Token]) -> str:
    shown = (t for t in tokens if t.kind in ("literal", "percent", "point", "padding"))
    return "".join(_padding(t.text) if t.kind == "padding" else t.text for t in shown)


def _padding(code: str) -> str:
    """`_)` leaves the width of a bracket, and `* ` fills the cell."""
    return " " if code[0] == "*" or code[1] == " " else ""


def _thousands(tokens: list[_Token]) -> int:
    """Each comma that follows the digits divides by a thousand."""
    kinds = "".join({"digit": "0", "comma": ","}.get(token.kind, " ") for token in tokens)
    return sum(map(len, re.findall(r"(?<=0),++(?!0)", kinds)))


def _placed(digits: str, tokens: list[_Token], step: int) -> str:
    """Digits in their places, from the decimal point outwards; the last place takes the rest."""
    places = sum(token.kind == "digit" for token in tokens)
    text, used = "", 0
    for kind, written in tokens:
        if kind == "digit":
            text += digits[used : used + 1 if used + 1 < places else None] or written.strip("#?")
            used += 1
        elif kind in ("literal", "point"):
            text += written[::step]
    return text.rstrip() if places else text + digits
