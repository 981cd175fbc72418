"""Wrong digits planted in the tables, and which checks notice them."""

import inspect
import random
import runpy
from collections import defaultdict
from collections.abc import Callable, Iterator
from copy import deepcopy
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from pathlib import Path

from normcheck.core.strict_yaml import YamlFile
from normcheck.kb import KnowledgeBase, Table, built_in
from normcheck.kb.validation import table_problems

TESTS = Path(__file__).parents[1] / "tests" / "kb"
# In the order in which they are tried. All but the first are folders of tests.
STAGES = ("invariants", "laws", "second_sources", "reference")

Test = Callable[[KnowledgeBase], None]


@dataclass(frozen=True)
class Figure:
    """`path` leads from the table's rows to a number, which may be an item of a list."""

    table: str
    path: tuple[int, ...]
    value: int | Decimal


@dataclass(frozen=True)
class Mutant:
    figure: Figure
    wrong: int | Decimal

    def table(self) -> Table:
        table = built_in().table(self.figure.table)
        rows, (row, *inner, last) = list(table.data["rows"]), self.figure.path
        cells = rows[row] = deepcopy(rows[row])
        for index in inner:
            cells = cells[index]
        cells[last] = self.wrong
        return replace(table, data={**table.data, "rows": rows})

    def __str__(self) -> str:
        name, (row, column, *_) = self.figure.table, self.figure.path
        heading = built_in().table(name).columns[column]
        return f"{name}, row {row + 1}, {heading}: {self.wrong} for {self.figure.value}"


class _Watched(KnowledgeBase):
    """The built-in tables, one of which may be replaced. It notes those that are read."""

    def __init__(self, replacement: Table | None = None) -> None:
        super().__init__()
        self._replacement = replacement
        self.read: set[str] = set()

    def entry(self, name: str):
        self.read.add(name)
        if self._replacement and name == self._replacement.name:
            return self._replacement
        return built_in().entry(name)


class Checks:
    """The tests of each stage, by the tables that they read. All must pass on the true tables."""

    def __init__(self, corpus: Path | None) -> None:
        self._tests: dict[tuple[str, str], list[Test]] = defaultdict(list)
        for stage in STAGES[1:]:
            for test in _tests_in(TESTS / stage, corpus):
                kb = _Watched()
                test(kb)
                for name in kb.read:
                    self._tests[stage, name].append(test)

    def first_to_catch(self, mutant: Mutant) -> str | None:
        table = mutant.table()
        if table_problems(YamlFile(table.name, table.data, {})):
            return STAGES[0]
        for stage in STAGES[1:]:
            for test in self._tests[stage, table.name]:
                try:
                    test(_Watched(table))
                except Exception:  # pytest fails a test on any of them
                    return stage
        return None


def figures() -> list[Figure]:
    def numbers(name: str, cell: object, path: tuple[int, ...]) -> Iterator[Figure]:
        if isinstance(cell, list):
            for index, item in enumerate(cell):
                yield from numbers(name, item, (*path, index))
        elif type(cell) in (int, Decimal):
            yield Figure(name, path, cell)

    entries = map(built_in().entry, built_in().names())
    return [f for entry in entries for f in numbers(entry.name, entry.data.get("rows"), ())]


def mutate(figure: Figure, chance: random.Random) -> Mutant:
    """Any one digit as it is written becomes any other, but a number gains no leading zero."""
    text = f"{Decimal(figure.value):f}"
    while True:
        at = chance.choice([index for index, sign in enumerate(text) if sign.isdigit()])
        wrong = text[:at] + chance.choice("0123456789".replace(text[at], "")) + text[at + 1 :]
        whole = wrong.lstrip("-").partition(".")[0]
        if whole == str(int(whole)):
            return Mutant(figure, type(figure.value)(wrong))


def _tests_in(folder: Path, corpus: Path | None) -> Iterator[Test]:
    for path in sorted(folder.glob("test_*.py")):
        for name, test in runpy.run_path(str(path)).items():
            if not name.startswith("test_"):
                continue
            if "corpus" not in inspect.signature(test).parameters:
                yield test
            elif corpus:
                yield partial(test, corpus=corpus)
