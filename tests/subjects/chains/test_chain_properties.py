from hypothesis import assume, given, settings
from hypothesis import strategies as st

QUICK = settings(max_examples=60)
FEW = {"samples": 2000}
SHAPES = st.fixed_dictionaries(
    {
        "ratio": st.sampled_from([1, 1, 1, 0.5, 0.866025, 3]),
        "law": st.sampled_from(["normal", "triangular", "uniform"]),
        "asymmetry": st.sampled_from([0, 0, 0.2, -0.5]),
        "feature": st.sampled_from(["hole", "shaft", "other"]),
    }
)
# The side, the nominal size, the lower deviation and the tolerance in micrometres, and the rest.
LINKS = st.lists(
    st.tuples(
        st.sampled_from(["increasing", "decreasing"]),
        st.integers(2, 400),
        st.integers(-300, 300),
        st.integers(10, 400),
        SHAPES,
    ),
    min_size=2,
    max_size=8,
)


def size(nominal_mm, upper_um, lower_um):
    return f"{nominal_mm} {upper_um / 1000:+.5f}/{lower_um / 1000:+.5f}"


def sides(links, sizes):
    fields = {}
    for number, ((side, *_, shape), text) in enumerate(zip(links, sizes, strict=True)):
        fields.setdefault(side, {})[f"A{number}"] = shape | {"size": text}
    return fields


def made(links):
    return sides(links, [size(n, lower + width, lower) for _, n, lower, width, _ in links])


def limits_around(links, below_um, width_um):
    total = sum(n * shape["ratio"] * (side == "increasing" or -1) for side, n, *_, shape in links)
    return f"{total - below_um / 1000:.4f}..{total + (width_um - below_um) / 1000:.4f}"


@QUICK
@given(
    LINKS,
    st.sampled_from(["worst-case", "probabilistic"]),
    st.sampled_from(["equal-tolerances", "one-grade"]),
    st.integers(0, 500),
    st.integers(400, 3000),
)
def test_a_design_passes_its_own_audit(solve, links, method, way, below_um, width_um):
    common = {"method": method, "simulation": FEW}
    common["required"] = limits_around(links, below_um, width_um)
    design = solve(**sides(links, [link[1] for link in links]), allocate=way, **common)
    assert design["solved"]
    found = [design["first"]["links"][f"A{number}"] for number in range(len(links))]
    assert all(link["tolerance_um"] > 0 for link in found)
    drawn = [size(link["nominal_mm"], link["upper_um"], link["lower_um"]) for link in found]
    audit = solve(**sides(links, drawn), **common)
    assert audit["first"]["meets"]
    assert audit["closing"]["tolerance_um"] > 0.5 * width_um


@QUICK
@given(LINKS, st.booleans(), st.integers(0, 1000))
def test_no_assembly_of_good_parts_leaves_the_worst_case_limits(solve, links, shares, seed):
    shared = [{"links": ["A0", "A1"], "error_mm": [0.01, 0.004]}] * shares
    chain = solve(**made(links), shared=shared, simulation=FEW | {"seed": seed})["first"]
    closing, run = chain["closing"], chain["simulation"]
    rounding_mm = 2e-5
    assert closing["min_mm"] - rounding_mm <= run["min_mm"] < run["max_mm"]
    assert run["max_mm"] <= closing["max_mm"] + rounding_mm
    assert abs(sum(chain["shares_percent"].values()) - 100) < 0.5


@QUICK
@given(LINKS, st.sampled_from(["increasing", "decreasing"]), st.integers(60, 300))
def test_a_set_of_compensators_brings_every_assembly_within_limits(solve, links, side, width_um):
    fields = made(links)
    fields.setdefault(side, {})["K"] = {"tolerance_mm": 0.02}
    room_um = 20_000 if side == "decreasing" else -20_000
    required = limits_around(links, room_um, width_um)
    answer = solve(
        **fields, required=required, method="adjustment", compensator="K", simulation=FEW
    )
    assume(answer["solved"])
    assert answer["first"]["simulation"]["reject_percent"] == 0


@QUICK
@given(LINKS, st.sampled_from(["increasing", "decreasing"]), st.sampled_from(["hole", "shaft"]))
def test_a_fitted_compensator_only_ever_needs_cutting(solve, links, side, feature):
    fields = made(links)
    fields.setdefault(side, {})["K"] = {"tolerance_mm": 0.1, "feature": feature}
    required = limits_around(links, 20_000 if side == "decreasing" else -20_000, 50)
    answer = solve(**fields, required=required, method="fitting", compensator="K", simulation=FEW)
    run = answer["first"]["simulation"]
    cutting_opens = (side == "decreasing") == (feature == "shaft")
    assert run["over" if cutting_opens else "under"] == 0
    assert run["under" if cutting_opens else "over"] > 0
