"""What the reader gives, before anything is understood."""

import math
import time

import numpy as np
import pytest
import shapely
from ezdxf.enums import TextEntityAlignment
from ezdxf.math import Vec2
from ezdxf.render.mleader import ConnectionSide
from ezdxf.xclip import XClip

from normcheck.core.ink import UNKNOWN

SQUARE = [(0, 0), (10, 0), (10, 10), (0, 10)]


def polylines(ink):
    return np.split(ink.strokes.points, ink.strokes.starts[1:-1])


def length(ink):
    return sum(math.dist(row[:2], row[2:]) for row in ink.strokes.segments)


def words(ink):
    return [text.text for text in ink.texts]


def reasons(file):
    return [str(gap.reason) for gap in file.gaps]


@pytest.mark.parametrize(
    ("draw", "expected", "curved"),
    [
        (lambda model: model.add_line((0, 0), (3, 4)), 5, False),
        (lambda model: model.add_circle((5, 5), 10), 20 * math.pi, True),
        (lambda model: model.add_arc((5, 5), 10, 315, 45), 5 * math.pi, True),
        (lambda model: model.add_ellipse((0, 0), (10, 0), 0.5), 48.442, True),
        (lambda model: model.add_spline([(0, 0), (5, 0), (12, 0)]), 12, True),
        (lambda model: model.add_lwpolyline(SQUARE, close=True), 40, False),
        (lambda model: model.add_polyline2d(SQUARE), 30, False),
        (lambda model: model.add_polyline3d(SQUARE, close=True), 40, False),
        (lambda model: model.add_3dface(SQUARE), 40, False),
    ],
)
def test_lines_and_curves(model, inked, draw, expected, curved):
    draw(model)
    ink = inked()
    assert length(ink) == pytest.approx(expected, rel=0.005)
    assert ink.strokes.curved.tolist() == [curved]


