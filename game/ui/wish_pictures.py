"""A wish as a picture, for those who read slowly: in speech, in a thought bubble and in the notebook."""

import weakref
from functools import lru_cache

import pygame
from pygame import FRect

from ..features.errands.errand import Rule
from ..features.wishes import wishes_of
from ..render.models.animals.anatomy import put
from ..render.models.wishes import subject_mesh
from ..world.world import World
from . import theme
from .mesh_pictures import facing_the_eye, fitted_picture

_TURN_DEG, _FROM_ABOVE_DEG = 166, 10
_FINE = 3
_CARD, _SKY, _MEADOW = (255, 255, 255), (176, 220, 246), (158, 200, 110)


def wish_picture(world: World, errand_id: str, pixels: int) -> pygame.Surface:
    """It is square, with premultiplied alpha."""
    return _picture(weakref.ref(world), errand_id, pixels)  # so that the cache keeps no world alive


@lru_cache(maxsize=32)
def _picture(of_world: "weakref.ref[World]", errand_id: str, pixels: int) -> pygame.Surface:
    world = of_world()
    assert world is not None
    errand = next(each for each in wishes_of(world) if each.id == errand_id)
    mesh = facing_the_eye(put(put(subject_mesh(world, errand), yaw=_TURN_DEG), pitch=_FROM_ABOVE_DEG))
    if errand.kind.rule is not Rule.POSTCARD:
        return fitted_picture(mesh, (pixels, pixels))
    card = _blank_postcard(pixels)
    subject = fitted_picture(mesh, (round(pixels * 0.74), round(pixels * 0.64)))
    middle = card.get_rect().center
    card.blit(subject, subject.get_rect(center=middle), special_flags=pygame.BLEND_PREMULTIPLIED)
    return card


def _blank_postcard(pixels: int) -> pygame.Surface:
    """Sky and grass in a white border, with a stamp."""
    side = pixels * _FINE
    large = pygame.Surface((side, side), pygame.SRCALPHA)
    card = FRect(0, side * 0.09, side, side * 0.82)
    view = card.inflate(-side * 0.14, -side * 0.14)
    large.fill(theme.INK, card)
    large.fill(_CARD, card.inflate(-side * 0.04, -side * 0.04))
    large.fill(_SKY, view)
    large.fill(_MEADOW, FRect(view.left, view.bottom - side * 0.2, view.width, side * 0.2))
    large.fill(theme.EMBER, FRect(view.right - side * 0.14, view.top + side * 0.02, side * 0.12, side * 0.15))
    return pygame.transform.smoothscale(large, (pixels, pixels))
