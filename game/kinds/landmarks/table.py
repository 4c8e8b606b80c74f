"""The table of landmarks."""

from ...geometry.points import Point
from ...world.world import Landmark, World
from .cove import COVE
from .giant import GIANT
from .great_tree import GREAT_TREE
from .islet import ISLET
from .kind import LandmarkKind, Monument
from .lake import LAKE
from .lighthouse import LIGHTHOUSE
from .mountain_pass import PASS
from .observatory import OBSERVATORY
from .ruin import RUIN
from .spring import SPRING
from .stone_circle import STONE_CIRCLE
from .summit import SUMMIT
from .waterfall import WATERFALL
from .windmill import WINDMILL

LANDMARK_KINDS = {
    kind.id: kind
    for kind in (
        SUMMIT,
        WATERFALL,
        LAKE,
        SPRING,
        PASS,
        COVE,
        ISLET,
        LIGHTHOUSE,
        STONE_CIRCLE,
        RUIN,
        GREAT_TREE,
        WINDMILL,
        OBSERVATORY,
        GIANT,
    )
}


def kind_of(landmark: Landmark) -> LandmarkKind:
    return LANDMARK_KINDS[landmark.kind]


def monuments_of(world: World) -> list[Monument]:
    """In the order of `World.landmarks`."""
    return [
        Monument(f"landmark-{number}", mark.x, mark.height_m, mark.z, mark.heading_deg, None, kind_of(mark))
        for number, mark in enumerate(world.landmarks)
    ]


def star_over(monument: Monument) -> Point:
    """Where its star hangs until its beacon is lit."""
    tallest = max(monument.kind.pillars, key=lambda pillar: pillar.height_m)
    return monument.at(tallest.ahead_m, tallest.right_m, tallest.height_m + 5)


def summit_of(world: World) -> int | None:
    """Its place in `World.landmarks`. A tiny world may have none."""
    return next((number for number, mark in enumerate(world.landmarks) if kind_of(mark) is SUMMIT), None)
