"""Fill triangles on a surface. Their corners come as [xyz, corner, triangle]."""

from collections.abc import Iterator

import numpy as np
import pygame
from numpy.typing import NDArray

from ...maths.grids import Floats
from .lens import Lens

_PLACE_VALUES = np.array((1 << 16, 1 << 8, 1), dtype=np.uint32)

Point = tuple[float, float, float]
Outline = tuple[tuple[float, float], ...]


def packed(colours: Floats) -> NDArray[np.uint32]:
    """RGB from 0 to 1 as the picture's pixels. No channel is 0 or 255, so none is a colour key."""
    return (colours * 255).clip(1, 254).astype(np.uint32) @ _PLACE_VALUES


def outlines_of(places: Floats) -> Iterator[Outline]:
    """From [column or row, corner, triangle]."""
    columns, rows = places.tolist()
    return zip(*map(zip, columns, rows), strict=True)


def fill_flat(surface: pygame.Surface, projected: Floats, pixels: NDArray[np.uint32]) -> None:
    """For corners that are already a column, a row and a depth. Far ones come first, and no backs."""
    (across, other_across), (down, other_down) = projected[:2, 1:] - projected[:2, :1]
    facing = (across * other_down < other_across * down).nonzero()[0]
    order = facing.take(projected[2].sum(axis=0).take(facing).argsort()[::-1])
    polygon = pygame.draw.polygon
    outlines = outlines_of(projected[:2].take(order, axis=2))
    for pixel, outline in zip(pixels.take(order).tolist(), outlines, strict=True):
        polygon(surface, pixel, outline)


def cut_to_view(lens: Lens, corners: list[Point]) -> Outline:
    """The outline of the part of a triangle that is in the picture, by Sutherland and Hodgman's method."""
    for right, up, ahead, offset in lens.bounding_planes:
        inside = [x * right + y * up + z * ahead + offset for x, y, z in corners]
        if max(inside) <= 0:
            return ()
        if min(inside) >= 0:
            continue
        kept: list[Point] = []
        for number, (x, y, z) in enumerate(corners):
            if (inside[number] > 0) != (inside[number - 1] > 0):
                share = inside[number] / (inside[number] - inside[number - 1])
                last_x, last_y, last_z = corners[number - 1]
                kept.append((x + (last_x - x) * share, y + (last_y - y) * share, z + (last_z - z) * share))
            if inside[number] > 0:
                kept.append((x, y, z))
        corners = kept
    return tuple(lens.project_point(*corner) for corner in corners)
