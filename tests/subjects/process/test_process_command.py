import json
import pickle
from pathlib import Path
from xml.etree import ElementTree

import pytest

import normcheck

EXAMPLES = Path(__file__).parents[3] / "examples/process"
HEAD = "normcheck: 1\nkind: process\n"


def example(name, old="", new=""):
    text = (EXAMPLES / f"{name}.yaml").read_text("utf-8")
    assert old in text
    return {"plan.yaml": text.replace(old, new, 1)}


def answer(cli, files):
    return json.loads(cli("process", "plan.yaml", "--json", files=files).stdout)


def figures(result):
    return {s["name"]: (s["nominal_mm"], s["upper_mm"], s["lower_mm"]) for s in result["sizes"]}


def test_check_finds_the_pinions_seven_violations_at_their_lines():
    report = normcheck.check([EXAMPLES / "pinion.yaml"])
    lines = (EXAMPLES / "pinion.yaml").read_text("utf-8").splitlines()
    named = [lines[finding.place.line - 1].split(":")[0].strip() for finding in report.findings]
    assert named == ["A2", "A3", "Z2", "Z4", "Z6", "Z8", "Z15"]
    assert pickle.loads(pickle.dumps(report)).to_dict() == report.to_dict()


@pytest.mark.parametrize("name", ["pinion-corrected", "pinion-design", "sleeve", "spacer"])
def test_sound_plans_raise_nothing(name):
    report = normcheck.check([EXAMPLES / f"{name}.yaml"])
    assert (report.findings, report.unchecked) == ([], [])


def test_methods_give_allowances_and_tolerances_into_the_metal(cli):
    # 50 + 0.1 (Rz + h) + 0.46 (IT13 over 50 mm, though the finished size is not over 50).
    assert figures(answer(cli, example("spacer"))) == {
        "L11-22": (50, 0, -0.1),
        "L11-21": (50.56, 0, -0.46),
        "L20-11": (51.42, 0, -0.46),
        "L20-10": (52.4, 0.9, -0.5),
    }


def test_a_given_blank_is_audited_against_the_designed_operations(cli):
    result = answer(cli, example("pinion-design", "1, deviations: +1.5", "1, size: 175.4 +1.5"))
    assert figures(result)["S1"] == (173.22, 0, -0.63)
    assert [finding["text"] for finding in result["findings"]] == ["Z2"]


def test_own_deviations_keep_the_drawings_nominal_where_they_fit(cli):
    result = answer(cli, example("pinion-design", "to: 15}", "to: 15, deviations: h12}"))
    assert figures(result)["S2"] == (200, 0, -0.46)


def test_a_finishing_layer_is_a_component_link(cli):
    plan = HEAD + (
        "surfaces: [10, 21, 20]\ndrawing: {L10-21: 20 -0.05}\nallowances: {Z20-21: ~}\n"
        "operations:\n- {number: 10, sizes: {L10-20: ~}}\n"
        "- {number: 20, method: lapping, sizes: {Z20-21: ~}}\n"
    )
    sizes = answer(cli, {"plan.yaml": plan})["sizes"]
    assert [(s["min_mm"], s["max_mm"]) for s in sizes] == [(19.97, 20.005), (0.005, 0.02)]


def test_an_axis_shift_gives_a_holes_eccentricity(cli):
    plan = HEAD + (
        "surfaces: [10, 20, 21]\ndrawing: {L10-21: 50±0.1}\naxis_shifts: {E20-21: ~}\n"
        "cylinders: {hole: {size: 20 +0.14, side: inner}}\n"
        "blank:\n  sizes: {L10-20: ±0.25}\n"
        "  diameters: {cast: {of: hole, deviations: +0.28, round_mm: 0.1}}\n"
        "operations:\n- number: 10\n  sizes: {L10-21: ~}\n"
        "  diameters: {bored: {of: hole, eccentricity: E20-21, allowance: 0.1}}\n"
    )
    result = answer(cli, {"plan.yaml": plan})
    assert figures(result)["L10-20"] == (50, 0.25, -0.25)
    assert figures(result)["cast"] == (18.8, 0.28, 0)
    assert result["closing"][-1]["min_mm"] == 0.11


