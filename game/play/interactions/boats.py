"""Boats: one waits at every jetty, and the player's own stays where it was left."""

import math
from functools import cached_property
from typing import NamedTuple

from ...features.features import features_of
from ...features.paths.works import BERTH_M, Jetty
from ...geometry.angles import direction_of, shortest_turn
from ...geometry.points import Point
from ...language import tr_later
from ...world.world import MAX_WALK_SLOPE
from ..body import Body
from ..command import Command
from ..events import Boarded, WentAshore
from ..expedition import Mooring
from ..movement.hull import BOW_M, fended_off
from ..movement.sailing import HELM_BELOW_WATER_M, Sailing, heading_to_the_landing
from ..movement.walking import Walking
from ..player import Player
from .interaction import Glance, Interaction, Offer

_BOARDING_M = 4.5
_LANDING_M = 10.0  # from a jetty's end
_CAST_OFF_M = 15.0  # until then, a boat that is under way is leaving its jetty, not coming to it
_ARRIVED_M = 6.0
_SAILED_AWAY_M = 90.0  # a player who goes this far from the landing is no longer being brought in
_OUT_OF_SIGHT_M = 300.0  # another boat takes the place of one that was sailed away, when nobody can see
_WADING_M = 0.6
_WAITING_SIDE, _VISITING_SIDE = 1, -1
_MOST_STEP_M = 3  # up or down, into a boat or out of one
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


