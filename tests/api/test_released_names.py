"""`released.txt` is what 475a242 had. A later release may add to it, and takes nothing away."""

from pathlib import Path

from released_names import members


def test_every_released_rule_table_fact_option_route_and_tool_is_still_there():
    present, lost = members(), {}
    for line in Path(__file__).with_name("released.txt").read_text("utf-8").splitlines():
        name, _, own = line.partition(":")
        if name not in present:
            lost[name] = "all"
        elif missing := set(own.split()) - {w for each in present[name] for w in each.split()}:
            lost[name] = missing
    assert lost == {}
