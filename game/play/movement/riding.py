"""Riding: a seat or a ride holds the body, and `kinds/rides.py` says where."""

from dataclasses import dataclass
from functools import cached_property

from ...geometry.angles import shortest_turn
from ...geometry.easing import ease
from ...geometry.points import Point
from ...kinds.rides import Ride
from ..abilities import Ability, abilities_of
from ..command import TICK_S, Command
from ..events import GotOff
from ..saved_fields import COUNT, POINT, TEXT, or_none, saved
from ..site_uses import site_uses_of
from .gliding import Gliding
from .movement import Movement
from .walking import Walking

SETTLING_TICKS = 45
"""The gaze is turned for this long, and a key that is still held does not end a ride."""
TURNING = 0.1
"""The share of that turn that is made in each tick."""


@dataclass(eq=False)
class Riding(Movement):
    name = "ride"
    leaves_a_trail = False
    eye_dip_m = 1.0

    key: str = saved(str, TEXT)
    """Of the use that began it."""
    ticks: int = saved(int, COUNT)
    got_on_at: Point | None = saved(lambda: None, or_none(POINT))

    @cached_property
    def ride(self) -> Ride:
        used = site_uses_of(self.around.world)[self.key]
        assert used.use.ride is not None
        return used.use.ride(self.around.world, used.site)

    @property
    def is_settled(self) -> bool:
        return self.ticks >= SETTLING_TICKS

    @property
    def safe_spot(self) -> Point | None:
        return self.got_on_at

    def get_on(self) -> None:
        self.got_on_at = self.body.position
        self.body.put_at(self.ride.feet(self.ticks * TICK_S))

    def reopen(self, is_rounded: bool) -> bool:
        """A later version may have taken the ride away."""
        used = site_uses_of(self.around.world).get(self.key)
        if used is None or used.use.ride is None:
            return False
        if is_rounded:
            self.get_on()
        return True

    def step(self, command: Command) -> Movement:
        body = self.body
        ride = self.ride
        was_settled = self.is_settled
        self.ticks += 1
        at_s = self.ticks * TICK_S
        body.x, body.y, body.z = ride.feet(at_s)
        self.level_the_head()
        self.rest()
        if ride.steers or not was_settled:
            turn_deg = shortest_turn(ride.heading_deg(at_s) - body.heading_deg)
            body.heading_deg = (body.heading_deg + turn_deg * TURNING) % 360
        if not was_settled:
            body.pitch_deg = ease(body.pitch_deg, ride.pitch_deg, TURNING)
        if at_s >= ride.glides_from_s and Ability.GLIDER in abilities_of(ride.world, self.around.expedition):
            return Gliding.from_a_windsock(body, self.around)
        walks_on = ride.can_walk_off and bool(command.forward or command.right)
        wants_to_get_off = walks_on or command.jump or command.use
        return self._get_off() if at_s >= ride.seconds or (was_settled and wants_to_get_off) else self

    def _get_off(self) -> Movement:
        if not self.ride.steps_back or self.got_on_at is None:
            return Walking(self.body, self.around, grounded=False)
        self.body.put_at(self.got_on_at)
        self.around.events.append(GotOff())
        return Walking(self.body, self.around)
