"""From the parse tree of `grammar/spline.lark` to a spline."""

from typing import Any

from lark import Tree

from normcheck.core.figures import read_number
from normcheck.designations.size import limit_system
from normcheck.designations.spline.elements import Element, read_sizes
from normcheck.designations.spline.series import SplineSurface, SplineTables
from normcheck.designations.spline.splines import Spline
from normcheck.designations.tokens import CitedStandard, own_tokens
from normcheck.kb import KnowledgeBase

# ISO 14 knows centring on the inner diameter only, so its designations have no letter.
_ISO_14 = "ISO 14"


def build(tree: Tree[Any], _text: str, kb: KnowledgeBase) -> Spline:
    children: list[Any] = tree.children
    letter, teeth, inner, outer, width, *_ = children
    tables, system, cited = kb.derived(SplineTables), limit_system(kb), CitedStandard.within(tree)
    centring: SplineSurface | None = letter[0] if letter else None
    toleranced = width is not None and len(width.children) > 1
    if centring is None and cited and cited.name == _ISO_14 and toleranced:
        centring = "d"

    def element(name: SplineSurface, written: Tree[Any]) -> Element:
        number, *tokens = own_tokens(written)
        nominal = read_number(number)
        listed = tables.fits(centring, name) if centring else []
        classes, hub, shaft = read_sizes(system, nominal, tokens, listed)
        locates = centring is not None and name in (centring, "b")
        return Element(name, nominal, classes, hub, shaft, "straight", locates)

    elements = element("d", inner), element("D", outer), width and element("b", width)
    return Spline(centring, int(teeth), *elements, cited, tables)
