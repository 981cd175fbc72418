"""From a `kind: chain` file to chains."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from normcheck.calculations.forests import Forest, GraphEdge
from normcheck.calculations.stated_limits import doubt_about
from normcheck.core.document import Place
from normcheck.core.facts import Found
from normcheck.core.figures import UM_PER_MM, exact, read_number
from normcheck.core.schemas import validate
from normcheck.core.sources import Source
from normcheck.core.spelling import did_you_mean
from normcheck.core.strict_yaml import Key, YamlFile
from normcheck.designations.general_tolerance import GeneralTolerance
from normcheck.designations.parsing import Broken, read, read_as
from normcheck.designations.size import Size
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains import refusals
from normcheck.subjects.chains.methods import METHODS_OF_FIELD, IdleField, unfit_for_method
from normcheck.subjects.chains.model import (
    ZERO,
    Chain,
    Law,
    Link,
    LinkZone,
    Requirement,
    SharedError,
    risk_coefficient,
)
from normcheck.subjects.chains.names import link_key
from normcheck.subjects.chains.simulation import Trial
from normcheck.subjects.chains.sizes import read_limits, read_requirement, size_text
from normcheck.subjects.general_tolerances.tolerances import general_limits

Path = tuple[Key, ...]
Fields = dict[str, Any]

MOST_TERMS = 2000
_SIDES = {"increasing": 1, "decreasing": -1, "links": 0}
_TERM = re.compile(r"([-+])(?:([0-9]{1,6}(?:[.,][0-9]{1,9})?)[*·×])?([^-+*·×=]+)")


class ChainFile:
    """`sizes` are the links' callouts, which the rules for sizes judge."""

    def __init__(self, file: YamlFile, kb: KnowledgeBase) -> None:
        validate(file, "chain")
        self._file, self._kb, self._data = file, kb, file.data
        self.sizes: list[Found] = []
        self.sources: list[Source] = []
        self.trial = Trial(**self._data.get("simulation", {}))
        self._links: dict[str, Link] = {}
        self._sides: dict[str, int] = {}
        self._ends: dict[str, tuple[str, str]] = {}
        for side, sign in _SIDES.items():
            for name, value in (self._data.get(side) or {}).items():
                self._add_link(name, value, sign, (side, name))
        if not self._links:
            raise self._file.error(refusals.NO_LINKS)
        listed = enumerate(self._data.get("chains", [{}]), 1)
        self.chains = [self._chain(number, fields) for number, fields in listed]
        if sum(len(chain.links) for chain in self.chains) > MOST_TERMS:
            raise self._file.error(refusals.TOO_MANY.fill(most=MOST_TERMS), ("chains",))

    @property
    def unused(self) -> list[Link]:
        """Links that no equation names. Those between surfaces may rightly lie off the chain."""
        used = {link.name for chain in self.chains for link in chain.links}
        return [k for key, k in self._links.items() if k.name not in used and key not in self._ends]

    @property
    def idle_fields(self) -> Iterator[Found]:
        """A field at the top is idle only if it is so in every chain."""
        listed = enumerate(self._data.get("chains", ()))
        scopes: list[tuple[Path, Fields, list[Chain]]] = [((), self._data, self.chains)]
        scopes += ((("chains", index), own, [self.chains[index]]) for index, own in listed)
        for path, fields, chains in scopes:
            for name, methods in METHODS_OF_FIELD.items():
                if name in fields and not any(chain.method in methods for chain in chains):
                    fact = IdleField(name, chains[0].method, methods)
                    yield Found(fact, self._file.place(*path, name), str(fields[name]))

    def _add_link(self, name: str, value: Any, sign: int, path: Path) -> None:
        key = link_key(name)
        if key in self._links:
            raise self._file.error(refusals.TWICE.fill(name=name), path)
        fields = value if isinstance(value, dict) else {"size": value}
        path = (*path, "size") if isinstance(value, dict) else path
        written = "" if fields.get("size") is None else size_text(fields["size"])
        if not name.strip():
            raise self._file.error(refusals.NO_NAME, path)
        if not written and "tolerance_mm" not in fields:
            raise self._file.error(refusals.EMPTY.fill(name=name), path)
        ratio = exact(fields.get("ratio", 1))
        if "angle_deg" in fields:
            ratio *= round(exact(math.cos(math.radians(fields["angle_deg"]))), 6)
        law_name = fields.get("law") or self._data.get("law", "normal")
        law = self._kb.table("chains/laws").row(law=law_name)
        if not ratio:
            raise self._file.error(refusals.NO_EFFECT.fill(name=name), path)
        width = fields.get("tolerance_mm")
        link = Link(
            name=name,
            ratio=ratio,
            nominal_mm=None,
            zone=None,
            tolerance_um=None if width is None else exact(width) * UM_PER_MM,
            origin="open",
            law=Law(law["law"], exact(law["divisor"]), law["fewest_links"]),
            asymmetry=exact(fields.get("asymmetry", 0)),
            stated_feature=fields.get("feature"),
            place=self._file.place(*path),
            text=written or "?",
        )
        link = self._sized(link, path)
        is_offset = link.nominal_mm == 0 and link.stated_feature in (None, "other")
        self._links[key], self._sides[key] = replace(link, is_offset=is_offset), sign
        if "between" in fields:
            self._ends[key] = str(fields["between"][0]), str(fields["between"][1])

    def _sized(self, link: Link, path: Path) -> Link:
        if link.text == "?":
            return link
        if limits := read_limits(link.text):
            nominal = ZERO if limits[0] < 0 <= limits[1] else limits[0]
            return self._limited(link, LinkZone.between(nominal, *limits), path)
        size = read(link.text, self._kb)
        if isinstance(size, Broken):
            self.sizes.append(Found(size, link.place, link.text))
            return replace(link, origin="unreadable")
        if not isinstance(size, Size) or size.wording.bound:
            raise self._file.error(refusals.NO_SIZE.fill(name=link.name, text=link.text), path)
        doubt = doubt_about(size, link.text, self._kb)
        if not self._have_judged(size, link.place, link.text) and doubt:
            raise self._file.error(doubt, path)
        if doubt or size.upper_um is None or size.lower_um is None:
            link = replace(link, nominal_mm=size.nominal_mm)
            return replace(link, origin="unreadable") if size.toleranced else self._general(link)
        zone = LinkZone(size.nominal_mm, size.upper_um, size.lower_um)
        name = size.tolerance_class.text if size.tolerance_class else None
        return replace(self._limited(link, zone, path), tolerance_class=name, grade=size.grade)

    def _limited(self, link: Link, zone: LinkZone, path: Path) -> Link:
        if link.tolerance_um not in (None, zone.tolerance_um):
            width = (link.tolerance_um or ZERO) / UM_PER_MM
            reason = refusals.TWO_TOLERANCES.fill(name=link.name, text=link.text, width=width)
            raise self._file.error(reason, path)
        return link.given(zone, "given")

    def _have_judged(self, size: Size, place: Place, text: str) -> bool:
        """False for what is no callout to the rules for sizes: a bare size, or one of zero."""
        if not (size.nominal_mm and size.toleranced):
            return False
        self.sizes.append(Found(replace(size, role="element"), place, text))
        self.sources += size.sources
        return True

    def _general(self, link: Link) -> Link:
        note = self._data.get("general_tolerance")
        chains = (self._data, *self._data.get("chains", ()))
        sought = {link_key(str(c.get(k))) for c in chains for k in ("linking", "compensator")}
        is_sought = link_key(link.name) in sought or any("allocate" in c for c in chains)
        if not note or is_sought or link.nominal_mm is None:
            return link
        with self._file.blamed("general_tolerance", name=link.name):
            tolerance = read_as(note, GeneralTolerance, self._kb)
            feature = link.stated_feature or "other"
            found = general_limits(tolerance, link.nominal_mm, self._kb, feature)
        self.sources += found.sources
        upper, lower = found.limits.upper_um or ZERO, found.limits.lower_um or ZERO
        return link.given(LinkZone(link.nominal_mm, upper, lower), "general")

    def _chain(self, number: int, own: Fields) -> Chain:
        fields, path = self._data | own, ("chains", number - 1) if own else ()

        def at(key: str) -> Path:
            return (*path, key) if key in own else (key,) if key in fields else path

        name, loose_ends = str(fields.get("closing", f"A0.{number}" if own else "A0")), None
        if "equation" in fields:
            name, ratios = self._equation(fields["equation"], at("equation"))
        elif "between" in fields:
            ratios, loose_ends = self._walk(*map(str, fields["between"]), path=at("between"))
        elif unsigned := [self._links[key].name for key, sign in self._sides.items() if not sign]:
            raise self._file.error(refusals.NO_SIDE.fill(names=unsigned), ("links", unsigned[0]))
        else:
            ratios = {key: Decimal(sign) for key, sign in self._sides.items()}
        links = {
            k: replace(self._links[k], ratio=self._links[k].ratio * r) for k, r in ratios.items()
        }

        def named(key: str) -> str | None:
            if key not in fields or loose_ends:
                return None
            if own and key not in own:  # a default, for the chains that can work that link out
                default = links.get(self._key(fields[key], self._links, at(key)))
                return default.name if default and "required" in fields else None
            return links[self._key(fields[key], links, at(key))].name

        risk = exact(fields["risk_percent"]) if "risk_percent" in fields else None
        usual_risk = self._kb.table("chains/risk").rows[0]["risk_percent"]
        text = size_text(fields["required"]) if "required" in fields else ""
        marker = next((k for k in ("required", "equation", "between") if k in fields), "kind")
        chain = Chain(
            name=name,
            links=tuple(links.values()),
            method=fields.get("method", "worst-case"),
            required=self._requirement(text, at("required")) if text else None,
            t=exact(fields["t"]) if "t" in fields else risk_coefficient(risk or usual_risk),
            stated_risk_percent=risk,
            shared=self._shared(links),
            way=fields.get("allocate"),
            units_by_formula=fields.get("tolerance_units") == "formula",
            linking=named("linking"),
            compensator=named("compensator"),
            groups=fields.get("groups"),
            compensator_sizes=fields.get("compensator_sizes"),
            place=self._file.place(*at(marker)),
            text=text,
            loose_ends=loose_ends,
        )
        for link in chain.open_links:
            if link.origin == "open" and link.tolerance_um and link.name != chain.compensator:
                side = next(s for s in _SIDES if link.name in (self._data.get(s) or ()))
                raise self._file.error(refusals.WIDTH_ALONE.fill(name=link.name), (side, link.name))
        if not loose_ends and (problem := unfit_for_method(chain)):
            raise self._file.error(problem[1], at(problem[0]))
        return chain

    def _requirement(self, text: str, path: Path) -> Requirement:
        with self._file.blamed(*path):
            required, size = read_requirement(text, self._kb)
        if size and size.tolerance_um:
            self._have_judged(size, self._file.place(*path), text)
        return required

    def _equation(self, text: str, path: Path) -> tuple[str, dict[str, Decimal]]:
        name, _, right = text.partition("=")
        right = link_key("".join(right.split()))
        right = right if right.startswith(("+", "-")) else f"+{right}"
        terms = list(_TERM.finditer(right))
        if not name.strip() or "".join(term[0] for term in terms) != right:
            raise self._file.error(refusals.BAD_EQUATION, path)
        ratios: dict[str, Decimal] = {}
        for term in terms:
            key = self._key(term[3], self._links, path)
            if key in ratios:
                raise self._file.error(refusals.TWICE.fill(name=self._links[key].name), path)
            ratios[key] = read_number(term[1] + (term[2] or "1"))
            if ratios[key] * self._sides[key] < 0:
                raise self._file.error(refusals.OTHER_SIDE.fill(name=self._links[key].name), path)
            if not ratios[key]:
                raise self._file.error(refusals.NO_EFFECT.fill(name=self._links[key].name), path)
        return name.strip(), ratios

    def _walk(
        self, start: str, end: str, *, path: Path
    ) -> tuple[dict[str, Decimal], tuple[tuple[str, ...], tuple[str, ...]] | None]:
        """The links on the way between two surfaces, or else what each of them reaches."""
        links = [GraphEdge(key, *ends) for key, ends in self._ends.items()]
        forest = Forest((start, end), links)
        if start == end or not forest.joins(start, end):
            first, second = (
                tuple(s for s in forest.roots if forest.joins(s, own)) for own in (start, end)
            )
            return {}, (first, second)
        ratios = {
            hop.name: Decimal(1 if self._ends[hop.name] == (hop.start, hop.end) else -1)
            for hop in forest.path(start, end)
        }
        for key, ratio in ratios.items():
            if ratio * self._sides[key] < 0:
                raise self._file.error(refusals.OTHER_WAY.fill(name=self._links[key].name), path)
        for link, _, others in forest.loops():
            if not ratios.keys().isdisjoint(others):
                names = [self._links[key].name for key in (*others, link)]
                raise self._file.error(refusals.TWO_WAYS.fill(names=names), path)
        return ratios, None

    def _shared(self, links: dict[str, Link]) -> tuple[SharedError, ...]:
        causes = []
        for index, cause in enumerate(self._data.get("shared", ())):
            path, sizes = ("shared", index), cause["error_mm"]
            sizes = sizes if isinstance(sizes, list) else [sizes] * len(cause["links"])
            if len(sizes) != len(cause["links"]):
                raise self._file.error(refusals.ONE_EACH, path)
            keys = (self._key(name, self._links, path) for name in cause["links"])
            pairs = zip(keys, sizes, strict=True)
            errors = {links[k].name: exact(size) * UM_PER_MM for k, size in pairs if k in links}
            if len(errors) > 1:
                causes.append(SharedError(errors, self._file.place(*path)))
        return tuple(causes)

    def _key(self, name: object, links: dict[str, Link], path: Path) -> str:
        key = link_key(str(name))
        if key not in links:
            hint = did_you_mean(str(name), (link.name for link in links.values()))
            raise self._file.error(refusals.UNKNOWN.fill(name=str(name), hint=hint), path)
        return key
