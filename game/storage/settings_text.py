"""Where a teacher's settings.ini is, and how its lines are read. This uses the standard library alone."""

import os
from pathlib import Path

from . import ini
from .places import game_folder
from .whole_files import read_limited

FILE_NAME = "settings.ini"
MAX_BYTES = 1 << 18


def shared_settings_path() -> Path | None:
    """The file beside the game, if there is one. Windows hides the ".txt" that Notepad adds."""
    paths = [game_folder() / name for name in (FILE_NAME, f"{FILE_NAME}.txt")]
    return next((path for path in paths if os.path.exists(path)), None)


def lines_of(path: Path | None) -> list[str]:
    """Raises StorageError."""
    return ini.decode(read_limited(path, MAX_BYTES)).splitlines() if path else []
