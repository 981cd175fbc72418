from decimal import Decimal

import numpy as np
import pytest

import normcheck
from normcheck.core.errors import NotDefinedError, UsageError
from normcheck.kb import built_in
from normcheck.subjects.geometry import texture
from normcheck.subjects.geometry.dependent import dependent_tolerance

KB = built_in()


def value(text):
    return normcheck.explain(text).value


def numbers(text):
    return [Decimal(number) for number in text.split()]


@pytest.mark.parametrize(
    ("kind", "sizes", "degree_six_um"),
    [
        ("flatness", "10 16 25 40 63 100 160 250 400 630", "2.5 3 4 5 6 8 10 12 16 20"),
        ("axial-runout", "10 16 25 40 63 100 160 250 400 630", "4 5 6 8 10 12 16 20 25 30"),
        ("⌭", "3 10 18 30 50 120 250 400 630", "3 4 5 6 8 10 12 16 20"),
        ("coaxiality", "3 10 18 30 50 120 250 400 630", "8 10 12 16 20 25 30 40 50"),
    ],
)
def test_degrees_both_ways(kind, sizes, degree_six_um):
    def cell(size, **asked):
        return normcheck.geometry.degree(kind, size, **asked).value.degrees[0]

    for size, tolerance in zip(numbers(sizes), numbers(degree_six_um), strict=True):
        assert cell(size, degree=6).tolerance_um == tolerance
        assert cell(size, tolerance_mm=tolerance / 1000).degree == 6
        assert cell(size, tolerance_mm=(tolerance - Decimal("0.1")) / 1000).degree == 5


@pytest.mark.parametrize(
    ("kind", "size", "degree"),
    [("⌭", 40, 17), ("⌭", 40, 0), ("⌭", 2501, 6), ("⌭", 0, 6), ("⌖", 40, 6), ("↗", 40, 6)],
)
def test_degrees_outside_the_tables_are_refused(kind, size, degree):
    with pytest.raises(NotDefinedError):
        normcheck.geometry.degree(kind, size, degree=degree)


@pytest.mark.parametrize(
    ("form", "shares", "rounded"),
    [("general", [15, 10, 6.25], [12, 10, 6]), ("cylinder", [7.5, 5, 3], [6, 5, 3])],
)
def test_levels_of_a_25_um_tolerance(form, shares, rounded):
    levels = [level[form] for level in normcheck.geometry.levels("40h7")["levels"]]
    assert [level["share_um"] for level in levels] == shares
    assert [level["rounded_um"] for level in levels] == rounded


@pytest.mark.parametrize(("form_um", "level"), [(3, "C"), (5, "B"), (6, "A"), (20, None)])
def test_the_level_of_a_form_tolerance(form_um, level):
    assert (
        normcheck.geometry.levels("40h7", tolerance_mm=form_um / 1000)["stated"]["cylinder"]
        == level
    )


@pytest.mark.parametrize(
    ("frame", "size", "actual", "allowed_greatest_virtual"),
    [
        ("⌖|Ø0,2Ⓜ", "8H11", "8.05", "0.25 0.29 7.8"),
        ("◎|Ø0,05Ⓜ|А", "20h9", "19.97", "0.08 0.102 20.05"),
        ("⌖|R0,1Ⓜ", "8H11", "8.05", "0.125 0.145 7.8"),
        ("⌖|Ø0,2Ⓛ", "8H11", "8.05", "0.24 0.29 8.29"),
        ("⌖|Ø0,05Ⓛ", "20h9", "19.97", "0.072 0.102 19.898"),
    ],
)
def test_bonus(frame, size, actual, allowed_greatest_virtual):
    result = dependent_tolerance(value(frame), value(size), Decimal(actual))
    found = [result.allowed_mm, result.greatest_allowed_mm, result.virtual_size_mm]
    assert found == numbers(allowed_greatest_virtual)


@pytest.mark.parametrize(
    ("frame", "size", "actual", "reason"),
    [
        ("⌖|Ø0,2Ⓜ", "8H11", "8.1", "outside its limits"),
        ("⌖|Ø0,2", "8H11", "8", "same at every size"),
        ("↗|0,2Ⓜ|А", "8H11", "8", "cannot be dependent"),
        ("⌖|Ø0,2Ⓜ", "Ø8", "8", "no limits"),
        ("⌖|Ø0,2Ⓜ", "8±0,1", "8", "a hole or a shaft"),
    ],
)
def test_no_bonus(frame, size, actual, reason):
    with pytest.raises(UsageError, match=reason):
        dependent_tolerance(value(frame), value(size), Decimal(actual))


def test_texture_from_measurements():
    peaks, valleys = numbers("4.2 3.8 3.5 3.1 2.9"), numbers("3.9 3.6 3.2 3.0 2.8")
    found = normcheck.geometry.texture(
        ordinates_um=numbers("1.2 -0.8 0.5 -1.5 0.9 -0.3 1.4 -1.4"),
        peaks_um=peaks,
        valleys_um=valleys,
        cuts_mm=numbers("0.12 0.2 0.08 0.16"),
        sampling_length_mm=0.8,
        waves_um=numbers("1.4 1.7 1.5 1.8 1.6"),
    )
    names = ("ra_um", "rz_um", "rmax_um", "tp_percent", "wz_um", "wmax_um")
    assert [found[name] for name in names] == [1, 6.8, 8.1, 70, 1.6, 1.8]
    with pytest.raises(UsageError, match="too few readings"):
        normcheck.geometry.texture(peaks_um=peaks[:4], valleys_um=valleys)


@pytest.mark.parametrize(
    ("parameter", "basis", "limit_and_preferred"),
    [("Ra", "A", "0.8 0.8"), ("Rz", "B", "1.6 1.6"), ("Ra", "form", "2.4 1.6")],
)
def test_roughness_for_a_16_um_tolerance(parameter, basis, limit_and_preferred):
    advice = texture.advised_roughness(parameter, Decimal(16), KB, basis)
    assert [advice.limit_um, advice.preferred_um] == numbers(limit_and_preferred)


def test_texture_gives_each_parameter_that_the_readings_allow():
    answer = normcheck.geometry.texture(
        peaks_um=[1, 2, 3, 4, 5, 6],
        valleys_um=[-2, -2, -2, -2, -7],
        cuts_mm=["0,1", 0.3],
        sampling_length_mm=0.8,
    )
    figures = {name: value for name, value in answer.to_dict().items() if value != []}
    assert figures == {"rz_um": 7, "rmax_um": 13, "tp_percent": 50}


@pytest.mark.parametrize(
    "given", [{}, {"cuts_mm": [0.1]}, {"sampling_length_mm": 0.8}, {"peaks_um": [1, 2, 3, 4, 5]}]
)
def test_texture_refuses_readings_that_give_nothing(given):
    with pytest.raises(UsageError):
        normcheck.geometry.texture(**given)


def test_levels_place_a_stated_form_tolerance():
    stated = normcheck.geometry.levels("40h7", tolerance_mm=0.008)["stated"]
    assert stated == {"tolerance_um": 8, "general": "B", "cylinder": None}


@pytest.mark.parametrize(("datum", "count"), [("A", 0), ("AⓂ", 1)])
def test_the_shift_of_a_dependent_datum_is_listed_as_not_checked(datum, count):
    answer = normcheck.geometry.bonus(f"⌖|Ø0,2Ⓜ|{datum}", "8H11", actual_mm=8, deviation_mm=0.3)
    assert len(answer.unchecked) == count


def test_readings_may_be_an_array():
    assert normcheck.geometry.texture(ordinates_um=np.array([1.5, -0.5]))["ra_um"] == 1
