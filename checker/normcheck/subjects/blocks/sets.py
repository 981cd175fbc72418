"""Sets of gauge blocks, and their classes."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from normcheck.core.errors import UsageError
from normcheck.core.figures import exact
from normcheck.core.phrases import Phrase
from normcheck.core.schemas import validate
from normcheck.core.sources import Source
from normcheck.core.spelling import require_known
from normcheck.core.strict_yaml import YamlFile
from normcheck.kb import KnowledgeBase

MAX_BLOCKS_IN_SET = 500


@dataclass(frozen=True, slots=True)
class BlockSet:
    """A length that is listed twice is two blocks."""

    blocks_mm: tuple[Decimal, ...]
    accuracy_class: str | None = None
    sources: tuple[Source, ...] = ()

    def __add__(self, other: "BlockSet") -> "BlockSet":
        if len({self.accuracy_class, other.accuracy_class} - {None}) > 1:
            raise UsageError(_MIXED_CLASSES)
        accuracy_class = self.accuracy_class or other.accuracy_class
        sources = self.sources + other.sources
        return BlockSet(self.blocks_mm + other.blocks_mm, accuracy_class, sources)


def named_set(name: str, kb: KnowledgeBase) -> BlockSet:
    table = kb.table("blocks/sets")
    if not (rows := list(table.where(set=name))):
        names = list(dict.fromkeys(map(str, table.column("set"))))
        raise UsageError(_NO_SET.fill(name=name, names=names))
    runs = (_run(row["from_mm"], row["to_mm"], row["step_mm"]) for row in rows)
    return BlockSet(tuple(block for run in runs for block in run), None, (table.source,))


def read_set(file: YamlFile, kb: KnowledgeBase) -> BlockSet:
    """The user's own set, from a file of `kind: blocks`."""
    validate(file, "blocks")
    blocks: list[Decimal] = []
    for index, item in enumerate(file.data["blocks_mm"]):
        run = (
            (item["from"], item["to"], item["step"]) if isinstance(item, dict) else (item, item, 1)
        )
        first, last, step = map(exact, run)
        if len(blocks) + (last - first) / step >= MAX_BLOCKS_IN_SET:
            raise file.error(TOO_MANY, ["blocks_mm", index])
        if last < first or (last - first) % step:
            raise file.error(_BROKEN_RUN, ["blocks_mm", index])
        blocks += _run(first, last, step)
    name = str(file.data["class"]) if "class" in file.data else None
    if name is not None:
        with file.blamed("class"):
            require_class(name, kb)
    return BlockSet(tuple(blocks), name)


def require_class(name: str, kb: KnowledgeBase) -> None:
    require_known(name, kb.table("blocks/classes").column("class"), _NO_CLASS)


def permitted_deviation_um(
    length_mm: Decimal, accuracy_class: str, kb: KnowledgeBase
) -> Decimal | None:
    value = (kb.table("blocks/deviations").at_size(length_mm) or {}).get(accuracy_class)
    return None if value is None else exact(value)


def _run(first: Decimal, last: Decimal, step: Decimal) -> Iterator[Decimal]:
    return (exact(first + step * count) for count in range(int((last - first) / step) + 1))


TOO_MANY = Phrase(
    "a set holds at most {most} blocks", "в наборе не более {most} мер", most=MAX_BLOCKS_IN_SET
)
_MIXED_CLASSES = Phrase("the sets are of different classes", "наборы разных классов точности")
_NO_SET = Phrase(
    "'{name}' is neither a file nor a set; the sets are {names}",
    "«{name}» — не файл и не набор; есть наборы: {names}",
)
_NO_CLASS = Phrase(
    "gauge blocks have no class '{name}'{hint}", "у концевых мер нет класса «{name}»{hint}"
)
_BROKEN_RUN = Phrase(
    "the steps do not lead from 'from' to 'to'", "с таким шагом от «from» нельзя прийти к «to»"
)
