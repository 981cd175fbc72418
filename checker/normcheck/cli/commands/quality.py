from typing import Any

import click

from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    HOURS,
    NUMBER,
)
from normcheck.subjects.quality import operations as quality

_COUNT = click.IntRange(0, 10**12)
_ALL_AND_ORIGINAL = "ALL ORIGINAL"


@click.group("quality")
def command() -> None:
    """Compute indicators of product quality and indices of unification.

    \b
    Example:
      normcheck quality unification --types 200 50 --pieces 1000 120
    """


@command.command()
@click.option("--effect", type=NUMBER, required=True, help="The total useful effect.")
@click.option("--creation-cost", type=NUMBER, required=True)
@click.option("--operating-cost", type=NUMBER, required=True)
@answering(working=True)
def integral(terminal: Terminal, **given: Any) -> None:
    """Useful effect for a unit of cost.

    \b
    Example:
      normcheck quality integral --effect 900 --creation-cost 200 --operating-cost 400
    """
    terminal.answer(quality.integral, **given)


@command.command()
@click.argument("properties", nargs=-1, required=True)
@answering(working=True)
def level(terminal: Terminal, properties: tuple[str, ...]) -> None:
    """Properties against their base values, and their weighted means.

    A property is VALUE/BASE, then :WEIGHT if you weigh them, then :less where less is better.

    \b
    Example:
      normcheck quality level 12000/10000:0.6 40/50:0.4:less
    """
    values, bases, weights, less = zip(*map(_property, properties), strict=True)
    weighed = weights if any(weights) else None
    terminal.answer(quality.level, values=values, bases=bases, weights=weighed, less_is_better=less)


@command.command()
@click.option("--failed", type=_COUNT, required=True)
@click.option("--total", type=_COUNT, required=True)
@answering(working=True)
def survival(terminal: Terminal, **given: Any) -> None:
    """The probability of failure-free operation.

    \b
    Example:
      normcheck quality survival --failed 3 --total 200
    """
    terminal.answer(quality.survival, **given)


@command.command()
@click.option(
    "--between-failures", "between_failures_h", type=HOURS, required=True, help="Mean time."
)
@click.option("--repair", "repair_h", type=HOURS, required=True, help="Mean time.")
@answering(working=True)
def availability(terminal: Terminal, **given: Any) -> None:
    """The share of time in working order.

    \b
    Example:
      normcheck quality availability --between-failures 490 --repair 10
    """
    terminal.answer(quality.availability, **given)


@command.command()
@click.option(
    "--labour", "labour_h", type=HOURS, required=True, help="Hours on interchangeable parts."
)
@click.option("--total", "total_h", type=HOURS, required=True, help="Hours on the whole product.")
@answering(working=True)
def interchangeability(terminal: Terminal, **given: Any) -> None:
    """The share of labour that goes into interchangeable parts.

    \b
    Example:
      normcheck quality interchangeability --labour 340 --total 400
    """
    terminal.answer(quality.interchangeability, **given)


@command.command()
@click.option("--types", type=_COUNT, nargs=2, metavar=_ALL_AND_ORIGINAL, help="Types of part.")
@click.option("--pieces", type=_COUNT, nargs=2, metavar=_ALL_AND_ORIGINAL, help="Parts.")
@click.option("--cost", type=NUMBER, nargs=2, metavar=_ALL_AND_ORIGINAL, help="Cost of parts.")
@answering(working=True)
def unification(terminal: Terminal, **given: Any) -> None:
    """Applicability, and with types and pieces, repeatability.

    \b
    Example:
      normcheck quality unification --types 200 50 --pieces 1000 120
    """
    terminal.answer(quality.unification, **given)


@command.command("inter-project")
@click.argument("types", type=_COUNT, nargs=-1, required=True)
@click.option("--distinct", type=_COUNT, required=True, help="Distinct types in all products.")
@answering(working=True)
def inter_project(terminal: Terminal, **given: Any) -> None:
    """How far products with these numbers of part TYPES share them.

    \b
    Example:
      normcheck quality inter-project 100 120 80 --distinct 210
    """
    terminal.answer(quality.inter_project, **given)


def _property(text: str) -> tuple[str, str, str | None, bool]:
    ratio, *weights = text.removesuffix(":less").split(":")
    if ratio.count("/") != 1 or len(weights) > 1:
        raise click.BadParameter(f"'{text}' is not VALUE/BASE[:WEIGHT][:less]")
    value, base = ratio.split("/")
    return value, base, next(iter(weights), None), text.endswith(":less")
