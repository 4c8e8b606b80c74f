"""Trees, bushes and boulders: shared portraits, and triangles for the nearest."""

import math
from collections.abc import Hashable
from functools import lru_cache, partial

import numpy as np

from ...geometry.points import Vector
from ...maths.grids import Floats
from ...modelling.shapes import X, Y, Z
from ...world.world import PROP_HEIGHT_M, Prop
from ..crowns import cleared_from_eye, range_shares
from ..daylight import Daylight
from ..models.plants import prop_mesh
from ..scenery import Scenery
from ..shadows import in_light
from ..weather.light import shadow_depth
from .facets import Facets
from .painter import SpritePainter
from .pixels import Pixels
from .portraits import SIZE_STEP, Portrait
from .solids import FilledMesh
from .triangles import packed
from .weathering import STATES, Weathering, states_of, under_cloud

_RESTOCK_M = 32  # the props within range are listed again when the eye has moved this far
# In each band of distance, a smaller and hazier portrait is used.
_BANDS_M = np.array((60, 170, 420, 900), dtype=np.float32)
_BAND_MIDDLES_M = (30, 110, 280, 620, 1300)
_BAND_PIXELS_PER_M = (26, 7, 4, 3, 3)
_BAND_TRUNKS = (1, 1.3, 2.2, 3.2, 3.2)  # a far trunk is made stouter, or it would slip between the pixels
_TRUNK_M = 4.0  # up to this height
_SOLID_STEP = 3.7 / SIZE_STEP  # so large that a scaled portrait would be blocky and slow
_ROOTS_M = 0.6  # how much of it is shown below its foot, for a slope
_SUNK_M = 0.15  # the same for a solid, whose slope is known
_ACROSS = np.array(((-0.4,), (0,), (0.4,)), dtype=np.float32)  # its sides and middle, as shares of its height
_LEVEL_PX = 4  # where the ground before a prop tilts less than this, one level cut does
_SMALL_PX = 22
_LEAST_PX = 2.0
_NEAREST_M = 0.7
_WIDEST_M = 6.0  # no crown reaches farther from its trunk
_TRUNK_SHARE = 0.3  # of a tree's height
_RANGE_PARTS = 7  # each shrinks away over the last of this many parts of its range
_SIDES = 6  # it has a portrait from each of this many
_CLEARED_M = 10.0  # no leaves draw back from an eye that is farther off
_ROOT, _SIZES = slice(0, 3), slice(3, 6)  # in `Trees._table`


