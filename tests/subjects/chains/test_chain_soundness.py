"""No negative size, no dropped link, and no "met" over sizes that do not add up."""

import random
from collections import Counter
from fractions import Fraction

import pytest

from normcheck.core.errors import DataError

SIZES = ["0.05", "0.1", "0.2", "0.5", "1", "2", "5", "12", "40", "140"]
DESIGNS = {
    "check": {},
    "equal": {"allocate": "equal-tolerances"},
    "grade": {"allocate": "one-grade"},
    "likely": {"allocate": "equal-tolerances", "method": "probabilistic"},
    "likely grade": {"allocate": "one-grade", "method": "probabilistic"},
    "linking": {"linking": "A1"},
    "unknown": {"linking": "A1"},
    "sorted": {"allocate": "equal-tolerances", "method": "selective", "groups": 3},
    "fitting": {"method": "fitting", "compensator": "A1"},
    "adjustment": {"method": "adjustment", "compensator": "A1"},
}
FEW = {"samples": 100}


def exact(number):
    return Fraction(str(number))


def random_chain(rng, design):
    """The file's fields, each link's sign, the required limits and the error in the sizes."""
    gap, width = exact(rng.choice([0, 0.2, 1, 3])), exact(rng.choice([0.1, 0.4, 0.75, 2]))
    sizes = {f"A{n}": exact(rng.choice(SIZES)) for n in range(1, rng.randint(2, 5))}
    signs = {name: rng.choice([1, -1, -1]) for name in sizes}
    rest = gap - sum(signs[name] * size for name, size in sizes.items())
    if rest:
        sizes["B"], signs["B"] = abs(rest), 1 if rest > 0 else -1
    if rng.random() < 0.25:
        signs[rng.choice(list(signs))] *= -1
    fields = {"increasing": {}, "decreasing": {}, "simulation": FEW, **DESIGNS[design]}
    for name, size in sizes.items():
        given = f"{float(size)} {rng.choice(['+0.02/0', '0/-0.04', '±0.01', '0/-0.12'])}"
        if name == "A1" and "compensator" in fields:
            given = rng.choice([given, {"size": float(size), "tolerance_mm": 0.02}])
        elif name == "A1" and "linking" in fields:
            given = "?" if design == "unknown" else float(size)
        elif "allocate" in fields and (name == "A1" or rng.random() < 0.8):
            given = float(size)
        fields["increasing" if signs[name] > 0 else "decreasing"][name] = given
    under = rng.choice([0, width / 2])
    least, most = gap - under, gap - under + width
    deviations = f"{float(width - under):+}/{float(-under) or 0}"
    forms = [f"{float(gap)} {deviations}", f"{float(least)}..{float(most)}"]
    error = abs(sum(signs[name] * size for name, size in sizes.items()) - gap)
    return fields | {"required": rng.choice(forms)}, signs, (least, most), error


def span(zones, signs):
    ends = [
        sorted(signs[name] * exact(zone[limit]) for limit in ("min_mm", "max_mm"))
        for name, zone in zones.items()
    ]
    return sum(low for low, _ in ends), sum(high for _, high in ends)


def holds(chain, signs, least, most):
    """By the worst case, from the sizes that the answer tells the shop to make."""
    links, slack = chain["links"], exact("0.00003")
    low, high = span(links, signs)
    if chain["sorting"]:
        spans = [span(group["links"], signs) for group in chain["sorting"]["groups"]]
        low, high = min(low for low, _ in spans), max(high for _, high in spans)
    elif chain["fitting"]:  # cutting the compensator moves the closing link one way
        return low >= least if signs["A1"] > 0 else high <= most
    elif chain["adjustment"]:
        low, high = span({name: k for name, k in links.items() if name != "A1"}, signs)
        shims = [span({"A1": size}, signs) for size in chain["adjustment"]["sizes"]]
        gaps = (low + (high - low) * Fraction(step, 50) for step in range(51))
        return all(any(least <= g + a and g + b <= most for a, b in shims) for g in gaps)
    elif chain["method"] == "probabilistic":  # with the normal law and t = 3, T0 = √ΣT²
        half = exact(sum((k["max_mm"] - k["min_mm"]) ** 2 for k in links.values()) ** 0.5 / 2)
        low, high = (low + high) / 2 - half, (low + high) / 2 + half
    return least - slack <= low and high <= most + slack


