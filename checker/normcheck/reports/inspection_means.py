"""Instruments, gauge blocks and fixtures for the terminal."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from normcheck.core.phrases import Language, Phrase, show
from normcheck.core.sources import TRUST_NAMES, Source, least_trusted, marked
from normcheck.reports.columns import column_lines
from normcheck.reports.text import heading
from normcheck.reports.working import result_lines
from normcheck.subjects.fixtures.fixture import Fixture
from normcheck.subjects.instruments.acceptance import Acceptance
from normcheck.subjects.instruments.catalogue import SURFACE_NAMES, Catalogue
from normcheck.subjects.instruments.choice import InstrumentChoice, InstrumentUse
from normcheck.subjects.instruments.fits import FitChoice

_Row = tuple[Phrase, object]


def choice_lines(
    choice: InstrumentChoice, language: Language, judged: InstrumentUse | None = None
) -> Iterator[str]:
    permissible = choice.permissible
    named = {"size": choice.size.shown, "surface": SURFACE_NAMES[choice.surface]}
    errors = {"tolerance": permissible.tolerance_um, "error": permissible.error_um}
    yield heading(_PERMISSIBLE.fill(**named, **errors), language)
    rows = [
        (use.instrument.id, use.name, _trust(use.sources[:1]), use.error_um)
        for use in choice.suitable
    ]
    if rows:
        yield from column_lines(_CHOICE_COLUMNS, rows, language, left=3)
    else:
        yield _NONE_SUITS.render(language)
    if judged and judged.suitable:
        yield from ("", heading(marked(_SUITS.fill(name=judged.name), *judged.sources), language))


def fit_choice_lines(choice: FitChoice, language: Language) -> Iterator[str]:
    hole, shaft = choice.parts
    yield from (*choice_lines(hole, language), "", *choice_lines(shaft, language))


def catalogue_lines(catalogue: Catalogue, language: Language) -> Iterator[str]:
    rows = [
        (
            each.id,
            each.name,
            [SURFACE_NAMES[surface] for surface in each.measures],
            _span(each.range_mm or (), language),
            marked(_span([error for _, error in each.errors], language), each.source),
        )
        for each in catalogue.instruments
    ]
    yield from column_lines(_CATALOGUE_COLUMNS, rows, language, left=3)


def acceptance_lines(limits: Acceptance, language: Language) -> Iterator[str]:
    span = _span((limits.min_mm, limits.max_mm), language)
    title = _ACCEPT.fill(size=limits.size.shown, span=span)
    yield heading(marked(title, *limits.sources), language)
    rows: list[_Row] = [
        (_ERROR, limits.permissible.error_um),
        (_PRODUCTION, None if limits.shift == "none" else limits.production_tolerance_um),
        (_OVERSHOOT, limits.overshoot_um),
        (_TRUE_SIZES, _span((limits.true_min_mm, limits.true_max_mm), language)),
        (_WRONGLY_ACCEPTED, _span(limits.wrongly_accepted_percent, language)),
        (_WRONGLY_REJECTED, _span(limits.wrongly_rejected_percent, language)),
    ]
    yield from _pairs(rows, language)


def fixture_lines(fixture: Fixture, language: Language) -> Iterator[str]:
    yield heading(fixture.headline, language)
    yield from result_lines(fixture.steps, language)
    for limit in fixture.limits:
        values = {"design": limit.design, "limit": limit.limit, "unit": limit.unit}
        yield _TZ.fill(name=limit.name, **values).render(language)


def _pairs(rows: Iterable[_Row], language: Language) -> Iterator[str]:
    return column_lines(None, [row for row in rows if row[1] is not None], language, left=2)


def _span(values: Iterable[Decimal], language: Language) -> str:
    ordered = sorted(values)
    return "…".join(dict.fromkeys(show(end, language) for end in ordered[:1] + ordered[-1:])) or "—"


def _trust(sources: Iterable[Source]) -> Phrase | str:
    trust = least_trusted(source.trust for source in sources)
    return TRUST_NAMES["unverified"] if trust == "unverified" else ""


_PERMISSIBLE = Phrase(
    "{size}, {surface}: tolerance {tolerance} µm, permissible error {error} µm",
    "{size}, {surface}: допуск {tolerance} мкм, допускаемая погрешность {error} мкм",
)
_ID, _NAME = Phrase("id", "код"), Phrase("instrument", "средство измерений")
_ERROR_COLUMN = Phrase("error, µm", "погрешность, мкм")
_CHOICE_COLUMNS = (_ID, _NAME, Phrase("", ""), _ERROR_COLUMN)
_CATALOGUE_COLUMNS = (
    _ID,
    _NAME,
    Phrase("measures", "измеряет"),
    Phrase("sizes, mm", "размеры, мм"),
    _ERROR_COLUMN,
)
_NONE_SUITS = Phrase(
    "  No instrument in the catalogue suits it.", "  В каталоге нет подходящего средства измерений."
)
_SUITS = Phrase("{name} suits this size", "{name}: подходит для этого размера")
_ACCEPT = Phrase("{size}: accept {span} mm", "{size}: приёмочные границы {span} мм")
_ERROR = Phrase("permissible error, µm", "допускаемая погрешность, мкм")
_PRODUCTION = Phrase("production tolerance, µm", "производственный допуск, мкм")
_OVERSHOOT = Phrase("overshoot C, µm", "выход за границу C, мкм")
_TRUE_SIZES = Phrase("true sizes of accepted parts, mm", "истинные размеры принятых деталей, мм")
_WRONGLY_ACCEPTED = Phrase(
    "wrongly accepted at the drawing's limits, %", "неправильно принятых по границам чертежа, %"
)
_WRONGLY_REJECTED = Phrase(
    "wrongly rejected at the drawing's limits, %", "неправильно забракованных по ним же, %"
)
_TZ = Phrase(
    "  {name}: {design} {unit}; the TZ allows {limit}", "  {name}: {design} {unit}; по ТЗ {limit}"
)
