from decimal import Decimal
from typing import Any

import click

from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    MINUS_IS_A_SIGN,
    NUMBER,
    assignments,
    number_list,
    one_of,
    words_argument,
)
from normcheck.designations.values import Side
from normcheck.subjects.measurement import operations as measure
from normcheck.subjects.measurement.outliers import OutlierTest

_DATE = click.DateTime(["%Y-%m-%d", "%d.%m.%Y"])
_readings = click.argument("readings", nargs=-1, callback=number_list)
_unit = click.option("--unit", default="", help="Written after the result.")
_confidence = click.option("--confidence", "-P", type=NUMBER, default="0.95", show_default=True)
_test = click.option(
    "--test",
    type=one_of(OutlierTest),
    help="Default: Dixon's up to 10 readings, then Grubbs's.",
)


@click.group("measure")
def command() -> None:
    """Errors of measurement, outliers, confidence intervals, yield, Cp and Cpk.

    \b
    Example:
      normcheck measure direct 10,29 10,22 10,19 10,21 10,17 --unit mm
    """


@command.command("direct", context_settings=MINUS_IS_A_SIGN)
@_readings
@_confidence
@click.option("--systematic", type=NUMBER, multiple=True, help="Bound of an uncorrected error.")
@click.option("--correction", type=NUMBER, default="0", help="Added to every reading.")
@_test
@click.option("--keep-outliers", is_flag=True, help="Do not screen the readings.")
@_unit
@answering(working=True, judged=True)
def direct(terminal: Terminal, **given: Any) -> None:
    """Give the result of repeated readings of one quantity; "-" reads them from the input.

    \b
    Example:
      normcheck measure direct 10.29 10.22 10.19 10.21 10.17 --systematic 0.01 --unit mm
    """
    terminal.answer(measure.direct, **given)


@command.command("indirect", context_settings=MINUS_IS_A_SIGN)
@click.argument("formula")
@click.argument("values", nargs=-1, required=True, callback=assignments)
@click.option("--worst-case", is_flag=True, help="Add the partial errors as they are.")
@_unit
@answering(working=True, judged=True)
def indirect(terminal: Terminal, **given: Any) -> None:
    """Give the value and the error of a quantity calculated from measured ones.

    \b
    Example:
      normcheck measure indirect "pi*d^2*h/4" d=20+-0.02 h=50+-0.1 --unit mm³
    """
    terminal.answer(measure.indirect, **given)


@command.command("outliers", context_settings=MINUS_IS_A_SIGN)
@_readings
@_confidence
@_test
@answering(working=True, judged=True)
def outliers(terminal: Terminal, **given: Any) -> None:
    """Find gross errors among readings.

    \b
    Example:
      normcheck measure outliers 10.29 10.22 10.19 10.21 10.17 10.15 9.9
    """
    terminal.answer(measure.outliers, **given)


@command.command("capability", context_settings=MINUS_IS_A_SIGN)
@_readings
@click.option("--size", help="The size with its tolerance, such as 25H7 or '10 +0.3'.")
@click.option("--min", "lower", type=NUMBER, help="The lower limit, instead of --size.")
@click.option("--max", "upper", type=NUMBER, help="The upper limit, instead of --size.")
@click.option("--side", type=one_of(Side), help="Tells rework from scrap.")
@click.option("--normal", type=NUMBER, nargs=2, metavar="MEAN STD", help="Instead of readings.")
@click.option("--batch", type=click.IntRange(1), help="Parts in the batch.")
@answering(working=True, judged=True)
def capability(terminal: Terminal, readings: list[Decimal], **given: Any) -> None:
    """Give the expected yield, rework and scrap, Cp and Cpk.

    \b
    Example:
      normcheck measure capability 10.29 10.22 10.19 10.21 10.02 --size "10 +0.3" --batch 40
    """
    terminal.answer(measure.capability, readings=readings or None, **given)


@command.command("class", context_settings=MINUS_IS_A_SIGN)
@click.argument("marking", metavar="CLASS")
@click.argument("reading", type=NUMBER)
@click.option("--range", "scale", type=NUMBER, nargs=2, metavar="FROM TO", help="Of the scale.")
@click.option("--true", type=NUMBER, help="The true value, to judge the instrument by.")
@_unit
@answering(working=True, judged=True)
def accuracy_class(terminal: Terminal, **given: Any) -> None:
    """Give a reading's limit of error from the accuracy class: 1.5, "(1.5)" or 0.02/0.01.

    \b
    Example:
      normcheck measure class 1.5 6.3 --range 0 10 --unit MPa
    """
    terminal.answer(measure.accuracy_class, **given)


@command.command("error", context_settings=MINUS_IS_A_SIGN)
@click.argument("measured", type=NUMBER)
@click.argument("true", type=NUMBER)
@click.option("--span", type=NUMBER, help="Of the scale, for the fiducial error.")
@answering(working=True, judged=True)
def error(terminal: Terminal, **given: Any) -> None:
    """Give the absolute, relative and fiducial error of a reading.

    \b
    Example:
      normcheck measure error 20.02 20
    """
    terminal.answer(measure.error, **given)


@command.command("round", context_settings=MINUS_IS_A_SIGN)
@click.argument("value", type=NUMBER)
@click.argument("error", type=NUMBER)
@click.option("--digits", type=click.IntRange(1, 2), help="Significant digits of the error.")
@_unit
@answering(working=True, judged=True)
def rounded(terminal: Terminal, **given: Any) -> None:
    """Round a result and its error, and write them properly.

    \b
    Example:
      normcheck measure round 20.0214 0.0563 --unit mm
    """
    terminal.answer(measure.rounded, **given)


@command.command("kind")
@words_argument("words")
@answering()
def kind(terminal: Terminal, **given: Any) -> None:
    """Look up the kind of a typical measurement.

    \b
    Example:
      normcheck measure kind "angle by a sine bar"
    """
    terminal.answer(measure.kind, **given)


@command.command("verification")
@click.argument("verified", type=_DATE)
@click.option("--months", type=click.IntRange(1, 1200), help="Between verifications.")
@click.option("--repaired", type=_DATE, help="The last repair.")
@click.option("--on", type=_DATE, help="The day of use. Default: today.")
@answering(judged=True)
def verification(terminal: Terminal, **given: Any) -> None:
    """Tell whether an instrument verified on that day may be used.

    \b
    Example:
      normcheck measure verification 2024-02-01 --months 12 --repaired 2024-03-01
    """
    terminal.answer(measure.verification, **given)
