"""View: all that a renderer is told about one frame."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True)
class Camera:
    """An eye, on the axes of `terrain.world`."""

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

    def axes(self) -> NDArray[np.float64]:
        """Rows: the unit vectors right, up and forward."""
        heading, pitch, roll = map(math.radians, (self.heading_deg, self.pitch_deg, self.roll_deg))
        sin_h, cos_h, sin_p, cos_p = math.sin(heading), math.cos(heading), math.sin(pitch), math.cos(pitch)
        right = np.array((cos_h, 0.0, sin_h))
        up = np.array((-sin_h * sin_p, cos_p, cos_h * sin_p))
        forward = (sin_h * cos_p, sin_p, -cos_h * cos_p)
        sin_r, cos_r = math.sin(roll), math.cos(roll)
        return np.array((right * cos_r - up * sin_r, up * cos_r + right * sin_r, forward))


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
