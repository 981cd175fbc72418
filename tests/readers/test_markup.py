"""Plain text, Markdown, HTML and LaTeX."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from normcheck.core.errors import UnreadableFileError
from normcheck.extract.documents import read_document


@pytest.fixture(scope="module")
def document(tmp_path_factory):
    folder = tmp_path_factory.mktemp("markup")

    def written(suffix, source, encoding="utf-8"):
        path = folder / f"a.{suffix}"
        path.write_bytes(source.encode(encoding))
        return read_document(path)

    return written


def checked(document):
    return [passage for passage in document.passages if passage.role != "code"]


@pytest.mark.parametrize(
    ("suffix", "source", "text"),
    [
        ("md", "**Ø25**H7 и _вал_ `M8`", "Ø25H7 и вал M8"),
        ("md", "Шпонка 20*8*3, размер 50*, d_1 и d_2", "Шпонка 20*8*3, размер 50*, d_1 и d_2"),
        ("md", "[ГОСТ 2.307](a/H264) ![M9](b.png)~~M7~~\\*", "ГОСТ 2.307 *"),
        ("md", "25<sup>+0,2</sup><sub>+0,1</sub> &plusmn;", "25 +0,2/+0,1 ±"),
        ("md", "Ø2<sup>+0,25</sup>3 отв.", "Ø2 +0,25 3 отв."),
        ("html", "Ø9<sup>+0,2</sup><sub>+0,1</sub>4 отв., 1<b>2</b>", "Ø9 +0,2/+0,1 4 отв., 12"),
        ("tex", "Ø8$_{-0,1}$2 отв.", "Ø8 -0,1 2 отв."),
        ("md", r"$\varnothing 25^{+0.021}_{0}$", "Ø25 +0.021/0"),
        ("md", "```\nP1 --> D2\n```\n<!--\nM9\n-->\n\n    Ø25H7", "Ø25H7"),
        (
            "html",
            "<p>&Oslash;25<b>H7</b>\n  &amp; M8<script>M9</script><del>M7</del>",
            "Ø25H7 & M8",
        ),
        ("html", "25<sup>+0,2</sup><sub>+0,1</sub> <pre>M9</pre>", "25 +0,2/+0,1"),
        ("tex", r"$\varnothing 25^{+0{,}021}_{-0{,}013}$", "Ø25 +0,021/-0,013"),
        ("tex", r"$\varnothing25\frac{H7}{g6}$, M12$\times$1,5", "Ø25H7/g6, M12×1,5"),
        ("tex", r"$50\pm0{,}1$, $20^\circ$C, $10^6$, $d_1$", "50±0,1, 20°C, 10⁶, d₁"),
        ("tex", "ГОСТ~19.201--78\\label{M9} % M7\nна 5\\%", "ГОСТ 19.201–78 на 5%"),
        ("tex", r"$30\substack{+0.2\\+0.1}$", "30 +0.2/+0.1"),
        ("tex", r"\newcommand{\tol}[3]{$#1^{#2}_{#3}$}\tol{30}{0}{-0,2}", "30 0/-0,2"),
        ("tex", "\\begin{verbatim}\nM9 {\n\\end{verbatim}\\verb|M7|M8", "M8"),
        ("tex", r"\usepackage[T2A]{fontenc}\begin{document}M8\end{document}", "M8"),
    ],
)
def test_text_reads_as_it_is_shown(document, suffix, source, text):
    assert [passage.text for passage in checked(document(suffix, source))] == [text]


@pytest.mark.parametrize(
    ("suffix", "source"),
    [
        ("txt", "a\n\n\x0cШейка\tØ20t6"),
        ("md", "# a\n\n> 1. **Шейка** [вала](a.md) *Ø20t6*"),
        ("md", "| a | b |\n|---|---|\n| `x\\|y` | **Ø20t6** |"),
        ("md", "## Шейка Ø20t6 ##"),
        ("html", "<p>a &amp; b\n\n   c&nbsp;d  <i>e</i> &lt; Ø20t6</p>"),
        ("html", "<table><tr><td><p>a</p>\n<p>b Ø20t6</table>"),
        ("tex", "a % b\n  \\textbf{c} $x^2$ --- Ø20t6"),
        ("tex", "\\def\\x#1{(#1)}\n\n\\section{a \\x{b Ø20t6}}"),
        ("csv", 'a;b\n"x ""y""\nz";"""q"" Ø20t6"'),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_places_lead_back_to_the_source(document, suffix, source, line_end):
    passages = document(suffix, source.replace("\n", line_end)).passages
    [place] = [p.place_at(p.text.index("Ø20t6")) for p in passages if "Ø20t6" in p.text]
    assert source.split("\n")[place.line - 1][place.column - 1 :].startswith("Ø20t6")


