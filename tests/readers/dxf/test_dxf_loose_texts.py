"""Which texts that are no DIMENSION are sizes."""

import json

import pytest

import normcheck
from normcheck.checking.baseline import Baseline


@pytest.fixture
def checked(drawing, tmp_path):
    def save_and_check():
        drawing.saveas(tmp_path / "part.dxf")
        report = normcheck.check(tmp_path / "part.dxf").to_dict()
        unread = [each["message"] for each in report["unchecked"] if not each["rule"]]
        return sorted(each["canonical"] for each in report["recognized"]), unread

    return save_and_check


def dimension(space):
    space.add_linear_dim((0, -50), (0, -60), (30, -60), text="30").render()


@pytest.mark.parametrize(
    ("text", "size"),
    [("L=120±0,5", "120±0.5"), ("S = 5", "5"), ("SW17", "17"), ("6,60–6,75", "6.6 +0.15/0")],
)
def test_a_size_by_its_letter_or_its_limits_is_read(model, checked, text, size):
    model.add_text(text)
    assert checked() == ([size], [])


@pytest.mark.parametrize("text", ["10R", "s5", "⌒50"])
def test_one_that_is_not_read_is_reported(model, checked, text):
    model.add_text(text)
    (unread,) = checked()[1]
    assert f"«{text}»" in unread


def test_a_number_on_the_edge_of_a_part_is_its_mark(model, checked):
    dimension(model)
    model.add_lwpolyline([(-9, -1), (60, -1), (60, 12), (-9, 12)], close=True)
    model.add_text("19")
    assert checked() == (["30"], [])


def test_one_extension_line_makes_it_a_size(model, checked):
    dimension(model)
    model.add_line((-20, -1), (8, -1))
    model.add_line((-20, -3), (-20, 20))
    model.add_text("19")
    assert checked() == (["19", "30"], [])


def test_numbers_on_a_layout_for_cutting_are_marks(model, checked):
    for at, mark in enumerate(("12", "40", "2786")):
        model.add_circle((50 * at, 0), 20)
        model.add_text(mark, dxfattribs={"insert": (50 * at, 0)})
    assert checked() == ([], [])


def test_views_in_model_space_may_be_dimensioned_on_the_paper(drawing, model, checked):
    model.add_circle((0, 0), 20)
    model.add_text("Крышка")
    dimension(drawing.layout("Layout1"))
    assert checked() == (["30"], [])


def test_a_baseline_may_quote_a_diameter_with_its_blank(drawing, model, tmp_path):
    model.add_text("%%c 20t6")
    drawing.saveas(tmp_path / "part.dxf")
    entry = {"file": "part.dxf", "rule": "class-undefined-for-size", "text": "Ø 20t6", "count": 1}
    stored = {"normcheck": 1, "kind": "baseline", "findings": [entry]}
    (tmp_path / "known.json").write_text(json.dumps(stored))
    report = normcheck.check(tmp_path / "part.dxf")
    assert [finding.text for finding in report.findings] == ["Ø20t6"]
    assert not Baseline.load(tmp_path / "known.json").hide_known(report).findings
