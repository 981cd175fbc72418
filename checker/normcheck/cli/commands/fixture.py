from typing import Any

import click

from normcheck.api.gauging import fixture
from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    FILE,
)


@click.command("fixture")
@click.argument("source", metavar="FILE", type=FILE)
@answering(working=True, judged=True)
def command(terminal: Terminal, **given: Any) -> None:
    """Give an inspection fixture's error budget, and check its datums and the TZ's limits.

    \b
    Example:
      normcheck fixture examples/inspection/fixture.yaml --working
    """
    terminal.answer(fixture, **given)
