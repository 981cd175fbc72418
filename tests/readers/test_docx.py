import pytest

from normcheck.core.document import Place
from normcheck.extract.documents import read_document
from office_files import lowered, paragraph, raised, run, text_box, write_docx


@pytest.fixture
def passages(tmp_path):
    return lambda *body, **parts: (
        read_document(write_docx(tmp_path / "a.docx", "".join(body), **parts)).passages
    )


def math(inside):
    return f"<m:oMath>{inside}</m:oMath>"


def term(tag, text):
    return f"<m:{tag}><m:r><m:t>{text}</m:t></m:r></m:{tag}>"


def field(code):
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText>{code}</w:instrText></w:r><w:r><w:fldChar w:fldCharType="end"/></w:r>'
    )


def item(text, list_id, level=0):
    numbering = f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{list_id}"/></w:numPr>'
    return paragraph(text, settings=numbering)


def list_level(level, numerals, template, more=""):
    return (
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="{numerals}"/>{more}'
        f'<w:lvlText w:val="{template}"/></w:lvl>'
    )


LIMITS = term("sub", "-0,2") + term("sup", "0")
NUMBERING = (
    '<w:abstractNum w:abstractNumId="0">'
    + list_level(0, "decimal", "%1.")
    + list_level(1, "decimal", "%1.%2", '<w:pStyle w:val="20"/>')
    + list_level(2, "russianLower", "%3)")
    + list_level(3, "bullet", "-")
    + '</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
    '<w:num w:numId="2"><w:abstractNumId w:val="0"/>'
    '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride></w:num>'
)
STYLES = (
    '<w:style w:styleId="20"><w:name w:val="heading 2"/>'
    '<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr><w:rPr><w:b/></w:rPr></w:style>'
    '<w:style w:styleId="a3"><w:name w:val="Пункт"/><w:basedOn w:val="20"/></w:style>'
    '<w:style w:styleId="11"><w:name w:val="toc 1"/><w:basedOn w:val="11"/></w:style>'
)


@pytest.mark.parametrize(
    ("content", "text"),
    [
        (["Н7/", "p", "6."], "Н7/p6."),
        (["Ø25", raised("+0,021"), lowered("-0,013")], "Ø25 +0,021/-0,013"),
        (["Ø25", lowered("-0,013"), " ", raised("0")], "Ø25 0/-0,013"),
        (["18H7(", raised("+0,"), raised("018"), ")"], "18H7(+0,018)"),
        (["40", lowered("-0,1"), " мм"], "40 -0,1 мм"),
        (["2·10", raised("-3"), " мм", raised("2")], "2·10⁻³ мм²"),
        (["+55", raised("0"), "C"], "+55°C"),
        (["d", lowered("1"), ", R", lowered("a"), " 1,6"], "d₁, Ra 1,6"),
        (['<w:r><w:sym w:font="Symbol" w:char="F0C6"/></w:r>', "25"], "Ø25"),
        (["50", field('SYMBOL 177 \\f "Symbol"'), "0,1"], "50±0,1"),
        (["Ø25", field(r"EQ \a\al(+0,021;-0,013)")], "Ø25 +0,021/-0,013"),
        (["Ø25", field(r"eq \o(\s\up 5(+0.2),\s\do 3(+0.1))")], "Ø25 +0.2/+0.1"),
        (["см. ", field("PAGEREF _Toc1")], "см. "),
        (["Ø25", math(f"<m:f>{term('num', 'H7')}{term('den', 'g6')}</m:f>")], "Ø25H7/g6"),
        (["E=", math(f"<m:sSup>{term('e', '10')}{term('sup', '6')}</m:sSup>")], "E=10⁶"),
        ([math(f"<m:sSubSup>{term('e', '30')}{LIMITS}</m:sSubSup>")], "30 0/-0,2"),
        (
            [
                "Ø25",
                "<w:del><w:r><w:delText>t6</w:delText></w:r></w:del>",
                f"<w:ins>{run('k6')}</w:ins>",
            ],
            "Ø25k6",
        ),
        ([f"<w:moveFrom>{run('M8')}</w:moveFrom>", run("M9", "<w:vanish/>"), "M10"], "M10"),
    ],
)
def test_text_reads_as_it_is_shown(passages, content, text):
    assert [passage.text for passage in passages(paragraph(*content))] == [text]


