from pathlib import Path

import click

from normcheck.cli.old_answering import Terminal, answering
from normcheck.subjects.process.operations import process


@click.command("process")
@click.argument("path", metavar="FILE", type=click.Path(path_type=Path))
@answering(working=True, judged=True, svg=True)
def command(terminal: Terminal, path: Path) -> None:
    """Audit a machining plan, and design the sizes that it leaves open.

    \b
    Example:
      normcheck process examples/process/pinion-design.yaml --working --svg pictures
    """
    terminal.finish(process(path, terminal.settings), stem=path.stem)
