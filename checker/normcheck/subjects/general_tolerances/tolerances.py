"""What a note on general tolerances allows for a given size."""

from decimal import Decimal
from typing import NamedTuple

from normcheck.core.errors import NotDefinedError
from normcheck.core.figures import UM_PER_MM
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.designations.general_tolerance.note import (
    FEATURE_NAMES,
    FeatureKind,
    GeneralTolerance,
    Term,
)
from normcheck.designations.geometric import characteristic
from normcheck.designations.size import limit_system
from normcheck.designations.values import SizeLimits
from normcheck.kb import KnowledgeBase


class GeneralLimits(NamedTuple):
    limits: SizeLimits
    sources: tuple[Source, ...]


class GeneralValue(NamedTuple):
    """A table's cell, in the unit that the function which returns it names."""

    value: Decimal
    sources: tuple[Source, ...]


def general_limits(
    note: GeneralTolerance, nominal_mm: Decimal, kb: KnowledgeBase, feature: FeatureKind = "other"
) -> GeneralLimits:
    """The limits of a linear size that has no tolerance of its own."""
    if nominal_mm <= 0:
        raise _undefined("a size must be above zero", "размер должен быть больше нуля")
    term = note.term_for(feature)
    if term is None and note.terms and not note.size_class:
        raise _undefined(
            "the note sets no tolerance for {features}",
            "запись не задаёт допуска: {features}",
            features=FEATURE_NAMES[feature],
        )
    if term and term.side == "other" and term.scale == "IT" and note.linear_class:
        system = limit_system(kb)
        grade = system.find_class(f"h{term.number}")
        if grade and not system.lookup(nominal_mm, grade):  # the coarse grades begin over 1 mm
            term = None
    if term:
        width = _width_um(term, note, nominal_mm, kb)
        width_um, sources, side = width.value, width.sources, term.side
    else:
        half = _linear_mm(note, _size_class(note), nominal_mm, kb)
        width_um, sources, side = 2 * half.value * UM_PER_MM, half.sources, "other"
    upper_um = {"hole": width_um, "shaft": Decimal(0), "other": width_um / 2}[side]
    limits = SizeLimits(
        "size" if feature == "other" else feature,
        nominal_mm,
        term.text if term else note.linear_class,
        upper_um,
        upper_um - width_um,
        None if feature == "other" else feature,
    )
    return GeneralLimits(limits, sources)


def edge_deviation_mm(note: GeneralTolerance, size_mm: Decimal, kb: KnowledgeBase) -> GeneralValue:
    """± for an outer radius or the height of a chamfer."""
    return _cell(note, "edges", _size_class(note), size_mm, kb)


def angle_deviation_arcmin(
    note: GeneralTolerance, shorter_side_mm: Decimal, kb: KnowledgeBase
) -> GeneralValue:
    """± for an angle."""
    return _cell(note, "angles", _size_class(note), shorter_side_mm, kb)


def geometric_tolerance_mm(
    note: GeneralTolerance, kind: str, size_mm: Decimal, kb: KnowledgeBase
) -> GeneralValue:
    """The general tolerance of a characteristic that ISO 2768-2 tabulates."""
    found = characteristic(kind, kb)
    if found.general_table is None:
        raise _undefined(
            "ISO 2768-2 has no table for {kind}",
            "в ГОСТ 30893.2 нет таблицы: {kind}",
            kind=found.title,
        )
    if note.geometry_class is None:
        raise _undefined(
            "the note names no class for form and position, such as the K of ISO 2768-mK",
            "в записи нет класса для формы и расположения (как K в ГОСТ 30893.2-mK)",
        )
    return _cell(note, found.general_table, note.geometry_class, size_mm, kb)


def _size_class(note: GeneralTolerance) -> str:
    if note.linear_class is None:
        raise _undefined(
            "the note names no class of accuracy for sizes",
            "в записи нет класса точности для размеров",
        )
    return note.linear_class


def _width_um(
    term: Term, note: GeneralTolerance, nominal_mm: Decimal, kb: KnowledgeBase
) -> GeneralValue:
    if term.scale == "mm":
        return GeneralValue(2 * term.number * UM_PER_MM, ())
    is_share = term.is_halved or term.prefix == "±"
    is_sound = term.is_halved and term.prefix == "±" if is_share else term.prefix in _PLACED
    if not is_sound or (term.side != "other" and term.said_of not in (None, "other", term.side)):
        raise _undefined(
            "{term} does not say plainly where the tolerance lies; write H14, h14, ±IT14/2",
            "из {term} неясно, как расположен допуск; пишите H14, h14, ±IT14/2",
            term=term.text,
        )
    if term.scale == "IT":
        system = limit_system(kb)
        return GeneralValue(system.tolerance_um(nominal_mm, int(term.number)), system.sources[:1])
    classes = kb.table("general/classes")
    if (row := classes.find(t=term.number)) is None:
        raise _undefined("there is no t{n}", "класса t{n} не существует", n=term.number)
    half = _linear_mm(note, row["class"], nominal_mm, kb)
    return GeneralValue(2 * half.value * UM_PER_MM, (*half.sources, classes.source))


_PLACED = ("H", "h", "js", "JS", "+", "-")


def _linear_mm(
    note: GeneralTolerance, name: str, size_mm: Decimal, kb: KnowledgeBase
) -> GeneralValue:
    is_gost = note.standard is None or note.standard.tables == "gost"
    is_large = size_mm > kb.table("general/linear").rows[-1]["upto_mm"]
    return _cell(note, "linear-large" if is_gost and is_large else "linear", name, size_mm, kb)


def _cell(
    note: GeneralTolerance, name: str, column: str, size_mm: Decimal, kb: KnowledgeBase
) -> GeneralValue:
    table, standard = kb.table(f"general/{name}"), note.standard
    if standard and standard.tables is None:
        raise _undefined(
            "the tables of {standard} are not in the knowledge base",
            "таблиц {standard} нет в базе знаний",
            standard=standard.name,
        )
    if column in note.unknown_classes or column not in table.columns:
        raise _undefined(
            "the standard has no class {name}", "в стандарте нет класса {name}", name=column
        )
    first = table.rows[0]
    row = first if 0 < size_mm == first["over_mm"] else table.at_size(size_mm)
    if row is None or row[column] is None:
        covered = [row for row in table.rows if row[column] is not None]
        raise _undefined(
            "class {name} sets no tolerance at {size} mm{reach}; give this size its own",
            "класс {name} не задаёт допуска для {size} мм{reach}; укажите допуск у размера",
            name=column,
            size=size_mm,
            reach=_REACH.fill(low=covered[0]["over_mm"], high=covered[-1]["upto_mm"] or "∞")
            if covered
            else "",
        )
    sources = [table.source]
    if standard and standard.source.trust == "unverified":
        sources.append(standard.source)
    if column == note.linear_class and not note.size_class:
        sources.append(kb.table("general/classes").source)
    return GeneralValue(Decimal(row[column]), distinct_sources(sources))


_REACH = Phrase(" (the table covers {low}–{high} mm)", " (таблица охватывает {low}–{high} мм)")


def _undefined(en: str, ru: str, **values: object) -> NotDefinedError:
    return NotDefinedError(Phrase(en, ru, **values))
