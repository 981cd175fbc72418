from pathlib import Path

import click

from normcheck.checking.checker import Checker
from normcheck.cli.options import require_extra, with_checker


@click.command("mcp")
@click.option(
    "--folder",
    "folders",
    multiple=True,
    type=click.Path(path_type=Path, exists=True, file_okay=False),
    help="Let the assistant check files in this folder. Default: no file can be read.",
)
@with_checker
def command(checker: Checker, folders: tuple[Path, ...]) -> None:
    """Answer an AI assistant over standard input and output (Model Context Protocol).

    \b
    Example:
      normcheck mcp --lang ru --folder drawings
    """
    require_extra("mcp", "mcp", "mcp", "mcp.server.mcpserver")
    from normcheck.mcp.server import create_server

    create_server(checker.settings, [folder.absolute() for folder in folders]).run("stdio")
