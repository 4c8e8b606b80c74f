"""Clutter: how far any place is from the nearest trunk, boulder or monument."""

import numpy as np

from ..maths.grids import Floats, within
from .solids import Solids

FAR_M = 3.0
"""A wider gap is given as this."""
_CELL_M = 2.0
_SMALL_M = 1.6  # trunks and boulders are no thicker


class Clutter:
    """Each cell of a grid remembers the solid nearest to its middle."""

    def __init__(self, solids: Solids, extent_m: float) -> None:
        self._solids = solids
        self._side = int(extent_m / _CELL_M) + 1
        # Distances in centimetres and numbers of solids share one integer, so that the least wins.
        self._count = len(solids.x) + 1
        nearest = np.full(self._side * self._side, int(FAR_M * 100) * self._count, dtype=np.int64)
        half_m = solids.radius_m + (np.abs(solids.run_east) + np.abs(solids.run_south)) / 2
        for which in (np.flatnonzero(half_m <= _SMALL_M), np.flatnonzero(half_m > _SMALL_M)):
            if len(which):
                self._stamp(nearest, which[:, None], float(half_m[which].max()))
        self._nearest = (nearest % self._count - 1).astype(np.int32)

    def _stamp(self, nearest: Floats, which: Floats, half_m: float) -> None:
        solids = self._solids
        reach = int((half_m + FAR_M) / _CELL_M)
        down, across = np.mgrid[-reach : reach + 1, -reach : reach + 1].reshape(2, -1)
        rows = self._line(solids.z[which] + solids.run_south[which] / 2 + down * _CELL_M)
        columns = self._line(solids.x[which] + solids.run_east[which] / 2 + across * _CELL_M)
        gap_cm = (solids.gap_m(which, columns * _CELL_M, rows * _CELL_M) * 100).astype(np.int64)
        np.minimum.at(
            nearest, (rows * self._side + columns).ravel(), (gap_cm * self._count + which + 1).ravel()
        )

    def _line(self, metres: Floats) -> Floats:
        return within((metres / _CELL_M + 0.5).astype(np.int64), 0, self._side - 1)

    def gap_m(self, x: Floats, z: Floats) -> Floats:
        which = self._nearest[self._line(z) * self._side + self._line(x)]
        if self._count == 1:
            return np.full(which.shape, FAR_M)
        return np.where(which < 0, FAR_M, np.minimum(self._solids.gap_m(which, x, z), FAR_M))
