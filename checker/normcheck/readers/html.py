"""HTML as text with headings, lists and tables, each passage with its line and column."""

import re
from dataclasses import dataclass, field, replace
from html import unescape
from html.parser import HTMLParser
from itertools import count
from pathlib import Path

from normcheck.core.decoding import CODE_PAGES, read_bytes
from normcheck.core.document import Document, Gap, Passage, Place, Role
from normcheck.core.phrases import Phrase
from normcheck.readers import bounds, refusals
from normcheck.readers.counters import Numerals, spell, whole_number
from normcheck.readers.docx.equations import equation_runs
from normcheck.readers.flow import UnreadPlaces, as_cell, with_typed_contents
from normcheck.readers.formulas import MathBuilder, adjoin
from normcheck.readers.html_elements import BLOCKS, CELLS, OpenElements
from normcheck.readers.looks import Look
from normcheck.readers.runs import Run, passage_of
from normcheck.readers.text import read_lines

# Code pages that are not guessed, but that a page may declare.
_CHARSET = re.compile(
    rb"(?:charset|encoding)\s{0,9}=[\s\"']{0,9}"
    rb"(koi8-[ru]|windows-125[0-8]|iso-8859-(?:1[03-6]|[1-9]))\b",
    re.IGNORECASE,
)
_HEAD_BYTES = 4096
_WIDEST_SPAN = 1000  # as in the HTML standard
_PIECE = re.compile(r"(?P<space>[ \t\n\f]+)|(?:[^ \t\n\f]++| (?![ \t\n\f]|$))++")
_TAG_START = re.compile(r"<[a-zA-Z/!?]")
_ENTITY = re.compile(r"(\0#?\w{1,31};?)")

_HEADINGS = {f"h{level}": level for level in range(1, 7)}
_LISTS_AND_TABLES = frozenset(("ol", "ul", "li", "table", "tr", *CELLS))
_PICTURES = ("img", "svg", "canvas")
_OBJECTS = ("object", "embed", "iframe", "frame")
_ROLES: dict[str, Role] = {"pre": "code", "nav": "contents"}
_NUMERALS: dict[str | None, Numerals] = {"a": "a", "A": "A", "i": "i", "I": "I"}
# Word keeps a field's code in a comment.
_EQUATION = re.compile(r"\[if supportFields\]>\s*EQ\b(.*)", re.IGNORECASE | re.DOTALL)
_LINKED_STYLES = Phrase(
    "the linked style sheet {name} is not read; it may raise, hide or strike out text",
    "подключаемая таблица стилей {name} не читается; она может поднимать, скрывать или "
    "зачёркивать текст",
)


def read(path: Path, *, encoding: str | None = None) -> Document:
    declared = map(bytes.decode, _CHARSET.findall(read_bytes(path), 0, _HEAD_BYTES))
    lines, encoding = read_lines(path, encoding, (*CODE_PAGES, *declared))
    source = "\n".join(lines)
    if _ends_inside_markup(source):
        raise refusals.damaged("html", path)
    page = _Page(path)
    try:
        # Entities are resolved here rather than by the parser, to keep the columns after them.
        page.feed(source.replace("&", "\0"))
        page.close()
    except AssertionError as error:  # how the parser refuses a broken declaration
        raise refusals.damaged("html", path) from error
    passages = with_typed_contents(page.passages)
    gaps = (*page.gaps, *page.unread.gaps(passages))
    return Document("html", "document", passages, gaps, encoding=encoding)


def _ends_inside_markup(source: str) -> bool:
    """The parser would drop the rest in silence, and take quadratic time over it."""
    in_tag = _TAG_START.search(source, source.rfind(">") + 1) is not None
    return in_tag or source.rfind("<!--") > source.rfind("-->")


def _unescaped(text: str) -> str:
    return unescape(text.replace("\0", "&"))


@dataclass(slots=True)
class _HtmlTable:
    """`cell_start` is where the open cell's paragraphs start among the passages."""

    index: int
    row: int = -1
    column: int = 0
    span: int = 0
    cell_start: int | None = None
    spanned_until_row: dict[int, int] = field(default_factory=dict)


@dataclass(slots=True)
class _HtmlList:
    numerals: Numerals
    next_value: int


