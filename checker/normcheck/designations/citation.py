"""The standard that a designation cites, as `grammar/citation.lark` reads it."""

import re
from dataclasses import dataclass

from lark import Token, Tree

_PARTS = re.compile(r"(\w+?) ?([0-9]+)(?: ?([-:]) ?([0-9]+))?\*?$")
_BODIES = {"GOST": "ГОСТ", "ИСО": "ISO"}


@dataclass(frozen=True, slots=True)
class CitedStandard:
    """`name` has no year: `ГОСТ 1139`. `year` has its separator: `-80`."""

    name: str
    year: str = ""

    @classmethod
    def within(cls, tree: Tree[Token]) -> "CitedStandard | None":
        last = tree.children[-1]
        if not (isinstance(last, Token) and last.type == "CITATION"):
            return None
        body, number, separator, year = _PARTS.findall(last)[0]
        return cls(f"{_BODIES.get(body, body)} {number}", separator + year)

    def __str__(self) -> str:
        return self.name + self.year
