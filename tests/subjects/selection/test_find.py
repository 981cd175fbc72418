import json


def test_find_class(cli):
    def names(text, key):
        return [s["class"] for s in json.loads(cli("find", "class", text, "--json").stdout)[key]]

    assert names("25 +0.021/0", "exact") == ["H7"]
    assert set(names("25 -0,020/-0,041", "exact")) == {"f7", "R7"}
    assert (names("25 +0,022/0", "exact"), names("25 +0,022/0", "inside")) == ([], ["H7"])
    assert cli("find", "class", "25").exit_code == 2


def test_find_fit_stays_within_the_range_with_preferred_fits_first(cli):
    def fits(*options):
        return json.loads(cli("find", "fit", "Ø40", *options, "--json").stdout)["fits"]

    found = fits("--clearance", "20", "70")
    assert {"H7/f6", "H6/f6", "F7/h6"} <= {fit["name"] for fit in found}
    assert all(f["min_clearance_um"] >= 20 and f["max_clearance_um"] <= 70 for f in found)
    assert [fit["name"] for fit in fits("--clearance", "20", "80")][:2] == ["F8/h6", "H7/f7"]
    assert fits("--interference", "15", "60")[0]["name"] == "H7/s6"
    assert fits("--clearance", "1", "2") == []
    assert cli("find", "fit", "40", "--clearance", "70", "20").exit_code == 2
    assert "over 3150 mm" in cli("find", "fit", "4000", "--clearance", "20", "70").stderr


def test_find_size(cli):
    def around(value):
        found = json.loads(cli("find", "size", value, "--json").stdout)["series"]
        return {entry["series"]: (entry["below"], entry["above"]) for entry in found}

    assert around("42,7").items() >= {"Ra40": (42, 45), "R5": (40, 63), "R40": (42.5, 45)}.items()
    assert around("0.07")["R5"] == (0.063, 0.1)
    assert [around("1.001")[f"R{n}"][1] for n in (5, 10, 20, 40, 80)] == [
        1.6,
        1.25,
        1.12,
        1.06,
        1.03,
    ]
