"""Somewhere for an islander to stand, away from home."""

import numpy as np

from ...geometry.exact_angles import exact_direction_of
from ...kinds.site import Site
from ...maths.exact import bearing_deg
from ...maths.grids import Floats
from ...world.world import Prop, World
from ..clutter import Clutter
from ..crowding import Location
from ..ground import ground_at, lengths, water_at
from ..paths.lay import Paths
from ..paths.network import LANDING

_RINGS_M = (3.4, 4.5, 6.0, 7.5, 10.0, 13.0, 17.0, 22.0, 30.0)
_AROUND = np.array([exact_direction_of(heading_deg) for heading_deg in range(0, 360, 20)])
_OFFSETS = np.concatenate([_AROUND * away_m for away_m in _RINGS_M])
_DRY_M = 0.25
_GENTLE_SLOPE = 0.3
_CLEAR_OF_SOLIDS_M = 1.8
_CLEAR_OF_BUSHES_M = 2.2
_CLEAR_OF_PATHS_M = 2.8
_FAR_M = 12.0  # a wider gap counts as this
_CLEAR_OF_THINGS_M = 3.2
_IN_THE_WAY_COSINE = 0.5
# What counts against a place, in metres of distance.
_FOR_EACH_M_TOO_CLOSE = 20.0
_FOR_EACH_M_FROM_A_PATH = 0.6
_FOR_EACH_M_OF_RISE = 4.0  # from the path
_FOR_STEEPNESS_M = 15.0
_FOR_BEING_WET_M = 500.0
_FOR_BEING_IN_THE_WAY_M = 8.0


def landing_of(world: World, paths: Paths) -> Location:
    """Where a newcomer first stands on dry land."""
    network = paths.network
    point = network.stops[LANDING]
    if paths.course_to_sea is not None:
        while (onward := paths.course_to_sea.onward.item(point)) != point and not network.on_deck[onward]:
            point = onward
    if network.afloat[point]:
        return world.spawn.x, world.spawn.z
    return network.x.item(point), network.z.item(point)


def standing_room_by(
    world: World,
    clutter: Clutter,
    paths: Paths,
    things: list[Location],
    place: Location,
    way_deg: float | None,
) -> Site:
    """The best that there is, however poor. It faces the place, and leaves the way from it free."""
    network = paths.network
    east, south = _OFFSETS.T
    x, z = (np.clip(v, 0, world.extent_m) for v in (place[0] + east, place[1] + south))
    ground_m, slope = ground_at(world, x, z)
    things = (
        things
        + [(each.x, each.z) for each in paths.signposts]
        + [(each.x, each.z) for each in paths.lanterns]
    )
    too_close_m = np.maximum(_CLEAR_OF_SOLIDS_M - clutter.gap_m(x, z), 0)
    from_paths_m = _gaps_m(x, z, np.stack((network.x, network.z), axis=1), place)
    too_close_m += np.maximum(_CLEAR_OF_PATHS_M - from_paths_m, 0)
    too_close_m += np.maximum(_CLEAR_OF_BUSHES_M - _gaps_m(x, z, bushes_of(world), place), 0)
    too_close_m += np.maximum(_CLEAR_OF_THINGS_M - _gaps_m(x, z, np.array(things).reshape(-1, 2), place), 0)

    away_m = lengths(east, south)
    costs_m = away_m + too_close_m * _FOR_EACH_M_TOO_CLOSE
    costs_m += from_paths_m * _FOR_EACH_M_FROM_A_PATH
    path_m = network.y[network.nearest(*place, afloat=False)]
    costs_m += np.abs(ground_m - path_m) * _FOR_EACH_M_OF_RISE
    costs_m += np.maximum(slope - _GENTLE_SLOPE, 0) * _FOR_STEEPNESS_M
    costs_m += (water_at(world, x, z) > ground_m - _DRY_M) * _FOR_BEING_WET_M
    if way_deg is not None:
        way_east, way_south = exact_direction_of(way_deg)
        costs_m += (
            east * way_east + south * way_south > away_m * _IN_THE_WAY_COSINE
        ) * _FOR_BEING_IN_THE_WAY_M
    best = int(costs_m.argmin())
    heading_deg = bearing_deg(-east.item(best), -south.item(best))
    return Site("standing-room", x.item(best), ground_m.item(best), z.item(best), heading_deg, None)


def bushes_of(world: World) -> Floats:
    """As [bush, xz]. They are not solid, but they would hide someone."""
    props = world.props
    return np.stack((props.x, props.z), axis=1)[props.kind == Prop.BUSH].astype(np.float64)


def _gaps_m(x: Floats, z: Floats, others: Floats, place: Location) -> Floats:
    """From each of the places round `place` to the nearest of the others."""
    near = others[np.abs(others - place).max(axis=1) < _RINGS_M[-1] + _FAR_M]
    return lengths(x[:, None] - near[:, 0], z[:, None] - near[:, 1]).min(axis=1, initial=_FAR_M)
