"""From a parse tree to a roughness callout."""

import re
from dataclasses import replace
from decimal import Decimal

from lark import Token, Tree

from normcheck.core.figures import MM_PER_INCH, UM_PER_MM, read_number
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.designations.families import MisspeltError
from normcheck.designations.normalising import is_gost_style
from normcheck.designations.roughness.series import (
    SeriesValue,
    TextureParameter,
    series_value,
    texture_parameter,
)
from normcheck.designations.roughness.surface import Process, Roughness, RoughnessLimit, TextureSign
from normcheck.designations.tokens import Tokens, by_type, tokens_of
from normcheck.kb import KnowledgeBase, Row, Table

_UM_PER_UNIT: dict[str, Decimal | int] = {
    "MICROMETRES": 1,
    "MILLIMETRES": UM_PER_MM,
    "MICROINCHES": MM_PER_INCH / 1000,
}
_SIGNS: dict[str, TextureSign] = {"REMOVAL": "removal", "NO_REMOVAL": "no-removal"}
# A value after one of these is not a ГОСТ callout: it is ISO's notation, or a result.
_NOT_GOST = ("UPPER", "LOWER", "ABOUT")
_SYMBOL = re.compile(r"(rmax|wmax|rmr|t(?=p|[0-9])|[a-z]+?)(p? ?[0-9]+|[0-9]?max| ?\(.*)?", re.I)


def build(tree: Tree[Token], text: str, kb: KnowledgeBase) -> Roughness:
    tokens = by_type(tree)
    grade = source = None
    if token := tokens.get("OLD_CLASS") or tokens.get("N_GRADE"):
        grade, limit, source = (_old_class if token.type == "OLD_CLASS" else _n_grade)(token, kb)
        limits = [limit]
    else:
        parts = [child for child in tree.children if isinstance(child, Tree)]
        limits = [_limit(part, is_gost_style(text), kb) for part in parts]
    word = tokens.get("REMOVING") or tokens.get("FORMING")
    return Roughness(
        tuple(limits),
        next((sign for name, sign in _SIGNS.items() if name in tokens), "any"),
        Process(word.lower(), word.type == "REMOVING") if word else None,
        tokens["LAY"].replace("⟂", "⊥") if "LAY" in tokens else None,
        "REST" in tokens,
        grade,
        source,
        kb,
    )


def _limit(part: Tree[Token], gost_style: bool, kb: KnowledgeBase) -> RoughnessLimit:
    tokens = by_type(part)
    parameter, symbol, level = _parameter(tokens.get("PARAMETER"), kb)
    scale = _scale(tokens, parameter)
    *least, value = sorted(read_number(number) * scale for number in tokens_of(part, {"NUMBER"}))
    short_wave, _, sampling = tokens.get("FILTER", "").strip(" /").rpartition("-")
    is_least = not tokens.keys().isdisjoint(("LOWER", "AT_LEAST", "MIN"))
    limit = RoughnessLimit(
        parameter,
        symbol,
        value,
        range_from=least[0] if least else None,
        spread_percent=_spread(tokens.get("SPREAD")),
        is_least=is_least and not least and "SPREAD" not in tokens,
        level_percent=level,
        sampling_length_mm=read_number(sampling) if sampling else None,
        short_wave_filter_mm=read_number(short_wave) if short_wave.strip() else None,
        is_bare=part.data == "bare",
        edition_allows_bare=kb.edition("roughness")["bare_ra"],
    )
    if "MICROINCHES" in tokens:
        return limit
    is_iso = symbol != parameter.name or "-" in tokens.get("FILTER", "")
    bound = level is not None or (gost_style and not is_iso and tokens.keys().isdisjoint(_NOT_GOST))
    return replace(limit, series_values=_series_values(limit, bound, kb))


def _series_values(
    limit: RoughnessLimit, bound: bool, kb: KnowledgeBase
) -> tuple[SeriesValue, ...]:
    parameter = limit.parameter
    written = (
        (limit.symbol, parameter.series, limit.range_from),
        (limit.symbol, parameter.series, limit.value),
        ("p", "p", limit.level_percent),
        ("l", "l", limit.sampling_length_mm),
    )
    return tuple(
        kb.derived(series_value, series, name, parameter.group, Decimal(value), bound)
        for name, series, value in written
        if series and value
    )


def _parameter(token: Token | None, kb: KnowledgeBase) -> tuple[TextureParameter, str, int | None]:
    match = _SYMBOL.fullmatch((token or "Ra").strip())
    assert match, "the grammar lets through no other parameter"
    name, attached = match[1].lower(), (match[2] or "").replace(" ", "")
    if name == "t":
        level = int(attached.lstrip("pP"))
        return kb.derived(texture_parameter, "tp"), f"t{level}", level
    parameter = kb.derived(texture_parameter, name)
    return parameter, parameter.name + attached.lower(), None


def _scale(tokens: Tokens, parameter: TextureParameter) -> Decimal:
    """From the unit that is written to the parameter's own."""
    unit = next((tokens[name] for name in (*_UM_PER_UNIT, "PERCENT") if name in tokens), None)
    if unit is None or (unit.type == "PERCENT" and parameter.unit == "percent"):
        return Decimal(1)
    if unit.type == "PERCENT" or parameter.unit == "percent":
        expected = Phrase("the unit of {name}", "единица параметра {name}", name=parameter.name)
        raise MisspeltError(unit, expected, "")
    return Decimal(_UM_PER_UNIT[unit.type]) / (UM_PER_MM if parameter.unit == "mm" else 1)


def _spread(token: Token | None) -> tuple[int, int] | None:
    percent = int(token[1:-1]) if token else 0
    if not token or not percent:
        return None
    return (0 if token[0] == "+" else percent, 0 if token[0] == "-" else percent)


def _old_class(token: Token, kb: KnowledgeBase) -> tuple[str, RoughnessLimit, Source]:
    table = kb.table("roughness/old-classes")
    row = _numbered_row(table, "class", "∇", token)
    value, letter = row[row["main"]], "" if token[-1].isdigit() else token[-1].replace("a", "а")
    if letter:
        table = kb.table("roughness/old-subclasses")
        value = _numbered_row(table, "class", "∇", token)[letter]
    return f"∇{row['class']}{letter}", _plain_limit(row["main"], value, kb), table.source


def _n_grade(token: Token, kb: KnowledgeBase) -> tuple[str, RoughnessLimit, Source]:
    table = kb.table("roughness/n-grades")
    row = _numbered_row(table, "grade", "N", token)
    return f"N{row['grade']}", _plain_limit("Ra", row["Ra"], kb), table.source


def _numbered_row(table: Table, column: str, sign: str, token: Token) -> Row:
    if row := table.find(**{column: int("".join(filter(str.isdigit, token)))}):
        return row
    first, *_, last = (f"{sign}{number}" for number in table.column(column))
    expected = Phrase("a class from {a} to {b}", "класс от {a} до {b}", a=first, b=last)
    raise MisspeltError(token, expected)


def _plain_limit(name: str, value: Decimal, kb: KnowledgeBase) -> RoughnessLimit:
    return RoughnessLimit(kb.derived(texture_parameter, name), name, Decimal(value))
