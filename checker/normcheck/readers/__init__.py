"""Files to documents. A reader knows one format and no standard."""

from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from normcheck.core.document import Document
from normcheck.readers.formats import SUFFIXES, identify, is_lock_file, may_be_drawing

if TYPE_CHECKING:
    from normcheck.core.ink import InkFile

__all__ = ["SUFFIXES", "is_lock_file", "may_be_drawing", "read"]


def read(path: Path, *, encoding: str | None = None) -> "Document | InkFile":
    """The file's passages, or its ink; `encoding` overrides what is detected.

    Raises `UnreadableFileError` with the cause for whatever cannot be read.
    """
    file_format = identify(path)
    reader = import_module(f"{__name__}.{file_format.reader}")
    options: dict[str, object] = {"encoding": encoding} if file_format.has_encoding else {}
    if file_format.shares_reader:
        options["file_format"] = file_format
    document: Document | InkFile = reader.read(path, **options)
    return document
