"""Saves: one file for each world, with the one before kept as a spare. Safe to call from any thread."""

import hashlib
import os
import secrets
import threading
import time
from collections import deque
from contextlib import suppress
from dataclasses import replace

from ..codes.codes import format_code
from ..codes.spec import WorldSpec
from ..errors import StorageError
from ..language import tr
from .folder import Folder
from .save_format import MAX_BYTES, Damaged, Save, TooNew, decode, encode
from .whole_files import TooLarge

_INSIDE = "worlds"
_STEM_LENGTH = 20
_FILE_TIME_STEP_S = 2  # the finest that a memory stick records


def file_stem(spec: WorldSpec) -> str:
    """A hash, so that seed text never becomes a path."""
    return hashlib.sha256(format_code(spec).encode()).hexdigest()[:_STEM_LENGTH]


class Saves:
    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._lock = threading.RLock()
        self.messages: deque[str] = deque()
        """For the player. Each is given once."""
        self._told: set[str] = set()
        self._latest_played_at: float | None = None

    def load(self, spec: WorldSpec) -> Save | None:
        return self._load(file_stem(spec))

    def all(self, most: int | None = None) -> list[Save]:
        """The most recently played first. With `most`, only that many of the newest files are read."""
        names = [name for name in self._folder.names(_INSIDE) if name.endswith((".json", ".bak"))]
        names.sort(key=self._folder.changed_at, reverse=True)
        stems = list(dict.fromkeys(name.split("/")[1].split(".")[0] for name in names))
        saves = [save for stem in stems[:most] if (save := self._load(stem))]
        return sorted(saves, key=lambda save: -save.played_at)

    def store(self, save: Save) -> None:
        """Write it, keeping what another running copy has achieved in the same world."""
        stem = file_stem(save.spec)
        with self._lock:
            try:
                old = self._read(stem)
                if old is not None and old.attempt > save.attempt:
                    self._tell(
                        tr("This world was started again in another window, and that attempt is kept.")
                    )
                self._write(stem, _merged(self._dated_last(save), old))
            except StorageError as error:
                self._tell(tr("Progress is not being saved. {reason}", reason=error))

    def _dated_last(self, save: Save) -> Save:
        """Where the PC's clock was or is wrong, other saves lie in the future. This must follow them."""
        if self._latest_played_at is None:
            self._latest_played_at = max((each.played_at for each in self.all(most=3)), default=0.0)
        if self._latest_played_at > time.time():
            save = replace(save, played_at=self._latest_played_at + _FILE_TIME_STEP_S)
        self._latest_played_at = max(self._latest_played_at, save.played_at)
        return save

    def set_favourite(self, spec: WorldSpec, favourite: bool) -> None:
        with self._lock:
            try:
                if save := self._read(file_stem(spec)):
                    self._write(file_stem(spec), replace(save, favourite=favourite))
            except StorageError as error:
                self._tell(str(error))

    def thumbnail(self, spec: WorldSpec) -> bytes | None:
        try:
            return self._folder.read(f"{_INSIDE}/{file_stem(spec)}.png", MAX_BYTES)
        except StorageError:
            return None

    def store_thumbnail(self, spec: WorldSpec, png: bytes) -> None:
        try:
            self._folder.write(f"{_INSIDE}/{file_stem(spec)}.png", png)
        except StorageError:
            return  # the save itself fails in the same way, and says so

    def _write(self, stem: str, save: Save) -> None:
        name = f"{_INSIDE}/{stem}.json"
        self._folder.write(name, encode(save), backup=f"{_INSIDE}/{stem}.bak")
        if self._folder.path is not None and save.played_at > time.time():  # `all` picks files by their dates
            with suppress(OSError, OverflowError):
                os.utime(self._folder.path / name, (save.played_at, save.played_at))

    def _load(self, stem: str) -> Save | None:
        with self._lock:
            try:
                return self._read(stem)
            except StorageError as error:
                self._tell(str(error))
                return None

    def _read(self, stem: str) -> Save | None:
        """Raises StorageError if there is a save that must not be replaced."""
        for name in (f"{_INSIDE}/{stem}.json", f"{_INSIDE}/{stem}.bak"):
            try:
                if (data := self._folder.read(name, MAX_BYTES)) is None:
                    continue
                if file_stem((save := decode(data)).spec) == stem:
                    return save
                if len(stem) != _STEM_LENGTH:  # somebody's own copy of a save, under another name
                    return None
                raise Damaged("it belongs to another world")
            except TooNew as error:
                words = tr("{file} is from a newer Farshore, so it is left untouched.", file=name)
                raise StorageError(words) from error
            except (Damaged, TooLarge):
                aside = f"{name}.damaged-{secrets.token_hex(3)}"
                self._folder.rename(name, aside)
                self._tell(
                    tr(
                        "A damaged save was set aside as {file}. The last good one is used, if there is one.",
                        file=aside,
                    )
                )
        return None

    def _tell(self, message: str) -> None:
        if message not in self._told:
            self._told.add(message)
            self.messages.append(message)


def _merged(new: Save, old: Save | None) -> Save:
    if old is None:
        return new
    best_s = min((seconds for seconds in (new.best_s, old.best_s) if seconds is not None), default=None)
    if old.attempt > new.attempt:
        return replace(old, best_s=best_s)
    expedition = new.expedition
    if new.attempt == old.attempt:
        expedition = expedition.merged_with(old.expedition)
    return replace(
        new, expedition=expedition, best_s=best_s, old_best_s=old.old_best_s, favourite=old.favourite
    )
