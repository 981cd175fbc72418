"""The components' tolerances from the closing link's."""

import math
from dataclasses import replace
from decimal import ROUND_FLOOR, Decimal

from normcheck.calculations.sums import signed_sum
from normcheck.core.errors import NotDefinedError
from normcheck.core.facts import Fact, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.core.working import UM, Step, figures
from normcheck.designations.size import limit_system
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains import summing
from normcheck.subjects.chains.model import GRAIN_UM, ZERO, Chain, Link, LinkZone, rounded

_LETTERS = {"hole": "H", "shaft": "h", "other": "js"}
# Rounding moves a zone's middle, which the probabilistic sum may have no room for.
_MOST_TRIM_UM = 4


@json_fields(
    "linking mean_tolerance_um mean_units units_um=_units_by_link computed_um grade shortfall_um"
)
@fact_class("chain-allocation")
class Allocation(Fact):
    """`chain` is None where the links whose tolerances are settled leave the linking one none.

    In selective assembly it is done `by_sides`, and `required_um` is then that of one side.
    """

    chain: Chain | None
    linking: str
    required_um: Decimal
    taken_um: Decimal
    taken_by: tuple[str, ...]
    steps: tuple[Step, ...]
    mean_tolerance_um: Decimal | None = None
    mean_units: Decimal | None = None
    units_um: tuple[tuple[str, Decimal], ...] = ()
    grade: int | None = None
    by_sides: bool = False

    @property
    def left_um(self) -> Decimal:
        return self.required_um - self.taken_um

    @property
    def _units_by_link(self) -> dict[str, Decimal]:
        return dict(self.units_um)

    @property
    def computed_um(self) -> dict[str, Decimal]:
        return {name: rounded(unit * (self.mean_units or 0)) for name, unit in self.units_um}

    @property
    def shortfall_um(self) -> Decimal | None:
        return None if self.chain else max(-self.left_um, ZERO)


def allocate(chain: Chain, linking: Link, kb: KnowledgeBase) -> Allocation:
    """Give limits to every open link; the linking one takes what the others leave."""
    if len(chain.open_links) == 1:
        return _close_with(chain, linking)
    if chain.way == "one-grade":
        return _in_one_grade(chain, linking, kb)
    mean, working = _multiple(chain, {link.name: Decimal(1) for link in chain.open_links})
    tolerance = whole_um(mean)
    others = (
        link.given(placed(link, max(tolerance, chain.shared_um(link))), "allocated")
        for link in chain.open_links
        if link.name != linking.name
    )
    result = _close_with(chain.with_links(*others), linking)
    formula = "T = T0/(t·sqrt(Σ ξi²·λi²))" if chain.method == "probabilistic" else "T = T0/Σ |ξi|"
    step = Step(_MEAN, formula, working, rounded(mean), UM)
    return replace(result, mean_tolerance_um=rounded(mean), steps=(step, *result.steps))


def whole_um(tolerance_um: Decimal) -> Decimal:
    """Rounded down to a micrometre, where that leaves any."""
    grain = Decimal(1) if tolerance_um >= 1 else GRAIN_UM
    return max((tolerance_um / grain).to_integral_value(ROUND_FLOOR) * grain, GRAIN_UM)


def drawing_limits(chain: Chain) -> dict[str, LinkZone]:
    """Whole micrometres for designed links with finer figures; none if the chain would fail."""
    fine = [
        link
        for link in chain.links
        if link.is_designed
        and not link.tolerance_class
        and (link.limits.upper_um % 1 or link.limits.lower_um % 1)
    ]
    for trim_um in range(_MOST_TRIM_UM + 1):
        links = [k.given(_inwards(k.limits, trim_um), k.origin) for k in fine]
        if any(link.limits.tolerance_um <= chain.shared_um(link) for link in links):
            break
        if chain.required and chain.required.admits(summing.closing_zone(chain.with_links(*links))):
            return {link.name: link.limits for link in links}
    return {}


def _inwards(zone: LinkZone, trim_um: int) -> LinkZone:
    upper, lower = math.floor(zone.upper_um) - trim_um, math.ceil(zone.lower_um) + trim_um
    return LinkZone(zone.nominal_mm, Decimal(upper), Decimal(lower))


