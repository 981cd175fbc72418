import json
from decimal import Decimal
from pathlib import Path

import ezdxf
import pytest
from openpyxl import load_workbook

import normcheck
from normcheck.core.errors import NormcheckError
from normcheck.core.json_fields import json_of
from normcheck.subjects.inspection.reports.plan_sheets import plan_xlsx
from pdf_pages import Page, save

EXAMPLES = Path(__file__).parents[3] / "examples"


@pytest.fixture
def drawn(tmp_path):
    def plan(*dimensions, notes=(), inches=False, **options):
        drawing = ezdxf.new("R2010", units=1 if inches else 4)
        model = drawing.modelspace()
        for row, text in enumerate(dimensions):
            y = 50 * row
            model.add_linear_dim((0, y + 9), (0, y), (30, y), text=text).render()
        for row, text in enumerate(notes):
            model.add_text(text, dxfattribs={"insert": (200, 30 * row)})
        drawing.saveas(tmp_path / "part.dxf")
        return normcheck.plan(tmp_path / "part.dxf", **options).value

    return plan


def limits(plan):
    rows = json_of(plan)["characteristics"]
    return {row["name"]: (row["lower"], row["upper"]) for row in rows}


def reasons(plan):
    return {each.text: str(each.reason) for each in plan.left_out}


def filled(plan, folder, language, readings, sides=()):
    """Write the plan, and type readings and types into the rows with these callouts."""
    path = folder / "plan.xlsx"
    path.write_bytes(plan_xlsx(plan, language, parts=6))
    book = load_workbook(path)
    header = [cell.value for cell in book.active[5]]
    side = header.index("Тип" if language == "ru" else "Type")
    for cells, row in zip(book.active.iter_rows(min_row=6), plan.rows, strict=False):
        name = row.characteristic.name
        cells[side].value = dict(sides).get(name, cells[side].value)
        for cell, value in zip(cells[header.index(1) :], readings[name], strict=False):
            cell.value = value
    book.save(path)
    return normcheck.verdicts(path).to_dict()


def test_a_row_has_limits_error_instrument_and_gauges(drawn):
    (row,) = json_of(drawn("Ø60E9"))["characteristics"]
    assert (row["number"], row["side"], row["lower"], row["upper"]) == ("1", "hole", 60.06, 60.134)
    assert row["permissible_error_um"] == 18
    assert "inside" in row["instrument"]
    # Z = 13 and H = 5 µm.
    assert row["gauges"] == ["GO 60.0755 -0.005", "NO-GO 60.1365 -0.005", "GO worn 60.06"]


def test_other_kinds_of_limit(drawn):
    plan = drawn("M12-6H", "M12-6g", "30°±30'", "8.20/8.00", "Ø25H7/g6", "R5 min")
    assert limits(plan) == {
        "M12-6H": (None, None),
        "M12-6H, D1": (10.106, 10.441),
        "M12-6g": (None, None),
        "M12-6g, d": (11.701, 11.966),
        "30°±30'": (29.5, 30.5),
        "8.20/8.00": (8, 8.2),
        "Ø25H7": (25, 25.021),
        "Ø25g6": (24.98, 24.993),
        "R5 min": (5, None),
    }


def test_free_sizes_take_the_general_note(drawn):
    plan = drawn("50", "2×45°", notes=["ISO 2768-m"])
    assert limits(plan) == {"50": (49.7, 50.3), "2×45°": (1.8, 2.2)}
    assert limits(drawn("50", notes=["ISO 2768-m"], general="ISO 2768-f")) == {"50": (49.85, 50.15)}


def test_a_free_size_of_unknown_side_is_not_guessed(drawn, tmp_path):
    plan = drawn("Ø50", "2 отв. Ø10", notes=["Неуказанные предельные отклонения H14, h14, ±IT14/2"])
    assert limits(plan) == {"Ø50": (None, None), "2 отв. Ø10": (10, 10.36)}
    readings = {"Ø50": [49.5, 50.1], "2 отв. Ø10": [10.1, 10.1]}
    for side, wanted in {
        None: ["incomplete", "incomplete"],
        "вал": ["good", "rework"],
        "отверстие": ["rework", "good"],
        "прочий": ["rejected", "good"],
    }.items():
        answer = filled(plan, tmp_path, "ru", readings, {"Ø50": side})
        assert [part["verdict"] for part in answer["parts"]] == wanted


