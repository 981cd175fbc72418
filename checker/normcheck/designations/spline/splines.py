"""A straight-sided spline: a joint, a hub or a shaft."""

from collections.abc import Iterator
from dataclasses import field
from decimal import Decimal

from normcheck.core.facts import fact_class
from normcheck.core.figures import plain
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.core.working import MM
from normcheck.designations.spline.elements import Element, SplineJoint
from normcheck.designations.spline.series import SplineSize, SplineSurface, SplineTables
from normcheck.designations.tokens import CitedStandard
from normcheck.designations.values import Detail


@fact_class("spline")
class Spline(SplineJoint):
    """A bare size, such as `6×23×26 ISO 14`, has no centring and may have no width."""

    centring: SplineSurface | None
    teeth: int
    inner: Element
    outer: Element
    width: Element | None
    cited: CitedStandard | None = field(compare=False)
    _tables: SplineTables = field(compare=False, repr=False)

    @property
    def canonical(self) -> str:
        sizes = (plain(each.nominal_mm) + each.classes.text for each in self.parts())
        text = "×".join((str(self.teeth), *sizes))
        if self.centring:
            return f"{self.centring}-{text}"
        return f"{text} {self._tables.sizes_table.source.standard}"

    @property
    def size(self) -> SplineSize | None:
        """The standard size with these teeth and diameters."""
        return self._tables.sizes.get((self.teeth, self.inner.nominal_mm, self.outer.nominal_mm))

    @property
    def nearest_sizes(self) -> tuple[SplineSize, ...]:
        return self._tables.nearest(self.teeth, self.inner.nominal_mm, self.outer.nominal_mm)

    @property
    def centring_diameter(self) -> Element | None:
        return {"d": self.inner, "D": self.outer}.get(self.centring or "")

    @property
    def other_diameter(self) -> Element | None:
        return {"d": self.outer, "D": self.inner}.get(self.centring or "")

    @property
    def sources(self) -> tuple[Source, ...]:
        limits = next((size.sources for each in self.parts() for size in each.parts()), ())
        return self._tables.sizes_table.source, *limits

    def parts(self) -> tuple[Element, ...]:
        return (self.inner, self.outer, self.width) if self.width else (self.inner, self.outer)

    def details(self) -> Iterator[Detail]:
        yield Detail("profile", Phrase("profile", "профиль"), "straight", shown=_STRAIGHT)
        yield from SplineJoint.details(self)
        if self.centring:
            yield Detail("centring", _CENTRING, self.centring, shown=_SURFACES[self.centring])
        yield Detail("teeth", Phrase("teeth", "число зубьев"), self.teeth)
        if size := self.size:
            yield Detail("series", _SERIES, size.series, shown=_SERIES_NAMES[size.series])
            yield Detail("width_mm", _WIDTH, size.width_mm, MM)
            if self.describes != "hub":
                yield Detail("d1_min_mm", _ROOT, size.d1_min_mm, MM)
            yield Detail("chamfer_mm", Phrase("chamfer", "фаска"), size.chamfer_mm, MM)
            yield Detail("radius_max_mm", _RADIUS, size.radius_max_mm, MM)
            yield from self._flank_tolerances(size.width_mm)

    def _flank_tolerances(self, width_mm: Decimal) -> Iterator[Detail]:
        symmetry, parallelism = self._tables.symmetry, self._tables.parallelism
        if row := symmetry.at_size(width_mm):
            yield Detail("symmetry_mm", _SYMMETRY, row["symmetry_mm"], MM, source=symmetry.source)
        for size in self.width.parts() if self.width else ():
            part = "hub" if size.side == "hole" else "shaft"
            for row in parallelism.rows:
                if size.grade in row["grades"]:
                    key, value = f"{part}_parallelism_mm", row["parallelism_mm"]
                    yield Detail(key, _PARALLELISM[part], value, MM, source=parallelism.source)

    def _stated(self) -> dict[str, object]:
        stated: dict[str, object] = {"centring": self.centring, "teeth": self.teeth}
        for element in self.parts():
            stated |= {element.name: element.nominal_mm, **element.classes.stated(element.name)}
        return stated


_STRAIGHT = Phrase("straight-sided", "прямобочный")
_CENTRING = Phrase("centred on", "центрирование")
_SURFACES = {
    "d": Phrase("the inner diameter d", "по внутреннему диаметру d"),
    "D": Phrase("the outer diameter D", "по наружному диаметру D"),
    "b": Phrase("the flanks b", "по боковым сторонам b"),
}
_SERIES = Phrase("series", "серия")
_SERIES_NAMES = {
    "light": Phrase("light", "лёгкая"),
    "medium": Phrase("medium", "средняя"),
    "heavy": Phrase("heavy", "тяжёлая"),
}
_WIDTH = Phrase("standard width b", "ширина b по стандарту")
_ROOT = Phrase("root diameter d1, at least", "диаметр впадин вала d1, не менее")
_RADIUS = Phrase("root radius, at most", "радиус впадины, не более")
_SYMMETRY = Phrase("symmetry of the flanks", "допуск симметричности боковых сторон")
_PARALLELISM = {
    "hub": Phrase("parallelism per 100 mm, hub", "параллельность на 100 мм, втулка"),
    "shaft": Phrase("parallelism per 100 mm, shaft", "параллельность на 100 мм, вал"),
}
