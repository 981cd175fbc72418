"""What the worked examples leave out: other ways to state a chain, and faulty ones."""

import pytest

from normcheck.core.errors import DataError

LINKS = {"increasing": {"A1": "60H11"}, "decreasing": {"A2": "20h10", "A3": "39h10"}}
BETWEEN = {
    "A1": {"size": "60H11", "between": ["left", "right"]},
    "A2": {"size": "20h10", "between": ["left", "step"]},
    "A3": {"size": "39h10", "between": ["ring", "right"]},
    "B1": {"size": "8h11", "between": ["right", "cover"]},
}


def limits(zone):
    return zone["nominal_mm"], zone["upper_um"], zone["lower_um"]


def test_the_chain_is_found_from_the_surfaces(solve):
    answer = solve(links=BETWEEN, between=["step", "ring"])
    assert limits(answer["closing"]) == (1, 374, 0)
    assert answer["first"]["equation"] == "A0 = A1 − A2 − A3"


def test_a_chain_that_does_not_close_names_both_loose_ends(solve):
    answer = solve(links={name: BETWEEN[name] for name in ("A2", "A3")}, between=["step", "ring"])
    assert (answer["solved"], answer["closing"]) == (False, None)
    assert "step, left from one end and ring, right" in answer["findings"][0]["message"]


def test_an_equation_takes_factors_and_look_alike_letters(solve):
    answer = solve(links={"A1": "40H11", "d": "20h11"}, equation="зазор = А1 − 0,5*d")
    assert limits(answer["closing"]) == (30, 225, 0)


def test_an_angle_projects_a_link_and_the_required_size_may_be_rounded(solve):
    links = {"A1": {"size": "40±0.1", "angle_deg": 60}, "A2": {"size": "60±0.1", "angle_deg": 30}}
    answer = solve(increasing=links, required="72±0.2")
    assert (limits(answer["closing"]), answer["rules"]) == ((71.9615, 136.6, -136.6), [])
    assert "chain-nominals-do-not-add-up" in solve(increasing=links, required="73±0.2")["rules"]


def test_asymmetry_moves_the_middle_in_the_formula_and_in_the_simulation(solve):
    skewed = {"A1": {"size": "60 +0.2/0", "asymmetry": 0.2}}
    chain = solve(**LINKS | {"increasing": skewed}, method="probabilistic")["first"]
    assert chain["closing"]["middle_um"] == 100 + 20 + 42 + 50
    assert chain["simulation"]["mean_mm"] == pytest.approx(1.212, abs=0.0005)


def test_the_probabilistic_sum_never_passes_the_worst_case(solve):
    links = {"A1": "10 +0.1/0", "A2": "10 +0.1/0"}
    answer = solve(increasing=links, method="probabilistic", law="uniform")
    assert limits(answer["closing"]) == (20, 200, 0)


def test_the_reject_rate_is_the_normal_laws_and_the_seed_repeats_it(solve):
    # σ is 50 µm, so the limits stand at ±2σ.
    links = {"A1": "10±0.09", "A2": "10±0.12"}
    fields = {"increasing": links, "method": "probabilistic", "required": "20±0.1"}
    first, again, other = (
        solve(**fields, simulation={"inspected": False, "seed": seed})["first"]
        for seed in (1, 1, 2)
    )
    assert first["expected_rejects_percent"] == 4.55
    assert first["simulation"]["reject_percent"] == pytest.approx(4.55, abs=0.25)
    assert first["simulation"] == again["simulation"]
    assert first["simulation"]["over"] != other["simulation"]["over"]
    assert first["shares_percent"] == {"A1": 36, "A2": 64}


def test_the_simulation_is_cut_down_for_a_long_chain(solve):
    links = {f"A{number}": "10h9" for number in range(100)}
    run = solve(increasing=links, simulation={"samples": 1_000_000})["first"]["simulation"]
    assert run["samples"] == 200_000


def test_the_tightest_chain_settles_a_shared_link(solve):
    chains = [
        {"equation": "B0 = A1 - B2", "required": "2 +0.5/0"},
        {"equation": "A0 = A1 - A2 - A3", "required": "1 +0.3/0"},
    ]
    links = {"A1": 80, "A2": 30, "A3": 49, "B2": 78}
    loose, tight = solve(links=links, chains=chains, allocate="one-grade")["chains"]
    assert limits(loose["links"][0]) == limits(tight["links"][0]) == (80, 120, 0)
    assert limits(loose["links"][1]) == (78, 0, -380)


