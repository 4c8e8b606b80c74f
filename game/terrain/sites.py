"""Read the terrain for places that suit each kind of landmark."""

from dataclasses import dataclass

import numpy as np

from .access import passable_blocks
from .exact import Dice, Indices, Mask, bearing_deg
from .grids import (
    Floats,
    beside,
    best,
    blur,
    coordinates,
    distance_to,
    enlarge,
    fractal,
    gradient,
    grow,
    regions,
    slope,
)
from .sight import EYE_M, in_sight
from .world import Lake, River, Waterfall

SIZE = 257
ROUTE_BLOCKS = 512
TALLEST_FALLS = 8
"""Only this many waterfalls are considered."""
_BEACHES = 500
_LONGEST_SWIM_M = 64.0  # from the nearest shore
_CANDIDATES = 6000


@dataclass(frozen=True)
class Land:
    """The terrain, before anything stands on it."""

    heights: Floats
    water: Floats
    extent_m: float
    rivers: tuple[River, ...] = ()
    lakes: tuple[Lake, ...] = ()
    waterfalls: tuple[Waterfall, ...] = ()

    @property
    def cell_m(self) -> float:
        return self.extent_m / (len(self.heights) - 1)


class Survey:
    """The land on a coarse grid, whose points are the only places considered."""

    def __init__(self, key: int, land: Land) -> None:
        self.land, self.cell_m = land, land.extent_m / (SIZE - 1)
        self.heights = np.ascontiguousarray(enlarge(land.heights, SIZE, curved=False))
        water = enlarge(land.water, SIZE, curved=False)
        self.sea = (self.heights < 0) & (water < 0.05)
        self.slope = blur(slope(self.heights, self.cell_m))
        self.to_sea_m = distance_to(self.sea, 24) * self.cell_m
        self._sea_share = enlarge(blur(enlarge(blur(self.sea.astype(np.float32)), 65), 9), SIZE)
        self._broad = enlarge(blur(enlarge(blur(self.heights, 2), 65), 3), SIZE)
        self._luck = fractal(Dice(key, "sites").key(), SIZE, 5, 65, 0.3)
        self._masses = regions(~self.sea)
        step = max(1, (len(land.heights) - 1) // (SIZE - 1))
        wet = grow((land.water > land.heights - 0.25), step)
        dry = ~wet[::step, ::step] if len(wet) >= SIZE else ~grow(water > self.heights - 0.25, 4)
        self.dry = dry
        self.reachable = self._reachable()
        self.open = self.reachable & dry
        margin = int(16 / self.cell_m)
        self.open &= np.pad(np.ones((SIZE - 2 * margin,) * 2, dtype=bool), margin)

    def _reachable(self) -> Mask:
        """The points of the network of walks and short swims that holds the most land."""
        land = self.land
        passable = passable_blocks(land.heights, land.water, land.cell_m, ROUTE_BLOCKS)

        def blocks(points: Mask) -> Mask:
            return points[:-1, :-1].repeat(2, axis=0).repeat(2, axis=1)

        reach = min(int(_LONGEST_SWIM_M / self.cell_m), 24)
        networks = regions(passable & blocks(grow(~self.sea, reach)))
        sizes = np.bincount(networks[blocks(self.dry)], minlength=2)
        main = np.pad(networks == int(sizes[1:].argmax()) + 1, 1)
        return main[::2, ::2] & main[1::2, ::2] & main[::2, 1::2] & main[1::2, 1::2]

    def position(self, index: int) -> tuple[float, float, float]:
        row, column = divmod(index, SIZE)
        return column * self.cell_m, float(self.heights[row, column]), row * self.cell_m

    def positions(self, indices: Indices) -> tuple[Floats, Floats, Floats]:
        rows, columns = np.divmod(indices, SIZE)
        x, z = columns.astype(np.float32) * self.cell_m, rows.astype(np.float32) * self.cell_m
        return x, self.heights.ravel()[indices], z

    def away_m(self, x: float, z: float) -> Floats:
        rows, columns = coordinates(SIZE)
        east, south = columns * self.cell_m - x, rows * self.cell_m - z
        return np.sqrt(east * east + south * south)

    def mainland(self) -> Mask:
        """The landmass with the most ground that can be reached."""
        return self._masses == int(np.bincount(self._masses[self.open], minlength=1).argmax())

    def landmass_m2(self, index: int) -> float:
        return int((self._masses == self._masses.flat[index]).sum()) * self.cell_m * self.cell_m

    def seaward_deg(self, index: int) -> float:
        east, south = gradient(blur(self.to_sea_m, 2), 1.0)
        return bearing_deg(-float(east.flat[index]), -float(south.flat[index]))

    def beaches(self) -> Indices:
        """Places to start, best first: low, gentle, and near the sea and a river's mouth."""
        score = self._luck * 0.3 - self.slope * 6 - self.to_sea_m / 25 - np.maximum(self.heights, 1.3) * 1.2
        if self.land.rivers:
            mouths = [self.away_m(float(river.x[-1]), float(river.z[-1])) for river in self.land.rivers]
            score = score - np.clip(np.minimum.reduce(mouths), 35, 200) / 300
        return best(score, self.open & self.mainland(), _BEACHES)

    def sites(self, kind: str) -> Indices:
        """Places for a landmark of this kind, best first. There may be none."""
        score, allowed = self._suitability(kind)
        return best(score, allowed & self.open, _CANDIDATES)

    def _suitability(self, kind: str) -> tuple[Floats, Mask]:
        heights, steep, luck, land = self.heights, self.slope, self._luck, self.land
        proud_m = heights - self._broad
        roomy = ~grow(~self.dry, max(1, int(9 / self.cell_m)))
        match kind:
            case "summit":
                return heights, self.open
            case "lighthouse":
                coastal = (self.to_sea_m < 56) & (self._sea_share > 0.4) & (heights > 2)
                return self._sea_share * 3 + np.minimum(heights, 25) / 18 - steep * 2, coastal & roomy & (
                    steep < 0.4
                )
            case "cove":
                sheltered = (self.to_sea_m < 28) & (self._sea_share < 0.42) & (heights < 1.5)
                return -self._sea_share * 4 - steep * 4, sheltered & (steep < 0.2)
            case "islet":
                areas = np.bincount(self._masses.ravel()).astype(np.float32)[self._masses]
                small = (areas * (self.cell_m * self.cell_m) < 160_000) & ~self.mainland()
                return np.minimum(heights, 14) / 10 - steep * 3 - areas / 1500, small & roomy & (steep < 0.4)
            case "pass":
                return self._saddle_depth_m(), (self._saddle_depth_m() > 2.5) & (steep < 0.4) & roomy
            case "stone-circle":
                return luck * 0.3 - blur(steep, 2) * 9, (steep < 0.2) & (heights > 2.5) & roomy
            case "ruin":
                return luck * 0.5 + np.minimum(proud_m, 12) / 8 - steep * 4, (steep < 0.45) & (
                    heights > 2.5
                ) & roomy
            case "great-tree":
                return -luck * 0.6 - steep * 3 - heights / 90, (steep < 0.4) & (heights > 3) & roomy
            case "waterfall":
                falls = [
                    (
                        (a.lip[0] + a.foot[0]) / 2,
                        (a.lip[1] + a.foot[1]) / 2,
                        (a.lip[2] + a.foot[2]) / 2,
                        a.lip[1] - a.foot[1],
                    )
                    for a in land.waterfalls[:TALLEST_FALLS]
                ]
                return self._near(falls, 52)
            case "spring":
                heads = [
                    (float(r.x[0]), float(r.level_m[0]), float(r.z[0]), len(r.x) / 25) for r in land.rivers
                ]
                levels = [lake.level_m for lake in land.lakes]
                return self._near([head for head in heads if head[1] not in levels], 26)
        in_lake = np.isin(
            enlarge(land.water, SIZE), np.array([lake.level_m for lake in land.lakes], np.float32)
        )
        return luck * 0.2 - steep * 5, grow(in_lake, 1) & (steep < 0.4)

    def _near(self, spots: list[tuple[float, float, float, float]], reach_m: float) -> tuple[Floats, Mask]:
        """Gentle ground with a clear view of any (x, y, z, merit), and not far above it."""
        score = np.full_like(self.heights, -1000)
        for x, y, z, merit in spots:
            away_m = self.away_m(x, z)
            near = (away_m < reach_m) & (self.heights < y + 4) & (self.slope < 0.5) & self.open
            eye_x, ground, eye_z = self.positions(np.flatnonzero(near).astype(np.int64))
            near[near] = in_sight(
                self.land.heights, self.land.cell_m, (eye_x, ground + EYE_M, eye_z), (x, y + 1, z)
            )
            score = np.where(near, np.maximum(score, merit - np.abs(away_m - reach_m * 0.55) * 0.2), score)
        return score - self.slope * 25, score > -1000

    def _saddle_depth_m(self) -> Floats:
        """How far the ground rises on two opposite sides of each point while it falls on the other two."""
        coarse = enlarge(blur(self.heights, 3), 65)
        depth = np.zeros_like(coarse)
        padded = np.pad(coarse, 2, mode="edge")

        def pair(down: int, across: int) -> tuple[Floats, Floats]:
            return tuple(
                beside(beside(padded, (s * down, s * across)), (s * down, s * across)) for s in (1, -1)
            )  # type: ignore[return-value]

        for down, across in ((0, 1), (1, 0), (1, 1), (1, -1)):
            rises, falls = np.minimum(*pair(down, across)) - coarse, coarse - np.maximum(*pair(across, -down))
            depth = np.maximum(depth, np.minimum(rises, falls))
        return enlarge(depth, SIZE, curved=False)
