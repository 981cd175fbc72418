"""Process plans."""

from dataclasses import replace
from functools import partial

from normcheck.checking.checker import checker_of
from normcheck.checking.verdicts import verdicts_on
from normcheck.core import arguments
from normcheck.core.arguments import PathName
from normcheck.core.settings import Settings
from normcheck.operations.answers import Answer, old_answer_of
from normcheck.subjects.process.analysis import Analysis, analyse
from normcheck.subjects.process.pictures import plan_pictures
from normcheck.subjects.process.presenting import sheet_lines
from normcheck.subjects.process.reading import read_plan
from normcheck.subjects.process.summary import analysis_dict


def process(source: PathName, settings: Settings | None = None) -> Answer[Analysis]:
    """Audit a machining plan and design the sizes that it leaves open, from a YAML file or its
    text."""
    checker = checker_of(settings)
    analysis = analyse(read_plan(arguments.input_file(source, "process"), checker.kb), checker.kb)
    facts = sorted(analysis.facts(), key=lambda found: found.place.line or 0)
    return old_answer_of(
        analysis,
        checker,
        lambda _: analysis_dict(analysis),
        partial(sheet_lines, analysis),
        sources=analysis.sources,
        working=analysis.steps,
        verdicts=verdicts_on((replace(found, file=analysis.plan.file) for found in facts), checker),
        pictures=lambda language: dict(plan_pictures(analysis, language)),
        status=int(analysis.status == "unsolved"),
    )
