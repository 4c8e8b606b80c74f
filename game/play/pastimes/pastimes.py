"""Pastimes: offer the use that the player stands before, remember it, and carry them on its ride."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ...features.features import features_of
from ...features.once import once_per_world
from ...features.sites import Site, landmark_sites
from ...geometry.angles import heading_deg_of, shortest_turn
from ...geometry.easing import ease
from ...geometry.points import Point
from ...world.world import World
from ..body import Body, Mode
from ..clock import SUNRISE_HOUR, SUNSET_HOUR, Clock
from ..command import TICK_S, Command
from ..events import Event, GotOff, GotOn, Used
from ..expedition import Expedition, RideSoFar
from ..offers import Offer
from .rides import Ride, Stargazing
from .uses import USES, Use

_STARRY_HOUR = 22.5
_SQUARE_M = 16.0
_FACING_DEG = 50.0
_UNDERFOOT_M = 1.0  # so near that it need not be faced
_SAME_LEVEL_M = 2.2
_STANDING_MPS = 0.8
_ON_THE_PATH_M = 2.0
_SETTLING_TICKS = 45  # the gaze is turned for this long, and a key that is still held does not end a ride
_LOOKING_UP_DEG = 20.0
_TURNING = 0.1  # the share of a turn that is made in each tick


class Pastime(NamedTuple):
    """One use of one site."""

    key: str
    site: Site
    use: Use
    spot: Point


@dataclass(frozen=True)
class PastimeSight:
    """What a renderer is told. All are by a pastime's key."""

    counts: Mapping[str, int] = field(default_factory=dict)
    ages_s: Mapping[str, float] = field(default_factory=dict)
    """Since each was last used, if that was after the world was opened."""
    riding: str | None = None
    ridden_s: float = 0.0


NOTHING_USED = PastimeSight()


@once_per_world
def pastimes_of(world: World) -> list[Pastime]:
    return [
        Pastime(f"{site.id}/{use.name}", site, use, use.spot(world, site))
        for site in (*landmark_sites(world), *features_of(world).waysides)
        for use in USES.get(site.kind, ())
    ]


