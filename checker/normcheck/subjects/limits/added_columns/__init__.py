"""A copy of a user's table with columns added to the right of it, and nothing else changed.

Inserting columns would move the cells that formulas, charts and other workbooks refer to. Loading
a workbook into a library and saving it would lose what that library does not know.
"""

from collections.abc import Sequence
from pathlib import Path

from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.readers import formats
from normcheck.readers.package import Package
from normcheck.subjects.limits.added_columns.columns import AddedColumns, Copy

_CANNOT_ADD = Phrase(
    "this format cannot be added to without loss; save the file as XLSX",
    "этот формат нельзя дополнить без потерь; сохраните файл как XLSX",
)


def copy_with_columns(path: Path, sheets: Sequence[AddedColumns], encoding: str | None) -> Copy:
    from lxml.etree import tostring

    from normcheck.subjects.limits.added_columns import delimited, ods, xlsx

    file_format = formats.identify(path)
    if file_format.is_text:
        return delimited.copy(path, sheets[0], encoding)
    if file_format not in (formats.ODS, formats.XLSX) or path.suffix.lower() == ".xlsb":
        raise UsageError(_CANNOT_ADD, path)
    add_to = ods.add_to if file_format is formats.ODS else xlsx.add_to
    with Package(path) as package:
        try:
            changed, first_columns = add_to(package, sheets)
        except UsageError:
            raise
        except (KeyError, ValueError, TypeError) as error:
            raise package.damaged() from error
        parts = {n: tostring(e, xml_declaration=True, encoding="UTF-8") for n, e in changed.items()}
        return Copy(package.with_parts(parts, compressed=True).getvalue(), first_columns)
