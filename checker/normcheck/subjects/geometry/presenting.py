"""General tolerances, and tolerances of form and position, for the terminal."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from normcheck.core.errors import NotDefinedError
from normcheck.core.figures import UM_PER_MM
from normcheck.core.phrases import Language, Phrase
from normcheck.core.sources import marked
from normcheck.core.working import MM, UM, figures
from normcheck.reports.columns import column_lines
from normcheck.reports.text import heading
from normcheck.reports.working import working_lines
from normcheck.subjects.general_tolerances.summary import GeneralSummary, Item
from normcheck.subjects.general_tolerances.tolerances import GeneralLimits, GeneralValue
from normcheck.subjects.geometry.degrees import DegreeTolerance, LevelTolerance
from normcheck.subjects.geometry.dependent import DependentTolerance
from normcheck.subjects.geometry.levels import Levels
from normcheck.subjects.geometry.measured_texture import MeasuredTexture


def general_lines(summary: GeneralSummary, language: Language) -> Iterator[str]:
    yield heading(summary.note.shown, language)
    rows = [(item.title, _general_cell(item)) for item in summary.items]
    yield from column_lines(None, rows, language, left=2)


def degree_lines(
    cells: Sequence[DegreeTolerance], asked_mm: Decimal | None, language: Language
) -> Iterator[str]:
    first = cells[0]
    title = _KIND_AT.fill(kind=first.characteristic.title, size=first.size_mm)
    yield heading(marked(title, *(cell.source for cell in cells)), language)
    rows = [(cell.degree, cell.tolerance_um, cell.tolerance_um / UM_PER_MM) for cell in cells]
    yield from column_lines((_DEGREE, UM, MM), rows, language, left=0)
    if asked_mm is not None and asked_mm * UM_PER_MM != first.tolerance_um:
        yield _BETWEEN.fill(value=asked_mm).render(language)


def level_lines(found: Levels, language: Language) -> Iterator[str]:
    yield heading(_LEVELS.fill(size=found.size.shown, t=found.size.tolerance_um), language)
    rows = [
        (
            figures("{level}, {title}", level=each.flat.level, title=each.flat.title),
            _share(each.flat),
            _share(each.cylinder),
            each.cylinder_degree and marked(each.cylinder_degree, each.degree_source),
            each.ra_um and marked(each.ra_um, each.ra_source),
        )
        for each in found.levels
    ]
    yield from column_lines(_LEVEL_COLUMNS, rows, language)
    if stated := found.stated:
        flat, cylinder = (each or _NO_LEVEL for each in (stated.flat_level, stated.cylinder_level))
        yield _STATED.fill(t=stated.tolerance_um, flat=flat, cylinder=cylinder).render(language)


def texture_lines(found: MeasuredTexture, language: Language) -> Iterator[str]:
    rows = [
        (
            figures("{name}", name=each.name),
            each.title,
            figures("{value} {unit}", value=each.value, unit=each.unit),
        )
        for each in found.parameters
    ]
    yield from column_lines(None, rows, language, left=3)


def bonus_lines(title: Phrase, found: DependentTolerance, language: Language) -> Iterator[str]:
    yield heading(title, language)
    yield from working_lines(found.working(), language)
    if found.deviation_mm is not None and found.deviation_mm <= (found.allowed_mm or 0):
        yield _WITHIN.fill(value=found.deviation_mm).render(language)


def _general_cell(item: Item) -> object:
    found = item.found
    if isinstance(found, NotDefinedError):
        return found.reason
    return marked(_general_value(item, found), *found.sources)


def _general_value(item: Item, found: GeneralLimits | GeneralValue) -> Phrase:
    if isinstance(found, GeneralLimits):
        limits = found.limits
        upper, lower = ((um or Decimal()) / UM_PER_MM for um in (limits.upper_um, limits.lower_um))
        return _LIMITS.fill(upper=upper, lower=lower, low=limits.min_mm, high=limits.max_mm)
    if item.quantity == "plus_minus_arcmin":
        return figures("±{d}°{m}'", d=found.value // 60, m=found.value % 60)
    sign = "±" if item.quantity == "plus_minus_mm" else ""
    return figures("{sign}{value} {mm}", sign=sign, value=found.value, mm=MM)


def _share(level: LevelTolerance) -> Phrase:
    return figures("{r} ({p} % = {s})", r=level.rounded_um, p=level.percent, s=level.share_um)


_LIMITS = Phrase(
    "{upper:+}/{lower:+} mm: from {low} to {high}", "{upper:+}/{lower:+} мм: от {low} до {high}"
)
_KIND_AT = Phrase("{kind} at {size} mm", "{kind}, размер {size} мм")
_DEGREE = Phrase("degree", "степень")
_BETWEEN = Phrase(
    "  {value} mm is not in the table; this is the coarsest degree within it",
    "  {value} мм в таблице нет; показана самая грубая степень в этих пределах",
)
_LEVELS = Phrase("{size}: tolerance {t} µm; values in µm", "{size}: допуск {t} мкм; значения в мкм")
_LEVEL_COLUMNS = (
    Phrase("level", "уровень"),
    Phrase("flat form, parallelism", "плоскостность, параллельность"),
    Phrase("cylinder form", "форма цилиндра"),
    Phrase("its degree", "её степень"),
    Phrase("Ra", "Ra"),
)
_STATED = Phrase(
    "  level of {t} µm: of flat form, {flat}; of cylinder form, {cylinder}",
    "  уровень для {t} мкм: плоскостность — {flat}; форма цилиндра — {cylinder}",
)
_NO_LEVEL = Phrase("coarser than any", "грубее всех уровней")
_WITHIN = Phrase("  {value} mm is within it", "  {value} мм — в допуске")