@pytest.mark.parametrize(("numbering", "runout_mm"), [("plain", 0.14), ("positions", 0.1)])
def test_positions_of_one_operation_are_one_setup(cli, numbering, runout_mm):
    plan = HEAD + (
        f"numbering: {numbering}\ncylinders: {{a: 20h9, b: 30h9, c: 40h9}}\n"
        "runouts: {R: {between: [a, c], max_mm: 0.2}}\noperations:\n"
        "- {number: 10, diameters: {A: {of: a}}}\n"
        "- {number: 21, diameters: {B: {of: b, from: A, offset_mm: 0.03}}}\n"
        "- {number: 22, diameters: {C: {of: c, from: B, offset_mm: 0.04}}}\n"
    )
    assert answer(cli, {"plan.yaml": plan})["closing"][-1]["max_mm"] == runout_mm


def test_a_blank_diameter_that_is_too_small(cli):
    files = example("sleeve", "body, deviations: +1/-0.5", "body, size: 52.5 +1/-0.5")
    (finding,) = answer(cli, files)["findings"]
    assert (finding["rule"], finding["text"]) == ("process-allowance-below-minimum", "D2.3")


def test_an_unsolved_plan_shows_no_sizes_and_fails_even_with_its_rule_off(cli):
    files = example("pinion-design", "±0.13", "±0.315")
    result = cli("process", "plan.yaml", files=files)
    assert "(S4 0.63, S9 0.3) leave -0.11 mm" in result.stdout
    assert "not solved" in result.stdout
    assert "200" not in result.stdout
    files["normcheck.toml"] = 'ignore = ["process"]'
    assert cli("process", "plan.yaml", files=files).exit_code == 1


@pytest.mark.parametrize(
    ("name", "old", "new", "says"),
    [
        ("pinion", "[6, 11]", "[6, 111]", "A2: '111' is not in 'surfaces'"),
        ("pinion", "[6, 11]", "[6, 6]", "both its ends"),
        ("pinion", "100 ±0.41", "100", "has no tolerance"),
        ("pinion", "100 ±0.41", "20t6", "t6 is not defined"),
        ("pinion", "100 ±0.41", "'100H7(+0.1)'", "disagree"),
        ("pinion", "100 ±0.41", "M10", "cannot stand here"),
        ("pinion", "15, 16]\n", "15, 15]\n", "listed twice"),
        ("pinion", "S9:", "S7:", "one name and one value"),
        ("pinion", "rough-milling", "rough-miling", "did you mean 'rough-milling'"),
        ("pinion", "min_mm: 1.5", "min_mm: much", "not a usable number"),
        ("pinion", "min_mm: 1.5", "rule: classical", "spatial_um, setup_error_um"),
        ("pinion", "kind: process", "kind: chain", "'kind: process'"),
        ("pinion-design", ", deviations: +1.3/-0.7", "", "holds no tolerances of blanks"),
        ("pinion-design", "+1.3/-0.7", "66 ±1", "is not a tolerance"),
        ("pinion-design", "round_mm: 0.1", "round_mm: 0", "over 0"),
        ("spacer", "Z21-22", "Z11-22", "successive layers"),
        ("spacer", "L11-21", "X11-21", "give its two surfaces"),
        ("spacer", "L11-21", "P11-21", "not lengths"),
        ("sleeve", ", side: outer", "", "'side: outer'"),
        ("sleeve", "D1.1, offset_mm: 0.08", "D1.1", "setup error"),
        ("sleeve", "neck, from: D2.1", "neck", "nothing ties its axis"),
        ("sleeve", "neck, from: D2.1", "neck, from: D2.3", "an earlier entry"),
        ("sleeve", ", distance_mm: 60", "", "go together"),
    ],
)
def test_bad_input_is_named_at_its_line(cli, name, old, new, says):
    original = example(name)["plan.yaml"]
    line = original[: original.index(old)].count("\n") + 1
    result = cli("process", "plan.yaml", files=example(name, old, new))
    assert result.exit_code == 2
    assert f"plan.yaml:{line}: " in result.output
    assert says in result.output


def test_pictures_keep_names_as_text(cli):
    files = example("pinion", "A2:", '"<b>&{x}":')
    assert cli("process", "plan.yaml", "--svg", "out", "--working", files=files).exit_code == 1
    for picture in ("scheme", "graph"):
        assert "<b>&{x}" in ElementTree.parse(f"out/plan-{picture}.svg").getroot().itertext()


