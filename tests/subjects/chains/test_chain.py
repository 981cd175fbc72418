import io
import json
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest

EXAMPLES = sorted((Path(__file__).parents[3] / "examples/chains").iterdir())
CHAIN = """normcheck: 1
kind: chain
increasing: {A1: 60H11}
decreasing:
  A2: 20h10
  A3: 39h10
required: 1 +0.3/0
"""
ROWS = [
    ["Звено", "Номинал, мм", "ES, мкм", "EI, мкм", "ξ"],
    ["A1", 60, 190, 0, 1],
    ["A2", 20, None, -84, -1],
    ["A3", 39, 0, -100, -1],
    ["A0", 1, 300, 0, "замыкающее"],
]
TABLES = {
    "words": "link,size,direction\nA1,60H11,increasing\nA2,20h10,decreasing\n"
    "A3,39 -0.1,decreasing\nA0,1 +0.3/0,closing\n",
    "totals": "link,size,direction\nA1,60H11,+\nA2,20h10,-\nA3,39h10,-\nTotal,119,\n"
    "A0,1 +0.3/0,closing\n",
    "title-and-signs": "Цепь А;;\n;;\nЗнак;Ланка;Розмір, мм\n+;A1;60H11\n−;A2;20h10\n"
    "-;A3;39 0/-0,1\nзамикаюча;A0;1..1,3\nПримітка: без покриття;;\n",
    "tolerance-column": "Звено;Номинал;Допуск;Тип\nA1;60;H11;ув.\nA2;20h10;—;ум.\n"
    "A3;39;-0,1;ум.\nA0;1;+0,3;исходное\n",
    "class-column": "link\tnominal\tclass\tratio\nA1\t60\tH11\t1\nA2\t20\th10\t-1\n"
    "A3\t39\th10\t-1\nrequired\t1 +0.3/0\n",
}


def workbook(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


def closing(result):
    zone = json.loads(result.stdout)["closing"]
    return zone["nominal_mm"], zone["upper_um"], zone["lower_um"]


def test_the_smallest_chain(cli):
    result = cli("chain", "c.yaml", "--json", files={"c.yaml": CHAIN})
    assert (closing(result), result.exit_code) == ((1, 374, 0), 1)
    assert cli("chain", "-", stdin=CHAIN.replace("+0.3", "+0.4")).exit_code == 0


def test_the_working_is_shown_and_the_method_can_be_changed(cli):
    assert "190 + 84 + 100 = 374 µm" in cli("chain", "c.yaml", files={"c.yaml": CHAIN}).stdout
    result = cli("chain", "c.yaml", "--method", "probabilistic", "--lang", "ru")
    assert "3·sqrt(190²/9 + 84²/9 + 100²/9) = 230,56 мкм" in result.stdout


def test_check_reports_at_the_line_concerned(cli):
    files = {"a.yaml": CHAIN, "b.yaml": CHAIN.replace("39h10", "39"), "c.csv": TABLES["words"]}
    findings = json.loads(cli("check", ".", "--format", "json", files=files).stdout)["findings"]
    assert [(Path(f["file"]).name, f["line"], f["rule"]) for f in findings] == [
        ("a.yaml", 7, "chain-too-wide"),
        ("b.yaml", 6, "chain-link-without-limits"),
        ("c.csv", 5, "chain-too-wide"),
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("table", TABLES)
def test_a_chain_as_a_csv_table(cli, table, encoding):
    result = cli("chain", "c.csv", "--json", files={"c.csv": TABLES[table].encode(encoding)})
    assert (closing(result), result.exit_code) == ((1, 374, 0), 1)


def test_a_workbook_with_settings_and_several_sheets(cli):
    likely = [["Метод", "вероятностный"], ["Риск, %", 1], *ROWS]
    files = {"c.xlsx": workbook(first=ROWS, second=likely)}
    assert "first, second" in cli("chain", "c.xlsx", files=files).output
    assert closing(cli("chain", "c.xlsx", "--json", "--sheet", "first")) == (1, 374, 0)
    assert closing(cli("chain", "c.xlsx", "--json", "--sheet", "second")) == (1, 285.99, 88.01)
    (finding,) = json.loads(cli("check", "c.xlsx", "--format", "json").stdout)["findings"]
    assert (finding["sheet"], finding["cell"], finding["rule"]) == ("first", "B5", "chain-too-wide")


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("A4,5h11,", "c.csv:6: say whether"),
        ("A2,5h11,decreasing", "c.csv:6: 'A2' is given twice"),
        ("A4,,decreasing", "c.csv:6: A4 has no size"),
        (",5h11,decreasing", "c.csv:6: this link has no name"),
    ],
)
def test_no_row_of_a_table_is_dropped(cli, row, reason):
    result = cli("chain", "c.csv", files={"c.csv": TABLES["words"] + row})
    assert result.exit_code == 2
    assert reason in result.output


@pytest.mark.parametrize(
    "table",
    [
        "name,type,size\nBolt,hex,M8-6g\nShaft,turned,Ø20h7\n",
        "name,type,size\nPin,-,Ø5m6\nRing,-,Ø20h7\n",
        "name,size,ratio\nFirst stage,Ø40h7,3.15\nSecond stage,Ø60h7,4\n",
        "Обозначение;Тип;Размер\nТ1;Увеличенная;Ø20h7\nТ2;Уменьшенная;Ø10h7\n",
    ],
)
def test_other_tables_are_not_taken_for_chains(cli, table):
    report = json.loads(cli("check", "t.csv", "--format", "json", files={"t.csv": table}).stdout)
    assert "chain" not in [subject["kind"] for subject in report["files"][0]["subjects"]]
    assert "no chain was found" in cli("chain", "t.csv").output


def test_pictures_are_written_and_put_in_the_report_with_names_as_text(cli):
    files = {"c.yaml": CHAIN.replace("A2", "<b>&A2")}
    cli("chain", "c.yaml", "--svg", "out", files=files)
    texts = {
        p.name: "".join(ElementTree.parse(p).getroot().itertext()) for p in Path("out").iterdir()
    }
    assert "<b>&A2 = 20h10" in texts["c-scheme.svg"]
    assert "50.8 %" in texts["c-shares.svg"]
    assert "limit 1.3" in texts["c-distribution.svg"]
    cli("check", "c.yaml", "-o", "report.html")
    page = Path("report.html").read_text("utf-8")
    assert page.count("image/svg+xml") >= 3
    assert "<b>&A2" not in page


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_the_examples_are_clean(cli, example):
    assert cli("check", str(example), "--fail-on", "note").exit_code == 0
    assert cli("chain", str(example), "--lang", "ru", "--svg", "out").exit_code == 0
    assert all(ElementTree.parse(picture) for picture in Path("out").iterdir())


def test_svg_takes_a_file_for_the_first_picture(cli):
    cli("chain", "c.yaml", "--svg", "one.svg", files={"c.yaml": CHAIN})
    cli("chain", "c.yaml", "--svg", "all")
    assert Path("one.svg").read_bytes() == Path("all/c-scheme.svg").read_bytes()
