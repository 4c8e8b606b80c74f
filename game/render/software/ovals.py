"""Paint the ovals of `things/foot_shadows.py` on the landscape, before anything stands on it."""

import math
from functools import lru_cache

import numpy as np
import pygame

from ..things.foot_shadows import LAYOUT, OVAL_HARDNESS, POOL_COLOUR, SHADOW_COLOUR
from .discs import tinted_disc
from .painter import SpritePainter

_LEAST_PX = 2.5  # of its half width
_NEAREST_RADII = 1.3  # it fades as the eye comes this near, where it would fill the picture
_SIZE_STEP = 1.12  # sizes, tilts and colours are rounded, so that few pictures serve
_TILT_STEP_DEG = 6
_SHADE_BYTES = 8
_DISC_PX = 24
_ACROSS = np.array(((-0.8,), (0,), (0.8,)), dtype=np.float32)  # its sides and its middle


@lru_cache(maxsize=96)
def _oval(half_width: int, half_height: int, tilt_deg: int, colour: tuple[int, ...]) -> pygame.Surface:
    disc = tinted_disc(_DISC_PX, OVAL_HARDNESS, colour)
    return pygame.transform.rotate(
        pygame.transform.smoothscale(disc, (2 * half_width, 2 * half_height)), tilt_deg
    )


def draw_ovals(painter: SpritePainter, numbers: bytes) -> None:
    if not numbers:
        return
    ovals = np.frombuffer(numbers, dtype=np.float32).reshape(-1, sum(LAYOUT))
    ends = ovals[:, :9].reshape(-1, 3, 3).copy()
    ends[:, 1:] += ends[:, :1]
    colours = ovals[:, 9:] @ np.array((SHADOW_COLOUR, np.multiply(POOL_COLOUR, painter.light.night)))
    lens = painter.lens
    # [column, row or metres ahead; middle or end; oval]
    points = np.array(lens.project(ends.reshape(-1, 3).T)).reshape(3, -1, 3).swapaxes(1, 2)
    x, y, ahead_m = points[:, 0]
    across, down, deep_m = points[:, 1:] - points[:, :1]
    half_width, half_depth_m = np.hypot(*across) + 0.01, np.hypot(*deep_m) + 0.01
    half_height = np.abs(across[0] * down[1] - across[1] * down[0]) / half_width
    tilt_deg = np.degrees(np.arctan2(-(across * down).sum(axis=0), half_width**2))
    strength = (ahead_m / half_depth_m - _NEAREST_RADII).clip(0, 1) * (colours[:, 3] > 0)
    seen = (
        (strength > 0) & (half_width > _LEAST_PX) & (np.abs(x - lens.width / 2) < lens.width / 2 + half_width)
    )

    # It shows between the ground before it and the ground behind it, and so not against the sky.
    columns = x + half_width * _ACROSS
    tops = painter.floor(columns, painter.steps_before(ahead_m + half_depth_m * 1.5)).min(axis=0)
    bottoms = painter.floor(columns, painter.steps_before(ahead_m - half_depth_m * 1.5)).max(axis=0)
    size_steps = np.rint(np.log(np.clip((half_width, half_height), 1, lens.height)) / math.log(_SIZE_STEP))
    tilts_deg = np.rint(tilt_deg / _TILT_STEP_DEG) * _TILT_STEP_DEG
    places = np.array((x, y, tops - 1, bottoms + 1, *np.rint(_SIZE_STEP**size_steps), tilts_deg)).T[seen]
    shades = (colours * strength[:, None] * (255 / _SHADE_BYTES) + 0.5).astype(np.intp) * _SHADE_BYTES
    for place, colour in zip(places.astype(np.intp).tolist(), shades[seen].tolist(), strict=True):
        column, row, top, bottom, *shape = place
        oval = _oval(*shape, tuple(colour))
        whole = oval.get_rect(center=(column, row))
        if top < bottom and (shown := whole.clip(0, top, lens.width, bottom - top)):
            painter.surface.blit(oval, shown, shown.move(-whole.left, -whole.top), pygame.BLEND_PREMULTIPLIED)
