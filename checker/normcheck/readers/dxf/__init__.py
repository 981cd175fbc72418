"""DXF drawings, R12 to 2018, text and binary."""

import math
import os
import re
from importlib import import_module
from pathlib import Path

from ezdxf.document import Drawing

from normcheck.core.document import Box, Document, Gap, Passage, Place, Role
from normcheck.core.drawing import Paper
from normcheck.core.errors import UnreadableFileError
from normcheck.core.ink import InkFile
from normcheck.core.phrases import Phrase
from normcheck.readers.dxf import dimensions
from normcheck.readers.dxf.borders import MODEL, model_sheets, paper_sheet
from normcheck.readers.dxf.frames import Frame, drawn_frames, tolerance_rows
from normcheck.readers.dxf.joining import Joined, join_dimension, join_notes
from normcheck.readers.dxf.linework import Linework
from normcheck.readers.dxf.loading import load
from normcheck.readers.dxf.pieces import TEXTS, Piece, Typesetter, around, text_width
from normcheck.readers.dxf.symbols import is_on_roughness_sign
from normcheck.readers.dxf.tables import Cell, parameter_tables
from normcheck.readers.dxf.walking import (
    DIMENSIONS,
    MAX_PLACED_ENTITIES,
    Damage,
    Placed,
    TooManyEntitiesError,
    Walker,
    is_our_mark,
)

# A size with its deviations and nothing else: a dimension that was exploded or written by hand.
_EXPLODED_DIMENSION = re.compile(
    r"[ØR□]?[\d.,]{1,9}(?: 0/| ?±| (?=[-+]))[-+]?\d[.,][-+\d.,/]{1,20}"
)
_HYPHENATION = re.compile(r"(?<=[а-яіїє]{2})- (?=[а-яіїє]{2})")
_TOO_MANY = Phrase(
    "its blocks unfold into more than {limit} objects",
    "его блоки разворачиваются более чем в {limit} объектов",
    limit=MAX_PLACED_ENTITIES,
)
_NO_TEXT = Phrase(
    "the drawing has lines but no text; if its letters are drawn as lines, save it with text",
    "на чертеже есть линии, но нет текста; если буквы разбиты на линии, сохраните его с текстом",
)


def read(path: Path, *, encoding: str | None = None) -> Document | InkFile:
    if os.environ.get("NORMCHECK_INK"):
        return import_module("normcheck.readers.dxf.ink").read_ink(path, encoding)  # type: ignore[no-any-return]
    loaded = load(path, encoding=encoding)
    drawing = loaded.drawing
    reader = _Reader(drawing)
    passages: list[Passage] = []
    try:
        for name in drawing.layouts.names_in_taborder():
            passages.extend(reader.layout(name))
    except TooManyEntitiesError as error:
        raise UnreadableFileError(_TOO_MANY, path) from error
    gaps = loaded.gaps + reader.walker.gaps
    if not passages and not gaps and not all(map(is_our_mark, drawing.modelspace())):
        gaps = (Gap(_NO_TEXT),)
    properties = {}
    sheets = tuple(reader.sheets)
    return Document("dxf", "drawing", tuple(passages), gaps, sheets, loaded.encoding, properties)


class _Reader:
    def __init__(self, drawing: Drawing) -> None:
        self.walker = Walker(drawing, text_only=True)
        self.sheets: list[Paper] = []
        self._drawing = drawing
        self._typesetter = Typesetter(drawing)
        self._tables = 0

    def layout(self, name: str) -> list[Passage]:
        """Its passages from the top down, then its tables."""
        entities = self.walker.layout(name)
        passages: list[Passage] = []
        pieces: list[Piece] = []
        frames: list[Frame] = []
        for placed in entities:
            try:
                if placed.kind in TEXTS:
                    pieces.extend(self._pieces(placed))
                elif placed.kind in DIMENSIONS:
                    passages.extend(self._dimension(placed, name))
                elif placed.kind == "TOLERANCE":
                    height = dimensions.Style(placed.entity).text_height
                    frames.extend(tolerance_rows(placed, height))
            except TooManyEntitiesError:
                raise
            except Damage:
                self.walker.note_damage(placed)
        linework = Linework(entities)
        boxed, pieces = drawn_frames(pieces, linework)
        passages.extend(
            Passage(frame.text, _place(name, frame.handle, frame.box), frame.role)
            for frame in frames + boxed
        )
        notes = join_notes(pieces, linework)
        tables = parameter_tables(notes, linework)
        in_cells = {id(line) for table in tables for cell in table for line in cell.lines}
        passages.extend(_note(note, name, linework) for note in notes if id(note) not in in_cells)
        passages.sort(key=lambda p: (-p.place.box[3], p.place.box[0]) if p.place.box else ())
        for table in tables:
            passages.extend(_cell(cell, self._tables, name) for cell in table)
            self._tables += 1
        if passages and name == MODEL:
            self.sheets += model_sheets(passages, linework)
        elif passages:
            self.sheets.append(paper_sheet(self._drawing, name))
        return passages

    def _pieces(self, placed: Placed) -> list[Piece]:
        pieces = self._typesetter.pieces(placed)
        for piece in pieces:
            if not (math.isfinite(piece.right + piece.base) and 1e-9 < piece.height < 1e12):
                raise ValueError("a text with no place")
        return pieces

    def _dimension(self, placed: Placed, layout: str) -> list[Passage]:
        style = dimensions.Style(placed.entity)
        picture = [part for part in self.walker.picture_of(placed) if part.kind in TEXTS]
        pieces = [piece for part in picture for piece in self._pieces(part)]
        geometry = dimensions.geometry(placed, style, on_paper=layout != MODEL)
        text = dimensions.shown_text(placed.entity, style, geometry, join_dimension(pieces))
        if not text:
            return []
        if pieces:
            box = around([piece.box for piece in pieces])
        else:
            x, y = dimensions.text_position(placed)
            half = style.text_height / 2
            box = (x - half * text_width(text), y - half, x + half * text_width(text), y + half)
        return [Passage(text, _place(layout, placed.handle, box), "dimension", dimension=geometry)]


def _note(note: Joined, layout: str, linework: Linework) -> Passage:
    first = note.parts[0]
    signed = len(note.parts) == 1 and is_on_roughness_sign(first, linework)
    box = around([piece.box for piece in note.parts])
    role: Role = "dimension" if _EXPLODED_DIMENSION.fullmatch(note.text) else "text"
    return Passage(
        "√" + note.text if signed else note.text, _place(layout, first.handle, box), role
    )


def _cell(cell: Cell, table: int, layout: str) -> Passage:
    pieces = [piece for line in cell.lines for piece in line.parts]
    place = _place(layout, pieces[0].handle, around([piece.box for piece in pieces]))
    text = _HYPHENATION.sub("", " ".join(line.text for line in cell.lines))
    return Passage(text, place, "cell", grid=(table, cell.row, cell.column))


def _place(layout: str, handle: str | None, box: Box) -> Place:
    if not math.isfinite(sum(box)):
        return Place(layout=layout, handle=handle)
    left, bottom, right, top = (round(side, 3) for side in box)
    return Place(layout=layout, handle=handle, box=(left, bottom, right, top))
