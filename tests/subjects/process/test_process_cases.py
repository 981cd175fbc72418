"""Each worked problem is written out as a plan and put to `normcheck process`."""

import json
from pathlib import Path

import pytest
import yaml

from normcheck.kb import built_in
from normcheck.subjects.process.codes import State, read_link_code, read_position

ROOT = Path(__file__).parents[3]
CASES = yaml.safe_load((ROOT / "tests/cases/process.yaml").read_text("utf-8"))
VIOLATIONS = {
    "process-dimension-not-held": "drawing-size-not-held",
    "process-allowance-below-minimum": "stock-below-minimum",
}


@pytest.fixture
def solve(cli):
    def run(plan):
        if not isinstance(plan, str):
            plan = json.dumps({"normcheck": 1, "kind": "process", **plan}, indent=1)
        Path("plan.yaml").write_text(plan, "utf-8")
        result = cli("process", "plan.yaml", "--json", "--working")
        answer = json.loads(result.stdout)
        for key in ("sizes", "closing", "axes"):
            answer[key] = {item["name"]: item for item in answer[key]}
        return answer | {"verdict": ["pass", "fail"][result.exit_code]}

    return run


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_worked_problem(case, solve):
    assert_holds(case["expect"], TASKS[case["given"]["task"]](case["given"], solve))


def test_problems_of_the_corpus(corpus, solve):
    for case in yaml.safe_load((corpus / "cases/process-analysis.yaml").read_text("utf-8")):
        assert_holds(case["expect"], TASKS[case["given"]["task"]](case["given"], solve), case["id"])


def assert_holds(expected, actual, where=""):
    if isinstance(expected, dict):
        if where.endswith("violations") or "chains" in where.split("/")[1:]:
            assert actual.keys() == expected.keys(), where
        for key, value in expected.items():
            assert_holds(value, actual[key], f"{where}/{key}")
    elif isinstance(expected, float):
        assert actual == pytest.approx(expected, abs=1e-4), where
    else:
        assert actual == expected, where


def deviations(link):
    return "/".join(f"{link[k]:+}" if link[k] else "0" for k in ("upper_mm", "lower_mm"))


def written(link):
    if "nominal_mm" in link:
        return {"size": f"{link['nominal_mm']} {deviations(link)}"}
    return {"deviations": deviations(link)} if "upper_mm" in link else {}


def plan_of(given):
    if "example" in given:
        text = (ROOT / f"examples/process/{given['example']}.yaml").read_text("utf-8")
        for old, new in given.get("edits", {}).items():
            assert text.count(old) == 1
            text = text.replace(old, new)
        return text
    # A problem about the trees alone gives no figures, and any will do.
    blank = {} if "nominal_mm" in given["drawing"][0] else {"size": "9 ±1"}
    stages = {}
    for size in given["sizes"]:
        fields = {key: size[key] for key in ("from", "to", "round_mm") if key in size}
        stages.setdefault(size["op"], {})[size["name"]] = fields | written(size) | blank
    return {
        "surfaces": given["surfaces"],
        "drawing": {
            link["name"]: {"between": link["between"], **written(link), **blank}
            for link in given["drawing"]
        },
        "allowances": {
            link["name"]: {"between": link["between"], "min_mm": link.get("min_mm", 0)}
            for link in given["stock"]
        },
        "blank": {"sizes": stages.pop("000", {})},
        "operations": [{"number": number, "sizes": sizes} for number, sizes in stages.items()],
    }


def whole_plan(given, solve):
    answer = solve(plan_of(given))
    faults = answer["faults"]

    def of(cause, field):
        return [item for fault in faults if fault["cause"] == cause for item in fault[field]]

    short = [fault for fault in faults if fault["cause"] == "no-tolerance"]
    return answer | {
        "verdict": "infeasible" if short and not answer["sizes"] else answer["verdict"],
        "root": answer["root"] and int(answer["root"]),
        "chain_count": len(answer["chains"]),
        "chains": {chain["closing"]: chain["terms"] for chain in answer["chains"]},
        "solves": {turn["closing"]: turn["size"] for turn in answer["order"]},
        "violations": {
            finding["text"]: {
                "kind": VIOLATIONS.get(finding["rule"]),
                "by_mm": answer["closing"].get(finding["text"], {}).get("shortfall_mm"),
            }
            for finding in answer["findings"]
        },
        "closing_links": [fault["name"] for fault in short],
        "tolerance_left_mm": max((fault["figure_mm"] for fault in short), default=None),
        "missing": sum(fault["cause"] == "unreached" for fault in faults),
        "redundant": sum(fault["cause"] == "size-loop" for fault in faults),
        "detached": list(map(int, of("unreached", "surfaces"))),
        "open_chains": of("unreached", "links"),
        "loop_surfaces": list(map(int, of("size-loop", "surfaces"))),
        "made_twice": list(map(int, of("size-loop", "made_twice"))),
    }


