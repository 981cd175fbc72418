"""Binary DXF, written out as text so that it is decoded and repaired as a text file is."""

import re
from collections.abc import Iterator
from contextlib import suppress

from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.lldxf.types import DXFTag

MARK = b"AutoCAD Binary DXF"
_HEADER_BYTES = 1024
_BEFORE_UTF8 = re.compile(rb"\$ACADVER\0\x01\0?AC10[01]")
_LAST_CODE = 1071
WESTERN = "cp1252"


def has_code_page(data: bytes) -> bool:
    return bool(_BEFORE_UTF8.search(data, 0, _HEADER_BYTES))


def as_text_file(data: bytes) -> bytes:
    """The tags up to the end, or up to the first that is damaged."""
    text = "".join(f"{code}\n{_written(value)}\n" for code, value in _sound_tags(data))
    if has_code_page(data):
        # Programs name this page over any text, so its bytes are given back to be told anew.
        with suppress(UnicodeEncodeError):
            return text.encode(WESTERN, "surrogateescape")
    return text.encode("utf-8", "replace")


def _sound_tags(data: bytes) -> Iterator[DXFTag]:
    with suppress(Exception):  # ezdxf raises whatever running out of bytes leads to
        for tag in binary_tags_loader(data):
            if tag.code > _LAST_CODE:
                return
            yield tag


def _written(value: object) -> str:
    if isinstance(value, bytes):
        return value.hex()
    return str(value).replace("\r", "").replace("\n", "^J")
