"""Gauge blocks."""

from collections.abc import Iterable
from pathlib import Path

from normcheck.api import arguments
from normcheck.api.answers import Answer, calculated
from normcheck.api.arguments import Number, PathName
from normcheck.api.checking import checker_of
from normcheck.checking.extraction import INPUT_SUFFIXES
from normcheck.core.settings import Settings
from normcheck.core.strict_yaml import load_file
from normcheck.reports.inspection_means import stack_lines
from normcheck.reports.working import result_lines
from normcheck.subjects.blocks.measured import MeasuredBlock, measured_block
from normcheck.subjects.blocks.sets import BlockSet, named_set, read_set
from normcheck.subjects.blocks.stacks import Stack, stack_for

__all__ = ["judge", "stack"]


def stack(
    size_mm: Number,
    settings: Settings | None = None,
    *,
    sets: PathName | Iterable[PathName] = "83",
    accuracy_class: str | None = None,
) -> Answer[Stack]:
    """The stack of the fewest blocks for a size, and its error. Sets are names or YAML files.

    >>> sorted(stack("28,785")["blocks_mm"])
    [1.005, 1.28, 6.5, 20]
    """
    checker, held = checker_of(settings), BlockSet(())
    for name in arguments.path_names(sets):
        if Path(name).suffix.lower() in INPUT_SUFFIXES:
            held += read_set(load_file(Path(name)), checker.kb)
        else:
            held += named_set(name, checker.kb)
    found = stack_for(arguments.number(size_mm), held, checker.kb, _named(accuracy_class))
    return calculated(found, checker, stack_lines, [found])


def judge(
    nominal_mm: Number,
    lengths_mm: Iterable[Number],
    settings: Settings | None = None,
    *,
    accuracy_class: str | None = None,
    new: bool = False,
) -> Answer[MeasuredBlock]:
    """A block's deviations from its lengths at several points, judged against its class.

    >>> float(judge(20, [20.0002, 19.9997, 20.0001]).value.plane_parallelism_um)
    0.5
    """
    checker = checker_of(settings)
    nominal, lengths = arguments.number(nominal_mm), arguments.numbers(lengths_mm)
    block = measured_block(nominal, lengths, checker.kb, _named(accuracy_class), new=new)
    return calculated(
        block,
        checker,
        lambda _, language: result_lines(block.steps, language),
        [block],
        unjudged=block.unjudged,
    )


def _named(accuracy_class: str | None) -> str | None:
    return None if accuracy_class is None else str(accuracy_class)
