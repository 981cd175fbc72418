"""Search the register of standards, or add a list to it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from normcheck.core.phrases import Phrase
from normcheck.core.result_lists import ResultList
from normcheck.core.sources import TRUST_NAMES, Trust
from normcheck.designations.standard import RegisterEntry
from normcheck.operations import (
    Answer,
    Argument,
    Between,
    Checker,
    Force,
    Option,
    OutputPath,
    answer_of,
    operation,
)
from normcheck.reports.blocks import LookupLink, Paragraph, Rows
from normcheck.subjects.standards.importing import Imported, import_register
from normcheck.subjects.standards.search import search_register

_INTO = "Your folder of tables, to be named with --kb afterwards."


@dataclass(frozen=True, slots=True)
class FoundStandards(ResultList[RegisterEntry]):
    standards: tuple[RegisterEntry, ...]
    total: int


@operation(
    "standards search",
    "metric thread tolerances",
    route="standards",
    tool="search_standards",
    is_lookup=True,
    guide="It gives GOST, ISO and other standards with status, successor and equivalents. Most "
    "titles are Russian, so try Russian words too. A standard that is not found is unknown, not "
    "wrong. A status holds for the date `as_of`.",
)
def standards(
    words: Annotated[
        str, Argument("Of a title, or a number.", words=True, example="metric thread")
    ],
    checker: Checker,
    *,
    limit: Annotated[int | None, "The most entries to give.", Between(1)] = 20,
    everything: Annotated[bool, Option("Do not shorten the list.", "--all")] = False,
) -> Answer[FoundStandards]:
    """Find standards by the words of their titles, or by number. The register is not a full index.

    >>> standards("шлицы прямобочные размеры")["standards"][0]["designation"]
    'ГОСТ 1139-80'
    """
    found = search_register(checker.kb, words)
    shown = found if everything else found[:limit]
    rows = [
        (
            LookupLink(entry.designation, entry.designation),
            entry.standing,
            entry.replaced_by or "",
            TRUST_NAMES[entry.trust],
            entry.title,
        )
        for entry in shown
    ]
    count = Paragraph(_SHOWN.fill(shown=len(shown), total=len(found)))
    return answer_of(FoundStandards(shown, len(found)), checker, [Rows(_COLUMNS, rows, 5), count])


@operation(
    "standards import",
    "examples/standards-list.csv --into our-kb --as-of 2025-03",
    surfaces=("command",),
)
def import_list(
    path: Path,
    checker: Checker,
    *,
    into: Annotated[OutputPath, Option(_INTO, metavar="DIR")],
    as_of: Annotated[str, "The date of the list, such as 2024-08."],
    name: Annotated[str, "The table's name."] = "imported",
    trust: Trust = "single-source",
    force: Force = False,
) -> Answer[Imported]:
    """Add Rosstandart's open-data list, or your own CSV file or spreadsheet."""
    done = import_register(
        checker.kb,
        path,
        into,
        as_of=as_of,
        name=name,
        trust=trust,
        overwrite=force,
        encoding=checker.settings.encoding,
    )
    skipped = [(_LEFT_OUT.fill(row=each.row, why=each.reason),) for each in done.skipped]
    written = Paragraph(_WRITTEN.fill(n=done.count, path=done.file, folder=str(into)))
    return answer_of(done, checker, [Rows(None, skipped), written], status=int(bool(skipped)))


_COLUMNS = (
    Phrase("standard", "стандарт"),
    Phrase("status", "статус"),
    Phrase("replaced by", "заменён на"),
    Phrase("trust", "достоверность"),
    Phrase("title", "название"),
)
_SHOWN = Phrase(
    "Shown: {shown} of {total}. The register is not a full index.",
    "Показано: {shown} из {total}. Реестр не является полным указателем.",
)
_LEFT_OUT = Phrase("row {row} left out: {why}", "строка {row} пропущена: {why}")
_WRITTEN = Phrase(
    "Entries written to {path}: {n}. Use them with --kb {folder}",
    "Записей в {path}: {n}. Чтобы их использовать, укажите --kb {folder}",
)
