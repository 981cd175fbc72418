"""The folders that the user has opened to the assistant. No tool reads elsewhere."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from normcheck.checking.paths import files_under
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings

_OUTSIDE = Phrase(
    "is outside the folders that may be read: {folders}",
    "находится вне папок, открытых для чтения: {folders}",
)


@dataclass(frozen=True, slots=True)
class OpenFolders:
    paths: Sequence[Path]
    settings: Settings

    def locate(self, name: str) -> Path:
        """A file or a folder; a relative name starts from the first folder."""
        path = self._inside(self.paths[0] / name)
        for file in files_under([path], self.settings).files:  # one may be a link to elsewhere
            self._inside(file)
        return path

    def _inside(self, path: Path) -> Path:
        # By name first: on Windows, merely resolving \\host\share calls that host.
        for resolve in (os.path.abspath, os.path.realpath):
            bounds = [Path(resolve(folder)) for folder in self.paths]
            if "\0" in str(path) or not any(map(Path(resolve(path)).is_relative_to, bounds)):
                raise UsageError(_OUTSIDE.fill(folders=list(map(str, self.paths))), path)
        return path
