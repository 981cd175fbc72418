"""A dimension chain, or several that share links."""

from normcheck.core.errors import DataError, NotDefinedError
from normcheck.core.facts import Fact, Found, Tabulated, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.strict_yaml import YamlFile
from normcheck.designations.size import limit_system
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains.model import LinkZone
from normcheck.subjects.chains.pictures import chain_pictures
from normcheck.subjects.chains.reading import ChainFile
from normcheck.subjects.chains.solution import Solution
from normcheck.subjects.chains.solved_file import OPENING, SolvedFile, title_of
from normcheck.subjects.chains.solving import solve


@json_fields(OPENING, "closing chains=solutions")
@fact_class("chain")
class Chains(SolvedFile, Tabulated):
    solutions: tuple[Solution, ...]
    tables: tuple[Source, ...]

    @property
    def solved(self) -> bool:
        return all(solution.closing for solution in self.solutions)

    @property
    def headline(self) -> Phrase:
        results = [solution.headline for solution in self.solutions]
        return Phrase("dimension chain: {results}", "размерная цепь: {results}", results=results)

    @property
    def closing(self) -> LinkZone | None:
        return self.solutions[0].closing

    def pictures(self, language: Language) -> dict[str, Picture]:
        return {
            f"{number}-{name}" if len(self.solutions) > 1 else name: picture
            for number, solution in enumerate(self.solutions, 1)
            for name, picture in chain_pictures(solution, language)
        }


@fact_class("chain-unused-link")
class UnusedLink(Fact):
    name: str


def facts(file: YamlFile, kb: KnowledgeBase) -> list[Found]:
    stated = ChainFile(file, kb)
    try:
        solutions, found = solve(stated.chains, stated.trial, kb)
    except NotDefinedError as error:
        raise DataError(error.reason, file.name, error.line) from None
    sources = list(stated.sources)
    for solution in solutions:
        if solution.allocation and solution.allocation.grade:
            sources += limit_system(kb).sources
            sources += (step.source for step in solution.allocation.steps if step.source)
        if solution.method == "probabilistic":
            sources.append(kb.table("chains/laws").source)
    subject = Chains(title_of(file), tuple(solutions), distinct_sources(sources))
    found += (Found(UnusedLink(link.name), link.place, link.text) for link in stated.unused)
    return [Found(subject, file.place()), *stated.sizes, *stated.idle_fields, *found]
