"""The cove's flags: the ship flies a signal, and you answer with the same."""

from collections.abc import Iterator

from ...geometry.points import Point, part_way, raised
from ...language import tr_later
from ...modelling.things import Thing
from ...modelling.trinkets import HANDLE_POST, HANDLE_WHEEL
from ..landmarks.cove import COVE
from ..stage import cord
from ..uses import Noise
from .props import GOLD, SIGNS
from .stage import MOVING_S, State, TaskStage
from .task import Task, TaskMove, changed
from .yard import Yard

_FLAGS = 3
_SIGNAL_AT_M = (4.9, 2.3, 3.5)  # its top flag: ahead of the beacon, toward the wheels and above it
_MAST_M = 4.0
_GAP_M = 0.8  # both rows are low enough to be seen whole from the wheels


class FlagSignal(Task):
    """Its state is the sign that each flag on our mast shows, from the top down."""

    id = "flags"
    landmark = COVE
    wish = tr_later("The ship is flying a signal. Answer with the same flags.")
    hint = tr_later("Each wheel changes one flag. Match the ship's shapes, from top to bottom.")

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        dice = yard.dice
        side = dice.pick((-1, 1))
        self._wheels = yard.arc(_FLAGS, 1.3, side * 55, nearest_m=4)
        ahead_m, aside_m, up_m = _SIGNAL_AT_M
        ground_m = self.site.on_the_ground(self.world, ahead_m, side * aside_m)[1]
        self._top = self.site.at(ahead_m, side * aside_m, max(ground_m - self.site.y, 0) + up_m)
        self.focus = self._wheels[1]
        between_wheels = part_way(self.focus, self._wheels[1 + side], 0.5)
        x, _, z = part_way(self.site.at(0), between_wheels, 2.2)
        self._mast = x, max(self.world.height_at(x, z), self.focus[1] - 0.5), z
        self._signal = dice.shuffled(range(len(SIGNS)))[:_FLAGS]
        self.start = tuple((sign + dice.pick((1, 2))) % len(SIGNS) for sign in self._signal)

    def moves(self, state: State) -> Iterator[TaskMove]:
        for number, wheel in enumerate(self._wheels):
            after = changed(state, number, (state[number] + 1) % len(SIGNS))
            reply = tr_later("That flag matches!") if after[number] == self._signal[number] else ""
            yield TaskMove(wheel, after, tr_later("Change the flag"), Noise.CREAK, reply=reply)

    def score(self, state: State) -> tuple[int, int]:
        return sum(ours == theirs for ours, theirs in zip(state, self._signal, strict=True)), _FLAGS

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        def flag(sign: int, at: Point, size: float, turn_deg: float = 0.0) -> Thing:
            model, colour = SIGNS[sign]
            return stage.put(model, at, size, colour, stage.toward(at, stage.eye) + turn_deg)

        yield from cord(self.site.at(9, 1.2, 13.6), raised(self._top, 0.5))
        yield from cord(raised(self._mast, -1), raised(self._mast, _MAST_M + 0.8))
        for number, wheel in enumerate(self._wheels):
            yield flag(self._signal[number], raised(self._top, -number * _GAP_M), 0.38)
            turning = max(1 - stage.since_s / MOVING_S, 0.0) if wheel == stage.moved_at else 0.0
            ours = part_way(raised(self._mast, _MAST_M - number * _GAP_M), stage.eye, 0.03)
            yield flag(stage.state[number], ours, 0.4, turning * 90)
            yield flag(stage.state[number], raised(wheel, 1.75), 0.18 * stage.emphasis(wheel), turning * 90)
            yield stage.put(HANDLE_POST, wheel)
            hub = part_way(raised(wheel, 1.1), self.site.at(0, 0, 1.1), 0.035)
            yield stage.put(
                HANDLE_WHEEL,
                hub,
                stage.emphasis(wheel),
                turn_deg=stage.toward(wheel, self.site.at(0)),
                roll_deg=turning * -180,
            )
            if stage.state[number] == self._signal[number]:
                yield from stage.halo(ours, 0.65, GOLD)
