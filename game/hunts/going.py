"""Going: the ways over an island for someone who only walks and swims, and how long they take."""

from itertools import pairwise

import numpy as np

from ..features.features import features_of, with_earthworks
from ..features.ground import lengths
from ..features.reach import cliffs_of, underfoot
from ..features.search import BLOCKED, KINGS_STEPS, Moves, pairs, route_to, spread
from ..maths.exact import Indices, length
from ..maths.grids import Floats
from ..world.world import World
from .records import Spot

# A walker's own pace, which a test holds to that of play.
WALK_MPS, SWIM_MPS = 4.2, 3.0
HILL_DRAG = 0.45

_ROUND_A_WONDER_M = 28.0
_MS_PER_S = 1000
_BAND_MS = 4000
_WET_DISLIKE = 2.0  # a second of swimming counts as this many, when a way is chosen
_ROUGH_DISLIKE = 3.0  # and so does a second off the paths, for whoever keeps to them


class Going:
    """On a grid, whose points are numbered row by row. Cliffs are passed only where a path has steps."""

    def __init__(self, world: World, keeps_to_paths: bool = False) -> None:
        world = with_earthworks(world)
        ground, surface = (grid[::2, ::2] for grid in underfoot(world))
        self.side = len(surface)
        self.cell_m = world.extent_m / (self.side - 1)
        self.is_steep = cliffs_of(world)
        if wonder := features_of(world).wonder:  # it is walked round, as a cliff is
            along_m = np.arange(self.side) * self.cell_m
            away_m = lengths(along_m - wonder.x, along_m[:, None] - wonder.z)
            self.is_steep = self.is_steep | (away_m < _ROUND_A_WONDER_M)
        self._surface = surface
        network = features_of(world).paths.network
        on_paths = self.points_at(network.x, network.z)
        self.is_wet = surface > ground
        self.is_wet.ravel()[on_paths[network.on_deck]] = False
        dislike = np.where(self.is_wet, _WET_DISLIKE, 1.0)
        if keeps_to_paths:
            dislike *= _ROUGH_DISLIKE
            dislike.ravel()[on_paths] = 1.0
        self._moves = self._open_ground(dislike)
        for chain in network.chains:
            self._open_path(on_paths[chain.points].tolist())

    def points_at(self, x: Floats, z: Floats) -> Indices:
        rows, columns = (np.clip(np.rint(each / self.cell_m), 0, self.side - 1) for each in (z, x))
        return rows.astype(np.int64) * self.side + columns.astype(np.int64)

    def point_at(self, spot: Spot) -> int:
        return int(self.points_at(np.array(spot[0]), np.array(spot[1])))

    def spot_of(self, point: int) -> Spot:
        row, column = divmod(point, self.side)
        return column * self.cell_m, row * self.cell_m

    def costs_from(self, spot: Spot, goal: Spot | None = None) -> Indices:
        """For each point, in milliseconds made longer by dislike; or BLOCKED. It may stop at a `goal`."""
        goals = None if goal is None else np.array([self.point_at(goal)])
        return spread(self._moves, np.array([self.point_at(spot)]), _BAND_MS, goals)

    def way_to(self, costs: Indices, spot: Spot) -> list[int]:
        return route_to(self._moves, costs, self.point_at(spot))

    def seconds_along(self, way: list[int]) -> float:
        surface = self._surface.ravel()
        seconds = 0.0
        for here, there in pairwise(way):
            step_m = self._step_m(here, there)
            rise_m = max(surface.item(there) - surface.item(here), 0.0)
            is_swum = self.is_wet.item(there)
            seconds += step_m / SWIM_MPS if is_swum else (step_m + HILL_DRAG * rise_m) / WALK_MPS
        return seconds

    def _step_m(self, here: int, there: int) -> float:
        return self.cell_m * (1.0 if abs(there - here) in (1, self.side) else length(1, 1))

    def _open_ground(self, dislike: Floats) -> Moves:
        moves = Moves.blocked(self.side, KINGS_STEPS)
        ms_per_m = _MS_PER_S * dislike / np.where(self.is_wet, SWIM_MPS, WALK_MPS)
        for number, step in enumerate(KINGS_STEPS):
            starts, ends = pairs(self.side, step)
            step_m = length(*step) * self.cell_m
            rise_m = self._surface[ends] - self._surface[starts]
            pace = (ms_per_m[starts] + ms_per_m[ends]) / 2
            is_barred = self.is_steep[starts] | self.is_steep[ends]
            there, back = (
                np.where(is_barred, BLOCKED, (step_m + HILL_DRAG * np.maximum(up_m, 0)) * pace + 1)
                for up_m in (rise_m, -rise_m)
            )
            moves.allow(number, step, there.astype(np.int32), back.astype(np.int32))
        return moves

    def _open_path(self, points: list[int]) -> None:
        """Where it crosses a cliff."""
        costs = self._moves.costs
        move_by = {offset: move for move, offset in enumerate(self._moves.offsets.tolist())}
        for first, second in pairwise(points):
            for here, there in ((first, second), (second, first)):
                move = move_by.get(there - here)
                if move is not None and costs.item(here, move) == BLOCKED:
                    costs[here, move] = int(self.seconds_along([here, there]) * _MS_PER_S) + 1
