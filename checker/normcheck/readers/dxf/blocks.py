"""What a layout shows, with its blocks opened and placed.

ezdxf's drawing front end is not used: it needs Pillow and fonts, gives letters as outlines, passes
over tolerance frames and stops at one bad entity.
"""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from ezdxf import reorder
from ezdxf.document import Drawing
from ezdxf.math import Matrix44
from ezdxf.xclip import XClip

from normcheck.core.document import Gap, Place
from normcheck.core.ink import around
from normcheck.core.phrases import Phrase
from normcheck.readers.bounds import MAX_BLOCK_DEPTH
from normcheck.readers.dxf import native
from normcheck.readers.dxf.block_ink import BlockInk
from normcheck.readers.dxf.layers import Layers, Pen, is_our_mark
from normcheck.readers.dxf.lettering import Lettering
from normcheck.readers.dxf.polylines import DxfEntity, flat, polylines_of

MAX_PLACED_TEXTS = 100_000
_MOST_PLACED_POINTS = 1_000_000
_LONGEST_QUOTE = 60
_POINTS_PER_COPY = 20  # what placing costs, however small the block
_TEXTS = frozenset({"TEXT", "MTEXT", "ATTRIB", "ATTDEF"})
_DIMENSIONS = frozenset({"DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION"})
_PICTURES = frozenset({"IMAGE", "OLE2FRAME", "OLEFRAME", "PDFUNDERLAY", "DWFUNDERLAY"})
_COMPOUND = frozenset({"MULTILEADER", "MLEADER", "ACAD_TABLE", "LEADER", "MLINE"})
_DIMENSIONING = _DIMENSIONS | {"TOLERANCE", "LEADER", "MULTILEADER", "MLEADER"}
_MAY_HOLD_TEXT = _TEXTS | (_DIMENSIONING - {"LEADER"}) | {"ACAD_TABLE", "INSERT"}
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
_REPEATED = Phrase(
    "the block '{name}' is repeated too many times, and not all its copies were read",
    "блок «{name}» повторяется слишком много раз, прочитаны не все его копии",
)
_HIDDEN = Phrase(
    "the layer '{name}' is off or frozen, and its text was not checked",
    "слой «{name}» выключен или заморожен, его текст не проверен",
)
_MASKED = Phrase(
    "«{name}» lies under a mask, and was not checked", "«{name}» закрыто маской и не проверено"
)
_DAMAGED = Phrase("a damaged {name} was not read", "повреждённый объект {name} не прочитан")


class TooManyEntitiesError(Exception):
    """Blocks within blocks unfold into more than any drawing holds."""