@pytest.mark.parametrize(("bulge", "reach"), [(1, 15), (-1, 5)])
def test_a_polyline_is_parted_where_it_bends(model, inked, bulge, reach):
    model.add_lwpolyline([(0, 0, 0), (10, 0, bulge), (10, 10, 0), (0, 10, 0)], format="xyb")
    ink = inked()
    _, arc, _ = polylines(ink)
    assert (ink.strokes.curved.tolist(), len(set(ink.strokes.origin))) == ([False, True, False], 1)
    assert arc[[0, len(arc) // 2, -1]] == pytest.approx(np.array([(10, 0), (reach, 5), (10, 10)]))


def test_what_is_drawn_from_behind_is_mirrored(model, inked):
    behind = {"extrusion": (0, 0, -1)}
    model.add_circle((30, 0), 1, dxfattribs=behind)
    model.add_text("25h6", dxfattribs=behind | {"insert": (30, 0)})
    ink = inked()
    assert ink.strokes.points[:, 0].max() == pytest.approx(-29)
    assert ink.texts[0].box[1:] == pytest.approx((0, -30, 2.5))


def test_a_hatch_keeps_out_of_its_holes(model, inked):
    hatch = model.add_hatch()
    hatch.set_pattern_fill("ANSI31", scale=0.1)  # lines at 45°, 0.3175 apart
    hole = [(3, 3), (7, 3), (7, 7), (3, 7)]
    for ring in (SQUARE, hole):
        hatch.paths.add_polyline_path(ring)
    ink = inked()
    area = shapely.Polygon(SQUARE, [hole]).buffer(1e-6)
    assert ink.strokes.hatching.all()
    assert all(area.contains(shapely.LineString(line)) for line in polylines(ink))
    assert length(ink) == pytest.approx(84 / 0.3175, rel=0.01)


def test_an_endless_hatch_is_left_out(model, inked):
    hatch = model.add_hatch()
    hatch.set_pattern_fill("ANSI31", scale=1e-7)
    hatch.paths.add_polyline_path(SQUARE)
    assert len(inked().strokes) == 0


def test_fills_are_closed(model, inked):
    model.add_solid([(0, 0), (4, 0), (0, 3)])
    model.add_hatch().paths.add_polyline_path(SQUARE)
    ink = inked()
    assert (ink.strokes.filled.tolist(), length(ink)) == ([True, True], 12 + 40)


def test_weight_and_dashes_come_from_entity_layer_or_block(drawing, model, inked):
    drawing.linetypes.add("AXIS", [3, 2, -1])
    drawing.layers.add("Axes", linetype="AXIS", lineweight=18)
    drawing.layers.add("Body", lineweight=50)
    block = drawing.blocks.new("part")
    by_block = {"layer": "Body", "linetype": "BYBLOCK", "lineweight": -2}
    for own in ({}, {"layer": "BODY"}, by_block, {"linetype": "Continuous", "lineweight": 70}):
        block.add_line((0, 0), (1, 0), dxfattribs=own)
    model.add_blockref("part", (0, 0), dxfattribs={"layer": "Axes", "lineweight": 35})
    strokes = inked().strokes
    assert strokes.weight_mm.tolist() == [0.18, 0.5, 0.35, 0.7]
    assert strokes.dashed.tolist() == [True, False, True, False]


def test_nested_blocks_are_placed_in_the_order_of_the_file(drawing, model, inked):
    inner = drawing.blocks.new("inner", base_point=(1, 0))
    inner.add_line((1, 0), (2, 0))
    inner.add_text("A", dxfattribs={"insert": (2, 0), "height": 2})
    drawing.blocks.new("outer").add_blockref("inner", (10, 0), dxfattribs={"rotation": 90})
    model.add_line((0, 0), (1, 1))
    insert = model.add_blockref("outer", (0, 100)).set_scale(3)
    model.add_line((5, 5), (6, 6))
    ink = inked()
    (text,) = ink.texts
    expected = [(0, 0, 1, 1), (30, 100, 30, 103), (5, 5, 6, 6)]
    assert ink.strokes.segments == pytest.approx(np.array(expected))
    assert (text.x, text.y, text.angle_deg, text.height) == pytest.approx((30, 103, 90, 6))
    assert text.origin == insert.dxf.handle


def test_every_copy_of_an_array_is_there(drawing, model, inked):
    drawing.blocks.new("hole").add_text("M8")
    model.add_blockref("hole", (0, 0)).grid((2, 2), (20, 50))
    assert {(text.x, text.y) for text in inked().texts} == {(0, 0), (50, 0), (0, 20), (50, 20)}


def test_of_a_vast_array_one_copy_is_read_and_that_is_said(drawing, model, ink_file):
    drawing.blocks.new("hole").add_text("M8")
    model.add_blockref("hole", (0, 0)).grid((30_000, 30_000), (20, 50))
    file = ink_file()
    assert words(file.inks[0]) == ["M8"]
    assert "'hole' is repeated" in reasons(file)[0]


def test_lines_that_multiply_do_not_cost_the_text(drawing, model, ink_file):
    drawing.blocks.new("0").add_circle((0, 0), 1)
    for level in range(1, 12):
        block = drawing.blocks.new(str(level))
        for _ in range(10):
            block.add_blockref(str(level - 1), (0, 0))
    model.add_blockref("11", (0, 0))
    model.add_text("25h6")
    start, file = time.process_time(), ink_file()
    assert time.process_time() - start < 5
    assert words(file.inks[0]) == ["25h6"]
    assert "repeated too many times" in reasons(file)[0]


@pytest.mark.parametrize("hide", ["off", "freeze"])
def test_hidden_layers_are_not_read_and_those_with_text_are_named(drawing, model, ink_file, hide):
    for name in ("Old", "Guides"):
        getattr(drawing.layers.add(name), hide)()
    model.add_text("40H7")
    model.add_text("40H8", dxfattribs={"layer": "OLD"})
    model.add_linear_dim((0, 9), (0, 0), (9, 0), dxfattribs={"layer": "Old"}).render()
    model.add_line((0, 0), (1, 1), dxfattribs={"layer": "Guides"})
    model.add_text("40H9", dxfattribs={"invisible": 1})
    file = ink_file()
    assert (words(file.inks[0]), len(file.inks[0].strokes)) == (["40H7"], 0)
    assert reasons(file) == ["the layer 'Old' is off or frozen, and its text was not checked"]


@pytest.mark.parametrize(("hide", "seen"), [("off", ["own layer"]), ("freeze", [])])
def test_a_block_on_a_hidden_layer(drawing, model, ink_file, hide, seen):
    getattr(drawing.layers.add("Old"), hide)()
    block = drawing.blocks.new("note")
    block.add_text("layer 0")
    block.add_text("own layer", dxfattribs={"layer": "Notes"})
    model.add_blockref("note", (0, 0), dxfattribs={"layer": "Old"})
    file = ink_file()
    assert words(file.inks[0]) == seen
    assert "'Old'" in reasons(file)[0]


def test_layer_0_is_hidden_only_outside_blocks(drawing, model, inked):
    drawing.layers.get("0").off()
    drawing.layers.add("Notes")
    drawing.blocks.new("note").add_text("in the block")
    model.add_blockref("note", (0, 0), dxfattribs={"layer": "Notes"})
    model.add_text("outside")
    assert words(inked()) == ["in the block"]


def test_a_file_with_every_layer_off_was_converted_and_is_read(drawing, model, ink_file):
    drawing.layers.add("Sizes").off()
    drawing.layers.get("0").off()
    model.add_text("40H7", dxfattribs={"layer": "Sizes"})
    file = ink_file()
    assert (words(file.inks[0]), file.gaps) == (["40H7"], ())


def test_a_layer_frozen_in_every_viewport_is_hidden(drawing, model, inked):
    for name in "AB":
        drawing.layers.add(name)
        model.add_text(name, dxfattribs={"layer": name})
    for frozen in (["A", "B"], ["a"]):
        view = drawing.layout("Layout1").add_viewport((99, 99), (50, 50), (0, 0), 100)
        view.frozen_layers = frozen
    assert words(inked()) == ["B"]


def test_a_viewport_may_show_the_model_full_size_in_its_own_place(drawing, model, inked):
    drawing.layers.add("A")
    model.add_text("A", dxfattribs={"layer": "A"})
    layout = drawing.layout("Layout1")
    layout.page_setup((420, 297), (0, 0, 0, 0))
    layout.add_viewport((210, 148), (420, 297), (210, 148), 297).frozen_layers = ["A"]
    assert words(inked()) == []


def test_what_a_block_has_outside_its_clipping_frame_is_not_seen(drawing, model, inked):
    block = drawing.blocks.new("view")
    block.add_line((0, 0), (100, 0))
    for x in (70, 10):
        block.add_text(f"{x}h6", dxfattribs={"insert": (x, 20)})
        block.add_linear_dim((x, 9), (x, 0), (x + 8, 0), text=f"8 at {x}").commit()
    XClip(model.add_blockref("view", (1000, 0))).set_block_clipping_path([(-5, -5), (40, 40)])
    ink = inked()
    assert words(ink) == ["10h6", "8 at 10"]
    assert ink.native[ink.texts[1].native].geometry.ends == ((1010, 0), (1018, 0))
    assert ink.strokes.points[:, 0].max() == 1040


def test_a_leader_has_its_arrow_and_its_text(model, inked):
    builder = model.add_multileader_mtext("Standard")
    builder.set_content("%%c8H7")
    builder.add_leader_line(ConnectionSide.left, [Vec2(-20, -15)])
    builder.build(insert=Vec2(5, 0))
    model.add_leader([(50, 0), (60, 10), (70, 10)])
    ink = inked()
    assert words(ink) == ["Ø8H7"]
    assert ink.strokes.dimensioning.all() and ink.strokes.filled.sum() == 2


def test_an_aligned_text_starts_before_its_point(model, inked):
    text = model.add_text("25h6", height=4, rotation=90)
    text.set_placement((10, 50), align=TextEntityAlignment.MIDDLE_CENTER)
    left, bottom, right, top = inked().texts[0].box
    assert (left, right, bottom + top) == pytest.approx((8, 12, 100))


def test_wrapped_rows_share_a_paragraph_and_no_word_is_cut(model, inked):
    note = "Неуказанные предельные отклонения размеров по ГОСТ 30893.2-mK"
    model.add_mtext(rf"{note}\PRa 3,2", dxfattribs={"width": 30, "char_height": 3.5})
    *rows, last = inked().texts
    assert len(rows) > 2 and " ".join(row.text for row in rows) == note
    assert {row.paragraph for row in rows} == {rows[0].paragraph} != {last.paragraph}


def test_a_stack_says_where_it_stands(model, inked):
    model.add_mtext(r"%%c25{\H0.7x;\S+0,021^ 0;}*")
    (text,) = inked().texts
    ((start, end, *parts),) = text.stacks
    assert (text.text[:start], parts, text.text[end:]) == ("Ø25", ["+0,021", "0"], "*")


@pytest.mark.parametrize(
    ("font", "seen"),
    [("Acme ISO Symbols|b0", UNKNOWN), ("Acme|c2", UNKNOWN), ("gdt|c2", "Ø"), ("Arial|c0", "n")],
)
def test_a_letter_of_an_unknown_font_of_signs_is_no_letter(model, inked, font, seen):
    model.add_mtext(rf"{{\f{font};n}}20t6")
    assert words(inked()) == [f"{seen}20t6"]


def test_a_layout_has_its_paper_and_windows(drawing, ink_file):
    paper = drawing.layout("Layout1")
    paper.page_setup(size=(11, 8.5), margins=(0, 0, 0, 0), units="inch")
    paper.add_viewport((5, 4), (4, 2), view_center_point=(100, 0), view_height=50)
    ink = ink_file().inks[1]
    assert (*ink.paper, ink.mm_per_unit) == pytest.approx((0, 0, 11, 8.5, 25.4))
    assert ink.windows == [((3, 3, 7, 5), "Model", (50, -25, 150, 25))]


def test_an_image_has_its_box(drawing, model, inked):
    model.add_image(drawing.add_image_def("scan.png", (9, 9)), (10, 20), (30, 40))
    assert inked().images[0] == pytest.approx((10, 20, 40, 60))


def test_signs_by_their_old_numbers(model, inked):
    model.add_text("%%12920%%1280,1 45%%127")
    assert words(inked()) == ["Ø20±0,1 45°"]


def test_a_polyline_that_tapers_is_an_arrow(model, inked):
    model.add_lwpolyline([(0, 0, 0, 1), (4, 0, 0, 0), (20, 0, 0, 0)], format="xyse")
    ink = inked()
    _, arrow = polylines(ink)
    assert (ink.strokes.filled.tolist(), shapely.Polygon(arrow).area) == ([False, True], 2)


@pytest.mark.parametrize("number", [0, -1, 1e308, math.nan, math.inf])
def test_figures_that_make_no_sense_leave_the_rest(drawing, model, ink_file, number):
    model.add_text("25h6")
    model.add_ellipse((0, 0), (3, 0), 0.5).dxf.center = (number, 0)
    model.add_arc((0, 0), 3, 0, 90).dxf.unprotected_set("radius", number)
    model.add_blockref(drawing.blocks.new("empty").name, (number, 0))
    paper = drawing.layout("Layout1")
    paper.dxf_layout.dxf.scale_numerator = paper.dxf_layout.dxf.paper_width = number
    paper.add_viewport((9, 9), (number, 9), (0, 0), number)
    model, layout = ink_file().inks
    assert words(model) == ["25h6"] and np.isfinite(model.strokes.points).all()
    assert (layout.paper, layout.windows) == (None, [])


@pytest.mark.parametrize(
    ("current", "written", "seen"), [("0", "ABCDE", "ABCDE"), ("0", "AF", "F"), ("F", "AB", "")]
)
def test_one_layer_left_on_is_meant_only_if_it_is_drawn_on(
    drawing, model, inked, current, written, seen
):
    for name in "ABCDEF":
        drawing.layers.add(name)
    for name in written:
        model.add_text(name, dxfattribs={"layer": name})
    for name in "0ABCDE":
        drawing.layers.get(name).off()
    drawing.header["$CLAYER"] = current
    assert words(inked()) == list(seen)


def test_an_inverted_frame_hides_what_is_inside(drawing, model, inked):
    block = drawing.blocks.new("notes")
    for x in (0, 50):
        block.add_text(f"at {x}", dxfattribs={"insert": (x, 0)})
    clip = XClip(model.add_blockref("notes", (0, 0)))
    clip.set_block_clipping_path([(-5, -5), (20, 20)])
    clip.invert_clipping_path(extents=[(-99, -99), (99, 99)], ignore_acad_compatibility=True)
    assert words(inked()) == ["at 50"]
