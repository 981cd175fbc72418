"""Dimensions with no picture, or a stale one."""

from random import Random

import pytest
from ezdxf.math import Vec2

PLAIN = {"dimdec": 2, "dimtdec": 2, "dimzin": 8, "dimtzin": 8, "dimdsep": ord("."), "dimadec": 0}
PLAIN |= {"dimlfac": 1}
INCHES_TO_MM = {"dimalt": 1, "dimaltf": 25.4, "dimaltd": 1}


def linear(model, length, text="<>", **variables):
    return model.add_linear_dim((0, 9), (0, 0), (length, 0), text=text, override=PLAIN | variables)


@pytest.mark.parametrize(
    ("length", "variables", "seen"),
    [
        (0.5, {"dimzin": 0}, "0.50"),
        (0.5, {"dimzin": 4}, ".50"),
        (0.5, {"dimzin": 12}, ".5"),
        (100, {"dimdec": 0}, "100"),
        (15.6, {"dimrnd": 0.25}, "15.5"),
        (15.5, {"dimlunit": 1}, "1.55E+01"),
        (15.5, {"dimlunit": 3, "dimzin": 0}, "1'-3.50\""),
        (15.5, {"dimlunit": 4}, "1'-3 1/2\""),
        (23.99, {"dimlunit": 4}, "2'"),
        (24, {"dimlunit": 4, "dimzin": 1}, "2'-0\""),
        (0.75, {"dimlunit": 4, "dimzin": 0}, '3/4"'),
        (6, {"dimlunit": 4, "dimzin": 2}, "0'-6\""),
        (15.5, {"dimlunit": 5}, "15 1/2"),
        (0.47, {"dimlunit": 5, "dimdec": 5}, "15/32"),
        (15.5, {"dimlunit": 6}, "15.5"),
        (
            1.5,
            {"dimlunit": 5, "dimtol": 1, "dimtp": 1 / 64, "dimtm": 1 / 64, "dimtdec": 6},
            "1 1/2±1/64",
        ),
        (7, {"dimlim": 1, "dimtol": 1, "dimtp": 0.05, "dimtm": 0.02}, "7.05/6.98"),
        (7, {"dimlim": 1, "dimtp": 0.1, "dimtzin": 0, "dimpost": "%%c<>"}, "Ø7.10/7.00"),
        (7, {"dimlfac": 2, "dimtol": 1, "dimtp": 0.1, "dimtm": 0.1}, "14±0.1"),
        (7, {"dimlfac": -2}, "7"),
        (7, {"dimpost": "h9"}, "7h9"),
        (2, INCHES_TO_MM, "2 [50.8]"),
        (2, INCHES_TO_MM | {"dimapost": " mm", "dimaltrnd": 1}, "2 [51.0 mm]"),
        (
            2,
            INCHES_TO_MM | {"dimtol": 1, "dimtp": 0.01, "dimtm": 0.01, "dimalttd": 2},
            "2±0.01 [50.8±0.25]",
        ),
    ],
)
def test_lengths(model, inked, length, variables, seen):
    linear(model, length, **variables).commit()
    ink = inked()
    assert (ink.native[0].text, ink.texts[0].text, ink.native[0].is_drawn) == (seen, seen, False)


@pytest.mark.parametrize(
    ("degrees", "variables", "seen"),
    [
        (270, {}, "270°"),
        (180, {}, "180°"),
        (22.5, {"dimadec": -1, "dimdec": 1}, "22.5°"),
        (30, {"dimadec": 2, "dimazin": 0}, "30.00°"),
        (30, {"dimlfac": 2, "dimrnd": 7}, "30°"),
        (22.5125, {"dimaunit": 1}, "23°"),
        (22.5125, {"dimaunit": 1, "dimadec": 2}, "22°31'"),
        (22.5125, {"dimaunit": 1, "dimadec": 4}, "22°30'45\""),
        (29.9999, {"dimaunit": 1, "dimadec": 2}, "30°0'"),
        (45, {"dimaunit": 2}, "50g"),
        (90, {"dimaunit": 3, "dimadec": 2}, "1.57r"),
        (30, {"dimtol": 1, "dimtp": 0.5, "dimtm": 0.5}, "30°±0.5°"),
    ],
)
@pytest.mark.parametrize("order", [1, -1], ids=["anticlockwise", "clockwise"])
def test_angles(model, inked, degrees, variables, seen, order):
    start, middle, end = (Vec2.from_deg_angle(10 + degrees * share, 20) for share in (0, 0.5, 1))
    sides = (start, end)[::order]
    model.add_angular_dim_3p(middle, (0, 0), *sides, override=PLAIN | variables).commit()
    assert inked().native[0].text == seen


