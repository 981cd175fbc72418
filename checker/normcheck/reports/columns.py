"""Plain aligned columns, for answers that must print without the start-up cost of rich."""

from collections.abc import Iterator, Sequence
from typing import Literal

from click import style

from normcheck.core.phrases import Language, Phrase, show
from normcheck.reports.text import printable

Tone = Literal["good", "note", "warning", "error"]

_COLOURS = {"good": "green", "note": "cyan", "warning": "yellow", "error": "red"}


class Toned(Phrase):
    """A cell that is coloured where there are colours."""

    __slots__ = ("tone",)

    def __init__(self, text: object, tone: Tone) -> None:
        super().__init__("{text}", "{text}", text=text)
        self.tone = tone


def column_lines(
    header: Sequence[Phrase] | None,
    rows: Sequence[Sequence[object]],
    language: Language,
    *,
    left: int = 1,
) -> Iterator[str]:
    """The first `left` columns are aligned left, the others right."""
    table = [header, *rows] if header else rows
    cells = [[printable(show(cell, language)) for cell in row] for row in table]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for number, row in enumerate(cells):
        padded = (
            cell.ljust(widths[index]) if index < left else cell.rjust(widths[index])
            for index, cell in enumerate(row)
        )
        coloured = (
            text.replace(text.strip(), style(text.strip(), _COLOURS[cell.tone]))
            if isinstance(cell, Toned)
            else text
            for text, cell in zip(padded, table[number], strict=True)
        )
        line = ("  " + "  ".join(coloured)).rstrip()
        yield style(line, dim=True) if header and not number else line
