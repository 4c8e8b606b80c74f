"""Boats: moored ones bob, and the one under way heels, fills its sails and leaves a wake."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from ...geometry.angles import direction_of
from ...geometry.easing import clamp
from ...modelling.palette import PRIZE_GOLD, PRIZE_PURPLE, palette_of
from ...modelling.things import Model, Shadows, Thing
from ...play.abilities import Ability
from ...play.interactions.boats import Boat
from ...world.world import World
from ..models import boat as meshes
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_RANGE_M = 600.0
_REACH_M = 25.0  # of its wake
_STILL_FROM_M = 150.0  # from so far off, a moored boat is not seen to bob
_CALMING_M = 40.0
_MOST_KEPT = 64
_FULL_BELLY_BOOM_DEG = 18.0  # nearer the keel than this, the sail is passing through the wind
_FULL_WAKE_MPS = 7.0
_LEAST_WAKE_MPS = 0.8
_WAKE_POSES_PER_S = 9.0
_BOB_M = 0.035
_ROCK_DEG = 2.2


class BoatModels(NamedTuple):
    hull: Model
    mainsail: Model
    wake: Model


@cache
def _models(climate: str, as_a_prize: bool = False) -> BoatModels:
    palette = palette_of(climate)
    if as_a_prize:
        palette = replace(palette, paint=PRIZE_PURPLE, roof=PRIZE_GOLD)
    return BoatModels(
        Model(meshes.hull_poses(palette), _RANGE_M, 60, Shadows.HILLS),
        Model(meshes.mainsail_poses(palette), _RANGE_M, 60, Shadows.HILLS),
        Model(meshes.wake_poses(), _RANGE_M, 60, Shadows.HILLS, lies_flat=True),
    )


def _sail_pose(boat: Boat, wind: float) -> float:
    """Among `SAIL_SETS`. A light wind fills the sails less."""
    if boat.hoisted < 1:
        return boat.hoisted if boat.boom_deg < 0 else 3 - boat.hoisted
    filled = clamp(boat.boom_deg / _FULL_BELLY_BOOM_DEG, -1, 1) * min(0.7 + wind * 0.6, 1)
    return 1.5 + filled / 2


def _swung(sail: Model, hull: Thing, boom_deg: float) -> Thing:
    """In the hull's place, turned about the heeling mast."""
    if not boom_deg:
        return Thing(sail, *hull[1:])
    boom, heel = math.radians(boom_deg), math.radians(hull.roll_deg)
    return hull._replace(
        model=sail,
        heading_deg=hull.heading_deg
        - math.degrees(math.atan2(math.sin(boom) * math.cos(heel), math.cos(boom))),
        pitch_deg=math.degrees(math.asin(math.sin(boom) * math.sin(heel))),
        roll_deg=math.degrees(math.atan2(math.cos(boom) * math.sin(heel), math.cos(heel))),
    )


class BoatThings(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        self._models = _models(self.world.climate)
        self._far_things: dict[tuple[Boat, bool], list[Thing]] = {}

    @staticmethod
    def make_models(world: World) -> None:
        _models(world.climate)

    def moving(self, view: View) -> Iterator[Thing]:
        for boat in view.all_of(Boat):
            if not view.may_show(boat.x, boat.z, _REACH_M, _RANGE_M):
                continue
            away_m = math.hypot(boat.x - view.camera.x, boat.z - view.camera.z)
            is_a_prize = boat.is_ours and Ability.SAIL_COLOURS in view.abilities
            if away_m < _STILL_FROM_M:
                yield from self._things_of(boat, is_a_prize, away_m, view)
                continue
            if (boat, is_a_prize) not in self._far_things:
                if len(self._far_things) >= _MOST_KEPT:
                    self._far_things.clear()
                self._far_things[boat, is_a_prize] = list(self._things_of(boat, is_a_prize, away_m, view))
            yield from self._far_things[boat, is_a_prize]

    def _things_of(self, boat: Boat, is_a_prize: bool, away_m: float, view: View) -> Iterator[Thing]:
        models = _models(self.world.climate, as_a_prize=True) if is_a_prize else self._models
        east, south = direction_of(boat.heading_deg)
        x = boat.x + east * meshes.HELM_AFT_M - south * meshes.HELM_ASIDE_M
        z = boat.z + south * meshes.HELM_AFT_M + east * meshes.HELM_ASIDE_M
        if boat.speed_mps > _LEAST_WAKE_MPS:
            size = math.sqrt(min((boat.speed_mps - _LEAST_WAKE_MPS) / _FULL_WAKE_MPS, 1))
            pose = view.looped_time_s * _WAKE_POSES_PER_S % meshes.WAKE_POSES
            yield Thing(models.wake, x, boat.y, z, boat.heading_deg, size, pose)
        # The boat that the eye rides in is steady, apart from its heel.
        swell = clamp(min(away_m / 3, (_STILL_FROM_M - away_m) / _CALMING_M), 0, 1)
        phase = view.looped_time_s * 1.3 + boat.x * 0.05
        y = boat.y + math.sin(phase) * _BOB_M * swell
        heel_deg = boat.heel_deg + math.sin(phase * 0.7) * _ROCK_DEG * swell
        pose = _sail_pose(boat, view.weather.wind)
        hull = Thing(models.hull, x, y, z, boat.heading_deg, pose=pose, roll_deg=heel_deg)
        yield hull
        yield _swung(models.mainsail, hull, boat.boom_deg)