def test_what_is_not_planned_is_listed_with_the_reason(drawn):
    wanted = {
        "40": "no tolerance",
        "12*": "for reference",
        "Ø20t6": "not defined",
        "Ø25H77": "",
        "Ø25H7(+0,033)": "not those of the class",
        "45°": "an angle",
        "see table": "not read",
    }
    plan = drawn(*wanted, notes=["1. Острые кромки притупить."])
    assert not plan.rows
    assert reasons(plan).keys() == {*wanted, "1. Острые кромки притупить."}
    assert all(reason in reasons(plan)[text] for text, reason in wanted.items())


def test_a_size_beyond_the_tables_keeps_its_limits(drawn):
    (row,) = drawn("Ø560h9").rows
    assert (row.characteristic.lower, row.permissible_error_um) == (Decimal("559.825"), None)
    assert "500" in str(row.notes[0])


def test_inches_are_never_taken_for_millimetres(drawn):
    notes = ["ISO 2768-m", "BORE TO Ø1.250±.002", "√63"]
    plan = drawn("1.000±.005 TYP", "2.500", ".750±.002 2 PL", notes=notes, inches=True)
    own = [row.characteristic for row in plan.rows]
    assert {(each.lower, each.upper, each.unit) for each in own} == {
        (Decimal("25.273"), Decimal("25.527"), "mm"),
        (Decimal("18.9992"), Decimal("19.1008"), "mm"),
        (Decimal("31.6992"), Decimal("31.8008"), "mm"),
        (None, Decimal("1.6002"), "um"),
    }
    assert list(reasons(plan)) == ["2.500"]
    assert "inches" in reasons(plan)["2.500"]


def test_an_inch_pdf_is_planned_in_millimetres(tmp_path):
    page = Page()
    page.view()
    texts = ("DIMENSIONS ARE IN INCHES", "ISO 2768-m", "Ø1.000±0.005", "Ø2.500", "Ra 32")
    for row, text in enumerate(texts):
        page.text(300, 200 + 80 * row, text)
    save(tmp_path / "inch.pdf", page)
    plan = normcheck.plan(tmp_path / "inch.pdf").value
    row, roughness = sorted(json_of(plan)["characteristics"], key=lambda row: row["unit"])
    assert (roughness["upper"], roughness["unit"]) == (0.8128, "um")
    assert (row["lower"], row["upper"], row["unit"]) == (25.273, 25.527, "mm")
    assert (row["name"], row["notes"][0]) == ("Ø25.4±0.127 mm", "on the drawing: Ø1.000±0.005")
    assert "inches" in reasons(plan)["Ø2.500"]


@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_filled_plan_is_judged(drawn, tmp_path, language):
    plan = drawn("Ø25H7", "M12", "30°±30'", "9*", notes=["Ra 1,6"])
    readings = {
        "Ø25H7": [25.021, "24,99", 25.03, 25, 25],
        "M12": ["ok", "годен", "ok", "брак", "ok"],
        "30°±30'": ["30°30'", 30, 30, 30, 30],
        "Ra 1,6": [1.6, 1, 1, 1, "н/д"],
    }
    answer = filled(plan, tmp_path, language, readings)
    wanted = ["good", "rework", "scrap", "rejected", "incomplete"]
    assert [part["verdict"] for part in answer["parts"]] == wanted
    assert len(answer["characteristics"]) == 4
    assert "do not cover" in answer["notes"][0]


@pytest.mark.parametrize("name", ["shaft.yaml", "shaft.csv"])
def test_specifications(name):
    plan = normcheck.plan(EXAMPLES / "gearbox" / name).value
    rows = [row for row in plan.rows if row.characteristic.name == "Ø40k6"]
    assert len({row.characteristic.feature for row in rows}) == len(rows) == 2
    assert all(row.permissible_error_um == 5 for row in rows)


