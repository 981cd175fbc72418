"""JSON Schemas of results, from their fields and type annotations, as `json_of` writes them."""

import inspect
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date
from decimal import Decimal
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints, is_typeddict

from normcheck.core.json_fields import JsonField, fields_of
from normcheck.core.phrases import Phrase

Schema = dict[str, Any]

_PLAIN: dict[Any, str] = {
    NoneType: "null",
    bool: "boolean",
    int: "integer",
    (Decimal, float): "number",
    (str, Phrase, date): "string",
}


class Schemas:
    """Each class is described once, in `components`, and referred to elsewhere."""

    def __init__(self) -> None:
        self.components: dict[str, Schema] = {}
        self._names: dict[type, str] = {}

    def of(self, annotation: Any) -> Schema:
        """Of a type that says too little, the schema is empty: it allows anything."""
        kind, inner = get_origin(annotation) or annotation, get_args(annotation)
        if kind is Literal:
            return {"enum": list(inner)}
        if kind in (Union, UnionType):
            return {"anyOf": list(map(self.of, inner))}
        if not isinstance(kind, type):
            return {}
        if plain := next((name for of, name in _PLAIN.items() if issubclass(kind, of)), None):
            return {"type": plain}
        if _fields(kind):
            return {"$ref": f"#/components/schemas/{self._name(kind)}"}
        if issubclass(kind, Mapping):
            return {"type": "object", "additionalProperties": self.of(inner[1] if inner else Any)}
        if issubclass(kind, Iterable):
            is_of_one_type = len(set(inner) - {...}) == 1
            return {"type": "array", "items": self.of(inner[0] if is_of_one_type else Any)}
        return {}

    def joined(self, first: Any, *others: Any) -> Schema:
        """One object with the fields of all; a later one's replace an earlier one's."""
        if get_origin(first) in (Union, UnionType):
            return {"anyOf": [self.joined(each, *others) for each in get_args(first)]}
        fields = [field for each in (first, *others) for field in _typed_fields(each)]
        return {
            "type": "object",
            "properties": {name: self.of(annotation) for name, annotation, _ in fields if name},
            "required": list({name: None for name, _, is_always in fields if is_always}),
        } | ({} if all(name for name, _, _ in fields) else {"additionalProperties": True})

    def _name(self, cls: type) -> str:
        if cls not in self._names:
            name = cls.__name__.strip("_")
            name = f"{cls.__module__}.{name}" if name in self.components else name
            self._names[cls], self.components[name] = name, {}  # it may hold its own kind
            self.components[name] = self.joined(cls)
        return self._names[cls]


def _fields(cls: Any) -> tuple[JsonField, ...]:
    if is_typeddict(cls):
        optional = cls.__optional_keys__
        return tuple(JsonField(name, (name,), name in optional) for name in cls.__annotations__)
    return fields_of(cls) or ()


def _typed_fields(cls: Any) -> Iterable[tuple[str, Any, bool]]:
    """The name of each, its type, and whether it is always there. One with no name stands for
    those that the type does not tell, as in a dictionary."""
    if not _fields(cls):
        yield "", Any, False
    for name, path, is_left_out_if_empty, may_be_none in _fields(cls):
        annotation = cls
        for step in path:
            annotation, is_optional = _without_none(_attribute(annotation, step))
            may_be_none |= is_optional
        if not name:
            yield from (
                (n, a, always and not may_be_none) for n, a, always in _typed_fields(annotation)
            )
        elif may_be_none and not is_left_out_if_empty:
            yield name, annotation | None, True
        else:
            yield name, annotation, not is_left_out_if_empty


def _attribute(owner: Any, name: str) -> Any:
    member = inspect.getattr_static(owner, name, None)
    getter = getattr(member, "fget", None) or getattr(member, "func", None)
    return type_of(getter, "return") if getter else type_of(owner, name)


def type_of(owner: Any, name: str) -> Any:
    with suppress(NameError, TypeError):  # a type that is imported only for mypy, or a union
        return get_type_hints(owner).get(name, Any)
    return Any


def _without_none(annotation: Any) -> tuple[Any, bool]:
    if get_origin(annotation) not in (Union, UnionType) or NoneType not in get_args(annotation):
        return annotation, False
    others = tuple(each for each in get_args(annotation) if each is not NoneType)
    return Union[others], True  # noqa: UP007
