"""Designing the lengths that a plan leaves open, and recomputing every closing link."""

from dataclasses import replace
from decimal import Decimal

from normcheck.calculations.forests import Forest, GraphEdge
from normcheck.calculations.sums import equation
from normcheck.core.phrases import Phrase
from normcheck.core.working import figures
from normcheck.subjects.process.norms import LeastLayer, to_step
from normcheck.subjects.process.plan import (
    ZERO,
    Allowance,
    AxisShift,
    DrawingSize,
    Length,
    Limits,
    MachiningPlan,
)
from normcheck.subjects.process.results import Closing, CutAllowance, Fault, HeldDimension, MadeSize
from normcheck.subjects.process.structure import LengthChain, LengthTrees
from normcheck.subjects.process.sums import SignedSize, Summation, added
from normcheck.subjects.process.worksheet import Worksheet

_FROM = Phrase("{name} from {closing} = {chain}", "{name} из {closing} = {chain}")
_TOLERANCE = Phrase("The tolerance left for {name}", "Допуск, остающийся на {name}")
_MIDDLE = Phrase("The middle of {name}", "Среднее значение {name}")
_NOMINAL = Phrase("The nominal of {name}", "Номинал {name}")
_SPREAD = Phrase("The spread of {name} = {chain}", "Поле рассеяния {name} = {chain}")
_LEAST = Phrase("The least {name}", "Наименьшее значение {name}")
_GREATEST = Phrase("The greatest {name}", "Наибольшее значение {name}")


def _coincident_surfaces(plan: MachiningPlan) -> Forest:
    """Joined where they lie together on average: by an axis shift, or by a size of zero."""
    stated = [(k, k.required) for k in plan.closing if isinstance(k, DrawingSize)]
    given = [(size, size.making.limits) for size in plan.lengths]
    links: list[GraphEdge] = [
        k for k, limits in (*stated, *given) if limits and not limits.nominal_mm
    ]
    links += (link for link in plan.closing if isinstance(link, AxisShift))
    return Forest(plan.surfaces, links)