class Boats(Interaction):
    """It knows each jetty by its place in `Paths.jetties`."""

    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._world = self.around.world
        self._expedition = self.around.expedition
        self._jetties = features_of(self._world).paths.jetties
        self._waiting = [self._berth(jetty, _WAITING_SIDE) for jetty in self._jetties]
        self._expedition.empty_jetties = [
            number for number in self._expedition.empty_jetties if number < len(self._jetties)
        ]
        self._moored: tuple[Mooring | None, Boat | None] = None, None

    def in_view(self, glance: Glance) -> list[Boat]:
        empty = self._expedition.empty_jetties
        boats = [boat for number, boat in enumerate(self._waiting) if number not in empty]
        sailing = self.player.movement
        if isinstance(sailing, Sailing):  # it moves as smoothly as the eye
            x, _, z = self.body.position_ago(glance.ago_ticks)
            course_deg = sailing.course_deg - sailing.turned_deg * glance.ago_ticks
            heel_deg = 0.0 if glance.calm else sailing.heel_deg
            trim = heel_deg, sailing.boom_deg, self.body.speed_mps, sailing.hoisted
            boats.append(Boat(x, sailing.level_m, z, course_deg, *trim, is_ours=True))
        elif own := self._own_boat():
            boats.append(own)
        return boats

    def bring_the_player_in(self) -> None:
        """Start off shore, if the landing has a jetty."""
        paths = features_of(self._world).paths
        if paths.offshore is None or not paths.network.afloat[paths.offshore] or not self._jetties:
            return
        x, level_m, z = paths.network.line([paths.offshore])[0].tolist()
        self.body.heading_deg = heading_to_the_landing(self._world, x, z)
        sailing = self._take_the_helm(Boat(x, level_m, z, self.body.heading_deg))
        sailing.hoisted = 1.0
        sailing.arriving = True
        self._expedition.empty_jetties = [self._nearest_jetty(math.inf) or 0]

    @cached_property
    def _sailed_away_m(self) -> float:
        """Off a shallow shore, the boat begins far out."""
        paths = features_of(self._world).paths
        if paths.offshore is None:
            return _SAILED_AWAY_M
        x, _, z = paths.network.line([paths.offshore])[0].tolist()
        start_m = min((math.hypot(jetty.x - x, jetty.z - z) for jetty in self._jetties), default=0.0)
        return max(_SAILED_AWAY_M, 2 * start_m)

    def step(self, command: Command) -> None:
        empty = self._expedition.empty_jetties
        if empty:
            empty[:] = [number for number in empty if self._from_jetty_m(number) < _OUT_OF_SIGHT_M]
        sailing = self.player.movement
        if not isinstance(sailing, Sailing):
            return
        if sailing.casting_off_from != self._nearest_jetty(_CAST_OFF_M):
            sailing.casting_off_from = None
        if sailing.arriving:
            sailing.arriving = self._nearest_jetty(self._sailed_away_m) is not None
            if (number := self._nearest_jetty(_ARRIVED_M)) is not None:
                self._land_at(number)

    def offer(self) -> Offer | None:
        movement = self.player.movement
        return self._offer_to_land(movement) if isinstance(movement, Sailing) else self._offer_to_board()

    def _offer_to_board(self) -> Offer | None:
        own = self._own_boat()
        number = self._nearest_jetty(_BOARDING_M)
        if number is not None and _can_board_from(self.body, jetty := self._jetties[number]):
            is_here = own is not None and math.hypot(own.x - jetty.x, own.z - jetty.z) < _LANDING_M
            boat = own if own and is_here else self._waiting[number]
        elif own and _stands_before(self.body, own):
            boat = own
        else:
            return None
        return Offer(tr_later("Take the boat"), lambda: self._board(boat, number))

    def _board(self, boat: Boat, jetty: int | None) -> None:
        empty = self._expedition.empty_jetties
        if jetty is not None and not boat.is_ours and jetty not in empty:
            empty.append(jetty)
        casting_off_from = self._nearest_jetty(_CAST_OFF_M)
        sailing = self._take_the_helm(boat)
        sailing.casting_off_from = casting_off_from
        self.around.events.append(Boarded())

    def _take_the_helm(self, boat: Boat) -> Sailing:
        sailing = Sailing(self.body, self.around, course_deg=boat.heading_deg)
        self.player.change_to(sailing)
        self._expedition.boat = None
        self.body.put_at((boat.x, boat.y - HELM_BELOW_WATER_M, boat.z))
        return sailing

    def _offer_to_land(self, sailing: Sailing) -> Offer | None:
        words = tr_later("Step ashore")
        number = self._nearest_jetty(_LANDING_M)
        if number is not None and not (sailing.under_way and self._is_passing(sailing, number)):
            return Offer(words, lambda: self._land_at(number))
        if sailing.aground and (shore := self._shore_ahead(sailing)):
            return Offer(words, lambda: self._step_ashore(shore))
        return None

    def _is_passing(self, sailing: Sailing, number: int) -> bool:
        jetty = self._jetties[number]
        return number == sailing.casting_off_from or not self.body.faces(
            jetty.x, jetty.z, _FACING_THE_JETTY_DEG
        )

    def _land_at(self, number: int) -> None:
        jetty = self._jetties[number]
        self._step_ashore(jetty.step_off)
        berth = self._berth(
            jetty, _WAITING_SIDE if number in self._expedition.empty_jetties else _VISITING_SIDE
        )
        self._expedition.boat = Mooring(berth.x, berth.z, berth.heading_deg)

    def _step_ashore(self, feet: Point) -> None:
        self.player.change_to(Walking(self.body, self.around))
        self.body.put_at(feet)
        self.around.events.append(WentAshore())

    def _shore_ahead(self, sailing: Sailing) -> Point | None:
        """The driest place to stand, a few paces off the bow."""
        east, south = direction_of(sailing.course_deg)
        found = None
        for ahead_m in (BOW_M + 1, BOW_M + 2.5, BOW_M + 4):
            x, z = self.body.x + east * ahead_m, self.body.z + south * ahead_m
            ground_m, rise_east, rise_south = self._world.ground(x, z)
            above_m = ground_m - sailing.level_m
            is_inside = min(x, z) > 1 and max(x, z) < self._world.extent_m - 1
            is_gentle = math.hypot(rise_east, rise_south) < MAX_WALK_SLOPE
            if is_inside and is_gentle and -_WADING_M < above_m < _MOST_STEP_M:
                found = x, ground_m, z
                if above_m > 0:
                    break
        return found

    def _own_boat(self) -> Boat | None:
        mooring = self._expedition.boat
        if mooring is not self._moored[0]:
            self._moored = mooring, self._boat_at(mooring) if mooring else None
        return self._moored[1]

    def _boat_at(self, mooring: Mooring) -> Boat | None:
        level_m = self._world.water_at(mooring.x, mooring.z)
        if level_m <= self._world.height_at(mooring.x, mooring.z):
            return None
        place = fended_off(self.around, mooring.x, mooring.z, mooring.heading_deg, level_m)
        x, z = place or (mooring.x, mooring.z)
        return Boat(x, level_m, z, mooring.heading_deg, is_ours=True)

    def _berth(self, jetty: Jetty, side: int) -> Boat:
        """Alongside the end, pointing out to sea; or farther out, if it is too shallow there."""
        east, south = direction_of(jetty.heading_deg)
        for out_m, beside_m in ((-1, BERTH_M), (1, BERTH_M), (3, BERTH_M / 2), (3, 0)):
            x = jetty.x + east * out_m - south * beside_m * side
            z = jetty.z + south * out_m + east * beside_m * side
            if place := fended_off(self.around, x, z, jetty.heading_deg, jetty.water_m):
                x, z = place
                break
        return Boat(x, jetty.water_m, z, jetty.heading_deg)

    def _from_jetty_m(self, number: int) -> float:
        jetty = self._jetties[number]
        return self.body.away_m(jetty.x, jetty.z)

    def _nearest_jetty(self, within_m: float) -> int | None:
        x, z = self.body.x, self.body.z
        nearest = None
        for number, jetty in enumerate(self._jetties):
            if (
                -within_m < jetty.x - x < within_m
                and (away_m := math.hypot(jetty.x - x, jetty.z - z)) < within_m
            ):
                nearest = number
                within_m = away_m
        return nearest


def _can_board_from(body: Body, jetty: Jetty) -> bool:
    """Whether the player is on it and has not turned their back to the sea, or is in the water by it."""
    if 0 < jetty.water_m - body.y < _MOST_STEP_M:
        return True  # the compass leads back here whoever has run off the end, so they may face any way
    turn_deg = shortest_turn(jetty.heading_deg - body.heading_deg)
    return abs(body.y - jetty.y) < _MOST_STEP_M and abs(turn_deg) < _ALONG_THE_JETTY_DEG


def _stands_before(body: Body, boat: Boat) -> bool:
    within_reach = body.away_m(boat.x, boat.z) < _BOARDING_M + BOW_M and abs(body.y - boat.y) < _MOST_STEP_M
    return within_reach and body.faces(boat.x, boat.z, _FACING_THE_BOAT_DEG)
