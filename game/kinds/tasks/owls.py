"""The great tree: its owls are playing hide and seek."""

import math
from collections.abc import Iterator
from functools import partial
from operator import itemgetter

from ...geometry.points import Point, part_way, raised
from ...language import tr_later
from ...modelling.masonry import BARK, DARK, PALE
from ...modelling.palette import rgb
from ...modelling.shapes import GLOW, Mesh, blob, join, marked, place, post
from ...modelling.things import Thing
from ...modelling.trinkets import HANDLE_POST, PEBBLE, SEAT, trinket
from ..landmarks.great_tree import GREAT_TREE
from ..stage import cord
from ..uses import Noise
from .props import GOLD
from .stage import State, TaskStage
from .task import Task, TaskMove, changed
from .yard import NoRoom, Yard, apart_m, spread

_OWLS = 4
_TRUNK_AHEAD_M = 10.0
_FROM_THE_TRUNK_M = (7.0, 11.0)
_HEIGHTS_M = (3.5, 4.5, 5.5)
_BOUGHS_M = 18.0
_SEEN_WITHIN_M, _CALLED_WITHIN_M, _EXCITED_WITHIN_M = 13.0, 3.5, 24.0
_SEEN_WITHIN_DEG = 25.0
_FLIGHT_S = 2.0


def _owl_mesh() -> Mesh:
    brown = rgb("b98652")
    parts = [
        place(blob(0.34, 0.42, brown, 7, 3), (0, 0.4, 0)),
        place(blob(0.33, 0.27, brown, 7), (0, 0.92, 0)),
    ]
    parts.append(place(blob(0.2, 0.26, PALE), (0, 0.38, -0.2)))
    for side in (-1, 1):
        parts.append(place(post(0.09, 0, 0.25, BARK, 4, 0.1), (side * 0.18, 1.08, 0), lean_deg=side * 20))
        parts.append(place(marked(blob(0.14, 0.14, PALE), GLOW), (side * 0.14, 0.95, -0.24)))
        parts.append(place(blob(0.07, 0.07, DARK, 5, 1), (side * 0.14, 0.95, -0.38)))
    return join(*parts, place(blob(0.05, 0.08, GOLD, 4, 1), (0, 0.82, -0.35)))


_OWL = trinket(_owl_mesh)


class Owls(Task):
    """Its state has a 1 for each owl that has been found."""

    id = "owls"
    landmark = GREAT_TREE
    wish = tr_later("Four owls are hiding round the tree. Their nests are empty.")
    hint = tr_later("Walk round under the tree and look up. Go close to an owl, and look it in the eye.")
    start = (0,) * _OWLS

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        self._mother, *self._nests = yard.arc(_OWLS + 1, 1.2, 180, nearest_m=4)
        self.focus = self._nests[1]
        trunk = self.site.at(_TRUNK_AHEAD_M)
        nearest_m, farthest_m = _FROM_THE_TRUNK_M
        spots = [spot for spot in yard.between(7, 21) if nearest_m < apart_m(spot, trunk) < farthest_m]
        self._below = spread(spots, _OWLS, 6.0)
        self._swings = [raised(spot, yard.dice.pick(_HEIGHTS_M)) for spot in self._below]
        if max(y for _, y, _ in self._swings) > self.site.y + _BOUGHS_M - 4:
            raise NoRoom

    def moves(self, state: State) -> Iterator[TaskMove]:
        for number, swing in enumerate(self._swings):
            if not state[number]:
                found = TaskMove(
                    self._below[number], changed(state, number, 1), noise=Noise.NOTE, note=sum(state) * 2
                )
                yield found._replace(
                    reach_m=_SEEN_WITHIN_M, look_at=raised(swing, 0.8), within_deg=_SEEN_WITHIN_DEG
                )
                yield found._replace(
                    words=tr_later("Call the owl"), reach_m=_CALLED_WITHIN_M, beside_m=_CALLED_WITHIN_M
                )

    def score(self, state: State) -> tuple[int, int]:
        return sum(state), _OWLS

    def pointer(self, move: TaskMove, feet: Point) -> Point:
        return move.look_at or move.spot

    def _place(self, number: int, state: State) -> Point:
        return raised(self._nests[number], 1.3) if state[number] else self._swings[number]

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        for nest in (self._mother, *self._nests):
            yield stage.put(HANDLE_POST, nest)
            yield stage.put(PEBBLE, raised(nest, 1.25), 0.36, BARK)
        yield stage.put(_OWL, raised(self._mother, 1.3), 1.1, turn_deg=stage.toward(self._mother, stage.eye))
        for number, swing in enumerate(self._swings):
            is_found = stage.state[number]
            gone = stage.eased(itemgetter(number))
            if gone < 1:  # an empty swing is drawn up into the tree
                bough = swing[0], self.site.y + _BOUGHS_M, swing[2]
                yield stage.put(SEAT, swing, 1 - gone, stage.palette.paint, stage.toward(swing, stage.eye))
                yield from cord(part_way(raised(swing, 1.3), bough, gone), bough)
            at = stage.hopping(partial(self._place, number), _FLIGHT_S)
            tilt_deg = 8 * math.sin(stage.time_s * 2 + number)
            is_near = not is_found and apart_m(swing, stage.eye) < _EXCITED_WITHIN_M
            if is_near and abs(stage.off_gaze_deg(swing)) < _SEEN_WITHIN_DEG:
                at = raised(at, 0.25 * abs(math.sin(stage.time_s * 5)))
                yield from stage.halo(raised(swing, 0.7), 1.1, GOLD)
            size = 0.75 if is_found else 1.2
            yield stage.put(_OWL, at, size, turn_deg=stage.toward(at, stage.eye), roll_deg=tilt_deg)
