"""The tolerance zones of any designation that has sizes."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from normcheck.core.grouping import grouped
from normcheck.core.phrases import Language, Phrase, show
from normcheck.core.pictures import Picture
from normcheck.designations.values import Clearance, Designation, SizeLimits
from normcheck.diagrams import svg
from normcheck.diagrams.panels import DrawnZone, LevelSpan, Panel, panels_picture

_COLOURS = {
    "hole": (svg.BLUE, svg.PALE_BLUE),
    "shaft": (svg.ORANGE, svg.PALE_ORANGE),
    None: (svg.MUTED, svg.PALE_GREY),
}
_NOMINAL = Phrase("zero line: {size} mm", "нулевая линия: {size} мм")


def zone_diagram(designation: Designation, language: Language = "en") -> Picture | None:
    """One panel for each nominal size; None where the designation has no limits to draw."""
    limited = (size for size in designation.sizes if (size.upper_um, size.lower_um) != (None, None))
    by_nominal = grouped((size.nominal_mm, size) for size in limited)
    panels = [
        Panel(
            nominal_heading(nominal_mm, language),
            tuple(size_zone(size, language) for size in sizes),
            tuple(_spans(sizes, designation.fits, language)),
        )
        for nominal_mm, sizes in by_nominal.items()
    ]
    title = designation.shown.render(language)
    return panels_picture(title, panels, language) if panels else None


def nominal_heading(nominal_mm: Decimal, language: Language) -> str:
    return _NOMINAL.fill(size=nominal_mm).render(language)


def size_zone(size: SizeLimits, language: Language) -> DrawnZone:
    name = size.shown_name.render(language)
    captions = (size.tolerance_class, name) if size.tolerance_class else (name,)
    return DrawnZone(captions, size.upper_um, size.lower_um, _COLOURS[size.side])


def _spans(
    sizes: Sequence[SizeLimits], fits: Sequence[Clearance], language: Language
) -> Iterator[LevelSpan]:
    """Clearances S and interferences N, where the two zones form one of the designation's fits."""
    if sorted(size.side or "" for size in sizes) != ["hole", "shaft"]:
        return
    hole, shaft = sorted(sizes, key=lambda size: size.side or "")
    fit = next((f for f in fits if f == Clearance.between(f.name, hole, shaft)), None)
    if fit is None:
        return
    loosest = "Nmin" if fit.type == "interference" else "Smax"
    tightest = "Smin" if fit.type == "clearance" else "Nmax"
    for name, of_hole, of_shaft in (
        (loosest, hole.upper_um, shaft.lower_um),
        (tightest, hole.lower_um, shaft.upper_um),
    ):
        if of_hole is not None and of_shaft is not None:
            yield LevelSpan((name, show(abs(of_hole - of_shaft), language)), (of_hole, of_shaft))
