"""Finding the header of a table of readings, and which way the table runs."""

import re
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Literal

from normcheck.subjects.inspection.cells import Kind, read_cell
from normcheck.subjects.inspection.descriptions import DESCRIBING, FURTHER
from normcheck.subjects.inspection.limits import Limits
from normcheck.subjects.inspection.sheets import Sheet
from normcheck.subjects.inspection.tiers import joined_tiers
from normcheck.subjects.inspection.words import with_diameter_signs

# A row is a part, a characteristic, or one reading.
Layout = Literal["wide", "plan", "long"]

_FRACTION = re.compile(r"[-+]?\d*[.,]\d+")
_WORDS = re.compile(r"[^\W\d]{3}\D*")
_LIMITING = ("min", "max", "nominal", "lower", "upper", "tolerance")
_NAMING = frozenset(("callout", "feature", "min", "max", "nominal"))


@dataclass(frozen=True, slots=True)
class Header:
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


def find_header(sheet: Sheet, limits: Limits) -> Header | None:
    """The row above the readings that says the most; title rows say less."""
    best: Header | None = None
    rows = [[" ".join(cell.split()) for cell in cells] for cells in sheet.head]
    for row, texts in enumerate(rows):
        if any(map(_FRACTION.fullmatch, texts)):
            is_worded = _WORDS.fullmatch(next(filter(None, texts)))  # as a title's `Mass; 2,4`
            if best and sum(map(bool, best.texts)) > 2 and (best.score > 1 or not is_worded):
                break
            continue
        header = _as_header(row, texts, limits)
        if best and best.layout != "wide" and header.first("part", "number") is None:
            sizes = (sheet.cell(row, column) for column in best.columns("callout"))
            if any(map(limits.callouts.in_text, sizes)):
                break  # a characteristic's row
        if header.score and (best is None or _rank(header) > _rank(best)):
            best = header
    if best is None:
        return _of_lone_column(sheet, limits)
    header = _with_units_row(_with_tiers(best, rows, limits), sheet, limits)
    header = _turned(_with_column_numbers(header, rows), sheet, limits)
    header = _with_limits_beside(_by_content(header, sheet, limits), sheet)
    return replace(header, minus=_minus(header, sheet, limits))


def _turned(header: Header, sheet: Sheet, limits: Limits) -> Header:
    """`Part; 1; 2; 3` may head the parts on its right, with callouts under it."""
    part, named = header.first("part"), header.columns(None)
    if header.layout != "wide" or part is None or not named:
        return header
    if any(limits.callouts.in_text(header.texts[column]) for column in named):
        return header
    below = [sheet.cell(row, part) for row in range(header.row + 1, len(sheet.head))]
    sized = (
        text.startswith("Ø") and limits.knows(text) for text in map(with_diameter_signs, below)
    )
    if not any(sized):
        return header
    roles = ["callout" if column == part else role for column, role in enumerate(header.roles)]
    return replace(header, layout="plan", roles=roles)


def _with_limits_beside(header: Header, sheet: Sheet) -> Header:
    """A lone characteristic whose limits are repeated in every row is read as a long table is."""
    named, limiting = header.columns(None), header.columns(*_LIMITING)
    if header.layout != "wide" or len(named) != 1 or not limiting or header.columns("value"):
        return header
    rows = range(header.row + 1, len(sheet.head))
    figures = [{sheet.cell(row, column) for row in rows} - {""} for column in limiting]
    if header.first("part") is None or max(map(len, figures)) != 1:
        return header
    roles = ["value" if column in named else role for column, role in enumerate(header.roles)]
    return replace(header, layout="long", roles=roles)


def _with_tiers(header: Header, rows: list[list[str]], limits: Limits) -> Header:
    """Headings may be merged over those of the next row, and the row that was found be either."""
    above = rows[header.row - 1] if header.row else []
    if texts := joined_tiers(above, header.texts, limits):
        header = _as_header(header.row, texts, limits)
    for below in rows[header.row + 1 :]:
        if any(map(_FRACTION.fullmatch, below)):
            break
        if not (texts := joined_tiers(header.texts, below, limits)):
            break
        header = _as_header(header.row + 1, texts, limits)
    return header


def _with_column_numbers(header: Header, rows: list[list[str]]) -> Header:
    """A form numbers its columns under the header. After a part 1 there would be a part 2."""
    first, *rest = [[*filter(None, row)] for row in rows[header.row + 1 :]] or [[]]
    second = next(filter(None, rest), [])
    numbers = [str(number) for number in range(1, sum(map(bool, header.texts)) + 1)]
    is_numbering = len(numbers) > 2 and first == numbers and second[:1] not in ([], ["2"])
    return replace(header, row=header.row + 1) if is_numbering else header


