"""What errands put in the world. Each faces north, toward the path."""

import math

import numpy as np

from ...features.errands.races import RING_RADIUS_M
from ...features.errands.searches import FOLD_HAY, FOLD_RADIUS_M, FOLD_STONES_DEG
from ...modelling.masonry import DARK, PALE, TIMBER
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import (
    GLOW,
    SWAY,
    TINTED,
    WHITE,
    Mesh,
    blob,
    box,
    faces,
    join,
    lathe,
    marked,
    place,
    post,
    ring_triangles,
    skyward,
    weathered,
)

RIBBON = rgb("2fb7c4")
"""Every errand begins under a streamer of this colour."""
_GLASS, _STRAW, _EARTH, _TIN = rgb("5fae86"), rgb("d9b65c"), rgb("6b4a2f"), rgb("cfd6da")


def _flag(height_m: float, length_m: float, colour: Colour) -> Mesh:
    tip = (length_m, height_m - length_m * 0.25, 0.1)
    flag = faces([(0, height_m, 0), (0, height_m - length_m * 0.5, 0), tip], colour, both_sides=True)
    flag[..., SWAY] = flag[..., 0] / length_m * 0.25
    return skyward(flag, 1.5)


def streamer() -> Mesh:
    return place(join(post(0.04, -1, 2.9, PALE, 4), _flag(2.9, 1.1, RIBBON)), (0.7, 0, 0.3))


def _stump() -> Mesh:
    return weathered(
        join(
            lathe([(0.55, -1), (0.4, 0.15), (0.36, 0.55)], 7, TIMBER),
            lathe([(0.36, 0.55), (0, 0.55)], 7, _STRAW),
        )
    )


def bottle(taken: bool) -> Mesh:
    glass = lathe([(0, 0.55), (0.13, 0.55), (0.13, 0.9), (0.045, 1.02), (0.045, 1.16)], 6, _GLASS)
    cork = post(0.05, 1.16, 1.24, _STRAW, 5)
    return join(_stump(), glass) if taken else join(_stump(), glass, cork, post(0.135, 0.66, 0.82, PALE, 6))


def cup(taken: bool) -> Mesh:
    mug = lathe([(0, 0.55), (0.12, 0.55), (0.16, 0.84), (0.14, 0.84), (0, 0.6)], 7, _TIN)
    return _stump() if taken else join(_stump(), mug, place(box(0.12, 0.62, 0.78, 0.03, _TIN), (0.19, 0, 0)))


def carved_stone(palette: Palette) -> Mesh:
    """A compass rose is cut in its top."""
    stone = weathered(lathe([(0.75, -1), (0.6, 0.3), (0.55, 0.8), (0, 0.8)], 8, palette.stone))
    point = faces([(0, 0.84, -0.48), (-0.09, 0.84, 0), (0.09, 0.84, 0)], DARK)
    return join(stone, *(place(point, turn_deg=turn_deg) for turn_deg in range(0, 360, 90)))


def notice() -> Mesh:
    board = join(box(1.0, 0.95, 1.65, 0.08, TIMBER), place(box(0.7, 1.05, 1.55, 0.02, PALE), (0, 0, -0.07)))
    return skyward(join(post(0.06, -1, 0.95, TIMBER, 4), board), 0.8)


def easel() -> Mesh:
    legs = [
        place(post(0.035, -0.4, 1.9, TIMBER, 4), (side * 0.4, 0, 0), lean_deg=side * -11) for side in (-1, 1)
    ]
    back_leg = place(place(post(0.035, -0.4, 1.85, TIMBER, 4), (0.6, 0, 0), lean_deg=-19), turn_deg=-90)
    canvas = place(box(0.9, 0.95, 1.6, 0.04, PALE), (0, 0, 0.07))
    return skyward(place(join(*legs, back_leg, canvas), (-1.3, 0, -1.2)), 0.8)


def cross_of_stones() -> Mesh:
    spots = [
        (step * 0.42, step * 0.42 * side) for step in range(-3, 4) for side in (-1, 1) if step or side > 0
    ]
    return skyward(weathered(join(*(place(blob(0.24, 0.2, PALE, 5), (x, 0.05, z)) for x, z in spots))), 0.6)


def open_chest() -> Mesh:
    """It faces south, toward someone who has come along the bearing."""
    heap = place(blob(0.6, 0.3, _EARTH, 7), (1.3, 0, 0))
    body = join(box(0.9, -0.3, 0.4, 0.6, TIMBER), marked(box(0.78, 0.4, 0.46, 0.48, _STRAW), GLOW))
    lid = place(box(0.9, 0.4, 0.9, 0.1, TIMBER), (0, 0, -0.33))
    bands = [place(box(0.08, -0.3, 0.42, 0.64, _TIN), (side * 0.3, 0, 0)) for side in (-1, 1)]
    return skyward(weathered(join(heap, body, lid, *bands)), 0.8)


def spring_stones(palette: Palette) -> Mesh:
    stones = [
        place(blob(0.55 - level * 0.11, 0.22, palette.stone, 6), (0, 0.1 + level * 0.33, 0), level * 40)
        for level in range(4)
    ]
    return join(skyward(weathered(join(*stones)), 0.5), streamer())


def fold(palette: Palette) -> Mesh:
    """A ring of low stones that is open toward the path, and a heap of hay."""
    stone = place(blob(0.62, 0.6, palette.stone, 5), (0, 0.15, -FOLD_RADIUS_M))
    wall = [place(stone, turn_deg=turn_deg) for turn_deg in FOLD_STONES_DEG]
    right_m, behind_m = FOLD_HAY
    hay = place(lathe([(0.9, -0.4), (0.75, 0.6), (0, 1.3)], 7, _STRAW, 0.1), (right_m, 0, behind_m))
    return join(skyward(weathered(join(*wall, hay)), 0.5), place(streamer(), (1.6, 0, -FOLD_RADIUS_M)))


def ring() -> Mesh:
    """It stands upright, to be flown through going north. It takes its thing's tint."""
    around = np.arange(19) * (math.tau / 18)
    section = np.arange(4) * (math.tau / 4)
    radius = RING_RADIUS_M + 0.42 * np.cos(section)
    rings = np.stack(
        np.broadcast_arrays(
            radius * np.cos(around)[:, None], radius * np.sin(around)[:, None], 0.42 * np.sin(section)
        ),
        axis=-1,
    )
    return skyward(marked(marked(faces(ring_triangles(rings), WHITE), TINTED), GLOW, 0.5), 3)


def buoy() -> Mesh:
    """Its float and flag take its thing's tint."""
    floater = marked(lathe([(0, -0.5), (0.85, 0), (0.7, 0.7), (0.2, 1.3)], 8, WHITE), TINTED)
    flag = marked(marked(_flag(4.6, 2.0, WHITE), TINTED), GLOW, 0.5)
    return skyward(join(floater, post(0.07, 1.2, 4.6, PALE, 4), flag), 0.6)
