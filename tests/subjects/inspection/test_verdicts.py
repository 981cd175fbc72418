import json
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

import normcheck
from normcheck.core.errors import NormcheckError
from normcheck.subjects.inspection.histogram import bars_of

# Ø25H7 is 25…25.021 and Ø30k6 is 30.002…30.015.
PARTS = [
    ("25.021", "30.002", "good"),
    ("25", "30.015", "good"),
    ("24.999", "30.01", "rework"),
    ("25.022", "30.01", "scrap"),
    ("25.01", "30.016", "rework"),
    ("24.999", "30.001", "scrap"),
    ("н/д", "30.01", "incomplete"),
    ("25.01", "", "incomplete"),
]
WANTED = [verdict for _, _, verdict in PARTS]


def wide(parts):
    return [["Деталь", "Ø25H7", "Ø30k6"], *([n, a, b] for n, (a, b, _) in enumerate(parts, 1))]


def long(parts):
    header, *rows = wide(parts)
    cells = ([row[0], header[at], row[at]] for row in rows for at in (1, 2))
    return [["part", "characteristic", "value"], *cells]


def across(parts):
    rows = [list(row) for row in zip(*wide(parts), strict=True)]
    rows[0][0] = "Размер"
    return rows


@pytest.fixture
def judge(tmp_path):
    def run(text, encoding="utf-8", **options):
        path = tmp_path / "readings.csv"
        path.write_bytes(text.encode(encoding))
        return normcheck.verdicts(path, **options).to_dict()

    return run


def verdicts(answer):
    return [part["verdict"] for part in answer["parts"]]


def problems(answer):
    return {problem["cell"]: problem["problem"] for problem in answer["problems"]}


def csv_text(rows, separator, mark):
    return "".join(separator.join(map(str, row)).replace(".", mark) + "\r\n" for row in rows)


@pytest.mark.parametrize("layout", [wide, long, across])
@pytest.mark.parametrize(
    ("separator", "mark", "encoding", "title"),
    [
        (",", ".", "utf-8", ""),
        (";", ",", "utf-8-sig", "Протокол: вал Ø30k6;;\nДеталь:;вал;\n\n"),
        ("\t", ",", "utf-16", "Партия 17\n"),
        (";", ".", "utf-8", "sep=;\n"),
    ],
)
def test_every_way_of_saving_gives_the_same_verdicts(
    judge, layout, separator, mark, encoding, title
):
    answer = judge(title + csv_text(layout(PARTS), separator, mark), encoding)
    assert verdicts(answer) == WANTED
    assert sorted(problems(answer).values()) == ["empty", "missing"]


@pytest.mark.parametrize("layout", [wide, long, across])
def test_workbooks(tmp_path, layout):
    book = Workbook()
    for row in [["Протокол"], [], *layout(PARTS)]:
        book.active.append([None, *(float(c) if str(c)[:1].isdigit() else c for c in row)])
    book.create_sheet("Notes").append(["calibrated in May"])
    book.save(tmp_path / "r.xlsx")
    answer = normcheck.verdicts(tmp_path / "r.xlsx").to_dict()
    assert verdicts(answer) == WANTED
    assert answer["notes"] == ["sheets not read: Notes"]


@pytest.mark.parametrize("layout", [wide, long])
@pytest.mark.parametrize(
    ("separator", "mark", "encoding"), [(",", ".", "utf-8-sig"), (";", ",", "utf-16")]
)
def test_large_files_are_judged_as_small_ones(judge, layout, separator, mark, encoding):
    text = "Title\n\n" + csv_text(layout(PARTS * 1000), separator, mark) + "\n"
    answer = judge(text, encoding)
    assert verdicts(answer) == WANTED * 1000
    assert answer["parts"][-1]["part"] == "8000"
    assert problems(answer)["B8002" if layout is wide else "C16000"] == "missing"


def test_a_split_reading_far_down_a_large_file_is_named(judge):
    answer = judge("part,Ø25H7\n" + "".join(f"{n},25.01\n" for n in range(12000)) + "x,25,03\n")
    assert verdicts(answer)[-2:] == ["good", "incomplete"]
    assert problems(answer) == {"B12002": "unreadable", "C12002": "stray"}


