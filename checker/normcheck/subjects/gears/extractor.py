"""The table of parameters on a gear's drawing: a name, a symbol and a value in each row."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from normcheck.core.angles import degrees_in
from normcheck.core.document import Document
from normcheck.core.facts import Found
from normcheck.core.figures import number_in, plain
from normcheck.designations.families import grammar_data
from normcheck.designations.normalising import normalise
from normcheck.designations.parsing import Broken, read
from normcheck.extract.reading import Reading

_SPACED_IDEOGRAPHS = re.compile(r"(?<=[\u4e00-\u9fff]) ")
_FIGURE = re.compile(r"[+-]?[0-9]{1,4}(?:[.,][0-9]{1,5})?")
_SPAN = re.compile(
    rf"{_FIGURE.pattern}(?: ?[+-][0-9][.,][0-9]{{1,4}} ?/? ?[+-][0-9][.,][0-9]{{1,4}})?"
)
_ANGLE_DECIMALS = 5


def facts(reading: Reading) -> Iterator[Found]:
    document = reading.document
    if document.kind != "drawing":
        return
    words, texts = grammar_data()["gear"]["table"], document.texts
    names = {**words["rows"], "α": words["pressure_angle"]}
    for table in document.tables:
        if any(re.search(words["other_gears"], texts[index]) for index in table):
            continue
        rows = _stated(document, table, names, words["symbols"])
        if "α" in rows and not _is_standard(texts[rows.pop("α")], reading):
            rows.pop("W", None)  # the span is worked out for the standard rack only
        figures = {symbol: _figure(symbol, texts[index]) for symbol, index in rows.items()}
        # One unread figure, such as the helix angle, would make the others look wrong.
        if {"m", "z"} <= figures.keys() and all(figures.values()):
            text = " ".join(
                f"{symbol}={figures[symbol]}" for symbol in words["rows"] if symbol in rows
            )
            if not isinstance(gear := read(text, reading.kb), Broken):
                found = reading.found(gear, rows["m"])
                yield replace(found, text=text, context=text, offset=0, within=None)


def _stated(
    document: Document, table: Sequence[int], names: dict[str, str], symbols: dict[str, str]
) -> dict[str, int]:
    """The value cell of the first row that has each name."""
    stated: dict[str, int] = {}
    for _, cells in document.rows(table):
        name, *rest = (document.texts[index] for index in cells.values())
        if len(rest) in (1, 2) and any(sign.isdigit() for sign in rest[-1]):
            words = _SPACED_IDEOGRAPHS.sub("", " ".join(name.split()))
            named = [s for s, pattern in names.items() if re.fullmatch(pattern, words)]
            signed = [s for s, pattern in symbols.items() if re.fullmatch(pattern, rest[0])]
            for symbol in named or signed:
                stated.setdefault(symbol, max(cells.values()))
    return stated


def _is_standard(pressure_angle: str, reading: Reading) -> bool:
    from normcheck.designations.gear.geometry import standard_pressure_angle_deg

    return _figure("β", pressure_angle) == plain(standard_pressure_angle_deg(reading.kb))


def _figure(symbol: str, text: str) -> str | None:
    text = normalise(text).strip().rstrip("*")
    if symbol != "β":
        return text if (_SPAN if symbol == "W" else _FIGURE).fullmatch(text) else None
    degrees = number_in(text) if _FIGURE.fullmatch(text) else degrees_in(text)
    return None if degrees is None else plain(round(degrees, _ANGLE_DECIMALS))
