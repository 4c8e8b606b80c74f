"""What a diver sees besides the bed: the surface overhead, and weed and coral."""

import math
from functools import lru_cache

import numpy as np
import pygame

from ...maths.grids import mix, sample
from ...modelling.shapes import COLOUR, Mesh, join, place
from .. import patterns
from ..daylight import Daylight
from ..models.sea_life import shoal_mesh
from ..reef import REEF_M, Life, Reef
from ..view import View
from .facets import Facets
from .lens import Lens
from .painter import SpritePainter
from .shading import haze_amount
from .solids import FilledMesh
from .triangles import packed

_COARSENESS = 4  # pixels along each sample of the surface
_MOST_PAINTED = 22
_PLANT_M = 3.0  # none reaches farther from its root


def draw_surface(picture: pygame.Surface, lens: Lens, light: Daylight, level_m: float, time_s: float) -> None:
    """The rippling ceiling of shaders/water.frag, and below the horizon, the murk."""
    horizon, east, south = lens.aim(lens.across_every(_COARSENESS)[:-1, None])
    rise = np.maximum((horizon - np.arange(0, lens.height, _COARSENESS, dtype=np.float32)) / lens.focal, 1e-3)
    ahead_m = (level_m - lens.eye[1]) / rise
    length = np.sqrt(east * east + south * south + rise * rise)
    rows, columns = (
        ((eye + direction * ahead_m) * 0.16 + time_s * 0.01) % 1 * (patterns.SIZE - 1)
        for eye, direction in ((lens.eye[2], south), (lens.eye[0], east))
    )
    wave = sample(patterns.waves()[..., 2] * np.float32(1 / 255) - 0.5, rows, columns)
    sharp = np.clip(1.5 - ahead_m * 0.12, 0, 1)  # far ripples would only sparkle
    bright = rise / length * 0.45 + 0.1 + mix(0.2, np.maximum(1 - np.abs(wave) * 9, 0), sharp) * 0.26
    bright *= 1 - haze_amount(light, 0, ahead_m * length, True)
    shine = (light.ambient + light.direct) * (0.62, 1, 1)
    colours = np.minimum(mix(light.horizon, shine, bright[..., None]) * 255, 255).astype(np.uint8)
    small = pygame.Surface(colours.shape[:2], 0, picture)
    pygame.surfarray.blit_array(small, colours)
    pygame.transform.smoothscale(small, lens.size, picture)


def draw_reef(reef: Reef, painter: SpritePainter, view: View) -> float:
    """The nearest few plants that are in view, as one model. Gives the distance toward which they shrink."""
    lens = painter.lens
    lives = [life for life in reef.around(view.camera) if life.mesh is not shoal_mesh]
    roots = np.array([(life.x, life.y, life.z) for life in lives], dtype=np.float32).reshape(-1, 3)
    x, _, roots_ahead = lens.project(roots.T)
    beside_m = (np.abs(x - lens.width / 2) - lens.width / 2) * np.maximum(roots_ahead, 0.05) / lens.focal
    seen = np.flatnonzero((roots_ahead > -_PLANT_M) & (roots_ahead < REEF_M) & (beside_m < _PLANT_M))
    if not len(nearest := seen[np.argsort(roots_ahead[seen])][:_MOST_PAINTED]):
        return REEF_M
    reach_m = max(float(roots_ahead[nearest[-1]]), 1) if len(seen) > _MOST_PAINTED else REEF_M
    models = [_plant_mesh(lives[number]) for number in nearest]
    owners = np.repeat(nearest, [len(mesh) for mesh in models])
    facets = Facets.of(join(*models))
    sizes = np.minimum(4 - 4 * roots_ahead / reach_m, 1)
    murk = haze_amount(painter.light, 0, np.maximum(roots_ahead[owners, None], 0), True)
    colours = mix(facets.lit_colours(painter.light, 1), painter.light.horizon, murk)
    corners = facets.corners * sizes[owners] + roots.T[:, None, owners]
    painter.solids.append(FilledMesh(corners, packed(colours), math.inf))
    return reach_m


@lru_cache(maxsize=2 * _MOST_PAINTED)
def _plant_mesh(life: Life) -> Mesh:
    mesh = place(life.mesh(), turn_deg=math.degrees(life.turn), scale=life.scale)
    mesh[..., COLOUR] *= life.tint
    return mesh
