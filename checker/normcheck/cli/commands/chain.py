import sys
from pathlib import Path
from typing import Any

import click

from normcheck.checking.checker import checker_for
from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    encoding_option,
    one_of,
)
from normcheck.core.decoding import decode
from normcheck.subjects.chains.model import Method
from normcheck.subjects.chains.operations import chain, chain_answer
from normcheck.subjects.chains.simulation import MOST_SAMPLES
from normcheck.subjects.chains.sources import Changes, solve_chain


@click.command("chain")
@click.argument("path", metavar="FILE", type=click.Path(path_type=Path, allow_dash=True))
@click.option("--method", type=one_of(Method), help="Instead of the file's.")
@click.option("--samples", type=click.IntRange(100, MOST_SAMPLES), help="Simulated assemblies.")
@click.option("--seed", type=click.IntRange(0), help="Of the simulation. Default: 0.")
@click.option("--sheet", help="The workbook's sheet, where several hold chains.")
@encoding_option
@answering(working=True, judged=True, svg=True)
def command(terminal: Terminal, path: Path, sheet: str | None, **given: Any) -> None:
    """Solve a dimension chain and show the working.

    FILE is YAML of the kind chain, location-chain or dimension-graph, or a chain as a CSV or
    XLSX table; - reads YAML from standard input.

    \b
    Examples:
      normcheck chain examples/chains/gearbox.yaml
      normcheck chain examples/chains/shaft.csv --method probabilistic --svg pictures
    """
    if str(path) == "-":
        text, checker = (
            decode(sys.stdin.buffer.read(), path, terminal.settings.encoding)[0],
            checker_for(terminal.settings),
        )
        solved = solve_chain(text, checker, "stdin", Changes(**given))
        terminal.finish(chain_answer(solved, checker), stem="chain")
    terminal.finish(chain(path, terminal.settings, sheet=sheet, **given), stem=path.stem)
