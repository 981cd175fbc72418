"""What the cells that describe a characteristic state of its limits."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from normcheck.core.errors import DataError, NormcheckError
from normcheck.core.phrases import Phrase
from normcheck.designations.general_tolerance import GeneralTolerance
from normcheck.designations.parsing import attempt
from normcheck.designations.size import Size
from normcheck.subjects.general_tolerances.tolerances import general_limits
from normcheck.subjects.inspection.agreement import Flaw, Rank, StatedLimits
from normcheck.subjects.inspection.callouts import REVERSED, SIDES, CalloutReader
from normcheck.subjects.inspection.cells import NUMBERS, UNIT_OF, Kind, read_cell
from normcheck.subjects.inspection.characteristics import NO_SIGN, SIDE_NAMES, Characteristic, Range
from normcheck.subjects.inspection.faults import faults_of
from normcheck.subjects.inspection.words import ReadingWords

_LIKE_A_CLASS = re.compile(r"(?!IT)[^\W\d]{1,2}\d{1,3}")

DESCRIBING = frozenset(
    "number callout feature axis nominal min max lower upper tolerance side unit".split()  # noqa: SIM905
)
FURTHER = {
    "callout": ("callout", "callout 2", "callout 3"),
    "tolerance": ("tolerance", "tolerance 2"),
}


@dataclass(frozen=True, slots=True)
class LabelledCell:
    """A cell under or beside a `label`, which may name a `unit`. `shown` is what its number format
    rounds it to, and `struck` its text that is struck out."""

    text: str
    label: str = ""
    cell: str = ""
    unit: str | None = None
    shown: str | None = None
    struck: str = ""
    is_uncalculated: bool = False

    @property
    def is_filled(self) -> bool:
        return bool(self.text or self.struck or self.is_uncalculated)


BLANK = LabelledCell("")


@dataclass(frozen=True, slots=True)
class Description:
    """`entries` are by role, such as "nominal". `unit` is that which the name gives. `minus` says
    that lower deviations lack their sign: surely ("implied") or perhaps ("unclear")."""

    entries: Mapping[str, LabelledCell] = field(default_factory=dict)
    unit: str | None = None
    minus: str = ""

    def __getitem__(self, role: str) -> str:
        return self.entries.get(role, BLANK).text

    @property
    def name(self) -> str:
        return self["callout"] or self["feature"]

    @property
    def bare(self) -> Characteristic:
        name = f"{self['callout']} {self['axis']}".strip()
        return Characteristic(name, number=self["number"], feature=self["feature"])


def between(
    lower: LabelledCell, upper: LabelledCell, unit: str, words: ReadingWords
) -> StatedLimits:
    """The limits in two cells, of which either may be blank."""
    origin = _origin(lower, upper)
    try:
        unit = _unit_of(lower, words) or _unit_of(upper, words) or unit
        ends = Range(*(_figure(each, unit, words) for each in (lower, upper)))
        if ends.is_reversed:
            raise DataError(REVERSED)
    except DataError as error:
        return _void(origin, error.reason)
    shown = None
    if lower.shown or upper.shown:
        shown = Range(*(_figure(_as_shown(each, words), unit, words) for each in (lower, upper)))
    return StatedLimits(origin, Rank.FIGURES, Characteristic("", *ends, unit=unit, shown=shown))


class DescriptionReader:
    """All that a description states, besides Min and Max."""

    def __init__(self, description: Description, callouts: CalloutReader) -> None:
        self.said, self._callouts, self._words = description, callouts, callouts.words
        written = self._words.meaning("unit", description["unit"]) or description["unit"]
        of_nominal = description.entries.get("nominal", BLANK).unit
        self.unit = written or of_nominal or description.unit or ""
        self._type = self._words.meaning("side", description["side"])
        names = (description["callout"], description["feature"])
        self.side = SIDES.get(self._type) or next(
            filter(None, map(callouts.named_side, names)), None
        )
        kind, figure = read_cell(description["nominal"], self._words)
        self.nominal = figure if kind in NUMBERS else None

    def statements(self, *, with_name: bool) -> Iterator[StatedLimits]:
        said, in_text = self.said, self._callouts.in_text
        own = in_text(said.name)
        further = [e for role in (*FURTHER["callout"][1:], "nominal") for e in in_text(said[role])]
        named = (*own, *further)
        callouts = [*(each for each in own if with_name or each.misread), *further]
        if not any(each.flaw == Flaw.NO_RANGE for each in named):  # a thread's class is its own
            for role in FURTHER["tolerance"]:
                callouts += self._of_tolerance(said.entries.get(role, BLANK), named)
        yield from (self._checked(each) for each in callouts)
        if deviations := self._of_deviations(named):
            yield deviations

    @property
    def width(self) -> Decimal | None:
        """A tolerance that is one number with no sign."""
        return self._width(self.said["tolerance"])

    def _width(self, text: str) -> Decimal | None:
        kind, figure = read_cell(text, self._words)
        return figure if kind == Kind.NUMBER and text[0] not in "+-−–" else None

    def _checked(self, callout: StatedLimits) -> StatedLimits:
        own, side = callout.limits, SIDES.get(self._type)
        if callout.flaw:
            return callout
        if self.unit == "in" and own.unit == "mm":
            figures = Characteristic("") if own.sources else replace(own, unit="in")
            limits = replace(figures, problem=_NOT_METRIC)
            return replace(callout, limits=limits, flaw=Flaw.UNFINISHED)
        if side and own.side and own.side != side and own.sources and not callout.is_among_words:
            problem = _OTHER_TYPE.fill(name=own.name, a=SIDE_NAMES[own.side], b=SIDE_NAMES[side])
            return replace(callout, limits=replace(own, problem=problem), flaw=Flaw.FAULTY)
        return replace(callout, limits=replace(own, unit=own.unit or self.unit))

    def _size(self, named: tuple[StatedLimits, ...]) -> Decimal | None:
        """The nominal size, from its own cell or else from the name."""
        if self.nominal is not None:
            return self.nominal
        if known := next((each.limits.nominal for each in named if each.limits.nominal), None):
            return known
        names = [self.said["callout 2"], self.said.name]
        signed = [word for word in " ".join(names).split() if word.startswith("Ø")]
        values = (attempt(text, self._callouts.kb) for text in (*names, *signed) if text)
        return next((value.nominal_mm for value in values if isinstance(value, Size)), None)

    def _of_tolerance(
        self, entry: LabelledCell, named: tuple[StatedLimits, ...]
    ) -> tuple[StatedLimits, ...]:
        text, origin, in_text = entry.text, _origin(entry), self._callouts.in_text
        is_width = self._width(text) is not None
        if not text:
            return (_void(origin, _unwritten(entry)),) if entry.is_filled else ()
        size = self._size(named)
        note = attempt(text, self._callouts.kb)
        if size and isinstance(note, GeneralTolerance):
            return (self._general(note, size, origin),)
        if is_width and named:
            return ()
        if entry.unit == "um" and not in_text(text):
            return (_flawed(origin, _IN_MICRONS, Flaw.UNFINISHED),)
        if is_width and size is not None:
            return (_flawed(origin, NO_SIGN, Flaw.NO_RANGE),)
        before = self.said.name if size is None else f"{size:f}"
        texts = [text, f"{before} {text}"]
        if size is not None and text[0].isascii() and text[0].isalpha():
            texts.reverse()  # alone, N9 would be a grade of roughness
        if size is not None and _LIKE_A_CLASS.fullmatch(text):
            texts.append(f"Ø{before}{text}")  # so that a misspelt class is told
        found = next(filter(None, map(in_text, texts)), ())
        return tuple(each for each in found if each.limits not in [n.limits for n in named])

    def _general(self, note: GeneralTolerance, size: Decimal, origin: Phrase) -> StatedLimits:
        if problem := faults_of(note, note.canonical, self._callouts.rulebook).error:
            return _flawed(origin, problem, Flaw.FAULTY)
        if not (self._type or self.side):
            return _flawed(origin, _CHOOSE_SIDE, Flaw.UNFINISHED)
        try:
            general = general_limits(note, size, self._callouts.kb, self.side or "other")
        except NormcheckError as error:
            return _flawed(origin, error.reason, Flaw.FAULTY)
        free, sources = general.limits, tuple(general.sources)
        own = Characteristic("", free.min_mm, free.max_mm, size, free.side, sources=sources)
        return StatedLimits(origin, Rank.CALLOUT, own)

    def _of_deviations(self, named: tuple[StatedLimits, ...]) -> StatedLimits | None:
        entries = [self.said.entries.get(role, BLANK) for role in ("lower", "upper")]
        if not any(each.is_filled for each in entries) or (size := self._size(named)) is None:
            return None
        origin, unit = _origin(*entries), self.unit
        if not unit and any(_unit_of(each, self._words) in ("mm", "um") for each in entries):
            unit = "mm"
        try:
            lower, upper = (_figure(each, unit, self._words) for each in entries)
            if lower and lower > 0 and entries[0].text[0] != "+" and self.said.minus:
                if self.said.minus == "unclear":
                    raise DataError(_MINUS_UNCLEAR.fill(text=entries[0].text))
                lower = -lower
            if lower is not None and upper is not None and lower >= upper:
                raise DataError(REVERSED if lower > upper else _NO_WIDTH)
        except DataError as error:
            return _void(origin, error.reason)
        if lower is None and upper is None:
            return None

        def around(*deviations: Decimal | None) -> Range:
            return Range(*(None if each is None else size + each for each in deviations))

        limits = Characteristic("", *around(lower, upper), size, unit=unit)
        if lower is None and size == 0:  # a tolerance of form or position
            return StatedLimits(origin, Rank.FIGURES, limits)
        if lower is None or upper is None:
            limits = replace(limits, problem=_ONE_DEVIATION)
            return StatedLimits(origin, Rank.FIGURES, limits, Flaw.UNFINISHED)
        if any(each.shown for each in entries):
            low, high = (_figure(_as_shown(e, self._words), unit, self._words) for e in entries)
            limits = replace(limits, shown=around(low and low.copy_sign(lower), high))
        return StatedLimits(origin, Rank.FIGURES, limits)


def _origin(*entries: LabelledCell) -> Phrase:
    named = [f"{each.label} ({each.cell})" for each in entries if each.is_filled]
    return Phrase("{cells}", "{cells}", cells=named)


def _flawed(origin: Phrase, problem: Phrase, flaw: Flaw) -> StatedLimits:
    return StatedLimits(origin, Rank.CALLOUT, Characteristic("", problem=problem), flaw)


def _void(origin: Phrase, problem: Phrase) -> StatedLimits:
    return StatedLimits(origin, Rank.FIGURES, Characteristic("", problem=problem), Flaw.VOID)


def _unit_of(entry: LabelledCell, words: ReadingWords) -> str | None:
    return UNIT_OF.get(read_cell(entry.text, words)[0]) or (entry.unit if entry.text else None)


def _as_shown(entry: LabelledCell, words: ReadingWords) -> LabelledCell:
    is_read = read_cell(entry.shown or "", words)[0] in NUMBERS
    return replace(entry, text=entry.shown or "") if is_read else entry


def _unwritten(entry: LabelledCell) -> Phrase:
    return (_STRUCK if entry.struck else _UNCALCULATED).fill(text=entry.struck, cell=entry.cell)


def _figure(entry: LabelledCell, unit: str, words: ReadingWords) -> Decimal | None:
    kind, value = read_cell(entry.text, words)
    if kind == Kind.EMPTY and entry.is_filled:
        raise DataError(_unwritten(entry))
    if kind in (Kind.EMPTY, Kind.MISSING):
        return None
    own = Characteristic("", upper=value, unit=_unit_of(entry, words) or "").in_unit(unit)
    if kind not in NUMBERS or (unit and own is None):
        raise DataError(_NOT_A_LIMIT.fill(text=entry.text, cell=entry.cell))
    return own.upper if own else value


_NOT_A_LIMIT = Phrase(
    "the limit '{text}' is not a number in its unit ({cell})",
    "предел «{text}» — не число в нужной единице ({cell})",
)
_STRUCK = Phrase("the limit '{text}' is struck out ({cell})", "предел «{text}» зачёркнут ({cell})")
_UNCALCULATED = Phrase(
    "its limit is a formula with no stored value ({cell}); open the file and save it",
    "предел задан формулой без сохранённого значения ({cell}); откройте файл и сохраните его",
)
_NO_WIDTH = Phrase("its two deviations are equal", "верхнее и нижнее отклонения равны")
_ONE_DEVIATION = Phrase(
    "only one deviation is given; write the other, even if it is 0",
    "задано только одно отклонение; запишите и второе, даже нулевое",
)
_MINUS_UNCLEAR = Phrase(
    "its lower deviation may be +{text} or -{text}; write the sign, or head the column 'EI' if the "
    "figures are signed",
    "нижнее отклонение может быть +{text} или -{text}; поставьте знак или назовите столбец «EI», "
    "если числа даны со знаком",
)
_CHOOSE_SIDE = Phrase(
    "its general tolerance depends on whether it is a hole, a shaft or other: fill in that cell",
    "общий допуск зависит от того, отверстие это, вал или прочий размер: заполните эту ячейку",
)
_OTHER_TYPE = Phrase(
    "by its class {name} is a {a}, and by its type a {b}",
    "по полю допуска {name} — {a}, а по типу — {b}",
)
_IN_MICRONS = Phrase(
    "write the tolerance in mm, or the upper and lower deviation in columns of their own",
    "запишите допуск в мм или верхнее и нижнее отклонения в отдельных столбцах",
)
_NOT_METRIC = Phrase("a size in inches needs min and max", "для размера в дюймах нужны min и max")
