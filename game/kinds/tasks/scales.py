"""The pass: its great swing hangs as a pair of scales, which must be made to balance."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import combinations

from ...geometry.easing import clamp
from ...geometry.points import Point, raised
from ...language import tr_later
from ...modelling.masonry import TIMBER
from ...modelling.palette import rgb
from ...modelling.shapes import WHITE, box
from ...modelling.things import Thing
from ...modelling.trinkets import BRASS, BRIGHTS, PEBBLE, trinket
from ..landmarks.mountain_pass import PASS
from ..stage import circling, cord
from ..uses import Noise
from .props import BLOCK, STAND, STAND_M
from .stage import State, TaskStage
from .task import Task, TaskMove, changed
from .yard import Yard

_WEIGHTS = ((1, 2, 4, 5), (1, 3, 4, 5), (2, 3, 4, 5), (1, 2, 3, 5))
_BLOCK_M = 0.24
_COURSE_M = 0.31  # the gap, and colours that take turns, let blocks be counted
_THEIR_COLOURS, _OUR_COLOURS = (rgb("2447c9"), WHITE), (BRIGHTS[0], BRIGHTS[2])
_ARCH_AHEAD_M = 6.0
_ARCH_M = 10.9
_ARM_M = 1.8
_HANG_M = 2.2
_TILT_DEG = (5.0, 2.2, 18.0)  # with any difference, for each block more, and at most
_BAR = trinket(lambda: box(2 * _ARM_M, -0.1, 0.1, 0.2, TIMBER))
_PAN = trinket(lambda: box(1.5, -0.06, 0, 0.5, BRASS))


class Scales(Task):
    """Its state has a 1 for each stack of blocks that is on the scales."""

    id = "scales"
    landmark = PASS
    wish = tr_later("The scales under the arch want to hang level.")
    hint = tr_later("Count the blocks on the low side. Put just as many on the other.")
    start = (0, 0, 0, 0)

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        dice = yard.dice
        self._stands = yard.stands(len(self.start), 1.1, nearest_m=3)
        self.focus = self._stands[1]
        self._weights = dice.shuffled(dice.pick(_WEIGHTS))
        sums = [sum(some) for count in (2, 3) for some in combinations(self._weights, count)]
        self._load = dice.pick([total for total in sums if 7 <= total <= 11])
        ground_m = max(
            self.site.on_the_ground(self.world, _ARCH_AHEAD_M, side)[1] for side in (-_ARM_M, _ARM_M)
        )
        self._pivot = self.site.at(_ARCH_AHEAD_M, 0, max(ground_m - self.site.y, 0) + _HANG_M + 1.7)

    @property
    def withheld(self) -> tuple[str, ...]:
        return self.site.key_of("swing"), self.site.id

    def moves(self, state: State) -> Iterator[TaskMove]:
        for number, stand in enumerate(self._stands):
            words = (
                tr_later("Take the blocks back")
                if state[number]
                else tr_later("Put the blocks on the scales")
            )
            yield TaskMove(stand, changed(state, number, 1 - state[number]), words, Noise.CLACK)

    def _excess(self, state: State) -> int:
        return sum(weight for weight, is_on in zip(self._weights, state, strict=True) if is_on) - self._load

    def score(self, state: State) -> tuple[int, int]:
        return int(self._excess(state) == 0), 1

    def _tilt_deg(self, state: State) -> float:
        least_deg, each_deg, most_deg = _TILT_DEG
        excess = self._excess(state)
        return (
            clamp(math.copysign(least_deg, excess) + excess * each_deg, -most_deg, most_deg)
            if excess
            else 0.0
        )

    def _beside(self, point: Point, right_m: float, up_m: float = 0.0) -> Point:
        return circling(point, right_m, math.radians(self.site.heading_deg + 90), up_m)

    def _foot(self, pan: Point, number: int, state: State) -> Point:
        return (
            self._beside(pan, (number - 1.5) * 0.34)
            if state[number]
            else raised(self._stands[number], STAND_M)
        )

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        tilt_deg = stage.eased(self._tilt_deg, 1.2)
        across_m, down_m = (
            _ARM_M * math.cos(math.radians(tilt_deg)),
            _ARM_M * math.sin(math.radians(tilt_deg)),
        )
        yield from cord(self._pivot, self.site.at(_ARCH_AHEAD_M, 0, _ARCH_M))
        yield stage.put(PEBBLE, self._pivot, 0.3, BRASS)
        yield stage.put(_BAR, self._pivot, roll_deg=tilt_deg)
        ends = [self._beside(self._pivot, side * across_m, -side * down_m) for side in (-1, 1)]
        theirs, ours = pans = [raised(end, -_HANG_M) for end in ends]
        for end, pan in zip(ends, pans, strict=True):
            yield stage.put(_PAN, pan)
            for right_m in (-0.72, 0.72):
                yield from cord(end, self._beside(pan, right_m))
        for block in range(self._load):
            at = self._beside(theirs, (block % 3 - 1) * 0.42, block // 3 * _COURSE_M)
            yield stage.put(BLOCK, at, _BLOCK_M, _THEIR_COLOURS[block % 2])
        for number, stand in enumerate(self._stands):
            yield stage.put(STAND, stand)
            foot = stage.hopping(partial(self._foot, ours, number))
            for block in range(self._weights[number]):
                yield stage.put(BLOCK, raised(foot, block * _COURSE_M), _BLOCK_M, _OUR_COLOURS[block % 2])
