"""An errand's clue with its figures filled in, and a race's time."""

import math

from ..features.errands.errand import Errand
from ..language import tr
from ..play.command import TICK_S
from ..world.world import World


def race_time(ticks: int) -> str:
    return tr("{seconds:.1f} s", seconds=ticks * TICK_S)


def clue_of(world: World, errand: Errand) -> str:
    place = "" if errand.landmark is None else world.landmarks[errand.landmark].name
    return tr(errand.kind.clue, place=place, **_bearing_of(world, errand))


def bearing_wanted(world: World, errand: Errand) -> str:
    return tr("It says: {distance_m} m on a bearing of {bearing_deg}°", **_bearing_of(world, errand))


def _bearing_of(world: World, errand: Errand) -> dict[str, int]:
    start, goal = errand.start, errand.goals[0]
    distance_m = world.scale.distance_m(math.hypot(goal.x - start.x, goal.z - start.z))
    return {"distance_m": round(distance_m), "bearing_deg": round(goal.heading_deg)}
