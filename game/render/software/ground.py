"""Land and water, one ray for each column of the picture.

Each ray samples the surface at growing distances and projects each sample to a row. A sample shows only
where it rises above all those nearer, so a running minimum says how many pixels each one covers. Only the
samples that cover any are coloured.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...terrain.grids import Floats, blur, enlarge, fractal, mix, smoothstep
from ...terrain.world import Cover
from .. import patterns
from ..daylight import Daylight
from ..palette import Colour
from ..scenery import DELAY_RANGE, DEPTH_RANGE_M, Scenery
from ..shadows import in_light
from .lens import Lens
from .shading import facing, haze_amount, horizon_colour

_FAR_M = 3000.0
_SMOOTH_CELLS = 45.0  # nearer than this many cells, heights are interpolated
_GRAIN_M = 70.0
_CANOPY_M = 8.0
_LEVELS = 64  # of direct light
_BANDS = 16  # columns that share a haze colour
_STALE_PASSAGE, _STRIPS = 0.007, 64
_WET = round(-DEPTH_RANGE_M[0] / (DEPTH_RANGE_M[1] - DEPTH_RANGE_M[0]) * 255) + 1
_ROCK_NORMAL = 0.69


class GroundMaps:
    """Flat arrays over the cover grid, with a border of open sea. Far away, woods are part of the ground."""

    def __init__(self, scenery: Scenery | None, deep: Colour) -> None:
        """With no scenery, it is all sea."""
        self.scenery = scenery
        size = len(scenery.colour) if scenery else 2
        self.side, self.cell_m = size + 3, scenery.world.extent_m / (size - 1) if scenery else 1.0
        self.heights = np.zeros((2, self.side, self.side), dtype=np.float32)
        self.colours = np.empty((2, self.side, self.side, 4), dtype=np.uint8)
        self.colours[:] = (*np.multiply(deep[::-1], 255), 255)
        self.direct = np.zeros((self.side, self.side), dtype=np.uint8)
        self._passage: float | None = None
        self._next_strip, self._strips_owed = 0, 0.0
        if scenery is None:
            return
        world, palette, inside = scenery.world, scenery.palette, (slice(1, -2), slice(1, -2))
        surface = np.maximum(*(enlarge(grid, size, curved=False) for grid in (world.heights, world.water)))
        woods = world.woods * np.float32(1 / 255)
        crowns = smoothstep(
            -0.7, 0.6, enlarge(fractal(2, min(size, 513), 129, min(size, 513), 0.2), size, curved=False)
        )
        self.heights[0][inside] = surface
        self.heights[1][inside] = surface + blur(woods, 2) * _CANOPY_M * (0.6 + crowns * 0.4)
        tilt_squared = ((scenery.light[..., :2] * np.float32(2 / 255) - 1) ** 2).sum(axis=2)
        rocky = smoothstep(-0.02, 0.03, tilt_squared - (1 - _ROCK_NORMAL**2)) * (
            scenery.colour[..., 3] < _WET
        )
        beds = 0.93 + np.abs(surface * 0.11 % 1 - 0.5) * 0.35
        forest = world.cover == Cover.FOREST
        trees = forest[tuple((v / self.cell_m + 0.5).astype(np.intp) for v in (world.props.z, world.props.x))]
        leaves = scenery.prop_tints[trees].mean(axis=0) if trees.any() else palette.forest
        for channel in range(3):
            colour = mix(scenery.colour[..., channel], beds * (palette.rock[channel] * 255), rocky)
            self.colours[0][inside][..., 2 - channel] = np.minimum(colour, 255)
            canopy = (0.7 + crowns * 0.45) * (leaves[channel] * 255)
            self.colours[1][inside][..., 2 - channel] = np.minimum(mix(colour, canopy, woods * 0.85), 255)
        self.colours[:, 1:-2, 1:-2, 3] = scenery.colour[..., 3]

    def relight(self, light: Daylight) -> None:
        """Keep up with the sun, a strip at a time."""
        jumped = self._passage is None or abs(light.passage - self._passage) > 0.03
        self._strips_owed += abs(light.passage - (self._passage or 0)) / _STALE_PASSAGE * _STRIPS
        strips = _STRIPS if jumped else min(int(self._strips_owed), _STRIPS // 4)
        self._passage, self._strips_owed = light.passage, self._strips_owed % 1
        if not strips:
            return
        for edge in (self.direct[0], self.direct[-2:], self.direct[:, 0], self.direct[:, -2:]):
            edge[:] = facing(light, np.array((0, 1, 0), dtype=np.float32)) * (_LEVELS - 1)
        for _ in range(strips if self.scenery else 0):
            self._next_strip = (self._next_strip + 1) % _STRIPS
            top, bottom = ((self.side - 3) * (self._next_strip + i) // _STRIPS for i in (0, 1))
            assert self.scenery is not None
            east, south, morning, evening = np.moveaxis(self.scenery.light[top:bottom], 2, 0) * np.float32(
                1 / 255
            )
            east, south = east * 2 - 1, south * 2 - 1
            normals = np.stack(
                (east, np.sqrt(np.maximum(1 - east * east - south * south, 0)), south), axis=-1
            )
            share = facing(light, normals) * in_light(
                morning * DELAY_RANGE, evening * DELAY_RANGE, light.passage
            )
            self.direct[top + 1 : bottom + 1, 1:-2] = share * (_LEVELS - 1)


@dataclass(frozen=True)
class Cast:
    pixels: NDArray[np.uint32]
    """[column, row from the bottom], as BGRX. 0 is sky."""
    distances_m: Floats
    skyline: NDArray[np.int16]
    """[step, column]: the top row that the ground covers, out to each of those distances."""


def cast(
    maps: GroundMaps,
    lens: Lens,
    light: Daylight,
    time_s: float,
    steps: int,
    woods_m: float,
    fire: tuple[float, ...],
    submerged: bool,
) -> Cast:
    width, height, side = lens.width, lens.height, maps.side
    eye_x, eye_y, eye_z = lens.eye.tolist()
    row, column = (min(max(int(v / maps.cell_m + 1.5), 0), side - 1) for v in (eye_z, eye_x))
    clearance_m = max(eye_y - float(maps.heights[0, row, column]), 0)
    bias = 7 + clearance_m + max(clearance_m - 60, 0) * 4  # steps grow with the distance plus this
    first_m = 0.4 + max(clearance_m - 25, 0) * 0.35
    distances = (np.geomspace(first_m + bias, _FAR_M + bias + clearance_m * 2, steps) - bias).astype(
        np.float32
    )
    distances[-4:] *= (1.3, 2, 4, 40)

    def grid_positions(direction: Floats, eye: float) -> Floats:
        positions = distances[:, None] * (direction / maps.cell_m)
        positions += eye / maps.cell_m + 1
        return np.clip(positions, 0, side - 2, out=positions)

    columns, rows = grid_positions(lens.east, eye_x), grid_positions(lens.south, eye_z)
    heights = _heights(
        maps,
        rows,
        columns,
        *np.searchsorted(distances, (_SMOOTH_CELLS * maps.cell_m, woods_m * 0.7, woods_m)),
    )
    if submerged and maps.scenery is not None:
        heights -= 3
    heights -= eye_y
    heights *= (-lens.focal / distances)[:, None]
    heights += lens.horizon
    skyline = np.empty((steps + 1, width), dtype=np.int16)
    skyline[0], skyline[1:] = height, np.clip(heights, 0, height, out=heights)
    for step in range(steps):  # far faster than `minimum.accumulate` down the rows
        np.minimum(skyline[step], skyline[step + 1], out=skyline[step + 1])

    counts = np.empty((width, steps + 1), dtype=np.int16)
    counts[:, :-1], counts[:, -1] = (skyline[:-1] - skyline[1:]).T, skyline[-1]
    shown = np.flatnonzero(counts > 0).astype(np.int32)
    at_column = shown // (steps + 1)
    at_step = shown - at_column * (steps + 1)
    sky = at_step == steps
    at_step -= sky
    index = at_step * width + at_column
    colours = _colour(
        maps,
        lens,
        light,
        time_s,
        distances,
        woods_m,
        fire,
        submerged,
        rows.take(index),
        columns.take(index),
        at_step,
        at_column,
    )
    colours *= ~sky
    return Cast(np.repeat(colours, counts.take(shown)).reshape(width, height), distances, skyline[1:])


def _heights(
    maps: GroundMaps, rows: Floats, columns: Floats, smooth: int, canopy_from: int, canopy: int
) -> Floats:
    side, (bare, wooded) = maps.side, maps.heights.reshape(2, -1)
    smooth = min(smooth, canopy_from)
    heights = np.empty_like(rows)
    top, left = np.floor(rows[:smooth]), np.floor(columns[:smooth])
    index, east = (top * side + left).astype(np.intp), columns[:smooth] - left
    north = mix(bare.take(index), bare[1:].take(index), east)
    heights[:smooth] = mix(
        north, mix(bare[side:].take(index), bare[side + 1 :].take(index), east), rows[:smooth] - top
    )

    index = (np.rint(rows[smooth:]) * side + np.rint(columns[smooth:])).astype(np.intp)
    heights[smooth:canopy] = bare.take(index[: canopy - smooth])
    heights[canopy:] = wooded.take(index[canopy - smooth :])
    rising = slice(canopy_from - smooth, canopy - smooth)
    share = np.linspace(0, 1, canopy - canopy_from, dtype=np.float32)[:, None]
    heights[canopy_from:canopy] = mix(heights[canopy_from:canopy], wooded.take(index[rising]), share)
    return heights


def _colour(
    maps: GroundMaps,
    lens: Lens,
    light: Daylight,
    time_s: float,
    distances: Floats,
    woods_m: float,
    fire: tuple[float, ...],
    submerged: bool,
    rows: Floats,
    columns: Floats,
    step: NDArray[np.int32],
    column: NDArray[np.int32],
) -> NDArray[np.uint32]:
    """Each sample's colour is its map colour times one table's entry, plus another's."""
    side, steps = maps.side, len(distances)
    nearness = np.clip(2 - distances * (2 / _GRAIN_M), 0, 1).take(step)
    grain = _pattern(patterns.grain(), rows, columns, maps.cell_m * patterns.SIZE / 11, 0)
    fray = nearness * (2.6 / 255 / max(maps.cell_m, 1))
    index = np.rint(rows + (grain[:, 0] - np.float32(128)) * fray) * side + np.rint(
        columns + (grain[:, 1] - np.float32(128)) * fray
    )
    index = index.astype(np.intp)
    level = maps.direct.take(index, mode="clip")
    index += (distances > woods_m * 0.85).take(step) * (side * side)
    base = maps.colours.view(np.uint32).take(index, mode="clip").view(np.uint8).reshape(-1, 4)
    wet = base[:, 3] >= _WET

    # The tables: [land or water, step, light level] and [land or water, step, band of columns].
    haze = haze_amount(light, float(lens.eye[1]), np.hypot(distances, lens.eye[1] * 0.7), submerged)[:, None]
    grazing = 1 - np.abs(lens.eye[1]) / np.hypot(distances, lens.eye[1])
    mirror = (0.05 + 0.5 * grazing**4)[:, None]
    shine = light.ambient * 0.97 + light.direct * np.linspace(0, 1, _LEVELS, dtype=np.float32)[:, None]
    own = np.stack((1 - haze, (1 - haze) * (1 - mirror)))[..., 0] * 128
    bands = np.arange(_BANDS // 2, lens.width + _BANDS, _BANDS).clip(0, lens.width - 1)
    level_ways = np.stack((lens.east[bands], np.zeros(len(bands), np.float32), lens.south[bands]), axis=1)
    level_ways /= np.linalg.norm(level_ways, axis=1, keepdims=True)
    air = np.tile(light.horizon, (len(bands), 1)) if submerged else horizon_colour(light, level_ways)
    blueness = 0.3 * (1 - haze) * (not submerged)
    from_zenith = 1 - grazing[:, None] ** 4 * 0.75
    airs = np.concatenate(
        (haze * (1 - blueness), haze * (1 - blueness) + mirror * (1 - haze) * (1 - from_zenith))
    )
    zeniths = np.concatenate((haze * blueness, haze * blueness + mirror * (1 - haze) * from_zenith))
    plus = np.zeros((2 * steps, len(bands) * 4), dtype=np.uint16)
    plus[:] = airs * (np.pad(air[:, ::-1], ((0, 0), (0, 1))).ravel() * 255) + zeniths * np.tile(
        np.append(light.zenith[::-1], 0) * 255, len(bands)
    )

    table_row = step + wet * np.int32(steps)
    brightness = 1 + (grain[:, 2] - np.float32(128)) * nearness * (0.15 / 255)
    extra = np.zeros(len(step), dtype=np.uint16)
    if len(water := np.flatnonzero(wet)):
        wave = _pattern(
            patterns.waves(), rows[water], columns[water], maps.cell_m * patterns.SIZE * 0.024, time_s * 2.5
        )
        ripple = wave[:, 2] * np.float32(1 / 255) - 0.5
        brightness[water] = 1 + ripple * np.clip(0.45 - distances * 0.0002, 0, 1).take(step[water])
        extra[water] = _foam_and_glitter(
            light,
            level_ways,
            grazing,
            step[water],
            column[water],
            base[:, 3].take(water),
            level.take(water),
            wave,
            time_s,
        ) * (1 - haze[:, 0]).take(step[water])

    times = np.zeros((_LEVELS, 4), dtype=np.uint16)
    times[:, :3] = np.minimum(shine[:, ::-1], 1.75) * 128
    colours = base.astype(np.uint16)
    if grey := int(light.night * 10):  # in sixteenths; green stands in for brightness
        colours = (colours * np.uint16(16 - grey) + colours[:, 1:2] * np.uint16(grey)) >> 4
    colours *= times.view(np.uint64).take(level).view(np.uint16).reshape(-1, 4)
    if fire[3] > 0.2:
        away = ((columns - 1) * maps.cell_m - fire[0]) ** 2 + ((rows - 1) * maps.cell_m - fire[2]) ** 2
        near = np.flatnonzero(away < 900)
        glow = fire[3] / (1.1 + away[near, None] * 0.035) - 0.03 * fire[3]
        colours[near] = np.minimum(
            colours[near] + base[near] * glow * np.array((3, 64, 128, 0), dtype=np.float32), 57000
        )
    colours >>= 8
    # One multiplication scales all four 16-bit channels; none is large enough to spill into the next.
    packed = colours.view(np.uint64).ravel()
    packed *= (own.take(table_row) * brightness).astype(np.uint64)
    colours >>= 6
    packed += plus.view(np.uint64).take(table_row * len(bands) + column // _BANDS)
    packed += (
        np.array([*(np.minimum(shine[-1] * 0.9, 1)[::-1] * 8), 0], dtype=np.uint16).view(np.uint64) * extra
    )
    return np.minimum(colours, 255).astype(np.uint8).view(np.uint32).ravel() | np.uint32(0xFF000000)


def _pattern(
    tile: NDArray[np.uint8], rows: Floats, columns: Floats, scale: float, drift: float
) -> NDArray[np.uint8]:
    down, across = (
        (values * scale + drift % patterns.SIZE).astype(np.int32) & (patterns.SIZE - 1)
        for values in (rows, columns)
    )
    return tile.view(np.uint32).take(down * patterns.SIZE + across).view(np.uint8).reshape(-1, 4)


def _foam_and_glitter(
    light: Daylight,
    level_ways: Floats,
    grazing: Floats,
    step: NDArray[np.int32],
    column: NDArray[np.int32],
    depth: NDArray[np.uint8],
    level: NDArray[np.uint8],
    wave: NDArray[np.uint8],
    time_s: float,
) -> Floats:
    """White to add, in 32nds."""
    toward = np.array(light.toward_light, dtype=np.float32)
    sideways = np.maximum(
        1 - (1 - level_ways @ toward / max(float(np.hypot(toward[0], toward[2])), 0.1)) * 70, 0
    )
    upward = np.maximum(1 - ((1 - grazing) - toward[1]) ** 2 * 14, 0)
    sideways = np.interp(
        np.arange(len(sideways) * _BANDS) / _BANDS - 0.5, np.arange(len(sideways)), sideways
    ).astype(np.float32)
    sparkle = np.maximum(wave[:, 3] - np.float32(105), 0) * (
        0.45 * float(light.direct[0] + 0.2) / float(light.direct[0] + light.ambient[0])
    )
    glitter = sideways.take(column) * upward.take(step) * sparkle * (level > 3)
    edge = _WET + 9 + 5 * np.sin(time_s * 1.1)
    return np.minimum(glitter, 30) + (depth + (wave[:, 3] >> 3).astype(np.int16) < edge + 16) * (
        3 + level * np.float32(0.15)
    )
