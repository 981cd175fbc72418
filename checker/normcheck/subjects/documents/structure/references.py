"""References to the document's own clauses, tables, figures and appendices."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal, get_args

from normcheck.core.facts import Fact, Found, fact_class
from normcheck.core.phrases import Phrase
from normcheck.core.spelling import TO_CYRILLIC
from normcheck.extract.prose.text import Prose
from normcheck.extract.prose.word_lists import WordList, word_list
from normcheck.kb import KnowledgeBase
from normcheck.subjects.documents.structure.clauses import DocumentClause

Target = Literal["clause", "table", "figure", "appendix"]
_TARGETS: tuple[Target, ...] = get_args(Target)
_NAMES: dict[Target, Phrase] = {
    "clause": Phrase("clause", "пункта"),
    "table": Phrase("table", "таблицы"),
    "figure": Phrase("figure", "рисунка"),
    "appendix": Phrase("appendix", "приложения"),
}
_NUMBERED = r"(?:[А-ЯA-Z]\.?)?[1-9]\d{0,2}(?:\.\d{1,3}){0,5}(?![\d%]|,\d|\.\w)"
_LETTERED = r"(?:[А-ЯІЄA-Z]|\d{1,2})(?![\w-]|[.,]\d)"
_JOIN = r"(?: ?[,–—-] ?| (?:и|і|та|and) )"
_LABELS = {
    label: (re.compile(label), re.compile(rf" {{0,2}}(?:№ ?)?({label}(?:{_JOIN}{label}){{0,9}})"))
    for label in (_NUMBERED, _LETTERED)
}
_LEADING_LABEL = re.compile(r"\s*((?:[А-ЯA-Z]\.?)?\d{1,3}(?:\.\d{1,3}){0,5})")
# A document's code or title just before or after a reference: «И-00-01 (раздел 10)», «п. 5 РЭ».
_NAMED_BEFORE = re.compile(
    r"(?:»|[А-ЯA-Z][.-]?\d[\d.-]{0,20}) ?[,(] ?(?:\w{1,12}\.? [\d.]{1,12},? )?$"
)
_NAMED_AFTER = re.compile(r" +[А-ЯІA-Z]")
_NEARBY = 40


@fact_class("lost-reference")
class LostReference(Fact):
    """A reference whose target was not found.

    `certain` is false where the target may exist unseen: the document labels none of its
    kind, a part of it was not read, or its lines were guessed from the layout of a page.
    """

    target: Target
    label: str
    certain: bool

    @property
    def target_name(self) -> Phrase:
        return _NAMES[self.target]


def lost_references(
    prose: Prose, clauses: Sequence[DocumentClause], kb: KnowledgeBase
) -> Iterator[Found]:
    document = prose.document
    words = {target: word_list(kb, target) for target in _TARGETS}
    known: dict[Target, set[str]] = {target: set() for target in _TARGETS}
    known["clause"] = _clause_labels(prose, clauses)
    known["appendix"] = {_key(clause.appendix) for clause in clauses if clause.appendix}
    for passage in document.passages:
        for target in _TARGETS[1:] if passage.number and " " in passage.number else ():
            if words[target].opens((number := passage.number or "").lower()):
                known[target].add(_key(number.rstrip(" .–—-").split()[-1]))
    mentions = []
    for target, start, labels in _mentions(prose, words):
        is_heading = target == "appendix" and prose.passage_at(start).role == "heading"
        if is_heading or (target != "clause" and _opens_line(prose, start)):
            known[target].add(_key(labels[0][0]))
        else:
            mentions.append((target, start, labels))
    whole = document.format not in ("pdf", "latex") and not document.gaps
    for target, start, labels in mentions:
        if document.format == "latex" and not known[target]:
            continue  # its macros number them
        lost = [label for label in labels if _key(label[0]) not in known[target]]
        if not lost or _is_external(prose, start, labels[-1].end(), words, kb):
            continue
        certain = whole and (bool(known[target]) or target == "appendix")
        for label in lost:
            yield prose.found(LostReference(target, label[0], certain), start, label.end())


def _mentions(
    prose: Prose, words: dict[Target, WordList]
) -> Iterator[tuple[Target, int, list[re.Match[str]]]]:
    for target, listed in words.items():
        one, several = _LABELS[_LETTERED if target == "appendix" else _NUMBERED]
        for word in listed.scan(prose):
            if word[0] == "п." and "т." in prose.folded[word.start() - 3 : word.start()]:
                continue  # «и т. п.»
            ending = prose.text[word.end() - 2 : word.end()]
            is_glued = ending[:1].islower() and ending[1:].isupper()  # «ТаблицаА.1»
            if match := several.match(prose.text, word.end() - is_glued):
                labels = list(one.finditer(prose.text, match.start(1), match.end()))
                # In «п. 3, 5 мм» the second number is no clause: words go on after it.
                depth = labels[0][0].count(".")
                same = [label for label in labels if label[0].count(".") == depth]
                is_list = depth or target == "appendix" or prose.text[match.end()] in ".;)\n"
                yield target, word.start(), same if is_list else same[:1]


def _opens_line(prose: Prose, start: int) -> bool:
    """As a caption does, which may follow its picture in one paragraph."""
    index = prose.index_at(start)
    offset = start - prose.starts[index]
    before = prose.document.passages[index].text[max(0, offset - 200) : offset].rstrip(" \t")
    return not before or before.endswith("\n")


def _is_external(
    prose: Prose, start: int, end: int, words: dict[Target, WordList], kb: KnowledgeBase
) -> bool:
    first, last = prose.sentence(start)
    before = prose.folded[max(first, start - _NEARBY) : start]
    after = prose.folded[end : min(last, end + _NEARBY)].lstrip(" ,()")
    if word_list(kb, "this-document").opens(after):
        return False
    if after.startswith(("к ", "of ")) or "[" in after[:3] or before.rfind("[") > before.rfind("]"):
        return True
    other = word_list(kb, "other-document")
    nested = any(listed.opens(after) for listed in words.values())
    if _NAMED_AFTER.match(prose.text, end) and not nested:
        return True
    if _NAMED_BEFORE.search(prose.text, max(first, start - _NEARBY), start):
        return True
    following = after if nested else " ".join(after.split()[:2])
    return other.holds(following) or other.holds(" ".join(before.split()[-4:]))


def _clause_labels(prose: Prose, clauses: Sequence[DocumentClause]) -> set[str]:
    """Every number that opens a paragraph or a cell, since «п. 3» may mean a list's item."""
    labels = set()
    for passage in prose.document.passages:
        if passage.role in ("contents", "margin", "code"):
            continue
        if match := _LEADING_LABEL.match(passage.number or passage.text):
            labels.add(_key(match[1]))
    labels.update(clause.label for clause in clauses)
    above = {label.rpartition(".")[0] for label in labels}
    return labels | above | {label.partition(".")[0] for label in above}


def _key(label: str) -> str:
    label = label.upper().translate(TO_CYRILLIC)
    return label[0] + "." + label[1:] if label[0].isalpha() and label[1:2].isdigit() else label
