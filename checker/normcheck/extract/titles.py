"""Documents of a kind that their title tells, such as a quality manual."""

import re
from collections.abc import Iterable

from normcheck.core.document import Document
from normcheck.extract.prose.beginnings import bare_words, compile_phrases
from normcheck.extract.prose.word_lists import word_list
from normcheck.extract.reading import Reading
from normcheck.kb import KnowledgeBase
from normcheck.kb.tables import Row

_TITLE_WITHIN = 40
_MOST_TITLE_WORDS = 9
_FIRST_SECTION = re.compile(r"\s*1\.?\s+[^\W\d]")


def title_of(reading: Reading, kind: str, names: Iterable[Row]) -> int | None:
    """The title's passage, if the chosen profile or else the title says that the document is of
    this kind. The `words` of the rows are its names."""
    document = reading.document
    if reading.profile and document.passages:
        chosen = reading.kb.entry(f"profiles/{reading.profile}").data.get("document_kind")
        return 0 if chosen == kind else None
    if document.kind not in ("document", "text"):
        return None
    return _title(document, [word for row in names for word in row["words"]], reading.kb)


def _title(document: Document, phrases: list[str], kb: KnowledgeBase) -> int | None:
    """The passage that gives the document one of these names, ahead of its running text."""
    pattern = compile_phrases(phrases)
    for index, passage in enumerate(document.passages[:_TITLE_WITHIN]):
        text, words = passage.text.strip(), bare_words(passage.text)
        is_title = words.count(" ") <= _MOST_TITLE_WORDS and not text.endswith((".", ";", ",", ":"))
        match = pattern.search(words)
        # «Порядок принятия декларации о соответствии» is about one, and is not one.
        if is_title and match and _opens_title(words[: match.start()], match[0], kb):
            return index if passage.role != "contents" else None
        if _FIRST_SECTION.match(f"{passage.number or ''} {text}") or (
            not is_title and words.count(" ") > 2 * _MOST_TITLE_WORDS
        ):
            break
    return None


def _opens_title(before: str, name: str, kb: KnowledgeBase) -> bool:
    """Only a name, a code or a union may precede it, and a Russian name is not declined."""
    if name.isascii():
        return not any(map(word_list(kb, "before-a-mention").has_word, before.split()))
    return word_list(kb, "undeclined-name").has_word(name.split()[0])
