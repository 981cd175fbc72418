"""The accuracy of a gear's flanks by ISO 1328, ГОСТ ISO 1328 and GB/T 10095."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from lark import Token, Tree

from normcheck.core.facts import Sourced, fact_class
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, least_trusted
from normcheck.designations.tokens import by_type, own_tokens
from normcheck.designations.values import Designation, Detail
from normcheck.kb import KnowledgeBase, Row

_NAME = re.compile(r"(1328|10095)(?:[-.]([0-9])(?![0-9]))?(?: ?[-:] ?[0-9]*([0-9]{2}))?")
_GRADE = re.compile(r"(R?)([0-9]+)")


class _Name(NamedTuple):
    number: str
    part: str
    year: str

    @classmethod
    def of(cls, standard: str) -> "_Name":
        return cls(*_NAME.findall(standard)[0])


class Grade(NamedTuple):
    """`indicators` are those in brackets after it; with none it holds for all, or for its group."""

    prefix: str
    number: int
    indicators: str = ""

    def __str__(self) -> str:
        return f"{self.prefix}{self.number}" + (self.indicators and f"({self.indicators})")


@fact_class("gear-grade")
class GearGrade(Sourced, Designation):
    """Where the edition is not named, what any edition allows is allowed.

    `thickness_codes` are the letters that the standard has, from the thickest tooth down; they
    are empty if it has none. `unknown_grades` are those outside `ranges`.
    """

    kind = "gear"
    grades: tuple[Grade, ...]
    letters: str
    standard: str | None
    ranges: tuple[str, ...]
    unknown_grades: tuple[str, ...]
    thickness_codes: tuple[str, ...]
    source: Source

    @property
    def finest(self) -> int:
        return min(grade.number for grade in self.grades)

    @property
    def coarsest(self) -> int:
        return max(grade.number for grade in self.grades)

    @property
    def letters_known(self) -> bool:
        return all(letter in self.thickness_codes for letter in self.letters)

    @property
    def thickness_steps(self) -> int | None:
        """How many codes the lower deviation lies below the upper; None if they are no pair."""
        if len(self.letters) != 2 or not self.letters_known:
            return None
        upper, lower = map(self.thickness_codes.index, self.letters)
        return lower - upper

    @property
    def canonical(self) -> str:
        between = ", " if self.grades[0].indicators else "-"
        text = between.join(map(str, self.grades)) + self.letters
        return f"{text} {self.standard}" if self.standard else text

    def details(self) -> Iterator[Detail]:
        yield Detail("grades", _GRADES, [str(grade) for grade in self.grades])
        yield Detail("grade_ranges", _RANGES, self.ranges)
        if self.thickness_steps is not None:
            yield Detail("upper_thickness_code", _UPPER, self.letters[0])
            yield Detail("lower_thickness_code", _LOWER, self.letters[1])


def build(tree: Tree[Token], text: str, kb: KnowledgeBase) -> GearGrade:
    tokens, grades = by_type(tree), _grades(own_tokens(tree))
    standard = tokens["STANDARD"].value if "STANDARD" in tokens else None
    table = kb.table("gears/flank-grades")
    editions = _editions(standard, table.rows)
    trust = least_trusted(table.source_of(row).trust for row in editions)
    return GearGrade(
        grades,
        tokens.get("LETTERS", "").lstrip("- "),
        standard,
        _ranges(editions),
        tuple(str(grade) for grade in grades if not any(_has(row, grade) for row in editions)),
        tuple(next((row["letters"] for row in editions if row["letters"]), "")),
        replace(table.source, standard=standard or table.source.standard, same_as=(), trust=trust),
    )


def _grades(tokens: list[Token]) -> tuple[Grade, ...]:
    grades: list[Grade] = []
    for token in tokens:
        if token.type == "RUN":
            grades += [Grade("", int(digit)) for digit in token]
        elif token.type == "GRADE":
            prefix, number = _GRADE.findall(token)[0]
            grades.append(Grade(prefix, int(number)))
        elif token.type == "INDICATORS":
            grades[-1] = grades[-1]._replace(indicators=token.strip("() "))
    return tuple(grades)


def _editions(standard: str | None, rows: tuple[Row, ...]) -> list[Row]:
    """Those that the name may mean. Only the old editions are written without their name."""
    if standard is None:
        return [row for row in rows if row["letters"]] or list(rows)
    asked = _Name.of(standard)
    names = [(row, _Name.of(name)) for row in rows for name in (row["edition"], *row["copies"])]
    parts = [(row, name) for row, name in names if asked.part in ("", name.part)] or names
    dated = [row for row, name in parts if (name.number, name.year) == (asked.number, asked.year)]
    return dated or [row for row, _ in parts]


def _has(edition: Row, grade: Grade) -> bool:
    finest = edition["finest_runout" if grade.indicators == "Fr" else "finest"]
    return (edition["prefix"] or "") == grade.prefix and bool(
        finest <= grade.number <= edition["coarsest"]
    )


def _ranges(editions: list[Row]) -> tuple[str, ...]:
    numbers: dict[str, list[int]] = {}
    for row in editions:
        numbers.setdefault(row["prefix"] or "", []).extend((row["finest"], row["coarsest"]))
    return tuple(f"{prefix}{min(ends)}…{prefix}{max(ends)}" for prefix, ends in numbers.items())


_GRADES = Phrase("accuracy grades", "классы точности")
_RANGES = Phrase("grades of the standard", "классы, установленные стандартом")
_UPPER = Phrase("upper deviation of tooth thickness", "верхнее отклонение толщины зуба")
_LOWER = Phrase("lower deviation of tooth thickness", "нижнее отклонение толщины зуба")
