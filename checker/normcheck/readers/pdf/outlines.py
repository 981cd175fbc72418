"""Telling Ø, ± and ° by a glyph's outline, where the font gives one a code of its own."""

import ctypes
from itertools import pairwise

import numpy as np
from pypdfium2 import raw

from normcheck.readers.pdf.objects import polylines
from normcheck.sheet.shapes import Signs, extent

# In font sizes.
_LOWEST_DEGREE, _SMALLEST_SIGN = 0.3, 0.4


def outlined_sign(font: int, code: int) -> str | None:
    outline = raw.FPDFFont_GetGlyphPath(ctypes.cast(font, raw.FPDF_FONT), code, 1)
    steps = [
        raw.FPDFGlyphPath_GetGlyphPathSegment(outline, index)
        for index in range(raw.FPDFGlyphPath_CountGlyphSegments(outline))
    ]
    segments = np.array([(*a, *b) for line, _ in polylines(steps) for a, b in pairwise(line)])
    if not len(segments):
        return None
    _, bottom, _, top = extent(segments)
    # Frames' symbols are not told so: the outline of a nought is ◎, and that of a plus is ⌖.
    if top - bottom >= _SMALLEST_SIGN:
        return Signs().tell(segments, "Ø±")
    return Signs().tell(segments, "°") if bottom > _LOWEST_DEGREE else None
