"""A text means what it shows, however it was formatted and whichever program saved it."""

import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

from normcheck.extract.documents import read_document
from normcheck.readers import libreoffice
from office_files import (
    lowered,
    paragraph,
    raised,
    run,
    text_style,
    write_docx,
    write_open_document,
)

STYLES = (
    '<w:docDefaults><w:rPrDefault><w:rPr><w:sz w:val="28"/></w:rPr></w:rPrDefault></w:docDefaults>'
    '<w:style w:type="character" w:styleId="big"><w:name w:val="big"/>'
    "<w:rPr><w:caps/></w:rPr></w:style>"
    '<w:style w:type="character" w:styleId="up"><w:name w:val="up"/>'
    '<w:rPr><w:position w:val="10"/><w:sz w:val="18"/></w:rPr></w:style>'
    '<w:style w:type="paragraph" w:styleId="loud"><w:name w:val="loud"/>'
    "<w:rPr><w:caps/></w:rPr></w:style>"
    '<w:style w:type="table" w:styleId="grid"><w:name w:val="grid"/>'
    '<w:tblStylePr w:type="firstRow"><w:rPr><w:caps/></w:rPr></w:tblStylePr></w:style>'
)
LOUD = '<w:pStyle w:val="loud"/>'
HYPHEN = "<w:r><w:noBreakHyphen/></w:r>"
DIAMETER = '<w:r><w:sym w:font="Symbol" w:char="F0C6"/></w:r>'
SYMBOL = '<w:rFonts w:ascii="Symbol" w:hAnsi="Symbol"/>'


def shifted(text, half_points, size=16):
    return run(text, f'<w:position w:val="{half_points}"/><w:sz w:val="{size}"/>')


def mark(kind, inside="", formatting=""):
    sign = f'<w:fldChar w:fldCharType="{kind}">{inside}</w:fldChar>'
    return f"<w:r><w:rPr>{formatting}</w:rPr>{sign}</w:r>"


def code(text, formatting=""):
    return run(text, formatting).replace("w:t ", "w:instrText ").replace("w:t>", "w:instrText>")


def field(*pieces, result=None, form=""):
    codes = "".join(piece if piece.startswith("<") else code(piece) for piece in pieces)
    stored = "" if result is None else mark("separate") + result
    return mark("begin", form) + codes + stored + mark("end")


