"""Paint the list of things: triangle by triangle when large in the picture, and as portraits when small."""

import math
from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from ...maths.grids import Floats, mix, sample
from ...modelling.shapes import X, Y, Z, sizes_of
from ...modelling.things import Model
from ...world.world import World
from ..daylight import firelight
from ..shadows import in_light
from ..things.thing_list import AXES, BLEND, DELAYS, RADIUS_M, RANGE_M, ROOT, SCALE, TINT, ThingRows
from .facets import Facets
from .painter import SpritePainter
from .pixels import Pixels
from .portraits import SIZE_STEP, Portrait
from .solids import FilledMesh
from .triangles import packed

_TRIANGLES_EACH_PX = 6.0  # a thing with more, for each pixel of its radius, is shown as a portrait
_SET_UP_TRIANGLES = 130  # painting any solid costs as much as this many more
_LEAST_PAINT_PX_PER_M = 45  # every stroke fills a pixel, so smaller letters would run into a black bar
_LARGEST_PORTRAIT_PX = 0.45  # its radius, as a share of the picture's height
_SMALLEST_PX = 1.0
_MOST_STEPS_PER_RADIAN = 6.0  # a portrait serves while the angles from which it is seen round the same
_TURN_ERROR_PX = 2.5  # a small one is turned in coarser steps, which move its edge about this much
_MOST_FALL = 1.5  # metres down for each metre along; no portrait is seen more steeply
_SLICED_RADIUS_M = 8.0  # a larger solid is painted a slice at a time
_FOOTING_M = -3.0  # a model that reaches lower than this has a footing
_ACROSS = np.array(((-0.6,), (0,), (0.6,)), dtype=np.float32)  # its sides and middle, as shares of its radius
_MOST_STEP_M = 1.5  # a thing this near to one of the frame before, and of its model, is taken to be the same
_MOST_FRAMES_LATE = 3  # it may keep its last portrait so long, while others are painted
_SPECK_PX, _SPECK_FRAMES_LATE = 32, 8  # a portrait that is less tall may be later still
_FAINTEST_FIRE = 0.15
_FIRE_M = 30.0  # no fire lights a thing that is farther off
_LIT_SIDES = 4  # the light falls differently on a thing that is seen from each of this many


class Shown(NamedTuple):
    root: list[float]
    portrait: Portrait
    frames_late: int


class Setting(NamedTuple):
    """All else that its corners and colours depend on, rounded so that it lasts."""

    scale: float
    lit: float
    fire: tuple[float, ...] | None
    distance_m: float


def _fire_near(fire: tuple[float, ...], root: list[float]) -> tuple[float, ...] | None:
    *place, strength = fire
    return (
        (*place, round(strength, 1))
        if strength > _FAINTEST_FIRE and math.dist(place, root) < _FIRE_M
        else None
    )