@settings(max_examples=40)
@given(st.integers(1000, 3_000_000), st.integers(1, 400))
def test_a_reading_on_the_limit_is_good(tmp_path_factory, nominal_um, half_um):
    nominal, half = Decimal(nominal_um) / 1000, Decimal(half_um) / 1000
    noisy = [repr(float(nominal) + sign * float(half)) for sign in (1, -1)]
    beyond = [nominal + half + Decimal("1e-7"), nominal - half - Decimal("1e-7")]
    path = tmp_path_factory.getbasetemp() / "limit.csv"
    path.write_text("\n".join(map(str, [f"shaft {nominal}±{half}", *noisy, *beyond])), "utf-8")
    answer = normcheck.verdicts(path).to_dict()
    assert verdicts(answer) == ["good", "good", "rework", "scrap"]


@pytest.mark.parametrize(
    ("text", "outcome"),
    [
        ("1 250,05", "good"),
        ("1,250.05", "good"),
        ("1.250,05", "good"),
        (" 1250,05 мм", "good"),
        ("1,25005E+03", "good"),
        ("1250050 µm", "good"),
        ("годен", "good"),
        ("брак", "rejected"),
        ("—", "missing"),
        ("1250,O5", "unreadable"),
        ("25.01.2024", "unreadable"),
        ("1250 kg", "unreadable"),
        ("inf", "unreadable"),
        ("0,05", "implausible"),
        ("12500,5", "implausible"),
    ],
)
def test_each_cell_is_read_rightly_or_named(judge, text, outcome):
    answer = judge(f"part;1250±0,1\n1;1250\n2;{text}\n")
    assert problems(answer).get("B3", verdicts(answer)[1]) == outcome


@pytest.mark.parametrize(
    ("text", "limits"),
    [
        ("part;bore\n1;25,03\n2;25,01", {"Bore": "25H7"}),
        ("part;bore\n1;25,03\n2;25,01", {"": "25..25,021 hole"}),
        ("part;bore\nmin;25\nmax;25,021\ntype;hole\n1;25,03\n2;25,01", {}),
        ("part;bore\nдопуск;Ø25H7\n1;25,03\n2;25,01", {}),
        ("№;Отверстие 25 +0,021, мм\n1;25,03\n2;25,01", {}),
        ("25,03\n25,01", {"": "25H7"}),
        ("bore\n25,03\n25,01", {"": "25H7"}),
        ("part;Ø25H7\n;mm\n1;25,03\n2;25,01", {}),
        ("part;name;min;max;side;value\nA;d;25;25,021;hole;25,03\nB;D.;25,0;25,021;hole;25", {}),
        ("part;name;min;max;side;value\nA;d;25;25,021;hole;25,03\nB;d;;;;25,01", {}),
        ("№;Зона;Размер;A;B;C\n1;3;Ø25H7;25,03;25,01\nИтого;;;25,03;25,01;0", {}),
        ("part;Ø25H7\n;-\n1;25,03\n2;25,01", {}),
        ("Деталь;?25H7\n1;25,03\n2;25,01", {}),
        (";Ø25H7\n0;25,03\n1;25,01", {}),
        ("№;Параметр;Замер 1;Замер 2\n1;Ø25H7;25,03;25,01", {}),
        ("size;value\n25H7;25,03\n25H7;25,01", {}),
        ("part;name;min;max;side;value\nA;d;25;25,021;hole;25,03\nB;d;25;25,021;hole;25,01", {}),
        ("name;nominal;ES, µm;EI, µm;type;A;B\nd;25;+21;0;hole;25,03;25,01", {}),
        ("Размер;Допуск;A;B\nØ25;H7;25,03;25,01", {}),
        ("part;size;value\nA;25H7;25,01\n;25H7;25,03\nB;25H7;25,01", {}),
    ],
)
def test_where_limits_may_stand(judge, text, limits):
    assert verdicts(judge(text, limits=limits)) == ["scrap", "good"]


def test_no_part_is_good_on_what_was_not_judged(judge):
    text = "part;Ø25H7;depth\n1;25,01;4,2\n"
    assert verdicts(judge(text)) == ["incomplete"]
    assert "'depth' is not judged" in judge(text)["notes"][0]
    assert verdicts(judge(text, skip=["depth"])) == ["good"]
    answer = judge("part;size;value\nA;25H7;25\nA;30h7;30\nB;25H7;25\n")
    assert [part["unjudged"] for part in answer["parts"]] == [[], ["30h7"]]


def test_rows_of_totals_and_unnamed_rows_are_told(judge):
    answer = judge("part;Ø25H7\n1;25,01\n\n1;25,01\n;25,03\nСреднее;25,017\n")
    assert [part["part"] for part in answer["parts"]] == ["1 [2]", "1 [4]", "? [5]"]
    assert "'Среднее' in row 6" in answer["notes"][0]


