"""What the tables say of a cut: the tolerance that it holds and the least layer it must take."""

from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from normcheck.calculations.sums import written_sum
from normcheck.core.errors import NotDefinedError
from normcheck.core.figures import UM_PER_MM
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.core.spelling import name_key
from normcheck.core.working import MM, Step
from normcheck.designations.size.system import limit_system
from normcheck.kb import KnowledgeBase
from normcheck.subjects.process.plan import ZERO, Limits, Machining, Minimum

TERM_SYMBOLS = {"rz_um": "Rz", "defect_layer_um": "h", "spatial_um": "ρ", "setup_error_um": "ε"}
SIZING_PASS = "sizing-pass"


@dataclass(frozen=True, slots=True)
class LeastLayer:
    """`required_mm` is the stated minimum, or else `worked_out_mm`, which is what its rule gives.
    `table` is set where that took a figure from a table."""

    required_mm: Decimal
    is_stated: bool
    rule: str
    worked_out_mm: Decimal | None
    table: Source | None
    formula: str = ""
    terms_mm: tuple[Decimal, ...] = ()

    def steps(self, name: str) -> list[Step]:
        if self.is_stated:
            return []
        title = Phrase("Minimum allowance {name}", "Минимальный припуск {name}", name=name)
        shown = written_sum(self.terms_mm) if len(self.terms_mm) > 1 else None
        return [Step(title, self.formula, shown, self.required_mm, MM, self.table)]


class Norms:
    def __init__(self, kb: KnowledgeBase) -> None:
        self._limits = limit_system(kb)
        self._methods = kb.table("process/methods")
        self._layers = kb.table("process/finishing-layers")
        self._rules = kb.table("process/allowance-rules")
        self._settings = kb.table("process/settings")
        self._rounding = kb.table("process/rounding")
        coefficients = kb.table("process/coefficients")
        self.coefficients = coefficients.rows[0]
        self.source = coefficients.source
        self.method_names = {
            row[key]: row["method"] for row in self._methods.rows for key in ("method", "ru")
        }
        self._by_key = {name_key(n.replace("-", " ")): m for n, m in self.method_names.items()}

    def find_method(self, name: str) -> str | None:
        return self._by_key.get(name_key(name.replace("-", " ")))

    def method_name(self, method: str) -> Phrase:
        return Phrase(method.replace("-", " "), self._methods.row(method=method)["ru"])

    def method_source(self, making: Machining) -> Source | None:
        """The table that gives its accuracy, unless the plan does."""
        if making.spread_mm is not None or making.method is None:
            return None
        return self._methods.source_of(self._methods.row(method=making.method))

    def tolerance_mm(self, making: Machining, nominal_mm: Decimal, grade: str) -> Decimal | None:
        """T = ω + the errors that its setting lets in. `grade` is a column of the methods."""
        spread = making.spread_mm
        if spread is None:
            number = (self._methods.find(method=making.method) or {}).get(grade)
            if number is None:
                return None
            spread = self._limits.tolerance_um(nominal_mm, number) / UM_PER_MM
        setting = self._settings.row(setting=making.setting)
        datum = making.datum_error_mm if setting["adds_datum_error"] else ZERO
        locating = making.locating_error_mm if setting["adds_locating_error"] else ZERO
        return spread + datum + locating

    def limits_at(self, making: Machining, nominal_mm: Decimal, growth: int) -> Limits:
        """A designed size with its deviations. If none are given, the method's tolerance goes into
        the metal: `growth` is +1 for a size that grows as it is cut, -1 or, if unknown, 0."""
        given = making.deviations
        if isinstance(given, Limits):
            return Limits(nominal_mm, given.upper_mm, given.lower_mm)
        if given:
            upper, lower = self._limits.deviations(nominal_mm, given)
            return Limits(nominal_mm, upper / UM_PER_MM, lower / UM_PER_MM)
        tolerance = self.tolerance_mm(making, nominal_mm, "usual_grade")
        if tolerance is None:
            raise NotDefinedError(_BLANK_TOLERANCE if making.operation.is_blank else _NO_TOLERANCE)
        if making.operation.is_blank or not growth:
            return Limits.around(nominal_mm, tolerance)
        return Limits(nominal_mm, max(growth * tolerance, ZERO), min(growth * tolerance, ZERO))

    def step_mm(self, making: Machining, kind: str) -> Decimal:
        column = "blank_mm" if making.operation.is_blank else "machined_mm"
        return making.round_mm or Decimal(self._rounding.row(size=kind)[column])

    def finishing_layer(self, method: str | None) -> Limits | None:
        row = self._layers.find(method=method)
        return Limits(row["min_mm"], row["max_mm"] - row["min_mm"], ZERO) if row else None

    def least_layer(
        self,
        minimum: Minimum,
        old_method: str | None,
        cut: Machining,
        cut_tolerance_mm: Decimal,
        *,
        is_first_cut: bool,
    ) -> LeastLayer:
        """`old_method` made the surface that `cut` removes."""
        stated, given = minimum.stated_mm, minimum.terms_um
        rule = minimum.rule or _default_rule(minimum, is_first_cut)
        row = self._methods.find(method=old_method) or {}
        layer = self.finishing_layer(cut.method)
        table, formula = None, "Zmin"
        if rule == SIZING_PASS:
            formula, terms = "Zmin = −T", [-cut_tolerance_mm]
        elif layer and not minimum.rule and not given:
            table, terms = self._layers.source, [layer.min_mm]
        else:
            keys = self._rules.row(rule=rule)["terms"]
            if not minimum.rule:
                keys = [*keys, *(key for key in given if key not in keys)]
            if missing := [key for key in keys if given.get(key, row.get(key)) is None]:
                if stated is None:
                    raise NotDefinedError(_NO_MINIMUM.fill(missing=missing))
                return LeastLayer(stated, True, rule, None, None)
            if any(key not in given for key in keys):
                table = self._methods.source_of(row)
            formula += " = " + " + ".join(TERM_SYMBOLS[key] for key in keys)
            terms = [Decimal(given[key] if key in given else row[key]) / UM_PER_MM for key in keys]
        total = sum(terms, ZERO)
        required = total if stated is None else stated
        return LeastLayer(required, stated is not None, rule, total, table, formula, tuple(terms))


def to_step(value: Decimal, step: Decimal, *, up: bool) -> Decimal:
    return (value / step).to_integral_value(ROUND_CEILING if up else ROUND_FLOOR) * step


def _default_rule(minimum: Minimum, is_first_cut: bool) -> str:
    """A design takes the safe rule; a stated minimum is held only to the mildest that may apply."""
    is_lenient = minimum.stated_mm is not None and not is_first_cut
    return "intermediate" if is_lenient else "remove-defect-layer"


_NO_TOLERANCE = Phrase(
    "to design it, give its 'deviations', or a machining 'method' or 'spread_mm'",
    "для расчёта задайте «deviations» либо метод обработки «method» или «spread_mm»",
)
_BLANK_TOLERANCE = Phrase(
    "give its 'deviations' from the blank's standard; normcheck holds no tolerances of blanks",
    "задайте «deviations» по стандарту на заготовку: допусков заготовок в normcheck нет",
)
_NO_MINIMUM = Phrase(
    "its minimum allowance is not known: give 'min_mm', or {missing}; the 'method' that made the "
    "surface before this cut gives rz_um and defect_layer_um",
    "минимальный припуск неизвестен: задайте «min_mm» или {missing}; rz_um и defect_layer_um "
    "следуют из метода («method»), которым получена срезаемая поверхность",
)
