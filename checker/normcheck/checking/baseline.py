"""Findings that an archive already has, so that only new ones are reported.

Each place of a finding is known by its file, rule and text, not by its line or its message, so the
baseline outlives edits elsewhere in the file and a change of language.
"""

import json
import os
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from normcheck.checking.results import UNREADABLE, FileReport, Report
from normcheck.core.decoding import decode, encoding_of, read_bytes
from normcheck.core.errors import DataError
from normcheck.core.findings import Finding, at_each_place, folded
from normcheck.core.grouping import grouped
from normcheck.core.phrases import Phrase
from normcheck.core.writing import Output, OutputKind, holds_only

_Key = tuple[str, str, str]
_Fault = tuple[object, ...]
_WORD = re.compile(r"[^\W\d]{5}")

# People reformat and prune one, and writing it again keeps what they left.
_KIND = re.compile(r'"kind"\s*:\s*"baseline"')
BASELINE = OutputKind(
    Phrase("a baseline", "базовый список"),
    lambda content: _KIND.search(content.decode(encoding_of(content), "replace")),
)


@dataclass(frozen=True)
class Baseline:
    path: Path
    counts: Counter[_Key]

    @classmethod
    def load(cls, path: Path) -> "Baseline":
        from normcheck.core.schemas import validate
        from normcheck.core.strict_yaml import YamlFile

        text = decode(read_bytes(path), path)[0]
        try:
            data = json.loads(text)
        except json.JSONDecodeError as error:
            reason = Phrase("not a baseline: {why}", "это не базовый список: {why}", why=error.msg)
            raise DataError(reason, path, error.lineno) from error
        count = text.count("\n")
        lines: dict[tuple[str | int, ...], tuple[int, int]] = {
            ("findings", index): (index + 2, 1) for index in range(count)
        }
        validate(YamlFile(str(path), data, lines), "baseline")
        entries = data["findings"]
        return cls(path, Counter({(e["file"], e["rule"], e["text"]): e["count"] for e in entries}))

    @cached_property
    def _known(self) -> Counter[_Key]:
        known: Counter[_Key] = Counter()
        for (file, rule, text), count in self.counts.items():
            known[file, rule, _comparable(text)] += count
        return known

    def hide_known(self, report: Report) -> Report:
        return replace(report, files=tuple(map(self._new_in, report.files)))

    def _new_in(self, file: FileReport) -> FileReport:
        name = self._name(file)
        used: Counter[_Key] = Counter()
        keys: dict[_Fault, _Key] = {}
        unknown: set[_Fault] = set()
        for fault, places in _faults(file.findings).items():
            # It was recorded under the place that was read first, which may be any of them.
            options = [(name, at.rule, _comparable(at.text)) for at in places]
            key = keys[fault] = max(options, key=lambda each: used[each] < self._known[each])
            if used[key] < self._known[key] and places[0].rule != UNREADABLE:
                used[key] += 1
            else:
                unknown.add(fault)
        new = []
        for finding in file.findings:
            faults = _faults([finding]).keys()
            left = len(faults & unknown)
            # An entry may count all the places of a finding under the text of one of them.
            spare = [keys[f] for f in faults if self._known[keys[f]] - used[keys[f]] >= left]
            if spare and finding.rule != UNREADABLE:
                used[spare[0]] += left
            elif left:
                new.append(folded([at for at in at_each_place(finding) if _fault(at) in unknown]))
        hidden = len(file.findings) - len(new)
        return replace(file, findings=tuple(new), suppressed=file.suppressed + hidden)

    def _name(self, file: FileReport) -> str:
        path = Path(file.file).resolve()
        try:
            return Path(os.path.relpath(path, self.path.resolve().parent)).as_posix()
        except ValueError:  # another drive
            return path.as_posix()

    @classmethod
    def record(cls, report: Report, output: Output) -> "Baseline":
        """Write the report's findings. What the file held for other files stays in it."""
        path = output.path
        is_kept = os.path.isfile(path) and path.stat().st_size and holds_only(path, BASELINE)
        old = cls.load(path) if is_kept else cls(path, Counter())
        files = {old._name(file): file for file in report.files if not file.is_unread}
        counts = Counter({key: n for key, n in old.counts.items() if key[0] not in files})
        for name, file in files.items():
            counts.update((name, at.rule, at.text) for at, *_ in _faults(file.findings).values())
        entries = (
            json.dumps({"file": f, "rule": rule, "text": text, "count": n}, ensure_ascii=False)
            for (f, rule, text), n in sorted(counts.items())
        )
        lines = ",\n".join(entries)  # a finding a line, for version control
        content = f'{{"normcheck": 1, "kind": "baseline", "findings": [\n{lines}\n]}}\n'
        output.write(content.encode(errors="backslashreplace"))
        return cls(path, counts)


def _comparable(text: str) -> str:
    """A style may set words in capitals. In a designation the case of a letter is its meaning."""
    text = text.replace("Ø ", "Ø")
    return text.upper() if _WORD.search(text) else text


def _faults(findings: Iterable[Finding]) -> dict[_Fault, list[Finding]]:
    """What a baseline counts, each with its places."""
    return grouped((_fault(place), place) for each in findings for place in at_each_place(each))


def _fault(finding: Finding) -> _Fault:
    """The same for a text that one paragraph holds twice, and for all frames that name a datum."""
    where = finding.origin or (finding.place, finding.text)
    return finding.rule, finding.message, where
