"""What the cells of a chain's table say: headings, directions, units and numbers."""

import re
from collections.abc import Iterable
from decimal import Decimal

from normcheck.core.figures import number_in
from normcheck.extract.size_columns.words import ColumnWords
from normcheck.extract.table_headers import HeaderFinder, Texts
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains.names import link_key

# The columns that give a link's direction. In any other a dash is an empty cell.
SIGNED = ("effect", "ratio")

_REMARK = re.compile("[,(:]")
_PLAIN = str.maketrans("−–—_’", "--- '")
_SIGN = re.compile(r"[-−–+±]|plus|minus", re.IGNORECASE)
_BOTH_SIGNS = re.compile(r"±|\+/?[-−–]")
_WORD = re.compile(r"[^\W\d_]+")
_NUMBERED = re.compile(r"\[?([^\W\d_]{1,2}) ?[0-9ΔΣ∆]\S{0,6}")
_SIZE_BOUNDS = {"upper": "max", "lower": "min"}


class ChainWords(HeaderFinder):
    def __init__(self, kb: KnowledgeBase) -> None:
        self._kb = kb
        self._groups: dict[str, list[tuple[str, tuple[str, ...]]]] = {}
        for row in kb.table("chains/table-words").rows:
            self._groups.setdefault(row["group"], []).append((row["meaning"], tuple(row["words"])))
        columns = self._groups.get("column", ())
        self._key = tuple(w for kind, words in columns if kind in (*SIGNED, "name") for w in words)

    def is_heading(self, text: str) -> bool:
        return bool(self.column(text) and not self.meaning("setting", text))

    def is_unit(self, text: str) -> bool:
        return bool(self.within("unit", text)) and not self.column(text)

    def may_open(self, cells: Texts) -> bool:
        """The quick test comes first, as every table that is checked comes here."""
        worded = (text for text in cells.values() if not text[:1].isdigit())
        has_key = any(_said(text).startswith(self._key) for text in worded)
        return has_key and len(lacking_in(map(self.column, cells.values()))) < 2

    def meaning(self, group: str, text: str) -> str | None:
        said = _said(text)
        for meaning, words in self._groups.get(group, ()):
            if said.startswith(words):
                return meaning
        return None

    def within(self, group: str, text: str) -> str | None:
        """The first meaning of the group that any one word of the text has."""
        found = {self.meaning(group, word) for word in _WORD.findall(text[:200])}
        return next(
            (meaning for meaning, _ in self._groups.get(group, ()) if meaning in found), None
        )

    def sign(self, heading: str) -> str | None:
        """The sign that a heading such as `-Tol` or `Допуск, ±` gives to the figures under it."""
        if not _SIGN.search(heading):
            return None
        if _BOTH_SIGNS.search(heading):
            rest = _BOTH_SIGNS.sub("", heading).strip()
            return "±" if self.meaning("column", rest) in ("tolerance", "deviations") else None
        means = self._kb.derived(ColumnWords).heading(heading).means
        return {"upper": "+", "minus": "-"}.get(means or "")

    def column(self, heading: str) -> str | None:
        """`upper` and `lower` are headed as deviations, `max` and `min` as limit sizes."""
        if sign := self.sign(heading):
            return {"+": "upper", "-": "lower", "±": "tolerance"}[sign]
        meaning, bound = self.meaning("column", heading), self.within("bound", heading)
        if meaning is None and bound:
            words = (word for word in _WORD.findall(heading) if len(word) > 1)
            groups = ("bound", "quantity", "unit")
            if not all(any(self.meaning(group, word) for group in groups) for word in words):
                return None
        elif not bound or meaning not in ("size", "tolerance", "deviations", *_SIZE_BOUNDS):
            return meaning
        quantity = self.within("quantity", heading)
        if quantity == "deviation":
            return "upper" if bound in ("upper", "max") else "lower"
        return _SIZE_BOUNDS.get(bound, bound) if quantity else bound


def lacking_in(meanings: Iterable[str | None]) -> list[str]:
    """Which of `name`, `size` and `effect` a row of headings lacks."""
    found = set(meanings)
    has_size = "size" in found or {"max", "min"} <= found
    has = {"name": "name" in found, "size": has_size, "effect": not found.isdisjoint(SIGNED)}
    return [meaning for meaning, is_there in has.items() if not is_there]


def cell_number(text: str) -> Decimal | None:
    """A spreadsheet's formula leaves noise in the last digits."""
    number = number_in(text)
    return None if number is None else round(number, 9).normalize()


def is_dash(text: str) -> bool:
    return text.translate(_PLAIN).strip() == "-"


def series_of(name: str) -> str | None:
    """The letter that the links of one chain share. А and A look alike, and are alike here.

    >>> series_of("А12"), series_of("[B0]"), series_of("Bush")
    ('A', 'B', None)
    """
    match = _NUMBERED.fullmatch(name.strip())
    return link_key(match[1].upper()) if match else None


def _said(text: str) -> str:
    """A unit or a remark after a comma or in brackets is passed over."""
    head = _REMARK.split(text[:100], 1)[0].translate(_PLAIN).lower()
    return " ".join(head.split()) + "."
