"""Finding the header of a table of readings, and which way the table runs."""

import re
from collections.abc import Container
from dataclasses import dataclass, replace
from typing import Literal

from normcheck.extract.table_headers import HeaderFinder, TableHeader, Texts, rows_of_grid
from normcheck.subjects.inspection.cells import Kind, read_cell
from normcheck.subjects.inspection.descriptions import DESCRIBING, FURTHER
from normcheck.subjects.inspection.limits import LimitSources
from normcheck.subjects.inspection.sheets import ReadingsSheet
from normcheck.subjects.inspection.tiers import joined_tiers
from normcheck.subjects.inspection.words import with_diameter_signs

# A row is a part, a characteristic, or one reading.
Layout = Literal["wide", "plan", "long"]

_FRACTION = re.compile(r"[-+]?\d*[.,]\d+")
_WORDS = re.compile(r"[^\W\d]{3}\D*")
_LIMITING = ("min", "max", "nominal", "lower", "upper", "tolerance")
_NAMING = frozenset(("callout", "feature", "min", "max", "nominal"))


@dataclass(frozen=True, slots=True)
class ReadingsHeader:
    """`roles` has each column's meaning, or None where its header is a name of the user's.

    `minus` is how a column headed `-Tol` is signed; see `Description`.
    """

    row: int
    layout: Layout
    texts: list[str]
    roles: list[str | None]
    units: list[str | None]
    score: int
    minus: str = ""

    def columns(self, *roles: str | None) -> list[int]:
        return [c for c, role in enumerate(self.roles) if role in roles and self.texts[c]]

    def first(self, *roles: str) -> int | None:
        return next((self.roles.index(role) for role in roles if role in self.roles), None)

    def role(self, column: int) -> str | None:
        return self.roles[column] if column < len(self.roles) else None

    def with_role(self, role: str, columns: Container[int | None]) -> "ReadingsHeader":
        return replace(self, roles=[role if c in columns else r for c, r in enumerate(self.roles)])

    @property
    def bounds(self) -> list[int]:
        """The columns Min and Max, which may be limits or statistics."""
        return self.columns("min", "max")

    @property
    def describing(self) -> dict[str, int]:
        """Each role's column. Further ones of callouts or tolerances are "callout 2" and so on."""
        found: dict[str, int] = {}
        for role in filter(None, dict.fromkeys(self.roles)):
            if role in DESCRIBING and role not in ("min", "max"):
                keys = FURTHER.get(role, (role,))
                found |= dict(zip(keys, self.columns(role), strict=False))
        return found


class _ReadingHeaders(HeaderFinder):
    def __init__(self, limits: LimitSources) -> None:
        self._limits, self._words = limits, limits.words

    def may_open(self, cells: Texts) -> bool:
        """A user's own names are headings too."""
        return not _has_fractions(cells)

    def joined(self, upper: Texts, lower: Texts) -> Texts | None:
        if _has_fractions(lower):
            return None
        texts = joined_tiers(_listed(upper), _listed(lower), self._limits)
        return {column: text for column, text in enumerate(texts or ()) if text}

    def is_row_of_units(self, titles: Texts, cells: Texts) -> bool:
        header = _as_header(0, _listed(titles), self._limits)
        if header.layout != "wide" and "unit" in header.roles:  # a reading that is not filled in
            return False
        if self._words.meaning("header", cells.get(0, "")) == "unit":
            return False
        units = (self._words.meaning("unit", text.strip("()[] ")) for text in cells.values())
        return any(units) or super().is_row_of_units(titles, cells)


