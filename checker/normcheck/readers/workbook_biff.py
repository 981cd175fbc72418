"""The appearance of an XLS workbook's sheets, from the records that [MS-XLS] describes.

xlrd gives the same, but takes longer than all the rest of the reading.
"""

import codecs
import struct
from bisect import bisect_left
from collections.abc import Iterator
from io import BytesIO
from itertools import accumulate, pairwise, takewhile
from pathlib import Path

import olefile

from normcheck.core.errors import UnreadableFileError
from normcheck.readers import refusals
from normcheck.readers.appearance import (
    PLAIN,
    PLAIN_FONT,
    Appearance,
    CellStyle,
    Piece,
    sign_font,
)
from normcheck.readers.looks import Look
from normcheck.readers.number_formats import format_by_id
from normcheck.readers.runs import Script

_BEGIN, _END, _CONTINUE, _PASSWORD, _CODE_PAGE = 0x809, 0x0A, 0x3C, 0x2F, 0x42
_FONT, _FORMAT, _STYLE, _STRINGS, _SHEET = 0x31, 0x41E, 0xE0, 0xFC, 0x85
_ROW, _COLUMNS, _MERGED, _COMMENT, _SHAPE, _SHAPE_TEXT = 0x208, 0x7D, 0xE5, 0x1C, 0x5D, 0x1B6
_SHARED_STRING, _NUMBERS, _OLD_RUNS = 0xFD, 0xBD, 0xD6
_CELLS = frozenset((0x06, 0x203, 0x204, 0x27E, _SHARED_STRING, _OLD_RUNS))
_HEADER = struct.Struct("<HH")
_CELL = struct.Struct("<HHH")
_SCRIPTS: dict[int, Script] = {1: "raised", 2: "lowered"}
_EXCEL_97 = b"\0\x06"
_WIDE, _PHONETIC, _RICH = 1, 4, 8
_STRUCK, _HIDDEN_ROW, _HIDDEN_COLUMN, _ROW_HEIGHT, _OWN_HEIGHT = 0x08, 0x20, 0x01, 0x7FFF, 0x40
_DRAWN_SHAPES = frozenset((2, 3, 6, 9, 30))  # not comments, buttons or check boxes
_PICTURE = 8
_NAMED_STYLE = 0x04  # which a cell takes on through a style of its own
_UNUSED_FONT_INDEX = 4

_Marks = list[tuple[int, int]]


