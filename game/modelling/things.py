"""A Model is the poses of something, and a Thing is a Model in a place. Both renderers draw Things."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
from functools import cache, cached_property
from typing import Any, NamedTuple

import numpy as np

from .palette import Colour
from .shapes import POSITION, WHITE, Mesh, Y

_ROOM_TO_MOVE = 1.3  # other poses may reach this much farther than the first
_FOOT_M = 1.3  # what is lower than this shades the ground
_WIDEST_FOOT_M = 4.0  # anything wider is not one lump, and one oval would not fit it
_SPREAD = 1.3  # a soft oval must be wider than the foot, to show round it
_BLUR_SHARE = 0.32  # and wider still by this share of the height


class Shadows(IntEnum):
    """Which shadows fall on a thing."""

    ALL = auto()
    """Those of hills and trees, as on the ground beneath it."""
    HILLS = auto()
    """Only the longer ones of hills, for something tall."""
    NONE = auto()


class Footprint(NamedTuple):
    """The oval that a model shades or lights on the ground, about its origin."""

    right_m: float
    back_m: float
    half_width_m: float
    half_length_m: float


class LazyPoses(Sequence[Mesh]):
    """Poses that are made when they are first wanted, so that nobody waits for those that never are."""

    def __init__(self, build: Callable[[], Sequence[Mesh]], count: int = 1) -> None:
        self._build = cache(build)
        self._count = count

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: Any) -> Any:
        return self._build()[index]


@dataclass(frozen=True, eq=False)
class Model:
    """One kind of thing. Make it once and keep it: the renderers know it by its identity."""

    poses: Sequence[Mesh]
    """All have the same triangles in the same order."""
    range_m: float = 1e6
    """It is not drawn from farther away."""
    fade_m: float = 10.0
    """It shrinks to nothing over this last part of its range."""
    shadows: Shadows = Shadows.ALL
    lies_flat: bool = False
    """It lies on the ground or the water, and so never hides another thing."""
    is_paint: bool = False
    """It lies on the thing that is listed before it, and must be drawn exactly over that."""
    has_inlays: bool = False
    """Its smallest triangles fill holes, and so are drawn however far off it is."""
    reach_m: float | None = None
    """How far its corners lie from its origin, if that is known without building a pose."""
    pool_m: float = 0.0
    """By night it lights the ground this far round its foot, instead of shading it."""
    is_on_a_cliff: bool = False
    """An oval of shade under it would be smeared down the rock, so it has none."""

    @cached_property
    def footprint(self) -> Footprint | None:
        """Of what is near the ground in its first pose."""
        if self.is_on_a_cliff:
            return None
        if self.pool_m:
            return Footprint(0, 0, self.pool_m, self.pool_m)
        corners = self.poses[0][..., POSITION].reshape(-1, 3)
        low = corners[corners[:, Y] < _FOOT_M, ::2]
        if self.lies_flat or not len(low) or np.ptp(low, axis=0).max() > _WIDEST_FOOT_M:
            return None
        right_m, back_m = ((low.min(axis=0) + low.max(axis=0)) / 2).tolist()
        blur_m = min(float(corners[:, Y].max()), _FOOT_M) * _BLUR_SHARE
        half_width_m, half_length_m = (np.ptp(low, axis=0) * _SPREAD / 2 + max(blur_m, 0.05)).tolist()
        return Footprint(right_m, back_m, half_width_m, half_length_m)

    @cached_property
    def radius_m(self) -> float:
        """Of a ball round its origin that holds it."""
        if self.reach_m is not None:
            return self.reach_m
        return float(np.linalg.norm(self.poses[0][..., POSITION], axis=-1).max()) * _ROOM_TO_MOVE

    @cached_property
    def last_pose(self) -> int:
        return len(self.poses) - 1

    def pose_after(self, number: int) -> Mesh:
        return self.poses[min(number + 1, self.last_pose)]


class Thing(NamedTuple):
    model: Model
    x: float
    y: float
    z: float
    heading_deg: float = 0.0
    scale: float = 1.0
    pose: float = 0.0
    """An index into `Model.poses`. 2.25 is a quarter of the way from pose 2 to pose 3."""
    pitch_deg: float = 0.0
    """Positive lifts its nose."""
    roll_deg: float = 0.0
    """Positive dips its right side."""
    slope: tuple[float, float] = (0.0, 0.0)
    """The ground's rise for each metre east and south. The thing is sheared to fit, and stays upright."""
    tint: Colour = WHITE
    """Multiplies the corners that are marked TINTED."""
