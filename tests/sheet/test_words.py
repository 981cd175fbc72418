"""Pieces of text read the same with true widths, with estimated ones, and in a native dimension."""

from dataclasses import replace

import pytest

from normcheck.kb import built_in
from normcheck.sheet.pages import Page
from normcheck.sheet.reading import read_sheet
from normcheck.sheet.words import join_words

from .lettering import HEIGHT, ink_of, pieces

DIMENSIONS = {
    "Ø|40|k6": "Ø40k6",
    "Ø|4|0|k|6": "Ø40k6",
    "1|2|,|5|±|0|,|1": "12,5±0,1",
    "12|,5": "12,5",
    "Ø40|H7|/|g6": "Ø40H7/g6",
    "Ø40|H7|∕g6": "Ø40H7/g6",
    "Ø40|^H7|_k6": "Ø40H7/k6",
    "Ø40|/H7|\\k6": "Ø40H7/k6",
    "Ø40|/А3|\\С3": "Ø40А3/С3",
    "M12-|/6H|\\6g": "M12-6H/6g",
    "Ø65|L|_0|∕k6": "Ø65L0/k6",
    "Ø140H7/l|_0": "Ø140H7/l0",
    "25|^+0,2|_-0,1": "25 +0,2/-0,1",
    "25|^0|_−0,1": "25 0/−0,1",
    "25|/+0,2|\\+0,1": "25 +0,2/+0,1",
    "25|^+0,2|_0,1": "25 +0,2/0,1",
    "25|^+0,2": "25 +0,2",
    "25|_-0,2": "25 -0,2",
    "Ø20|^0,1": "Ø20 0,1",
    "1250,5|^+0,25|_-0,15|*": "1250,5 +0,25/-0,15*",
    "Ø18H7|(|^+0,018|_0|)": "Ø18H7(+0,018/0)",
    "Ø18H7|(|^+0,018|)": "Ø18H7(+0,018)",
    ".750|^+.002|_-.001": ".750 +.002/-.001",
    "30°|^+1°|_-2°": "30° +1°/-2°",
    "30°|±30'": "30°±30'",
    "45|^0": "45°",
    "2×45|^o": "2×45°",
    "2|×|45|°": "2×45°",
    "M|16|×1,5|-6g": "M16×1,5-6g",
    "4 отв.| Ø8|H12": "4 отв. Ø8H12",
    "Ø8|^+0,2| 4 отв.": "Ø8 +0,2 4 отв.",
    "Ø6,6| THRU": "Ø6,6 THRU",
    "/8.20|\\8.00": "8.20/8.00",
    "/.251|\\.249": ".251/.249",
    "Ø|/30,05|\\29,98": "Ø30,05/29,98",
    "4X Ø|/6.75|\\6.60| THRU": "4X Ø6.75/6.60 THRU",
    "1|^1|_2": "1 1/2",
    "Ø|/15|\\32": "Ø15/32",
    "≈|32": "≈32",
    "(|120|)": "(120)",
    "80Ø|H7/h6": "80ØH7/h6",
}


def read(ink):
    sheet = read_sheet(Page.of(ink, built_in()))
    assert not sheet.unread
    return [(callout.text, callout.role) for callout in sheet.all_callouts]


@pytest.mark.parametrize("widths", ["true", "estimated", "native"])
@pytest.mark.parametrize("written", DIMENSIONS)
def test_a_dimension_in_pieces(written, widths):
    for font, angle, scale in (1, 0, 1), (0.8, 90, 0.04), (1.25, 33, 50):
        laid = pieces(written, font)
        is_spelt = sum(len(piece[0]) == 1 for piece in laid) > 3  # letters come in their order
        for order in (laid,) if is_spelt else (laid, laid[::-1]):
            ink = ink_of(
                order,
                font=font if widths == "true" else None,
                angle=angle,
                scale=scale,
                at=scale * (4e5 - 7e4j),
                native=widths == "native",
            )
            assert read(ink) == [(DIMENSIONS[written], "dimension")], font


@pytest.mark.parametrize("font", [None, 1])
@pytest.mark.parametrize(
    ("written", "text"),
    [
        ("H14, h14, ±|/IT14|\\2", "H14, h14, ±IT14/2"),
        ("H14, h14, ±IT|^14|_2", "H14, h14, ±IT14/2"),
        ("3.| Острые| кромки| притупить", "3. Острые кромки притупить"),
        ("Сталь| 45| ГОСТ| 1050-2013", "Сталь 45 ГОСТ 1050-2013"),
        ("Площадь 5 м|^2", "Площадь 5 м²"),
        ("4.* Размер для справок", "4.* Размер для справок"),
        ("40...45 HRC", "40...45 HRC"),
        ("12.03.2024", "12.03.2024"),
    ],
)
def test_a_note_in_pieces(written, text, font):
    assert read(ink_of(pieces(written), font=font)) == [(text, "note")]


