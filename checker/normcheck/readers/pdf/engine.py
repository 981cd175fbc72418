"""Opening a file with PDFium, and the calls that are made for every character or path."""

import ctypes
import io
import signal
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from ctypes import c_double, c_int, c_size_t, c_uint, c_void_p
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import pypdfium2 as pdfium
from pypdfium2 import raw

from normcheck.core.decoding import read_bytes
from normcheck.core.errors import UnreadableFileError
from normcheck.core.ink import Array
from normcheck.readers.refusals import ENCRYPTED, damaged

# PDFium may not be entered by two threads at once, even for different files.
_LOCK = threading.RLock()
# One buffer serves all calls, which are made under that lock.
_SCRATCH = np.zeros((2048, 6), np.float32)

# A handle in the form that ctypes passes on as it is.
Pointer = Any


@contextmanager
def opened(path: Path) -> Iterator[pdfium.PdfDocument]:
    content = read_bytes(path)
    with _LOCK:
        try:
            pdf = pdfium.PdfDocument(content)
        except pdfium.PdfiumError as error:
            locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
            raise (
                UnreadableFileError(ENCRYPTED, path) if locked else damaged("pdf", path)
            ) from error
        try:
            yield pdf
        finally:
            pdf.close()


def saved(pdf: pdfium.PdfDocument) -> bytes:
    """PDFium writes through a callback, which would swallow Ctrl+C with a piece of the file."""
    content, presses = io.BytesIO(), []
    is_main = threading.current_thread() is threading.main_thread()  # no other gets signals
    handler = signal.signal(signal.SIGINT, lambda *_: presses.append(True)) if is_main else None
    try:
        pdf.save(content)
    finally:
        if is_main:
            signal.signal(signal.SIGINT, handler)
    if presses:
        signal.raise_signal(signal.SIGINT)
    return content.getvalue()


def address(handle: Any) -> int:
    return ctypes.cast(handle, c_void_p).value or 0


def _bind(function: Any, result: Any) -> Callable[..., Any]:
    """The same function with no argument types, which would double the cost of a call. It takes a
    handle only as `pointers` gives it: a plain integer would be cut to 32 bits."""
    bound = ctypes.PYFUNCTYPE(result)(address(function))
    bound.argtypes = None  # type: ignore[assignment]
    return bound


def pointers(addresses: Iterable[int]) -> list[Pointer]:
    return list(map(c_void_p.from_param, addresses))


def pointer(handle: Any) -> Pointer:
    return c_void_p.from_param(address(handle))


@cache
def _slots(offset: int) -> list[Pointer]:
    first = _SCRATCH.ctypes.data
    return pointers(range(first + offset, first + _SCRATCH.nbytes, _SCRATCH.strides[0]))


def written(
    function: Callable[..., Any], offsets: Sequence[int], count: int, *arguments: Iterable[Any]
) -> Array:
    """What `count` calls write through their last arguments: a row of six floats for each call,
    into which those arguments point at `offsets` bytes. A call that fails leaves noughts."""
    rows = np.empty((count, 6), np.float32)
    columns = list(map(iter, arguments))
    for start in range(0, count, len(_SCRATCH)):
        part = _SCRATCH[: count - start]
        part.fill(0)
        sum(islice(map(function, *columns, *map(_slots, offsets)), len(part)))
        rows[start : start + len(part)] = part
    return rows


ONE_STRUCTURE, TWO_FLOATS, FOUR_FLOATS, TWO_DOUBLES = (0,), (0, 4), (0, 4, 8, 12), (0, 8)

char_code = _bind(raw.FPDFText_GetUnicode, c_uint)
char_object = _bind(raw.FPDFText_GetTextObject, c_size_t)
char_origin = _bind(raw.FPDFText_GetCharOrigin, c_int)
char_matrix = _bind(raw.FPDFText_GetMatrix, c_int)
char_font_size = _bind(raw.FPDFText_GetFontSize, c_double)
char_loose_box = _bind(raw.FPDFText_GetLooseCharBox, c_int)
char_unmapped = _bind(raw.FPDFText_HasUnicodeMapError, c_int)
object_font = _bind(raw.FPDFTextObj_GetFont, c_size_t)
font_embedded = _bind(raw.FPDFFont_GetIsEmbedded, c_int)
object_type = _bind(raw.FPDFPageObj_GetType, c_int)
object_bounds = _bind(raw.FPDFPageObj_GetBounds, c_int)
object_matrix = _bind(raw.FPDFPageObj_GetMatrix, c_int)
page_object = _bind(raw.FPDFPage_GetObject, c_size_t)
form_object = ctypes.PYFUNCTYPE(c_size_t, c_void_p, ctypes.c_ulong)(
    address(raw.FPDFFormObj_GetObject)
)
form_length = _bind(raw.FPDFFormObj_CountObjects, c_int)
path_length = _bind(raw.FPDFPath_CountSegments, c_int)
path_segment = _bind(raw.FPDFPath_GetPathSegment, c_size_t)
segment_point = _bind(raw.FPDFPathSegment_GetPoint, c_int)
segment_type = _bind(raw.FPDFPathSegment_GetType, c_int)
path_mode = _bind(raw.FPDFPath_GetDrawMode, c_int)
fill_colour = _bind(raw.FPDFPageObj_GetFillColor, c_int)
stroke_colour = _bind(raw.FPDFPageObj_GetStrokeColor, c_int)
