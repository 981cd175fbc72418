"""How a CSV file is written: its encoding and its separator."""

import re
from collections import Counter
from dataclasses import dataclass

_SAMPLE_CHARACTERS = 65536
_SAMPLE_LINES = 200
_MOST_RIVAL_SHARE, _LEAST_REGULAR_SHARE = 0.6, 0.7  # of the lines
_DECLARED = re.compile(r'"?sep=(.)"?[\r\n]', re.IGNORECASE)
_QUOTED = re.compile(r'(?<![^,;\t|\r\n])"(?:[^"]|"")*+"')
_DECIMAL_COMMA = re.compile(r"(?<![\d.,])\d++,\d++(?![.,]\d)")
_BARE_COMMA = re.compile(r",(?! )")


@dataclass(frozen=True, slots=True)
class Dialect:
    """`skipped_lines` is 1 where the file opens with Excel's `sep=;` line.

    The fields are `encoding`, `sep` and `skiprows` of `pandas.read_csv`.
    """

    encoding: str
    separator: str
    skipped_lines: int = 0


def dialect_of(text: str, encoding: str) -> Dialect:
    if declared := _DECLARED.match(text):
        return Dialect(encoding, declared[1], skipped_lines=1)
    unquoted = _QUOTED.sub("_", text[:_SAMPLE_CHARACTERS])
    lines = [line for line in unquoted.splitlines() if line.strip()][:_SAMPLE_LINES]
    return Dialect(encoding, _separator(lines))


def _separator(lines: list[str]) -> str:
    """`csv.Sniffer` takes decimal commas for separators, so commas must prove themselves."""
    rival = max("\t;|", key=lambda separator: _regular_lines(lines, separator))
    rival_lines = sum(rival in line for line in lines)
    if _commas_separate(lines) and rival_lines < _MOST_RIVAL_SHARE * _regular_lines(lines, ","):
        return ","
    return rival if rival_lines else ";"


def _regular_lines(lines: list[str], separator: str) -> int:
    """How many lines share the most usual number of separators."""
    counts = Counter(line.count(separator) for line in lines if separator in line)
    return max(counts.values(), default=0)


def _commas_separate(lines: list[str]) -> bool:
    without_decimals = [_DECIMAL_COMMA.sub("0", line) for line in lines if "," in line]
    if not without_decimals or len(without_decimals) * 3 < len(lines):
        return False
    bare = [bool(_BARE_COMMA.search(line)) for line in without_decimals]
    # A header settles what `1,25` is, if it comes before any line with decimal commas alone.
    before_header = without_decimals[: bare.index(True)] if any(bare) else [""]
    if all("," in line for line in before_header) or sum(bare) * 2 > len(bare):
        return True
    return len(lines) > 1 and _regular_lines(without_decimals, ",") >= _LEAST_REGULAR_SHARE * len(
        lines
    )
