"""Look up and choose schemes of certification and declaration."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated

from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.result_lists import ResultList
from normcheck.core.sources import TRUST_NAMES
from normcheck.core.working import figures
from normcheck.operations import Answer, Argument, Checker, Label, answer_of, operation
from normcheck.reports.blocks import Block, Heading, Paragraph, Rows
from normcheck.subjects.certification.schemes import (
    FORMS,
    OUTPUTS,
    Form,
    Output,
    Scheme,
    SchemeChoice,
    find_schemes,
    suitability,
)

SystemName = Annotated[str | None, "eaeu, product or service. Default: all."]
SchemeName = Annotated[Label | None, Argument("Such as 1с, 3д or 3а.", example="1с")]
CertifiedQms = Annotated[bool, "The quality system is certified."]


@dataclass(frozen=True, slots=True)
class Schemes(ResultList[Scheme]):
    schemes: tuple[Scheme, ...]


@dataclass(frozen=True, slots=True)
class SchemeChoices(ResultList[SchemeChoice]):
    schemes: tuple[SchemeChoice, ...]


@operation(
    "certification scheme",
    "3а --system product",
    route="certification/schemes",
    surfaces=("command", "http"),
    is_lookup=True,
)
def schemes(
    name: SchemeName = None, *, checker: Checker, system: SystemName = None
) -> Answer[Schemes]:
    """Show a scheme, or all of them.

    >>> schemes("1с")["schemes"][0]["system"]
    'eaeu'
    """
    found = find_schemes(checker.kb, name, system)
    return answer_of(Schemes(found), checker, _scheme_blocks(found))


@operation(
    "certification choose",
    "series --certified-qms --system eaeu",
    surfaces=("command", "http"),
    is_lookup=True,
)
def choose_schemes(
    output: Annotated[Output, Argument(example="series")],
    checker: Checker,
    *,
    certified_qms: CertifiedQms = False,
    system: SystemName = None,
    form: Annotated[Form | None, "Default: both."] = None,
) -> Answer[SchemeChoices]:
    """List the schemes that suit a kind of output, and then the others, with reasons.

    >>> choose_schemes("series", system="eaeu", form="certificate")["schemes"][0]["scheme"]
    '1с'
    """
    choices = (
        suitability(scheme, output, certified_qms)
        for scheme in find_schemes(checker.kb, system=system)
        if form in (None, scheme.form)
        and (system or ("service" in scheme.outputs) == (output == "service"))
    )
    found = tuple(sorted(choices, key=lambda choice: not choice.suits))
    return answer_of(SchemeChoices(found), checker, _choice_blocks(found))


@operation("certification schemes", surfaces=("mcp",), is_lookup=True)
def show_or_choose(
    checker: Checker,
    *,
    name: SchemeName = None,
    output: Annotated[Output | None, "What is to be certified."] = None,
    certified_qms: CertifiedQms = False,
    system: SystemName = None,
) -> Answer[Schemes | SchemeChoices]:
    """Show a certification or declaration scheme by `name`, or say for an `output` which schemes
    suit it and why. The product's technical regulation decides which are allowed."""
    if name and output:
        raise UsageError(_NAME_OR_OUTPUT)
    if output is None:
        return schemes(name, checker.settings, system=system)
    return choose_schemes(output, checker.settings, certified_qms=certified_qms, system=system)


def _scheme_blocks(found: Sequence[Scheme]) -> Iterator[Block]:
    for scheme in found:
        assessment = _NONE
        for number, step in enumerate(scheme.assessment):
            assessment = _OR.fill(a=assessment, b=step.title) if number else step.title
        advice, trust = scheme.advice, scheme.advice_source.trust
        if trust and trust != scheme.source.trust:
            advice = figures("{advice} ({trust})", advice=advice, trust=TRUST_NAMES[trust])
        rows = [
            (Phrase("Meant for", "Применяется"), [OUTPUTS[name] for name in scheme.outputs]),
            (Phrase("Evidence", "Проверка"), scheme.evidence.title),
            (Phrase("Assessment", "Оценка производства"), assessment),
            (_SURVEILLANCE, [step.title for step in scheme.surveillance] or _NONE),
            (Phrase("Chosen when", "Когда выбирают"), advice),
        ]
        yield _title(scheme)
        yield Rows(None, rows, left=2)


def _choice_blocks(choices: Sequence[SchemeChoice]) -> Iterator[Block]:
    for choice in (choice for choice in choices if choice.suits):
        yield _title(choice.scheme)
        yield Rows(None, [(reason,) for reason in choice.reasons])
    if others := [(c.scheme.name, c.scheme.system.name, c.reasons) for c in choices if not c.suits]:
        yield Heading(_UNSUITED)
        yield Rows(None, others, left=3)
    yield Paragraph(_REGULATION_DECIDES)


def _title(scheme: Scheme) -> Heading:
    system = scheme.system
    about = figures(
        "{form}; {system} ({current}; {trust})",
        form=FORMS[scheme.form],
        system=system.title,
        current=_CURRENT if system.current else _SUPERSEDED,
        trust=TRUST_NAMES[system.source.trust or "unverified"],
    )
    return Heading(Phrase.from_data(scheme.name), about)


_NAME_OR_OUTPUT = Phrase("give a name or an output, not both", "задайте либо name, либо output")
_CURRENT = Phrase("current", "действует")
_SUPERSEDED = Phrase("superseded", "устарела")
_NONE = Phrase("none", "нет")
_OR = Phrase("{a} or {b}", "{a} или {b}")
_SURVEILLANCE = Phrase("Surveillance", "Инспекционный контроль")
_UNSUITED = Phrase("These do not suit:", "Не подходят:")
_REGULATION_DECIDES = Phrase(
    "The technical regulation for the product says which schemes are allowed.",
    "Допустимые схемы устанавливает технический регламент на продукцию.",
)
