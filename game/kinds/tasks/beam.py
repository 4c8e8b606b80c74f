"""The lighthouse: turn its beam on to each boat that is lost at sea."""

import math
from collections.abc import Iterator
from operator import itemgetter

import numpy as np

from ...geometry.angles import shortest_turn
from ...geometry.easing import smooth
from ...geometry.exact_angles import exact_direction_of
from ...geometry.points import Point, part_way, raised
from ...language import tr_later
from ...maths.sight import in_sight
from ...modelling.masonry import LAMP, TIMBER
from ...modelling.shapes import WHITE, Mesh, faces, join, lathe, place, post
from ...modelling.things import Thing
from ...modelling.trinkets import FLAME, HANDLE_POST, HANDLE_WHEEL, RED, shining, trinket
from ..landmarks.kind import Beam
from ..landmarks.lighthouse import LIGHTHOUSE
from ..landmarks.spirals import Spiral
from ..stage import circling, swell
from ..uses import Noise
from .props import ARROW, GOAL_RING, GOLD
from .stage import State, TaskStage
from .task import Task, TaskMove, changed
from .yard import NoRoom, Yard, apart_m

_BOATS = 3
_BEARINGS_DEG = range(-40, 170, 25)  # from the tower's heading: those that are seen from the handle
_DISTANCES_M = (70, 90, 110, 135)
_LIFE_SIZE_M = 36.0  # a boat that is farther off is larger, so that it still shows
_AFLOAT_M = -0.8
_GALLERY_M = 9.0
_HOMEWARD_S = 5.0
_DOOR_REACH_M = 3.0
_BEFORE_THE_DOOR_DEG = 50.0
_ROUND_THE_TOWER_M = 5.6  # from its middle, where arrows lead to the stair


def _boat_mesh() -> Mesh:
    hull = place(lathe([(0.5, -0.3), (1, 0.6), (0, 0.5)], 6, RED), scale=(2.6, 1, 1))
    sails = [(0.2, 1, 0), (2.4, 1, 0), (0.2, 5, 0), (-0.2, 1, 0), (-0.2, 4.2, 0), (-2, 1, 0)]
    return join(hull, post(0.08, 0.5, 5.2, TIMBER, 4), shining(faces(sails, WHITE, True)))


_BOAT = trinket(_boat_mesh)


