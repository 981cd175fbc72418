"""A link's size and a closing link's requirement, as a file spells them."""

import re
from decimal import Decimal

from normcheck.calculations.stated_limits import doubt_about
from normcheck.core.errors import DesignationError
from normcheck.core.figures import plain, read_number
from normcheck.core.phrases import Phrase
from normcheck.designations.parsing import read_as
from normcheck.designations.size import Size
from normcheck.kb import KnowledgeBase
from normcheck.subjects.chains.model import Requirement

_NUMBER = r"([-+]?[0-9]{1,6}(?:[.,][0-9]{1,9})?)"
_RANGE = re.compile(rf"{_NUMBER} ?(?:\.\.\.?|…) ?{_NUMBER}(?: ?(?:mm|мм))?")
_DASHES = str.maketrans("−–—", "---")


def size_text(value: object) -> str:
    return plain(value) if isinstance(value, (Decimal, int)) else str(value).strip()


def read_limits(text: str) -> tuple[Decimal, Decimal] | None:
    """The two sizes of `0,1…0,3`, the smaller first."""
    match = _RANGE.fullmatch(" ".join(text.translate(_DASHES).split()))
    if not match:
        return None
    low, high = sorted(map(read_number, match.groups()))
    return low, high


def read_requirement(text: str, kb: KnowledgeBase) -> tuple[Requirement, Size | None]:
    """`1 +0.4/0`, `20H11`, `0.1..0.3` or `0.5 min`, with its callout if it has deviations.

    A negative size is an interference.
    """
    if limits := read_limits(text):
        return Requirement(None, *limits), None
    sign = -1 if text.translate(_DASHES).startswith("-") else 1
    size = read_as(text[1:] if sign < 0 else text, Size, kb)
    if doubt := doubt_about(size, text, kb):
        raise DesignationError(doubt)
    nominal = sign * size.nominal_mm
    if size.max_mm is not None and size.min_mm is not None:
        shift = nominal - size.nominal_mm
        return Requirement(nominal, size.min_mm + shift, size.max_mm + shift), size
    if size.wording.bound:
        is_least = size.wording.bound == "min"
        least, most = (nominal, None) if is_least else (None, nominal)
        return Requirement(None, least, most), None
    raise DesignationError(size.refusal or _NO_LIMITS)


_NO_LIMITS = Phrase(
    "the closing link needs limits, such as '1 +0.4/0', '0.1..0.3' or '0.5 min'",
    "для замыкающего звена нужны пределы, например «1 +0,4/0», «0,1..0,3» или «0,5 min»",
)
