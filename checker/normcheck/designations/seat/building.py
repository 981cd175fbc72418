"""From the parse tree of `grammar/seat.lark` to a ring or its fit."""

from dataclasses import replace
from typing import Any

from lark import Token, Tree

from normcheck.core.figures import read_number
from normcheck.core.phrases import Phrase
from normcheck.designations.bearing.rings import Ring, RingName
from normcheck.designations.citation import CitedStandard
from normcheck.designations.families import MisspeltError
from normcheck.designations.seat.fits import BearingFit, FitClasses
from normcheck.designations.size import Size, limit_system
from normcheck.designations.size.building import read_class, read_figures
from normcheck.designations.size.sizes import Figures, Wording
from normcheck.kb import KnowledgeBase


def build(tree: Tree[Any], _text: str, kb: KnowledgeBase) -> Ring | FitClasses | BearingFit:
    numbers = [c for c in tree.children if isinstance(c, Token) and c.type == "NUMBER"]
    zones = [_zone(child) for child in tree.children if isinstance(child, Tree)]
    (ring_token, ring_figures), *seats = sorted(zones, key=lambda zone: zone[0].type != "RING")
    if ring_token.type != "RING":
        raise MisspeltError(zones[-1][0], _RING_CLASS)
    name: RingName = "inner" if ring_token.isupper() else "outer"
    ring = None
    if numbers:
        ring = Ring.of(kb, name, read_number(numbers[0]), ring_token[1:], figures=ring_figures)
    elif not seats or any(figures for _, figures in zones):
        raise MisspeltError(zones[0][0], _DIAMETER)
    if ring and not seats:
        return ring
    seat_token, seat_figures = seats[0]
    system = limit_system(kb)
    seat_class = read_class(seat_token, system)
    classes = replace(
        FitClasses.of(kb, ring_token[1:], seat_class),
        shaft_first=zones[0][0].islower(),
        cited=CitedStandard.within(tree),
    )
    if classes.ring != name:
        raise MisspeltError(zones[1][0], _OTHER_CASE, zones[1][0].lower())
    if ring is None and not classes.listed:
        raise MisspeltError(ring_token, _RING_CLASS)
    if ring is None:
        return classes
    wording = Wording("Ø")
    seat = Size.of(
        system, ring.nominal_mm, seat_class, seat_figures, wording=wording, role="element"
    )
    return BearingFit(ring, seat, classes, kb)


def _zone(tree: Tree[Any]) -> tuple[Token, Figures | None]:
    tokens: list[Any] = tree.children
    return tokens[0], read_figures(tokens[1:]) if tokens[1:] else None


_RING_CLASS = Phrase(
    "a ring's class such as l0 (the letter l)", "поле допуска кольца, например l0 (буква l)"
)
_DIAMETER = Phrase("a diameter", "диаметр")
_OTHER_CASE = Phrase(
    "capitals before the slash and lower case after it, as in L0/k6 or H7/l0",
    "прописная буква перед чертой и строчная после неё, как в L0/k6 или H7/l0",
)
