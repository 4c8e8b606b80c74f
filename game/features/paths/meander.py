"""On open, level ground nothing makes a path bend. So there it is eased, and made to wander."""

import numpy as np

from ...maths.exact import key_of
from ...maths.grids import Floats, fractal, sample, smoothstep
from ...world.world import World
from ..ground import ground_at, lengths, water_at

_WANDER_M = 6.0
_NOISE_SIZE = 257
_NOISE_SPAN_M = 2048.0
_LOOK_AROUND_M = 9.0
_CLEAR_OF_MONUMENTS_M = 16.0
_EASINGS = 30
_FADE_POINTS = 12


def meander(world: World, key: int, points: Floats, chains: list[list[int]]) -> None:
    """`points` is [point, xz], and is changed in place. The ends of the chains stay."""
    threes = [three for chain in chains for three in zip(chain, chain[1:], chain[2:], strict=False)]
    before, inner, after = np.array(threes, dtype=np.int64).reshape(-1, 3).T
    freedom = np.zeros(len(points))
    freedom[inner] = _openness(world, points[inner])
    for _ in range(_FADE_POINTS):  # it fades toward junctions, slopes and water
        least_beside = np.minimum(freedom[before], freedom[after])
        freedom[inner] = np.minimum(freedom[inner], least_beside + 1 / _FADE_POINTS)
    freedom = smoothstep(0.0, 1.0, freedom)[:, None]

    for _ in range(_EASINGS):
        to_the_middle = (points[before] + points[after]) / 2 - points[inner]
        points[inner] += to_the_middle * np.minimum(freedom[inner] * 3, 0.8)
    columns, rows = (points * ((_NOISE_SIZE - 1) / _NOISE_SPAN_M) % (_NOISE_SIZE - 1)).T
    drifts = [sample(fractal(key_of(key, axis), _NOISE_SIZE, 33, 129), rows, columns) for axis in "xz"]
    points += np.stack(drifts, axis=1) * freedom * _WANDER_M


def _openness(world: World, points: Floats) -> Floats:
    """1 where the ground all round is level, dry and free of monuments."""
    around = points + np.array(((0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)))[:, None] * _LOOK_AROUND_M
    x, z = around[..., 0], around[..., 1]
    ground, slope = ground_at(world, x, z)
    dry = water_at(world, x, z) < ground - 0.2
    for mark in world.landmarks:
        dry &= lengths(x - mark.x, z - mark.z) > _CLEAR_OF_MONUMENTS_M
    return np.where(dry, smoothstep(0.36, 0.14, slope), 0.0).min(axis=0)
