"""From a `kind: process` file to a plan whose names all refer to something."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal

from normcheck.calculations.forests import GraphEdge
from normcheck.core.document import Place
from normcheck.core.facts import Found
from normcheck.core.figures import UM_PER_MM
from normcheck.core.phrases import Phrase
from normcheck.core.schemas import validate
from normcheck.core.spelling import did_you_mean
from normcheck.core.strict_yaml import YamlFile
from normcheck.kb import KnowledgeBase
from normcheck.subjects.process.codes import State, read_link_code, read_position
from normcheck.subjects.process.fields import PlanFields
from normcheck.subjects.process.norms import TERM_SYMBOLS, Norms
from normcheck.subjects.process.plan import (
    ZERO,
    Allowance,
    AxisShift,
    Cylinder,
    DrawingSize,
    Length,
    Machining,
    MachiningPlan,
    Minimum,
    Pass,
    PlanOperation,
    Runout,
    Side,
)

_SIDES: dict[str | None, Side] = {"shaft": "outer", "hole": "inner"}


def read_plan(file: YamlFile, kb: KnowledgeBase) -> tuple[MachiningPlan, list[Found]]:
    """With the sizes as they are written, which the rules for sizes judge."""
    kind = file.data.get("kind") if isinstance(file.data, dict) else None
    if kind != "process":
        raise file.error(_NOT_A_PLAN, ["kind"])
    validate(file, "process")
    top = PlanFields(file, kb, (), file.data, [])
    return _PlanReader(top).plan(), top.callouts


class _PlanReader:
    def __init__(self, top: PlanFields) -> None:
        self.top = top
        self.norms = top.kb.derived(Norms)
        self.places: dict[str, Place] = {}
        self.columns: dict[str, int] = {}
        for index, surface in enumerate(top.values.get("surfaces", ())):
            if self.columns.setdefault(str(surface).strip(), index) != index:
                raise top.error(_TWICE.fill(name=str(surface)), "surfaces", index)

    def plan(self) -> MachiningPlan:
        top = self.top
        closing = tuple(self._closing())
        cylinders = {f.name: self._cylinder(f) for f in top.named("cylinders", "size")}
        shifts = {link.name for link in closing if isinstance(link, AxisShift)}
        stages = list(self._stages())
        lengths, passes = [], dict[str, Pass]()
        for operation, stage in stages:
            lengths += [self._length(f, operation, stage) for f in stage.named("sizes", "size")]
            for fields in stage.named("diameters"):
                made = self._pass(fields, operation, stage)
                fields.require_known(made.cylinder, cylinders, "cylinders", "of")
                _check_datum(fields, made, passes)
                if isinstance(made.eccentricity, str):
                    fields.require_known(made.eccentricity, shifts, "axis_shifts", "eccentricity")
                passes[made.name] = made
        if not lengths and not passes:
            raise top.error(_NO_SIZES, "operations")
        if (heredity := top.number("heredity")) and heredity > 1:
            raise top.error(_HEREDITY, "heredity")
        return MachiningPlan(
            file=top.file.name,
            title=top.text("title") or "",
            probabilistic=top.text("method") == "probabilistic",
            heredity=heredity,
            operations=tuple(operation for operation, _ in stages),
            surfaces=tuple(self.columns),
            closing=closing,
            lengths=tuple(lengths),
            cylinders=tuple(cylinders.values()),
            passes=tuple(passes.values()),
            runouts=tuple(self._runout(fields, cylinders) for fields in top.named("runouts")),
            places=self.places,
            surface_places={s: top.file.place("surfaces", at) for s, at in self.columns.items()},
        )

    def _stages(self) -> Iterator[tuple[PlanOperation, PlanFields]]:
        top = self.top
        blank = top.inner(top.values.get("blank"), "blank")
        yield PlanOperation(0, "", blank.text("title") or "", "", self._method(blank)), blank
        numbers = set()
        for index, values in enumerate(top.values["operations"]):
            stage = top.inner(values, "operations", index)
            setup = number = stage.text("number") or ""
            if number in numbers:
                raise stage.error(_TWICE.fill(name=number), "number")
            numbers.add(number)
            if top.text("numbering") == "positions":
                if not (position := read_position(number)):
                    raise stage.error(_NO_POSITION.fill(number=number), "number")
                setup = f"{position.operation}0"
            title = stage.text("title") or ""
            yield PlanOperation(index + 1, number, title, setup, self._method(stage)), stage

    def _closing(self) -> Iterator[GraphEdge]:
        for fields in self.top.named("drawing", "size"):
            yield DrawingSize(*self._closing_ends(fields), fields.size()[1])
        for fields in self.top.named("allowances", "min_mm"):
            ends = self._closing_ends(fields, is_layer=True)
            yield Allowance(*ends, _minimum(fields), fields.limits())
        for fields in self.top.named("axis_shifts"):
            yield AxisShift(*self._closing_ends(fields))

    def _closing_ends(self, fields: PlanFields, *, is_layer: bool = False) -> tuple[str, str, str]:
        written = [str(end).strip() for end in fields.values.get("between", ())]
        ends = self._ends(fields, written, "between", is_layer=is_layer)
        left, right = sorted(ends, key=self.columns.__getitem__)
        # The size that makes a closing link directly has the same code; brackets tell them apart.
        is_coded = "axis_shifts" not in fields.path and read_link_code(fields.name, fields.kb)
        return self._name(fields, f"[{fields.name}]" if is_coded else None), left, right

    def _length(self, fields: PlanFields, operation: PlanOperation, stage: PlanFields) -> Length:
        written = [end for key in ("from", "to") if (end := fields.text(key)) is not None]
        ends = self._ends(fields, written, "from, to", is_layer=None)
        if list(fields.values) == ["size"] and not _has_nominal(fields.text("size") or ""):
            fields = replace(fields, values={"deviations": fields.values["size"]})
        return Length(self._name(fields), *ends, self._making(fields, operation, stage))

    def _ends(
        self, fields: PlanFields, written: list[str], keys: str, *, is_layer: bool | None
    ) -> tuple[str, str]:
        """As written, or else from the name. `is_layer` says whether a Z code belongs here."""
        if not written and (code := read_link_code(fields.name, fields.kb)):
            is_stock, (old, new) = code.kind == "stock", sorted((code.start, code.end))
            if not code.along_one_direction:
                raise fields.error(_ANGULAR)
            if is_layer not in (None, is_stock):
                raise fields.error(_MISPLACED_CODE)
            if is_stock and new != State(old.surface, old.layer + 1):
                raise fields.error(_NOT_SUCCESSIVE)
            written = [code.start.code, code.end.code]
        if len(written) != 2:
            raise fields.error(_NO_ENDS.fill(keys=keys))
        return fields.two_of(written, self.columns, "surfaces")

    def _making(self, fields: PlanFields, operation: PlanOperation, stage: PlanFields) -> Machining:
        def number(key: str) -> Decimal | None:
            return (fields if key in fields else stage).number(key)

        if "size" in fields and "deviations" in fields:
            raise fields.error(_SIZE_AND_DEVIATIONS, "deviations")
        if number("round_mm") == 0:
            raise (fields if "round_mm" in fields else stage).error(_ZERO_STEP, "round_mm")
        return Machining(
            operation=operation,
            limits=fields.limits(),
            deviations=fields.deviations(),
            method=self._method(fields) or operation.method,
            setting=fields.text("setting") or stage.text("setting") or "preset",
            spread_mm=number("spread_mm"),
            datum_error_mm=number("datum_error_mm") or ZERO,
            locating_error_mm=number("locating_error_mm") or ZERO,
            round_mm=number("round_mm"),
        )

    def _method(self, fields: PlanFields) -> str | None:
        if (name := fields.text("method")) is None:
            return None
        if method := self.norms.find_method(name):
            return method
        hint = did_you_mean(name, self.norms.method_names)
        raise fields.error(_NO_METHOD.fill(name=name, hint=hint), "method")

    def _cylinder(self, fields: PlanFields) -> Cylinder:
        size, limits = fields.size()
        side = fields.values.get("side") or _SIDES.get(size.side)
        if side is None or side != _SIDES.get(size.side, side):
            raise fields.error(_NO_SIDE)
        return Cylinder(self._name(fields), side, limits)

    def _pass(self, fields: PlanFields, operation: PlanOperation, stage: PlanFields) -> Pass:
        curvature = stage.number("curvature_um_per_mm")
        distance = fields.number("distance_mm")
        if (curvature is None) != (distance is None):
            raise fields.error(_CURVATURE)
        if "offset_mm" in fields and "from" not in fields:
            raise fields.error(_OFFSET_ALONE, "offset_mm")
        read = fields.number if fields.is_number("eccentricity") else fields.text
        allowance = fields.inner(fields.values.get("allowance"), "allowance", short="min_mm")
        return Pass(
            name=self._name(fields),
            cylinder=fields.text("of") or "",
            making=self._making(fields, operation, stage),
            datum=fields.text("from"),
            offset_mm=fields.number("offset_mm") or ZERO,
            form_error_mm=(curvature or ZERO) * (distance or ZERO) / UM_PER_MM,
            eccentricity=read("eccentricity"),
            minimum=_minimum(allowance),
        )

    def _runout(self, fields: PlanFields, cylinders: Collection[str]) -> Runout:
        written = [str(end).strip() for end in fields.values["between"]]
        ends = fields.two_of(written, cylinders, "cylinders")
        return Runout(self._name(fields), *ends, fields.number("max_mm") or ZERO)

    def _name(self, fields: PlanFields, shown: str | None = None) -> str:
        name = shown or fields.name
        if name in self.places:
            raise fields.error(_NAME_TAKEN.fill(line=self.places[name].line))
        self.places[name] = fields.file.place(*fields.path)
        return name


def _check_datum(fields: PlanFields, made: Pass, earlier: Mapping[str, Pass]) -> None:
    if made.datum is None:
        return
    if made.datum not in earlier:
        raise fields.error(_NO_SUCH_AXIS.fill(name=made.datum), "from")
    is_reset = earlier[made.datum].making.operation.setup != made.making.operation.setup
    if is_reset and "offset_mm" not in fields:
        raise fields.error(_NO_OFFSET.fill(name=made.datum), "from")


def _minimum(fields: PlanFields) -> Minimum:
    terms = {key: value for key in TERM_SYMBOLS if (value := fields.number(key)) is not None}
    return Minimum(fields.number("min_mm", signed=True), fields.text("rule"), terms)


def _has_nominal(text: str) -> bool:
    """False for `h12`, `±0.1`, `-0.2` and `0/-0.2`."""
    digits = text.lstrip("Ø⌀∅øR")
    return digits[:1].isdigit() and not digits.replace(" ", "").startswith("0/")


_NOT_A_PLAN = Phrase(
    "a process plan opens with 'normcheck: 1' and 'kind: process'",
    "техпроцесс начинается с «normcheck: 1» и «kind: process»",
)
_NO_OFFSET = Phrase(
    "{name} is made in another setup, so give the setup error as 'offset_mm'",
    "{name} получен при другом установе; задайте погрешность установки в «offset_mm»",
)
_TWICE = Phrase("'{name}' is listed twice", "«{name}» указан дважды")
_NAME_TAKEN = Phrase(
    "line {line} has this name too; a size has one name and one value",
    "это имя есть и в строке {line}; у размера одно имя и одно значение",
)
_NO_SUCH_AXIS = Phrase(
    "'from' must name an earlier entry of 'diameters', and '{name}' is none",
    "в «from» нужна одна из предшествующих записей «diameters», а «{name}» среди них нет",
)
_NO_SIZES = Phrase(
    "no operation has 'sizes' or 'diameters'", "ни в одной операции нет «sizes» или «diameters»"
)
_HEREDITY = Phrase("heredity is a share, from 0 to 1", "heredity — это доля, от 0 до 1")
_NO_POSITION = Phrase(
    "'{number}' does not give an operation and a position, as 21 does",
    "«{number}» не задаёт операцию и позицию, как, например, 21",
)
_ANGULAR = Phrase(
    "parallelism and perpendicularity are not lengths; solve them with 'normcheck chain'",
    "параллельность и перпендикулярность — не длины; их цепи решает «normcheck chain»",
)
_MISPLACED_CODE = Phrase(
    "'allowances' takes Z codes, and no other list of closing links does",
    "в «allowances» записывают только коды Z, а в других замыкающих звеньях их не бывает",
)
_NOT_SUCCESSIVE = Phrase(
    "an allowance joins two successive layers of one surface, as Z20-21 does",
    "припуск соединяет два соседних слоя одной поверхности, как Z20-21",
)
_NO_ENDS = Phrase(
    "give its two surfaces ({keys}), or name it by a code such as L10-21",
    "укажите две его поверхности ({keys}) или назовите его кодом вида L10-21",
)
_SIZE_AND_DEVIATIONS = Phrase(
    "give 'size' to audit it or 'deviations' to design it, not both",
    "укажите либо «size» для проверки, либо «deviations» для расчёта",
)
_ZERO_STEP = Phrase("round_mm must be over 0", "round_mm должен быть больше 0")
_NO_METHOD = Phrase(
    "'normcheck kb show process/methods' has no method '{name}'{hint}",
    "в «normcheck kb show process/methods» нет метода «{name}»{hint}",
)
_NO_SIDE = Phrase(
    "give 'side: outer' or 'side: inner', in agreement with its tolerance class",
    "укажите «side: outer» или «side: inner» в согласии с полем допуска",
)
_CURVATURE = Phrase(
    "'distance_mm' on each diameter of the blank and the blank's 'curvature_um_per_mm' go together",
    "«distance_mm» у каждого диаметра заготовки и её «curvature_um_per_mm» задают вместе",
)
_OFFSET_ALONE = Phrase(
    "'offset_mm' needs 'from', the axis that it is taken from",
    "для «offset_mm» нужна ось, от которой оно взято: «from»",
)
