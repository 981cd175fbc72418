import json

import pytest

PART = "normcheck: 1\nkind: part\nname: Втулка\nfeatures:\n  - name: отверстие\n"
CLEAN = {
    "size": "Ø22H7",
    "instrument": "bore-gauge-0.001",
    "gauge": "Пробка 8133-0927 H7 ГОСТ 14810-69",
    "gauge_go": "22,005 -0,004",
    "gauge_no_go": "22,021±0,002",
    "gauge_worn_mm": "21.997",
}


def rules(cli, name, text):
    report = json.loads(cli("check", name, "--format", "json", files={name: text}).stdout)
    return [finding["rule"] for finding in report["findings"] if finding["severity"] != "note"]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, []),
        ({"gauge_go": "22,007 -0,004"}, ["gauge-size-wrong"]),
        ({"gauge_worn_mm": "22"}, ["gauge-wear-limit-wrong"]),
        ({"gauge": "Пробка 8133-0928 H8 ГОСТ 14810-69"}, ["gauge-for-other-class"]),
        ({"instrument": "calliper-0.05"}, ["instrument-too-coarse"]),
        ({"instrument": "линейка"}, ["instrument-not-judged"]),
    ],
)
def test_a_feature_with_its_gauge_and_instrument(cli, change, expected):
    fields = "".join(f"    {name}: {value}\n" for name, value in (CLEAN | change).items())
    assert rules(cli, "part.yaml", PART + fields) == expected


def test_a_hole_in_figures_is_gauged_as_a_hole(cli):
    fields = "    type: hole\n    size: Ø22 +0,021\n    gauge_go: 22,005 -0,004\n"
    assert rules(cli, "part.yaml", PART + fields) == []


def test_columns_of_a_table(cli):
    text = "Элемент;Размер;Калибр ПР;Средство измерения\nшейка;Ø60k6;60,017 +0,005;calliper-0.1\n"
    assert sorted(rules(cli, "part.csv", text)) == ["gauge-size-wrong", "instrument-too-coarse"]


@pytest.mark.parametrize(
    ("fields", "helps", "unchecked"),
    [
        ("size: Ø40H7, actual_mm: 40.025", [], 0),
        ("size: Ø40H7, actual_mm: 40.026", ["the part is scrap"], 0),
        ("size: Ø40H7, actual_mm: 39.999", ["the part can be reworked"], 0),
        ("size: Ø40L0/k6, actual_mm: 40.019", ["the part can be reworked"], 0),
        ("type: shaft, size: 40±0.1, actual_mm: 39.8", ["the part is scrap"], 0),
        ("roughness: Ra 1.6, actual_mm: 40", [], 1),
    ],
)
def test_an_actual_size(cli, fields, helps, unchecked):
    files = {"a.yaml": f"normcheck: 1\nkind: part\nfeatures:\n  - {{name: a, {fields}}}\n"}
    report = json.loads(cli("check", "a.yaml", "--format", "json", files=files).stdout)
    assert [f["help"] for f in report["findings"] if f["severity"] == "error"] == helps
    assert report["summary"]["unchecked"] == unchecked
