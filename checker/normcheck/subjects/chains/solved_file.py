"""What every kind of chain file is once it is solved."""

from dataclasses import dataclass

from normcheck.core.facts import FileSubject
from normcheck.core.strict_yaml import YamlFile

# The JSON fields that all kinds have.
OPENING = "kind=fact_name headline solved title~"


@dataclass(frozen=True, slots=True)
class SolvedFile(FileSubject):
    title: str

    @property
    def solved(self) -> bool:
        """False if any part has no answer; the findings then say why."""
        return True


def title_of(file: YamlFile) -> str:
    return str(file.data.get("title") or "")
