"""Validating one file of the knowledge base: by its schema and, for a table, by its invariants,
which catch the typo that no single example would. Imported only when the cache is cold."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import pairwise
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from normcheck.core import schemas
from normcheck.core.errors import DataError, NotDefinedError
from normcheck.core.expressions import compile_condition
from normcheck.core.grouping import grouped
from normcheck.core.packaged import packaged
from normcheck.core.phrases import Phrase
from normcheck.core.sources import TRUST_NAMES
from normcheck.core.spelling import did_you_mean
from normcheck.core.strict_yaml import YamlFile, load_file
from normcheck.kb.tables import Row

Invariant = Mapping[str, Any]
_Numbered = Sequence[tuple[int, Row]]
_Breaches = Iterator[tuple[int, Phrase]]


def load_valid(path: Path, original: Mapping[str, Any] | None) -> object:
    file = load_file(path)
    if found := entry_problems(file, original):
        raise found[0]
    return file.data


def entry_problems(file: YamlFile, original: Mapping[str, Any] | None) -> list[DataError]:
    """What is wrong with an entry, which may be laid over a built-in `original`."""
    kind = file.data.get("kind", "table") if isinstance(file.data, dict) else "table"
    folder = packaged("kb") / "schemas" / "kb"
    kinds = [original["kind"]] if original else [path.stem for path in folder.glob("*.json")]
    if kind not in kinds:
        reason = Phrase(
            "'{kind}' is not a kind that can stand here{hint}",
            "вид «{kind}» здесь недопустим{hint}",
            kind=kind,
            hint=did_you_mean(str(kind), kinds),
        )
        return [file.error(reason, ["kind"])]
    found = schemas.problems(file, f"kb/{kind}")
    return found or (table_problems(file, original) if kind == "table" else [])


def table_problems(file: YamlFile, original: Mapping[str, Any] | None = None) -> list[DataError]:
    """What is wrong with a table. One that is laid over an `original` must keep its columns,
    their types and, unless it states its own, its invariants."""
    columns, cells = file.data["columns"], file.data["rows"]
    if misshapen := list(_shape_problems(file, original)):
        return misshapen
    empty = dict.fromkeys((original or {}).get("optional_columns", ()))
    rows = [(i, empty | dict(zip(columns, row, strict=True))) for i, row in enumerate(cells)]
    types = _column_types(file.data) | _column_types(original or file.data)
    breaches = list(_type_breaches(rows, types))
    invariants = file.data.get("invariants", (original or {}).get("invariants", []))
    for index, invariant in enumerate([] if breaches else invariants):
        try:
            breaches += _breaches(invariant, rows, types)
        except DataError as error:
            return [file.error(error.reason, ["invariants", index])]
    return [file.error(reason, ["rows", index]) for index, reason in breaches]


def _shape_problems(file: YamlFile, original: Mapping[str, Any] | None) -> Iterator[DataError]:
    columns = file.data["columns"]
    optional = original.get("optional_columns", ()) if original else ()
    if original and (lost := [n for n in original["columns"] if n not in (*columns, *optional)]):
        reason = Phrase(
            "the built-in table also has the columns {lost}",
            "во встроенной таблице есть также столбцы {lost}",
            lost=lost,
        )
        yield file.error(reason, ["columns"])
    for index, row in enumerate(file.data["rows"]):
        if len(row) != len(columns):
            reason = Phrase(
                "the row has {cells} cells for {columns} columns",
                "ячеек в строке: {cells}, а столбцов: {columns}",
                cells=len(row),
                columns=len(columns),
            )
            yield file.error(reason, ["rows", index])


def _type_of(cell: object) -> type:
    return Decimal if type(cell) is int else type(cell)


def _column_types(table: Mapping[str, Any]) -> dict[str, type]:
    types: dict[str, type] = {}
    for index, name in enumerate(table["columns"]):
        found = [_type_of(row[index]) for row in table["rows"] if row[index] is not None]
        types[name] = max(dict.fromkeys(found), key=found.count, default=object)
    return types


def _type_breaches(rows: _Numbered, types: Mapping[str, type]) -> _Breaches:
    for index, row in rows:
        for name, cell in row.items():
            if cell is None:
                continue
            mistyped = types[name] not in (object, _type_of(cell))
            if mistyped or (name == "trust" and cell not in TRUST_NAMES):
                yield index, _MISTYPED.fill(cell=cell, name=name)


def _breaches(invariant: Invariant, rows: _Numbered, types: Mapping[str, type]) -> _Breaches:
    check = invariant["check"]
    if check == "each-row":
        yield from _each_row(invariant["require"], rows, types)
        return
    per = invariant.get("per", [])
    columns = invariant.get("columns", ["over_mm", "upto_mm"])
    numeric = [name for name in types if check == "unique" or types[name] in (Decimal, object)]
    for names, known in ((per, list(types)), (columns, numeric)):
        for name in (name for name in names if name not in known):
            raise DataError(
                Phrase(
                    "no such column to check: '{name}'{hint}",
                    "нет подходящего столбца «{name}»{hint}",
                    name=name,
                    hint=did_you_mean(name, known),
                )
            )
    groups = grouped((repr([row[name] for name in per]), (index, row)) for index, row in rows)
    for group in groups.values():
        yield from _CHECKS[check](group, columns, invariant)


def _each_row(require: str, rows: _Numbered, types: Mapping[str, Any]) -> _Breaches:
    holds = compile_condition(require, {name: hint | None for name, hint in types.items()})
    for index, row in rows:
        try:
            passed = holds(SimpleNamespace(**row))
        except NotDefinedError:  # an empty cell
            continue
        except ArithmeticError:
            passed = False
        if not passed:
            yield index, Phrase("the row breaks: {rule}", "в строке нарушено: {rule}", rule=require)


def _ranges_meet(rows: _Numbered, columns: Sequence[str], _: Invariant) -> _Breaches:
    over, upto = columns[0], columns[-1]
    for index, row in rows:
        if None not in (row[over], row[upto]) and row[over] >= row[upto]:
            yield index, Phrase("the range is empty", "интервал пуст")
    for (_index, above), (index, row) in pairwise(rows):
        if row[over] != above[upto]:
            yield index, _RANGES_APART.fill(start=row[over], end=above[upto])


def _grows_down(rows: _Numbered, columns: Sequence[str], invariant: Invariant) -> _Breaches:
    for name in columns:
        yield from _grows([(index, name, row[name]) for index, row in rows], invariant)


def _grows_across(rows: _Numbered, columns: Sequence[str], invariant: Invariant) -> _Breaches:
    for index, row in rows:
        yield from _grows([(index, name, row[name]) for name in columns], invariant)


def _grows(cells: Sequence[tuple[int, str, Any]], invariant: Invariant) -> _Breaches:
    size: Callable[[Any], Any] = abs if invariant.get("absolute") else Decimal
    for (_, _, before), (index, name, cell) in pairwise(c for c in cells if c[2] is not None):
        if size(cell) < size(before) or (invariant.get("strict") and size(cell) == size(before)):
            yield index, _NOT_GROWING.fill(name=name, cell=cell, before=before)


def _unique(rows: _Numbered, columns: Sequence[str], _: Invariant) -> _Breaches:
    seen = set()
    for index, row in rows:
        key = tuple(str(cell) if isinstance(cell := row[n], list) else cell for n in columns)
        if key in seen:
            yield index, Phrase("a second row for {key}", "вторая строка для {key}", key=key)
        seen.add(key)


_CHECKS: dict[str, Callable[[_Numbered, Sequence[str], Invariant], _Breaches]] = {
    "ranges-meet": _ranges_meet,
    "grows-down": _grows_down,
    "grows-across": _grows_across,
    "unique": _unique,
}
_MISTYPED = Phrase(
    "'{cell}' is not the kind of value that the column {name} holds",
    "«{cell}» не подходит по типу к столбцу {name}",
)
_RANGES_APART = Phrase(
    "the range starts at {start}, but the one before ends at {end}",
    "интервал начинается с {start}, а предыдущий кончается на {end}",
)
_NOT_GROWING = Phrase(
    "{name} is {cell} after {before}, but the values must grow",
    "{name}: {cell} после {before}, а значения должны расти",
)
