"""The one exception family. Each error carries its message in both languages."""

from pathlib import Path

from normcheck.core.phrases import Language, Phrase


class NormcheckError(Exception):
    """Something that the user can mend, with its file and line where it has them."""

    def __init__(
        self, reason: Phrase, file: Path | str | None = None, line: int | None = None
    ) -> None:
        super().__init__(reason)
        self.reason = reason
        self.file = None if file is None else str(file)
        self.line = line

    def render(self, language: Language) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        text = self.reason.render(language)
        return f"{place}: {text}" if place else text

    def __str__(self) -> str:
        return self.render("en")


class UsageError(NormcheckError, ValueError):
    """A call that cannot be carried out as it was made."""


class NotDefinedError(NormcheckError, ValueError):
    """The standard, or our copy of it, gives no value for what was asked."""


class DesignationError(NormcheckError, ValueError):
    """A text that is not the designation that a calculation needs."""


class DataError(NormcheckError, ValueError):
    """A broken table, rule, settings file or input file."""


class UnreadableFileError(NormcheckError):
    """A file that is missing, damaged, encrypted, too large or of a format that is not read."""


def unexpected(value: object, wanted: Phrase) -> UsageError:
    reason = Phrase("expected {wanted}; got {given}", "ожидается {wanted}; получено {given}")
    return UsageError(reason.fill(wanted=wanted, given=repr(value)[:80]))
