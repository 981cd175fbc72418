"""Marked copies and pictures of the files in a report."""

import os
from collections.abc import Iterable, Iterator
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from normcheck.checking.results import FileReport, Report
from normcheck.core.discovery import module_names
from normcheck.core.errors import NormcheckError
from normcheck.core.phrases import Language, Phrase
from normcheck.core.pictures import Picture
from normcheck.core.writing import Output, identity, is_stream
from normcheck.reports.kinds import MARKED, MARKED_COPY
from normcheck.reports.marks import marks_of


def can_annotate(file: FileReport) -> bool:
    return _marker(file) is not None


def marked_name(name: str) -> str:
    """It differs from the original's, so that neither is taken or saved for the other."""
    stem, suffix = os.path.splitext(name)  # noqa: PTH122 (an uploaded name is no path)
    return f"{stem}{MARKED}{suffix}"


def marked_content(file: FileReport, source: Path, language: Language) -> bytes:
    """Of a file that `can_annotate`."""
    marker: Any = _marker(file)
    try:
        return bytes(marker.annotate(source, marks_of(file), language, **_as_read(file)))
    except NormcheckError:
        raise
    except Exception as error:  # a library may read a file that it cannot write back
        raise NormcheckError(_NOT_MARKED.fill(why=str(error)[:200]), file.file) from error


def annotate_all(
    report: Report, folder: Path, inputs: Iterable[Path | str], *, force: bool
) -> Iterator[NormcheckError]:
    """Write the copies, keeping the files' folders apart, and yield what went wrong."""
    files = {Path(file.file).resolve(): file for file in report.files if can_annotate(file)}
    by_identity = {identity(path): path for path in inputs}
    for source, relative in zip(files, _apart(list(files)), strict=True):
        target = (
            folder if is_stream(folder) else folder / relative.with_name(marked_name(source.name))
        )
        try:
            output = Output(target, MARKED_COPY, [by_identity.get(identity(target))], force)
            output.write(marked_content(files[source], source, report.language))
        except NormcheckError as error:
            yield error


def _apart(paths: list[Path]) -> list[Path]:
    """Each path from the folder that they all share."""
    try:
        top = os.path.commonpath([path.parent for path in paths])
    except ValueError:  # several drives
        return [Path(path.drive.strip("\\:"), *path.parts[1:]) for path in paths]
    return [path.relative_to(top) for path in paths]


def drawing_pictures(file: FileReport, source: Path) -> list[Picture]:
    draw = getattr(_marker(file), "pictures", None)
    if not draw or file.kind != "drawing":
        return []
    return list(draw(source, marks_of(file), **_as_read(file)))


def subject_pictures(file: FileReport, language: Language) -> list[Picture]:
    return [picture for each in file.subjects for picture in each.pictures(language).values()]


def _as_read(file: FileReport) -> dict[str, str]:
    """A drawing must be opened in the encoding that it was checked in, which may have been set."""
    return {"encoding": file.code_page} if file.code_page else {}


def _marker(file: FileReport) -> ModuleType | None:
    package = "normcheck.reports.marks"
    if file.format not in module_names(package):
        return None
    return import_module(f"{package}.{file.format}")


_NOT_MARKED = Phrase("no marked copy was made: {why}", "копия с пометками не создана: {why}")
