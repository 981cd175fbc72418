"""What a WIPEOUT hides, by the order of drawing."""

import pytest

AROUND = [(-2, -2), (30, -2), (30, 6), (-2, 6)]


def test_a_text_under_a_mask_is_named_and_the_one_over_it_is_read(model, saved):
    model.add_text("%%c40H8")
    model.add_wipeout(AROUND)
    model.add_text("%%c40H7")
    document = saved()
    assert [passage.text for passage in document.passages] == ["Ø40H7"]
    (gap,) = document.gaps
    assert "«Ø40H8» lies under a mask" in str(gap.reason)


def test_a_mask_over_a_corner_hides_nothing(model, texts):
    model.add_text("%%c40H8")
    model.add_wipeout([(-2, -2), (3, 6)])
    assert texts() == ["Ø40H8"]


@pytest.mark.parametrize("in_block", [False, True])
def test_a_mask_that_was_sent_to_the_back_hides_nothing(drawing, model, texts, in_block):
    space = drawing.blocks.new("tag") if in_block else model
    space.add_text("%%c40H7")
    space.set_redraw_order({space.add_wipeout(AROUND).dxf.handle: "1"})
    if in_block:
        model.add_blockref("tag", (50, 50))
    assert texts() == ["Ø40H7"]


def test_a_block_masks_what_is_under_it_but_not_its_attributes(drawing, model, texts):
    drawing.blocks.new("patch").add_wipeout(AROUND)
    model.add_text("%%c40H8", dxfattribs={"insert": (100, 0)})
    model.add_text("%%c30H8")
    model.add_blockref("patch", (100, 0)).add_attrib("SIZE", "%%c40H7", (100, 0))
    assert sorted(texts()) == ["Ø30H8", "Ø40H7"]


def test_a_hatch_with_a_spoilt_edge_leaves_the_file_whole(model, saved):
    model.add_text("%%c40H7")
    edge = model.add_hatch().paths.add_edge_path().add_spline(control_points=AROUND)
    edge.knot_values = list(range(20))
    assert not saved().gaps