class Trees:
    def __init__(self, scenery: Scenery) -> None:
        self._world = scenery.world
        props = scenery.world.props
        # Props of one kind and much the same hue share their portraits.
        tints = scenery.prop_tints
        hues = np.rint(tints / tints.sum(axis=1, keepdims=True) * 14) @ (1, 16, 256)
        _, examples, varieties = np.unique(hues * 8 + props.kind, return_index=True, return_inverse=True)
        self._kinds = props.kind[examples].tolist()
        self._fine, self._coarse = (
            [Facets.of(prop_mesh(Prop(props.kind[i]), fine)).dyed(tints[i]) for i in examples]
            for fine in (True, False)
        )
        tall_m = np.array(PROP_HEIGHT_M)[props.kind] * props.scale
        rows = [props.x, props.y, props.z, range_shares(props), props.scale, tall_m]
        rows += [*scenery.delays_at(props.x, props.z).T, varieties, props.kind < Prop.CACTUS]
        self._table = np.array(rows, dtype=np.float32).compress(scenery.shown_props(), axis=1)
        """A column for each prop, so that all that is known of those in view is picked out at once."""
        self._stock_key: Hashable = None
        self._stock = self._table[:, :0]
        self._lit_pixels = lru_cache(maxsize=32)(partial(_lit_pixels, self._fine))

    def queue(self, painter: SpritePainter, woods_m: float) -> None:
        """Most go to the painter as a batch, and those that need more care as jobs or solids."""
        lens, light = painter.lens, painter.light
        self._restock(lens.eye, woods_m)
        right, _, ahead = local = lens.to_local(self._stock[_ROOT])
        in_view = ((ahead > _NEAREST_M) & (np.abs(right) < ahead * lens.half_width + _WIDEST_M)).nonzero()[0]
        x, y, ahead = lens.project_local(local.take(in_view, axis=1))
        range_share, scale, tall_m = self._stock[_SIZES].take(in_view, axis=1)
        shrinking = (_RANGE_PARTS - ahead / (range_share * (woods_m / _RANGE_PARTS))).clip(0, 1)
        zoom = shrinking * lens.focal / ahead
        tall = tall_m * zoom
        steps = painter.steps_before(ahead * 0.97 - 1)
        seen = ((y > 0) & (tall > _LEAST_PX) & (y - tall * 1.2 < painter.floor(x, steps))).nonzero()[0]
        trees = self._stock.take(in_view.take(seen), axis=1)
        steps = steps.take(seen)
        x, y, ahead, zoom, tall = np.array((x, y, ahead, zoom * scale, tall)).take(seen, axis=1)
        *_, morning, evening, varieties, is_tree = trees

        sizes = np.rint(np.log(zoom) * (1 / SIZE_STEP)).astype(np.intp)
        small = tall < _SMALL_PX
        sizes -= sizes & small  # small ones share the even sizes
        pliant = is_tree > 0
        lits = in_light(morning, evening, light.passage) > 0.5
        if shadow_depth(light):
            lits &= ~under_cloud(trees[_ROOT], light, painter.time_s)
        # One number says which portrait each takes. `_parts_of` reads it back.
        portraits = (varieties.astype(np.intp) * 2 + lits) * len(_BAND_MIDDLES_M) + _BANDS_M.searchsorted(
            ahead
        )
        portraits *= STATES
        portraits += states_of(trees[_ROOT], pliant, ahead, lens.eye[1], light, painter.time_s)

        floors = painter.floor(x + tall * _ACROSS, steps)
        highest = floors.min(axis=0)
        # Only a tree's trunk reaches down to the ground, and a trunk is narrow.
        only_trunk = pliant & (highest > y - tall * _TRUNK_SHARE)
        level = (only_trunk | small | (floors.max(axis=0) - highest < _LEVEL_PX)) & (sizes <= _SOLID_STEP)
        places = np.array((portraits, sizes, x, y, np.where(level, floors[1], steps)), dtype=np.intp)
        batch, others = level.nonzero()[0], (~level).nonzero()[0]
        side = round(lens.heading / math.tau * _SIDES) % _SIDES

        def portrait_of(number: int) -> Portrait:
            ready = painter.portraits.up_to_date(("tree", number, side), painter.stamp)
            return ready or self._portrait(painter, number, side)

        painter.add_batch(portrait_of, places.take(batch, axis=1), ahead.take(batch))
        for tree, place in zip(others.tolist(), places.T[others].tolist(), strict=True):
            number, size_step, column, row, step = place
            if size_step > _SOLID_STEP:
                painter.solids.append(self._solid(painter, number, trees[:, tree], ahead.item(tree)))
            else:
                painter.add_portrait(portrait_of(number), size_step, column, row, step, ahead.item(tree))

    def _solid(self, painter: SpritePainter, number: int, tree: Floats, ahead_m: float) -> FilledMesh:
        variety, lit, _, weathering = _parts_of(number)
        facets = self._fine[variety]
        x, y, z, _, scale, *_ = tree.tolist()
        offsets = facets.corners * scale
        # A triangle has one depth, so what is buried would show through the ground. Lift it to the slope.
        _, rise_east, rise_south = self._world.ground(x, z)
        offsets[Y] = np.maximum(offsets[Y], offsets[X] * rise_east + offsets[Z] * rise_south - _SUNK_M)
        if self._kinds[variety] not in (Prop.CACTUS, Prop.BOULDER):
            offsets = weathering.bent(offsets, painter.light)
            if math.dist(painter.lens.eye[::2], (x, z)) < _CLEARED_M:
                eye = np.subtract(painter.lens.eye, (x, y, z), dtype=np.float32)
                offsets = cleared_from_eye(offsets.T, eye).T
        pixels = self._lit_pixels(variety, lit, weathering.snow, painter.light)
        return FilledMesh(offsets + tree[_ROOT, None, None], pixels, ahead_m)

    def _portrait(self, painter: SpritePainter, number: int, side: int) -> Portrait:
        def paint() -> Portrait:
            variety, lit, band, weathering = _parts_of(number)
            light = painter.light
            facets = self._coarse[variety] if band else self._fine[variety]
            colours = weathering.snowy(facets.lit_colours(light, lit), light)
            colours = weathering.misty(painter.hazy(colours, _BAND_MIDDLES_M[band]), light)
            corners = facets.corners.copy()
            corners[::2] *= np.where((facets.tinted.T == 0) & (corners[Y] < _TRUNK_M), _BAND_TRUNKS[band], 1)
            corners = weathering.bent(corners, light)
            heading = side / _SIDES * math.tau
            return Portrait(corners, colours, heading, _BAND_PIXELS_PER_M[band], below_m=_ROOTS_M)

        other_sides = (("tree", number, other) for other in range(_SIDES))
        return painter.portraits.get(("tree", number, side), painter.stamp, paint, other_sides)

    def _restock(self, eye: Vector, woods_m: float) -> None:
        x, z = (round(value / _RESTOCK_M) * _RESTOCK_M for value in eye[::2])
        if self._stock_key != (x, z, woods_m):
            self._stock_key = x, z, woods_m
            all_x, _, all_z, range_share, *_ = self._table
            reach_m = range_share * (woods_m * 1.2) + _RESTOCK_M
            self._stock = self._table.compress((all_x - x) ** 2 + (all_z - z) ** 2 < reach_m**2, axis=1)


def _parts_of(number: int) -> tuple[int, int, int, Weathering]:
    """What a portrait's number stands for: its variety, whether it is lit, its band and its weathering."""
    unweathered, state = divmod(number, STATES)
    variety_and_light, band = divmod(unweathered, len(_BAND_MIDDLES_M))
    return *divmod(variety_and_light, 2), band, Weathering.of(state)


def _lit_pixels(varieties: list[Facets], variety: int, lit: int, snow: int, light: Daylight) -> Pixels:
    return packed(Weathering(0, snow, 0).snowy(varieties[variety].lit_colours(light, lit), light))
