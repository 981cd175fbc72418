"""From the codes that PDFium reports to the characters that a person sees."""

import re
import unicodedata
from functools import lru_cache
from itertools import pairwise

from normcheck.core.ink import UNKNOWN
from normcheck.readers.symbol_font import PRIVATE_AREA, signs_of

# The Symbol font's ×, Ø, ° and ±; in Windows-1251 the first two are ґ and Ж.
_SYMBOL_SIGNS = (0xF0B4, 0xF0C6, 0xF0B0, 0xF0B1)
# Symbol_A's ° and Ø.
_KOMPAS_SIGNS = (0xF0C5, 0xF0C7)
_GOST_FONT = re.compile(r"gost|gos ?type", re.IGNORECASE)
# PDFium reports a hyphen at the end of a line as U+0002 or U+FFFE.
_PLAIN = {0x2: "-", 0xFFFE: "-", 0xAD: "-", 0x2300: "Ø", 0x2205: "Ø", 0x2212: "-"}
# Word names these two by the Greek marks that share their glyphs.
_PLAIN |= {0x37E: ";", 0x387: "·"}
_SYMBOL_AREA = range(0xF020, 0xF100)
_LIGATURES = range(0xFB00, 0xFB07)
_MATH_LETTERS = range(0x1D400, 0x1D800)
_FIRST_HALVES, _SECOND_HALVES = range(0xD800, 0xDC00), range(0xDC00, 0xE000)
_HANGUL_THAT_IS_NO_UTF8 = range(0xAC00, 0xC280)
_MISREAD_CYRILLIC = re.compile(r"[À-ÿ]{4}")
# Ø and × are Ш and Ч only in a word.
_MISREAD_LETTER = re.compile(r"(?![Ø×])[¨¸¹À-ÿ]|[Ø×](?=[À-ÿ])|(?<=[À-ÿ])[Ø×](?!\d)")


def whole_codes(codes: list[int]) -> list[int]:
    """With each surrogate pair made one code, and -1 in the place of its second half."""
    if max(codes, default=0) >= _FIRST_HALVES.start:
        for index, (first, second) in enumerate(pairwise(codes)):
            if first in _FIRST_HALVES and second in _SECOND_HALVES:
                pair = (chr(first) + chr(second)).encode("utf-16", "surrogatepass")
                codes[index : index + 2] = ord(pair.decode("utf-16")), -1
    return codes


def from_utf8(codes: list[int], unmapped: set[int]) -> dict[int, int]:
    """The character for each of a font's codes. KOMPAS-3D uses a character's UTF-8 bytes as its
    code. PDFium hands them on as one number, and on Windows only the last two of them.

    >>> "".join(map(chr, from_utf8([0xD093, 0x34, 0xE28496, 0x80A2], {0x80A2}).values()))
    'Г4№•'
    """
    decoded = {code: _decoded(code, may_be_cut=code in unmapped) for code in codes}
    failed = [code for code in codes if decoded[code] is None]
    if any(
        code in _HANGUL_THAT_IS_NO_UTF8 or (code in unmapped and code > 0xFF) for code in failed
    ):
        return {code: code for code in codes}
    return {code: character or code for code, character in decoded.items()}


def _decoded(code: int, *, may_be_cut: bool) -> int | None:
    if code <= 0xFF:
        return None
    written = code.to_bytes((code.bit_length() + 7) // 8)
    try:
        if may_be_cut and len(written) == 2 and written[0] < 0xC0:
            # A drawing's signs are in U+2000 to U+2FFF. The places of a symbol font's upper half
            # hold nothing there but currencies and accents.
            sign = (b"\xe2" + written).decode()
            is_sign = unicodedata.category(sign) not in ("Sc", "Mn", "Me", "Cn") or sign in "€₽₴"
            return ord(sign if is_sign else (b"\xef" + written).decode())
        return ord(written.decode())
    except (UnicodeDecodeError, TypeError):
        return None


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
    if not signs.isdisjoint(_KOMPAS_SIGNS) and signs <= signs_of("Symbol_A").keys():
        return "Symbol_A"
    return "Symbol" if signs.issubset(_SYMBOL_SIGNS) else name


@lru_cache(maxsize=4096)
def letter(code: int, font_name: str) -> str:
    """
    >>> letter(110, "ISOCPEUR"), letter(110, "AIGDT")
    ('n', 'Ø')
    """
    if code < 0:
        return ""
    if code in (0x9, 0xA, 0xD, 0x20, 0xA0, 0xF020):
        return " "
    is_private, signs = code in _SYMBOL_AREA, signs_of(font_name)
    if "dings" in font_name.lower():
        return "•" if is_private else _ordinary(code)
    # PDFium knows the Symbol font itself, and gives its signs unless the file maps them away.
    if signs and (is_private or (code <= 0xFF and signs != signs_of("Symbol"))):
        return signs.get(code, UNKNOWN) if code not in _PLAIN else _PLAIN[code]
    if is_private and "symbol" in font_name.lower():
        return signs_of("Symbol").get(code, UNKNOWN)
    if is_private:
        return _ordinary(ord(bytes([code - PRIVATE_AREA]).decode("cp1251", "replace")))
    if code == ord("•") and _GOST_FONT.search(font_name):
        return "×"
    return _PLAIN.get(code) or _ordinary(code)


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


def restore_cyrillic(letters: list[str]) -> list[str]:
    """A page's letters, where its Windows-1251 was taken for Latin-1, as happens with old fonts.

    >>> "".join(restore_cyrillic(list("ÃÎÑÒ 8, Øàéáà Ø20, 2×45°")))
    'ГОСТ 8, Шайба Ø20, 2×45°'
    """
    if len(_MISREAD_CYRILLIC.findall("".join(letters))) < 2:
        return letters
    for found in _MISREAD_LETTER.finditer("".join([each[:1] or " " for each in letters])):
        letters[found.start()] = found[0].encode("latin-1").decode("cp1251")
    return letters
