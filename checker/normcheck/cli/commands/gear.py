from typing import Any

import click

from normcheck.api.joints import gear
from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    NUMBER,
    UM,
    words_argument,
)


@click.command("gear")
@words_argument("text", "DATA...")
@click.option("--oil-film", "oil_film_um", type=UM, help="Backlash taken by the oil film.")
@click.option(
    "--temperatures",
    "temperatures_c",
    type=NUMBER,
    nargs=2,
    metavar="GEARS HOUSING",
    help="Running temperatures in °C.",
)
@click.option(
    "--expansion",
    "expansion_um_per_m_k",
    type=NUMBER,
    nargs=2,
    metavar="GEARS HOUSING",
    help="In µm/(m·K). Default: steel in cast iron.",
)
@click.option("--inspect", metavar="LIST", help="The indicators measured: Fr,Fvw,fpt,ff,Fbeta.")
@click.option("--face-runout", "face_runout_um", type=UM, help="A handbook's value for d = 100 mm.")
@answering(working=True, judged=True, confirms=True)
def command(terminal: Terminal, **given: Any) -> None:
    """Give a cylindrical gear's span and chord; judge its backlash and inspection plan.

    DATA has m and z, any of z2, x, beta, d, b, aw, k and W, and then the accuracy.

    \b
    Examples:
      normcheck gear m=3 z=24 beta=15.59 x=0.2 --working
      normcheck gear m=3.5 z=50 aw=175 8-8-7-B --oil-film 35 --temperatures 70 40
    """
    terminal.answer(gear, **given)
