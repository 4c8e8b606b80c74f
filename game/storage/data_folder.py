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
from .shelves import Candidate, WaitingShelf
from .whole_files import try_writing_in

_APP_DATA_VARIABLES = ("APPDATA", "LOCALAPPDATA")


def open_data_folder() -> Folder:
    """Its path is the first place that passes a real test of writing. Its home is the first place of all."""
    wanted, waiting = _home_and_waiting_shelves()
    for candidate in _candidates():
        if _can_be_used(candidate):
            path = _where_it_really_is(candidate.path)
            if candidate.path == wanted:
                return Folder(path, waiting=waiting)
            return Folder(path, _second_choice_warning(wanted, path, candidate.lasts), wanted, waiting)
    return Folder(
        None, tr("No folder can be written, so progress lasts only until you quit."), wanted, waiting
    )


def find_data_files(name: str) -> list[Path]:
    """For a look at one file before the data folder is opened: its copies, the latest first.

    This makes no folder.
    """
    wanted, waiting = _home_and_waiting_shelves()
    usable = next((each.path for each in _candidates() if _looks_usable(each)), None)
    folder = Folder(usable, home=None if usable == wanted else wanted, waiting=waiting)
    return [shelf.path / name for shelf in folder.shelves_with(name) if shelf.path]


def _home_and_waiting_shelves() -> tuple[Path | None, list[WaitingShelf]]:
    """There is no home if the only candidate is someone else's."""
    candidates = list(_candidates())
    if not candidates or (os.path.lexists(candidates[0].path) and not candidates[0].is_ours()):
        return None, []
    home = candidates[0].path
    return home, [WaitingShelf(each, home) for each in candidates if each.path != home]


def _can_be_used(candidate: Candidate) -> bool:
    """A full disk still holds the player's worlds, so it stays the data folder."""
    try:
        candidate.make()
        try_writing_in(candidate.path)
    except OSError as error:
        return error.errno in (errno.ENOSPC, errno.EDQUOT) and os.path.isdir(candidate.path / "worlds")
    return True


def _looks_usable(candidate: Candidate) -> bool:
    folder = candidate.path
    if os.path.lexists(folder):
        return os.path.isdir(folder) and os.access(folder, os.W_OK) and candidate.is_ours()
    nearest = next((parent for parent in folder.parents if os.path.exists(parent)), folder)
    return os.path.isdir(nearest) and os.access(nearest, os.W_OK)


def _where_it_really_is(folder: Path) -> Path:
    """Python from the Microsoft Store is given a private AppData, which only it sees under the usual name."""
    app_data = [Path(os.environ[name]) for name in _APP_DATA_VARIABLES if os.environ.get(name)]
    return folder.resolve() if any(map(folder.is_relative_to, app_data)) else folder


def _second_choice_warning(wanted: Path | None, path: Path, lasts: bool) -> str:
    if lasts:
        return tr("{wanted} cannot be written, so progress is kept in {path}.", wanted=wanted, path=path)
    return tr(
        "{wanted} cannot be written, so progress is kept in {path}, which may be emptied.",
        wanted=wanted,
        path=path,
    )


def _candidates() -> Iterator[Candidate]:
    """The best first."""
    if chosen := os.environ.get("FARSHORE_HOME"):
        yield Candidate(Path(os.path.abspath(os.path.expanduser(chosen))), lasts=True)
    home = Path(os.path.expanduser("~"))
    if sys.platform == "win32":
        for name in _APP_DATA_VARIABLES:
            if os.environ.get(name):
                yield Candidate(Path(os.environ[name]) / "Farshore", lasts=True)
    elif sys.platform == "darwin":
        yield Candidate(home / "Library" / "Application Support" / "Farshore", lasts=True)
    elif (share := Path(os.environ.get("XDG_DATA_HOME") or home / ".local" / "share")).is_absolute():
        yield Candidate(share / "farshore", lasts=True)
    with suppress(OSError):
        user = os.getuid() if hasattr(os, "getuid") else "data"
        yield Candidate(Path(tempfile.gettempdir()) / f"farshore-{user}", lasts=False)
