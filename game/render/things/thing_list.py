"""The list of things to draw: gathered from every source, culled, and laid out as rows of numbers."""

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...geometry.angles import RADIANS_PER_DEG
from ...geometry.easing import clamp
from ...maths.grids import Floats
from ...modelling.things import Model, Shadows, Thing
from ..scenery import DELAY_RANGE, Picture, Scenery
from ..view import View
from . import sources
from .source import ThingSource

# The columns of a row. Those before RADIUS_M are the instance attributes of shaders/model.vert.
ROOT = slice(0, 3)
SCALE = 3
BLEND = 4  # how far it is toward its next pose
DELAYS = slice(5, 7)  # see render/shadows.py
TINT = slice(7, 10)
AXES = slice(10, 19)  # where the model's x, y and z axes point
RANGE_M = 19  # and then 1 / fade_m
RADIUS_M = 21
_COLUMNS = 22

_TALL_DELAY_SHARE = 0.6  # the light reaches something tall sooner than the ground at its foot


@dataclass(frozen=True)
class ThingRows:
    poses: list[tuple[Model, int]]
    rows: Floats


def _joined(parts: list[ThingRows]) -> ThingRows:
    poses: list[tuple[Model, int]] = []
    for part in parts:
        poses += part.poses
    return ThingRows(poses, np.concatenate([part.rows for part in parts]))


class _DelayMap:
    """A picture whose last two channels are the delays, read one point at a time."""

    def __init__(self, picture: Picture, extent_m: float, share: float) -> None:
        self._bytes: Any = np.ascontiguousarray(picture).data
        self._last = len(picture) - 1
        self._points_per_m = self._last / extent_m
        self._per_step = share * DELAY_RANGE / 255

    def at(self, x: float, z: float) -> tuple[float, float]:
        row = int(clamp(z * self._points_per_m, 0, self._last) + 0.5)
        column = int(clamp(x * self._points_per_m, 0, self._last) + 0.5)
        return self._bytes[row, column, -2] * self._per_step, self._bytes[row, column, -1] * self._per_step


class ThingList:
    def __init__(self, scenery: Scenery) -> None:
        self.sources = [source(scenery) for source in sources.SOURCES]
        self._moving = [each.moving for each in self.sources if type(each).moving is not ThingSource.moving]
        self._changing = [each for each in self.sources if type(each).still_key is not ThingSource.still_key]
        self._still_keys: list[Hashable] | None = None
        self._still_by_source: dict[ThingSource, tuple[Hashable, ThingRows]] = {}
        extent_m = scenery.world.extent_m
        self._delay_maps = {
            Shadows.ALL: _DelayMap(scenery.light, extent_m, 1.0),
            Shadows.HILLS: _DelayMap(scenery.bare_delays, extent_m, _TALL_DELAY_SHARE),
        }
        self._still = self._rows_of(())

    def at(self, view: View) -> ThingRows:
        """Everything, still or moving, that may show in this view."""
        moving = [
            thing
            for thing in self.moving(view)
            if view.may_show(thing.x, thing.z, thing.model.radius_m * thing.scale, thing.model.range_m)
        ]
        return _joined([self.still(view), self._rows_of(moving)])

    def still(self, view: View) -> ThingRows:
        """The same rows for as long as they hold."""
        keys = [source.still_key(view) for source in self._changing]
        if keys != self._still_keys:
            self._still_keys = keys
            known = self._still_by_source
            for source in self.sources:
                key = source.still_key(view)
                if source not in known or known[source][0] != key:
                    known[source] = key, self._rows_of(source.still(view))
            self._still = _joined([rows for _, rows in known.values()])
        return self._still

    def moving(self, view: View) -> list[Thing]:
        things: list[Thing] = []
        for moving in self._moving:
            things += moving(view)
        return things

    def _rows_of(self, things: Iterable[Thing]) -> ThingRows:
        poses = []
        numbers: list[float] = []
        for thing in things:
            model = thing.model
            pose = pose_of(thing)
            poses.append((model, pose))
            numbers += self.attributes_of(thing, thing.pose - pose)
            numbers.append(model.radius_m * thing.scale)
        return ThingRows(poses, np.array(numbers, dtype=np.float32).reshape(-1, _COLUMNS))

    def attributes_of(self, thing: Thing, blend: float) -> tuple[float, ...]:
        """The columns of its row that come before RADIUS_M."""
        model, x, y, z, _, scale, _, _, _, _, tint = thing
        morning = evening = 0.0
        if model.shadows is not Shadows.NONE:
            morning, evening = self._delay_maps[model.shadows].at(x, z)
        return x, y, z, scale, blend, morning, evening, *tint, *_axes(thing), model.range_m, 1 / model.fade_m


def pose_of(thing: Thing) -> int:
    """The one that it has reached."""
    pose = int(thing.pose)
    return pose if pose <= thing.model.last_pose else thing.model.last_pose


def _axes(thing: Thing) -> tuple[float, ...]:
    """Its right, up and back: rolled, pitched, turned to its heading, and sheared to the slope."""
    _, _, _, _, heading_deg, _, _, pitch_deg, roll_deg, (rise_east, rise_south), _ = thing
    heading = heading_deg * RADIANS_PER_DEG
    sin_h, cos_h = math.sin(heading), math.cos(heading)
    if not (pitch_deg or roll_deg):  # as for most things, and far quicker
        rise_right = cos_h * rise_east + sin_h * rise_south
        rise_back = cos_h * rise_south - sin_h * rise_east
        return cos_h, rise_right, sin_h, 0.0, 1.0, 0.0, -sin_h, rise_back, cos_h
    pitch = pitch_deg * RADIANS_PER_DEG
    roll = roll_deg * RADIANS_PER_DEG
    sin_p, cos_p = math.sin(pitch), math.cos(pitch)
    sin_r, cos_r = math.sin(roll), math.cos(roll)
    axes: tuple[float, ...] = ()
    for right, up, back in (
        (cos_r, -sin_r * cos_p, -sin_r * sin_p),
        (sin_r, cos_r * cos_p, cos_r * sin_p),
        (0.0, -sin_p, cos_p),
    ):
        east, south = right * cos_h - back * sin_h, right * sin_h + back * cos_h
        axes += (east, up + east * rise_east + south * rise_south, south)
    return axes
