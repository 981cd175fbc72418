import re
from contextlib import suppress

import ezdxf
import pytest
from ezdxf.lldxf.encoding import decode_dxf_unicode

from normcheck.core.errors import UnreadableFileError
from normcheck.extract.documents import read_document
from normcheck.readers.dxf.loading import load
from normcheck.reports.marks.dxf import annotate

NOTE = "Отверстие Ø20H7 развернуть"


def sample(path, version="R2000", encoding="cp1251", fmt="asc"):
    drawing = ezdxf.new(version)
    drawing.encoding = encoding
    for index, text in enumerate([NOTE.replace("Ø", "%%c"), "40h9", "M12"]):
        drawing.modelspace().add_text(text, dxfattribs={"insert": (0, -20 * index)})
    drawing.saveas(path, fmt=fmt)
    return path


def texts_of(path):
    return [passage.text for passage in read_document(path).passages]


@pytest.mark.parametrize("fmt", ["asc", "bin"])
@pytest.mark.parametrize("encoding", ["cp1251", "cp1252"])
@pytest.mark.parametrize("version", ["R12", "R2000", "R2007", "R2018"])
def test_versions_and_code_pages(tmp_path, version, encoding, fmt):
    assert texts_of(sample(tmp_path / "a.dxf", version, encoding, fmt)) == [NOTE, "40h9", "M12"]


@pytest.mark.parametrize(
    ("encoding", "page", "line_end"),
    [
        ("cp1251", "ANSI_1252", "\r\n"),
        ("cp866", "dos866", "\r\n"),
        ("utf-8", "ANSI_1251", "\n"),
        ("cp1251", "ANSI_1251", "  \n"),
        ("utf-8-sig", "ANSI_1251", "\r"),
        ("utf-16", "ANSI_1251", "\r\n"),
    ],
)
def test_the_text_outweighs_the_declared_code_page(tmp_path, encoding, page, line_end):
    path = sample(tmp_path / "a.dxf")
    text = path.read_text("cp1251").replace("ANSI_1251", page).replace("\n", line_end)
    path.write_bytes(text.encode(encoding))
    assert texts_of(path) == [NOTE, "40h9", "M12"]
    assert not read_document(path).gaps


def test_a_file_of_entities_alone(tmp_path):
    tags = "999 made 0 SECTION 2 ENTITIES 0 TEXT 8 0 10 0 20 0 40 2 1 25h6 0 ENDSEC 0 EOF"
    (tmp_path / "a.dxf").write_text("\n".join(tags.split()))
    assert texts_of(tmp_path / "a.dxf") == ["25h6"]


def test_a_file_cut_short_gives_its_beginning_and_says_so(tmp_path):
    path = sample(tmp_path / "a.dxf")
    path.write_bytes(path.read_bytes().partition(b"M12")[0])
    assert texts_of(path) == [NOTE, "40h9"]
    assert "cut short" in str(read_document(path).gaps[0].reason)


def test_a_damaged_file_is_repaired_and_says_so(tmp_path):
    path = sample(tmp_path / "a.dxf")
    path.write_bytes(path.read_bytes().replace(b"40h9", b"40h9\nstray line"))
    assert texts_of(path) == [NOTE, "40h9", "M12"]
    assert "damaged" in str(read_document(path).gaps[0].reason)


@pytest.mark.parametrize("fmt", ["asc", "bin"])
def test_a_file_cut_in_its_header_is_refused(tmp_path, fmt):
    path = sample(tmp_path / "a.dxf", fmt=fmt)
    path.write_bytes(path.read_bytes()[:900])
    with pytest.raises(UnreadableFileError, match="damaged"):
        read_document(path)


def test_what_cannot_be_opened_is_named(drawing, model, saved):
    drawing.add_xref_def("frame.dwg", "frame")
    drawing.blocks.new("loop").add_blockref("loop", (0, 0))
    for name in ("frame", "loop"):
        model.add_blockref(name, (0, 0))
    model.add_image(drawing.add_image_def("scan.png", (9, 9)), (0, 0), (9, 9))
    external, loop, picture = (str(gap.reason) for gap in saved().gaps)
    assert "external reference 'frame'" in external
    assert "'loop' holds itself" in loop
    assert "picture" in picture


def test_objects_of_an_add_on_are_named(tmp_path):
    path = sample(tmp_path / "a.dxf")
    text = path.read_text("cp1251")
    path.write_text(text.replace("\nTEXT\n", "\nMCSDBOBJECT\n", 1), "cp1251")
    assert "MCSDBOBJECT" in str(read_document(path).gaps[0].reason)


