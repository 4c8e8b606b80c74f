"""View: all that a renderer is told about one frame."""

import math
from dataclasses import dataclass

from ..features.species_traits import Species
from ..geometry.points import Vector
from ..play.abilities import Ability
from ..play.animals.sighting import Bough, Sighting
from ..play.boats import Boat
from ..play.errands import ErrandSight
from ..play.pastimes.pastimes import NOTHING_USED, PastimeSight
from ..play.weather import FAIR, Weather

_TIME_LOOP_S = 7200


@dataclass(frozen=True)
class Camera:
    """An eye, on the axes of `world.world`."""

    x: float
    y: float
    z: float
    heading_deg: float = 0.0
    pitch_deg: float = 0.0
    """Positive looks up."""
    roll_deg: float = 0.0
    """Positive tips the head to the right."""
    fov_deg: float = 60.0
    """From the top of the picture to the bottom."""

    def axes(self) -> list[Vector]:
        """The unit vectors right, up and forward."""
        heading, pitch, roll = map(math.radians, (self.heading_deg, self.pitch_deg, self.roll_deg))
        sin_h = math.sin(heading)
        cos_h = math.cos(heading)
        sin_p = math.sin(pitch)
        cos_p = math.cos(pitch)

        def blend(right: float, up: float) -> Vector:
            return cos_h * right - sin_h * sin_p * up, cos_p * up, sin_h * right + cos_h * sin_p * up

        sin_r, cos_r = math.sin(roll), math.cos(roll)
        return [blend(cos_r, -sin_r), blend(sin_r, cos_r), (sin_h * cos_p, sin_p, -cos_h * cos_p)]


@dataclass(frozen=True)
class View:
    camera: Camera
    hour: float
    """From 0 to 24. The sun rises in the east at 6:00 and sets in the west at 19:00."""
    time_s: float = 0.0
    """Drives waves, wind, clouds and flames. Equal views give equal pictures."""
    lit: frozenset[int] = frozenset()
    """Indices into `World.landmarks`."""
    found: frozenset[int] = frozenset()
    """Indices into `World.finds` of those already picked up."""
    flare: tuple[int, float] | None = None
    """The beacon that was lit last, and how many seconds ago."""
    glider: float = 0.0
    """How far the glider overhead is open, from 0 to 1."""
    weather: Weather = FAIR
    animals: tuple[Sighting, ...] = ()
    boughs: tuple[tuple[Species, Bough], ...] = ()
    """Each with the bird that sits on it."""
    boats: tuple[Boat, ...] = ()
    climb: float | None = None
    """While climbing, the metres climbed so far."""
    errands: tuple[ErrandSight, ...] = ()
    pastimes: PastimeSight = NOTHING_USED
    abilities: frozenset[Ability] = frozenset()
    finale_s: float | None = None
    """Seconds since the last beacon was lit. With None, the far shore shows no light."""

    @property
    def looped_time_s(self) -> float:
        """Small enough to stay precise as a float32."""
        return self.time_s % _TIME_LOOP_S
