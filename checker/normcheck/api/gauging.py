"""Limit gauges and inspection fixtures."""

from functools import partial

from normcheck.api import arguments
from normcheck.api.answers import Answer, answer_of, calculated
from normcheck.api.arguments import Number, PathName
from normcheck.api.checking import checker_of
from normcheck.core.settings import Settings
from normcheck.designations.values import Side
from normcheck.reports.inspection_means import fixture_lines
from normcheck.subjects.fixtures.fixture import Fixture
from normcheck.subjects.fixtures.reading import read_fixture
from normcheck.subjects.gauges.answering import Passes, answer_gauges
from normcheck.subjects.gauges.presenting import gauge_lines
from normcheck.subjects.gauges.sets import GaugeSet


def gauge(
    text: str,
    settings: Settings | None = None,
    *,
    side: Side | None = None,
    go_mm: Number | None = None,
    no_go_mm: Number | None = None,
    passes: Passes | None = None,
) -> Answer[GaugeSet]:
    """The limit gauges for a size or a fit. `side` says what a size in figures is.

    `go_mm` and `no_go_mm` judge a measured gauge; `passes` judges a part by the sides that pass.

    >>> go = gauge("60E9")["gauges"][0]
    >>> go["name"], go["max_mm"], go["min_mm"], go["worn_mm"]
    ('go', 60.0755, 60.0705, 60.06)
    """
    checker = checker_of(settings)
    arguments.check_choice(side, Side)
    arguments.check_choice(passes, Passes)
    go, no_go = arguments.optional(go_mm), arguments.optional(no_go_mm)
    found = answer_gauges(
        arguments.text(text), checker, side, go_mm=go, no_go_mm=no_go, passes=passes
    )
    return answer_of(
        found.gauges,
        checker,
        found.to_dict,
        partial(gauge_lines, found),
        sources=found.gauges.sources,
        working=found.gauges.steps,
        verdicts=found.verdicts,
        pictures=found.pictures,
        status=int(found.part_verdict not in (None, "good")),
    )


def fixture(source: PathName, settings: Settings | None = None) -> Answer[Fixture]:
    """An inspection fixture's error budget and datums, from a YAML file or its text."""
    checker = checker_of(settings)
    found = read_fixture(arguments.input_file(source, "fixture"), checker.kb)
    return calculated(found, checker, fixture_lines, [fact for fact, _ in found.facts()])
