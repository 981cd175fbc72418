"""What a layout shows, with its blocks opened and placed."""

from collections.abc import Iterable
from dataclasses import replace

from ezdxf.document import Drawing
from ezdxf.math import Matrix44
from ezdxf.xclip import XClip

from normcheck.core.document import Gap, Place
from normcheck.core.ink import around
from normcheck.core.phrases import Phrase
from normcheck.readers.bounds import MAX_BLOCK_DEPTH
from normcheck.readers.dxf import native
from normcheck.readers.dxf.figure import Figure
from normcheck.readers.dxf.layers import Layers, Pen
from normcheck.readers.dxf.lettering import Lettering
from normcheck.readers.dxf.outlines import Entity, flat, outlines_of
from normcheck.readers.dxf.walking import MARKS_LAYER, is_our_mark

MAX_PLACED_POINTS = 5_000_000
MAX_PLACED_TEXTS = 100_000
_TEXTS = frozenset({"TEXT", "MTEXT", "ATTRIB", "ATTDEF"})
_DIMENSIONS = frozenset({"DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION"})
_PICTURES = frozenset({"IMAGE", "OLE2FRAME", "OLEFRAME", "PDFUNDERLAY", "DWFUNDERLAY"})
_COMPOUND = frozenset({"MULTILEADER", "MLEADER", "ACAD_TABLE", "LEADER", "MLINE"})
_SAME_PLACE = Matrix44()

_PICTURE = Phrase(
    "an embedded picture or object ({name}) was not read",
    "вставленное изображение или объект ({name}) не прочитан",
)
_FOREIGN = Phrase(
    "objects of an add-on ({name}) have no readable text; explode them before saving as DXF",
    "объекты надстройки ({name}) не содержат читаемого текста; разбейте их перед сохранением в DXF",
)
_EXTERNAL = Phrase(
    "the external reference '{name}' was not read; bind it before saving as DXF",
    "внешняя ссылка «{name}» не прочитана; внедрите её перед сохранением в DXF",
)
_MISSING = Phrase("the block '{name}' is not in the file", "блока «{name}» нет в файле")
_TOO_DEEP = Phrase(
    "the block '{name}' holds itself or is nested more than {limit} deep",
    "блок «{name}» содержит сам себя или вложен глубже {limit} уровней",
)
_DAMAGED = Phrase("a damaged {name} was not read", "повреждённый объект {name} не прочитан")


class TooManyEntitiesError(Exception):
    """Blocks within blocks unfold into more than any drawing holds."""


