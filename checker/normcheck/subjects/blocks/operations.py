"""Build a stack of gauge blocks, or judge a measured block."""

from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path
from typing import Annotated

from normcheck.checking.extraction import INPUT_SUFFIXES
from normcheck.core.strict_yaml import load_file
from normcheck.operations import (
    Answer,
    Argument,
    Checker,
    Label,
    NameOrPath,
    Option,
    answer_of,
    operation,
)
from normcheck.reports.blocks import result_rows
from normcheck.subjects.blocks.measured import MeasuredBlock, measured_block
from normcheck.subjects.blocks.sets import BlockSet, named_set, read_set
from normcheck.subjects.blocks.stacks import Stack, stack_blocks, stack_for

__all__ = ["judge", "stack"]

_SETS = "83, 38, 112, micron, long, or a file of kind 'blocks'. Several sets are joined."


@operation(
    "blocks stack",
    "28,785",
    "28,783 --set 83 --set micron --class 2",
    shows=("working", "findings"),
)
def stack(
    size_mm: Annotated[Decimal, Argument(example="28.785")],
    checker: Checker,
    *,
    sets: Annotated[Sequence[NameOrPath], Option(_SETS, "--set")] = (NameOrPath("83"),),
    accuracy_class: Annotated[
        Label | None, Option("Default: the file's, otherwise 1.", "--class")
    ] = None,
) -> Answer[Stack]:
    """Give the stack of the fewest blocks for a size in mm, and its error.

    >>> sorted(stack("28,785")["blocks_mm"])
    [1.005, 1.28, 6.5, 20]
    """
    held = BlockSet(())
    for name in sets:
        if Path(name).suffix.lower() in INPUT_SUFFIXES:
            held += read_set(load_file(Path(name), checker.settings.encoding), checker.kb)
        else:
            held += named_set(name, checker.kb)
    found = stack_for(size_mm, held, checker.kb, accuracy_class)
    return answer_of(found, checker, stack_blocks(found), [found])


@operation("blocks judge", "20 20,0002 19,9997 20,0001 --class 1", shows=("working", "findings"))
def judge(
    nominal_mm: Annotated[Decimal, Argument(example="20")],
    lengths_mm: Annotated[Sequence[Decimal], Argument(example=["20.0002", "19.9997"])],
    checker: Checker,
    *,
    accuracy_class: Annotated[
        Label | None, Option("The class that the block should have.", "--class")
    ] = None,
    new: Annotated[bool, "The block has not been in service."] = False,
) -> Answer[MeasuredBlock]:
    """Give a block's deviations from its lengths at several points, in mm.

    >>> float(judge(20, [20.0002, 19.9997, 20.0001]).value.plane_parallelism_um)
    0.5
    """
    block = measured_block(nominal_mm, tuple(lengths_mm), checker.kb, accuracy_class, new)
    return answer_of(block, checker, [result_rows(block.steps)], [block], unjudged=block.unjudged)
