"""Every general tolerance that a note sets for one size."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import Literal, NamedTuple

from normcheck.core.errors import NotDefinedError
from normcheck.core.figures import json_number
from normcheck.core.phrases import Language, Phrase
from normcheck.core.sources import Source
from normcheck.designations.general_tolerance.note import FEATURE_NAMES, GeneralTolerance
from normcheck.designations.geometric import characteristic
from normcheck.kb import KnowledgeBase
from normcheck.subjects.general_tolerances import tolerances as general
from normcheck.subjects.general_tolerances.tolerances import GeneralLimits, GeneralValue

# What a single figure means; also its name in JSON.
Quantity = Literal["plus_minus_mm", "plus_minus_arcmin", "tolerance_mm"]

_GEOMETRIC = ("straightness", "flatness", "perpendicularity", "symmetry", "runout")
_SIZE = Phrase("linear size", "линейный размер")
_EDGE = Phrase("outer radius, chamfer", "наружный радиус, фаска")
_ANGLE = Phrase("angle with this shorter side", "угол с такой меньшей стороной")


class Item(NamedTuple):
    name: str
    title: Phrase
    quantity: Quantity
    found: GeneralLimits | GeneralValue | NotDefinedError


@dataclass(frozen=True, slots=True)
class GeneralSummary:
    note: GeneralTolerance
    size_mm: Decimal
    items: tuple[Item, ...]

    @property
    def sources(self) -> tuple[Source, ...]:
        defined = (i.found for i in self.items if not isinstance(i.found, NotDefinedError))
        return tuple(source for found in defined for source in found.sources)

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        tolerances: dict[str, object] = {}
        undefined = {}
        for name, _, quantity, found in self.items:
            if isinstance(found, NotDefinedError):
                undefined[name] = found.render(language)
            elif isinstance(found, GeneralLimits):
                tolerances[name] = found.limits.to_dict()
            else:
                tolerances[name] = {quantity: json_number(found.value)}
        asked = {"note": self.note.canonical, "size_mm": json_number(self.size_mm)}
        return {**asked, "tolerances": tolerances, "undefined": undefined}


def general_summary(note: GeneralTolerance, size_mm: Decimal, kb: KnowledgeBase) -> GeneralSummary:
    """Raises `NotDefinedError` only if the note sets nothing at all for this size."""
    items = tuple(_items(note, size_mm, kb))
    refusals = [item.found for item in items if isinstance(item.found, NotDefinedError)]
    if len(refusals) == len(items):
        raise refusals[0]
    return GeneralSummary(note, size_mm, items)


def _items(note: GeneralTolerance, size_mm: Decimal, kb: KnowledgeBase) -> Iterator[Item]:
    def ask(
        look_up: Callable[..., GeneralLimits | GeneralValue], *more: object
    ) -> GeneralLimits | GeneralValue | NotDefinedError:
        try:
            return look_up(size_mm, kb, *more)
        except NotDefinedError as error:
            return error

    limits = partial(general.general_limits, note)
    if any(term.side != "other" for term in note.terms):
        for feature, title in FEATURE_NAMES.items():
            name = "size" if feature == "other" else feature
            yield Item(name, title, "tolerance_mm", ask(limits, feature))
    elif note.covers_sizes:
        yield Item("size", _SIZE, "tolerance_mm", ask(limits, "other"))
    if note.linear_class:
        yield Item("edge", _EDGE, "plus_minus_mm", ask(partial(general.edge_deviation_mm, note)))
        angle = ask(partial(general.angle_deviation_arcmin, note))
        yield Item("angle", _ANGLE, "plus_minus_arcmin", angle)
    if note.geometry_class or not note.covers_sizes:
        for kind in _GEOMETRIC:
            found = ask(partial(general.geometric_tolerance_mm, note, kind))
            yield Item(kind, characteristic(kind, kb).title, "tolerance_mm", found)
