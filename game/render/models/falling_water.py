"""A waterfall: a rippling sheet that stands out from its cliff, and ropes of foam that run down it."""

import math

import numpy as np

from ...maths.exact import Dice
from ...maths.grids import Floats, mix
from ...modelling.palette import rgb
from ...modelling.shapes import COLOUR, FIELDS, GLOW, NORMAL, POSITION, Mesh, Y

STEPS = 12
"""A rope goes from the lip to the foot in this many poses."""
_FOLDS = 10  # across the sheet
_DEEP, _SHALLOW = np.array((rgb("2874a0"), rgb("74bce0")))
_FACET_M = 2.0  # the sheet's facets are about this long
_MOST_FACETS = 10
_RIPPLE_M = 0.16
_ROPES = 144
_ROPES_ROUND = 1.45  # radians to each side of the sheet's middle, so that its flanks have foam too
_LONG_FALL_M = 26.0  # the ropes of a longer fall are no longer than this one's
_GOLDEN_SHARE = 0.618  # steps of this share spread evenly, and never line up
_SPREAD = 0.35  # it is this much wider near its foot
_GATHER = 0.7  # and then draws in by this much, into the river
_GLOW = 0.16  # it stays white in shade, and shows by night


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
        steps = np.arange(STEPS + 1)[:, None] % STEPS
        return list(np.concatenate((self._sheet(steps), self._ropes(steps)), axis=1))

    def _points(self, down: Floats, across: Floats, lift_m: Floats | float = 0.0) -> Floats:
        """On the sheet. `down` runs from 0 to 1, and `across` from -1 to 1."""
        down, across = np.broadcast_arrays(np.clip(down, 0, 1), across)
        middle = np.stack([np.interp(down, self._shares, values) for values in self._line.T], axis=-1)
        swelling = np.sqrt(np.maximum(np.sin(down**1.3 * math.pi), 0))
        out_m = (np.sqrt(1 - across**2) * self._thickness_m + lift_m) * swelling
        right_m = across * self._half_width_m * (1 + down * _SPREAD - down**14 * _GATHER)
        return middle + self._right * right_m[..., None] + self._outward * out_m[..., None]

    def _sheet(self, steps: Floats) -> Mesh:
        """Streaked with deep and shallow water. It whitens at its edges, and as it falls."""
        facets = min(max(round(self.length_m / _FACET_M), 4), _MOST_FACETS)
        down = np.linspace(0, 1, facets + 1)[:, None]
        luck = Dice("sheet").fractions((facets + 2) * (_FOLDS + 1)).reshape(-1, _FOLDS + 1)
        streaks, blots = luck[0], luck[1:]
        across = np.sin(np.linspace(-1, 1, _FOLDS + 1) * math.pi / 2) * (1 - blots * 0.14)
        ripples = np.sin((down * 3 + streaks - steps[..., None] * (2 / STEPS)) * math.tau) + 1
        water = mix(_DEEP, _SHALLOW, (np.arange(_FOLDS + 1) % 2 * 0.5 + blots * 0.5)[..., None])
        foam = np.minimum(down**8 * 0.6 + across**8 * 0.25 + blots**5 * 0.4, 1)[..., None]
        points = self._points(down, across, ripples * _RIPPLE_M)
        return _mesh(_squares(points), _squares(mix(water, 1.0, foam)[None]))

    def _ropes(self, steps: Floats) -> Mesh:
        """Each is a long ridge. It has no size at the lip or the foot, so its jump back does not show."""
        late, length, lift, whiteness = Dice("ropes").fractions(4 * _ROPES).reshape(4, -1)
        across = np.arange(_ROPES) * _GOLDEN_SHARE % 1
        across = np.sin((across * 2 - 1) * _ROPES_ROUND) * 0.94
        age = (np.arange(_ROPES) + steps) % STEPS / (STEPS - 1)
        size = np.minimum(np.minimum(age, 1 - age) * 8, 1)
        down = (age * 0.85 + age * age * 0.15) + (late - 0.5) / STEPS
        half_long = (0.04 + length * 0.07 + age * 0.05) * size * min(_LONG_FALL_M / self.length_m, 1)
        half_wide = (0.02 + length * 0.035) * size
        lift_m = _RIPPLE_M * 2 + lift**3 * age * self._thickness_m * 0.7
        tail = self._points(down - half_long * 1.7, across, lift_m * 0.5)
        head = self._points(down + half_long * 0.4, across, lift_m)
        left = self._points(down, across - half_wide, lift_m)
        right = self._points(down, across + half_wide, lift_m)
        crest = self._points(down, across, lift_m + half_wide * self._half_width_m * 1.6)
        corners = tail, crest, left, tail, right, crest, left, crest, head, crest, right, head
        colours = mix(_SHALLOW, 1.15, (0.6 + whiteness * 0.4)[:, None, None].repeat(len(corners), axis=1))
        colours[:, (0, 3)] = _SHALLOW  # its tail melts into the sheet
        return _mesh(np.stack(corners, axis=2), colours)


def _squares(grid: Floats) -> Floats:
    """The corners of the triangles of a grid, [pose, row, column, any]."""
    above, below = grid[:, :-1], grid[:, 1:]
    left, right = np.s_[:, :, :-1], np.s_[:, :, 1:]
    return np.stack((above[left], above[right], below[left], above[right], below[right], below[left]), axis=3)


def _mesh(corners: Floats, colours: Floats) -> Mesh:
    """One for each pose. Unlike `faces`, it keeps triangles with no area, which another pose may open out."""
    triangles = corners.reshape(len(corners), -1, 3, 3)
    mesh = np.zeros((*triangles.shape[:3], FIELDS), dtype=np.float32)
    mesh[..., POSITION] = triangles
    mesh[..., NORMAL] = (0, 1, 0)
    mesh[..., COLOUR] = colours.reshape(-1, 3, 3)
    mesh[..., GLOW] = _GLOW
    return mesh
