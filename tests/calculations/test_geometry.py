import csv
from decimal import Decimal

import pytest

import normcheck
from normcheck.core.errors import NotDefinedError, UsageError
from normcheck.kb import built_in
from normcheck.subjects.general_tolerances import tolerances as general
from normcheck.subjects.geometry import degrees, texture
from normcheck.subjects.geometry.dependent import dependent_tolerance

KB = built_in()
USUAL = "H14, h14, ±IT14/2"


def value(text):
    return normcheck.explain(text).value


def numbers(text):
    return [Decimal(number) for number in text.split()]


@pytest.mark.parametrize(
    ("note", "size", "feature", "upper_um", "lower_um"),
    [
        (USUAL, "20", "hole", 520, 0),
        (USUAL, "20", "shaft", 0, -520),
        (USUAL, "20", "other", 260, -260),
        (USUAL, "30", "other", 260, -260),
        (USUAL, "438", "other", 775, -775),
        ("±IT14/2", "20", "hole", 260, -260),
        ("+t2, -t2, ±t2/2", "45", "shaft", 0, -600),
        ("H14, h14, ±t2/2", "45", "other", 300, -300),
        ("ISO 2768-m", "0.5", "other", 100, -100),
        ("ISO 2768-f", "30", "hole", 100, -100),
        ("ISO 2768-f", "30.01", "other", 150, -150),
        ("ГОСТ 30893.1-m", "5000", "other", 3000, -3000),
        ("Общие допуски ±0,2", "45", "other", 200, -200),
    ],
)
def test_general_limits(note, size, feature, upper_um, lower_um):
    limits = general.general_limits(value(note), Decimal(size), KB, feature).limits
    assert (limits.upper_um, limits.lower_um) == (upper_um, lower_um)


@pytest.mark.parametrize(
    ("note", "size", "reason"),
    [
        ("ISO 2768-m", "0.4", "sets no tolerance at 0.4"),
        ("ISO 2768-v", "3", "sets no tolerance at 3"),
        ("ISO 2768-f", "2500", "sets no tolerance at 2500"),
        ("ISO 2768-m", "5000", "sets no tolerance at 5000"),
        ("ISO 2768-m", "0", "above zero"),
        ("ГОСТ 30893.2-K", "20", "no class of accuracy for sizes"),
        ("ГОСТ 30893.1-k", "20", "no class k"),
        ("DIN 7168-m", "20", "not in the knowledge base"),
        ("H14, h14", "20", "no tolerance for other sizes"),
        ("H14, h14, ±IT14", "20", "does not say plainly"),
    ],
)
def test_what_a_note_leaves_open_is_refused(note, size, reason):
    with pytest.raises(NotDefinedError, match=reason):
        general.general_limits(value(note), Decimal(size), KB)


def test_an_answer_names_the_unverified_table_that_it_rests_on():
    found = general.edge_deviation_mm(value(USUAL), Decimal(2), KB)
    assert found.value == Decimal("0.2")
    assert "unverified" in [source.trust for source in found.sources]


def test_every_cell_of_iso_2768_agrees_with_the_reference(corpus):
    def geometric(kind):
        return lambda note, size: general.geometric_tolerance_mm(note, kind, size, KB).value

    lookups = {
        "linear": lambda note, size: general.general_limits(note, size, KB).limits.upper_um / 1000,
        "radius_chamfer": lambda note, size: general.edge_deviation_mm(note, size, KB).value,
        "angle": lambda note, size: general.angle_deviation_arcmin(note, size, KB).value,
        "straightness_flatness": geometric("flatness"),
        "perpendicularity": geometric("perpendicularity"),
        "symmetry": geometric("symmetry"),
        "circular_runout": geometric("runout"),
    }
    rows = list(csv.DictReader((corpus / "reference/iso2768.csv").read_text().splitlines()))
    assert rows
    for row in rows:
        note = value(f"ISO 2768-{row['class']}")
        for size in (Decimal(row["over_mm"]) + Decimal("0.001"), Decimal(row["upto_mm"] or 900)):
            assert lookups[row["feature"]](note, size) == Decimal(row["value"]), row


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
    for size, tolerance in zip(numbers(sizes), numbers(degree_six_um), strict=True):
        assert degrees.tolerance_of_degree(kind, size, 6, KB).tolerance_um == tolerance
        assert degrees.degree_of_tolerance(kind, size, tolerance, KB).degree == 6
        assert degrees.degree_of_tolerance(kind, size, tolerance - Decimal("0.1"), KB).degree == 5


@pytest.mark.parametrize(
    ("kind", "size", "degree"),
    [("⌭", 40, 17), ("⌭", 40, 0), ("⌭", 2501, 6), ("⌭", 0, 6), ("⌖", 40, 6), ("↗", 40, 6)],
)
def test_degrees_outside_the_tables_are_refused(kind, size, degree):
    with pytest.raises(NotDefinedError):
        degrees.tolerance_of_degree(kind, Decimal(size), degree, KB)


@pytest.mark.parametrize(
    ("cylinder", "shares", "rounded"),
    [(False, "15 10 6.25", "12 10 6"), (True, "7.5 5 3", "6 5 3")],
)
def test_levels_of_a_25_um_tolerance(cylinder, shares, rounded):
    levels = degrees.level_tolerances(Decimal(25), KB, cylinder=cylinder)
    assert [level.share_um for level in levels] == numbers(shares)
    assert [level.rounded_um for level in levels] == numbers(rounded)


@pytest.mark.parametrize(("form_um", "level"), [(3, "C"), (5, "B"), (6, "A"), (20, None)])
def test_the_level_of_a_form_tolerance(form_um, level):
    found = degrees.level_of_tolerance(Decimal(form_um), Decimal(25), KB, cylinder=True)
    assert (found and found.level) == level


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
    assert texture.mean_deviation_um(numbers("1.2 -0.8 0.5 -1.5 0.9 -0.3 1.4 -1.4")) == 1
    assert texture.ten_point_height_um(peaks, valleys) == Decimal("6.8")
    assert texture.greatest_height_um(peaks, valleys) == Decimal("8.1")
    assert texture.bearing_ratio_percent(numbers("0.12 0.2 0.08 0.16"), Decimal("0.8")) == 70
    assert texture.waviness_um(numbers("1.4 1.7 1.5 1.8 1.6")) == tuple(numbers("1.6 1.8"))
    assert texture.two_point_form_deviation_um(*numbers("40.012 40.004")) == 4
    with pytest.raises(UsageError, match="too few readings"):
        texture.ten_point_height_um(peaks[:4], valleys)


@pytest.mark.parametrize(
    ("spacing_mm", "kind"), [("0.1", "roughness"), ("2.5", "waviness"), ("20", "form")]
)
def test_kind_of_a_10_um_irregularity(spacing_mm, kind):
    assert texture.irregularity_kind(Decimal(spacing_mm), Decimal(10), KB) == kind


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
