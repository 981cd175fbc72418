"""Thread tables follow the formulas of ISO 965-1 and ISO 2903, and each profile's geometry."""

from collections import defaultdict
from fractions import Fraction
from itertools import pairwise
from math import radians, sqrt, tan

from table_figures import WHOLE_R40, Row, column, figures, is_multiple, is_run_of, near, rows

RANGES = list(pairwise(figures("0.99 1.4 2.8 5.6 11.2 22.4 45 90 180 355 600")))


def merged(kb, subject, *key):
    """The ISO table with the further cells of the ГОСТ."""
    table = defaultdict(Row)
    for row in rows(kb, f"threads/metric-{subject}") + rows(kb, f"threads/gost-{subject}"):
        table[tuple(row[name] for name in key)] |= {n: c for n, c in row.items() if c is not None}
    return list(table.values())


def grade_6_places(cells, shift=0):
    """Where in R40 each cell puts grade 6: a grade is four terms further than the one before."""
    return {WHOLE_R40.index(cell) - 4 * (grade - 6) - shift for grade, cell in cells.items()}


def crest_tolerance_um(pitch_mm):
    return 180 * pitch_mm ** (2 / 3) - 3.15 / sqrt(pitch_mm)


def inches(size):
    return float(sum(map(Fraction, size.split())))


def test_pitch_diameter_tolerances_are_terms_of_r40_near_the_formula(kb):
    metric = merged(kb, "pitch-tolerances", "over_mm", "upto_mm", "pitch_mm")
    for row in metric + rows(kb, "threads/trapezoidal-pitch-tolerances"):
        assert row.span in [*RANGES, (355, 640)], row
        places = grade_6_places(row.cells("Td2_"))
        if (row.span, row.pitch_mm) != ((355, 640), 24):  # see the table's note
            places |= grade_6_places(row.cells("TD2_"), shift=5)
        assert len(places) == 1, row
        assert near(WHOLE_R40[min(places)], 90 * row.pitch_mm**0.4 * row.mean_mm**0.1, 0.07), row


def test_every_metric_table_has_the_same_pitches(kb):
    pitches = column(kb, "threads/metric-deviations", "pitch_mm")
    assert column(kb, "threads/metric-crest-tolerances", "pitch_mm") == pitches
    assert column(kb, "threads/gost-deviations", "pitch_mm") == pitches[:-1]
    assert is_run_of(column(kb, "threads/gost-crest-tolerances", "pitch_mm"), pitches)
    assert set(column(kb, "threads/gost-pitch-tolerances", "pitch_mm")) <= set(pitches)
    keys = [(row.span, row.pitch_mm) for row in rows(kb, "threads/metric-pitch-tolerances")]
    assert [(row.span, row.pitch_mm) for row in rows(kb, "threads/metric-engagement")] == keys


def test_crest_tolerances_are_terms_of_r40_near_the_formula(kb):
    for row in merged(kb, "crest-tolerances", "pitch_mm"):
        pitch, external = row.pitch_mm, row.cells("Td_")
        if pitch == 8:  # printed as 1180, a term over the series
            assert external.pop(8) == 1180
        minor = 433 * pitch - 190 * pitch**1.22 if pitch < 1 else 230 * pitch**0.7
        for cells, wanted in ((external, crest_tolerance_um(pitch)), (row.cells("TD1_"), minor)):
            places = grade_6_places(cells)
            assert len(places) == 1, row
            assert near(WHOLE_R40[min(places)], wanted, 0.06), row


def test_fundamental_deviations_follow_their_formulas(kb):
    for row in merged(kb, "deviations", "pitch_mm"):
        for letter, start in {"d": 80, "e": 50, "f": 30, "g": 15}.items():
            if letter in row:
                assert near(-row[letter], start + 11 * row.pitch_mm, 0.04, 4), (row, letter)
                assert -row[letter] in WHOLE_R40 or letter == "f", (row, letter)
                assert row.get(letter.upper(), -row[letter]) == -row[letter], (row, letter)


def test_lengths_of_engagement_follow_their_formulas(kb):
    for name in ("metric-engagement", "trapezoidal-pitch-tolerances"):
        for row in rows(kb, f"threads/{name}"):
            unit = row.pitch_mm * row.over_mm**0.2
            assert near(row.normal_upto_mm, 7 * unit, 0.13), row
            assert near(row.normal_over_mm, row.normal_upto_mm / 3, 0.08, 0.05), row
            assert row.normal_over_mm < 10 or row.normal_over_mm in [*WHOLE_R40, 43, 174, 175], row
            if row.normal_upto_mm > 10:
                assert row.normal_upto_mm in [*WHOLE_R40, 43, 520], row


