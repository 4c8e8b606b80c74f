"""Far trees: one static mesh of flat outlines, in tiles, thinned with distance."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...maths.exact import Dice
from ...maths.grids import Floats
from ...modelling.masonry import BARK
from ...world.world import Prop
from ..crowns import range_shares
from ..frustum import Frustum
from ..horizon import Horizon
from ..models.trees import BIRCH_BARK
from ..scenery import DELAY_RANGE, Scenery
from .api import GL
from .device import Device
from .frame import Frame
from .meshes import GpuMesh, Runs
from .outlines import CROWN_CORNERS, OUTLINES, Outline

HAND_OVER_M = 7.0
"""An outline grows over this distance, and then the model inside it shrinks over the same."""
_TILE_M = 64.0
_SHAPED_MODEL_RANGES = 3.0  # outlines have all their triangles out to this many times the models' range
_CORNERS = CROWN_CORNERS + 3
_BYTE_COLOUR = 255 / 1.25  # a shade may brighten a colour by this much
_CORNER_RANGE_M = 32.0  # a corner's bytes span this, from -8 m; see shaders/woods.vert
_VERTEX = np.dtype([("root", "f4", 4), ("corner", "u1", 4), ("colour", "u1", 4), ("delays", "u1", 4)])


@dataclass(frozen=True)
class Woods:
    vertices: NDArray[np.void]
    indices: NDArray[np.uint32]
    centres: Floats
    radii: Floats
    tops: Floats
    starts: NDArray[np.intp]
    """[near or far, tree]: where its indices begin, and for one past the last."""
    order: Floats
    """For each tree: its tile's number plus one less its range. It ascends, so it can be searched."""


def _corners(outline: Outline) -> Floats:
    """[corner, (across, up, normal across, normal up, shade)]. A trunk has no normal."""
    across, up, shade = np.array(outline.crown).T
    normal_across = across / np.abs(across).max() + 0.02
    normal_up = (up - up.min()) / np.ptp(up) * 1.3 - 0.3
    trunk = [(-0.42, -2), (0.42, -2), outline.trunk_top or (0, 0)]
    crown = np.column_stack((across, up, normal_across, normal_up, shade))
    return np.concatenate((crown, [(*corner, 0, 0, 1) for corner in trunk])).astype(np.float32)


def _indices(kinds: NDArray[np.uint8], triangles: list[tuple[int, ...]]) -> tuple[Floats, Floats]:
    """Those of every tree, given each kind's, and how many each tree has."""
    counts = np.array([len(corners) for corners in triangles])
    padded = np.array([np.resize(corners, counts.max()) for corners in triangles], dtype=np.uint32)
    indices = padded[kinds] + np.arange(len(kinds), dtype=np.uint32)[:, None] * np.uint32(_CORNERS)
    return indices[np.arange(counts.max()) < counts[kinds, None]], counts[kinds]


def plant(scenery: Scenery) -> Woods:
    props = scenery.world.props
    per_side = int(scenery.world.extent_m / _TILE_M)
    ranges = range_shares(props)
    places, tiles = np.unique((props.z // _TILE_M) * per_side + props.x // _TILE_M, return_inverse=True)
    by_tile = np.argsort(order := tiles + (1 - ranges.astype(np.float64)))
    kinds = props.kind[by_tile]
    x, y, z, scale = (values[by_tile] for values in (props.x, props.y, props.z, props.scale))

    outlines = [OUTLINES[kind] for kind in Prop]
    across, up, normal_across, normal_up, shade = np.moveaxis(np.array([*map(_corners, outlines)]), 2, 0)
    facing = np.where(Dice("facing").fractions(len(x)) < 0.5, np.float32(-1), np.float32(1))[:, None]
    ragged = 0.92 + Dice("outlines").fractions(len(x) * _CORNERS).reshape(-1, _CORNERS) * 0.16
    vertices = np.zeros((len(x), _CORNERS), dtype=_VERTEX)
    vertices["root"] = np.stack((x, y, z, ranges[by_tile]), axis=1)[:, None]
    for field, metres in enumerate((across[kinds] * ragged * facing, up[kinds])):
        vertices["corner"][..., field] = np.clip(
            (metres * scale[:, None] + 8) * (255 / _CORNER_RANGE_M) + 0.5, 0, 255
        )
    vertices["corner"][..., 2] = normal_across[kinds] * facing * 120 + 128
    vertices["corner"][..., 3] = normal_up[kinds] * 120 + 128
    colours = vertices["colour"]
    colours[..., :3] = np.minimum(
        scenery.prop_tints[by_tile, None] * (shade * _BYTE_COLOUR)[kinds, :, None], 255
    )
    barks = np.array([(*(BIRCH_BARK if kind == Prop.BIRCH else BARK), 1.25) for kind in Prop]) * _BYTE_COLOUR
    colours[:, CROWN_CORNERS:] = barks[kinds, None]  # its alpha marks a trunk
    vertices["delays"][..., :2] = (scenery.delays_at(x, z) * (255 / DELAY_RANGE))[:, None]

    near, near_counts = _indices(kinds, [each.near + each.trunk for each in outlines])
    far, far_counts = _indices(kinds, [each.far + each.trunk for each in outlines])
    starts = np.cumsum(np.array(((0, *near_counts), (len(near), *far_counts)), dtype=np.intp), axis=1)

    edges = np.searchsorted(tiles[by_tile], np.arange(len(places)))
    low, high = (pick.reduceat(y, edges) if len(y) else y for pick in (np.minimum, np.maximum))
    centres = np.array(
        ((places % per_side + 0.5) * _TILE_M, (low + high) / 2 + 7, (places // per_side + 0.5) * _TILE_M)
    )
    radii = np.sqrt(_TILE_M**2 / 2 + ((high - low) / 2 + 12) ** 2)
    indices = np.concatenate((near, far))
    return Woods(vertices, indices, centres.astype(np.float32), radii, high + 18, starts, order[by_tile])


class WoodsPass:
    def __init__(self, device: Device, woods: Woods) -> None:
        self._device = device
        self._woods = woods
        self._mesh = GpuMesh(device, (4, 0, 0, 0), woods.vertices, woods.indices)

    def choose(self, frame: Frame, frustum: Frustum, horizon: Horizon | None) -> Runs:
        woods = self._woods
        detail = frame.detail
        seen, distances = frustum.sees(woods.centres, woods.radii)
        tiles = (seen & (not frame.submerged)).nonzero()[0]
        if horizon is not None:
            tiles = tiles[horizon.shows(woods.centres[:, tiles], woods.tops[tiles], _TILE_M * 0.74)]
        tiles = tiles[distances[tiles].argsort()]
        nearest_m = np.maximum(distances[tiles] - woods.radii[tiles], 0)
        first = woods.order.searchsorted(tiles)
        last = np.maximum(woods.order.searchsorted(tiles + (1 - nearest_m / detail.woods_m)), first)
        far = (nearest_m > detail.models_m * _SHAPED_MODEL_RANGES).astype(np.intp)
        starts = woods.starts[far, first]
        counts = woods.starts[far, last] - starts
        return Runs(starts[counts > 0], counts[counts > 0])

    def draw(self, frame: Frame, runs: Runs) -> None:
        detail = frame.detail
        self._device.switch(GL.GL_CULL_FACE, False)
        program = self._device.use("woods", *frame.mirror_switches)
        program.set("u_fade", 0 if frame.mirrored else detail.models_m, 1 / HAND_OVER_M, detail.woods_m)
        self._mesh.draw_runs(runs)

    def free(self) -> None:
        self._mesh.free()