class ThingJobs:
    def __init__(self, world: World) -> None:
        self._world = world
        self._facets: dict[tuple[Model, int], Facets] = {}
        self._last_solids: dict[Hashable, tuple[Floats, Pixels]] = {}
        """Corners and colours from the frame before, which serve again for what stands still."""
        self._last_shown: dict[Model, list[Shown]] = {}

    def queue(
        self,
        painter: SpritePainter,
        things: ThingRows,
        fire: tuple[float, ...],
        reach_m: float = math.inf,
        ceiling_m: float = math.inf,
    ) -> None:
        """A diver sees nothing beyond `reach_m`, nor above `ceiling_m`."""
        lens = painter.lens
        rows = things.rows
        local = lens.to_local(rows[:, ROOT].T)
        distances_m = np.sqrt((local * local).sum(axis=0))
        radii_m = rows[:, RADIUS_M]
        farthest_m = np.minimum(rows[:, RANGE_M], radii_m * (lens.focal / _SMALLEST_PX))
        seen = (distances_m < farthest_m) & lens.sees(local, radii_m)
        if painter.submerged:
            seen &= (rows[:, ROOT][:, Y] < ceiling_m) & (distances_m < reach_m)
        numbers = seen.nonzero()[0]
        radii_m = radii_m.take(numbers)
        x, y, ahead_m = lens.project_local(local.take(numbers, axis=1))
        # Hidden, if the ground before it stands above its top at both its sides and in its middle.
        radii_px = radii_m * lens.focal / np.maximum(ahead_m, 0.05)
        front_m = ahead_m - radii_m
        floors = painter.floor(x + radii_px * _ACROSS, painter.steps_before(front_m)).max(axis=0)
        shown = ((y - radii_px < floors) | (front_m < 1)).nonzero()[0]
        numbers = numbers.take(shown)
        rows = rows.take(numbers, axis=0)
        morning, evening = rows[:, DELAYS].T
        lits = in_light(morning, evening, painter.light.passage).tolist()
        places = np.array((x, y, ahead_m, radii_px)).take(shown, axis=1).tolist()

        solids: dict[Hashable, tuple[Floats, Pixels]] = {}
        portrayed: dict[Model, list[Shown]] = {}
        for number, row, lit, column, foot, ahead, radius_px in zip(
            numbers.tolist(), rows.tolist(), lits, *places, strict=True
        ):
            model, pose = things.poses[number]
            if model.is_paint and ahead * _LEAST_PAINT_PX_PER_M > lens.focal:
                continue
            distance_m = distances_m.item(number)
            scale = row[SCALE] * min((model.range_m - distance_m) / model.fade_m, 1)
            if self._is_solid(model, radius_px, lens.height):
                setting = Setting(scale, round(lit, 1), _fire_near(fire, row[ROOT]), round(distance_m, -1))
                key = model, pose, *row, setting, painter.stamp
                solids[key] = self._last_solids.get(key) or self._solid(painter, model, pose, row, setting)
                turn_m = None if row[RADIUS_M] > _SLICED_RADIUS_M else ahead
                painter.solids.append(FilledMesh(*solids[key], math.inf if model.lies_flat else turn_m))
            elif (pixels_per_m := scale * lens.focal / ahead) > 1e-3:
                now = self._portrait(painter, model, pose, row, lit > 0.5, distance_m)
                portrayed.setdefault(model, []).append(now)
                size_step = round(math.log(pixels_per_m) / SIZE_STEP)
                step = painter.step_before(ahead - now.portrait.front_m * scale)
                painter.add_portrait(now.portrait, size_step, round(column), round(foot), step, ahead)
        self._last_solids = solids
        self._last_shown = portrayed

    def _is_solid(self, model: Model, radius_px: float, picture_rows: int) -> bool:
        if model.is_paint or radius_px > picture_rows * _LARGEST_PORTRAIT_PX:
            return True
        affordable_triangles = radius_px * _TRIANGLES_EACH_PX - _SET_UP_TRIANGLES
        return affordable_triangles > 0 and affordable_triangles > len(model.poses[0])

    def _solid(
        self, painter: SpritePainter, model: Model, pose: int, row: list[float], setting: Setting
    ) -> tuple[Floats, Pixels]:
        facets = self._posed(model, pose, row, row[BLEND])
        corners = facets.corners * setting.scale + np.array(row[ROOT], dtype=np.float32)[:, None, None]
        from_fire = None
        if setting.fire:
            to_fire_m = np.array(setting.fire[:3], dtype=np.float32) - corners.mean(axis=1).T
            away_m = sizes_of(to_fire_m) + 0.001
            facing = np.maximum((facets.normals * to_fire_m).sum(axis=1, keepdims=True) / away_m + 0.7, 0.15)
            from_fire = firelight(away_m[:, 0] ** 2, setting.fire[3]) * facing
        colours = facets.lit_colours(painter.light, setting.lit, from_fire)
        colours = painter.misty(painter.hazy(colours, setting.distance_m), setting.distance_m, row[ROOT][Y])
        return corners, packed(colours)

    def _posed(self, model: Model, pose: int, row: list[float], blend: float) -> Facets:
        """Turned and tinted as its row says, about the origin and at scale 1."""
        facets = self._facets_of(model, pose)
        corners = facets.corners
        if blend > 0 and pose + 1 < len(model.poses):
            corners = mix(
                corners, self._facets_of(model, pose + 1).corners, np.array(blend, dtype=np.float32)
            )
        axes = np.array(row[AXES], dtype=np.float32).reshape(3, 3)
        posed = facets.turned(axes, corners)
        if row[TINT] != [1, 1, 1]:
            posed = posed.dyed(np.array(row[TINT], dtype=np.float32))
        if facets.lowest_m < _FOOTING_M:
            self._lift_to_the_ground(posed.corners, row)
        return posed

    def _lift_to_the_ground(self, corners: Floats, row: list[float]) -> None:
        """A triangle has one depth, so a deep footing would show through the ground. Shorten it, in place."""
        world = self._world
        root_x, root_y, root_z = row[ROOT]
        x, z = corners[X] * row[SCALE] + root_x, corners[Z] * row[SCALE] + root_z
        ground_m = sample(world.heights, z / world.cell_m, x / world.cell_m) - root_y
        corners[Y] = np.maximum(corners[Y], (ground_m - 0.1) / row[SCALE])

    def _facets_of(self, model: Model, pose: int) -> Facets:
        if (model, pose) not in self._facets:
            self._facets[model, pose] = Facets.of(model.poses[pose])
        return self._facets[model, pose]

    def _portrait(
        self,
        painter: SpritePainter,
        model: Model,
        pose: int,
        row: list[float],
        lit: bool,
        distance_m: float,
    ) -> Shown:
        """Things that look much the same from here share one."""
        x, y, z = root = row[ROOT]
        eye_x, eye_y, eye_z = painter.lens.eye
        east, up, south = x - eye_x, y - eye_y, z - eye_z
        heading = math.atan2(east, -south)
        fall = min(max(-up / max(math.hypot(east, south), 0.1), -_MOST_FALL), _MOST_FALL)
        pose = min(pose + round(row[BLEND]), len(model.poses) - 1)
        # Its size in the picture, as the power of two that is nearest to its pixels for each metre.
        doublings = round(math.log2(painter.lens.focal * row[SCALE] / distance_m))
        steps = min(model.radius_m * 2.0**doublings / (2 * _TURN_ERROR_PX) + 0.5, _MOST_STEPS_PER_RADIAN)
        back_east, back_up, back_south = row[AXES][6:]
        turned = (math.atan2(-back_east, back_south) - heading) % math.tau
        angles = round(turned * steps), round(back_up * steps), round(fall * steps)
        side = round(heading / math.tau * _LIT_SIDES) % _LIT_SIDES
        key = model, pose, *row[TINT], lit, doublings, side, angles
        if ready := painter.portraits.up_to_date(key, painter.stamp):
            return Shown(root, ready, 0)
        if painter.portraits.is_busy and (last := self._lately_shown(model, root)):
            stand_in = painter.portraits.near_enough(key, painter.stamp) or last.portrait
            return Shown(root, stand_in, last.frames_late + 1)

        def paint() -> Portrait:
            facets = self._posed(model, pose, row, 0)
            colours = painter.hazy(facets.lit_colours(painter.light, lit), distance_m)
            colours = painter.misty(colours, distance_m, row[ROOT][Y])
            return Portrait(facets.corners, colours, heading, max(2.0 ** (doublings + 1), 1.5), fall)

        return Shown(root, painter.portraits.get(key, painter.stamp, paint), 0)

    def _lately_shown(self, model: Model, root: list[float]) -> Shown | None:
        """The same thing in the frame before, unless its portrait is already too late."""
        last = min(self._last_shown.get(model, ()), key=lambda each: math.dist(each.root, root), default=None)
        if last is None or math.dist(last.root, root) > _MOST_STEP_M:
            return None
        is_speck = last.portrait.height_px < _SPECK_PX
        return last if last.frames_late < (_SPECK_FRAMES_LATE if is_speck else _MOST_FRAMES_LATE) else None
