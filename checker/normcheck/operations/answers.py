"""The result of any lookup or calculation."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any, Generic, TypeVar

from click import unstyle

from normcheck.checking.checker import Checker
from normcheck.checking.results import fails
from normcheck.core.errors import NormcheckError
from normcheck.core.findings import FailOn, Finding, Unchecked
from normcheck.core.json_fields import json_of
from normcheck.core.phrases import Language
from normcheck.core.pictures import Picture
from normcheck.core.sources import Source, distinct_sources
from normcheck.core.working import Step
from normcheck.engine.rulebook import Verdicts
from normcheck.reports.blocks import Block, Working, block_lines
from normcheck.reports.text import closing_lines, paragraphs

T = TypeVar("T", covariant=True)
V = TypeVar("V")
# Is told whether long lists are wanted whole.
Blocks = Callable[[bool], Iterable[Block]]
Pictures = Callable[[Language], Mapping[str, Picture]]

_CLOSING = ("findings", "unchecked", "sources")


@dataclass(frozen=True)
class Answer(Generic[T]):
    """`value` holds exact figures as attributes. `to_dict()` is the command's JSON, and
    `answer["name"]` is one field of it. A notebook shows it as tables and diagrams."""

    value: T
    findings: tuple[Finding, ...]
    unchecked: tuple[Unchecked, ...]
    sources: tuple[Source, ...]
    language: Language
    _shown: Blocks = field(repr=False, compare=False)
    _drawn: Pictures | None = field(repr=False, compare=False)
    _is_printed: Callable[[Finding], bool] = field(repr=False, compare=False)
    _failure: NormcheckError | None = field(repr=False, compare=False)
    _status: int = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        fields = json_of(self.value, self.language)
        if steps := self._steps:
            fields["working"] = json_of(steps, self.language)
        closing = {name: json_of(getattr(self, name)) for name in _CLOSING}
        return {name: value for name, value in fields.items() if name not in closing} | closing

    def __getitem__(self, name: str) -> Any:
        return self._json[name]

    def __str__(self) -> str:
        return unstyle("\n".join(self._lines()))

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

    @property
    def _steps(self) -> tuple[Step, ...]:
        return tuple(_gathered(self.value, "steps"))

    def _blocks(self, everything: bool = False) -> list[Block]:
        return [*self._shown(everything), Working(self._steps, is_on_request=True)]

    def _pictures(self) -> Mapping[str, Picture]:
        return self._drawn(self.language) if self._drawn else {}

    def _lines(self, *, working: bool = False, everything: bool = False) -> Iterable[str]:
        blocks, findings = self._blocks(everything), filter(self._is_printed, self.findings)
        return paragraphs(
            block_lines(blocks, self.language, working=working, everything=everything),
            closing_lines(self.sources, findings, self.unchecked, self.language),
        )

    def _repr_html_(self) -> str:
        from normcheck.reports.notebook import Notebook

        notebook, findings = Notebook(self.language), [*filter(self._is_printed, self.findings)]
        closing = notebook.closing(findings, self.unchecked, self.sources)
        return notebook.page(*self._blocks(), *self._pictures().values(), *closing)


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
    """The JSON is that of the value. Its `sources` and `steps`, or in a tuple that has none its
    members', are added to that and to the `blocks`, which are made only when they are shown.

    `status` is the exit status where findings do not decide it. A `failure` ends the command after
    the answer is printed. `is_printed` is false of a finding that the blocks show in their own way.
    """
    verdicts = verdicts or Verdicts()
    made = cache(lambda: () if callable(blocks) else tuple(blocks))
    return Answer(
        value,
        tuple(verdicts.findings),
        tuple(verdicts.unchecked),
        distinct_sources(_gathered(value, "sources")),
        checker.language,
        blocks if callable(blocks) else lambda _: made(),
        pictures,
        is_printed,
        failure,
        2 if failure else status,
    )


def _gathered(value: object, name: str) -> Iterable[Any]:
    members = value if isinstance(value, tuple) else ()
    return getattr(value, name, (each for member in members for each in _gathered(member, name)))
