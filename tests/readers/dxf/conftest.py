import ezdxf
import pytest

from normcheck.extract.documents import read_document
from normcheck.readers.dxf import read


@pytest.fixture
def drawing():
    return ezdxf.new("R2010")


@pytest.fixture
def model(drawing):
    return drawing.modelspace()


@pytest.fixture
def saved(drawing, tmp_path):
    """Saves the drawing and reads it back."""

    def save_and_read():
        drawing.saveas(tmp_path / "part.dxf")
        return read_document(tmp_path / "part.dxf")

    return save_and_read


@pytest.fixture
def texts(saved):
    return lambda: [passage.text for passage in saved().passages]


@pytest.fixture
def ink_file(drawing, tmp_path):
    def save_and_read():
        drawing.saveas(tmp_path / "part.dxf")
        return read(tmp_path / "part.dxf")

    return save_and_read


@pytest.fixture
def inked(ink_file):
    """The ink of model space."""
    return lambda: ink_file().inks[0]