def test_lines_alone_are_not_a_clean_drawing(model, saved):
    model.add_spline([(0, 0), (1, 1), (2, 0)])
    model.add_line((0, 0), (1, 1))
    assert "no text" in str(saved().gaps[0].reason)


def test_blocks_that_multiply_are_refused(drawing, model, saved):
    drawing.blocks.new("0").add_text("10")
    for level in range(1, 12):
        block = drawing.blocks.new(str(level))
        for _ in range(10):
            block.add_blockref(str(level - 1), (0, 0))
    model.add_blockref("11", (0, 0))
    with pytest.raises(UnreadableFileError, match="unfold"):
        saved()


def binary_notes(path, version="R2010"):
    drawing = ezdxf.new(version)
    for row in range(20):
        drawing.modelspace().add_text(f"Note {row}", dxfattribs={"insert": (0, -10 * row)})
    drawing.saveas(path, fmt="bin")
    return path.read_bytes()


@pytest.mark.parametrize("version", ["R12", "R2000", "R2018"])
@pytest.mark.parametrize("rest", [b"", b"\0" + b"\xfe" * 900])
def test_a_damaged_binary_file_gives_its_beginning(tmp_path, version, rest):
    path = tmp_path / "part.dxf"
    data = binary_notes(path, version)
    path.write_bytes(data[: data.index(b"Note 12") + 3] + rest)
    document = read_document(path)
    assert [passage.text for passage in document.passages] == [f"Note {n}" for n in range(12)]
    assert "cut short" in document.gaps[0].reason.en


def test_a_binary_file_cut_in_its_header_is_refused(tmp_path):
    path = tmp_path / "part.dxf"
    path.write_bytes(binary_notes(path)[:700])
    with pytest.raises(UnreadableFileError, match="damaged beyond repair"):
        read_document(path)


def test_cyrillic_in_a_binary_file_under_the_default_code_page(tmp_path):
    path = tmp_path / "part.dxf"
    data = binary_notes(path, "R2000")
    path.write_bytes(data.replace(b"Note 0", "Размеры для справок".encode("cp1251")))
    assert read_document(path).passages[0].text == "Размеры для справок"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b"AcDbPoint\n", b"AcDbPoint\n310\n\xf2\x91u\xe8\n"),
        (b"  0\nPOINT\n", b"  0\nEXTRUDEDSURFACE\n" + b"100\nAcDb\n" * 5 + b"  0\nPOINT\n"),
        (b"ACAD_MLEADERSTYLE\n350\n", b"ACAD_MLEADERSTYLE\n350\n0\n  3\nOTHER\n350\n"),
    ],
)
def test_one_unloadable_object_does_not_lose_the_drawing(drawing, model, tmp_path, old, new):
    model.add_point((0, 0))
    model.add_text("30°")
    path = tmp_path / "part.dxf"
    drawing.saveas(path)
    data = path.read_bytes().replace(b"\r\n", b"\n")
    assert old in data
    path.write_bytes(data.replace(old, new))
    (text,) = load(path).drawing.modelspace().query("TEXT")
    assert decode_dxf_unicode(text.dxf.text) == "30°"


def test_a_stray_byte_does_not_join_two_numbers(tmp_path):
    path = sample(tmp_path / "a.dxf", "R2018")
    path.write_bytes(path.read_bytes().replace(b"40h9", b"40\xb11"))
    assert texts_of(path)[1] == "40\ufffd1"


def test_a_western_file_whose_only_sign_is_the_degree(tmp_path):
    drawing = ezdxf.new("R2000")
    drawing.modelspace().add_text("45°")
    drawing.saveas(tmp_path / "a.dxf")
    assert texts_of(tmp_path / "a.dxf") == ["45°"]


def test_wherever_a_file_is_cut_before_its_last_entity_that_is_told(tmp_path):
    data = sample(path := tmp_path / "a.dxf").read_bytes()
    last = data.index(b"M12")
    section_ends = [match.end() for match in re.finditer(b"ENDSEC", data[:last])]
    for end in [*section_ends, *range(last - 400, last + 3, 13)]:
        path.write_bytes(data[:end])
        with suppress(UnreadableFileError):
            assert read_document(path).is_cut_short


def test_a_file_that_lists_materials_it_lacks_can_be_marked(tmp_path):
    drawing = ezdxf.new("R2010")
    drawing.modelspace().add_text("%%c20t6")
    drawing.saveas(path := tmp_path / "part.dxf")
    handle = drawing.materials.get("ByLayer").dxf.handle
    path.write_text(path.read_text().replace(f"  5\n{handle}\n", "  5\nFFF\n"))
    (tmp_path / "copy.dxf").write_bytes(annotate(path, [], "en"))
    assert [each.text for each in read_document(tmp_path / "copy.dxf").passages] == ["Ø20t6"]
