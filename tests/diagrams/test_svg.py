from xml.etree import ElementTree

from normcheck.core.phrases import Phrase
from normcheck.diagrams.svg import Canvas

SVG = "{http://www.w3.org/2000/svg}"


def test_text_stays_text():
    canvas = Canvas(200, 100)
    canvas.text((10, 10), '<b>"A" & B</b>\x00')
    root = ElementTree.fromstring(canvas.picture("a < b").svg)
    assert root.find(f"{SVG}text").text == '<b>"A" & B</b>\ufffd'
    assert root.find(f"{SVG}title").text == "a < b"
    assert (root.get("width"), root.get("viewBox")) == ("200", "0 0 200 100")


def test_an_arrow_has_its_heads_at_its_ends():
    canvas = Canvas(200, 100)
    canvas.arrow((0, 50), (100, 50), both=True)
    canvas.arrow((5, 5), (5, 5))
    heads = ElementTree.fromstring(canvas.picture("").svg).findall(f"{SVG}polygon")
    assert [head.get("points").split()[0] for head in heads] == ["100,50", "0,50"]


def test_a_canvas_grows_to_hold_what_is_drawn_and_its_legend():
    canvas = Canvas()
    canvas.rect((10, 40), 290, 60, "none")
    canvas.text((0, 50), "a label at the very edge", anchor="middle")
    title, legend = Phrase("Title", "Заголовок"), Phrase("Legend", "Обозначения")
    root = ElementTree.fromstring(canvas.headed(title, "ru", legend).svg)
    label, heading, under = root.findall(f"{SVG}text")
    assert root.get("width") == "316"
    assert float(label.get("x")) > 50
    assert (heading.text, under.text) == ("Заголовок", "Обозначения")
    assert 100 < float(under.get("y")) < float(root.get("height"))