def find_header(sheet: ReadingsSheet, limits: LimitSources) -> ReadingsHeader | None:
    """The one above the readings that says the most; title rows say less."""
    best: ReadingsHeader | None = None
    width = max(map(len, sheet.head), default=0)
    for found in _ReadingHeaders(limits).parted(rows_of_grid(sheet.head)):
        if not isinstance(found, TableHeader):
            is_worded = _WORDS.fullmatch(next(iter(found[1].values())))  # a title's `Mass; 2,4`
            if best and sum(map(bool, best.texts)) > 2 and (best.score > 1 or not is_worded):
                break
            continue
        header = _as_header(found.last_row, _listed(found.titles, width), limits, found.units)
        if best and best.layout != "wide" and header.first("part", "number") is None:
            sizes = (sheet.cell(found.first_row, column) for column in best.columns("callout"))
            if any(map(limits.callouts.in_text, sizes)):
                break  # a characteristic's row
        if header.score and (best is None or _rank(header) > _rank(best)):
            best = header
    if best is None:
        return _of_lone_column(sheet, limits)
    header = _by_content(_turned(best, sheet, limits), sheet, limits)
    if header.layout == "long" and not header.columns("value"):  # its `Result` is a conclusion
        header = _turned(replace(header, layout=_without_values(header.roles)), sheet, limits)
    header = _with_limits_beside(header, sheet)
    return replace(header, minus=_minus(header, sheet, limits))


def _has_fractions(cells: Texts) -> bool:
    return any(map(_FRACTION.fullmatch, cells.values()))


def _listed(cells: Texts, width: int = 0) -> list[str]:
    return [cells.get(column, "") for column in range(max(max(cells) + 1, width))]


def _turned(header: ReadingsHeader, sheet: ReadingsSheet, limits: LimitSources) -> ReadingsHeader:
    """`Part; 1; 2; 3` may head the parts on its right, with callouts under it."""
    part, named = header.first("part"), header.columns(None)
    if header.layout != "wide" or part is None or not named:
        return header
    if any(limits.callouts.in_text(header.texts[column]) for column in named):
        return header
    below = map(with_diameter_signs, sheet.under(header.row, part))
    if not any(text.startswith("Ø") and limits.knows(text) for text in below):
        return header
    return replace(header.with_role("callout", [part]), layout="plan")


def _with_limits_beside(header: ReadingsHeader, sheet: ReadingsSheet) -> ReadingsHeader:
    """A lone characteristic whose limits are repeated in every row is read as a long table is."""
    named, limiting = header.columns(None), header.columns(*_LIMITING)
    if header.layout != "wide" or len(named) != 1 or not limiting or header.columns("value"):
        return header
    figures = [{*sheet.under(header.row, column)} - {""} for column in limiting]
    if header.first("part") is None or max(map(len, figures)) != 1:
        return header
    return replace(header.with_role("value", named), layout="long")


def _by_content(
    header: ReadingsHeader, sheet: ReadingsSheet, limits: LimitSources
) -> ReadingsHeader:
    """Callouts before the readings state limits, however they are headed, and a `Result` of words
    after them is a conclusion."""

    def is_callout(text: str) -> bool:
        stated = limits.callouts.in_text(text)
        return any(not (each.is_among_words or each.may_be_label) for each in stated)

    roles, is_past_readings = list(header.roles), False
    for column in header.columns(None, "value") if header.layout != "wide" else ():
        texts = list(filter(None, sheet.under(header.row, column)))
        kinds = [read_cell(text, limits.words)[0] for text in texts]
        worded = [text for text, kind in zip(texts, kinds, strict=True) if kind == Kind.UNREADABLE]
        is_numbered = any(map(str.isdigit, header.texts[column]))
        if roles[column] or is_numbered:
            is_worded = set(kinds) <= {Kind.PASS, Kind.FAIL}
            if is_past_readings and not is_numbered and kinds and is_worded:
                roles[column] = "verdict"
            is_past_readings |= Kind.NUMBER in kinds
        elif not is_past_readings and sum(map(is_callout, worded)) * 2 > len(texts):
            roles[column] = "callout"
    return replace(header, roles=roles)


