"""What is fitted to the monuments so that they can be used: stairs, sails, and the giant's open hand."""

import math

import numpy as np

from ...geometry.points import Vector, raised
from ...modelling.carpentry import Carpentry, shaded
from ...modelling.masonry import PALE, TIMBER
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, box, faces, join, lathe, place, post, skyward, weathered
from ...world.stairs import LANDING_DEG, PALM_RADIUS_M, PALM_THICKNESS_M, Stair

_STEP_DEG = 15
_RAIL_M = 1.0


def stair_mesh(palette: Palette, stair: Stair) -> Mesh:
    def corner(angle_deg: float, radius_m: float, y: float) -> Vector:
        angle = math.radians(angle_deg)
        return radius_m * math.sin(angle), y, -stair.ahead_m - radius_m * math.cos(angle)

    work = Carpentry()
    for step in range(int(stair.lowest_deg / _STEP_DEG), int(LANDING_DEG / _STEP_DEG)):
        start, end = step * _STEP_DEG, (step + 1) * _STEP_DEG
        low, high = stair.height_m(start), stair.height_m(end)
        inner_m = stair.inner_m + (stair.inner_at_top_m - stair.inner_m) * max(low, 0) / stair.top_m
        y = (low + high) / 2
        near_in, near_out = corner(start, inner_m, y), corner(start, stair.outer_m, y)
        far_in, far_out = corner(end, inner_m, y), corner(end, stair.outer_m, y)
        work.face(shaded(TIMBER, 1.3 + step % 2 * 0.12), near_in, near_out, far_out, far_in, both_sides=True)
        if high > low:
            work.face(TIMBER, near_in, near_out, raised(near_out, low - high), raised(near_in, low - high))
        rail = corner(start, stair.outer_m, low + _RAIL_M), corner(end, stair.outer_m, high + _RAIL_M)
        work.face(palette.paint, *rail, raised(rail[1], -0.1), raised(rail[0], -0.1), both_sides=True)
        beside = corner(start + 0.9, stair.outer_m, y)
        work.face(
            PALE,
            near_out,
            beside,
            raised(beside, _RAIL_M - 0.2),
            raised(near_out, _RAIL_M - 0.2),
            both_sides=True,
        )
    return work.mesh()


def sails() -> Mesh:
    """A windmill's, about their hub."""
    corners = np.array(((0.15, 2.2, 0), (2.1, 2.2, -0.2), (2.1, 9.6, -0.2), (0.15, 9.6, 0)))
    cloth = faces(corners[[0, 1, 2, 0, 2, 3]], PALE, both_sides=True)
    battens = [place(box(2.1, y, y + 0.14, 0.1, TIMBER), (1.1, 0, 0.05)) for y in (2.2, 4.6, 7.1, 9.5)]
    sail = join(box(0.3, 0, 10, 0.3, TIMBER), cloth, *battens)
    return skyward(join(*(place(sail, lean_deg=lean) for lean in range(35, 360, 90))), 0.55)


def open_hand(palette: Palette) -> Mesh:
    """The origin is the middle of its palm. Its arm reaches far below."""
    stone = palette.stone
    palm = lathe([(0.9, -1.4), (PALM_RADIUS_M, -PALM_THICKNESS_M), (PALM_RADIUS_M, 0), (0, 0)], 8, stone)
    finger = join(
        place(post(0.33, 0, 1.3, stone, 5), (PALM_RADIUS_M - 0.2, -0.1, 0), lean_deg=72),
        place(post(0.31, 0, 0.9, stone, 5, 0.7), (PALM_RADIUS_M + 0.95, 0.2, 0), lean_deg=25),
    )
    fingers = [place(finger, turn_deg=turn) for turn in (-132, -104, -76, -48)]
    thumb = place(finger, turn_deg=15, scale=(0.9, 0.8, 1.2))
    arm = lathe([(1.3, -32), *((1.0, y) for y in range(-26, -1, 4)), (0.9, -1.4)], 7, stone)
    return skyward(weathered(join(palm, *fingers, thumb, arm)), 0.55)
