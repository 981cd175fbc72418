"""A copy of a user's table with columns added to the right of it, and nothing else changed.

Inserting columns would move the cells that formulas, charts and other workbooks refer to. Loading
a workbook into a library and saving it would lose what that library does not know.
"""

from collections.abc import Sequence
from pathlib import Path

from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.readers import formats
from normcheck.subjects.limits.added_columns.columns import AddedColumns, Copy, Value

__all__ = ["AddedColumns", "Copy", "Value", "copy_with_columns"]


def copy_with_columns(path: Path, sheets: Sequence[AddedColumns], encoding: str | None) -> Copy:
    from normcheck.subjects.limits.added_columns import delimited, ods, xlsx

    file_format = formats.identify(path)
    if file_format is formats.ODS:
        return ods.copy(path, sheets)
    if file_format is formats.XLSX and path.suffix.lower() != ".xlsb":
        return xlsx.copy(path, sheets)
    if file_format.is_text:
        return delimited.copy(path, sheets[0], encoding)
    reason = Phrase(
        "this format cannot be added to without loss; save the file as XLSX",
        "этот формат нельзя дополнить без потерь; сохраните файл как XLSX",
    )
    raise UsageError(reason, path)
