"""Plain text: a passage a line."""

from collections.abc import Sequence
from pathlib import Path

from normcheck.core.decoding import CODE_PAGES, decode, read_bytes
from normcheck.core.document import Document, Passage, Place
from normcheck.readers import bounds
from normcheck.readers.flow import with_typed_contents


def read(path: Path, *, encoding: str | None = None) -> Document:
    lines, encoding = read_lines(path, encoding)
    passages = with_typed_contents(
        [Passage(line, Place(number, 1)) for number, line in enumerate(lines, 1) if line.strip()]
    )
    return Document("text", "text", passages, encoding=encoding)


def read_lines(
    path: Path, encoding: str | None, code_pages: Sequence[str] = CODE_PAGES
) -> tuple[list[str], str]:
    """The lines as an editor counts them, without their ends, and the encoding."""
    text, encoding = decode(read_bytes(path), path, encoding, code_pages)
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    longest = max(lines, key=len)
    if len(longest) > bounds.LINE_CHARACTERS.most:
        raise bounds.LINE_CHARACTERS.refusal(path, lines.index(longest) + 1)
    return lines, encoding
