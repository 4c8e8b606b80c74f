"""Saves: one file for each world, with the one before kept as a spare. Safe to call from any thread."""

import hashlib
import os
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from ..codes.codes import format_code
from ..codes.spec import WorldSpec
from ..errors import StorageError
from ..language import tr, tr_later
from .folder import Folder, Held
from .records import RecordKind
from .save_format import MAX_BYTES, VERSION, Damaged, Save, decode, encode
from .save_list import FOLDER, STEM_LENGTH, SaveList
from .shelves import Shelf

_FILE_TIME_STEP_S = 2  # the finest that a memory stick records
_SAVE = RecordKind(
    VERSION,
    MAX_BYTES,
    tr_later("A damaged save was set aside as {file}. The last good one is used, if there is one."),
)


def file_stem(spec: WorldSpec) -> str:
    """A hash, so that seed text never becomes a path. A world that is renamed keeps its save."""
    return hashlib.sha256(format_code(spec.unnamed).encode()).hexdigest()[:STEM_LENGTH]


class Saves:
    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self.messages = folder.messages
        self._latest_played_at: float | None = None
        self._begun_blind: set[str] = set()
        """Worlds that were opened while the data folder could not be seen."""

    def load(self, spec: WorldSpec) -> Save | None:
        stem = file_stem(spec)
        if self._folder.can_see_home():
            self._begun_blind.discard(stem)
        else:
            self._begun_blind.add(stem)
        return self.load_by_stem(stem)

    def load_by_stem(self, stem: str) -> Save | None:
        save, closed = self._gather(stem)
        for reason in closed.values():
            self._folder.tell_once(str(reason))
        return save

    def listed(self) -> SaveList:
        return SaveList(self._folder.shelves(), self.load_by_stem)

    def all(self, most: int | None = None) -> list[Save]:
        """The most recently played first."""
        listed = self.listed()
        return listed.page(0, listed.count() if most is None else most)

    def store(self, save: Save) -> None:
        """Write it, keeping what another running copy has achieved in the same world."""
        stem = file_stem(save.spec)
        save = self._dated_last(save)

        def merge(old: Save | None) -> Save:
            if old is None:
                return save
            if stem in self._begun_blind:
                return _joined(save, old)
            if old.attempt > save.attempt:
                self._folder.tell_once(
                    tr("This world was started again in another window, and that attempt is kept.")
                )
            return _merged(save, old)

        self._update(stem, merge)

    def set_favourite(self, spec: WorldSpec, favourite: bool) -> None:
        self._update(file_stem(spec), lambda save: save and replace(save, favourite=favourite))

    def bring_home(self, stem: str) -> None:
        self._update(stem, lambda save: save)

    def thumbnail(self, spec: WorldSpec) -> bytes | None:
        return self.thumbnail_by_stem(file_stem(spec))

    def thumbnail_by_stem(self, stem: str) -> bytes | None:
        try:
            return self._folder.read(f"{FOLDER}/{stem}.png", MAX_BYTES)
        except StorageError:
            return None

    def store_thumbnail(self, spec: WorldSpec, png: bytes) -> None:
        with suppress(StorageError):  # it is drawn again at the next visit
            self._folder.write(f"{FOLDER}/{file_stem(spec)}.png", png, hold=False)

    def _dated_last(self, save: Save) -> Save:
        """Where the PC's clock was or is wrong, other saves lie in the future. This must follow them."""
        if self._latest_played_at is None:
            self._latest_played_at = max((each.played_at for each in self.all(most=1)), default=0.0)
        if self._latest_played_at > time.time():
            save = replace(save, played_at=self._latest_played_at + _FILE_TIME_STEP_S)
        self._latest_played_at = max(self._latest_played_at, save.played_at)
        return save

    def _update(self, stem: str, change: Callable[[Save | None], Save | None]) -> None:
        name, spare = _names_for(stem)
        with self._folder.turn(name):
            old, closed = self._gather(stem)
            if (save := change(old)) is None:
                return
            with suppress(Held):
                self._folder.write(name, encode(save), spare, closed=closed)
            if save.played_at > time.time():  # a SaveList counts on no file being older than its save
                for shelf in self._folder.shelves_with(name):
                    if shelf.path is not None and shelf not in closed:
                        with suppress(OSError, OverflowError):
                            os.utime(shelf.path / name, (save.played_at, save.played_at))

    def _gather(self, stem: str) -> tuple[Save | None, dict[Shelf, StorageError]]:
        """All that the shelves have of a world, and why any of them has a save that must not be replaced."""
        whole: Save | None = None
        closed: dict[Shelf, StorageError] = {}
        for shelf in self._folder.shelves():
            try:
                if save := self._read(shelf, stem):
                    whole = _joined(whole, save) if whole else save
            except StorageError as error:
                closed[shelf] = error
        return whole, closed

    def _read(self, shelf: Shelf, stem: str) -> Save | None:
        def decode_own(data: bytes) -> Save:
            if file_stem((save := decode(data)).spec) != stem:
                raise Damaged("it belongs to another world")
            return save

        return _SAVE.read_or_spare(self._folder, shelf, _names_for(stem), decode_own)


def _names_for(stem: str) -> tuple[str, str]:
    return f"{FOLDER}/{stem}.json", f"{FOLDER}/{stem}.bak"


def _merged(new: Save, old: Save) -> Save:
    best_s = min((seconds for seconds in (new.best_s, old.best_s) if seconds is not None), default=None)
    if old.attempt > new.attempt:
        return replace(old, best_s=best_s)
    expedition = new.expedition
    if new.attempt == old.attempt:
        expedition = expedition.merged_with(old.expedition)
    return replace(
        new,
        expedition=expedition,
        best_s=best_s,
        old_best_s=old.old_best_s,
        taskless_best_s=old.taskless_best_s,
        favourite=old.favourite,
    )


def _joined(one: Save, other: Save) -> Save:
    """Of two that may know nothing of each other, so the later counts even if its attempt has a lower number.

    Starring a world does not change its date, and `one` is the later of two with the same date.
    """
    later, earlier = (one, other) if one.played_at >= other.played_at else (other, one)
    return replace(
        _merged(replace(later, attempt=max(later.attempt, earlier.attempt)), earlier),
        old_best_s=later.old_best_s or earlier.old_best_s,
        taskless_best_s=later.taskless_best_s or earlier.taskless_best_s,
        favourite=later.favourite or (earlier.favourite and earlier.played_at < later.played_at),
    )
