"""Finding the data folder."""

import errno
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ..language import tr
from .folder import Folder
from .whole_files import try_writing_in

_APP_DATA_VARIABLES = ("APPDATA", "LOCALAPPDATA")


def open_data_folder() -> Folder:
    """The first place that passes a real test of writing."""
    wanted: Path | None = None
    for path, kept in _candidates():
        wanted = wanted or path
        try:
            path.mkdir(mode=0o777 if kept else 0o700, parents=True, exist_ok=True)
            if not kept and not _is_ours(path):
                continue
            try_writing_in(path)
        except OSError as error:
            if not _is_full(error, path):
                continue
        real_path = _where_it_really_is(path)
        return Folder(real_path, "" if path == wanted else _second_choice_warning(wanted, real_path, kept))
    return Folder(None, tr("No folder can be written, so progress lasts only until you quit."))


def find_data_file(name: str) -> Path | None:
    """For a look at one file before the data folder is opened. This makes no folder."""
    for folder, kept in _candidates():
        if os.path.isdir(folder) and os.access(folder, os.W_OK) and (kept or _is_ours(folder)):
            return folder / name if os.path.isfile(folder / name) else None
        if not os.path.lexists(folder) and _could_be_made(folder):
            return None
    return None


def _could_be_made(folder: Path) -> bool:
    nearest = next((parent for parent in folder.parents if os.path.exists(parent)), folder)
    return os.path.isdir(nearest) and os.access(nearest, os.W_OK)


def _where_it_really_is(folder: Path) -> Path:
    """Python from the Microsoft Store is given a private AppData, which only it sees under the usual name."""
    app_data = [Path(os.environ[name]) for name in _APP_DATA_VARIABLES if os.environ.get(name)]
    return folder.resolve() if any(map(folder.is_relative_to, app_data)) else folder


def _second_choice_warning(wanted: Path, path: Path, kept: bool) -> str:
    if kept:
        return tr("{wanted} cannot be written, so progress is kept in {path}.", wanted=wanted, path=path)
    return tr(
        "{wanted} cannot be written, so progress is kept in {path}, which may be emptied.",
        wanted=wanted,
        path=path,
    )


def _is_ours(path: Path) -> bool:
    """Anyone may have made a folder in the shared temporary one, and left programs in it for the launcher."""
    return not hasattr(os, "getuid") or (not path.is_symlink() and path.stat().st_uid == os.getuid())


def _is_full(error: OSError, path: Path) -> bool:
    """A full disk still holds the player's worlds, so it stays the data folder."""
    return error.errno in (errno.ENOSPC, errno.EDQUOT) and os.path.isdir(path / "worlds")


def _candidates() -> Iterator[tuple[Path, bool]]:
    """Each place, and whether what is put there lasts."""
    if chosen := os.environ.get("FARSHORE_HOME"):
        yield Path(os.path.abspath(os.path.expanduser(chosen))), True
    home = Path(os.path.expanduser("~"))
    if sys.platform == "win32":
        yield from (
            (Path(os.environ[name]) / "Farshore", True)
            for name in _APP_DATA_VARIABLES
            if os.environ.get(name)
        )
    elif sys.platform == "darwin":
        yield home / "Library" / "Application Support" / "Farshore", True
    elif (share := Path(os.environ.get("XDG_DATA_HOME") or home / ".local" / "share")).is_absolute():
        yield share / "farshore", True
    with suppress(OSError):
        yield (
            Path(tempfile.gettempdir()) / f"farshore-{os.getuid() if hasattr(os, 'getuid') else 'data'}",
            False,
        )