FORMATTED = [
    (paragraph("Ø25", shifted("0", 8), shifted("-0,013", -6)), "Ø25 0/-0,013"),
    (paragraph("Ø26", shifted("+0,1", 6, 28), " мм"), "Ø26 +0,1 мм"),
    (paragraph("2·10", shifted("6", 8), " Па"), "2·10⁶ Па"),
    (paragraph("Ø27", run("+0,2", '<w:rStyle w:val="up"/>')), "Ø27 +0,2"),
    (paragraph("Ø28", raised("H7"), lowered("g6")), "Ø28H7/g6"),
    (paragraph("Ø29", raised("-0,1")), "Ø29 -0,1"),
    (paragraph("Ø30", run("h7", "<w:caps/>")), "Ø30H7"),
    (paragraph("Ø31", run("h7", "<w:smallCaps/>")), "Ø31H7"),
    (paragraph("Ø32", run("h7", '<w:rStyle w:val="big"/>')), "Ø32H7"),
    (paragraph("Ø33h7", settings=LOUD), "Ø33H7"),
    (paragraph(DIAMETER, "34", run("\uf0b1", SYMBOL), "0,1"), "Ø34±0,1"),
    (paragraph(run("s", SYMBOL), " = 35"), "σ = 35"),
    (paragraph("Ø36", run("t6", "<w:strike/>"), run("u7", "<w:dstrike/>"), "k6"), "Ø36k6"),
    (paragraph("Ø37", run("t6", "<w:vanish/>"), "k6"), "Ø37k6"),
    (paragraph("M8", HYPHEN, "6g по", "<w:r><w:softHyphen/></w:r>", "садка"), "M8-6g посадка"),
    (paragraph("Ø38", field('tc "a', HYPHEN, 'b"'), "t6"), "Ø38t6"),
    (
        paragraph(f'<w:hyperlink w:anchor="a">{DIAMETER}{run("39")}{HYPHEN}</w:hyperlink>', "0,1"),
        "Ø39-0,1",
    ),
    (paragraph(f"<w:smartTag>{run('M10')}{HYPHEN}</w:smartTag>", "6g"), "M10-6g"),
    (
        paragraph(f"<w:sdt><w:sdtContent>{run('M12')}{HYPHEN}</w:sdtContent></w:sdt>", "6g"),
        "M12-6g",
    ),
]
EQUATIONS = [
    (r" EQ \f(H7;g6) ", "Ø25H7/g6"),
    (r"eq \F(H7,g6) \* MERGEFORMAT", "Ø25H7/g6"),
    (r"EQ \s\do1(\f(H7;g6))", "Ø25H7/g6"),
    (r"EQ \a(H7;g6)", "Ø25H7/g6"),
    (r"EQ \s(+0,021;-0,013)", "Ø25 +0,021/-0,013"),
    (r"EQ \s(0,-0.013)", "Ø25 0/-0.013"),
    (r"EQ \a\al\vs2(+0.2,0)", "Ø25 +0.2/0"),
    (r"EQ \s\up6(+0,021)", "Ø25 +0,021"),
    (r"EQ \s\do4(-0,1)", "Ø25 -0,1"),
    (r"EQ \s\up8(+0,2)\d\ba20()\s\do4(+0,1)", "Ø25 +0,2/+0,1"),
    (r"EQ \o\al(\s\do3(+0,1);\s\up5(+0,2))", "Ø25 +0,2/+0,1"),
    (r"EQ H7\b(\a(+0,021;0))", "Ø25H7(+0,021/0)"),
    (r"EQ H7\b\bc\((\s(+0,021; ))", "Ø25H7(+0,021)"),
    (r"EQ \f(1;2)", "Ø25 1/2"),
    (r"EQ \f(1,2)", "Ø25 1/2"),
    (r"EQ +\r(3;a\;b)", "Ø25+∛(a;b)"),
    (r"EQ \x(h6)", "Ø25h6"),
    (r"EQ ×\o(O;/)8", "Ø25×Ø8"),
]


@pytest.fixture
def document(tmp_path):
    return lambda body, **parts: read_document(
        write_docx(tmp_path / "a.docx", body, styles=STYLES, **parts)
    )


@pytest.mark.parametrize(("body", "text"), FORMATTED)
def test_formatted_text(document, body, text):
    found = document(body)
    assert (found.texts, found.gaps) == ([text], ())


@pytest.mark.parametrize(("equation", "text"), EQUATIONS)
def test_an_equation_field_in_each_way_that_it_is_stored(document, equation, text):
    simple = f'<w:fldSimple w:instr="{equation}"'
    stored = (
        field(equation),
        field(*equation, result=""),
        field(equation, result=run("stale")),
        f"{simple}/>",
        f"{simple}><w:r/></w:fldSimple>",
    )
    assert document("".join(paragraph("Ø25", each) for each in stored)).texts == [text] * 5


