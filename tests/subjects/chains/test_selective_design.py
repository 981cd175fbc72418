import pytest
from hypothesis import given
from hypothesis import strategies as st

from normcheck.core.errors import DataError

FIT = {"method": "selective", "required": "0.04..0.06"}
OPEN = {"increasing": {"bore": 20}, "decreasing": {"pin": 20}}


def zones(answer):
    return [(link["upper_um"], link["lower_um"]) for link in answer["first"]["links"].values()]


def test_both_parts_from_the_number_of_groups(solve):
    answer = solve(**FIT, **OPEN, groups=4, allocate="equal-tolerances", linking="pin")
    assert (zones(answer), answer["rules"]) == ([(40, 0), (-10, -50)], [])


def test_the_mate_of_a_given_part(solve):
    answer = solve(**FIT, increasing={"bore": "20H8"}, decreasing={"pin": 20}, linking="pin")
    assert (zones(answer), answer["rules"]) == ([(33, 0), (-17, -50)], [])
    assert len(answer["first"]["sorting"]["groups"]) == 4


@given(
    groups=st.integers(2, 9),
    allowed_um=st.integers(4, 90),
    count=st.integers(1, 3),
    ratio=st.sampled_from([1, 2, 0.5, 4]),
)
def test_every_group_of_a_design_meets_the_requirement(solve, groups, allowed_um, count, ratio):
    answer = solve(
        method="selective",
        increasing={"D": 60},
        decreasing={f"d{n}": {"size": 60 / count / ratio, "ratio": ratio} for n in range(count)},
        required=f"0.01..{(10 + allowed_um) / 1000}",
        groups=groups,
        allocate="equal-tolerances",
        simulation={"samples": 100},
    )
    for group in answer["first"]["sorting"]["groups"]:
        assert 10 <= group["closing"]["lower_um"] < 10.2
        assert -0.2 < group["closing"]["upper_um"] - 10 - allowed_um <= 0


def test_a_side_with_nothing_left_is_not_solved(solve):
    links = {"increasing": {"D": "40H7"}, "decreasing": {"d": "30h8", "r": 10}}
    answer = solve(**FIT, **links, linking="r")
    assert (answer["closing"], answer["rules"]) == (None, ["chain-no-tolerance-left"])
    assert "33 µm, and their side of the chain is allowed 25 µm" in answer["findings"][0]["message"]


@pytest.mark.parametrize(
    ("way", "reason"), [("equal-tolerances", "give 'groups'"), ("one-grade", "seldom give")]
)
def test_what_cannot_be_designed(solve, way, reason):
    with pytest.raises(DataError, match=reason):
        solve(**FIT, **OPEN, allocate=way)
