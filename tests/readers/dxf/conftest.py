import ezdxf
import pytest

from normcheck.extract.documents import read_document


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
