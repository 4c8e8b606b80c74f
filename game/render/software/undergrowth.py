"""Undergrowth, as a batch of small portraits."""

from functools import cache

import numpy as np

from ...maths.grids import Floats
from ...modelling.shapes import Y
from ..instances import DELAYS, ROOT, SCALE, TINT
from ..plant_table import PLANTS
from ..scenery import Scenery
from ..shadows import in_light
from ..undergrowth import Undergrowth
from ..view import Camera
from .facets import Facets
from .painter import SpritePainter
from .portraits import SIZE_STEP, Portrait

_TINT_STEPS = 20  # plants whose colours round to the same twentieths share a portrait
_TINTS = (_TINT_STEPS + 1,) * 3
_PIXELS_PER_M = 150
_NEAREST_M = 1.6  # nearer, a portrait would be a few great blocks
_RANGE_PARTS = 2.5  # each shrinks away over the last of this many parts of its range
_LEAST_SHARE = 0.2  # of its size; smaller, it is left out
_HEADING = 0.4  # in radians; all are portrayed from this one side
_FALL = 0.3  # how steeply they are looked down on


@cache
def _facets(kind: int) -> Facets:
    mesh = PLANTS[kind].mesh()
    facets = Facets.of(np.concatenate((mesh, mesh[:, ::-1])))
    facets.corners[Y] = np.maximum(facets.corners[Y], 0)  # what is buried would show below its foot
    return facets


class UndergrowthSprites:
    def __init__(self, scenery: Scenery) -> None:
        self._undergrowth = Undergrowth(scenery)
        self._near: object = None

    def queue(self, painter: SpritePainter, camera: Camera, grass_m: float) -> None:
        lens = painter.lens
        if (near := self._undergrowth.around(camera, grass_m)) is not self._near:
            self._near = near
            self._restock(near, grass_m)
        right, _, ahead = local = lens.to_local(self._roots)
        fading = _RANGE_PARTS - np.sqrt((local * local).sum(axis=0)) * self._fading_per_m
        in_view = (ahead > _NEAREST_M) & (np.abs(right) < ahead * lens.half_width + 1)
        seen = (in_view & (fading > _LEAST_SHARE)).nonzero()[0]
        scale, morning, evening = self._table.take(seen, axis=1)
        x, y, ahead = lens.project_local(local.take(seen, axis=1))
        zoom = scale * np.minimum(fading.take(seen), 1) * lens.focal / ahead
        sizes = np.rint(np.log(zoom) * (0.5 / SIZE_STEP)) * 2  # only the even steps
        portraits = self._varieties.take(seen) + (in_light(morning, evening, painter.light.passage) > 0.5)
        floors = painter.floor(x, painter.steps_before(ahead * 0.9 - 0.6))
        places = np.array((portraits, sizes, x, y, floors), dtype=np.intp)

        def portrait_of(number: int) -> Portrait:
            ready = painter.portraits.up_to_date(("plant", number), painter.stamp)
            return ready or self._portrait(painter, number)

        painter.add_batch(portrait_of, places, ahead)

    def _restock(self, near: list[Floats], grass_m: float) -> None:
        kinds = np.arange(len(PLANTS)).repeat([len(rows) for rows in near])
        rows = np.concatenate(near)
        self._roots = rows[:, ROOT].T.copy()
        self._table = np.array((rows[:, SCALE], *rows[:, DELAYS].T))
        parts_per_m = [_RANGE_PARTS / plant.range_m(grass_m) for plant in PLANTS]
        self._fading_per_m = np.array(parts_per_m, dtype=np.float32)[kinds]
        tints = np.rint(rows[:, TINT] * _TINT_STEPS).astype(np.intp)
        self._varieties = np.ravel_multi_index((kinds, *tints.T, 0), (len(PLANTS), *_TINTS, 2))
        """The numbers of their portraits in shade. The next number is the same in the light."""

    def _portrait(self, painter: SpritePainter, number: int) -> Portrait:
        def paint() -> Portrait:
            kind, *tint, lit = map(int, np.unravel_index(number, (len(PLANTS), *_TINTS, 2)))
            facets = _facets(kind).dyed(np.array(tint, dtype=np.float32) / _TINT_STEPS)
            colours = facets.lit_colours(painter.light, lit)
            return Portrait(facets.corners, colours, _HEADING, _PIXELS_PER_M, _FALL)

        return painter.portraits.get(("plant", number), painter.stamp, paint)
