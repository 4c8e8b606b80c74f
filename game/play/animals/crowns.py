"""Crowns: the leaves of the trees, as far as they hide an animal from the spyglass."""

from typing import NamedTuple

import numpy as np

from ...geometry.points import Point
from ...world.world import Prop, Props


class Crown(NamedTuple):
    """The thick heart of the leaves, as an upright egg on a tree of scale 1."""

    middle_m: float
    radius_m: float
    half_height_m: float


CROWNS = {
    Prop.BROADLEAF: Crown(6.2, 2.3, 2.0),
    Prop.CONIFER: Crown(5.0, 1.4, 2.4),
    Prop.BIRCH: Crown(7.2, 1.5, 2.2),
}
_WIDEST_M = 6.0
_OWN_TREE = 1.5  # of the crown's size: what is this near is in the tree, not behind it


def leaves_hide(props: Props, eye: Point, animal: Point) -> bool:
    """Whether the line between them goes through the heart of a tree's leaves."""
    near = np.flatnonzero(
        (np.abs(props.x - (eye[0] + animal[0]) / 2) < abs(eye[0] - animal[0]) / 2 + _WIDEST_M)
        & (np.abs(props.z - (eye[2] + animal[2]) / 2) < abs(eye[2] - animal[2]) / 2 + _WIDEST_M)
    )
    for kind, crown in CROWNS.items():
        trees = near[props.kind[near] == kind]
        scale = props.scale[trees]
        middles = np.column_stack((props.x[trees], props.y[trees] + crown.middle_m * scale, props.z[trees]))
        sizes = np.outer(scale, (crown.radius_m, crown.half_height_m, crown.radius_m))
        # Measured in its own sizes, each crown is a ball of radius 1 about the origin.
        start = (np.array(eye) - middles) / sizes
        end = (np.array(animal) - middles) / sizes
        run = end - start
        along = np.clip(-(start * run).sum(axis=1) / ((run * run).sum(axis=1) + 1e-9), 0, 1)
        passes_through = np.linalg.norm(start + run * along[:, None], axis=1) < 1
        stands_between = np.minimum(np.linalg.norm(start, axis=1), np.linalg.norm(end, axis=1)) > _OWN_TREE
        if (passes_through & stands_between).any():
            return True
    return False
