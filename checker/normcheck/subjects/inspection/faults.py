"""What `check` finds in callouts. An error bars a callout; a warning on a size is passed on."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from normcheck.checking.suppression import Suppressions
from normcheck.checking.verdicts import as_reason
from normcheck.core.document import Place
from normcheck.core.facts import Fact, Found
from normcheck.core.findings import NOWHERE, Finding
from normcheck.core.phrases import Phrase
from normcheck.designations.size import Size
from normcheck.engine.rulebook import Rulebook, Verdicts


class Faults(NamedTuple):
    """Those of one callout."""

    error: Phrase | None = None
    warnings: tuple[Phrase, ...] = ()

    @classmethod
    def among(cls, findings: Iterable[Finding]) -> "Faults":
        own = list(findings)
        errors = (as_reason(each) for each in own if each.severity == "error")
        warnings = (as_reason(each) for each in own if each.severity == "warning")
        return cls(next(errors, None), tuple(dict.fromkeys(warnings)))


SOUND = Faults()


def _findings_on(facts: Iterable[Found], rulebook: Rulebook) -> Iterator[tuple[Found, Finding]]:
    for found in facts:
        verdicts = Verdicts()
        rulebook.judge(found, verdicts)
        is_size = isinstance(found.fact, Size)
        yield from ((found, f) for f in verdicts.findings if is_size or f.severity == "error")


def faults_of(callout: Fact, text: str, rulebook: Rulebook) -> Faults:
    found = Found(callout, NOWHERE, text, text)
    return Faults.among(finding for _, finding in _findings_on([found], rulebook))


class FileFaults:
    """Those of one file. Each is handed out for the callout at which it stands."""

    def __init__(
        self, facts: Iterable[Found], suppressions: Suppressions | None, rulebook: Rulebook
    ) -> None:
        self._unclaimed: dict[tuple[Place, str], list[tuple[Found, Finding]]] = defaultdict(list)
        for found, finding in _findings_on(facts, rulebook):
            if not (suppressions and suppressions.hide(finding)):
                self._unclaimed[finding.place, finding.text].append((found, finding))
        self._all = dict(self._unclaimed)

    def at(self, place: Place, text: str) -> Faults:
        self._unclaimed.pop((place, text), None)
        return Faults.among(finding for _, finding in self._all.get((place, text), ()))

    def unclaimed_errors(self) -> Iterator[tuple[Found, Phrase]]:
        pairs = chain.from_iterable(self._unclaimed.values())
        return ((found, as_reason(each)) for found, each in pairs if each.severity == "error")
