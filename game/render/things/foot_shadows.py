"""Soft ovals on the ground: the shadow at the foot of a near thing, or the pool of light under a lantern."""

import math
from collections.abc import Iterable

import numpy as np

from ...geometry.angles import RADIANS_PER_DEG
from ...modelling.shapes import X, Z
from ...modelling.things import Thing
from ...world.world import World
from ..view import Camera
from .thing_list import AXES, RADIUS_M, ROOT, SCALE, ThingRows

LAYOUT = (3, 3, 3, 2)
"""An oval's numbers: its middle, its two half axes, and how much it is a shadow and how much a pool."""
SHADOW_COLOUR = (0.0, 0.025, 0.07, 0.48)
POOL_COLOUR = (0.46, 0.27, 0.03, 0.32)
"""At night. Both are premultiplied."""
OVAL_HARDNESS = 1.35
"""As for the discs of `particles.py`."""
_SHADOW_RANGE_M = 45.0
_POOL_RANGE_M = 90.0
_FADING_SHARE = 0.3  # of the range
_LARGEST_THING_M = 12.0  # a monument's shade is baked, with that of the trees
_SMALLEST_SHARE = 0.02  # of its distance; a smaller oval would not be seen
_HIGHEST_M = 2.0  # what is this far off the ground casts none


def ovals_under(world: World, things: Iterable[Thing], camera: Camera) -> list[float]:
    """One after another, as in LAYOUT."""
    numbers: list[float] = []
    for model, x, y, z, heading_deg, scale, _, _, _, _, _ in things:
        range_m = _POOL_RANGE_M if model.pool_m else _SHADOW_RANGE_M
        range_m = range_m if range_m < model.range_m else model.range_m
        away_m = ((x - camera.x) ** 2 + (z - camera.z) ** 2) ** 0.5
        if away_m > range_m or model.radius_m > _LARGEST_THING_M or not (foot := model.footprint):
            continue
        right_m, back_m, half_width_m, half_length_m = foot
        if (half_width_m + half_length_m) * scale < away_m * _SMALLEST_SHARE:
            continue
        heading = heading_deg * RADIANS_PER_DEG
        sin, cos = math.sin(heading) * scale, math.cos(heading) * scale
        x, z = x + right_m * cos - back_m * sin, z + right_m * sin + back_m * cos
        ground_m, rise_east, rise_south = world.ground(x, z)
        strength = min((1 - away_m / range_m) / _FADING_SHARE, 1 - abs(y - ground_m) / _HIGHEST_M)
        if strength <= 0 or world.water_at(x, z) > ground_m:
            continue
        numbers += x, ground_m, z
        for east, south in (
            (cos * half_width_m, sin * half_width_m),
            (-sin * half_length_m, cos * half_length_m),
        ):
            numbers += east, east * rise_east + south * rise_south, south
        numbers += (0, strength) if model.pool_m else (strength, 0)
    return numbers


def ovals_under_rows(world: World, things: ThingRows, camera: Camera) -> list[float]:
    """The same, for things that are already laid out as rows."""
    rows = things.rows
    is_near = np.hypot(rows[:, X] - camera.x, rows[:, Z] - camera.z) < _POOL_RANGE_M
    numbers = (is_near & (rows[:, RADIUS_M] < _LARGEST_THING_M)).nonzero()[0]
    rows = rows[numbers]
    right = rows[:, AXES]
    headings_deg = np.degrees(np.arctan2(right[:, Z], right[:, X]))
    stances = np.column_stack((rows[:, ROOT], headings_deg, rows[:, SCALE])).tolist()
    near = [
        Thing(things.poses[number][0], *stance)
        for number, stance in zip(numbers.tolist(), stances, strict=True)
    ]
    return ovals_under(world, near, camera)
