import asyncio
import json
import os
import sys

import pytest
from mcp import Client, StdioServerParameters

from normcheck import Settings
from normcheck.mcp.server import create_server

CHAIN = "normcheck: 1\nkind: chain\nincreasing: {A1: 60H11}\ndecreasing: {A2: 20h10, A3: 39h10}"
# For each tool: its arguments, the way to one field of the answer, and that field.
CALLS = {
    "explain": ({"text": "Ø25 Н7/g6"}, ("fits", 0, "max_clearance_um"), 41),
    "find_class": ({"text": "25 +0,021/0"}, ("exact", 0, "class"), "H7"),
    "find_fit": (
        {"nominal_mm": 25, "min_clearance_um": 7, "max_clearance_um": 41},
        ("fits", 0, "name"),
        "H7/g6",
    ),
    "gauge": ({"text": "60E9"}, ("gauges", 0, "max_mm"), 60.0755),
    "chain": ({"yaml": CHAIN}, ("closing", "upper_um"), 374),
    "search_standards": ({"words": "1139"}, ("standards", 0, "designation"), "ГОСТ 1139-80"),
    "certification_schemes": ({"name": "3д"}, ("schemes", 0, "form"), "declaration"),
    "table": ({"name": "limits/grades"}, ("standard",), "ISO 286-1:2010"),
    "check_text": ({"text": "Шейка Ø20t6"}, ("findings", 0, "file"), "text.txt"),
    "check_files": ({"paths": ["."]}, ("findings", 0, "rule"), "class-undefined-for-size"),
}


def in_session(server, job):
    async def run():
        async with Client(server) as client:
            return await job(client)

    return asyncio.run(run())


def call(tool, arguments, **server):
    return in_session(create_server(**server), lambda client: client.call_tool(tool, arguments))


def test_the_sdk_client_calls_the_tools_of_the_real_process(tmp_path):
    (tmp_path / "shaft.txt").write_text("Шейка Ø20t6", "utf-8")
    process = StdioServerParameters(
        command=sys.executable,
        args=["-m", "normcheck", "mcp", "--folder", str(tmp_path)],
        # The protocol is UTF-8, whatever the console's code page.
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "PYTHONIOENCODING": "cp1251"},
    )

    async def job(client):
        tools = (await client.list_tools()).tools
        assert all(tool.description and tool.annotations.read_only_hint for tool in tools)
        tools = [tool for tool in tools if tool.name in CALLS]
        return [(tool, await client.call_tool(tool.name, CALLS[tool.name][0])) for tool in tools]

    called = in_session(process, job)
    assert {tool.name for tool, _ in called} == CALLS.keys()
    for tool, result in called:
        assert not result.is_error, result.content
        found, (_, way, expected) = result.structured_content, CALLS[tool.name]
        assert json.loads(result.content[0].text) == found
        for step in way:
            found = found[step]
        assert found == expected


@pytest.mark.parametrize(
    ("tool", "arguments", "reason"),
    [
        ("gauge", {"text": "20t6"}, "t6 не установлено"),
        ("chain", {"yaml": "shaft.yaml"}, "normcheck: 1"),
        ("table", {"name": "limits/grade"}, "limits/grade"),
        ("find_fit", {"nominal_mm": 25}, "min_clearance_um"),
        ("check_files", {"paths": ["."]}, "Unknown tool"),
        ("plan", {"path": "shaft.dxf"}, "Unknown tool"),
        ("blocks_stack", {"size_mm": 20, "sets": ["own.yaml"]}, "--folder"),
        ("bearing", {"text": "208", "load": 6000}, "load_n"),
    ],
)
def test_a_refusal_reaches_the_assistant_with_its_reason(tool, arguments, reason):
    result = call(tool, arguments, settings=Settings(language="ru"))
    assert result.is_error and reason in result.content[0].text


def test_only_the_opened_folder_is_read(tmp_path):
    opened, other = tmp_path / "open", tmp_path / "other.txt"
    opened.mkdir()
    other.write_text("Ø20t6", "utf-8")
    names = [str(other), "../other.txt"]
    if os.name != "nt":
        (opened / "link.txt").symlink_to(other)
        names += ["link.txt", "."]
    for name in names:
        for tool, arguments in (
            ("check_files", {"paths": [name]}),
            ("qms_matrix", {"paths": [name]}),
            ("plan", {"path": name}),
            ("chain", {"yaml": name}),
            ("blocks_stack", {"size_mm": 20, "sets": ["83", name]}),
        ):
            result = call(tool, arguments, folders=[opened])
            assert result.is_error and "outside the folders" in result.content[0].text


def test_a_file_in_the_opened_folder_stands_for_a_text(tmp_path):
    (tmp_path / "gap.yaml").write_text(CHAIN)
    result = call("chain", {"yaml": "gap.yaml"}, folders=[tmp_path])
    assert result.structured_content["closing"]["upper_um"] == 374
    as_json = {"normcheck": 1, "kind": "chain", "increasing": {"A": "60H11", "B": "20h10"}}
    result = call("chain", {"yaml": json.dumps(as_json)}, folders=[tmp_path])
    assert result.structured_content["closing"]["upper_um"] == 190


def test_a_long_answer_is_shortened_but_counts_every_part(tmp_path):
    rows = "".join(f"{number};25,0{number % 30:02}\n" for number in range(1, 2001))
    (tmp_path / "batch.csv").write_text(f"Деталь;Ø25H7\n{rows}", "utf-8")
    answer = call("verdicts", {"readings": "batch.csv"}, folders=[tmp_path]).structured_content
    assert len(json.dumps(answer, ensure_ascii=False)) < 40_000
    assert len(answer["parts"]) + answer["omitted"]["parts"] == answer["summary"]["parts"] == 2000


def test_a_long_report_is_shortened_and_says_so():
    text = "\n".join(f"Ø{10 + n / 10:.1f}t6" for n in range(130))
    report = call("check_text", {"text": text}).structured_content
    assert len(report["findings"]) == 100 and report["summary"]["errors"] == 130
    assert report["omitted"]["recognized"] == 30
    assert {finding["severity"] for finding in report["findings"]} == {"error"}


def test_tables_are_listed_and_read_in_parts():
    listed = call("table", {"name": "limits"}).structured_content["tables"]
    assert "limits/grades" in [entry["name"] for entry in listed]
    rest = call("table", {"name": "limits/grades", "first_row": 1}).structured_content
    assert rest["rows"][0][:2] == [3, 6] and rest["total_rows"] == len(rest["rows"]) + 1


def test_without_the_extra_the_message_says_how_to_install_it(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "mcp", None)
    result = cli("mcp")
    assert result.exit_code == 2 and 'pip install ".[mcp]"' in result.output
