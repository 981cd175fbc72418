"""Fields of an input file as designations, and facts placed at those fields."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeVar

from normcheck.core.facts import Fact, Found
from normcheck.designations.parsing import read_as
from normcheck.designations.values import Designation
from normcheck.kb import KnowledgeBase

if TYPE_CHECKING:  # every check imports this module, and few need PyYAML
    from normcheck.core.strict_yaml import Key, YamlFile

D = TypeVar("D", bound=Designation)


def designation_at(file: YamlFile, kind: type[D], kb: KnowledgeBase, *path: Key) -> D:
    """Raises `DataError` with the field's line."""
    with file.blamed(*path):
        return read_as(_text_at(file, path), kind, kb)


def found_at(file: YamlFile, fact: Fact, *path: Key) -> Found:
    text = _text_at(file, path)
    return Found(fact, file.place(*path), text, text)


def _text_at(file: YamlFile, path: tuple[Key, ...]) -> str:
    """Empty for a field that is absent or is no single value."""
    value = file.data
    for key in path:
        value = value.get(key) if isinstance(value, dict) else value and value[key]
    return "" if value is None or isinstance(value, (dict, list, bool)) else str(value)
