from typing import Any

import click

from normcheck.api.gauging import gauge
from normcheck.cli.answering import Terminal, answering
from normcheck.cli.options import (
    MINUS_IS_A_SIGN,
    MM,
    one_of,
    words_argument,
)
from normcheck.designations.values import Side
from normcheck.subjects.gauges.answering import Passes


@click.command("gauge", context_settings=MINUS_IS_A_SIGN)
@words_argument("text")
@click.option(
    "--side",
    type=one_of(Side),
    help="What a size in figures is, or which part of a fit to take.",
)
@click.option("--go", "go_mm", type=MM, help="Judge a gauge by its measured GO size.")
@click.option("--no-go", "no_go_mm", type=MM, help="Its measured NO-GO size.")
@click.option(
    "--passes",
    type=one_of(Passes),
    help="Judge a part by the sides of the gauge that pass.",
)
@answering(working=True, judged=True, svg=True)
def command(terminal: Terminal, **given: Any) -> None:
    """Give the limit gauges for a size or a fit, or judge a measured gauge.

    \b
    Examples:
      normcheck gauge 60E9/k6 --svg zones.svg
      normcheck gauge 22H7 --go 21,999 --no-go 22,021
      normcheck gauge "25 +0.03" --side hole
    """
    terminal.answer(gauge, **given)
