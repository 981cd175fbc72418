"""A machining plan."""

from collections.abc import Iterator

from normcheck.core.facts import FileSubject, Found, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.core.strict_yaml import YamlFile
from normcheck.kb import KnowledgeBase
from normcheck.subjects.process.analysis import Analysis, analyse
from normcheck.subjects.process.pictures.graph import axes_graph, lengths_graph
from normcheck.subjects.process.pictures.scheme import scheme
from normcheck.subjects.process.reading import read_plan


@json_fields("*analysis")
@fact_class("process")
class ProcessPlan(FileSubject):
    analysis: Analysis

    @property
    def headline(self) -> Phrase:
        return self.analysis.headline

    def pictures(self, language: Language) -> dict[str, Picture]:
        analysis, plan = self.analysis, self.analysis.plan
        missed = {link.name for link in analysis.closing.values() if link.shortfall_mm > 0}
        wrong = missed | {fault.name for fault in analysis.faults}
        drawn = {"scheme": scheme, "graph": lengths_graph} if plan.surfaces else {}
        drawn |= {"axes": axes_graph} if plan.passes else {}
        return {name: draw(analysis, wrong, language) for name, draw in drawn.items()}


def facts(file: YamlFile, kb: KnowledgeBase) -> Iterator[Found]:
    plan, callouts = read_plan(file, kb)
    analysis = analyse(plan, kb)
    yield Found(ProcessPlan(analysis), file.place())
    yield from callouts
    yield from analysis.facts()