def one_chain(links, section, closing, solve, **fields):
    """Sizes laid end to end, each to the right or the left by its ratio, and closed by X."""
    places = [0]
    for index, link in enumerate(links):
        places.append(places[-1] + link["ratio"] * (link.get("nominal_mm", 1000) + 2**-index / 99))
    sizes = {
        link["name"]: {"from": index, "to": index + 1, **written(link)}
        for index, link in enumerate(links)
    }
    plan = {
        "surfaces": sorted(range(len(places)), key=places.__getitem__),
        # The surfaces inside the chain need requirements too.
        "drawing": {
            f"drawn {index}": {"between": [index, index + 1], **written(link)}
            for index, link in enumerate(links)
            if index
        },
        "operations": [{"number": 10, "sizes": sizes}],
    }
    plan.setdefault(section, {})["X"] = {"between": [0, len(links)], **closing}
    return solve(plan | fields)


def closing_link(given, solve):
    return one_chain(given["links"], "allowances", {"min_mm": 0}, solve)["closing"]["X"]


def expected_spread(given, solve):
    links = [
        {"name": name, "ratio": 1, "nominal_mm": 0, "upper_mm": t / 2, "lower_mm": -t / 2}
        for name, t in given["spreads_mm"].items()
    ]
    allowed = given.get("allowed_mm")
    closing = ("drawing", {"size": f"0 ±{allowed / 2}"}) if allowed else ("axis_shifts", {})
    answer = one_chain(links, *closing, solve, method="probabilistic")
    link = answer["closing"]["X"]
    return {
        "spread_mm": link["tolerance_mm"],
        "stock_eccentricity_mm": link.get("eccentricity_mm"),
        "verdict": answer["verdict"],
    }


def by_means(given, solve):
    unknown = given["unknown"] | {"ratio": 1}
    if "equation" in given:
        known = {"upper_mm": 0.1, "lower_mm": -0.1}
        links = [
            {"name": name, "ratio": given["equation"][name], "nominal_mm": mean, **known}
            for name, mean in given["means_mm"].items()
            if mean
        ]
        answer = one_chain([unknown, *links], "axis_shifts", {}, solve)
    else:
        least = {"min_mm": given["min_stock_mm"]}
        answer = one_chain([unknown, *given["links"]], "allowances", least, solve)
    link = answer["closing"]["X"]
    return {
        "nominal_mm": answer["sizes"][unknown["name"]]["nominal_mm"],
        "stock_spread_mm": link["tolerance_mm"],
        "mean_stock_mm": (link["min_mm"] + link["max_mm"]) / 2,
    }


def previous_diameter(given, solve):
    sign, size = "-" if given["side"] == "outer" else "+", given["diameter_mm"]
    before = {
        "deviations": f"{sign}{given['previous_into_metal_mm']}",
        "round_mm": given["round_mm"],
    }
    cut = {"eccentricity": given["stock_eccentricity_mm"], "allowance": given["min_stock_mm"]}
    answer = solve(
        {
            "cylinders": {"C": {"size": f"{size} {sign}0.05", "side": given["side"]}},
            "blank": {"diameters": {"old": {"of": "C", **before}}},
            "operations": [{"number": 10, "diameters": {"new": {"of": "C", **cut}}}],
        }
    )
    computed = next(step["result"] for step in answer["working"] if "Td" in step["formula"])
    return {
        "computed_mm": computed,
        "design_stock_mm": abs(computed - size),
        "rounded_mm": answer["sizes"]["old"]["nominal_mm"],
    }