def test_the_plan_has_only_pairs_that_have_tolerances(kb):
    table = merged(kb, "pitch-tolerances", "over_mm", "upto_mm", "pitch_mm")
    keys = {(row.span, row.pitch_mm) for row in table}
    for row in rows(kb, "threads/metric-plan") + rows(kb, "threads/gost-plan"):
        pitches = [pitch for pitch in (row.coarse_mm, *row.fine_mm) if pitch is not None]
        assert pitches == sorted(set(pitches), reverse=True), row
        if row.diameter_mm < 1:
            assert near(row.coarse_mm, row.diameter_mm / 4, 0.2), row
            assert row.coarse_mm < 0.1 or is_multiple(row.coarse_mm, 0.025), row
            continue
        span = next(span for span in RANGES if row.diameter_mm <= span[1])
        assert {(span, pitch) for pitch in pitches} <= keys, row
        assert row.diameter_mm < 85 or is_multiple(row.diameter_mm, 5), row


def test_fine_pitches_leave_no_gap_and_the_gost_only_adds_finer_ones(kb):
    series = figures("8 6 4 3 2 1.5 1 0.75 0.5 0.35 0.25 0.2")
    iso = {row.diameter_mm: row for row in rows(kb, "threads/metric-plan")}
    further = {row.diameter_mm: row.fine_mm for row in rows(kb, "threads/gost-plan")}
    assert [d for d in further if d >= 1 and d not in iso] == list(range(310, 601, 10))
    for diameter in iso.keys() | {d for d in further if d >= 1}:
        fine = (iso[diameter].fine_mm if diameter in iso else []) + further.get(diameter, [])
        # Pitch 1.25 is for 10 to 14 mm alone.
        assert is_run_of([p for p in fine if p != 1.25 or not 10 <= diameter <= 14], series), fine
    for row in iso.values():
        assert row.choice in (1, 2, 3), row
        assert row.diameter_mm < 3 or is_multiple(row.diameter_mm, 0.5), row


def test_diameters_of_the_first_choice_grow_evenly_and_have_the_coarse_pitches(kb):
    table = rows(kb, "threads/metric-plan")
    for choices, (least, most) in {(1,): (1.1, 1.34), (1, 2): (1.03, 1.25)}.items():
        diameters = [row.diameter_mm for row in table if row.choice in choices]
        assert all(least <= big / small <= most for small, big in pairwise(diameters)), choices
    for row in table:
        if row.diameter_mm <= 68 and row.diameter_mm not in (9, 11):
            assert (row.coarse_mm is None) == (row.choice == 3), row


def test_trapezoidal_deviations_and_crest_tolerances_follow_their_formulas(kb):
    table = rows(kb, "threads/trapezoidal-deviations")
    used = column(kb, "threads/trapezoidal-pitch-tolerances", "pitch_mm")
    assert {row.pitch_mm for row in table} == set(used)
    for row in table:
        pitch = row.pitch_mm
        assert row.h == row.H == 0, row
        assert {-row.c, -row.e, row.Td_4, row.TD1_4} <= set(WHOLE_R40), row
        assert near(-row.c, 125 + 11 * pitch if pitch <= 2 else 5 + 94.12 * sqrt(pitch), 0.06), row
        assert near(row.e, row.c / 2, 0.06), row
        assert near(row.Td_4, 0.63 * crest_tolerance_um(pitch), 0.06), row
        assert len(grade_6_places(row.cells("Td_"))) == 1, row
        assert near(row.TD1_4, 0.63 * 230 * pitch**0.7, 0.05), row


def test_the_root_tolerance_is_a_share_of_td2_and_the_deviation(kb):
    deviations = {row.pitch_mm: row for row in rows(kb, "threads/trapezoidal-deviations")}
    (factor,) = column(kb, "threads/trapezoidal-factors", "root_per_pitch_tolerance")
    roots, pitches = (rows(kb, f"threads/trapezoidal-{x}-tolerances") for x in ("root", "pitch"))
    for root, row in zip(roots, pitches, strict=True):
        assert (root.span, root.pitch_mm) == (row.span, row.pitch_mm)
        for grade, letter in ("8c", "9c", "6e", "7e", "8e", "6g", "7g"):
            if (cell := root[f"Td3_{grade}{letter}"]) is not None:
                wanted = factor * row[f"Td2_{grade}"] - deviations[row.pitch_mm][letter]
                assert near(cell, wanted, margin=0.75), (root, grade, letter, wanted)


