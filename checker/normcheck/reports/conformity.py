"""The register of standards and certification schemes for the terminal."""

from collections.abc import Iterator, Sequence

from normcheck.core.phrases import Language, Phrase
from normcheck.core.sources import TRUST_NAMES
from normcheck.core.working import figures
from normcheck.designations.standard import RegisterEntry
from normcheck.reports.columns import column_lines
from normcheck.reports.text import heading, paragraphs, printable
from normcheck.subjects.certification.schemes import FORMS, OUTPUTS, Scheme, SchemeChoice


def register_lines(shown: Sequence[RegisterEntry], total: int, language: Language) -> Iterator[str]:
    rows = [[e.designation, e.standing, TRUST_NAMES[e.trust], e.title] for e in shown]
    yield from column_lines(None, rows, language, left=4)
    yield SHOWN_OF_REGISTER.fill(shown=len(rows), total=total).render(language)


def scheme_lines(schemes: Sequence[Scheme], language: Language) -> Iterator[str]:
    return paragraphs(*(_described(scheme, language) for scheme in schemes))


def scheme_choice_lines(choices: Sequence[SchemeChoice], language: Language) -> Iterator[str]:
    for choice in (choice for choice in choices if choice.suits):
        yield _title(choice.scheme, language)
        yield from (f"  {printable(reason.render(language))}" for reason in choice.reasons)
    if others := [[c.scheme.name, c.scheme.system.name, c.reasons] for c in choices if not c.suits]:
        yield from ("", _UNSUITED.render(language), *column_lines(None, others, language, left=3))
    yield from ("", _REGULATION_DECIDES.render(language))


def _title(scheme: Scheme, language: Language) -> str:
    system = scheme.system
    about = figures(
        "{form}; {system} ({current}; {trust})",
        form=FORMS[scheme.form],
        system=system.title,
        current=_CURRENT if system.current else _SUPERSEDED,
        trust=TRUST_NAMES[system.source.trust or "unverified"],
    )
    return f"{heading(scheme.name, language)}  {printable(about.render(language))}"


def _described(scheme: Scheme, language: Language) -> Iterator[str]:
    assessment = _OR.render(language).join(s.title.render(language) for s in scheme.assessment)
    advice, trust = scheme.advice, scheme.advice_source.trust
    if trust and trust != scheme.source.trust:
        advice = figures("{advice} ({trust})", advice=advice, trust=TRUST_NAMES[trust])
    rows: list[list[object]] = [
        [Phrase("Meant for", "Применяется"), [OUTPUTS[name] for name in scheme.outputs]],
        [Phrase("Evidence", "Проверка"), scheme.evidence.title],
        [Phrase("Assessment", "Оценка производства"), assessment or _NONE],
        [_SURVEILLANCE, [step.title for step in scheme.surveillance] or _NONE],
        [Phrase("Chosen when", "Когда выбирают"), advice],
    ]
    yield _title(scheme, language)
    yield from column_lines(None, rows, language, left=2)


SHOWN_OF_REGISTER = Phrase(
    "Shown: {shown} of {total}. The register is not a full index.",
    "Показано: {shown} из {total}. Реестр не является полным указателем.",
)
_CURRENT = Phrase("current", "действует")
_SUPERSEDED = Phrase("superseded", "устарела")
_NONE = Phrase("none", "нет")
_OR = Phrase(" or ", " или ")
_SURVEILLANCE = Phrase("Surveillance", "Инспекционный контроль")
_UNSUITED = Phrase("These do not suit:", "Не подходят:")
_REGULATION_DECIDES = Phrase(
    "The technical regulation for the product says which schemes are allowed.",
    "Допустимые схемы устанавливает технический регламент на продукцию.",
)
