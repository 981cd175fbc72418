from typing import Any

import click

from normcheck.cli.answering import Terminal, answering
from normcheck.cli.options import (
    NUMBER,
)
from normcheck.subjects.blocks import operations as blocks


@click.group("blocks")
def command() -> None:
    """Build a stack of gauge blocks, or judge a measured block.

    \b
    Example:
      normcheck blocks stack 28,785
    """


@command.command("stack")
@click.argument("size_mm", metavar="SIZE", type=NUMBER)
@click.option(
    "--set",
    "sets",
    multiple=True,
    default=["83"],
    show_default=True,
    help="83, 38, 112, micron, long, or a file of kind 'blocks'. Repeat it to join sets.",
)
@click.option("--class", "accuracy_class", help="Default: the file's, otherwise 1.")
@answering(working=True, judged=True)
def stack(terminal: Terminal, **given: Any) -> None:
    """Give the stack of the fewest blocks for a size in mm, and its error.

    \b
    Example:
      normcheck blocks stack 28,783 --set 83 --set micron --class 2
    """
    terminal.answer(blocks.stack, **given)


@command.command("judge")
@click.argument("nominal_mm", metavar="NOMINAL", type=NUMBER)
@click.argument("lengths_mm", metavar="LENGTH...", type=NUMBER, nargs=-1, required=True)
@click.option("--class", "accuracy_class", help="The class that the block should have.")
@click.option("--new", is_flag=True, help="The block has not been in service.")
@answering(working=True, judged=True)
def judge(terminal: Terminal, **given: Any) -> None:
    """Give a block's deviations from its lengths at several points, in mm.

    \b
    Example:
      normcheck blocks judge 20 20,0002 19,9997 20,0001 --class 1
    """
    terminal.answer(blocks.judge, **given)