@pytest.mark.parametrize(
    ("content", "text"),
    [
        (["Ø25", field(r"EQ \s(0;", HYPHEN, "0,1)")], "Ø25 0/-0,1"),
        ([field("EQ ", DIAMETER, r"25\f(", code("h7", "<w:caps/>"), ";g6)")], "Ø25H7/g6"),
        (["Ø25", field(r"EQ \f(", field("REF a", result=code("H7")), ";g6)")], "Ø25H7/g6"),
        (["M8", field("REF a", result=HYPHEN + run("6g"))], "M8-6g"),
        (["Ø20", field("XE a", "<w:r><w:tab/></w:r>", DIAMETER), "t6"], "Ø20t6"),
        (["Ø20", mark("begin"), code("TC a"), mark("end", "", "<w:vanish/>"), HYPHEN], "Ø20-"),
        ([field(r'SYMBOL 198 \f "Symbol" \s 14', result=DIAMETER), "25"], "Ø25"),
        ([field(r"SYMBOL 0xC6 \s 14 \f Symbol", result=""), "25"], "Ø25"),
        (["Ø25", field(r"ADVANCE \u 4"), "0", field(r"ADVANCE \d8\l6"), "-0,1"], "Ø25 0/-0,1"),
        (["Ø25", field("MACROBUTTON NoMacro h6")], "Ø25h6"),
        (
            [
                "Ø25",
                field(
                    "FORMDROPDOWN",
                    form='<w:ffData><w:ddList><w:result w:val="1"/><w:listEntry w:val="h6"/>'
                    '<w:listEntry w:val="k6"/></w:ddList></w:ffData>',
                ),
            ],
            "Ø25k6",
        ),
        ([run("n", '<w:rFonts w:ascii="GDT"/>'), "25 \uf0b10,1"], "Ø25 ±0,1"),
        ([run("Ø33h7/", "<w:caps/>"), run("g6", '<w:caps w:val="0"/>')], "Ø33H7/g6"),
        ([shifted("1", 8), "25 мм"], "¹25 мм"),
        (["Ø2\u200b5\xadh6"], "Ø25h6"),
        # Shifts that make no index: of a whole line, of a phrase, or too small to be seen.
        ([shifted("Ø25", 6, 28), shifted("h6", 6, 28)], "Ø25h6"),
        (["где", shifted(" диаметр вала Ø25h6", -10, 28)], "где диаметр вала Ø25h6"),
        (["Ø2", shifted("5", 1, 28), "h6"], "Ø25h6"),
        # As converters from PDF write an index: the line is raised, and the index is not.
        ([shifted("d", 2, 28), shifted("1", 0), shifted(" = 5", 2, 28)], "d₁ = 5"),
        (["длина 40", raised("-0,2"), " мм"], "длина 40 -0,2 мм"),
        (["Ø40", raised("-1")], "Ø40 -1"),
        (["300·120", raised("-0,15"), ", 2", raised("-3")], "300·120^(-0,15), 2⁻³"),
        (["Ø25H7", raised("(+0,021),"), " и"], "Ø25H7 (+0,021), и"),
        (["Ø25", raised("+0,2 +0,1")], "Ø25 +0,2/+0,1"),
        (["Ø25", raised("0,021"), lowered("-0,013")], "Ø25 0,021/-0,013"),
        (["30°", raised("+1°"), lowered("-30′")], "30° +1°/-30′"),
    ],
)
def test_fields_signs_and_shifts(document, content, text):
    found = document(paragraph(*content))
    assert (found.texts, found.gaps) == ([text], ())


def test_capitals_of_two_styles_cancel_out_and_a_table_style_has_its_own(document):
    twice = paragraph("Ø25h7/", run("g6", '<w:rStyle w:val="big"/>'), settings=LOUD)
    row = f"<w:tr><w:tc>{paragraph('Ø8h7')}</w:tc></w:tr>"
    table = f'<w:tbl><w:tblPr><w:tblStyle w:val="grid"/></w:tblPr>{row * 2}</w:tbl>'
    assert document(twice + table).texts == ["Ø25H7/g6", "Ø8H7", "Ø8h7"]


def test_a_formula_leaves_out_what_is_struck(document):
    old = "<m:r><w:rPr><w:strike/></w:rPr><m:t>t6</m:t></m:r>"
    formula = f"<m:oMath>{old}<m:r><m:t>k6</m:t></m:r></m:oMath>"
    assert document(paragraph("Ø20", formula)).texts == ["Ø20k6"]


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (field("DOCPROPERTY Size"), "no stored value"),
        (run("l", '<w:rFonts w:ascii="Wingdings"/>'), "symbol font"),
        ('<w:r><w:sym w:font="Own Signs" w:char="F0C7"/></w:r>', "symbol font"),
    ],
)
def test_what_is_shown_and_not_read_is_a_gap(document, content, reason):
    [gap] = document(paragraph("a") + paragraph("Вал ", content, "25")).gaps
    assert reason in str(gap.reason)
    assert gap.place.paragraph == 2


@pytest.fixture(scope="module")
def saved_as(tmp_path_factory):
    program = libreoffice.find_program()
    if not program:
        pytest.skip("LibreOffice is not installed")
    folder = tmp_path_factory.mktemp("saved")

    def saved(suffix, body):
        source = write_docx(folder / "a.docx", body, styles=STYLES)
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = [program, profile, "--headless", "--convert-to", suffix, source.name]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        return source.with_suffix(f".{suffix}")

    return saved


