"""Kinds of document, as the knowledge base describes them under `profiles/`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from typing import Any, Literal

from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.extract.prose.word_lists import WordList
from normcheck.kb import KnowledgeBase
from normcheck.kb.tables import Row

Need = Literal["required", "expected", "optional", "free"]


@dataclass(frozen=True, slots=True)
class Topic:
    """Something that a section states, and the words that show it does."""

    key: str
    title: Phrase
    words: WordList


@dataclass(frozen=True, slots=True, eq=False)
class Section:
    """A section of an outline or, on a drawing, a group of requirements."""

    key: str
    title: str
    need: Need
    headings: tuple[str, ...]
    exactly: tuple[str, ...]
    opens: WordList
    words: WordList
    states: tuple[Topic, ...]
    sections: tuple["Section", ...]
    translations: Mapping[str, str]

    def title_in(self, language: str) -> str:
        return self.translations.get(language, self.title)

    def walk(self) -> Iterator["Section"]:
        yield self
        for section in self.sections:
            yield from section.walk()


@dataclass(frozen=True, slots=True, eq=False)
class Profile:
    """`governs` marks a document, such as a TZ, whose limits bind the others of its set."""

    name: str
    title: Phrase
    source: Source
    for_drawings: bool
    governs: bool
    page_numbers_at_top: bool
    final_on_submission: bool
    titles: WordList
    cites: tuple[str, ...]
    subjects: WordList
    sections: tuple[Section, ...]

    def walk(self) -> Iterator[Section]:
        for section in self.sections:
            yield from section.walk()


def profiles(kb: KnowledgeBase) -> dict[str, Profile]:
    """Every profile that has an outline, by name; use through `kb.derived`."""
    found = {}
    translated = {row["ru"]: row for row in kb.table("wording/section-titles").rows}
    for entry in map(kb.entry, kb.names("profiles")):
        if entry.kind != "profile" or "sections" not in entry.data:
            continue
        name, detect = entry.name.removeprefix("profiles/"), entry.data.get("detect", {})
        found[name] = Profile(
            name,
            entry.title,
            entry.source,
            for_drawings=entry.data.get("document_kind") == "drawing",
            governs=entry.data.get("governs", False),
            page_numbers_at_top=entry.data.get("page_numbers_at_top", False),
            final_on_submission=entry.data.get("final_on_submission", False),
            titles=WordList(detect.get("titles", ())),
            cites=tuple(detect.get("cites", ())),
            subjects=WordList(detect.get("subjects", ())),
            sections=tuple(_section(data, translated) for data in entry.data["sections"]),
        )
    return found


def _section(data: Mapping[str, Any], translated: Mapping[str, Row]) -> Section:
    row = translated.get(data["title"])
    wordings = {language: row[language] for language in ("uk", "en")} if row else {}
    return Section(
        data["key"],
        data["title"],
        data.get("need", "expected"),
        (data["title"], *data.get("headings", ()), *chain(*wordings.values())),
        tuple(data.get("exactly", ())),
        WordList(data.get("opens", ())),
        WordList(data.get("words", ())),
        tuple(
            Topic(topic["key"], Phrase.from_data(topic["title"]), WordList(topic["words"]))
            for topic in data.get("states", ())
        ),
        tuple(_section(below, translated) for below in data.get("sections", ())),
        {language: titles[0] for language, titles in wordings.items() if titles},
    )