@pytest.mark.parametrize("font", [None, 1])
@pytest.mark.parametrize(
    "laid",
    [
        [("120", 0, 0), ("35", 10.5, 0)],
        [("12,5", 0, 0), ("7,5", 10.5, 0)],
        [("Ø20", 0, 0), ("Ø16", 10.5, 0)],
        [("8.20", 0, 5), ("8.10", 0, 0), ("8.00", 0, -5)],
        [("48,5", 0, 5), ("20,5", 0, 0)],
        [("A", 0, 5), ("+12", 4, 5), ("B", 0, 0), ("-12", 4, 0)],
    ],
)
def test_neighbours_stay_apart(laid, font):
    texts = [text for text, _ in read(ink_of([(*each, HEIGHT) for each in laid], font=font))]
    assert sorted(" ".join(texts).split()) == sorted(text for text, _, _ in laid)
    assert not any("/" in text for text in texts)
    assert len(texts) >= min(len(laid), 2)


def test_two_dimensions_one_above_the_other_are_no_limits():
    laid = [("40,5", 0, 5, HEIGHT), ("39,5", 0, 0, HEIGHT)]
    ink = ink_of(laid, [((-20, 4.3), (30, 4.3)), ((-20, -0.7), (30, -0.7))])
    assert read(ink) == [("40,5", "dimension"), ("39,5", "dimension")]


@pytest.mark.parametrize("font", [None, 1])
@pytest.mark.parametrize("ending", ["ГОСТ", "по", "H14,", "to"])
def test_a_note_runs_on_where_it_is_unfinished(ending, font):
    laid = [(f"Отклонения {ending}", 0, 6, HEIGHT), ("ОСТ 1 00022-80", 0, 0, HEIGHT)]
    assert read(ink_of(laid, font=font)) == [(f"Отклонения {ending} ОСТ 1 00022-80", "note")]


@pytest.mark.parametrize(
    ("written", "seen"),
    [
        ("25|^+0,2|_-0,1", ["25 +0,2/-0,1"]),
        ("25|±0,1", ["25±0,1"]),
        ("25|^H7|_g6", ["25H7/g6"]),
        ("Ø|25|h9", ["Ø25h9"]),
        ("25| R5", ["25", "R5"]),
    ],
)
def test_what_is_lettered_beside_a_native_dimension(written, seen):
    ink = ink_of(pieces(written), native=True)
    texts = [text if text.text == "25" else replace(text, native=None) for text in ink.texts]
    assert read(replace(ink, texts=texts)) == [(text, "dimension") for text in seen]


def test_the_rows_of_a_native_dimension_are_one_text():
    laid = [("2 фаски", 0, -6, HEIGHT), ("1,6", 0, 0, HEIGHT), ("×45°", 14, 0, HEIGHT)]
    assert read(ink_of(laid, native=True)) == [("1,6×45° 2 фаски", "dimension")]


@pytest.mark.parametrize(("on_lines", "role"), [(False, "item"), (True, "dimension")])
def test_numbers_that_count_up_are_items_unless_they_break_dimension_lines(on_lines, role):
    laid = [(str(number), 0, -30 * number, HEIGHT) for number in (1, 2, 3)]
    lines = [((x, y + 1.7), (x + 20, y + 1.7)) for _, _, y, _ in laid for x in (-21, 3.5)]
    assert read(ink_of(laid, lines * on_lines)) == [(text, role) for text in "123"]


@pytest.mark.parametrize("outermost", [-1, 20])
@pytest.mark.parametrize(("overshoot", "role"), [(2, "dimension"), (0, "note"), (30, "note")])
@pytest.mark.parametrize("text", ["G1/2-A", "t=120", "O20t6"])
def test_any_figure_between_extension_lines_is_a_dimension(text, overshoot, role, outermost):
    lines = [((-20, y), (40, y)) for y in (-1, outermost)]
    lines += [((x, -40), (x, outermost + overshoot)) for x in (-20, 40)]
    assert read(ink_of([(text, 0, 0, HEIGHT)], lines)) == [(text, role)]


@pytest.mark.parametrize(("last", "role"), [("8", "item"), ("6", "dimension"), ("40", "dimension")])
def test_a_number_that_goes_on_a_row_of_items_is_one_too(last, role):
    laid = [(text, 30 * at, 0, HEIGHT) for at, text in enumerate(("5", "6", "7", last))]
    shelves = [((x - 1, -1), (x + 4, -1)) for _, x, _, _ in laid[:3]]
    leaders = [(start, (start[0] - 9, -30)) for start, _ in shelves]
    roles = [role for _, role in read(ink_of(laid, [*shelves, *leaders, ((70, -1), (120, -1))]))]
    assert roles == ["item", "item", "item", role]


@pytest.mark.parametrize("angle", [0, 40, 90])
@pytest.mark.parametrize(
    ("pitch", "expected"), [(0.6, ["155"]), (0.9, ["155"]), (2, ["1", "5", "5"])]
)
def test_figures_set_one_by_one_in_a_font_that_is_not_at_hand(angle, pitch, expected):
    laid = [(figure, at * pitch * HEIGHT, 0, HEIGHT) for at, figure in enumerate("155")]
    assert [word.text for word in join_words(ink_of(laid, angle=angle).texts)] == expected
