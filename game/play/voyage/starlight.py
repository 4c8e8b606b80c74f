"""Her footprints, which only the lantern shows, and the jar of starlight at the end of each trail."""

import math
from typing import NamedTuple

from ...features.once import once_per_world
from ...geometry.exact_angles import exact_direction_of
from ...maths.exact import key_of
from ...modelling.palette import rgb
from ...modelling.shapes import GLOW, Mesh, faces, join, lathe, marked, place
from ...modelling.things import LazyPoses, Model, Shadows, Thing
from ...modelling.trinkets import BRASS, trinket
from ...world.world import Landmark, World
from ..expedition import Expedition
from ..obstacles import Obstacles

LANTERN_REACH_M = 16.0
_MOST_TRAILS = 3
_FIRST_M, _STRIDE_M, _STRIDES = 4.0, 1.6, 30
_BEND_DEG = 3  # in a stride
_STEEPEST = 0.7
_ABOVE_THE_GROUND_M = 0.07
_KEY = "starlight-"
_GLIMMER = rgb("8a6cff")  # it shows on sand, grass and snow, and by night


def _bootprint_mesh() -> Mesh:
    sole = [
        (0, -0.34),
        (0.13, -0.26),
        (0.15, -0.08),
        (0.1, 0.06),
        (-0.1, 0.06),
        (-0.15, -0.08),
        (-0.13, -0.26),
    ]
    heel = [(0.1, 0.14), (0.09, 0.3), (-0.09, 0.3), (-0.1, 0.14)]
    fans = [[part[0], part[n], part[n + 1]] for part in (sole, heel) for n in range(1, len(part) - 1)]
    return marked(faces([[(x, 0, z) for x, z in fan] for fan in fans], _GLIMMER, both_sides=True), GLOW)


def _jar_mesh() -> Mesh:
    glass = lathe([(0, 0), (0.24, 0), (0.28, 0.12), (0.28, 0.48), (0.17, 0.6)], 8, _GLIMMER)
    return join(marked(glass, GLOW), place(lathe([(0.2, 0), (0.2, 0.1), (0, 0.12)], 8, BRASS), (0, 0.58, 0)))


_BOOTPRINT = Model(LazyPoses(lambda: [_bootprint_mesh()]), LANTERN_REACH_M, 5.0, Shadows.NONE, lies_flat=True)
_JAR = trinket(_jar_mesh, range_m=LANTERN_REACH_M, fade_m=5)


class Trail(NamedTuple):
    key: str
    """`Expedition.used` has it once the jar is taken."""
    bootprints: tuple[Thing, ...]
    jar: Thing


def jars_taken(expedition: Expedition) -> int:
    return sum(key.startswith(_KEY) for key in expedition.used)


@once_per_world
def trails_of(world: World) -> list[Trail]:
    """They begin at the first few beacons, in the seed's order, that have an easy walk leading away."""
    obstacles = Obstacles(world)
    trails = []
    for number in sorted(range(len(world.landmarks)), key=lambda each: key_of(world.spec.seed, _KEY, each)):
        first_deg = key_of(world.spec.seed, _KEY, number, "heading") % 360
        for heading_deg in range(first_deg, first_deg + 360, 30):
            if steps := _walk_from(world, obstacles, world.landmarks[number], heading_deg):
                *bootprints, last = steps
                trails.append(Trail(f"{_KEY}{number}", tuple(bootprints), Thing(_JAR, *last[1:4])))
                break
        if len(trails) == _MOST_TRAILS:
            break
    return trails


def _walk_from(world: World, obstacles: Obstacles, beacon: Landmark, first_deg: int) -> list[Thing]:
    """Nothing, if it would meet water, a steep slope or a wall."""
    east, south = exact_direction_of(first_deg % 360)
    x, z = beacon.x + east * _FIRST_M, beacon.z + south * _FIRST_M
    steps = []
    for stride in range(_STRIDES):
        heading_deg = (first_deg + _BEND_DEG * min(stride, _STRIDES - stride)) % 360
        east, south = exact_direction_of(heading_deg)
        x, z = x + east * _STRIDE_M, z + south * _STRIDE_M
        y, rise_east, rise_south = world.ground(x, z)
        is_easy = world.water_at(x, z) < y and math.hypot(rise_east, rise_south) < _STEEPEST
        if not (
            is_easy and min(x, z) > 0 and max(x, z) < world.extent_m and obstacles.push_out(x, y, z) == (x, z)
        ):
            return []
        aside_m = 0.25 if stride % 2 else -0.25
        foot_x, foot_z = x - south * aside_m, z + east * aside_m
        foot_y = world.height_at(foot_x, foot_z) + _ABOVE_THE_GROUND_M
        steps.append(Thing(_BOOTPRINT, foot_x, foot_y, foot_z, heading_deg, slope=(rise_east, rise_south)))
    return steps
