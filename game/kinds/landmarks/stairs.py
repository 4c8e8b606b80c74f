"""Stair: the shape and the mesh of a stair that winds round a monument."""

import math
from dataclasses import dataclass

from ...geometry.points import Vector, raised
from ...modelling.carpentry import Carpentry, shaded
from ...modelling.masonry import PALE, TIMBER
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh

LANDING_DEG = 240.0
"""At the top a stair runs on, level, for this much of a turn."""
_LOWEST_M = -9.0
_STEP_DEG = 15
_RAIL_M = 1.0


@dataclass(frozen=True)
class Stair:
    """It climbs clockwise. Its angles are 0 where it reaches the top, and negative below."""

    ahead_m: float
    top_m: float
    inner_m: float
    """The radius at the monument's foot. At the top it is `inner_at_top_m`."""
    inner_at_top_m: float
    outer_m: float
    rise_per_turn_m: float = 8.0

    def height_m(self, angle_deg: float) -> float:
        return self.top_m + min(angle_deg, 0.0) / 360 * self.rise_per_turn_m

    @property
    def lowest_deg(self) -> float:
        return (_LOWEST_M - self.top_m) / self.rise_per_turn_m * 360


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
