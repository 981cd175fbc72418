"""A machining plan."""

from collections.abc import Iterator

from normcheck.core.facts import FileSubject, Found, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.core.strict_yaml import YamlFile
from normcheck.kb import KnowledgeBase
from normcheck.subjects.process.analysis import Analysis, analyse
from normcheck.subjects.process.pictures import plan_pictures
from normcheck.subjects.process.reading import read_plan


@json_fields("*analysis")
@fact_class("process")
class ProcessPlan(FileSubject):
    analysis: Analysis

    @property
    def headline(self) -> Phrase:
        return self.analysis.headline

    def pictures(self, language: Language) -> dict[str, Picture]:
        return plan_pictures(self.analysis, language)


def facts(file: YamlFile, kb: KnowledgeBase) -> Iterator[Found]:
    plan, callouts = read_plan(file, kb)
    analysis = analyse(plan, kb)
    yield Found(ProcessPlan(analysis), file.place())
    yield from callouts
    yield from analysis.facts()
