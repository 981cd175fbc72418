"""Reverse lookups as JSON and for the terminal."""

from collections.abc import Iterator, Sequence

from normcheck.core.phrases import Language, Phrase
from normcheck.core.sources import Source, distinct_sources
from normcheck.designations.size import Fit, Size
from normcheck.designations.size.fits import SYSTEM_NAMES
from normcheck.designations.size.preferences import STANDING_NAMES
from normcheck.reports.blocks import Rows
from normcheck.reports.columns import column_lines
from normcheck.reports.explanation import SIZE_COLUMNS, size_row
from normcheck.subjects.selection.matching import ClassMatches, Neighbours

_SHOWN_FITS = 12


def classes_dict(matches: ClassMatches, language: Language) -> dict[str, object]:
    def entry(size: Size) -> dict[str, object]:
        limits = size.limits.to_dict()
        return {"canonical": size.canonical, **limits, "preferred": size.preferred_class}

    return {
        "exact": list(map(entry, matches.exact)),
        "inside": list(map(entry, matches.inside)),
        "hint": matches.hint and matches.hint.render(language),
        "sources": [source.to_dict() for source in class_sources(matches)],
    }


def fits_dict(fits: Sequence[Fit], hint: Phrase | None, language: Language) -> dict[str, object]:
    def entry(fit: Fit) -> dict[str, object]:
        return {
            **fit.fits[0].to_dict(),
            "name": fit.zones,
            "canonical": fit.canonical,
            "system": fit.system,
            "standing": fit.standing,
        }

    return {
        "fits": list(map(entry, fits)),
        "hint": hint and hint.render(language),
        "sources": [source.to_dict() for source in fit_sources(fits)],
    }


def class_sources(matches: ClassMatches) -> tuple[Source, ...]:
    first = (matches.exact or matches.inside)[:1]
    return distinct_sources(
        s for one in first for s in (*one.sources, one.preferences.classes_source)
    )


def fit_sources(fits: Sequence[Fit]) -> tuple[Source, ...]:
    return distinct_sources(
        s for fit in fits[:1] for s in (*fit.sources, fit.hole.preferences.fits_source)
    )


def class_lines(matches: ClassMatches, language: Language) -> Iterator[str]:
    rows = [size_row(size.limits) for size in matches.exact or matches.inside]
    if matches.hint:
        yield matches.hint.render(language)
    if not rows:
        yield from [] if matches.hint else [NO_CLASS.render(language)]
        return
    yield (EXACT if matches.exact else INSIDE).render(language) + ":"
    yield from column_lines(SIZE_COLUMNS, rows, language, left=2)


def fit_lines(
    fits: Sequence[Fit], language: Language, *, hint: Phrase | None = None, everything: bool = False
) -> Iterator[str]:
    rows = [
        (
            fit.zones,
            fit.fits[0].extent,
            fit.standing and STANDING_NAMES[fit.standing],
            SYSTEM_NAMES[fit.system],
        )
        for fit in (fits if everything else fits[:_SHOWN_FITS])
    ]
    yield from (
        column_lines(None, rows, language, left=4) if rows else [(hint or NO_FIT).render(language)]
    )
    if hidden := len(fits) - len(rows):
        yield _MORE.fill(count=hidden).render(language)


def series_rows(found: Sequence[Neighbours]) -> Rows:
    rows = [(each.series, each.source.standard, each.below, each.above) for each in found]
    return Rows(_SERIES_COLUMNS, rows, left=2)


EXACT = Phrase("Classes with these limits", "Поля допусков с такими отклонениями")
INSIDE = Phrase(
    "No class has exactly these limits. The widest inside them",
    "Поля допуска с такими отклонениями нет. Самые широкие внутри них",
)
NO_CLASS = Phrase(
    "No class lies within these limits.", "Внутри этих отклонений нет ни одного поля."
)
NO_FIT = Phrase(
    "No standard fit stays within that range; widen it, or assemble selectively.",
    "Ни одна стандартная посадка не укладывается в эти пределы; расширьте их или примените "
    "селективную сборку.",
)
_MORE = Phrase("  and {count} more; --all lists them", "  и ещё {count}; все выводит --all")
_SERIES_COLUMNS = (
    Phrase("series", "ряд"),
    Phrase("standard", "стандарт"),
    Phrase("below", "меньшее"),
    Phrase("above", "большее"),
)
