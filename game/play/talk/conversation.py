"""Conversation: remarks that are shown one at a time, and wait for the player."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ..events import Event


@dataclass(frozen=True)
class Talker:
    name: str
    """As it is shown."""
    voice_hz: float = 0.0
    """With 0 there is no voice, as when a place speaks."""
    islander_id: str = ""


def _nothing_more() -> Sequence["Remark"]:
    return ()


@dataclass(frozen=True)
class Answer:
    text: str
    """In the player's language."""
    choose: Callable[[], Sequence["Remark"]] = _nothing_more
    """Does what the answer means, and gives what is said to it."""


@dataclass(frozen=True)
class Remark:
    text: str
    """One or two short sentences, in the player's language."""
    picture: str = ""
    """The id of an errand whose picture is shown beside it."""
    answers: tuple[Answer, ...] = ()
    """None, or two to choose between."""
    on_said: Callable[[], object] | None = None
    """Called as it comes up. A player may walk away before that."""


Topic = Callable[[str], Sequence[Remark]]
"""It takes an islander's id."""


@dataclass(frozen=True)
class Spoke(Event):
    talker: Talker
    remark: Remark


class Conversation:
    def __init__(self, tell: Callable[[Event], None]) -> None:
        self._tell = tell
        self.talker: Talker | None = None
        """None while nobody is talking."""
        self.remark: Remark | None = None
        self.topics: list[Topic] = []
        """Each is asked in turn what an islander has to say. With nothing from any, there is small talk."""
        self._to_come: list[Remark] = []

    @property
    def has_more(self) -> bool:
        return bool(self._to_come)

    def begin(self, talker: Talker, remarks: Sequence[Remark]) -> None:
        self.talker = talker
        self._to_come = list(remarks)
        self._say_the_next()

    def go_on(self, answer: int = 0) -> None:
        """`answer` counts from 0, and matters only if the remark asks for one."""
        if self.remark and self.remark.answers:
            self._to_come[:0] = self.remark.answers[answer].choose()
        self._say_the_next()

    def end(self) -> None:
        self.talker = None
        self.remark = None
        self._to_come = []

    def _say_the_next(self) -> None:
        if self.talker is None or not self._to_come:
            self.end()
            return
        self.remark = remark = self._to_come.pop(0)
        self._tell(Spoke(self.talker, remark))
        if remark.on_said:
            remark.on_said()
