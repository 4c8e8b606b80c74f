"""Boats: moored ones bob, and the one under way heels, fills its sails and leaves a wake."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from ...geometry.angles import direction_of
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
    filled = min(max(boat.boom_deg / _FULL_BELLY_BOOM_DEG, -1), 1) * min(0.7 + wind * 0.6, 1)
    return 1.5 + filled / 2


def _swung(hull: Thing, boom_deg: float) -> Thing:
    """The same place, turned about the heeling mast."""
    boom, heel = math.radians(boom_deg), math.radians(hull.roll_deg)
    return hull._replace(
        heading_deg=hull.heading_deg
        - math.degrees(math.atan2(math.sin(boom) * math.cos(heel), math.cos(boom))),
        pitch_deg=math.degrees(math.asin(math.sin(boom) * math.sin(heel))),
        roll_deg=math.degrees(math.atan2(math.cos(boom) * math.sin(heel), math.cos(heel))),
    )


class BoatThings(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        self._models = _models(self.world.climate)

    @staticmethod
    def make_models(world: World) -> None:
        _models(world.climate)

    def moving(self, view: View) -> Iterator[Thing]:
        for boat in view.all_of(Boat):
            away_m = math.hypot(boat.x - view.camera.x, boat.z - view.camera.z)
            if away_m > _RANGE_M:
                continue
            prize = boat.is_ours and Ability.SAIL_COLOURS in view.abilities
            models = _models(self.world.climate, as_a_prize=True) if prize else self._models
            east, south = direction_of(boat.heading_deg)
            x = boat.x + east * meshes.HELM_AFT_M - south * meshes.HELM_ASIDE_M
            z = boat.z + south * meshes.HELM_AFT_M + east * meshes.HELM_ASIDE_M
            if boat.speed_mps > _LEAST_WAKE_MPS:
                size = math.sqrt(min((boat.speed_mps - _LEAST_WAKE_MPS) / _FULL_WAKE_MPS, 1))
                pose = view.looped_time_s * _WAKE_POSES_PER_S % meshes.WAKE_POSES
                yield Thing(models.wake, x, boat.y, z, boat.heading_deg, size, pose)
            # The boat that the eye rides in is steady, apart from its heel.
            swell = min(away_m / 3, 1)
            phase = view.looped_time_s * 1.3 + boat.x * 0.05
            y = boat.y + math.sin(phase) * _BOB_M * swell
            heel_deg = boat.heel_deg + math.sin(phase * 0.7) * _ROCK_DEG * swell
            pose = _sail_pose(boat, view.weather.wind)
            hull = Thing(models.hull, x, y, z, boat.heading_deg, pose=pose, roll_deg=heel_deg)
            yield hull
            yield _swung(hull, boat.boom_deg)._replace(model=models.mainsail)
