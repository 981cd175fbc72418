"""Reverse lookups: a fit, a class, a normal size."""

from normcheck.checking.checker import Checker
from normcheck.core.phrases import Phrase
from normcheck.core.working import figures
from normcheck.designations.size import Fit
from normcheck.designations.size.fits import SYSTEM_NAMES
from normcheck.designations.size.preferences import STANDING_NAMES
from normcheck.diagrams.zones import zone_diagram
from normcheck.reports.blocks import Paragraph, Rows
from normcheck.reports.explanation import SIZE_COLUMNS, size_row
from normcheck.server.page.parts import Badge, Link, Part, Parts
from normcheck.subjects.selection.operations import find_class, find_fit, find_size
from normcheck.subjects.selection.presenting import EXACT, INSIDE, NO_CLASS, NO_FIT, series_rows

_FITS = Phrase("Fits that stay within it: {count}", "Подходящих посадок: {count}")
_FIT_COLUMNS = (
    Phrase("fit", "посадка"),
    Phrase("gives", "даёт"),
    Phrase("standing", "применение"),
    Phrase("system", "система"),
)
_FIRST = Phrase("The first in the list", "Первая в списке")
_SERIES = Phrase("The nearest terms of each series", "Ближайшие значения по рядам")
_TONES = {"preferred": "good", "recommended": "note"}


def fits_answer(nominal_mm: str, of: str, range_um: tuple[str, str], checker: Checker) -> Part:
    """`of` is clearance or interference."""
    answer = find_fit(nominal_mm, checker.settings, **{f"{of}_um": range_um})
    fits, parts = answer.value, Parts(checker.language)
    if not fits:
        why = figures("{hint}", hint=answer["hint"] or NO_FIT)
        return parts.answer([parts.card(None, Paragraph(why))])
    first, rows = fits[0], Rows(_FIT_COLUMNS, list(map(_fit_row, fits)), left=len(_FIT_COLUMNS))
    picture = parts.picture(zone_diagram(first, checker.language))
    return parts.answer(
        [parts.card(_FITS.fill(count=len(fits)), rows)],
        [
            parts.card(_FIRST, picture),
            parts.sources((*first.sources, first.hole.preferences.fits_source), checker.kb),
        ],
    )


def classes_answer(text: str, checker: Checker) -> Part:
    answer, parts = find_class(text, checker.settings), Parts(checker.language)
    matches, verdicts = answer.value, parts.verdicts(answer.findings, answer.unchecked)
    sizes = matches.exact or matches.inside
    if not sizes:
        return parts.answer([parts.card(None, Paragraph(matches.hint or NO_CLASS)), verdicts])
    hint = parts.card(None, Paragraph(matches.hint)) if matches.hint else None
    rows = [size_row(size.limits) for size in sizes]
    for row, size in zip(rows, sizes, strict=True):
        row[1] = Link(row[1], "lookup", {"text": size.canonical})
    table = parts.card(EXACT if matches.exact else INSIDE, Rows(SIZE_COLUMNS, rows, left=2))
    return parts.answer([hint, verdicts, table], [parts.sources(sizes[0].sources, checker.kb)])


def series_answer(value: str, checker: Checker) -> Part:
    found, parts = find_size(value, checker.settings).value, Parts(checker.language)
    table = parts.card(_SERIES, series_rows(found))
    return parts.answer([table], [parts.sources((each.source for each in found), checker.kb)])


def _fit_row(fit: Fit) -> tuple[object, ...]:
    standing = fit.standing
    return (
        Link(fit.zones, "lookup", {"text": fit.canonical}),
        fit.fits[0].extent,
        standing and Badge(STANDING_NAMES[standing], _TONES.get(standing, "plain")),
        SYSTEM_NAMES[fit.system],
    )
