from collections.abc import Iterator
from pathlib import Path

import click

from normcheck.api.conformity import standards
from normcheck.checking.checker import Checker
from normcheck.cli.console import print_json, print_lines
from normcheck.cli.old_answering import Terminal, answering
from normcheck.cli.options import (
    FILE,
    OUTPUT,
    all_option,
    encoding_option,
    force_option,
    json_option,
    with_checker,
    words_argument,
)
from normcheck.core.errors import DataError
from normcheck.core.phrases import Language, Phrase
from normcheck.core.sources import TRUST_NAMES, Trust
from normcheck.designations.standard import Imported, import_register
from normcheck.reports.text import printable


@click.group("standards")
def command() -> None:
    """Search the register of standards, or add a list to it.

    \b
    Example:
      normcheck standards search шлицевые соединения
    """


@command.command()
@words_argument("words")
@all_option
@answering()
def search(terminal: Terminal, words: str, everything: bool) -> None:
    """Find standards by the words of their titles, or by number.

    \b
    Example:
      normcheck standards search metric thread tolerances
    """
    terminal.answer(standards, words=words, **({"limit": None} if everything else {}))


@command.command("import")
@click.argument("path", type=FILE)
@click.option(
    "--into",
    required=True,
    type=OUTPUT,
    metavar="DIR",
    help="Your folder of tables, to be named with --kb afterwards.",
)
@click.option("--as-of", required=True, help="The date of the list, such as 2024-08.")
@click.option("--name", default="imported", show_default=True, help="The table's name.")
@click.option(
    "--trust", type=click.Choice(list(TRUST_NAMES)), default="single-source", show_default=True
)
@encoding_option
@force_option
@json_option
@with_checker
def import_list(
    checker: Checker,
    path: Path,
    into: Path,
    as_of: str,
    name: str,
    trust: Trust,
    force: bool,
    as_json: bool,
) -> None:
    """Add Rosstandart's open-data list, or your own CSV file or spreadsheet.

    \b
    Example:
      normcheck standards import examples/standards-list.csv --into our-kb --as-of 2025-03
    """
    from normcheck.readers.grids import Grid, read_grids

    grids = read_grids(path, encoding=checker.settings.encoding)
    sheets = [grid for grid in grids if any(map(any, grid.rows)) or grid.uncalculated]
    if len(sheets) > 1:
        reason = Phrase(
            "has {n} sheets; save the list as a file of its own",
            "листов в файле: {n}; сохраните перечень отдельным файлом",
            n=len(sheets),
        )
        raise DataError(reason, path)
    grid = sheets[0] if sheets else Grid(None, [])
    imported = import_register(
        checker.kb, grid, path, into, as_of=as_of, name=name, trust=trust, overwrite=force
    )
    if as_json:
        print_json(imported.to_dict(checker.language))
    else:
        print_lines(map(printable, _imported_lines(imported, into, checker.language)))
    click.get_current_context().exit(int(bool(imported.skipped)))


def _imported_lines(imported: Imported, folder: Path, language: Language) -> Iterator[str]:
    for skip in imported.skipped:
        yield Phrase(
            "row {row} left out: {why}",
            "строка {row} пропущена: {why}",
            row=skip.row,
            why=skip.reason,
        ).render(language)
    yield Phrase(
        "Entries written to {path}: {n}. Use them with --kb {folder}",
        "Записей в {path}: {n}. Чтобы их использовать, укажите --kb {folder}",
        n=imported.count,
        path=str(imported.path),
        folder=str(folder),
    ).render(language)
