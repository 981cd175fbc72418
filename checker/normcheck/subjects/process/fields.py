"""One mapping of a plan's file, whose values are read with their place at hand."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from normcheck.calculations.stated_limits import doubt_about
from normcheck.core.errors import DataError
from normcheck.core.facts import Found
from normcheck.core.figures import UM_PER_MM, number_in
from normcheck.core.phrases import Phrase
from normcheck.core.spelling import did_you_mean
from normcheck.core.strict_yaml import Key, YamlFile
from normcheck.core.working import figures
from normcheck.designations.parsing import read_as
from normcheck.designations.size import Size
from normcheck.designations.size.system import limit_system
from normcheck.kb import KnowledgeBase
from normcheck.subjects.process.plan import ZERO, Limits

_LARGEST, _MOST_DECIMALS = 10**6, 9
_NOT_A_NUMBER = Phrase("'{text}' is not a usable number", "«{text}» не годится как число")
_UNKNOWN = Phrase("'{name}' is not in '{section}'{hint}", "«{name}» нет в «{section}»{hint}")
_SAME_ENDS = Phrase("both its ends are '{name}'", "оба его конца — «{name}»")
_NEGATIVE = Phrase("{key} cannot be negative", "{key} не может быть отрицательным")
_NO_TOLERANCE = Phrase(
    "'{text}' has no tolerance; write it like 50h12 or 50 ±0.1",
    "у размера «{text}» нет допуска; запишите его как 50h12 или 50 ±0,1",
)
_NOT_DEVIATIONS = Phrase(
    "'{text}' is not a tolerance; write it like +1.3/-0.7, ±0.1 or h12",
    "«{text}» — не отклонения; запишите их как +1,3/-0,7, ±0,1 или h12",
)


@dataclass(frozen=True, slots=True)
class PlanFields:
    file: YamlFile
    kb: KnowledgeBase
    path: tuple[Key, ...]
    values: Mapping[str, Any]
    # The whole file's sizes, gathered as they are read.
    callouts: list[Found]

    @property
    def name(self) -> str:
        return str(self.path[-1])

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def error(self, reason: Phrase, *keys: Key) -> DataError:
        if self.path and isinstance(self.path[-1], str):
            reason = figures("{name}: {why}", name=self.name, why=reason)
        return self.file.error(reason, (*self.path, *keys))

    def require_known(self, name: str, known: Collection[str], section: str, *keys: str) -> None:
        if name not in known:
            hint = did_you_mean(name, known)
            raise self.error(_UNKNOWN.fill(name=name, section=section, hint=hint), *keys)

    def two_of(self, ends: list[str], known: Collection[str], section: str) -> tuple[str, str]:
        for end in ends:
            self.require_known(end, known, section)
        if ends[0] == ends[1]:
            raise self.error(_SAME_ENDS.fill(name=ends[0]))
        return ends[0], ends[1]

    def inner(self, value: object, *keys: Key, short: str = "") -> "PlanFields":
        """A lone value stands for the field named `short`."""
        values = value if isinstance(value, dict) else {} if value is None else {short: value}
        return PlanFields(self.file, self.kb, (*self.path, *keys), values, self.callouts)

    def named(self, key: str, short: str = "") -> Iterator["PlanFields"]:
        for name, value in self.values.get(key, {}).items():
            yield self.inner(value, key, name, short=short)

    def text(self, key: str) -> str | None:
        return str(self.values[key]).strip() if key in self.values else None

    def is_number(self, key: str) -> bool:
        return number_in(self.text(key) or "") is not None

    def number(self, key: str, *, signed: bool = False) -> Decimal | None:
        text = self.text(key)
        if text is None:
            return None
        number = number_in(text)
        if number is None or abs(number) >= _LARGEST or number != round(number, _MOST_DECIMALS):
            raise self.error(_NOT_A_NUMBER.fill(text=text[:60]), key)
        if number < 0 and not signed:
            raise self.error(_NEGATIVE.fill(key=key), key)
        return number

    def size(self, key: str = "size") -> tuple[Size, Limits]:
        text = self.text(key) or ""
        if self.is_number(key):
            raise self.error(_NO_TOLERANCE.fill(text=text), key)
        size, limits = self._size(text, key)
        if doubt := doubt_about(size, text, self.kb):
            raise self.error(doubt, key)
        if size.nominal_mm:
            place = self.file.place(*self.path, key)
            self.callouts.append(Found(replace(size, role="element"), place, text))
        return size, limits

    def limits(self) -> Limits | None:
        return self.size()[1] if "size" in self else None

    def deviations(self) -> Limits | str | None:
        text = self.text("deviations")
        if text is None or limit_system(self.kb).find_class(text):
            return text
        if self.is_number("deviations"):  # YAML drops the plus of +0.25
            lone = self.number("deviations", signed=True) or ZERO
            return Limits(ZERO, max(lone, ZERO), min(lone, ZERO))
        try:
            size, limits = self._size(f"1 {text}", "deviations")
        except DataError:
            size = None
        if size is None or size.nominal_mm != 1 or size.tolerance_class:
            raise self.error(_NOT_DEVIATIONS.fill(text=text[:60]), "deviations")
        if doubt := doubt_about(size, text, self.kb):
            raise self.error(doubt, "deviations")
        return Limits(ZERO, limits.upper_mm, limits.lower_mm)

    def _size(self, text: str, key: str) -> tuple[Size, Limits]:
        with self.file.blamed(*self.path, key, name=self.name):
            size = read_as(text, Size, self.kb)
        upper, lower = size.upper_um, size.lower_um
        if upper is None or lower is None:
            raise self.error(size.refusal or _NO_TOLERANCE.fill(text=text), key)
        return size, Limits(size.nominal_mm, upper / UM_PER_MM, lower / UM_PER_MM)
