from pathlib import Path
from typing import Any

import click

from normcheck.cli.old_answering import Terminal, answering
from normcheck.subjects.qms import operations as qms


@click.group("qms")
def command() -> None:
    """ISO 9001: look up clauses, and map a quality system's documents to them.

    \b
    Example:
      normcheck qms matrix examples/quality-manual.md
    """


@command.command()
@click.argument("paths", nargs=-1, required=True, type=click.Path(path_type=Path))
@answering(judged=True)
def matrix(terminal: Terminal, **given: Any) -> None:
    """Give the evidence for each clause in a manual, a folder or a YAML register.

    It finds missing documentation, and is not an audit.

    \b
    Example:
      normcheck qms matrix examples/qms-register.yaml --json
    """
    terminal.answer(qms.matrix, **given)


@command.command()
@click.argument("number", required=False)
@answering()
def clauses(terminal: Terminal, **given: Any) -> None:
    """List clauses, what they demand, and their numbers in the other edition.

    \b
    Example:
      normcheck qms clauses 8.2 --edition "ISO 9001:2008"
    """
    terminal.answer(qms.clauses, **given)
