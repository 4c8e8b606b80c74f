"""Rock too steep to walk: the tones of `rock_face`, laid on from the side."""

import numpy as np
from numpy.typing import NDArray

from ...maths.grids import Floats, mix
from .. import rock_face
from . import textures
from .ground import Cast
from .maps import LEVELS, Mark, Material
from .pixels import look_up
from .samples import Integers, MapSamples
from .textures import Tones

_POINTS_PER_M = rock_face.SIZE / rock_face.SIDE_M
_SHARP_TO_PX = 0.4  # where a point of the picture looks smaller than this, a blurred copy is read
# At arm's length one point would be a great block, so the same picture takes over at a smaller scale.
_CLOSE_SCALE = 6
_CLOSE_FROM_PX, _CLOSE_BY_PX = 2.6, 6.0  # how large a point looks as that begins, and when it is done
_MOST_CLOSE = 0.85


def stand_grain_up(
    ground: Cast, spots: MapSamples, marks: NDArray[np.uint8], sieves: Integers, grain: NDArray[np.uint16]
) -> None:
    """Read the grain of steep spots again from the side. From above, it would be drawn out into streaks."""
    steep = (marks >= Mark.STEEP_EAST.value).nonzero()[0]
    if not len(steep):
        return
    faces_east = look_up(marks, steep) == Mark.STEEP_EAST.value
    along = np.where(faces_east, look_up(spots.south, steep), look_up(spots.east, steep))
    up = (ground.heights_m(steep) * spots.grains_per_m).astype(np.int32)
    grain[steep] = textures.read(textures.grain(), along, up, look_up(sieves, steep))


def carve_rock(ground: Cast, spots: MapSamples, codes: NDArray[np.uint8], tones: Tones) -> None:
    rocky = (codes >= Material.ROCK_FACING_EAST * LEVELS) & (codes < Material.WATER * LEVELS)
    rock = rocky.nonzero()[0]
    if not len(rock):
        return
    lens = ground.lens
    ahead_m = look_up(ground.ahead_m, rock)
    up = ground.heights_m(rock) * _POINTS_PER_M
    faces_east = look_up(codes, rock) < Material.ROCK_FACING_SOUTH * LEVELS
    grains = np.where(faces_east, look_up(spots.south, rock), look_up(spots.east, rock))
    points_px = (lens.focal / _POINTS_PER_M) / ahead_m
    along = grains.astype(np.float32) * (_POINTS_PER_M / spots.grains_per_m)
    carved = _tones_at(along, up, points_px)

    close = (points_px > _CLOSE_FROM_PX).nonzero()[0]
    if len(close):
        rays = look_up(ground.rays, look_up(ground.stretches, look_up(rock, close)))
        # Whole grains are too coarse here, so the way along the face is measured afresh.
        paths = np.concatenate((lens.east, lens.south))
        faces_east = look_up(faces_east, close)
        along_m = look_up(paths, rays + faces_east * lens.rays) * look_up(ahead_m, close)
        along_m += np.where(faces_east, np.float32(lens.eye[2]), np.float32(lens.eye[0]))
        points_px = look_up(points_px, close)
        fine = _tones_at(
            along_m * (_POINTS_PER_M * _CLOSE_SCALE),
            look_up(up, close) * _CLOSE_SCALE,
            points_px / _CLOSE_SCALE,
        )
        shares = ((points_px - _CLOSE_FROM_PX) / (_CLOSE_BY_PX - _CLOSE_FROM_PX)).clip(0, _MOST_CLOSE)
        carved[close] = mix(look_up(carved, close).astype(np.float32), fine, shares)
    tones[rock] = carved


def _tones_at(along: Floats, up: Floats, points_px: Floats) -> NDArray[np.uint8]:
    """At these points of the picture, each of which looks so many pixels wide."""
    last = rock_face.SIZE - 1
    index: Integers = textures.blur_by_step(_SHARP_TO_PX / points_px, 1) * rock_face.SIZE
    index += up.astype(np.int32) & last
    index *= rock_face.SIZE
    index += along.astype(np.int32) & last
    return look_up(textures.rock(), index)
