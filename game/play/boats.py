"""Boats: one waits at every jetty, and the player's own stays where it was left."""

import math
from typing import NamedTuple

from ..features.features import features_of
from ..features.paths.network import LANDING
from ..features.paths.works import BERTH_M, Jetty
from ..geometry.angles import direction_of, heading_deg_of, shortest_turn
from ..geometry.easing import clamp
from ..language import tr_later
from ..world.world import MAX_WALK_SLOPE, World
from .body import Body, Mode
from .command import Command
from .events import Boarded, Event, WentAshore
from .expedition import Expedition, Mooring
from .offers import Offer
from .sailing import BOW_M, HELM_BELOW_WATER_M, can_float, take_the_helm

_BOARDING_M = 4.5
_LANDING_M = 10.0  # from a jetty's end
_CAST_OFF_M = 15.0  # until then, a boat that is under way is leaving its jetty, not coming to it
_ARRIVED_M = 6.0
_ARRIVING_MPS = 5.0
_SAILED_AWAY_M = 90.0  # a player who goes this far from the landing is no longer being brought in
_OUT_OF_SIGHT_M = 300.0  # another boat takes the place of one that was sailed away, when nobody can see
_WADING_M = 0.6
_WAITING_SIDE, _VISITING_SIDE = 1, -1
_MOST_STEP_M = 3  # up or down, into a boat or out of one
_PILOT_TURN_DEG = 1.0  # in a tick
_PILOT_AHEAD_POINTS = 6
# How far from straight ahead a thing may be, for the player to be offered it.
_ALONG_THE_JETTY_DEG = 100
_FACING_THE_BOAT_DEG = 40
_FACING_THE_JETTY_DEG = 80


class Boat(NamedTuple):
    """What is drawn. (x, z) is the helm, and y the level of the water."""

    x: float
    y: float
    z: float
    heading_deg: float
    heel_deg: float = 0.0
    """Positive dips the right side."""
    boom_deg: float = 0.0
    """Positive is out to the right."""
    speed_mps: float = 0.0
    hoisted: float = 0.0
    is_ours: bool = False