def _in_one_grade(chain: Chain, linking: Link, kb: KnowledgeBase) -> Allocation:
    found = {link.name: _unit_um(link, chain.units_by_formula, kb) for link in chain.open_links}
    units = {name: unit for name, (unit, _) in found.items()}
    mean, working = _multiple(chain, units)
    factors, system = kb.table("limits/grade-factors"), limit_system(kb)
    nearest = min(factors.rows, key=lambda row: abs(row["units"] - mean))["grade"]
    grades = [grade for grade in reversed(factors.column("grade")) if grade <= nearest]
    others = [link for link in chain.open_links if link.name != linking.name]
    for grade in grades:
        classed = [_in_grade(link, grade, kb) for link in others]
        trial = chain.with_links(*filter(None, classed))
        if not all(classed) and grade != grades[-1]:
            continue
        result = _close_with(trial, linking)
        # The linking link may be one grade finer than the rest, but no more.
        least = system.lookup_named(linking.nominal_mm or ZERO, f"h{grade - 1}")
        left = result.chain and result.chain.link(linking.name).limits.tolerance_um
        if left and (not least or left >= -least.lower_um):
            break
    probabilistic = chain.method == "probabilistic"
    formula = "a = T0/(t·sqrt(Σ ξi²·λi²·ii²))" if probabilistic else "a = T0/Σ |ξi|·ii"
    steps = (
        Step(_UNITS, formula, working, round(mean, 2), None, found[linking.name][1]),
        Step(_GRADE if grade == nearest else _FINER, "IT", None, grade, None, factors.source),
        *result.steps,
    )
    return replace(
        result, mean_units=round(mean, 2), units_um=tuple(units.items()), grade=grade, steps=steps
    )


def _in_grade(link: Link, grade: int, kb: KnowledgeBase) -> Link | None:
    nominal, name = link.nominal_mm or ZERO, f"{_LETTERS[link.feature]}{grade}"
    limits = limit_system(kb).lookup_named(nominal, name)
    return link.given(LinkZone(nominal, *limits), "allocated", name) if limits else None


def _unit_um(link: Link, by_formula: bool, kb: KnowledgeBase) -> tuple[Decimal, Source]:
    table = kb.table("chains/unit-formula" if by_formula else "limits/tolerance-units")
    size = link.nominal_mm or ZERO
    row = table.at_size(size)
    if row is None:
        raise NotDefinedError(_NO_UNIT.fill(name=link.name, size=size), line=link.place.line)
    if not by_formula:
        return Decimal(row["unit_um"]), table.source_of(row)
    unit = row["cube_root"] * size ** (Decimal(1) / 3) + row["linear"] * size + row["constant"]
    return round(unit, 4), table.source


def placed(link: Link, tolerance_um: Decimal) -> LinkZone:
    nominal = link.nominal_mm or ZERO
    return LinkZone.into_metal(nominal, tolerance_um, link.feature if nominal else "other")


def _multiple(chain: Chain, weights: dict[str, Decimal]) -> tuple[Decimal, Phrase]:
    """How many times its weight each open link can have, and the figures of that."""
    settled = replace(chain, links=tuple(link for link in chain.links if link.zone))
    fixed, whole = summing.terms_of(settled), chain.target.tolerance_um
    shares = [summing.Spread(k.name, k.ratio, weights[k.name], k.law) for k in chain.open_links]
    if chain.method == "probabilistic":
        left = max(whole**2 - chain.t**2 * summing.variance(fixed), ZERO).sqrt()
        form = "sqrt({whole}² − {t}²·({fixed}))" if fixed else "{whole}"
        working = figures(form + "/({t}·sqrt({shares}))", whole=whole, t=chain.t)
        working = working.fill(fixed=summing.squares(fixed), shares=summing.squares(shares))
        return left / (chain.t * summing.variance(shares).sqrt()), working
    taken = summing.spread_um(fixed)
    parts = signed_sum((abs(term.ratio), term.width_um) for term in shares)
    form = "({whole} − {taken})/({parts})" if fixed else "{whole}/({parts})"
    working = figures(form, whole=whole, taken=rounded(taken), parts=parts)
    return max(whole - taken, ZERO) / summing.spread_um(shares), working