def test_headings_come_from_style_names_and_outline_levels(passages):
    found = passages(
        paragraph("Введение", settings='<w:outlineLvl w:val="0"/>'),
        paragraph("Состав", settings='<w:pStyle w:val="a3"/>'),
        paragraph("Текст", settings='<w:pStyle w:val="20"/><w:outlineLvl w:val="9"/>'),
        paragraph("Состав 3", settings='<w:pStyle w:val="11"/>'),
        styles=STYLES,
    )
    assert [(p.role, p.level, p.bold) for p in found] == [
        ("heading", 1, False),
        ("heading", 2, True),
        ("text", None, True),
        ("contents", None, False),
    ]


def test_a_style_without_an_id_is_passed_over(passages):
    styled = paragraph("Состав", settings='<w:pStyle w:val="20"/>')
    assert passages(styled, styles=STYLES + "<w:style/>")[0].level == 2


def test_automatic_numbers(passages):
    by_style = paragraph("x", settings='<w:pStyle w:val="20"/>')
    deleted = item("", 1).replace("</w:pPr>", "<w:rPr><w:del/></w:rPr></w:pPr>")
    found = passages(
        *(item("x", 1), by_style, by_style, item("x", 1, 2), item("x", 1, 2), item("x", 1, 3)),
        *(deleted, item("x", 1), by_style, item("x", 2), item("x", 2), item("x", 0)),
        styles=STYLES,
        numbering=NUMBERING,
    )
    assert [p.number for p in found] == [
        *("1.", "1.1", "1.2", "а)", "б)", None),
        *("2.", "2.1", "7.", "8.", None),
    ]


def test_a_replaced_level_keeps_the_start_of_its_list(passages):
    form = '<w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/>'
    numbering = (
        '<w:abstractNum w:abstractNumId="0">'
        f'<w:lvl w:ilvl="0"><w:start w:val="3"/>{form}</w:lvl></w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/>'
        f'<w:lvlOverride w:ilvl="0"><w:lvl w:ilvl="0">{form}</w:lvl></w:lvlOverride></w:num>'
    )
    assert passages(item("x", 1), numbering=numbering)[0].number == "3."


def test_a_cell_is_one_passage_and_merged_cells_keep_the_columns(passages):
    wide = f'<w:tc><w:tcPr><w:gridSpan w:val="2"/></w:tcPr>{paragraph("Вал")}</w:tc>'
    double = f"<w:tc>{paragraph('Ø30k6')}{paragraph('M8')}</w:tc>"
    _, cell = passages(paragraph(), f"<w:tbl><w:tr>{wide}{double}</w:tr></w:tbl>")
    assert (cell.text, cell.role, cell.grid) == ("Ø30k6\nM8", "cell", (0, 0, 2))
    assert cell.place_at(6) == Place(paragraph=4)


def test_text_boxes_notes_and_headers_are_read_once(passages):
    found = passages(
        paragraph("Текст", text_box("Выноска")),
        paragraph("Дальше"),
        header=paragraph(text_box("Лист")),
        footnotes=f"<w:footnote>{paragraph('Сноска')}</w:footnote>",
    )
    assert [(p.text, p.role, p.place.part, p.place.paragraph) for p in found] == [
        ("Текст", "text", None, 1),
        ("Выноска", "text", None, 2),
        ("Дальше", "text", None, 3),
        ("Сноска", "text", "footnotes", 1),
        ("Лист", "margin", "header", 2),
    ]


def test_typed_contents_are_told_from_a_list_of_quantities(passages):
    lines = [
        "Болт М8\t4",
        "Содержание",
        "1 Общие\t3",
        "2 Требования",
        "к валу . . . . 4",
        "1 Общие",
    ]
    roles = [p.role for p in passages(*map(paragraph, lines))]
    assert roles == ["text", "text", "contents", "contents", "contents", "text"]


def test_embedded_objects_are_reported_as_unread(tmp_path):
    body = paragraph("a") + paragraph("<w:r><w:object><v:shape/></w:object></w:r>") * 2
    [gap] = read_document(write_docx(tmp_path / "a.docx", body)).gaps
    assert gap.place == Place(paragraph=2)
    assert "2 in the file" in str(gap.reason)


def test_real_documents(corpus):
    folder = corpus / "samples" / "documents"
    conveyor = [p.text for p in read_document(folder / "note-belt-conveyor.docx").passages]
    assert "Модуль упругости: E=210 МПа;" in conveyor
    numbers = {p.number for p in read_document(folder / "tz-eeprom-programmer.docx").passages}
    assert {"3.1.1", "3.1.7"} <= numbers
    contents = [
        p for p in read_document(folder / "tz-uk-renovation.docx").passages if p.role == "contents"
    ]
    assert [p.number for p in contents if p.number] == ["1.", "2.", "3.", "4.", "5.", "6."]