def test_a_bare_size_takes_the_general_tolerance_and_is_never_taken_as_exact(solve):
    bare = {"increasing": {"A1": 60}, "decreasing": {"A2": "20h10"}, "required": "40±1"}
    answer = solve(**bare)
    assert (answer["closing"], answer["rules"]) == (None, ["chain-link-without-limits"])
    assert limits(solve(**bare, general_tolerance="ГОСТ 30893.1-m")["closing"]) == (40, 384, -300)


@pytest.mark.parametrize(
    ("required", "meets"),
    [("1 min", True), ("1,1 min", False), ("1.3 max", False), ("0,9…1,4", True), ("1H13", False)],
)
def test_ways_to_state_the_requirement(solve, required, meets):
    assert solve(**LINKS, required=required)["first"]["meets"] is meets


def test_an_interference_is_a_negative_closing_link(solve):
    fit = {"increasing": {"hole": "20H7"}, "decreasing": {"pin": "20.1h6"}}
    assert solve(**fit, required="-0.1 +0.034/0")["first"]["meets"]


def test_a_mistyped_nominal_size_is_not_hidden_in_a_designed_link(solve):
    links = {"increasing": {"A1": 60}, "decreasing": {"A2": 20, "A3": 38}}
    answer = solve(**links, required="1 +0.4/0", allocate="one-grade")
    assert (answer["closing"], answer["rules"]) == (None, ["chain-nominals-do-not-add-up"])


def test_the_advice_for_a_displaced_closing_link_mends_it(solve):
    (finding,) = solve(**LINKS, required="1±0.2")["findings"]
    assert finding["help"].endswith("A1 = 60 +0.016/-0.174")
    assert (
        solve(**LINKS | {"increasing": {"A1": "60 +0.016/-0.174"}}, required="1±0.2")["rules"] == []
    )


@pytest.mark.parametrize(
    ("size", "rule"), [("20t6", "class-undefined-for-size"), ("20H77", "designation-syntax")]
)
def test_a_link_that_cannot_be_read_leaves_the_chain_unsolved(solve, size, rule):
    answer = solve(increasing={"A1": size}, required="20±1", allocate="one-grade")
    assert (answer["closing"], answer["rules"]) == (None, ["chain-link-without-limits", rule])


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({}, "no links"),
        (LINKS | {"decreasing": {"A1": "20h10"}}, "A1 is given twice"),
        (LINKS | {"increasing": {"A1": "M8-6g"}}, "not one size"),
        (LINKS | {"increasing": {"A1": {"ratio": 0.5}}}, "has no size"),
        (LINKS | {"increasing": {"A1": {"size": 60, "tolerance_mm": 0.1}}}, "where the zone lies"),
        (LINKS | {"equation": "A0 = A1 + A2 - A3"}, "sign of A2"),
        (LINKS | {"required": 1}, "needs limits"),
        (LINKS | {"linking": "A33", "required": "1 +0.4/0"}, "did you mean 'A3'"),
        (LINKS | {"linking": "A3", "required": "1 +0.4/0"}, "nominal size alone"),
        (LINKS | {"allocate": "one-grade"}, "both limits"),
        (LINKS | {"method": "fitting", "required": "1 +0.1/0"}, "'compensator'"),
        (LINKS | {"method": "selective"}, "'groups'"),
        (LINKS | {"equation": "A0 = A1 -"}, "write the equation"),
        (LINKS | {"equation": "A0 = A1 - A9"}, "no link 'A9'"),
        ({"links": {"A1": "60H11"}}, "increasing or decreasing"),
        (
            {"links": BETWEEN | {"X": {"size": "40h9", "between": ["step", "right"]}}}
            | {"between": ["step", "ring"]},
            "form a loop",
        ),
    ],
)
def test_a_file_that_is_not_well_formed_is_refused_with_the_cause(solve, fields, reason):
    with pytest.raises(DataError, match=reason):
        solve(**fields)


@pytest.mark.parametrize(
    ("stated", "meets", "cut_um"),
    [("5 0/-0.1", False, 500), ("5 +0.5/+0.4", True, 500), ("5 +0.8/+0.7", True, 800)],
)
def test_a_compensator_is_judged_as_it_is_stated(solve, stated, meets, cut_um):
    links = {"increasing": {"A1": "60 +0.3/0"}, "decreasing": {"A2": "55 0/-0.3", "K": stated}}
    chain = solve(**links, required="0 +0.2/0", method="fitting", compensator="K")["first"]
    assert (chain["meets"], chain["fitting"]["deepest_cut_um"]) == (meets, cut_um)
