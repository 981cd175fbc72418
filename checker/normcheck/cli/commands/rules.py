import sys

import click

from normcheck.checking.checker import Checker, fact_types
from normcheck.cli.console import print_json, print_lines
from normcheck.cli.options import json_option, with_checker
from normcheck.core.decoding import decode
from normcheck.core.expressions import readable_fields
from normcheck.core.phrases import Phrase
from normcheck.reports.blocks import column_lines
from normcheck.reports.rules import rule_dict, rule_level

_COLUMNS = (
    Phrase("rule", "правило"),
    Phrase("subject", "раздел"),
    Phrase("severity", "уровень"),
    Phrase("what it finds", "что находит"),
)
_TESTED = Phrase(
    "Rules: {rules}, examples: {examples}, problems: {problems}",
    "Правил: {rules}, примеров: {examples}, ошибок: {problems}",
)
_FIELDS = Phrase("# fields of {fact}: {names}", "# поля факта {fact}: {names}")


@click.group("rules")
def command() -> None:
    """List, show and test the rules.

    \b
    Example:
      normcheck rules show class-undefined-for-size
    """


@command.command("list")
@click.argument("patterns", nargs=-1)
@json_option
@with_checker
def list_rules(checker: Checker, patterns: tuple[str, ...], as_json: bool) -> None:
    """List all rules, or those that ids, wildcards or subjects name.

    \b
    Example:
      normcheck rules list "fit-*"
    """
    rules = checker.rulebook.listed(*patterns)
    if as_json:
        print_json([rule_dict(rule, checker) for rule in rules])
        return
    rows = [(rule.id, rule.subject, rule_level(rule, checker), rule.title) for rule in rules]
    print_lines(column_lines(_COLUMNS, rows, checker.language, left=4))


@command.command("show")
@click.argument("rule_id", metavar="RULE")
@json_option
@with_checker
def show_rule(checker: Checker, rule_id: str, as_json: bool) -> None:
    """Print a rule as it is written, and the fields that its expressions can use.

    \b
    Example:
      normcheck rules show fit-grades-far-apart
    """
    rule = checker.rulebook.rule(rule_id)
    if as_json:
        print_json(rule_dict(rule, checker))
        return
    names = sorted(readable_fields(fact_types()[rule.applies_to]))
    fields = _FIELDS.fill(fact=rule.applies_to, names=names).render(checker.language)
    print_lines([*decode(rule.path.read_bytes())[0].splitlines(), fields])


@command.command("test")
@click.argument("patterns", nargs=-1)
@with_checker
def run_examples(checker: Checker, patterns: tuple[str, ...]) -> None:
    """Validate rules and run their examples.

    \b
    Example:
      normcheck rules test --rules our-rules "our-*"
    """
    from normcheck.checking.examples import example_problems

    rules = checker.rulebook.listed(*patterns)
    problems = [problem for rule in rules for problem in example_problems(rule, checker)]
    examples = sum(len(group) for rule in rules for group in rule.data.get("examples", {}).values())
    total = _TESTED.fill(rules=len(rules), examples=examples, problems=len(problems))
    print_lines([*(p.render(checker.language) for p in problems), total.render(checker.language)])
    sys.exit(int(bool(problems)))
