"""From a parse tree to a note on general tolerances."""

import re
import unicodedata
from decimal import Decimal

from lark import Token, Tree

from normcheck.core.sources import Source
from normcheck.designations.general_tolerance.note import (
    ClassStandard,
    FeatureKind,
    GeneralTolerance,
    Term,
)
from normcheck.designations.tokens import by_type, numbers_in
from normcheck.kb import KnowledgeBase

_FEATURES: dict[str, FeatureKind] = {"HOLES": "hole", "SHAFTS": "shaft", "OTHERS": "other"}
_SHARE = re.compile(r"([±+-]?) *(0[.,]5)?[ ·(]*(.T|t) ?([0-9]+)\)?(.*)")
_LATIN = str.maketrans("мКН", "mKH", "- ")


def build(tree: Tree[Token], text: str, kb: KnowledgeBase) -> GeneralTolerance:
    standard = size_class = geometry_class = None
    envelope = is_miscased = names_form = False
    terms: list[Term] = []
    said_of: FeatureKind | None = None
    for child in tree.children:
        if isinstance(child, Tree):
            tokens = by_type(child)
            cited = kb.derived(_standards)[_digits(tokens["CODE"])]
            # Of the two parts of a standard, the second takes the classes of both.
            if standard is None or set(cited.classes) > set(standard.classes):
                standard = cited
            if set(cited.classes) <= set(standard.classes):
                size, geometry, miscased = _classes(tokens.get("CLASSES", ""), cited, kb)
                size_class, geometry_class = size_class or size, geometry_class or geometry
                is_miscased |= miscased
            envelope |= "ENVELOPE" in tokens
        elif child.type in _FEATURES:
            said_of = _FEATURES[child.type] if said_of is None else "other"
        elif child.type == "FORM":
            names_form = True
        else:
            terms.append(_term(child, said_of))
            said_of = None
    says_sizes = any(term.prefix for term in terms) or size_class or geometry_class
    return GeneralTolerance(
        standard,
        size_class,
        geometry_class,
        envelope,
        tuple(terms),
        names_form and not says_sizes,
        is_miscased,
        kb,
    )


def _term(token: Token, said_of: FeatureKind | None) -> Term:
    text = unicodedata.normalize("NFKC", token).replace("+/-", "±").replace("+-", "±")
    if token.type == "SHARE" and (share := _SHARE.fullmatch(text)):
        sign, half_before, scale, number, half_after = share.groups()
        halved = bool(half_before or half_after)
        return Term(sign, "t" if scale == "t" else "IT", Decimal(number), halved, said_of)
    value = numbers_in(text)[0]
    if token.type == "FIGURE":
        return Term("±", "mm", value, said_of=said_of)
    letter = text.rstrip("0123456789 ").replace("Js", "JS") if token.type == "FIELD" else ""
    return Term(letter, "IT", value, said_of=said_of)


def _classes(
    written: str, standard: ClassStandard, kb: KnowledgeBase
) -> tuple[str | None, str | None, bool]:
    """The class for sizes, that for form, and whether either was written in the wrong case."""
    if row := kb.table("general/classes").find(en=written.lower()):
        return row["class"], None, False
    letters = written.translate(_LATIN)
    cut = 2 if letters.startswith("sg") else 1
    size, geometry = letters[:cut], letters[cut:]
    is_size = size.lower() in standard.size_classes
    if not geometry and not is_size and (size.isupper() or size.upper() in standard.classes):
        size, geometry = "", size
    right_size = size.lower() if is_size else size
    right_geometry = geometry.upper() if geometry.upper() in standard.classes else geometry
    return right_size or None, right_geometry or None, right_size + right_geometry != letters


def _standards(kb: KnowledgeBase) -> dict[str, ClassStandard]:
    table = kb.table("general/standards")
    return {
        _digits(row["name"]): ClassStandard(
            row["name"],
            tuple(row["size_classes"]),
            tuple(row["geometry_classes"]),
            row["tables"],
            Source(row["name"], table.source_of(row).trust, table=table.name),
        )
        for row in table.rows
    }


def _digits(text: str) -> str:
    return "".join(filter(str.isdigit, text))
