"""A header in two rows, whose merged cells span columns, as one row."""

from collections.abc import Sequence
from itertools import zip_longest

from normcheck.subjects.inspection.limits import LimitSources

_NAMES_ROWS = ("part", "number", "callout", "feature")
_OF_A_ROW = ("callout", "feature", "nominal")


def joined_tiers(
    upper: Sequence[str], lower: Sequence[str], limits: LimitSources
) -> list[str] | None:
    """None unless a heading of `upper` spans several of `lower`, and another, which names the
    rows, spans both. A merged range has its text in its first cell."""
    columns = list(zip_longest(upper, lower, fillvalue=""))
    groups, spanning = [], ""
    for top, own in columns:
        if top:
            spanning = top if own else ""
        groups.append(top or (own and spanning))
    tall = [limits.words.meaning("header", top) for top, own in columns if top and not own]
    if groups == [top for top, _ in columns] or not set(tall) & set(_NAMES_ROWS):
        return None
    has_part_rows = "part" in tall or not set(tall) & set(_OF_A_ROW)
    return [
        _heading(group, own, limits, has_part_rows) if group and own else group or own
        for group, (_, own) in zip(groups, columns, strict=True)
    ]


def _heading(group: str, own: str, limits: LimitSources, has_part_rows: bool) -> str:
    words = limits.words
    name, unit = words.without_unit(group)
    suffix = group[len(name) :] if unit and not words.without_unit(own)[1] else ""
    of_group, of_own = words.meaning("header", group), words.meaning("header", own)
    if not of_group and (limits.knows(group) or (has_part_rows and not limits.knows(own))):
        # A characteristic over its sections, or over its least and greatest size.
        return own if of_own in ("deviation", "summary", "other") else group
    if of_group == "deviation" and (limits.knows(own) or own.isdigit()):
        return f"{own}, {group}"
    wholes = (f"{own} {name}", f"{name} {own}") if of_group != "part" and not own.isdigit() else ()
    if whole := next((each for each in wholes if words.meaning("header", each)), None):
        return whole + suffix
    is_repeat = of_group == "value" and has_part_rows and not (of_own or limits.knows(own))
    return group if is_repeat else own + suffix
