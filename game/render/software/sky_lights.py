"""Paint the rainbow, the aurora and shooting stars on the sky."""

from functools import cache

import numpy as np
import pygame
from numpy.typing import NDArray

from ...maths.grids import Floats
from ..daylight import Daylight
from ..weather import sky_lights
from .lens import Lens

_BLOCK_PX = 2  # these soft lights are worked out for blocks of pixels
_SHADES = 64
_STRENGTHS = 48
_STAR_POINTS = 70


def draw_rainbow(surface: pygame.Surface, lens: Lens, light: Daylight, rows: int) -> None:
    strength = sky_lights.rainbow_strength(light)
    if not strength:
        return
    middle_east, middle_up, middle_south = sky_lights.rainbow_axes(light)[2].tolist()
    east, south, rises = _blocks(lens, rows)
    toward_middle = east * middle_east + south * middle_south + rises * middle_up
    cosines = toward_middle / np.sqrt(east * east + south * south + rises * rises)
    inner, outer = np.cos(sky_lights.RAINBOW_ANGLES[[0, -1]]).tolist()
    if cosines.max() > outer:
        strengths = np.clip(rises * sky_lights.RAINBOW_FOOT_FADE, 0, 1) * strength
        _paint(surface, _rainbow_table(), (inner - cosines) / (inner - outer), strengths)


def draw_aurora(surface: pygame.Surface, lens: Lens, light: Daylight, time_s: float, rows: int) -> None:
    strength = sky_lights.aurora_strength(light)
    if not strength:
        return
    east, south, rises = _blocks(lens, rows)
    bearings = np.arctan2(east, -south)
    rises = rises / np.hypot(east, south)
    for number in range(sky_lights.CURTAINS):
        foot, brightness = sky_lights.curtain(number, bearings, time_s)
        if brightness.any():
            heights = (rises - foot) / sky_lights.AURORA_RISES[-1]
            _paint(surface, _aurora_table(), heights, brightness * strength)


def draw_shooting_star(surface: pygame.Surface, lens: Lens, light: Daylight, time_s: float) -> None:
    star = sky_lights.shooting_star(light, time_s)
    if star is None:
        return
    shares = np.linspace(0, 1, _STAR_POINTS)[:, None]
    x, y, ahead = lens.project_ways((star.tail + (star.head - star.tail) * shares).T * 1e5)
    seen = (ahead > 1) & (x >= 0) & (x < lens.width) & (y >= 0) & (y < lens.height)
    pixels = pygame.surfarray.pixels3d(surface)
    at = x[seen].astype(np.intp), y[seen].astype(np.intp)
    added = shares[seen] * sky_lights.SHOOTING_STAR_COLOUR[:3] * (star.brightness * 255)
    pixels[at] = np.minimum(pixels[at] + added, 255)


def _blocks(lens: Lens, rows: int) -> tuple[Floats, Floats, Floats]:
    """The way through each block: east and south for each column, and up for each row and column."""
    downs = np.arange(0, rows, _BLOCK_PX, dtype=np.float32)[:, None]
    horizon, east, south = lens.aim(lens.across_every(_BLOCK_PX))
    return east, south, (horizon - downs) / lens.focal


def _paint(surface: pygame.Surface, table: NDArray[np.uint32], places: Floats, strengths: Floats) -> None:
    """`places` run from 0 to 1 through the table's colours. Beyond those there is nothing."""
    shades = (np.clip(places, 0, 1) * (_SHADES - 1)).astype(np.int32)
    pixels = table.take(shades + (strengths * (_STRENGTHS - 1) + 0.5).astype(np.int32) * _SHADES)
    blocks = pygame.image.frombuffer(pixels.data, pixels.shape[::-1], "BGRA")
    surface.blit(pygame.transform.scale_by(blocks, _BLOCK_PX), special_flags=pygame.BLEND_PREMULTIPLIED)


@cache
def _rainbow_table() -> NDArray[np.uint32]:
    return _table(-np.cos(sky_lights.RAINBOW_ANGLES), sky_lights.RAINBOW_COLOURS)


@cache
def _aurora_table() -> NDArray[np.uint32]:
    return _table(sky_lights.AURORA_RISES, sky_lights.AURORA_COLOURS)


def _table(stops: Floats, colours: Floats) -> NDArray[np.uint32]:
    """[strength and shade]: packed BGRA."""
    even = np.linspace(stops[0], stops[-1], _SHADES)
    shades = np.column_stack([np.interp(even, stops, colours[:, channel]) for channel in (2, 1, 0, 3)])
    table = np.linspace(0, 255, _STRENGTHS)[:, None, None] * shades
    return table.astype(np.uint8).view(np.uint32).ravel()
