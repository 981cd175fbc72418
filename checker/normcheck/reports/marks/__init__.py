"""Findings shown on the file itself.

The module named like a format defines `annotate(source, marks, language)`, which gives a
marked copy, and for drawings `pictures(source, marks)`. For a format with code pages both also take
`encoding`.
"""

from dataclasses import dataclass

from normcheck.checking.results import FileReport
from normcheck.core.document import Place
from normcheck.core.findings import SEVERITIES, Finding, Severity
from normcheck.reports.places import labelled

COLOURS = {"error": "#c62828", "warning": "#b45309", "note": "#1d5fbf"}


@dataclass(frozen=True, slots=True)
class Mark:
    """One place of a finding. `number` is the finding's in the report, and `label` the place's."""

    number: int
    label: str
    finding: Finding

    @property
    def place(self) -> Place:
        return self.finding.place

    @property
    def severity(self) -> Severity:
        return self.finding.severity

    @property
    def rank(self) -> int:
        """0 for an error, and more for what matters less."""
        return SEVERITIES.index(self.severity)


def marks_of(file: FileReport) -> list[Mark]:
    return [
        Mark(number, label, place)
        for number, finding in enumerate(file.findings, 1)
        for label, place in labelled(number, finding)
    ]
