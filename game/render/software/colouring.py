"""Give each of the ground's spots its colour: the map's, with grain, paths and rock, in light and haze."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from .. import footpaths
from ..daylight import NIGHT_GREY, SHADE_TINT, WHITE_KNEE, Daylight, firelight
from . import textures
from .air import Air
from .cliffs import carve_rock, stand_grain_up
from .ground import Cast
from .maps import LEVELS, GroundMaps, Mark, Material
from .pixels import GREY, Pixels, add, cover, look_up, multiply, pixels_of
from .samples import Integers, MapSamples, cells_at, spots_of
from .textures import SHIFT_BITS, SHIFTS, Tones
from .veil import veil_ground
from .water import shade_water

_SHARP_GRAIN_M = 0.04  # where a pixel spans more than this, a blurred copy is read
_FRAY_CELLS = 0.9
_PATHS_M = 110.0  # farther off, the band in the colour map is all that shows of a path
_PALE_RED = 182  # of 255
_FIRE_M = 28.0
_KNEE_BYTE = np.uint8(round(WHITE_KNEE * 0.75 * 255))


@dataclass(frozen=True)
class RaySetting:
    """All that a frame's rays have in common."""

    maps: GroundMaps
    light: Daylight
    time_s: float
    fire: tuple[float, ...]
    submerged: bool


def colour_ground(setting: RaySetting, ground: Cast) -> Pixels:
    maps, light = setting.maps, setting.light
    samples = spots_of(maps, ground)
    sieves = ground.for_each_spot(textures.sieves_by_step(ground.spacing, ground.lens.focal * _SHARP_GRAIN_M))
    grain = textures.read(textures.grain(), samples.east, samples.south, sieves)
    far = ground.ahead_m > _PATHS_M
    marks = look_up(maps.marks, samples.cells) * ~far
    stand_grain_up(ground, samples, marks, sieves, grain)
    cells = _frayed_cells(maps, samples, grain)
    colours = look_up(maps.cells.view(np.uint32), cells + far * np.int32(maps.side * maps.side))
    codes = (colours >> 24).astype(np.uint8)
    tones = _tones_of(grain, colours)

    air = Air(light, ground, setting.submerged)
    carve_rock(ground, samples, codes, tones)
    if not setting.submerged:
        _wear_paths(maps, marks, samples, grain, colours, tones)
        water = (codes >= Material.WATER * LEVELS).nonzero()[0]
        shade_water(maps, light, setting.time_s, ground, samples, air, water, cells, colours, tones)

    if light.night > 0.05:
        _fade_to_grey(colours, light.night * NIGHT_GREY)
    tones *= LEVELS
    tones += codes & (LEVELS - 1)
    shine = look_up(_half_shine(light), tones)
    _add_firelight(setting, ground, samples, shine)
    multiply(colours, shine)
    colours = _at_full_scale(colours, light)
    air.cover(colours)
    if not setting.submerged:
        veil_ground(colours, light, setting.time_s, ground, air.depths.clear, water)
    return colours


def _tones_of(grain: NDArray[np.uint16], colours: Pixels) -> Tones:
    """Sand and snow take half the grain's contrast, or they would look like camouflage."""
    tones = grain >> np.uint16(2 * SHIFT_BITS)
    is_pale = (colours >> 16).astype(np.uint8) > _PALE_RED
    from_plain = tones.view(np.int16) - textures.PLAIN_TONE
    tones -= ((from_plain >> 1) * is_pale).view(np.uint16)
    return tones


def _frayed_cells(maps: GroundMaps, samples: MapSamples, grain: NDArray[np.uint16]) -> Integers:
    """The cell to read for each spot. The grain shifts it, so that no cell shows as a square."""
    grains_each_shift = max(round((1 << samples.cell_bits) * _FRAY_CELLS * 2 / SHIFTS), 1)

    def frayed(grains: Integers, bits: NDArray[np.uint16]) -> Integers:
        shifts = (bits & (SHIFTS - 1)).astype(np.int32)
        shifts -= SHIFTS // 2
        shifts *= grains_each_shift
        shifts += grains
        return shifts

    east, south = frayed(samples.east, grain), frayed(samples.south, grain >> np.uint16(SHIFT_BITS))
    return cells_at(maps, east, south, samples.cell_bits)


