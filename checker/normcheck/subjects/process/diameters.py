"""Diameters: the tree of their axes, the eccentricity of each allowance, the sizes of passes."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import groupby, pairwise

from normcheck.calculations.forests import Forest, GraphEdge
from normcheck.calculations.sums import root_of_squares, written_root
from normcheck.core.phrases import Phrase
from normcheck.core.working import figures
from normcheck.subjects.process.norms import LeastLayer, to_step
from normcheck.subjects.process.plan import ZERO, Cylinder, Limits, Pass, Runout
from normcheck.subjects.process.results import (
    Axis,
    CutAllowance,
    Fault,
    HeldDimension,
    HeldRunout,
    MadeSize,
)
from normcheck.subjects.process.structure import cut_away
from normcheck.subjects.process.sums import STEP_MM
from normcheck.subjects.process.worksheet import Worksheet


class Diameters:
    def __init__(self, sheet: Worksheet) -> None:
        self._sheet, plan = sheet, sheet.plan
        self._by_name = {each.name: each for each in plan.passes}
        self._passes: dict[str, list[Pass]] = {cylinder.name: [] for cylinder in plan.cylinders}
        for each in plan.passes:
            self._passes[each.cylinder].append(each)
            sheet.refuse_negative(each.name, each.making.limits)
        for cylinder in plan.cylinders:
            sheet.refuse_negative(cylinder.name, cylinder.required)
        self._before: dict[str, Pass] = {}
        for name, passes in self._passes.items():
            if not passes:
                raise plan.error(name, _NO_PASS)
            for old, new in pairwise(passes):
                if new.making.operation.is_blank:
                    raise plan.error(new.name, _TWO_BLANKS.fill(other=old.name))
                self._before[new.name] = old
        links = [GraphEdge(p.name, p.datum, p.name) for p in plan.passes if p.datum is not None]
        self._tree = Forest(self._by_name, links)
        default = Decimal(sheet.norms.coefficients["heredity"])
        self._heredity = default if plan.heredity is None else plan.heredity
        self.axes: dict[str, Axis] = {}

    def faults(self) -> Iterator[Fault]:
        after = {old.name: self._by_name[new] for new, old in self._before.items()}
        for each in self._by_name.values():
            remover = after.get(each.datum or "")
            if remover and remover.making.operation.order < each.making.operation.order:
                yield cut_away("datum-cut-away", each.name, each.datum or "", remover)

    def design(self) -> None:
        for each in self._by_name.values():
            self.axes[each.name] = self._axis(each)
            if each.making.limits:
                self._sheet.sizes[each.name] = each.making.limits
        for cylinder in self._sheet.plan.cylinders:
            passes, sizes = self._passes[cylinder.name], self._sheet.sizes
            if passes[-1].name not in sizes:
                with self._sheet.at(passes[-1].name):
                    self._sheet.settle(passes[-1].name, self._last(cylinder), cylinder.name)
            for new, old in pairwise(reversed(passes)):
                if old.name not in sizes and new.name in sizes:
                    with self._sheet.at(old.name):
                        self._design_earlier(cylinder, old, new)

    def audit(self) -> list[MadeSize]:
        sheet = self._sheet
        for cylinder in sheet.plan.cylinders:
            passes = self._passes[cylinder.name]
            last = passes[-1].name
            held = HeldDimension(cylinder.name, last, sheet.sizes[last], cylinder.required)
            sheet.closing[cylinder.name] = held
            for old, new in pairwise(passes):
                sheet.closing[new.name] = self._allowance(cylinder, old, new)
        for runout in sheet.plan.runouts:
            sheet.closing[runout.name] = self._runout(runout)
        return [sheet.made_size(n, p.making, is_diameter=True) for n, p in self._by_name.items()]

    def _axis(self, new: Pass) -> Axis:
        old = self._before.get(new.name)
        if old is None:
            return Axis(new.name, new.datum, None, new.offset_mm, new.form_error_mm, None)
        stock = self._allowance_eccentricity(old, new)
        inherited = (self._heredity * stock).quantize(STEP_MM)
        # Only the blank has a form error of its own, so none outlives a second cut.
        form_error = self._heredity * old.form_error_mm
        if new.datum is not None:
            shown = figures("{e} + {k}·{ez}", e=new.offset_mm, k=self._heredity, ez=stock)
            title = _OFFSET.fill(name=new.name, datum=new.datum)
            self._sheet.note(title, "e = ε + K·ez", shown, new.offset_mm + inherited)
        return Axis(new.name, new.datum, old.name, new.offset_mm + inherited, form_error, stock)

    def _allowance_eccentricity(self, old: Pass, new: Pass) -> Decimal:
        if isinstance(new.eccentricity, str):
            return self._sheet.closing[new.eccentricity].eccentricity_mm
        if new.eccentricity is not None:
            return new.eccentricity
        offsets = [
            new.offset_mm if hop.name == new.name else self.axes[hop.name].eccentricity_mm
            for hop in self._path(new.name, old.name, new.name, _NO_ECCENTRICITY)
        ]
        terms = [*offsets, self.axes[old.name].form_error_mm]
        return self._root(_ECCENTRICITY.fill(name=new.name), "ez", terms)

    def _path(self, asker: str, start: str, end: str, reason: Phrase) -> list[GraphEdge]:
        if not self._tree.joins(start, end):
            raise self._sheet.plan.error(asker, reason.fill(start=start, end=end))
        return self._tree.path(start, end)

    def _root(self, title: Phrase, symbol: str, terms: list[Decimal]) -> Decimal:
        result = root_of_squares(terms).quantize(STEP_MM)
        self._sheet.note(title, f"{symbol} = √(Σe² + Σρ²)", written_root(terms), result)
        return result

    def _last(self, cylinder: Cylinder) -> Limits:
        """The drawing's size, or deviations of its own set as near to that as they go."""
        making, required = self._passes[cylinder.name][-1].making, cylinder.required
        if not making.deviations:
            return required
        own = self._sheet.norms.limits_at(making, required.nominal_mm, 0)
        if own.beyond(required) <= 0:
            return own
        return replace(own, nominal_mm=own.nominal_mm + required.mean_mm - own.mean_mm)

    def _design_earlier(self, cylinder: Cylinder, old: Pass, new: Pass) -> None:
        sheet, norms = self._sheet, self._sheet.norms
        is_outer, made, least = cylinder.side == "outer", sheet.sizes[new.name], self._least(new)
        way, start = (1, made.max_mm) if is_outer else (-1, made.min_mm)
        stock = self.axes[new.name].allowance_eccentricity_mm or ZERO
        bound = start + way * 2 * (least.required_mm + stock)
        step, nominal, exact, into_metal = norms.step_mm(old.making, "diameter"), bound, None, ZERO
        # The tolerance can change with the nominal; a size is kept once it clears the bound.
        while nominal > 0:
            limits = norms.limits_at(old.making, nominal, -way)
            worst = limits.min_mm if is_outer else limits.max_mm
            if exact is not None and way * (worst - bound) >= 0:
                break
            into_metal = way * (nominal - worst)
            exact = bound + way * into_metal
            nominal = to_step(exact, step, up=is_outer)
        if nominal <= 0 or exact is None:
            sheet.faults.append(Fault("negative", old.name, links=(new.name,), figure_mm=nominal))
            return
        sheet.steps += least.steps(new.name)
        sign, limit = ("+", "max") if is_outer else ("−", "min")
        values = {"d": start, "s": sign, "z": least.required_mm, "e": stock, "t": into_metal}
        sheet.note(
            _EARLIER.fill(name=old.name, after=new.name),
            f"{old.name} = {limit}({new.name}) {sign} 2·(Zmin + ez) {sign} Td",
            figures("{d} {s} 2·({z} + {e}) {s} {t}", **values),
            exact,
        )
        sheet.note_rounding(old.name, exact, limits)
        sheet.settle(old.name, limits, f"Z({new.name})")

    def _least(self, new: Pass) -> LeastLayer:
        old, tolerance = self._before[new.name].making, self._sheet.sizes[new.name].tolerance_mm
        with self._sheet.at(new.name):
            return self._sheet.norms.least_layer(
                new.minimum,
                old.method,
                new.making,
                tolerance / 2,
                is_first_cut=old.operation.is_blank,
            )

    def _allowance(self, cylinder: Cylinder, old: Pass, new: Pass) -> CutAllowance:
        sheet, name = self._sheet, f"Z({new.name})"
        larger, smaller = (old, new) if cylinder.side == "outer" else (new, old)
        outer, inner = sheet.sizes[larger.name], sheet.sizes[smaller.name]
        stock = self.axes[new.name].allowance_eccentricity_mm or ZERO
        limits = Limits(
            (outer.nominal_mm - inner.nominal_mm) / 2,
            (outer.upper_mm - inner.lower_mm) / 2 + stock,
            (outer.lower_mm - inner.upper_mm) / 2 - stock,
        )
        least = self._least(new)
        if old.name not in sheet.found_from:
            sheet.steps += least.steps(new.name)
        sheet.note(
            _LEAST.fill(name=new.name),
            f"(min({larger.name}) − max({smaller.name}))/2 − ez",
            figures("({a} − {b})/2 − {e}", a=outer.min_mm, b=inner.max_mm, e=stock),
            limits.min_mm,
        )
        return CutAllowance(name, f"({larger.name} − {smaller.name})/2 ± ez", limits, least)

    def _runout(self, runout: Runout) -> HeldRunout:
        """Within a setup offsets add as squares; each setup has its own tolerance on its card, and
        those add plainly."""
        start, end = (self._passes[name][-1].name for name in (runout.start, runout.end))
        path = self._path(runout.name, start, end, _NO_RUNOUT)
        shares = []
        for setup, run in groupby(path, lambda h: self._by_name[h.name].making.operation.setup):
            hops = list(run)
            terms = [self.axes[hop.name].eccentricity_mm for hop in hops]
            terms += [self.axes[name].form_error_mm for name in (hops[0].start, hops[-1].end)]
            label = self._by_name[hops[0].name].making.operation.label
            title = _SHARE.fill(name=runout.name, operation=label)
            shares.append((setup, 2 * self._root(title, "Te", terms)))
        total = sum((share for _, share in shares), ZERO)
        written = " + ".join(f"2·Te({setup or 0})" for setup, _ in shares)
        limits = Limits(ZERO, total, ZERO)
        return HeldRunout(runout.name, written, limits, runout.max_mm, tuple(shares))