def test_a_broken_plan_is_still_drawn(cli):
    files = example("pinion", "S6: {from: 12, to: 6", "S6: {from: 12, to: 4")
    result = cli("process", "plan.yaml", "--svg", ".", "--lang", "ru", files=files)
    assert "не замыкаются цепи: A2, Z6" in result.stdout
    assert "Совмещённый граф" in Path("plan-graph.svg").read_text("utf-8")


def test_the_html_report_has_the_pictures(cli):
    cli("check", str(EXAMPLES), "-o", "report.html")
    page = Path("report.html").read_text("utf-8")
    assert all(title in page for title in ("Dimensional scheme", "Combined graph", "Graph of axes"))


def test_check_lists_the_sizes_of_a_plan(cli):
    plan = Path(__file__).parents[3] / "examples/process/pinion-corrected.yaml"
    report = json.loads(cli("check", str(plan), "--format", "json").stdout)
    lines = plan.read_text("utf-8").splitlines()
    assert (len(report["recognized"]), report["findings"]) == (sum("size:" in x for x in lines), [])
    assert all(item["text"] in lines[item["line"] - 1] for item in report["recognized"])


STEP = HEAD + (
    "surfaces: [10, 20, 30]\n"
    "drawing: {{L10-30: 50±0.1, L10-20: {step}}}\n"
    "operations: [{{number: 10, sizes: {{L10-30: ~, L30-20: {size}}}}}]\n"
)


@pytest.mark.parametrize("step", ["49.9±0.3", "49.8±0.3", "50±0.3"])
def test_no_designed_size_reaches_zero(cli, step):
    result = answer(cli, {"plan.yaml": STEP.format(step=step, size="~")})
    assert (result["status"], result["sizes"]) == ("unsolved", [])
    assert [finding["rule"] for finding in result["findings"]] == ["process-size-negative"]


@pytest.mark.parametrize(
    ("step", "size", "reason"),
    [
        ("20 0/-210", "~", "as small as -190 mm"),
        ("20±0.3", "30 0/-52", "as small as -22 mm"),
        ("20±0.3", "{deviations: +0.1/+0.2}", "the upper one"),
        ("20H12(+0.3)", "~", "the class and the figures"),
    ],
)
def test_a_given_size_in_doubt_is_refused(cli, step, size, reason):
    result = cli("process", "plan.yaml", files={"plan.yaml": STEP.format(step=step, size=size)})
    assert (result.exit_code, reason in result.output) == (2, True), result.output


def turned(cylinder, passes, blank=""):
    plan = (
        f"cylinders: {{c: {cylinder}}}\n{blank}operations: [{{number: 1, diameters: {passes}}}]\n"
    )
    return {"plan.yaml": HEAD + plan}


@pytest.mark.parametrize(
    ("deviations", "size"), [("h7", (50, 0, -0.025)), ("±0.01", (49.969, 0.01, -0.01))]
)
def test_a_last_pass_with_its_own_deviations_lies_within_the_drawings(cli, deviations, size):
    # 50h9 is 49.938 to 50.
    files = turned("50h9", f"{{D: {{of: c, deviations: {deviations}}}}}")
    assert figures(answer(cli, files)) == {"D": size}


def test_a_hole_has_no_pass_before_it_if_the_allowance_fills_it(cli):
    passes = "{A: {of: c, deviations: H12}, B: {of: c, allowance: 2, eccentricity: 0}}"
    result = answer(cli, turned("3H9", passes))
    assert (result["status"], result["sizes"]) == ("unsolved", [])
    assert [(fault["cause"], fault["name"]) for fault in result["faults"]] == [("negative", "A")]


@pytest.mark.parametrize(
    ("cylinder", "blank", "says"),
    [
        ("50h9, d: 20h9", "", "nothing makes it"),
        ("50h9", "blank: {diameters: {A: {of: c}, B: {of: c}}}\n", "the blank already has A"),
    ],
)
def test_each_cylinder_has_a_pass_and_one_blank_at_most(cli, cylinder, blank, says):
    result = cli("process", "plan.yaml", files=turned(cylinder, "{D: {of: c}}", blank))
    assert (result.exit_code, says in result.output) == (2, True)
