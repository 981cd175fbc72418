import pytest

from normcheck.extract.documents import read_document
from office_files import text_style, write_open_document

STYLES = (
    text_style("up", 'style:text-position="super 58%"')
    + text_style("down", 'style:text-position="-33% 58%"')
    + text_style("bold", 'fo:font-weight="bold"')
    + '<text:outline-style style:name="Outline">'
    '<text:outline-level-style text:level="1" style:num-format="1"/>'
    '<text:outline-level-style text:level="2" style:num-format="1" text:display-levels="2"/>'
    '</text:outline-style><text:list-style style:name="L">'
    '<text:list-level-style-number text:level="1" style:num-format="a" style:num-suffix=")"/>'
    "</text:list-style>"
)


@pytest.fixture
def passages(tmp_path):
    return lambda body, **members: (
        read_document(
            write_open_document(tmp_path / "a.odt", body, STYLES, members=members)
        ).passages
    )


def test_deviations_are_read_and_deleted_text_and_comments_are_not(passages):
    [passage] = passages(
        "<text:tracked-changes><text:changed-region><text:deletion><text:p>Ø20t6</text:p>"
        "</text:deletion></text:changed-region></text:tracked-changes>"
        '<text:p>Ø25<text:span text:style-name="up">+0,2</text:span>'
        '<text:span text:style-name="down">+0,1</text:span><text:s/>мм'
        "<office:annotation><text:p>M9?</text:p></office:annotation>.</text:p>"
    )
    assert passage.text == "Ø25 +0,2/+0,1 мм."


def test_headings_and_lists_are_numbered(passages):
    def listed(attributes=""):
        item = "<text:list-item><text:p>x</text:p></text:list-item>"
        return f'<text:list text:style-name="L" {attributes}>{item}</text:list>'

    found = passages(
        "<text:table-of-content><text:p>Общие 3</text:p></text:table-of-content>"
        '<text:h text:outline-level="1" text:style-name="bold">Общие</text:h>'
        '<text:h text:outline-level="2">Состав</text:h>'
        + listed()
        + listed('text:continue-numbering="true"')
        + listed()
    )
    assert [(p.role, p.level, p.number, p.bold) for p in found] == [
        ("contents", None, None, False),
        ("heading", 1, "1", True),
        ("heading", 2, "1.1", False),
        *(("text", None, number, False) for number in ("a)", "b)", "a)")),
    ]


def test_tables_text_boxes_and_formulas(passages):
    formula = "<msubsup><mn>30</mn><mn>-0,2</mn><mn>+0,1</mn></msubsup><annotation>x</annotation>"
    found = passages(
        '<table:table><table:table-row><table:table-cell table:number-columns-repeated="2"/>'
        "<table:table-cell><text:p>M8</text:p></table:table-cell></table:table-row></table:table>"
        '<text:p>Размер <draw:frame><draw:object xlink:href="./Object"/></draw:frame>'
        "<draw:frame><draw:text-box><text:p>Выноска</text:p></draw:text-box></draw:frame></text:p>",
        **{
            "Object/content.xml": f'<math xmlns="http://www.w3.org/1998/Math/MathML">{formula}</math>'
        },
    )
    assert [(p.text, p.grid) for p in found] == [
        ("M8", (0, 0, 2)),
        ("Размер 30 +0,1/-0,2", None),
        ("Выноска", None),
    ]
