"""The data folder, which loses nothing while it is full or read-only. Safe to call from any thread.

A file that cannot be written at home waits in another folder, or failing that in memory. It is read from
there until `homecoming.py` has moved it home. See docs/files.md.
"""

import os
import threading
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ..errors import StorageError
from ..language import tr
from .locks import turn_to_write
from .shelves import Shelf, WaitingShelf
from .troubles import Troubles, Where
from .whole_files import try_writing_in


class Held(StorageError):
    """No disk would take the file. It is held in memory and will be tried again, and the player is told."""


class Folder:
    """Files by names with forward slashes. With neither `path` nor `home`, they are kept in memory."""

    def __init__(
        self,
        path: Path | None,
        warning: str = "",
        home: Path | None = None,
        waiting: Sequence[WaitingShelf] = (),
    ) -> None:
        """`home` is where the files belong, if that could not be written and `path` is a second choice."""
        self.path = path
        self.warning = warning
        self.home = Shelf(home or path)
        self.messages: deque[str] = deque()
        """For the player."""
        self.troubles = Troubles(self.messages, self.home.path)
        self._second_choice = Shelf(path) if home and path else None
        self._waiting = waiting
        self._held = Shelf(None)
        self._home_is_away = home is not None and not _can_be_listed(home)
        """A share that is down may take long to say so, so then only `strays` looks for it."""
        self._told: set[str] = set()
        self._thread_locks: dict[str, threading.RLock] = {}
        self._in_turn: set[str] = set()

    def tell_once(self, message: str) -> None:
        if message not in self._told:
            self._told.add(message)
            self.messages.append(message)

    def shelves(self) -> list[Shelf]:
        """Every place to look. Those with files that have yet to come home are first."""
        return [*self._shelves_of_strays(), *self._lasting_shelves()]

    def shelves_with(self, name: str) -> list[Shelf]:
        """The one with the latest copy first."""
        lasting = sorted(self._lasting_shelves(), key=lambda shelf: -shelf.changed_at(name))
        return [shelf for shelf in (*self._shelves_of_strays(), *lasting) if shelf.has(name)]

    def read(self, name: str, most_bytes: int) -> bytes | None:
        """The latest copy."""
        return next(self.read_each(name, most_bytes), None)

    def read_each(self, name: str, most_bytes: int, only_strays: bool = False) -> Iterator[bytes]:
        """Every copy, the latest first, for a format that merges them."""
        for shelf in self._shelves_of_strays() if only_strays else self.shelves_with(name):
            if (data := shelf.read(name, most_bytes)) is not None:
                yield data

    def names(self, inside: str) -> list[str]:
        return sorted({name for shelf in self.shelves() for name in shelf.names(inside)})

    def subfolder(self, name: str) -> Path:
        """For files that are of no use unless they are on a disk."""
        if self.path is None:
            raise StorageError(tr("There is no folder that Farshore may write to. Set FARSHORE_HOME to one."))
        return self.path / name

    @contextmanager
    def turn(self, name: str) -> Iterator[None]:
        """Read, change and write a file in this block, and no other thread or copy of the game comes between.

        Names that differ only in their suffix share their turns.
        """
        stem = os.path.splitext(name)[0]
        with self._thread_locks.setdefault(stem, threading.RLock()), ExitStack() as undo:
            if stem not in self._in_turn:
                self._in_turn.add(stem)
                undo.callback(self._in_turn.remove, stem)
                self._lock_on_disk(name, undo)
            yield

    def write(
        self,
        name: str,
        data: bytes,
        backup: str | None = None,
        *,
        hold: bool = True,
        meanwhile: bytes | None = None,
        closed: Mapping[Shelf, StorageError] | None = None,
    ) -> None:
        """Take the place of every copy. Raises Held if no disk takes it, or without `hold`, StorageError.

        `meanwhile` is what waits if home refuses, where that is less than all of `data`.
        `closed` are shelves whose copy must be left as it is, each with the reason.
        """
        closed = closed or {}
        stray = data if meanwhile is None else meanwhile
        homes = [] if self._home_is_away else [self.home]
        refusals: list[StorageError] = []
        with self.turn(name):
            for shelf in (*homes, *self._waiting):
                try:
                    if shelf in closed:
                        raise closed[shelf]
                    shelf.write(name, data if shelf is self.home else stray, backup)
                except StorageError as error:
                    refusals.append(error)
                    continue
                for other in self._shelves_of_strays():
                    if other is not shelf and other not in closed:
                        other.remove(name)
                if shelf is not self.home and self._second_choice and self._second_choice not in closed:
                    with suppress(StorageError):  # where the player, and older versions, look for it
                        self._second_choice.write(name, data, backup)
                self._note_arrival(name, shelf, refusals)
                return
            reason = refusals[0] if refusals else StorageError(self.warning)
            if not hold:
                raise reason
            self._held.write(name, stray)
            self.troubles.note(name, Where.MEMORY, reason, quietly=self.path is None)
            raise Held(str(reason)) from reason

    def rename(self, name: str, new_name: str) -> None:
        """The latest copy."""
        next(iter(self.shelves_with(name)), self.home).rename(name, new_name)

    @property
    def held_bytes(self) -> int:
        return sum(map(len, list(self._held.memory.values())))

    def can_see_home(self) -> bool:
        return self.home.path is None or (not self._home_is_away and _can_be_listed(self.home.path))

    def strays(self) -> list[str]:
        """The files that are worth another try: those in memory, and those waiting if home is open again."""
        waiting = {name for shelf in self._waiting if shelf.exists() for name in shelf.every_name()}
        held = set(self._held.memory)
        if (waiting or self._home_is_away) and not self._home_is_open():
            return sorted(held)
        return sorted(held | waiting | self.troubles.names())  # another copy may have taken some home

    def is_stray(self, name: str) -> bool:
        return any(shelf.has(name) for shelf in self._shelves_of_strays())

    def drop_stray(self, name: str) -> None:
        """For one that home has no need of."""
        for shelf in self._shelves_of_strays():
            shelf.remove(name)
        self.troubles.clear(name)

    def remove_empty_shelves(self) -> None:
        for shelf in self._waiting:
            if shelf.exists():
                shelf.remove_if_empty()

    def _shelves_of_strays(self) -> list[Shelf]:
        return [self._held, *(shelf for shelf in self._waiting if shelf.exists())]

    def _lasting_shelves(self) -> list[Shelf]:
        return [shelf for shelf in (None if self._home_is_away else self.home, self._second_choice) if shelf]

    def _home_is_open(self) -> bool:
        if self.home.path is None:
            return True
        try:
            self.home.path.mkdir(parents=True, exist_ok=True)
            self._home_is_away &= not _can_be_listed(self.home.path)
            try_writing_in(self.home.path)
        except OSError:
            return False
        self._home_is_away = False
        return True

    def _lock_on_disk(self, name: str, undo: ExitStack) -> None:
        """At home, and wherever the file may wait, since two copies may both find home closed."""
        locked = False
        if self.home.path is not None and not self._home_is_away:
            locked = undo.enter_context(turn_to_write(self.home.path / name))
        for shelf in self._waiting:
            if shelf.exists() or (not locked and shelf.make()):
                locked |= undo.enter_context(turn_to_write(shelf.path / name))

    def _note_arrival(self, name: str, shelf: Shelf, refusals: list[StorageError]) -> None:
        if isinstance(shelf, WaitingShelf) and refusals and not self.warning:  # which has said as much
            self.troubles.note(name, Where.THIS_PC if shelf.candidate.lasts else Where.TEMPORARY, refusals[0])
        else:
            self.troubles.clear(name)


def _can_be_listed(folder: Path) -> bool:
    try:
        os.scandir(folder).close()
    except OSError:
        return False
    return True
