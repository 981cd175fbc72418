"""A plan, a certificate or a declaration, written as YAML, set against its scheme."""

from collections.abc import Iterator
from datetime import date, datetime
from itertools import pairwise
from typing import Literal

from normcheck.core.errors import NotDefinedError
from normcheck.core.facts import Fact, Found, Sourced, fact_class
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.core.strict_yaml import Key, YamlFile
from normcheck.kb import KnowledgeBase
from normcheck.subjects.certification.required_items import required_items
from normcheck.subjects.certification.schemes import (
    FORMS,
    OUTPUTS,
    Activity,
    Form,
    Output,
    Scheme,
    activity,
    find_schemes,
)

Stage = Literal["evidence", "assessment", "surveillance"]

_STAGES: dict[Stage, Phrase] = {
    "evidence": Phrase("check of the product", "проверка продукции"),
    "assessment": Phrase("assessment of production", "оценка производства"),
    "surveillance": Phrase("surveillance", "инспекционный контроль"),
}
# In the order in which they happen.
_EVENTS = {
    "applied": Phrase("the application", "заявка"),
    "tested": Phrase("the test report", "протокол испытаний"),
    "decided": Phrase("the decision", "решение"),
    "registered": Phrase("registration", "регистрация"),
    "issued": Phrase("issue", "выдача"),
    "valid_until": Phrase("the end of validity", "окончание срока действия"),
}
# A declaration is adopted first and registered afterwards.
_DECLARATION_ORDER = ("applied", "tested", "decided", "issued", "registered", "valid_until")
_NO_DATE = Phrase(
    "'{text}' is not a date; write 2025-03-31 or 31.03.2025",
    "«{text}» — не дата; пишите 2025-03-31 или 31.03.2025",
)


@fact_class("certification-scheme")
class NamedScheme(Sourced):
    """The scheme that a record names, and the case to which the record applies it."""

    name: str
    exists: bool
    known_names: tuple[str, ...]
    system: Phrase
    form: Form | None
    scheme_form: Form | None
    mandatory_product: bool
    voluntary: bool
    source: Source

    @property
    def scheme_gives(self) -> Phrase | None:
        return FORMS[self.scheme_form] if self.scheme_form else None


@fact_class("certification-use")
class SchemeUse(Sourced):
    """Whether the scheme is in use, and is meant for this kind of output."""

    name: str
    system: Phrase
    current: bool
    output: Output | None
    outputs: tuple[Output, ...]
    source: Source

    @property
    def meant_for(self) -> tuple[Phrase, ...]:
        return tuple(OUTPUTS[name] for name in self.outputs)


@fact_class("certification-stage")
class SchemeStage(Sourced):
    """A stage of the scheme, with the steps that the record lacks."""

    scheme: str
    stage: Stage
    title: Phrase
    missing: tuple[str, ...]
    missing_titles: tuple[Phrase, ...]
    source: Source


@fact_class("certification-party")
class Party(Fact):
    """The body or the laboratory, where the scheme needs one."""

    role: Literal["body", "laboratory"]
    title: Phrase
    accredited: bool | None
    independent: bool | None


@fact_class("certification-dates")
class EventPair(Fact):
    """Two dated events, of which `first` should not come after `second`."""

    first: Phrase
    first_date: str
    second: Phrase
    second_date: str
    days_between: int


@fact_class("certification-term")
class ValidityTerm(Sourced):
    """The term of validity for series production, and the longest wait for surveillance."""

    months: int
    longest_months: int | None
    months_without_surveillance: int | None
    surveillance_months: int | None
    source: Source


def record_facts(file: YamlFile, kb: KnowledgeBase) -> Iterator[Found]:
    """The facts of a file that has passed the schema `certification`."""
    record = _Record(file, kb)
    yield from record.scheme_facts()
    yield from record.dates()
    if (stage := file.data["stage"]) != "plan":
        given = {name for name, value in file.data.items() if value and str(value).strip()}
        given |= record.events.keys()
        if file.data.get("output") in ("batch", "single"):  # these may have no term
            given.add("valid_until")
        yield record.found(required_items(kb, stage, given), "stage")


