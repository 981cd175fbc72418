"""What every kind of chain file is once it is solved."""

from collections.abc import Iterator
from dataclasses import dataclass

from normcheck.core.facts import FileSubject
from normcheck.core.phrases import Language
from normcheck.core.pictures import Picture

# The JSON fields that all kinds have.
OPENING = "kind=fact_name headline solved title=_given_title"


@dataclass(frozen=True, slots=True)
class SolvedFile(FileSubject):
    title: str

    @property
    def solved(self) -> bool:
        """False if any part has no answer; the findings then say why."""
        return True

    def named_pictures(self, language: Language) -> Iterator[tuple[str, Picture]]:
        """By short names that are fit for files: `scheme`, `shares`, `distribution`."""
        raise NotImplementedError

    def pictures(self, language: Language) -> Iterator[Picture]:
        return (picture for _, picture in self.named_pictures(language))

    @property
    def _given_title(self) -> str | None:
        return self.title or None
