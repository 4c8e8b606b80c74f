import pytest

from game.elevation.files import read_elevation
from tests.elevation.writers import written


@pytest.fixture
def read(tmp_path):
    """Write a file, and any that lie `beside` it, and read it."""

    def reading(name, data, beside=()):
        for other, text in dict(beside).items():
            written(tmp_path, other, text.encode() if isinstance(text, str) else text)
        return read_elevation(written(tmp_path, name, data))

    return reading