def test_text_stays_text_and_no_file_is_lost(cli):
    spec = "normcheck: 1\nkind: part\nname: pin\nfeatures:\n  - {name: '=1+1', size: 8m6}\n"
    assert cli("plan", "pin.yaml", "-o", "p.xlsx", files={"pin.yaml": spec}).exit_code == 0
    sheet = load_workbook("p.xlsx").active
    assert (sheet["B6"].value, sheet["B6"].data_type) == ("=1+1", "s")
    assert sheet["A4"].value == "normcheck: 1 kind: inspection-plan"
    sheet.parent.save("p.xlsx")
    assert "was changed since" in cli("plan", "pin.yaml", "-o", "p.xlsx").stderr
    assert "is an input" in cli("plan", "p.xlsx", "-o", "p.xlsx", "--force").stderr
    assert "no readings" in cli("verdicts", "p.xlsx").stderr
    empty = cli("plan", "a.txt", "-o", "a.xlsx", files={"a.txt": "nothing here"})
    assert (empty.exit_code, Path("a.xlsx").exists()) == (2, False)


def test_the_documented_example(cli):
    folder = EXAMPLES / "verdicts"
    assert cli("check", str(folder)).exit_code == 0
    assert cli("plan", str(folder / "bush.dxf"), "-o", "bush-plan.xlsx").exit_code == 0
    judging = "verdicts", str(folder / "readings.csv"), "--plan", "bush-plan.xlsx"
    result = cli(*judging, "-o", "report.html")
    assert result.stdout.endswith("Parts: 30; good: 26, rework: 2, scrap: 1, incomplete: 1\n")
    assert Path("report.html").read_text("utf-8").count("<svg") == 5
    parts = json.loads(cli(*judging, "--json").stdout)["parts"]
    faulty = {part["part"]: part["verdict"] for part in parts if part["verdict"] != "good"}
    assert faulty == {"7": "rework", "12": "scrap", "18": "rework", "25": "incomplete"}


def test_every_real_plan_reads_back_with_its_limits(corpus, tmp_path):
    for path in sorted((corpus / "samples" / "drawings").glob("*-shaft.pdf")):
        plan = normcheck.plan(path).value
        if plan.rows:
            readings = {row.characteristic.name: ["ok"] for row in plan.rows}
            read = filled(plan, tmp_path, "ru", readings)["characteristics"]
            planned = json_of(plan)["characteristics"]
            keys = ("number", "name", "lower", "upper", "side")
            assert [[r[k] for k in keys] for r in read] == [[r[k] for k in keys] for r in planned]


def test_what_check_calls_an_error_is_not_planned(drawn):
    wanted = {
        "Ø40 -0,050 -0,025": "deviations-out-of-order",
        "Ø65 0.059/0.034": "deviation-without-sign",
        "90°±0°": "angle-deviations-out-of-order",
        "Ø25А3": "ОСТ",
        "Ø25А3/С3": "ОСТ",
        "M12-6H7H8H": "",
        "M10-3g6h": "thread-positions-differ",
    }
    plan = drawn(*wanted)
    assert not plan.rows
    assert all(reason in reasons(plan)[text] for text, reason in wanted.items())


def test_a_faulty_general_note_gives_no_limits(drawn):
    assert "is faulty" in reasons(drawn("50", notes=["ISO 2768-mX"]))["50"]
    with pytest.raises(NormcheckError):
        drawn("50", general="H14, H12, ±IT14/2")


def test_a_specification_is_planned_by_the_rules_of_check(cli):
    features = ["{name: journal, type: shaft, size: Ø25H7}", "{name: pin, size: Ø25A3}"]
    spec = "normcheck: 1\nkind: part\nname: axle\nfeatures: [" + ", ".join(features) + "]\n"
    plan = json.loads(cli("plan", "a.yaml", "--json", files={"a.yaml": spec}).stdout)
    (row,), (left_out,) = plan["characteristics"], plan["not_planned"]
    assert "spec-class-wrong-side" in left_out["reason"]
    assert "class-may-be-ost" in row["warnings"][0]
    assert "class-may-be-ost" in cli("plan", "a.yaml").stdout


def test_a_plan_says_why_a_table_was_no_specification(cli):
    result = cli("plan", "t.csv", files={"t.csv": "Размер;Шероховатость;Тип\nØ25k6;Ra 0,8;вал\n"})
    assert "no column names the features" in result.stdout