def _by_content(header: Header, sheet: Sheet, limits: Limits) -> Header:
    """Callouts before the readings state limits, however they are headed, and a `Result` of words
    after them is a conclusion."""

    def is_callout(text: str) -> bool:
        stated = limits.callouts.in_text(text)
        return any(not (each.is_among_words or each.may_be_label) for each in stated)

    roles, is_past_readings = list(header.roles), False
    for column in header.columns(None, "value") if header.layout != "wide" else ():
        below = range(header.row + 1, len(sheet.head))
        texts = [text for row in below if (text := sheet.cell(row, column))]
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


def _minus(header: Header, sheet: Sheet, limits: Limits) -> str:
    """Measuring machines print the lower deviation under `-Tol` either with its sign or without.
    One signed cell shows the first, and one that is not below its upper deviation the second."""
    lower, upper = header.first("lower"), header.first("upper")
    if lower is None or upper is None or "-" not in header.texts[lower]:
        return ""
    rows = [row for row in sheet.head[header.row + 1 :] if len(row) > max(lower, upper)]
    cells = [
        (read_cell(row[lower], limits.words), read_cell(row[upper], limits.words)) for row in rows
    ]
    pairs = [(low, high) for (kind, low), (other, high) in cells if kind == other == Kind.NUMBER]
    if any(low < 0 for low, _ in pairs):
        return ""
    return "implied" if any(low > 0 and low >= high for low, high in pairs) else "unclear"


def _with_units_row(header: Header, sheet: Sheet, limits: Limits) -> Header:
    """A row of units right under the header is part of it."""
    below = [cell.strip(" ()[]") for row in sheet.head[header.row + 1 :][:1] for cell in row]
    units = [limits.words.meaning("unit", cell) for cell in below]
    is_dashes = set("".join(below)) in ({"-"}, {"–"}, {"—"})
    if not (any(units) or is_dashes) or any(map(str.isdigit, "".join(below))):
        return header
    if header.layout != "wide" and "unit" in header.roles:  # a reading that is not filled in
        return header
    if limits.words.meaning("header", below[0]) == "unit":
        return header
    pairs = zip_longest(header.units, units[: len(header.units)])
    return replace(header, row=header.row + 1, units=[own or given for own, given in pairs])


def _of_lone_column(sheet: Sheet, limits: Limits) -> Header | None:
    """One column of readings needs no header where limits are given for everything."""
    if not limits.has_default or any(cell.strip() for row in sheet.head for cell in row[1:]):
        return None
    first = "".join(sheet.head[0][:1]).strip()
    is_named = first[:1].isalpha() and not limits.words.meaning("reading", first)
    return Header(0 if is_named else -1, "wide", [first if is_named else "A"], ["value"], [None], 1)


def _rank(header: Header) -> tuple[int, int]:
    """A word before a colon is more likely a field of the title."""
    fields = sum(header.texts[c].endswith(":") for c in header.columns(*filter(None, header.roles)))
    return header.score - fields, sum(map(bool, header.texts))


def _as_header(row: int, texts: list[str], limits: Limits) -> Header:
    roles = [limits.words.meaning("header", text) for text in texts]
    for at in [at for at, role in enumerate(roles) if role == "deviation"]:
        roles[at] = _deviation_role(at, texts, limits)
    for at in range(1, len(roles)):  # after the readings, `n` counts them
        is_symbol = roles[at] == "number" and limits.words.meaning("statistic", texts[at])
        if is_symbol and any(texts[c] and roles[c] in (None, "value") for c in range(at)):
            roles[at] = "summary"
    units = [limits.words.without_unit(text)[1] for text in texts]
    known = [t for t, role in zip(texts, roles, strict=True) if t and not role and limits.knows(t)]
    callouts = [text for text in known if not text.isdigit()]
    describes = not _NAMING.isdisjoint(roles)
    layout: Layout = "wide"
    values = [text for text, role in zip(texts, roles, strict=True) if role == "value"]
    are_extremes = all(limits.words.meaning("statistic", text) == "extreme" for text in values)
    if not callouts and values and (len(values) == 1 or are_extremes or "part" in roles):
        layout = "long"
    elif not callouts and describes and "part" not in roles:
        layout = "plan"
    score = sum(role not in (None, "other", "verdict", "summary", "axis") for role in roles)
    return Header(row, layout, texts, roles, units, score + len(known) * (layout == "wide"))


def _deviation_role(column: int, texts: list[str], limits: Limits) -> str | None:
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
