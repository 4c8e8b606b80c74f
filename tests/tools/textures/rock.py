"""A tiling picture of a cliff, seen from the side: crags with flat facets, bright ledges and cracks.

It is carved rather than drawn. Crags are pushed through one another, and each point shows the facet that
stands out farthest.
"""

import math

import numpy as np
from numpy.typing import NDArray

from game.maths.exact import Dice
from game.maths.grids import Floats
from game.render import rock_face

SIZE = rock_face.SIZE * 2  # it is carved large and then halved, which smooths its edges
SIDE_M = rock_face.SIDE_M
Crags = tuple[tuple[int, int, float, float], ...]
"""Of each size: how many across and down, how far they stand out, and the share that is there."""

_POINT_M = SIDE_M / SIZE
_CRAGS = ((6, 3, 1.3, 1.0), (5, 11, 1.15, 0.7), (15, 12, 0.85, 0.3))
# Which way each side of a crag looks, anticlockwise from the right, and how steeply it falls away.
_SIDES = ((0, 1.3), (52, 0.8), (92, 1.5), (135, 0.8), (180, 1.3), (245, 1.7), (292, 1.7))
_LIGHT = np.array((-0.38, 0.72, 0.58))  # right, up and out
_CONTRAST = 0.44
_SHADOW_FALL = 1.1  # a ledge's shadow is this many times as long as the ledge is deep
_SHADOW_TONE = 0.84
_HOLLOW_TONE_PER_M = 0.1  # what lies deeper is darker
_DARKEST_TONE = 0.58
_CRACK_TONE = 0.74
_CRACK_M = 0.07  # two crags that stand out this nearly as far have a crack between them


class _Carving:
    def __init__(self) -> None:
        self.out_m = np.full((SIZE, SIZE), -1.5, dtype=np.float32)
        self.tone = np.full_like(self.out_m, 0.75)
        self.from_crack_m = np.ones_like(self.out_m)

    def add_crag(self, dice: Dice, middle_m: Floats, half_m: Floats, out_m: float) -> None:
        """`middle_m` and `half_m` are to the right and up."""
        columns, rows = (
            np.arange(round((middle - half * 1.5) / _POINT_M), round((middle + half * 1.5) / _POINT_M))
            for middle, half in zip(middle_m, half_m, strict=True)
        )
        right_m = (columns * _POINT_M - middle_m[0]).astype(np.float32)
        up_m = (rows * _POINT_M - middle_m[1]).astype(np.float32)[:, None]
        falls, middles_m = _facets(dice, half_m, out_m)
        planes = (middles_m[:, None, None] - falls[:, :1, None] * right_m) - falls[:, 1:, None] * up_m
        crag_m = planes.min(axis=0)
        normals = np.column_stack((falls, np.ones(len(falls))))
        lit = normals @ _LIGHT / np.linalg.norm(normals, axis=1)
        tones = 1 + (lit - _LIGHT[2]) * _CONTRAST + dice.between(-0.07, 0.07)

        window = np.ix_(rows % SIZE, columns % SIZE)
        before_m, tone, from_crack_m = self.out_m[window], self.tone[window], self.from_crack_m[window]
        ahead_m = crag_m - before_m
        shows = ahead_m > 0
        for plane, facet_tone in zip(planes, tones.tolist(), strict=True):
            tone[shows & (plane == crag_m)] = facet_tone
        self.tone[window] = tone
        self.out_m[window] = np.maximum(before_m, crag_m)
        self.from_crack_m[window] = np.where(shows, ahead_m, np.minimum(from_crack_m, -ahead_m))

    def shadowed(self) -> NDArray[np.bool_]:
        """Under whatever juts out."""
        shadowed = np.zeros((SIZE, SIZE), dtype=bool)
        for rows in range(4, 36, 2):
            above_m = np.roll(self.out_m, -rows, axis=0)
            shadowed |= above_m - self.out_m > rows * _POINT_M / _SHADOW_FALL
        return shadowed


def _facets(dice: Dice, half_m: Floats, out_m: float) -> tuple[Floats, Floats]:
    """Of a crag's planes: how each falls to the right and upward, and how far out it is in the middle."""
    falls, middles_m = [], []
    for side in (-1, 1):  # its front is folded down the middle
        falls.append((side * dice.between(0.08, 0.4), dice.between(-0.12, 0.3)))
        middles_m.append(out_m + dice.between(-0.15, 0.15))
    for way_deg, steepness in _SIDES:
        way = math.radians(way_deg + dice.between(-16, 16))
        right, up = math.cos(way), math.sin(way)
        edge_m = math.hypot(right * half_m[0], up * half_m[1]) * dice.between(0.4, 0.7)
        falls.append((right * steepness, up * steepness))
        middles_m.append(out_m + edge_m * steepness - 0.15)
    return np.array(falls, dtype=np.float32), np.array(middles_m, dtype=np.float32)


def carve_rock(crags: Crags = _CRAGS) -> NDArray[np.uint8]:
    """Its tone, where 128 changes nothing. Rows run upward."""
    dice = Dice("rock")
    carving = _Carving()
    for across, down, out_m, share in crags:
        cell_m = SIDE_M / np.array((across, down))
        for cell in np.ndindex(across, down):
            if dice.between(0, 1) < share:
                middle_m = (cell + dice.fractions(2)) * cell_m
                half_m = cell_m * (0.5 + dice.fractions(2) * 0.3)
                carving.add_crag(dice, middle_m, half_m, out_m * dice.between(0.4, 1))
    tone = carving.tone + carving.out_m * _HOLLOW_TONE_PER_M
    tone[carving.shadowed()] *= _SHADOW_TONE
    tone[carving.from_crack_m < _CRACK_M] *= _CRACK_TONE
    tone = halved(np.maximum(tone, _DARKEST_TONE))
    return np.rint(tone * (128 / tone.mean())).astype(np.uint8)


def halved(grid: Floats) -> Floats:
    return (grid[::2, ::2] + grid[1::2, ::2] + grid[::2, 1::2] + grid[1::2, 1::2]) / 4
