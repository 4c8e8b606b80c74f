"""What stands beside the paths: signposts where there is a choice of way, and lanterns."""

from dataclasses import dataclass, replace

import numpy as np

from ...geometry.exact_angles import exact_direction_of
from ...maths.exact import Mask, bearing_deg
from ...maths.grids import Floats
from ...world.world import Spawn, World
from ..clutter import Clutter
from ..crowding import Location
from ..ground import ground_at, lengths, water_at
from .network import LANDING, Chain, Course, Leg, Network
from .treading import HALF_WIDTH_M

SIGNPOST_HEIGHT_M = 2.5
_SIGN_AWAY_M = 2.4
_SIGNS_APART_M = 16.0
_AROUND = np.array([exact_direction_of(heading_deg) for heading_deg in range(0, 360, 20)])
_SIGN_MOVES_M = (2.4, 3.6, 5.0, 6.5, 8.0, 10.0)  # from its fork
_SIGN_ROOM_M = 2.2
_SIGN_OFF_THE_PATH_M = 1.7
_CLEAR_VIEW_M = 9.0
_VIEW_COSINE = 0.64  # of fifty degrees, which is half the width of the picture
_ARM_M = 1.3
_ARM_POINTS = 5  # an arm points at the place this far along its way
_LANTERN_EVERY_POINTS = 15
_LANTERN_AWAY_M = HALF_WIDTH_M + 0.5


@dataclass(frozen=True)
class Arm:
    heading_deg: float
    stop: int
    """The first stop that way."""
    distance_m: float


@dataclass(frozen=True)
class Signpost:
    x: float
    y: float
    z: float
    arms: tuple[Arm, ...]
    """From the top down."""


@dataclass(frozen=True)
class Lantern:
    x: float
    y: float
    z: float
    legs: frozenset[Leg]

    def is_awake(self, lit: frozenset[int]) -> bool:
        """Whether the beacons at both ends of its way burn. `lit` holds numbers of landmarks."""
        reached = {LANDING, *(number + 1 for number in lit)}
        return any(leg.start in reached and leg.end in reached for leg in self.legs)


def signposts(world: World, clutter: Clutter, network: Network) -> list[Signpost]:
    courses = [network.course_to(point) for point in network.stops]
    forks = [point for point, neighbours in enumerate(network.neighbours) if len(neighbours) > 2]
    posts: list[Signpost] = []
    for point in dict.fromkeys(network.stops[:1] + forks + network.stops):
        x, z = float(network.x[point]), float(network.z[point])
        crowded = any(abs(post.x - x) + abs(post.z - z) < _SIGNS_APART_M for post in posts)
        arms = _arms(network, courses, point)
        if arms and not crowded and not network.afloat[point]:
            around = _AROUND * _SIGN_AWAY_M + (x, z)
            off_the_paths_m = lengths(around[:, :1] - network.x, around[:, 1:] - network.z).min(axis=1)
            y, room_m = _standing_room(world, clutter, *around.T)
            best = int(np.minimum(off_the_paths_m, room_m + 1).argmax())
            posts.append(Signpost(float(around[best, 0]), float(y[best]), float(around[best, 1]), arms))
    return posts


def out_of_the_views(
    world: World,
    clutter: Clutter,
    network: Network,
    post: Signpost,
    views: list[Spawn],
    things: list[Location],
) -> Signpost:
    """It stays, unless it would fill the picture. Then it goes to the nearest good place that does not."""
    if not _blocks_a_view(views, np.array([post.x]), np.array([post.z])).item():
        return replace(post, y=world.height_at(post.x, post.z))
    fork = network.nearest(post.x, post.z, afloat=False)
    offsets = np.concatenate([_AROUND * away_m for away_m in _SIGN_MOVES_M])
    x, z = (offsets + network.line([fork])[:, ::2]).T
    y, room_m = _standing_room(world, clutter, x, z)
    off_the_paths_m = lengths(x[:, None] - network.x, z[:, None] - network.z).min(axis=1)
    thing_x, thing_z = np.array(things).T
    room_m = np.minimum(room_m, lengths(x[:, None] - thing_x, z[:, None] - thing_z).min(axis=1))
    fits = (room_m > _SIGN_ROOM_M) & (off_the_paths_m > _SIGN_OFF_THE_PATH_M) & ~_blocks_a_view(views, x, z)
    if not fits.any():
        return replace(post, y=world.height_at(post.x, post.z))
    best = int(np.where(fits, lengths(*offsets.T) + np.abs(y - network.y.item(fork)), np.inf).argmin())
    return replace(post, x=x.item(best), y=y.item(best), z=z.item(best))


def _blocks_a_view(views: list[Spawn], x: Floats, z: Floats) -> Mask:
    """Whether a signpost at each place would be close before someone who has just arrived."""
    blocks = np.zeros(len(x), dtype=bool)
    for view in views:
        east, south = exact_direction_of(view.heading_deg)
        away_m = lengths(x - view.x, z - view.z)
        ahead_m = (x - view.x) * east + (z - view.z) * south
        blocks |= (away_m < _CLEAR_VIEW_M) & (ahead_m + _ARM_M > away_m * _VIEW_COSINE)
    return blocks


def _arms(network: Network, courses: list[Course], point: int) -> tuple[Arm, ...]:
    """Each way that is the shortest to some stop gets the nearest such stop."""
    arms: dict[int, Arm] = {}
    for stop in sorted(range(len(courses)), key=lambda stop: courses[stop].remaining_m[point]):
        course = courses[stop]
        _, first, *_, ahead = course.ahead(point, _ARM_POINTS)
        if first not in arms and course.remaining_m[point] > 2 * _SIGNS_APART_M and first != point:
            east, _, south = (network.line([ahead]) - network.line([point]))[0].tolist()
            arms[first] = Arm(bearing_deg(east, south), stop, float(course.remaining_m[point]))
    return tuple(arms.values())


def lanterns(world: World, clutter: Clutter, network: Network) -> list[Lantern]:
    return [
        lantern for chain in network.chains for lantern in _lanterns_along(world, clutter, network, chain)
    ]


def _lanterns_along(world: World, clutter: Clutter, network: Network, chain: Chain) -> list[Lantern]:
    """Each stands on whichever side has more room, if either has enough."""
    line = network.line(chain.points)
    at = np.arange(_LANTERN_EVERY_POINTS // 2, len(line) - 3, _LANTERN_EVERY_POINTS)
    east, _, south = (line[at + 1] - line[at - 1]).T
    reach = np.array(((1.0,), (-1.0,))) * (_LANTERN_AWAY_M / (lengths(east, south) + 1e-6))
    x, z = line[at, 0] - south * reach, line[at, 2] + east * reach
    y, room_m = _standing_room(world, clutter, x, z)
    return [
        Lantern(float(x[side, n]), float(y[side, n]), float(z[side, n]), chain.legs)
        for n, side in enumerate(room_m.argmax(axis=0).tolist())
        if room_m[side, n] > 0.3
    ]


def _standing_room(world: World, clutter: Clutter, x: Floats, z: Floats) -> tuple[Floats, Floats]:
    """The ground's height, and how far the nearest solid is; which counts as nothing in water."""
    ground, _ = ground_at(world, x, z)
    return ground, np.where(water_at(world, x, z) < ground, clutter.gap_m(x, z), 0.0)
