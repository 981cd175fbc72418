import pytest

from normcheck.extract.documents import read_document
from pdf_pages import Page, save


@pytest.fixture
def page():
    return Page().view()


@pytest.fixture
def seen(tmp_path, page):
    def texts(*roles, **options):
        passages = read_document(save(tmp_path / "sheet.pdf", page, **options)).passages
        return sorted(each.text for each in passages if not roles or each.role in roles)

    return texts
