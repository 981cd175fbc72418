from typing import Any

import click

from normcheck.api.joints import key
from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    MM,
    NUMBER,
    one_of,
)
from normcheck.designations.key import Shape
from normcheck.subjects.keys.joints import Joint


@click.command("key")
@click.argument("shaft_mm", metavar="SHAFT", type=NUMBER)
@click.option("--joint", type=one_of(Joint), default="normal", show_default=True)
@click.option("--length", "length_mm", type=MM, help="Length of a parallel key.")
@click.option("--shape", type=one_of(Shape), default="parallel", show_default=True)
@click.option("--locating", is_flag=True, help="A Woodruff key that carries no torque.")
@click.option(
    "--depth-class",
    metavar="CLASS",
    help="A class for the slot depths, such as H12. Default: the standard's deviations.",
)
@answering(working=True, judged=True)
def command(terminal: Terminal, **given: Any) -> None:
    """Give the key for a shaft, with its slots and fits.

    \b
    Examples:
      normcheck key 50 --joint free --length 70
      normcheck key 20 --shape woodruff
    """
    terminal.answer(key, **given)
