"""Site: a wayside or a landmark, as a place where something stands and may be used."""

from dataclasses import dataclass

from ..geometry.points import Point
from ..world.world import World
from .bearings import direction_of


@dataclass(frozen=True)
class Site:
    id: str
    """Saves know it by this, such as `cairn-3`, wherever a later version may put it."""
    kind: str
    x: float
    y: float
    z: float
    heading_deg: float
    """A wayside faces its view or its water, and has its back to the path."""
    far_end: Point | None = None
    """Where a rope slide lands."""

    def at(self, ahead_m: float, right_m: float = 0.0, up_m: float = 0.0) -> Point:
        east, south = direction_of(self.heading_deg)
        return (
            self.x + ahead_m * east - right_m * south,
            self.y + up_m,
            self.z + ahead_m * south + right_m * east,
        )

    def on_the_ground(self, world: World, ahead_m: float, right_m: float = 0.0) -> Point:
        x, _, z = self.at(ahead_m, right_m)
        return x, world.height_at(x, z), z


def landmark_sites(world: World) -> list[Site]:
    return [
        Site(f"landmark-{number}", mark.kind, mark.x, mark.height_m, mark.z, mark.heading_deg)
        for number, mark in enumerate(world.landmarks)
    ]
