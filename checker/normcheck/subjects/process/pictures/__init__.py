"""The pictures of a process plan. A plan that is not solved is drawn too, with its faults."""

from normcheck.core.phrases import Language
from normcheck.core.pictures import Picture
from normcheck.subjects.process.analysis import Analysis
from normcheck.subjects.process.pictures.graph import axes_graph, lengths_graph
from normcheck.subjects.process.pictures.scheme import scheme


def plan_pictures(analysis: Analysis, language: Language) -> dict[str, Picture]:
    missed = {link.name for link in analysis.closing.values() if link.shortfall_mm > 0}
    wrong = missed | {fault.name for fault in analysis.faults}
    plan = analysis.plan
    drawn = {"scheme": scheme, "graph": lengths_graph} if plan.surfaces else {}
    drawn |= {"axes": axes_graph} if plan.passes else {}
    return {name: draw(analysis, wrong, language) for name, draw in drawn.items()}