class Pastimes:
    def __init__(self, world: World, expedition: Expedition, clock: Clock) -> None:
        self._world = world
        self._expedition = expedition
        self._clock = clock
        self.all = {pastime.key: pastime for pastime in pastimes_of(world)}
        self._by_square: dict[tuple[int, int], list[Pastime]] = {}
        for pastime in self.all.values():
            (x, _, z), reach_m = pastime.spot, pastime.use.reach_m
            for square in {_square(x + a, z + b) for a in (-reach_m, reach_m) for b in (-reach_m, reach_m)}:
                self._by_square.setdefault(square, []).append(pastime)
        self.ride: Ride | None = None
        self._ticks = 0
        self._used_at_ticks: dict[str, int] = {}
        self._last_key: str | None = None
        self._got_on_at: Point = (0, 0, 0)

    @property
    def stargazing(self) -> Ride | None:
        """The telescope, once the eye has reached it."""
        so_far = self._expedition.ride
        settled = so_far is not None and so_far.ticks >= _SETTLING_TICKS
        return self.ride if settled and isinstance(self.ride, Stargazing) else None

    @property
    def safe_place(self) -> Point | None:
        """During a ride, where the player got on."""
        return self._got_on_at if self.ride else None

    def offer(self, body: Body) -> Offer | None:
        if self.ride or body.mode not in (Mode.WALK, Mode.SWIM, Mode.SAIL):
            return None
        for pastime in self._by_square.get(_square(body.x, body.z), ()):
            if _is_before(body, pastime) and self._is_ready(pastime) and self._is_meant(body, pastime):
                return self._offer_of(pastime, body)
        return None

    def _offer_of(self, pastime: Pastime, body: Body) -> Offer:
        words = pastime.use.words_by_day if self._must_wait(pastime.use) else None
        return Offer(words or pastime.use.words, lambda: self._use(pastime, body))

    def _must_wait(self, use: Use) -> bool:
        return use.words_by_day is not None and SUNRISE_HOUR - 1 < self._clock.hour < SUNSET_HOUR + 1

    def _is_ready(self, pastime: Pastime) -> bool:
        use, counts = pastime.use, self._expedition.used
        return (
            counts.get(pastime.key, 0) < (use.times or math.inf)
            and (use.after is None or f"{pastime.site.id}/{use.after}" in counts)
            and (self._ticks - self._used_at_ticks.get(pastime.key, -math.inf)) * TICK_S > use.rest_s
        )

    def _is_meant(self, body: Body, pastime: Pastime) -> bool:
        """A passer-by is not offered a ride, a wait, or what they have just used."""
        use = pastime.use
        if use.ride and not (body.mode is Mode.WALK and body.grounded):
            return False
        if max(math.hypot(body.vx, body.vz), body.boat_mps) < _STANDING_MPS:
            return True
        if pastime.key == self._last_key or self._must_wait(use):
            return False
        if use.ride is None:
            return True
        network = features_of(self._world).paths.network
        point = network.nearest(body.x, body.z, afloat=False)
        return math.hypot(network.x[point] - body.x, network.z[point] - body.z) > _ON_THE_PATH_M

    def _use(self, pastime: Pastime, body: Body) -> list[Event]:
        use, counts = pastime.use, self._expedition.used
        counts[pastime.key] = counts.get(pastime.key, 0) + 1
        self._used_at_ticks[pastime.key] = self._ticks
        self._last_key = pastime.key
        if self._must_wait(use):
            self._clock.wait_until(_STARRY_HOUR)
        events: list[Event] = [Used(pastime.key, use.noise, use.note)]
        if use.ride:
            self.get_on(RideSoFar(pastime.key, 0), body)
            events.append(GotOn())
        return events

    def get_on(self, so_far: RideSoFar | None, body: Body) -> None:
        """A saved ride that this version lacks leaves the player where they got on."""
        pastime = self.all.get(so_far.key) if so_far else None
        if so_far and pastime and pastime.use.ride:
            self.ride = pastime.use.ride(self._world, pastime.site)
            self._expedition.ride = so_far
            self._got_on_at = body.position
            _hold(body, self.ride.feet(so_far.ticks * TICK_S))

    def let_go(self) -> None:
        self.ride = self._expedition.ride = None

    def step(self, body: Body, command: Command) -> list[Event]:
        self._ticks += 1
        ride, so_far = self.ride, self._expedition.ride
        if ride is None or so_far is None:
            self._look_up(body, command)
            return []
        self._expedition.ride = so_far._replace(ticks=so_far.ticks + 1)
        at_s = (so_far.ticks + 1) * TICK_S
        settling = so_far.ticks < _SETTLING_TICKS
        _hold(body, ride.feet(at_s))
        if settling or ride.steers:
            turn_deg = shortest_turn(ride.heading_deg(at_s) - body.heading_deg)
            body.heading_deg = (body.heading_deg + turn_deg * _TURNING) % 360
        if settling:
            body.pitch_deg = ease(body.pitch_deg, ride.pitch_deg, _TURNING)
        walks_on = ride.can_walk_off and bool(command.forward or command.right)
        if at_s < ride.seconds and (settling or not (walks_on or command.jump or command.use)):
            return []
        self.let_go()
        self._used_at_ticks[so_far.key] = self._ticks
        if ride.steps_back:
            _hold(body, self._got_on_at)
            return [GotOff()]
        body.grounded = False
        return []

    def _look_up(self, body: Body, command: Command) -> None:
        """What a handle sets going is overhead, so the gaze rises to it unless the player is busy."""
        key = self._last_key
        if key is None or self._ticks - self._used_at_ticks[key] > _SETTLING_TICKS:
            return
        if self.all[key].use.has_handle and not (command.forward or command.right or command.pitch_deg):
            body.pitch_deg = max(body.pitch_deg, ease(body.pitch_deg, _LOOKING_UP_DEG, _TURNING))

    def in_view(self, ago_s: float = 0.0) -> PastimeSight:
        ages_s = {
            key: max((self._ticks - ticks) * TICK_S - ago_s, 0.0)
            for key, ticks in self._used_at_ticks.items()
        }
        key, ticks = self._expedition.ride or (None, 0)
        return PastimeSight(dict(self._expedition.used), ages_s, key, max(ticks * TICK_S - ago_s, 0.0))


def _square(x: float, z: float) -> tuple[int, int]:
    return int(x // _SQUARE_M), int(z // _SQUARE_M)


def _is_before(body: Body, pastime: Pastime) -> bool:
    x, y, z = pastime.spot
    away_m = math.hypot(x - body.x, z - body.z)
    if away_m > pastime.use.reach_m or abs(y - body.y) > _SAME_LEVEL_M:
        return False
    off_deg = shortest_turn(heading_deg_of(x - body.x, z - body.z) - body.heading_deg)
    return away_m < _UNDERFOOT_M or abs(off_deg) < _FACING_DEG


def _hold(body: Body, feet: Point) -> None:
    body.x, body.y, body.z = feet
    body.vx = body.vy = body.vz = 0.0
    body.mode = Mode.WALK
    body.grounded = True
    body.sliding = False
