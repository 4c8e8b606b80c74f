"""The one door into generation: a WorldSpec in, a World out."""

from collections.abc import Callable

import numpy as np

from .diamond_square import diamond_square
from .exact import key_of
from .spec import WorldSpec
from .world import Cover, Landmark, Prop, Props, Spawn, World

Progress = Callable[[float, str], None]
"""Told the fraction done and what is being made now. It may raise, to cancel the build."""


def generate(spec: WorldSpec, progress: Progress = lambda done, stage: None) -> World:
    progress(0.0, "Raising the land")
    raw = diamond_square(key_of(spec.seed), spec.size, spec.amplitude_m, spec.h, spec.wrap, spec.corners)
    heights = raw - np.sort(raw, axis=None)[raw.size * 3 // 10]
    step = max(1, (spec.size - 1) // 1024)
    coarse = heights[::step, ::step]
    top = max(float(heights.max()), 1.0)
    cover = np.array(
        [Cover.SEA_BED, Cover.SAND, Cover.GRASS, Cover.FOREST, Cover.ROCK, Cover.SNOW], np.uint8
    )[np.digitize(coarse, [0, 0.04 * top, 0.3 * top, 0.55 * top, 0.8 * top])]
    rows, columns = np.nonzero(cover[::5, ::5] == Cover.FOREST)
    x, z = ((index * 5 * step * spec.cell_m).astype(np.float32) for index in (columns, rows))
    props = Props(
        np.full(len(x), Prop.CONIFER, np.uint8), x, coarse[rows * 5, columns * 5], z, np.ones_like(x)
    )
    row, column = np.unravel_index(np.abs(heights - 0.05 * top).argmin(), heights.shape)
    spawn = Spawn(float(column * spec.cell_m), float(row * spec.cell_m), 0.0)
    row, column = np.unravel_index(heights.argmax(), heights.shape)
    summit = Landmark("Summit", "summit", float(column * spec.cell_m), float(row * spec.cell_m), top, 0.0, "")
    woods = (cover == Cover.FOREST).astype(np.uint8) * np.uint8(255)
    water = np.zeros_like(heights)
    return World(
        spec, "classic", "temperate", heights, water, cover, woods, woods, props, spawn, landmarks=(summit,)
    )
