"""Rules described for people and programs."""

from typing import Any, TypedDict

from normcheck.checking.checker import Checker
from normcheck.core.findings import SEVERITY_NAMES, Severity
from normcheck.core.phrases import Phrase
from normcheck.engine.rules import Rule

OFF = Phrase("off", "выключено")


class RuleFields(TypedDict):
    id: str
    subject: str
    title: str
    applies_to: str
    severity: Severity
    enabled: bool
    source: dict[str, Any]
    when: str | bool | None
    require: str | bool
    message: str
    help: str | None


def rule_standard(rule: Rule, checker: Checker) -> str | None:
    """None where it depends on the designation that is judged."""
    tables = (checker.kb.entry(name).source.standard for name in rule.source.get("tables", ()))
    standard: str | None = rule.source.get("standard") or next(tables, None)
    return standard


def rule_citation(rule: Rule, checker: Checker) -> str | None:
    standard = rule_standard(rule, checker)
    return standard and ", ".join(filter(None, (standard, rule.source.get("clause"))))


def rule_level(rule: Rule, checker: Checker) -> Phrase:
    book = checker.rulebook
    return SEVERITY_NAMES[book.severity(rule)] if rule.id in book.active else OFF


def rule_dict(rule: Rule, checker: Checker) -> RuleFields:
    data, language = rule.data, checker.language
    return RuleFields(
        id=rule.id,
        subject=rule.subject,
        title=rule.title.render(language),
        applies_to=rule.applies_to,
        severity=checker.rulebook.severity(rule),
        enabled=rule.id in checker.rulebook.active,
        source={**rule.source, "standard": rule_standard(rule, checker)},
        when=data.get("when"),
        require=data["require"],
        message=Phrase.from_data(data["message"]).render(language),
        help=Phrase.from_data(data["help"]).render(language) if "help" in data else None,
    )
