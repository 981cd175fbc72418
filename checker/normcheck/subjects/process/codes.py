"""Codes that say what they name: `L10-21` for a link, `52` for a state, `22` for a position."""

import re
from typing import NamedTuple

from normcheck.core.schemas import load_schema
from normcheck.kb import KnowledgeBase


class State(NamedTuple):
    """A surface with so many layers removed."""

    surface: int
    layer: int

    @property
    def code(self) -> str:
        return f"{self.surface}{self.layer}"


class LinkCode(NamedTuple):
    kind: str
    start: State
    end: State
    along_one_direction: bool


class Position(NamedTuple):
    operation: int
    position: int


def read_link_code(name: str, kb: KnowledgeBase) -> LinkCode | None:
    """None for a name that is no code."""
    match = re.fullmatch(load_schema("process")["$defs"]["code"]["pattern"], name)
    row = match and kb.table("process/link-codes").find(letter=match[1])
    if not match or not row:
        return None
    start, end = (State(int(match[at]), int(match[at + 1])) for at in (2, 4))
    return LinkCode(row["kind"], start, end, row["along_one_direction"])


def read_position(number: str) -> Position | None:
    """
    >>> read_position("21")
    Position(operation=2, position=1)
    """
    return Position(*divmod(int(number), 10)) if re.fullmatch("[0-9]{2,6}", number) else None
