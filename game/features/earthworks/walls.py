"""Low walls, along the outer edge of a path where the hill falls steeply away."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.points import Point
from ...maths.exact import Mask
from ...maths.grids import Floats
from ...world.worked import WorkedWorld
from ..clutter import Clutter
from ..crowding import Location
from ..ground import ground_at, lengths, water_at
from ..paths.network import Network, runs_of

WALL_HEIGHT_M = 0.45
"""A walker steps over it, so it shuts nobody in or out."""
WALL_HALF_WIDTH_M = 0.22
_FROM_THE_MIDDLE_M = 1.7  # of the path
_LOOK_OUT_M = 6.0
_LEAST_FALL_M = 3.3  # that far out
_MOST_SAG_M = 0.3  # of the ground under a wall, from the path's height
_PACES_EACH_WALL = 2
_FEWEST_WALLS = 3  # in a row
_CLEAR_OF_TRUNKS_M = 0.5
_CLEAR_OF_THINGS_M = 3.5


class Wall(NamedTuple):
    """One straight length. Its ends are on the ground."""

    start: Point
    end: Point


def walls_along(
    world: WorkedWorld, clutter: Clutter, network: Network, things: Sequence[Location]
) -> Iterator[Wall]:
    """They leave a gap at each junction, and before each of the `things`."""
    forks = [point for point, neighbours in enumerate(network.neighbours) if len(neighbours) > 2]
    gaps = np.concatenate((np.array(things).reshape(-1, 2), network.line(forks)[:, ::2]))
    for chain in network.chains:
        line = network.line(chain.points)
        east, _, south = (line[2:] - line[:-2]).T
        right = np.stack((-south, east)) / (lengths(east, south) + 1e-6)
        is_dry = ~(network.afloat | network.on_deck)[chain.points[1:-1]]
        for outward in (right, -right):
            feet, is_needed = _edge(world, line[1:-1], outward)
            x, _, z = feet[is_needed].T
            from_gaps_m = lengths(x[:, None] - gaps[:, 0], z[:, None] - gaps[:, 1])
            has_room = (from_gaps_m > _CLEAR_OF_THINGS_M).all(axis=1)
            has_room &= clutter.gap_m(x, z) > _CLEAR_OF_TRUNKS_M
            is_needed[np.flatnonzero(is_needed)[~has_room]] = False
            for run in runs_of((is_needed & is_dry).tolist()):
                ends = [(x, y, z) for x, y, z in feet[run.start : run.stop : _PACES_EACH_WALL].tolist()]
                if len(ends) > _FEWEST_WALLS:
                    yield from map(Wall, ends, ends[1:])


def _edge(world: WorkedWorld, line: Floats, outward: Floats) -> tuple[Floats, Mask]:
    """Where a wall would stand beside each point, as [point, xyz]; and whether one belongs there."""
    middle_x, middle_y, middle_z = line.T
    east, south = outward
    x, z = middle_x + east * _FROM_THE_MIDDLE_M, middle_z + south * _FROM_THE_MIDDLE_M
    y, _ = ground_at(world, x, z)
    below_m, _ = ground_at(world.land, middle_x + east * _LOOK_OUT_M, middle_z + south * _LOOK_OUT_M)
    is_firm = (np.abs(y - middle_y) < _MOST_SAG_M) & (water_at(world, x, z) < y)
    return np.stack((x, y, z), axis=1), is_firm & (middle_y - below_m > _LEAST_FALL_M)
