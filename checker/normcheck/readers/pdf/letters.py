"""From the codes that PDFium reports to the characters that a person sees."""

import re
import unicodedata
from functools import lru_cache

from normcheck.core.ink import UNKNOWN
from normcheck.readers.symbol_font import as_drawn

_GDT_FONT = re.compile(r"gdt", re.IGNORECASE)
_GDT = dict(zip("abcdefghijklmnoprstuvwx`~", "∠⊥⏥⌓○∥⌭↗⌯⌖⌒ⓁⓂØ□Ⓟ◎Ⓢ⌰⏤⌴⌵↧±°", strict=True))
# With no Unicode map a code is a glyph number; in Inventor's symbol font it runs 30 behind ASCII.
_GDT_GLYPH_SHIFT = 30
# Glyph numbers of signs in the standard TrueType order.
_STANDARD_GLYPHS = {131: "°", 145: "Ø", 147: "±", 161: "ø"}
# Inventor writes whatever is not ASCII by glyph number.
_OWN_GLYPHS = {
    "isocpeur": {110: "°", 142: "Ø", 588: "□"},
    "gostcommonitalic": {109: "°", 556: "№", 626: "Ø"}
    | {457 + index: chr(ord("А") + index) for index in range(64)},
}
# KOMPAS-3D's codes are Unicode with no map, but no drawing has letters from this stretch of it.
_ONLY_GLYPH_NUMBERS = range(0x1A0, 0x2B0)
_KOMPAS_FONT = re.compile(r"symbol[_ ]?(?:type ?)?[ab](?![a-z])", re.IGNORECASE)
_KOMPAS = {0xC4: "·", 0xC5: "°", 0xC7: "Ø", 0xE3: "⟲", 0xED: "∓", 0xF1: "Ø"}
# The Symbol font's ×, Ø, ° and ±; in Windows-1251 the first two are ґ and Ж.
_SYMBOL_SIGNS = (0xF0B4, 0xF0C6, 0xF0B0, 0xF0B1)
_GOST_FONT = re.compile(r"gost|gos ?type", re.IGNORECASE)
# PDFium reports a hyphen at the end of a line as U+0002 or U+FFFE.
_PLAIN = {0x2: "-", 0xFFFE: "-", 0xAD: "-", 0x2300: "Ø", 0x2205: "Ø", 0x2212: "-"}
# Word names these two by the Greek marks that share their glyphs.
_PLAIN |= {0x37E: ";", 0x387: "·"}
_SYMBOL_AREA = range(0xF020, 0xF100)
_LIGATURES = range(0xFB00, 0xFB07)
_MATH_LETTERS = range(0x1D400, 0x1D800)
_HANGUL_THAT_IS_NO_UTF8 = range(0xAC00, 0xC280)
_MISREAD_CYRILLIC = re.compile(r"[À-ÿ]{4}")
_FROM_CP1251 = {
    code: bytes([code]).decode("cp1251") for code in (0xA8, 0xB8, 0xB9, *range(192, 256))
}


def unpack_codes(codes: list[int]) -> list[int]:
    """Code points, one for each code; the second half of a surrogate pair becomes -1.

    KOMPAS-3D uses a character's UTF-8 bytes as its code, and PDFium hands them on as one number.

    >>> "".join(map(chr, unpack_codes([0xD093, 0x34, 0xE28496])))
    'Г4№'
    """
    distinct = set(codes)
    if max(distinct, default=0) < _HANGUL_THAT_IS_NO_UTF8.stop:
        return codes
    if any(0xD800 <= code < 0xDC00 for code in distinct):
        codes = _paired(codes)
    if any(code in _HANGUL_THAT_IS_NO_UTF8 for code in distinct):
        return codes
    unpacked = {code: _from_utf8(code) for code in set(codes)}
    return [unpacked[code] for code in codes]


def _paired(codes: list[int]) -> list[int]:
    codes = codes.copy()
    for index in range(len(codes) - 1):
        if 0xD800 <= codes[index] < 0xDC00 <= codes[index + 1] < 0xE000:
            codes[index] = 0x10000 + (codes[index] - 0xD800 << 10) + codes[index + 1] - 0xDC00
            codes[index + 1] = -1
    return codes


