import base64
import struct
import zlib
from xml.etree import ElementTree

import numpy as np
import pypdfium2 as pdfium
import pytest

import normcheck
from marked_copies import pdf_comments, pdf_texts
from normcheck.core.findings import Finding
from normcheck.extract.documents import read_document
from normcheck.reports.marks import Mark, marks_of
from normcheck.reports.marks.copies import drawing_pictures
from normcheck.reports.marks.pdf import annotate, pictures
from pdf_pages import A4, Page, save

TURNS_AND_UNITS = [(0, 1), (90, 1), (180, 1), (270, 1), (0, 10), (90, 4)]
MESSAGE = "Поле <t6> не определено & точка"


def marked_sheet(folder, rotate=0, unit=1):
    page = Page((1191 / unit, 842 / unit), rotate)
    page.entries = f"/UserUnit {unit}"
    page.raw(f"{1 / unit} 0 0 {1 / unit} 0 0 cm")
    page.view().text(800, 200, "Ø20t6", size=20)
    source = save(folder / "sheet.pdf", page)
    (passage,) = read_document(source).passages
    return source, [Mark(7, "7", Finding("a", "error", MESSAGE, place=passage.place, text="Ø20t6"))]


def red_pixels(path, unit=1):
    pixels = pdfium.PdfDocument(path.read_bytes())[0].render(unit, rev_byteorder=True).to_numpy()
    return (pixels[:, :, 0] > 150) & (pixels[:, :, 1] < 90)


def test_a_copy_gets_a_visible_box_a_number_for_the_whole_file_and_a_legend(tmp_path):
    source, marks = marked_sheet(tmp_path)
    original, target = source.read_bytes(), tmp_path / "copy.pdf"
    target.write_bytes(annotate(source, [Mark(6, "6", Finding("b", "note", "⌖ 中")), *marks], "ru"))
    assert source.read_bytes() == original
    texts = [text for text, _ in pdf_comments(target)]
    assert texts == ["6. замечание: ⌖ 中 [b]", f"7. ошибка: {MESSAGE} [a]"]
    assert read_document(target) == read_document(source)
    rows, columns = np.nonzero(red_pixels(target))
    assert (columns.mean(), 842 - rows.mean()) == pytest.approx((825, 206), abs=8)
    legend = " ".join(pdf_texts(target)[1].split())
    assert legend.endswith(f"7 ошибка: {MESSAGE} [a] стр. 1: Ø20t6 6 замечание: \ufffd [b]")


