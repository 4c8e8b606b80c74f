"""SpritePainter: paints models on one frame's picture, and hides the parts that are behind the ground."""

from collections.abc import Callable
from functools import cached_property, lru_cache, partial
from itertools import groupby
from operator import getitem, itemgetter

import numpy as np
import pygame

from ...maths.grids import Floats, mix
from ..daylight import Daylight
from ..weather.light import mist_colour
from ..weather.veil import mist_amount
from .ground import Cast
from .portraits import Portrait, PortraitStore, Sizes, Stamp
from .shading import haze_amount, horizon_colour
from .solids import FilledMesh, Job, solid_jobs

_LIGHT_STEPS = 24
_MOST_STRIPS = 12
_ANY_WIDTH = 4096


@lru_cache(maxsize=2)
def _stamp(light: Daylight) -> Stamp:
    lighting = [*(light.ambient * 1.5).tolist(), *light.direct.tolist()]
    lighting += [part * 0.5 for part in light.toward_light]
    lighting += [light.weather.shower * 0.15, light.weather.mist * 0.25]
    return tuple(round(part * _LIGHT_STEPS) for part in lighting)


class SpritePainter:
    def __init__(
        self,
        surface: pygame.Surface,
        ground: Cast,
        light: Daylight,
        portraits: PortraitStore,
        submerged: bool,
        time_s: float,
    ) -> None:
        self.surface = surface
        self.lens = ground.lens
        self.light = light
        self.portraits = portraits
        self.submerged = submerged
        self.time_s = time_s
        self.stamp = _stamp(light)
        """It changes with the light, and portraits are then painted again."""
        self.step_before = ground.spacing.step_before
        self.jobs: list[Job] = []
        self.solids: list[FilledMesh] = []
        self._ground = ground
        self._batch_sizes: list[Sizes] = []
        self._batch_places: list[Floats] = []
        self._batch_ahead_m: list[Floats] = []

    @cached_property
    def _air(self) -> Floats:
        if self.submerged:
            return self.light.horizon
        _, _, sun_ahead = self.lens.turned(self.light.sun)
        return horizon_colour(self.light, np.array(sun_ahead)) * 0.75 + self.light.zenith * 0.25

    def steps_before(self, ahead_m: Floats) -> Floats:
        """For each distance, the row of `Cast.skyline` that holds all the ground nearer than that."""
        return self._ground.spacing.distances_m.searchsorted(ahead_m)

    def floor(self, x: Floats, steps: Floats) -> Floats:
        """The row from which nearer ground hides something, at each column and each of `steps_before`."""
        rays = (x * (1 / self.lens.ray_px)).clip(0, self.lens.rays - 1).astype(np.intp)
        return self._ground.skyline.take(steps * self.lens.rays + rays)

    def hazy(self, colours: Floats, distance_m: float) -> Floats:
        return mix(colours, self._air, haze_amount(self.light, self.lens.eye[1], distance_m, self.submerged))

    def misty(self, colours: Floats, distance_m: float, height_m: float) -> Floats:
        if not self.light.weather.mist:
            return colours
        mist = mist_amount(self.light.weather, self.lens.eye[1], np.array(height_m), np.array(distance_m))
        return mix(colours, mist_colour(self.light), mist)

    def add_batch(self, portrait_of: Callable[[int], Portrait], places: Floats, ahead_m: Floats) -> None:
        """Queue many portraits. Each is cut off at one row, so it should be narrow.

        The rows of `places` are whole numbers: which portrait, its size step, column and row, and that cut.
        """
        numbers = places[0].tolist()
        by_number = {number: portrait_of(number).sizes for number in set(numbers)}
        self._batch_sizes += map(by_number.__getitem__, numbers)
        self._batch_places.append(places[1:])
        self._batch_ahead_m.append(ahead_m)

    def paint(self) -> None:
        """Do the jobs, and paint the solids and the batches, all from far to near."""
        jobs = self.jobs + solid_jobs(self.surface, self._ground, self.solids)
        jobs.sort(key=itemgetter(0), reverse=True)
        if not self._batch_sizes:
            for _, job in jobs:
                job()
            return
        behind_m = -np.concatenate(self._batch_ahead_m)
        order = behind_m.argsort()
        size_steps, *places = np.concatenate(self._batch_places, axis=1).take(order, axis=1).tolist()
        sprites = map(getitem, map(self._batch_sizes.__getitem__, order.tolist()), size_steps)
        batch = [
            (sprite, (x - column, y - row), (0, 0, _ANY_WIDTH, floor - y + row))
            for (sprite, column, row), x, y, floor in zip(sprites, *places, strict=True)
        ]
        turns = behind_m.take(order).searchsorted([-job_m for job_m, _ in jobs]).tolist()
        done = 0
        for turn, (_, job) in zip(turns, jobs, strict=True):
            if turn > done:
                self.surface.blits(batch[done:turn], False)
                done = turn
            job()
        self.surface.blits(batch[done:], False)

    def add_portrait(
        self, portrait: Portrait, size_step: int, x: int, y: int, step: int, ahead_m: float
    ) -> None:
        """Queue one that is cut off column by column. `step` is from `steps_before`."""
        sprite, column, row = portrait.sizes[size_step]
        ray_px = self.lens.ray_px
        width, height = sprite.get_size()
        left, top = x - column, y - row
        strip_rays = width // (_MOST_STRIPS * ray_px) + 1
        first = max(left, 0)
        rays = slice(first // ray_px, max(left + width, 0) // ray_px + 1, strip_rays)
        floors = self._ground.skyline[step, rays].tolist()
        if not floors or min(floors) >= top + height:
            self.jobs.append((ahead_m, partial(self.surface.blit, sprite, (left, top))))
            return
        blits = []
        for floor, strips in groupby(floors):
            width = len(list(strips)) * strip_rays * ray_px
            if floor > top:
                blits.append((sprite, (first, top), (first - left, 0, width, floor - top)))
            first += width
        if blits:
            self.jobs.append((ahead_m, partial(self.surface.blits, blits, False)))
