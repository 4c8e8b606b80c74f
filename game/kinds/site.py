"""Site: where a landmark or a wayside stands."""

from dataclasses import dataclass
from functools import cached_property

from ..geometry.exact_angles import exact_direction_of
from ..geometry.points import Point
from ..world.world import World


@dataclass(frozen=True)
class Site:
    id: str
    """Saves know it by this, such as `landmark-3` or `cairn-at-41`."""
    x: float
    y: float
    z: float
    heading_deg: float
    """A wayside faces its view or its water, and has its back to the path."""
    far_end: Point | None
    """Where a rope slide lands."""

    @cached_property
    def _direction(self) -> tuple[float, float]:
        return exact_direction_of(self.heading_deg)

    def at(self, ahead_m: float, right_m: float = 0.0, up_m: float = 0.0) -> Point:
        east, south = self._direction
        return (
            self.x + ahead_m * east - right_m * south,
            self.y + up_m,
            self.z + ahead_m * south + right_m * east,
        )

    def on_the_ground(self, world: World, ahead_m: float, right_m: float = 0.0) -> Point:
        x, _, z = self.at(ahead_m, right_m)
        return x, world.height_at(x, z), z

    def key_of(self, use: str) -> str:
        """Saves count one of its uses under this."""
        return f"{self.id}/{use}"
