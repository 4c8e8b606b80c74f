"""What a walker can see past hills and trees."""

import numpy as np

from ...geometry.points import Point
from ...maths.sight import in_sight
from ...world.world import EYE_M, PROP_HEIGHT_M, Prop, World

_CROWN_M = 2.5  # from a trunk


def is_over_the_hills(world: World, feet: Point, target: Point) -> bool:
    x, y, z = feet
    return bool(in_sight(world.heights, world.cell_m, (x, y + EYE_M, z), target)[0])


def trees_by(world: World, start: Point, end: Point, within_m: float) -> int:
    """How many stand this near to a straight line, and reach up to it."""
    props = world.props
    east, rise, south = (b - a for a, b in zip(start, end, strict=True))
    reach_m = abs(east) + abs(south) + within_m
    near = (np.abs(props.x - np.float32(start[0])) < np.float32(reach_m)) & (props.kind < Prop.CACTUS)
    x, y, z, scale = (values[near].astype(np.float64) for values in (props.x, props.y, props.z, props.scale))
    x, z = x - start[0], z - start[2]
    along = np.clip((x * east + z * south) / (east * east + south * south + 1e-9), 0, 1)
    x, z = x - along * east, z - along * south
    top_m = y + np.array(PROP_HEIGHT_M)[props.kind[near]] * scale
    return int(np.count_nonzero((x * x + z * z < within_m * within_m) & (top_m > start[1] + along * rise)))


def is_in_plain_sight(world: World, feet: Point, target: Point) -> bool:
    x, y, z = feet
    return is_over_the_hills(world, feet, target) and not trees_by(world, (x, y + EYE_M, z), target, _CROWN_M)
