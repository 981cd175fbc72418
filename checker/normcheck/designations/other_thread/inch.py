"""Threads sized in inches, and of those the American ones: unified and NPT."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import field, replace
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from lark import Token

from normcheck.core.facts import fact_class
from normcheck.core.figures import MM_PER_INCH, plain, read_number
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.designations.families import MisspeltError
from normcheck.designations.thread.classes import ThreadSide
from normcheck.designations.thread.threads import (
    LimitsGap,
    Thread,
    ThreadPart,
    basic_sizes,
    to_micrometre,
)
from normcheck.designations.tokens import Tokens
from normcheck.designations.values import Clearance, Detail
from normcheck.kb import KnowledgeBase, Row

_FRACTION = re.compile(r"(?:([0-9]+)[ .-])?([0-9]+)/([0-9]+)")


@fact_class("inch-thread")
class InchThread(Thread):
    """`size` is a name such as "1 1/2" or "#10", which for a pipe is not its diameter.

    `standard_sizes` is filled only where `size` is not one of them. `either_side` marks a pipe
    thread whose designation suits a nut and a screw alike.
    """

    spelling: str
    size: str
    threads_per_inch: Decimal | None
    standard_per_inch: Decimal | None
    standard_sizes: tuple[str, ...]
    table: Source
    either_side: bool = False
    further: tuple[Detail, ...] = field(default=(), compare=False)

    @property
    def canonical(self) -> str:
        return self.spelling

    @property
    def side(self) -> Literal["internal", "external", "both"] | None:
        return None if self.either_side else super(InchThread, self).side  # noqa: UP008

    @property
    def fits(self) -> tuple[Clearance, ...]:
        return () if self.either_side else super(InchThread, self).fits  # noqa: UP008

    @property
    def size_sources(self) -> tuple[Source, ...]:
        return (self.table, self.basic.source) if self.basic else (self.table,)

    def details(self) -> Iterator[Detail]:
        yield from Thread.details(self)
        if self.threads_per_inch:
            yield Detail("threads_per_inch", _PER_INCH, self.threads_per_inch)
        yield from self.further


def size_name(token: Token) -> str:
    """One spelling of 1½", 1.1/2, 1-1/2 and 11/2; of .250 and 1/4; of No. 10 and #10."""
    text = token.rstrip("\"″”' ")
    if text[0] in "#N":
        return "#" + text.lstrip("#No. ")
    if match := _FRACTION.fullmatch(text):
        whole, over, under = (int(group or 0) for group in match.groups())
        if not (over and under):
            raise MisspeltError(token, Phrase("a fraction of an inch", "доля дюйма"))
        if over > under and not whole:  # a raised fraction that has lost its place
            whole, over = divmod(over, 10)
        inches = whole + Fraction(over, under)
    elif text.isascii():
        inches = Fraction(text)
    else:
        inches = int(text[:-1].strip() or 0) + Fraction(unicodedata.numeric(text[-1]))
    if inches.denominator > 64 and "." in text:
        return format(Decimal(text), ".4f")
    whole, part = int(inches), inches % 1
    return " ".join(str(figure) for figure in (whole, part) if figure) or "0"


def npt_thread(tokens: Tokens, kb: KnowledgeBase) -> InchThread:
    table, size = kb.table("threads/pipe-npt"), size_name(tokens["INCHES"])
    row = table.find(size=size)
    standard = Decimal(row["threads_per_inch"]) if row else None
    per_inch = _per_inch(tokens) or standard
    pitch_mm, left = _pitch_mm(per_inch), "LEFT" in tokens
    series = tokens["NPT"].replace(".", "")
    spelling = f"{_size_and_count(size, per_inch)} {series}{'-LH' if left else ''}"
    return InchThread(
        *("npt", None, pitch_mm, pitch_mm, "left" if left else "right", None, None, None, False),
        spelling=spelling,
        size=size,
        threads_per_inch=per_inch,
        standard_per_inch=standard,
        standard_sizes=() if row else tuple(table.column("size")),
        table=table.source,
    )