def test_a_hole_and_a_shaft_of_one_size_are_not_confused(judge, tmp_path):
    (tmp_path / "plan.csv").write_text("characteristic;min;max;side\n25H7;25;25,021;hole\n")
    answer = judge("part;25H7;25h7\n1;25,01;25,01\n", plan=tmp_path / "plan.csv")
    assert verdicts(answer) == ["rework"]


def test_statistics(judge):
    answer = judge("10 +0.3\n10.29\n10.22\n10.19\n10.21\n10.17\n10.15\n10.02\n")
    wanted = {"count": 7, "min": 10.02, "max": 10.29, "mean": 10.1786, "std": 0.083}
    wanted |= {"cp": 0.603, "cpk": 0.488, "yield_percent": 91.271}
    assert answer["characteristics"][0]["statistics"] == pytest.approx(wanted, abs=0.001)


@pytest.mark.parametrize(
    ("header", "cells", "inside", "outside"),
    [
        ("25H7", "25 25.021 25.022 24.999 26", 2, 3),
        ("25H7", "25.01", 1, 0),
        ("Ra 1.6", "0 1.6 1.7", 2, 1),
        ("5 min", "4.9 5 7", 2, 1),
        ("5..5", "5 5", 2, 0),
    ],
)
def test_a_histogram_holds_every_reading(tmp_path, header, cells, inside, outside):
    (tmp_path / "r.csv").write_text("\n".join([header, *cells.split()]))
    edges, *counts = bars_of(normcheck.verdicts(tmp_path / "r.csv").value.characteristics[0])
    assert list(map(sum, counts)) == [inside, outside]
    assert len(edges) <= 100


@pytest.mark.parametrize(
    ("text", "options", "reason"),
    [
        ("", {}, "empty"),
        ("1,5;2,5\n", {}, "no header row"),
        ("part;Ø25H7\n", {}, "no readings"),
        ("part;size;value\n", {}, "no readings"),
        ("part;bore\n1;25,01", {}, "limits are not known"),
        ("part;Ø20t6\n1;20,01", {}, "not defined"),
        ("part;Ø25H7(+0,033)\n1;25,03", {}, "not those of the class"),
        ("part;Ø25H7/g6\n1;25,01", {}, "no one pair of limits"),
        ("name;min;max;A\nd;5;4;4,5", {}, "lower limit is above"),
        ("part;bore\n1;25", {"limits": {"bor": "25H7"}}, "no characteristic is named bor"),
        ("part;bore\n1;25", {"limits": {"bore": "25"}}, "gives no limits"),
        ("normcheck: 2 kind: inspection-plan\npart;25H7\n1;25", {}, "format 2"),
    ],
)
def test_refusals_give_the_reason(judge, text, options, reason):
    with pytest.raises(NormcheckError, match=reason):
        judge(text, **options)


def test_command_and_report(cli, tmp_path):
    files = {"r.csv": "part;<b>Bore</b> 25H7\n<script>;25,03\n2;<img>\n3;25,01\n"}
    result = cli("verdicts", "r.csv", "-o", "r.html", "--json", "--lang", "ru", files=files)
    assert result.exit_code == 1
    fault = json.loads(result.stdout)["parts"][0]["faults"][0]
    assert (fault["cell"], fault["value"], fault["verdict"]) == ("B2", 25.03, "scrap")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert page.count("<svg") == 1
    assert "25,03 &gt; 25,021 (B2)" in page
    assert not any(markup in page for markup in ("<script", "<img", "<b>Bore"))
    assert cli("verdicts", "g.csv", files={"g.csv": "25H7\n25.01\n"}).exit_code == 0
    assert "is an input" in cli("verdicts", "g.csv", "-o", "g.csv").stderr


@pytest.mark.parametrize(
    ("reading", "arrows"), [("25.022", ""), ("24.9", "←"), ("25.2", "→"), ("24.9\n25.2", "←→")]
)
def test_a_histogram_points_to_readings_beyond_its_ends(tmp_path, reading, arrows):
    (tmp_path / "r.csv").write_text(f"25H7\n25.01\n25.012\n25.015\n{reading}")
    picture = normcheck.verdicts(tmp_path / "r.csv").pictures()["histogram-1"]
    assert "".join(sign for sign in picture if sign in "←→") == arrows
