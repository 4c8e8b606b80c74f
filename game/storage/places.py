"""Where the program is, and where to keep what belongs to this PC rather than to the player."""

import os
import sys
from contextlib import suppress
from pathlib import Path

from .data_folder import open_data_folder
from .whole_files import try_writing_in

BUNDLE_MARK = "bundle.txt"
"""The Windows bundle has this file beside main.py."""


def program_folder() -> Path:
    """The one with main.py in it, or else that of the built program or of the Python environment."""
    if getattr(sys, "frozen", False):
        return Path(sys.executable).parent
    # Not resolved: on Windows that would turn a drive's letter into its server's name.
    package = Path(os.path.abspath(__file__)).parents[1]
    return package.parent if package.name == "game" else Path(sys.prefix)  # a checkout, or installed by pip


def is_bundle() -> bool:
    return os.path.exists(program_folder() / BUNDLE_MARK)


def game_folder() -> Path:
    """The folder that one starts the game from. A teacher's settings.ini goes here."""
    return program_folder().parent if is_bundle() else program_folder()


def machine_folder() -> Path | None:
    """On Windows the data folder follows a pupil from PC to PC, and this one does not."""
    if local := os.environ.get("LOCALAPPDATA"):
        with suppress(OSError):
            folder = Path(local) / "Farshore"
            folder.mkdir(parents=True, exist_ok=True)
            try_writing_in(folder)
            return folder.resolve()
    return open_data_folder().path
