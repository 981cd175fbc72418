"""Rules described for people and programs."""

from typing import Any, TypedDict

from normcheck.checking.checker import Checker
from normcheck.core.findings import Severity
from normcheck.core.phrases import Phrase
from normcheck.engine.rules import Rule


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