def _minus(header: ReadingsHeader, sheet: ReadingsSheet, limits: LimitSources) -> str:
    """Measuring machines print the lower deviation under `-Tol` either with its sign or without.
    One signed cell shows the first, and one that is not below its upper deviation the second."""
    lower, upper = header.first("lower"), header.first("upper")
    if lower is None or upper is None or "-" not in header.texts[lower]:
        return ""
    rows = zip(sheet.under(header.row, lower), sheet.under(header.row, upper), strict=True)
    cells = [(read_cell(low, limits.words), read_cell(high, limits.words)) for low, high in rows]
    pairs = [(low, high) for (kind, low), (other, high) in cells if kind == other == Kind.NUMBER]
    if any(low < 0 for low, _ in pairs):
        return ""
    return "implied" if any(low > 0 and low >= high for low, high in pairs) else "unclear"


def _of_lone_column(sheet: ReadingsSheet, limits: LimitSources) -> ReadingsHeader | None:
    """One column of readings needs no header where limits are given for everything."""
    if not limits.has_default or any(cell.strip() for row in sheet.head for cell in row[1:]):
        return None
    first = sheet.cell(0, 0)
    is_named = first[:1].isalpha() and not limits.words.meaning("reading", first)
    row, name = (0, first) if is_named else (-1, "A")
    return ReadingsHeader(row, "wide", [name], ["value"], [None], 1)


def _rank(header: ReadingsHeader) -> tuple[int, int]:
    """A word before a colon is more likely a field of the title."""
    fields = sum(header.texts[c].endswith(":") for c in header.columns(*filter(None, header.roles)))
    return header.score - fields, sum(map(bool, header.texts))


def _as_header(
    row: int, texts: list[str], limits: LimitSources, below: Texts | None = None
) -> ReadingsHeader:
    roles = [limits.words.meaning("header", text) for text in texts]
    for at in [at for at, role in enumerate(roles) if role == "deviation"]:
        roles[at] = _deviation_role(at, texts, limits)
    for at in range(1, len(roles)):  # after the readings, `n` counts them
        is_symbol = roles[at] == "number" and limits.words.meaning("statistic", texts[at])
        if is_symbol and any(texts[c] and roles[c] in (None, "value") for c in range(at)):
            roles[at] = "summary"
    units = [
        limits.words.without_unit(text)[1]
        or limits.words.meaning("unit", (below or {}).get(at, ""))
        for at, text in enumerate(texts)
    ]
    known = [t for t, role in zip(texts, roles, strict=True) if t and not role and limits.knows(t)]
    callouts = [text for text in known if not text.isdigit()]
    layout = "wide" if callouts else _without_values(roles)
    values = [text for text, role in zip(texts, roles, strict=True) if role == "value"]
    are_extremes = all(limits.words.meaning("statistic", text) == "extreme" for text in values)
    if not callouts and values and (len(values) == 1 or are_extremes or "part" in roles):
        layout = "long"
    score = sum(role not in (None, "other", "verdict", "summary", "axis") for role in roles)
    return ReadingsHeader(row, layout, texts, roles, units, score + len(known) * (layout == "wide"))


def _without_values(roles: list[str | None]) -> Layout:
    return "wide" if "part" in roles or _NAMING.isdisjoint(roles) else "plan"


def _deviation_role(column: int, texts: list[str], limits: LimitSources) -> str | None:
    """A column `Deviation` may repeat the sizes, stand for them, or be the permitted one."""
    roles = [limits.words.meaning("header", text) for text in texts]
    if limits.is_named(texts[column]):
        return None
    if "value" in roles or any(map(limits.callouts.in_text, texts)):
        return "other"
    if roles.count("deviation") > 1 or _NAMING.isdisjoint(roles):
        return None
    if not any(text[-1:].isdigit() for text in texts[column + 1 :]):
        return "value"
    return "tolerance" if set(_LIMITING).intersection(roles) <= {"nominal"} else None
