"""Reading and checking PDF, against PDFium giving up the text and each character's box.

It runs on the PDF files under the folder that NORMCHECK_CORPUS names, or on generated sheets.
"""

import os
import runpy
import tempfile
import time
from functools import partial
from pathlib import Path

import pypdfium2
from timing import Result, best_seconds

import normcheck
from normcheck.extract.documents import read_document

PAGES = runpy.run_path(str(Path(__file__).parents[1] / "tests" / "pdf_pages.py"))


def generated(folder):
    sheets = [PAGES["Page"]() for _ in range(10)]
    for number, sheet in enumerate(sheets):
        for index in range(100):
            x, y = 80 + index % 10 * 105, 90 + index // 10 * 70
            sheet.letters(x, y, f"Ø{10 + index + number}{('H7', 'k6', '', '')[index % 4]}")
            for step in range(20):
                sheet.line((x + 3 * step, y + 20), (x + 3 * step + 30, y + 50))
    return [PAGES["save"](folder / "sheets.pdf", *sheets)]


def text_and_places(paths):
    for path in paths:
        with pypdfium2.PdfDocument(path) as pdf:
            for page in pdf:
                text = page.get_textpage()
                text.get_text_range()
                for index in range(text.count_chars()):
                    text.get_charbox(index)


def compare(what, paths):
    # File by file, so that both sides meet the machine in the same state.
    by_file = [
        best_seconds(
            partial(text_and_places, [path]),
            partial(read_document, path),
            partial(normcheck.check, [path]),
            clock=time.process_time,
        )
        for path in paths
    ]
    library, reading, checking = map(sum, zip(*by_file, strict=True))
    yield Result(f"{what} read, times PDFium's text and places", reading / library)
    yield Result(f"{what} checked, times the same", checking / library)


def measure():
    corpus = os.environ.get("NORMCHECK_CORPUS")
    with tempfile.TemporaryDirectory() as folder:
        paths = sorted(Path(corpus).glob("samples/d*/*.pdf")) if corpus else generated(Path(folder))
        kinds = {path: read_document(path).kind for path in paths}
        for kind in sorted(set(kinds.values())):
            yield from compare(f"PDF {kind}s", [path for path in paths if kinds[path] == kind])
