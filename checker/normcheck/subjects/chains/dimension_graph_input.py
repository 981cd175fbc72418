"""A part's surfaces, with the dimensions and the location requirements between them."""

from collections.abc import Collection, Iterable

from normcheck.core.facts import Found, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.core.schemas import validate
from normcheck.core.sources import Source
from normcheck.core.spelling import did_you_mean
from normcheck.core.strict_yaml import Key, YamlFile
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains.graph_pictures import graph_picture
from normcheck.subjects.chains.graphs import (
    DimensionGraph,
    RequirementCount,
    count_requirements,
    dimension_graph,
)
from normcheck.subjects.chains.location import read_deviations, worded_limits
from normcheck.subjects.chains.solved_file import OPENING, SolvedFile, title_of

Path = tuple[Key, ...]


@json_fields(OPENING, "directions=graphs requirements")
@fact_class("dimension-graph")
class DimensionedPart(SolvedFile):
    graphs: tuple[DimensionGraph, ...]
    requirements: RequirementCount | None

    @property
    def sources(self) -> tuple[Source, ...]:
        return self.requirements.sources if self.requirements else ()

    @property
    def headline(self) -> Phrase:
        counts = []
        if self.graphs:
            given = sum(len(graph.dimensions) for graph in self.graphs)
            counts.append(_DIMENSIONS.fill(given=given, needed=sum(g.needed for g in self.graphs)))
        if self.requirements:
            counts.append(_REQUIREMENTS.fill(needed=self.requirements.needed))
        return Phrase("dimension graph: {counts}", "граф размеров: {counts}", counts=counts)

    def pictures(self, language: Language) -> dict[str, Picture]:
        return {f"{n}-graph": graph_picture(g, language) for n, g in enumerate(self.graphs, 1)}


def facts(file: YamlFile, kb: KnowledgeBase) -> list[Found]:
    validate(file, "dimension-graph")
    data = file.data
    directions: dict[Path, str] = {(): ""} if "surfaces" in data else {}
    directions |= {("directions", name): name for name in data.get("directions", ())}
    listed = {path: _names(file.at(*path)["surfaces"]) for path in directions}
    cylinders, unmachined = _names(data.get("cylinders", ())), _names(data.get("unmachined", ()))
    surfaces = _names([*(name for names in listed.values() for name in names), *cylinders])
    _refuse_unknown(unmachined, surfaces, file, ("unmachined",))
    graphs, found = [], []
    for path, name in directions.items():
        dimensions = file.at(*path).get("dimensions")
        if dimensions is not None:
            pairs, known = [(str(a), str(b)) for a, b in dimensions], dict.fromkeys(listed[path])
            for index, pair in enumerate(pairs):
                _refuse_unknown(pair, known, file, (*path, "dimensions", index))
            graphs.append(graph := dimension_graph(name, listed[path], pairs, unmachined))
            found.append(Found(graph, file.place(*path, "surfaces")))
            found += (Found(k, file.place(*path, "dimensions", k.index)) for k in graph.loops)
    count = _count(file, surfaces, len(cylinders), kb) if "shape" in data else None
    if count:
        found.append(Found(count, file.place("shape")))
        found += (Found(loop, file.place("requirements", loop.index)) for loop in count.loops)
        found += worded_limits(file, "requirements", kb)
    elif not graphs:
        raise file.error(_NOTHING)
    return [Found(DimensionedPart(title_of(file), tuple(graphs), count), file.place()), *found]


def _count(
    file: YamlFile, surfaces: list[str], cylinders: int, kb: KnowledgeBase
) -> RequirementCount:
    if len(surfaces) < 3:
        raise file.error(_TOO_FEW, ("shape",))
    written = list(read_deviations(file, "requirements")) if "requirements" in file.data else None
    for index, link in enumerate(written or ()):
        _refuse_unknown(link.between, surfaces, file, ("requirements", index))
    return count_requirements(file.data["shape"], surfaces, cylinders, written, kb)


def _names(values: Iterable[object]) -> list[str]:
    return list(dict.fromkeys(map(str, values)))


def _refuse_unknown(names: Iterable[str], known: Collection[str], file: YamlFile, at: Path) -> None:
    for name in names:
        if name not in known:
            raise file.error(_UNKNOWN.fill(name=name, hint=did_you_mean(name, known)), at)


_DIMENSIONS = Phrase("dimensions {given} of {needed}", "размеров {given} из {needed}")
_REQUIREMENTS = Phrase(
    "location requirements needed: {needed}", "нужно требований к расположению: {needed}"
)
_UNKNOWN = Phrase(
    "'{name}' is not among the surfaces{hint}", "«{name}» нет в списке поверхностей{hint}"
)
_TOO_FEW = Phrase("list at least three surfaces", "перечислите не менее трёх поверхностей")
_NOTHING = Phrase(
    "give 'surfaces' with 'dimensions', or with the part's 'shape'",
    "задайте «surfaces» вместе с «dimensions» или с формой детали «shape»",
)
