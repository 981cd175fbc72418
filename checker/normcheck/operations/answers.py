"""The result of any lookup or calculation."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from click import unstyle

from normcheck.checking.checker import Checker
from normcheck.checking.results import fails
from normcheck.checking.verdicts import verdicts_on
from normcheck.core.errors import NormcheckError
from normcheck.core.facts import Fact
from normcheck.core.findings import FailOn, Finding, Unchecked
from normcheck.core.json_fields import json_of
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.working import Step
from normcheck.engine.rulebook import Verdicts
from normcheck.reports.blocks import Block, block_lines
from normcheck.reports.text import closing_lines, paragraphs
from normcheck.reports.working import working_lines


class _Calculation(Protocol):
    @property
    def sources(self) -> Iterable[Source]: ...

    @property
    def steps(self) -> Iterable[Step]: ...

    def to_dict(self, language: Language) -> Mapping[str, object]: ...


T = TypeVar("T", covariant=True)
V = TypeVar("V")
C = TypeVar("C", bound=_Calculation)
Fields = Callable[[Language], Mapping[str, object]]
Lines = Callable[[Language], Iterable[str]]
# Is told whether long lists are wanted whole.
Blocks = Callable[[bool], Iterable[Block]]
Pictures = Callable[[Language], Mapping[str, Picture]]


class _Views(NamedTuple):
    """Each is made only when it is asked for."""

    fields: Fields
    lines: Lines
    pictures: Pictures | None
    working: Sequence[Step]
    is_printed: Callable[[Finding], bool]
    blocks: Blocks = lambda _: ()
    failure: NormcheckError | None = None


@dataclass(frozen=True)
class Answer(Generic[T]):
    """`value` holds exact figures as attributes. `to_dict()` is the command's JSON, and
    `answer["name"]` is one field of it. A notebook shows it as tables and diagrams."""

    value: T
    findings: tuple[Finding, ...]
    unchecked: tuple[Unchecked, ...]
    sources: tuple[Source, ...]
    language: Language
    _views: _Views = field(repr=False, compare=False)
    _status: int = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        fields = dict(self._views.fields(self.language))
        if working := self._views.working:
            fields["working"] = json_of(working, self.language)
        closing = {
            "findings": [finding.to_dict() for finding in self.findings],
            "unchecked": [item.to_dict() for item in self.unchecked],
            "sources": [source.to_dict() for source in self.sources],
        }
        return {name: value for name, value in fields.items() if name not in closing} | closing

    def __getitem__(self, name: str) -> Any:
        return self._json[name]

    def __str__(self) -> str:
        return unstyle("\n".join(answer_lines(self)))

    def pictures(self) -> dict[str, str]:
        """Its diagrams as SVG, by names that are fit for files."""
        return {name: picture.svg for name, picture in self._pictures().items()}

    def exit_status(self, fail_on: FailOn = "error") -> int:
        """1 for a finding that fails, no solution or a bad part; 2 if a file was not read."""
        if self._status == 1 and fail_on == "never":
            return 0
        return self._status or int(any(fails(finding, fail_on) for finding in self.findings))

    @cached_property
    def _json(self) -> Mapping[str, object]:
        return self.to_dict()

    def _blocks(self, everything: bool = False) -> Iterable[Block]:
        return self._views.blocks(everything)

    def _pictures(self) -> Mapping[str, Picture]:
        return self._views.pictures(self.language) if self._views.pictures else {}

    def _repr_html_(self) -> str:
        from normcheck.reports.notebook import answer_html

        return answer_html(self._json, self._pictures().values(), self.language)


def answer_of(
    value: V,
    checker: Checker,
    blocks: Iterable[Block] | Blocks,
    verdicts: Verdicts | None = None,
    *,
    pictures: Pictures | None = None,
    status: int = 0,
    failure: NormcheckError | None = None,
    is_printed: Callable[[Finding], bool] = bool,
) -> Answer[V]:
    """The JSON is that of the value. Its `sources` and `steps`, if it has them, are added to that
    and to the `blocks`, which are made only when they are shown.

    `status` is the exit status where findings do not decide it. A `failure` ends the command after
    the answer is printed. `is_printed` is false of a finding that the blocks show in their own way.
    """
    verdicts, steps = verdicts or Verdicts(), tuple(getattr(value, "steps", ()))
    made = blocks if callable(blocks) else _once(blocks)
    return Answer(
        value,
        tuple(verdicts.findings),
        tuple(verdicts.unchecked),
        distinct_sources(getattr(value, "sources", ())),
        checker.language,
        _Views(partial(json_of, value), lambda _: (), pictures, steps, is_printed, made, failure),
        2 if failure else status,
    )


def _once(blocks: Iterable[Block]) -> Blocks:
    made = cache(lambda: tuple(blocks))
    return lambda _: made()


def old_answer_of(
    value: V,
    checker: Checker,
    fields: Fields,
    lines: Lines,
    *,
    sources: Iterable[Source] = (),
    working: Iterable[Step] = (),
    verdicts: Verdicts | None = None,
    pictures: Pictures | None = None,
    status: int = 0,
    is_printed: Callable[[Finding], bool] = bool,
) -> Answer[V]:
    """`fields` and `lines` give the JSON and the text without working, sources and findings.

    `status` is the exit status where findings do not decide it. `is_printed` is false of a
    finding that the lines show in their own way.
    """
    verdicts = verdicts or Verdicts()
    return Answer(
        value,
        tuple(verdicts.findings),
        tuple(verdicts.unchecked),
        distinct_sources(sources),
        checker.language,
        _Views(fields, lines, pictures, tuple(working), is_printed),
        status,
    )


def calculated(
    value: C,
    checker: Checker,
    lines: Callable[[C, Language], Iterable[str]],
    facts: Iterable[Fact] = (),
    *,
    callouts: Sequence[Fact] = (),
    unjudged: Iterable[Phrase] = (),
) -> Answer[C]:
    """The answer of a calculation that knows its sources and steps; see `verdicts_on`."""
    return old_answer_of(
        value,
        checker,
        value.to_dict,
        partial(lines, value),
        sources=value.sources,
        working=value.steps,
        verdicts=verdicts_on(facts, checker, callouts=callouts, unjudged=unjudged),
    )


def answer_lines(
    answer: Answer[object],
    *,
    working: bool = False,
    everything: bool = False,
    lines: Lines | None = None,
) -> Iterable[str]:
    """The answer for the terminal; `lines` stand in for its own."""
    views, language = answer._views, answer.language
    findings = filter(views.is_printed, answer.findings)
    return paragraphs(
        (lines or views.lines)(language),
        block_lines(views.blocks(everything), language, working=working, everything=everything),
        working_lines(views.working if working else (), language),
        closing_lines(answer.sources, findings, answer.unchecked, language),
    )