def eccentricities(given, solve):
    def entry(axis, **fields):
        tied = {"from": axis["from"]} if "from" in axis else {}
        return {"of": f"C{axis.get('replaces') or axis['surface']}", **tied, **fields}

    blank, stages = {}, {}
    for axis in given["blank"]:
        figures = {key: axis[key] for key in ("offset_mm", "distance_mm") if key in axis}
        blank[axis["surface"]] = entry(axis, deviations="±1", **figures)
    for axis in given["cuts"]:
        cut = entry(axis, offset_mm=axis["setup_error_mm"], allowance=0.3)
        stages.setdefault(axis["surface"][0], {})[axis["surface"]] = cut
    cylinder = {name: cut["of"] for cuts in stages.values() for name, cut in cuts.items()}
    (runout,) = given["runout"]
    ends = [cylinder[end] for end in runout["between"]]
    answer = solve(
        {
            "heredity": given["heredity"],
            "cylinders": dict.fromkeys(cylinder.values(), "40h12"),
            "runouts": {"R": {"between": ends, "max_mm": runout["limit_mm"]}},
            "blank": {"curvature_um_per_mm": given["curvature_um_per_mm"], "diameters": blank},
            "operations": [{"number": n, "diameters": cuts} for n, cuts in stages.items()],
        }
    )
    axes, link = answer["axes"], answer["closing"]["R"]
    return {
        "form_error_mm": {name: axis["form_error_mm"] for name, axis in axes.items()},
        "eccentricity_mm": {name: axis["eccentricity_mm"] for name, axis in axes.items()},
        "stock_eccentricity_mm": {n: axis["allowance_eccentricity_mm"] for n, axis in axes.items()},
        "least_eccentricity_tolerance_mm": link["max_mm"] / 2,
        "allowed_eccentricity_mm": link["required"]["max_mm"] / 2,
        "verdict": answer["verdict"],
    }


def two_cuts(solve, allowance, first, tolerance_mm=0.1):
    return solve(
        {
            "surfaces": [10, 21, 20],
            "drawing": {"L10-21": f"50 -{tolerance_mm}"},
            "allowances": {"Z20-21": allowance},
            "operations": [
                {"number": 10, "sizes": {"L10-20": first}},
                {"number": 20, "sizes": {"L10-21": None}},
            ],
        }
    )


def operation_tolerance(given, solve):
    first = {
        "setting": given["setting"],
        "spread_mm": given["process_spread_mm"],
        "datum_error_mm": given["datum_form_error_mm"],
        "locating_error_mm": given["locating_error_mm"],
    }
    return two_cuts(solve, 0.3, first)["sizes"]["L10-20"]


def minimum_stock(given, solve):
    fields = {key: v for key, v in given.items() if key not in ("task", "size_tolerance_um")}
    answer = two_cuts(solve, fields, "h12", given.get("size_tolerance_um", 50) / 1000)
    return {"min_um": round(1000 * answer["closing"]["[Z20-21]"]["required"]["min_mm"], 6)}


def sketch_tolerances(given, solve):
    links = [size | {"ratio": 1, "nominal_mm": 10} for size in given["sizes"]]
    sizes = one_chain(links, "axis_shifts", {}, solve)["sizes"]
    return {"tolerance_mm": {name: size["tolerance_mm"] for name, size in sizes.items()}}


def link_codes(given, _):
    codes = [read_link_code(code, built_in()) for code in given["codes"]]
    return {
        "links": [{"kind": c.kind, "ends": [c.start._asdict(), c.end._asdict()]} for c in codes]
    }


TASKS = {
    **dict.fromkeys(("find-chains", "audit-plan", "solve-plan", "check-trees"), whole_plan),
    "closing-link": closing_link,
    "expected-spread": expected_spread,
    "solve-by-means": by_means,
    "previous-diameter": previous_diameter,
    "eccentricities": eccentricities,
    "operation-tolerance": operation_tolerance,
    "minimum-stock": minimum_stock,
    "tolerance-from-deviations": sketch_tolerances,
    "parse-link-code": link_codes,
    "surface-code": lambda given, _: {"codes": [State(**state).code for state in given["states"]]},
    "parse-operation-number": lambda given, _: {
        "parsed": [read_position(number)._asdict() for number in given["numbers"]]
    },
}
