from xml.etree import ElementTree

import ezdxf
import pytest

from normcheck.core.findings import Finding
from normcheck.extract.documents import read_document
from normcheck.reports.marks import COLOURS, Mark, dxf

SVG = "{http://www.w3.org/2000/svg}"
MESSAGE = "поле t6 не определено для Ø20 <b> 100%%c"


def save(path, version="R2010", fmt="asc", *, far_text_at=None):
    drawing = ezdxf.new(version)
    model = drawing.modelspace()
    model.add_circle((0, 0), 20)
    model.add_text("Шейка %%c20t6", dxfattribs={"insert": (0, 30)})
    model.add_text("<script>&", dxfattribs={"insert": (0, -30)})
    if far_text_at:
        model.add_text("далеко", dxfattribs={"insert": (far_text_at, 0)})
    drawing.saveas(path, fmt=fmt)
    return path


def marks_for(path):
    passage = read_document(path).passages[0]
    return [
        Mark(7, "7", Finding("a", "error", MESSAGE, place=passage.place, text=passage.text)),
        Mark(8, "8", Finding("b", "note", "о файле в целом")),
    ]


@pytest.mark.parametrize(("version", "fmt"), [("R12", "asc"), ("R2000", "bin"), ("R2018", "asc")])
def test_a_copy_gets_a_layer_of_marks(tmp_path, version, fmt):
    source, target = save(tmp_path / "a.dxf", version, fmt), tmp_path / "b.dxf"
    before = source.read_bytes()
    target.write_bytes(dxf.annotate(source, marks_for(source), "ru"))
    copy = ezdxf.readfile(target)
    added = copy.modelspace().query('*[layer=="NORMCHECK"]')
    (outline,) = added.query("POLYLINE")
    number, message, _, general = (
        ezdxf.decode_dxf_unicode(t.dxf.text) for t in added.query("TEXT")
    )
    xs, ys, _ = zip(*outline.points(), strict=True)
    assert min(xs) < 0 < max(xs) and min(ys) < 30 < max(ys) < 40
    assert (number, general) == ("7", "8. замечание: о файле в целом [b]")
    assert message.startswith("7. ошибка: поле t6 не определено для Ø20")
    assert (copy.acad_release, len(copy.modelspace())) == (version, 3 + len(added))
    assert source.read_bytes() == before
    assert target.read_bytes().startswith(b"AutoCAD Binary") == (fmt == "bin")


def test_a_marked_copy_reads_the_same_and_is_marked_afresh(tmp_path):
    source, once, twice = save(tmp_path / "a.dxf"), tmp_path / "b.dxf", tmp_path / "c.dxf"
    once.write_bytes(dxf.annotate(source, marks_for(source), "en"))
    twice.write_bytes(dxf.annotate(once, marks_for(once), "en"))
    assert read_document(once).passages == read_document(source).passages
    assert len(ezdxf.readfile(twice).modelspace()) == len(ezdxf.readfile(once).modelspace())


def test_our_frame_around_a_letter_is_not_read_as_a_datum_symbol(tmp_path):
    drawing = ezdxf.new()
    drawing.modelspace().add_text("Б", dxfattribs={"height": 5})
    drawing.saveas(source := tmp_path / "a.dxf")
    (tmp_path / "b.dxf").write_bytes(dxf.annotate(source, marks_for(source), "en"))
    assert read_document(tmp_path / "b.dxf") == read_document(source)
    assert dxf.pictures(tmp_path / "b.dxf", []) == dxf.pictures(source, [])


def test_what_somebody_drew_on_our_layer_is_kept_and_checked(tmp_path, marked):
    drawing = ezdxf.readfile(once := marked(save(tmp_path / "a.dxf")))
    drawing.modelspace().add_text("%%c22t6", dxfattribs={"layer": "NORMCHECK", "insert": (0, 60)})
    drawing.save()
    assert "Ø22t6" in [passage.text for passage in read_document(marked(once)).passages]


def test_a_copy_keeps_the_letters_of_an_encoding_that_was_named(tmp_path, cli):
    drawing = ezdxf.new("R2000")
    drawing.modelspace().add_text("WORD %%c20t6")
    drawing.saveas(source := tmp_path / "a.dxf")
    source.write_bytes(source.read_bytes().replace(b"WORD", "Шейка вала".encode("koi8-r")))
    cli("check", "a.dxf", "--encoding", "koi8-r", "--annotate", "out")
    (copy,) = (tmp_path / "out").iterdir()
    assert [passage.text for passage in read_document(copy).passages] == ["Шейка вала Ø20t6"]


def test_a_picture_has_the_text_as_text_and_the_mark_around_it(tmp_path):
    source = save(tmp_path / "a.dxf")
    (picture,) = dxf.pictures(source, marks_for(source))
    root = ElementTree.fromstring(picture.svg)
    assert [text.text for text in root.iter(f"{SVG}text")] == ["Шейка Ø20t6", "<script>&", "7"]
    assert root.find(f".//{SVG}title").text == MESSAGE
    mark = root.find(f".//{SVG}rect[@stroke='{COLOURS['error']}']")
    moved = root.find(f"{SVG}g[@transform]").get("transform")
    x, y = map(float, moved.removeprefix("translate(").partition(")")[0].split())
    assert 0 < x - float(mark.get("x")) < float(mark.get("width"))
    assert 0 < y - float(mark.get("y")) < float(mark.get("height"))


def test_small_text_gets_a_close_up(tmp_path):
    source = save(tmp_path / "a.dxf", far_text_at=5000)
    whole, close_up = dxf.pictures(source, marks_for(source))
    assert (whole.title, close_up.title) == ("Model", "Model: 7")
    assert "Шейка" in close_up.svg and "далеко" not in close_up.svg


def test_a_layout_shows_the_model_through_its_viewport(tmp_path):
    drawing = ezdxf.readfile(save(tmp_path / "a.dxf", far_text_at=5000))
    paper = drawing.layout("Layout1")
    paper.add_text("Штамп")
    paper.add_viewport((100, 100), (100, 100), view_center_point=(0, 0), view_height=200)
    drawing.save()
    layout = dxf.pictures(tmp_path / "a.dxf", [])[-1]
    assert layout.title == "Layout1"
    assert "Штамп" in layout.svg and "Шейка" in layout.svg and "далеко" not in layout.svg
