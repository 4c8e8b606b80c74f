"""Trees, landmarks and particles, painted far to near and cut off by the hills before them."""

import math
from collections.abc import Callable, Hashable
from functools import partial

import numpy as np
import pygame

from ...terrain.grids import Floats, sample
from ...terrain.world import PROP_HEIGHT_M, Find, Landmark, Prop
from ..birds import WHEEL_M, WHEEL_PER_S, flocks
from ..daylight import Daylight
from ..models.buildings import landmark_model
from ..models.plants import prop_model
from ..models.shapes import place
from ..models.small_things import find_model, glider_model
from ..particles import Particles, at_time
from ..scenery import Scenery
from ..shadows import in_light
from ..view import View
from .discs import draw_disc
from .facets import SIZE_STEP, Facets, Portrait, paint
from .ground import Cast
from .lens import Lens
from .shading import haze_amount, horizon_colour

_MOST_SPRITES = 1500
_NEW_EACH_FRAME = 3
_SOLID_M = 45.0  # nearer than this, a landmark is drawn triangle by triangle
_FINDS_M = 50.0

Job = tuple[float, Callable[[], object]]


class Sprites:
    def __init__(self, scenery: Scenery) -> None:
        self._world = world = scenery.world
        self.particles = Particles(world)
        self._flocks = np.array(flocks(world), dtype=np.float32)
        props = world.props
        self._roots = np.stack((props.x, props.y, props.z), axis=1)
        self._delays = scenery.delays_at(props.x, props.z)
        self._tall_m = np.array(PROP_HEIGHT_M, dtype=np.float32)[props.kind] * props.scale
        # Props of one kind and much the same hue share their pictures.
        hues = np.rint(scenery.prop_tints / scenery.prop_tints.sum(axis=1, keepdims=True) * 14) @ (1, 16, 256)
        _, examples, self._looks = np.unique(hues * 8 + props.kind, return_index=True, return_inverse=True)
        self._prop_facets = [
            Facets(prop_model(Prop(props.kind[i]), True), scenery.prop_tints[i]) for i in examples
        ]
        self._stock: tuple[tuple[float, ...], Floats] | None = None

        self._sites: list[tuple[Floats, Facets, Floats]] = []
        leaf = np.array(scenery.palette.broadleaf[0], dtype=np.float32)
        models = [place(landmark_model(mark.kind), turn_deg=mark.heading_deg) for mark in world.landmarks]
        spots: list[Landmark | Find] = [*world.landmarks, *world.finds]
        for spot, model in zip(
            spots,
            models + [find_model(find.kind).copy() for find in world.finds],
            strict=True,
        ):
            ground = sample(
                world.heights,
                (model[..., 2] + spot.z) / world.cell_m,
                (model[..., 0] + spot.x) / world.cell_m,
            )
            model[..., 1] = np.maximum(
                model[..., 1], ground - spot.height_m - 0.1
            )  # nothing hides what is buried
            root = np.array((spot.x, spot.height_m, spot.z), dtype=np.float32)
            self._sites.append((root, Facets(model, leaf), scenery.delays_at(root[:1], root[2:])[0] * 0.6))
        self._site_roots = np.array([root for root, _, _ in self._sites], dtype=np.float32).reshape(-1, 3)
        self._portraits: dict[Hashable, tuple[tuple[int, ...], Portrait]] = {}

    def draw(
        self,
        surface: pygame.Surface,
        lens: Lens,
        view: View,
        light: Daylight,
        cast: Cast,
        woods_m: float,
        patient: bool,
    ) -> None:
        """Unless `patient`, only a few out-of-date pictures are repainted in each frame."""
        self._surface, self._lens, self._light, self._cast = surface, lens, light, cast
        self._stamp = (round(view.hour * 12), round(view.camera.heading_deg / 30))
        self._repaints = math.inf if patient else _NEW_EACH_FRAME
        if len(self._portraits) > _MOST_SPRITES:
            self._portraits.clear()
        self._air = horizon_colour(light, lens.axes[2]) * 0.75 + light.zenith * 0.25
        jobs = self._props(woods_m) + self._landmarks(view) + self._discs(view)
        for _, job in sorted(jobs, key=lambda job: -job[0]):
            job()
        if light.night < 0.3:
            self._birds(view)
        if view.glider > 0:
            wing = Facets(glider_model(view), np.ones(3, dtype=np.float32))
            local = wing.corners @ np.array(view.camera.axes()).T
            x, y = (
                middle + sign * local[..., axis] / local[..., 2] * lens.focal
                for middle, sign, axis in ((lens.width / 2, 1, 0), (lens.height / 2, -1, 1))
            )
            paint(surface, x, y, local[..., 2], wing.lit_colours(light, 1), np.ones(len(x), dtype=bool))

    def _floor(self, x: Floats, ahead: Floats) -> Floats:
        """The row below which nearer ground hides something at each column and distance."""
        step = np.searchsorted(self._cast.distances_m, ahead * 0.96 - 1.5) - 1
        rows = self._cast.skyline[np.clip(step, 0, None), np.clip(x, 0, self._lens.width - 1).astype(np.intp)]
        return np.where(step < 0, self._lens.height, rows)

    def _hazed(self, colours: Floats, distance_m: float) -> Floats:
        return colours + (self._air - colours) * haze_amount(
            self._light, float(self._lens.eye[1]), np.array(distance_m), False
        )

    def _portrait(
        self,
        key: Hashable,
        facets: Facets,
        lit: float,
        distance_m: float,
        heading: float,
        pixels_per_m: float,
        stamp: tuple[int, ...],
    ) -> Portrait:
        old = self._portraits.get(key)
        if old is None or (old[0] != stamp and self._repaints > 0):
            self._repaints -= 1
            old = (
                stamp,
                Portrait(
                    facets,
                    self._hazed(facets.lit_colours(self._light, lit), distance_m),
                    heading,
                    pixels_per_m,
                ),
            )
            self._portraits[key] = old
        return old[1]

    def _blit(self, portrait: Portrait, size_step: int, x: int, y: int, floor: int) -> None:
        sprite, middle, foot = portrait.at_size(size_step)
        self._surface.blit(sprite, (x - middle, y - foot), (0, 0, 2 * middle + 1, max(floor - y + foot, 0)))

    def _props(self, woods_m: float) -> list[Job]:
        lens, props = self._lens, self._world.props
        key = (round(float(lens.eye[0]) / 16), round(float(lens.eye[2]) / 16), woods_m)
        if self._stock is None or self._stock[0] != key:
            self._stock = (
                key,
                np.flatnonzero(np.hypot(props.x - key[0] * 16, props.z - key[1] * 16) < woods_m * 1.5),
            )
        near = self._stock[1]
        x, y, ahead = lens.project(self._roots[near])
        zoom = lens.focal / np.maximum(ahead, 0.05)
        tall, floor = self._tall_m[near] * zoom, self._floor(x, ahead)
        seen = (ahead > 0.7) & (ahead < woods_m) & (np.abs(x - lens.width / 2) < lens.width / 2 + tall * 0.5)
        seen &= (y - tall < floor - 1) & (y > 0) & (tall > 3)
        near = near[seen]
        x, y, ahead, zoom, floor = x[seen], y[seen], ahead[seen], zoom[seen], floor[seen]
        lit = in_light(self._delays[near, 0], self._delays[near, 1], self._light.passage) > 0.5
        sizes = np.rint(np.log(zoom * props.scale[near]) / SIZE_STEP)
        rows = (
            np.column_stack((self._looks[near], lit, ahead > 60, sizes, x, y, floor))
            .astype(np.int32)
            .tolist()
        )
        jobs: list[Job] = []
        for distance_m, index, (look, is_lit, far, size_step, column, row, lowest) in zip(
            ahead.tolist(), near.tolist(), rows, strict=True
        ):
            facets = self._prop_facets[look]
            if size_step * SIZE_STEP > 3.7:  # so large that a scaled picture would be blocky and slow
                jobs.append(
                    (
                        distance_m,
                        partial(
                            self._solid,
                            self._roots[index],
                            facets,
                            float(props.scale[index]),
                            is_lit,
                            0,
                            lowest,
                        ),
                    )
                )
                continue
            portrait = self._portrait(
                (look, is_lit, far),
                facets,
                is_lit,
                30 + far * 110,
                lens.heading,
                6 if far else 26,
                self._stamp,
            )
            jobs.append((distance_m, partial(self._blit, portrait, size_step, column, row, lowest)))
        return jobs

    def _solid(
        self, root: Floats, facets: Facets, scale: float, lit: float, warmth: float, floor: int
    ) -> None:
        x, y, ahead = self._lens.project(facets.corners * scale + root)
        self._surface.set_clip((0, 0, self._lens.width, floor))
        paint(
            self._surface, x, y, ahead, facets.lit_colours(self._light, lit, warmth), ahead.min(axis=1) > 0.3
        )
        self._surface.set_clip(None)

    def _landmarks(self, view: View) -> list[Job]:
        lens, count = self._lens, len(self._world.landmarks)
        x, y, ahead = lens.project(self._site_roots)
        is_landmark = np.arange(len(x)) < count
        floor = self._floor(x, ahead - 11 * is_landmark)
        offsets = self._site_roots - lens.eye
        distances, zoom = np.linalg.norm(offsets, axis=1), lens.focal / np.maximum(ahead, 0.05)
        seen = (
            (ahead > 0.5)
            & (np.abs(x - lens.width / 2) < lens.width / 2 + 20 * zoom)
            & (y - 36 * zoom < floor)
        )
        jobs: list[Job] = []
        for number in np.flatnonzero(
            np.where(is_landmark, seen | (distances < 20), seen & (distances < _FINDS_M))
        ).tolist():
            root, facets, (morning, evening) = self._sites[number]
            lit, distance_m = float(in_light(morning, evening, self._light.passage)), float(distances[number])
            if number - count in view.found:
                continue
            if distance_m < _SOLID_M or number >= count:
                warmth = self._light.night * (number in view.lit)
                jobs.append(
                    (
                        float(ahead[number]) + 0.5,
                        partial(self._solid, root, facets, 1, lit, warmth, int(floor[number])),
                    )
                )
                continue
            heading, doubling = (
                math.atan2(offsets[number, 0], -offsets[number, 2]),
                round(math.log2(distance_m)),
            )
            stamp = (self._stamp[0], round(heading * 9), doubling)
            portrait = self._portrait(
                number, facets, lit, distance_m, heading, max(lens.focal * 1.5 / 2**doubling, 1.5), stamp
            )
            size_step = round(math.log(min(float(zoom[number]), 14)) / SIZE_STEP)
            jobs.append(
                (
                    float(ahead[number]) + 3,
                    partial(
                        self._blit, portrait, size_step, int(x[number]), int(y[number]), int(floor[number])
                    ),
                )
            )
        return jobs

    def _discs(self, view: View) -> list[Job]:
        lens, rows = self._lens, self.particles.rows(view, self._light)
        positions, radii_m, colours = at_time(rows, view.looped_time_s)
        x, y, ahead = lens.project(positions)
        radius = np.maximum(radii_m / np.maximum(ahead, 0.05), rows[:, -2]) * lens.focal
        seen = (
            (ahead > radii_m * 1.6) & (np.abs(x - lens.width / 2) < lens.width / 2 + radius) & (y > -radius)
        )
        seen &= (y < self._floor(x, ahead - 4)) & (radius > 0.6)
        discs = np.column_stack((ahead - 3, x, y, radius, colours, rows[:, -1]))[seen].tolist()
        return [(d[0], partial(draw_disc, self._surface, d[1], d[2], d[3], d[4:8], d[8])) for d in discs]

    def _birds(self, view: View) -> None:
        places, angle = self._flocks[:, :3].copy(), self._flocks[:, 3] - WHEEL_PER_S * view.looped_time_s
        places[:, 0] += np.cos(angle) * WHEEL_M
        places[:, 2] += np.sin(angle) * WHEEL_M
        x, y, ahead = self._lens.project(places)
        seen = (ahead > 5) & (ahead < 220) & (y < self._floor(x, ahead))
        colour = (
            np.minimum((self._light.ambient + self._light.direct * 0.8) * 235, 255).astype(np.uint8).tolist()
        )
        for column, row, distance_m, start in np.column_stack((x, y, ahead, self._flocks[:, 0]))[
            seen
        ].tolist():
            span = self._lens.focal / distance_m
            tips = row - span * (0.25 + 0.4 * math.sin(view.time_s * 7 + start))
            pygame.draw.lines(
                self._surface, colour, False, ((column - span, tips), (column, row), (column + span, tips))
            )
