"""What nobody sees is not read, and what everybody sees is."""

import pytest

import normcheck
from normcheck.core.ink import UNKNOWN
from normcheck.extract.documents import read_document
from pdf_pages import Page, save

PATCH = "295 295 60 20 re f"
BLACK_PICTURE = "BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 00> EI"
SCAN = f"q 1191 0 0 842 0 0 cm {BLACK_PICTURE} Q"


def write_between(page, before, after, text="Ø30H7", **options):
    page.text(300, 500, "Ø20k6")
    page.raw(f"q {before}")
    page.text(300, 300, text, **options)
    page.raw(f"{after} Q")


@pytest.mark.parametrize("rotate", [0, 90])
@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("/OC /Off BDC", "EMC"),
        ("/OC /On BDC /OC /Off BDC", "EMC EMC"),
        ("0 0 100 100 re W n", ""),
        ("200 250 m 400 250 l 400 290 l 280 290 l 280 400 l 200 400 l W n", ""),
        ("3 Tr", ""),
        ("1 g", ""),
        ("0 0 0 0 k", ""),
        ("/Clear gs", ""),
        ("", f"1 g {PATCH}"),
        ("", "1 g 295 295 18 20 re f 312 295 40 20 re f"),
        ("", "1 G 30 w 290 305 m 360 305 l S"),
        (PATCH, ""),
        ("", f"60 0 0 20 295 295 cm {BLACK_PICTURE}"),
        ("1 0 0 1 2000 0 cm", ""),
        ("0.02 0 0 0.02 300 300 cm", ""),
    ],
)
def test_text_that_nobody_sees(page, seen, before, after, rotate):
    page.rotate, page.entries = rotate, "/CropBox[20 30 1100 800]"
    write_between(page, before, after)
    assert seen() == ["Ø20k6"]


@pytest.mark.parametrize("angle", [0, 30, 90])
@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("/OC /On BDC", "EMC"),
        ("200 200 m 400 200 l 400 400 l 250 400 l W n", ""),
        ("250 250 100 100 re f 1 g", ""),
        (f"1 g {PATCH} 0 g", ""),
        ("", f"/Tint gs 1 1 0 rg {PATCH}"),
        ("", "250 250 m 400 250 l 400 400 l 390 260 l f"),
        ("1 g 1 Tr", ""),
        ("0.2 0 0 0.2 300 300 cm", ""),
    ],
)
def test_text_that_shows(page, seen, before, after, angle):
    page.entries = "/CropBox[20 30 1100 800]"
    write_between(page, before, after, angle=angle)
    assert seen() == ["Ø20k6", "Ø30H7"]


@pytest.mark.parametrize("write", [Page.text, Page.letters])
@pytest.mark.parametrize("typed", ["Ø30H7", "Ø32H8"])
def test_a_size_painted_out_and_typed_again(page, seen, write, typed):
    write(page, 300, 300, "Ø30H7")
    page.raw(f"q 1 g {PATCH} Q")
    write(page, 300, 300, typed)
    assert seen() == [typed]


@pytest.mark.parametrize("write", [Page.text, Page.letters])
def test_a_covered_figure_does_not_shorten_the_size(page, tmp_path, write):
    write(page, 300, 300, "Ø55h7")
    page.raw("q 1 g 309.7 295 5.6 20 re f Q")
    document = read_document(save(tmp_path / "sheet.pdf", page))
    assert [each.text for each in document.passages] == [f"Ø5{UNKNOWN}h7"]
    assert document.gaps


def test_a_size_that_runs_off_the_paper_is_whole(page, seen):
    page.letters(1180, 300, "Ø155h7")
    assert seen() == ["Ø155h7"]


@pytest.mark.parametrize(("layer", "expected"), [("/OC 3 0 R", ["Ø30H7"]), ("/OC 4 0 R", [])])
def test_a_form_on_a_layer(page, seen, layer, expected):
    page.forms["Form"] = layer, (inner := Page())
    inner.text(100, 100, "Ø30H7")
    page.raw("0 2 -2 0 600 0 cm /Form Do")
    assert seen() == expected


