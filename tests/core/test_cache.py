import os

import pytest

from normcheck.core.cache import cached_json


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMCHECK_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_an_entry_is_reused_until_its_input_changes(folder):
    assert cached_json("t", [b"a"], lambda: 1) == 1
    assert cached_json("t", [b"a"], lambda: 2) == 1
    assert cached_json("t", [b"b"], lambda: 3) == 3


def test_a_changed_digit_is_not_believed(folder):
    cached_json("t", [b"a"], lambda: [21])
    (entry,) = folder.iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"[21]", b"[27]"))
    assert cached_json("t", [b"a"], lambda: [21]) == [21]


def test_a_half_written_entry_is_built_again_and_mended(folder):
    cached_json("t", [b"a"], lambda: 1234)
    (entry,) = folder.iterdir()
    whole = entry.read_bytes()
    for length in range(len(whole)):
        entry.write_bytes(whole[:length])
        assert cached_json("t", [b"a"], lambda: 1234) == 1234
        assert entry.read_bytes() == whole


def test_a_folder_that_cannot_be_made_is_done_without(folder):
    folder.write_text("a file is in the way")
    assert cached_json("t", [b"a"], lambda: 1) == 1


@pytest.mark.skipif(os.name == "nt", reason="POSIX permissions")
def test_a_folder_that_others_can_write_is_not_used(folder):
    folder.mkdir()
    folder.chmod(0o777)
    assert cached_json("t", [b"a"], lambda: 1) == 1
    assert list(folder.iterdir()) == []
