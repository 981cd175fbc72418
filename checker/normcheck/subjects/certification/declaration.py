"""The items of a written declaration of conformity."""

import re
from collections.abc import Iterator, Sequence

from normcheck.core.document import Passage
from normcheck.core.facts import FileSubject, Found, Sourced, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.extract.prose.beginnings import bare_words, compile_phrases, searchable
from normcheck.extract.prose.text import fold
from normcheck.extract.prose.word_lists import word_list
from normcheck.extract.reading import Reading
from normcheck.kb import KnowledgeBase

_LABEL_WITHIN_WORDS = 6
_SIGNATURE_LINES = 9
_PLACEHOLDER = re.compile(r"(?i)[xх]{3}|\btb[dc]\b")
_BLANK = re.compile(r"\[[^\[\]]{0,80}\]|<[^<>]{0,80}>|\{[^{}]{0,80}\}|^\W*\([^()]{0,80}\)|[\W_]")
_NUMBERED_LABEL = re.compile(r"\s*[0-9]{1,2}\.\s[^:]{0,80}:")


@fact_class("declaration-item")
class DeclarationItem(Sourced):
    item: str
    title: Phrase
    present: bool
    filled: bool
    source: Source


@json_fields("form present missing empty")
@fact_class("declaration")
class Declaration(FileSubject):
    form: str | None
    title: Phrase
    items: tuple[DeclarationItem, ...]

    @property
    def headline(self) -> Phrase:
        return self.title

    @property
    def present(self) -> tuple[str, ...]:
        return tuple(item.item for item in self.items if item.present)

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(item.item for item in self.items if not item.present)

    @property
    def empty(self) -> tuple[str, ...]:
        return tuple(item.item for item in self.items if item.present and not item.filled)


def declaration_facts(reading: Reading, title: int) -> Iterator[Found]:
    table, passages = reading.kb.table("certification/declarations"), reading.document.passages
    search = searchable(passage.text for passage in passages)
    forms = (r for r in table.where(item="form") if search.matching(compile_phrases(r["words"])))
    if not (form := next(forms, None)):
        name = Phrase("declaration of conformity", "декларация о соответствии")
        yield reading.found(Declaration(None, name, ()), title)
        return
    rows = [row for row in table.where(form=form["form"]) if row["item"] not in ("title", "form")]
    patterns = {row["item"]: compile_phrases(row["words"]) for row in rows}
    hits = {name: search.matching(pattern) for name, pattern in patterns.items()}
    labels_of = {
        name: [i for i in hits[name] if _is_label(passages[i].text, patterns[name])]
        for name in (row["item"] for row in rows if row["has_value"])
    }
    items = []
    for row in rows:
        name = row["item"]
        labels = labels_of.get(name, [])
        others = {found[-1] for found in labels_of.values() if found} - set(labels)
        if name == "signatory" and labels:
            filled = _is_signed(passages, labels, patterns[name], others, reading.kb)
        else:
            filled = not labels or any(
                _is_filled(passages, i, patterns[name], others) for i in labels
            )
        item = DeclarationItem(
            name, Phrase.from_data(row), bool(hits[name]), filled, table.source_of(row)
        )
        items.append(item)
        yield reading.found(item, labels[0] if labels else title)
    yield reading.found(Declaration(form["form"], Phrase.from_data(form), tuple(items)), title)


def _is_label(text: str, pattern: re.Pattern[str]) -> bool:
    """A label leads its passage and has a colon, or is all that the passage says."""
    label, colon, _ = text.partition(":")
    words = bare_words(label)
    match = pattern.search(words)
    if match is None or words.count(" ", 0, match.start()) > _LABEL_WITHIN_WORDS:
        return False
    return bool(colon) or len(words) - len(match[0]) <= len(" 10") or "___" in text


def _is_filled(
    passages: Sequence[Passage], index: int, pattern: re.Pattern[str], others: set[int]
) -> bool:
    """`others` are the labels of the other items, which are no value of this one."""
    label, colon, value = passages[index].text.partition(":")
    if not colon and "___" in label:
        value = pattern.split(bare_words(label), maxsplit=1)[-1]
    elif not value.strip(" *") and index + 1 < len(passages):
        return index + 1 not in others and _is_value(passages[index + 1])
    return _says_something(value)


def _is_signed(
    passages: Sequence[Passage],
    labels: list[int],
    pattern: re.Pattern[str],
    others: set[int],
    kb: KnowledgeBase,
) -> bool:
    """A signature's block may hold the place and the date too, and a label for the name."""
    signer = word_list(kb, "signer")
    block = range(labels[0] + 1, min(labels[-1] + _SIGNATURE_LINES, len(passages)))
    names = [
        i for i in block if signer.has_word(bare_words(passages[i].text.partition(":")[0])[1:])
    ]
    if names:
        details = word_list(kb, "signer-detail")
        more = {i for i in block if details.opens(fold(passages[i].text).lstrip())}
        return any(_is_filled(passages, i, pattern, {*more, *labels, *others}) for i in names)
    below = labels[0] + 1
    while below < len(passages) and below in others:
        below += 1 if passages[below].text.partition(":")[2].strip(" *") else 2
    is_named_below = labels[0] + 1 < below < len(passages) and _is_value(passages[below])
    return is_named_below or any(_is_filled(passages, i, pattern, others) for i in labels)


def _is_value(passage: Passage) -> bool:
    if passage.role == "heading" or _NUMBERED_LABEL.match(passage.text):
        return False
    return _says_something(passage.text.rpartition(":")[2])


def _says_something(value: str) -> bool:
    return bool(_BLANK.sub("", value)) and not _PLACEHOLDER.search(value)
