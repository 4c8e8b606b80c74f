"""The sky: a smooth gradient, then stars, sun, moon and clouds."""

import math
from functools import cache, lru_cache

import numpy as np
import pygame
from numpy.typing import NDArray

from ...maths.exact import Dice
from ...maths.grids import Floats, mix, sample, smoothstep
from .. import patterns
from ..daylight import Daylight
from ..view import Camera
from ..weather.light import cloud_growth, mist_colour, overcast
from ..weather.veil import SKY_M, mist_amount
from .discs import draw_disc
from .lens import Lens
from .pixels import PIXEL_MASKS, look_up, pixels_of
from .shading import sky_colour
from .sky_lights import draw_aurora, draw_rainbow, draw_shooting_star

_BEARINGS = 2048
_ELEVATIONS = 256
_KNOTS = (17, 25)
_KNOTS_ACROSS = np.linspace(-1, 1, _KNOTS[0], dtype=np.float32)
_KNOTS_DOWN = np.linspace(0, 1, _KNOTS[1], dtype=np.float32)[:, None]
_ROUNDING_DEG = (3, 0.5, 1, 1)  # of the heading, pitch, roll and field of view that the gradient is made for
_GRADIENT_ROWS = 48  # it is made taller in steps of this many
_CLOUD_PX = 2  # columns that share a point of the clouds: their two pixels are read as one long number
_FADES = 16  # steps in which clouds fade out toward the horizon
_THICKNESSES = 256
_MOST_SHADE_LEAD = 0.16  # with more, an overcast would be all one shade
_OVERCAST_DARKENING = 0.2
_GAP_OPACITY = 0.92


@cache
def cloud_dome() -> NDArray[np.uint16]:
    """[bearing, elevation]: a place in the table of `_cloud_colours`."""
    bearing = np.arange(_BEARINGS, dtype=np.float32) * (math.tau / _BEARINGS)
    up = (np.arange(_ELEVATIONS, dtype=np.float32)[:, None] / (_ELEVATIONS - 1)) ** 2
    reach = np.sqrt(1 - up * up) / (up + 0.16) * (0.105 * patterns.SIZE)
    thickness = np.pad(patterns.clouds()[..., 2].astype(np.float32), (0, 1), mode="wrap")
    cloud = sample(
        thickness, -np.cos(bearing) * reach % patterns.SIZE, np.sin(bearing) * reach % patterns.SIZE
    )
    fade = np.rint(smoothstep(0.015, 0.16, up) * (_FADES - 1))
    return (fade * _THICKNESSES + np.rint(cloud)).T.astype(np.uint16, order="C")


@lru_cache(maxsize=2)
def _cloud_colours(light: Daylight) -> NDArray[np.uint32]:
    """[fade and thickness, column]: packed BGRA, the same in each of `_CLOUD_PX` columns."""
    grey = overcast(light.weather)
    shade, opacity = _cloud_shapes(cloud_growth(light.weather), grey)
    shaded = (light.ambient * 0.65 + light.horizon * 0.35) * (1.12 - _OVERCAST_DARKENING * grey)
    colours = mix(light.cloud, shaded, shade)
    return (pixels_of(colours) | opacity).reshape(-1, 1).repeat(_CLOUD_PX, axis=1)


@lru_cache(maxsize=2)
def _cloud_shapes(growth: float, grey: float) -> tuple[Floats, NDArray[np.uint32]]:
    """How shaded each thickness is; and by [fade, thickness], a pixel that holds only its alpha."""
    thickness = np.linspace(-0.5, 0.5, _THICKNESSES, dtype=np.float32)
    shade = np.clip((thickness + min(growth * 0.6 - 0.12, _MOST_SHADE_LEAD)) * 2.6, 0, 1)[:, None] * 0.8
    # A gap in a closed sky is only thinner cloud.
    opacity = np.maximum(smoothstep(0.085, 0.16, thickness + growth), grey * _GAP_OPACITY)
    alpha = np.outer(np.linspace(0, 235, _FADES), opacity)
    return shade, alpha.astype(np.uint32) << np.uint32(24)


@cache
def _stars() -> tuple[NDArray[np.float32], NDArray[np.float32]]:
    luck = Dice("stars").fractions(4 * 1500).reshape(-1, 4)
    directions = luck[:, :3] * 2 - 1
    directions[:, 1] = np.abs(directions[:, 1]) + 0.04
    return directions.T * 1e5, luck[:, 3] ** 3 * 220 + 30


