"""The weather's own passes. When it is fair they draw nothing."""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ...maths.grids import Floats
from ..daylight import Daylight
from ..weather import showers, sky_lights
from .api import GL
from .device import Device
from .frame import Frame
from .meshes import UNIT_SQUARE, GpuMesh

_RAINBOW_TURNS = np.linspace(0, math.pi, 49, dtype=np.float32)
_AURORA_BEARINGS = np.linspace(-sky_lights.AURORA_REACH, sky_lights.AURORA_REACH, 161, dtype=np.float32)
_AURORA_STEPS_PER_S = 12  # it moves so slowly that this is smooth
_STAR_HALF_WIDTH_PX = 1.6


class ShowerPass:
    def __init__(self, device: Device) -> None:
        self._device = device
        corners = np.tile(UNIT_SQUARE * 2 - 1, (showers.MOST_DROPS, 1))
        drops = np.repeat(showers.DROPS, len(UNIT_SQUARE), axis=0)
        self._mesh = GpuMesh(device, (2, 4), np.hstack((corners, drops)))

    def draw(self, frame: Frame) -> None:
        if frame.submerged:
            return
        view = frame.view
        for fall, strength in showers.falling(view):
            self._device.switch(GL.GL_CULL_FACE, False)
            program = self._device.use("shower")
            program.set("u_box", *showers.box_shift(fall, view), fall.box_m)
            program.set("u_drift", *showers.drift(fall, view.weather), fall.wander_m, strength)
            program.set("u_size", fall.length_m, fall.width_m, frame.pixel_m)
            red, green, blue = showers.colour_in(frame.light).tolist()
            program.set(
                "u_colour", red * fall.opacity, green * fall.opacity, blue * fall.opacity, fall.opacity
            )
            self._mesh.draw()

    def free(self) -> None:
        self._mesh.free()


class SkyLightPass:
    """Each light is a sheet of coloured points, as [row, column, direction and colour]."""

    def __init__(self, device: Device) -> None:
        self._device = device
        self._mesh = GpuMesh(device, (3, 4))
        self._filled_for: object = None

    def draw(self, frame: Frame) -> None:
        light = frame.light
        weather = light.weather
        if not (weather.rainbow or weather.aurora or weather.shooting_stars):
            return
        star = sky_lights.shooting_star(light, frame.view.time_s)
        aurora_s = frame.view.time_s * _AURORA_STEPS_PER_S // 1 / _AURORA_STEPS_PER_S
        wanted = light.sun, weather, aurora_s if weather.aurora else 0, frame.view.time_s if star else None
        if wanted != self._filled_for:
            self._filled_for = wanted
            sheets = [*_rainbow(light), *_aurora(light, aurora_s)]
            if star:
                sheets.append(_streak(star, frame.pixel_m))
            triangles = [sheet.reshape(-1, 7).take(_corners(*sheet.shape[:2]), axis=0) for sheet in sheets]
            self._mesh.fill(np.concatenate([*triangles, np.zeros((0, 7))], dtype=np.float32))
        self._device.switch(GL.GL_CULL_FACE, False)
        self._device.use("sky_light")
        self._mesh.draw()

    def free(self) -> None:
        self._mesh.free()


@lru_cache(maxsize=4)
def _corners(rows: int, columns: int) -> NDArray[np.intp]:
    """The points of a sheet that make its triangles."""
    firsts = np.arange(rows * columns).reshape(rows, columns)[:-1, :-1].reshape(-1, 1)
    return (firsts + np.array((0, 1, columns + 1, 0, columns + 1, columns))).ravel()


def _rainbow(light: Daylight) -> list[Floats]:
    strength = sky_lights.rainbow_strength(light)
    if not strength:
        return []
    radii = np.tan(sky_lights.RAINBOW_ANGLES)[:, None, None]
    across, up, middle = sky_lights.rainbow_axes(light)
    directions = middle + radii * (
        np.outer(np.cos(_RAINBOW_TURNS), across) + np.outer(np.sin(_RAINBOW_TURNS), up)
    )
    above_horizon = np.clip(directions[..., 1:2] * sky_lights.RAINBOW_FOOT_FADE, 0, 1)
    return [np.dstack((directions, sky_lights.RAINBOW_COLOURS[:, None] * above_horizon * strength))]


def _aurora(light: Daylight, time_s: float) -> list[Floats]:
    strength = sky_lights.aurora_strength(light)
    sheets = []
    for number in range(sky_lights.CURTAINS if strength else 0):
        foot, brightness = sky_lights.curtain(number, _AURORA_BEARINGS, time_s)
        rises = foot + sky_lights.AURORA_RISES[:, None]
        directions = np.broadcast_arrays(np.sin(_AURORA_BEARINGS), rises, -np.cos(_AURORA_BEARINGS))
        colours = sky_lights.AURORA_COLOURS[:, None] * (brightness * strength)[:, None]
        sheets.append(np.dstack((*directions, colours)))
    return sheets


def _streak(star: sky_lights.ShootingStar, pixel_m: float) -> Floats:
    """Bright at the middle of its head alone."""
    across = np.cross(star.head, star.tail)
    across *= _STAR_HALF_WIDTH_PX * pixel_m / np.linalg.norm(across)
    spine = np.array((star.tail, star.head, star.head + (star.head - star.tail) * 0.04))
    directions = spine[:, None] + np.outer((-1, 0, 1), across)
    brightness = np.outer((0, 1, 0), (0.2, 1, 0.2)) * star.brightness
    return np.dstack((directions, brightness[..., None] * sky_lights.SHOOTING_STAR_COLOUR))
