"""Chains of location deviations."""

from normcheck.core.facts import Found, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.core.schemas import validate
from normcheck.core.strict_yaml import YamlFile
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains.graph_pictures import location_picture
from normcheck.subjects.chains.location import LocationResult, close, read_deviations, worded_limits
from normcheck.subjects.chains.solved_file import OPENING, SolvedFile, title_of


@json_fields(OPENING, "chains=results")
@fact_class("location-chain")
class LocationChains(SolvedFile):
    results: tuple[LocationResult, ...]

    @property
    def solved(self) -> bool:
        return all(result.path for result in self.results)

    @property
    def headline(self) -> Phrase:
        return _HEADLINE.fill(results=[result.headline for result in self.results])

    def pictures(self, language: Language) -> dict[str, Picture]:
        numbered = enumerate(self.results, 1)
        return {f"{n}-scheme": location_picture(r, language) for n, r in numbered if r.path}


def facts(file: YamlFile, kb: KnowledgeBase) -> list[Found]:
    validate(file, "location-chain")
    stated = {key: list(read_deviations(file, key)) for key in ("links", "wanted")}
    planes = sorted({link.plane for link in stated["links"] if link.plane})
    for key, deviations in stated.items():
        for index, each in enumerate(deviations):
            if each.is_angular and each.length_mm is None:
                raise file.error(_NO_LENGTH, (key, index))
            if key == "wanted" and len(planes) > 1 and not each.plane:
                raise file.error(_NO_PLANE.fill(planes=planes), (key, index))
    results = tuple(close(stated["links"], wanted) for wanted in stated["wanted"])
    return [
        Found(LocationChains(title_of(file), results), file.place()),
        *(Found(result, file.place("wanted", index)) for index, result in enumerate(results)),
        *worded_limits(file, "links", kb),
    ]


_HEADLINE = Phrase("location deviations: {results}", "отклонения расположения: {results}")
_NO_LENGTH = Phrase(
    "parallelism and perpendicularity need 'length_mm', the length that they are measured over",
    "для параллельности и перпендикулярности нужна длина измерения «length_mm»",
)
_NO_PLANE = Phrase(
    "a chain lies in one plane; give 'plane', one of {planes}",
    "цепь лежит в одной плоскости; укажите в «plane» одну из: {planes}",
)
