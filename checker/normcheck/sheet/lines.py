"""Spans joined into the lines that a person reads, with raised and lowered characters."""

import re

from normcheck.readers.runs import figures_meet
from normcheck.sheet.linework import Linework
from normcheck.sheet.spans import Rows, Span

# Gaps, in font sizes.
_WORD_GAP = 0.14
_FAR = 1.15
_SIGN_GAP = 2.5
_COLUMN_GAP = 3
_TAB_GAP = 4
_LIST_MARK = re.compile(r"\d{1,2}[.)]|\*{1,3}")
_WORD = re.compile(r"[^\W\d_]{2}")
_RAISED = str.maketrans("0123456789+-–∘◦", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻°°")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_DEVIATION = re.compile(r"[-+–±] ?\d{1,4}(?:[.,]\d{1,5})?")
_DECIMAL = re.compile(r"\d+[.,]\d+")
_POWER = re.compile(r"[-+–]?\d{1,3}|[∘◦]")
_TEN = re.compile(r"[·⋅∙×x*] ?10$")


def join_lines(spans: list[Span], linework: Linework, *, prose: bool) -> list[Span]:
    """Lines in the file's order. In prose, text that follows on may stand at any distance."""
    rows = Rows([])
    lines = []
    for span in sorted(spans, key=lambda each: each.start):
        size = span.size
        best, best_gap = None, float("inf")
        for line in rows.between(span.angle, span.base - 1.6 * size, span.base + 0.7 * size):
            gap = span.start - line.end
            if gap > _TAB_GAP * line.size and gap > _TAB_GAP * size and not prose:
                continue
            # A lowered figure is also a raised one for the line below; the file's order tells.
            if best and best.last + 1 == span.first and abs(gap - best_gap) < 0.5 * size:
                continue
            follows = line.last + 1 == span.first and gap < best_gap + 0.5 * size
            if (gap < best_gap or follows) and _continues(line, span, gap, prose):
                best, best_gap = line, gap
        if best is None or _walled_off(best, span, linework, prose):
            lines.append(line := span.copy())
            rows.add(line)
        elif best_gap > -0.45 * max(size, best.size):
            _append(best, span, best_gap, prose)
    return sorted(lines, key=lambda line: line.first)


def _continues(line: Span, span: Span, gap: float, prose: bool) -> bool:
    size = max(line.size, span.size)
    rise = (span.base - line.base) / size
    if gap <= -0.45 * size:
        # The same text once more, a little aside, as false bold type is made.
        return abs(rise) < 0.1 and span.end < line.end + 0.2 * size and span.text in line.text
    if abs(rise) > 0.2:
        if span.size < 0.9 * line.size:
            loose = _is_deviation(line, span) or (prose and span.first == line.last + 1)
            return -0.5 < rise < 0.85 and gap < (0.9 if loose else 0.3) * size
        if _is_deviation(line, span):
            return -0.6 < rise < 0.85 and gap < 0.5 * size
        bracket = span.text[0] in "()" or line.text[-1] in "()"
        return bracket and abs(rise) < 0.5 and gap < 0.5 * size
    if prose:
        return gap < _FAR * size or 0 <= span.first - line.last <= 1
    if min(line.size, span.size) < 0.45 * size:
        return span.size < line.size and _is_deviation(line, span) and gap < 0.5 * size
    if _LIST_MARK.fullmatch(line.text) and span.first == line.last + 1 and _WORD.match(span.text):
        return gap < _TAB_GAP * size
    if span.text[0] in ":)":
        return gap < _SIGN_GAP * size
    if gap > _WORD_GAP * size and _DECIMAL.fullmatch(line.text) and _DECIMAL.fullmatch(span.text):
        return False
    figures = line.text[-1].isdigit() and (span.text[0].isdigit() or span.text[0] in "ØR")
    return gap < (0.6 if figures else _FAR) * size


def _is_deviation(line: Span, span: Span) -> bool:
    return line.text[-1].isdigit() and bool(_DEVIATION.fullmatch(span.text))


def _walled_off(line: Span, span: Span, linework: Linework, prose: bool) -> bool:
    # On a drawing other lines often cross a callout, so only a wide gap may be a cell's side.
    if span.start - line.end < (_WORD_GAP if prose else 0.45) * line.size:
        return False
    view = linework.seen_from(span.angle)
    return view.wall_between(line.end - 1, span.start + 1, span.centre[1]) is not None


def _append(line: Span, span: Span, gap: float, prose: bool) -> None:
    rise = (span.base - line.base) / line.size
    small = span.size < 0.9 * line.size
    text, blank = span.text, " " if gap > _WORD_GAP * min(line.size, span.size) else ""
    off_line = small or abs(rise) > 0.2
    if off_line and _is_deviation(line, span) and not _is_power(line, span):
        text, blank = text.replace(" ", "").replace("–", "-"), " "
    elif small and rise > 0.2 and _POWER.fullmatch(text):
        text = text.translate(_RAISED)
    elif small and rise < -0.08 and text.isdecimal():
        text = text.translate(_LOWERED)
    elif prose and gap > _COLUMN_GAP * line.size:
        blank = "\t"
    elif line.ends_off_line and not off_line and figures_meet(line.text, text):
        blank = " "
    if len(text) > len(line.text):
        line.bold = span.bold
        if not off_line:
            line.size = span.size
    elif len(text) > 3 and not span.bold:
        line.bold = False
    line.text += blank + text
    line.ends_off_line = off_line or span.ends_off_line
    line.take(span.copy())


def _is_power(line: Span, span: Span) -> bool:
    """A whole number raised after ten is a power if it is negative or the ten is a factor."""
    if span.base - line.base < 0.2 * line.size or not _POWER.fullmatch(span.text):
        return False
    ten = line.text.endswith("10") and not line.text[-3:-2].isdigit()
    return bool(_TEN.search(line.text[-4:])) or (ten and span.text[0] != "+")
