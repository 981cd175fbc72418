"""Finding standards by the words of their titles or by a number."""

import re

from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.designations.standard.citation import read_citation
from normcheck.designations.standard.register import Register, RegisterEntry
from normcheck.kb import KnowledgeBase

_TERM = re.compile(r"[0-9]+(?:[.-][0-9]+)*|[^\W\d_]+")
_SHORTEST_STEM = 3


def search_register(kb: KnowledgeBase, query: str) -> tuple[RegisterEntry, ...]:
    """The entries that have every word, in any form: those in force first, then by how much of
    the title the words make up.

    >>> from normcheck.kb import built_in
    >>> search_register(built_in(), "шлицы прямобочных размеры")[0].designation
    'ГОСТ 1139-80'
    """
    terms = _TERM.findall(_folded(query))
    # Prepositions would only narrow the search by chance.
    terms = [t for t in terms if len(t) >= _SHORTEST_STEM or t[0].isdigit()] or terms
    if not terms:
        raise UsageError(Phrase("give a word to search for", "задайте слово для поиска"))
    patterns = [_pattern(term) for term in terms]
    register = kb.derived(Register)
    found: dict[str, RegisterEntry] = {}
    for _, row in register.rows:
        cells = (row.get(name) or "" for name in ("designation", "title_ru", "title_en"))
        text = _folded(" ".join(map(str, cells)))
        if all(pattern.search(text) for pattern in patterns) and (
            entry := register.entry(read_citation(str(row["designation"])))
        ):
            found[entry.designation] = entry
    return tuple(sorted(found.values(), key=_rank))


def _rank(entry: RegisterEntry) -> tuple[bool, int]:
    return entry.status in ("replaced", "withdrawn"), len(entry.title_ru or entry.title_en or "")


def _pattern(term: str) -> re.Pattern[str]:
    import snowballstemmer

    if term[0].isdigit():
        return re.compile(rf"(?<![0-9.-]){re.escape(term)}(?![0-9])")
    stem = snowballstemmer.stemmer("english" if term.isascii() else "russian").stemWord(term)
    # A stem can end in a letter that the word lacks: "assembly" gives "assembli".
    stem = stem if term.startswith(stem) else stem[:-1]
    return re.compile(rf"\b{re.escape(stem if len(stem) >= _SHORTEST_STEM else term)}")


def _folded(text: str) -> str:
    return text.lower().replace("ё", "е").replace("–", "-").replace("—", "-")
