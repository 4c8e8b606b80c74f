"""Put the player somewhere at once: on a spot, at a place from a code, or back as a save has them."""

from dataclasses import replace

from ..codes.spec import Place
from ..world.world import SWIM_DEPTH_M
from .body import Body
from .footing import Footing, Motion
from .movement.climbing import Climbing, is_on_rock
from .movement.flying import Flying
from .movement.movement import ROUNDING_M
from .movement.sailing import HELM_BELOW_WATER_M, Sailing
from .movement.table import MOVEMENTS
from .movement.walking import Walking
from .player import Player
from .saved_fields import read_fields, write_fields

_ON_A_FLOOR_M = 0.2  # a place this near the height of a deck or a stair is on it


def stand_at(player: Player, x: float, z: float, heading_deg: float) -> None:
    """On the ground, on whatever is built there, or afloat."""
    around = player.around
    world = around.world
    body = player.body
    player.change_to(Walking(body, around))
    x, z = body.bounded(world, x, z)
    ground_m = max(world.height_at(x, z), world.water_at(x, z) - SWIM_DEPTH_M)
    body.become(Body(x, max(ground_m, around.obstacles.floor(x, ground_m, z)), z, heading_deg))


def go_to(player: Player, place: Place) -> None:
    """Stand, climb or sail at a place; or fly, if it is in the air or under water."""
    stand_at(player, place.x, place.z, place.heading_deg)
    player.body.pitch_deg = place.pitch_deg
    player.around.clock.hour = place.hour
    if place.altitude_m is not None:
        _rise_to(player, place.altitude_m)
    elif is_on_rock(player.body, player.around):
        player.change_to(Climbing(player.body, player.around))
    player.body.begin_tick()


def _rise_to(player: Player, altitude_m: float) -> None:
    body = player.body
    around = player.around
    floor_m = around.obstacles.floor(body.x, altitude_m, body.z)
    at_the_helm = abs(altitude_m + HELM_BELOW_WATER_M - around.world.water_at(body.x, body.z)) < ROUNDING_M
    if abs(floor_m - altitude_m) < _ON_A_FLOOR_M:
        body.y = floor_m
    elif at_the_helm and (sailing := Sailing(body, around)).reopen(is_rounded=True):
        player.change_to(sailing)
    else:
        body.y = max(altitude_m, around.world.height_at(body.x, body.z))
        body.keep_below_ceiling(around.world)
        player.change_to(Flying(body, around))


def place_of(player: Player) -> Place:
    body = player.body
    altitude_m = body.y if player.movement.needs_an_altitude else None
    return Place(body.x, body.z, body.heading_deg, player.around.clock.hour, body.pitch_deg, altitude_m)


def footing_of(player: Player) -> Footing:
    around = player.around
    movement = player.movement
    place = place_of(player)
    if spot := movement.safe_spot:
        x, y, z = spot
        is_raised = y > around.world.height_at(x, z) + ROUNDING_M
        place = replace(place, x=x, z=z, altitude_m=y if is_raised else None)
    motion = Motion(write_fields(movement), player.body.numbers, around.clock.hour)
    return Footing(place, movement.name, around.expedition.carried, around.clock.day, motion)


def go_back_to(player: Player, footing: Footing) -> None:
    """A way of moving that cannot go on leaves the player on foot, at the footing's place."""
    around = player.around
    body = player.body
    state, numbers, hour = footing.motion
    go_to(player, footing.place)
    around.expedition.carried = footing.carried
    around.clock.day = footing.day
    around.clock.hour = footing.place.hour if hour is None else hour

    at_the_place = replace(body)
    if numbers is not None:
        body.become(Body(*numbers))
        body.keep_below_ceiling(around.world)
    kind = MOVEMENTS[footing.mode]
    movement = kind(body, around, **read_fields(kind, dict(state)))
    if not movement.reopen(is_rounded=numbers is None):
        body.become(at_the_place)
        movement = Walking(body, around)
    player.movement = movement  # and not `change_to`: the way that `go_to` guessed was never really taken
    body.begin_tick()