class Lengths:
    def __init__(self, sheet: Worksheet, structure: LengthTrees) -> None:
        self._sheet, self._structure, self._norms = sheet, structure, sheet.norms
        self._by_name = {size.name: size for size in sheet.plan.lengths}
        coefficients = sheet.norms.coefficients
        factor = Decimal(coefficients["probabilistic_factor"]) if sheet.plan.probabilistic else None
        self._sum = Summation(factor, coefficients["probabilistic_links"])
        # A size from the very face that it removes is a depth of cut.
        self._depths = {size.name for old, size in structure.cuts.values() if size.start == old}
        self._coincident = _coincident_surfaces(sheet.plan)
        for link in sheet.plan.closing:
            if isinstance(link, DrawingSize) and not self._is_offset(link):
                sheet.refuse_negative(link.name, link.required)
        for size in sheet.plan.lengths:
            limits = size.making.limits
            if not self._is_offset(size) and size.name not in self._depths:
                sheet.refuse_negative(size.name, limits)
            if not limits and size.name in self._depths and not size.making.deviations:
                limits = self._norms.finishing_layer(size.making.method)
            if limits:
                sheet.sizes[size.name] = limits
        self.order = structure.solving_order(list(sheet.sizes))

    @property
    def is_complete(self) -> bool:
        return all(name in self._sheet.sizes for name in self._by_name)

    def design(self) -> None:
        known = self._sheet.sizes
        settled = {term.name for _, term in self.order}
        if stuck := [name for name in self._by_name if name not in settled and name not in known]:
            names = set(stuck)
            chains = (c for c in self._structure.chains if any(t.name in names for t in c.terms))
            links = tuple(chain.closing.name for chain in chains)
            self._sheet.faults.append(Fault("no-order", stuck[0], links=links, sizes=tuple(stuck)))
            return
        for chain, unknown in self.order:
            if [term for term in chain.terms if term.name not in known] == [unknown]:
                with self._sheet.at(unknown.name):
                    self._solve(chain, unknown)

    def audit(self) -> list[MadeSize]:
        sheet = self._sheet
        solved = set(sheet.found_from.values())
        for chain in self._structure.chains:
            link, written = chain.closing, equation(chain.terms)
            limits = self._sum.closing(chain.terms, sheet.sizes)
            result = Closing(link.name, written, limits)
            if isinstance(link, DrawingSize):
                result = HeldDimension(link.name, written, limits, link.required)
            elif isinstance(link, Allowance):
                least = self._least(link, ZERO)
                result = CutAllowance(link.name, written, limits, least, link.stated)
                if link.name not in solved:
                    sheet.steps += least.steps(link.name)
            sheet.closing[link.name] = result
            self._note_closing(chain, limits)
        return [
            sheet.made_size(name, size.making, is_depth=name in self._depths)
            for name, size in self._by_name.items()
        ]

    def _solve(self, chain: LengthChain, unknown: SignedSize) -> None:
        link, size = chain.closing, self._by_name[unknown.name]
        if isinstance(link, DrawingSize):
            limits = self._from_dimension(link, chain, unknown)
        elif isinstance(link, Allowance):
            limits = self._from_allowance(link, chain, unknown)
        else:
            limits = self._centred(size, self._mean(chain, unknown, ZERO))
        if limits:
            is_offset = self._is_offset(size) or size.name in self._depths
            self._sheet.settle(size.name, limits, link.name, is_offset=is_offset)

    def _is_offset(self, link: GraphEdge) -> bool:
        return self._coincident.joins(link.start, link.end)

    def _mean(self, chain: LengthChain, unknown: SignedSize, mean_mm: Decimal) -> Decimal:
        """The middle of the unknown size that gives the closing link this middle."""
        (sign, name), closing, others = unknown, chain.closing.name, chain.without(unknown)
        terms = [(sign, f"m({closing})"), *((-sign * s, f"m({n})") for s, n in others)]
        means = [(sign, mean_mm), *((-sign * s, self._sheet.sizes[n].mean_mm) for s, n in others)]
        result = sum((s * mean for s, mean in means), ZERO)
        title = _FROM.fill(name=name, closing=closing, chain=equation(chain.terms))
        shown = added(means) if others else None
        self._sheet.note(title, f"m({name}) = {equation(terms)}", shown, result)
        return result

    def _from_dimension(
        self, link: DrawingSize, chain: LengthChain, unknown: SignedSize
    ) -> Limits | None:
        size, sign, others = self._by_name[unknown.name], unknown.sign, chain.without(unknown)
        sizes, required = self._sheet.sizes, link.required
        tolerances = [sizes[term.name].tolerance_mm for term in others]
        left = self._sum.left_mm(required.tolerance_mm, tolerances)
        mean = self._mean(chain, unknown, required.mean_mm)
        room = Limits.around(mean, left) if others else required
        if others:
            formula, shown = self._sum.left_working(required.tolerance_mm, tolerances)
            self._sheet.note(_TOLERANCE.fill(name=size.name), formula, shown, left)
        names = [term.name for term in others]
        if not size.making.deviations:
            if left > 0 or not others:
                return room
        else:
            centred = self._centred(size, mean)
            step = self._norms.step_mm(size.making, "length")
            by_nominals = sign * (required.nominal_mm - self._sum.closing(others, sizes).nominal_mm)
            for nominal in (by_nominals, round(centred.nominal_mm / step) * step):
                if nominal > 0 and (limits := self._limits_at(size, nominal)).beyond(room) <= 0:
                    return limits
            if centred.beyond(room) <= 0:
                return centred
            names, tolerances = [*names, size.name], [*tolerances, centred.tolerance_mm]
            left = min(left - centred.tolerance_mm, -centred.beyond(room))
        takers = [figures("{n} {t}", n=n, t=t) for n, t in zip(names, tolerances, strict=True)]
        detail = figures("{all}", all=takers)
        fault = Fault("no-tolerance", link.name, (), tuple(names), (size.name,), left, detail)
        self._sheet.faults.append(fault)
        return None

    def _from_allowance(self, link: Allowance, chain: LengthChain, unknown: SignedSize) -> Limits:
        size, sign, others = self._by_name[unknown.name], unknown.sign, chain.without(unknown)
        sheet, norms = self._sheet, self._norms
        rest = self._sum.closing(others, sheet.sizes)
        tolerances = [sheet.sizes[term.name].tolerance_mm for term in others]
        step = norms.step_mm(size.making, "length")
        trial = self._limits_at(size, max(abs(rest.mean_mm), step))

        def middle_with(limits: Limits) -> Decimal:
            """Of the allowance that just keeps its minimum."""
            spread = self._sum.spread_mm([*tolerances, limits.tolerance_mm])
            return self._least(link, limits.tolerance_mm).required_mm + spread / 2

        # The tolerance can change with the nominal; a size is kept once it leaves the minimum.
        while True:
            middle = middle_with(trial)
            mean = sign * (middle - rest.mean_mm)
            exact = trial.nominal_mm + mean - trial.mean_mm
            nominal = to_step(exact, step, up=sign > 0)
            if nominal <= 0:
                return replace(trial, nominal_mm=nominal or -step)
            limits = self._limits_at(size, nominal)
            if rest.mean_mm + sign * limits.mean_mm >= middle_with(limits):
                break
            trial = limits
        least = self._least(link, trial.tolerance_mm)
        sheet.steps += least.steps(link.name)
        formula, shown = self._sum.spread_working([*tolerances, trial.tolerance_mm])
        sheet.note(
            _MIDDLE.fill(name=link.name),
            f"m({link.name}) = Zmin + {formula}/2",
            figures("{least} + ({spread})/2", least=least.required_mm, spread=shown),
            middle,
        )
        self._mean(chain, unknown, middle)
        sheet.note(
            _NOMINAL.fill(name=size.name),
            f"{size.name} = m({size.name}) − (ES + EI)/2",
            figures("{m} − ({e:+})/2", m=mean, e=trial.upper_mm + trial.lower_mm),
            exact,
        )
        sheet.note_rounding(size.name, exact, limits)
        return limits

    def _centred(self, size: Length, mean_mm: Decimal) -> Limits:
        if mean_mm < 0:
            return Limits.around(mean_mm, ZERO)
        trial = self._limits_at(size, mean_mm)
        return self._limits_at(size, 2 * mean_mm - trial.mean_mm)

    def _limits_at(self, size: Length, nominal_mm: Decimal) -> Limits:
        structure = self._structure
        growth = structure.direction(size.start, size.end) * structure.inwards.get(size.end, 0)
        return self._norms.limits_at(size.making, nominal_mm, growth)

    def _least(self, link: Allowance, open_tolerance_mm: Decimal) -> LeastLayer:
        """`open_tolerance_mm` is that of the cut's own size while it is still being designed."""
        old, cut = self._structure.cuts[link.name]
        maker, made = self._structure.makers.get(old), self._sheet.sizes.get(cut.name)
        origin = maker.making.operation if maker else self._sheet.plan.operations[0]
        with self._sheet.at(link.name):
            return self._norms.least_layer(
                link.minimum,
                maker.making.method if maker else origin.method,
                cut.making,
                made.tolerance_mm if made else open_tolerance_mm,
                is_first_cut=origin.is_blank,
            )

    def _note_closing(self, chain: LengthChain, limits: Limits) -> None:
        name, sheet = chain.closing.name, self._sheet
        parts = [(sign, sheet.sizes[size]) for sign, size in chain.terms]
        if len(parts) == 1:
            return
        formula, shown = self._sum.spread_working([part.tolerance_mm for _, part in parts])
        title = _SPREAD.fill(name=name, chain=equation(chain.terms))
        sheet.note(title, f"ω = {formula}", shown, limits.tolerance_mm)
        means = added((sign, part.mean_mm) for sign, part in parts)
        for heading, way, value in ((_LEAST, "−", limits.min_mm), (_GREATEST, "+", limits.max_mm)):
            shown = figures("{m} {way} {w}/2", m=means, way=way, w=limits.tolerance_mm)
            sheet.note(heading.fill(name=name), f"m({name}) {way} ω/2", shown, value)
