"""A letter that is repeated is read twice, and one that is drawn twice is read once."""

from math import cos, radians, sin

import pytest


def set_letters(page, text, angle, *, narrow=1, slant=0, shadows=((0, 0),)):
    c, s = cos(radians(angle)), sin(radians(angle))
    page.raw(f"q {c:.6f} {s:.6f} {-s:.6f} {c:.6f} 400 400 cm {narrow} 0 {slant} 1 0 0 cm")
    for index, letter in enumerate(text):
        for x, y in shadows:
            page.text(5 * index + x, y, letter)
    page.raw("Q")


@pytest.mark.parametrize(("narrow", "slant"), [(1, 0), (0.4, 0), (0.7, 0.27)])
@pytest.mark.parametrize("angle", [0, 12, 45, 75, 90, 160, 180, 250, 300])
def test_a_repeated_letter_is_kept(page, seen, angle, narrow, slant):
    set_letters(page, "Ø1155,00hh7", angle, narrow=narrow, slant=slant)
    assert seen() == ["Ø1155,00hh7"]


@pytest.mark.parametrize("angle", [0, 33, 90, 225])
@pytest.mark.parametrize(
    "shadows", [[(0, 0), (0, 0)], [(0, 0), (0.3, 0)], [(0, 0), (0.3, 0), (0, 0.3), (0.3, 0.3)]]
)
def test_false_bold_is_read_once(page, seen, angle, shadows):
    set_letters(page, "Ø1155h7", angle, shadows=shadows)
    assert seen() == ["Ø1155h7"]


@pytest.mark.parametrize("angle", [0, 45])
def test_a_repeated_group_of_letters_is_kept(page, seen, angle):
    for step in 0, 10:
        page.text(
            400 + step * cos(radians(angle)), 400 + step * sin(radians(angle)), "10", angle=angle
        )
    assert seen() == ["1010"]


@pytest.mark.parametrize("shown", ["(R55h7) Tj", "[(R5) 0 (5h7)] TJ", "(R5) Tj (5) Tj (h7) Tj"])
def test_very_narrow_type_in_one_operator(page, seen, shown):
    page.text(300, 500, "A")
    page.raw(f"BT /Arial 10 Tf 25 Tz 0.7 0.7 -0.7 0.7 300 300 Tm {shown} ET")
    assert seen() == ["A", "R55h7"]
