"""The cell by which a plan tells its format. It survives saving in any format."""

import re

FORMAT_VERSION = "1"
PLAN_KIND = "inspection-plan"
LEFT_OUT_KIND = "not-planned"

_MARK = re.compile(r"normcheck: (\d{1,6}) kind: ([\w-]{1,40})")


def mark(kind: str) -> str:
    return f"normcheck: {FORMAT_VERSION} kind: {kind}"


def read_mark(rows: list[list[str]]) -> tuple[str | None, str | None]:
    """The format version and the kind."""
    match = next((m for row in rows for cell in row if (m := _MARK.match(cell.strip()))), None)
    return (match[1], match[2]) if match else (None, None)
