"""Chains of location deviations."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

from normcheck.core.facts import Found
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.core.schemas import validate
from normcheck.core.strict_yaml import YamlFile
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains.graph_pictures import location_picture
from normcheck.subjects.chains.location import Deviation, LocationResult, close, worded_limits
from normcheck.subjects.chains.solved_file import OPENING, SolvedFile


@json_fields(OPENING, "chains=results")
@dataclass(frozen=True, slots=True)
class LocationChains(SolvedFile):
    fact_name: ClassVar[str] = "location-chain"
    results: tuple[LocationResult, ...]

    @property
    def solved(self) -> bool:
        return all(result.path for result in self.results)

    @property
    def headline(self) -> Phrase:
        return _HEADLINE.fill(results=[result.headline for result in self.results])

    def named_pictures(self, language: Language) -> Iterator[tuple[str, Picture]]:
        for number, result in enumerate(self.results, 1):
            if result.path:
                yield f"{number}-scheme", location_picture(result, language)


def facts(file: YamlFile, kb: KnowledgeBase) -> list[Found]:
    validate(file, "location-chain")
    stated = {
        key: [Deviation.read(file, key, index) for index in range(len(file.data[key]))]
        for key in ("links", "wanted")
    }
    planes = sorted({link.plane for link in stated["links"] if link.plane})
    for key, deviations in stated.items():
        for index, each in enumerate(deviations):
            if each.is_angular and each.length_mm is None:
                raise file.error(_NO_LENGTH, (key, index))
            if key == "wanted" and len(planes) > 1 and not each.plane:
                raise file.error(_NO_PLANE.fill(planes=planes), (key, index))
    found = [(close(stated["links"], wanted), wanted.place) for wanted in stated["wanted"]]
    subject = LocationChains(
        str(file.data.get("title") or ""), tuple(result for result, _ in found)
    )
    return [
        Found(subject, file.place()),
        *(Found(result, place) for result, place in found),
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
