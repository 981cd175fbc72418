"""Deviations, fits and fractions that are written one above the other."""

import re

from normcheck.sheet.spans import Rows, Span

_NUMBER = r"(?:\d{1,4}(?:[.,]\d{1,5})?|[.,]\d{1,5})[°'′]?"
_UNSIGNED = re.compile(_NUMBER + r"\)?")
_SIGNED = re.compile(rf"[-+–] ?{_NUMBER}")
_ZERO = re.compile(r"0(?:[.,]0{1,5})?°?")
_CLASS = r"[A-Za-zА-Яа-я]{1,2} ?\d{1,2}|(?:\d[A-Ha-hНе]){1,2}"
_FIT_PART = re.compile(rf"(?:{_CLASS})(?: ?\([-+\d.,/ ]{{1,24}}\))?")
_HOLE_CLASS = re.compile(r"(?:JS|[D-HJKMNP])(?:[5-9]|1[0-4])")
_HALVED = re.compile(r"[IІ][TТ] ?\d{1,2}|t ?[1-4]?")
_STACKABLE = re.compile("|".join(form.pattern for form in (_SIGNED, _ZERO, _FIT_PART, _HALVED)))
_HOST_END = re.compile(r"(?:[\d(±°*-]|\d[HhGgН])$")
_WHOLE_PAIR = re.compile(r"[-+](\d+)/[-+](\d+)")
_SIGNS = ("+", "-", "–")


def fold_stacks(spans: list[Span]) -> list[Span]:
    """Rewrite each stack as `upper/lower` on the baseline of the text that it follows."""
    rows = Rows(spans)
    for span in spans:
        if span.text in _SIGNS:
            _join_sign(span, rows)
        elif span.text in ("R", "Ø"):
            _join_to_upper_limit(span, rows)
    for span in spans:
        if 0 < len(span.text) < 30 and _STACKABLE.fullmatch(span.text):
            _fold(span, rows)
        elif span.text.endswith("IT"):
            _fold_slanted(span, rows)
    for span in spans:
        if _HOLE_CLASS.fullmatch(span.text):
            _lower_hole_class(span, rows)
    return [span for span in spans if span.text]


def _join_sign(sign: Span, rows: Rows) -> None:
    """Some programs draw all the signs of a stack first, and then its figures."""
    size = sign.size
    for span in rows.between(sign.angle, sign.base - 0.3 * size, sign.base + 0.3 * size):
        gap = span.start - sign.end
        if -0.3 * size < gap < 0.5 * size and _UNSIGNED.fullmatch(span.text):
            # A blank is kept, since this may as well be a dash; a stack drops it.
            span.text = sign.text + (" " if gap > 0.15 * size else "") + span.text
            span.start, span.first, sign.text = sign.start, min(sign.first, span.first), ""
            return


def _join_to_upper_limit(sign: Span, rows: Rows) -> None:
    """An R or a Ø that stands halfway between two limits of size."""
    size = sign.size
    near = rows.between(sign.angle, sign.base - 0.8 * size, sign.base + 0.8 * size)
    limits = [span for span in near if -0.2 * size < span.start - sign.end < 0.5 * size]
    if len(limits) == 2 and all(_UNSIGNED.fullmatch(span.text) for span in limits):
        upper = max(limits, key=lambda span: span.base)
        upper.text, upper.start, sign.text = sign.text + upper.text, sign.start, ""


def _fold(upper: Span, rows: Rows) -> None:
    size = upper.size
    for lower in rows.between(upper.angle, upper.base - 1.75 * size, upper.base - 0.55 * size):
        if lower.start > upper.end or lower.end < upper.start or abs(lower.size - size) > size / 5:
            continue
        if (text := _stacked(upper.text, lower.text)) and (host := _host(upper, lower, rows)):
            if _dwarfs(text, host.text):
                return
            tight = host.text[-1] in "(±" or text[0].isalpha() or host.text[-1] == "-"
            host.text += text if tight else " " + text
            host.end, host.ends_off_line = max(upper.end, lower.end), True
            host.last = max(host.last, upper.last, lower.last)
            upper.text = lower.text = ""
            return


def _lower_hole_class(hole: Span, rows: Rows) -> None:
    """SOLIDWORKS leaves a hole's class in the upper half of a fit that has no shaft, with its
    deviations hanging from it."""
    size = hole.size
    below = rows.between(hole.angle, hole.base - 1.1 * size, hole.base - 0.4 * size)
    hosts = [span for span in below if -0.1 * size < hole.start - span.end < 0.5 * size]
    if len(hosts) != 1 or not _UNSIGNED.fullmatch(hosts[0].text.lstrip("Ø ")):
        return
    hole.base = hosts[0].base
    for span in rows.between(hole.angle, hole.base + 0.3 * size, hole.base + size):
        if 0 < span.start - hole.end < 0.6 * size and _STACKABLE.fullmatch(span.text):
            _fold(span, Rows([hole, *below]))


def _dwarfs(stack: str, host: str) -> bool:
    """`+27` over `-27` beside a 2 are voltages in a table."""
    wholes = _WHOLE_PAIR.fullmatch(stack)
    return bool(wholes and host.isdecimal() and min(map(int, wholes.groups())) > int(host[-9:]))


def _fold_slanted(host: Span, rows: Rows) -> None:
    """`IT14/2` set with a raised grade, a drawn stroke and a lowered two."""
    size = host.size
    near = rows.between(host.angle, host.base - 0.7 * size, host.base + 0.9 * size)
    parts = [span for span in near if -0.3 * size < span.start - host.end < 2.5 * size]
    parts = sorted((span for span in parts if span.text.isdecimal()), key=lambda span: span.start)
    if len(parts) == 2 and parts[1].text == "2" and parts[0].base > parts[1].base + 0.3 * size:
        host.text, host.end = f"{host.text}{parts[0].text}/2", parts[1].end
        parts[0].text = parts[1].text = ""


def _stacked(upper: str, lower: str) -> str | None:
    signed = [bool(_SIGNED.fullmatch(text)) for text in (upper, lower)]
    zero = [bool(_ZERO.fullmatch(text)) for text in (upper, lower)]
    if (
        (any(signed) and sum(signed) + sum(zero) == 2)
        or (_FIT_PART.fullmatch(upper) and _FIT_PART.fullmatch(lower))
        or (_HALVED.fullmatch(upper) and lower == "2")
    ):
        return f"{upper}/{lower}".replace(" ", "").replace("–", "-")
    return None


def _host(upper: Span, lower: Span, rows: Rows) -> Span | None:
    """The one text just left of both. Two such texts are two rows of a table, not a stack."""
    start, size = min(upper.start, lower.start), upper.size
    hosts = [
        span
        for span in rows.between(upper.angle, lower.base - 0.6 * size, upper.base + 0.2 * size)
        if span.start < start - 0.1 * size
        and -0.5 * span.size < start - span.end < 1.1 * span.size
        and span.size > 0.9 * size
    ]
    if not hosts:
        return None
    host = max(hosts, key=lambda span: span.end)
    if any(abs(span.base - host.base) > 0.5 * host.size for span in hosts):
        return None
    level = rows.between(upper.angle, upper.base - 0.1 * size, upper.base + 0.1 * size)
    if any(span is not host and abs(upper.start - span.end) < 0.3 * size for span in level):
        return None
    return host if _HOST_END.search(host.text[-2:]) else None