def _close_with(chain: Chain, linking: Link) -> Allocation:
    target, shared = chain.target, chain.shared_um(linking)
    nominal, ratio = linking.nominal_mm or ZERO, linking.ratio
    # With no spread of its own, the linking link leaves in the sum only what the others take.
    bare = chain.with_links(linking.given(LinkZone(nominal, shared / 2, -shared / 2), "linking"))
    terms = [term for term in summing.terms_of(bare) if term.name != linking.name]
    others, whole = chain.without(linking.name), target.tolerance_um
    taken, rest, skew = summing.spread_um(terms), summing.middle_um(others), ZERO
    own = (whole - taken) / abs(ratio)
    formula = "Tx = (T0 − Σ |ξi|·Ti)/|ξx|"
    working = figures("({a} − {b})/{c}", a=whole, b=rounded(taken), c=abs(ratio))
    if chain.method == "probabilistic":
        left = max((whole / chain.t) ** 2 - summing.variance(terms), ZERO)
        likely = (left * linking.law.divisor).sqrt() / abs(ratio)
        taken = min(taken, chain.t * summing.variance(terms).sqrt())
        if likely > own:
            own, rest, skew = likely, summing.centre_um(others), linking.asymmetry
            formula = "Tx = sqrt((T0/t)² − Σ ξi²·λi²·Ti²)/(λx·|ξx|)"
            working = figures("sqrt(({a}/{t})² − ({b}))·sqrt({d})/{c}", a=whole, t=chain.t)
            working = working.fill(b=summing.squares(terms), d=linking.law.divisor, c=abs(ratio))
    widest = sorted(terms, key=lambda term: -term.spread_um)
    result = Allocation(
        None, linking.name, whole, rounded(taken), tuple(t.name for t in widest), ()
    )
    # Rounding must not push the closing link out, so the zone is narrowed until it does not.
    for trim in (0, 1, 2, 4, 8, 16, 32, 64):
        tolerance = own - trim * GRAIN_UM * 2 / min(abs(ratio), Decimal(1))
        if tolerance < GRAIN_UM * 2:
            break
        middle = (target.middle_um - rest) / ratio - skew * (tolerance + shared) / 2
        zone = LinkZone.around(nominal, middle, tolerance + shared)
        closed = chain.with_links(linking.given(zone, "linking"))
        if chain.required and chain.required.admits(summing.closing_zone(closed)):
            if shared:
                formula, working = f"{formula} + fx", figures("{w} + {f}", w=working, f=shared)
            sums = signed_sum([(1, target.middle_um), (-1, rounded(rest))])
            steps = (
                Step(_LINKING.fill(name=linking.name), formula, working, zone.tolerance_um, UM),
                Step(
                    _MIDDLE,
                    "Ecx = (Ec0 − Σ ξi·Eci)/ξx" + (" − αx·Tx/2" if skew else ""),
                    None if skew else figures("({sums})/({ratio})", sums=sums, ratio=ratio),
                    rounded(zone.middle_um),
                    UM,
                ),
            )
            return replace(result, chain=closed, steps=steps)
    return result


_MEAN = Phrase("Mean tolerance of a link", "Средний допуск звена")
_UNITS = Phrase("Mean number of tolerance units", "Среднее число единиц допуска")
_GRADE = Phrase("The nearest grade", "Ближайший квалитет")
_FINER = Phrase(
    "A finer grade: the nearest leaves the linking link too little",
    "Более точный квалитет: ближайший оставляет увязочному звену слишком мало",
)
_LINKING = Phrase("Tolerance of the linking link {name}", "Допуск увязочного звена {name}")
_MIDDLE = Phrase("Middle of its zone", "Координата середины его поля")
_NO_UNIT = Phrase(
    "{name}: there is no tolerance unit for {size} mm; give this link its own tolerance",
    "{name}: для размера {size} мм нет единицы допуска; задайте допуск этого звена",
)
