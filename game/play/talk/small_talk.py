"""Small talk: which of their lines an islander says next."""

from functools import partial

from ...geometry.points import Point
from ...kinds.islanders.lines import Choice, Cue, Line
from ...kinds.islanders.role import Islander
from ...language import tr
from ...maths.exact import key_of
from ..surroundings import Surroundings
from .conversation import Answer, Remark
from .cues import Cues

_OPENINGS = (Cue.HELLO, Cue.JUST_MISSED_HER, Cue.GLIDER_WAITS)
_CHAT = (Cue.TALE, Cue.ANY)


class SmallTalk:
    """One is made each time that the player asks to talk."""

    def __init__(self, around: Surroundings, islander: Islander, position: Point) -> None:
        self._seed = around.world.spec.seed
        self._islander = islander
        self._said = around.expedition.said
        cues = Cues(around, position)
        self._true = {
            line: places for line in islander.role.lines if (places := cues.places_for(line)) is not None
        }
        """With the names that fill its places."""
        self._unsaid = [line for line in self._true if self._id_of(line) not in self._said]

    def greeting(self) -> list[Remark]:
        hello = self._remarks_of(self._shuffled(Cue.HELLO))
        return hello + self._remarks_of(self._shuffled(Cue.JUST_MISSED_HER))

    def news(self) -> list[Remark]:
        return self._remarks_of(self._shuffled(Cue.GLIDER_WAITS))

    def next_line(self) -> list[Remark]:
        """By turns: what they notice, more of their tale, anything. None twice until all are said."""
        noticed = [line for cue in Cue if cue not in _OPENINGS + _CHAT for line in self._shuffled(cue)]
        piles = [noticed, self._rest_of_the_tale(), self._shuffled(Cue.ANY)]
        turn = sum(self._id_of(line) in self._said for line in self._islander.role.lines) + self._throw(
            "turn"
        )
        turn %= len(piles)
        fresh = [line for pile in piles[turn:] + piles[:turn] for line in pile]
        return self._remarks_of(fresh or self._longest_ago_first())

    def _id_of(self, line: Line) -> str:
        """It follows from the English, so a save stays right when lines are added."""
        return f"{key_of(self._islander.id, line.words):016x}"[:8]

    def _throw(self, purpose: str) -> int:
        return key_of(self._seed, "talk", self._islander.id, purpose)

    def _shuffled(self, cue: Cue) -> list[Line]:
        return sorted(
            (line for line in self._unsaid if line.cue is cue), key=lambda line: self._throw(line.words)
        )

    def _rest_of_the_tale(self) -> list[Line]:
        return sorted(
            (line for line in self._unsaid if line.cue is Cue.TALE), key=lambda line: self._throw(line.about)
        )

    def _longest_ago_first(self) -> list[Line]:
        again = [line for line in self._true if line.cue not in _OPENINGS]
        return sorted(again, key=lambda line: self._said.index(self._id_of(line)))

    def _remarks_of(self, lines: list[Line]) -> list[Remark]:
        """Of the first of them, if there is one."""
        if not lines:
            return []
        line = lines[0]
        places = self._true[line]
        answers = tuple(map(_answer_of, line.choices))
        first = Remark(tr(line.words, **places), answers=answers, on_said=partial(self._remember, line))
        return [first, Remark(tr(line.then, **places))] if line.then else [first]

    def _remember(self, line: Line) -> None:
        line_id = self._id_of(line)
        if line_id in self._said:
            self._said.remove(line_id)
        self._said.append(line_id)


def _answer_of(choice: Choice) -> Answer:
    return Answer(tr(choice.answer), lambda: [Remark(tr(choice.reply))])
