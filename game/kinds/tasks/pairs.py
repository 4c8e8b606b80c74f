"""The islet's fireworks: they are packed in pairs, and the boxes have got mixed up."""

from collections.abc import Iterator
from functools import partial

from ...geometry.points import raised
from ...language import tr_later
from ...modelling.masonry import TIMBER
from ...modelling.things import Thing
from ...modelling.trinkets import FLAME, RED
from ..landmarks.islet import ISLET
from ..uses import Noise
from .props import BLOCK, GOLD, SIGNS
from .stage import State, TaskStage
from .task import Task, TaskMove, changed
from .yard import Yard

_BOXES = 8
_SHUT, _OPEN, _PAIRED = range(3)


def _openness(number: int, state: State) -> float:
    return float(state[number] != _SHUT)


class Pairs(Task):
    """Its state says of each box whether it is shut, open or paired."""

    id = "pairs"
    landmark = ISLET
    wish = tr_later("The fireworks only go up in pairs.")
    hint = tr_later("Open two boxes with the same shape, one after the other. Remember where each shape is.")
    start = (_SHUT,) * _BOXES

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        self._boxes = yard.arc(_BOXES, 1.3)
        self.focus = self._boxes[_BOXES // 2]
        self._signs = yard.dice.shuffled([number // 2 for number in range(_BOXES)])

    def moves(self, state: State) -> Iterator[TaskMove]:
        opened = [number for number, box in enumerate(state) if box == _OPEN]
        words = tr_later("Open another box") if opened else tr_later("Open the box")
        for number, box in enumerate(self._boxes):
            if state[number] != _SHUT:
                continue
            after, noise = changed(state, number, _OPEN), Noise.CREAK
            if len(opened) == 2:  # which did not match
                after = changed(changed(after, opened[0], _SHUT), opened[1], _SHUT)
            elif opened and self._signs[opened[0]] == self._signs[number]:
                after, noise = changed(changed(state, number, _PAIRED), opened[0], _PAIRED), Noise.TUNE
            yield TaskMove(box, after, words, noise)

    def score(self, state: State) -> tuple[int, int]:
        return state.count(_PAIRED) // 2, _BOXES // 2

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        for number, box in enumerate(self._boxes):
            turn_deg = stage.toward(box, self.site.at(0))
            yield stage.put(BLOCK, raised(box, 0.1), 0.75, TIMBER, turn_deg)
            risen = stage.eased(partial(_openness, number))
            yield stage.put(FLAME, raised(box, 0.8), 0.7 * (1 - risen) * stage.emphasis(box), RED)
            if risen:
                model, colour = SIGNS[self._signs[number]]
                is_paired = stage.state[number] == _PAIRED
                at = raised(box, 0.7 + risen * (1.6 if is_paired else 0.7))
                yield stage.put(model, at, 0.38 * risen, colour, stage.toward(at, stage.eye))
                if is_paired:
                    yield stage.put(FLAME, raised(box, 1.7), 0.9, GOLD, stage.time_s * 200, pitch_deg=180)