@pytest.mark.parametrize("suffix", ["odt", "html", "doc", "rtf"])
def test_other_formats_read_alike(saved_as, suffix):
    bodies, texts = zip(*FORMATTED, strict=True)
    found = read_document(saved_as(suffix, "".join(bodies)))
    assert (found.texts, found.gaps) == (list(texts), ())


def test_equation_fields_outlive_the_conversion_of_doc_and_rtf(saved_as, tmp_path):
    # LibreOffice writes no EQ field, so one of another name gets Word's name and type number.
    doc = saved_as("doc", paragraph("Ø25", field(r" QQ \f(H7;g6) ")))
    named = doc.read_bytes().replace("QQ".encode("utf-16-le"), "EQ".encode("utf-16-le"))
    doc.write_bytes(named.replace(b"\x13\x01\x14\xff", b"\x13\x31\x14\xff"))
    rtf = tmp_path / "a.rtf"
    rtf.write_bytes(rb"{\rtf1 \u216?25{\field{\*\fldinst {\b  E}{Q \\f(H7;g6)}}{\fldrslt}}\par}")
    assert [*read_document(doc).texts, *read_document(rtf).texts] == ["Ø25H7/g6"] * 2


def test_what_writer_hides_and_shifts(tmp_path):
    styles = text_style("off", 'style:text-position="5% 100%"') + text_style(
        "gone", 'text:display="none"'
    )
    body = (
        '<text:section text:display="none"><text:p>M7</text:p></text:section>'
        '<text:p><text:hidden-paragraph text:is-hidden="true"/>M9</text:p>'
        '<text:p>Ø2<text:span text:style-name="off">5</text:span>'
        '<text:span text:style-name="gone">t6<text:tab/></text:span>h6</text:p>'
    )
    assert read_document(write_open_document(tmp_path / "a.odt", body, styles)).texts == ["Ø25h6"]


@pytest.fixture
def markup(tmp_path):
    def written(suffix, source):
        (tmp_path / f"a.{suffix}").write_text(source, encoding="utf-8")
        return read_document(tmp_path / f"a.{suffix}")

    return written


@pytest.mark.parametrize(
    ("suffix", "source", "text"),
    [
        (
            "html",
            "<p class=MsoNormal>Ø25<span style='font-size:8.0pt;position:relative;\ntop:-4.0pt;"
            "mso-text-raise:4.0pt'>0</span><span style='position:relative;top:3.0pt'>-0,013</span>",
            "Ø25 0/-0,013",
        ),
        (
            "html",
            "<style><!-- /* Style Definitions */ span.Up {vertical-align:super} --></style>"
            "<p>Ø25<span class=Up>+0,1</span><o:p></o:p>",
            "Ø25 +0,1",
        ),
        (
            "html",
            "<style>td > .a, #x {text-transform:uppercase !important} .a {text-transform:none}"
            "@media print {i {display:none}}</style>"
            "<table><tr><td><span class='a b'>Ø8h7/</span><i><span class=a>g6</span></i></table>",
            "Ø8H7/g6",
        ),
        ("html", "<span style='font-family:&quot;Symbol&quot;'>&AElig;</span>25", "Ø25"),
        ("html", "<span style='font:small-caps 12pt Arial'>Ø25h7</span>", "Ø25H7"),
        ("html", "Ø20<span style='text-decoration:line-through'>t6</span>k6", "Ø20k6"),
        ("html", "<p hidden>M7<p style='display:none'>M9<b>0</b><p>M8", "M8"),
        ("html", "<p><s>M7<p>M9</s>M8", "M8"),
        ("html", "<table><tr><td><s>M7<td>M8</table>", "M8"),
        (
            "html",
            "Ø25<!--[if supportFields]><span style='mso-element:field-begin'></span> EQ\n"
            r"\f(H7;g6) <![endif]--><!--[if supportFields]><span></span><![endif]-->",
            "Ø25H7/g6",
        ),
        (
            "html",
            "Ø<math><msubsup><mn>25</mn><mn>-0,1</mn><mn>0</mn></msubsup></math>, M8",
            "Ø25 0/-0,1, M8",
        ),
        ("md", "Ø20<s>t6</s><span style='text-transform: uppercase'>h7</span>", "Ø20H7"),
        ("md", "Ø25^+0,2^~+0,1~ по&shy;садка", "Ø25 +0,2/+0,1 посадка"),
        ("tex", r"Ø25\textsc{h7}/g6 {\scshape m8}", "Ø25H7/g6 M8"),
        ("tex", r"Ø25\raisebox{1ex}{\tiny +0,2}\raisebox{-2pt}{\tiny +0,1}", "Ø25 +0,2/+0,1"),
        ("tex", r"Ø20\st{t6}\iffalse u7 \fi k6", "Ø20 k6"),
        ("tex", r"\begin{document}\SI{5}{\kilo\newton}\end{document} M7", "5 kN"),
    ],
)
def test_markup(markup, suffix, source, text):
    found = markup(suffix, source)
    assert (found.texts, found.gaps) == ([text], ())


