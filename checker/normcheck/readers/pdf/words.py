"""A page's words with their places, as columns: PDFium is asked about words, not characters."""

import ctypes
import re
from dataclasses import dataclass
from itertools import repeat

import numpy as np
import pypdfium2 as pdfium
from pypdfium2 import raw

from normcheck.core.ink import UNKNOWN, Array
from normcheck.readers.pdf import engine, letters
from normcheck.readers.pdf.engine import Pointer
from normcheck.readers.pdf.outlines import outlined_sign

_BOLD = re.compile(r"bold|black|demi|heavy|(?:CM|SF)S?BX|SFSX", re.IGNORECASE)
_SAME_ANGLE_DEG = 0.7
# A font with more unknown glyphs hides its letters, not a few signs.
_MOST_OWN_SIGNS = 16


@dataclass(frozen=True, slots=True)
class Words:
    """`shown` and `glyph` have an item a character. The others have one a word, which is a run of
    characters in one text object; `width` is the font size along the text. `signs_typed` says that
    Ø comes from a font of signs, so that the program has no need to draw it."""

    shown: Array
    glyph: Array
    first: Array
    last: Array
    owner: Array
    bold: Array
    angle: Array
    start: Array
    end: Array
    base: Array
    size: Array
    width: Array
    signs_typed: bool


def page_words(textpage: pdfium.PdfTextPage) -> Words | None:
    handle, indexes = engine.pointer(textpage.raw), range(max(textpage.count_chars(), 0))
    codes = np.array(letters.unpack_codes(list(map(engine.char_code, repeat(handle), indexes))))
    owners = np.fromiter(map(engine.char_object, repeat(handle), indexes), np.uintp, len(indexes))
    if not owners.any():
        return None
    opens = np.concatenate(([True], owners[1:] != owners[:-1]))
    objects = opens.cumsum() - 1
    fonts = map(engine.object_font, engine.pointers(owners[opens].tolist()))
    handles = np.fromiter(fonts, np.uintp)
    glyph, shown, bold, signs_typed = _glyphs(textpage, codes, handles[objects])
    inked = (shown != " ")[glyph] & (owners != 0)
    goes_on = inked[1:] & inked[:-1] & ~opens[1:]
    first = np.flatnonzero(inked & np.concatenate(([True], ~goes_on)))
    last = np.flatnonzero(inked & np.concatenate((~goes_on, [True])))
    if not len(first):
        return None
    last = np.maximum(first, last - (codes[last] < 0))
    _, leaders, owner = np.unique(objects[first], return_index=True, return_inverse=True)
    matrices = _matrices(handle, first[leaders])[owner]
    a, b, c, d = matrices.T
    width = np.hypot(a, b)
    angle = _angles(np.degrees(np.arctan2(b, a)))
    turn = np.exp(-1j * np.radians(angle))
    origin = _origins(handle, first)
    final = origin.copy()
    final[last > first] = _origins(handle, last[last > first])
    _, samples, alike = np.unique(glyph[last], return_index=True, return_inverse=True)
    advance = _advances(handle, last[samples], final[samples], matrices[samples])[alike]
    start, end = origin * turn, (final * turn).real + advance * width
    return Words(
        np.where(inked, shown[glyph], ""), glyph, first, last, owner, bold[glyph[first]],
        angle, start.real, end, start.imag, np.abs(a * d - b * c) / width, width, signs_typed,
    )  # fmt: skip


