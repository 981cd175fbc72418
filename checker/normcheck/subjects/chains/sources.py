"""A chain file, or a chain's table in a workbook, as the command is given it."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from normcheck.checking.checker import Checker
from normcheck.checking.extraction import INPUT_SUFFIXES
from normcheck.checking.judging import unread_parts
from normcheck.core.arguments import FileOrText
from normcheck.core.decoding import decode, read_bytes
from normcheck.core.document import Document
from normcheck.core.errors import DataError
from normcheck.core.facts import Found
from normcheck.core.findings import Unchecked
from normcheck.core.phrases import Phrase
from normcheck.core.strict_yaml import YamlFile, load_text
from normcheck.extract.documents import read_document
from normcheck.readers.refusals import refuse_cut_short
from normcheck.subjects.chains.tables.faults import CellError
from normcheck.subjects.chains.tables.finding import Candidate, candidates


class ChainSource(NamedTuple):
    """A table has no `lines`, but `remarks` on it, and what its workbook hides is `unread`."""

    file: YamlFile
    lines: list[str]
    remarks: Sequence[Found] = ()
    unread: Sequence[Unchecked] = ()


def read_source(source: FileOrText, sheet: str | None, checker: Checker) -> ChainSource:
    (path, text), encoding = source, checker.settings.encoding
    if text is None:
        if path.suffix.lower() not in INPUT_SUFFIXES:
            document = read_document(path, encoding=encoding)
            if document.format != "text":
                return _table(document, str(path), sheet, checker)
        text = decode(read_bytes(path), path, encoding)[0]
    name = path if path.name else Path("chain.yaml")
    is_json = text.lstrip().removeprefix("{").lstrip().startswith('"')
    file = load_text(text, str(name.with_suffix(".json") if is_json else name))
    return ChainSource(file, text.splitlines())


def _table(document: Document, name: str, sheet: str | None, checker: Checker) -> ChainSource:
    refuse_cut_short(document, Path(name))
    found = list(candidates(document, checker.kb))
    table = _chosen(found, document, name, sheet).read(name, checker.kb)
    near = [each.near_miss for each in found if each.near_miss and sheet is None]
    return ChainSource(table, [], [*table.remarks, *near], [*unread_parts(document, name, checker)])


def _chosen(found: list[Candidate], document: Document, name: str, sheet: str | None) -> Candidate:
    chains = {each.sheet: each for each in found if each.lack is None}
    if sheet is None and len(chains) == 1:
        return next(iter(chains.values()))
    if sheet is not None and sheet in chains:
        return chains[sheet]
    near = [each for each in found if each.lack and (each.sheet == sheet or not chains)]
    if chains and not near:
        raise DataError(_WHICH_SHEET.fill(sheets=list(chains)), name)
    best = max(near, key=lambda each: each.resembles, default=None)
    reason = _NOT_READ.fill(why=best.lack) if best else _NO_TABLE
    for gap in document.gaps:
        reason = _AND_GAP.fill(why=reason, gap=gap.reason)
    raise CellError(reason, best.header.row.first.place, name) if best else DataError(reason, name)


_NO_TABLE = Phrase(
    "no chain was found; a table needs the columns 'link', 'size' and 'direction', the last "
    "holding increasing, decreasing or closing",
    "размерная цепь не найдена; в таблице нужны столбцы «Звено», «Размер» и «Вид» со словами "
    "увеличивающее, уменьшающее или замыкающее",
)
_NOT_READ = Phrase("no chain was found: {why}", "размерная цепь не найдена: {why}")
_AND_GAP = Phrase("{why}; {gap}", "{why}; {gap}")
_WHICH_SHEET = Phrase(
    "name one of the sheets with chains: {sheets}", "укажите один из листов с цепями: {sheets}"
)
