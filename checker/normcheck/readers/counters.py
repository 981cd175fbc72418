"""Automatic list and heading numbers, spelt as word processors spell them."""

from typing import Literal

Numerals = Literal["1", "01", "a", "A", "i", "I", "а", "А", ""]

_ALPHABETS = {"a": "abcdefghijklmnopqrstuvwxyz", "а": "абвгдежзиклмнопрстуфхцчшщыэюя"}
_ROMAN_VALUES = (1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1)
_ROMAN_SIGNS = ("m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i")
_LARGEST_IN_LETTERS = 3999


class ListCounter:
    """The current number at each level of one list. Levels count from 0."""

    def __init__(self) -> None:
        self._values: dict[int, int] = {}

    def advance(self, level: int, starts: list[int], restart_at: int | None = None) -> list[int]:
        """The next item's numbers down to its level; `starts` holds each level's first number."""
        values = {above: self._values.get(above, starts[above]) for above in range(level)}
        following = self._values.get(level, starts[level] - 1) + 1
        values[level] = following if restart_at is None else restart_at
        self._values = values
        return list(values.values())


def spell(value: int, numerals: Numerals) -> str:
    """
    >>> spell(4, "I"), spell(3, "а"), spell(27, "a"), spell(7, "01")
    ('IV', 'в', 'aa', '07')
    """
    if not numerals:
        return ""
    if numerals.isdigit() or not 0 < value <= _LARGEST_IN_LETTERS:
        return str(value).zfill(len(numerals))
    if alphabet := _ALPHABETS.get(numerals.lower()):
        rounds, index = divmod(value - 1, len(alphabet))
        text = alphabet[index] * (rounds + 1)
    else:
        text = ""
        for worth, sign in zip(_ROMAN_VALUES, _ROMAN_SIGNS, strict=True):
            times, value = divmod(value, worth)
            text += sign * times
    return text.upper() if numerals.isupper() else text


def whole_number(text: str | None, default: int) -> int:
    """An attribute's value, or the default where it is missing or is no number."""
    return int(text) if text and text.isdecimal() and len(text) < 10 else default