@pytest.mark.parametrize("design", DESIGNS)
def test_an_answer_is_whole_positive_and_true(solve, design):
    rng, outcomes = random.Random(design), Counter()
    for _ in range(60):
        fields, signs, (least, most), error = random_chain(rng, design)
        answer = solve(**fields)
        chain = answer["first"]
        assert chain["links"].keys() == signs.keys(), fields
        outcomes[chain["meets"]] += 1
        if not chain["meets"]:
            assert any(finding["severity"] == "error" for finding in answer["findings"]), fields
        if not answer["solved"]:
            continue
        shims = chain["adjustment"]["sizes"] if chain["adjustment"] else []
        made = [*chain["links"].values(), *shims, *chain["for_drawing"].values()]
        assert all(zone["min_mm"] > 0 for zone in made), fields
        if chain["meets"]:
            assert holds(chain, signs, least, most), fields
            drawn = chain | {"links": chain["links"] | chain["for_drawing"]}
            assert holds(drawn, signs, least, most), fields
            assert design == "unknown" or error <= 2 * (most - least) + 1, fields
    assert min(outcomes[True], outcomes[None]) >= 5


@pytest.mark.parametrize("design", ["equal", "likely", "sorted"])
def test_a_thin_shim_is_not_given_more_tolerance_than_it_has_metal(solve, design):
    links = {"increasing": {"A1": 30}, "decreasing": {"A2": 28.9, "shim": 0.1}}
    answer = solve(**links, required="1 +0.9/0", **DESIGNS[design])
    assert (answer["closing"], answer["rules"]) == (None, ["chain-link-negative"])
    assert "shim" in answer["findings"][0]["message"]
    assert "min_mm" not in answer["first"]["links"]["shim"]


@pytest.mark.parametrize("size", ["6 0/-205", "-5..-4.9"])
def test_a_given_link_cannot_be_negative(solve, size):
    answer = solve(increasing={"A1": "60H11"}, decreasing={"A2": size})
    assert (answer["closing"], "chain-link-negative" in answer["rules"]) == (None, True)


@pytest.mark.parametrize("size", ["0 ±0.1", "-0.05..0.15", "0..0.2", "0.1 ±0.1"])
def test_an_offset_or_a_clearance_may_reach_zero(solve, size):
    answer = solve(increasing={"A1": "60H11", "e": size})
    assert (answer["closing"]["tolerance_um"], answer["rules"]) == (390, [])


@pytest.mark.parametrize("required", ["1..1.4", "1 +0.4/0"])
@pytest.mark.parametrize("design", ["check", "equal", "grade", "fitting", "adjustment"])
def test_a_link_in_the_wrong_direction_is_named(solve, design, required):
    tail = "" if "allocate" in DESIGNS[design] else " 0/-0.05"
    links = {
        "increasing": {"A2": f"90{tail}", "A3": f"30{tail}"},
        "decreasing": {"A1": f"59{tail}"},
    }
    answer = solve(**links, required=required, **DESIGNS[design])
    assert not answer["first"]["meets"]
    assert answer["rules"] == ["chain-nominals-do-not-add-up"]
    assert "direction of A3" in answer["findings"][0]["help"]


def test_a_small_link_in_the_wrong_direction_is_not_taken_up_by_deviations(solve):
    links = {"increasing": {"A1": 60, "shim": "0.3 0/-0.02"}, "decreasing": {"A2": 58.7}}
    answer = solve(**links, required="1..1.4", allocate="one-grade")
    assert answer["rules"] == ["chain-nominals-do-not-add-up"]


