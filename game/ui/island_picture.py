"""An island as a small picture, seen from the air in its own colours."""

from itertools import product

import numpy as np
import pygame
from numpy.typing import NDArray

from ..render.scenery import bake
from ..world.world import World
from .model_light import ModelLook
from .model_view import TableModel

SIZE = (440, 260)
_LOOK = ModelLook(specular=False, turn_deg=12, tilt_deg=38)
_DEEPEST_M = -35.0
_SHARE_KEPT = 0.86  # the rest is only sea
_SHORE_DROP_PX = 12  # the model is centred on half its height, so its shore lies low


def island_picture(world: World) -> pygame.Surface:
    heights = np.maximum(world.heights, _DEEPEST_M)
    span_m = (_DEEPEST_M, world.top_m)
    model = TableModel(
        heights, world.extent_m, span_m, world.water, _colours_with_trees(world), on_a_table=False
    )
    picture = model.picture(SIZE, _LOOK)
    return picture.subsurface(picture.get_rect().scale_by(_SHARE_KEPT).move(0, _SHORE_DROP_PX))


def _colours_with_trees(world: World) -> NDArray[np.uint8]:
    """It is the leaves that tell an autumn island from one in blossom."""
    scenery = bake(world)
    colours = scenery.colour[..., :3].copy()
    last = len(colours) - 1
    rows = (world.props.z * (last / world.extent_m)).astype(np.intp)
    columns = (world.props.x * (last / world.extent_m)).astype(np.intp)
    leaves = np.clip(scenery.prop_tints * 255, 0, 255)
    for down, across in product((-1, 0, 1), repeat=2):
        colours[np.clip(rows + down, 0, last), np.clip(columns + across, 0, last)] = leaves
    return colours


def cropped_to(picture: pygame.Surface, size: tuple[int, int]) -> pygame.Surface:
    """Scaled to fill `size`, with whatever is over cut evenly from its edges."""
    part = pygame.Rect((0, 0), size).fit(picture.get_rect())
    return pygame.transform.smoothscale(picture.subsurface(part), size)
