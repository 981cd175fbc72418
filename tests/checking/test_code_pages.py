import json

import ezdxf
import pytest

from normcheck.extract.documents import read_document

NOTES = "Шейка вала Ф20t6\nНеуказанные предельные отклонения размеров\n"


@pytest.mark.parametrize("encoding", ["cp1251", "cp866"])
def test_reports_name_a_code_page(cli, encoding):
    result = cli("check", "a.txt", files={"a.txt": NOTES.encode(encoding)})
    assert f"a.txt: read as {encoding}" in result.stdout
    assert "class-undefined-for-size" in result.stdout
    assert encoding in cli("check", "a.txt", "--format", "junit").stdout
    assert (
        json.loads(cli("check", "a.txt", "--format", "json").stdout)["files"][0]["encoding"]
        == encoding
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_unicode_goes_unsaid(cli, encoding):
    assert "read as" not in cli("check", "a.txt", files={"a.txt": NOTES.encode(encoding)}).stdout


def test_koi8_is_read_when_it_is_named(cli):
    result = cli("check", "a.txt", "--encoding", "KOI8-R", files={"a.txt": NOTES.encode("koi8-r")})
    assert "Шейка вала Ф20t6" in result.stdout
    assert "read as koi8-r" in result.stdout


def test_a_drawing_takes_the_encoding_too(cli):
    drawing = ezdxf.new("R2000")
    drawing.encoding = "cp1251"
    drawing.modelspace().add_text("Шейка Ф20t6")
    drawing.saveas("a.dxf", encoding="koi8-r")
    result = cli("check", "a.dxf", "--encoding", "koi8-r")
    assert "Шейка Ф20t6" in result.stdout
    assert "read as koi8-r" in result.stdout


def test_other_commands_name_a_guessed_code_page_beside_their_answer(cli):
    table = "Номер детали;Диаметр отверстия Ф25H7\n1;25,01\n".encode("cp1251")
    result = cli("verdicts", "a.csv", "--json", files={"a.csv": table})
    assert "a.csv: read as cp1251" in result.stderr
    assert json.loads(result.stdout)["summary"]["good"] == 1


def test_lookups_from_standard_input_take_the_encoding(cli):
    result = cli("explain", "-", "--json", "--encoding", "cp866", stdin="Ф25H7\n".encode("cp866"))
    assert json.loads(result.stdout)["kind"] == "size"


def test_one_encoding_serves_a_folder_that_also_holds_utf8(cli):
    files = {"f/old.txt": NOTES.encode("koi8-r"), "f/new.txt": NOTES.encode()}
    result = cli("check", "f", "--encoding", "koi8-r", files=files)
    assert result.stdout.count("| Шейка вала Ф20t6") == 2
    assert result.stdout.count("read as") == 1


@pytest.mark.parametrize("text", ["Б", "Вал Ф25H7", "Ф25Н7", "1х45° Вал Ф25H7"])
@pytest.mark.parametrize(
    ("declared", "saved"), [("cp1251", "cp1251"), ("cp1251", "utf-8"), ("gbk", "utf-8")]
)
def test_a_drawing_with_few_words_is_read_as_it_was_saved(tmp_path, text, declared, saved):
    drawing = ezdxf.new("R2000")
    drawing.encoding = declared
    drawing.modelspace().add_text(text)
    drawing.saveas(tmp_path / "a.dxf", encoding=saved)
    assert read_document(tmp_path / "a.dxf").texts == [text]


def test_a_drawing_in_the_dos_page_under_a_windows_header(tmp_path):
    drawing = ezdxf.new("R2000")
    drawing.encoding = "cp1251"
    drawing.modelspace().add_text("Неуказанные радиусы 2 мм")
    drawing.saveas(tmp_path / "a.dxf", encoding="cp866")
    assert read_document(tmp_path / "a.dxf").texts == ["Неуказанные радиусы 2 мм"]


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_wide_unicode_needs_no_byte_order_mark(tmp_path, encoding):
    (tmp_path / "a.txt").write_bytes(NOTES.encode(encoding))
    assert read_document(tmp_path / "a.txt").texts == NOTES.splitlines()


PART = "normcheck: 1\nkind: part\nname: вал\nfeatures:\n  - name: шейка\n    size: Ф20k6\n"
CHAIN = "normcheck: 1\nkind: chain\ntitle: шейка\nincreasing:\n  A1: 9h9\ndecreasing:\n  A2: 5h9\n"
ASSEMBLY = "normcheck: 1\nkind: assembly\nparts:\n  - file: a.yaml\n"


@pytest.mark.parametrize(
    ("command", "named", "text"),
    [("chain", "a.yaml", CHAIN), ("plan", "a.yaml", PART), ("plan", "set.yaml", PART)],
)
def test_yaml_files_and_the_parts_they_name_take_the_encoding(cli, command, named, text):
    files = {"a.yaml": text.encode("koi8-r"), "set.yaml": ASSEMBLY}
    result = cli(command, named, "--encoding", "koi8-r", files=files)
    assert "шейка" in result.stdout
    assert "read as" not in result.stderr
