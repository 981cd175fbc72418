from itertools import combinations
from xml.etree import ElementTree

import pytest

from normcheck.designations.parsing import read
from normcheck.diagrams import svg
from normcheck.diagrams.zones import zone_diagram
from normcheck.kb.base import built_in
from normcheck.subjects.gauges.pictures import gauge_diagram
from normcheck.subjects.gauges.sets import gauges_of_text

SVG = "{http://www.w3.org/2000/svg}"


def drawn(text, language="en"):
    return ElementTree.fromstring(zone_diagram(read(text, built_in()), language).svg)


def assert_labels_stand_apart(root):
    boxes = []
    for label in root.iter(f"{SVG}text"):
        x, y, size = (float(label.get(name)) for name in ("x", "y", "font-size"))
        width = svg.text_width(label.text, size)
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[label.get("text-anchor")]
        boxes.append((left, y - 0.8 * size, left + width, y + 0.2 * size, label.text))
    for left, top, right, bottom, _ in boxes:
        assert 0 <= left < right <= float(root.get("width"))
        assert 0 <= top < bottom <= float(root.get("height"))
    for a, b in combinations(boxes, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], (a, b)


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize(
    "text",
    [
        "Ø40H7/u8",
        "100H11/c11",
        "25H7/h6",
        "3H18/h01",
        "450a6",
        "20±0,1",
        "M12-6H/6g",
        "M8-6g",
        "Ø20L6/k6",
        "d-8×36H7/f7×40H12/a11×7D9/h9",
        "Шпонка 14x9x70",
    ],
)
def test_labels_of_zones_never_overlap(text, language):
    assert_labels_stand_apart(drawn(text, language))


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize(
    "text", ["60E9/k6", "2H6/h6", "450A17/a17", "400ZC8/zc6", "500H6/h8", "3H16"]
)
def test_labels_of_gauges_never_overlap(text, language):
    picture = gauge_diagram(gauges_of_text(text, built_in()), language)
    assert_labels_stand_apart(ElementTree.fromstring(picture.svg))


@pytest.mark.parametrize("text", ["M12x1,5-6H/6g", "100G11/g11", "40K8/k9", "25H7/g6"])
def test_no_label_of_a_deviation_lies_on_the_zero_line(text):
    root = drawn(text)
    texts = list(root.iter(f"{SVG}text"))
    zero = float(next(label for label in texts if label.text == "+").get("y")) + 16
    signed = [label for label in texts if label.text[0] in "+−" and label.text[1:]]
    assert signed
    assert [label.text for label in signed if abs(float(label.get("y")) - zero) < 7.5] == []
    assert_labels_stand_apart(root)


def test_zones_are_to_scale():
    root = drawn("Ø40H7/u8")  # +25/0 and +99/+60
    hole, shaft = (
        root.find(f"{SVG}rect[@fill='{fill}']") for fill in (svg.PALE_BLUE, svg.PALE_ORANGE)
    )
    per_um = float(hole.get("height")) / 25
    assert float(shaft.get("height")) == pytest.approx(39 * per_um, abs=0.05)
    assert float(hole.get("y")) - float(shaft.get("y")) == pytest.approx(74 * per_um, abs=0.05)
    assert [label.text for label in root.iter(f"{SVG}text")][2:6] == ["Nmin", "35", "Nmax", "99"]


@pytest.mark.parametrize("text", ["Ra 1,6", "Ø20t6", "Ø20"])
def test_nothing_to_draw(text):
    assert zone_diagram(read(text, built_in())) is None
