"""The note that gives an export's scale. It is JSON, inside a .png or a .glb and beside any other file."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..elevation.own_exports import NOTE_VERSION, is_scale_note, note_in
from ..errors import StorageError
from .locks import turn_to_write
from .whole_files import read_limited, write_whole

_MOST_BYTES = 1 << 16


def note_of(scale: dict[str, Any]) -> dict[str, Any]:
    return {"version": NOTE_VERSION, **scale}


def write_with_note(path: Path, data: bytes, note_path: Path, scale: dict[str, Any]) -> None:
    """The note takes the place of an earlier export's, but never of a file that is something else.

    An earlier note is taken away first. So if the game is killed, no heights lie beside another's scale.
    """
    with turn_to_write(path):
        _write_both(path, data, note_path, scale)


def _write_both(path: Path, data: bytes, note_path: Path, scale: dict[str, Any]) -> None:
    earlier = _note_at(note_path)
    if earlier is not None:
        with suppress(OSError):
            note_path.unlink()
    try:
        write_whole(path, data)
    except StorageError:
        if earlier is not None:
            with suppress(StorageError):
                write_whole(note_path, earlier)
        raise
    if earlier is not None or not os.path.lexists(note_path):
        with suppress(StorageError):  # the export is made, and its scale is shown as well
            write_whole(note_path, json.dumps(note_of(scale), indent=1).encode())


def _note_at(path: Path) -> bytes | None:
    with suppress(StorageError):
        if os.path.lexists(path) and is_scale_note(note_in(text := read_limited(path, _MOST_BYTES))):
            return text
    return None
