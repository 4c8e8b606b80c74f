"""Cut the legs' ways across the grid at their junctions, and round each piece into a curve."""

from collections import defaultdict
from itertools import pairwise

import numpy as np

from ...maths.grids import Floats, mix
from .network import Leg, distances_mm

SPACING_M = 2.0
_ROUNDINGS = 2


def cut_at_junctions(routes: list[tuple[Leg, list[int]]]) -> dict[tuple[int, ...], set[Leg]]:
    """Each piece's grid points, and the legs that use it."""
    neighbours = defaultdict(set)
    for _, route in routes:
        for here, there in pairwise(route):
            neighbours[here].add(there)
            neighbours[there].add(here)
    ends = {route[end] for _, route in routes for end in (0, -1)}
    pieces: dict[tuple[int, ...], set[Leg]] = defaultdict(set)
    for leg, route in routes:
        cuts = [index for index, point in enumerate(route) if point in ends or len(neighbours[point]) != 2]
        for first, last in pairwise(cuts):
            piece = tuple(route[first : last + 1])
            pieces[min(piece, piece[::-1])].add(leg)
    return pieces


def rounded(corners: Floats) -> Floats:
    """[point, xz], evenly spaced along the line with its corners cut (Chaikin's method). The ends stay."""
    for _ in range(_ROUNDINGS):
        quarters = np.stack(
            [mix(corners[:-1], corners[1:], np.array(share)) for share in (0.25, 0.75)], axis=1
        )
        corners = np.concatenate((corners[:1], quarters.reshape(-1, 2), corners[-1:]))
    along_mm = distances_mm(*corners.T)
    steps_mm = along_mm[1:] - along_mm[:-1]
    count = max(round(int(along_mm[-1]) / 1000 / SPACING_M), 2)
    wanted_mm = np.arange(count + 1, dtype=np.int64) * int(along_mm[-1]) // count
    before = np.minimum(np.searchsorted(along_mm, wanted_mm, side="right") - 1, len(steps_mm) - 1)
    share = (wanted_mm - along_mm[before]) / steps_mm[before]
    return mix(corners[before], corners[before + 1], share[:, None])