def _from_utf8(code: int) -> int:
    if code < _HANGUL_THAT_IS_NO_UTF8.stop:
        return code
    try:
        return ord(code.to_bytes((code.bit_length() + 7) // 8).decode())
    except (UnicodeDecodeError, TypeError):
        return code


def is_sign_font(name: str) -> bool:
    """Whether it is a CAD program's font for Ø, ° and the like."""
    return bool(_KOMPAS_FONT.search(name) or _GDT_FONT.search(name))


def true_font(name: str, codes: set[int]) -> str:
    """A PDF printer may rename every font. One that shows only a sign font's codes is that font.

    >>> true_font("F2", {0xF0C7, 0xF0C5}), true_font("F2", {0xF0C7, 0xF0E0, 0xF031})
    ('Symbol_A', 'F2')
    """
    if "symbol" in name.lower() or "dings" in name.lower():
        return name
    signs = {code for code in codes if code in _SYMBOL_AREA and code >= 0xF080}
    if not signs or any(chr(code & 0x7F).isdigit() for code in codes - signs):
        return name
    if not signs.isdisjoint((0xF0C5, 0xF0C7)) and all(code & 0xFF in _KOMPAS for code in signs):
        return "Symbol_A"
    return "Symbol" if signs.issubset(_SYMBOL_SIGNS) else name


@lru_cache(maxsize=4096)
def letter(code: int, font_name: str, *, mapped: bool) -> str:
    """What a code shows in that font. `mapped` is false where the font has no Unicode for it.

    >>> letter(110, "ISOCPEUR", mapped=True), letter(110, "ISOCPEUR", mapped=False)
    ('n', '°')
    """
    if code < 0:
        return ""
    if code in (0x9, 0xA, 0xD, 0x20, 0xA0, 0xF020):
        return " "
    byte = code & 0xFF if code in _SYMBOL_AREA else code
    if _GDT_FONT.search(font_name) and byte < 0x80:
        sign = chr(byte if mapped else byte + _GDT_GLYPH_SHIFT)
        return _GDT.get(sign, UNKNOWN if sign.islower() else sign)
    if _KOMPAS_FONT.search(font_name) and 0x80 <= byte < 0x100:
        return _KOMPAS.get(byte, UNKNOWN)
    if _KOMPAS_FONT.search(font_name) and byte < 0x80 and chr(byte).isalpha():
        return as_drawn(chr(byte), "Symbol")
    if byte != code:
        return _from_symbol_area(byte, font_name)
    if not mapped and (shown := _by_glyph_number(code, font_name)):
        return shown
    if code == ord("•") and _GOST_FONT.search(font_name):
        return "×"
    return _PLAIN.get(code) or _ordinary(code)


def lacks_only_its_map(font_name: str, unmapped: set[int]) -> bool:
    """Whether a font that Inventor would write by glyph number is written in Unicode, as KOMPAS-3D
    writes any font. Its figures show it, since Inventor maps those."""
    return not unmapped.isdisjoint(b"0123456789") and bool(_own_glyphs(font_name))


def _own_glyphs(font_name: str) -> dict[int, str]:
    family = re.sub(r"[\W_]", "", font_name.lower())
    return next((glyphs for name, glyphs in _OWN_GLYPHS.items() if family.startswith(name)), {})


def _by_glyph_number(code: int, font_name: str) -> str | None:
    own = _own_glyphs(font_name)
    is_no_letter = code in _ONLY_GLYPH_NUMBERS or (own and code < 0x80)
    return own.get(code) or _STANDARD_GLYPHS.get(code, UNKNOWN if is_no_letter else None)


def _from_symbol_area(byte: int, font_name: str) -> str:
    if "symbol" in font_name.lower():
        return _ordinary(ord(as_drawn(chr(0xF000 + byte), "Symbol")))
    if "dings" in font_name.lower():
        return "•"
    return _ordinary(ord(bytes([byte]).decode("cp1251", "replace")))


def _ordinary(code: int) -> str:
    if code > 0x10FFFF:
        return UNKNOWN
    character = chr(code)
    if code in _LIGATURES or code in _MATH_LETTERS:
        return unicodedata.normalize("NFKC", character)
    category = unicodedata.category(character)
    if category == "Cf":
        return ""
    if category == "Zs":
        return " "
    return UNKNOWN if category[0] == "C" else character


def is_misread_cyrillic(text: str) -> bool:
    """Whether Windows-1251 text was taken for Latin-1, as happens with old fonts."""
    return len(_MISREAD_CYRILLIC.findall(text)) >= 2


def restore_cyrillic(text: str) -> str:
    """
    >>> restore_cyrillic("ÃÎÑÒ 8, Ø20, 2×45°")
    'ГОСТ 8, Ø20, 2×45°'
    """
    parts = re.split(r"((?<![À-ÿ])[Ø×](?![À-ÿ]))", text)
    parts[::2] = [part.translate(_FROM_CP1251) for part in parts[::2]]
    return "".join(parts)
