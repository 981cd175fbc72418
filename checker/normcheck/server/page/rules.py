"""The rules, to browse and search."""

import re
from collections.abc import Sequence

from normcheck.checking.checker import Checker
from normcheck.core.decoding import decode, read_bytes
from normcheck.core.phrases import Phrase
from normcheck.designations.parsing import read
from normcheck.designations.values import Designation
from normcheck.engine.rules import Rule
from normcheck.reports.blocks import LookupLink, Rows
from normcheck.reports.rules import rule_citation, rule_level, rule_standard
from normcheck.reports.text import HELP, SOURCE
from normcheck.server.page.listing import folder_title, grouped_answer, has_words
from normcheck.server.page.parts import Part, Parts, ViewLink

_FIELD = re.compile(r"\{[^{}]*\}")
_ALL = Phrase("All rules", "Все правила")
_MESSAGE = Phrase("message", "сообщение")
_WRITTEN = Phrase("The rule as it is written", "Текст правила")
_EXAMPLES = {
    "fail": Phrase("It reports", "Срабатывает на"),
    "pass": Phrase("It accepts", "Допускает"),
}


def rules_answer(query: str, checker: Checker) -> Part:
    found: dict[str, list[Sequence[object]]] = {}
    for rule in checker.rulebook.listed():
        standard = rule_standard(rule, checker) or ""
        if has_words(query, rule.id, rule.title, standard, folder_title(rule.subject)):
            row = (
                ViewLink(rule.title, "rules", {"name": rule.id}),
                rule.id,
                rule_level(rule, checker),
            )
            found.setdefault(rule.subject, []).append(row)
    return grouped_answer(found, checker.language)


def rule_answer(rule: Rule, checker: Checker) -> Part:
    parts = Parts(checker.language)
    texts = (("message", _MESSAGE), ("help", HELP))
    rows: list[Sequence[object]] = [
        (label, _FIELD.sub("…", Phrase.from_data(rule.data[key]).render(checker.language)))
        for key, label in texts
        if key in rule.data
    ]
    if cited := rule_citation(rule, checker):
        rows.append((SOURCE, cited))
    examples = (
        parts.card(title, parts.links(_examples(rule, outcome, checker)))
        for outcome, title in _EXAMPLES.items()
    )
    return parts.answer(
        [
            parts.card(None, Rows(None, rows, left=2)),
            parts.card(_WRITTEN, parts.code(decode(read_bytes(rule.path))[0])),
        ],
        examples,
        title=rule.title,
        about=[rule.id, rule_level(rule, checker), ViewLink(_ALL, "rules", {})],
    )


def _examples(rule: Rule, outcome: str, checker: Checker) -> list[LookupLink]:
    """Those that are one designation, and so can be tried in the lookup."""
    texts = (
        each for each in rule.data.get("examples", {}).get(outcome, ()) if isinstance(each, str)
    )
    return [
        LookupLink(text, text)
        for text in texts
        if isinstance(read(text, checker.kb, alone=True), Designation)
    ]
