"""A faulty callout, a partial measurement or a figure in another unit gives no quiet verdict."""

import json
import shlex

import pytest

import normcheck


@pytest.fixture
def ask(cli):
    return lambda line: cli(*shlex.split(line))


@pytest.fixture
def answer(ask):
    return lambda line: json.loads(ask(f"{line} --json").stdout)


def rules(found):
    return [finding["rule"] for finding in found["findings"]]


@pytest.mark.parametrize(
    "command",
    [
        "gauge {} --passes go",
        "gauge {} --go 25,003 --no-go 25,021",
        "instrument choose {}",
        "instrument choose {} --judge bore-gauge-rings",
        "instrument accept {}",
        "measure capability 25,01 25,012 25,011 --size {}",
        "geometry levels {}",
        "geometry bonus ⌖|Ø0,2Ⓜ|A {} --actual 25,01 --deviation 0,1",
    ],
)
def test_a_callout_that_check_calls_an_error_is_refused(ask, command):
    refused = ask(command.format("25H7(+0,033/0)"))
    assert (refused.exit_code, refused.stdout) == (2, "")
    assert "figures-disagree-with-class" in refused.stderr
    assert ask(command.format("25H7(+0,021/0)")).exit_code == 0


def test_an_instrument_for_shafts_is_not_approved_for_a_hole(ask):
    assert ask("instrument choose 25H7 --surface outside --judge micrometer").exit_code == 2
    assert ask("instrument choose 25js14 --surface inside").exit_code == 0


def test_a_fit_written_shaft_first_is_named(ask, answer):
    assert rules(answer("gauge 60g6/H7")) == ["fit-shaft-first"]
    assert ask("instrument choose 60g6/H7").exit_code == 2


@pytest.mark.parametrize(
    ("command", "slip", "right"),
    [
        ("bearing 208 --load {}", "6", "6000"),
        ("bearing 208 --load 6000 --rating {}", "32", "32000"),
        ("thread M8-6h --measured 7,12 --pitch-error {}", "0,01", "10"),
        ("gear 'm=3,5 z=50 aw=175 8-B' --oil-film {}", "0,035", "35"),
        ("instrument accept 12h9 --sigma {}", "0,004", "4"),
        ("instrument choose '25 {}'", "+21/0", "+0,021/0"),
        ("instrument accept '200 {}'", "-46", "-1"),
        ("instrument compare 22 {}", "0,003", "3"),
        ("instrument compare 22 {}", "22,003", "0"),
        ("geometry degree cylindricity 40 --tolerance {}", "8", "0,008"),
        ("geometry levels 40h7 --tolerance {}", "8", "0,008"),
        ("measure indirect 100*sin(a/2) a={}", "30+-0.1", "30+-0.1°"),
        ("measure indirect 100*sin({}) a=150+-0.1", "a", "a*pi/180"),
    ],
)
def test_a_figure_in_another_unit_is_asked_about(answer, command, slip, right):
    assert "figure-unit-doubtful" in rules(answer(command.format(slip)))
    assert "figure-unit-doubtful" not in rules(answer(command.format(right)))


@pytest.mark.parametrize("command", ["thread M8-6h --measured 0,068", "blocks judge 20 0,2 0,3"])
def test_a_deviation_in_place_of_a_size_is_refused(ask, command):
    refused = ask(command)
    assert (refused.exit_code, "is it a deviation" in refused.stderr) == (2, True)


# 60E9: GO is 60.0705 to 60.0755 and wears to 60.06; NO-GO is 60.1315 to 60.1365.
@pytest.mark.parametrize(
    ("measured", "verdict", "status"),
    [
        ("--go 60,072 --no-go 60,134", "good", 0),
        ("--no-go 60,134", "incomplete", 0),
        ("--go 60,072", "incomplete", 0),
        ("--go 60,065", "incomplete", 0),
        ("--go 60,05", "worn-out", 1),
        ("--no-go 60,14", "out-of-tolerance", 1),
        ("--go 0,072 --no-go 60,134", "incomplete", 1),
        ("--go 60,72 --no-go 60,134", "incomplete", 1),
        ("--go 60072 --no-go 60,14", "out-of-tolerance", 1),
    ],
)
def test_it_takes_two_believable_sides_to_pass_a_gauge(ask, measured, verdict, status):
    result = ask(f"gauge 60E9 {measured} --json")
    assert (json.loads(result.stdout)["verdict"], result.exit_code) == (verdict, status)


def test_an_implausible_gauge_size_gets_a_question_and_no_wear(answer):
    found = answer("gauge 60E9 --go 0,072")
    assert rules(found) == ["gauge-size-implausible"]
    assert found["findings"][0]["message"].endswith("?")
    assert found["measured"][0]["wear_left_um"] is None


