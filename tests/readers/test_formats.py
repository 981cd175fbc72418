"""Telling formats apart, and bad input."""

import sys
import tempfile

import pytest

from normcheck.core.errors import UnreadableFileError
from normcheck.extract.documents import read_document
from normcheck.readers import SUFFIXES, bounds, libreoffice
from office_files import compound_file, paragraph, write_docx, write_open_document, write_zip

RTF = rb"{\rtf1\ansi\ansicpg1251 \u216?25{\super +0,2}{\sub +0,1}\par}"


def refusal(path):
    with pytest.raises(UnreadableFileError) as caught:
        read_document(path)
    assert caught.value.file == str(path)
    assert caught.value.render("ru") != caught.value.render("en")
    return str(caught.value)


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [
        ("a.docx", b"", "is empty"),
        ("~$a.docx", b"\x05Admin", "lock file"),
        (".~lock.a.odt#", b",user,host", "lock file"),
        ("a.docx", b"just text", "not DOCX"),
        ("a.xlsx", bytes(range(256)), "damaged"),
        ("a.xlsx", compound_file("EncryptedPackage"), "encrypted"),
        ("a.xls", compound_file("Workbook"), "damaged"),
        ("a.doc", compound_file("Workbook")[:600], "damaged"),
        ("a.dxf", b"AC1032\0\0\0", "save the drawing as DXF"),
        ("a.CDW", b"PK\x03\x04", "KOMPAS-3D"),
        ("a.slddrw", compound_file("Contents"), "STEP AP242"),
        ("a.pdf", b"\x89PNG\r\n", "a picture has no text"),
        ("a.txt", bytes(range(256)), "not recognised"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_files_are_refused_with_the_cause(tmp_path, name, content, reason):
    (tmp_path / name).write_bytes(content)
    assert reason in refusal(tmp_path / name)


def test_missing_files_folders_and_archives(tmp_path):
    assert "no such file" in refusal(tmp_path / "a.txt")
    assert "not a regular file" in refusal(tmp_path)
    assert "unpack it" in refusal(write_zip(tmp_path / "a.zip", {"a.txt": "M8"}))


def test_an_encrypted_open_document(tmp_path):
    manifest = {"META-INF/manifest.xml": "<manifest:encryption-data/>"}
    assert "encrypted" in refusal(write_open_document(tmp_path / "a.odt", "", members=manifest))


def test_a_document_cut_short_anywhere_is_refused(tmp_path):
    path = write_docx(tmp_path / "a.docx", paragraph("M8"))
    whole = path.read_bytes()
    for length in range(4, len(whole) - 1, 97):
        path.write_bytes(whole[:length])
        assert "damaged or cut short" in refusal(path)


def test_limits_on_size_and_nesting(tmp_path, monkeypatch):
    deep = write_docx(tmp_path / "deep.docx", "<w:sdt>" * 300 + "</w:sdt>" * 300)
    assert "nested deeper than the limit of 256" in refusal(deep)
    packed = write_docx(tmp_path / "packed.docx", paragraph("x" * 20_000))
    monkeypatch.setattr(bounds, "UNPACKED_MB", bounds.UNPACKED_MB._replace(most=0.01))
    assert "unpacks to more" in refusal(packed)
    monkeypatch.setattr(bounds, "FILE_MB", bounds.FILE_MB._replace(most=0.0001))
    assert "larger than the limit" in refusal(packed)


def test_nesting_just_within_the_limit_is_read(tmp_path):
    body = "<w:tbl><w:tr><w:tc>" * 80 + paragraph("M8") + "</w:tc></w:tr></w:tbl>" * 80
    assert [p.text for p in read_document(write_docx(tmp_path / "a.docx", body)).passages] == ["M8"]


def test_content_outranks_the_name(tmp_path):
    assert read_document(write_docx(tmp_path / "a.doc", paragraph("M8"))).format == "docx"
    assert read_document(write_open_document(tmp_path / "a.txt", "")).format == "odt"
    for content, name in (("<table><tr><td>M8", "html"), ("вал\tM8", "csv")):
        (tmp_path / "a.xls").write_text(content, encoding="cp1251")
        document = read_document(tmp_path / "a.xls")
        assert (document.format, document.passages[-1].text) == (name, "M8")


def test_a_folder_walk_picks_up_drawings_that_cannot_be_read():
    assert {".dwg", ".cdw"} <= SUFFIXES
    assert ".png" not in SUFFIXES


def test_without_libreoffice_the_advice_is_to_save_as_docx(tmp_path, monkeypatch):
    monkeypatch.setattr("shutil.which", lambda _: None)
    (tmp_path / "a.doc").write_bytes(RTF)
    assert "save the file as DOCX" in refusal(tmp_path / "a.doc")


@pytest.mark.skipif(not libreoffice.find_program(), reason="LibreOffice is not installed")
def test_rtf_through_libreoffice(tmp_path):
    path = tmp_path / "записка 1.rtf"
    path.write_bytes(RTF)
    document = read_document(path)
    assert (document.format, document.passages[0].text) == ("rtf", "Ø25 +0,2/+0,1")
    path.write_bytes(RTF[:-3])
    assert "cut short" in refusal(path)


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in is a shell script")
def test_a_conversion_that_hangs_is_ended_and_leaves_no_files(tmp_path, monkeypatch):
    program, scratch = tmp_path / "soffice", tmp_path / "scratch"
    program.write_text('#!/bin/sh\n: > "$TMPDIR/lu1.tmp"\nsleep 60\n')
    program.chmod(0o755)
    scratch.mkdir()
    monkeypatch.setenv("TMPDIR", str(scratch))
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    monkeypatch.setattr(libreoffice, "find_program", lambda: str(program))
    monkeypatch.setattr(bounds, "MAX_CONVERSION_SECONDS", 0.3)
    (tmp_path / "a.rtf").write_bytes(RTF)
    assert "did not convert" in refusal(tmp_path / "a.rtf")
    assert not list(scratch.iterdir())


def with_entity(path, definition):
    names = "urn:oasis:names:tc:opendocument:xmlns"
    content = (
        f'<!DOCTYPE d [<!ENTITY class {definition}>]><d xmlns="{names}:office:1.0"><body>'
        f'<p xmlns="{names}:text:1.0">Ø25&class; и M8</p></body></d>'
    )
    write_zip(path, {"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": content})
    return path


def test_an_entity_is_read_unless_it_names_another_file(tmp_path):
    [passage] = read_document(with_entity(tmp_path / "a.odt", '"H7"')).passages
    assert passage.text == "Ø25H7 и M8"
    (tmp_path / "class.txt").write_text("H7")
    outside = f'SYSTEM "{(tmp_path / "class.txt").as_uri()}"'
    assert "damaged" in refusal(with_entity(tmp_path / "b.odt", outside))
