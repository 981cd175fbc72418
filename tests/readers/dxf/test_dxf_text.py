import pytest
from ezdxf.math import Vec2
from ezdxf.render.mleader import ConnectionSide


def put(layout, text, x, y, height=3.5, **more):
    return layout.add_text(text, dxfattribs={"insert": (x, y), "height": height, **more})


def cells(layout, *walls, bottom=0, top=7):
    for level in (bottom, top):
        layout.add_line((walls[0], level), (walls[-1], level))
    for wall in walls:
        layout.add_line((wall, bottom), (wall, top))


@pytest.mark.parametrize(
    ("raw", "seen"),
    [
        (r"%%C25{\H0.7x;\S+0,021^0;}", "Ø25 +0,021/0"),
        (r"\A1;40\S 0^ -0.05;", "40 0/-0.05"),
        (r"30{\S^-0,2;}", "30 -0,2"),
        (r"%%c2{\H0.7x;\S+0,25^;}3 отв.", "Ø2 +0,25 3 отв."),
        (r"%%c30\SH7/g6;2 места", "Ø30H7/g6 2 места"),
        (r"\S1/2;{\C1;x1}5", "1/2x15"),
        (r"%%c18H7(\S+0,018^;)", "Ø18H7(+0,018)"),
        (r"\U+220525\SH7/g6;", "Ø25H7/g6"),
        (r"\H5.0;\W0.965;\Q15;∅90\A1;{\H5.0;H7\Sk6/;\Q15;}", "Ø90H7/k6"),
        (r"\fSimSun;φ32%&H8%/f7", "Ø32H8/f7"),
        (r"H14, h14, %%p\SIT14/2;", "H14, h14, ±IT14/2"),
        (r"{\fAIGDT|b0|i0;n}12\~h9", "Ø12 h9"),
        (r"{\fSymbol_A;Ç}8 и 45{\fSymbol_A;Å}", "Ø8 и 45°"),
        ("<MOD-DIAM>6 THRU", "Ø6 THRU"),
        (r"5 м\S2^;", "5 м²"),
        (r"\pxi-3,l3;\L{\C1;a\{b\}}\l \\", "a{b} \\"),
    ],
)
def test_mtext_reads_as_it_is_seen(model, texts, raw, seen):
    model.add_mtext(raw)
    assert texts() == [seen]


def test_paragraphs_are_apart_unless_a_sentence_runs_on(model, texts):
    model.add_mtext(
        r"1. Острые кромки притупить.\P2. Отклонения размеров: H14,\Ph14.\P3. Клеймить."
    )
    assert texts() == [
        "1. Острые кромки притупить.",
        "2. Отклонения размеров: H14, h14.",
        "3. Клеймить.",
    ]


def test_a_style_with_a_symbol_font_gives_symbols(drawing, model, texts):
    drawing.styles.add("signs", font="gdt.shx")
    put(model, "j", 0, 0, style="signs")
    assert texts() == ["⌖"]


@pytest.mark.parametrize("angle", [0, 90, 30])
@pytest.mark.parametrize(
    ("pieces", "seen"),
    [
        ([("%%c", 0, 0, 3.5), ("40", 3, 0, 3.5), ("k6", 8, 0, 3.5)], "Ø40k6"),
        ([("%%c40", 0, 0, 3.5), ("H7", 8, 2.2, 2.5), ("k6", 8, -1, 2.5)], "Ø40H7/k6"),
        ([("25", 0, 0, 3.5), ("+0,2", 5.5, 2.2, 2), ("-0,1", 5.5, -0.5, 2)], "25 +0,2/-0,1"),
        ([("25", 0, 0, 3.5), ("+0,2", 5.5, 2.2, 2)], "25 +0,2"),
        ([("Ra", 0, 0, 3.5), ("1,6", 6, 0, 3.5)], "Ra1,6"),
        ([("50h6", 0, 0, 3.5), ("50h6", 0, 0, 3.5)], "50h6"),
    ],
)
def test_a_callout_in_several_entities_is_one_text(model, texts, pieces, seen, angle):
    for text, x, y, height in pieces:
        put(model, text, *Vec2(x, y).rotate_deg(angle), height, rotation=angle)
    assert texts() == [seen]


@pytest.mark.parametrize(("height", "seen"), [(2.1, ["37.3 +0,2"]), (3, ["+0,2", "37.3"])])
def test_only_a_small_deviation_is_looked_for_past_the_estimated_width(model, texts, height, seen):
    put(model, "37.3", 0, 0, 3)
    put(model, "+0,2", 14, 3, height)
    assert sorted(texts()) == seen


def test_cells_of_a_table_are_not_joined(model, texts):
    cells(model, 0, 7, 20)
    put(model, "40", 1, 2)
    put(model, "H7", 7.5, 2)
    assert texts() == ["40", "H7"]


