import pytest

import normcheck


@pytest.fixture
def check_text(tmp_path):
    """Check a text as a file; other arguments are settings."""

    def check(text, name="document.txt", **settings):
        path = tmp_path / name
        path.write_text(text, encoding="utf-8")
        chosen = ("structure", "requirements", "units")
        return normcheck.check(path, normcheck.Settings(select=chosen, **settings))

    return check
