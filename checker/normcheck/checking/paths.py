"""From the paths that a user names to the files to check, in a stable order."""

import glob
import os
from collections.abc import Callable, Iterable, Iterator
from fnmatch import fnmatch
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from normcheck import readers
from normcheck.checking.extraction import INPUT_SUFFIXES, is_input_file
from normcheck.core.errors import NormcheckError
from normcheck.core.settings import Settings


class FoundFiles(NamedTuple):
    files: list[Path]
    passed_over: list[Path]


def files_under(
    paths: Iterable[Path | str],
    settings: Settings,
    is_output: Callable[[Path], bool] = lambda _: False,
) -> FoundFiles:
    """A path or a folder that leads to nothing is kept, so that checking it says so.

    `is_output` tells what an earlier run left in a folder. That, like what the settings exclude,
    is in neither list.
    """
    files: dict[str, Path] = {}
    others: dict[str, Path] = {}
    for path in chain.from_iterable(map(_expand, map(Path, paths))):
        if _excluded(path, settings):
            continue
        count = 0
        for file in _walk(path, settings) if os.path.isdir(path) else ():
            if _excluded(file, settings):
                count += 1
            elif not is_output(file):
                is_checked = _is_checked(file)
                count += is_checked
                (files if is_checked else others).setdefault(os.path.realpath(file), file)
        if not count:
            files.setdefault(os.path.realpath(path), path)
    return FoundFiles(list(files.values()), [others[real] for real in others if real not in files])


def _expand(path: Path) -> list[Path]:
    """Windows shells leave wildcards to the program."""
    if os.path.lexists(path) or not set("*?") & set(str(path)):
        return [path]
    pattern = str(path).replace("[", "[[]")
    return [Path(name) for name in sorted(glob.glob(pattern, recursive=True))] or [path]


def _walk(top: Path, settings: Settings) -> Iterator[Path]:
    """The files, links to folders, which are not followed, and folders that cannot be opened."""
    closed: list[OSError] = []
    for parent, folders, names in os.walk(top, onerror=closed.append):
        folders[:] = sorted(
            name
            for name in folders
            if not name.startswith(".") and not _excluded(Path(parent, name), settings)
        )
        yield from (Path(parent, name) for name in sorted(names))
        yield from filter(Path.is_symlink, (Path(parent, name) for name in folders))
    yield from (Path(error.filename) for error in closed)


def _is_checked(path: Path) -> bool:
    suffix = path.suffix.lower()
    if path.name.startswith(".") or readers.is_lock_file(path):
        return False
    if os.path.isdir(path):
        return not path.is_symlink()  # checking it says that it cannot be opened
    if suffix not in INPUT_SUFFIXES:
        return suffix in readers.SUFFIXES
    try:
        return is_input_file(path)
    except (NormcheckError, OSError):
        return True  # checking it gives the cause


def _excluded(path: Path, settings: Settings) -> bool:
    if not settings.exclude:
        return False
    root = (settings.file.parent if settings.file else Path()).resolve()
    full = path.resolve()
    inside = full.relative_to(root) if full.is_relative_to(root) else path
    names = [*inside.parts, *(part.as_posix() for part in (inside, *inside.parents[:-1]))]
    patterns = (p.replace("\\", "/").removeprefix("./").rstrip("/") for p in settings.exclude)
    return any(
        fnmatch(name, pattern) or fnmatch(name, pattern.removeprefix("**/"))
        for pattern in patterns
        for name in names
    )
