from typing import Any

import click

from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    NUMBER,
)
from normcheck.subjects.general_tolerances.operations import general


@click.command("general")
@click.argument("note")
@click.argument("size_mm", metavar="SIZE", type=NUMBER)
@answering()
def command(terminal: Terminal, **given: Any) -> None:
    """Give the general tolerances that NOTE sets for SIZE, in mm.

    \b
    Examples:
      normcheck general "ISO 2768-mK" 45
      normcheck general "H14, h14, ±IT14/2" 20
    """
    terminal.answer(general, **given)
