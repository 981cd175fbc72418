"""`released.txt` is what 475a242 had. A later release may add to it, and takes nothing away."""

from pathlib import Path

from normcheck.kb import built_in
from released_names import members

RELEASED = Path(__file__).with_name("released.txt").read_text("utf-8").splitlines()


def test_every_released_rule_table_fact_option_route_and_tool_is_still_there():
    present, lost = members(), {}
    for line in RELEASED:
        name, _, own = line.partition(":")
        if name not in present:
            lost[name] = "all"
        elif missing := set(own.split()) - {w for each in present[name] for w in each.split()}:
            lost[name] = missing
    assert lost == {}


def test_a_users_copy_of_a_released_table_lacks_no_column_that_is_demanded():
    demanded = {}
    for line in (line for line in RELEASED if line.startswith("table ")):
        name, _, columns = line.removeprefix("table ").partition(":")
        table = built_in().entry(name).data
        added = set(" ".join(table.get("columns", ())).split()) - set(columns.split())
        if new := added - set(table.get("optional_columns", ())):
            demanded[name] = new
    assert demanded == {}
