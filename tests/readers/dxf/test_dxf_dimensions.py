from decimal import Decimal

import pytest

PLAIN = {"dimlfac": 1, "dimdec": 2, "dimzin": 8, "dimdsep": ord(","), "dimtzin": 8, "dimtdec": 3}


def linear(model, text="<>", *, length=25, drawn=True, **variables):
    dimension = model.add_linear_dim(
        (0, 10), (0, 0), (length, 4), text=text, override=PLAIN | variables
    )
    if drawn:
        dimension.render()
    else:
        dimension.commit()
    return dimension.dimension


@pytest.mark.parametrize("drawn", [True, False], ids=["with a picture", "without"])
@pytest.mark.parametrize(
    ("text", "variables", "seen"),
    [
        ("<>", {}, "25"),
        ("%%c<>H7/g6", {}, "Ø25H7/g6"),
        ("%%c30k6", {}, "Ø30k6"),
        ("<>", {"dimlfac": 0.5}, "12,5"),
        ("<>", {"dimpost": "%%c<>f7"}, "Ø25f7"),
        ("<>", {"dimtol": 1, "dimtp": 0.1, "dimtm": 0.1}, "25±0,1"),
        ("<>", {"dimtol": 1, "dimtp": 0.05, "dimtm": 0.015}, "25 +0,05/-0,015"),
        ("<>", {"dimtol": 1, "dimtp": 0.041, "dimtm": -0.028}, "25 +0,041/+0,028"),
        ("<>", {"dimtol": 1, "dimtp": 0, "dimtm": 0.2}, "25 0/-0,2"),
        ("<>", {"dimlim": 1, "dimtp": 0.2, "dimtm": 0.1}, "25,2/24,9"),
    ],
)
def test_dimension_text(model, texts, drawn, text, variables, seen):
    linear(model, text, drawn=drawn, **variables)
    assert texts() == [seen]


def test_the_style_gives_tolerances_too(drawing, model, texts):
    drawing.dimstyles.new("fine", dxfattribs=PLAIN | {"dimtol": 1, "dimtp": 0.2, "dimtm": 0.2})
    model.add_linear_dim((0, 10), (0, 0), (8, 0), dimstyle="fine")
    assert texts() == ["8±0,2"]


def test_the_geometry_comes_with_the_text(model, saved):
    linear(model, "52", dimlfac=2)
    (passage,) = saved().passages
    geometry = passage.dimension
    assert (passage.role, geometry.kind, geometry.typed) == ("dimension", "linear", True)
    assert (geometry.measured, geometry.ends) == (Decimal(50), ((0, 0), (25, 4)))


def test_radii_and_diameters_have_their_signs(model, texts):
    model.add_radius_dim((0, 100), radius=5, angle=45, override=PLAIN).commit()
    model.add_diameter_dim((0, 0), radius=5, angle=45, override=PLAIN).commit()
    assert texts() == ["R5", "Ø10"]


def test_a_picture_older_than_the_text_is_not_believed(model, texts):
    linear(model).dxf.text = "%%c<>h6"
    assert texts() == ["Ø25h6"]


def test_hidden_text_gives_no_passage(model, texts):
    linear(model, " ")
    assert texts() == []


def test_a_picture_in_single_signs_is_put_together(drawing, model, texts):
    picture = drawing.blocks.new("D1")
    for text, x, y in [("25", 0, 0), ("+", 6, 2), ("-", 6, -2), ("0,2", 9, 2), ("0,1", 9, -2)]:
        picture.add_text(text, dxfattribs={"insert": (x, y), "height": 3.5})
    linear(model, drawn=False).dxf.geometry = "D1"
    assert texts() == ["25 +0,2/-0,1"]


@pytest.mark.parametrize(("text", "units"), [("1.250", "inch"), ("125", None), ("12,5", None)])
def test_an_inch_header_counts_only_with_inch_figures(drawing, model, saved, text, units):
    drawing.header["$INSUNITS"] = 1
    linear(model, text)
    assert saved().properties.get("units") == units


def test_an_inch_drawing_has_counts_and_microinches(drawing, model, saved):
    drawing.header["$INSUNITS"] = 1
    linear(model, "2X .500", length=0.5)
    model.add_text("Ra 125", dxfattribs={"insert": (0, -90)})
    assert [passage.text for passage in saved().passages] == ["2X 12.7", "Ra 125 µin"]


def test_inches_are_given_in_millimetres(drawing, model, saved):
    drawing.header["$INSUNITS"] = 1
    linear(model, r"%%c.750\S+.002^-.001;", length=0.75)
    model.new_entity("TOLERANCE", {"content": r"{\Fgdt;b}%%v.010%%vA1", "insert": (0, -50)})
    model.add_text("1/4-20 UNC", dxfattribs={"insert": (0, -90)})
    size, frame, thread = saved().passages
    assert (size.text, size.dimension.measured) == ("Ø19.05 +0.0508/-0.0254", Decimal("19.05"))
    assert (frame.text, thread.text) == ("⊥|0.254|A1", "1/4-20 UNC")


def test_a_point_with_no_decimals_after_it_is_dropped(drawing, model, texts):
    dimension = model.add_linear_dim((0, 9), (0, 0), (420, 0), text="<>*")
    dimension.render()
    drawing.blocks[dimension.dimension.dxf.geometry].query("MTEXT")[0].text = "420.*"
    assert texts() == ["420*"]


def test_inches_with_a_count_or_words_are_converted(drawing, model, texts):
    drawing.header["$INSUNITS"] = 1
    for row, text in enumerate(["(2) .250", "R2.00 TYP", '1.5000%%p0.005"']):
        model.add_linear_dim((0, 9 - 50 * row), (0, 0), (2, 0), text=text).render()
    model.add_linear_dim((0, -200), (0, 0), (2, 0), text="%%c1.500 +.002/-.000 THRU").render()
    assert texts() == ["(2) 6.35", "R50.8 TYP", "38.1±0.127", "Ø38.1 +0.0508/0 THRU"]
