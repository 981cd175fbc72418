"""Checking a document or table, against what its library takes to give the text and its places.

Each format is timed on a large generated file, and on the files of that format under the folder
that NORMCHECK_CORPUS names.
"""

import gc
import os
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from html.parser import HTMLParser
from pathlib import Path

import docx
import odfdo
import openpyxl
import pandas as pd
import xlwt
from lxml import etree
from markdown_it import MarkdownIt
from pylatexenc.latexwalker import LatexWalker
from python_calamine import CalamineWorkbook
from steputils import p21
from timing import Result, best_seconds

import normcheck
from normcheck.extract.documents import read_document
from sample_files import WRITERS

PROSE = "Детали привода изготавливают по рабочим чертежам и проверяют перед сборкой"
TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"


def paragraphs() -> list[tuple[str, str, str]]:
    """Three runs each; one in four has a figure, and one in twenty a callout."""
    endings = {0: "посадка Ø{}H7/g6.", **dict.fromkeys((4, 8, 12, 16), "не менее {} раз.")}
    return [
        (f"{PROSE}, ", "в частности ", endings.get(n % 20, "валы и втулки.").format(10 + n // 20))
        for n in range(2000)
    ]


def rows() -> list[list[object]]:
    """A parts list in which one row in ten has a callout."""
    return [
        [n, f"АБВГ.{715000 + n}.001", "Втулка", n % 7 + 1, "" if n % 10 else f"Ø{10 + n // 20}H7"]
        for n in range(1, 5001)
    ]


def write_docx(path: Path) -> None:
    document = docx.Document()
    for runs in paragraphs():
        paragraph = document.add_paragraph()
        for index, text in enumerate(runs):
            paragraph.add_run(text).italic = index == 1
    document.save(path)


def read_docx(path: Path) -> object:
    document = docx.Document(path)
    cells = (cell for table in document.tables for row in table.rows for cell in row.cells)
    return list(enumerate(block.text for block in (*document.paragraphs, *cells)))


def write_odt(path: Path) -> None:
    document = odfdo.Document("text")
    for a, b, c in paragraphs():
        xml = f"<text:p>{a}<text:span>{b}</text:span>{c}</text:p>"
        document.body.append(odfdo.Element.from_tag(xml))
    document.save(path)


def read_odt(path: Path) -> object:
    body = odfdo.Document(path).body
    return list(enumerate(block.inner_text for block in (*body.headers, *body.paragraphs)))


def read_odt_xml(path: Path) -> object:
    """The least that can be done: no spaces, tabs, styles, numbering or tracked changes."""
    with zipfile.ZipFile(path) as archive:
        root = etree.fromstring(archive.read("content.xml"))
    blocks = root.iter(f"{TEXT}p", f"{TEXT}h")
    return list(enumerate("".join(block.itertext()) for block in blocks))


def write_xlsx(path: Path) -> None:
    workbook = openpyxl.Workbook()
    for row in rows():
        workbook.active.append(row)
    workbook.save(path)


def write_xls(path: Path) -> None:
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("Лист1")
    for r, row in enumerate(rows()):
        for c, value in enumerate(row):
            sheet.write(r, c, value)
    workbook.save(path)


def write_ods(path: Path) -> None:
    document, sheet = odfdo.Document("spreadsheet"), odfdo.Table("Лист1")
    sheet.set_values([[value or None for value in row] for row in rows()])
    document.body.clear()
    document.body.append(sheet)
    document.save(path)


def read_workbook(path: Path) -> object:
    workbook = CalamineWorkbook.from_path(path)
    return [placed(workbook.get_sheet_by_name(name).to_python()) for name in workbook.sheet_names]


def read_xlsx_cells(path: Path) -> object:
    cells = (cell for sheet in openpyxl.load_workbook(path) for row in sheet for cell in row)
    return [(cell.coordinate, str(cell.value)) for cell in cells if cell.value]


def write_csv(path: Path) -> None:
    pd.DataFrame(rows()).to_csv(path, sep=";", index=False)


def read_csv(path: Path) -> object:
    return placed(pd.read_csv(path, sep=";", dtype=str, na_filter=False).to_numpy().tolist())


def placed(table: list[list[object]]) -> object:
    return [(r, c, str(cell)) for r, row in enumerate(table) for c, cell in enumerate(row) if cell]


def write_markup(template: str, path: Path) -> None:
    path.write_text("".join(template.format(*runs) for runs in paragraphs()), encoding="utf-8")


def read_markdown(path: Path) -> object:
    return MarkdownIt().parse(path.read_text("utf-8"))


def read_html(path: Path) -> object:
    texts = []

    class Page(HTMLParser):
        def handle_data(self, data: str) -> None:
            texts.append((self.getpos(), data))

    Page().feed(path.read_text("utf-8"))
    return texts


def read_latex(path: Path) -> object:
    return LatexWalker(path.read_text("utf-8")).get_latex_nodes()


FORMATS = (
    ("docx", "python-docx", write_docx, read_docx),
    ("odt", "odfdo", write_odt, read_odt),
    ("odt", "lxml", write_odt, read_odt_xml),
    ("xlsx", "calamine", write_xlsx, read_workbook),
    ("xlsx", "openpyxl", write_xlsx, read_xlsx_cells),
    ("xls", "calamine", write_xls, read_workbook),
    ("ods", "calamine", write_ods, read_workbook),
    ("csv", "pandas", write_csv, read_csv),
    ("md", "markdown-it", partial(write_markup, "{}*{}*{}\n\n"), read_markdown),
    ("html", "html.parser", partial(write_markup, "<p>{}<i>{}</i>{}</p>\n"), read_html),
    ("tex", "pylatexenc", partial(write_markup, "{}\\emph{{{}}}{}\n\n"), read_latex),
    ("stp", "steputils", partial(WRITERS["stp"], count=500), p21.readfile),
)


def measure() -> Iterator[Result]:
    corpus = os.environ.get("NORMCHECK_CORPUS")
    with tempfile.TemporaryDirectory() as folder:
        for suffix, library, write, read in FORMATS:
            path = Path(folder, f"sample.{suffix}")
            write(path)
            yield from compare(f"generated {suffix}", [path], library, read)
            if real := corpus and sorted(Path(corpus).glob(f"samples/d*/*.{suffix}")):
                real = [path for path in real if path.stem != "README"]
                yield from compare(f"real {suffix} ({len(real)})", real, library, read)


def compare(what: str, paths: list[Path], library: str, read: Callable) -> Iterator[Result]:
    jobs = (
        lambda: [read(path) for path in paths],
        lambda: [read_document(path) for path in paths],
        lambda: [normcheck.check([path]) for path in paths],
    )
    # Collected before each job, or one side pays for the other's garbage in every round.
    in_turns = (step for job in jobs for step in (gc.collect, job))
    theirs, reading, ours = best_seconds(*in_turns, clock=time.process_time)[1::2]
    yield Result(f"{what} read, times {library} reading it", reading / theirs)
    yield Result(f"{what} checked, times {library} reading it", ours / theirs)