class Unfolding:
    """Draws each block once, and keeps one gap for each thing that it could not open."""

    def __init__(self, drawing: Drawing) -> None:
        self._drawing = drawing
        self._layers, self._lettering = Layers(drawing), Lettering(drawing)
        self._blocks: dict[tuple[str, Pen], BlockInk] = {}
        self._opened: list[str] = []
        self._gaps: dict[tuple[str, str], Gap] = {}
        self._place = Place()
        self._points = self._texts = 0
        self._has_masks = any(each.DXFTYPE == "WIPEOUT" for each in drawing.entitydb.values())

    @property
    def gaps(self) -> tuple[Gap, ...]:
        return tuple(self._gaps.values())

    def layout(self, name: str) -> BlockInk:
        ink = BlockInk()
        for entity in self._as_drawn(self._drawing.layouts.get(name)):
            if not is_our_mark(entity):
                self._place = Place(layout=name, handle=entity.dxf.handle)
                self._add_all([entity], self._layers.outermost, ink)
        for text in ink.take_masked():
            self._place = Place(layout=name, handle=text.origin, box=text.box)
            self._note(_MASKED, text.text[:_LONGEST_QUOTE])
        return ink

    def _as_drawn(self, block: DxfEntity) -> Iterable[DxfEntity]:
        """What was brought to the front or sent to the back matters only among masks."""
        with suppress(Exception):  # a spoilt table leaves the file's order
            if self._has_masks and (order := dict(block.get_redraw_order())):
                return list(reorder.ascending(block, order))
        return list(block)

    def _note(self, reason: Phrase, name: str) -> None:
        gap = Gap(reason.fill(name=name, limit=MAX_BLOCK_DEPTH), self._place)
        self._gaps.setdefault((reason.en, name), gap)

    def _add_all(self, entities: Iterable[DxfEntity], outer: Pen, ink: BlockInk) -> None:
        for entity in entities:
            kind = entity.dxftype()
            try:
                if pen := self._pen_if_seen(entity, kind, outer):
                    self._add(entity, kind, pen, ink)
            except TooManyEntitiesError:
                raise
            except Exception:  # ezdxf's own errors have no narrower base
                if kind != "HATCH":  # it says nothing, and converters often spoil its edges
                    self._note(_DAMAGED, kind)

    def _pen_if_seen(self, entity: DxfEntity, kind: str, outer: Pen) -> Pen | None:
        """A block on a layer that is off still shows what it holds on other layers."""
        if vars(entity.dxf).get("invisible") or _is_unseen_attribute(entity, kind):
            return None
        pen = self._layers.pen(entity, outer)
        if pen.layer.is_frozen or (pen.layer.is_off and kind != "INSERT"):
            held = [*entity.attribs, *(entity.block() or ())] if kind == "INSERT" else [entity]
            if any(each.dxftype() in _MAY_HOLD_TEXT for each in held):
                self._note(_HIDDEN, pen.layer.name)
            return None
        return pen._replace(is_dimensioning=True) if kind in _DIMENSIONING else pen

    def _add(self, entity: DxfEntity, kind: str, pen: Pen, ink: BlockInk) -> None:
        if kind in _TEXTS:
            texts = self._lettering.texts(entity, kind)
            ink.texts += [replace(text, origin=self._place.handle) for text in texts]
        elif kind == "INSERT":
            self._insert(entity, pen, ink)
            self._add_all(entity.attribs, pen, ink)
        elif kind == "WIPEOUT":
            ink.mask(flat(entity.boundary_path_wcs()))
        elif kind in _DIMENSIONS:
            self._dimension(entity, pen, ink)
        elif kind == "TOLERANCE":
            ink.place(*native.tolerance(entity, pen), self._place.handle)
        elif kind in _PICTURES:
            self._note(_PICTURE, kind)
            if kind == "IMAGE":
                ink.images.append(around(at * 2 for at in flat(entity.boundary_path_wcs())))
        elif kind in _COMPOUND or kind == "ACAD_PROXY_ENTITY" or hasattr(entity, "xtags"):
            parts = list(entity.__virtual_entities__())
            if not parts and kind not in _COMPOUND:
                self._note(_FOREIGN, kind)
            self._open(f"{kind} {entity.dxf.handle}", parts, pen, ink)
        elif kind != "HATCH" or self._points < _MOST_PLACED_POINTS:
            before = ink.point_count
            ink.draw(polylines_of(entity, kind), pen)
            self._points += ink.point_count - before if kind == "HATCH" else 0

    def _open(self, name: str, entities: Iterable[DxfEntity], pen: Pen, ink: BlockInk) -> None:
        if name in self._opened or len(self._opened) >= MAX_BLOCK_DEPTH:
            return self._note(_TOO_DEEP, name)
        self._opened.append(name)
        self._add_all(entities, pen, ink)
        self._opened.pop()

    def _block(self, block: DxfEntity, pen: Pen) -> BlockInk:
        if (ink := self._blocks.get((block.name, pen))) is None:
            self._open(block.name, self._as_drawn(block), pen, ink := BlockInk())
            self._blocks[block.name, pen] = ink
        return ink

    def _insert(self, insert: DxfEntity, pen: Pen, ink: BlockInk) -> None:
        name, block = insert.dxf.name, insert.block()
        if block is None:
            return self._note(_MISSING, name)
        if block.block.is_xref and not len(block):
            return self._note(_EXTERNAL, name)
        content = self._block(block, pen)
        if insert.has_extension_dict and (clip := XClip(insert)).is_clipping_enabled:
            boundary = clip.get_block_clipping_path()
            ring = flat(boundary.inner_polygon())
            content = self._counted(content, name)
            content = content.clipped(ring, keeps_outside=boundary.is_inverted_clip)
        is_array = insert.mcount > 1
        if is_array and not self._has_room(content, insert.mcount):
            self._note(_REPEATED, name)
            is_array = False
        for copy in insert.multi_insert() if is_array else [insert]:
            ink.place(self._counted(content, name), copy.matrix44(), self._place.handle)

    def _has_room(self, content: BlockInk, copies: int) -> bool:
        points = self._points + (content.point_count + _POINTS_PER_COPY) * copies
        texts = self._texts + len(content.texts) * copies
        return points <= _MOST_PLACED_POINTS and texts <= MAX_PLACED_TEXTS

    def _counted(self, content: BlockInk, name: str) -> BlockInk:
        """Lines past the limit are a pattern, and the drawing can be checked without them."""
        self._texts += len(content.texts) + len(content.images)
        if self._texts > MAX_PLACED_TEXTS:
            raise TooManyEntitiesError
        if self._points + content.point_count > _MOST_PLACED_POINTS:
            self._note(_REPEATED, name)
            return content.without_strokes()
        self._points += content.point_count + _POINTS_PER_COPY
        return content

    def _dimension(self, entity: DxfEntity, pen: Pen, ink: BlockInk) -> None:
        picture = BlockInk()
        name = entity.dxf.get("geometry")
        if name and (block := self._drawing.blocks.get(name)) is not None:
            shift = Matrix44.translate(*entity.dxf.get("insert", (0, 0, 0)))
            picture.place(self._counted(self._block(block, pen), name), shift, None)
        native.dimension(entity, picture, pen, on_paper=self._place.layout != "Model")
        ink.place(picture, _SAME_PLACE, self._place.handle)


def _is_unseen_attribute(entity: DxfEntity, kind: str) -> bool:
    is_mere_definition = kind == "ATTDEF" and not entity.is_const
    return is_mere_definition or (kind in ("ATTRIB", "ATTDEF") and entity.is_invisible)
