"""Limit gauges and inspection fixtures."""

from normcheck.checking.checker import checker_of
from normcheck.core import arguments
from normcheck.core.arguments import PathName
from normcheck.core.settings import Settings
from normcheck.operations.answers import Answer, calculated
from normcheck.reports.inspection_means import fixture_lines
from normcheck.subjects.fixtures.fixture import Fixture
from normcheck.subjects.fixtures.reading import read_fixture


def fixture(source: PathName, settings: Settings | None = None) -> Answer[Fixture]:
    """An inspection fixture's error budget and datums, from a YAML file or its text."""
    checker = checker_of(settings)
    found = read_fixture(arguments.input_file(source, "fixture"), checker.kb)
    return calculated(found, checker, fixture_lines, [fact for fact, _ in found.facts()])
