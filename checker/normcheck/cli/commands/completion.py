from typing import Any

import click
from click.shell_completion import get_completion_class


@click.command("completion")
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish", "powershell"]))
@click.pass_context
def command(ctx: click.Context, shell: str) -> None:
    """Print the script that makes Tab complete commands, options and file names.

    \b
    Examples, each for the shell's start-up file:
      eval "$(normcheck completion bash)"
      eval "$(normcheck completion zsh)"
      normcheck completion fish | source
      normcheck completion powershell | Out-String | Invoke-Expression
    """
    completer: Any = get_completion_class(shell)
    script = completer(ctx.find_root().command, {}, "normcheck", "_NORMCHECK_COMPLETE").source()
    # As bytes, so that Windows adds no carriage returns, on which Git Bash fails.
    click.echo(script.encode())