class _Page(HTMLParser):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.passages: list[Passage] = []
        self.unread = UnreadPlaces()
        self._path = path
        self.gaps: list[Gap] = []
        self._elements = OpenElements(Look())
        self._math = MathBuilder()
        self._runs: list[Run] = []
        self._level: int | None = None
        self._number: str | None = None
        self._lists: list[_HtmlList] = []
        self._tables: list[_HtmlTable] = []
        self._table_indexes = count()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "math" or self._math.is_open:
            self._math.start(tag)
            return
        attributes = {name: _unescaped(value or "") for name, value in attrs}
        if tag in BLOCKS:
            self._end_paragraph()
            self._level = _HEADINGS.get(tag)
        look = self._elements.open(tag, attributes)
        if tag in _LISTS_AND_TABLES:
            self._start_block(tag, attributes)
        elif tag == "link" and "stylesheet" in attributes.get("rel", "").lower():
            self.gaps.append(
                Gap(_LINKED_STYLES.fill(name=attributes.get("href", "")), self._place())
            )
        elif look.is_cancelled:
            return
        elif tag == "br":
            self._runs.append(Run("\n"))
        elif tag in (*_PICTURES, *_OBJECTS):
            (self.unread.pictures if tag in _PICTURES else self.unread.objects).append(
                self._place()
            )

    def handle_endtag(self, tag: str) -> None:
        if self._math.is_open:
            self._add_formula(self._math.end(tag))
            if tag not in BLOCKS:
                return
            self._add_formula(self._math.end("math"))
        if tag in BLOCKS:
            self._end_paragraph()
            self._level = None
        if tag in ("ol", "ul") and self._lists:
            self._lists.pop()
        elif self._tables and tag in ("table", "tr", *CELLS):
            self._end_cell()
            if tag == "table":
                self._tables.pop()
        self._elements.close(tag)

    def handle_comment(self, data: str) -> None:
        if "supportFields" in data and (field := _EQUATION.match(re.sub(r"<[^<>]*>?", "", data))):
            self._add_formula(equation_runs([Run(" ".join(_unescaped(field[1]).split()))]))

    def handle_data(self, data: str) -> None:
        look = self._elements.look
        if self._math.is_open:
            self._math.add(_unescaped(data))
        elif self._elements.counts["style"]:
            self._elements.sheet.add(data.replace("\0", "&"))
        elif not look.is_cancelled and (self._runs or not data.isspace()):
            self._add_text(data, look)

    def _add_text(self, data: str, look: Look) -> None:
        line, offset = self.getpos()
        for piece in _PIECE.finditer(data):
            if not piece["space"]:
                self._add_words(piece[0], look, line, offset + piece.start() + 1)
                continue
            if self._runs and not self._runs[-1].text.endswith((" ", "\n")):
                self._runs.append(look.run(" "))
            if breaks := piece[0].count("\n"):
                line, offset = line + breaks, -piece.start() - piece[0].rindex("\n") - 1

    def close(self) -> None:
        super().close()
        self._add_formula(self._math.end("math"))
        self._end_paragraph()
        while self._tables:
            self.handle_endtag("table")

    def _add_formula(self, runs: list[Run]) -> None:
        if not self._elements.look.is_cancelled:
            adjoin(self._runs, [replace(run, place=self._place()) for run in runs])

    def _add_words(self, text: str, look: Look, line: int, column: int) -> None:
        for part in _ENTITY.split(text):
            if part:
                self._runs.append(look.run(_unescaped(part), Place(line, column)))
                column += len(part)

    def _place(self) -> Place:
        line, offset = self.getpos()
        return Place(line, offset + 1)

    def _start_block(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in ("ol", "ul"):
            numerals = _NUMERALS.get(attributes.get("type"), "1") if tag == "ol" else ""
            self._lists.append(_HtmlList(numerals, whole_number(attributes.get("start"), 1)))
        elif tag == "li" and self._lists and not self._elements.look.hidden:
            items = self._lists[-1]
            value = whole_number(attributes.get("value"), items.next_value)
            self._number = f"{spell(value, items.numerals)}." if items.numerals else None
            items.next_value = value + 1
        elif tag == "table":
            self._tables.append(_HtmlTable(next(self._table_indexes)))
        elif tag in ("tr", *CELLS) and self._tables:
            self._end_cell()
            self._start_row_or_cell(tag, attributes)
        bounds.XML_DEPTH.check(len(self._lists) + len(self._tables), self._path)

    def _start_row_or_cell(self, tag: str, attributes: dict[str, str]) -> None:
        table = self._tables[-1]
        if tag == "tr" or table.row < 0:
            table.row, table.column = table.row + 1, 0
        if tag == "tr":
            return
        while table.spanned_until_row.get(table.column, 0) > table.row:
            table.column += 1
        table.span = min(whole_number(attributes.get("colspan"), 1), _WIDEST_SPAN)
        if (rows := whole_number(attributes.get("rowspan"), 1)) > 1:
            for column in range(table.column, table.column + table.span):
                table.spanned_until_row[column] = table.row + rows
        table.cell_start = len(self.passages)

    def _end_cell(self) -> None:
        table = self._tables[-1]
        if table.cell_start is not None:
            inside = self.passages[table.cell_start :]
            grid = (table.index, table.row, table.column)
            self.passages[table.cell_start :] = as_cell(inside, grid)
            table.cell_start = None
            table.column += table.span

    def _end_paragraph(self) -> None:
        if not self._runs:
            return
        runs, self._runs = self._runs, []
        while runs and runs[-1].text.isspace():
            runs.pop()
        if not runs:
            return
        if runs[-1].text.endswith(" "):
            runs[-1] = replace(runs[-1], text=runs[-1].text[:-1])
        roles = (role for name, role in _ROLES.items() if self._elements.counts[name])
        role = next(roles, None) or ("heading" if self._level else "text")
        self.passages.append(passage_of(runs, self._place(), role, self._level, self._number))
        self._number = None
