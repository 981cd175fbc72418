from collections.abc import Callable
from typing import Any

import click

from normcheck.cli.old_answering import Command, Terminal, answering
from normcheck.cli.options import (
    MM,
    NUMBER,
    number_list,
    one_of,
)
from normcheck.designations.values import Side
from normcheck.subjects.geometry import operations as geometry


def _readings(name: str, unit: str, meaning: str) -> Callable[[Command], Command]:
    return click.option(
        f"--{name}",
        f"{name}_{unit}",
        multiple=True,
        callback=number_list,
        metavar=f'"{unit.upper()} ..."',
        help=meaning,
    )


@click.group("geometry")
def command() -> None:
    """Look up tolerances of form and position; work out roughness from readings.

    \b
    Example:
      normcheck geometry degree cylindricity 40 --degree 6
    """


@command.command("degree")
@click.argument("kind")
@click.argument("size_mm", metavar="SIZE", type=NUMBER)
@click.option("--degree", type=int, help="Give the tolerance of this degree.")
@click.option("--tolerance", "tolerance_mm", type=MM, help="Give the degree of this tolerance.")
@click.option("--radial", is_flag=True, help="For a value written with R or T/2.")
@answering()
def degree(terminal: Terminal, **given: Any) -> None:
    """Give the degrees of accuracy of ГОСТ 24643 for KIND at SIZE, in mm.

    KIND is a symbol, or a name in English, Russian or Ukrainian. With no option, list all degrees.

    \b
    Examples:
      normcheck geometry degree cylindricity 40 --degree 6
      normcheck geometry degree "радиальное биение" 40 --tolerance 0,025
    """
    terminal.answer(geometry.degree, **given)


@command.command("levels")
@click.argument("size")
@click.option("--tolerance", "tolerance_mm", type=MM, help="Give the level of this form tolerance.")
@answering()
def levels(terminal: Terminal, **given: Any) -> None:
    """Give the form tolerances and roughness of levels A, B and C for a toleranced SIZE.

    \b
    Example:
      normcheck geometry levels 40k6
    """
    terminal.answer(geometry.levels, **given)


@command.command("bonus")
@click.argument("frame")
@click.argument("size")
@click.option("--actual", "actual_mm", type=MM, help="The feature's actual size.")
@click.option("--deviation", "deviation_mm", type=MM, help="The measured deviation to judge.")
@click.option("--side", type=one_of(Side), help="For a size with no class.")
@answering(working=True, judged=True)
def bonus(terminal: Terminal, **given: Any) -> None:
    """Work out a dependent tolerance for a feature of that SIZE.

    \b
    Examples:
      normcheck geometry bonus "⌖|Ø0,2Ⓜ|A" 8H11 --actual 8,05
      normcheck geometry bonus "position 0.2 MMC" "8 +0.09" --side hole
    """
    terminal.answer(geometry.bonus, **given)


@command.command("texture")
@_readings("ordinates", "um", "Of the profile, from the mean line; they give Ra.")
@_readings("peaks", "um", "Five heights or more; with --valleys they give Rz and Rmax.")
@_readings("valleys", "um", "Five depths or more.")
@_readings("cuts", "mm", "Lengths that one level cuts out of the material; they give tp.")
@click.option("--sampling-length", "sampling_length_mm", type=MM, help="For tp.")
@_readings("waves", "um", "Five heights or more; they give Wz and Wmax.")
@answering()
def texture(terminal: Terminal, **given: Any) -> None:
    """Work out roughness and waviness from a profile's readings, each list in quotes.

    \b
    Example:
      normcheck geometry texture --peaks "3,2 2,8 4,1 3,5 2,9" --valleys "3,6 4 3,1 3,3 3,5"
    """
    terminal.answer(geometry.texture, **given)
