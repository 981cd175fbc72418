from collections.abc import Iterator
from pathlib import Path

import click

from normcheck.checking.checker import Checker
from normcheck.cli.console import beside, print_lines
from normcheck.cli.options import FILE, OUTPUT, encoding_option, force_option, with_checker
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.writing import Output, is_stream
from normcheck.readers.cell_gaps import gaps_of
from normcheck.readers.cells import Grid, cell_name, column_name
from normcheck.readers.grids import read_grids
from normcheck.reports.kinds import table_with_limits
from normcheck.reports.text import printable
from normcheck.subjects.limits.added_columns import copy_with_columns
from normcheck.subjects.limits.sheets import SheetLimits, sheet_limits

_SHOWN_REMARKS = 20
_DONE = Phrase(
    "{sheet}column {column}: limits for {good} of {total} rows, in columns {first}-{last}",
    "{sheet}столбец {column}: строк с пределами — {good} из {total}, в столбцах {first}-{last}",
)
_FAILED = Phrase("  {cell}: {reason}", "  {cell}: {reason}")
_MORE = Phrase("  and {count} more; see the last column", "  и ещё {count}; см. последний столбец")
_NO_HEADER = Phrase(
    "  there is no header row; the new columns are: {names}",
    "  строки заголовков нет; новые столбцы: {names}",
)
_PASSED_OVER = Phrase("{sheet}: left as it was", "{sheet}: оставлен без изменений")
_HIDDEN = Phrase(
    "{sheet}: hidden, and left as it was; name it with --sheet to have limits added",
    "{sheet}: скрыт и оставлен без изменений; чтобы добавить пределы, укажите его в --sheet",
)
_JOINED = Phrase("  tolerances are taken from: {names}", "  допуски взяты из столбцов: {names}")
_EARLIER = Phrase(
    "  columns {first}-{last} are from an earlier run, and were not brought up to date",
    "  столбцы {first}-{last} остались от прежнего запуска и не обновлены",
)
_NOTE = Phrase("  {note}", "  {note}")
_WRITTEN = Phrase("Written: {path}", "Записано: {path}")


@click.command("limits")
@click.argument("path", metavar="FILE", type=FILE)
@click.option("-o", "--output", type=OUTPUT, help="Default: NAME-limits beside FILE.")
@click.option("--column", help="The designations' heading or letter. Default: found by content.")
@click.option(
    "--class-column", help="The classes' column, if its heading and content do not tell it."
)
@click.option("--sheet", help="Default: every sheet that has such a column.")
@encoding_option
@force_option
@with_checker
def command(
    checker: Checker,
    path: Path,
    output: Path | None,
    column: str | None,
    class_column: str | None,
    sheet: str | None,
    force: bool,
) -> None:
    """Copy a CSV, XLSX or ODS table, adding limits beside its column of designations.

    The exit status is 1 if a row gets no limits or contradicts them; the last column says why.

    \b
    Examples:
      normcheck limits examples/gearbox/shaft.csv -o shaft-limits.csv
      normcheck limits parts.csv --column Size --class-column Class -o parts-done.csv
    """
    if class_column and not column:
        raise click.UsageError("--class-column needs --column, which names the sizes")
    encoding = checker.settings.encoding
    grids = _chosen(read_grids(path, encoding=encoding), sheet, path)
    output = output or path.with_stem(f"{path.stem}-limits")
    _check_suffix(path, output)
    shown = [grid for grid in grids if sheet or not grid.is_hidden]
    sheets = sheet_limits(path, shown, checker, column, class_column)
    copy = copy_with_columns(path, [each.added for each in sheets], encoding)
    kind = table_with_limits(copy.content)
    Output(output, kind, [path, *checker.settings.files], force).write(copy.content)

    done = {each.added.sheet for each in sheets}
    lines = [line for pair in zip(sheets, copy.first_columns, strict=True) for line in _told(*pair)]
    for grid in (grid for grid in grids if grid.name not in done):
        lines.append((_PASSED_OVER if grid in shown else _HIDDEN).fill(sheet=grid.name))
        lines += [_NOTE.fill(note=gap.reason) for gap in gaps_of(grid) if grid in shown]
    lines.append(_WRITTEN.fill(path=str(output)))
    with beside(output):
        print_lines(printable(line.render(checker.language)) for line in lines)
    failed = any(cell.reason for each in sheets for cell in each.cells.values())
    is_in_doubt = any(each.gaps or each.conflicts for each in sheets)
    click.get_current_context().exit(int(failed or is_in_doubt))


def _chosen(grids: list[Grid], sheet: str | None, path: Path) -> list[Grid]:
    chosen = [grid for grid in grids if sheet in (None, grid.name)]
    if not chosen:
        reason = Phrase(
            "there is no sheet '{name}'; sheets: {names}",
            "нет листа «{name}»; листы: {names}",
            name=sheet,
            names=[grid.name for grid in grids],
        )
        raise UsageError(reason, path)
    return chosen


def _check_suffix(path: Path, output: Path) -> None:
    workbooks = {".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"}
    suffixes = {path.suffix.lower(), output.suffix.lower()}
    if len(suffixes) > 1 and suffixes & workbooks and not is_stream(output):
        reason = Phrase(
            "the copy keeps the format of the original, so its name must end in {suffix}",
            "копия сохраняет формат исходного файла, её имя должно оканчиваться на {suffix}",
            suffix=path.suffix,
        )
        raise UsageError(reason, output)


def _told(sheet: SheetLimits, first: int) -> Iterator[Phrase]:
    added = sheet.added
    failed = [(row, cell.reason) for row, cell in sheet.cells.items() if cell.reason]
    yield _DONE.fill(
        sheet=f"{added.sheet}, " if added.sheet else "",
        column=column_name(sheet.column),
        good=len(sheet.cells) - len(failed),
        total=len(sheet.cells),
        first=column_name(first),
        last=column_name(first + len(added.headings) - 1),
    )
    if added.header_row is None:
        yield _NO_HEADER.fill(names=list(added.headings))
    if sheet.joined:
        yield _JOINED.fill(names=list(map(column_name, sheet.joined)))
    if sheet.earlier:
        yield _EARLIER.fill(
            first=column_name(sheet.earlier[0]), last=column_name(sheet.earlier[-1])
        )
    warned = [(row, cell.warning) for row, cell in sheet.cells.items() if cell.warning]
    remarks = [*failed, *warned]
    for row, reason in remarks[:_SHOWN_REMARKS]:
        yield _FAILED.fill(cell=cell_name(row, sheet.column), reason=reason)
    if len(remarks) > _SHOWN_REMARKS:
        yield _MORE.fill(count=len(remarks) - _SHOWN_REMARKS)
    yield from (_NOTE.fill(note=gap.reason) for gap in sheet.gaps)
