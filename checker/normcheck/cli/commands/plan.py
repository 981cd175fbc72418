from functools import partial
from pathlib import Path
from typing import Any

import click

from normcheck.cli.console import beside
from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    FILE,
    OUTPUT,
    encoding_option,
    force_option,
)
from normcheck.core.errors import DataError
from normcheck.core.phrases import Phrase
from normcheck.extract.neighbours import noting_neighbours
from normcheck.reports.kinds import PLAN
from normcheck.subjects.inspection.operations import MOST_PARTS, plan, write_sheet
from normcheck.subjects.inspection.reports.plans import plan_lines

_NOTHING = Phrase("nothing in it can be planned", "в нём нечего включить в план")


@click.command("plan")
@click.argument("path", metavar="FILE", type=FILE)
@click.option("-o", "--output", type=OUTPUT, help="Write the sheet to fill in: .xlsx.")
@force_option
@click.option(
    "--parts", type=click.IntRange(1, MOST_PARTS), default=5, help="Columns for readings."
)
@click.option("--general", help="General tolerances, such as 'ISO 2768-m', for the file's own.")
@click.option("--part", help="One part of an assembly's specification.")
@click.option("--catalogue", type=FILE, help="Your own instruments.")
@encoding_option
@answering(working=True)
def command(terminal: Terminal, path: Path, output: Path | None, parts: int, **given: Any) -> None:
    """Make an inspection plan from a drawing or a specification.

    \b
    Example:
      normcheck plan examples/verdicts/bush.dxf -o bush-plan.xlsx --parts 10
    """
    sheet = output and terminal.output(output, PLAN)
    with noting_neighbours() as neighbours:
        answer = plan(path, terminal.settings, **given)
    # An empty plan is still shown, since it says why each callout was left out.
    if sheet and answer.value.rows:
        write_sheet(answer, sheet, parts, neighbours)
    with beside(output):
        terminal.show(answer, partial(plan_lines, answer.value, working=terminal.working))
    if not answer.value.rows:
        raise DataError(_NOTHING, path)
