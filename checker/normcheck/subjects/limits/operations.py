"""Limits beside a table's column of designations."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Annotated, NamedTuple

from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.seals import sealed_kind
from normcheck.core.spelling import none_named
from normcheck.core.writing import Output, OutputKind, is_stream
from normcheck.operations import (
    Answer,
    Argument,
    Checker,
    Force,
    Option,
    OutputPath,
    answer_of,
    operation,
)
from normcheck.readers.cell_gaps import gaps_of
from normcheck.readers.cells import cell_name, column_name
from normcheck.readers.grids import read_grids
from normcheck.reports.blocks import Block, Heading, Rows
from normcheck.subjects.limits.added_columns import copy_with_columns
from normcheck.subjects.limits.sheets import SheetLimits, sheet_limits

_SHOWN_REMARKS = 20
_CLASSES = "The classes' column, if its heading and content do not tell it."


class WrittenCopy(NamedTuple):
    file: str
    notes: list[Phrase]


@operation("limits", "examples/gearbox/shaft.csv -o shaft-limits.csv", surfaces=("command",))
def add_limits(
    path: Annotated[Path, Argument(metavar="FILE")],
    checker: Checker,
    *,
    output: Annotated[
        OutputPath | None, Option("Default: NAME-limits beside FILE.", "-o --output")
    ] = None,
    column: Annotated[
        str | None, "The designations' heading or letter. Default: found by content."
    ] = None,
    class_column: Annotated[str | None, _CLASSES] = None,
    sheet: Annotated[str | None, "Default: every sheet that has such a column."] = None,
    force: Force = False,
) -> Answer[WrittenCopy]:
    """Copy a CSV, XLSX or ODS table, adding limits beside its column of designations.

    The exit status is 1 if a row gets no limits or contradicts them; the last column says why.
    """
    if class_column and not column:
        raise UsageError(_NEEDS_COLUMN)
    encoding = checker.settings.encoding
    every = read_grids(path, encoding=encoding)
    if not (grids := [grid for grid in every if sheet in (None, grid.name)]):
        names = (grid.name for grid in every if grid.name)
        raise UsageError(none_named("sheet", "листа", sheet or "", names), path)
    target = output or path.with_stem(f"{path.stem}-limits")
    _check_suffix(path, target)
    shown = [grid for grid in grids if sheet or not grid.is_hidden]
    sheets = sheet_limits(path, shown, checker, column, class_column)
    copy = copy_with_columns(path, [each.added for each in sheets], encoding)
    Output(target, _kind_of(copy.content), [path, *checker.settings.files], force).write(
        copy.content
    )

    done = {each.added.sheet for each in sheets}
    told = [list(_told(*pair)) for pair in zip(sheets, copy.first_columns, strict=True)]
    for grid in (grid for grid in grids if grid.name not in done):
        gaps = [gap.reason for gap in gaps_of(grid) if grid in shown]
        told.append([(_PASSED_OVER if grid in shown else _HIDDEN).fill(sheet=grid.name), *gaps])
    blocks: list[Block] = []
    for first, *rest in (*told, [_WRITTEN.fill(path=str(target))]):
        blocks += Heading(first), Rows(None, [(note,) for note in rest])
    failed = any(cell.reason for each in sheets for cell in each.cells.values())
    is_in_doubt = any(each.gaps or each.conflicts for each in sheets)
    written = WrittenCopy(str(target), [note for notes in told for note in notes])
    return answer_of(written, checker, blocks, status=int(failed or is_in_doubt))


def _kind_of(content: bytes) -> OutputKind:
    """A CSV file has no room for a seal. It is ours by its date, or if this is its `content`."""
    kind = sealed_kind("limits", Phrase("a table with limits", "таблица с пределами"))
    return replace(kind, is_ours=lambda old: old == content or kind.is_ours(old), is_dated=True)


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
    yield from (gap.reason for gap in sheet.gaps)


_DONE = Phrase(
    "{sheet}column {column}: limits for {good} of {total} rows, in columns {first}-{last}",
    "{sheet}столбец {column}: строк с пределами — {good} из {total}, в столбцах {first}-{last}",
)
_FAILED = Phrase("{cell}: {reason}", "{cell}: {reason}")
_MORE = Phrase("and {count} more; see the last column", "и ещё {count}; см. последний столбец")
_NO_HEADER = Phrase(
    "there is no header row; the new columns are: {names}",
    "строки заголовков нет; новые столбцы: {names}",
)
_PASSED_OVER = Phrase("{sheet}: left as it was", "{sheet}: оставлен без изменений")
_HIDDEN = Phrase(
    "{sheet}: hidden, and left as it was; name it with --sheet to have limits added",
    "{sheet}: скрыт и оставлен без изменений; чтобы добавить пределы, укажите его в --sheet",
)
_JOINED = Phrase("tolerances are taken from: {names}", "допуски взяты из столбцов: {names}")
_EARLIER = Phrase(
    "columns {first}-{last} are from an earlier run, and were not brought up to date",
    "столбцы {first}-{last} остались от прежнего запуска и не обновлены",
)
_WRITTEN = Phrase("Written: {path}", "Записано: {path}")
_NEEDS_COLUMN = Phrase(
    "--class-column needs --column, which names the sizes",
    "вместе с --class-column укажите столбец размеров в --column",
)
