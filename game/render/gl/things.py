"""Solid models: near trees and rocks, grass and flowers, landmarks, finds, birds and the glider."""

import math
from collections.abc import Callable, Hashable
from functools import partial

import numpy as np

from ...terrain.grids import Floats
from ...terrain.world import Prop
from ..models.buildings import landmark_model
from ..models.plants import flower_model, grass_model, prop_model
from ..models.shapes import COLOUR, FIELDS, NORMAL, POSITION, Model
from ..models.small_things import find_model, glider_model
from ..particles import Particles
from ..scenery import Scenery
from .device import Crowd, Device
from .frame import Frame
from .undergrowth import Undergrowth, instances
from .woods import HAND_OVER_M

_RESTOCK_M = 12.0  # the props near the eye are listed again when it has moved this far
_FINDS_M = 90.0
_EVERYWHERE_M = 1e6


class Models:
    """The meshes of all models, made when first drawn and kept from world to world."""

    def __init__(self, device: Device) -> None:
        self._device = device
        self._crowds: dict[Hashable, Crowd] = {}

    def crowd(self, name: Hashable, make: Callable[[], Model]) -> Crowd:
        if name not in self._crowds:
            self._crowds[name] = Crowd(self._device, (3, 3, 3, 3), make(), (4, 3, 3))
        return self._crowds[name]

    def draw_once(self, model: Model, row: Floats) -> None:
        """Draw a model that changes from frame to frame."""
        crowd = self.crowd("changing", lambda: model)
        crowd.reshape(model)
        crowd.draw_each(row)

    def free(self) -> None:
        while self._crowds:
            self._crowds.popitem()[1].free()


class ThingsPass:
    def __init__(self, device: Device, models: Models, scenery: Scenery, particles: Particles) -> None:
        self._device, self._models, self._world, self._particles = device, models, scenery.world, particles
        world, props = scenery.world, scenery.world.props
        turns = (props.x * 7.3 + props.z * 3.1) % math.tau
        self._props = instances(props.x, props.y, props.z, props.scale, turns, scenery.delays_at(props.x, props.z), scenery.prop_tints)
        self._stock: tuple[tuple[float, ...], Floats, Floats, Floats] | None = None
        self._undergrowth = Undergrowth(scenery)

        def rows(spots: list[tuple[float, float, float, float]]) -> Floats:
            x, y, z, turn = np.array(spots, dtype=np.float32).reshape(-1, 4).T
            return instances(x, y, z, 1, turn, scenery.delays_at(x, z) * 0.6, np.array(scenery.palette.broadleaf[0]))

        self._landmarks = rows([(mark.x, mark.height_m, mark.z, math.radians(mark.heading_deg)) for mark in world.landmarks])
        self._finds = rows([(find.x, find.height_m, find.z, find.x) for find in world.finds])

    def draw(self, frame: Frame) -> None:
        detail, models = frame.detail, self._models
        program = self._device.use("model", *("MIRROR",) * frame.mirrored)
        program.set("u_fade", _EVERYWHERE_M, 1)
        seen, _ = frame.frustum.sees(self._landmarks[:, :3].T, 42.0)
        for number in np.flatnonzero(seen).tolist():
            kind = self._world.landmarks[number].kind
            models.crowd(kind, partial(landmark_model, kind)).draw_each(self._landmarks[number : number + 1])
        if frame.mirrored:
            return
        if frame.view.glider > 0:
            models.draw_once(glider_model(frame.view), instances(*frame.frustum.eye[:, None], 1, 0, 0, 1))

        program.set("u_fade", _FINDS_M, 0.1)
        seen, distances = frame.frustum.sees(self._finds[:, :3].T, 2.0)
        for number in np.flatnonzero(seen & (distances < _FINDS_M**2)).tolist():
            if number not in frame.view.found:
                kind = self._world.finds[number].kind
                models.crowd(kind, partial(find_model, kind)).draw_each(self._finds[number : number + 1])

        program.set("u_fade", detail.models_m, 1 / HAND_OVER_M)
        rows, centres, kinds = self._nearby(frame)
        seen, distances = frame.frustum.sees(centres, 10.0)
        chosen = np.flatnonzero(seen & (distances < (detail.models_m + 7) ** 2))
        chosen = chosen[np.argsort(kinds[chosen] * 1e6 + distances[chosen])]
        edges, rows = np.searchsorted(kinds[chosen], range(len(Prop) + 1)).tolist(), rows[chosen]
        for kind_of_prop in Prop:
            if len(these := rows[edges[kind_of_prop] : edges[kind_of_prop + 1]]):
                models.crowd((kind_of_prop, detail.fine), partial(prop_model, kind_of_prop, detail.fine)).draw_each(these)

    def draw_one_sided(self, frame: Frame) -> None:
        """What must be drawn with culling off."""
        program = self._device.use("model")
        program.set("u_fade", frame.detail.grass_m, 2.5 / frame.detail.grass_m)
        grass, flowers = self._undergrowth.around(frame)
        self._models.crowd("grass", grass_model).draw_each(grass)
        self._models.crowd("flower", flower_model).draw_each(flowers)
        if frame.light.night < 0.3:
            program.set("u_fade", _EVERYWHERE_M, 1)
            corners = self._particles.birds(frame.view.time_s)[:, (0, 1, 2, 0, 1, 3)]
            birds = np.zeros((*corners.shape[:2], FIELDS), dtype=np.float32)
            birds[..., POSITION], birds[..., NORMAL], birds[..., COLOUR] = corners, (0, 1, 0), 0.92
            self._models.draw_once(birds, instances(np.zeros(1), 0, 0, 1, 0, 0, 1))

    def _nearby(self, frame: Frame) -> tuple[Floats, Floats, Floats]:
        camera, reach_m = frame.view.camera, frame.detail.models_m + _RESTOCK_M + 7
        key = (round(camera.x / _RESTOCK_M), round(camera.z / _RESTOCK_M), reach_m)
        if self._stock is None or self._stock[0] != key:
            props = self._world.props
            near = np.flatnonzero((props.x - key[0] * _RESTOCK_M) ** 2 + (props.z - key[1] * _RESTOCK_M) ** 2 < reach_m**2)
            rows = self._props[near]
            self._stock = key, rows, np.ascontiguousarray((rows[:, :3] + np.float32((0, 5, 0))).T), props.kind[near]
        return self._stock[1:]
