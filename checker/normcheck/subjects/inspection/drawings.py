"""What there is to inspect in a drawing or a text."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from normcheck.core.document import Document, Passage
from normcheck.core.facts import Found
from normcheck.core.figures import read_number
from normcheck.core.phrases import Phrase
from normcheck.designations.general_tolerance import GeneralTolerance
from normcheck.designations.parsing import Broken
from normcheck.designations.size import Size
from normcheck.designations.values import Designation
from normcheck.subjects.inspection.characteristics import Characteristic
from normcheck.subjects.inspection.faults import FileFaults
from normcheck.subjects.inspection.items import Callout, Item, Note
from normcheck.subjects.inspection.plan import LeftOut, PlanRow
from normcheck.subjects.inspection.rows import INCHES

NOT_CHARACTERISTICS = ("standard", "general-tolerance")
_NUMBER = r"(?:\d{1,5}(?:[.,]\d{1,5})?|\.\d{1,5})"
_TWO_LIMITS = re.compile(rf"(?:\d{{1,3}} ?[xX×] ?)?Ø? ?({_NUMBER}) ?/ ?Ø? ?({_NUMBER})")
_HOLE = re.compile(r"отв\b|отверст|отв[іо]р|\bholes?\b|\bthru\b", re.IGNORECASE)
_DEMAND = re.compile(r"^\d{1,2}[.)] ?[^\W\d]|(?<![A-Za-z])(?:HR[ABC]|H[BV]W?|НRС|НВ)(?![^\W\dэ])")
_MAY_CHANGE_SIZE = re.compile(r"[\d\[\]()]")
_LIMITS_APART = Decimal("0.2")


def drawn_items(
    document: Document, callouts: Sequence[Found], general: Note | None, checked: FileFaults
) -> Iterator[Item]:
    """In reading order; a dimension, a frame or a numbered note is never passed over."""
    written = (
        Note(found.fact, checked.at(found.place, found.text).error)
        for found in callouts
        if isinstance(found.fact, GeneralTolerance)
    )
    notes = (general,) if general else tuple(written)
    by_passage: dict[int | None, list[Found]] = {}
    for found in callouts:
        if isinstance(found.fact, (Designation, Broken)):
            by_passage.setdefault(found.passage, []).append(found)
    for index, passage in enumerate(document.passages):
        yield from _passage_items(document, passage, by_passage.get(index, []), notes, checked)


def _passage_items(
    document: Document,
    passage: Passage,
    own: list[Found],
    notes: tuple[Note, ...],
    checked: FileFaults,
) -> Iterator[Item]:
    is_inch = document.properties.get("units") == "inch"
    in_inches = is_inch and not passage.was_in_inches
    text = " ".join(passage.text.split())
    faults = {found.start: checked.at(found.place, found.text) for found in own}
    is_sound = document.kind == "drawing" and not any(each.error for each in faults.values())
    if is_sound and (row := _two_limits(text, passage, in_inches)):
        yield row
        return
    rest = passage.text
    for found in own:
        rest = rest.replace(found.text, "", 1)
    is_partly_read = passage.role == "dimension" and bool(_MAY_CHANGE_SIZE.search(rest))
    wanted = [f for f in own if getattr(f.fact, "kind", None) not in NOT_CHARACTERISTICS]
    for found in wanted:
        value, written = found.fact, " ".join(found.text.split())
        is_free = isinstance(value, Size) and not (value.toleranced or value.wording.reference)
        if not isinstance(value, Designation):
            yield LeftOut(written, getattr(value, "problem", _NOT_READ), found.place)
        elif passage.role == "margin" and isinstance(value, Size) and document.kind == "drawing":
            yield LeftOut(written, _IN_MARGIN, found.place)
        elif is_free and is_inch:
            yield LeftOut(written, _FREE_INCH, found.place)
        elif is_free and is_partly_read:
            yield LeftOut(text, _NOT_READ, found.place)
        else:
            is_hole = len(wanted) == 1 and _HOLE.search(text if len(rest) < 12 else written)
            is_sized = isinstance(value, Size) and not (value.wording.chamfer_deg)
            yield Callout(
                value,
                written + " mm" * passage.was_in_inches,
                found.place,
                notes,
                side="hole" if is_hole and is_sized and "Ø" in value.canonical else None,
                in_inches=in_inches and value.kind != "thread" and not written.endswith("µin"),
                faults=faults[found.start],
            )
    yield from _unread(document, passage, text, own, rest)


def _unread(
    document: Document, passage: Passage, text: str, own: list[Found], rest: str
) -> Iterator[LeftOut]:
    has_callout = any(getattr(f.fact, "kind", None) != "standard" for f in own)
    is_demand = not has_callout and _DEMAND.search(text)
    if passage.role in ("dimension", "frame") and text:
        if not own:
            reason = _BOXED if text[0] == "[" else _FREE_ANGLE if text[-1] in "°'′" else _NOT_READ
            yield LeftOut(text, reason, passage.place)
        elif re.search(r"\d", rest) and all(getattr(f.fact, "toleranced", True) for f in own):
            yield LeftOut(text, _PARTLY_READ, passage.place)
    elif (document.kind, passage.role) == ("drawing", "text") and is_demand:
        yield LeftOut(text, _IN_WORDS, passage.place)


def _two_limits(text: str, passage: Passage, in_inches: bool) -> PlanRow | None:
    if passage.role == "dimension" and (pair := _TWO_LIMITS.fullmatch(text)):
        lower, upper = sorted(map(read_number, pair.groups()))
        if 0 < upper - lower < _LIMITS_APART * upper and re.search("[.,]", text):
            limits = Characteristic(text, lower, upper, unit="in" if in_inches else "mm")
            return PlanRow(limits, passage.place, notes=(INCHES,) if in_inches else ())
    return None


_NOT_READ = Phrase("not read as a size with limits", "не прочитано как размер с пределами")
_PARTLY_READ = Phrase("only part of it is planned", "в план вошла только часть надписи")
_BOXED = Phrase("a theoretically exact size", "теоретически точный размер")
_FREE_ANGLE = Phrase(
    "an angle with no ± tolerance; the general one depends on its shorter side",
    "угол без допуска ±; общий допуск зависит от длины меньшей стороны",
)
_IN_MARGIN = Phrase(
    "it stands in the title block or the frame", "стоит в основной надписи или на рамке"
)
_IN_WORDS = Phrase("a requirement in words", "требование, заданное словами")
_FREE_INCH = Phrase(
    "the drawing is in inches, and metric general tolerances do not apply",
    "чертёж в дюймах, метрические общие допуски неприменимы",
)
