"""Paint rain and snow over the finished picture."""

import numpy as np
from numpy.typing import NDArray

from ..view import View
from ..weather import showers
from .painter import SpritePainter

_NEAREST_M = 0.9
_STREAK = np.linspace(-0.5, 0.5, 12, dtype=np.float32)[:, None]  # the points along a raindrop
_FLAKE = np.array(((0, 1, 0, 1), (0, 0, 1, 1)), dtype=np.float32)[..., None]  # a square of points
_HALF = np.uint32(0x7F7F7F)


def draw_showers(painter: SpritePainter, view: View) -> None:
    if painter.submerged:
        return
    surface, lens, light = painter.surface, painter.lens, painter.light
    for fall, strength in showers.falling(view):
        from_eye = showers.positions(fall, view, showers.DROPS[: round(showers.MOST_DROPS * strength)])
        x, y, ahead = lens.project_ways(from_eye)
        in_view = (np.abs(x - lens.width / 2) < lens.width / 2) & (y > -len(_STREAK)) & (y < lens.height)
        seen = (in_view & (ahead > _NEAREST_M)).nonzero()[0]
        x, y, ahead = x.take(seen), y.take(seen), ahead.take(seen)
        length_px = fall.length_m * lens.focal / ahead
        if fall is showers.SNOW:
            across_px, down_px = _FLAKE * np.minimum(length_px * 0.4, 1)
        else:
            east, south = showers.drift(fall, view.weather)
            down_px = _STREAK * np.minimum(length_px, len(_STREAK) - 1)
            across_px = down_px * lens.turned((east, 0, south))[0]
        columns = (x + across_px).clip(0, lens.width - 1).astype(np.int32)
        rows = (y + down_px).astype(np.int32)
        shown = (rows >= 0) & (rows < painter.floor(x, painter.steps_before(ahead)))
        at = (rows * (surface.get_pitch() // 4) + columns)[shown].astype(np.intp)
        colour = np.uint32(surface.map_rgb((showers.colour_in(light) * 255).astype(int).tolist()))
        pixels = np.asarray(surface.get_view("1"))
        pixels[at] = colour if fall is showers.SNOW else _half_way(pixels.take(at), colour)


def _half_way(pixels: NDArray[np.uint32], colour: np.uint32) -> NDArray[np.uint32]:
    """Packed colours, moved toward another. Halving and masking works on all three channels at once."""
    return (pixels >> 1 & _HALF) + (colour >> np.uint32(1) & _HALF)