class Unfolding:
    """Draws each block once, and keeps one gap for each thing that it could not open."""

    def __init__(self, drawing: Drawing) -> None:
        self._drawing = drawing
        self._layers, self._lettering = Layers(drawing), Lettering(drawing)
        self._is_marked = MARKS_LAYER in drawing.layers
        self._blocks: dict[tuple[str, Pen], Figure] = {}
        self._opened: list[str] = []
        self._gaps: dict[tuple[str, str], Gap] = {}
        self._place = Place()
        self._points = self._texts = 0

    @property
    def gaps(self) -> tuple[Gap, ...]:
        return tuple(self._gaps.values())

    def layout(self, name: str) -> Figure:
        figure = Figure()
        for entity in self._drawing.layouts.get(name):
            if not (self._is_marked and is_our_mark(entity)):
                self._place = Place(layout=name, handle=entity.dxf.handle)
                self._add_all([entity], self._layers.outermost, figure)
        return figure

    def _note(self, reason: Phrase, name: str) -> None:
        gap = Gap(reason.fill(name=name, limit=MAX_BLOCK_DEPTH), self._place)
        self._gaps.setdefault((reason.en, name), gap)

    def _add_all(self, entities: Iterable[Entity], outer: Pen, figure: Figure) -> None:
        for entity in entities:
            kind = entity.dxftype()
            try:
                self._add(entity, kind, outer, figure)
            except TooManyEntitiesError:
                raise
            except Exception:  # ezdxf's own errors have no narrower base
                self._note(_DAMAGED, kind)

    def _add(self, entity: Entity, kind: str, outer: Pen, figure: Figure) -> None:
        is_foreign = kind == "ACAD_PROXY_ENTITY" or hasattr(entity, "xtags")
        pen = outer if hasattr(entity, "xtags") else self._layers.pen(entity, outer)
        if entity.dxf.hasattr("invisible") and entity.dxf.invisible:
            return
        if pen.layer.is_frozen or (pen.layer.is_off and kind != "INSERT"):
            return
        if kind in _TEXTS:
            if kind in ("TEXT", "MTEXT") or _is_shown_attribute(entity, kind):
                texts = self._lettering.texts(entity, kind)
                figure.texts += [replace(text, origin=self._place.handle) for text in texts]
        elif kind == "INSERT":
            self._insert(entity, pen, figure)
        elif kind in _DIMENSIONS:
            self._dimension(entity, pen, figure)
        elif kind == "TOLERANCE":
            figure.place(*native.tolerance(entity, pen), self._place.handle)
        elif kind in _PICTURES:
            self._note(_PICTURE, kind)
            if kind == "IMAGE":
                figure.images.append(around(at * 2 for at in flat(entity.boundary_path_wcs())))
        elif kind in _COMPOUND or is_foreign:
            parts = list(entity.__virtual_entities__())
            if not parts and kind not in _COMPOUND:
                self._note(_FOREIGN, kind)
            self._open(f"{kind} {entity.dxf.handle}", parts, pen, figure)
        else:
            figure.draw(outlines_of(entity, kind), pen)

    def _open(self, name: str, entities: Iterable[Entity], pen: Pen, figure: Figure) -> None:
        if name in self._opened or len(self._opened) >= MAX_BLOCK_DEPTH:
            return self._note(_TOO_DEEP, name)
        self._opened.append(name)
        self._add_all(entities, pen, figure)
        self._opened.pop()

    def _block(self, block: Entity, pen: Pen) -> Figure:
        if (figure := self._blocks.get((block.name, pen))) is None:
            self._open(block.name, block, pen, figure := Figure())
            self._blocks[block.name, pen] = figure
        return figure

    def _insert(self, insert: Entity, pen: Pen, figure: Figure) -> None:
        self._add_all(insert.attribs, pen, figure)
        name, block = insert.dxf.name, insert.block()
        if block is None:
            return self._note(_MISSING, name)
        if block.block.is_xref and not len(block):
            return self._note(_EXTERNAL, name)
        content = self._block(block, pen)
        if insert.has_extension_dict and (clip := XClip(insert)).is_clipping_enabled:
            boundary = clip.get_block_clipping_path()
            ring = flat(boundary.inner_polygon())
            content = content.clipped(ring, keeps_outside=boundary.is_inverted_clip)
        self._points += (content.point_count + 1) * insert.mcount
        self._texts += len(content.texts) * insert.mcount
        if self._points > MAX_PLACED_POINTS or self._texts > MAX_PLACED_TEXTS:
            raise TooManyEntitiesError
        for copy in insert.multi_insert() if insert.mcount > 1 else [insert]:
            figure.place(content, copy.matrix44(), self._place.handle)

    def _dimension(self, entity: Entity, pen: Pen, figure: Figure) -> None:
        picture = Figure()
        name = entity.dxf.get("geometry")
        if name and (block := self._drawing.blocks.get(name)) is not None:
            shift = Matrix44.translate(*entity.dxf.get("insert", (0, 0, 0)))
            picture.place(self._block(block, pen), shift, None)
        native.dimension(entity, picture, pen, on_paper=self._place.layout != "Model")
        figure.place(picture, _SAME_PLACE, self._place.handle)


def _is_shown_attribute(entity: Entity, kind: str) -> bool:
    return not entity.is_invisible and (kind == "ATTRIB" or entity.is_const)
