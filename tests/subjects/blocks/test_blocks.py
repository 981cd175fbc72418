import json
from collections import Counter
from decimal import Decimal
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from normcheck.core.errors import NotDefinedError
from normcheck.kb.base import built_in
from normcheck.subjects.blocks.sets import BlockSet, named_set
from normcheck.subjects.blocks.stacks import stack_for

OWN = "normcheck: 1\nkind: blocks\n"


def ask(cli, *arguments, files=()):
    return json.loads(cli("blocks", *arguments, "--json", files=files).stdout)


@pytest.mark.parametrize(
    ("size", "blocks"),
    [("28,785", [1.005, 1.28, 6.5, 20]), ("71.24", [1.24, 70]), ("1.005", [1.005])],
)
def test_stacks_from_the_usual_set(cli, size, blocks):
    assert ask(cli, "stack", size)["blocks_mm"] == blocks


@pytest.mark.parametrize("name", ["38", "83", "112"])
def test_a_set_has_as_many_different_blocks_as_its_name_says(name):
    assert len(set(named_set(name, built_in()).blocks_mm)) == int(name)


@given(st.lists(st.integers(1, 40), min_size=1, max_size=9), st.integers(1, 120))
def test_no_stack_is_shorter(tenths, target):
    blocks, size = tuple(Decimal(n) / 10 for n in tenths), Decimal(target) / 10
    counts = [n for n in range(10) if any(sum(some) == size for some in combinations(blocks, n))]
    if not counts:
        with pytest.raises(NotDefinedError):
            stack_for(size, BlockSet(blocks), built_in())
        return
    chosen = stack_for(size, BlockSet(blocks), built_in()).blocks_mm
    assert (sum(chosen), len(chosen)) == (size, counts[0])
    assert Counter(chosen) <= Counter(blocks)


def test_joined_sets_and_the_error_of_a_stack(cli):
    found = ask(cli, "stack", "28.783", "--set", "83", "--set", "micron", "--class", "2")
    assert found["blocks_mm"] == [1.003, 1.28, 6.5, 20]
    assert (found["worst_error_um"], found["probable_error_um"]) == (1.8, 0.92)
    assert ask(cli, "stack", "20", "--class", "4")["worst_error_um"] is None


def test_the_users_own_set(cli):
    files = {"own.yaml": OWN + "class: 00\nblocks_mm: [5, 5, {from: 1.1, to: 1.3, step: 0.1}]\n"}
    found = ask(cli, "stack", "11.2", "--set", "own.yaml", files=files)
    assert (found["blocks_mm"], found["class"]) == ([1.2, 5, 5], "00")


@pytest.mark.parametrize(
    ("arguments", "text", "reason"),
    [
        (["28.783"], "", "try 28.78 or 28.785"),
        (["0.7"], "", "no stack"),
        (["5000"], "", "no stack"),
        (["0"], "", "over zero"),
        (["20", "--set", "84"], "", "83, 38, 112"),
        (["20", "--class", "6"], "", "no class '6'"),
        (
            ["2", "--set", "a.yaml"],
            "blocks_mm: [{from: 1, to: 2, step: 0.3}]",
            "a.yaml:3: the steps",
        ),
        (["2", "--set", "a.yaml"], "blocks_mm: [{from: 1, to: 900, step: 0.001}]", "at most 500"),
        (["50", "--set", "a.yaml"], "blocks_mm: [50, 1.0000001]", "too many decimals"),
    ],
)
def test_refusals(cli, arguments, text, reason):
    result = cli("blocks", "stack", *arguments, files={"a.yaml": OWN + text})
    assert (result.exit_code, reason in result.stderr) == (2, True)


def test_a_measured_block(cli):
    found = ask(cli, "judge", "20", "20.0002", "19.9997", "20.0001")
    assert (found["length_deviation_um"], found["plane_parallelism_um"]) == (0.3, 0.5)


@pytest.mark.parametrize(("state", "rules"), [(["--new"], ["block-class-not-made"]), ([], [])])
def test_class_4_is_for_blocks_in_service(cli, state, rules):
    found = ask(cli, "judge", "20", "20", "--class", "4", *state)
    assert [finding["rule"] for finding in found["findings"]] == rules


def test_sets_of_different_classes_are_not_joined(cli):
    files = {f"{name}.yaml": f"{OWN}class: {name}\nblocks_mm: [10]" for name in "12"}
    result = cli("blocks", "stack", "20", "--set", "1.yaml", "--set", "2.yaml", files=files)
    assert result.exit_code == 2
    assert "different classes" in result.output
