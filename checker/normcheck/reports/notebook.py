"""Results as HTML fragments for Jupyter: no scripts, no style sheets, every text escaped."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from html import escape
from pathlib import Path
from typing import Any

from normcheck.checking.explaining import Explanation
from normcheck.checking.results import Report
from normcheck.core.errors import NormcheckError
from normcheck.core.findings import SEVERITIES, SEVERITY_NAMES, Finding
from normcheck.core.phrases import Language, Phrase, show
from normcheck.core.pictures import Picture
from normcheck.core.sources import TRUST_NAMES, Source
from normcheck.designations.families import kind_name
from normcheck.diagrams.zones import zone_diagram
from normcheck.reports import coverage
from normcheck.reports.explanation import SIZE_COLUMNS, fit_text, size_row
from normcheck.reports.marks import COLOURS
from normcheck.reports.markup import image_uri, xml_text
from normcheck.reports.places import location, own_words, place_text
from normcheck.reports.text import NOT_CHECKED, SOURCE, SUMMARY_LABELS

Fields = Mapping[str, Any]

_MOST_ROWS = 50
_MOST_DRAWN_FILES = 4
_CLOSING = ("findings", "unchecked", "sources")
_MORE = Phrase("and {count} more; see to_dict()", "и ещё {count}; см. to_dict()")
_CELL = "text-align:left;vertical-align:top;padding:.2em .7em"


def answer_html(fields: Fields, pictures: Iterable[Picture], language: Language) -> str:
    """Any result, from its JSON; the labels are the names of its fields."""
    page = _Page(language)
    own = {name: value for name, value in fields.items() if name not in _CLOSING}
    return page.whole(*page.fields(own), *map(_image, pictures), *page.closing(fields))


def explanation_html(explanation: Explanation) -> str:
    page, value, language = _Page(explanation.language), explanation.value, explanation.language
    kind = page.text(kind_name(value.kind)) if value else ""
    picture = value and zone_diagram(value, language)
    details = [
        (d.label, d.text(language), _source_of_detail(d.source, language))
        for d in explanation.details
    ]
    return page.whole(
        f"<p><b>{page.text(value.shown if value else explanation.input)}</b> {kind}</p>",
        page.table(SIZE_COLUMNS, [size_row(size) for size in explanation.sizes]),
        *(f"<p>{page.text(fit_text(fit, language))}</p>" for fit in explanation.fits),
        _image(picture) if picture else "",
        page.table((), details),
        *page.closing(explanation.to_dict()),
    )


def report_html(report: Report) -> str:
    page, language = _Page(report.language), report.language
    summary = coverage.totals(report)
    findings = sorted(report.findings, key=lambda finding: SEVERITIES.index(finding.severity))
    placed = {
        "findings": [_placed(finding, language) for finding in findings],
        "unchecked": [
            item.to_dict() | {"at": location(item.file, item.place, language)}
            for item in report.unchecked
        ],
    }
    notes = [
        (file.file, note)
        for file in report.files
        for note in (coverage.why_unread(file), coverage.code_page_note(file))
        if note
    ]
    notes += [(each.file or "", each.reason) for each in coverage.omissions(report)]
    return page.whole(
        page.table([SUMMARY_LABELS[name] for name in summary], [list(summary.values())]),
        page.table((), notes),
        *page.closing(placed),
        *map(_image, _report_pictures(report)),
    )


def _placed(finding: Finding, language: Language) -> Fields:
    also = [
        (place_text(repeat.place, language), repeat.text, own_words(repeat, finding))
        for repeat in finding.repeats
    ]
    at = location(finding.file, finding.place, language)
    return finding.to_dict() | {"at": at, "also": also, "label": coverage.severity_name(finding)}


class _Page:
    def __init__(self, language: Language) -> None:
        self._language = language

    def whole(self, *blocks: str) -> str:
        classes = "tex2jax_ignore mathjax_ignore"  # or text between two $ would become a formula
        return f'<div lang="{self._language}" class="{classes}">{"".join(blocks)}</div>'

    def text(self, value: object) -> str:
        return escape(xml_text(show(value, self._language)))

    def table(self, headings: Sequence[object], rows: Sequence[Sequence[object]]) -> str:
        if not rows:
            return ""
        head = "".join(f'<th style="{_CELL}">{self.text(heading)}</th>' for heading in headings)
        body = "".join(
            "<tr>" + "".join(f'<td style="{_CELL}">{self._cell(c)}</td>' for c in row) + "</tr>"
            for row in rows[:_MOST_ROWS]
        )
        head = head and f"<thead><tr>{head}</tr></thead>"
        table = (
            f'<table style="margin:.5em 0;table-layout:auto">{head}<tbody>{body}</tbody></table>'
        )
        return f'<div style="overflow-x:auto">{table}</div>{self._more(rows)}'

    def fields(self, fields: Fields) -> Iterator[str]:
        """Single values make one table; each object or list of objects gets its own."""
        shown = {name: value for name, value in fields.items() if value not in (None, [], {})}
        yield self.table((), [item for item in shown.items() if not _is_nested(item[1])])
        nested = [(name, value) for name, value in shown.items() if _is_nested(value)]
        for number, (name, value) in enumerate(sorted(nested, key=lambda n: n[0] == "working")):
            state = " open" if number == 0 and name != "working" else ""
            summary = f'<summary style="display:list-item"><b>{self.text(name)}</b></summary>'
            inside = f'<div style="margin-left:1em">{self._nested(value)}</div>'
            yield f"<details{state}>{summary}{inside}</details>"

    def closing(self, fields: Fields) -> Iterator[str]:
        for name in ("findings", "unchecked"):
            items = fields.get(name, [])
            yield from map(self._remark, items[:_MOST_ROWS])
            yield self._more(items)
        for source in fields.get("sources", ()):
            yield self._faint(f"{self.text(SOURCE)}: {self._cell(source)}")

    def _nested(self, value: Fields | list[Fields]) -> str:
        if isinstance(value, Mapping):
            return "".join(self.fields(value))
        if any(_is_list_of_objects(cell) for row in value[:_MOST_ROWS] for cell in row.values()):
            return "<hr>".join(map(self._nested, value[:_MOST_ROWS])) + self._more(value)
        names = [*dict.fromkeys(n for row in value for n, cell in row.items() if cell is not None)]
        return self.table(names, [[row.get(name) for name in names] for row in value])

    def _cell(self, value: object) -> str:
        if isinstance(value, list):
            return "; ".join(map(self._cell, value[:_MOST_ROWS])) + self._more(value)
        if not isinstance(value, Mapping):
            return self.text(value)
        if _is_source(value):
            trust = TRUST_NAMES.get(value.get("trust", ""))
            return self.text(value["standard"]) + (f" ({self.text(trust)})" if trust else "")
        return ", ".join(f"{self.text(name)}: {self._cell(cell)}" for name, cell in value.items())

    def _remark(self, item: Fields) -> str:
        severity = item.get("severity", "")
        label = self.text(item.get("label") or SEVERITY_NAMES.get(severity, NOT_CHECKED))
        said = "<br>".join(self.text(item[name]) for name in ("message", "help") if item.get(name))
        about = (item.get(name) for name in ("at", "text", "source", "rule"))
        style = f"border-left:4px solid {COLOURS.get(severity, 'gray')};padding-left:.7em"
        where = self._faint(" · ".join(map(self._cell, filter(None, about))))
        also = self.table((), item.get("also", ()))
        return f'<div style="{style};margin:.5em 0"><b>{label}</b> {said}{where}{also}</div>'

    def _more(self, items: Sequence[object]) -> str:
        hidden = len(items) - _MOST_ROWS
        return self._faint(self.text(_MORE.fill(count=hidden))) if hidden > 0 else ""

    def _faint(self, html: str) -> str:
        return f'<div style="opacity:.7;font-size:90%">{html}</div>'


def _is_source(fields: Fields) -> bool:
    return "standard" in fields and fields.keys() <= {"standard", "trust", "same_as", "clause"}


def _is_nested(value: object) -> bool:
    return (isinstance(value, Mapping) and not _is_source(value)) or _is_list_of_objects(value)


def _is_list_of_objects(value: object) -> bool:
    """Sources do not count: they fit into a cell."""
    if not (isinstance(value, list) and value):
        return False
    return all(isinstance(item, Mapping) and not _is_source(item) for item in value)


def _source_of_detail(source: Source | None, language: Language) -> str:
    if not (source and source.trust):
        return ""
    return f"{source.standard} ({TRUST_NAMES[source.trust].render(language)})"


def _report_pictures(report: Report) -> Iterator[Picture]:
    from normcheck.reports.marks.copies import drawing_pictures

    for file in report.files if len(report.files) <= _MOST_DRAWN_FILES else ():
        with suppress(NormcheckError, OSError):  # the file may have gone since it was checked
            yield from drawing_pictures(file, Path(file.file))
        for subject in file.subjects:
            yield from subject.pictures(report.language)


def _image(picture: Picture) -> str:
    style = "display:block;max-width:100%;margin:.5em 0;background:white"
    title = escape(xml_text(picture.title))
    return f'<img alt="{title}" style="{style}" src="{image_uri(picture.svg)}">'
