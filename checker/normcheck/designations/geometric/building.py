"""From the parse tree of a frame or a sentence to a geometric tolerance."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import dropwhile, takewhile

from lark import Token, Tree

from normcheck.core.figures import MM_PER_INCH, UM_PER_MM, plain, read_number
from normcheck.core.phrases import Phrase
from normcheck.designations.families import MisspeltError
from normcheck.designations.geometric.characteristics import (
    GeometricKind,
    characteristic,
    series_neighbours,
)
from normcheck.designations.geometric.tolerance import (
    Datum,
    GeometricTolerance,
    LocalTolerance,
    Sentence,
    ToleranceValue,
)
from normcheck.designations.normalising import is_gost_style
from normcheck.designations.size.building import read_class
from normcheck.designations.size.system import limit_system
from normcheck.designations.tokens import NUMBER, numbers_in, own_tokens
from normcheck.kb import KnowledgeBase

_MM_PER_UNIT = {
    "MILLIMETRES": Decimal(1),
    "MICROMETRES": Decimal(1) / UM_PER_MM,
    "INCHES": MM_PER_INCH,
}
_SMALLEST_SIZE_MM = 1  # a second figure under this in a sentence is a tolerance too
_MATERIAL = {"MAXIMUM": "Ⓜ", "DEPENDENT": "Ⓜ", "LEAST": "Ⓛ"}
_BARE_MODIFIERS = {"M": "MAXIMUM", "L": "LEAST"}
_BORDER = re.compile("[|│¦;]")
_FIRST_LETTERS = "ABCDEБГД"
_LONGER_PORTION = Phrase(
    "a portion longer than the tolerance, as in 0.1/100",
    "длина участка, большая допуска (например 0,1/100)",
)
_PORTIONS = ("PORTION", "OVER_LENGTH", "PER_METRE")
_CLASS = re.compile(r"[A-KM-WYZa-km-wyz]{1,2}[0-9]+$")


@dataclass(slots=True)
class _Amount:
    token: Token
    zone: str | None
    unit: str = "MILLIMETRES"
    portion: str | None = None

    @property
    def mm(self) -> Decimal:
        return read_number(self.token) * _MM_PER_UNIT[self.unit]


@dataclass(slots=True)
class _Reading:
    kinds: list[GeometricKind | None]
    overall: _Amount
    local: _Amount | None
    modifiers: list[str]
    datums: list[Datum] = field(default_factory=list)
    wording: Sentence | None = None


def build(tree: Tree[Token], text: str, kb: KnowledgeBase) -> GeometricTolerance:
    body = tree.children[0]
    assert isinstance(body, Tree)
    read = (_read_frame if body.data == "frame" else _read_sentence)(body, text, kb)
    # The sign of orientation comes before the sign of form.
    main, *joined = sorted(read.kinds, key=lambda kind: bool(kind and kind.group == "form"))
    overall, local = read.overall, read.local
    source = kb.table("geometry/values").source
    bound = is_gost_style(text) and overall.unit != "INCHES"
    return GeometricTolerance(
        symbol="".join(kind.symbol if kind else "?" for kind in (main, *joined)),
        tolerance_mm=overall.mm,
        zone=overall.zone,
        modifiers=tuple(dict.fromkeys(read.modifiers)),
        datums=tuple(read.datums),
        portion=overall.portion,
        local=LocalTolerance(local.mm, local.portion) if local and local.portion else None,
        characteristic=main,
        joined_with=joined[0] if joined else None,
        wording=read.wording,
        values=tuple(
            ToleranceValue(amount.mm, series_neighbours(amount.mm, kb), bound, source)
            for amount in (overall, local)
            if amount
        ),
        source=kb.table("geometry/characteristics").source,
    )


def _read_frame(frame: Tree[Token], text: str, kb: KnowledgeBase) -> _Reading:
    kinds = [_kind(token, kb) for token in own_tokens(frame)]
    cells = _with_bare_modifiers([c for c in frame.children if isinstance(c, Tree)], text)
    tokens = [token for cell in cells if cell.data == "amount" for token in own_tokens(cell)]
    overall, *others = _amounts(tokens)
    if others and not others[0].portion:
        expected = Phrase("a datum, or a value with its portion", "база или допуск на участке")
        raise MisspeltError(others[0].token, expected)
    datums = [_datum(own_tokens(cell), text) for cell in cells if cell.data == "datum"]
    return _Reading(kinds, overall, next(iter(others), None), _modifiers(tokens), datums)


def _with_bare_modifiers(cells: list[Tree[Token]], text: str) -> list[Tree[Token]]:
    """Ⓜ and Ⓛ typed without their circles parse as datums, but share a cell with what they follow.

    With no borders to tell by, they are modifiers beside a datum from the start of the alphabet.
    """
    names = [token for cell in cells for token in own_tokens(cell) if token.type == "LETTERS"]
    if not (_BORDER.search(text) or any(name[0] in _FIRST_LETTERS for name in names)):
        return cells
    joined = cells[:1]
    for cell in cells[1:]:
        first, *rest = own_tokens(cell)
        between = text[own_tokens(joined[-1])[-1].end_pos : first.start_pos]
        if first.type == "LETTERS" and first in _BARE_MODIFIERS and not _BORDER.search(between):
            modifier = first.update(type=_BARE_MODIFIERS[first])
            joined[-1] = Tree(joined[-1].data, [*joined[-1].children, modifier, *rest])
        else:
            joined.append(cell)
    return joined


def _read_sentence(sentence: Tree[Token], text: str, kb: KnowledgeBase) -> _Reading:
    tokens = own_tokens(sentence)
    kinds = [_kind(t, kb) for t in tokens[:2] if t.type in kb.derived(_kind_terminals)]
    for token in tokens:
        if token.type == "NAME" and (named := _CLASS.search(token)):
            start = (token.start_pos or 0) + named.start()
            read_class(Token("CLASS", named[0], start, end_pos=token.end_pos), limit_system(kb))
    amounts = _amounts(tokens)
    # A sentence may also hold small sizes; the tolerance is the least of them.
    unbounded = sorted((a for a in amounts if not a.portion), key=lambda a: a.mm)
    whole = next(iter(unbounded), None)
    if len(unbounded) > 1 and unbounded[1].mm < _SMALLEST_SIZE_MM:
        expected = Phrase("one tolerance in a sentence", "один допуск в предложении")
        raise MisspeltError(unbounded[1].token, expected)
    local = next((amount for amount in amounts if amount.portion), None)
    features, letters, references = _labels(tokens, text)
    types = {token.type for token in tokens}
    diameters = [numbers_in(_extent(token))[0] for token in tokens if token.type == "AT_DIAMETER"]
    wording = Sentence(
        features=tuple(features),
        subject=_subject(tokens[len(kinds) :], text),
        references=tuple(references),
        describes_datum=len(features) > 1 or not types.isdisjoint(("RELATIVE", "COMMON", "MUTUAL")),
        is_common="COMMON" in types,
        states_unit=not types.isdisjoint(_MM_PER_UNIT),
        at_diameter_mm=diameters[0] if diameters else None,
    )
    names = ["-".join(letters)] if letters and wording.is_common else letters
    overall = whole or amounts[0]
    datums = [Datum(name) for name in dict.fromkeys(names)]
    return _Reading(kinds, overall, local if whole else None, _modifiers(tokens), datums, wording)


def _labels(tokens: Sequence[Token], text: str) -> tuple[list[str], list[str], list[str]]:
    """Features; then the letters and the other names of datums, which follow "relative to" or,
    if they are letters, the value."""
    features: list[str] = []
    datums: list[str] = []
    references: list[str] = []
    relative = after_value = False
    for token in tokens:
        relative |= token.type == "RELATIVE"
        if token.type in ("SMALL", "WORD", "BOUND", "TOLERANCE_OF"):
            after_value = token.type == "SMALL"
        if token.type == "LABEL":
            (datums if relative or after_value else features).append(_written(token, text))
        elif token.type == "NAME":
            (references if relative else features).append(token.replace(" ", ""))
            after_value = False
    return features, datums, references


def _subject(tokens: Sequence[Token], text: str) -> str:
    """The words between the kind of tolerance and its datum or value."""
    rest = dropwhile(lambda token: token.type == "TOLERANCE_OF", tokens)
    words = takewhile(lambda token: token.type in ("WORD", "MUTUAL") and token.isalpha(), rest)
    return " ".join(text[word.start_pos : word.end_pos] for word in words)


def _amounts(tokens: Sequence[Token]) -> list[_Amount]:
    amounts: list[_Amount] = []
    early_portion = None
    for before, token in zip((None, *tokens), tokens, strict=False):
        if token.type in ("VALUE", "SMALL"):
            zone = _zone(before) if before and before.type == "ZONE" else None
            amounts.append(_Amount(token, zone, portion=early_portion))
            early_portion = None
        elif token.type in _MM_PER_UNIT and amounts and before is amounts[-1].token:
            amounts[-1].unit = token.type
        elif token.type in _PORTIONS and amounts:
            amounts[-1].portion = _extent(token)
            if min(numbers_in(_extent(token))) <= amounts[-1].mm:
                raise MisspeltError(token, _LONGER_PORTION)
        elif token.type in _PORTIONS:
            early_portion = _extent(token)
    return amounts


def _extent(token: Token) -> str:
    if token.type == "PER_METRE":
        return "1000"
    return "Ø" * ("Ø" in token) + "×".join(map(plain, numbers_in(token)))


def _zone(token: Token) -> str:
    sign = token.replace(" ", "")
    return sign if len(sign) == 1 or sign == "T/2" else "S" + sign[-1]


def _modifiers(tokens: Sequence[Token]) -> list[str]:
    return [
        _MATERIAL.get(token.type) or _modifier(token)
        for token in tokens
        if token.type in _MATERIAL or token.type == "MODIFIER"
    ]


def _modifier(token: Token) -> str:
    text = token.replace(" ", "")
    if text[0] == "(":
        text = chr(ord("Ⓐ") + ord(text[1]) - ord("A")) + text[3:]
    return NUMBER.sub(lambda number: plain(read_number(number[0])), text)


def _datum(tokens: Sequence[Token], text: str) -> Datum:
    name = "-".join(_written(token, text) for token in tokens if token.type == "LETTERS")
    return Datum(name, tuple(dict.fromkeys(_modifiers(tokens))))


def _written(token: Token, text: str) -> str:
    """Datum letters keep their alphabet: a drawing may have both a Cyrillic В and a Latin B."""
    as_written = text[token.start_pos : token.end_pos]
    return "".join(a if a.isalpha() else b for a, b in zip(as_written, token, strict=True))


def _kind(token: Token, kb: KnowledgeBase) -> GeometricKind | None:
    if token.type == "UNKNOWN":
        return None
    return characteristic(token.type.removeprefix("SIGN_").replace("_", "-"), kb)


def _kind_terminals(kb: KnowledgeBase) -> set[str]:
    names = kb.table("geometry/characteristics").column("name")
    return {name.upper().replace("-", "_") for name in names}
