"""Sighting: one animal at one instant. It is all that drawing and the spyglass are told."""

from enum import Enum, IntEnum
from typing import NamedTuple

from ...features.species_traits import Species

FADING_SHARE = 0.3
"""An animal shrinks away over this last part of its range, as the trees do."""
PLAIN_SHARE = 1 - FADING_SHARE / 3
"""Within this share of its range it is big enough to make out."""


class Action(str, Enum):
    STAND = "stand"
    WATCH_LEFT = "watch left"
    WATCH_AHEAD = "watch ahead"
    WATCH_RIGHT = "watch right"
    FEED = "feed"
    """Grazing, pecking or drinking."""
    REST = "rest"
    WALK = "walk"
    RUN = "run"
    FLOAT = "float"
    SWIM = "swim"
    FLY = "fly"
    GLIDE = "glide"


class Member(IntEnum):
    """Its place in the group. A stag leads, and a fawn is young."""

    LEADER = 0
    ADULT = 1
    YOUNG = 2


class Sighting(NamedTuple):
    species: Species
    member: Member
    x: float
    y: float
    """Of its feet, or of the water that it floats on."""
    z: float
    heading_deg: float = 0.0
    action: Action = Action.STAND
    progress: float = 0.0
    """Metres that it has walked or run, or seconds that it has spent on any other action."""
    depth: float = 1.0
    """From 0, just standing, to 1, right into the action: a deer takes a moment to lower its head."""
    scale: float = 1.0
    pitch_deg: float = 0.0
    roll_deg: float = 0.0
    slope: tuple[float, float] = (0.0, 0.0)
    """The rise of the ground under its feet for each metre east and south."""

    @property
    def middle(self) -> tuple[float, float, float]:
        """The point to look at."""
        in_the_air = self.action in (Action.FLY, Action.GLIDE)
        return self.x, self.y + (0.0 if in_the_air else self.species.size_m * self.scale * 0.3), self.z


class Bough(NamedTuple):
    """A bare branch for birds to perch on. It grows from the trunk at (x, y, z)."""

    x: float
    y: float
    z: float
    heading_deg: float


class BoughSighting(NamedTuple):
    species: Species
    """Of the birds that sit on it."""
    bough: Bough


BOUGH_PERCHES_M = (1.3, 0.8, 1.8)
"""How far out along a bough the first, second and third bird sit."""
