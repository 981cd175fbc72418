import math
from decimal import Decimal

import numpy as np
import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st

import normcheck
from normcheck import Settings, UsageError, bulk_explain, bulk_limits

BOUNDS_MM = [0, 1, 3, 6, 10, 14, 18, 24, 30, 50, 500, 3150]
CLASSES = [
    "H7",
    "a11",
    "js7",
    "JS6",
    "K7",
    "M6",
    "N9",
    "P7",
    "cd6",
    "t6",
    "zc9",
    "h01",
    "h14",
    "j8",
]
sizes_mm = st.sampled_from(BOUNDS_MM).map(Decimal) | st.decimals(-1, 4000, places=4)


@given(st.lists(st.tuples(sizes_mm, st.sampled_from(CLASSES)), min_size=1, max_size=30))
def test_every_row_is_the_single_lookup_to_the_last_digit(pairs):
    found = bulk_limits([float(size) for size, _ in pairs], [name for _, name in pairs])
    for (size, name), row in zip(pairs, found.itertuples(), strict=True):
        try:
            upper, lower = normcheck.limits(size, name)
        except normcheck.NotDefinedError as error:
            assert row.reason == str(error) and math.isnan(row.max_mm)
            continue
        printed = [Decimal(repr(x)) for x in (row.upper_um, row.lower_um, row.max_mm, row.min_mm)]
        assert printed == [upper, lower, size + upper / 1000, size + lower / 1000]
        assert row.reason is None


@pytest.mark.parametrize(
    "cell", ["25,5", " 25.5 ", "Ø25,5", "Ф 25,50", "25,5 мм", "25.5mm", 25.5, Decimal("25.5")]
)
def test_sizes_and_classes_as_people_type_them(cell):
    row = bulk_limits([cell, "x"], ["\u00a0Н7 ", "H7"]).iloc[0]
    assert (row["class"], row.max_mm, row.min_mm) == ("H7", 25.521, 25.5)


def test_each_failed_row_keeps_its_place_and_says_why():
    table = pandas.DataFrame(
        {
            "size": [25, None, " ", "н/д", True, "1 250", 25, 25, 25, 4000],
            "class": ["g6", "H7", "H7", "H7", "H7", "H7", np.nan, "H77", ["H7"], "H7"],
        },
        index=list("aabcdefghi"),
    )
    found = bulk_limits(table["size"], table["class"])
    assert found.index.equals(table.index)
    assert found.reason.tolist() == [
        *(None, "no size", "no size", "'н/д' is not a size in mm", "'True' is not a size in mm"),
        *(None, "no tolerance class", "'H77' is no tolerance class"),
        *("'['H7']' is no tolerance class", "H7 is not defined for sizes over 3150 mm"),
    ]
    assert found.max_mm.dropna().tolist() == [24.993, 1250.105]


@pytest.mark.parametrize("dtype", ["float32", "float64", "Float64", "string", "category", object])
def test_any_type_of_column(dtype):
    sizes = pandas.Series([25.1, None]).astype(dtype)
    found = bulk_limits(sizes, pandas.Series(["h6", None], dtype="category"))
    assert (found.min_mm[0], found.reason[1]) == (25.087, "no size")


def test_binary_noise_does_not_move_a_size_into_the_next_range():
    found = bulk_limits([(0.1 + 0.2) * 100, 30.001, math.inf, 1e300], "H7")
    assert found.upper_um.tolist()[:2] == [21, 25]
    assert found.reason.notna().tolist() == [False, False, True, True]


def test_one_value_stands_for_a_column_and_the_input_is_left_alone():
    sizes = pandas.Series([10.0, 20.0], index=[7, 3])
    assert bulk_limits(sizes, "H7").upper_um.to_dict() == {7: 15, 3: 21}
    assert bulk_limits(25, ["H7", "H8"]).upper_um.tolist() == [21, 33]
    assert sizes.tolist() == [10, 20]
    assert bulk_limits([], []).empty and bulk_explain([]).empty


def test_settings_choose_the_edition_and_the_language():
    settings = Settings(language="ru", editions=("ГОСТ 25347-82",))
    found = bulk_limits([25, None], "js7", settings)
    assert (found.upper_um[0], found.reason[1]) == (10, "нет размера")
    assert bulk_limits([25], "js7").upper_um[0] == 10.5
    assert found.attrs["sources"]


@pytest.mark.parametrize(
    ("sizes", "classes", "message"),
    [
        ([1, 2], ["H7"], "2 sizes and 1 classes"),
        (pandas.Series([1], index=[1]), pandas.Series(["H7"]), "different indexes"),
        (pandas.DataFrame({"a": [1]}), "H7", "expected one column"),
        (None, "H7", "expected one column"),
    ],
)
def test_columns_that_do_not_pair_are_refused(sizes, classes, message):
    with pytest.raises(UsageError, match=message):
        bulk_limits(sizes, classes)


def test_designations_give_a_row_for_each_size():
    cells = ["Ø25 Н7/g6", None, "M8-6g", "40 +0,1/-0,2", "205", "Ra 1,6", "25H7(+0,03/0)", "Ø25H77"]
    found = bulk_explain(pandas.Series(cells, index=list("abcdefgh")))
    assert found.loc["a"].min_mm.tolist() == [25, 24.98]
    pitch_diameter = found.loc["c"].set_index("name").loc["d2"]
    assert (pitch_diameter.max_mm, pitch_diameter.min_mm) == (7.16, 7.042)
    assert (found.max_mm["d"], found.min_mm["d"]) == (40.1, 39.8)
    failed = found[found.reason.notna()]
    assert failed.index.tolist() == list("befgh") and failed.max_mm.isna().all()
    assert failed.reason["e"] == "no tolerance is stated"
    assert "ISO 286-1" in found.source["a"].iloc[0]