def test_pipe_threads_have_the_whitworth_profile(kb):
    parallel = {row["size"]: row for row in rows(kb, "threads/pipe-parallel")}
    for row in parallel.values():
        assert row.pitch_mm == round(25.4 / row.threads_per_inch, 3), row
        assert near(row.major_mm - row.pitch_diameter_mm, 0.640327 * row.pitch_mm, margin=0.001)
        assert row.TD2 == row.Td2_A == row.Td / 2, row
    for above, row in pairwise(parallel.values()):
        if row.pitch_mm == above.pitch_mm:
            assert row.TD1 == above.TD1, row
            assert row.TD2 == above.TD2 or above["size"] == "2", row
    for row in rows(kb, "threads/pipe-taper"):
        for name in ("threads_per_inch", "pitch_mm", "major_mm", "pitch_diameter_mm"):
            assert row[name] == parallel[row["size"]][name], row
        # The allowance for assembly is whole quarters of a turn, to 0.1 mm.
        quarters = 4 * (row.useful_length_mm - row.gauge_length_mm) / row.pitch_mm
        assert near(quarters, round(quarters), margin=4 * 0.06 / row.pitch_mm), row


def test_inch_threads_agree_with_their_names(kb):
    npt = {row["size"]: row.threads_per_inch for row in rows(kb, "threads/pipe-npt")}
    for row in rows(kb, "threads/pipe-inch-taper"):
        assert row.threads_per_inch == npt[row["size"]], row
        assert row.pitch_mm == round(25.4 / row.threads_per_inch, 3), row
        assert near(row.major_mm - row.pitch_diameter_mm, 0.8 * row.pitch_mm, margin=0.001), row
        assert is_multiple(row.useful_length_mm, 0.5), row
    table = rows(kb, "threads/unified")
    for row in table:
        name = row["size"]
        assert near(row.major_in, 0.06 + 0.013 * int(name[1:]) if "#" in name else inches(name))
    counts = figures("4 4.5 5 6 7 8 9 10 11 12 13 14 16 18 20 24 28 32 36 40 44 48 56 64 72 80")
    for series in ("UNC", "UNF", "UNEF"):
        used = [row[series] for row in table if row[series] is not None]
        assert used == sorted(used, reverse=True)
        assert set(used) <= set(counts)


def test_profile_factors_follow_from_the_angle(kb):
    profiles = {row.system: row for row in rows(kb, "threads/profiles")}
    for row in (profiles["metric"], profiles["unified"]):
        height = 0.5 / tan(radians(row.angle_deg / 2))
        assert row.pitch_diameter == round(-3 / 4 * height, 9)
        assert row.minor_diameter == round(-5 / 4 * height, 9)
    for row in (profiles["trapezoidal"], profiles["buttress"]):
        assert row.minor_diameter == 2 * row.pitch_diameter
    (compensation,) = rows(kb, "threads/compensation")
    assert compensation.per_pitch_error == round(1 / tan(radians(30)), 3)


def test_tight_fits_have_the_diameters_of_their_classes(kb):
    classes = {row["class"]: row for row in rows(kb, "threads/transition-diameters")}
    for row in rows(kb, "threads/tight-fits", character="transition"):
        external, internal = classes[row.external], classes[row.internal]
        assert (row.from_mm, row.upto_mm) == (external.from_mm, external.upto_mm), row
        assert internal.from_mm <= row.from_mm < row.upto_mm <= internal.upto_mm, row
    interference = rows(kb, "threads/tight-fits", character="interference")
    assert (
        len({(r.from_mm, r.upto_mm, r.pitch_over_mm or r.pitch_upto_mm) for r in interference}) == 1
    )


def test_positions_list_the_grades_that_the_tables_have(kb):
    pitch = merged(kb, "pitch-tolerances", "over_mm", "upto_mm", "pitch_mm")
    crest = merged(kb, "crest-tolerances", "pitch_mm")
    listed = rows(kb, "threads/metric-positions", character="clearance")
    for row, (of_pitch, of_crest) in zip(listed, [("Td2_", "Td_"), ("TD2_", "TD1_")], strict=True):
        assert row.pitch_grades == sorted({g for r in pitch for g in r.cells(of_pitch)})
        assert row.crest_grades == sorted({g for r in crest for g in r.cells(of_crest)})


def test_no_standard_pitch_is_long_enough_to_be_taken_for_a_screw(kb):
    (bound,) = rows(kb, "threads/fastener-lengths")
    for row in rows(kb, "threads/metric-plan"):
        if row.coarse_mm:
            by_size = min(bound.diameters * row.diameter_mm, bound.coarse_pitches * row.coarse_mm)
            assert row.coarse_mm < max(bound.least_mm, by_size) < 2 * max(row.diameter_mm, 1.5)


def test_the_finest_pitch_of_whole_inches_parts_them_from_numbered_sizes(kb):
    for row in rows(kb, "threads/unified"):
        number = row.size.removeprefix("#")
        if number.isdigit() and int(number):
            bounds = [r for r in rows(kb, "threads/unified-finest") if r.from_in <= int(number)]
            for count in filter(None, (row.UNC, row.UNF, row.UNEF)):
                assert (count > bounds[-1].threads_per_inch) == (number != row.size), row
