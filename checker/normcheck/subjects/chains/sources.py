"""Solving a chain file and judging it."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, cast

from normcheck.checking.checker import Checker
from normcheck.checking.extraction import INPUT_SUFFIXES, in_line
from normcheck.checking.judging import Outcome, unread_parts, with_verdicts
from normcheck.checking.results import FileReport
from normcheck.core.arguments import FileOrText
from normcheck.core.decoding import decode, read_bytes
from normcheck.core.document import Document
from normcheck.core.errors import DataError
from normcheck.core.facts import Found
from normcheck.core.phrases import Phrase
from normcheck.core.strict_yaml import YamlFile, load_text
from normcheck.engine.rulebook import Verdicts
from normcheck.extract.documents import read_document
from normcheck.readers.refusals import refuse_cut_short
from normcheck.subjects.chains import chain_input as chain
from normcheck.subjects.chains import dimension_graph_input as dimension_graph
from normcheck.subjects.chains import location_chain_input as location_chain
from normcheck.subjects.chains.model import Method
from normcheck.subjects.chains.tables.faults import CellError
from normcheck.subjects.chains.tables.finding import Candidate, candidates

ChainSubject = chain.Chains | location_chain.LocationChains | dimension_graph.DimensionedPart

_KINDS = {
    "chain": chain.facts,
    "location-chain": location_chain.facts,
    "dimension-graph": dimension_graph.facts,
}


@dataclass(frozen=True, slots=True)
class Changes:
    """What to take instead of a chain file's own fields."""

    method: Method | None
    samples: int | None
    seed: int | None

    def apply(self, data: dict[str, Any]) -> None:
        listed = data.get("chains")
        for fields in (data, *(listed if isinstance(listed, list) else ())):
            if self.method and isinstance(fields, dict):
                fields["method"] = self.method
        for key, value in (("samples", self.samples), ("seed", self.seed)):
            if value is not None and isinstance(data.setdefault("simulation", {}), dict):
                data["simulation"][key] = value


def solve_chain(
    source: FileOrText, checker: Checker, changes: Changes, sheet: str | None
) -> tuple[ChainSubject, Verdicts]:
    """Solve YAML or JSON, or a chain in a CSV file or a workbook."""
    (path, text), encoding = source, checker.settings.encoding
    if text is None:
        if path.suffix.lower() not in INPUT_SUFFIXES:
            document = read_document(path, encoding=encoding)
            if document.format != "text":
                return _solved_table(document, str(path), sheet, checker, changes)
        text = decode(read_bytes(path), path, encoding)[0]
    name = path if path.name else Path("chain.yaml")
    is_json = text.lstrip().removeprefix("{").lstrip().startswith('"')
    file = load_text(text, str(name.with_suffix(".json") if is_json else name))
    return _solved(file, text.splitlines(), checker, changes)


def _solved_table(
    document: Document, name: str, sheet: str | None, checker: Checker, changes: Changes
) -> tuple[ChainSubject, Verdicts]:
    """What the workbook hides elsewhere is listed as not checked."""
    refuse_cut_short(document, Path(name))
    found = list(candidates(document, checker.kb))
    table = _chosen(found, document, name, sheet).read(name, checker.kb)
    near = [each.near_miss for each in found if each.near_miss and sheet is None]
    subject, verdicts = _solved(table, [], checker, changes, [*table.remarks, *near])
    verdicts.unchecked[:0] = unread_parts(document, name, checker)
    return subject, verdicts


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


def _solved(
    file: YamlFile,
    lines: list[str],
    checker: Checker,
    changes: Changes,
    remarks: Sequence[Found] = (),
) -> tuple[ChainSubject, Verdicts]:
    kind = file.data.get("kind") if isinstance(file.data, dict) else None
    if not isinstance(kind, str) or kind not in _KINDS:
        raise file.error(_NO_CHAIN.fill(kinds=list(_KINDS)), ["kind"])
    if kind == "chain":
        changes.apply(file.data)
    facts = _KINDS[kind](file, checker.kb)
    subject = cast("ChainSubject", facts[0].fact)
    shown = (in_line(found, lines) for found in (*facts, *remarks))
    report = with_verdicts(Outcome(FileReport(file.name)), shown, checker).report
    return subject, Verdicts(list(report.findings), list(report.unchecked))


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
_NO_CHAIN = Phrase(
    "the file must open with 'normcheck: 1' and a 'kind', one of {kinds}",
    "файл должен начинаться с «normcheck: 1» и поля «kind»: {kinds}",
)
