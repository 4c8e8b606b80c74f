"""Body: where the player is, and how fast they go. What only one way of moving needs is in `movement/`."""

import math
from dataclasses import astuple, dataclass
from typing import NamedTuple

from ..geometry.angles import direction_of, heading_deg_of, shortest_turn
from ..geometry.easing import clamp
from ..geometry.points import Point
from ..world.world import World

EDGE_MARGIN_M = 1.0
CEILING_M = 600.0
"""Above the highest ground."""
GRAVITY_MPS2 = 17.0


class Stance(NamedTuple):
    x: float
    y: float
    z: float
    heading_deg: float
    pitch_deg: float
    roll_deg: float


@dataclass
class Body:
    x: float
    y: float
    """Of the feet."""
    z: float
    heading_deg: float = 0.0
    pitch_deg: float = 0.0
    roll_deg: float = 0.0
    vx: float = 0.0
    vy: float = 0.0
    vz: float = 0.0
    grip_used_s: float = 0.0
    """Climbing adds to this, and rest takes it away."""

    def __post_init__(self) -> None:
        self.begin_tick()

    def begin_tick(self) -> None:
        self.before = Stance(self.x, self.y, self.z, self.heading_deg, self.pitch_deg, self.roll_deg)
        """As it was when this tick began."""
        self.at_edge = False
        """It has pushed against the world's edge or ceiling in this tick."""

    @property
    def numbers(self) -> tuple[float, ...]:
        """Every field, for a save."""
        return astuple(self)

    def become(self, other: "Body") -> None:
        vars(self).update(vars(other))

    def put_at(self, feet: Point) -> None:
        """At once and at rest, with no way in between to be drawn or counted."""
        self.x, self.y, self.z = feet
        self.vx = self.vy = self.vz = 0.0
        self.begin_tick()

    @property
    def position(self) -> Point:
        return self.x, self.y, self.z

    def position_ago(self, ticks: float) -> Point:
        """Where it was, up to one tick ago."""
        x, y, z, _, _, _ = self.before
        return self.x + (x - self.x) * ticks, self.y + (y - self.y) * ticks, self.z + (z - self.z) * ticks

    @property
    def speed_mps(self) -> float:
        return math.hypot(self.vx, self.vy, self.vz)

    def away_m(self, x: float, z: float) -> float:
        """Over the ground."""
        return math.hypot(x - self.x, z - self.z)

    def faces(self, x: float, z: float, within_deg: float = 50.0) -> bool:
        return abs(shortest_turn(heading_deg_of(x - self.x, z - self.z) - self.heading_deg)) < within_deg

    def wish(self, forward: float, right: float) -> tuple[float, float]:
        """A stick's position as east and south, no longer than 1, so that diagonals are no faster."""
        east, south = direction_of(self.heading_deg)
        size = max(math.hypot(forward, right), 1.0)
        return (forward * east - right * south) / size, (forward * south + right * east) / size

    def bounded(self, world: World, x: float, z: float) -> tuple[float, float]:
        """The nearest point inside the world. Each axis stops by itself, so the body slides along an edge."""
        far_m = world.extent_m - EDGE_MARGIN_M
        if EDGE_MARGIN_M <= x <= far_m and EDGE_MARGIN_M <= z <= far_m:
            return x, z
        self.at_edge = True
        return clamp(x, EDGE_MARGIN_M, far_m), clamp(z, EDGE_MARGIN_M, far_m)

    def keep_below_ceiling(self, world: World) -> None:
        if self.y > world.top_m + CEILING_M:
            self.y = world.top_m + CEILING_M
            self.vy = min(self.vy, 0.0)
            self.at_edge = True
