"""The parameters of surface texture and the series of their values."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from normcheck.core.facts import Sourced, fact_class
from normcheck.core.figures import neighbours
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.kb import KnowledgeBase

ParameterGroup = Literal["height", "spacing", "ratio", "waviness"]


@dataclass(frozen=True, slots=True)
class TextureParameter:
    name: str
    group: ParameterGroup
    unit: Literal["um", "mm", "percent"]
    series: str | None
    title: Phrase
    source: Source


@fact_class("roughness-value")
class SeriesValue(Sourced):
    """A written value beside its series.

    `nearest` and `preferred` hold the value itself if it is one of them, else its neighbours.
    """

    name: str
    group: ParameterGroup
    value: Decimal
    nearest: tuple[Decimal, ...]
    preferred: tuple[Decimal, ...]
    is_gost_style: bool
    source: Source

    @property
    def is_condition(self) -> bool:
        """It is a tp, its level or a sampling length."""
        return self.source.table == "roughness/conditions"


@dataclass(slots=True)
class ValueSeries:
    source: Source
    values: list[Decimal] = field(default_factory=list)
    preferred: list[Decimal] = field(default_factory=list)

    def place(
        self, name: str, group: ParameterGroup, value: Decimal, is_gost_style: bool
    ) -> SeriesValue:
        if value not in self.values:
            value = self._as_printed(value)
        nearest, preferred = neighbours(value, self.values), neighbours(value, self.preferred)
        return SeriesValue(name, group, value, nearest, preferred, is_gost_style, self.source)

    def _as_printed(self, value: Decimal) -> Decimal:
        """The tables cut their least values to three places: 0.0125 is 0.012, and the reverse."""
        place = Decimal("0.001")
        for member in self.values:
            if value == member.quantize(place):
                return member
            if value.quantize(place) == member and value * 10 in self.values:
                return member
        return value


class Texture:
    """The tables under `roughness/`, indexed."""

    def __init__(self, kb: KnowledgeBase) -> None:
        table = kb.table("roughness/parameters")
        self.parameters = {
            row["name"].lower(): TextureParameter(
                row["name"],
                row["group"],
                row["unit"],
                row["series"],
                Phrase.from_data(row),
                table.source_of(row),
            )
            for row in table.rows
        }
        self.series: dict[str, ValueSeries] = {}
        for name in ("heights", "spacings", "conditions", "waviness"):
            table = kb.table(f"roughness/{name}")
            for row in table.rows:
                series = self.series.setdefault(row["series"], ValueSeries(table.source))
                series.values.append(Decimal(row["value"]))
                if row.get("preferred"):
                    series.preferred.append(Decimal(row["value"]))
        lays = kb.table("roughness/lays").rows
        self.lays = {row["symbol"]: Phrase.from_data(row) for row in lays}
        edition = kb.edition("roughness")
        self.allows_bare_ra: bool = edition["bare_ra"]
        self.sampling = kb.table(f"roughness/{edition['sampling']}")

    def default_sampling_length_mm(
        self, parameter: TextureParameter, value: Decimal
    ) -> Decimal | None:
        for row in self.sampling.where(series=parameter.series):
            if row["over_um"] < value <= row["upto_um"]:
                return Decimal(row["length_mm"])
        return None
