"""A tiling picture of a cliff, seen from the side: slabs with bright ledges, split by cracks into facets."""

from functools import cache
from itertools import product

import numpy as np
from numpy.typing import NDArray

from ..maths.exact import Dice
from ..maths.grids import Floats, blur, smoothstep
from . import patterns

SIZE = 512
SIDE_M = 30.0
CRACK = 0.16
"""The second channel is below this inside a crack."""
_STEPS = tuple(product((-1, 0, 1), repeat=2))
_BAND_ROWS = 64  # so few stay in the processor's cache


def _stones(across: int, down: int, warp: Floats) -> tuple[Floats, Floats, Floats]:
    """Voronoi cells. For each point: its cell's luck, its height in it, and its distance from a border."""
    dice = Dice("rock", across)
    seed_x, seed_y, lucks = dice.fractions(3 * across * down).reshape(3, -1)
    steps = np.arange(SIZE, dtype=np.float32) / SIZE
    x = (steps + warp) * across
    y = (steps[:, None] + warp.T) * down
    column, row = np.floor(x), np.floor(y)
    home = (row.astype(np.intp) % down) * across + column.astype(np.intp) % across
    x -= column
    y -= row
    # For each cell, the seeds of the nine cells round it, as [step, cell].
    cells = np.arange(across * down).reshape(down, across)
    beside = np.array([np.roll(cells, (-step_y, -step_x), axis=(0, 1)).ravel() for step_y, step_x in _STEPS])
    steps_y, steps_x = np.array(_STEPS, dtype=np.float32).T[..., None]
    seeds_x = seed_x[beside] + steps_x
    seeds_y = seed_y[beside] * 0.7 + 0.15 + steps_y

    nearest, second = np.full((2, SIZE, SIZE), 81, dtype=np.float32)  # distances, squared
    closest = np.zeros((SIZE, SIZE), dtype=np.uint8)
    for top, step in product(range(0, SIZE, _BAND_ROWS), range(len(_STEPS))):
        rows = slice(top, top + _BAND_ROWS)
        right = x[rows] - seeds_x[step].take(home[rows])
        up = y[rows] - seeds_y[step].take(home[rows])
        away = right * right + up * up
        np.maximum(closest[rows], (away < nearest[rows]) * np.uint8(step), out=closest[rows])
        np.minimum(second[rows], np.maximum(nearest[rows], away), out=second[rows])
        np.minimum(nearest[rows], away, out=nearest[rows])
    seed = closest.astype(np.intp) * cells.size + home
    return lucks[beside].take(seed), y - seeds_y.take(seed), np.sqrt(second) - np.sqrt(nearest)


@cache
def rock_face() -> NDArray[np.uint8]:
    """Its tone, where 128 changes nothing; then the distance from a crack. Rows run upward."""
    noise = patterns.grain()[..., 0].repeat(SIZE // patterns.SIZE, 0).repeat(SIZE // patterns.SIZE, 1)
    warp = (blur(noise.astype(np.float32), 2) - 128) * np.float32(0.00001)
    slab_luck, slab_rise, slab_border = _stones(7, 12, warp * 2)
    facet_luck, facet_rise, facet_border = _stones(34, 46, warp)

    near_border = smoothstep(0.3, 0.16, slab_border)
    ledge = near_border * smoothstep(0.05, 0.3, slab_rise)
    overhang = near_border * smoothstep(0.0, -0.3, slab_rise)
    tone = 1.1 + (slab_luck - 0.5) * 0.2 + ledge * 0.22 - overhang * 0.2
    tone += (facet_luck - 0.5) * 0.24 + facet_rise * 0.16
    # Only some facets have a crack round them.
    from_crack = np.minimum(slab_border * 7, facet_border * 2.6 + np.abs(warp) * 260)
    channels = (tone * 0.5, from_crack, from_crack, from_crack)
    return np.clip(np.stack(channels, axis=-1) * 255, 0, 255).astype(np.uint8)
