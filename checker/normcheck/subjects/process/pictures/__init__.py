"""The pictures of a process plan. A plan that is not solved is drawn too, with its faults."""

from collections.abc import Iterator

from normcheck.core.phrases import Language
from normcheck.core.pictures import Picture
from normcheck.subjects.process.analysis import Analysis
from normcheck.subjects.process.pictures.graph import axes_graph, lengths_graph
from normcheck.subjects.process.pictures.scheme import scheme


def plan_pictures(analysis: Analysis, language: Language) -> Iterator[tuple[str, Picture]]:
    """Each with a name for its file."""
    missed = {link.name for link in analysis.closing.values() if link.shortfall_mm > 0}
    wrong = missed | {fault.name for fault in analysis.faults}
    if analysis.plan.surfaces:
        yield "scheme", scheme(analysis, wrong, language)
        yield "graph", lengths_graph(analysis, wrong, language)
    if analysis.plan.passes:
        yield "axes", axes_graph(analysis, wrong, language)