def _wear_paths(
    maps: GroundMaps,
    marks: NDArray[np.uint8],
    samples: MapSamples,
    grain: NDArray[np.uint16],
    colours: Pixels,
    tones: Tones,
) -> None:
    """Give the spots on a near path its colour, and darken its edge."""
    if maps.scenery is None:
        return
    # One look at each spot's own cell finds those that may be on a path. Only they are measured finely.
    beside = (marks == Mark.BESIDE_PATH.value).nonzero()[0]
    if not len(beside):
        return
    x, z = samples.metres(beside)
    inside = footpaths.nearness_at(maps.scenery.path_nearness, maps.scenery.world.extent_m, x, z)
    inside += (look_up(grain, beside) & (SHIFTS - 1)) >> 1
    inside -= footpaths.EDGE * 255 + SHIFTS / 4
    on_path = (inside > 1).nonzero()[0]
    path = look_up(beside, on_path)
    colours[path] = look_up(maps.path_colours, look_up(samples.cells, path))
    edging = (look_up(inside, on_path) * 0.5 - 7).clip(-7, 0)
    tones[path] = (look_up(tones, path) + edging).clip(0, textures.TONES - 1)


def _fade_to_grey(colours: Pixels, share: float) -> None:
    """Green stands in for brightness."""
    grey = (colours >> 8 & 255) * np.uint32(round(share * 256)) >> 8
    cover(colours, grey * GREY, np.full_like(colours, round((1 - share) * 255) * GREY))


@lru_cache(maxsize=2)
def _half_shine(light: Daylight) -> Pixels:
    """[tone, level of direct light], flattened. It is halved so that it can brighten too."""
    direct = np.arange(LEVELS, dtype=np.float32)[:, None] / (LEVELS - 1)
    shine = np.zeros((LEVELS, 4), dtype=np.float32)
    shine[:, 2::-1] = light.ambient * 0.98 + light.direct * direct
    tones = 1 + (np.arange(textures.TONES, dtype=np.float32) - textures.PLAIN_TONE) * textures.TONE_STEP
    halves = (tones * (0.5 * 255))[:, None] * shine.ravel() + 0.5
    return halves.clip(0, 255).astype(np.uint8).view(np.uint32).ravel()


def _add_firelight(setting: RaySetting, ground: Cast, samples: MapSamples, shine: Pixels) -> None:
    fire_x, _, fire_z, strength = setting.fire
    if strength < 0.15:
        return
    eye_x, _, eye_z = ground.lens.eye
    _, _, ahead_m = ground.lens.turned((fire_x - eye_x, 0, fire_z - eye_z))
    near = (np.abs(ground.ahead_m - ahead_m) < _FIRE_M).nonzero()[0]
    x, z = samples.metres(near)
    glow = firelight(np.arange(round(_FIRE_M**2), dtype=np.float32) + 3, strength)
    table = pixels_of((glow - glow[-1]) * 0.5)
    lit = table.take(((x - fire_x) ** 2 + (z - fire_z) ** 2).astype(np.intp), mode="clip")
    add(lit, look_up(shine, near))
    shine[near] = lit


def _at_full_scale(halves: Pixels, light: Daylight) -> Pixels:
    """Double each colour, through the curve of `shading.developed`."""
    half = halves.view(np.uint8)
    quarter = half >> 1
    lifted = (quarter.view(np.uint32) + _shade_pixel(light)).view(np.uint8)
    other_half = np.maximum(half, lifted, out=lifted)
    np.minimum(other_half, _KNEE_BYTE - quarter, out=other_half)
    add(other_half.view(np.uint32), halves)
    return other_half.view(np.uint32)


@lru_cache(maxsize=2)
def _shade_pixel(light: Daylight) -> Pixels:
    return pixels_of(light.ambient * SHADE_TINT)
