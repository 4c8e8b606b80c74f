"""An islander's portrait, for the speech box and the notebook."""

from dataclasses import replace
from functools import lru_cache

import numpy as np
import pygame

from ..kinds.islanders.folk.doll import Doll, Gear
from ..kinds.islanders.folk.figure import doll_of
from ..kinds.islanders.folk.gestures import Face, Posture
from ..kinds.islanders.folk.outfit import NECK_M
from ..kinds.islanders.role import Role
from ..modelling.shapes import Y, place
from .mesh_pictures import mesh_picture

_OUT_OF_SIGHT = (0.55, 0.4, 0.1)
_SITTING_FOR_IT = Posture(
    face=Face.GLAD, nod_deg=0, tilt_deg=-4, tool_hand=_OUT_OF_SIGHT, free_hand=_OUT_OF_SIGHT
)
_TURN_DEG = 168  # nearly face on, and toward the words on the right
_CHEST_M, _LEAST_TOP_M, _HEADROOM_M = 0.6, 2.1, 0.04


@lru_cache(maxsize=32)
def portrait(role: Role, pixels: int, met: bool = True) -> pygame.Surface:
    """Head, hat and shoulders, in a square. Someone who has not been met is an outline."""
    outfit = doll_of(role).outfit
    doll = Doll(replace(outfit, tool=outfit.tool[:0], size=1.0))
    mesh = place(doll.posed(_SITTING_FOR_IT, Gear()), turn_deg=_TURN_DEG)
    hat_m = NECK_M + float(doll.head(Face.CALM)[..., Y].max())
    top_m = max(hat_m + _HEADROOM_M, _LEAST_TOP_M)
    middle = np.array((0, (top_m + _CHEST_M) / 2))
    return mesh_picture(mesh, (pixels, pixels), middle, pixels / (top_m - _CHEST_M), met)