@pytest.mark.parametrize(
    ("suffix", "source", "reason"),
    [
        ("html", "<pre>Ø20t6</pre>", "listings"),
        ("html", "<svg></svg>", "pictures"),
        ("html", "<iframe src=a.html></iframe>", "embedded objects"),
        ("html", "<link rel=stylesheet href=a.css>", "style sheet a.css"),
        ("md", "![вал](a.png)", "pictures"),
        ("md", "```\nØ20t6\n```", "listings"),
        ("tex", r"\begin{tikzpicture}\node{Ø20t6};\end{tikzpicture}", "pictures"),
    ],
)
def test_gaps_in_markup(markup, suffix, source, reason):
    [gap] = markup(suffix, f"a\n\n{source}").gaps
    assert reason in str(gap.reason)
    assert gap.place.line == 3


def test_a_line_break_inside_a_latex_cell_ends_no_row(markup):
    found = markup("tex", r"{\begin{tabular}{cc}\makecell{a\\b} & c \\ d & e\end{tabular}}")
    cells = {passage.text: passage.grid[1:] for passage in found.passages}
    assert cells == {"a b": (0, 0), "c": (0, 1), "d": (1, 0), "e": (1, 1)}


@pytest.mark.skipif(not libreoffice.find_program(), reason="LibreOffice is not installed")
def test_a_formula_in_rtf_is_read_or_named(markup):
    formula = r"{\mmath{\*\moMath{\mf{\mnum{\mr H7}}{\mden{\mr g6}}}}}"
    found = markup("rtf", rf"{{\rtf1 25{formula}\par}}")
    assert found.texts == ["25H7/g6"] or "formulas are not read" in str(found.gaps[0].reason)


EQUATION_PIECES = r"\f( \s( \s\up5( \a\al( \o( \b\lc\[( \r( \i( \l( ( ) ; , \ +0,1 H7"


@given(pieces=st.lists(st.sampled_from(EQUATION_PIECES.split()), max_size=12))
def test_a_broken_equation_takes_nothing_from_the_text_around_it(tmp_path_factory, pieces):
    body = paragraph("до ", field("EQ " + "".join(pieces)), " после")
    [text] = read_document(write_docx(tmp_path_factory.getbasetemp() / "broken.docx", body)).texts
    assert (text[:3], text[-6:]) == ("до ", " после")


@pytest.mark.parametrize(
    ("content", "text"),
    [
        (run("Ø32") + raised("H7") + run("/") + lowered("g6"), "Ø32H7/g6"),
        (run("Ø32") + raised("+") + raised("0,1") + run("/") + lowered("-0,2"), "Ø32 +0,1/-0,2"),
        (run("G1") + raised("1") + run("/") + lowered("2"), "G1¹/₂"),
        (run("Ø25А") + lowered("2а"), "Ø25А₂а"),
    ],
)
def test_a_stroke_between_raised_and_lowered_text(tmp_path, content, text):
    write_docx(tmp_path / "a.docx", paragraph(content))
    assert read_document(tmp_path / "a.docx").passages[0].text == text