@pytest.mark.parametrize(
    ("arc_deg", "seen"), [(15, "30°"), (90, "150°"), (195, "30°"), (300, "150°")]
)
def test_of_the_angles_between_two_lines_that_with_the_arc(model, inked, arc_deg, seen):
    lines = [((0, 0), Vec2.from_deg_angle(degrees, 9)) for degrees in (0, 30)]
    model.add_angular_dim_2l(Vec2.from_deg_angle(arc_deg, 20), *lines, override=PLAIN).commit()
    assert inked().native[0].text == seen


@pytest.mark.parametrize(("along", "seen"), [(40, ["40", "10"]), (0, ["0", "10"])])
def test_ordinates_follow_their_own_axes(model, inked, along, seen):
    feature = Vec2(along, 10)  # in the turned axes
    for add in (model.add_ordinate_x_dim, model.add_ordinate_y_dim):
        add(feature, (5, 5), rotation=30, override=PLAIN).commit()
    assert [native.text for native in inked().native] == seen


def test_an_arc_is_measured_along_itself(model, inked):
    model.add_arc_dim_cra((0, 0), 10, 0, 90, 5, override=PLAIN).commit()
    assert inked().native[0].text == "15.71"


@pytest.mark.parametrize(("gap", "is_boxed"), [(-1, True), (1, False)])
def test_a_negative_gap_boxes_the_size(model, inked, gap, is_boxed):
    linear(model, 25, dimgap=gap).render()
    assert inked().native[0].is_boxed == is_boxed


@pytest.mark.parametrize(
    ("drawn", "length", "is_stale"),
    [
        ("32", 44, True),
        ("32H7", 32.6, True),
        (r"44\S+0,1^ 0;", 32, True),
        ("44", 44.2, False),
        ("647,97", 647.975, False),
        (r"1\S1/2;", 1.5, False),
        (r"\S15/32;", 0.46875, False),
        (r"\S7.05^ 6.98;", 7, False),
    ],
)
def test_a_figure_drawn_before_the_points_moved(drawing, model, inked, drawn, length, is_stale):
    dimension = linear(model, length)
    dimension.render()
    drawing.blocks[dimension.dimension.dxf.geometry].query("MTEXT")[0].text = drawn
    (native,) = inked().native
    assert (native.is_drawn, native.geometry.is_stale) == (True, is_stale)


def test_a_dimension_that_shows_and_measures_nothing_is_named(model, ink_file):
    linear(model, 0).commit()
    assert "damaged DIMENSION" in str(ink_file().gaps[0].reason)


def test_the_text_is_what_ezdxf_draws(model, inked):
    random = Random(14)
    for _ in range(150):
        size, turn = round(random.uniform(1, 170), 4), random.uniform(0, 360)
        own = PLAIN | {
            "dimdec": random.randint(0, 3),
            "dimadec": random.randint(0, 3),
            "dimazin": random.choice([0, 2]),
            "dimzin": random.choice([0, 4, 8, 12]),
            "dimlfac": random.choice([1, 2, 0.1]),
            "dimdsep": ord(random.choice(".,")),
        }
        add, *points = random.choice(
            [
                (model.add_aligned_dim, (0, 0), Vec2.from_deg_angle(turn, size), 5),
                (model.add_linear_dim, (0, 9), (0, 0), Vec2.from_deg_angle(turn, size)),
                (model.add_radius_dim_cra, (0, 0), size, turn),
                (model.add_angular_dim_cra, (0, 0), 20, turn, turn + 2 * size, 5),
                (model.add_ordinate_x_dim, (size, 7), (0, 9)),
            ]
        )
        add(*points, override=own).render()
    ink = inked()
    assert [native.text for native in ink.native] == [text.text for text in ink.texts]
    assert not any(native.geometry.typed for native in ink.native)


@pytest.mark.parametrize(
    ("language", "message"),
    [
        ("en", "the figure 32 is out of date on a dimension that measures 44"),
        ("ru", "размерное число 32 не обновлено, а по геометрии выходит 44"),
    ],
)
def test_a_stale_figure_is_reported_as_such(drawing, model, tmp_path, cli, language, message):
    dimension = linear(model, 32)
    dimension.render()
    dimension.dimension.dxf.defpoint3 = (44, 0)
    drawing.saveas(tmp_path / "part.dxf")
    assert message in cli("check", "part.dxf", "--lang", language).output


def test_a_typed_figure_is_not_found_inside_an_older_one(model, inked):
    dimension = linear(model, 125)
    dimension.render()
    dimension.dimension.dxf.text = "25"
    assert [text.text for text in inked().texts] == ["25"]
