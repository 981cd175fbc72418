from pathlib import Path

import pytest

from normcheck.extract.documents import read_document


@pytest.fixture
def marked(cli):
    """Check a file and give its marked copy, which must read as the file itself does."""
    folders = (Path(f"marked{number}") for number in range(100))

    def mark(source, *options):
        original, folder = source.read_bytes(), next(folders)
        cli("check", str(source), "--annotate", str(folder), *options)
        (copy,) = folder.resolve().iterdir()
        assert source.read_bytes() == original
        assert read_document(copy) == read_document(source)
        return copy

    return mark
