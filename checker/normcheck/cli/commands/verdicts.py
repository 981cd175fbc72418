import json
from functools import partial
from pathlib import Path
from typing import Any

import click

from normcheck.cli.console import beside
from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    FILE,
    OUTPUT,
    all_option,
    assignments,
    encoding_option,
    force_option,
)
from normcheck.core.writing import is_stream
from normcheck.reports.kinds import VERDICTS
from normcheck.subjects.inspection.operations import verdicts


@click.command("verdicts")
@click.argument("readings", type=FILE)
@click.option("--plan", type=FILE, help="The plan that holds the limits.")
@click.option(
    "--limit",
    "limits",
    multiple=True,
    callback=assignments,
    metavar="NAME=LIMITS",
    help="Such as bore=25H7 or runout=..0.02; with no name, for all that have no other limits.",
)
@click.option(
    "--skip", multiple=True, metavar="NAME", help="A characteristic or a column to leave out."
)
@click.option("--sheet", help="The sheet of a workbook that has several.")
@encoding_option
@click.option("-o", "--output", type=OUTPUT, help="Write a report: .html or .json.")
@force_option
@all_option
@answering()
def command(terminal: Terminal, output: Path | None, everything: bool, **given: Any) -> None:
    """Judge measured parts as good, rework or scrap, from a filled-in plan or any table.

    The exit status is 0 only if every part is good and nothing is left in doubt.

    \b
    Examples:
      normcheck verdicts examples/verdicts/readings.csv --plan bush-plan.xlsx -o report.html
      normcheck verdicts readings.csv --limit bore=25H7
    """
    # Imported here so that `normcheck --help` does not load pandas.
    from normcheck.subjects.inspection.reports.verdicts import verdict_lines, verdicts_html

    report = output and terminal.output(output, VERDICTS)
    answer = verdicts(settings=terminal.settings, **given)
    if report:
        if report.path.suffix.lower() == ".json" or (terminal.as_json and is_stream(report.path)):
            text = json.dumps(answer.to_dict(), ensure_ascii=False, indent=2)
        else:
            text = verdicts_html(answer.value, answer.language)
        report.write(text.encode(errors="replace"))
    with beside(output):
        terminal.finish(answer, partial(verdict_lines, answer.value, everything=everything))
