"""The parts that the page can show. `static/parts.js` has a function for each `type`."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from normcheck.core.document import Place
from normcheck.core.findings import SEVERITY_NAMES, Finding, Unchecked
from normcheck.core.markup import image_uri
from normcheck.core.phrases import Language, Phrase, show
from normcheck.core.pictures import Picture
from normcheck.core.sources import TRUST_NAMES, Source, Trust
from normcheck.designations.size.preferences import STANDING_NAMES
from normcheck.kb import KnowledgeBase
from normcheck.reports.blocks import (
    WORKING,
    Block,
    Heading,
    LookupLink,
    Paragraph,
    Rows,
    Toned,
    Working,
)
from normcheck.reports.places import cited_source, place_text, places_text, quote
from normcheck.reports.rules import OFF
from normcheck.reports.text import NOT_CHECKED, source_text

# JSON for the page's script.
Part = dict[str, object]

# A cell that is one of these names is a badge.
_TONES = {
    **dict.fromkeys((OFF, *STANDING_NAMES.values()), "plain"),
    STANDING_NAMES["preferred"]: "good",
    STANDING_NAMES["recommended"]: "note",
    **{name: tone for tone, name in (*TRUST_NAMES.items(), *SEVERITY_NAMES.items())},
}
_SOURCES = Phrase("Sources", "Источники")
_FINDINGS = Phrase("Findings", "Замечания")


@dataclass(frozen=True, slots=True)
class ViewLink:
    """To a view of the page, with its fields filled in."""

    text: object
    view: str
    fields: Mapping[str, str]


@dataclass(frozen=True, slots=True)
class Doubted:
    """A text that rests on an unverified table, and says so."""

    text: str


@dataclass(frozen=True, slots=True)
class Parts:
    """Makes parts in one language."""

    language: Language

    def answer(
        self,
        main: Iterable[Part | None],
        side: Iterable[Part | None] = (),
        *,
        title: object = None,
        about: Iterable[object] = (),
    ) -> Part:
        """Cards in two columns, under a title with a few words, badges and links `about` it."""
        return {
            "title": title and show(title, self.language),
            "about": list(map(self.cell, about)),
            "main": list(filter(None, main)),
            "side": list(filter(None, side)),
        }

    def card(self, title: Phrase | None, *content: Part | Block | None) -> Part | None:
        """None if there is nothing to put in it."""
        made = (each if isinstance(each, dict | None) else self.block(each) for each in content)
        parts = list(filter(None, made))
        return {"title": title and title.render(self.language), "parts": parts} if parts else None

    def cell(self, value: object) -> str | Part:
        match value:
            case ViewLink(text, view, fields):
                return {"text": show(text, self.language), "view": view, "fields": fields}
            case LookupLink():
                return self.cell(ViewLink(value, "lookup", {"text": value.designation}))
            case Toned():
                return {"text": value.render(self.language), "tone": value.tone}
            case Phrase() if value in _TONES:
                return {"text": value.render(self.language), "tone": _TONES[value]}
            case Doubted(text):
                return {"text": text, "badge": self.cell(TRUST_NAMES["unverified"])}
        return show(value, self.language)

    def block(self, block: Block) -> Part | None:
        language = self.language
        match block:
            case Heading(text, note):
                return {
                    "type": "heading",
                    "text": self.cell(text),
                    "note": note and self.cell(note),
                }
            case Paragraph(text):
                return {"type": "paragraph", "text": text.render(language)}
            case Rows(columns, rows, left) if rows:
                return {
                    "type": "rows",
                    "columns": columns and [column.render(language) for column in columns],
                    "rows": [list(map(self.cell, row)) for row in rows],
                    "left": left,
                }
            case Working(steps, _, title) if steps:
                lines = [
                    {
                        "title": step.title.render(language),
                        "equation": step.equation(language),
                        "source": step.source and source_text(step.source, language),
                    }
                    for step in steps
                ]
                return {"type": "working", "title": self.cell(title or WORKING), "steps": lines}
        return None

    def links(self, links: Iterable[LookupLink]) -> Part | None:
        items = list(map(self.cell, links))
        return {"type": "links", "items": items} if items else None

    def code(self, text: str) -> Part:
        return {"type": "code", "text": text}

    def picture(self, picture: Picture | None) -> Part | None:
        if picture is None:
            return None
        return {"type": "picture", "title": picture.title, "src": image_uri(picture.svg)}

    def sources(self, sources: Iterable[Source], kb: KnowledgeBase) -> Part | None:
        """Each with the tables that it stands for."""
        known, tables = set(kb.names()), dict[tuple[str, Trust | None], dict[str, ViewLink]]()
        for source in sources:
            links = tables.setdefault((str(replace(source, clause=None)), source.trust), {})
            if (name := source.table) and name in known:
                links[name] = ViewLink(kb.entry(name).title, "tables", {"name": name})
        items = [
            {
                "name": standard,
                "tables": list(map(self.cell, links.values())),
                "trust": trust and self.cell(TRUST_NAMES[trust]),
            }
            for (standard, trust), links in tables.items()
        ]
        return self.card(_SOURCES, {"type": "sources", "items": items} if items else None)

    def verdicts(self, findings: Sequence[Finding], unchecked: Sequence[Unchecked]) -> Part | None:
        items = [self.finding(each, placed=False) for each in findings]
        items += self.unchecked(unchecked, placed=False)
        return self.card(_FINDINGS, {"type": "findings", "items": items} if items else None)

    def finding(self, finding: Finding, *, placed: bool = True) -> Part:
        language, source = self.language, cited_source(finding)
        return {
            "tone": finding.severity,
            "label": SEVERITY_NAMES[finding.severity].render(language),
            "message": finding.message,
            "help": finding.help,
            "excerpt": quote(finding) if placed else None,
            "place": place_text(finding.place, language) if placed else None,
            "source": source and source_text(source, language),
            "rule": finding.rule,
        }

    def unchecked(self, unchecked: Iterable[Unchecked], *, placed: bool = True) -> list[Part]:
        """One item for each reason, with all its places."""
        places: dict[tuple[str | None, str], list[Place]] = {}
        for item in unchecked:
            places.setdefault((item.rule, item.message), []).extend([item.place] * placed)
        label = NOT_CHECKED.render(self.language)
        return [
            {"tone": "unchecked", "label": label, "message": message, "rule": rule}
            | {"place": places_text(at, self.language)}
            for (rule, message), at in places.items()
        ]