_NO_PASS = Phrase(
    "nothing makes it; name it under 'diameters' of an operation or of the blank",
    "его ничто не формирует; укажите его в «diameters» операции или заготовки",
)
_TWO_BLANKS = Phrase(
    "the blank already has {other} for this cylinder",
    "у заготовки для этого цилиндра уже есть {other}",
)
_NO_ECCENTRICITY = Phrase(
    "nothing ties its axis to that of {start}; give 'from' on the passes between them, or its "
    "'eccentricity'",
    "его ось не связана с осью {start}; задайте «from» у переходов между ними или «eccentricity»",
)
_NO_RUNOUT = Phrase(
    "nothing ties the axes of {start} and {end}; give 'from' on the passes between them",
    "оси {start} и {end} не связаны; задайте «from» у переходов между ними",
)
_ECCENTRICITY = Phrase("Eccentricity of the allowance for {name}", "Эксцентриситет припуска {name}")
_OFFSET = Phrase("Offset of {name} from {datum}", "Смещение оси {name} от {datum}")
_EARLIER = Phrase("{name}, the diameter before {after}", "{name}, диаметр перед {after}")
_LEAST = Phrase("The least allowance a side for {name}", "Наименьший припуск на сторону для {name}")
_SHARE = Phrase("{name}: eccentricity from {operation}", "{name}: эксцентриситет от {operation}")
