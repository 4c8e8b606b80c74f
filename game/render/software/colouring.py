"""Give each sample that shows its colour: light, grain, waves and haze, in packed integer arithmetic."""

import numpy as np
from numpy.typing import NDArray

from ...terrain.grids import Floats
from .. import patterns
from ..daylight import Daylight
from .lens import Lens
from .maps import LEVELS, WET, GroundMaps
from .shading import haze_amount, horizon_colour

_GRAIN_M = 70.0
_BANDS = 16  # columns that share a haze colour


def colour_samples(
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
    wet = base[:, 3] >= WET

    # The tables: [land or water, step, light level] and [land or water, step, band of columns].
    haze = haze_amount(light, float(lens.eye[1]), np.hypot(distances, lens.eye[1] * 0.7), submerged)[:, None]
    grazing = 1 - np.abs(lens.eye[1]) / np.hypot(distances, lens.eye[1])
    mirror = (0.05 + 0.5 * grazing**4)[:, None]
    shine = light.ambient * 0.97 + light.direct * np.linspace(0, 1, LEVELS, dtype=np.float32)[:, None]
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

    times = np.zeros((LEVELS, 4), dtype=np.uint16)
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
    edge = WET + 9 + 5 * np.sin(time_s * 1.1)
    return np.minimum(glitter, 30) + (depth + (wave[:, 3] >> 3).astype(np.int16) < edge + 16) * (
        3 + level * np.float32(0.15)
    )
