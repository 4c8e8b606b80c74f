"""A waterfall: a rounded sheet that stands out from its cliff, and ropes of foam that run down it."""

import math

import numpy as np

from ...maths.exact import Dice
from ...maths.grids import Floats
from ...modelling.palette import rgb
from ...modelling.shapes import COLOUR, FIELDS, GLOW, NORMAL, POSITION, WHITE, Mesh, Y

STEPS = 12
"""A rope goes from the lip to the foot in this many poses."""
_ACROSS = np.array((-1, -0.8, -0.45, 0, 0.45, 0.8, 1))  # where the sheet is folded
_STRIPES = np.array([rgb(code) for code in ("84bcd8", "5ca0c4", "98cce4", "68acd0", "a4d0e8", "6ca8c8")])
_FACET_M = 3.5  # the sheet's facets are about this long
_MOST_FACETS = 6
_ROPES = 54
_ROPES_ROUND = 1.45  # radians to each side of the sheet's middle, so that its flanks have foam too
_LONG_FALL_M = 30.0  # the ropes of a longer fall are no longer than this one's
_GOLDEN_SHARE = 0.618  # steps of this share spread evenly, and never line up
_SPREAD = 0.35  # it is this much wider at its foot
_GLOW = 0.22  # it stays white in shade, and shows by night


class FallingWater:
    def __init__(self, line: Floats, width_m: float) -> None:
        """`line` is the middle of the river from the lip to the foot, as [point, xyz]."""
        self._line = line
        lengths_m = np.concatenate(([0], np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))))
        self.length_m = float(lengths_m[-1])
        self._shares = lengths_m / self.length_m
        self._half_width_m = width_m / 2 + 0.5
        self._thickness_m = min(0.7 + float(np.ptp(line[:, Y])) * 0.06, 2.4)
        down = (line[-1] - line[0]) / np.linalg.norm(line[-1] - line[0])
        right = np.cross(down, (0, 1, 0))
        self._right = right / np.linalg.norm(right)
        self._outward = np.cross(self._right, down)

    def poses(self) -> list[Mesh]:
        """The last is the first again."""
        sheet = self._sheet()
        return [np.concatenate((sheet, self._ropes(step))) for step in range(STEPS + 1)]

    def _points(self, down: Floats, across: Floats, lift_m: Floats | float = 0.0) -> Floats:
        """On the sheet. `down` runs from 0 to 1, and `across` from -1 to 1."""
        down, across = np.broadcast_arrays(np.clip(down, 0, 1), across)
        middle = np.stack([np.interp(down, self._shares, values) for values in self._line.T], axis=-1)
        swelling = np.sqrt(np.maximum(np.sin(down**1.3 * math.pi), 0))
        out_m = (np.sqrt(1 - across**2) * self._thickness_m + lift_m) * swelling
        right_m = across * self._half_width_m * (1 + down * _SPREAD)
        return middle + self._right * right_m[..., None] + self._outward * out_m[..., None]

    def _sheet(self) -> Mesh:
        facets = min(max(round(self.length_m / _FACET_M), 4), _MOST_FACETS)
        grid = self._points(np.linspace(0, 1, facets + 1)[:, None], _ACROSS)
        corners = grid[:-1, :-1], grid[:-1, 1:], grid[1:, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]
        # It whitens as it falls.
        foam = np.linspace(0, 0.4, facets)[:, None, None]
        colours = _STRIPES + (1 - _STRIPES) * foam
        return self._mesh(np.stack(corners, axis=2), np.repeat(colours.reshape(-1, 1, 3), 2, axis=0))

    def _ropes(self, step: int) -> Mesh:
        """Each is a long ridge. It has no size at the lip or the foot, so its jump back does not show."""
        late, length, lift = Dice("ropes").fractions(3 * _ROPES).reshape(3, -1)
        across = np.arange(_ROPES) * _GOLDEN_SHARE % 1
        across = np.sin((across * 2 - 1) * _ROPES_ROUND) * 0.94
        age = (np.arange(_ROPES) + step) % STEPS / (STEPS - 1)
        size = np.minimum(np.minimum(age, 1 - age) * 8, 1)
        down = (age * 0.6 + age * age * 0.4) + (late - 0.5) / STEPS
        half_long = (0.06 + length * 0.07 + age * 0.06) * size * min(_LONG_FALL_M / self.length_m, 1)
        half_wide = 0.06 * size
        lift_m = 0.12 + lift**3 * age * self._thickness_m * 0.7
        tail = self._points(down - half_long * 1.5, across, lift_m)
        head = self._points(down + half_long * 0.5, across, lift_m)
        left = self._points(down, across - half_wide, lift_m)
        right = self._points(down, across + half_wide, lift_m)
        crest = self._points(down, across, lift_m + half_wide * self._half_width_m * 1.6)
        corners = tail, crest, left, tail, right, crest, left, crest, head, crest, right, head
        return self._mesh(np.stack(corners, axis=1), np.array(WHITE) * 1.1)

    def _mesh(self, corners: Floats, colours: Floats) -> Mesh:
        """Unlike `faces`, it keeps triangles with no area, which another pose may open out."""
        triangles = corners.reshape(-1, 3, 3)
        mesh = np.zeros((len(triangles), 3, FIELDS), dtype=np.float32)
        mesh[..., POSITION] = triangles
        mesh[..., NORMAL] = (0, 1, 0)
        mesh[..., COLOUR] = colours
        mesh[..., GLOW] = _GLOW
        return mesh
