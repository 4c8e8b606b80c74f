"""What a walker cannot pass through: trunks, boulders, monuments and the wonder."""

from dataclasses import dataclass

import numpy as np

from ..geometry.exact_angles import exact_direction_of
from ..kinds.landmarks.pillars import SolidPart
from ..kinds.landmarks.table import monuments_of
from ..kinds.site import Site
from ..kinds.wonders.kind import Wonder
from ..maths.grids import Floats, within
from ..world.world import PROP_HEIGHT_M, PROP_SOLID_RADIUS_M, Prop, World
from .ground import lengths

_ROOTS_M = 2.0  # a trunk or a boulder reaches this far into a slope


@dataclass(frozen=True, eq=False)
class Solids:
    """Upright shapes, each holding all within its radius of a level line. Most lines are mere points."""

    x: Floats
    z: Floats
    run_east: Floats
    """From (x, z) to the line's other end."""
    run_south: Floats
    radius_m: Floats
    bottom_m: Floats
    """This and the next are heights above the sea."""
    top_m: Floats
    has_floor: Floats
    """1 where one can stand on top."""

    def gap_m(self, which: Floats, x: Floats, z: Floats) -> Floats:
        """From each place to the side of the solid numbered in `which`. It is negative inside."""
        east, south = x - self.x[which], z - self.z[which]
        run_east, run_south = self.run_east[which], self.run_south[which]
        along = (east * run_east + south * run_south) / (run_east * run_east + run_south * run_south + 1e-9)
        along = within(along, 0, 1)
        return lengths(east - along * run_east, south - along * run_south) - self.radius_m[which]


def solids_of(world: World, wonder: Wonder | None = None) -> Solids:
    props = world.props
    x, y, z, scale = (values.astype(np.float64) for values in (props.x, props.y, props.z, props.scale))
    radius_m = np.array(PROP_SOLID_RADIUS_M)[props.kind] * scale
    top_m = y + np.array(PROP_HEIGHT_M)[props.kind] * scale
    none = np.zeros_like(x)
    table = np.stack((x, z, none, none, radius_m, y - _ROOTS_M, top_m, props.kind == Prop.BOULDER), axis=1)
    rows = [table[radius_m > 0], *(_rows_of(site, site.kind.solid_parts) for site in monuments_of(world))]
    if wonder:
        rows.append(_rows_of(wonder, wonder.kind.solids))
    return Solids(*np.ascontiguousarray(np.concatenate(rows).T))


def _rows_of(site: Site, parts: tuple[SolidPart, ...]) -> Floats:
    east, south = exact_direction_of(site.heading_deg)
    rows = []
    for part in parts:
        left_m = part.right_m - part.width_m / 2
        rows.append(
            (
                site.x + part.ahead_m * east - left_m * south,
                site.z + part.ahead_m * south + left_m * east,
                -part.width_m * south,
                part.width_m * east,
                part.radius_m,
                site.y + part.bottom_m,
                site.y + part.top_m,
                part.has_floor,
            )
        )
    return np.array(rows, dtype=np.float64)