class _Record:
    def __init__(self, file: YamlFile, kb: KnowledgeBase) -> None:
        self._file, self._data, self._kb = file, file.data, kb
        dates = self._data.get("dates", {})
        order = _DECLARATION_ORDER if self._data["stage"] == "declaration" else _EVENTS
        self.events = {name: self._date("dates", name) for name in order if name in dates}
        self._visits = [
            self._date("dates", "surveillance", i)
            for i in range(len(dates.get("surveillance", ())))
        ]
        self._steps = {stage: list(self._named_steps(stage)) for stage in _STAGES}

    def found(self, fact: Fact, *path: Key) -> Found:
        return Found(fact, self._file.place(*path), str(self._data["scheme"]))

    def scheme_facts(self) -> Iterator[Found]:
        name, system, stage = str(self._data["scheme"]), self._data["system"], self._data["stage"]
        with self._file.blamed("system"):
            schemes = find_schemes(self._kb, system=system)
        try:
            scheme = find_schemes(self._kb, name, system)[0]
        except NotDefinedError:
            scheme = None
        named = NamedScheme(
            name,
            scheme is not None,
            tuple(known.name for known in schemes),
            schemes[0].system.title,
            None if stage == "plan" else stage,
            scheme.form if scheme else None,
            self._data.get("mandatory_product", False),
            self._data.get("voluntary", False),
            schemes[0].source,
        )
        yield self.found(named, "scheme")
        if scheme:
            output, title = self._data.get("output"), scheme.system.title
            use = SchemeUse(
                name, title, scheme.system.current, output, scheme.outputs, scheme.advice_source
            )
            yield self.found(use, "scheme")
            yield from self._stages(scheme)
            yield from self._parties(scheme)
            yield from self._term(scheme)

    def dates(self) -> Iterator[Found]:
        events = [(name, _EVENTS[name], day) for name, day in self.events.items()]
        pairs = list(pairwise(events))
        for day in self._visits:
            visit = ("surveillance", _STAGES["surveillance"], day)
            pairs += [(event, visit) for event in events if event[0] == "issued"]
            pairs += [(visit, event) for event in events if event[0] == "valid_until"]
        for (_, first, start), (name, second, end) in pairs:
            pair = EventPair(first, str(start), second, str(end), (end - start).days)
            yield self.found(pair, "dates", name)

    def _stages(self, scheme: Scheme) -> Iterator[Found]:
        wanted: dict[Stage, tuple[Activity, ...]] = {
            "evidence": (scheme.evidence,),
            "assessment": scheme.assessment,
            "surveillance": scheme.surveillance,
        }
        for stage, steps in wanted.items():
            missing = [step for step in steps if not step.is_among(self._steps[stage])]
            if stage == "assessment" and len(missing) < len(steps):
                missing = []
            names, titles = tuple(s.name for s in missing), tuple(s.title for s in missing)
            fact = SchemeStage(scheme.name, stage, _STAGES[stage], names, titles, scheme.source)
            yield self.found(fact, stage if stage in self._data else "scheme")
        if scheme.evidence.needs == "attachments":
            given = self._data.get("attachments", ())
            yield self.found(required_items(self._kb, "attachments", given), "attachments")

    def _parties(self, scheme: Scheme) -> Iterator[Found]:
        if scheme.form == "certificate" and (body := self._data.get("body")):
            title = Phrase("certification body", "орган по сертификации")
            party = Party("body", title, body.get("accredited"), body.get("independent"))
            yield self.found(party, "body")
        if scheme.evidence.needs == "accredited-laboratory":
            title = Phrase("laboratory", "испытательная лаборатория")
            accredited = self._data.get("laboratory", {}).get("accredited")
            yield self.found(Party("laboratory", title, accredited, None), "laboratory")

    def _term(self, scheme: Scheme) -> Iterator[Found]:
        start, end = self.events.get("issued"), self.events.get("valid_until")
        if not start or not end or self._data.get("output") in ("batch", "single"):
            return
        wait = None
        if scheme.surveillance and self._visits:
            days = sorted([start, *self._visits])
            wait = max(_months_begun(*pair) for pair in pairwise(days))
        years, system = scheme.system.longest_term_years, scheme.system
        term = ValidityTerm(
            _months_begun(start, end),
            years and 12 * years,
            wait,
            system.surveillance_months,
            system.source,
        )
        yield self.found(term, "dates", "valid_until")

    def _named_steps(self, stage: str) -> Iterator[str]:
        for index, name in enumerate(self._data.get(stage, ())):
            with self._file.blamed(stage, index):
                step = activity(self._kb, name)
            yield step.name

    def _date(self, *path: Key) -> date:
        text = self._file.at(*path)
        for layout in ("%Y-%m-%d", "%d.%m.%Y"):
            try:
                return datetime.strptime(str(text).strip(), layout).date()
            except ValueError:
                continue
        raise self._file.error(_NO_DATE.fill(text=text), path)


def _months_begun(start: date, end: date) -> int:
    return 12 * (end.year - start.year) + end.month - start.month + (end.day > start.day)