@pytest.mark.parametrize(
    ("before", "after"), [(f"{SCAN} 3 Tr", ""), ("", SCAN), ("q /Clear gs", f"Q {SCAN}")]
)
def test_the_recognised_text_of_a_scan(page, seen, before, after):
    page.raw(before)
    page.text(300, 300, "Ø30H7")
    page.raw(after)
    assert seen() == ["Ø30H7"]


def test_hidden_text_is_read_only_where_it_repeats_letters_drawn_as_lines(page, seen):
    for x in range(300, 325, 5):
        page.line((x, 300), (x + 2, 307), (x + 4, 300))
    page.line((300, 402), (325, 402))
    page.raw("3 Tr")
    page.text(300, 300, "Ø30H7")
    page.text(300, 400, "PIR101")
    assert seen() == ["Ø30H7"]


def appearance(text, ground=""):
    drawn = Page((80, 20))
    drawn.raw(ground)
    drawn.text(5, 5, text)
    return drawn


def note(entries):
    return f"<</Type/Annot/Rect[295 295 375 315]{entries}>>"


@pytest.mark.parametrize("inherited", [False, True])
@pytest.mark.parametrize(
    ("entries", "is_read"),
    [
        ("/Subtype/FreeText", True),
        ("/Subtype/Stamp", True),
        ("/Subtype/Widget/FT/Tx", True),
        ("/Subtype/FreeText/F 2", False),
        ("/Subtype/FreeText/F 4/OC 3 0 R", True),
        ("/Subtype/FreeText/F 4/OC 4 0 R", False),
        ("/Subtype/Stamp/F 36", False),
        ("/Subtype/Square/T(normcheck)", False),
    ],
)
def test_annotations(page, seen, entries, is_read, inherited):
    page.text(900, 500, "Вал")
    page.notes.append((note(entries), appearance("Ø30H77")))
    assert seen(inherited=inherited) == ["Ø30H77"] * is_read + ["Вал"]


def test_only_the_top_of_a_pile_of_masked_texts_is_read(page, seen):
    for number in range(1000):
        page.raw("q 1 g 290 290 60 30 re f Q")
        page.text(300, 300, str(number))
    assert seen() == ["999"]


def test_a_correction_typed_over_a_size(page, seen):
    page.text(300, 300, "Ø30H7")
    page.notes.append((note("/Subtype/FreeText"), appearance("Ø32H8", "q 1 g 0 0 80 20 re f Q")))
    assert seen() == ["Ø32H8"]


@pytest.mark.parametrize(
    ("entries", "expected"),
    [
        ("/Subtype/FreeText/Contents(30H7)", ["30H7"]),
        ("/Subtype/Widget/FT/Tx/V(30H7)", ["30H7"]),
        ("/Subtype/Widget/FT/Btn/V/Off", []),
        ("/Subtype/Text/Contents(30H7)", []),
    ],
)
def test_annotations_that_leave_their_looks_to_the_viewer(page, seen, entries, expected):
    page.notes.append(note(entries))
    assert seen() == expected


def test_a_finding_in_an_annotation_has_its_place(page, tmp_path):
    page.notes.append((note("/Subtype/FreeText"), appearance("Ø30H77")))
    findings = normcheck.check(save(tmp_path / "sheet.pdf", page)).to_dict()["findings"]
    (box,) = [each["box"] for each in findings if each["text"] == "Ø30H77"]
    assert box == pytest.approx([300, 298, 330, 308.5], abs=1)


def test_a_page_with_a_unit_of_its_own(tmp_path):
    small, usual = Page((119.1, 84.2)), Page().view()
    small.entries = "/UserUnit 10"
    small.raw("0.1 0 0 0.1 0 0 cm")
    for page in small.view(), usual:
        page.text(300, 300, "Ø30H7")
    document = read_document(save(tmp_path / "sheet.pdf", small, usual))
    assert [round(each.width_mm) for each in document.sheets] == [420, 420]
    assert [round(each.place.box[0]) for each in document.passages] == [30, 300]