class LostBoats(Task):
    """Its state is whether the lamp is lit, and then whether each boat has been found."""

    id = "beam"
    landmark = LIGHTHOUSE
    wish = tr_later("Three boats are lost at sea. They need the light at the top.")
    hint = tr_later("Climb the stairs and start the beam. Then look at each boat until its lamp lights.")
    start = (0,) * (1 + _BOATS)
    leads_the_way = True

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        stair, lamp = LIGHTHOUSE.stair, LIGHTHOUSE.lamp
        assert stair and lamp
        spiral = Spiral(self.world, self.site, stair)
        self._lamp = self.site.at(lamp.ahead_m, 0, lamp.up_m)
        self._handle = spiral.point(90, 0.3)
        self.focus = spiral.point(spiral.foot_deg)
        self._to_the_stair_deg = shortest_turn(spiral.foot_deg - 180)
        self._door = self.site.on_the_ground(self.world, LIGHTHOUSE.door_ahead_m or 0)
        afloat = [self._afloat(bearing_deg, yard) for bearing_deg in yard.dice.shuffled(_BEARINGS_DEG)]
        self._boats = [boat for boat in afloat if boat][:_BOATS]
        if len(self._boats) < _BOATS:
            raise NoRoom

    def _afloat(self, bearing_deg: int, yard: Yard) -> Point | None:
        world = self.world
        east, south = exact_direction_of(self.site.heading_deg + bearing_deg)
        for away_m in yard.dice.shuffled(_DISTANCES_M):
            x, z = self._lamp[0] + east * away_m, self._lamp[2] + south * away_m
            boat = x, 0.0, z
            if world.height_at(x, z) < _AFLOAT_M and np.all(
                in_sight(world.heights, world.cell_m, self._lamp, boat)
            ):
                return boat
        return None

    def moves(self, state: State) -> Iterator[TaskMove]:
        if not state[0]:
            yield TaskMove(
                self._handle, changed(state, 0, 1), tr_later("Start the beam"), Noise.CREAK, reach_m=3.4
            )
            if apart_m(self._door, self.focus) > 2 * _DOOR_REACH_M:
                locked = tr_later("It is locked. Follow the arrows to the stairs.")
                words = tr_later("Try the door")
                yield TaskMove(self._door, state, words, Noise.CLACK, reply=locked, reach_m=_DOOR_REACH_M)
            return
        for number, boat in enumerate(self._boats, 1):
            if not state[number]:
                after = changed(state, number, 1)
                yield TaskMove(
                    self._handle,
                    after,
                    noise=Noise.BELL,
                    reach_m=_GALLERY_M,
                    look_at=boat,
                    within_deg=6,
                    any_pitch=True,
                )

    def score(self, state: State) -> tuple[int, int]:
        return sum(state[1:]), _BOATS

    def pointer(self, move: TaskMove, feet: Point) -> Point:
        return self.focus if feet[1] < self.focus[1] + _GALLERY_M else move.look_at or move.spot

    def props(self, stage: TaskStage) -> Iterator[object]:
        yield stage.put(HANDLE_POST, self._handle)
        yield stage.put(HANDLE_WHEEL, raised(self._handle, 1.1), turn_deg=90)
        for number, boat in enumerate(self._boats, 1):
            found = stage.eased(itemgetter(number), _HOMEWARD_S)
            size = apart_m(boat, self._lamp) / _LIFE_SIZE_M
            is_found = stage.state[number]
            rocking_deg = 14 * (1 - found) * math.sin(stage.time_s * 1.6 + number)
            turn_deg = stage.toward(boat, self._lamp) + rocking_deg * 2
            yield stage.put(_BOAT, boat, size, LAMP if is_found else WHITE, turn_deg, roll_deg=rocking_deg)
            if is_found:
                yield stage.put(FLAME, raised(boat, 5.2 * size), 2.5 * size, GOLD, stage.time_s * 90)
                yield from stage.stream(boat, part_way(boat, raised(self.site.at(0), 1), 0.8), 8, 0.7, GOLD)
        if stage.state[0] and not self.is_done(stage.state):
            yield from self._beam(stage)
        lost = [boat for boat, is_found in zip(self._boats, stage.state[1:], strict=True) if not is_found]
        if stage.eye[1] < self.focus[1] + _GALLERY_M:
            yield from self._arrows_to_the_stair(stage)
        elif not stage.state[0]:
            yield from stage.halo(raised(self._handle, 1.1), 0.5, GOLD)
        elif lost and stage.eye[1] > self._handle[1]:
            yield from stage.beckon(min(lost, key=lambda boat: abs(stage.off_gaze_deg(boat))), GOLD)

    def _arrows_to_the_stair(self, stage: TaskStage) -> Iterator[Thing]:
        """Its foot may be behind the tower."""
        way = math.copysign(1, self._to_the_stair_deg)
        sweep_deg = abs(self._to_the_stair_deg) + _BEFORE_THE_DOOR_DEG
        for _, age in stage.flock(round(sweep_deg / 25), 12.0):
            turn_deg = 180 + way * (sweep_deg * age - _BEFORE_THE_DOOR_DEG)
            x, _, z = circling(self._lamp, _ROUND_THE_TOWER_M, math.radians(self.site.heading_deg + turn_deg))
            at = x, max(self.world.height_at(x, z), 0) + 1.5, z
            size = 0.8 * smooth(swell(age) * 2) * smooth(math.dist(at, stage.eye) / 4)
            yield stage.put(ARROW, at, size, GOLD, turn_deg + way * 90, pitch_deg=90)
        yield stage.put(GOAL_RING, raised(self.focus, 0.8), 1.1, GOLD)

    def _beam(self, stage: TaskStage) -> Iterator[object]:
        """It follows the gaze of whoever is on the gallery, and falls as far out as the nearest boat."""
        is_aloft = stage.eye[1] > self._handle[1]
        heading_deg = stage.gaze_deg if is_aloft else self.site.heading_deg
        turn_deg = heading_deg - self.site.heading_deg
        boat = min(
            self._boats, key=lambda each: abs(shortest_turn(stage.toward(self._lamp, each) - turn_deg))
        )
        away_m = apart_m(self._lamp, boat)
        yield Beam(self._lamp, heading_deg, 1.0, self._lamp[1] / away_m)
        x, _, z = circling(self._lamp, away_m, math.radians(heading_deg))
        yield stage.put(GOAL_RING, (x, max(self.world.height_at(x, z), 0) + 0.8, z), away_m * 0.1, GOLD)
