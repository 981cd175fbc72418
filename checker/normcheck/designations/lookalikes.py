"""Cyrillic letters that stand for Latin ones, or for signs, in a valid designation."""

from lark import UnexpectedInput

from normcheck.core.facts import Fact, fact_class
from normcheck.core.phrases import Phrase
from normcheck.designations.families import Family
from normcheck.designations.normalising import misencoded_offsets, normalise
from normcheck.designations.ost import ost_class
from normcheck.designations.tokens import tokens_of

_A_LATIN_LETTER = Phrase("a Latin letter", "латиницы")


@fact_class("lookalike")
class Lookalike(Fact):
    """A designation with Cyrillic letters where Latin ones, or the `signs` Ø and ×, belong."""

    letters: tuple[str, ...]
    words: tuple[str, ...]
    latin: str
    signs: tuple[str, ...] = ()

    @property
    def meant(self) -> Phrase:
        latin = [_A_LATIN_LETTER] * (len(self.letters) > len(self.signs))
        return Phrase("{meant}", "{meant}", meant=[*self.signs, *latin])


def lookalike(text: str, family: Family) -> Lookalike | None:
    normal = normalise(text)
    if normal == text:
        return None
    signs = {at for at in misencoded_offsets(text) if normal[at] != text[at]}
    offsets = signs | _cyrillic_offsets(text, normal, family)
    if not offsets:
        return None
    latin = "".join(normal[i] if i in offsets else letter for i, letter in enumerate(text))
    words = (new for new, old in zip(latin.split(), text.split(), strict=True) if new != old)
    return Lookalike(
        tuple(dict.fromkeys(text[i] for i in sorted(signs) + sorted(offsets))),
        tuple(word.strip(".,;") for word in words),
        latin,
        tuple(dict.fromkeys(normal[i] for i in sorted(signs))),
    )


def _cyrillic_offsets(text: str, normal: str, family: Family) -> set[int]:
    if "latin" not in family.data:
        return set()
    try:
        tree = family.parser.parse(normal)
    except UnexpectedInput:  # an earlier family read it
        return set()
    return {
        offset
        for token in tokens_of(tree, family.data["latin"])
        if not (token.type == "CLASS" and ost_class(text[token.start_pos : token.end_pos]))
        for offset in range(token.start_pos or 0, token.end_pos or 0)
        if normal[offset] != text[offset] and normal[offset].isascii() and text[offset].isalpha()
    }
