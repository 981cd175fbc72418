"""Runs of raised text in XLS files that LibreOffice does not write, built record by record."""

from struct import pack

from normcheck.extract.documents import read_document
from office_files import compound_file

EXCEL_95, EXCEL_97 = 0x500, 0x600
PLAIN, RAISED = 0, 1  # the fonts' indexes


def record(kind, body=b""):
    return pack("<HH", kind, len(body)) + body


def texts_in(tmp_path, version, shared, cells):
    def name(text):
        return bytes([len(text)]) + b"\0" * (version == EXCEL_97) + text

    def substream(kind, records):
        return record(0x809, pack("<HH12x", version, kind)) + records + record(0x0A)

    def workbook(sheet_at):
        fonts = (record(0x31, pack("<8xH4x", script) + name(b"Arial")) for script in (0, 1))
        sheet = record(0x85, pack("<IH", sheet_at, 0) + name(b"a"))
        return substream(0x05, b"".join(fonts) + record(0xE0, bytes(20)) + sheet + shared)

    stream = workbook(len(workbook(0))) + substream(0x10, cells)
    container = compound_file("Workbook" if version == EXCEL_97 else "Book", stream)
    (tmp_path / "a.xls").write_bytes(container)
    return read_document(tmp_path / "a.xls").texts


def test_excel_95_keeps_runs_in_the_cell_and_letters_in_a_code_page(tmp_path):
    text = "Вал 25+0,1".encode("cp1251")
    cell = record(0xD6, pack("<4H", 0, 0, 0, len(text)) + text + bytes([1, 6, RAISED]))
    assert texts_in(tmp_path, EXCEL_95, record(0x42, pack("<H", 1251)), cell) == ["Вал 25 +0,1"]


def test_a_shared_string_may_change_its_width_from_record_to_record(tmp_path):
    """The runs count 𝐷 as two, and the table claims more strings than it has."""
    narrow, wide = "Ø25 ".encode("latin-1"), "𝐷 30+0,1 мм".encode("utf-16-le")
    head = pack("<IIHBH", 3, 3, len(narrow) + len(wide) // 2, 0x08, 2)
    runs = pack("<4H", 9, RAISED, 13, PLAIN)
    strings = record(0xFC, head + narrow) + record(0x3C, b"\1" + wide + runs)
    cell = record(0xFD, pack("<3HI", 0, 0, 0, 0))
    assert texts_in(tmp_path, EXCEL_97, strings, cell) == ["Ø25 𝐷 30 +0,1 мм"]
