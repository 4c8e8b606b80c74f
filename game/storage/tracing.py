"""Picture files as drawings of islands."""

from pathlib import Path

from ..codes.drawing import Drawing
from ..codes.tracing import trace
from .pictures import read_picture
from .whole_files import read_limited

MAX_BYTES = 32 << 20


def read_drawing(path: Path) -> Drawing:
    """Raises FarshoreError if the file is no picture, or a blank one."""
    grey, _ = read_picture(read_limited(path, MAX_BYTES), path.name, None, "L")
    return trace(grey, path.name)
