"""The colours of the workshop's model: bands by height, water, fog and the three parts of Phong's light."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..maths.grids import Floats, gradient, mix
from ..modelling.palette import palette_of

FINISHES = ("colour", "solid", "wireframe")
_PLASTER = 205
_WATER = (44, 122, 176)
_FOG = (176, 196, 216)
_AMBIENT = 0.38
_DIFFUSE = 0.85
_SPECULAR = 110
_TOWARD_LIGHT = (-0.62, 0.66, -0.42)
_BANDS = {
    -0.4: "scree",
    0: "sand",
    0.04: "sand",
    0.1: "grass",
    0.4: "forest",
    0.62: "rock",
    0.78: "scree",
    0.86: "snow",
}
"""By share of the highest point's height."""


@dataclass(frozen=True)
class ModelLook:
    style: str = "colour"
    water: bool = True
    fog: bool = False
    ambient: bool = True
    diffuse: bool = True
    specular: bool = True
    turn_deg: float = 24.0
    tilt_deg: float = 34.0


def by_height(heights: Floats, high_m: float) -> list[Floats]:
    """Red, green and blue, from 0 to 255."""
    palette = palette_of("temperate")
    shares = np.linspace(-0.5, 1, 256)
    index = np.clip(heights * (170 / max(high_m, 1)) + 85, 0, 255).astype(np.intp)
    channels = np.array([getattr(palette, name) for name in _BANDS.values()]).T * 255
    return [np.interp(shares, list(_BANDS), stops).astype(np.float32).take(index) for stops in channels]


def lit_pixels(
    surface: Floats, cell_m: float, ground: list[Floats], murk: Floats, look: ModelLook
) -> NDArray[np.uint32]:
    """BGRA at each point. `murk` is how much of the ground the water hides."""
    east, south = gradient(surface, cell_m)
    up = 1 / np.sqrt(east * east + south * south + 1)
    turn, tilt = math.radians(look.turn_deg), math.radians(look.tilt_deg)
    eye = (-math.sin(turn) * math.cos(tilt), math.sin(tilt), math.cos(turn) * math.cos(tilt))

    def normal_along(direction: tuple[float, float, float]) -> Floats:
        return (direction[1] - east * direction[0] - south * direction[2]) * up

    facing = normal_along(_TOWARD_LIGHT)
    ambient = _AMBIENT if look.ambient else 0.0
    diffuse = _DIFFUSE if look.diffuse else 0.0
    specular = _SPECULAR if look.specular else 0
    light = ambient + np.maximum(facing, 0) * diffuse
    aligned = np.maximum(2 * facing * normal_along(eye) - float(np.dot(_TOWARD_LIGHT, eye)), 0) * (facing > 0)
    aligned *= aligned
    gleam = aligned * aligned * aligned * specular

    rows = np.linspace(-0.5, 0.5, len(surface), dtype=np.float32)
    fog = np.clip(0.42 + (rows * math.sin(turn) - rows[:, None] * math.cos(turn)) * 0.8, 0, 0.9)
    pixels = np.full((*surface.shape, 4), 255, dtype=np.uint8)
    for c in range(3):
        shaded = mix(_PLASTER if look.style == "solid" else ground[c], _WATER[c], murk) * light + gleam
        pixels[..., 2 - c] = np.minimum(mix(shaded, _FOG[c], fog) if look.fog else shaded, 255)
    return pixels.view(np.uint32)[..., 0]
