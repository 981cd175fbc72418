"""The schemes of each system, and which of them suit a situation."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal, NamedTuple

from normcheck.core.errors import NotDefinedError, UsageError
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.spelling import none_named
from normcheck.kb import KnowledgeBase

Output = Literal["series", "batch", "single", "service"]
Form = Literal["certificate", "declaration"]

OUTPUTS: dict[Output, Phrase] = {
    "series": Phrase("series production", "серийный выпуск"),
    "batch": Phrase("a batch", "партия"),
    "single": Phrase("a single item", "единичное изделие"),
    "service": Phrase("work or a service", "работа или услуга"),
}
FORMS: dict[Form, Phrase] = {
    "certificate": Phrase("certificate", "сертификат"),
    "declaration": Phrase("declaration", "декларация"),
}
# Rules name this table for every scheme, and take the trust of the row at hand.
_SYSTEMS = "certification/systems"
_LATIN_LETTERS = str.maketrans("acsd", "ассд")


@json_fields("name title")
@dataclass(frozen=True, slots=True)
class Activity:
    """A step of a scheme: a test, an assessment of production, a kind of surveillance."""

    name: str
    title: Phrase
    needs: str | None
    met_by: tuple[str, ...]

    def is_among(self, names: Iterable[str]) -> bool:
        return not {self.name, *self.met_by}.isdisjoint(names)


@dataclass(frozen=True, slots=True)
class System:
    name: str
    title: Phrase
    current: bool
    longest_term_years: int | None
    surveillance_months: int | None
    source: Source


@json_fields(
    "scheme=name system=system.name system_title=system.title system.current form outputs",
    "evidence assessment_one_of=assessment surveillance advice sources",
)
@dataclass(frozen=True, slots=True)
class Scheme:
    """Any one item of `assessment` is enough; every item of `surveillance` is needed."""

    name: str
    system: System
    form: Form
    evidence: Activity
    assessment: tuple[Activity, ...]
    surveillance: tuple[Activity, ...]
    outputs: tuple[Output, ...]
    advice: Phrase
    source: Source
    advice_source: Source

    @property
    def needs_quality_system(self) -> bool:
        return bool(self.assessment) and all(a.needs == "quality-system" for a in self.assessment)

    @property
    def sources(self) -> tuple[Source, ...]:
        return distinct_sources((self.source, self.advice_source, self.system.source))


@json_fields("*scheme suits reasons")
class SchemeChoice(NamedTuple):
    """A scheme, and why it does or does not suit."""

    scheme: Scheme
    suits: bool
    reasons: tuple[Phrase, ...]


def find_schemes(
    kb: KnowledgeBase, name: str | None = None, system: str | None = None
) -> tuple[Scheme, ...]:
    """The schemes of that name and system; all of them where neither is given.

    >>> from normcheck.kb import built_in
    >>> [scheme.system.name for scheme in find_schemes(built_in(), "7")]
    ['product', 'service']
    """
    schemes = kb.derived(_schemes)
    if system is not None:
        systems = list(dict.fromkeys(scheme.system.name for scheme in schemes))
        if system not in systems:
            raise UsageError(none_named("system", "системы", system, systems))
        schemes = tuple(scheme for scheme in schemes if scheme.system.name == system)
    if name is None:
        return schemes
    if found := tuple(scheme for scheme in schemes if _key(scheme.name) == _key(name)):
        return found
    names = list(dict.fromkeys(scheme.name for scheme in schemes))
    raise NotDefinedError(_NO_SCHEME.fill(name=name, names=names))


def activity(kb: KnowledgeBase, name: str) -> Activity:
    table = kb.table("certification/steps")
    if (row := table.find(step=name)) is None:
        raise UsageError(none_named("step", "элемента схемы", name, table.column("step")))
    return Activity(name, Phrase.from_data(row), row["needs"], tuple(row["met_by"]))


def suitability(scheme: Scheme, output: Output, certified_qms: bool) -> SchemeChoice:
    meant_for = [OUTPUTS[name] for name in scheme.outputs]
    if output not in scheme.outputs:
        return SchemeChoice(scheme, False, (_ONLY_FOR.fill(outputs=meant_for),))
    if scheme.needs_quality_system and not certified_qms:
        return SchemeChoice(scheme, False, (_LACKS_SYSTEM,))
    reasons = [_MEANT_FOR.fill(outputs=meant_for), _CHOOSE_WHEN.fill(advice=scheme.advice)]
    if certified_qms and any(step.needs == "quality-system" for step in scheme.assessment):
        reasons.append(_USES_SYSTEM)
    return SchemeChoice(scheme, True, tuple(reasons))


def _schemes(kb: KnowledgeBase) -> tuple[Scheme, ...]:
    systems, step = kb.table(_SYSTEMS), partial(activity, kb)
    schemes = []
    for entry in systems.rows:
        system = System(
            entry["system"],
            Phrase.from_data(entry),
            entry["current"],
            entry["longest_term_years"],
            entry["surveillance_months"],
            systems.source_of(entry),
        )
        table = kb.table(f"certification/schemes/{system.name}")
        schemes += [
            Scheme(
                str(row["scheme"]),
                system,
                row["form"],
                step(row["evidence"]),
                tuple(map(step, row["assessment"])),
                tuple(map(step, row["surveillance"])),
                tuple(row["output"]),
                Phrase(row["advice_en"], row["advice_ru"]),
                replace(table.source_of(row), table=_SYSTEMS),
                replace(table.source_of({"trust": row["advice_trust"]}), table=_SYSTEMS),
            )
            for row in table.rows
        ]
    return tuple(schemes)


def _key(name: str) -> str:
    return "".join(name.lower().split()).translate(_LATIN_LETTERS)


_NO_SCHEME = Phrase(
    "there is no scheme {name}; the schemes are {names}", "схемы {name} нет; есть схемы {names}"
)
_MEANT_FOR = Phrase("meant for {outputs}", "применяется: {outputs}")
_ONLY_FOR = Phrase("only for {outputs}", "применяется только: {outputs}")
_CHOOSE_WHEN = Phrase("chosen for this case: {advice}", "когда выбирают: {advice}")
_USES_SYSTEM = Phrase(
    "the certified quality system serves as the assessment of production",
    "сертифицированная система качества заменяет оценку производства",
)
_LACKS_SYSTEM = Phrase(
    "needs a certified quality system", "нужна сертифицированная система качества"
)
