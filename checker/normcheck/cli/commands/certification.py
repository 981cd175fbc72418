from typing import Any

import click

from normcheck.api.conformity import choose_schemes, schemes
from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    one_of,
)
from normcheck.subjects.certification.schemes import Form, Output

_system_option = click.option("--system", help="eaeu, product or service. Default: all.")


@click.group("certification")
def command() -> None:
    """Look up and choose schemes of certification and declaration.

    \b
    Example:
      normcheck certification scheme 1с
    """


@command.command("scheme")
@click.argument("name", required=False)
@_system_option
@answering()
def show_scheme(terminal: Terminal, **given: Any) -> None:
    """Show a scheme, or all of them.

    \b
    Example:
      normcheck certification scheme 3а --system product
    """
    terminal.answer(schemes, **given)


@command.command()
@click.argument("output", type=one_of(Output))
@click.option("--certified-qms", is_flag=True, help="The quality system is certified.")
@click.option("--form", type=one_of(Form), help="Default: both.")
@_system_option
@answering()
def choose(terminal: Terminal, **given: Any) -> None:
    """List the schemes that suit a kind of output, with reasons.

    \b
    Example:
      normcheck certification choose series --certified-qms --system eaeu
    """
    terminal.answer(choose_schemes, **given)
