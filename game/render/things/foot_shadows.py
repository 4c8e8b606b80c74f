"""Soft ovals on the ground: the shadow at the foot of a near thing, or the pool of light under a lantern."""

import math
import struct

import numpy as np

from ...geometry.angles import RADIANS_PER_DEG
from ...modelling.shapes import X, Z
from ...modelling.things import Thing
from ...world.world import World
from ..view import Camera
from .thing_list import AXES, ROOT, SCALE, ThingRows

LAYOUT = (3, 3, 3, 2)
"""An oval's numbers: its middle, its two half axes, and how much it is a shadow and how much a pool."""
SHADOW_COLOUR = (0.0, 0.025, 0.07, 0.48)
POOL_COLOUR = (0.46, 0.27, 0.03, 0.32)
"""At night. Both are premultiplied."""
OVAL_HARDNESS = 1.35
"""As for the discs of `particles.py`."""
SHADOW_RANGE_M = 45.0
_OVAL = struct.Struct(f"{sum(LAYOUT)}f")
_POOL_RANGE_M = 90.0
_FADING_SHARE = 0.3  # of the range
_LARGEST_THING_M = 12.0  # a monument's shade is baked, with that of the trees
_SMALLEST_SHARE = 0.02  # of its distance; a smaller oval would not be seen
_HIGHEST_M = 2.0  # what is this far off the ground casts none


def oval_under(world: World, thing: Thing, away_m: float) -> bytes:
    """As float32s, or nothing if it has none from this distance."""
    model, x, y, z, heading_deg, scale = thing[:6]
    range_m = min(_POOL_RANGE_M if model.pool_m else SHADOW_RANGE_M, model.range_m)
    if away_m > range_m or model.radius_m > _LARGEST_THING_M or not model.footprint:
        return b""
    right_m, back_m, half_width_m, half_length_m = model.footprint
    if (half_width_m + half_length_m) * scale < away_m * _SMALLEST_SHARE:
        return b""
    heading = heading_deg * RADIANS_PER_DEG
    sin, cos = math.sin(heading) * scale, math.cos(heading) * scale
    x, z = x + right_m * cos - back_m * sin, z + right_m * sin + back_m * cos
    ground_m, rise_east, rise_south = world.ground(x, z)
    strength = min((1 - away_m / range_m) / _FADING_SHARE, 1 - abs(y - ground_m) / _HIGHEST_M)
    if strength <= 0 or world.water_at(x, z) > ground_m:
        return b""
    return _OVAL.pack(
        *(x, ground_m, z),
        *(cos * half_width_m, (cos * rise_east + sin * rise_south) * half_width_m, sin * half_width_m),
        *(-sin * half_length_m, (cos * rise_south - sin * rise_east) * half_length_m, cos * half_length_m),
        *((0, strength) if model.pool_m else (strength, 0)),
    )


def ovals_under_rows(world: World, things: ThingRows, camera: Camera) -> bytes:
    """The same, for all of a list of things."""
    rows = things.rows
    away_m = np.hypot(rows[:, X] - camera.x, rows[:, Z] - camera.z)
    ovals = b""
    for number in (away_m < _POOL_RANGE_M).nonzero()[0].tolist():
        row = rows[number].tolist()
        x, y, z = row[ROOT]
        heading_deg = math.atan2(row[AXES][Z], row[AXES][X]) / RADIANS_PER_DEG
        thing = Thing(things.poses[number][0], x, y, z, heading_deg, row[SCALE])
        ovals += oval_under(world, thing, away_m.item(number))
    return ovals