def inspect(path: Path) -> dict[str, Appearance]:
    try:
        with path.open("rb") as file, olefile.OleFileIO(file) as container:
            name = "Workbook" if container.exists("Workbook") else "Book"
            stream = container.openstream(name).read()
        records = list(_records(stream, 0))
        if any(kind == _PASSWORD for kind, _ in records):
            raise UnreadableFileError(refusals.ENCRYPTED, path)
        return _XlsWorkbook(records).sheets(stream)
    except (OSError, ValueError, IndexError, struct.error) as error:
        raise refusals.damaged("xls", path) from error


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of one sheet, less its charts, or those that the whole workbook shares."""
    depth = 0
    while at + _HEADER.size <= len(stream):
        kind, size = _HEADER.unpack_from(stream, at)
        at += _HEADER.size + size
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[at - size : at]


class _XlsWorkbook:
    def __init__(self, records: list[tuple[int, bytes]]) -> None:
        self._records = records
        self._code_page = None if records[0][1].startswith(_EXCEL_97) else self._old_code_page()
        fonts = [self._font(body) for body in self._all(_FONT)]
        self._fonts = {i + (i >= _UNUSED_FONT_INDEX): font for i, font in enumerate(fonts)}
        length_size = 1 if self._code_page else 2
        codes = {_word(body, 0): self._text(body[2:], length_size) for body in self._all(_FORMAT)}
        styles = {
            index: CellStyle(format_by_id(_word(body, 2), codes), self._font_at(_word(body, 0)))
            for index, body in enumerate(self._all(_STYLE))
            if not _word(body, 4) & _NAMED_STYLE
        }
        self._styles = {index: style for index, style in styles.items() if style != PLAIN}
        self._strings = self._rich_strings() if set(fonts) - {PLAIN_FONT} else {}

    def sheets(self, stream: bytes) -> dict[str, Appearance]:
        return {
            self._text(body[6:], 1): self._sheet(
                _records(stream, int.from_bytes(body[:4], "little"))
            )
            for body in self._all(_SHEET)
        }

    def _sheet(self, records: Iterator[tuple[int, bytes]]) -> Appearance:
        sheet, shape = Appearance(), 0
        for kind, body in records:
            if kind in _CELLS:
                row, column, style = _CELL.unpack_from(body)
                if style in self._styles:
                    sheet.styled[row, column] = self._styles[style]
                if pieces := self._runs(kind, body):
                    sheet.pieces[row, column] = pieces
            elif kind == _NUMBERS:
                for column, at in enumerate(range(4, len(body) - 2, 6), _word(body, 2)):
                    if (style := _word(body, at)) in self._styles:
                        sheet.styled[_word(body, 0), column] = self._styles[style]
            elif kind == _SHAPE:
                shape = _word(body, 4)
                sheet.pictures += shape == _PICTURE
            elif kind == _SHAPE_TEXT:
                sheet.text_boxes += shape in _DRAWN_SHAPES and _word(body, 10) > 0
            else:
                _add_layout(sheet, kind, body)
        return sheet

    def _runs(self, kind: int, body: bytes) -> list[Piece] | None:
        if kind == _SHARED_STRING:
            return self._strings.get(int.from_bytes(body[6:10], "little"))
        if kind == _OLD_RUNS and self._code_page:
            marks = struct.iter_unpack("BB", body[9 + _word(body, 6) :])
            return self._pieces(self._text(body[6:], 2).encode("utf-16-le"), list(marks))
        return None

    def _rich_strings(self) -> dict[int, list[Piece]]:
        kinds = [kind for kind, _ in self._records]
        if _STRINGS not in kinds:
            return {}
        first, *later = self._records[kinds.index(_STRINGS) :]
        rest = takewhile(lambda record: record[0] == _CONTINUE, later)
        strings = enumerate(_shared_strings([body for _, body in (first, *rest)]))
        return {index: self._pieces(text, marks) for index, (text, marks) in strings if marks}

    def _pieces(self, text: bytes, marks: _Marks) -> list[Piece]:
        """Each mark is where a font starts, counted in the text's units of UTF-16."""
        cuts = [0, *(2 * at for at, _ in marks), len(text)]
        texts = (text[start:end].decode("utf-16-le", "replace") for start, end in pairwise(cuts))
        return list(map(Piece, texts, [None, *(self._font_at(font) for _, font in marks)]))

    def _font(self, body: bytes) -> Look:
        return Look(
            script=_SCRIPTS.get(_word(body, 8), ""),
            font=sign_font(self._text(body[14:], 1)),
            struck=bool(_word(body, 2) & _STRUCK),
        )

    def _font_at(self, index: int) -> Look:
        return self._fonts.get(index, PLAIN_FONT)

    def _text(self, data: bytes, length_size: int) -> str:
        length, rest = int.from_bytes(data[:length_size], "little"), data[length_size:]
        if self._code_page:
            return rest[:length].decode(self._code_page, "replace")
        if rest and rest[0] & _WIDE:
            return rest[1 : 1 + 2 * length].decode("utf-16-le", "replace")
        return rest[1 : 1 + length].decode("latin-1")

    def _old_code_page(self) -> str:
        try:
            return codecs.lookup(f"cp{_word(next(self._all(_CODE_PAGE), b''), 0)}").name
        except LookupError:
            return "cp1252"

    def _all(self, wanted: int) -> Iterator[bytes]:
        return (body for kind, body in self._records if kind == wanted)


def _add_layout(sheet: Appearance, kind: int, body: bytes) -> None:
    if kind == _ROW:
        flags = _word(body, 12)
        if flags & _HIDDEN_ROW or (flags & _OWN_HEIGHT and not _word(body, 6) & _ROW_HEIGHT):
            sheet.grid.hidden_rows.add(_word(body, 0))
    elif kind == _COLUMNS and (_word(body, 8) & _HIDDEN_COLUMN or not _word(body, 4)):
        sheet.grid.hidden_columns.update(range(_word(body, 0), _word(body, 2) + 1))
    elif kind == _MERGED:
        for top, bottom, left, right in struct.iter_unpack("<4H", body[2:]):
            sheet.merged.append((range(top, bottom + 1), range(left, right + 1)))
    elif kind == _COMMENT:
        sheet.comments.append((_word(body, 0), _word(body, 2)))


def _word(body: bytes, at: int) -> int:
    return int.from_bytes(body[at : at + 2], "little")


def _shared_strings(records: list[bytes]) -> Iterator[tuple[bytes, _Marks]]:
    """Each in UTF-16. They run on from record to record, and each record that takes a text over
    says again how wide its characters are."""
    data, ends = BytesIO(b"".join(records)), list(accumulate(map(len, records)))

    def number(size: int) -> int:
        return int.from_bytes(data.read(size), "little")

    data.seek(4)
    for _ in range(number(4)):
        if data.tell() == ends[-1]:
            return  # some programs overstate the count
        length, flags = number(2), number(1)
        changes = number(2) if flags & _RICH else 0
        phonetic = number(4) if flags & _PHONETIC else 0
        text = b""
        while lacking := length - len(text) // 2:
            if not (room := ends[bisect_left(ends, data.tell())] - data.tell()):
                flags = data.read(1)[0]
            elif flags & _WIDE:
                text += data.read(min(2 * lacking, room))
            else:
                text += data.read(min(lacking, room)).decode("latin-1").encode("utf-16-le")
        yield text, [(number(2), number(2)) for _ in range(changes)]
        data.read(phonetic)
