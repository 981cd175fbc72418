import json

import pytest


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_a_batch_gives_a_line_for_each_line_and_goes_on_after_a_bad_one(cli, encoding):
    text = "Ф25Н7/g6\r\nчепуха\r\n\r\n40h6\r\n".encode(encoding)
    result = cli("explain", "-", "--json", stdin=text)
    answers = [json.loads(line) for line in result.stdout.splitlines()]
    assert [answer["canonical"] for answer in answers] == ["Ø25H7/g6", None, None, "40h6"]
    assert (answers[1]["kind"], len(answers[1]["findings"]), result.exit_code) == (None, 1, 1)


def test_the_zone_picture_puts_each_zone_on_its_side_of_zero(cli):
    hole, shaft = (
        line for line in cli("explain", "25", "H7/g6").stdout.splitlines() if "│" in line
    )
    assert hole.index("│") == shaft.index("│") == hole.index("░") - 1
    assert shaft.rindex("█") < shaft.index("│") - 1


def test_explain_draws_the_zones(cli, tmp_path):
    assert cli("explain", "25H7/g6", "--svg", "zones.svg").exit_code == 0
    assert "+21" in (tmp_path / "zones.svg").read_text("utf-8")
    assert cli("explain", "R5", "--svg", "zones.svg").exit_code == 2


def test_a_standard_is_cited_once_with_every_trust_of_its_tables(cli):
    text, fields = (
        cli("gauge", "60E9/k6").stdout,
        json.loads(cli("gauge", "60E9/k6", "--json").stdout),
    )
    trusts = [source["trust"] for source in fields["sources"] if "24853" in source["standard"]]
    (line,) = [line for line in text.splitlines() if "source: ГОСТ 24853" in line]
    assert len(trusts) > 1 and all(trust in line for trust in trusts)


@pytest.mark.parametrize(("level", "status"), [("error", 0), ("warning", 1)])
def test_fail_on_moves_the_line_for_a_calculation(cli, level, status):
    assert cli("thread", "M8-6g", "--engaged", "30", "--fail-on", level).exit_code == status


@pytest.mark.parametrize("command", ["gauge", "bearing", "thread", "find class", "measure kind"])
def test_an_empty_text_is_refused(cli, command):
    assert cli(*command.split(), "").exit_code == 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_numbers_are_piped_in_as_powershell_writes_them(cli, encoding):
    readings = "3\r\n3,5\r\n2,5\r\n".encode(encoding)
    result = cli("instrument", "compare", "22", "-", "--json", stdin=readings)
    assert json.loads(result.stdout)["actual_mm"] == 22.003
