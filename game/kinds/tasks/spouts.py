"""The spring: turn the spouts, so that the water leaps from bowl to bowl to a thirsty flower."""

import math
from collections.abc import Iterator
from itertools import takewhile

from ...geometry.easing import smooth
from ...geometry.points import Point, part_way, raised
from ...language import tr_later
from ...modelling.masonry import PALE
from ...modelling.shapes import WHITE, Mesh, blob, join, lathe, place, post
from ...modelling.things import Thing
from ...modelling.trinkets import BRASS, BRIGHTS, PEBBLE, SPRAY, lying, trinket
from ..landmarks.spring import SPRING
from ..stage import circling
from ..uses import Noise
from .props import GOLD, STAND, STAND_M
from .stage import MOVING_S, State, TaskStage
from .task import Task, TaskMove, changed
from .yard import NoRoom, Yard, apart_m

_BOWLS = 4
_QUARTERS = 4
_LEAP_M = (3.8, 6.0)
_WATER = BRIGHTS[4]
_TRIES = 12


def _spout_mesh() -> Mesh:
    bowl = lathe([(0.2, 0), (0.6, 0.3), (0.5, 0.3), (0, 0.1)], 8, PALE)
    return join(bowl, place(lying(post(0.13, 0, 0.8, BRASS, 5, 0.6)), (0, 0.25, -0.4)))


def _flower_mesh() -> Mesh:
    petal = place(blob(0.26, 0.26, WHITE, 5), (0, 0.45, 0), scale=(1, 1, 0.3))
    head = join(blob(0.27, 0.27, GOLD), *(place(petal, lean_deg=lean) for lean in range(0, 360, 60)))
    return join(post(0.06, -0.5, 1.9, BRIGHTS[3], 4), place(head, (0, 2.1, 0)))


_SPOUT, _FLOWER = trinket(_spout_mesh), trinket(_flower_mesh)


class Spouts(Task):
    """Its state is how many quarter turns each spout is past the next bowl."""

    id = "spouts"
    landmark = SPRING
    wish = tr_later("The big flower is thirsty. Can the water reach it?")
    hint = tr_later("Turn the spout that is spilling, until its water lands in an empty bowl.")

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        self._source = self.site.at(6, 0, 10)
        spots = yard.between(4, 11)
        chains = (self._chain(first, spots) for first in sorted(spots, key=self._from_the_source_m)[:_TRIES])
        self._stops = next((chain for chain in chains if len(chain) > _BOWLS), [])
        """The bowls, and then the flower."""
        if not self._stops:
            raise NoRoom
        self.focus = self._stops[0]
        self.start = tuple(yard.dice.pick((1, 2, 3)) for _ in range(_BOWLS))

    def _from_the_source_m(self, spot: Point) -> float:
        return abs(apart_m(spot, self._source) - 5)

    @staticmethod
    def _chain(first: Point, spots: list[Point]) -> list[Point]:
        """No stop is within a leap of any but its neighbours, so that water never seems to land wrongly."""
        least_m, most_m = _LEAP_M
        chain = [first]
        while len(chain) <= _BOWLS:
            onward = (
                spot
                for spot in spots
                if least_m < apart_m(spot, chain[-1]) < most_m
                and all(apart_m(spot, other) > most_m + 1 for other in chain[:-1])
            )
            if (spot := next(onward, None)) is None:
                break
            chain.append(spot)
        return chain

    def moves(self, state: State) -> Iterator[TaskMove]:
        reached, _ = self.score(state)
        for number in range(_BOWLS):
            after = changed(state, number, (state[number] + 1) % _QUARTERS)
            noise = Noise.WATER if self.score(after) > self.score(state) else Noise.CREAK
            dry = (
                tr_later("This bowl is still dry. Find the one that is spilling.") if number > reached else ""
            )
            yield TaskMove(self._stops[number], after, tr_later("Turn the spout"), noise, reply=dry)

    def score(self, state: State) -> tuple[int, int]:
        return len(list(takewhile(lambda quarters: quarters == 0, state))), _BOWLS

    @staticmethod
    def _jet(stage: TaskStage, start: Point, end: Point) -> Iterator[Thing]:
        for number, age in stage.flock(14, 1.6):
            yield stage.spark(
                raised(part_way(start, end, age), 6 * age * (1 - age)), 0.16, _WATER if number % 3 else SPRAY
            )

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        reached, _ = self.score(stage.state)
        yield from self._jet(stage, self._source, raised(self._stops[0], STAND_M + 0.2))
        for number, (bowl, onward) in enumerate(zip(self._stops, self._stops[1:], strict=False)):
            late = 1 - smooth(stage.since_s / MOVING_S) if bowl == stage.moved_at else 0.0
            turn_deg = stage.toward(bowl, onward) + (stage.state[number] - late) * 360 / _QUARTERS
            top = raised(bowl, STAND_M)
            yield stage.put(STAND, bowl)
            yield stage.put(_SPOUT, top, turn_deg=turn_deg)
            if number <= reached:
                angle = math.radians(self.site.heading_deg + turn_deg)
                x, _, z = circling(bowl, apart_m(bowl, onward), angle)
                lands = x, self.world.height_at(x, z) + (STAND_M + 0.2 if number < reached else 0), z
                yield stage.put(PEBBLE, raised(top, 0.25), 0.42, _WATER)
                yield from self._jet(stage, circling(top, 1.1, angle, 0.25), lands)
        if reached < _BOWLS:  # the one that spills
            yield from stage.halo(raised(self._stops[reached], STAND_M + 0.4), 0.9, GOLD)
        watered = stage.eased(self.is_done, 1.2)
        flower = self._stops[-1]
        turn_deg = stage.toward(flower, stage.eye)
        yield stage.put(_FLOWER, flower, 1 + watered * 0.6, turn_deg=turn_deg, roll_deg=35 * (1 - watered))