def test_text_in_nested_blocks_is_placed_on_the_layout(drawing, model, saved):
    put(drawing.blocks.new("inner"), "M8-6g", 1, 0)
    drawing.blocks.new("outer").add_blockref("inner", (10, 0))
    put(drawing.blocks.new("unused"), "M10", 0, 0)
    insert = model.add_blockref("outer", (100, 50), dxfattribs={"xscale": 2, "yscale": 2})
    (passage,) = saved().passages
    assert (passage.text, passage.place.handle) == ("M8-6g", insert.dxf.handle)
    left, bottom, _, top = passage.place.box
    assert (left, bottom, top) == (122, 50, 57)


def test_visible_attributes_are_read_and_their_definitions_are_not(drawing, model, texts):
    drawing.blocks.new("sign").add_attdef("VALUE", (0, 0), "Ra 6,3")
    insert = model.add_blockref("sign", (0, 0))
    insert.add_attrib("VALUE", "Ra 0,8", (0, 0))
    insert.add_attrib("CODE", "77", (0, 20)).is_invisible = True
    assert texts() == ["Ra 0,8"]


def test_a_multileader_is_read(model, texts):
    leader = model.add_multileader_mtext()
    leader.set_content("4 отв. %%c8H12")
    leader.add_leader_line(ConnectionSide.left, [Vec2(-20, -10)])
    leader.build(Vec2(0, 0))
    assert texts() == ["4 отв. Ø8H12"]


def test_model_space_and_paper_space_are_read(drawing, model, saved):
    put(model, "10h9", 0, 0)
    paper = drawing.layouts.new("Лист 1")
    paper.page_setup(size=(420, 297))
    put(paper, "20h9", 0, 0)
    document = saved()
    assert [(p.text, p.place.layout) for p in document.passages] == [
        ("10h9", "Model"),
        ("20h9", "Лист 1"),
    ]
    assert [(s.width_mm, s.height_mm) for s in document.sheets] == [(None, None), (420, 297)]


@pytest.mark.parametrize(
    ("content", "rows"),
    [
        (r"{\Fgdt;j}%%v{\Fgdt;n}0.1{\Fgdt;m}%%vA%%vB%%v%%v", [("⌖|Ø0.1Ⓜ|A|B", "frame")]),
        (r"{\Fgdt;c}%%v0,02%%v^JБ", [("⏥|0,02", "frame"), ("Б", "datum")]),
        (r"{\Fgdt;j}%%v0.5%%vA^J%%v0.1%%vA", [("⌖|0.5|A", "frame"), ("⌖|0.1|A", "frame")]),
        ("%%v%%v%%v%%v%%v^J-A-", [("A", "datum")]),
    ],
)
def test_tolerance_entities(model, saved, content, rows):
    model.new_entity("TOLERANCE", {"content": content, "insert": (0, 0)})
    assert [(passage.text, passage.role) for passage in saved().passages] == rows


@pytest.mark.parametrize(
    ("strokes", "circles", "symbol"),
    [
        ([((1, 1), (6, 1)), ((3.5, 1), (3.5, 6))], [], "⊥"),
        ([((1, 1), (3, 6)), ((3, 1), (5, 6))], [], "∥"),
        ([], [1.5, 2.5], "◎"),
        ([((1, 1), (6, 6)), ((6, 6), (5, 5.6))], [], "↗"),
        ([((2, 1), (5, 6)), ((5, 6), (3.3, 4.2)), ((5, 6), (4.2, 3.7))], [], "↗"),
        ([((1, 1), (3, 6)), ((4, 1), (6, 6)), ((1, 1), (4, 1)), ((3, 6), (2, 4.6))], [], "⌰"),
        ([((1, 1), (6, 5)), ((1, 1), (6, 1))], [], "∠"),
        ([((1, 2), (2, 5)), ((2, 5), (6, 5)), ((6, 5), (5, 2)), ((5, 2), (1, 2))], [], "⏥"),
        ([((1, 1), (6, 6)), ((1, 6), (6, 1))], [], "×"),
        ([((1, 1), (1, 6)), ((1, 6), (6, 1)), ((6, 1), (6, 6))], [], "?"),
    ],
)
def test_a_frame_of_lines_is_found_by_its_boxes(model, saved, strokes, circles, symbol):
    cells(model, 0, 7, 21, 28)
    for stroke in strokes:
        model.add_line(*stroke)
    for radius in circles:
        model.add_circle((3.5, 3.5), radius)
    put(model, "0,05", 9, 2)
    put(model, "А", 23, 2)
    assert [(p.text, p.role) for p in saved().passages] == [(f"{symbol}|0,05|А", "frame")]


