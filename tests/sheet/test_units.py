"""Which unit a sheet is in, where its words, its figures and its header disagree or are silent."""

import ezdxf
import pytest

import normcheck
from pdf_pages import Page, save

INCHES, MILLIMETRES = "DIMENSIONS ARE IN INCHES", "DIMENSIONS ARE IN MILLIMETERS"


def page(*texts):
    sheet = Page().view()
    for row, text in enumerate(texts):
        sheet.text(300, 700 - 80 * row, text)
    return sheet


def read(path):
    return [each["canonical"] for each in normcheck.check(path).to_dict()["recognized"]]


def gaps(path):
    return [each.message for each in normcheck.check(path).unchecked if each.rule is None]


@pytest.mark.parametrize(
    ("words", "size"),
    [
        ("UNLESS OTHERWISE SPECIFIED: DIMENSIONS ARE IN INCHES", "Ø50.8"),
        ("Units: in", "Ø50.8"),
        ("DIMS IN IN.", "Ø50.8"),
        ("ALL DIMS. IN INCHES [MM]", "Ø50.8"),
        ("Размеры в дюймах", "Ø50.8"),
        ("Alle Maße in Zoll", "Ø50.8"),
        ("DIMENSIONS IN MILLIMETERS [INCHES]", "Ø2"),
        ("DIMENSIONS IN BRACKETS ARE INCHES", "Ø2"),
        ("Fits a half inch pipe", "Ø2"),
    ],
)
def test_words_name_the_unit(tmp_path, words, size):
    assert read(save(tmp_path / "a.pdf", page(words, "Ø2"))) == [size]


@pytest.mark.parametrize(
    ("figures", "first"),
    [
        (["1.250", "3.375", "2.000"], "31.75"),
        (["2.00", ".75", "1.50"], "50.8"),
        (["2.50", "8.00", "1.60"], "2.5"),
        (["1.250", "3.375", "2.000", "Сталь 45"], "1.25"),
        (["20.003", "8.20", "Ø6.125"], "20.003"),
        (["1.250", "40.000", "Ø25H7"], "1.25"),
    ],
)
def test_figures_alone_tell_inches_only_when_they_are_plainly_so(tmp_path, figures, first):
    assert read(save(tmp_path / "a.pdf", page(*figures)))[0] == first


@pytest.mark.parametrize(
    ("texts", "sizes"),
    [
        ((INCHES, "Ø25H7", "12,5"), ["Ø25H7", "12.5"]),
        ((MILLIMETRES, ".500", "Ø.250"), ["12.7", "Ø6.35"]),
    ],
)
def test_a_templates_words_yield_to_the_figures_and_that_is_reported(tmp_path, texts, sizes):
    path = save(tmp_path / "a.pdf", page(*texts))
    assert read(path) == sizes
    (gap,) = gaps(path)
    assert texts[0] in gap


def test_each_page_has_its_own_unit(tmp_path):
    pages = page(INCHES, "Ø2.00"), page(MILLIMETRES, "Ø2.00")
    assert read(save(tmp_path / "a.pdf", *pages)) == ["Ø50.8", "Ø2"]


def test_a_later_sheet_follows_the_first_unless_its_figures_are_metric(tmp_path):
    pages = page(INCHES, "Ø2.00"), page("Ø3.00"), page("Ø30H7", "40")
    assert read(save(tmp_path / "a.pdf", *pages)) == ["Ø50.8", "Ø76.2", "Ø30H7", "40"]


def test_the_second_unit_may_stand_under_the_first(tmp_path):
    sheet = page("2.000±.005")
    sheet.text(300, 686, "[50.80±0.13]")
    assert read(save(tmp_path / "a.pdf", sheet)) == ["50.8±0.127"]


def test_each_layout_has_its_own_unit(tmp_path):
    drawing = ezdxf.new("R2010", units=0)
    for name, words in (("Imported", INCHES), ("Ours", MILLIMETRES)):
        layout = drawing.layouts.new(name)
        layout.add_text(words, dxfattribs={"insert": (20, 20)})
        layout.add_text("%%c2.00", dxfattribs={"insert": (20, 90)})
    drawing.saveas(tmp_path / "a.dxf")
    assert read(tmp_path / "a.dxf") == ["Ø50.8", "Ø2"]


