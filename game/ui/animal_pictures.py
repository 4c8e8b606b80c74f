"""The field guide's pictures: each species in colour, or as an outline."""

from functools import lru_cache

import numpy as np
import pygame

from ..features.species_traits import Species
from ..maths.grids import Floats
from ..modelling.shapes import COLOUR, NORMAL, POSITION, Mesh
from ..play.animals.sighting import Action
from ..render.models.animals.anatomy import put
from ..render.models.animals.figures import leader_of, portrait_of
from .theme import Colour

_FINE = 3  # drawn this much larger and then shrunk, for smooth edges
_FILL = 0.92
_LIGHT = np.array((-0.35, 0.7, 0.62))
_SMALL_PX = 100
_SIDE_ON_DEG, _FACE_ON_DEG, _FLYING_AWAY_DEG = 122.0, 158.0, 24.0
_OUTLINE: Colour = (150, 138, 120)
_INSIDE: Colour = (226, 215, 192)


@lru_cache(maxsize=96)
def animal_picture(species: Species, width: int, height: int, seen: bool) -> pygame.Surface:
    """With premultiplied alpha, as every sprite is."""
    mesh = _as_seen(species)
    for _ in range(1 if width < _SMALL_PX else 2):
        mesh = _quartered(mesh)
    size = np.array((width, height)) * _FINE
    points = mesh[..., :2] * (1, -1)
    low, high = points.min(axis=(0, 1)), points.max(axis=(0, 1))
    points = (points - (low + high) / 2) * (size / (high - low)).min() * _FILL + size / 2
    far_to_near = np.argsort(mesh[..., 2].sum(axis=1))
    shade = 0.62 + 0.45 * np.clip(mesh[:, 0, NORMAL] @ _LIGHT, 0, 1)
    colours = np.clip(mesh[:, 0, COLOUR] * shade[:, None] * 255, 0, 255).astype(np.uint8)

    large = pygame.Surface(size.tolist(), pygame.SRCALPHA)
    triangles = points[far_to_near].tolist()
    for triangle, colour in zip(triangles, colours[far_to_near].tolist(), strict=True):
        pygame.draw.polygon(large, colour if seen else _INSIDE, triangle)
    return pygame.transform.smoothscale(_outlined(large, seen), (width, height))


def _as_seen(species: Species) -> Mesh:
    """The triangles that face an eye which looks north from a little above."""
    rig = leader_of(species)
    from_above = rig.portrait in (Action.FLY, Action.GLIDE)
    mesh = portrait_of(rig)
    across_m, _, along_m = np.ptp(mesh[..., POSITION], axis=(0, 1))
    yaw = _FACE_ON_DEG if across_m > along_m or rig.portrait is Action.WATCH_AHEAD else _SIDE_ON_DEG
    if from_above:
        yaw = _FLYING_AWAY_DEG
    mesh = put(put(mesh, yaw=yaw), pitch=68 if from_above else 14)
    first, second = mesh[:, 1, :2] - mesh[:, 0, :2], mesh[:, 2, :2] - mesh[:, 0, :2]
    return mesh[first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0] > 1e-7]


def _quartered(mesh: Mesh) -> Floats:
    """Small triangles sort by depth better than large ones."""
    halfway = (mesh + np.roll(mesh, -1, axis=1)) / 2
    corners = np.stack((mesh, halfway, np.roll(halfway, 1, axis=1)), axis=2)
    return np.concatenate((corners.reshape(-1, *mesh.shape[1:]), halfway))


def _outlined(picture: pygame.Surface, seen: bool) -> pygame.Surface:
    """A pale animal needs an edge too, to show on paper."""
    shadow = pygame.mask.from_surface(picture).to_surface(setcolor=_OUTLINE, unsetcolor=(0, 0, 0, 0))
    reach = 2 if seen else max(picture.get_width() // 110, 3)
    edged = pygame.Surface(picture.get_size(), pygame.SRCALPHA)
    for across, down in ((-1, -1), (-1, 1), (1, -1), (1, 1)):
        edged.blit(shadow, (across * reach, down * reach))
    edged.blit(picture, (0, 0))
    return edged
