"""Which files the data folder would not take, where they are instead, and what the player is told."""

import threading
from collections import deque
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path

from ..errors import StorageError
from ..language import tr
from .whole_files import could_not_write


class Where(IntEnum):
    """The safest first."""

    THIS_PC = 0
    TEMPORARY = 1
    MEMORY = 2


@dataclass(frozen=True)
class Trouble:
    where: Where
    reason: str

    @property
    def words(self) -> str:
        if self.where is Where.MEMORY:
            return tr(
                "Progress is not being saved. {reason}\nFarshore keeps trying until you quit.",
                reason=self.reason,
            )
        if self.where is Where.TEMPORARY:
            return tr(
                "{reason}\nMeanwhile, progress is kept in this PC's temporary folder, which may be emptied.",
                reason=self.reason,
            )
        return tr("{reason}\nMeanwhile, progress is kept on this PC.", reason=self.reason)

    @property
    def last_words(self) -> str:
        """For when the game has ended."""
        if self.where is Where.MEMORY:
            return tr("Some progress could not be saved. {reason}", reason=self.reason)
        return self.words


class Troubles:
    """Each is told once while it lasts, and again if it comes back."""

    def __init__(self, messages: deque[str], home: Path | None) -> None:
        self._home = home
        self._messages = messages
        self._by_name: dict[str, Trouble] = {}
        self._lock = threading.Lock()

    @property
    def worst(self) -> Trouble | None:
        with self._lock:
            return max(self._by_name.values(), key=lambda trouble: trouble.where, default=None)

    @property
    def something_is_unsaved(self) -> bool:
        """Whether quitting now would lose it."""
        worst = self.worst
        return worst is not None and worst.where is Where.MEMORY

    def names(self) -> set[str]:
        with self._lock:
            return set(self._by_name)

    def note(self, name: str, where: Where, error: StorageError, quietly: bool = False) -> None:
        reason = str(error)
        if isinstance(error.__cause__, OSError) and self._home:  # which file it was matters to nobody
            reason = could_not_write(self._home, error.__cause__)
        trouble = Trouble(where, reason)
        with self._lock:
            if not quietly and trouble not in self._by_name.values():
                self._messages.append(trouble.words)
            self._by_name[name] = trouble

    def clear(self, name: str) -> None:
        with self._lock:
            self._by_name.pop(name, None)