def test_a_boxed_letter_is_a_datum_unless_it_is_in_a_table(model, saved):
    model.add_lwpolyline([(0, 0), (7, 0), (7, 7), (0, 7)], close=True)
    put(model, "Б", 2, 2)
    cells(model, 50, 57, 64)
    put(model, "В", 52, 2)
    assert [(p.text, p.role) for p in saved().passages] == [("Б", "datum"), ("В", "text")]


def test_a_bare_value_on_a_roughness_sign_gets_the_sign(model, texts):
    model.add_lwpolyline([(-2.02, 3.5), (0, 0), (5.2, 9), (16, 9)])
    put(model, "3,2", 6, 4.5)
    put(model, "12", 60, 4.5)
    assert texts() == ["√3,2", "12"]


@pytest.mark.parametrize(("raw", "role"), [(r"19,5\S0^-0,1;", "dimension"), ("2-1-3", "text")])
def test_a_lone_size_with_deviations_is_a_dimension(model, saved, raw, role):
    model.add_mtext(raw)
    assert saved().passages[0].role == role


def test_a_symbol_may_be_an_arc_a_round_polyline_or_a_block(drawing, model, texts):
    cells(model, 0, 7, 21)
    put(model, "0,05", 9, 2)
    arc = model.add_arc((3.5, 2), 2.5, 0, 180)
    assert texts() == ["⌒|0,05"]
    arc.destroy()
    ring = model.add_lwpolyline([(1, 3.5, 1), (6, 3.5, 1)], format="xyb", close=True)
    assert texts() == ["○|0,05"]
    ring.destroy()
    drawing.blocks.new("STRAIGHT").add_line((-2, 0), (2, 0))
    model.add_blockref("STRAIGHT", (3.5, 3.5))
    assert texts() == ["⏤|0,05"]


def test_a_requirement_is_joined_to_its_number_and_its_slanted_fraction(model, texts):
    for text, x, y in [("2.", 0, 0), ("H14, h14, ±IT", 6, 0), ("14", 35, 2.7), ("2", 40, -1.7)]:
        model.add_text(text, height=3.5, dxfattribs={"insert": (x, y)})
    assert texts() == ["2. H14, h14, ±IT14/2"]


def test_the_tags_of_solidworks_are_not_text(model, texts):
    model.add_mtext("<MOD-DIAM>9 <stack size=0.2> <stack size=5><HOLE-DEPTH>12, a<b")
    assert texts() == ["Ø9 ↧12, a<b"]


def test_each_of_many_texts_in_a_row_finds_its_own_neighbour(model, texts):
    for index in range(300):
        put(model, f"%%c{index + 100}", 40 * index, index % 7 / 100)
        put(model, "H7", 40 * index + 8, 0)
    assert sorted(texts()) == [f"Ø{index + 100}H7" for index in range(300)]


@pytest.mark.parametrize(
    ("content", "text"),
    [
        (r"{\fSymbol|b0|c2;Æ}40h6", "Ø40h6"),
        (r"{\fSymbol|b0|c2;\U+F0C6}40h6", "Ø40h6"),
        (r"2{\fSymbol|c2;´}45%%d", "2×45°"),
        (r"{\fSymbol|c2;Ж}40, {\fSymbol_A;З}30", "Ø40, Ø30"),
        (r"{\fAIGDT;n}40{\fAIGDT;`}0,1", "Ø40±0,1"),
        ("Îòâåðñòèå Ø20×2 ïî ÃÎÑÒ 11284", "Отверстие Ø20×2 по ГОСТ 11284"),
        ("Größe Ø20, côté, þýðing", "Größe Ø20, côté, þýðing"),
    ],
)
def test_fonts_of_signs_and_misread_code_pages(model, texts, content, text):
    model.add_mtext(content)
    assert texts() == [text]


def test_spaces_before_a_text_move_it_along(model, texts):
    cells(model, 0, 7, 21, 28)
    model.add_circle((3.5, 3.5), 1.5)
    model.add_circle((3.5, 3.5), 2.5)
    put(model, "0,05", 9, 2)
    put(model, "   А", 17, 2)
    assert texts() == ["◎|0,05|А"]


@pytest.mark.parametrize(("text", "read"), [("1,6", "√1,6"), ("16", "16")])
def test_a_value_just_before_the_tip_of_a_roughness_sign(model, texts, text, read):
    model.add_lwpolyline([(4, 3.5), (6, 0), (10, 7)])
    model.add_text(text, height=3, dxfattribs={"insert": (0, 4.2)})
    assert texts() == [read]


def test_a_wrapped_note_in_a_block_is_read_at_each_insert(drawing, model, texts):
    note = "Острые кромки притупить радиусом 0,3 мм"
    drawing.blocks.new("note").add_mtext(note, dxfattribs={"width": 30})
    for x in (0, 200):
        model.add_blockref("note", (x, 0))
    assert texts() == [note, note]
