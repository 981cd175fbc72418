"""A fit named by its two classes, with no nominal size and so with no limits."""

from collections.abc import Iterator
from dataclasses import field

from lark import Token, Tree

from normcheck.core.facts import fact_class
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.designations.families import MisspeltError
from normcheck.designations.size.building import HOLE_CLASS, SHAFT_CLASS, read_class
from normcheck.designations.size.fits import SYSTEM_NAMES, system_of
from normcheck.designations.size.system import ToleranceClass, limit_system
from normcheck.designations.tokens import own_tokens
from normcheck.designations.values import Designation, Detail
from normcheck.kb import KnowledgeBase


@fact_class("class-pair")
class ClassPair(Designation):
    kind = "fit"

    hole: ToleranceClass
    shaft: ToleranceClass
    sources: tuple[Source, ...] = field(compare=False, repr=False)

    @property
    def canonical(self) -> str:
        return f"fit {self.hole.text}/{self.shaft.text}"

    def details(self) -> Iterator[Detail]:
        system = system_of(self.hole.letter == "H", self.shaft.letter == "h")
        yield Detail("system", Phrase("system", "система"), system, shown=SYSTEM_NAMES[system])
        yield Detail("nominal_mm", _NOMINAL, None, shown=_NOT_GIVEN)


def build(tree: Tree[Token], _text: str, kb: KnowledgeBase) -> ClassPair:
    system = limit_system(kb)
    first, second = own_tokens(tree)
    hole, shaft = read_class(first, system), read_class(second, system)
    if hole.side != "hole":
        raise MisspeltError(first, HOLE_CLASS, first.upper())
    if shaft.side != "shaft":
        raise MisspeltError(second, SHAFT_CLASS, second.lower())
    return ClassPair(hole, shaft, system.sources)


_NOMINAL = Phrase("nominal size", "номинальный размер")
_NOT_GIVEN = Phrase("not given, and the limits depend on it", "не задан, а пределы зависят от него")
