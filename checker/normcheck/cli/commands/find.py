from functools import partial
from typing import Any

import click

from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    MINUS_IS_A_SIGN,
    NUMBER,
    all_option,
    words_argument,
)
from normcheck.subjects.selection import operations as finding
from normcheck.subjects.selection.presenting import fit_lines


@click.group("find")
def command() -> None:
    """Find a class from figures, a fit from a clearance, or a normal size.

    \b
    Example:
      normcheck find fit 40 --clearance 20 70
    """


@command.command("class", context_settings=MINUS_IS_A_SIGN)
@words_argument("text")
@answering()
def find_class(terminal: Terminal, **given: Any) -> None:
    """Name the tolerance class of a size with deviations.

    \b
    Example:
      normcheck find class "25 +0.021/0"
    """
    terminal.answer(finding.find_class, **given)


@command.command("fit")
@click.argument("nominal_mm", metavar="SIZE", type=NUMBER)
@click.option(
    "--clearance",
    "clearance_um",
    type=NUMBER,
    nargs=2,
    metavar="MIN MAX",
    help="µm; may be negative.",
)
@click.option(
    "--interference", "interference_um", type=NUMBER, nargs=2, metavar="MIN MAX", help="µm."
)
@all_option
@answering()
def find_fit(terminal: Terminal, everything: bool, **given: Any) -> None:
    """List the fits that stay within a clearance or an interference, preferred ones first.

    \b
    Example:
      normcheck find fit 40 --clearance 20 70
    """
    answer = finding.find_fit(settings=terminal.settings, **given)
    terminal.finish(
        answer,
        partial(fit_lines, answer.value, everything=True) if everything and answer.value else None,
    )


@command.command("size")
@click.argument("value", type=NUMBER)
@answering()
def find_size(terminal: Terminal, **given: Any) -> None:
    """Give the normal sizes and preferred numbers on either side of a value.

    \b
    Example:
      normcheck find size 42,7
    """
    terminal.answer(finding.find_size, **given)
