"""The manual's commands run, its links lead somewhere, and its generated pages are current."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pandas
import pytest

from sample_files import WRITERS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(
    r"^(?:\$ )?normcheck ((?:.*\\\n)*.*)\n((?:(?!\$ |normcheck ).*\n)*)", re.MULTILINE
)
NEVER_ENDING = ("serve", "mcp")


def commands(page):
    """Each command's arguments, and in a console block the lines that it prints."""
    for language, block in BLOCK.findall(page.read_text("utf-8")):
        for line, output in COMMAND.findall(block) if language in ("", "sh", "console") else ():
            arguments = shlex.split(
                re.split(r" [>|<] ", line.replace("\\\n", " "))[0], comments=True
            )
            if arguments[0] not in NEVER_ENDING:
                yield arguments, output.splitlines() if language == "console" else []


def lay_out_files():
    """The examples, also by their bare names, and stand-ins for the reader's own files."""
    shutil.copytree(ROOT / "examples", "examples")
    for folder in ("process", "verdicts"):
        shutil.copytree(ROOT / "examples" / folder, ".", dirs_exist_ok=True)
    Path("archive").mkdir()
    for name in (
        "shaft.dxf",
        "shaft.pdf",
        "model.stp",
        "notes.txt",
        "callouts.txt",
        "archive/a.txt",
    ):
        WRITERS[name.partition(".")[2]](Path(name), 5)
    pandas.DataFrame({"Size": [25], "Class": ["H7"]}).to_excel("parts.xlsx", index=False)


@pytest.mark.parametrize("page", [p for p in PAGES if any(commands(p))], ids=lambda page: page.name)
def test_commands_run_and_print_what_the_page_shows(cli, page):
    lay_out_files()
    for arguments, shown in commands(page):
        result = cli(*arguments)
        assert result.exit_code in (0, 1), (arguments, result.output)
        printed = [line.rstrip().replace("\\", "/") for line in result.output.splitlines()]
        assert [line for line in shown if line.strip(" .…") and line not in printed] == [], (
            arguments
        )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    for path, anchor in re.findall(
        r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text("utf-8")
    ):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_generated_pages_are_current():
    pages = runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]()
    stale = [
        name for name, text in pages.items() if (ROOT / "docs" / name).read_text("utf-8") != text
    ]
    assert stale == [], "run python docs/generate.py"


def test_the_examples_of_a_table_a_rule_and_the_settings_work(cli):
    (_, table), (_, rule), *_ = BLOCK.findall((ROOT / "docs" / "extending.md").read_text("utf-8"))
    (_, settings), *_ = BLOCK.findall((ROOT / "docs" / "settings.md").read_text("utf-8"))
    files = {"k/chamfers.yaml": table, "r/ours.yaml": rule, "normcheck.toml": settings}
    assert "1,6" in cli("kb", "show", "chamfers", "--kb", "k", files=files).stdout
    assert cli("rules", "test", "our-*", "--rules", "r").exit_code == 0
