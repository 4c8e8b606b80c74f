"""All that stands on the ground or flies over it, painted far to near."""

import math
from functools import partial

import numpy as np
import pygame

from ..birds import WHEEL_M, WHEEL_PER_S, flocks
from ..models.small_things import glider_model
from ..particles import Particles, at_time
from ..reef import Reef
from ..scenery import Scenery
from ..view import View
from .discs import draw_disc
from .easel import Easel, Gallery, Job
from .facets import Facets, paint
from .sights import Sights
from .trees import Trees
from .under_water import draw_reef


class Sprites:
    def __init__(self, scenery: Scenery) -> None:
        self.particles = Particles(scenery.world)
        self.gallery: Gallery = {}
        self._trees, self._sights, self._reef = Trees(scenery), Sights(scenery), Reef(scenery.world)
        self._flocks = np.array(flocks(scenery.world), dtype=np.float32)

    def draw(self, easel: Easel, view: View, woods_m: float, submerged: bool) -> None:
        jobs = self._discs(easel, view, submerged)
        if submerged:
            draw_reef(self._reef, easel, view)
        else:
            jobs += self._trees.jobs(easel, view, woods_m) + self._sights.jobs(easel, view)
        for _, job in sorted(jobs, key=lambda job: -job[0]):
            job()
        if easel.light.night < 0.3 and not submerged:
            self._birds(easel, view)
        if view.glider > 0:
            _glider(easel, view)

    def _discs(self, easel: Easel, view: View, submerged: bool) -> list[Job]:
        lens, rows = easel.lens, self.particles.rows(view, easel.light, submerged)
        positions, radii_m, colours = at_time(rows, view.looped_time_s)
        x, y, ahead = lens.project(positions)
        radius = np.maximum(radii_m / np.maximum(ahead, 0.05), rows[:, -2]) * lens.focal
        seen = (ahead > radii_m * 1.6) & (np.abs(x - lens.width / 2) < lens.width / 2 + radius)
        seen &= (y > -radius) & (y < easel.floor(x, ahead - 4)) & (radius > 0.6)
        discs = np.column_stack((ahead - 3, x, y, radius, rows[:, -1], colours))[seen].tolist()
        return [
            (ahead_m, partial(draw_disc, easel.surface, column, row, pixels, colour, hardness))
            for ahead_m, column, row, pixels, hardness, *colour in discs
        ]

    def _birds(self, easel: Easel, view: View) -> None:
        places, angle = self._flocks[:, :3].copy(), self._flocks[:, 3] - WHEEL_PER_S * view.looped_time_s
        places[:, 0] += np.cos(angle) * WHEEL_M
        places[:, 2] += np.sin(angle) * WHEEL_M
        x, y, ahead = easel.lens.project(places)
        seen = (ahead > 5) & (ahead < 220) & (y < easel.floor(x, ahead))
        white = np.minimum((easel.light.ambient + easel.light.direct * 0.8) * 235, 255)
        colour, birds = white.astype(np.uint8).tolist(), np.column_stack((x, y, ahead, self._flocks[:, 0]))
        for column, row, distance_m, start in birds[seen].tolist():
            span = easel.lens.focal / distance_m
            tips = row - span * (0.25 + 0.4 * math.sin(view.time_s * 7 + start))
            wings = (column - span, tips), (column, row), (column + span, tips)
            pygame.draw.lines(easel.surface, colour, False, wings)


def _glider(easel: Easel, view: View) -> None:
    lens, wing = easel.lens, Facets(glider_model(view), np.ones(3, dtype=np.float32))
    right, up, ahead = np.moveaxis(wing.corners @ np.array(view.camera.axes()).T, -1, 0)
    x, y = lens.width / 2 + right / ahead * lens.focal, lens.height / 2 - up / ahead * lens.focal
    paint(easel.surface, x, y, ahead, wing.lit_colours(easel.light, 1), np.ones(len(x), dtype=bool))
