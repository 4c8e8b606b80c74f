"""Steps, bridges, boardwalks, jetties, stepping stones and walls."""

import math
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import pairwise

import numpy as np

from ...features.earthworks.walls import Wall
from ...features.features import features_of
from ...features.paths.treading import HALF_WIDTH_M
from ...features.paths.works import DECK_HALF_WIDTH_M, Structure, Work
from ...geometry.angles import heading_deg_of
from ...geometry.points import Vector, part_way
from ...maths.grids import Floats
from ...modelling.carpentry import Carpentry
from ...modelling.palette import Colour
from ...modelling.shapes import Mesh
from ...modelling.things import LazyPoses, Model, Thing
from .. import footpaths
from ..models import path_works as meshes
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_PACES_EACH_PIECE = 3
_STEPS_RANGE_M = 85.0
_WALL_RANGE_M = 85.0
_DECK_RANGE_M = 420.0
_SMALL_RANGE_M = 130.0
_FADE_M = 25.0
_ABOVE_AND_BELOW_M = 1.2  # rails and piles


def _rungs(line: Floats, half_width_m: float) -> list[meshes.Rung]:
    east, _, south = np.gradient(line, axis=0).T
    right = np.column_stack((-south, np.zeros(len(line)), east))
    right *= half_width_m / (np.linalg.norm(right, axis=1, keepdims=True) + 1e-9)
    return list(zip(map(tuple, (line - right).tolist()), map(tuple, (line + right).tolist()), strict=True))


def _piece_poses(
    scenery: Scenery, kind: Work, rungs: list[meshes.Rung], is_first: bool, origin: Vector
) -> list[Mesh]:
    work = Carpentry()
    if kind is Work.STEPS:
        meshes.add_steps(work, scenery.world, rungs, _earth_at(scenery, origin))
        return [work.mesh(origin)]
    if is_first:
        meshes.add_piles(work, scenery.world, rungs[0], kind, scenery.palette)
    meshes.add_deck(work, scenery.world, rungs, kind, scenery.palette)
    return [work.mesh(origin)]


def _wall_thing(model: Model, wall: Wall) -> Thing:
    east, rise_m, south = (end - start for start, end in zip(*wall, strict=True))
    length_m = math.hypot(east, south)
    slope = rise_m * east / length_m**2, rise_m * south / length_m**2
    middle = part_way(*wall, 0.5)
    return Thing(model, *middle, heading_deg_of(east, south), length_m / meshes.WALL_LENGTH_M, slope=slope)


def _earth_at(scenery: Scenery, point: Vector) -> Colour:
    x, _, z = point
    row, column = (round(v / scenery.world.extent_m * (len(scenery.colour) - 1)) for v in (z, x))
    ground = scenery.colour[row, column, :3] / 255
    red, green, blue = footpaths.path_colour(ground, scenery.palette).tolist()
    return red, green, blue


class PathWorks(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        paths = features_of(self.world).paths
        self._stone = Model([meshes.stepping_stone_mesh(scenery.palette)], _SMALL_RANGE_M, _FADE_M)
        self._things: list[Thing] = []
        for structure in paths.structures:
            self._things += (
                self._stones(structure) if structure.work is Work.STONES else self._pieces(structure)
            )
        wall = Model([meshes.wall_mesh(scenery.palette)], _WALL_RANGE_M, _FADE_M)
        self._things += (_wall_thing(wall, each) for each in features_of(self.world).walls)

    def still(self, view: View) -> Iterable[Thing]:
        return self._things

    def _pieces(self, structure: Structure) -> Iterator[Thing]:
        """Short ones are culled, shaded and sorted better than a whole flight or bridge would be."""
        steps = structure.work is Work.STEPS
        rungs = _rungs(structure.line, HALF_WIDTH_M if steps else DECK_HALF_WIDTH_M)
        for first in range(0, len(rungs) - 1, _PACES_EACH_PIECE):
            piece = rungs[first : first + _PACES_EACH_PIECE + 1]
            x, y, z = part_way(piece[0][0], piece[-1][1], 0.5)
            reach_m = max(math.dist(edge, (x, y, z)) for rung in piece for edge in rung) + _ABOVE_AND_BELOW_M
            build = partial(_piece_poses, self.scenery, structure.work, piece, first == 0, (x, y, z))
            range_m = _STEPS_RANGE_M if steps else _DECK_RANGE_M
            yield Thing(Model(LazyPoses(build), range_m, _FADE_M, reach_m=reach_m), x, y, z)

    def _stones(self, structure: Structure) -> Iterator[Thing]:
        """Two to a pace, wherever the ground is below them."""
        for start, end in pairwise(structure.line.tolist()):
            heading_deg = heading_deg_of(end[0] - start[0], end[2] - start[2])
            for share in (0.25, 0.75):
                x, y, z = part_way(start, end, share)
                if y > self.world.height_at(x, z) + 0.05:
                    yield Thing(self._stone, x, y, z, heading_deg + 22 * math.sin(x * 7 + z * 3))
