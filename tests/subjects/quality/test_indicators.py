import json

import pytest


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (
            "integral --effect 900000 --creation-cost 200000 --operating-cost 400000",
            {"integral_indicator": 1.5},
        ),
        ("level 12000/10000", {"q1": 1.2}),
        ("level 4/1:0,5 10/10:0,5", {"weighted_mean": 2.5, "weighted_geometric_mean": 2}),
        ("level 40/50:less", {"q1": 1.25}),
        ("availability --between-failures 490 --repair 10", {"availability": 0.98}),
        ("interchangeability --labour 340 --total 400", {"interchangeability": 0.85}),
        (
            "unification --types 200 50 --pieces 1001 143 --cost 80 30",
            {
                "applicability_by_types_percent": 75,
                "applicability_by_pieces_percent": 85.7143,
                "applicability_by_cost_percent": 62.5,
                "repeatability": 5.005,
                "repeatability_percent": 80.1,
            },
        ),
        ("inter-project 100 120 80 --distinct 210", {"inter_project_percent": 50}),
    ],
)
def test_quality_indicators(cli, arguments, expected):
    result = json.loads(cli("quality", *arguments.split(), "--json").stdout)
    assert {name: result[name] for name in expected} == expected


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("level 1/1:0.5 1/1:0.3 1/1:0.3", "add up to 1.1"),
        ("level 1/1:1 1/1", "every property"),
        ("level 1/0", "over zero"),
        ("level 5", "VALUE/BASE"),
        ("unification --types 50 200", "more than the total"),
        ("unification --types 200 50 --pieces 100 60", "more types than pieces"),
        ("unification", "give types"),
        ("inter-project 100 120 --distinct 90", "from 120 to 220"),
    ],
)
def test_impossible_figures_are_refused(cli, arguments, cause):
    result = cli("quality", *arguments.split())
    assert result.exit_code == 2 and cause in result.stderr