def test_deviations_may_bridge_a_small_difference_and_that_is_said(solve):
    links = {"increasing": {"A1": "60H10"}, "decreasing": {"A2": 59}}
    answer = solve(**links, required="1.2..1.5", linking="A2")
    assert (answer["first"]["meets"], answer["rules"]) == (True, ["chain-nominal-differs"])


@pytest.mark.parametrize(
    ("size", "rule"),
    [
        ("Ø25H7(+0,033)", "figures-disagree-with-class"),
        ("25 +0.1/+0.3", "deviations-out-of-order"),
        ("25 0.1/0", "deviation-without-sign"),
    ],
)
def test_limits_in_doubt_give_no_answer(solve, size, rule):
    answer = solve(increasing={"A1": size}, required="25±1")
    assert (answer["closing"], rule in answer["rules"]) == (None, True)
    with pytest.raises(DataError, match=r"disagree|upper one|no sign"):
        solve(increasing={"A1": "25H7"}, required=size)


@pytest.mark.parametrize(
    ("link", "reason"),
    [
        (None, "A2 has no size"),
        ("", "A2 has no size"),
        ("0 +0.1/+0.3", "upper one"),
        ("40 max", "not one size"),
        ({"size": "4.9..5", "tolerance_mm": 0.2}, "disagrees"),
    ],
)
def test_a_link_that_says_too_little_or_two_things_is_refused(solve, link, reason):
    with pytest.raises(DataError, match=reason):
        solve(
            increasing={"A1": "60H11"}, decreasing={"A2": link}, general_tolerance="ГОСТ 30893.1-m"
        )


def test_a_designed_link_is_rounded_inwards_for_the_drawing(solve):
    # √(400² − 120²) = 381.58 µm about a middle of −140 µm: +50.79/−330.79.
    links = {"increasing": {"A1": "60H10"}, "decreasing": {"A2": 59}}
    chain = solve(**links, required="1 +0.4/0", linking="A2", method="probabilistic")["first"]
    drawn = chain["for_drawing"]["A2"]
    assert (drawn["upper_um"], drawn["lower_um"]) == (50, -330)


def test_a_linking_link_named_at_the_top_serves_each_chain_that_has_it(solve):
    chains = [{"equation": "A0 = A1 - A2", "required": "1 +0.3/0"}]
    answer = solve(links={"A1": 30, "A2": 29}, chains=chains, allocate="one-grade", linking="A2")
    assert answer["first"]["links"]["A2"]["origin"] == "linking"


FITTED = {"method": "fitting", "required": "1 +0.1/0", "compensator": "B"}


@pytest.mark.parametrize(
    ("link", "fields", "reason"),
    [
        ("49h9", FITTED | {"required": "1 min"}, "needs both limits"),
        ("49h9", FITTED | {"shared": [{"links": ["A", "B"], "error_mm": 0.01}]}, "shared errors"),
        ({"size": "98h9", "ratio": 0.5}, FITTED, "must be parallel"),
        ("49", FITTED, "needs a tolerance"),
        ("49h9", {"equation": "A0 = A - B - B"}, "given twice"),
        ("49h9", {"equation": "A0 = A - 0*B"}, "ratio of zero"),
        ("49h9", {"shared": [{"links": ["A", "B"], "error_mm": [0.01]}]}, "one for each"),
    ],
)
def test_a_chain_that_its_method_cannot_take_is_refused(solve, link, fields, reason):
    with pytest.raises(DataError, match=reason):
        solve(increasing={"A": "50H9"}, decreasing={"B": link}, **fields)


def test_an_unknown_surface_is_answered_with_the_known_in_their_order(solve):
    with pytest.raises(DataError, match="choose from 5, 3, 1, 4, 2"):
        solve(kind="dimension-graph", surfaces=[5, 3, 1, 4, 2], dimensions=[[1, 9]])
