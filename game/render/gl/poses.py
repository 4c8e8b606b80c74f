"""SortedPose: the triangles of one pose of a model, laid out for `shaders/model.vert`."""

from bisect import bisect_left

import numpy as np

from ...maths.grids import Floats
from ...modelling.shapes import FIELDS, POSITION
from ...modelling.things import Model

CORNER_LAYOUT = (3, 3, 3, 3, 3)
"""A mesh's fields, then the position in its next pose."""
ROW_LAYOUT = (4, 3, 3, 3, 3, 3, 2)
"""A thing's attributes: see `things/thing_list.py`."""
_BOTH_POSITIONS = np.array([(axis, FIELDS + axis) for axis in range(3)])
_LEAST_TRIANGLE_SQUARE_PX = 0.3
_LEAST_SHARE_OF_SURFACE = 0.88  # however small a thing looks, this much of it is drawn


class SortedPose:
    """Its largest triangles come first, so that from afar the smallest can be left out."""

    def __init__(self, model: Model, number: int) -> None:
        triangles = np.concatenate((model.poses[number], model.pose_after(number)[..., POSITION]), axis=-1)
        areas_m2 = _largest_areas_m2(triangles)
        order = (-areas_m2).argsort(kind="stable")
        descending_m2 = areas_m2[order]
        totals_m2 = descending_m2.cumsum()
        self.number = number
        self.triangles = triangles.take(order, axis=0)
        self._all = len(order)
        self._fewest = (
            int(totals_m2.searchsorted(totals_m2[-1] * _LEAST_SHARE_OF_SURFACE)) + 1 if self._all else 0
        )
        self._ascending_m2 = descending_m2[::-1].tolist()

    def triangles_for(self, pixel_m: float) -> int:
        """How many are worth drawing where a pixel is this wide."""
        large_enough = self._all - bisect_left(
            self._ascending_m2, pixel_m * pixel_m * _LEAST_TRIANGLE_SQUARE_PX
        )
        return large_enough if large_enough > self._fewest else self._fewest


def _largest_areas_m2(triangles: Floats) -> Floats:
    """Of each triangle, in this pose or the next."""
    corners = triangles.transpose(2, 1, 0).take(_BOTH_POSITIONS, axis=0)  # [xyz, pose, corner, triangle]
    (east, up, south), (other_east, other_up, other_south) = (
        corners[:, :, each] - corners[:, :, 0] for each in (1, 2)
    )
    twice_squared = (up * other_south - south * other_up) ** 2
    twice_squared += (south * other_east - east * other_south) ** 2
    twice_squared += (east * other_up - up * other_east) ** 2
    return np.sqrt(np.maximum(*twice_squared)) / 2
