"""Chains of location deviations: offsets of axes, parallelism and perpendicularity."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from typing import Literal

from normcheck.calculations.sums import written_sum
from normcheck.core.document import Place
from normcheck.core.facts import Fact, Found, fact_class
from normcheck.core.figures import UM_PER_MM, exact
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.strict_yaml import YamlFile
from normcheck.core.working import MM, Step, figures
from normcheck.designations.geometric import GeometricTolerance
from normcheck.extract.fields import designation_at
from normcheck.kb import KnowledgeBase

Kind = Literal["coaxiality", "runout", "parallelism", "perpendicularity"]

KIND_NAMES: dict[str, Phrase] = {
    "coaxiality": Phrase("offset of axes", "смещение осей"),
    "runout": Phrase("radial runout", "радиальное биение"),
    "parallelism": Phrase("parallelism", "параллельность"),
    "perpendicularity": Phrase("perpendicularity", "перпендикулярность"),
}
_ANGULAR = ("parallelism", "perpendicularity")
_UM_PER_MM = Phrase("µm/mm", "мкм/мм")


@dataclass(frozen=True, slots=True)
class Deviation:
    """A limit ± on how two features stand to each other. A runout is twice an offset."""

    kind: Kind | None
    between: tuple[str, str]
    limit_mm: Decimal | None
    length_mm: Decimal | None
    plane: str | None
    place: Place

    @property
    def is_angular(self) -> bool:
        return self.kind in _ANGULAR if self.kind else self.length_mm is not None

    @property
    def amount(self) -> Decimal:
        """What adds up along a chain: an offset in mm, or a tilt in mm for each mm of length."""
        limit = self.limit_mm or Decimal(0)
        if self.is_angular:
            return limit / (self.length_mm or 1)
        return limit / 2 if self.kind == "runout" else limit


@json_fields(
    "name kind plane~ path limit_mm length_mm specific_um_per_mm allowed_mm",
    "working=steps",
)
@fact_class("chain-location")
class LocationResult(Fact):
    """`path` is empty where no links join the two features; `reached` are those joined to the
    first. `stated_kind` is what the file asks for, `kind` what the links give."""

    name: str
    plane: str
    path: tuple[str, ...]
    reached: tuple[str, ...]
    kind: Kind | None
    stated_kind: Kind | None
    limit_mm: Decimal | None
    length_mm: Decimal | None
    specific_um_per_mm: Decimal | None
    allowed_mm: Decimal | None
    links: tuple[Deviation, ...]
    steps: tuple[Step, ...]

    @property
    def kind_name(self) -> Phrase | None:
        return KIND_NAMES.get(self.kind or "")

    @property
    def widest(self) -> str:
        return "–".join(max(self.links, key=lambda k: k.amount).between) if self.links else ""

    @property
    def headline(self) -> Phrase:
        form = _NO_CHAIN if not self.path else _ON_LENGTH if self.length_mm else _OFFSET
        values = {"kind": self.kind_name, "limit": self.limit_mm, "length": self.length_mm}
        return form.fill(name=self.name, **values)


@fact_class("chain-worded-limit")
class WordedLimit(Fact):
    """A requirement as the drawing words it, beside its figures. Runouts are given as offsets."""

    worded: str
    kind_name: Phrase
    same_kind: bool
    limit_mm: Decimal
    worded_mm: Decimal


def read_deviations(file: YamlFile, key: str) -> Iterator[Deviation]:
    for index, fields in enumerate(file.data.get(key, ())):
        limit, span = (exact(fields[k]) if k in fields else None for k in ("limit_mm", "length_mm"))
        (start, end), place = map(str, fields["between"]), file.place(key, index)
        yield Deviation(fields.get("kind"), (start, end), limit, span, fields.get("plane"), place)


def worded_limits(file: YamlFile, key: str, kb: KnowledgeBase) -> Iterator[Found]:
    for index, link in enumerate(read_deviations(file, key)):
        text = file.at(key, index).get("worded")
        if not text or link.limit_mm is None or link.kind is None:
            continue
        worded = designation_at(file, GeometricTolerance, kb, key, index, "worded")
        name = worded.characteristic.name if worded.characteristic else ""
        kind = "runout" if "runout" in name else name
        halves = {"runout": 2, "coaxiality": 1}
        scale = Decimal(halves.get(link.kind, 1)) / halves.get(kind, 1)
        same = kind == link.kind or {kind, link.kind} == set(halves)
        limits = link.limit_mm, worded.tolerance_mm * scale
        fact = WordedLimit(text, KIND_NAMES[link.kind], same, *limits)
        yield Found(fact, file.place(key, index, "worded"), text)


def close(links: Sequence[Deviation], wanted: Deviation) -> LocationResult:
    """By the way between the two features that bounds them most tightly."""
    import networkx as nx

    graph = nx.Graph()
    graph.add_nodes_from(wanted.between)
    for link in sorted(links, key=lambda link: -link.amount):
        is_in_plane = wanted.plane is None or link.plane in (None, wanted.plane)
        if is_in_plane and link.is_angular == wanted.is_angular:
            graph.add_edge(*link.between, link=link, weight=link.amount)
    name, plane = "–".join(wanted.between), wanted.plane or ""
    reached = tuple(nx.dfs_preorder_nodes(graph, wanted.between[0]))
    path = nx.dijkstra_path(graph, *wanted.between) if wanted.between[1] in reached else []
    used = tuple(graph.edges[pair]["link"] for pair in pairwise(path))
    total = sum((link.amount for link in used), Decimal(0))
    kind: Kind | None = None
    limit = specific = None
    steps: tuple[Step, ...] = ()
    if used and wanted.is_angular:
        turns = sum(link.kind == "perpendicularity" for link in used)
        kind = "perpendicularity" if turns % 2 else "parallelism"
        specific, length = round(total * UM_PER_MM, 4), wanted.length_mm or 1
        limit = round(total * length, 6)
        parts = [figures("{a}/{b}", a=(k.limit_mm or 0) * UM_PER_MM, b=k.length_mm) for k in used]
        tilts = Phrase(*(" + ".join(part.render(lang) for part in parts) for lang in ("en", "ru")))
        over = figures("{a}·{b}/1000", a=specific, b=length)
        steps = (
            Step(_SPECIFIC, "q = Σ δi/Li", tilts, specific, _UM_PER_MM),
            Step(_LIMIT, "δ0 = q·L", over, limit, MM),
        )
    elif used:
        kind, offsets = wanted.kind or "coaxiality", written_sum(k.amount for k in used)
        limit = total * (2 if kind == "runout" else 1)
        steps = (Step(KIND_NAMES["coaxiality"], "e0 = Σ ei", offsets, total, MM),)
        steps += (Step(KIND_NAMES[kind], "2·e0", None, limit, MM),) * (kind == "runout")
    figured = (limit, wanted.length_mm if wanted.is_angular else None, specific, wanted.limit_mm)
    return LocationResult(
        name, plane, tuple(path), reached, kind, wanted.kind, *figured, used, steps
    )


_SPECIFIC = Phrase("Deviation for each millimetre of length", "Удельное отклонение")
_LIMIT = Phrase("Deviation over the feature's length", "Отклонение на длине элемента")
_NO_CHAIN = Phrase("{name} is not solved", "{name} не рассчитано")
_OFFSET = Phrase("{name}: {kind} {limit} mm", "{name}: {kind} {limit} мм")
_ON_LENGTH = Phrase(
    "{name}: {kind} {limit} mm over {length} mm", "{name}: {kind} {limit} мм на длине {length} мм"
)
