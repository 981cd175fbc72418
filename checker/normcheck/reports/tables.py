"""Entries of the knowledge base as JSON."""

from normcheck.core.json_fields import json_of
from normcheck.core.phrases import Language
from normcheck.kb import Entry


def entry_summary(entry: Entry, language: Language) -> dict[str, object]:
    title = entry.title.render(language)
    return {"name": entry.name, "kind": entry.kind, "title": title, **entry.source.to_dict()}


def entry_dict(entry: Entry, language: Language) -> dict[str, object]:
    data = {key: json_of(value) for key, value in entry.data.items() if key != "invariants"}
    return data | entry_summary(entry, language)
