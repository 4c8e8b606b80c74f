"""What every island promises of its folk."""

import math

import numpy as np

from game.features.features import features_of
from game.features.islanders.standing_room import landing_of
from game.features.reach import Reach
from game.kinds.islanders.ferry_keeper import FERRY_KEEPER
from game.kinds.islanders.folk.buildings import HOME_RADIUS_M
from game.kinds.islanders.role import WORKPLACE_AT_M
from game.play.islanders.ground import greeting_spot, is_firm
from game.play.obstacles import Obstacles
from game.world.world import EYE_M

IN_SIGHT_M = 40
MOST_TILT_M = 0.7
"""From the middle of a home to the foot of its wall. A river bank is never dug, so it may be off level."""


def shows_from_a_path(world, place, up_m):
    network = features_of(world).paths.network
    x, y, z = place
    shares = np.arange(1, 16) / 16
    for point in np.flatnonzero(np.hypot(network.x - x, network.z - z) < IN_SIGHT_M):
        eye = network.line([point])[0] + (0, EYE_M, 0)
        line = eye + ((x, y + up_m, z) - eye) * shares[:, None]
        if all(world.height_at(each[0], each[2]) < each[1] for each in line.tolist()):
            return True
    return False


def broken_islander_promises(world):
    features = features_of(world)
    islanders, obstacles = features.islanders, Obstacles(world)
    reach = Reach(world, features.paths.network)
    if not 3 <= len(islanders) <= 6 or islanders[0].role is not FERRY_KEEPER:
        yield f"the islanders are {[each.id for each in islanders]}"
    if len({each.name for each in islanders}) < len(islanders):
        yield "two share a name"
    spot = greeting_spot(world, obstacles)
    if spot is None or math.dist(spot, landing_of(world, features.paths)) > 15:
        yield "nobody waits at the landing"
    for each in islanders:
        work = each.x, each.y, each.z
        if not is_firm(world, each.x, each.z) or obstacles.push_out(*work) != (each.x, each.z):
            yield f"the {each.id} cannot stand at work"
        if not is_firm(world, *each.at(*WORKPLACE_AT_M)[::2]):
            yield f"the {each.id}'s workplace is on no firm ground"
        if not any(
            reach.includes(*np.array(each.at(*step)[::2]))
            for step in ((0, 0), (3, 0), (-3, 0), (0, 3), (0, -3))
        ):
            yield f"the {each.id} cannot be walked to"
        if not (
            shows_from_a_path(world, work, 1.2) or (each.home and shows_from_a_path(world, each.home, 2))
        ):
            yield f"the {each.id} shows from no path"
        yield from (f"the {each.id}'s home {fault}" for fault in faults_of_home(world, obstacles, each))


def faults_of_home(world, obstacles, islander):
    if islander.home is None:
        yield "is missing"
        return
    features = features_of(world)
    x, y, z = islander.home
    walls = [(x + HOME_RADIUS_M * math.sin(turn), z + HOME_RADIUS_M * math.cos(turn)) for turn in range(6)]
    if (tilt_m := max(abs(world.height_at(*wall) - y) for wall in walls)) > MOST_TILT_M:
        yield f"is {tilt_m:.2f} m off level"
    if math.dist(obstacles.push_out(x + 0.5, y, z), (x, z)) < HOME_RADIUS_M:
        yield "can be walked into"
    network, solids = features.paths.network, features.solids
    things = [*features.waysides, *features.paths.signposts, *features.paths.lanterns, *world.finds]
    gaps_m = [math.hypot(each.x - x, each.z - z) for each in things]
    gaps_m += [math.dist(end[::2], (x, z)) for wall in features.walls for end in wall]
    gaps_m.append(np.hypot(network.x - x, network.z - z).min() - 1)
    gaps_m.append(solids.gap_m(np.arange(len(solids.x)), np.array(x), np.array(z)).min(initial=9))
    if min(gaps_m) < HOME_RADIUS_M + 0.3:
        yield "touches something"