def unified_thread(tokens: Tokens, kb: KnowledgeBase) -> InchThread:
    table, per_inch = kb.table("threads/unified"), _per_inch(tokens)
    size, row = _unified_size(kb, size_name(tokens["INCHES"]), per_inch)
    by_pitch = (name for name in table.columns if row and per_inch and row[name] == per_inch)
    series = str(tokens.get("SERIES") or next(by_pitch, "UN"))
    column = re.sub("[RJ]", "", series)
    graded = column in table.columns
    standard = Decimal(row[column]) if row and graded and row[column] else None
    per_inch = per_inch or standard
    inches = row["major_in"] if row else _inches(size)
    major_mm = to_micrometre(inches * MM_PER_INCH) if inches else None
    pitch_mm, left = _pitch_mm(per_inch), "LEFT" in tokens
    parts = _unified_parts(tokens, table.source.standard)
    classes = "/".join(parts[side].tolerance_class for side in sorted(parts, reverse=True))
    ending = "-".join(filter(None, (series, classes, "LH" if left else "")))
    sizes = (r["size"] for r in table.rows if graded and not standard and r[column])
    return InchThread(
        *("unified", major_mm, pitch_mm, pitch_mm, "left" if left else "right"),
        internal=parts.get("internal"),
        external=parts.get("external"),
        basic=kb.derived(basic_sizes, "unified", major_mm, pitch_mm)
        if major_mm and pitch_mm
        else None,
        classes_reversed=False,
        spelling=f"{_size_and_count(size, per_inch)} {ending}",
        size=size,
        threads_per_inch=per_inch,
        standard_per_inch=standard,
        standard_sizes=tuple(sizes),
        table=table.source_of(row) if row else replace(table.source, trust="unverified"),
    )


def _unified_size(kb: KnowledgeBase, size: str, per_inch: Decimal | None) -> tuple[str, Row | None]:
    """A whole number with a fine pitch is a numbered size: 4-40 is No. 4, not four inches."""
    table = kb.table("threads/unified")
    if size.isdigit():
        bounds = (r for r in kb.table("threads/unified-finest").rows if r["from_in"] <= int(size))
        finest = min((row["threads_per_inch"] for row in bounds), default=0)
        if per_inch > finest if per_inch else not table.find(size=size):
            size = "#" + size
    row = table.find(size=size) or table.find(major_in=_inches(size))
    return (row["size"] if row else size), row


def _unified_parts(tokens: Tokens, standard: str) -> dict[ThreadSide, ThreadPart]:
    parts: dict[ThreadSide, ThreadPart] = {}
    for token in filter(None, map(tokens.get, ("INCH_CLASS", "INCH_MATE"))):
        side: ThreadSide = "internal" if token.endswith("B") else "external"
        if side in parts:
            raise MisspeltError(token, Phrase("the other part's class", "класс второй детали"))
        gap = LimitsGap("not-held", str(token), standard)
        parts[side] = ThreadPart(str(token), side, (), (), gap)
    return parts


def _inches(size: str) -> Decimal | None:
    if size.startswith("#"):
        return None
    inches = sum(map(Fraction, size.split()), Fraction())
    return Decimal(inches.numerator) / inches.denominator


def _per_inch(tokens: Tokens) -> Decimal | None:
    if (token := tokens.get("PER_INCH")) is None:
        return None
    if per_inch := read_number(re.sub(" 1/2|½", ".5", token)):
        return per_inch
    raise MisspeltError(token, Phrase("the threads per inch", "число ниток на дюйм"))


def _pitch_mm(per_inch: Decimal | None) -> Decimal | None:
    return MM_PER_INCH / per_inch if per_inch else None


def _size_and_count(size: str, per_inch: Decimal | None) -> str:
    return f"{size}-{plain(per_inch)}" if per_inch else size


_PER_INCH = Phrase("threads per inch", "ниток на дюйм")