def test_a_bad_part_fails_and_a_worn_gauge_judges_none(ask, answer):
    statuses = [
        ask(f"gauge 22H7 --passes {sides}").exit_code for sides in ("go", "both", "neither")
    ]
    assert statuses == [0, 1, 1]
    assert "part_verdict" not in answer("gauge 22H7 --go 21,99 --passes go")


def test_a_fit_gets_the_gauge_that_exists_and_the_reason_for_the_other(ask, answer):
    found = answer("gauge 60H7/h5")
    assert [gauge["kind"] for gauge in found["gauges"]] == ["plug", "plug"]
    (shaft,) = found["ungauged"]
    assert (shaft["canonical"], "grades 6 to 17" in shaft["reason"]) == ("60h5", True)
    assert "60h5: no snap" in ask("gauge 60H7/h5").stdout
    assert ask("gauge 60H7/h5 --go 60,003").exit_code == ask("gauge 60H5/h4").exit_code == 2


def test_what_a_partial_measurement_leaves_open_is_said(ask, answer):
    partial = ask("thread M8-6h --measured 7,12").stdout
    assert ("pitch, flank angle" in partial, "no findings" in partial) == (True, False)
    whole = "thread M8-6h --measured 7,12 --pitch-error 0 --flank-error 0"
    assert answer(whole)["unchecked"] == []
    assert answer("blocks judge 20 20,0002")["plane_parallelism_um"] is None


@pytest.mark.parametrize(
    ("command", "marked", "plain"),
    [
        ("gauge 60k6", "check wear", "NO-GO        59"),
        ("gauge 60k6", "hardness", "steel"),
        ("bearing 208 --load 6000", "inner ring", "outer ring"),
        ("general 'ГОСТ 30893.1-m' 4500", "linear size", "outer radius"),
    ],
)
def test_an_unverified_figure_is_marked_where_it_stands(ask, command, marked, plain):
    lines = ask(command).stdout.splitlines()
    assert "(unverified)" in next(line for line in lines if marked in line)
    assert "(unverified)" not in next(line for line in lines if plain in line)


def test_the_working_shows_which_figure_of_a_check_gauge_is_unverified(answer):
    steps = [step for step in answer("gauge 60k6")["working"] if step["source"]]
    doubted = [step["result"] for step in steps if step["source"]["trust"] == "unverified"]
    assert doubted == [60.018, 60.003, 60.025]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("25,021/25,000", "25H7"),
        ("30,021/30,000", "30H7"),
        ("Ø24,980/24,959", "25f7"),
        ("25,002…25,015", "25k6"),
        ("12,484/12,466", "12.5f7"),
        ("40,1/40,0", "40H10"),
        ("6,35 +0,015", "6.35H7"),
        ("25H7(+0,033/0)", "25H8"),
    ],
)
def test_a_class_is_found_at_the_nominal_size_that_is_meant(text, first):
    assert normcheck.find_class(text)["exact"][0]["canonical"] == first


def test_two_limits_give_no_class_at_an_odd_size_unless_no_whole_one_fits():
    def names(text, key="exact"):
        return [each["canonical"] for each in normcheck.find_class(text)[key]]

    assert names("25,021/25,000") == names("25,022/25,000", "inside") == ["25H7"]
    assert "6.35h7" in names("6,350/6,335")
    assert {"24.98h7", "25f7"} <= set(names("24,98 -0,021"))


@pytest.mark.parametrize(
    ("text", "meant"),
    [("25 +21/0", "H7"), ("200 +46", "H7"), ("25 -20/-41", "f7"), ("25±10,5", "js7")],
)
def test_deviations_in_micrometres_get_a_hint_and_no_classes(text, meant):
    found = normcheck.find_class(text)
    assert (found["exact"], found["inside"]) == ([], [])
    assert ("µm" in found["hint"], meant in found["hint"]) == (True, True)


def test_a_range_in_millimetres_gets_a_hint(ask):
    assert "clearance 20 to 70 µm" in ask("find fit 40 --clearance 0,02 0,07").stdout
    assert "interference 18 to 59 µm" in ask("find fit 40 --interference 0,018 0,059 --all").stdout
    for tight in ((20, 22), (1, 3)):
        assert normcheck.find_fit(40, clearance_um=tight)["hint"] is None
    assert normcheck.find_class("25±1")["hint"] is None


@pytest.mark.parametrize("function", [normcheck.check, normcheck.plan, normcheck.chain])
def test_a_name_that_no_file_can_have_is_a_wrong_argument(function):
    with pytest.raises(normcheck.UsageError):
        function("a\0b.yaml")
