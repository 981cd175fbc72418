"""The knowledge base, through `normcheck kb` and overlays."""

import json

import pytest

import normcheck

ROW = "[  18,   30, 0.6,   1, 1.5, 2.5,   4,  6,  9,  13,  21,"


@pytest.fixture
def grades(cli):
    text = cli("kb", "show", "limits/grades", "--format", "yaml").stdout
    assert ROW in text
    return text


def test_all_built_in_tables_are_valid(cli):
    result = cli("kb", "validate")
    assert (result.exit_code, result.stdout.endswith("problems: 0\n")) == (0, True)


def test_show_gives_a_table_csv_and_json(cli):
    assert "cross-checked" in cli("kb", "show", "limits/delta").stdout
    lines = cli("kb", "show", "limits/delta", "--format", "csv").stdout.splitlines()
    assert (lines[0], lines[2]) == ("over_mm,upto_mm,IT3,IT4,IT5,IT6,IT7,IT8", "3,6,1,1.5,1,3,4,6")
    data = json.loads(cli("kb", "show", "limits/delta", "--json").stdout)
    assert (data["trust"], data["rows"][1]) == ("cross-checked", [3, 6, 1, 1.5, 1, 3, 4, 6])


def test_every_listed_table_is_a_dataframe_with_its_trust(cli):
    listed = [e for e in json.loads(cli("kb", "list", "--json").stdout) if e["kind"] == "table"]
    assert {e["name"]: normcheck.table(e["name"]).attrs["trust"] for e in listed} == {
        e["name"]: e["trust"] for e in listed
    }


def test_a_misspelt_name_gets_the_nearest(cli):
    result = cli("kb", "show", "limits/grade")
    assert (result.exit_code, "did you mean 'limits/grades'?" in result.stderr) == (2, True)


def test_an_overlay_replaces_a_table_and_its_trust(cli, grades):
    ours = grades.replace(ROW, ROW.replace(" 9,", "10,")).replace("cross-checked", "unverified")
    files = {"ours/limits/grades.yaml": ours}
    answer = json.loads(cli("explain", "25h5", "--json", "--kb", "ours", files=files).stdout)
    assert answer["sizes"][0]["lower_um"] == -10
    assert "unverified" in [source["trust"] for source in answer["sources"]]
    (finding,) = json.loads(cli("explain", "25h5(-0,009)", "--json", "--kb", "ours").stdout)[
        "findings"
    ]
    assert (finding["severity"], "not verified" in finding["message"]) == ("warning", True)


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        (ROW, ROW.replace("21,", "12,"), "IT7 is 12 after 13"),
        (ROW, ROW.replace("21,", "22,"), "the row breaks"),
        (ROW, ROW.replace("18,", "19,"), "the range starts at 19"),
        (ROW, ROW.replace("21,", "2l,"), "'2l' is not the kind of value"),
        (ROW, ROW.replace("  21,", ""), "21 cells for 22 columns"),
        (ROW, ROW.replace("0.6", "0,6"), "0,6 is two values"),
        ("trust: cross-checked", "trust: crosschecked", "did you mean 'cross-checked'?"),
        ("unit: um", "units: um", "did you mean 'unit'?"),
        ("normcheck: 1", "normcheck: 2", "needs a newer normcheck"),
        ("columns: [over_mm,", "columns: [from_mm,", "also has the columns over_mm"),
    ],
)
def test_a_broken_table_gets_its_file_and_line(cli, grades, old, new, complaint):
    line = grades[: grades.index(old)].count("\n") + 1
    files = {"ours/limits/grades.yaml": grades.replace(old, new)}
    validated = cli("kb", "validate", "--kb", "ours", files=files)
    used = cli("check", "a.txt", "--kb", "ours", files={"a.txt": "Ø25H7"})
    assert (validated.exit_code, used.exit_code) == (1, 2)
    for output in (validated.stdout, used.stderr):
        assert f"grades.yaml:{line}: " in output
        assert complaint in output


def test_an_empty_cell_that_a_lookup_needs_is_blamed_on_its_file(cli):
    table = cli("kb", "show", "threads/metric-engagement", "--format", "yaml").stdout
    files = {"ours/threads/metric-engagement.yaml": table.replace("0.2, 0.5, 1.4]", "0.2, ~, 1.4]")}
    result = cli("explain", "M1x0.2", "--kb", "ours", files=files)
    assert (result.exit_code, "metric-engagement.yaml" in result.stderr) == (2, True)
    assert cli("explain", "M8", "--kb", "ours").exit_code == 0