@pytest.mark.parametrize(("rotate", "unit"), TURNS_AND_UNITS)
def test_the_frame_in_a_copy_is_around_the_callout_on_any_page(tmp_path, rotate, unit):
    source, marks = marked_sheet(tmp_path, rotate, unit)
    (tmp_path / "copy.pdf").write_bytes(annotate(source, marks, "en"))
    upright = np.rot90(red_pixels(tmp_path / "copy.pdf", unit), rotate // 90)
    rows, columns = np.nonzero(upright)
    assert (columns.mean(), 842 - rows.mean()) == pytest.approx((825, 206), abs=10)
    assert not upright[842 - 215 : 842 - 200, 802:848].any()


def test_every_frame_that_names_a_missing_datum_is_marked_and_errors_lie_on_top(tmp_path, marked):
    page = Page().view()
    page.text(700, 500, "База А по ГОСТ 2.308-2011")
    for y in (100, 200, 300):
        page.text(300, y, "⊥|0.02|В")
    copy = marked(save(tmp_path / "a.pdf", page), "--select", "datum-not-shown,eskd-*")
    painted = [(text.split()[1], round(box[1], -2)) for text, box in pdf_comments(copy)]
    assert [severity for severity, _ in painted] == ["note:"] * 3 + ["error:"] * 3
    assert sorted(y for _, y in painted[3:]) == [100, 200, 300]


def test_in_running_text_the_frame_holds_only_the_findings_characters(tmp_path):
    page = Page(A4)
    page.text(70, 700, "Ход ползуна 105мм, а зазор равен 5мм при сборке")
    source = save(tmp_path / "a.pdf", page)
    (file,) = normcheck.check(source, normcheck.Settings(select=["unit-space-missing"])).files
    (tmp_path / "b.pdf").write_bytes(annotate(source, marks_of(file), "en"))
    # Every letter is 5 pt wide, and a frame with its number takes some 10 pt more.
    assert [box[::2] for _, box in pdf_comments(tmp_path / "b.pdf")] == [
        pytest.approx((70 + 5 * 12, 70 + 5 * 17), abs=10),
        pytest.approx((70 + 5 * 33, 70 + 5 * 36), abs=10),
    ]


def test_a_long_legend_goes_on_over_pages(tmp_path, marked):
    pages = [Page(A4) for _ in range(2)]
    for number in range(80):
        pages[number // 40].text(70, 700 - 13 * (number % 40), f"Ход ползуна {number + 1}мм.")
    copy = marked(save(tmp_path / "a.pdf", *pages), "--select", "unit-space-missing")
    legend = pdf_texts(copy)[2:]
    assert len(legend) == 2
    assert "1.80 page 2" in legend[1] and "80мм" in legend[1]


def test_marking_a_marked_copy_replaces_its_marks_and_keeps_those_of_people(tmp_path, marked):
    page = Page().view()
    page.text(800, 200, "Ø20t6")
    page.notes += [
        "<</Subtype/Text/Rect[9 9 29 29]/T(Ivanova)/Contents(1. Check it)>>",
        "<</Subtype/Square/Rect[9 9 29 29]/T(normcheck)/Contents(1. long mended)>>",
    ]
    once = marked(save(tmp_path / "a.pdf", page), "--select", "class-*", "--lang", "ru")
    twice = marked(once, "--select", "class-*")
    assert [text[:11] for text, _ in pdf_comments(twice)] == ["1. Check it", "1. error: t"]
    _, legend = pdf_texts(twice)
    assert "error: t6" in legend
    assert len(pdf_texts(marked(twice, "--select", "datum-*"))) == 1


def test_a_legend_that_another_program_has_set_letter_by_letter_is_not_read(tmp_path, marked):
    sheet, legend = Page().view(), Page(A4)
    sheet.text(800, 200, "Ø20s6")
    legend.letters(57, 790, "normcheck: пояснения к пометкам", size=13)
    legend.text(57, 700, "1 Ø20t6")
    source = save(tmp_path / "a.pdf", sheet, legend)
    assert [passage.text for passage in read_document(source).passages] == ["Ø20s6"]
    assert len(pdf_texts(marked(source, "--select", "class-*"))) == 1


def test_a_comment_on_the_legend_is_not_lost_with_it(tmp_path, marked):
    once = marked(marked_sheet(tmp_path)[0])
    pdf = pdfium.PdfDocument(once.read_bytes())
    pdfium.raw.FPDFPage_CreateAnnot(legend := pdf[1], pdfium.raw.FPDF_ANNOT_TEXT)
    legend.close()
    pdf.save(once)
    twice = marked(once)
    assert len(pdf_comments(twice, page=1)) == 1
    assert ["t6" in text for text in pdf_texts(twice)] == [True, False, True]


@pytest.mark.parametrize(("rotate", "unit"), TURNS_AND_UNITS)
def test_the_mark_lies_on_the_callout_on_any_page(tmp_path, rotate, unit):
    (picture,) = pictures(*marked_sheet(tmp_path, rotate, unit))
    svg = ElementTree.fromstring(picture.svg)
    image, box = svg.find("{*}image"), svg.find(".//{*}rect")
    assert (svg.find(".//{*}title").text, svg.find(".//{*}text").text) == (MESSAGE, "7")
    png = base64.b64decode(image.get("href").partition(",")[2])
    width, height = struct.unpack(">II", png[16:24])
    rows = np.frombuffer(zlib.decompress(png[41:-16]), np.uint8).reshape(height, -1)[:, 1:]
    scale = width / int(image.get("width"))
    x, y, w, h = (round(float(box.get(name)) * scale) for name in ("x", "y", "width", "height"))
    assert (rows[y : y + h, x // 2 : (x + w) // 2] < 128).mean() > 0.04


def test_a_text_document_has_no_pictures(tmp_path):
    page = Page(A4)
    page.text(70, 700, "Ø20t6")
    source = save(tmp_path / "note.pdf", page)
    assert drawing_pictures(normcheck.check(source).files[0], source) == []


def test_the_legend_draws_each_tolerance_sign_in_a_shape_of_its_own(tmp_path):
    source = tmp_path / "a.pdf"
    blank = pdfium.PdfDocument.new()
    blank.new_page(595, 842)
    blank.save(source)

    def legend_with(sign):
        copy = annotate(source, [Mark(1, "1", Finding("a", "note", sign))], "en")
        return pdfium.PdfDocument(copy)[1].render(scale=2, grayscale=True).to_numpy().tobytes()

    signs = "⌖⌭⌯⏥∥⊥○◎↗√Ⓜ中"
    assert len(set(map(legend_with, signs))) == len(signs)