@pytest.mark.parametrize(
    ("suffix", "source"),
    [
        ("md", "Общие\n===\n## Состав\n1. **Вал**\n\n|a|b|\n|-|-|\n||M8|"),
        (
            "html",
            "<h1>Общие</h1><h2>Состав</h2><ol><li><b>Вал</b></ol>"
            "<table><tr><td rowspan=2>a<td>b<tr><td>M8</table>",
        ),
        (
            "tex",
            r"\starchaptertz{Общие}\section*{Состав}\begin{enumerate}\item {\bf Вал}\end{enumerate}"
            r"\begin{tabular}{|c|p{2cm}|}\hline a & b \\ & M8 \\ \end{tabular}",
        ),
    ],
)
def test_structure(document, suffix, source):
    first, second, item, *cells = document(suffix, source).passages
    assert [(p.text, p.role, p.level) for p in (first, second)] == [
        ("Общие", "heading", 1),
        ("Состав", "heading", 2),
    ]
    assert (item.text, item.number, item.bold) == ("Вал", "1.", True)
    assert {p.text: p.grid for p in cells} == {"a": (0, 0, 0), "b": (0, 0, 1), "M8": (0, 1, 1)}


def test_latex_numbers_its_headings_and_names_what_it_does_not_follow(document):
    found = document("tex", r"\chapter{a}\section{b}\section[c]{c}\chapter{d}\input{shaft}")
    assert [p.number for p in found.passages] == ["1", "1.1", "1.2", "2"]
    assert "included file shaft" in str(found.gaps[0].reason)


def test_a_declared_charset_counts_unless_the_page_was_saved_again_as_unicode(document):
    page = '<meta charset="iso-8859-5"><p>Вал'
    for encoding in ("iso-8859-5", "utf-8", "utf-16"):
        assert document("html", page, encoding).passages[0].text == "Вал"


@pytest.mark.parametrize(
    ("suffix", "source", "reason"),
    [
        ("tex", r"\def\a{\b\b}\def\b{\a\a}\a", "expands without end"),
        ("tex", "x^{" * 100, "nested deeper"),
        ("md", ">" * 300 + " M8", "nested deeper"),
        ("html", "<table><tr><td>" * 300, "nested deeper"),
        ("html", "<p>a <!-- b <p>M9", "cut short"),
        ("txt", "a\n" + "x" * 1_000_001, "2: the line is longer"),
    ],
    ids=["macro", "latex", "markdown", "html", "comment", "line"],
)
def test_limits(document, suffix, source, reason):
    with pytest.raises(UnreadableFileError, match=reason):
        document(suffix, source)


MARKUP = r"""* ** _ ` $ | - # > [ ] ( ) { } ^ & \\ \ % " ; , 25 Ø <table> <td> </td> <tr> <sup> <!--
--> <![ &amp; \frac \item \section \def \newcommand \a #1 \begin{tabular} \end{tabular} \title"""


@pytest.mark.parametrize("suffix", ["md", "html", "tex", "csv"])
@given(pieces=st.lists(st.sampled_from([*MARKUP.split(), " ", "\n", "\n\n"]), max_size=25))
def test_any_markup_is_read_or_refused_with_a_reason(document, suffix, pieces):
    source = "".join(pieces)
    try:
        passages = document(suffix, source).passages
    except UnreadableFileError:
        return
    assert all(1 <= passage.place.line <= source.count("\n") + 1 for passage in passages)
