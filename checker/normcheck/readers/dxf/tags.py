"""The tags of a well-formed DXF text, as ezdxf compiles them.

Its own way, a line at a time, takes an eighth of a whole check. Most tags repeat, so here each
different one is made once.
"""

from collections.abc import Iterator
from functools import cache
from itertools import compress, count
from typing import Any

from ezdxf.lldxf.types import (
    BINARY_DATA,
    POINT_CODES,
    TYPE_TABLE,
    DXFBinaryTag,
    DXFTag,
    DXFVertex,
)

END = "0\nEOF"

_COMMENT = 999
_NEXT_AXIS = 10  # the code of y less that of x


def compiled_tags(text: str) -> Iterator[DXFTag]:
    """Raises `ValueError` where the text is not well formed."""
    lines = text[: text.index(END) + len(END)].split("\n")
    codes = list(map(int, lines[::2]))
    values: list[Any] = lines[1::2]
    is_tag = bytearray(map(_COMMENT.__ne__, codes))
    for x in compress(count(), map(POINT_CODES.__contains__, codes)):
        if codes[x + 1] != codes[x] + _NEXT_AXIS:
            raise ValueError("a point with no y")
        axes = 3 if codes[x + 2] == codes[x] + 2 * _NEXT_AXIS else 2
        values[x] = tuple(values[x : x + axes])
        is_tag[x + 1 : x + axes] = bytes(axes - 1)
    return map(cache(_tag), compress(codes, is_tag), compress(values, is_tag))


def _tag(code: int, value: Any) -> DXFTag:
    if code in POINT_CODES:
        return DXFVertex(code, tuple(map(float, value)))
    if code in BINARY_DATA:
        return DXFBinaryTag.from_string(code, value)
    kind = TYPE_TABLE.get(code, str) if code else str.strip
    return DXFTag(code, int(float(value)) if kind is int and "." in value else kind(value))
