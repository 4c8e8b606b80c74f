"""A flag: the orange and white kite of orienteering, on a pole. Finding it hoists a pennant."""

import math
from collections.abc import Iterator

from ...hunts.records import Flag
from ...modelling.masonry import PALE
from ...modelling.palette import rgb
from ...modelling.shapes import GLOW, WHITE, Mesh, blob, faces, join, marked, place, post
from ...modelling.things import Thing
from ...modelling.trinkets import BRASS, BRIGHTS, SPARK, trinket
from ...world.world import World

RANGE_M = 110.0
CHEER_S = 2.5
_ORANGE = rgb("ff6a13")
_POLE_M = 3.8
_KITE_FOOT_M, _KITE_TOP_M, _KITE_RADIUS_M = 1.3, 2.5, 0.7
_KITE_GLOW = 0.45  # so that it shows in the shade of a wood
_HOIST_M, _HOIST_S = 0.6, 0.8
_SPARKS = 18
_TURN_DEG_PER_S = 25


def _kite_mesh() -> Mesh:
    """Three square sides, each cut along a diagonal."""
    half_m, out_m = _KITE_RADIUS_M * math.sqrt(3) / 2, _KITE_RADIUS_M / 2
    low_left, low_right = (-half_m, _KITE_FOOT_M, out_m), (half_m, _KITE_FOOT_M, out_m)
    high_left, high_right = (-half_m, _KITE_TOP_M, out_m), (half_m, _KITE_TOP_M, out_m)
    side = join(
        faces([low_left, low_right, high_right], _ORANGE), faces([low_left, high_right, high_left], WHITE)
    )
    kite = join(*(place(side, turn_deg=turn_deg) for turn_deg in (0, 120, 240)))
    pole = post(0.045, -1, _KITE_FOOT_M, PALE, 5), post(0.045, _KITE_TOP_M, _POLE_M, PALE, 5)
    return join(marked(kite, GLOW, _KITE_GLOW), *pole, place(blob(0.11, 0.11, BRASS), (0, _POLE_M, 0)))


def _pennant_mesh() -> Mesh:
    corners = [(0, _POLE_M - 0.1, 0), (0, _POLE_M - 0.7, 0), (1.4, _POLE_M - 0.4, 0.1)]
    return marked(faces(corners, rgb("ffd23f"), both_sides=True), GLOW, _KITE_GLOW)


_KITE = trinket(_kite_mesh, range_m=RANGE_M, fade_m=20)
_PENNANT = trinket(_pennant_mesh, range_m=RANGE_M, fade_m=20)


def flag_things(world: World, flag: Flag, time_s: float, found_for_s: float | None = None) -> Iterator[Thing]:
    x, z = flag.spot
    y = max(world.height_at(x, z), world.water_at(x, z))
    yield Thing(_KITE, x, y, z, time_s * _TURN_DEG_PER_S % 360)
    if found_for_s is None:
        return
    to_go = max(1 - found_for_s / _HOIST_S, 0)
    yield Thing(_PENNANT, x, y - _HOIST_M * to_go, z, 12 * math.sin(time_s * 3), 1)
    if found_for_s < CHEER_S:
        yield from _confetti(x, y + _KITE_TOP_M, z, found_for_s)


def _confetti(x: float, y: float, z: float, age_s: float) -> Iterator[Thing]:
    for number in range(_SPARKS):
        angle = number * math.tau / _SPARKS
        out_m = (0.8 + number % 3 * 0.5) * math.sqrt(age_s)
        up_m = (1.6 + number % 4 * 0.4) * age_s - 1.3 * age_s * age_s
        size = 0.09 * (1 - age_s / CHEER_S)
        at = x + math.sin(angle) * out_m, y + up_m, z + math.cos(angle) * out_m
        yield Thing(SPARK, *at, scale=size, tint=BRIGHTS[number % len(BRIGHTS)])