def draw_sky(surface: pygame.Surface, lens: Lens, light: Daylight, time_s: float, rows: int) -> None:
    """Paint the top `rows` of the surface, which is all of it that the land leaves."""
    if rows <= 0:
        return
    _draw_gradient(surface, lens, light, rows)
    clear = 1 - overcast(light.weather)
    if light.night > 0:
        _draw_stars(surface, lens, light.night * clear, rows)
    _draw_sun_and_moon(surface, lens, light, clear)
    if (cloud_rows := min(rows, int(lens.middle_horizon + abs(lens.tilt) * lens.width / 2))) > 0:
        _draw_clouds(surface, lens, light, time_s, cloud_rows)
        draw_aurora(surface, lens, light, time_s, cloud_rows)
        draw_rainbow(surface, lens, light, cloud_rows)
        draw_shooting_star(surface, lens, light, time_s)


def _draw_gradient(surface: pygame.Surface, lens: Lens, light: Daylight, rows: int) -> None:
    """It is so smooth that one serves for all cameras that round alike."""
    camera = lens.camera
    angles_deg = camera.heading_deg, camera.pitch_deg, camera.roll_deg, camera.fov_deg
    rounded_deg = (round(angle / step) * step for angle, step in zip(angles_deg, _ROUNDING_DEG, strict=True))
    height_m = round(camera.y) if light.weather.mist else 0
    enough_rows = math.ceil(rows / _GRADIENT_ROWS) * _GRADIENT_ROWS
    surface.blit(_gradient(Camera(0, height_m, 0, *rounded_deg), lens.size, light, enough_rows))


@lru_cache(maxsize=1)
def _gradient(camera: Camera, size: tuple[int, int], light: Daylight, rows: int) -> pygame.Surface:
    """It is worked out at a few knots, and stretched."""
    lens = Lens(camera, size, size[0])  # it needs no rays
    across = _KNOTS_ACROSS * lens.half_width
    rise = (across * lens.tilt + lens.middle_horizon / lens.focal) - _KNOTS_DOWN * (rows / lens.focal)
    lengths = np.sqrt(rise * rise + (across * across + 1))
    sun_right, sun_up, sun_ahead = lens.turned(light.sun)
    ups = rise / lengths
    colours = sky_colour(light, (across * sun_right + sun_ahead) / lengths + ups * sun_up, ups)
    if light.weather.mist:
        eye_y = lens.eye[1]
        mist = mist_amount(light.weather, eye_y, eye_y + ups[..., None] * SKY_M, np.array(SKY_M))
        colours = mix(colours, mist_colour(light), mist)
    knots = pygame.Surface(_KNOTS, 0, 32, PIXEL_MASKS)
    pygame.surfarray.blit_array(knots, pixels_of(colours).T)
    return pygame.transform.smoothscale(knots, (lens.width, rows))


def _draw_stars(surface: pygame.Surface, lens: Lens, strength: float, rows: int) -> None:
    paths, brightness = _stars()
    x, y, ahead = lens.project_ways(paths)
    seen = (ahead > 1) & (x >= 0) & (x < lens.width) & (y >= 0) & (y < rows)
    pixels = pygame.surfarray.pixels3d(surface)
    at = (x[seen].astype(np.intp), y[seen].astype(np.intp))
    pixels[at] = np.minimum(pixels[at] + brightness[seen, None] * strength, 255)


def _draw_sun_and_moon(surface: pygame.Surface, lens: Lens, light: Daylight, clear: float) -> None:
    risen = min(max(light.sun[1] * 8 + 1, 0), 1)
    moonlit = min(light.night * 2, 1)
    for direction, strength, glow, disc in (
        (light.sun, risen, light.glow * 0.5, (1, 0.98, 0.85)),
        (light.moon, moonlit, (0.16, 0.18, 0.22), (0.95, 0.95, 0.88)),
    ):
        right, up, ahead = lens.turned(direction)
        if strength > 0 and ahead > 0.2:
            x, y = lens.project_point(right, up, ahead)
            halo = [int(share * strength * 255) for share in (*glow, 0)]
            draw_disc(surface, x, y, lens.focal * 0.22, halo, 0.95)
            face = [int(share * strength * clear * 255) for share in (*disc, 1)]
            draw_disc(surface, x, y, lens.focal * 0.037, face, 6)


def _draw_clouds(surface: pygame.Surface, lens: Lens, light: Daylight, time_s: float, rows: int) -> None:
    rise = np.maximum(lens.middle_horizon - np.arange(rows, dtype=np.float32), 0) / lens.focal
    elevations = (np.sqrt(rise / np.sqrt(1.1 + rise * rise)) * (_ELEVATIONS - 1)).astype(np.intp)
    middle = (lens.heading + time_s * 0.002) % math.tau + math.tau
    bearings = (np.arctan(lens.across_every(_CLOUD_PX)) + middle) * (_BEARINGS / math.tau)
    upright = cloud_dome().take(bearings.astype(np.intp), axis=0, mode="wrap")
    codes = upright.T[elevations]
    pixels = look_up(_cloud_colours(light).view(np.uint64), codes)
    surface.blit(pygame.image.frombuffer(pixels.data, (len(bearings) * _CLOUD_PX, rows), "BGRA"))
