from typing import Any

import click

from normcheck.api.joints import thread
from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    ARCMIN,
    MM,
    NUMBER,
    UM,
    assignments,
    words_argument,
)


@click.command("thread")
@words_argument("text")
@click.option("--measured", "measured_mm", type=MM, help="The measured pitch diameter.")
@click.option("--pitch-error", "pitch_error_um", type=UM, help="The accumulated pitch error.")
@click.option(
    "--flank-error",
    "flank_errors_arcmin",
    type=ARCMIN,
    multiple=True,
    help="The error of a half angle; give one for each flank, or their mean.",
)
@click.option("--engaged", "engaged_mm", type=MM, help="The real length of engagement.")
@click.option("--no-go-turns", type=NUMBER, help="How far the NOT GO gauge enters.")
@click.option(
    "--stated",
    "stated_mm",
    callback=assignments,
    metavar="NAME=MM",
    multiple=True,
    help="A limit to verify: d2min=7.07.",
)
@answering(working=True, judged=True, confirms=True)
def command(terminal: Terminal, **given: Any) -> None:
    """Judge a measured thread, its engagement, or limits stated for it.

    \b
    Examples:
      normcheck thread M8-6h --measured 7.12 --pitch-error 10 --flank-error 30
      normcheck thread M8-6g --engaged 30 --stated d2min=7.042
    """
    terminal.answer(thread, **given)
