"""Paint a mesh as a small picture for a page. It needs neither renderer."""

import numpy as np
import pygame

from ..maths.grids import Floats
from ..modelling.shapes import COLOUR, NORMAL, Mesh
from .theme import Colour

_FINE = 3  # drawn this much larger and then shrunk, for smooth edges
_FILL = 0.92
_LIGHT = np.array((-0.35, 0.7, 0.62))
_SMALL_PX = 100
_OUTLINE: Colour = (150, 138, 120)
_INSIDE: Colour = (226, 215, 192)


def fitted_picture(mesh: Mesh, size: tuple[int, int], seen: bool = True) -> pygame.Surface:
    """All of it, as large as will fit."""
    low, high = mesh[..., :2].min(axis=(0, 1)), mesh[..., :2].max(axis=(0, 1))
    return mesh_picture(mesh, size, (low + high) / 2, (size / (high - low)).min() * _FILL, seen)


def mesh_picture(
    mesh: Mesh, size: tuple[int, int], middle: Floats, px_per_m: float, in_colour: bool
) -> pygame.Surface:
    """As seen when looking north at `middle`, which is (east, up); in colour, or as an outline.

    Its alpha is premultiplied, as every sprite's is.
    """
    mesh = facing_the_eye(mesh)
    for _ in range(1 if size[0] < _SMALL_PX else 2):
        mesh = _quartered(mesh)
    fine_size = np.array(size) * _FINE
    points = (mesh[..., :2] - middle) * (1, -1) * (px_per_m * _FINE) + fine_size / 2
    far_to_near = np.argsort(mesh[..., 2].sum(axis=1))
    shade = 0.62 + 0.45 * np.clip(mesh[:, 0, NORMAL] @ _LIGHT, 0, 1)
    colours = np.clip(mesh[:, 0, COLOUR] * shade[:, None] * 255, 0, 255).astype(np.uint8)

    large = pygame.Surface(fine_size.tolist(), pygame.SRCALPHA)
    triangles = points[far_to_near].tolist()
    for triangle, colour in zip(triangles, colours[far_to_near].tolist(), strict=True):
        pygame.draw.polygon(large, colour if in_colour else _INSIDE, triangle)
    return pygame.transform.smoothscale(_outlined(large, in_colour), size)


def facing_the_eye(mesh: Mesh) -> Mesh:
    first, second = mesh[:, 1, :2] - mesh[:, 0, :2], mesh[:, 2, :2] - mesh[:, 0, :2]
    return mesh[first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0] > 1e-7]


def _quartered(mesh: Mesh) -> Floats:
    """Small triangles sort by depth better than large ones."""
    halfway = (mesh + np.roll(mesh, -1, axis=1)) / 2
    corners = np.stack((mesh, halfway, np.roll(halfway, 1, axis=1)), axis=2)
    return np.concatenate((corners.reshape(-1, *mesh.shape[1:]), halfway))


def _outlined(picture: pygame.Surface, in_colour: bool) -> pygame.Surface:
    """Something pale needs an edge too, to show on paper."""
    shadow = pygame.mask.from_surface(picture).to_surface(setcolor=_OUTLINE, unsetcolor=(0, 0, 0, 0))
    reach = 2 if in_colour else max(picture.get_width() // 110, 3)
    edged = pygame.Surface(picture.get_size(), pygame.SRCALPHA)
    for across, down in ((-1, -1), (-1, 1), (1, -1), (1, 1)):
        edged.blit(shadow, (across * reach, down * reach))
    edged.blit(picture, (0, 0))
    return edged
