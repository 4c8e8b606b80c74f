"""The list of things to draw: gathered from every source, culled, and laid out as rows of numbers."""

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass

import numpy as np

from ...maths.grids import Floats
from ...modelling.things import Model, Shadows, Thing
from ..scenery import DELAY_RANGE, Scenery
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
RADIUS_M = 19
RANGE_M = 20
_COLUMNS = 21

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


class ThingList:
    def __init__(self, scenery: Scenery) -> None:
        self._scenery = scenery
        self.sources = [source(scenery) for source in sources.SOURCES]
        self._still_by_source: dict[ThingSource, tuple[Hashable, ThingRows]] = {}
        self._still = self._rows_of(())

    def at(self, view: View) -> ThingRows:
        """Everything, still or moving, at the moment of this view."""
        return _joined([self.still(view), self.moving(view)])

    def still(self, view: View) -> ThingRows:
        """The same rows for as long as they hold."""
        known = self._still_by_source
        for source in self.sources:
            key = source.still_key(view)
            if source not in known or known[source][0] != key:
                known[source] = key, self._rows_of(source.still(view))
                self._still = _joined([rows for _, rows in known.values()])
        return self._still

    def moving(self, view: View) -> ThingRows:
        """Without those that are out of range, or behind an eye that looks about level."""
        things = []
        for source in self.sources:
            for thing in source.moving(view):
                if view.may_show(thing.x, thing.z, thing.model.radius_m * thing.scale, thing.model.range_m):
                    things.append(thing)
        return self._rows_of(things)

    def _rows_of(self, things: Iterable[Thing]) -> ThingRows:
        poses = []
        numbers: list[float] = []
        for thing in things:
            model = thing.model
            pose = min(int(thing.pose), len(model.poses) - 1)
            poses.append((model, pose))
            numbers += (thing.x, thing.y, thing.z, thing.scale, thing.pose - pose)
            numbers += self._delays(thing)
            numbers += thing.tint
            numbers += _axes(thing)
            numbers += (model.radius_m * thing.scale, model.range_m)
        return ThingRows(poses, np.array(numbers, dtype=np.float32).reshape(-1, _COLUMNS))

    def _delays(self, thing: Thing) -> tuple[float, float]:
        if thing.model.shadows is Shadows.NONE:
            return 0.0, 0.0
        if thing.model.shadows is Shadows.HILLS:
            picture = self._scenery.bare_delays
            share = _TALL_DELAY_SHARE * DELAY_RANGE / 255
        else:
            picture = self._scenery.light
            share = DELAY_RANGE / 255
        last = len(picture) - 1
        points_per_m = last / self._scenery.world.extent_m
        row = min(max(round(thing.z * points_per_m), 0), last)
        column = min(max(round(thing.x * points_per_m), 0), last)
        # In both pictures the delays are the last two channels.
        return picture.item(row, column, -2) * share, picture.item(row, column, -1) * share


def _axes(thing: Thing) -> tuple[float, ...]:
    """Its right, up and back: rolled, pitched, turned to its heading, and sheared to the slope."""
    heading = math.radians(thing.heading_deg)
    sin_h, cos_h = math.sin(heading), math.cos(heading)
    rise_east, rise_south = thing.slope
    if not (thing.pitch_deg or thing.roll_deg):  # as for most things, and far quicker
        rise_right = cos_h * rise_east + sin_h * rise_south
        rise_back = cos_h * rise_south - sin_h * rise_east
        return cos_h, rise_right, sin_h, 0.0, 1.0, 0.0, -sin_h, rise_back, cos_h
    pitch = math.radians(thing.pitch_deg)
    roll = math.radians(thing.roll_deg)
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