def test_a_marked_figure_on_a_metric_sheet_is_in_inches(tmp_path):
    path = save(tmp_path / "a.pdf", page(MILLIMETRES, "40", 'Ø1.5"', "120"))
    assert read(path) == ["40", "Ø38.1", "120"]


def test_a_finding_quotes_the_figures_that_are_drawn(tmp_path):
    report = normcheck.check(save(tmp_path / "a.pdf", page(INCHES, "2X Ø.500 -.002/+.001 THRU")))
    (finding,) = (each for each in report.findings if each.rule == "deviations-lower-first")
    assert finding.text == "2X Ø.500 -.002/+.001"


@pytest.mark.parametrize(
    ("texts", "sizes"),
    [
        ((INCHES, "Ø0,157", "1,250"), ["Ø3.9878", "31.75"]),
        (("Ø0,157", "1,250"), ["Ø0.157", "1.25"]),
        ((INCHES, "[50.80] 2.000"), ["50.8"]),
        ((INCHES, "2.000+.000-.002"), ["50.8 0/-0.0508"]),
        (("DIMENSIONS ARE IN", "INCHES", "Ø2"), ["Ø50.8"]),
        (("DIMENSIONS", "INCHES", "MILLIMETERS", "Ø20"), ["Ø20"]),
        ((".XXX ±.005", "2.50", "8.00"), ["63.5", "203.2"]),
        ((".XXX ±.005", MILLIMETRES, "2.50", "8.00"), ["2.5", "8"]),
        (("Размеры", "М 1:2", "Ø20"), ["Ø20"]),
    ],
)
def test_inches_as_they_are_written(tmp_path, texts, sizes):
    assert read(save(tmp_path / "a.pdf", page(*texts))) == sizes


def dimensioned(tmp_path, length, text="<>", *, units, **style):
    drawing = ezdxf.new("R2010", units=units)
    style = {"dimlfac": 1, "dimdec": 3, "dimdsep": ord("."), "dimtxt": 3.5, **style}
    drawing.modelspace().add_linear_dim(
        (0, 9), (0, 0), (length, 0), text=text, override=style
    ).render()
    drawing.saveas(tmp_path / "a.dxf")
    return tmp_path / "a.dxf"


@pytest.mark.parametrize(
    ("header", "length", "style", "size"),
    [
        (ezdxf.units.IN, 24, {"dimtxt": 0.25}, "609.6"),
        (ezdxf.units.IN, 120, {"dimtxt": 0.18}, "120"),
        (ezdxf.units.IN, 2.25, {}, "2.25"),
        (ezdxf.units.IN, 0.25, {"dimtxt": 0.125, "dimlfac": 25.4}, "6.35"),
        (ezdxf.units.MM, 50.8, {"dimlfac": 0.03937}, "50.8"),
        (ezdxf.units.MM, 50, {"dimlfac": 0.04}, "2"),
    ],
)
def test_a_dimensions_letters_and_factor_tell_its_unit(tmp_path, header, length, style, size):
    assert read(dimensioned(tmp_path, length, units=header, **style)) == [size]


@pytest.mark.parametrize("text", ["<> см", "<> м", "<>±50 мкм", "<> ±5 µm"])
def test_a_figure_in_a_third_unit_is_not_taken_for_millimetres(tmp_path, text):
    path = dimensioned(tmp_path, 20, text, units=ezdxf.units.MM)
    assert read(path) == []
    assert "was not read as a whole" in gaps(path)[0]


@pytest.mark.parametrize("words", ["ALL DIMENSIONS IN CM", "Размеры даны в метрах"])
def test_nor_is_a_sheet(tmp_path, words):
    path = save(tmp_path / "a.pdf", page(words, "30±0,1", "Ø12"))
    assert read(path) == []
    assert words in gaps(path)[0]


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("Ø.250x.500 DEEP", "Ø6.35"),
        ("Ø.250 x .500 DEEP", "Ø6.35"),
        ("Ø0,250 0,000/-0,001", "Ø6.35 0/-0.0254"),
    ],
)
def test_every_figure_of_an_inch_size_is_converted(tmp_path, text, size):
    assert read(save(tmp_path / "a.pdf", page(INCHES, "1.250", text)))[1].startswith(size)


def test_a_count_before_a_thread_is_no_length(tmp_path):
    found = read(save(tmp_path / "a.pdf", page(INCHES, "1.250", "4 X 1/4-20 UNC")))
    assert len(found) == 2
    assert "101.6" not in found[1]
