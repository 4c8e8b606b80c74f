"""The field guide's pictures: each species in colour, or as an outline."""

from functools import lru_cache

import numpy as np
import pygame

from ..features.species_traits import Species
from ..modelling.shapes import POSITION, Mesh
from ..play.animals.sighting import Action
from ..render.models.animals.anatomy import put
from ..render.models.animals.figures import leader_of, portrait_of
from .mesh_pictures import facing_the_eye, fitted_picture

_SIDE_ON_DEG, _FACE_ON_DEG, _FLYING_AWAY_DEG = 122.0, 158.0, 24.0


@lru_cache(maxsize=96)
def animal_picture(species: Species, width: int, height: int, seen: bool) -> pygame.Surface:
    """With premultiplied alpha, as every sprite is."""
    return fitted_picture(_as_seen(species), (width, height), seen)


def _as_seen(species: Species) -> Mesh:
    """The triangles that face an eye which looks north from a little above."""
    rig = leader_of(species)
    from_above = rig.portrait in (Action.FLY, Action.GLIDE)
    mesh = portrait_of(rig)
    across_m, _, along_m = np.ptp(mesh[..., POSITION], axis=(0, 1))
    yaw = _FACE_ON_DEG if across_m > along_m or rig.portrait is Action.WATCH_AHEAD else _SIDE_ON_DEG
    if from_above:
        yaw = _FLYING_AWAY_DEG
    return facing_the_eye(put(put(mesh, yaw=yaw), pitch=68 if from_above else 14))
