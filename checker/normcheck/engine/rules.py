"""Rules as they are written, and loading them from folders."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from normcheck.core.cache import cached_json
from normcheck.core.decoding import read_bytes
from normcheck.core.discovery import yaml_files
from normcheck.core.errors import DataError, UsageError
from normcheck.core.findings import Severity
from normcheck.core.packaged import packaged
from normcheck.core.phrases import Phrase


@dataclass(frozen=True, slots=True)
class Rule:
    """One YAML file. `subject` is the folder that it is in."""

    path: Path
    subject: str
    data: Mapping[str, Any]

    @property
    def id(self) -> str:
        return str(self.data["id"])

    @property
    def applies_to(self) -> str:
        return str(self.data["applies_to"])

    @property
    def severity(self) -> Severity:
        severity: Severity = self.data["severity"]
        return severity

    @property
    def title(self) -> Phrase:
        return Phrase.from_data(self.data.get("title", self.data["message"]))

    @property
    def source(self) -> Mapping[str, Any]:
        source: Mapping[str, Any] = self.data["source"]
        return source

    def error(self, reason: Phrase, *path: str | int) -> DataError:
        from normcheck.core.strict_yaml import load_file

        return load_file(self.path).error(reason, path)


def load_rules(folders: Iterable[Path], verify: Callable[[Rule], None]) -> dict[str, Rule]:
    """The built-in rules, then users' folders; a later folder's rule replaces one of the same id.

    Users' rules are passed to `verify`. The built-in ones are verified by their
    tests, which keeps that work out of every first run.
    """
    rules = {rule.id: rule for rule in _built_in_rules()}
    for folder in folders:
        if not folder.is_dir():
            raise UsageError(Phrase("no such folder", "нет такой папки"), folder)
        rules |= {rule.id: rule for rule in _load_folder(folder, verify)}
    return rules


@cache
def _built_in_rules() -> tuple[Rule, ...]:
    return tuple(_load_folder(packaged("rules"), None))


def _load_folder(folder: Path, verify: Callable[[Rule], None] | None) -> Iterator[Rule]:
    paths = yaml_files(folder)

    def build() -> list[object]:
        from normcheck.core.strict_yaml import load_file

        loaded, ids = [], set()
        for path in paths:
            rule = Rule(path, path.parent.name, load_file(path).data)
            if verify:
                verify(rule)
            if rule.id in ids:
                reason = Phrase("a second rule '{id}'", "второе правило «{id}»", id=rule.id)
                raise rule.error(reason, "id")
            ids.add(rule.id)
            loaded.append(rule.data)
        return list(loaded)

    name = "own-rules" if verify else "rules"
    for path, data in zip(paths, cached_json(name, map(read_bytes, paths), build), strict=True):
        yield Rule(path, path.parent.name, data)
