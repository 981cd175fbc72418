import ezdxf
import pytest

import normcheck
from pdf_pages import Page, save

LATER_SHEET = ["Изм.", "№ докум.", "Подп.", "Дата", "Лист"]
FIRST_SHEET = [*LATER_SHEET, "Масштаб"]
PART = [*FIRST_SHEET, "Сталь 45"]
NOTE = "Общие допуски по ГОСТ 30893.1-m"


@pytest.fixture
def drawing():
    return ezdxf.new("R2010")


@pytest.fixture
def found(drawing, tmp_path):
    def findings(rule):
        drawing.saveas(tmp_path / "set.dxf")
        return [f for f in normcheck.check(tmp_path / "set.dxf").findings if f.rule == rule]

    return findings


def border(layout, x, *words):
    layout.add_lwpolyline([(x, 0), (x + 395, 0), (x + 395, 287), (x, 287)], close=True)
    for row, text in enumerate(words):
        layout.add_text(text, height=3, dxfattribs={"insert": (x + 250, 3 + 7 * row)})


def size(layout, x, text="<>"):
    points = (x + 50, 160), (x + 50, 150), (x + 90, 150)
    layout.add_linear_dim(*points, text=text, override={"dimlfac": 1, "dimzin": 8}).render()


def frame(layout, x, content):
    layout.new_entity("TOLERANCE", {"content": content, "insert": (x + 100, 200)})


@pytest.mark.parametrize(
    ("first", "second", "boxes"),
    [
        (PART, PART, [(500, 0, 895, 287)]),
        (PART, LATER_SHEET, []),
        ([*PART, "Листов 2"], PART, []),
        ([*PART, "АБВГ.715423.001"], [*PART, "АБВГ.715423.001"], []),
    ],
)
def test_a_note_counts_for_its_own_drawing_only(drawing, found, first, second, boxes):
    model = drawing.modelspace()
    for x, words in ((0, [*first, NOTE]), (500, second)):
        border(model, x, *words)
        size(model, x)
    assert [f.place.box for f in found("general-tolerances-missing")] == boxes


def test_a_datum_of_another_drawing_does_not_count(drawing, found):
    model = drawing.modelspace()
    for x in (0, 500):
        border(model, x, *PART)
        frame(model, x, rf"{{\Fgdt;b}}%%v0,0{x // 500 + 1}%%vА")
    frame(model, 50, "А")
    assert [f.text for f in found("datum-not-shown")] == ["⊥|0,02|А"]


def test_an_assembly_and_its_part_are_told_apart(drawing, found):
    model = drawing.modelspace()
    border(model, 0, *FIRST_SHEET, "Сборочный чертеж")
    border(model, 500, *PART)
    size(model, 0, "%%c<>H7/k6")
    size(model, 500, "%%c<>H7/g6")
    assert [f.text for f in found("fit-on-part-drawing")] == ["Ø40H7/g6"]


def test_two_parts_may_give_one_size_two_grades(drawing, found):
    model = drawing.modelspace()
    for x, text in ((0, "%%c<>H7"), (500, "%%c<>H11")):
        border(model, x, *PART)
        size(model, x, text)
    assert not found("size-has-two-grades")


def test_a_layout_owns_what_its_viewport_shows(drawing, found):
    for name, x, words in (("Вал", 0, [*PART, NOTE]), ("Ось", 500, PART)):
        layout = drawing.layouts.new(name)
        layout.page_setup(size=(420, 297))
        layout.add_viewport((200, 150), (300, 200), (x + 100, 150), 200)
        border(layout, 0, *words)
        size(drawing.modelspace(), x)
    assert [f.place.layout for f in found("general-tolerances-missing")] == ["Ось"]


@pytest.mark.parametrize(("units", "length", "faults"), [(6, 0.12, 0), (5, 12, 0), (4, 12, 1)])
def test_geometry_in_the_unit_of_the_header_may_be_figured_in_millimetres(
    drawing, found, units, length, faults
):
    drawing.header["$INSUNITS"] = units
    points = (0, 1), (0, 0), (length, 0)
    drawing.modelspace().add_linear_dim(*points, text="%%c120", override={"dimlfac": 1}).render()
    assert len(found("figure-disagrees-with-geometry")) == faults


@pytest.mark.parametrize(("title", "findings"), [("Сборочный чертеж", 0), ("Сталь 45", 1)])
def test_a_later_page_shows_what_the_first_one_does(title, findings, tmp_path):
    first, second = Page(), Page()
    for page, texts in ((first, ("Масштаб", title)), (second, ("Ø20", "Ø30", "Ø40", "Ø50"))):
        page.view()
        for row, text in enumerate(("Изм.", "№ докум.", "Подп.", *texts)):
            page.text(300, 150 + 70 * row, text)
    report = normcheck.check(save(tmp_path / "two.pdf", first, second))
    assert [f.rule for f in report.findings].count("general-tolerances-missing") == findings


@pytest.mark.parametrize(
    ("last", "faults"), [(3, []), (4, ["requirement 4 stands where 3 is due"])]
)
def test_lists_of_requirements_side_by_side_are_numbered_apart(tmp_path, last, faults):
    page = Page().view()
    left = ["1. 40...45 HRC.", "2. Радиусы 2 мм.", f"{last}. Маркировать."]
    right = ["1. 50...55 HRC.", "2. Радиусы 1 мм.", "3. Покрытие: Хим. Окс.", "4. Клеймить."]
    for x, top, lines in (200, 290, left), (800, 310, right):
        for row, line in enumerate(lines):
            page.text(x, top - 14 * row, line)
    findings = normcheck.check(save(tmp_path / "tools.pdf", page)).findings
    assert [f.message for f in findings if f.rule == "drawing-requirements-numbering"] == faults


def test_zone_numbers_outside_a_lone_border_are_no_sizes(drawing, found):
    model = drawing.modelspace()
    border(model, 0, *PART)
    model.add_text("20h7", height=3, dxfattribs={"insert": (90, 150)})
    for text, x in (("1", 300), ("2", 100)):
        for y in (-4, 288):
            model.add_text(text, height=3, dxfattribs={"insert": (x, y)})
    assert found("general-tolerances-missing") == []
