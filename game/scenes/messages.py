"""Passing messages. To keep the screen calm, never more than two are up at once.

One whose time is up still waits until the player touches something, and all can be read again.
"""

import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace

MOST_MESSAGES = 2
_NOTICING_S = 3
_LETTERS_READ_PER_S = 16
_MOST_WAITING = 5
_MOST_REMEMBERED = 12


def reading_time_s(words: str) -> float:
    return _NOTICING_S + len(words) / _LETTERS_READ_PER_S


@dataclass(frozen=True)
class Message:
    words: str
    problem: bool
    seconds: float
    on_use: Callable[[], None] | None = None
    """What the “use” key does, while the message is up."""
    since_s: float = field(default_factory=time.monotonic)


class Messages:
    def __init__(self) -> None:
        self.shown: list[Message] = []
        """The oldest first."""
        self._waiting: list[Message] = []
        """Problems that newer messages pushed aside. They come back when there is room."""
        self.said: list[str] = []
        """The latest last."""

    def __len__(self) -> int:
        return len(self.shown)

    @property
    def has_any(self) -> bool:
        return bool(self.shown or self._waiting)

    def withdraw(self, words: str) -> None:
        self._waiting = [each for each in self._waiting if each.words != words]
        self.shown = [each for each in self.shown if each.words != words]

    def remember(self, words: str) -> None:
        """Also for words that pass in some other way."""
        self.said = [*(each for each in self.said if each != words), words][-_MOST_REMEMBERED:]

    def add(self, message: Message) -> None:
        self.remember(message.words)
        self.withdraw(message.words)
        if len(self.shown) == MOST_MESSAGES:
            least_urgent = min(self.shown, key=lambda each: each.problem)
            self.shown.remove(least_urgent)
            if least_urgent.problem:
                self._waiting = [*self._waiting, least_urgent][-_MOST_WAITING:]
        self.shown.append(message)

    def move_on(self) -> None:
        """The player is doing something."""
        now_s = time.monotonic()
        self.shown = [each for each in self.shown if now_s < each.since_s + each.seconds]
        if self._waiting and len(self.shown) < MOST_MESSAGES:
            self.shown.append(replace(self._waiting.pop(0), since_s=now_s))

    def keep_only_problems(self) -> None:
        self.shown = [each for each in self.shown if each.problem]

    def clear(self) -> None:
        self.shown = []
        self._waiting = []

    def take_up_offer(self) -> None:
        for message in reversed(self.shown):
            if message.on_use is not None:
                self.shown.remove(message)
                message.on_use()
                return
