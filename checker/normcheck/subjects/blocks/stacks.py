"""The shortest stack of blocks for a size, and its error."""

import math
from collections.abc import Iterable, Iterator, Sequence
from decimal import ROUND_UP, Decimal

from normcheck.calculations.sums import root_of_squares, written_root, written_sum
from normcheck.core.arguments import require_positive
from normcheck.core.errors import NotDefinedError, UsageError
from normcheck.core.facts import Fact, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, distinct_sources, marked
from normcheck.core.working import MM, UM, Step
from normcheck.kb import KnowledgeBase
from normcheck.reports.blocks import Block, Heading, Paragraph
from normcheck.subjects.blocks.sets import (
    MAX_BLOCKS_IN_SET,
    TOO_MANY,
    BlockSet,
    permitted_deviation_um,
    require_class,
)

MAX_BLOCKS_IN_STACK = 20
_MAX_STEPS = 4_000_000  # the size over the finest step of the set, which bounds the search
_NM_PER_MM = 1_000_000


@json_fields("size_mm blocks_mm class=accuracy_class worst_error_um probable_error_um")
@fact_class("block-stack")
class Stack(Fact):
    """`deviations_um` is None where the table does not reach the class or a block."""

    size_mm: Decimal
    blocks_mm: tuple[Decimal, ...]
    accuracy_class: str
    deviations_um: tuple[Decimal, ...] | None
    tables: tuple[Source, ...]

    @property
    def worst_error_um(self) -> Decimal | None:
        return None if self.deviations_um is None else sum(self.deviations_um, Decimal(0))

    @property
    def probable_error_um(self) -> Decimal | None:
        each = self.deviations_um
        return None if each is None else root_of_squares(each).quantize(Decimal("0.01"), ROUND_UP)

    @property
    def sources(self) -> tuple[Source, ...]:
        return distinct_sources(self.tables)

    @property
    def steps(self) -> tuple[Step, ...]:
        total = Step(_LENGTH, "L = Σ Lᵢ", written_sum(self.blocks_mm), self.size_mm, MM)
        each, worst, probable = self.deviations_um, self.worst_error_um, self.probable_error_um
        if each is None or worst is None or probable is None:
            return (total,)
        return (
            total,
            Step(_WORST, "Δ = Σ Δᵢ", written_sum(each), worst, UM, self.tables[-1]),
            Step(_PROBABLE, "Δ = √(Σ Δᵢ²)", written_root(each), probable, UM),
        )


def stack_for(
    size_mm: Decimal, blocks: BlockSet, kb: KnowledgeBase, accuracy_class: str | None = None
) -> Stack:
    """The stack of the fewest blocks, each used once; `NotDefinedError` if there is none.

    The class is the one given, else the set's own, else 1.
    """
    accuracy_class = accuracy_class or blocks.accuracy_class or "1"
    require_class(accuracy_class, kb)
    chosen = tuple(sorted(_fewest(size_mm, blocks.blocks_mm)))
    each = [permitted_deviation_um(block, accuracy_class, kb) for block in chosen]
    known = tuple(value for value in each if value is not None)
    sources = (*blocks.sources, kb.table("blocks/deviations").source)
    return Stack(size_mm, chosen, accuracy_class, None if None in each else known, sources)


def stack_blocks(stack: Stack) -> Iterator[Block]:
    yield Heading(_STACK.fill(size=stack.size_mm, sum=written_sum(stack.blocks_mm)))
    errors = {"worst": stack.worst_error_um, "probable": stack.probable_error_um}
    line = _NO_STACK_ERROR if stack.worst_error_um is None else _STACK_ERROR
    sources = () if stack.worst_error_um is None else stack.sources
    yield Paragraph(marked(line.fill(name=stack.accuracy_class, **errors), *sources))


def _fewest(size_mm: Decimal, blocks_mm: Iterable[Decimal]) -> Iterator[Decimal]:
    require_positive(size_mm, "the size", "размер")
    usable = sorted((block for block in blocks_mm if block <= size_mm), reverse=True)
    if len(usable) > MAX_BLOCKS_IN_SET:
        raise UsageError(TOO_MANY)
    if sum(usable) < size_mm:
        raise NotDefinedError(_NO_STACK.fill(size=size_mm))
    if any(block * _NM_PER_MM % 1 for block in usable):
        raise UsageError(_TOO_FINE)
    step_mm = Decimal(math.gcd(*(int(block * _NM_PER_MM) for block in usable))) / _NM_PER_MM
    if size_mm / step_mm > _MAX_STEPS:
        raise UsageError(_TOO_FINE)
    if size_mm % step_mm:
        below = size_mm - size_mm % step_mm
        near = {"below": below, "above": below + step_mm}
        raise NotDefinedError(_OFF_STEP.fill(size=size_mm, step=step_mm, **near))
    lengths, rest = [int(block / step_mm) for block in usable], int(size_mm / step_mm)
    for count in range(1, MAX_BLOCKS_IN_STACK + 1):
        if sum(lengths[:count]) >= rest and _last_needed(lengths, rest, count) is not None:
            break
    else:
        raise NotDefinedError(_NO_STACK.fill(size=size_mm))
    while count and (index := _last_needed(lengths, rest, count)) is not None:
        yield usable[index]
        lengths, rest, count = lengths[:index], rest - lengths[index], count - 1


def _last_needed(lengths: Sequence[int], target: int, count: int) -> int | None:
    """The first index at which `count` of the lengths so far add up to the target.

    Bit s of `sums[k]` is set when some k lengths add up to s.
    """
    sums, mask = [1] + [0] * count, (2 << target) - 1
    for index, length in enumerate(lengths):
        if length <= target:
            for taken in range(count, 0, -1):
                sums[taken] |= (sums[taken - 1] << length) & mask
            if sums[count] >> target:
                return index
    return None


_STACK = Phrase("{size} mm = {sum}", "{size} мм = {sum}")
_STACK_ERROR = Phrase(
    "class {name}: ±{worst} µm at worst, ±{probable} µm probable",
    "класс {name}: предельная погрешность ±{worst} мкм, вероятная ±{probable} мкм",
)
_NO_STACK_ERROR = Phrase(
    "class {name}: the table gives no deviations for these blocks",
    "класс {name}: отклонений этих мер в таблице нет",
)
_LENGTH = Phrase("length of the stack", "длина блока")
_WORST = Phrase("error at worst", "предельная погрешность")
_PROBABLE = Phrase("probable error", "вероятная погрешность")
_TOO_FINE = Phrase(
    "the lengths have too many decimals to search; give the blocks' nominal lengths",
    "у длин слишком много знаков для перебора; задайте номинальные длины мер",
)
_NO_STACK = Phrase(
    "no stack of up to {most} of these blocks makes {size} mm",
    "размер {size} мм не составить из этих мер, взяв не более {most}",
    most=MAX_BLOCKS_IN_STACK,
)
_OFF_STEP = Phrase(
    "these blocks give only multiples of {step} mm, not {size} mm; try {below} or {above}, or "
    "add a finer set",
    "из этих мер получаются только размеры, кратные {step} мм, а не {size} мм; возьмите {below} "
    "или {above} либо добавьте набор с меньшей градацией",
)
