from typing import Any

import click

from normcheck.api.joints import bearing
from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    MM,
    NEWTONS,
    NUMBER,
    one_of,
    words_argument,
)
from normcheck.subjects.bearings.loads import Force, Rotating


@click.command("bearing")
@words_argument("text")
@click.option("--load", "load_n", type=NEWTONS, help="Radial load Fr.")
@click.option(
    "--equivalent-load", "equivalent_load_n", type=NEWTONS, help="Equivalent load P. Default: Fr."
)
@click.option(
    "--rotating",
    type=one_of(Rotating),
    default="inner",
    show_default=True,
    help="The ring that rotates.",
)
@click.option(
    "--direction",
    type=one_of(Force),
    default="fixed",
    show_default=True,
    help="Of the load: fixed, fixed with a smaller rotating force, or rotating with the ring.",
)
@click.option("--shock", is_flag=True, help="Shock or vibration: heavy duty at any load.")
@click.option("--k1", type=NUMBER, default="1", help="Factor for overloads; 1 up to 150 %.")
@click.option("--k2", type=NUMBER, default="1", help="Factor for a hollow shaft or thin housing.")
@click.option("--k3", type=NUMBER, default="1", help="Factor for two rows loaded unevenly.")
@click.option("--shaft", metavar="CLASS", help="Check this class of the shaft, such as k6.")
@click.option("--housing", metavar="CLASS", help="Check this class of the housing, such as H7.")
@click.option("--shaft-bore", "shaft_bore_mm", type=MM, help="Bore of a hollow shaft.")
@click.option(
    "--housing-outside", "housing_outside_mm", type=MM, help="Outside diameter of the housing."
)
@click.option("--outside", "outside_mm", type=MM, help="D, where it is not held.")
@click.option("--width", "width_mm", type=MM, help="B, where it is not held.")
@click.option("--chamfer", "chamfer_mm", type=MM, help="r, where it is not held.")
@click.option("--rating", "rating_n", type=NEWTONS, help="Dynamic load rating C.")
@answering(working=True, judged=True)
def command(terminal: Terminal, **given: Any) -> None:
    """Choose or check the fits of a rolling bearing for its load.

    \b
    Examples:
      normcheck bearing 6-208 --load 6000 --working
      normcheck bearing 6-304 --shaft k6 --housing H7
    """
    terminal.answer(bearing, **given)
