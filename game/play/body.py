"""Body: where the player is and how they are moving. Each way of moving is a function of it and a Command."""

import math
from dataclasses import dataclass
from enum import Enum

from ..geometry.angles import direction_of
from ..geometry.easing import clamp
from ..world.world import World

EDGE_MARGIN_M = 1.0
CEILING_M = 600.0
"""Above the highest ground."""
GRAVITY_MPS2 = 17.0


class Mode(Enum):
    WALK = "walk"
    SWIM = "swim"
    GLIDE = "glide"
    FLY = "fly"
    CLIMB = "climb"
    SAIL = "sail"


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
    mode: Mode = Mode.WALK
    grounded: bool = True
    at_edge: bool = False
    """It pushed against the world's edge or ceiling in the last tick."""
    too_steep: bool = False
    """It pushed against ground that it cannot walk up in the last tick."""
    sliding: bool = False

    # Climbing.
    pushing_ticks: int = 0
    grip_used_s: float = 0.0
    climbed_m: float = 0.0

    # Sailing.
    course_deg: float = 0.0
    """Where the boat points. The sailor may look elsewhere."""
    boat_mps: float = 0.0
    aground: bool = False
    heel_deg: float = 0.0
    boom_deg: float = 0.0
    hoisted: float = 0.0

    def copy(self) -> "Body":
        twin = object.__new__(Body)  # several times quicker than copy.copy, which counts in every tick
        vars(twin).update(vars(self))
        return twin

    @property
    def position(self) -> tuple[float, float, float]:
        return self.x, self.y, self.z

    @property
    def speed_mps(self) -> float:
        return math.hypot(self.vx, self.vy, self.vz)

    def wish(self, forward: float, right: float) -> tuple[float, float]:
        """A stick's position as east and south, no longer than 1, so that diagonals are no faster."""
        size = max(math.hypot(forward, right), 1.0)
        east, south = direction_of(self.heading_deg)
        return (forward * east - right * south) / size, (forward * south + right * east) / size

    def bounded(self, world: World, x: float, z: float) -> tuple[float, float]:
        """The nearest point inside the world. Each axis stops by itself, so the body slides along an edge."""
        far_m = world.extent_m - EDGE_MARGIN_M
        inside = clamp(x, EDGE_MARGIN_M, far_m), clamp(z, EDGE_MARGIN_M, far_m)
        if inside != (x, z):
            self.at_edge = True
        return inside

    def keep_below_ceiling(self, world: World) -> None:
        if self.y > world.top_m + CEILING_M:
            self.y = world.top_m + CEILING_M
            self.vy = min(self.vy, 0.0)
            self.at_edge = True
