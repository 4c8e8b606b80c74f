"""Move home what could not be written to the data folder at the time, merging it with what is there.

A format that can be merged needs a line in `_bring`. Any other takes the place of what is there.
"""

from contextlib import suppress

from ..errors import StorageError
from . import drawings, field_guide, plots, postcards, save_list, voyages
from .folder import Folder
from .saves import Saves
from .settings import SettingsFile
from .settings_text import FILE_NAME as SETTINGS_NAME
from .shelves import Shelf
from .whole_files import clear_old_drafts

_MOST_BYTES = 64 << 20
_OUR_FOLDERS = (
    "",
    save_list.FOLDER,
    field_guide.FOLDER,
    voyages.FOLDER,
    postcards.FOLDER,
    postcards.CARDS_FOLDER,
    "hunts",
    "lands",
    "exports",
    "logs",
)


def bring_home(folder: Folder) -> None:
    """What still cannot be moved stays where it is. Pictures come last, since room may be short."""
    for name in sorted(folder.strays(), key=lambda name: name.endswith(".png")):
        with suppress(StorageError):
            _bring(folder, name)
    folder.remove_empty_shelves()


def _bring(folder: Folder, name: str) -> None:
    inside = name.partition("/")[0]
    if inside in (postcards.FOLDER, postcards.CARDS_FOLDER):
        postcards.bring_home(folder, name)
        return
    with folder.turn(name):
        if not folder.is_stray(name):  # another copy of the game has seen to it
            folder.drop_stray(name)
        elif stem := save_list.stem_of_save(name):
            Saves(folder).bring_home(stem)
        elif voyage_id := voyages.id_of_voyage(name):
            voyages.Voyages(folder).merge_on_disk(voyage_id)
        elif name == SETTINGS_NAME:
            SettingsFile(folder, shared=False).write()
        elif name == drawings.FILE_NAME:
            drawings.bring_home(folder)
        elif _home_has_no_need_of(folder, name, inside):
            folder.drop_stray(name)
        elif (data := folder.read(name, _MOST_BYTES)) is not None:
            folder.write(name, data)


def _home_has_no_need_of(folder: Folder, name: str, inside: str) -> bool:
    """These are written once, so the first stays."""
    if not (folder.can_see_home() and folder.home.has(name)):
        return False
    if name.endswith(plots.SUFFIX):
        return not _is_damaged_land(folder.home, name)
    return inside in (field_guide.FOLDER, save_list.FOLDER, voyages.FOLDER)


def _is_damaged_land(shelf: Shelf, name: str) -> bool:
    data = shelf.read(name, _MOST_BYTES)
    try:
        plots.decode_land(data or b"", name)
    except StorageError as error:
        return isinstance(error, plots.DamagedLand)
    return False


def clear_drafts(folder: Folder) -> None:
    for shelf in folder.shelves():
        if shelf.path is not None:
            for inside in _OUR_FOLDERS:
                clear_old_drafts(shelf.path / inside)
