"""All that stands on the ground or flies over it, painted far to near."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ..models.glider import glider_mesh
from ..particles import HARDNESS, LEAST_RADIUS, Particles, at_time
from ..reef import Reef
from ..scenery import Scenery
from ..things.foot_shadows import ovals_under_rows
from ..things.thing_list import ThingList
from ..view import View
from .discs import draw_disc
from .facets import Facets
from .ovals import draw_ovals
from .painter import SpritePainter
from .portraits import PortraitStore
from .thing_jobs import ThingJobs
from .trees import Trees
from .triangles import fill_flat, packed
from .under_water import draw_reef
from .undergrowth import UndergrowthSprites

NO_FIRE = (0.0, 0.0, 0.0, 0.0)
_DISC_LEAD_M = 3.0  # a disc is painted as if this much nearer, so that a flame shows over its bowl
_LEAST_DISC_PX = 0.6
_FARTHEST_PX = 4000
_SHADE_BYTES = 4  # the colours of discs are rounded to this, so that more of them can be used again


class Sprites:
    def __init__(self, scenery: Scenery) -> None:
        self._world = scenery.world
        self.particles = Particles(scenery.world)
        self.portraits = PortraitStore()
        self._trees = Trees(scenery)
        self._undergrowth = UndergrowthSprites(scenery)
        self._reef = Reef(scenery.world)
        self._things = ThingList(scenery)
        self._thing_jobs = ThingJobs(scenery.world)

    def draw(
        self, painter: SpritePainter, view: View, fire: tuple[float, ...], woods_m: float, grass_m: float
    ) -> None:
        things = self._things.at(view)
        self._queue_discs(painter, view)
        if painter.submerged:
            reach_m = draw_reef(self._reef, painter, view)
            level_m = self._world.water_at(view.camera.x, view.camera.z)
            self._thing_jobs.queue(painter, things, fire, reach_m, level_m)
        else:
            draw_ovals(painter, ovals_under_rows(self._world, things, view.camera))
            self._trees.queue(painter, woods_m)
            self._undergrowth.queue(painter, view.camera, grass_m)
            self._thing_jobs.queue(painter, things, fire)
        painter.paint()
        if view.glider > 0:
            _draw_glider(painter, view)

    def rehearse(self, painter: SpritePainter, view: View, woods_m: float, grass_m: float) -> Iterator[None]:
        """Make the models and portraits of a view in short steps, and paint nothing."""
        things = self._things.at(view)
        yield
        self._trees.queue(painter, woods_m)
        yield
        self._undergrowth.queue(painter, view.camera, grass_m)
        yield
        self._thing_jobs.queue(painter, things, NO_FIRE)
        yield

    def _queue_discs(self, painter: SpritePainter, view: View) -> None:
        lens = painter.lens
        rows = self.particles.rows(view, painter.light, painter.submerged)
        positions, radii_m, colours = at_time(rows, view.looped_time_s)
        x, y, ahead = lens.project(positions.T)
        radius = np.maximum(radii_m / np.maximum(ahead, 0.05), rows[:, LEAST_RADIUS]) * lens.focal
        seen = (ahead > radii_m * 1.6) & (np.abs(x - lens.width / 2) < lens.width / 2 + radius)
        seen &= (y > -radius) & (radius > _LEAST_DISC_PX)
        seen &= y < painter.floor(x, painter.steps_before(ahead * 0.96 - 5))
        shown = seen.nonzero()[0]
        discs = np.array((ahead, x, y, radius, rows[:, HARDNESS])).take(shown, axis=1).tolist()
        shades = (colours.take(shown, axis=0) * (255 / _SHADE_BYTES) + 0.5).astype(np.intp) * _SHADE_BYTES
        painter.jobs += [
            (
                ahead_m - _DISC_LEAD_M,
                partial(draw_disc, painter.surface, column, row, pixels, colour, hardness),
            )
            for ahead_m, column, row, pixels, hardness, colour in zip(*discs, shades.tolist(), strict=True)
        ]


def _draw_glider(painter: SpritePainter, view: View) -> None:
    lens = painter.lens
    wing = Facets.of(glider_mesh(view))
    right, up, ahead = np.tensordot(view.camera.axes, wing.corners, axes=1)
    x, y = lens.width / 2 + right / ahead * lens.focal, lens.height / 2 - up / ahead * lens.focal
    projected = np.array((x, y, ahead)).clip(-_FARTHEST_PX, _FARTHEST_PX)
    fill_flat(painter.surface, projected, packed(wing.lit_colours(painter.light, 1)))