class Boats:
    def __init__(self, world: World, expedition: Expedition) -> None:
        self._world = world
        self._expedition = expedition
        self._paths = features_of(world).paths
        self._waiting = {jetty: self._berth(jetty, _WAITING_SIDE) for jetty in self._paths.jetties}
        self._emptied: set[Jetty] = set()
        self._leaving: Jetty | None = None
        self._under_way = False
        self.arriving = False
        """The boat is bringing the player in to the landing."""

    def in_view(self, body: Body) -> tuple[Boat, ...]:
        boats = [boat for jetty, boat in self._waiting.items() if jetty not in self._emptied]
        if body.mode is Mode.SAIL:
            trim = body.heel_deg, body.boom_deg, body.speed_mps, body.hoisted
            boats.append(
                Boat(body.x, body.y + HELM_BELOW_WATER_M, body.z, body.course_deg, *trim, is_ours=True)
            )
        elif own := self._own_boat():
            boats.append(own)
        return tuple(boats)

    def arrive(self, body: Body) -> None:
        """Start off shore, if the landing has a jetty."""
        network = self._paths.network
        offshore = self._paths.offshore
        if offshore is None or not network.afloat[offshore] or not self._paths.jetties:
            return
        x, level_m, z = network.line([offshore])[0].tolist()
        body.heading_deg = self._heading_to_the_landing(x, z)
        take_the_helm(body, x, level_m, z, body.heading_deg)
        body.hoisted = 1.0
        self._emptied = {min(self._paths.jetties, key=lambda jetty: _away_m(body, jetty))}
        self.arriving = True

    def pilot(self, body: Body) -> None:
        """On arriving, the boat sails itself for as long as the player only looks about."""
        turn_deg = shortest_turn(self._heading_to_the_landing(body.x, body.z) - body.course_deg)
        body.course_deg = (body.course_deg + clamp(turn_deg, -_PILOT_TURN_DEG, _PILOT_TURN_DEG)) % 360
        body.boat_mps = _ARRIVING_MPS

    def _heading_to_the_landing(self, x: float, z: float) -> float:
        network = self._paths.network
        point = network.nearest(x, z, afloat=True)
        ahead = self._paths.courses[LANDING].ahead(point, _PILOT_AHEAD_POINTS)[-1]
        return heading_deg_of(float(network.x[ahead]) - x, float(network.z[ahead]) - z)

    def follow(self, body: Body, command: Command) -> list[Event]:
        """After each tick."""
        self._under_way = command.forward > 0
        if self._emptied:
            self._emptied = {jetty for jetty in self._emptied if _away_m(body, jetty) < _OUT_OF_SIGHT_M}
        if self._leaving and _away_m(body, self._leaving) > _CAST_OFF_M:
            self._leaving = None
        if self.arriving:
            self.arriving = body.mode is Mode.SAIL and self._nearest_jetty(body, _SAILED_AWAY_M) is not None
            if self.arriving and (jetty := self._nearest_jetty(body, _ARRIVED_M)):
                return self._land_at(body, jetty)
        return []

    def leave_where_it_is(self, body: Body) -> None:
        self._expedition.boat = Mooring(body.x, body.z, body.course_deg)
        self.arriving = False
        body.mode = Mode.WALK

    def offer(self, body: Body) -> Offer | None:
        if body.mode is Mode.SAIL:
            return self._offer_to_land(body)
        if body.mode in (Mode.WALK, Mode.SWIM):
            return self._offer_to_board(body)
        return None

    def _offer_to_board(self, body: Body) -> Offer | None:
        own = self._own_boat()
        jetty = self._nearest_jetty(body, _BOARDING_M)
        if jetty and (_looks_along(body, jetty) or _is_in_the_water_by(body, jetty)):
            boat = own if own and _away_m(own, jetty) < _LANDING_M else self._waiting[jetty]
        elif own and _stands_before(body, own):
            boat = own
            jetty = None
        else:
            return None
        return Offer(tr_later("Take the boat"), lambda: self._board(body, boat, jetty))

    def _board(self, body: Body, boat: Boat, jetty: Jetty | None) -> list[Event]:
        if jetty and not boat.is_ours:
            self._emptied.add(jetty)
        self._expedition.boat = None
        self._leaving = self._nearest_jetty(body, _CAST_OFF_M)
        self._under_way = True
        take_the_helm(body, boat.x, boat.y, boat.z, boat.heading_deg)
        return [Boarded()]

    def _offer_to_land(self, body: Body) -> Offer | None:
        words = tr_later("Step ashore")
        jetty = self._nearest_jetty(body, _LANDING_M)
        if jetty and not (
            self._under_way and (jetty is self._leaving or not _faces(body, jetty, _FACING_THE_JETTY_DEG))
        ):
            return Offer(words, lambda: self._land_at(body, jetty))
        if body.aground and (shore := self._shore_ahead(body)):
            return Offer(words, lambda: self._wade_to(body, *shore))
        return None

    def _land_at(self, body: Body, jetty: Jetty) -> list[Event]:
        self.leave_where_it_is(body)
        berth = self._berth(jetty, _WAITING_SIDE if jetty in self._emptied else _VISITING_SIDE)
        self._expedition.boat = Mooring(berth.x, berth.z, berth.heading_deg)
        return _stand(body, *jetty.step_off)

    def _wade_to(self, body: Body, x: float, z: float) -> list[Event]:
        self.leave_where_it_is(body)
        return _stand(body, x, self._world.height_at(x, z), z)

    def _shore_ahead(self, body: Body) -> tuple[float, float] | None:
        """The driest place to stand, a few paces off the bow."""
        east, south = direction_of(body.course_deg)
        found = None
        for ahead_m in (BOW_M + 1, BOW_M + 2.5, BOW_M + 4):
            x, z = body.x + east * ahead_m, body.z + south * ahead_m
            ground, rise_east, rise_south = self._world.ground(x, z)
            above_m = ground - body.y - HELM_BELOW_WATER_M
            inside = min(x, z) > 1 and max(x, z) < self._world.extent_m - 1
            if (
                inside
                and -_WADING_M < above_m < _MOST_STEP_M
                and math.hypot(rise_east, rise_south) < MAX_WALK_SLOPE
            ):
                found = x, z
                if above_m > 0:
                    break
        return found

    def _own_boat(self) -> Boat | None:
        if (mooring := self._expedition.boat) is None:
            return None
        level_m = self._world.water_at(mooring.x, mooring.z)
        if not can_float(self._world, mooring.x, mooring.z, level_m):
            return None
        return Boat(mooring.x, level_m, mooring.z, mooring.heading_deg, is_ours=True)

    def _berth(self, jetty: Jetty, side: int) -> Boat:
        """Alongside the end, pointing out to sea; or farther out, if it is too shallow there."""
        east, south = direction_of(jetty.heading_deg)
        for out_m, beside_m in ((-1, BERTH_M), (1, BERTH_M), (3, BERTH_M / 2), (2, 0)):
            x = jetty.x + east * out_m - south * beside_m * side
            z = jetty.z + south * out_m + east * beside_m * side
            if can_float(self._world, x, z, jetty.water_m):
                break
        return Boat(x, jetty.water_m, z, jetty.heading_deg)

    def _nearest_jetty(self, body: Body, within_m: float) -> Jetty | None:
        nearest = None
        for jetty in self._paths.jetties:
            if (away_m := _away_m(body, jetty)) < within_m:
                nearest = jetty
                within_m = away_m
        return nearest


def _away_m(one: Body | Boat, other: Boat | Jetty) -> float:
    return math.hypot(one.x - other.x, one.z - other.z)


def _faces(body: Body, thing: Boat | Jetty, within_deg: float) -> bool:
    bearing_deg = heading_deg_of(thing.x - body.x, thing.z - body.z)
    return abs(shortest_turn(bearing_deg - body.heading_deg)) < within_deg


def _looks_along(body: Body, jetty: Jetty) -> bool:
    """Whether the player is level with the jetty, and has not turned their back to the sea."""
    turn_deg = shortest_turn(jetty.heading_deg - body.heading_deg)
    return abs(body.y - jetty.y) < _MOST_STEP_M and abs(turn_deg) < _ALONG_THE_JETTY_DEG


def _is_in_the_water_by(body: Body, jetty: Jetty) -> bool:
    """The compass leads back here whoever has run off the end, so they may be facing any way."""
    return 0 < jetty.water_m - body.y < _MOST_STEP_M


def _stands_before(body: Body, boat: Boat) -> bool:
    within_reach = _away_m(body, boat) < _BOARDING_M + BOW_M and abs(body.y - boat.y) < _MOST_STEP_M
    return within_reach and _faces(body, boat, _FACING_THE_BOAT_DEG)


def _stand(body: Body, x: float, y: float, z: float) -> list[Event]:
    body.x, body.y, body.z = x, y, z
    body.vx = body.vy = body.vz = 0.0
    body.grounded = True
    return [WentAshore()]
