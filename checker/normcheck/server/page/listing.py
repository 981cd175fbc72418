"""Grouping and searching the lists of tables and rules."""

import math
import tomllib
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from normcheck.core.packaged import packaged
from normcheck.core.phrases import Language, Phrase
from normcheck.reports.blocks import Paragraph, Rows
from normcheck.server.page.parts import Part, Parts

_ABOUT = "folder.toml"
_NOTHING = Phrase("Nothing has all of these words.", "По этим словам ничего не найдено.")
# Russian words change their endings; this many letters are left off a longer one.
_ENDING, _SHORTEST_STEM = 2, 4


def grouped_answer(rows: Mapping[str, Sequence[Sequence[object]]], language: Language) -> Part:
    """A card for each folder; those that give no order follow the rest, by name."""
    parts = Parts(language)
    folders = sorted(rows, key=lambda name: (_folder(name).get("order", math.inf), name))
    cards = [parts.card(folder_title(each), Rows(None, rows[each], left=3)) for each in folders]
    return parts.answer(cards or [parts.card(None, Paragraph(_NOTHING))])


def folder_title(name: str) -> Phrase:
    return Phrase.from_data(_folder(name).get("title", name))


@cache
def _folder(name: str) -> dict[str, Any]:
    """What `folder.toml` says of the folder of that name, in kb/ or else in rules/."""
    for path in (packaged("kb") / name / _ABOUT, packaged("rules") / name / _ABOUT):
        if path.is_file():
            return tomllib.loads(path.read_text("utf-8"))
    return {}


def has_words(query: str, *texts: str | Phrase) -> bool:
    """Whether each word of the query is in one of the texts, in either language."""
    text = _folded(" ".join(t if isinstance(t, str) else f"{t.en} {t.ru}" for t in texts))
    return all(_stem(word) in text for word in _folded(query).split())


def _stem(word: str) -> str:
    is_russian = word.isalpha() and not word.isascii()
    return word[: max(len(word) - _ENDING, _SHORTEST_STEM)] if is_russian else word


def _folded(text: str) -> str:
    return text.casefold().replace("ё", "е").replace("gost", "гост")
