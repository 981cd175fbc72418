"""Random routes for a stepped shaft: whatever is designed must hold."""

import json
from decimal import Decimal

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from normcheck.core.strict_yaml import load_text
from normcheck.kb import built_in
from normcheck.subjects.process.analysis import analyse
from normcheck.subjects.process.reading import read_plan

TOLERANCES = st.sampled_from(
    [
        {"deviations": "±0.07"},
        {"deviations": "+0.2/-0.05", "round_mm": 0.5},
        {"deviations": "h11"},
        {"deviations": "H12", "round_mm": 0.1},
        {"method": "finish-turning"},
        {"method": "rough-turning", "locating_error_mm": 0.03},
    ]
)
MINIMA = st.sampled_from([0.02, 0.3, 1.25])


def analysed(plan):
    text = json.dumps({"normcheck": 1, "kind": "process", **plan})
    return analyse(read_plan(load_text(text, "plan.json"), built_in())[0], built_in())


@st.composite
def routes(draw):
    """Faces are cut in any order, each from any other face as it then stands."""
    count = draw(st.integers(2, 5))
    # Steps near the ends of the size ranges, where a class changes its deviations.
    steps = draw(st.lists(st.sampled_from([17, 18, 30, 49, 50]), min_size=count, max_size=count))
    faces_left = [draw(st.booleans()) for _ in steps]
    layers = [0] * count
    blank = {
        f"B{face}": {"from": f"{draw(st.integers(0, face - 1))}_0", "to": f"{face}_0"}
        | {"deviations": "+0.3/-0.2"}
        for face in range(1, count)
    }
    operations, allowances = [], {}
    for number, face in enumerate(
        draw(st.lists(st.integers(0, count - 1), min_size=1, max_size=7))
    ):
        datum = draw(st.sampled_from([other for other in range(count) if other != face]))
        old, new = f"{face}_{layers[face]}", f"{face}_{layers[face] + 1}"
        layers[face] += 1
        size = {"from": f"{datum}_{layers[datum]}", "to": new, **draw(TOLERANCES)}
        operations.append({"number": number, "sizes": {f"S{number}": size}})
        allowances[f"Z{number}"] = {"between": [old, new], "min_mm": draw(MINIMA)}
    drawing = {
        f"A{face}": {
            "between": [f"{face - 1}_{layers[face - 1]}", f"{face}_{layers[face]}"],
            "size": f"{steps[face]} {draw(st.sampled_from(['±2', '+3/-1', '-2.5']))}",
        }
        for face in range(1, count)
    }
    return {
        "method": draw(st.sampled_from(["worst-case", "probabilistic"])),
        "surfaces": [
            f"{face}_{layer}"
            for face in range(count)
            for layer in sorted(range(layers[face] + 1), reverse=not faces_left[face])
        ],
        "drawing": drawing,
        "allowances": allowances,
        "blank": {"sizes": blank},
        "operations": operations,
    }


def sizes_of(plan):
    return {
        n: s for stage in (plan["blank"], *plan["operations"]) for n, s in stage["sizes"].items()
    }


@settings(max_examples=60)
@given(routes())
def test_a_designed_plan_passes_its_own_audit(plan):
    design = analysed(plan)
    assume(design.status == "designed")
    sizes = sizes_of(plan)
    for size in design.sizes:
        sizes[size.name].pop("deviations", None)
        sizes[size.name]["size"] = str(size.limits.text)
    audit = analysed(plan)
    assert audit.status == "audited"
    assert not audit.faults
    assert all(link.shortfall_mm <= 0 for link in audit.closing.values())
    assert all(size.limits.tolerance_mm > 0 for size in audit.sizes)


@settings(max_examples=60)
@given(routes(), st.randoms(use_true_random=False))
def test_a_part_made_at_its_limits_meets_the_drawing(plan, random):
    """The part is built surface by surface, with no use of the chains."""
    design = analysed(plan | {"method": "worst-case"})
    assume(design.status == "designed")
    limits = {size.name: size.limits for size in design.sizes}
    column = plan["surfaces"].index
    at = {"0_0": Decimal(0)}
    for name, size in sizes_of(plan).items():
        way = 1 if column(size["to"]) > column(size["from"]) else -1
        made = random.choice([limits[name].min_mm, limits[name].max_mm])
        at[size["to"]] = at[size["from"]] + way * made
    for link in plan["allowances"].values():
        left, right = sorted(link["between"], key=column)
        assert at[right] - at[left] >= Decimal(str(link["min_mm"]))
    for name, link in plan["drawing"].items():
        left, right = link["between"]
        required = design.closing[name].required
        assert required.min_mm <= at[right] - at[left] <= required.max_mm


@settings(max_examples=40)
@given(
    st.sampled_from(["h8", "H8", "g6", "F9"]),
    st.sampled_from([18, 29, 30, 49, 50, 79, 120]),
    st.lists(
        st.tuples(TOLERANCES, MINIMA, st.sampled_from([0, 0.04, 0.3])), min_size=1, max_size=3
    ),
)
def test_designed_diameters_leave_their_allowance(tolerance_class, nominal, cuts):
    passes = [{"of": "C", **tolerance} for tolerance, _, _ in cuts] + [{"of": "C"}]
    for later, (_, least, eccentricity) in zip(passes[1:], cuts, strict=True):
        later.update(allowance=least, eccentricity=eccentricity)
    operations = [{"number": n, "diameters": {f"D{n}": each}} for n, each in enumerate(passes)]
    design = analysed({"cylinders": {"C": f"{nominal}{tolerance_class}"}, "operations": operations})
    sizes = [size.limits for size in design.sizes]
    for old, new, (_, least, eccentricity) in zip(sizes[:-1], sizes[1:], cuts, strict=True):
        gap = old.min_mm - new.max_mm if tolerance_class.islower() else new.min_mm - old.max_mm
        assert gap / 2 - Decimal(str(eccentricity)) >= Decimal(str(least))
