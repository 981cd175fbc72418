from typing import Any

import click

from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    FILE,
    MINUS_IS_A_SIGN,
    MM,
    NUMBER,
    UM,
    one_of,
    words_argument,
)
from normcheck.subjects.instruments import operations as instrument
from normcheck.subjects.instruments.acceptance import Shift
from normcheck.subjects.instruments.catalogue import Surface

_OWN = "Your own catalogue, a file of kind 'instruments'."


@click.group("instrument")
def command() -> None:
    """Choose a measuring instrument, and set acceptance limits.

    \b
    Example:
      normcheck instrument choose 12h9
    """


@command.command("choose", context_settings=MINUS_IS_A_SIGN)
@words_argument("size")
@click.option(
    "--surface",
    type=one_of(Surface),
    help="Default: inside for a hole, otherwise outside. Of a fit, it picks one part.",
)
@click.option("--judge", metavar="ID", help="Judge this instrument too.")
@click.option("--catalogue", type=FILE, help=_OWN)
@answering(working=True, judged=True)
def choose(terminal: Terminal, **given: Any) -> None:
    """Give the permissible error for a size or a fit, and the instruments that suit it.

    \b
    Examples:
      normcheck instrument choose 25H7 --catalogue examples/inspection/instruments.yaml
      normcheck instrument choose 12h9 --judge calliper-0.05
    """
    terminal.answer(instrument.choose, **given)


@command.command("accept", context_settings=MINUS_IS_A_SIGN)
@words_argument("size")
@click.option(
    "--shift",
    type=one_of(Shift),
    default="none",
    show_default=True,
    help="A production tolerance: move each limit in by the overshoot C, or by half the error.",
)
@click.option("--sigma", "sigma_um", type=UM, help="σ of the measuring error, if known.")
@answering(working=True)
def accept(terminal: Terminal, **given: Any) -> None:
    """Give the acceptance limits of a size and the shares of parts sorted wrongly.

    \b
    Example:
      normcheck instrument accept 12h9 --shift overshoot
    """
    terminal.answer(instrument.accept, **given)


@command.command("list")
@click.option("--catalogue", "path", type=FILE, help=_OWN)
@answering()
def list_instruments(terminal: Terminal, **given: Any) -> None:
    """List the catalogue.

    \b
    Example:
      normcheck instrument list
    """
    terminal.answer(instrument.catalogue, **given)


@command.command("compare", context_settings=MINUS_IS_A_SIGN)
@click.argument("block_mm", metavar="BLOCKS", type=NUMBER)
@click.argument("readings_um", metavar="READING...", type=NUMBER, nargs=-1, required=True)
@answering(working=True)
def compare(terminal: Terminal, **given: Any) -> None:
    """Give a size from the length of the blocks, mm, and a comparator's readings, µm.

    \b
    Example:
      normcheck instrument compare 22 3 3,5 2,5
    """
    terminal.answer(instrument.compare, **given)


@command.command("optimeter")
@click.option("--focal", "focal_mm", type=MM, required=True, help="Focal length.")
@click.option("--lever", "lever_mm", type=MM, required=True, help="Arm of the mirror.")
@click.option(
    "--spacing", "spacing_mm", type=MM, required=True, help="Spacing of the scale's marks."
)
@click.option("--divisions", type=int, required=True, help="Divisions on the scale.")
@click.option("--eyepiece", type=NUMBER, default="12", show_default=True, help="Its magnification.")
@answering(working=True)
def optimeter(terminal: Terminal, **given: Any) -> None:
    """Work out the scale of an optimeter.

    \b
    Example:
      normcheck instrument optimeter --focal 200 --lever 5 --spacing 0.08 --divisions 200
    """
    terminal.answer(instrument.optimeter, **given)
