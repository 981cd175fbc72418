import pytest

import normcheck
from normcheck.extract.documents import read_document
from pdf_pages import A4, Page, save

LEFT, WIDTH = 70, 80  # in points; in letters of 12 points


def typed(*lines, top=740):
    """A line that starts with a tab is indented, and one with `#` is bold."""
    page = Page(A4)
    for index, line in enumerate(lines):
        font = "Arial-Bold" if line.startswith("#") else "Arial"
        x = LEFT + (30 if line.startswith("\t") else 0)
        page.text(x, top - 18 * index, line.lstrip("#\t"), size=12, font=font)
    return page


def full(start, end):
    """A line that reaches the right margin."""
    room = WIDTH - len(start) - len(end) - (4 if start.startswith("\t") else 0)
    return start + " " + ("и так далее " * 8)[: room - 2].strip().ljust(room - 2, "е") + " " + end


@pytest.fixture
def passages(tmp_path):
    def of(*pages):
        document = read_document(save(tmp_path / "note.pdf", *pages))
        assert (document.kind, document.sheets) == ("document", ())
        return document.passages

    return of


@pytest.mark.parametrize(
    ("end", "start", "joined"),
    [
        ("замы-", "кания", "замыкания"),
        ("ГОСТ 19.603-", "78", "ГОСТ 19.603-78"),
        ("лабораторно-", "измерительного", "лабораторно-измерительного"),
        ("по ГОСТ", "2.105", "по ГОСТ 2.105"),
    ],
)
def test_lines_are_rejoined(passages, end, start, joined):
    first, second = passages(typed(full("\tИзделие", end), start + " конец.", "\tНовый абзац."))
    assert first.text.endswith(joined + " конец.")
    assert second.text == "Новый абзац."
    assert first.place_at(len(first.text) - 1).box[1] < first.place_at(0).box[1]


def test_a_sentence_runs_on_past_the_running_head_and_the_page_number(passages):
    pages = typed(full("\tИзделие", "должно"), top=150), typed("работать.")
    for number, page in enumerate(pages, 1):
        page.text(250, 810, "АБВГ.123456.001 ТУ")
        page.text(295, 30, str(number))
    found = passages(*pages)
    assert found[0].text.endswith("должно работать.")
    assert [each.role for each in found] == ["text"] + ["margin"] * 4
    assert found[0].place_at(len(found[0].text) - 1).page == 2


def test_headings_with_and_without_bold_type(passages):
    found = passages(
        typed(
            "#1 Назначение",
            "1.1 Область применения",
            "\t1.1.1 Масса не более 20 кг.",
            "#2 Требования",
            "1. Пункт перечисления",
        )
    )
    assert [(each.role, each.level, each.bold) for each in found] == [
        ("heading", 1, True),
        ("heading", 2, False),
        ("text", None, False),
        ("heading", 1, True),
        ("text", None, False),
    ]


def test_contents_entries_lose_their_leaders(passages):
    titles = "1 Назначение", "2 Требования", "3 Приёмка"
    found = passages(typed(*(f"{title} {'. ' * 30}{at}" for at, title in enumerate(titles, 4))))
    assert [(each.role, each.text) for each in found] == [
        ("contents", "1 Назначение\t4"),
        ("contents", "2 Требования\t5"),
        ("contents", "3 Приёмка\t6"),
    ]


@pytest.mark.parametrize(
    ("before", "small", "rise", "expected"),
    [
        ("150 м/с", "2", 4, "150 м/с²"),
        ("5·10", "-3", 4, "5·10⁻³"),
        ("размер 10", "+0,1", 4, "размер 10 +0,1"),
        ("диаметр d", "1", -2, "диаметр d₁"),
        ("до 55", "∘", 4, "до 55°"),
    ],
)
def test_raised_and_lowered_characters(passages, before, small, rise, expected):
    page = Page(A4)
    page.text(page.text(LEFT, 700, before, size=12), 700 + rise, small, size=8)
    assert [each.text for each in passages(page)] == [expected]


def test_ligatures_and_misread_code_pages(passages):
    assert passages(typed("a tight ﬁt;"))[0].text == "a tight fit;"
    misread = "Резьба по ГОСТ 24705".encode("cp1251").decode("latin-1")
    assert passages(typed(misread))[0].text == "Резьба по ГОСТ 24705"


def test_a_ruled_table_gives_cells(passages):
    page = Page(A4)
    for y in (600, 570):
        page.boxes(70, y, [30, 150, 40], height=30)
    for x, y, text in (
        (88, 610, "22"),
        (102, 617, "Болт ГОСТ"),
        (102, 605, "7798-70"),
        (260, 580, "4"),
    ):
        page.text(x, y, text)
    assert [(each.text, each.grid) for each in passages(page)] == [
        ("22", (0, 0, 0)),
        ("Болт ГОСТ 7798-70", (0, 0, 1)),
        ("4", (0, 1, 2)),
    ]


def test_the_eskd_frame_is_margin(passages):
    page = typed("Текст документа.")
    page.boxes(57, 14, [524], height=814)
    page.boxes(57, 14, [20, 28, 65, 411], height=42)
    page.text(110, 17, "№ докум.")
    page.text(300, 30, "АБВГ.123456.001")
    page.text(45, 20, "Инв. № подл.", angle=90)
    assert [each.text for each in passages(page) if each.role != "margin"] == ["Текст документа."]


def test_a_range_in_running_text_is_no_unread_size_though_a_drawing_is_bound_in(tmp_path):
    sheet = Page().view()
    sheet.text(300, 300, "Ø20…45")
    path = save(tmp_path / "note.pdf", typed("Ø30…45 мм, см. расчёт."), sheet)
    unread = [each for each in normcheck.check(path).to_dict()["unchecked"] if not each["rule"]]
    assert [each["text"] for each in unread] == ["Ø20…45"]