def _glyphs(
    textpage: pdfium.PdfTextPage, codes: Array, fonts: Array
) -> tuple[Array, Array, Array, bool]:
    """Each character's glyph number; for each glyph what it shows and whether it is bold; and
    whether a font of signs shows Ø."""
    handles, font = np.unique(fonts, return_inverse=True)
    keys = font.astype(np.int64) << 33 | codes + 1
    _, samples, glyph = np.unique(keys, return_index=True, return_inverse=True)
    shown: list[str] = []
    bold: list[bool] = []
    signs_typed = False
    for key, font_handle in enumerate(handles.tolist()):
        own = samples[font[samples] == key]
        name, heavy = _style(textpage, int(own[0]))
        own_codes = codes[own].tolist()
        name = letters.true_font(name, set(own_codes))
        shown += (alphabet := _alphabet(textpage, font_handle, name, own.tolist(), own_codes))
        signs_typed |= "Ø" in alphabet and letters.is_sign_font(name)
        bold += [heavy] * len(own)
    return glyph, np.array(shown, object), np.array(bold), signs_typed


def _alphabet(
    textpage: pdfium.PdfTextPage, font: int, name: str, indexes: list[int], codes: list[int]
) -> list[str]:
    """What one font's codes show; `indexes` has a character of the page for each."""
    errors = list(map(engine.char_unmapped, repeat(engine.pointer(textpage.raw)), indexes))
    unmapped = {code for code, error in zip(codes, errors, strict=True) if error == 1}
    numbered = set() if letters.lacks_only_its_map(name, unmapped) else unmapped
    shown = [letters.letter(code, name, mapped=code not in numbered) for code in codes]
    if font and 0 < shown.count(UNKNOWN) <= _MOST_OWN_SIGNS:
        for at, code in enumerate(codes):
            if shown[at] == UNKNOWN and code not in unmapped:
                shown[at] = outlined_sign(font, code) or UNKNOWN
    return shown


def _style(textpage: pdfium.PdfTextPage, index: int) -> tuple[str, bool]:
    buffer = ctypes.create_string_buffer(256)
    raw.FPDFText_GetFontInfo(textpage, index, buffer, len(buffer), None)
    name = buffer.value.decode("latin-1").rpartition("+")[2]
    heavy = 700 <= raw.FPDFText_GetFontWeight(textpage, index) <= 900
    return name, heavy or bool(_BOLD.search(name))


def _matrices(handle: Pointer, indexes: Array) -> Array:
    """The four terms that turn, slant and scale a glyph, with the font size multiplied in."""
    at = indexes.tolist()
    found = engine.written(engine.char_matrix, engine.ONE_STRUCTURE, len(at), repeat(handle), at)
    sizes = np.fromiter(map(engine.char_font_size, repeat(handle), at), float, len(at))
    return np.asarray(np.nan_to_num(found[:, :4] * sizes[:, None]))


def _origins(handle: Pointer, indexes: Array) -> Array:
    """As complex numbers, which turn by multiplication."""
    at = indexes.tolist()
    found = engine.written(engine.char_origin, engine.TWO_DOUBLES, len(at), repeat(handle), at)
    return found[:, :4].copy().view(complex)[:, 0]


def _angles(exact: Array) -> Array:
    """In whole degrees. The pieces of a callout get one angle, however they were rounded."""
    distinct, inverse = np.unique(exact.round(1), return_inverse=True)
    chosen: list[int] = []
    for angle in distinct.tolist():
        near = chosen and abs(angle - chosen[-1]) < _SAME_ANGLE_DEG and round(angle) % 90
        chosen.append(chosen[-1] if near else round(angle))
    return np.asarray(np.array(chosen)[inverse] % 360)


def _advances(handle: Pointer, indexes: Array, origins: Array, matrices: Array) -> Array:
    """Glyph widths in font sizes: twice the way from a glyph's origin to its box's centre."""
    at = indexes.tolist()
    boxes = engine.written(engine.char_loose_box, engine.ONE_STRUCTURE, len(at), repeat(handle), at)
    dx = (boxes[:, 0] + boxes[:, 2]) / 2 - origins.real
    dy = (boxes[:, 1] + boxes[:, 3]) / 2 - origins.imag
    a, b, c, d = matrices.T
    advances = 2 * (dx * d - dy * c) / (a * d - b * c)
    return np.where(advances > 0, advances, 0.5)
